import argparse
from collections.abc import Iterator

from jpspur.cli.parser import Parser, transmitter_from
from jpspur.cli.terminal import print_json, print_list, print_table
from jpspur.quantities import format_frequency, format_number, format_power
from jpspur.query.answer import Answer, resolve
from jpspur.query.display import bandwidth_text, level_text, measured_text, outcome_text, span_text
from jpspur.query.messages import LABELS
from jpspur.query.results import Limit, Point, Stretch
from jpspur.query.transmitter import FACTS
from jpspur.text import COMMA, Lang, Text

Cell = Text | str
_COLUMNS = (Text("許容値", "limit"), "W", "dBc", Text("帯域幅", "bandwidth"), Text("測り方", "measured as"))
_PROVISION, _DOMAIN = Text("規定", "provision"), Text("領域", "domain")
_BOUNDARY = Text("領域の境界: fc ± {derivation}（{provision}）", "Boundary: fc ± {derivation}, by {provision}")
_GUIDANCE = Text("参考値 {level}", "({level}, guidance)")
_LINE = Text("{where}: {what}", "{where}: {what}")


def configure(parser: Parser) -> None:
    parser.fact_options()
    about = Text("許容値を知りたい周波数（複数可）", "a frequency to give the limit at; may be repeated")
    parser.option("--at", action="append", default=[], metavar="FREQUENCY", help=about)
    parser.option(
        "--mask", action="store_true", help=Text("周波数順のマスクも表示する", "also list the mask by frequency")
    )
    about = Text("惜しくも当てはまらなかった規定も表示する", "also list the provisions that were narrowly missed")
    parser.option("--why", action="store_true", help=about)
    parser.json_option()


def run(args: argparse.Namespace) -> int:
    answer = resolve(transmitter_from(args))
    if args.json:
        print_json(answer.to_dict(args.lang, at=args.at))
        return 0
    lang: Lang = args.lang
    points = [answer.at(frequency) for frequency in args.at]
    _print_heading(answer, lang)
    _print_limits(answer, lang)
    for title, outcomes in ((Text("周波数", "at"), points), (Text("マスク", "mask"), answer.mask if args.mask else ())):
        if rows := [row for outcome in outcomes for row in _outcome_rows(outcome)]:
            print()
            print_table([(title, _DOMAIN, *_COLUMNS, _PROVISION), *rows], lang)
    needs = (Text(f"--{f.replace('_', '-')}（{FACTS[f].label.ja}）", f"--{f.replace('_', '-')}") for f in answer.needs)
    print_list(Text("あと必要な入力", "Still needed"), needs, lang)
    print_list(Text("警告", "Warnings"), answer.warnings, lang)
    print_list(Text("計算", "Arithmetic"), _arithmetic(answer), lang)
    print_list(Text("根拠", "Why"), (r.text for r in answer.reasons if args.why or r.outcome != "missed"), lang)
    print_list(Text("仮定", "Assumed"), answer.assumptions, lang)
    print_list(Text("注", "Notes"), answer.notes, lang)
    print(f"\n{answer.edition_notice.get(lang)}")
    return 0


def _print_heading(answer: Answer, lang: Lang) -> None:
    given, boundary = answer.transmitter, answer.boundary
    facts = (format_frequency(given.frequency), given.power and format_power(given.power), given.emission)
    print(COMMA.join([answer.system_name, *(fact for fact in facts if fact)]).get(lang))
    if boundary.derivation and answer.uses_domains:
        print(_BOUNDARY.format(derivation=boundary.derivation, provision=boundary.provision).get(lang))


def _limit_cells(limit: Limit, ends_dbm: tuple[float, float], *, binds: bool) -> tuple[Cell, ...]:
    level, flat = level_text(*ends_dbm), ends_dbm[0] == ends_dbm[1]
    return (
        level if binds else _GUIDANCE.format(level=level),
        format_power(limit.watts) if flat else "",
        format_number(limit.dbc, 2) if flat and limit.dbc is not None else "",
        bandwidth_text(limit),
        measured_text(limit),
        limit.provision,
    )


def _print_limits(answer: Answer, lang: Lang) -> None:
    rows = [
        (binding.where, *_limit_cells(binding.limit, binding.ends_dbm, binds=binding in answer.limits))
        for binding in (*answer.limits, *answer.guidance)
    ]
    if rows:
        print()
        print_table([(Text("範囲", "where"), *_COLUMNS, _PROVISION), *rows], lang)
    lines = (_LINE.format(where=gap.where, what=gap.text) for gap in answer.gaps)
    print_list(Text("数値のない範囲", "Without a number"), lines, lang)


def _outcome_rows(outcome: Point | Stretch) -> Iterator[tuple[Cell, ...]]:
    where = format_frequency(outcome.frequency_hz) if isinstance(outcome, Point) else span_text(outcome.span)
    start = (where, LABELS[outcome.domain] if outcome.domain else "")
    if outcome.references or not outcome.limits:
        yield (*start, outcome_text(outcome), "", "", "", "", " ".join(outcome.provisions))
    for limit in (*outcome.limits, *outcome.guidance):
        stop = outcome.stop_dbm(limit) if isinstance(outcome, Stretch) else limit.dbm
        yield (*start, *_limit_cells(limit, (limit.dbm, stop), binds=limit in outcome.limits))


def _arithmetic(answer: Answer) -> Iterator[Text]:
    """Only for the limits that are more than a figure of the law."""
    for binding in (*answer.limits, *answer.guidance):
        limit = binding.limit
        if binding.highest_dbm != limit.dbm:
            yield _LINE.format(where=binding.where, what=limit.working)
        elif limit.working != limit.expression:
            yield _LINE.format(where=binding.where, what=limit.derivation)
        if limit.remark:
            yield _LINE.format(where=binding.where, what=limit.remark)
