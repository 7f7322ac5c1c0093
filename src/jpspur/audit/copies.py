"""Mends what each kind of copy does to the table: full width, TeX, page breaks and repeats."""

import re
import unicodedata
from dataclasses import dataclass

_START = re.compile(r"^[#*\t 　\ufeff]*別表第[三3３]号(?![のにをはでと、及又並])", re.MULTILINE)
_NEXT = re.compile(r"^[#*\t 　]*別表第[一二三四五六七八九十0-9０-９]+号(?![にをはでと、及又並])", re.MULTILINE)
_TEX_WORDS = {"mu": "μ", "Delta": "Δ", "pm": "±", "times": "×", "log": "log"}
_TEX_WORDS |= {"leq": "≦", "le": "≦", "leqq": "≦", "geq": "≧", "ge": "≧", "geqq": "≧"}
_TEX = re.compile(r"\\([A-Za-z]+)|\\.|</?su[bp]>|<br ?/?>|\[after table\]|[${}^_*\ufeff\u200b]")
_SIGNS = {"≤": "≦", "≥": "≧", "∆": "Δ", "△": "Δ", "ミリワット": "mW", "マイクロワット": "μW", "キロワット": "kW"}
_SIGNS |= dict.fromkeys("−‐‑–—―", "-")
_SIGN = re.compile("|".join(_SIGNS))
_BULLET = re.compile(r" *(?:[-#]+ +)*")
_RULE = re.compile(r"[-:|\s]*")
# No cell starts so; it is the end of a cell that a page break has cut.
_CUT_OFF = re.compile(r"以[下上]|未満|[下上満値](?!記)|[ぁ-ん]|$")
_ENOUGH_TO_FIND = 12


@dataclass
class Line:
    number: int
    # A row of a table has cells, and any other line has words.
    words: str = ""
    cells: list[str] | None = None
    # Where the sentence before a table repeats it differently: its own words there, and the table's.
    discord: tuple[str, str] | None = None


def squeezed(words: str) -> str:
    return "".join(words.split())


def table_lines(text: str) -> list[Line]:
    """The lines of 別表第三号, or of the whole text where it has no such heading."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    first = 1
    if sections := [_section(text, heading.end()) for heading in _START.finditer(text)]:
        # A list of contents has the heading too.
        start, stop = max(sections, key=lambda section: section[1] - section[0])
        first, text = text.count("\n", 0, start) + 1, text[start:stop]
    text = _SIGN.sub(lambda sign: _SIGNS[sign[0]], unicodedata.normalize("NFKC", text))
    text = _TEX.sub(lambda tex: _TEX_WORDS.get(tex[1], ""), text)
    return _without_repeats(_lines(text.split("\n"), first))


def _section(text: str, heading_end: int) -> tuple[int, int]:
    start = text.find("\n", heading_end) + 1 or len(text)
    following = _NEXT.search(text, start)
    return start, following.start() if following else len(text)


def _lines(raw_lines: list[str], first: int) -> list[Line]:
    lines: list[Line] = []
    for number, raw in enumerate(raw_lines, first):
        if _RULE.fullmatch(raw):
            continue
        if raw.lstrip().startswith("|"):
            lines.append(Line(number, cells=[squeezed(cell) for cell in raw.strip().strip("|").split("|")]))
        elif "\t" not in raw or re.match(r"\s*- |[0-9]+(の[0-9]+)?\t\S{2}", raw):
            lines.append(Line(number, words=_BULLET.sub("", raw.strip(), count=1)))
        else:
            cells = [squeezed(cell) for cell in raw.split("\t")]
            above = lines[-1].cells if lines else None
            if above and all(_CUT_OFF.match(cell) for cell in cells):
                for column, cell in enumerate(cells):
                    above[min(column, len(above) - 1)] += cell
            else:
                lines.append(Line(number, cells=cells))
    return lines


def _without_repeats(lines: list[Line]) -> list[Line]:
    """e-Gov's export runs each table into the sentence before it, and the table's note after that."""
    kept: list[Line] = []
    position = 0
    while position < len(lines):
        line = lines[position]
        position += 1
        table = []
        while position < len(lines) and lines[position].cells is not None:
            table.append(lines[position])
            position += 1
        before = kept[-1].words if kept else ""
        if not (re.search("[0-9]", line.words) and before.endswith(line.words) and before != line.words):
            kept.append(line)
        note = _cut_repeat(line, table) if table else ""
        kept += table
        if note:
            kept.append(Line(line.number, words=note))
    return kept


def _cut_repeat(sentence: Line, table: list[Line]) -> str:
    """Takes the table out of the sentence, and returns what followed it."""
    rows = ["".join(row.cells or ()) for row in table]
    whole = "".join(rows)
    label, space, rest = sentence.words.partition(" ")
    label, words = (label + space, squeezed(rest)) if space and len(label) < 8 else ("", squeezed(sentence.words))
    start = words.find(whole)
    if start >= 0:
        stop = start + len(whole)
        # A note is a sentence; anything else is a row that the table has lost.
        if stop < len(words) and not words.endswith("。"):
            sentence.discord = (words[stop : stop + 2 * _ENOUGH_TO_FIND], "")
    elif len(rows) > 1 and len(rows[0]) >= _ENOUGH_TO_FIND and (start := words.find(rows[0])) >= 0:
        parting = next(place for place, char in enumerate(whole) if not words.startswith(char, start + place))
        near = slice(max(0, parting - _ENOUGH_TO_FIND), parting + _ENOUGH_TO_FIND)
        sentence.discord = (words[start:][near], whole[near])
        ending = words.rfind(whole[-_ENOUGH_TO_FIND:], start + parting)
        stop = ending + _ENOUGH_TO_FIND if ending >= 0 else start + len(whole)
    else:
        return ""
    sentence.words = label + words[:start]
    return words[stop:]
