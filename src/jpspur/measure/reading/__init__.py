"""Analyser files, recognised by their content."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from jpspur.measure.reading import instruments, sweeps
from jpspur.measure.reading.collector import Collector
from jpspur.measure.reading.messages import NoTableError, message, refusal
from jpspur.measure.reading.source import FilePath, Progress, Sheet, file_name, load
from jpspur.measure.reading.tables import read_tables
from jpspur.measure.reading.units import HERTZ, LEVEL_UNITS, chosen_unit
from jpspur.measure.traces import TraceFile
from jpspur.text import InputError, quoted

_HEAD = 8192
# How the example opens, so that no report of it can pass for a measurement.
_MADE_UP = "# MADE UP"

# The format's name, what gives it away near the top of a file, and its reader. The first match wins.
_FAMILIES: tuple[tuple[str, str, Callable[[Sheet, Collector, str], str]], ...] = (
    ("anritsu", r"<ANRITSU>|# Begin (?:SPA|TRACE \w) Setup", instruments.read_anritsu),
    ("tektronix", r'^"?\[(?:Global Parameters|Traces)\]', instruments.read_tektronix),
    ("rs-ascii", r'^"?(?i:[xy]-Unit)"? *[;,\t]|^"?Type"?[;,\t].*\n+"?Version"?[;,\t]', instruments.read_rs_ascii),
    ("rs-fsh", r'^"?(?:Instrument Mode|Trace Detector)"?[;,\t]', read_tables),
    ("siglent", r'^"?(?i:Machine Mod(?:ule|el))', read_tables),
    ("keysight-x", r'^"?(?:All)?Traces?\W*\n.*\n+"?[A-Z]\.[0-9]+\.|^"?Swept SA', instruments.read_x_series),
    ("fieldfox", r"^! FILETYPE CSV", read_tables),
    ("agilent", r'^"?(?:Num Points:|System Parameter:|Trace Data:\(Unit)', read_tables),
    ("rigol", r'^"?Freq"?[,;\t"]{2,}Amp', read_tables),
    ("rf-explorer", sweeps.RF_EXPLORER_HEADINGS, sweeps.read_rf_explorer),
    ("sdr", sweeps.SDR_ROW, sweeps.read_sdr_log),
)


@contextmanager
def naming(path: FilePath) -> Iterator[None]:
    """Puts the file's name before whatever is wrong with it."""
    try:
        yield
    except InputError as error:
        raise InputError(message("in_file", file=file_name(path), text=error.text)) from None


def _read_sheet(sheet: Sheet, collector: Collector) -> str:
    head = sheet.text[:_HEAD]
    if head.startswith(_MADE_UP):
        collector.note("made_up")
    for family, signature, reader in _FAMILIES:
        if re.search(signature, head, re.MULTILINE):
            return reader(sheet, collector, family)
    return read_tables(sheet, collector, "csv")


def read_traces(
    path: FilePath,
    *,
    frequency_unit: str | None = None,
    level_unit: str | None = None,
    trace: int | None = None,
    checksum: bool = True,
    progress: Progress | None = None,
) -> TraceFile:
    """Every trace in a file, or only the one numbered `trace`, from 1.

    The units serve where the file gives none. `progress` is called with the fraction that has been read.
    """
    collector = Collector(
        chosen_unit(frequency_unit, tuple(HERTZ), "frequency_unit"),
        chosen_unit(level_unit, LEVEL_UNITS, "level_unit"),
        progress or (lambda fraction: None),
    )
    with naming(path):
        origin, sheets = load(path, checksum, collector.progress)
        formats = []
        while sheets:
            sheet = sheets.pop(0)
            try:
                formats.append(_read_sheet(sheet, collector))
            except NoTableError as error:
                if sheet.text.strip():
                    collector.note("other_sheet", name=quoted(sheet.name), why=error.text)
        if not collector.traces:
            raise NoTableError
        traces = collector.used_traces()
        if trace is not None:
            if not 1 <= trace <= len(traces):
                raise refusal("no_such_trace", number=trace, count=len(traces))
            traces = (traces[trace - 1],)
    return TraceFile(origin, formats[0], traces, tuple(collector.notes))
