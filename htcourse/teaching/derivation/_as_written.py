"""LaTeX of an unevaluated formula in the order that its author wrote it, with symbols or with their numbers."""

import math
import re
from collections.abc import Callable
from enum import IntEnum
from fractions import Fraction

import sympy

from htcourse.teaching.derivation._quantity import Quantity, grouped, name_latex, rounded

_OPERATORS = {"log": "ln", "acos": "arccos", "asin": "arcsin", "atan": "arctan", "acosh": "arcosh", "atanh": "artanh"}
_OPERATORS |= {"erfinv": "erf^{-1}", "erfcinv": "erfc^{-1}", "Max": "max", "Min": "min"}


class _Binds(IntEnum):
    """How tightly a piece holds together."""

    SUM = 0  # or anything with a minus sign in front
    PRODUCT = 1
    ATOM = 2


_Piece = tuple[str, _Binds]


def as_written(formula: sympy.Expr, digits: Callable[[Quantity], str] | None = None) -> str:
    """`digits` gives the number to put in for a quantity; where it gives none, the symbol stays."""
    return _Printer(digits).piece(formula)[0]


def number_latex(number: str) -> str:
    digits, _, exponent = grouped(number, r"\,").partition("e")
    return rf"{digits}\times10^{{{int(exponent)}}}" if exponent else digits


class _Printer:
    def __init__(self, digits: Callable[[Quantity], str] | None) -> None:
        self.digits = digits

    def piece(self, formula: sympy.Expr) -> _Piece:
        if isinstance(formula, Quantity):
            if self.digits and (number := self.digits(formula)):
                return (rf"{number}^\circ", _Binds.PRODUCT) if formula.unit == "°" else _number(number)
            name = name_latex(formula.name)
            return name, _Binds.PRODUCT if re.search(r"[\^']|\\,", name) else _Binds.ATOM
        if formula.is_Number:
            fraction = _as_fraction(float(formula))
            if fraction and len(rounded(float(formula), 10)) > 8:
                return self.product([sympy.Integer(fraction.numerator), _over(fraction.denominator)])
            return _number(rounded(float(formula), 10))
        if formula.is_Atom:
            return sympy.latex(formula), _Binds.ATOM
        if formula.is_Add:
            first, *others = formula.args
            return self.piece(first)[0] + "".join(map(self.added, others)), _Binds.SUM
        if formula.is_Mul or _is_divisor(formula):
            return self.product(_factors(formula))
        return self.power(*formula.args) if formula.is_Pow else self.function(formula)

    def at_least(self, binds: _Binds, formula: sympy.Expr) -> str:
        latex, own = self.piece(formula)
        return latex if own >= binds else rf"\left({latex}\right)"

    def added(self, term: sympy.Expr) -> str:
        first = _factors(term)[0]
        if first.is_Number and first.is_negative:
            return f" - {self.piece(term)[0].removeprefix('-')}"
        return f" + {self.at_least(_Binds.PRODUCT, term)}"

    def product(self, factors: list[sympy.Expr]) -> _Piece:
        sign = "-" if factors[0].is_Number and factors[0].is_negative else ""
        if sign:
            factors = factors[1:] if factors[0] == -1 and len(factors) > 1 else [abs(factors[0]), *factors[1:]]
        latex = ""
        for place, factor in enumerate(factors):
            if _is_divisor(factor):
                above = self.piece(factors[0])[0] if place == 1 and not _is_divisor(factors[0]) else latex or "1"
                latex = rf"\dfrac{{{above}}}{{{self.piece(factor.base)[0]}}}"
            else:
                text = self.at_least(_Binds.PRODUCT, factor)
                times = r" \times " if (self.digits and factor is not sympy.pi) or text[0].isdigit() else r"\,"
                latex += times + text if latex else text
        return sign + latex, _Binds.SUM if sign else _Binds.PRODUCT

    def power(self, base: sympy.Expr, exponent: sympy.Expr) -> _Piece:
        if exponent is sympy.S.Half:
            return rf"\sqrt{{{self.piece(base)[0]}}}", _Binds.PRODUCT
        raised = self.piece(exponent)[0]
        if exponent.is_Number and (fraction := _as_fraction(float(exponent))) and fraction.denominator % 5:
            raised = str(fraction)
        return f"{self.at_least(_Binds.ATOM, base)}^{{{raised}}}", _Binds.PRODUCT

    def function(self, call: sympy.Expr) -> _Piece:
        name, arguments = type(call).__name__, [self.piece(argument)[0] for argument in call.args]
        if name == "Abs":
            return rf"\left|{arguments[0]}\right|", _Binds.ATOM
        if name == "exp" and not re.search(r"frac|\^", arguments[0]):
            return f"e^{{{arguments[0]}}}", _Binds.PRODUCT
        head = f"J_{{{arguments.pop(0)}}}" if name == "besselj" else rf"\mathrm{{{_OPERATORS.get(name, name)}}}"
        return rf"{head}\!\left({', '.join(arguments)}\right)", _Binds.PRODUCT


def _number(number: str) -> _Piece:
    return number_latex(number), _Binds.SUM if number[0] == "-" else _Binds.PRODUCT if "e" in number else _Binds.ATOM


def _as_fraction(number: float) -> Fraction | None:
    """The 1/3 that Python made 0.333… of."""
    fraction = Fraction(number).limit_denominator(32)
    return fraction if fraction.denominator > 1 and math.isclose(fraction, number, rel_tol=1e-12) else None


def _over(number: int) -> sympy.Expr:
    return sympy.Pow(number, -1, evaluate=False)


def _is_divisor(formula: sympy.Expr) -> bool:
    return formula.is_Pow and formula.exp is sympy.S.NegativeOne


def _factors(formula: sympy.Expr) -> list[sympy.Expr]:
    """a*b/c nests to the left. A bracket further right, as in a*(b/c), stays whole."""
    if not formula.is_Mul:
        return [formula]
    first, *others = formula.args
    if first is sympy.S.NegativeOne and others[0].is_Mul and not _factors(others[0])[0].is_negative:
        return [first, *_factors(others[0]), *others[1:]]
    return [*_factors(first), *others]
