"""What an answer takes for granted, warns of, and notes."""

from collections.abc import Iterator
from itertools import combinations

from jpspur.quantities import format_frequency, format_power
from jpspur.query.case import Case
from jpspur.query.catalogue import System, catalogue
from jpspur.query.conditions import FLAG, missing
from jpspur.query.messages import LABELS, MESSAGES, message
from jpspur.query.placement import Placed
from jpspur.query.rulebook import rulebook
from jpspur.query.spectrum import Spectrum
from jpspur.text import COMMA, Text


def _undecided_by_silence(case: Case) -> set[str]:
    """The facts that could change the answer, were what was left unstated not taken as absent."""
    doubtful = Spectrum(Case(case.book, case.transmitter, case.kinds, unstated_unknown=True))
    facts = {fact for placed in doubtful.placed for fact in missing(placed.truth)}
    for provision, truth in doubtful.case.applying.items():
        facts.update(
            fact for rule in provision.boundaries for fact in missing(rule.condition.truth(doubtful.case.facts))
        )
        rules = (placed.rule for placed in doubtful.placed)
        if provision.role == "peak_quantity" and any(r.expression and r.modulated and not r.quantity for r in rules):
            facts |= missing(truth)
    return facts


def assumptions(spectrum: Spectrum) -> Iterator[Text]:
    case, given = spectrum.case, spectrum.case.transmitter
    rules = [placed.rule for placed in spectrum.placed]
    used = {term.reference for rule in rules if rule.expression for term in rule.expression.terms}
    used |= {rule.tier_by for rule in rules if rule.tier_by}
    for reference, stated in (("carrier", given.carrier_power), ("peak", given.peak_power)):
        if reference in used and given.power and not stated:
            label = Text(LABELS[reference].ja, LABELS[reference].en.capitalize())
            yield message("assumed_power", fact=label, power=format_power(given.power), name=f"{reference}_power")
    if given.channels is None and any(origin.per_channel_hz for rule in rules for origin in rule.origin):
        yield MESSAGES["assumed_channels"]
    if case.necessary_bandwidth is None:
        if spectrum.boundary.offset_hz or any(rule.domain is None for rule in rules):
            yield MESSAGES["assumed_outside"]
        if any(rule.harmonics for rule in rules):
            yield MESSAGES["assumed_narrow_harmonics"]
    undecided = _undecided_by_silence(case)
    if "emission" in undecided:
        yield MESSAGES["assumed_emission"]
    if "paired_frequency" in undecided:
        yield MESSAGES["assumed_one_segment"]
    for flag, label in catalogue().flags.items():
        if FLAG + flag in undecided:
            yield message("assumed_flag", flag=flag, label=label)


def notes(case: Case, shown: str) -> Iterator[Text]:
    for provision in case.applying:
        for note in provision.notes:
            if note.shown == shown and not case.is_displaced(provision) and note.condition.truth(case.facts):
                yield message("note", provision=provision.citation, text=note.text)


def _is_general(case: Case) -> bool:
    return any(p.role == "general" and not any(cut.truth for cut in case.cuts.get(p, ())) for p in case.applying)


def _edition_warnings(case: Case, system: System) -> Iterator[Text]:
    edition, given = case.book.edition, case.transmitter
    if edition not in system.editions:
        yield message("not_in_edition", edition=edition, system=system.name, others=COMMA.join(system.editions))
    elif system.own_bands and _is_general(case):
        yield message("outside_bands", edition=edition, system=system.name, frequency=format_frequency(given.frequency))
        if others := [e for e in system.editions if not _is_general(Case(rulebook(e), given, case.kinds))]:
            yield message("band_in_other_edition", others=COMMA.join(others))


def _overlap(first: Placed, second: Placed) -> bool:
    domains = {first.rule.domain, second.rule.domain} - {None}
    return len(domains) < 2 and any(this.meet(that) for this in first.spans for that in second.spans)


def warnings(spectrum: Spectrum, system: System) -> Iterator[Text]:
    case, given = spectrum.case, spectrum.case.transmitter
    yield from _edition_warnings(case, system)
    yield from notes(case, "warning")
    speaking = {placed.provision.clause for placed in spectrum.placed}
    governing = spectrum.governing()
    for provision in case.applying:
        if provision.citation in governing and provision.clause not in speaking:
            yield message("no_value", provision=provision.citation)
    certain = [placed for placed in spectrum.placed if placed.truth is True and placed.binds]
    if len(speaking) > 1:
        pairs = combinations([placed for placed in certain if not placed.cuts], 2)
        clashes = [pair for pair in pairs if pair[0].provision.clause != pair[1].provision.clause and _overlap(*pair)]
        if cited := dict.fromkeys(placed.provision.citation for pair in clashes for placed in pair):
            yield message("several_clauses", provisions=COMMA.join(cited))
    if given.power and given.peak_power:
        tiered = (p for p in certain if p.rule.tier_by == "peak" and p.rule.tier and not p.rule.tier.holds(given.power))
        if placed := next(tiered, None):
            powers = {"peak": format_power(given.peak_power), "mean": format_power(given.power)}
            yield message("tiers_differ", provision=placed.rule.citation, **powers)
    boundary = spectrum.boundary
    if boundary.offset_hz is None and not boundary.needs:
        yield MESSAGES["no_boundary"]
    unused = {
        "boundary": given.boundary and not boundary.reference and not boundary.needs,
        "paired_frequency": given.paired_frequency and len(case.centres) == 1,
        "carriers": (given.carriers or 1) > 1 and not case.amplified,
        "carrier_spacing": given.carrier_spacing and not case.amplified,
    }
    yield from (message("unused_fact", name=name) for name, is_unused in unused.items() if is_unused)
