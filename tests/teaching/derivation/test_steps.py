"""A step's formula, numbers and value come from one expression. Expected lines are written out by hand."""

import math
import random
import re

import pytest
import sympy as sp
from scipy import special

from htcourse.teaching import Working
from tests.lectures import calculator


def plain(step):
    return re.sub(r"\$|\\displaystyle |\{\}|\\text", "", step).split("\n\n")[1:]


def test_a_step_is_the_formula_as_written_then_its_numbers_then_its_value():
    with Working() as w:
        h, k, D = w.given("h", 10, unit="W/(m²·K)"), w.given("k", 15, unit="W/(m·K)"), w.given("D", 12, unit="mm")
        w.step("The fin parameter", "m", sp.sqrt(4 * h / (k * D)), "1/m")
    assert plain(w.steps[0]) == [
        r"D = 12\ {mm} = 0.012\ {m}",
        r"m = \sqrt{\dfrac{4\,h}{k\,D}} = \sqrt{\dfrac{4 \times 10}{15 \times 0.012}} = 14.91\ {m}^{-1}",
    ]


def test_celsius_stays_in_a_difference_and_is_converted_once_for_a_power():
    with Working() as w:
        hot, cold = w.given("T_1", 80, unit="°C"), w.given("T_2", -5, unit="°C")
        w.step("Why", "theta", hot - cold, "ΔK")
        w.step("Why", "r", (hot / cold) ** 4)
        w.step("Why", "beta", 1 / cold, "1/K")
    assert plain(w.steps[0]) == [r"\theta = T_{1} - T_{2} = 80 - \left(-5\right) = 85\ {K}"]
    assert plain(w.steps[1])[0] == "T_{1} = 80\\ {°C} = 353.15\\ {K},\u2003 T_{2} = -5\\ {°C} = 268.15\\ {K}"
    assert plain(w.steps[2]) == [r"\beta = \dfrac{1}{T_{2}} = \dfrac{1}{268.15} = 0.003729\ {K}^{-1}"]


def test_a_step_that_only_converts_says_so_once():
    with Working() as w:
        w.step("Why", "T", w.given("T", 1100, unit="°C"), "K", figures=6)
    assert plain(w.steps[0]) == [r"T = 1100\ {°C} = 1373.15\ {K}"]


def test_an_exponent_is_a_fraction_only_if_a_book_would_write_one():
    with Working() as w:
        x = w.given("x", 2)
        w.step("Why", "y", x**1.36 * x ** (9 / 16) * x**0.8)
    assert plain(w.steps[0])[0].startswith(r"y = x^{1.36}\,x^{9/16}\,x^{0.8} =")


def test_a_small_area_keeps_its_figures_and_a_result_is_converted_to_its_own_unit():
    with Working() as w:
        D, t = w.given("D", 0.005, unit="m"), w.given("t", 4500, unit="s")
        w.step("Why", "A", sp.pi * D**2 / 4, "m²")
        w.step("Why", "t_2", 2 * t, "h")
    assert plain(w.steps[0])[0].endswith(r"= 1.963\times10^{-5}\ {m}^{2}")
    assert plain(w.steps[1])[0].endswith(r"= 9000\ {s} = 2.5\ {h}")


def test_prefixes_that_cancel_by_luck_are_converted_and_those_that_pair_up_are_not():
    with Working() as w:
        G, L, D = w.given("G", 3, unit="W·m"), w.given("L", 120, unit="mm"), w.given("D", 4, unit="mm")
        w.step("Why", "n", L / D)
        w.step("Why", "Q", G / L, "kW")
    assert plain(w.steps[0]) == [r"n = \dfrac{L}{D} = \dfrac{120}{4} = 30"]
    assert plain(w.steps[1])[1].endswith(r"\dfrac{3}{0.12} = 25\ {W} = 0.025\ {kW}")


def test_a_group_with_a_subscript_stays_upright():
    with Working() as w:
        assert f"{w.given('Nu_x', 21700):=}" == "$\\mathrm{Nu}_{x}$\u00a0=\u00a021\u202f700"


def test_a_computed_angle_goes_on_as_it_was_printed():
    with Working() as w:
        angle = w.step("Why", "phi", sp.atan(w.given("r", 4) / w.given("z", 7)), "°")
        w.step("Why", "omega", 2 * sp.pi * (1 - sp.cos(angle)), "sr")
    ((numbers, printed, _),) = calculator.lines(w.steps[1])
    assert printed == round(calculator.work_out(numbers), 4)


