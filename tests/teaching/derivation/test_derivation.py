"""The textbook printer reorders formulas, so it must be shown never to change one."""

import random
import re

import pytest
import sympy as sp

from htcourse.teaching import _notebook, agree, show
from htcourse.teaching.derivation._textbook import textbook_latex

a, b, c, x, t, T_1, T_2, sigma = sp.symbols("a b c x t T_1 T_2 sigma", positive=True)


def parse(latex):
    """A second route: the printed algebra read back, by rules that know nothing of the printer."""
    text = re.sub(r"\\left|\\right| ", "", latex).replace(r"\,", "*").replace(r"\cdot", "*")
    while "{" in text:
        text = re.sub(r"\\d?frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
        text = re.sub(r"\^\{([^{}]*)\}", r"**(\1)", text)
    return sp.sympify(text, {"a": a, "b": b, "c": c})


def random_formula(generator, depth):
    if depth == 0:
        return generator.choice([a, b, c, -a, sp.Integer(2), sp.Rational(-3, 2)])
    left, right = (random_formula(generator, generator.randrange(depth)) for _ in range(2))
    return generator.choice([left + right, left - right, left * right, left / (right or 1), -left, left**2])


def test_printed_algebra_reads_back_as_the_same_value():
    generator, point = random.Random(1), {a: sp.Rational(13, 7), b: sp.Rational(5, 11), c: 17}
    for _ in range(600):
        formula = random_formula(generator, 5)
        for form in (formula, sp.factor(formula)):
            assert parse(textbook_latex(form)).subs(point) == form.subs(point), form


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (sigma * (T_2**4 - T_1**4), r"\sigma\,\left(T_{2}^{4} - T_{1}^{4}\right)"),
        (sp.sqrt(a / b) * c, r"c\,\sqrt{\frac{a}{b}}"),
        (c / sp.sqrt(a * b), r"\frac{c}{\sqrt{a\,b}}"),
        (a * sp.UnevaluatedExpr(1 - b), r"a\,\left(1 - b\right)"),
        (sp.log(a / b), r"\ln(a/b)"),
        (-a / (b - 2), r"\frac{a}{2 - b}"),
        (sp.Function("T")(x).diff(x, 2), r"\frac{d^{2} T}{dx^{2}}"),
        (sp.Function("T")(x, t).diff(t), r"\frac{\partial  T}{\partial t}"),
    ],
)
def test_formulas_print_in_textbook_order(formula, printed):
    assert textbook_latex(formula) == printed


@pytest.mark.parametrize("other", [1.01, float("nan")])
def test_agree_fails_when_the_routes_differ(other):
    with pytest.raises(AssertionError, match="the routes differ"):
        agree("σ", derived=1.0, htlib=other)


@pytest.mark.parametrize(
    ("unit", "latex"),
    [
        ("W/(m²·K)", r"\text{W/(m}^{2}\text{·K)}"),
        ("%", r"\%"),
        ("% per K", r"\%\text{ per K}"),
        ("$/kWh", r"\$\text{/kWh}"),
        ("W", r"\text{W}"),
    ],
)
def test_a_unit_stays_text_in_latex(monkeypatch, unit, latex):
    shown = []
    monkeypatch.setattr(_notebook, "running", lambda: True)
    monkeypatch.setattr(_notebook, "publish", shown.append)
    show("x", 5, unit=unit)
    assert shown[0]["text/latex"] == rf"$\displaystyle x = 5\ {latex}$"
