import numpy as np
import pytest
import sympy as sp

from htcourse.teaching import ask_function

AREA = ask_function(lambda r: np.pi * r**2, [(2,), (0.5,)], mistakes={lambda r: 2 * np.pi * r: "That is the rim."})


def test_a_function_must_be_right_in_every_case_and_a_known_mistake_is_named():
    assert AREA.check(lambda radius: 3.1416 * radius**2).correct
    assert AREA.check(lambda r: sp.pi * sp.Rational(r) ** 2).correct
    assert AREA.check(lambda r: 2 * np.pi * r).message.endswith(
        "gives 3.1416, and should give 0.7854. That is the rim."
    )
    assert AREA.check(lambda r: 4 * np.pi).message.endswith("should give 0.7854.")


@pytest.mark.parametrize("start", [lambda r: ..., lambda r: r * ..., lambda r: (r, ...), lambda r: np.sqrt(...)])
def test_dots_that_are_left_mean_not_done(start):
    assert AREA.check(start).message.startswith("Not done yet")


def broken(r):
    return r / 0


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (broken, "broken(2) stopped at “return r / 0” with ZeroDivisionError"),
        (lambda r: print(r), "Does it end with return?"),
        (lambda: 1, "TypeError"),
        (12.57, "the function itself"),
        (lambda r: "12.57 m²", "gives '12.57 m²', and should give 12.566"),
        (lambda r: [np.pi * r**2] * 2, "gives [12.566, 12.566]"),
        (lambda r: np.nan, "gives nan"),
        (lambda r: sp.Symbol("r") ** 2, "gives r**2"),
    ],
)
def test_what_goes_wrong_is_a_verdict_and_not_an_error(answer, message):
    verdict = AREA.check(answer)
    assert not verdict.correct and message in verdict.message


def test_a_function_that_changes_its_argument_does_not_change_the_task():
    def doubled(values):
        values *= 2
        return values

    task = ask_function(lambda values: 2 * values, [(np.array([0.0, 1, 2]),)])
    assert task.check(doubled).correct and task.check(doubled).correct


def test_a_formula_is_judged_in_any_form_and_is_not_given_away():
    x = sp.Symbol("x", positive=True)
    task = ask_function(lambda x: sp.sinh(2 * x), [(x,)])
    assert task.check(lambda x: 2 * sp.sinh(x) * sp.cosh(x)).correct
    assert task.check(sp.cosh).message == "cosh(x) gives cosh(x), which is not right."


@pytest.mark.parametrize("cases", [[], [1, 2]])
def test_cases_that_are_not_tuples_are_refused(cases):
    with pytest.raises(ValueError, match="tuples of arguments"):
        ask_function(abs, cases)


def test_a_wrong_grid_gets_the_hint_first_and_then_its_worst_node():
    def slip(T):
        return T + 1 + (T == 7)

    task = ask_function(lambda T: T, [(np.arange(20.0).reshape(4, 5),)], mistakes={slip: "Add nothing."})
    assert task.check(slip).message == (
        "Add nothing. In a case of shape (4, 5), slip gives 9 at [1, 2], and should give 7."
    )
    assert task.check(np.transpose).message.endswith("shape (5, 4), and should give one of shape (4, 5).")
    assert task.check(lambda T: None).message.startswith("<lambda>(a 4 × 5 array) gives nothing")
