import argparse
from typing import Any

from jpspur.cli.parser import Parser, given_facts
from jpspur.cli.terminal import print_json, print_list, print_table
from jpspur.diff import clauses, diff_editions, diff_masks, masks
from jpspur.quantities import format_number
from jpspur.query.answer import resolve
from jpspur.query.catalogue import catalogue
from jpspur.query.display import span_text
from jpspur.query.messages import LABELS
from jpspur.query.transmitter import Transmitter
from jpspur.text import COMMA, Lang, Text

_SAME = Text("違いはありません。", "Nothing differs.")
_NOT_COMPARABLE = Text(
    "* 帯域幅や測り方も変わっています。dB は数値だけの差です。",
    "* The bandwidth or the way of measuring changed too; the decibels compare the figures alone.",
)
_DETAILS = Text("新旧の値は --details で表示します。", "--details lists the old and new values.")


def configure(parser: Parser) -> None:
    parser.option("old", metavar="FROM", help=Text("比べる元の版", "the edition to start from"))
    parser.option("new", metavar="TO", help=Text("比べる先の版", "the edition to compare it with"))
    parser.option(
        "--details", action="store_true", help=Text("新旧の値を行ごとに示す", "list old and new values, row by row")
    )
    parser.fact_options(without=("edition",))
    parser.json_option()


def run(args: argparse.Namespace) -> int:
    known, lang = catalogue(), args.lang
    editions = known.edition(args.old), known.edition(args.new)
    notices = [known.edition_notice(edition).get(lang) for edition in dict.fromkeys(editions)]
    head = {"from": editions[0], "to": editions[1], "notices": notices}
    if facts := given_facts(args):
        _transmitter(facts, editions, head if args.json else None, lang)
    elif args.json:
        print_json({**head, "clauses": [change.to_dict(lang) for change in diff_editions(*editions)]})
    else:
        _clauses(editions, lang, details=args.details)
    if not args.json:
        print("", *notices, sep="\n")
    return 0


def _clauses(editions: tuple[str, str], lang: Lang, *, details: bool) -> None:
    changes = diff_editions(*editions)
    for change in changes:
        number = " -> ".join(dict.fromkeys(filter(None, (change.old_number, change.new_number))))
        print(f"{number}  [{clauses.KINDS[change.kind].get(lang)}]  {change.title.get(lang)}")
        if change.summary.en:
            print(f"    {change.summary.get(lang)}")
        for difference in change.differences if details else ():
            print(f"    {difference.new_provision or difference.old_provision}: {difference.subject.get(lang)}")
            for edition, value in zip(editions, (difference.old, difference.new), strict=True):
                print(f"        {edition}  {value.get(lang) if value else '-'}")
    if not (changes and details):
        print(f"\n{_DETAILS.get(lang)}" if changes else _SAME.get(lang))


def _transmitter(facts: dict[str, Any], editions: tuple[str, str], head: dict[str, Any] | None, lang: Lang) -> None:
    old, new = (resolve(Transmitter.from_facts({**facts, "edition": edition})) for edition in editions)
    changes = diff_masks(old, new)
    warnings = dict.fromkeys((*old.warnings, *new.warnings))
    assumptions = dict.fromkeys((*old.assumptions, *new.assumptions))
    if head:
        given = {name: value for name, value in new.transmitter.to_dict().items() if name != "edition"}
        caveats = {"warnings": [t.get(lang) for t in warnings], "assumptions": [t.get(lang) for t in assumptions]}
        print_json({**head, "transmitter": given, "changes": [change.to_dict(lang) for change in changes], **caveats})
        return
    rows = []
    for change in changes:
        where = COMMA.join([*([LABELS[change.domain]] if change.domain else []), span_text(change.span)])
        decibels = " … ".join(dict.fromkeys(format_number(db, 2) for db in change.db or ()))
        mark = " *" if decibels and not change.comparable else ""
        rows.append((where, masks.KINDS[change.kind], decibels + mark, change.old, change.new))
    if rows:
        print_table([(Text("範囲", "where"), Text("変化", "change"), "dB", *editions), *rows], lang)
    else:
        print(_SAME.get(lang))
    if any(change.db and not change.comparable for change in changes):
        print(_NOT_COMPARABLE.get(lang))
    print_list(Text("警告", "Warnings"), warnings, lang)
    print_list(Text("仮定", "Assumed"), assumptions, lang)
