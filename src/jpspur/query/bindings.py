"""The mask turned round: each rule once, with the frequencies at which it holds."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from jpspur.intervals import Interval
from jpspur.quantities import rounded
from jpspur.query.display import outcome_text, span_text
from jpspur.query.messages import LABELS, MESSAGES, message
from jpspur.query.model import Rule
from jpspur.query.results import Domain, Limit, Status, Stretch, span_to_dict
from jpspur.text import COMMA, Lang, Text

_MOST_SPANS_SHOWN = 4


class Binding(NamedTuple):
    """`limit` has the lowest level that the rule reaches. Where the boundary is unknown, `spans` ignore it."""

    limit: Limit
    highest_dbm: float
    # The levels at the two ends of the last span.
    ends_dbm: tuple[float, float]
    domain: Domain | None
    spans: tuple[Interval, ...]
    where: Text

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            **self.limit.to_dict(lang),
            "highest_dbm": rounded(self.highest_dbm, 6),
            "domain": self.domain,
            "where": self.where.get(lang),
            "ranges": [span_to_dict(span) for span in self.spans],
        }


class Gap(NamedTuple):
    """Frequencies that have no number, or a figure beside it, for one reason."""

    status: Status
    text: Text
    spans: tuple[Interval, ...]
    where: Text


def joined(spans: Iterable[Interval]) -> tuple[Interval, ...]:
    """The same frequencies in the fewest intervals."""
    runs: list[Interval] = []
    for span in sorted(spans, key=lambda span: (span.low, not span.low_closed)):
        last = runs[-1] if runs else None
        if last and (span.low < last.high or (span.low == last.high and (span.low_closed or last.high_closed))):
            high, high_closed = max((last.high, last.high_closed), (span.high, span.high_closed))
            runs[-1] = last._replace(high=high, high_closed=high_closed)
        else:
            runs.append(span)
    return tuple(runs)


def spans_text(spans: tuple[Interval, ...]) -> Text:
    shown = MESSAGES["and"].join(map(span_text, spans[:_MOST_SPANS_SHOWN]))
    more = len(spans) - _MOST_SPANS_SHOWN
    return message("more_ranges", shown=shown, count=more) if more > 0 else shown


def _where(rule: Rule, spans: tuple[Interval, ...]) -> Text:
    parts = [LABELS[rule.domain]] if rule.domain else []
    if rule.harmonics:
        parts.append(LABELS["harmonics"])
    elif rule.offset and not (rule.origin or rule.relative):
        parts += [span_text(rule.band)] if rule.band else []
        parts.append(message("at_offset", span=span_text(rule.offset)))
    elif rule.band or rule.offset or rule.relative or not parts:
        parts.append(spans_text(spans))
    return COMMA.join(parts)


def bindings(stretches: Iterable[Stretch], rules: list[Rule], *, guidance: bool) -> tuple[Binding, ...]:
    """In the order of `rules`."""
    found = defaultdict(list)
    for stretch in stretches:
        for limit in stretch.guidance if guidance else stretch.limits:
            found[limit.rule_id].append((limit, stretch))
    result = []
    for rule in rules:
        uses = found.get(rule.id, [])
        # A row that only touches the edge of the necessary bandwidth is not worth a line.
        if not all(stretch.status == "in_band" and stretch.span.low == stretch.span.high for _, stretch in uses):
            levels = [level for limit, stretch in uses for level in (limit.dbm, stretch.stop_dbm(limit))]
            limit = uses[0][0]._replace(dbm=min(levels), slope_db_per_hz=0.0)
            if len({use.bandwidth_hz for use, _ in uses}) > 1:
                limit = limit._replace(bandwidth_hz=None, bandwidth_basis="reference")
            spans = joined(stretch.span for _, stretch in uses)
            start = next(use.dbm for use, stretch in uses if stretch.span.low >= spans[-1].low)
            result.append(Binding(limit, max(levels), (start, levels[-1]), rule.domain, spans, _where(rule, spans)))
    return tuple(result)


def gaps(mask: Iterable[Stretch]) -> tuple[Gap, ...]:
    found: dict[tuple[Status, Text], list[Interval]] = defaultdict(list)
    for stretch in mask:
        if stretch.references or not stretch.limits:
            found["delegated" if stretch.references else stretch.status, outcome_text(stretch)].append(stretch.span)
    return tuple(Gap(status, text, joined(spans), spans_text(joined(spans))) for (status, text), spans in found.items())
