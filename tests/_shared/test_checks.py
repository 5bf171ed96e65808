import datetime as dt
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import numpy as np
import pint
import pytest
import sympy

from htlib import ValidityWarning, blackbody, network, surfaces, to_celsius, to_kelvin
from htlib._shared import checks as check

INF = float("inf")
CHECKS = [check.numbers, check.finite, check.positive, check.non_negative, check.fraction, check.kelvin]


@pytest.mark.parametrize("checked", CHECKS)
@pytest.mark.parametrize("value", [0.5, np.float32(0.5), Fraction(1, 2), sympy.Rational(1, 2), [0.5], [[0.5]]])
def test_any_real_number_becomes_an_array_of_floats(checked, value):
    array = checked("x", value)
    assert (array.dtype, array.shape, array.item()) == (np.float64, np.shape(value), 0.5)


@pytest.mark.parametrize("checked", CHECKS)
@pytest.mark.parametrize("value", [None, "0.5", 1j, np.nan, [1, None], [[1], [1, 1]], {}, sympy.Symbol("T")])
def test_what_is_not_a_real_number_is_refused_by_name(checked, value):
    with pytest.raises(ValueError, match=r"^width = .* must be a"):
        checked("width", value)


def test_a_quantity_is_refused_rather_than_stripped_of_its_unit():
    with pytest.raises(ValueError, match=r"width = .* carries a unit"):
        check.positive("width", pint.Quantity(5, "mm"))


@pytest.mark.parametrize(
    ("checked", "good", "bad", "allowed"),
    [
        (check.numbers, [-INF, INF], np.nan, "a number"),
        (check.finite, [-1e308, 1e308], -INF, "finite"),
        (check.positive, [5e-324], 0, "greater than 0"),
        (check.positive, [1e308], INF, "finite"),
        (check.non_negative, [0], -1e-300, "0 or more"),
        (check.fraction, [0, 1], 1.000001, "between 0 and 1"),
        (check.fraction, [0, 1], -0.1, "between 0 and 1"),
        (check.kelvin, [0], -20, "0 K or more"),
    ],
)
def test_the_error_gives_the_name_the_first_bad_value_and_the_range(checked, good, bad, allowed):
    assert checked("x", good).tolist() == good
    with pytest.raises(ValueError, match=f"x = {bad} must be {allowed}"):
        checked("x", [*good, bad, 2 * bad])


@pytest.mark.parametrize("checked", [check.positive, check.non_negative])
def test_infinity_passes_when_asked_for(checked):
    assert checked("Bi", INF, infinite=True) == INF


@pytest.mark.parametrize("checked", [check.non_negative, check.kelvin])
def test_negative_zero_loses_its_sign(checked):
    assert not np.signbit(checked("x", -0.0))
    given = np.array([1, -0.0, 0])
    assert np.signbit(checked("x", given)).tolist() == [False, False, False]
    assert np.signbit(given).tolist() == [False, True, False]


def test_a_scalar_is_named_when_its_condition_is_an_array():
    with pytest.raises(ValueError, match="r_outer = 2 must be above r_inner"):
        check.require("r_outer", 2.0, np.array([True, False]), "above r_inner")


@pytest.mark.parametrize("value", ["cube", None, ["slab"]])
def test_a_wrong_choice_lists_the_right_ones(value):
    check.one_of("shape", "slab", ("slab", "sphere"))
    with pytest.raises(ValueError, match=r"shape = .* one of 'slab', 'sphere'"):
        check.one_of("shape", value, ("slab", "sphere"))


def test_one_warning_names_the_first_value_out_of_range_and_points_at_the_caller():
    with pytest.warns(ValidityWarning) as caught:
        check.warn_unless("Re", 1e5, True, "holds above 10000")
        check.warn_unless("Re", [2e4, 500, 20], [True, False, False], "holds above 10000")
    assert [(str(each.message), each.filename) for each in caught] == [("Re = 500: holds above 10000", __file__)]


@pytest.mark.parametrize(("value", "printed"), [(2.5e12, "2.5×10¹²"), (-3e-7, "-3×10⁻⁷"), (21698.02, "21698")])
def test_a_value_out_of_range_is_written_as_a_textbook_would(value, printed):
    assert check.message_unless("Ra", value, False, "too far") == f"Ra = {printed}: too far"


def test_a_scalar_result_is_a_python_float_and_an_array_keeps_its_shape():
    assert type(check.result(np.array(2))) is float
    assert check.result([2]).shape == (1,)


