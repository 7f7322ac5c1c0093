"""Three-valued logic: true, false, or the set of missing facts that would decide."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from jpspur.intervals import Interval
from jpspur.text import Text

Truth = bool | frozenset[str]
# A fact's values by its name. None is unknown; an empty tuple is known to be absent.
Facts = Mapping[str, Any]
FLAG = "flag:"


def unknown(fact: str) -> frozenset[str]:
    # BN comes from either of two facts.
    return frozenset(("bandwidth", fact) if fact == "necessary_bandwidth" else (fact,))


def both(first: Truth, second: Truth) -> Truth:
    if first is False or second is False:
        return False
    if first is True:
        return second
    return first if second is True else first | second


def negated(truth: Truth) -> Truth:
    return not truth if isinstance(truth, bool) else truth


def missing(truth: Truth) -> frozenset[str]:
    return frozenset() if isinstance(truth, bool) else truth


class Test(NamedTuple):
    fact: str
    negated: bool
    names: frozenset[str]
    ranges: tuple[Interval, ...]
    raster: int | None
    text: Text

    def truth(self, facts: Facts) -> Truth:
        values = facts[self.fact]
        if values is None:
            return unknown(self.fact)
        if self.names:
            found = not self.names.isdisjoint(values)
            if not found and self.fact == "flag" and facts["unstated_unknown"]:
                return frozenset(FLAG + name for name in self.names)
            return found is not self.negated
        for span in self.ranges:
            for value in values:
                if span.holds(value) and not (self.raster and (value - span.low) % self.raster):
                    return not self.negated
        return self.negated


class Condition(NamedTuple):
    alternatives: tuple[tuple[Test, ...], ...]

    def truth(self, facts: Facts) -> Truth:
        undecided: Truth = False
        for tests in self.alternatives:
            truth: Truth = True
            for test in tests:
                if (result := test.truth(facts)) is not True and (truth := both(truth, result)) is False:
                    break
            if truth is True:
                return True
            if truth:
                undecided = missing(undecided) | truth
        return undecided

    def admits(self, kinds: frozenset[str]) -> bool:
        """Whether it can hold for a system of these kinds."""
        return any(
            all(test.names.isdisjoint(kinds) is test.negated for test in tests if test.fact == "system")
            for tests in self.alternatives
        )

    def tests(self, fact: str) -> list[Test]:
        return [test for tests in self.alternatives for test in tests if test.fact == fact]


ALWAYS = Condition(((),))
