import argparse
import io
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TextIO, cast

from jpspur.batch.answers import write_csv, write_json
from jpspur.batch.lines import LARGEST_FILE, TOO_LARGE, read_lines
from jpspur.batch.rows import Row, read_rows
from jpspur.cli import BAD_INPUT
from jpspur.cli.parser import Parser
from jpspur.query.messages import nearest
from jpspur.query.transmitter import FACTS
from jpspur.text import InputError, Lang, Text, quoted

_MOST_REMARKS = 20
_OWN_COLUMN = Text(
    "列 {name} は項目名ではないので、計算には使わず残します{hint}", "{name} is no fact, and is only passed on{hint}"
)
_BAD_ROWS = Text(
    "{count} 行に誤りがあります。最初は {first}", "{count} row(s) could not be answered; the first is {first}"
)
_SAME_FILE = Text("入力ファイルには上書きしません", "it would overwrite the input")


def configure(parser: Parser) -> None:
    parser.option(
        "file", metavar="FILE", help=Text("CSV か JSON Lines。- は標準入力", "CSV or JSON Lines; - is standard input")
    )
    parser.option(
        "--output", metavar="FILE", help=Text("標準出力の代わりに書くファイル", "write here, not to standard output")
    )
    parser.option(
        "--encoding", help=Text("入力の文字コード（既定は自動判定）", "the input's encoding (default: detected)")
    )
    parser.json_option()


def run(args: argparse.Namespace) -> int:
    with ExitStack() as stack:
        source = sys.stdin.buffer if args.file == "-" else stack.enter_context(Path(args.file).open("rb"))
        if args.file != "-" and Path(args.file).stat().st_size > LARGEST_FILE:
            raise InputError(TOO_LARGE)
        if args.output and args.file != "-" and Path(args.output).exists() and Path(args.output).samefile(args.file):
            raise InputError(_SAME_FILE, "output")
        header, rows = read_rows(read_lines(cast(io.BufferedReader, source), args.encoding))
        rows = _remarking_on_own_columns(rows, args.lang)
        output = stack.enter_context(_opened(args.output, for_excel=not args.json))
        bad = write_json(rows, output, args.lang) if args.json else write_csv(header, rows, output, args.lang)
    if bad.count:
        print(f"jpspur: {_BAD_ROWS.format(count=bad.count, first=bad.first).get(args.lang)}", file=sys.stderr)
    return BAD_INPUT if bad.count else 0


def _remarking_on_own_columns(rows: Iterator[Row], lang: Lang) -> Iterator[Row]:
    """A misspelt fact would otherwise be dropped in silence."""
    seen: set[str] = set()
    for row in rows:
        for heading, fact, _ in row.columns:
            if not fact and heading and heading not in seen and len(seen) < _MOST_REMARKS and not row.error:
                seen.add(heading)
                remark = _OWN_COLUMN.format(name=quoted(heading), hint=nearest(heading, FACTS))
                print(f"jpspur: {remark.get(lang)}", file=sys.stderr)
        yield row


def _is_file(stream: TextIO) -> bool:
    try:
        return stat.S_ISREG(os.fstat(stream.fileno()).st_mode)
    except OSError:
        return False


@contextmanager
def _opened(name: str | None, *, for_excel: bool) -> Iterator[TextIO]:
    """Excel needs a byte-order mark to read UTF-8; a pipe is better off without."""
    if name is None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")
        sys.stdout.write("\ufeff" if for_excel and _is_file(sys.stdout) else "")
        yield sys.stdout
        return
    partial = Path(f"{name}.{os.getpid()}.partial")
    try:
        with partial.open("x", encoding="utf-8-sig" if for_excel else "utf-8", errors="replace", newline="") as file:
            yield file
        partial.replace(name)
    finally:
        partial.unlink(missing_ok=True)
