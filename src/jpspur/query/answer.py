"""The answer for one transmitter. Each part is worked out when it is first read."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from jpspur.quantities import Quantity, parse_frequency
from jpspur.query import caveats
from jpspur.query.bindings import Binding, Gap, bindings, gaps
from jpspur.query.boundary import Boundary
from jpspur.query.case import Case
from jpspur.query.catalogue import catalogue
from jpspur.query.reasons import Reason, find_reasons
from jpspur.query.results import DOMAINS, Domain, Point, Stretch
from jpspur.query.rulebook import rulebook
from jpspur.query.spectrum import Spectrum
from jpspur.query.transmitter import Transmitter, in_fact_order
from jpspur.text import Lang, Text


class Answer:
    def __init__(self, transmitter: Transmitter) -> None:
        known = catalogue()
        self.transmitter = known.checked(transmitter)
        self.edition = known.edition(self.transmitter.edition)
        self._system = known.systems[self.transmitter.system]
        self._case = Case(rulebook(self.edition), self.transmitter, self._system.kinds)
        self._spectrum = Spectrum(self._case)

    def at(self, frequency: Quantity) -> Point:
        return self._spectrum.at(parse_frequency(frequency, "at"))

    @property
    def system_name(self) -> Text:
        return self._system.name

    @property
    def edition_notice(self) -> Text:
        return catalogue().edition_notice(self.edition)

    @property
    def necessary_bandwidth(self) -> float | None:
        return self._case.necessary_bandwidth

    @property
    def boundary(self) -> Boundary:
        return self._spectrum.boundary

    @property
    def uses_domains(self) -> bool:
        """Whether the boundary matters; it does not to rows that name their own frequencies and bandwidths."""
        rules = (placed.rule for placed in self._spectrum.placed)
        return any(rule.domain or (rule.expression and rule.bandwidth_basis == "by_domain") for rule in rules)

    @cached_property
    def mask(self) -> tuple[Stretch, ...]:
        """From 0 Hz upwards, with no gap and no overlap."""
        return self._spectrum.mask()

    def mask_within(self, domain: Domain) -> tuple[Stretch, ...]:
        """The mask, were every frequency that the facts cannot place known to lie in this domain."""
        return self._spectrum.mask(domain)

    @cached_property
    def _stretches_of_both_domains(self) -> tuple[Stretch, ...]:
        if not self.needs:
            return self.mask
        return tuple(stretch for domain in DOMAINS for stretch in self.mask_within(domain))

    @cached_property
    def limits(self) -> tuple[Binding, ...]:
        """Every limit that binds somewhere, also when no bandwidth says where."""
        return bindings(self._stretches_of_both_domains, [p.rule for p in self._spectrum.placed], guidance=False)

    @cached_property
    def guidance(self) -> tuple[Binding, ...]:
        return bindings(self._stretches_of_both_domains, [p.rule for p in self._spectrum.placed], guidance=True)

    @cached_property
    def gaps(self) -> tuple[Gap, ...]:
        """Where the table gives no number, and why."""
        return gaps(self.mask)

    @cached_property
    def needs(self) -> tuple[str, ...]:
        return in_fact_order({fact for stretch in self.mask for fact in stretch.needs})

    @cached_property
    def reasons(self) -> tuple[Reason, ...]:
        return find_reasons(self._case)

    @cached_property
    def assumptions(self) -> tuple[Text, ...]:
        return tuple(caveats.assumptions(self._spectrum))

    @cached_property
    def warnings(self) -> tuple[Text, ...]:
        return tuple(caveats.warnings(self._spectrum, self._system))

    @cached_property
    def notes(self) -> tuple[Text, ...]:
        return tuple(caveats.notes(self._case, "note"))

    def to_dict(self, lang: Lang = "en", *, at: Iterable[Quantity] = ()) -> dict[str, Any]:
        """The JSON of `jpspur limit`, with a point for each frequency in `at`."""
        points = [self.at(frequency) for frequency in ([at] if isinstance(at, str) else at)]
        return {
            "edition": self.edition,
            "text_seen": catalogue().editions[self.edition],
            "notice": self.edition_notice.get(lang),
            "transmitter": self.transmitter.to_dict(),
            "boundary": self.boundary.to_dict(lang),
            "limits": [binding.to_dict(lang) for binding in self.limits],
            "guidance": [binding.to_dict(lang) for binding in self.guidance],
            "mask": [stretch.to_dict(lang) for stretch in self.mask],
            "reasons": [reason.to_dict(lang) for reason in self.reasons],
            "assumptions": [text.get(lang) for text in self.assumptions],
            "needs": list(self.needs),
            "warnings": [text.get(lang) for text in self.warnings],
            "notes": [text.get(lang) for text in self.notes],
            "points": [point.to_dict(lang) for point in points],
        }


def resolve(transmitter: Transmitter) -> Answer:
    """Raises InputError for a system, edition, flag or class of emission that the database lacks."""
    return Answer(transmitter)
