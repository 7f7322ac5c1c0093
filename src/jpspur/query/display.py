"""Parts of an answer in words, for the terminal, the site and reports."""

from math import inf

from jpspur.intervals import Interval
from jpspur.quantities import format_dbm, format_frequency, format_number
from jpspur.query.messages import LABELS, MESSAGES, message
from jpspur.query.results import Limit, Point, Stretch
from jpspur.text import COMMA, Text


def interval_text(low: str, high: str, low_closed: bool, high_closed: bool) -> Text:
    """An interval from its written edges; an empty edge is unbounded."""
    if low == high:
        return Text(low, low) if low else MESSAGES["everywhere"]
    start = ("from" if low_closed else "over") if low else ""
    stop = ("to" if high_closed else "under") if high else ""
    return message("_".join(filter(None, ("span", start, stop))), low=low, high=high)


def span_text(span: Interval) -> Text:
    low = format_frequency(span.low) if span.low > 0 else ""
    high = format_frequency(span.high) if span.high < inf else ""
    return interval_text(low, high, span.low_closed, span.high_closed)


def bandwidth_text(limit: Limit) -> Text:
    if limit.bandwidth_hz is None:
        return LABELS[limit.bandwidth_basis]
    width = format_frequency(limit.bandwidth_hz)
    return Text(width, width)


def measured_text(limit: Limit) -> Text:
    """Which power, where, and whether modulated."""
    modulation = "modulated" if limit.modulated else "unmodulated"
    return COMMA.join(LABELS[key] for key in (limit.quantity, limit.measured_at, modulation))


def level_text(dbm: float, other_dbm: float | None = None) -> Text:
    """One level, or the two ends of a slope."""
    level = format_dbm(dbm if other_dbm is None else other_dbm)
    if level == format_dbm(dbm):
        return Text(level, level)
    return message("level_range", first=format_number(dbm, 2), last=level)


def limit_text(limit: Limit, *ends_dbm: float) -> Text:
    """A whole limit on one line; `ends_dbm` are the two ends of a slope."""
    how = {"bandwidth": bandwidth_text(limit), "measured": measured_text(limit)}
    return message("limit", level=level_text(*ends_dbm or (limit.dbm,)), provision=limit.provision, **how)


def outcome_text(outcome: Point | Stretch) -> Text:
    """Why there is no number, or what stands beside it."""
    if outcome.needs:
        return message("needs_facts", facts=COMMA.join(outcome.needs))
    if outcome.references:
        return message("left_to", names=COMMA.join(reference.name for reference in outcome.references))
    return LABELS[outcome.status]
