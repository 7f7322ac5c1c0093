"""One transmitter against one edition: which provisions apply, and which displace which."""

from collections import defaultdict
from typing import Any, NamedTuple

from jpspur.query.conditions import Truth, both, negated
from jpspur.query.model import Link, Provision
from jpspur.query.rulebook import Rulebook
from jpspur.query.transmitter import Transmitter


class Cut(NamedTuple):
    """A link that bears on a provision, and whether it holds."""

    by: Provision
    link: Link
    truth: Truth

    @property
    def is_whole(self) -> bool:
        return self.truth is True and self.link.domain is None and self.link.offset is None


def _one(value: float | None) -> tuple[float] | None:
    return None if value is None else (value,)


class Case:
    """With `unstated_unknown`, a flag, class or second segment that was not stated is unknown, and not absent."""

    def __init__(
        self, book: Rulebook, transmitter: Transmitter, kinds: frozenset[str], *, unstated_unknown: bool = False
    ) -> None:
        self.book = book
        self.transmitter = given = transmitter
        self.kinds = kinds
        absent = None if unstated_unknown else ()
        paired = _one(given.paired_frequency)
        self.facts: dict[str, Any] = {
            "unstated_unknown": unstated_unknown,
            "system": kinds,
            "frequency": (given.frequency,),
            "paired_frequency": paired or absent,
            "segment": (given.frequency, *(paired or ())),
            "bandwidth": _one(given.bandwidth),
            "necessary_bandwidth": None,
            "unit_channel": _one(given.unit_channel),
            "power": _one(given.power),
            "eirp": _one(given.eirp),
            "emission": (given.emission, given.emission[0]) if given.emission else absent,
            "flag": given.flags,
        }
        self.powers = {
            "mean": given.power,
            "carrier": given.carrier_power or given.power,
            "peak": given.peak_power or given.power,
            "eirp": given.eirp,
        }
        self._truths: dict[Provision, Truth] = {}
        candidates = book.candidates(kinds)
        self.amplified = not given.necessary_bandwidth and bool(given.amplified_bandwidth)
        self.amplified = self.amplified and self.role("common_amplification") is True
        self.necessary_bandwidth = given.necessary_bandwidth or (
            given.amplified_bandwidth if self.amplified else given.bandwidth
        )
        self.facts["necessary_bandwidth"] = _one(self.necessary_bandwidth)
        # The provisions that apply, or may.
        self.applying = {provision: truth for provision in candidates if (truth := self.applies(provision))}
        self.cuts = self._cuts()
        segmented = paired and any(provision.condition.tests("paired_frequency") for provision in self.applying)
        self.centres: tuple[float, ...] = self.facts["segment" if segmented else "frequency"]

    def applies(self, provision: Provision) -> Truth:
        truth = self._truths.get(provision)
        if truth is None:
            truth = self.applies(provision.parent) if provision.parent else True
            if truth:
                truth = both(truth, provision.condition.truth(self.facts))
            for other in provision.yields_to:
                truth = truth and both(truth, negated(self.applies(other)))
            self._truths[provision] = truth
        return truth

    def role(self, role: str) -> Truth:
        """Whether the definition with this role takes in the transmitter."""
        return next((self.applies(p) for p in self.book.candidates(self.kinds) if p.role == role), False)

    def _cuts(self) -> dict[Provision, list[Cut]]:
        cuts = defaultdict(list)
        for provision, truth in self.applying.items():
            for link in provision.links:
                if holds := both(truth, link.condition.truth(self.facts)):
                    for target in link.targets:
                        if target in self.applying:
                            cuts[target].append(Cut(provision, link, holds))
        return cuts

    def is_displaced(self, provision: Provision) -> bool:
        return any(cut.is_whole for cut in self.cuts.get(provision, ()))
