"""A cell's value as straight lines in decibels, kept beside the law's own figure and unit."""

import math
import re
from collections.abc import Callable
from typing import Any

from jpspur.quantities import DECIBEL_UNITS, watts_to_dbm
from jpspur.query.messages import LABELS, message
from jpspur.text import Text
from jpspur_compiler import notation
from jpspur_compiler.notation import positive, printed, ratio
from jpspur_compiler.source import DataError
from jpspur_compiler.tables import Tables, bilingual, digest

Term = dict[str, Any]
_RELATIVE = re.compile(r"(mean|carrier|peak|eirp)-(.*)")


def _term(reference: str, offset_db: float, figure: float, unit: str, text: Text | str, **slope: Any) -> Term:
    words = text if isinstance(text, Text) else Text(text, text)
    offset_db = round(offset_db, 10) + 0.0
    return {"reference": reference, "offset_db": offset_db, "figure": figure, "unit": unit, "text": words, **slope}


def _plain(value: str) -> Term:
    """`50uW`, `-36dBm` or `mean-40dB`."""
    if match := _RELATIVE.fullmatch(value):
        digits, unit = notation.figure(match[2], ("dB",), value)
        if digits.startswith("-"):
            raise DataError(value, f"wrong unit or figure in '{value}'; it has two minus signs")
        text = Text("{power} − {digits} dB", "{power} − {digits} dB").format(power=LABELS[match[1]], digits=digits)
        return _term(match[1], -float(digits), float(digits), unit, text)
    digits, unit = notation.figure(value, notation.POWERS)
    watts = notation.watts(value)
    shift = DECIBEL_UNITS.get(unit.lower())
    dbm = watts_to_dbm(watts) if shift is None else float(digits) + shift
    return _term("absolute", dbm, float(digits), unit.replace("u", "μ"), printed(value))


def _absolute(value: str) -> Term:
    notation.figure(value, notation.POWERS)
    return _plain(value)


def _scaled(value: dict[str, Any]) -> Term:
    """A level in proportion to the mean power, or divided by a number."""
    term = _absolute(value["level"])
    if "per" in value:
        text = f"{printed(value['level'])} × {{power}} / {printed(value['per'])}"
        offset = term["offset_db"] - watts_to_dbm(notation.watts(value["per"]))
        return _term("mean", offset, term["figure"], term["unit"], Text(text, text).format(power=LABELS["mean"]))
    offset = term["offset_db"] - 10 * math.log10(positive(value["divided_by"]))
    return _term("absolute", offset, term["figure"], term["unit"], f"{term['text'].en} / {value['divided_by']}")


def _signed(number: str, factor: str) -> str:
    """` + 5/4 × x`, ` − x`."""
    size = number.lstrip("-")
    return f" {'−' if number.startswith('-') else '+'} {'' if size == '1' else f'{size} × '}{factor}"


def _with_unit(formula: str, variable: str, unit: str) -> Text:
    return Text(f"{formula}（{variable} は {unit}）", f"{formula} ({variable} in {unit})")


def _line(value: dict[str, Any]) -> Term:
    """A level in decibels that slopes over frequency or offset, and may move with ΔW."""
    digits, unit = notation.figure(value["line"], ("dBm", "dBW"))
    formula, excess = digits, value.get("excess", {})
    columns: dict[str, Any] = {}
    if excess:
        columns = {"excess_over_dbm": _absolute(excess["over"])["offset_db"], "excess_db": 0.0}
    if "level" in excess:
        columns["excess_db"] = float(ratio(excess["level"]))
        formula += _signed(excess["level"], "ΔW")
    offset = _plain(value["line"])["offset_db"]
    if "slope" not in value:
        if "slope" in excess:
            raise DataError(excess, "the slope of 'excess' needs a slope to add to")
        return _term("absolute", offset, float(digits), unit, f"{formula} {unit}", **columns)
    start, per = notation.figure(value["from"], tuple(notation.HERTZ))
    if per != value["per"]:
        raise DataError(value["from"], f"wrong unit: 'from' must be in {value['per']}, as 'per' is")
    over = value.get("over", "frequency")
    variable = "f" if over == "frequency" else "Δf"
    distance = f"({variable} − {start})" if float(start) else variable
    if "slope" in excess:
        columns["excess_slope_db_per_hz"] = float(ratio(excess["slope"]) / notation.HERTZ[per])
        formula += f" + ({value['slope']}{_signed(excess['slope'], 'ΔW')}) × {distance}"
    else:
        formula += _signed(value["slope"], distance)
    columns |= {
        "slope_db_per_hz": float(ratio(value["slope"]) / notation.HERTZ[per]),
        "slope_over": over,
        "slope_from_hz": notation.hertz(value["from"]),
    }
    return _term("absolute", offset, float(digits), unit, _with_unit(f"{formula} {unit}", variable, per), **columns)


