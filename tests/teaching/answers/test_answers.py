"""Numbers with units, as students type them."""

import math
import random
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
import sympy

from htcourse.teaching.answers import compare

H = "W/(m²·K)"
SPELLINGS = [
    (1260, "W", "1.26 kW|1,26 kW|1 260 W|1\u2009260\u00a0W|1\u202f260 W|1'260 W|1.26e3 W|1.26E+03W|1,26e3 W"),
    (1260, "W", "1.26×10^3 W|1.26*10^3|1.26x10³|1.26 · 10**3 W|1.26 x 10^(3) W|1.26 10^3 W|1260.|1260 W."),
    (1260, "W", "1.26kw|1.26 KW|1260 watts|1.26 kilowatt|1260 J/s|Q = 1.26 kW|≈ 1260 W|1260 [W]|+1,260.0 W"),
    (1256.5, "W", "1,256.5|1.256,5 W|1 256,5 W|1256,500"),
    (1256000, "W", "1,256,000|1.256.000 W|1 256 000|1.256 MW|1.256 Mw|1.256 E 6|1.256*e6"),
    (0.256, "W", "0,256|.256|256 mW|2.56×10⁻¹ W|2.56e−1|0.256 000 W"),
    (1000, "", "10^3|10³|10**3|1e3"),
    (-5, "°C", "−5 °C|–5°C|- 5 C|268.15 K|23 °F"),
    (25, "°C", "25 C|25℃|25 ºC|25° C|25 degC|25 deg c|25 degrees Celsius|25 oC|25°|77 F|77℉|298.15 \u212a"),
    (8.5, H, "8.5 W/m2K|8.5 W/(m²·K)|8.5 W m-2 K-1|8.5 W/m^2/K|8.5 W/m²°C|8.5 W/m2 C|8.5 Wm⁻²K⁻¹|8.5 w/m2k"),
    (8.5, H, "8.5 W/m2.K|8.5 W/m^2-K|8.5 W/m**2*K|8.5 W/Km2|8.5 W m^{-2} K^{-1}|0.00085 W/cm2K"),
    (8.5, H, "8.5 watts per square metre per kelvin|8.5 W/m2degC"),
    (30, "°C", "30 degrees"),
    (30, "°", "30 degrees|30°"),
    (0.04, "W/(m·K)", "0.04 W/mK|40 mW/mK|0.04 W/m K|0.04 w/mk|0.04 W/m°C|0.04 W/m/K|0.04 W/mC"),
    (0.5, "K/W", "0.5 K/W|0.5 °C/W|0.5 C/W|500 K/kW|0.5 KW-1|500 mK/W|0.9 °F/W|1/2 K/W"),
    (0.5, "m²·K/W", "0.5 m2K/W|0.5 m²°C/W|0.5 m^2/W*K|0.5 (W/m2K)^-1"),
    (0.5, "m·K/W", "0.5 mK/W"),
    (4180, "J/(kg·K)", "4180 J/kgK|4.18 kJ/kg K|4.18 kj/kgk|4.18 J/gK|4.18 KJ/KgK"),
    (5, "µm", "5 um|5 \u00b5m|5 \u03bcm|5 microns|5000 nm|5e-6 m|0.005 mm"),
    (2898, "µm·K", "2898 um·K|2898 umK|2.898e-3 mK|2.898 mmK|2.898e-3 m K"),
    (0.005, "K", "5 mK"),
    (80, "W/(m²·µm)", "80 W/m2um|8e7 W/m3|0.08 W/m²/nm"),
    (80, "W/(m²·sr)", "80 W/m2sr|80 W m-2 sr-1"),
    (5400, "s", "90 min|90 mins|1.5 h|1,5 hours|5400 sec|5.4e6 ms"),
    (3, "m/s", "3 ms-1|10.8 km/h"),
    (7.2e6, "J", "2 kWh|2 kwh|2 kW·h|7.2 MJ"),
    (0.45, "", "45 %|45%|45 percent|45 per cent|0,45|9/20|0.45 [-]"),
    (45, "%", "45|45 %"),
    (1 / 3, "", "1/3|1 / 3"),
    (0.003, "1/K", "0.003 1/K|0.003/K|0.003 K^-1|0.003 (1/K)|3e-3 1/°C"),
    (2 * math.pi, "sr", "2π sr|2*pi|2 pi sr"),
    (75, "s", "1 min 15 s|1min15s|1m 15s|1 min, 15 s|1 minute and 15 seconds|1 minuto e 15 secondi|t = 1 min 15 s"),
    (75, "s", "circa 75 s|ca. 75 s|approximately 75 s|t = circa 75 s|75 s circa|75 secondi|1,25 minuti|about 75"),
    (75, "s", "75 s (approx)|75 (approx.)"),
    (80, "min", "1h 20min|1 h 19 min 60 s|1 ora e 20 minuti|1h20m"),
    (1.2, "m", "1 m 20 cm|1,2 metri|120 centimetri|1200 Millimetri"),
    (0.0035, "m", r"3.5\times10^{-3}|$3.5 \cdot 10^{-3}\,\mathrm{m}$|3{,}5\ \text{mm}|L \approx 3500 \mu m"),
    (40, "°C", r"40 gradi|40 gradi centigradi|40 Gradi Celsius|40 C°|40c°|104 F°|313.15 gradi kelvin|40^\circ C"),
    (40, "°", "40 gradi"),
    (25, H, "25 W/mq K|25 W/mqK|25 W/(mq °C)|25 W/m2 C°|0.0025 W/cmq K|25 watt al metro quadro per kelvin"),
    (25, H, r"25\,\mathrm{W\,m^{-2}\,K^{-1}}|25 W/mq grado centigrado"),
    (1000, "W/m³", "1000 W/mc|1 chilowatt al metro cubo"),
    (2, "W/(m·K)", "2 w/mc"),
    (0.25, "", r"25 per cento|25\%|\frac{1}{4}"),
    (1600, "W·s^0.5/(m²·K)", "1600 J/(m2 K s^(1/2))"),
]


