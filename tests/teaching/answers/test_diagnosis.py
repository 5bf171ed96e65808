"""The table and the list of units that the static site is given."""

import math

import pytest

from htcourse.teaching.answers import compare
from htcourse.teaching.answers._diagnosis import _KINDS, feedback_table, unit_choices

UNITS = [unit for kind in _KINDS for unit in kind.units.split(" ")]
UNITS += ["W/m2K", "°C/W", "Pa·s", "V", "W/(m²·K⁴)", "W·s^0.5/(m²·K)", "kg/m³", "Btu/h", "mol", "mK", "W/sr"]


@pytest.mark.parametrize(
    ("expected", "unit", "difference"),
    [(1260, "W", False), (25, "°C", False), (5, "°C", True), (0, "W/m²", False), (0.45, "", False)],
)
def test_the_table_gives_the_verdicts_of_compare(expected, unit, difference):
    mistakes = {77: "The author's note."}
    for typed in unit_choices(unit, difference):
        windows, otherwise = feedback_table(expected, unit, typed, 0.01, difference, mistakes)
        assert all(math.isfinite(low) and low <= high < math.inf for low, high, _ in windows)
        for number in [0.0, 12345.6, *((low + high) / 2 for low, high, _ in windows)]:
            verdict = next((verdict for low, high, verdict in windows if low <= number <= high), otherwise)
            assert verdict == compare(f"{number!r} {typed}", expected, unit, 0.01, difference, mistakes=mistakes)


def test_windows_are_in_the_typed_unit():
    (low, high, verdict), *_ = feedback_table(25, "°C", "°F", 0.01, False, None)[0]
    assert verdict.correct
    assert (low, high) == pytest.approx((76.55, 77.45))


def test_bounds_stay_finite_for_a_huge_answer():
    windows, _ = feedback_table(1e300, "W", "mW", 0.01, False, None)
    assert windows[0][2].correct
    assert all(math.isfinite(low) and math.isfinite(high) for low, high, _ in windows)


@pytest.mark.parametrize("difference", [False, True])
@pytest.mark.parametrize("unit", UNITS)
def test_choices_hold_the_unit_and_some_of_another_dimension(unit, difference):
    choices = unit_choices(unit, difference)
    assert unit in choices
    assert 4 <= len(set(choices)) == len(choices) <= 7
    tables = [feedback_table(1, unit, typed, 0.01, difference, None) for typed in choices]
    wrong = [otherwise for windows, otherwise in tables if not windows]
    assert len(wrong) in (2, 3)
    assert all("dimension" in verdict.message for verdict in wrong)


def test_the_order_of_choices_does_not_depend_on_which_is_right():
    assert unit_choices("W", False) == unit_choices("kW", False)
    assert len({unit_choices(unit, False).index(unit) for unit in UNITS}) >= 5


@pytest.mark.parametrize(("unit", "tempting"), [("W/m²", "W"), ("W/K", "K/W"), ("W/(m·K)", "W/(m²·K)")])
def test_the_usual_confusions_are_on_offer(unit, tempting):
    assert tempting in unit_choices(unit, False)
