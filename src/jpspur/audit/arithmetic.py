"""Multiplies out the arithmetic of a printed formula."""

import math
import re
from collections import defaultdict

# The coefficient of each product of variables; the constant stands under ().
Polynomial = dict[tuple[str, ...], float]

# Bounded, so that digits without end neither overflow nor take for ever.
NUMBER = r"(?:[0-9]{1,3}(?:,[0-9]{3}){1,3}(?![0-9])|[0-9]{1,12})(?:\.[0-9]{1,12})?"
VARIABLE = "Δf|ΔW|fc|f|P|n"
_WORD = re.compile(rf"{NUMBER}|log|{VARIABLE}|.")
_LARGEST = 1e15


def number(digits: str) -> float:
    return float(digits.replace(",", ""))


def expand(formula: str) -> Polynomial | None:
    """None where it is not arithmetic. A factor without a sign multiplies: 34/5(f-1) is (34/5) × (f-1)."""
    parser = _Parser(formula)
    try:
        terms = parser.sum()
    except (ValueError, ZeroDivisionError):
        return None
    return terms if parser.at_end and all(abs(value) <= _LARGEST for value in terms.values()) else None


def _product(left: Polynomial, right: Polynomial) -> Polynomial:
    terms: Polynomial = defaultdict(float)
    for these, first in left.items():
        for those, second in right.items():
            terms[tuple(sorted(these + those))] += first * second
    return dict(terms)


def _constant(terms: Polynomial) -> float:
    if set(terms) != {()}:
        raise ValueError("a variable where only a number can stand")
    return terms[()]


class _Parser:
    def __init__(self, formula: str) -> None:
        self._words = ["", *reversed(_WORD.findall(formula))]

    @property
    def at_end(self) -> bool:
        return self._words == [""]

    def _take(self, *words: str) -> str | None:
        return self._words.pop() if self._words[-1] in words else None

    def sum(self) -> Polynomial:
        total: Polynomial = {}
        sign: str | None = self._take("+", "-") or "+"
        while sign:
            for variables, value in self._term().items():
                total[variables] = total.get(variables, 0) + (value if sign == "+" else -value)
            sign = self._take("+", "-")
        return total

    def _term(self) -> Polynomial:
        value = self._factor()
        while True:
            if self._take("/"):
                value = _product(value, {(): 1 / _constant(self._factor())})
            elif self._take("×") or re.fullmatch(rf"\(|log|{VARIABLE}", self._words[-1]):
                value = _product(value, self._factor())
            else:
                return value

    def _factor(self) -> Polynomial:
        if self._take("("):
            inner = self.sum()
            if not self._take(")"):
                raise ValueError("an open bracket")
            return inner
        if self._take("log"):
            return {(): math.log10(_constant(self._factor()))}
        if re.fullmatch(VARIABLE, self._words[-1]):
            return {(self._words.pop(),): 1.0}
        if re.fullmatch(NUMBER, self._words[-1]):
            return {(): number(self._words.pop())}
        raise ValueError("a missing factor")