@pytest.mark.parametrize(
    ("text", "expected", "unit"),
    [(text, expected, unit) for expected, unit, texts in SPELLINGS for text in texts.split("|")],
)
def test_each_spelling_is_read_exactly(text, expected, unit):
    verdict = compare(text, expected, unit, rtol=1e-9)
    assert verdict.correct, verdict.message
    assert not compare(text, expected * 1.2, unit).correct


def test_imperial_units_follow_from_their_definitions():
    in_si = 1055.056 / 3600 / 0.3048**2 * 1.8
    assert compare("1 Btu/h·ft²·°F", in_si, H, rtol=1e-6).correct


@pytest.mark.parametrize(
    "number",
    [
        25,
        np.float32(25),
        np.int64(25),
        np.array(25.0),
        sympy.sqrt(625.1),
        8 * sympy.pi,
        Fraction(25),
        Decimal(25),
    ],
)
def test_a_bare_number_is_taken_in_the_questions_unit(number):
    assert compare(number, 25, "°C").correct
    assert not compare(number, 298.15, "K").correct


def test_quantities_from_the_students_own_registry_are_converted():
    quantity = pint.UnitRegistry().Quantity
    assert compare(quantity(1.26, "kW"), 1260, "W").correct
    assert compare(quantity(25, "degC"), 298.15, "K", rtol=1e-9).correct
    assert compare(quantity(30, "degC") - quantity(25, "degC"), 5, "K", difference=True).correct
    assert compare(quantity(0.45, ""), 45, "%").correct
    assert "dimension" in compare(quantity(1260, "J"), 1260, "W").message
    assert "single number" in compare(quantity(np.ones(2), "W"), 1, "W").message


@pytest.mark.parametrize("expected", [1256, 1.256, 7])
def test_a_comma_before_three_digits_is_never_guessed(expected):
    verdict = compare("1,256 W", expected, "W")
    assert not verdict.correct
    assert "ambiguous" in verdict.message


