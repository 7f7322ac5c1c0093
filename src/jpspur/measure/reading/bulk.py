"""Many rows of plain numbers at once. Whatever is in any way odd is left to the reader of single rows."""

import numpy as np

from jpspur.measure.reading.cells import LOOSE, SPACES
from jpspur.measure.traces import Floats

# Up to here a whole number, and a power of ten, are exact as floats.
_EXACT_WHOLE = 2**53
_EXACT_DECIMALS = 22


def _row_pattern(marks: bytes) -> bytes | None:
    """The first row's marks, if every row has the same."""
    row = marks[: marks.find(b"\n") + 1]
    return row if marks == row * (len(marks) // len(row)) else None


def _fixed_point(data: bytes, pattern: bytes, delimiter: bytes) -> Floats | None:
    """Digits without their point parse twice as fast, and dividing gives the very same floats."""
    cells = pattern[:-1].split(delimiter)
    if set(cells) - {b"", b"."}:
        return None
    row = data[:-1].translate(bytes.maketrans(b"\n", delimiter), b".").decode()
    try:
        whole = np.loadtxt([row], delimiter=delimiter.decode(), comments=None, dtype=np.int64, ndmin=1)
    except ValueError:
        return None
    codes = np.frombuffer(data, np.uint8)
    is_mark = (codes == ord("\n")) | (codes == ord(delimiter)) | (codes == ord("."))
    if not -_EXACT_WHOLE < whole.min() <= whole.max() < _EXACT_WHOLE:
        return None
    table, marks = whole.reshape(-1, len(cells)).astype(np.float64), np.flatnonzero(is_mark).reshape(-1, len(pattern))
    for place in (place for place, mark in enumerate(pattern) if mark == ord(".")):
        decimals = marks[:, place + 1] - marks[:, place] - 1
        if decimals.max() > _EXACT_DECIMALS or (codes[marks[:, place] + 1] == ord("-")).any():
            return None
        table[:, pattern.count(delimiter, 0, place)] /= (10.0 ** np.arange(_EXACT_DECIMALS + 1))[decimals]
    return table


def parse_rows(chunk: str, delimiter: str, decimal: str) -> Floats | None:
    """A table, if the lines are nothing but full rows of plain numbers. The chunk ends with a line feed."""
    if decimal == ",":
        if "." in chunk or delimiter == ",":
            return None
        chunk = chunk.replace(",", ".")
    first = chunk[: chunk.find("\n")]
    if not chunk.isascii() or not first.strip(f"{delimiter} \t"):
        return None
    try:
        if delimiter in (SPACES, LOOSE):
            lines = (chunk.replace(",", " ") if delimiter == LOOSE else chunk).split("\n")
            return np.loadtxt(lines, comments=None, ndmin=2)
        if tail := first[len(first.rstrip(f"{delimiter} ")) :]:
            chunk = chunk.replace(f"{tail}\n", "\n")
        data, between = chunk.encode(), delimiter.encode()
        marks = data.translate(None, b"0123456789-")
        if (pattern := _row_pattern(marks)) and (table := _fixed_point(data, pattern, between)) is not None:
            return table
        pattern = _row_pattern(marks.translate(None, b".+eE "))
        if not pattern or pattern.strip(between + b"\n"):
            return None
        # One long row parses faster than many short ones, and the pattern has shown where they end.
        row = chunk[:-1].replace("\n", delimiter)
        return np.loadtxt([row], delimiter=delimiter, comments=None, ndmin=1).reshape(-1, len(pattern))
    except ValueError:
        return None
