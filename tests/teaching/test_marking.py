import numpy as np
import pytest
import sympy as sp
from scipy.optimize import fsolve

from htcourse.teaching import marking
from htcourse.teaching.marking import Missed
from htlib import blackbody

k, h = sp.symbols("k h", positive=True)


@pytest.mark.parametrize(
    ("answer", "unit", "difference", "value"),
    [("300 K", "°C", False, 26.85), ("5 °C", "K", True, 5), ("2 cm", "mm", False, 20), (7, "mm", False, 7)],
)
def test_a_design_is_read_in_the_unit_asked_for(answer, unit, difference, value):
    assert marking.value_of(answer, unit, difference=difference) == pytest.approx(value)


@pytest.mark.parametrize(
    ("check", "start"),
    [
        (lambda: marking.check_number("a", ..., "W", between=(1, 9)), "✗ a: Not answered"),
        (lambda: marking.check_number("a", "3 W/m2", "W", between=(1, 9)), "✗ a: Your unit has the wrong"),
        (lambda: marking.check_number("a", "3 kW", "W", between=(1, 9)), "✗ a: read as 3000 W, which is not"),
        (lambda: marking.check_expression("a", "2k/h", [k, h]), "✓ a: read as 2*k/h"),
        (lambda: marking.check_expression("a", sp.Symbol("z"), [k, h]), "✗ a:"),
        (lambda: marking.check_choice("a", " B", "abc"), "✓ a: you chose b"),
        (lambda: marking.check_choice("a", 7, range(1, 4)), "✗ a: choose one of 1, 2, 3"),
        (lambda: marking.check_function("a", lambda x: None, 1), "✗ a: Your function returns nothing"),
        (lambda: marking.check_function("a", lambda x: 2 * x, 1), "✓ a: it runs, and returns 2."),
    ],
)
def test_visible_checks_report_and_never_raise(check, start, capsys):
    check()
    assert capsys.readouterr().out.startswith(start)


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda x: 2 * x, "Doubled."),
        (lambda x: x + 1, "Try again."),
        (lambda x: [x * x, x * x], "Try again."),
        (lambda x: {}[x], "Your function raised KeyError."),
        (lambda x: float("nan"), "Your function returned NaN or infinity."),
    ],
)
def test_a_wrong_function_gets_its_cause_and_no_hidden_value(function, message):
    with pytest.raises(Missed) as missed:
        marking.mark_function(
            function, lambda x: x**2, [(2,), (3,)], "Try again.", mistakes={lambda x: x + x: "Doubled."}
        )
    assert str(missed.value) == message


@pytest.mark.parametrize(
    ("mark", "good", "bad"),
    [
        (lambda answer: marking.mark_number(answer, 1200, "W"), "1.2 kW", 1300),
        (lambda answer: marking.mark_expression(answer, k / h), "k/h", h / k),
        (lambda answer: marking.mark_choice(answer, 3, "No."), "3", 2),
    ],
)
def test_marks_go_to_right_answers_only(mark, good, bad):
    mark(good)
    for answer in (bad, ...):
        with pytest.raises(Missed):
            mark(answer)


def test_a_root_in_an_array_of_one_counts_as_a_number():
    marking.mark_function(lambda x: [x * x], lambda x: x**2, [(2,)], "No.")
    with pytest.raises(Missed):
        marking.mark_function(lambda x: [x + 1], lambda x: x**2, [(2,)], "No.")


def test_the_library_function_that_a_problem_forbids_is_noticed_under_any_name():
    alias = blackbody.emissive_power
    marking.mark_function(lambda T: 5.67e-8 * T**4, alias, [(300,)], "No.", without=[alias])
    with pytest.raises(Missed, match="relies on htlib's emissive_power"):
        marking.mark_function(lambda T: alias(T), alias, [(300,)], "No.", without=[alias])


SOLVERS = [
    lambda root: sp.solve(k - root, k),
    lambda root: sp.solve([k - root], [k]),
    lambda root: sp.solve(k - root, k, dict=True),
    lambda root: sp.solveset(k - root, k),
    lambda root: sp.linsolve([k - root], k),
    lambda root: sp.Matrix([root]),
]


@pytest.mark.parametrize("solve", [*SOLVERS, lambda root: fsolve(lambda x: x - root, 1)])
def test_a_solvers_one_number_is_read_everywhere(solve, capsys):
    marking.mark_number(solve(3), 3, "W")
    marking.mark_function(solve, lambda root: root, [(3,)], "No.")
    marking.check_number("a", solve(3), "W", between=(1, 9))
    assert capsys.readouterr().out.startswith("✓ a: read as 3 W")
    with pytest.raises(Missed, match="factor of 2"):
        marking.mark_number(solve(6), 3, "W")


@pytest.mark.parametrize("solve", SOLVERS)
def test_a_solvers_one_formula_is_read(solve, capsys):
    marking.mark_expression(solve(2 * h), 2 * h)
    marking.check_expression("a", solve(2 * h), [h])
    assert capsys.readouterr().out == "✓ a: read as 2*h\n"


@pytest.mark.parametrize("roots", [[], [3, -3], np.array([3, 3])])
def test_nobody_picks_a_root_for_the_student(roots):
    with pytest.raises(Missed, match="single number"):
        marking.mark_number(roots, 3)


@pytest.mark.parametrize("answer", ["line 2", "Line #2", "riga 2", "line no. 2", "2.", "(2)", "[2]", [2], 2.0, {2}])
def test_a_line_is_read_however_it_is_named(answer, capsys):
    marking.mark_choice(answer, 2, "Sound.")
    marking.check_choice("a", answer, range(1, 6))
    assert capsys.readouterr().out == "✓ a: you chose 2.\n"
    with pytest.raises(Missed, match="Sound"):
        marking.mark_choice(answer, 3, "Sound.", options=range(1, 6))


@pytest.mark.parametrize(
    ("answer", "options"),
    [*((answer, range(1, 6)) for answer in (0, 20, 2.5, [2, 3], "the area")), ("lines 2 and 3", ()), (True, ())],
)
def test_what_is_no_option_does_not_get_the_hint_for_a_wrong_option(answer, options):
    with pytest.raises(Missed, match="not one of the options"):
        marking.mark_choice(answer, 2, "Sound.", options=options)


@pytest.mark.parametrize(("factor", "hint"), [(1.02, "Data"), (0.95, "Data"), (1.04, "Slip"), (1.3, "Not yet")])
def test_a_near_miss_gets_its_own_hint_unless_a_mistake_explains_it(factor, hint):
    with pytest.raises(Missed, match=hint):
        marking.mark_number(100 * factor, 100, mistakes={104: "Slip."}, near="Data.")
    slip = {lambda x: 1.04 * x: "Slip."}
    with pytest.raises(Missed, match=hint):
        marking.mark_function(lambda x: factor * x, lambda x: x, [(1,)], "Not yet.", mistakes=slip, near="Data.")


@pytest.mark.parametrize("typed", [(0, 125), (1, 5e-3), (-2, 5)])
def test_a_decimal_comma_in_code_is_named(typed):
    with pytest.raises(marking.Missed, match=r"write a point: 0\.5, and not 0,5"):
        marking.mark_number(typed, 0.125)
    with pytest.raises(marking.Missed, match="an array or a list"):
        marking.mark_number([0, 125], 0.125)