@pytest.mark.parametrize(
    ("text", "expected", "asked"),
    [
        ("1.256 W", 1256, True),
        ("Q = -12.500", -12500, True),
        ("1.256 kW", 1.256e6, True),
        ("1.256 kW", 1256, False),
        ("1.26 W", 1256, False),
        ("0.256 W", 256, False),
        ("1.256e0 W", 1256, False),
        ("2.512/2 W", 1256, False),
        ("1.256 W", 125.6, False),
        (1.256, 1256, False),
    ],
)
def test_a_point_is_queried_where_grouping_thousands_would_be_right(text, expected, asked):
    verdict = compare(text, expected, "W")
    assert ("group thousands" in verdict.message) == asked
    assert verdict.correct == ((text, expected) == ("1.256 kW", 1256))


@pytest.mark.parametrize(
    ("text", "expected", "unit"),
    [("15 s 1 min", 75, "s"), ("1 min 15 W", 75, "s"), ("1 min 1 min", 120, "s"), ("20 C 5 mK", 20, "°C")],
)
def test_only_falling_units_of_one_kind_are_added(text, expected, unit):
    assert not compare(text, expected, unit).correct


@pytest.mark.parametrize(
    ("rounded", "slip", "expected", "unit"),
    [("0.30", 0.299, 0.3048, ""), ("1.2 kW", 1195, 1240, "W"), ("299 K", 25.8, 26.3, "°C")],
)
def test_a_rounded_right_answer_is_not_taken_for_a_listed_mistake(rounded, slip, expected, unit):
    assert "more digits" in compare(rounded, expected, unit, mistakes={slip: "A slip."}).message
    assert compare(slip, expected, unit, mistakes={slip: "A slip."}).message == "A slip."


@pytest.mark.parametrize(("expected", "unit"), [(25, "°C"), (0, "°C"), (-40, "°C"), (300, "K"), (70, "°F")])
def test_the_verdict_is_the_same_on_every_temperature_scale(expected, unit):
    centre = {"°C": expected, "K": expected - 273.15, "°F": (expected - 32) / 1.8}[unit]
    seen = set()
    for offset in [*np.linspace(-6, 6, 241), 273.15, -273.15]:
        celsius = centre + offset
        texts = [f"{celsius:.10f} °C", f"{celsius + 273.15:.10f} K", f"{celsius * 1.8 + 32:.10f} °F"]
        verdicts = {compare(text, expected, unit) for text in texts}
        assert len(verdicts) == 1, texts
        seen.add(verdicts.pop().correct)
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("expected", "unit", "right", "wrong"),
    [
        (25, "°C", "298 K", "27.9 °C"),
        (25, "°C", "25.25", "25.26"),
        (0, "°C", "273 K", "0.3 °C"),
        (0, "W", "0", "0.02 W"),
        (0, "W", "1e-12 kW", "0 J"),
        (0, "K", "-273.15 °C", "1 K"),
        (-100, "W", "-99 W", "-98.9 W"),
    ],
)
def test_the_tolerance_is_the_documented_one(expected, unit, right, wrong):
    assert compare(right, expected, unit).correct
    assert not compare(wrong, expected, unit).correct


@pytest.mark.parametrize("unit", ["K", "°C"])
@pytest.mark.parametrize("text", ["5 K", "5 °C", "9 °F", "5"])
def test_a_difference_has_no_offset(text, unit):
    assert compare(text, 5, unit, difference=True).correct
    assert "difference" in compare("278 K", 5, unit, difference=True).message


@pytest.mark.parametrize(
    ("text", "expected", "unit", "cause"),
    [
        ("1260 W/m2", 1260, "W", "heat flux"),
        ("2 W/K", 0.5, "K/W", "upside down"),
        ("5 W/mK", 5000, "W/K", "dimension"),
        ("5 mm", 5, "m²", "dimension"),
        ("80 W/m2", 80, "W/(m²·sr)", "dimension"),
        ("0.4 W", 0.4, "", "pure number"),
        ("25 K", 25, "°C", "Celsius"),
        ("298 °C", 25, "°C", "Celsius"),
        ("77", 350, "K", "Celsius"),
        ("-20 K", 350, "K", "absolute zero"),
        ("-1260 W", 1260, "W", "sign"),
        ("1.26 W", 1260, "W", "power of ten"),
        ("2520", 1260, "W", "factor of 2 "),
        ("401", 1260, "W", "factor of π"),
        ("45", 0.45, "", "percentage"),
        ("12 s", 12, "min", "minutes"),
        ("1285", 1260, "W", "Close"),
        ("777", 1260, "W", "Not yet"),
    ],
)
def test_a_wrong_answer_gets_its_likely_cause(text, expected, unit, cause):
    verdict = compare(text, expected, unit)
    assert not verdict.correct
    assert cause in verdict.message
    assert f"{expected:g}" not in verdict.message


