"""What holds at each frequency. Points and the mask come from the same spans, so they cannot disagree."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf

from jpspur.intervals import Interval, closed
from jpspur.quantities import rounded
from jpspur.query.boundary import find_boundary
from jpspur.query.case import Case
from jpspur.query.conditions import Truth, both, missing, negated, unknown
from jpspur.query.levels import DECIMALS, limit_of
from jpspur.query.messages import MESSAGES
from jpspur.query.placement import Placed, around, place_rules
from jpspur.query.results import Domain, Limit, Point, Status, Stretch
from jpspur.query.transmitter import in_fact_order

# Of the reasons for having no number, the first that some rule gives is the status.
_WITHOUT_NUMBER: tuple[Status, ...] = ("exempt", "delegated", "in_band")


def _holds(spans: list[Interval], hertz: float) -> bool:
    return any(span.holds(hertz) for span in spans)


class Spectrum:
    def __init__(self, case: Case) -> None:
        self.case = case
        self.boundary = find_boundary(case)
        self.placed = place_rules(case)
        half, offset = (case.necessary_bandwidth or 0) / 2, self.boundary.offset_hz
        self._occupied = [closed(centre - half, centre + half) for centre in case.centres]
        self._near = [Interval(centre - offset, centre + offset) for centre in case.centres] if offset else []

    def _domain(self, hertz: float) -> tuple[Domain | None, Truth]:
        """The domain, or else what is lacking to tell it."""
        if not self._near:
            return None, frozenset(self.boundary.needs) or False
        if not _holds(self._near, hertz):
            return "spurious", True
        return ("out_of_band", True) if self.case.necessary_bandwidth else (None, unknown("bandwidth"))

    def _matches(self, hertz: float, domain: Domain | None, doubt: Truth) -> Iterator[tuple[Placed, Truth]]:
        def in_domain(wanted: Domain | None) -> Truth:
            return wanted is None or (wanted == domain if domain else doubt)

        for placed in self.placed:
            if not _holds(placed.spans, hertz):
                continue
            truth = both(placed.truth, in_domain(placed.rule.domain))
            for _, link, holds in placed.cuts:
                if link.offset is None or _holds(around(self.case.transmitter.frequency, link.offset), hertz):
                    truth = both(truth, negated(both(holds, in_domain(link.domain))))
            if truth:
                yield placed, truth

    def _limits(self, rules: list[Placed], hertz: float, domain: Domain | None) -> tuple[Limit, ...]:
        limits = []
        for placed in rules:
            rule = placed.rule
            if rule.expression is None or placed.lacks:
                continue
            basis, width = rule.bandwidth_basis, rule.bandwidth_hz
            if basis == "by_domain":
                basis = "discrete" if domain == "out_of_band" else "reference"
            if basis != "reference" or (width := self.case.book.reference_bandwidth(hertz)):
                limits.append(limit_of(self.case, placed, rule.expression, hertz, width, basis))
        return tuple(limits)

    def at(self, hertz: float, assumed: Domain | None = None) -> Point:
        """`assumed` stands in for a domain that the facts do not tell, and puts the point outside the channel."""
        if hertz < self.case.book.lowest_hz:
            return Point(hertz, "unspecified", None)
        if _holds(self._occupied, hertz):
            return self._in_band(hertz)
        domain, doubt = self._domain(hertz)
        domain = domain or (assumed if doubt else None)
        matches = list(self._matches(hertz, domain, doubt))
        if assumed:
            matches = [(placed, truth) for placed, truth in matches if truth is True or placed.rule.effect != "in_band"]
        guidance = self._limits([p for p, truth in matches if not p.binds and truth is True], hertz, domain)
        ranks: dict[str, int] = {}
        for placed, truth in matches:
            if placed.binds and truth is True:
                ranks[placed.provision.clause] = max(placed.rule.rank, ranks.get(placed.provision.clause, 0))
        deciding = [(p, truth) for p, truth in matches if p.binds and p.rule.rank >= ranks.get(p.provision.clause, 0)]
        rules = [placed for placed, _ in deciding]
        provisions = tuple(dict.fromkeys(placed.rule.citation for placed in rules))
        if needs := {fact for placed, truth in deciding for fact in missing(truth) | placed.lacks}:
            return Point(hertz, "needs", domain, (), guidance, in_fact_order(needs), (), provisions)
        limits = self._limits(rules, hertz, domain)
        effects = {placed.rule.effect for placed in rules}
        status: Status = "limited" if limits else next((s for s in _WITHOUT_NUMBER if s in effects), "unspecified")
        references = tuple(dict.fromkeys(placed.rule.reference for placed in rules if placed.rule.reference))
        provisions = provisions or self.governing()
        return Point(
            hertz, status, None if status == "in_band" else domain, limits, guidance, (), references, provisions
        )

    def _in_band(self, hertz: float) -> Point:
        """A row that names frequencies away from the carrier is shown, should the bandwidth reach into it."""
        reached = [
            placed
            for placed, truth in self._matches(hertz, None, False)
            if truth is True and placed.binds and placed.rule.band and not placed.rule.harmonics
            if not any(placed.rule.band.holds(centre) for centre in self.case.centres)
        ]
        shown = (limit._replace(remark=MESSAGES["inside_bandwidth"]) for limit in self._limits(reached, hertz, None))
        return Point(hertz, "in_band", None, guidance=tuple(shown))

    def governing(self) -> tuple[str, ...]:
        """The provisions that take the transmitter away from others, or else the general table."""
        certain = [p for p, truth in self.case.applying.items() if truth is True and not self.case.is_displaced(p)]
        special = [p for p in certain if any(link.condition.truth(self.case.facts) for link in p.links)]
        return tuple(p.citation for p in special or [p for p in certain if p.role == "general"])

    def _edges(self) -> list[float]:
        spans = [*self._occupied, *self._near, *(span for span, _ in self.case.book.reference_bandwidths)]
        edges = {0.0, inf}
        for placed in self.placed:
            spans += placed.spans
            edges.add(placed.centre)
            for cut in placed.cuts:
                spans += around(self.case.transmitter.frequency, cut.link.offset) if cut.link.offset else []
        return sorted(edges | {edge for span in spans for edge in span[:2] if edge > 0})

    def mask(self, assumed: Domain | None = None) -> tuple[Stretch, ...]:
        runs: list[tuple[Interval, Point, object]] = []
        for low, high in pairwise(self._edges()):
            for span in (closed(low, low), Interval(low, high)) if low else (Interval(low, high),):
                point = self.at(span.inside(), assumed)
                outcome = _outcome(point)
                if runs and runs[-1][2] == outcome:
                    before, first, _ = runs.pop()
                    runs.append((before._replace(high=span.high, high_closed=span.high_closed), first, outcome))
                else:
                    runs.append((span, point, outcome))
        return tuple(_stretch(span, point) for span, point, _ in runs)


def _outcome(point: Point) -> object:
    """All that must be the same along one stretch."""
    lines = [
        [(limit.rule_id, limit.slope_db_per_hz, limit.bandwidth_hz) for limit in limits]
        for limits in (point.limits, point.guidance)
    ]
    return point.status, point.domain, lines, point.needs, point.references, point.provisions


def _stretch(span: Interval, point: Point) -> Stretch:
    limits, guidance = (
        tuple(limit._replace(dbm=rounded(limit.level(span.low), DECIMALS), at_hz=span.low) for limit in group)
        for group in (point.limits, point.guidance)
    )
    return Stretch(span, point.status, point.domain, limits, guidance, point.needs, point.references, point.provisions)
