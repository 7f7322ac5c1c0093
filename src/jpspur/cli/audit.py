"""`jpspur audit`: holds the data against a text of the table."""

import argparse
import re
import sys
import unicodedata
from pathlib import Path

from jpspur import textfiles
from jpspur.audit import Difference, Report, audit
from jpspur.audit.report import KINDS
from jpspur.cli.parser import Parser
from jpspur.cli.terminal import print_json, print_list, print_table
from jpspur.query.catalogue import catalogue
from jpspur.text import COMMA, InputError, Lang, Text, quoted

DIFFERS = 1
# The whole ordinance is 2 MB.
_LARGEST = 50_000_000
_DOCUMENTS = {b"%PDF": "PDF", b"PK\x03\x04": "Word/ZIP", b"\xd0\xcf\x11\xe0": "Word", b"{\\rtf": "RTF"}
_NOT_TEXT = Text(
    "{name} は {kind} ファイルです。テキストとして保存してください", "{name} is a {kind} file; save it as plain text"
)
_TOO_LARGE = Text("{name} は条文にしては大きすぎます", "{name} is too large for a text of the table")
_DAMAGED = Text(
    "{name} の {line} 行目に文字として読めないバイトがあります。直して UTF-8 で保存してください",
    "line {line} of {name} has a byte that is no character; mend it and save the file as UTF-8",
)
_COMMON_WORD = "以下"
_HEADER = (
    Text("規定", "provision"),
    Text("行", "line"),
    Text("種類", "difference"),
    Text("条文", "text"),
    Text("データ", "data"),
)
_AGREES = Text(
    "条文は {edition} 版と一致します（{clauses} 項、照合 {figures} 件、除外 {waivers} 件）。",
    "The text agrees with edition {edition}: {clauses} clauses, {figures} figures, {waivers} waivers.",
)
_DIFFERS = Text(
    "条文は {edition} 版と異なります。相違のある項: {clauses}",
    "The text differs from edition {edition}. Clauses that differ: {clauses}",
)
_REWORDED = Text(
    "数値は同じで文言が異なる項（対象の設備が変わっていないか読んで確かめてください）: {clauses}",
    "Same figures but other words (read these, as they may now apply to other equipment): {clauses}",
)


def configure(parser: Parser) -> None:
    parser.option(
        "text_file",
        metavar="TEXT_FILE",
        help=Text(
            "別表第三号または規則全体のテキスト（- は標準入力）",
            "a text of the table or of the whole ordinance (- is standard input)",
        ),
    )
    parser.option(
        "--edition", metavar="E", help=Text("突き合わせる版（既定は最新）", "the edition (default: the newest)")
    )
    parser.option(
        "--clause",
        action="append",
        default=[],
        metavar="N",
        help=Text("この項だけを見る（複数指定可）", "look at this clause only; may be repeated"),
    )
    parser.option(
        "--waivers", action="store_true", help=Text("使った除外と理由も示す", "also list the waivers used, and why")
    )
    parser.json_option()


def _read(name: str) -> str:
    if name == "-":
        data = sys.stdin.buffer.read(_LARGEST + 1)
    else:
        with Path(name).open("rb") as file:
            data = file.read(_LARGEST + 1)
    if len(data) > _LARGEST:
        raise InputError(_TOO_LARGE.format(name=quoted(name)))
    for mark, kind in _DOCUMENTS.items():
        if data.startswith(mark):
            raise InputError(_NOT_TEXT.format(name=quoted(name), kind=kind))
    text = textfiles.decode(data)
    # One bad byte makes a Japanese text pass for a Western one.
    for encoding in ("utf-8", "cp932") if _COMMON_WORD not in text else ():
        if _COMMON_WORD.encode(encoding) in data:
            line = data.decode(encoding, errors="replace").partition("\ufffd")[0].count("\n") + 1
            raise InputError(_DAMAGED.format(name=quoted(name), line=line))
    return text


def _row(difference: Difference) -> tuple[Text | str, ...]:
    kind = KINDS[difference.kind]
    text = "".join(char for char in difference.text or "" if char.isprintable())
    return (
        difference.provision,
        str(difference.line or ""),
        Text(" ", " ").join([kind, difference.waiver]) if difference.waiver else kind,
        text,
        difference.data or "",
    )


def _print(report: Report, lang: Lang, waivers: bool) -> None:
    if report.agrees:
        counts = {"clauses": len(report.fingerprints), "figures": report.figures_read, "waivers": len(report.waivers)}
        print(_AGREES.format(edition=report.edition, **counts).get(lang))
    else:
        print_table([_HEADER, *map(_row, report.differences)], lang)
        print()
        print(_DIFFERS.format(edition=report.edition, clauses=COMMA.join(report.differing_clauses)).get(lang))
    if report.reworded:
        print(_REWORDED.format(clauses=COMMA.join(report.reworded)).get(lang))
    if waivers:
        reasons = (Text(": ", ": ").join([f"{w.citation} ({w.id})", w.reason]) for w in report.waivers)
        print_list(Text("除外", "Waivers"), reasons, lang)
    print(catalogue().edition_notice(report.edition).get(lang))


def run(args: argparse.Namespace) -> int:
    typed = unicodedata.normalize("NFKC", " ".join(args.clause))
    only = re.findall(r"[^\s,、第項]+", typed.replace("-", "の"))
    report = audit(_read(args.text_file), args.edition, only)
    if args.json:
        known = catalogue()
        notice = {
            "text_seen": known.editions[report.edition],
            "notice": known.edition_notice(report.edition).get(args.lang),
        }
        print_json(report.to_dict(args.lang) | notice)
    else:
        _print(report, args.lang, args.waivers)
    return 0 if report.agrees else DIFFERS
