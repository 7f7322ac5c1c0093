"""Sets of frequency ranges, and the range that is customarily measured."""

from collections.abc import Iterable

from jpspur.intervals import Interval, closed

# Custom, not law: the highest carrier, the start, and the stop in hertz or as a harmonic.
_CUSTOMARY = (
    (100e6, 9e3, 1e9, 0),
    (300e6, 9e3, 0, 10),
    (600e6, 30e6, 3e9, 0),
    (5.2e9, 30e6, 0, 5),
)


def customary_range(carrier_hz: float) -> Interval | None:
    """None above 5.2 GHz, where we know of no custom."""
    for highest, start, stop, harmonic in _CUSTOMARY:
        if carrier_hz <= highest:
            return closed(start, stop or harmonic * carrier_hz)
    return None


def joined(spans: Iterable[Interval]) -> list[Interval]:
    """Ascending and closed, with those merged that overlap or touch."""
    merged: list[Interval] = []
    for low, high, _, _ in sorted(spans):
        if merged and low <= merged[-1].high:
            merged[-1] = closed(merged[-1].low, max(high, merged[-1].high))
        else:
            merged.append(closed(low, high))
    return merged


def without(span: Interval, taken: Iterable[Interval]) -> list[Interval]:
    """What is left of a span; single frequencies are left out."""
    left, low = [], span.low
    for other in joined(taken):
        if other.low > low:
            left.append(closed(low, min(other.low, span.high)))
        low = max(low, other.high)
    return [part for part in (*left, closed(low, span.high)) if part.low < part.high]
