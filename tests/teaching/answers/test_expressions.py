"""Formulas, as students type them."""

import random

import pytest
import sympy
from sympy import Rational, Symbol, cosh, erfc, exp, log, pi, sqrt, tanh

from htcourse.teaching.answers import compare_expression

A, L, P, T, h, k, m, t, x = sympy.symbols("A L P T h k m t x", positive=True)
r1, r2, T1, T_inf = sympy.symbols("r_1 r_2 T_1 T_infty", positive=True)
eps, sigma, lam, alpha = sympy.symbols("epsilon sigma lambda alpha", positive=True)
y, n = Symbol("y", real=True), Symbol("n", integer=True)
PIPE = log(r2 / r1) / (2 * pi * k * L)

FORMS = [
    (PIPE, "ln(r2/r1)/(2 pi k L)|(ln r₂ − ln r₁)/(2πkL)|log(r_2/r_1)/2πkL|R = -ln(r1/r2)/(2*pi*k*L)."),
    (1 / cosh(m * L / 2), "theta(L/2) = 1/cosh(mL/2)|θ(x = L/2)/θ_b = 1/cosh(mL/2)|q''(0) = 1/cosh(mL/2)"),
    (PIPE, r"0.5 ln[r2/r1]/pi/k/L|1/2πkL · ln(r_{2}/r_{1})|\frac{\ln(r_2/r_1)}{2\pi k L}|1/(2πkL) ln(r2/r1)"),
    (
        tanh(m * L) / (m * L),
        "tanh(mL)/mL|tanh mL / (m L)|(e^(2mL)-1)/(e^(2mL)+1)/(mL)|sinh(mL)/(mL cosh(mL))",
    ),
    (
        cosh(m * (L - x)) / cosh(m * L),
        "cosh(mx) - tanh(mL) sinh(mx)|cosh(m(L-x))/cosh(mL)|cosh m(L-x)/cosh mL",
    ),
    (sqrt(h * P / (k * A)), "√(hP/kA)|(hP/(kA))^0.5|(hP/kA)**(1/2)|√h √P/sqrt(kA)|(hP/kA)^½"),
    (
        eps * sigma * (T1**4 - T_inf**4),
        "εσ(T₁⁴ − T∞⁴)|eps sigma (T1^4 - T_inf^4)|epsilon*sigma*(T_1**4-T_∞**4)",
    ),
    (eps * sigma * T**4, r"ϵσT⁴|\varepsilon \sigma T^{4}|T^4εσ"),
    (2898 / (lam * T), "2898/(lambda T)|2.898e3 λ⁻¹T^-1|2898/λT"),
    (erfc(x / (2 * sqrt(alpha * t))), "1 - erf(x/√(4αt))|erfc(0,5x/sqrt(alpha t))"),
    (exp(-m * x), "e^-mx|e^(-m x)|1/exp(mx)|cosh(mx)-sinh(mx)"),
    (m * x**2 / 2, "1/2 m x^2|0.5mx²|½mx²|x^2m/2"),
    (-(x**2), "-x^2|0-x x"),
    (x**8, "x^2^3"),
    (sympy.cos(x) ** 2, "cos²(x)|cos^2 x|1-sin(x)^2|(1+cos 2x)/2"),
    (0.023 * x**0.8 * t ** (1 / 3), "0.023 x^(4/5) t^(1/3)"),
    (t * log(2), "t ln2|t log10(2) ln(10)"),
    (sympy.Abs(y), "sqrt(y^2)|abs(y)"),
    ((-1) ** n, "cos(n pi)|cos(n pi) + sin(n pi)"),
    (sympy.S.Zero, "0|sin(1)^2+cos(1)^2-1"),
    (Symbol(r"\dot{Q}") / Symbol("q''"), "Qdot/q''|Q̇/q″|Q_dot/q''"),
    (Symbol(r"\Delta T") * Symbol("T_s"), "ΔT Ts|Delta_T T_s|DeltaT Tₛ|Delta T T_s"),
    (Symbol(r"\bar{h}") * Symbol("T^*") * Symbol("F_{1-2}"), "hbar Tstar F12|h̄ T_star F₁₂"),
    (tanh(m * L), "tgh(mL)|Tgh mL|TANH(mL)|senh(mL)/cosh(mL)|1/cotgh(mL)|np.tanh(m*L)"),
    (sympy.tan(x), "tg(x)|sen x/cos x|tg(arctg(tg x))"),
    (exp(-t / T), "EXP(-t/T)|math.exp(-t/T)|np.e**(-t/T)"),
    (PIPE, "np.log(r2/r1)/(2*np.pi*k*L)|sp.log(r2/r1)/(2 sp.pi k L)|LN(r2/r1)/(2 PI k L)"),
    (t * Symbol("g") * L * Symbol("N"), "tg LN|LN(tg)"),
    (Symbol("q") * P * x, r"q''Px|q″ P x|q''' P x|q^{\prime\prime} P x|q̇ P x"),
    (Symbol("q''_s") / h, "q_s/h|q_s''/h|q''_s/h"),
    (sympy.Integral(x**2, (x, 0, L)), "L^3/3"),
]


