"""The lines of a stream, in whatever encoding a spreadsheet saved them."""

import io
from collections.abc import Iterator

from jpspur.text import InputError, Text, quoted
from jpspur.textfiles import wide_or_marked_encoding

LARGEST_FILE = 2**30
LONGEST_LINE = 100_000

TOO_LARGE = Text("ファイルが上限の 1 GiB を超えています", "the file is larger than the limit of 1 GiB")
_TOO_LONG = Text(
    "{line} 行目が上限の {most} 文字を超えています", "line {line} is longer than the limit of {most} characters"
)
_BINARY = Text(
    "テキストファイルではありません。ブックは CSV として保存してください",
    "this is not a text file; save a workbook as CSV",
)
_UNDECODABLE = Text(
    "{line} 行目を {encoding} として読めません。--encoding で文字コードを指定してください",
    "line {line} cannot be read as {encoding}; name the file's encoding with --encoding",
)
_NO_SUCH_ENCODING = Text("{name} という文字コードはありません", "there is no encoding {name}")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# End-of-file and padding marks of old tools.
_FILLER = "\x00\x1a\ufeff"


def read_lines(stream: io.BufferedReader, encoding: str | None = None) -> Iterator[str]:
    """With no encoding named or marked, each line is UTF-8 until one is not; from there on they are Shift_JIS."""
    head = stream.peek(400)
    encoding = encoding or wide_or_marked_encoding(head)
    if head.startswith(_WORKBOOKS):
        raise InputError(_BINARY)
    try:
        # Latin-1 passes the bytes through while it finds the ends of lines.
        text = io.TextIOWrapper(stream, encoding or "latin-1", errors="replace", newline="")
    except LookupError:
        raise InputError(_NO_SUCH_ENCODING.format(name=quoted(encoding)), "encoding") from None
    guesses, size = ["utf-8", "cp932"], 0
    for number, line in enumerate(iter(lambda: text.readline(LONGEST_LINE + 1), ""), 1):
        size += len(line)
        if len(line) > LONGEST_LINE:
            raise InputError(_TOO_LONG.format(line=number, most=f"{LONGEST_LINE:,}"))
        if size > LARGEST_FILE:
            raise InputError(TOO_LARGE)
        if encoding and "\ufffd" in line:
            raise InputError(_UNDECODABLE.format(line=number, encoding=encoding))
        decoded = (line if encoding or line.isascii() else _guessed(line, guesses, number)).strip(_FILLER)
        if "\x00" in decoded:
            raise InputError(_BINARY)
        yield decoded


def _guessed(line: str, guesses: list[str], number: int) -> str:
    while guesses:
        try:
            return line.encode("latin-1").decode(guesses[0])
        except UnicodeDecodeError:
            del guesses[0]
    raise InputError(_UNDECODABLE.format(line=number, encoding="UTF-8 / Shift_JIS"))
