"""Files whose tables have headings: plain CSV and xlsx, and the instruments that write much the same."""

import re

import numpy as np

from jpspur.measure.reading.blocks import Block, scan
from jpspur.measure.reading.cells import is_gap, split, value_of
from jpspur.measure.reading.collector import Collector, require_points
from jpspur.measure.reading.columns import Layout, Pair, frequency_column, headings_of, layout_of
from jpspur.measure.reading.messages import NoTableError, refusal
from jpspur.measure.reading.settings import X_UNIT, Y_UNIT, Settings
from jpspur.measure.reading.source import Sheet
from jpspur.measure.reading.units import unit_in
from jpspur.text import quoted

_TINYSA_POINTS = (25, 51, 101, 145, 201, 256, 290, 450)
_INSTRUMENTS = {"rf-explorer": "RF Explorer", "tinysa": "tinySA"}
_ANNOTATION = re.compile(r"^\W*(?:#|marker|mkr|m[0-9]|peak|limit|trace|マーカ|ピーク|トレース)", re.IGNORECASE)
_FEWEST_RF_EXPLORER_POINTS = 100


def _headerless(block: Block, sheet: Sheet) -> tuple[str, str] | None:
    """The format and frequency unit of a file that is laid out just as one instrument writes it."""
    if block.header or sheet.name or block.units or block.table.shape[1] < 2:
        return None
    hertz, levels = block.table[:, 0], block.table[:, 1]
    if len(hertz) < 2 or not (hertz[1:] >= hertz[:-1]).all() or np.count_nonzero(levels < 0) * 2 <= len(levels):
        return None
    cells = [split(line, block.delimiter)[0] for line in block.sample]
    decimals = {len(match[1] or "") if (match := re.fullmatch(r"[0-9]+(?:[.,]([0-9]+))?", c)) else -1 for c in cells}
    stop, usual_count = hertz[-1], len(hertz) in _TINYSA_POINTS
    if decimals == {3} and len(hertz) >= _FEWEST_RF_EXPLORER_POINTS and 15 <= stop <= 7500:
        return "rf-explorer", "MHz"
    if decimals == {6} and (sheet.crlf or usual_count) and 0.1 <= stop <= 20_000:
        return "tinysa", "MHz"
    # Whole numbers could be kilohertz, unless that would put the sweep above the microwave bands.
    if decimals == {0} and stop >= (1e8 if not sheet.crlf else 1e5 if len(hertz) in (145, 290, 450) else 6.5e6):
        return "tinysa", "Hz"
    return None


def _with_file_units(layout: Layout, settings: Settings, bare_unit: str | None, collector: Collector) -> list[Pair]:
    """Fills in the units that the headings leave to the settings."""
    pairs = []
    for frequency, level in layout.pairs:
        level_unit = level.unit or settings.unit(*Y_UNIT)
        if not level_unit and bare_unit and not level.heading.startswith("SA"):
            level_unit = unit_in(" ".join(settings.cells("referencelevel")[1:]))
        if level_unit == "dB" and not bare_unit and collector.level_unit:
            level_unit = None
        frequency_unit = frequency.unit or settings.unit(*X_UNIT) or bare_unit
        pairs.append(Pair(frequency._replace(unit=frequency_unit), level._replace(unit=level_unit)))
    return pairs


def _line_number(sheet: Sheet, line: str) -> int:
    return sheet.text.count("\n", 0, sheet.text.find(f"\n{line}") + 1) + 1


def refuse_damaged_rows(lines: list[str], block: Block, sheet: Sheet, *, between: bool) -> None:
    """A line among or after the rows that has a level and no readable frequency is a lost point, not a remark."""
    for line in lines:
        first, *rest = split(line, block.delimiter) or [""]
        numbered = any(map(str.isdigit, first)) and not _ANNOTATION.search(first)
        if rest and (value := value_of(rest[0])) and (numbered or is_gap(first) or (between and value[0] < 0)):
            raise refusal("bad_frequency", line=_line_number(sheet, line), text=quoted(line))


def read_tables(sheet: Sheet, collector: Collector, family: str) -> str:
    """Gives the format's name. An instrument's bare frequencies are hertz; a plain file's are asked for."""
    bare_unit = None if family == "csv" else "Hz"
    blocks, trailer = scan(sheet.text, collector.progress, frequency_column)
    settings = Settings(1.0 if bare_unit else None)
    if not blocks:
        settings.update(trailer)
        settings.require_spectrum()
        require_points(settings, 0)
        raise NoTableError
    headings: list[str] = []
    previous = None
    for position, block in enumerate(blocks):
        settings.update(block.header)
        own = headings_of(block)
        if not own and not previous and len(block.table) < 3 and any(map(headings_of, blocks[position + 1 :])):
            collector.note("other_rows", line=block.first_line, count=len(block.table))
            continue
        if previous and not own:
            if block.delimiter != previous.delimiter:
                raise block.bad_frequency(0)
            refuse_damaged_rows(block.header, previous, sheet, between=True)
        else:
            refuse_damaged_rows(block.header[-1:], block, sheet, between=False)
        headings, previous = own or headings, block
        settings.require_spectrum()
        layout = layout_of(block, headings)
        pairs = _with_file_units(layout, settings, bare_unit, collector)
        if len(blocks) == 1 and (known := _headerless(block, sheet)) and not collector.frequency_unit:
            family, unit = known
            level_unit = None if collector.level_unit else "dBm"
            pairs = [Pair(x._replace(unit=unit), y._replace(unit=level_unit)) for x, y in pairs]
            collector.note("by_layout", instrument=_INSTRUMENTS[family], unit=unit)
        if layout.others:
            names = (quoted(column.heading or column.place + 1) for column in layout.others)
            collector.note("other_columns", names=", ".join(names))
        for index, pair in enumerate(pairs):
            name = pair.level.heading if len(pairs) > 1 else ""
            name = " ".join(filter(None, (sheet.name, name or settings.text("tracename", index=index))))
            collector.add_columns(block, pair, settings, name=name, index=index, rbw_column=layout.rbw)
    refuse_damaged_rows(trailer, blocks[-1], sheet, between=False)
    if rows := [line for line in trailer if any(map(value_of, split(line, blocks[-1].delimiter)[1:]))]:
        collector.note("other_rows", line=_line_number(sheet, rows[0]), count=len(rows))
    if any(line.strip(" ,") == "Trace Data" for line in trailer):
        require_points(settings, 0)
    if sheet.text.startswith("! FILETYPE") and not any(line.startswith("END") for line in trailer):
        collector.note("cut_row")
    return "xlsx" if family == "csv" and sheet.name else family