@pytest.mark.parametrize(
    ("text", "expected"),
    [(text, expected) for expected, texts in FORMS for text in texts.split("|")],
    ids=str,
)
def test_each_equivalent_form_is_right(text, expected):
    verdict = compare_expression(text, expected)
    assert verdict.correct, verdict.message
    assert not compare_expression(text, expected * Rational(1000001, 1000000) + Rational(1, 10**6)).correct


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("L/kA", L * A / k),
        ("y", sympy.Abs(y)),
        ("1", tanh(20 * x)),
        ("exp(-14388/(λT))", 1 / (exp(14388 / (lam * T)) - 1)),
        ("2e-30 x", 1e-30 * x),
        ("x", sympy.Min(x, 10)),
        ("(-1)^n", sympy.S.One + 0 * n),
    ],
)
def test_formulas_that_agree_only_in_places_differ(text, expected):
    assert not compare_expression(text, expected, symbols=[n]).correct


def test_a_sympy_answer_is_matched_by_name_whatever_its_assumptions():
    a, b, conductivity, length = sympy.symbols("r1 r2 k L")
    assert compare_expression((log(b) - log(a)) * 0.5 / (pi * conductivity * length), PIPE).correct
    assert compare_expression(sympy.Eq(Symbol("R"), PIPE), PIPE).correct
    assert compare_expression(0.5, Rational(1, 2)).correct
    bessel = sympy.besselj
    assert compare_expression(bessel(0, x) + bessel(2, x), 2 * bessel(1, x) / x).correct


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ("ln(r1/r2)/(2πkL)", "sign"),
        ("ln(r2/r1)/(kL)", "constant factor"),
        ("2πkL/ln(r2/r1)", "reciprocal"),
        ("ln(r2/r1)/(2πk)", "no L"),
        ("ln(r2/r1)/(2πkLh)", "should not depend"),
        ("ln(r2/r1)/(6.28kL)", "not exact"),
        ("(r2+r1)/(kL)", "Not yet"),
        ("ln(r3/r1)", "h, k, L, r_1, r_2"),
        (Symbol("z"), "“z”"),
        ("1/(k-k)", "division by zero"),
        (sympy.nan, "finite"),
        ("(k", "left open"),
        ("k)", "never opened"),
        ("k +", "missing"),
        ("2 3 k", "side by side"),
        ("1,256 k", "ambiguous"),
        ("cos^-1(k)", "inverse"),
        ([k], "one formula"),
        (sympy.Function("f")(k), "one formula"),
        (sympy.Matrix([k]), "one formula"),
        (None, "Not answered"),
        (..., "Not answered"),
        ("9^9^9^9", "too large"),
        ("exp(exp(exp(exp(exp(exp(k))))))", "too large"),
        ("sin(9^99999)", "too large"),
        ("1e999999999", "too large"),
        ("(" * 100 + "k" + ")" * 100, "nested"),
        ("k^" * 100 + "k", "nested"),
        ("√" * 200 + "k", "nested"),
        ("k+" * 200 + "k", "too long"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_wrong_formula_is_told_why(answer, cause):
    verdict = compare_expression(answer, PIPE, symbols=[h])
    assert not verdict.correct
    assert cause in verdict.message


def test_the_authors_explanation_comes_before_general_causes():
    mistakes = {2 * PIPE: "That is half a pipe.", (r2 - r1) / (k * A): "That is a flat wall."}
    assert compare_expression("ln(r2/r1)/(πkL)", PIPE, mistakes=mistakes).message == "That is half a pipe."
    assert compare_expression("r2/kA - r1/kA", PIPE, mistakes=mistakes).message == "That is a flat wall."


@pytest.mark.parametrize(
    ("text", "expected", "advised"),
    [
        ("(hP/kA)^1/2", sqrt(h * P / (k * A)), True),
        ("(hP/k)**1/2", sqrt(h * P / (k * A)), True),
        ("x^4/5 t^-2/3", x ** Rational(4, 5) / t ** Rational(2, 3), True),
        ("L^2/8 x^4/5", L**2 / 8 * x ** Rational(4, 5), True),
        ("k L^2/8", k * L**2 / 2, False),
    ],
)
def test_a_fraction_as_a_power_is_told_to_wear_brackets(text, expected, advised):
    verdict = compare_expression(text, expected)
    assert not verdict.correct
    assert ("x^(1/2)" in verdict.message) == advised


def test_primes_count_where_they_tell_two_symbols_apart():
    rate, flux = Symbol("q"), Symbol("q''")
    assert compare_expression("q/q''", rate / flux).correct
    assert not compare_expression("q''/q", rate / flux).correct
    assert "don't know" in compare_expression("q'", rate / flux).message
    assert "don't know" in compare_expression("T'", T).message


def test_typed_text_is_not_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for text in ["open('made', 'w')", "__import__('os').mkdir('made')"]:
        assert not compare_expression(text, k).correct
    assert not list(tmp_path.iterdir())


def test_no_typed_text_raises():
    generator = random.Random(2)
    pieces = [*"kkxx0129 +-*/^^(())√²πe._,='\\{}", "ln", "exp", "tan", "erf", "acos", "coth", "^-", "frac"]
    for _ in range(600):
        text = "".join(generator.choices(pieces, k=generator.randint(1, 7)))
        assert not compare_expression(text, 12345 * k / x).correct


@pytest.mark.parametrize("expected", ["k*x", None, sympy.nan, sympy.Function("f")(x), T1 + Symbol("T1")], ids=str)
def test_an_authors_mistake_raises_even_before_anyone_answers(expected):
    with pytest.raises(ValueError, match="expected"):
        compare_expression(None, expected)