@pytest.mark.parametrize("factor", [2, math.pi, 2 * math.pi, 4, 10, 1000, 1e6])
def test_a_factor_is_named_without_its_direction(factor):
    assert compare(37 * factor, 37, "W") == compare(37 / factor, 37, "W") != compare(50, 37, "W")


def test_the_authors_explanation_comes_after_the_answer_and_before_general_causes():
    mistakes = {2520: "Only one face is exposed.", 1261: "Too near to tell apart."}
    assert compare("2.52 kW", 1260, "W", mistakes=mistakes).message == "Only one face is exposed."
    assert compare("1261", 1260, "W", mistakes=mistakes).correct


def test_a_mistake_of_zero_does_not_swallow_small_answers():
    assert compare(0, 1e-5, "m", mistakes={0: "Not zero."}).message == "Not zero."
    assert "factor of 2" in compare(2e-5, 1e-5, "m", mistakes={0: "Not zero."}).message


@pytest.mark.parametrize("blank", [None, "", "  ", ..., "..."])
def test_a_blank_is_not_answered_yet(blank):
    verdict = compare(blank, 0, "W")
    assert (verdict.correct, verdict.message) == (False, "Not answered yet.")


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        *[(x, "finite") for x in (math.nan, -math.inf, "nan", "inf W", "1e999", "1/0", sympy.oo, sympy.nan)],
        pytest.param(10**5000, "finite", id="huge integer"),
        (np.ones(3), "single number"),
        ([1], "single number"),
        (1j, "complex"),
        (True, "not a number"),
        (print, "not a number"),
        (pint.Quantity, "not a number"),
        (sympy.Symbol, "not a number"),
        (sympy.Symbol("x"), "symbols"),
        ("no idea", "find a number"),
        ("__import__('os')", "find a number"),
        ("1 wombat", "wombat"),
        ("1 dB", "unit"),
        ("1 W/", "as a unit"),
        ("1 W/(m", "as a unit"),
        ("1 W^99999", "as a unit"),
        ("1 ((km^9)^9)^9", "power"),
        ("1 2 W", "more than one"),
        ("1 + 0", "more than one"),
        ("9^9^9^9", "more than one"),
        ("1.2.3", "decimal mark"),
        pytest.param("1" * 10**6, "too long", id="long text"),
    ],
)
def test_what_is_not_one_number_is_told_why(answer, cause):
    verdict = compare(answer, 1, "W")
    assert not verdict.correct
    assert cause in verdict.message


def test_no_typed_text_raises():
    generator = random.Random(1)
    pieces = [
        *"0123456789.,  -+*/^()[]%°²⁻×eWmKCkµπ_'=½٣\0\ud800",
        "10^",
        "deg",
        "per",
        "nan",
        "dB",
        "pi",
        "delta",
        *["min", "h", "mq", "gradi", "circa", "\\times", "\\frac{", "}", "$"],
    ]
    for _ in range(4000):
        text = generator.choice(["", "5 "]) + "".join(generator.choices(pieces, k=generator.randint(1, 8)))
        assert not compare(text, 123.456789, "W", rtol=1e-9).correct


@pytest.mark.parametrize(
    ("fault", "name"),
    [
        ({"unit": "wombats"}, "unit"),
        ({"unit": None}, "unit"),
        ({"expected": math.nan}, "expected"),
        ({"expected": "5"}, "expected"),
        ({"expected": -5, "unit": "K"}, "absolute zero"),
        ({"rtol": -0.1}, "rtol"),
        ({"mistakes": {math.inf: "no"}}, "mistakes"),
    ],
)
def test_an_authors_mistake_raises_even_before_anyone_answers(fault, name):
    with pytest.raises(ValueError, match=name):
        compare(None, **{"expected": 1, "unit": "W"} | fault)


def test_pint_is_not_loaded_on_import():
    code = "import sys, htcourse.teaching.answers; sys.exit('pint' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
