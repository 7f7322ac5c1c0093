"""The necessary bandwidth and the boundary between the two domains."""

from typing import Any, NamedTuple

from jpspur.quantities import format_frequency, format_number
from jpspur.query.case import Case
from jpspur.query.conditions import Truth, both, missing, unknown
from jpspur.query.model import BoundaryRule
from jpspur.query.results import Reference, number
from jpspur.query.transmitter import in_fact_order
from jpspur.text import Lang


class Boundary(NamedTuple):
    """The spurious domain starts `offset_hz` from the carrier. That is None where a fact, or a rule, is lacking."""

    centre_hz: float
    necessary_bandwidth_hz: float | None
    offset_hz: float | None = None
    provision: str | None = None
    derivation: str | None = None
    needs: tuple[str, ...] = ()
    reference: Reference | None = None

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        offset = self.offset_hz
        return {
            "offset_hz": number(offset),
            "lower_hz": None if offset is None else number(max(0, self.centre_hz - offset)),
            "upper_hz": None if offset is None else number(self.centre_hz + offset),
            "necessary_bandwidth_hz": number(self.necessary_bandwidth_hz),
            "provision": self.provision,
            "derivation": self.derivation,
            "needs": list(self.needs),
            "reference": self.reference.to_dict(lang) if self.reference else None,
        }


def _matches(rule: BoundaryRule, case: Case) -> Truth:
    width = case.necessary_bandwidth
    if width is None:
        by_width = rule.range or rule.bn or rule.times_bn
        return both(unknown("bandwidth") if by_width else True, rule.condition.truth(case.facts))
    if rule.range and not rule.range.holds(case.transmitter.frequency + width / 2):
        return False
    return (rule.bn is None or rule.bn.holds(width)) and rule.condition.truth(case.facts)


def find_boundary(case: Case) -> Boundary:
    width, stated = case.necessary_bandwidth, case.transmitter.boundary
    found = Boundary(case.transmitter.frequency, width)
    matches = [
        (rule, truth)
        for provision, applies in case.applying.items()
        for rule in provision.boundaries
        if (truth := _matches(rule, case)) and (truth := both(truth, applies))
    ]
    best = max((rule for rule, truth in matches if truth is True), key=lambda rule: rule.rank, default=None)
    open_rules = [
        (rule, truth) for rule, truth in matches if truth is not True and not (best and best.rank > rule.rank)
    ]
    needs = {fact for _, truth in open_rules for fact in missing(truth)}
    if not stated and any(rule.reference for rule, _ in open_rules):
        needs.add("boundary")
    if needs or best is None:
        return found._replace(needs=in_fact_order(needs))
    if best.reference:
        needs = set() if stated else {"boundary"} if width else {"boundary", "bandwidth"}
        return found._replace(
            offset_hz=stated,
            provision=best.citation,
            derivation=format_frequency(stated) if stated else None,
            needs=in_fact_order(needs),
            reference=best.reference,
        )
    offset, parts = best.offset_hz or 0.0, [format_frequency(best.offset_hz)] if best.offset_hz else []
    if best.times_bn and width:
        offset += best.times_bn * width
        parts.insert(0, f"{format_number(best.times_bn, 3)} × {format_frequency(width)}")
    derivation = " + ".join(parts) + (f" = {format_frequency(offset)}" if best.times_bn else "")
    return found._replace(offset_hz=offset, provision=best.citation, derivation=derivation)
