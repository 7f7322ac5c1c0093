"""Plain output for any console: tables that count wide characters, and JSON."""

import json
import sys
import unicodedata
from collections.abc import Iterable, Sequence

from jpspur.text import Lang, Text


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def print_table(rows: Iterable[Sequence[Text | str]], lang: Lang, *, header: bool = True) -> None:
    """The first row is the header. A column that is empty below it is left out."""
    table = [[cell.get(lang) if isinstance(cell, Text) else cell for cell in row] for row in rows]
    columns = [column for column in zip(*table, strict=True) if any(column[header:])]
    widths = [max(map(_width, column)) for column in columns]
    lines = list(zip(*columns, strict=True))
    if header and lines:
        lines.insert(1, tuple("-" * width for width in widths))
    for line in lines:
        print("  ".join(cell + " " * (width - _width(cell)) for cell, width in zip(line, widths, strict=True)).rstrip())


def print_list(title: Text, items: Iterable[Text], lang: Lang) -> None:
    if lines := [f"  - {item.get(lang)}" for item in items]:
        print(f"\n{title.get(lang)}", *lines, sep="\n")


def print_json(value: object) -> None:
    """Indented for a reader, on one line for a pipe."""
    print(json.dumps(value, ensure_ascii=False, allow_nan=False, indent=2 if sys.stdout.isatty() else None))
