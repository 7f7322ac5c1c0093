"""Parts of an answer in words, for the terminal, the site and reports."""

from math import inf

from jpspur.intervals import Interval
from jpspur.quantities import format_frequency
from jpspur.query.messages import LABELS, MESSAGES, message
from jpspur.query.results import Limit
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