def _power_of_ten(value: dict[str, Any]) -> Term:
    """Milliwatts as a power of ten, whose exponent slopes over the offset in megahertz."""
    start, per = notation.figure(value["from"], ("MHz",))
    factors = [*value.get("logs", []), value.get("times", "1")]
    decades = float(ratio(value["decades"])) + sum(math.log10(positive(factor)) for factor in factors)
    exponent = f"{value['decades']}{_signed(value['slope'], f'(Δf − {start})')}"
    exponent += "".join(f" + log({factor})" for factor in value.get("logs", []))
    exponent = re.sub("^0 − ", "−", exponent)
    formula = f"{value['times'] + ' × ' if 'times' in value else ''}10^({exponent}) mW"
    return _term(
        "absolute",
        10 * decades,
        float(f"{10**decades:.10g}"),
        "mW",
        _with_unit(formula, "Δf", per),
        slope_db_per_hz=float(10 * ratio(value["slope"]) / notation.HERTZ[per]),
        slope_over="offset",
        slope_from_hz=notation.hertz(value["from"]),
    )


# The keys that each form must have, and those that it may have.
_FORMS: tuple[tuple[set[str], set[str], Callable[[Any], Term]], ...] = (
    ({"level", "per"}, set(), _scaled),
    ({"level", "divided_by"}, set(), _scaled),
    ({"line", "excess"}, set(), _line),
    ({"line", "slope", "per", "from"}, {"over", "excess"}, _line),
    ({"decades", "slope", "from"}, {"logs", "times"}, _power_of_ten),
)


def _terms(value: Any) -> tuple[str, list[Term]]:
    if isinstance(value, str):
        return "single", [_plain(value)]
    for joiner in ("both", "either"):
        if set(value) == {joiner}:
            return joiner, [_plain(item) for item in value[joiner]]
    for required, optional, read in _FORMS:
        if required <= set(value) <= required | optional:
            return "single", [read(value)]
    raise DataError(value, f"the keys {', '.join(value)} make no limit")


def add(tables: Tables, value: Any) -> str:
    """The id of the expression, which is added if it is new."""
    joiner, terms = _terms(value)
    texts = [term.pop("text") for term in terms]
    identifier = digest(joiner, [text.en for text in texts], terms[0].get("excess_over_dbm"))
    if identifier not in tables.rows["limit_expressions"]:
        whole = texts[0] if joiner == "single" else message(joiner, first=texts[0], second=texts[1])
        fixed = all(
            term["reference"] == "absolute" and not {"slope_over", "excess_over_dbm"} & set(term) for term in terms
        )
        level = (max if joiner == "either" else min)(term["offset_db"] for term in terms) if fixed else None
        tables.add(
            "limit_expressions", value, id=identifier, joiner=joiner, absolute_dbm=level, **bilingual("text", whole)
        )
        for position, (term, text) in enumerate(zip(terms, texts, strict=True), 1):
            words = bilingual("text", text)
            tables.add("limit_terms", value, expression_id=identifier, position=position, **term, **words)
    return identifier
