"""Intervals whose edges are each kept in or left out, as the law's are."""

from math import inf
from typing import NamedTuple


class Interval(NamedTuple):
    """An unbounded side is an infinity."""

    low: float = -inf
    high: float = inf
    low_closed: bool = False
    high_closed: bool = False

    def holds(self, value: float) -> bool:
        low, high, low_closed, high_closed = self
        return low < value < high or (low_closed and value == low) or (high_closed and value == high)

    def meet(self, other: "Interval") -> "Interval | None":
        """The common part, or None where there is none."""
        low, low_open = max((self.low, not self.low_closed), (other.low, not other.low_closed))
        high, high_closed = min((self.high, self.high_closed), (other.high, other.high_closed))
        if low < high or (low == high and high_closed and not low_open):
            return Interval(low, high, not low_open, high_closed)
        return None

    def shifted(self, by: float) -> "Interval":
        return Interval(self.low + by, self.high + by, self.low_closed, self.high_closed)

    def mirrored(self) -> "Interval":
        return Interval(-self.high, -self.low, self.high_closed, self.low_closed)

    def inside(self) -> float:
        """A value that the interval holds."""
        return self.low * 2 + 1 if self.high == inf else (self.low + self.high) / 2


EVERYWHERE = Interval()


def closed(low: float, high: float) -> Interval:
    return Interval(low, high, True, True)
