"""What the audit compares. The text and the database are both turned into figures, spelt as in the data files."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from jpspur.intervals import Interval
from jpspur.quantities import format_frequency, format_number

_PREFIXES = (("kW", 1e3), ("W", 1.0), ("mW", 1e-3), ("uW", 1e-6), ("nW", 1e-9), ("pW", 1e-12))
DELETED = "deleted"
EXEMPT = "exempt"
NOTICE = "notice"


class Figure(NamedTuple):
    """Two figures agree when their labels do and, for a limit, their widths."""

    label: str
    # As the text or the data spells it, where the label would be hard to recognise.
    spelling: str = ""
    # The measuring bandwidth that goes with a limit.
    width: str = ""
    # A condition of the data, to which no width belongs.
    any_width: bool = False
    # It may stand anywhere in its provision.
    floats: bool = False
    citation: str = ""
    line: int | None = None

    @property
    def name(self) -> str:
        """What a waiver calls it."""
        return f"{self.label} / {self.width}" if self.width else self.label

    def __str__(self) -> str:
        return self._replace(label=self.spelling or self.label).name

    def agrees_with(self, printed: "Figure") -> bool:
        return self.label == printed.label and (self.any_width or self.width == printed.width)


def frequency(hertz: float) -> str:
    return format_frequency(hertz).replace(" ", "")


def power(watts: float) -> str:
    unit, scale = next((prefix for prefix in _PREFIXES if watts >= prefix[1] * (1 - 1e-9)), _PREFIXES[-1])
    return f"{watts / scale:.7g}{unit}"


def between(low: str, high: str, low_closed: bool, high_closed: bool) -> str:
    """An empty edge is unbounded."""
    return f"{'[' if low_closed else '('}{low}, {high}{']' if high_closed else ')'}"


def interval(span: Interval, spell: Callable[[float], str]) -> str:
    low, high = ("" if abs(edge) == inf else spell(edge) for edge in (span.low, span.high))
    return between(low, high, span.low_closed, span.high_closed)


def frequencies(span: Interval) -> str:
    if span.low == span.high:
        return frequency(span.low)
    return interval(span, frequency)


def powers(span: Interval) -> str:
    """The text writes a lowest tier just as it writes a limit, so both have the same label."""
    if span.low == -inf and span.high_closed:
        return power(span.high)
    return interval(span, power)


def from_carrier(hertz: float) -> str:
    return f"fc{'' if hertz < 0 else '+'}{frequency(hertz)}"


def per_channel(fixed_hz: float, each_hz: float) -> str:
    return f"{frequency(fixed_hz)}+{frequency(each_hz)}×n"


def either_side(times_bn: float | None, hertz: float | None) -> str:
    widths = ([f"{times_bn:g}BN"] if times_bn else []) + ([frequency(hertz)] if hertz else [])
    return "±" + "+".join(widths)


def width(hertz: float, peak: bool) -> str:
    return frequency(hertz) + (" peak" if peak else "")


def relative(reference: str, decibels: float) -> str:
    return f"{reference}{'' if decibels < 0 else '+'}{format_number(decibels, 6)}dB"


def line(over: str | None, dbm_at_zero: float, per_hz: float, excess: float, excess_per_hz: float) -> str:
    """A formula by its coefficients, so that any two spellings of one line agree."""
    coefficients = (dbm_at_zero, per_hz * 1e6, excess, excess_per_hz * 1e6)
    return f"line {over or 'flat'} " + " ".join(format_number(value, 5) for value in coefficients)


def excess_over(dbm: float) -> str:
    return f"ΔW over {format_number(dbm - 30, 6)}dBW"
