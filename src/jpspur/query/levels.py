"""A rule's expression as a number for one transmitter at one frequency, with the working shown."""

from jpspur.quantities import format_frequency, format_number, format_power, rounded, watts_to_dbm
from jpspur.query.case import Case
from jpspur.query.messages import LABELS, message
from jpspur.query.model import Expression, Term
from jpspur.query.placement import Placed
from jpspur.query.results import Limit
from jpspur.text import Text

# Far finer than any instrument, and coarse enough to drop the noise of logarithms.
DECIMALS = 9


def _dbm(case: Case, reference: str) -> float | None:
    watts = case.powers[reference]
    return None if watts is None else watts_to_dbm(watts)


def _line(case: Case, placed: Placed, term: Term, hertz: float) -> tuple[float, float, Text]:
    """The term's level, its slope over frequency, and its working."""
    level, slope, working = term.offset_db, term.slope_db_per_hz or 0.0, term.text
    if term.reference != "absolute":
        watts, label = case.powers[term.reference] or 0.0, LABELS[term.reference]
        level += watts_to_dbm(watts)
        power = format_power(watts)
        working = Text(working.ja.replace(label.ja, power), working.en.replace(label.en, power))
    if term.excess_over_dbm is not None:
        excess = (_dbm(case, "eirp") or 0.0) - term.excess_over_dbm
        level += excess * (term.excess_db or 0.0)
        slope += excess * (term.excess_slope_db_per_hz or 0.0)
        working = message("with_excess", formula=working, excess=format_number(excess, 2))
    if term.slope_over != "offset":
        return level + slope * (hertz - (term.slope_from_hz or 0)), slope, working
    level += slope * (abs(hertz - placed.centre) - placed.shift - (term.slope_from_hz or 0))
    origin = {"centre": format_frequency(placed.centre), "shift": format_frequency(placed.shift)}
    working = message("from_edge" if placed.shift else "from_origin", formula=working, **origin)
    return level, slope if hertz > placed.centre else -slope, working


def limit_of(
    case: Case, placed: Placed, expression: Expression, hertz: float, bandwidth: float | None, basis: str
) -> Limit:
    rule = placed.rule
    lines = [_line(case, placed, term, hertz) for term in expression.terms]
    level, slope, working = (max if expression.joiner == "either" else min)(lines)
    if len(lines) > 1:
        working = message(expression.joiner, first=lines[0][2], second=lines[1][2])
    named = (term.reference for term in expression.terms if term.reference != "absolute")
    as_peak = rule.modulated and case.role("peak_quantity") is True
    quantity = rule.quantity or ("peak" if as_peak else "mean")
    reference = next(named, "eirp" if rule.measured_at == "eirp" else "peak" if as_peak else "mean")
    return Limit(
        provision=rule.citation,
        dbm=rounded(level, DECIMALS),
        at_hz=hertz,
        slope_db_per_hz=slope,
        bandwidth_hz=bandwidth,
        bandwidth_basis=basis,
        quantity=quantity,
        measured_at=rule.measured_at,
        modulated=rule.modulated,
        dbc_reference=reference,
        reference_dbm=_dbm(case, reference),
        expression=expression.text,
        working=working,
        # Where a row binds only under a condition, its remark says why it does not.
        remark=None if placed.binds and rule.binds.alternatives[0] else rule.remark,
        rule_id=rule.id,
    )