@pytest.mark.parametrize(
    ("formula", "unit", "cause"),
    [
        (lambda L, k: L * k, "m²·K/W", "it gives W/K, and not m²·K/W"),
        (lambda L, k: L + k, "m", "adds or compares terms"),
        (lambda L, k: sp.exp(-L), "", "exp needs a pure number"),
        (lambda L, k: 2**L, "", "an exponent needs a pure number"),
        (lambda L, k: L * sp.Symbol("x"), "m", "x has no value"),
    ],
)
def test_a_faulty_step_fails_when_it_is_written_and_sympy_is_itself_again(formula, unit, cause):
    with pytest.raises(ValueError, match=cause), Working() as w:
        w.step("Why", "R", formula(w.given("L", 1, unit="m"), w.given("k", 2, unit="W/(m·K)")), unit)
    x = sp.Symbol("x")
    assert x + x == 2 * x and (x - x).is_zero


def test_interpolation_is_linear_and_stays_inside_a_rising_table():
    kelvin, k = [300, 350, 400], [0.026, 0.030, 0.033]
    with Working() as w:
        T = w.given("T", 86.85, unit="°C")  # a fifth of the way from 350 to 400 K
        assert w.interpolate("Air", "k", T, kelvin, k, unit="mW/(m·K)").value == pytest.approx(30.6)
        with pytest.raises(ValueError, match="T = 360 is outside the table, which runs from 300 to 350"):
            w.interpolate("Air", "k", T, kelvin[:2], k[:2])
        with pytest.raises(ValueError, match="must rise"):
            w.interpolate("Air", "k", T, kelvin[::-1], k[::-1])


def test_a_root_a_look_up_and_a_decision():
    with Working() as w:
        q, sigma = w.given("q", 1, unit="kW/m²"), w.given("sigma", 5.67e-8, unit="W/(m²·K⁴)")
        T = w.solve("Balance", "T", lambda T: (sigma * T**4, q), "°C", between=(1, 2000))
        value = w.look_up("From the table", "E", special.erf, w.given("eta", 0.5))
        w.decide(T < 373.15, "It does not boil.")
        with pytest.raises(ValueError, match="contradict “It boils"):
            w.decide(T > 373.15, "It boils.")
        with pytest.raises(ValueError, match="by the other route"):
            w.check(value, 0.53)
    assert T.si == pytest.approx((1000 / 5.67e-8) ** 0.25)
    assert plain(w.steps[0])[-1] == r"By trial, T = 364.42\ {K} = 91.27\ {°C}"
    assert plain(w.steps[1]) == ["E = 0.5205"]


def random_formula(chance, leaves, depth):
    """The same formula twice: of quantities, and of Python's floats."""
    if not depth:
        return chance.choice(leaves)
    (a, x), (b, y) = (random_formula(chance, leaves, chance.randrange(depth)) for _ in range(2))
    forms = [lambda p, q, f: p + q, lambda p, q, f: p - q, lambda p, q, f: p * q, lambda p, q, f: p / q]
    forms += [lambda p, q, f: -p, lambda p, q, f: p**2, lambda p, q, f: 1 / p, lambda p, q, f: 4 / 3 * p]
    forms += [lambda p, q, f: (p**2) ** (1 / 3), lambda p, q, f: f.exp(-(p**2) / 1e3), lambda p, q, f: f.tanh(p) ** 2]
    form = chance.choice(forms)
    return form(a, b, sp), form(x, y, math)


def test_any_printed_formula_works_out_to_what_python_makes_of_it():
    chance, checked = random.Random(1), 0
    for _ in range(1500):
        with Working() as w:
            leaves = [(w.given("a", number), number) for number in (2.5, -3, 1.2e-5, 47000, 0.7)]
            try:
                formula, expected = random_formula(chance, [*leaves, (sp.Integer(2), 2), (sp.pi, math.pi)], 4)
            except (ZeroDivisionError, OverflowError):
                continue
            assert w.step("Why", "y", formula).si == pytest.approx(expected)
        for numbers, printed, slack in calculator.lines(w.steps[0]):
            assert calculator.work_out(numbers) == pytest.approx(expected), numbers
            assert printed == pytest.approx(expected, abs=slack)
            checked += 1
    assert checked > 1000