def test_mypy_refuses_the_misuse_of_a_result_and_accepts_its_use(tmp_path):
    program = [
        "from htlib import blackbody, fins",
        "blackbody.peak_wavelength(2 * blackbody.emissive_power([300, 400]) ** 0.25)",
        "fins.Fin([0.05, 0.1], 0.01, 5e-6, k=200, h=25).efficiency / 2",
        "blackbody.emissive_power(300).upper()",
        "name: str = fins.Fin.pin(0.08, 0.004, k=200, h=25).length",
    ]
    command = [sys.executable, "-m", "mypy", "--config-file=", f"--cache-dir={tmp_path}", "-c", "\n".join(program)]
    report = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True).stdout
    assert {line.partition(": ")[0] for line in report.splitlines() if ": error" in line} == {
        "<string>:4",
        "<string>:5",
    }


def test_celsius_and_kelvin_agree_at_the_fixed_points():
    assert to_kelvin([-273.15, 0.01, 100]) == pytest.approx([0, 273.16, 373.15], abs=1e-12)
    assert to_celsius([0, 273.16, 373.15]) == pytest.approx([-273.15, 0.01, 100], abs=1e-12)


@pytest.mark.parametrize(("convert", "value", "name"), [(to_kelvin, -274, "celsius"), (to_celsius, -1, "T")])
def test_a_temperature_below_absolute_zero_is_refused(convert, value, name):
    with pytest.raises(ValueError, match=f"{name} = {value} must be"):
        convert(value)


def test_the_numeric_modules_load_nothing_for_drawing_algebra_or_units():
    modules = "blackbody, enclosure, solar, surfaces, view_factors"
    code = f"import sys; from htlib import {modules}; print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert "htlib.enclosure" in loaded
    assert not loaded & {"matplotlib", "sympy", "pint", "ipywidgets"}


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ([pint.Quantity(5, "percent")], "carries a unit"),
        (10**400, "too large"),
        (1 + 1e-12, "1.000000000001 must be between"),
        (np.array(["1"], dtype=object), "real number"),
    ],
    ids=["unit in a list", "huge integer", "just over the limit", "text in an object array"],
)
def test_disguised_bad_values_are_refused_with_their_cause(value, cause):
    with pytest.raises(ValueError, match=cause):
        check.fraction("x", value)


@pytest.mark.parametrize("checked", CHECKS)
@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (np.timedelta64(1, "ms"), "duration"),
        (np.array([1], dtype="m8[ns]"), "duration"),
        ([0.5, dt.timedelta(seconds=1)], "duration"),
        (np.array([np.timedelta64(1, "h")], dtype=object), "duration"),
        (np.array(["1970-01-02"], dtype="M8[D]"), "date"),
        ([dt.datetime(2024, 3, 1)], "date"),
        (np.ma.masked_greater([0.5, 0.9], 0.6), "masked"),
        ([np.ma.masked_greater([0.5, 0.9], 0.6)], "masked"),
        (np.ma.masked, "masked"),
    ],
)
def test_dates_durations_and_masks_are_never_stripped(checked, value, cause):
    with pytest.raises(ValueError, match=f"(?s)^width = .*{cause}"):
        checked("width", value)


def test_a_mask_that_hides_nothing_passes():
    assert check.fraction("x", np.ma.masked_greater([0.5, 0.9], 1)).tolist() == [0.5, 0.9]


@pytest.mark.parametrize(
    "call",
    [
        lambda length: surfaces.band_average([length], [0.9, 0.1], 300),
        lambda length: surfaces.spectral_value([1e-6], [0.9, 0.1], length),
        lambda length: surfaces.weighted_average([1e-6], [0.9, 0.1], [0, length], [1, 1]),
        lambda length: blackbody.spectral_emissive_power([0, length], 300),
        lambda length: blackbody.fraction_below(length, 300),
        lambda length: blackbody.fraction_between(0, length, 300),
        lambda length: blackbody.fraction_between(length, INF, 300),
    ],
)
def test_a_wavelength_in_micrometres_is_warned_of_once(call):
    call(3e-6)
    with pytest.warns(ValidityWarning, match="= 3: wavelengths are in metres") as caught:
        call(3)
    assert len(caught) == 1


@pytest.mark.parametrize("combine", [network.series, network.parallel])
def test_one_list_of_resistances_is_not_handed_back(combine):
    with pytest.raises(ValueError, match=r"one list.*\(3, 6\)"):
        combine([3, 6])
