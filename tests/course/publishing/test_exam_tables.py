"""The printed tables, read back as a student reads them."""

import math
import re

import mpmath
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from htcourse.publishing import _exam_tables


@pytest.fixture(scope="module")
def text():
    return _exam_tables.markdown()


def read(text, heading, width, which=0):
    """The rows of a table of numbers, with pieces that stand side by side put under each other again."""
    section = text.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    table = re.findall(r"(?s)<div.*?</div>|(?:^\|[^\n]*\n?)+", section, re.MULTILINE)[which]
    lines = [line for piece in re.findall(r"(?:^\|.*\n?)+", table, re.MULTILINE) for line in piece.splitlines()[2:]]
    plain = str.maketrans({"−": "-", "∞": "inf", "\u202f": ""})
    rows = np.array([float(entry) for line in lines for entry in line.translate(plain).split("|")[1:-1]])
    rows = rows.reshape(-1, width)
    return rows[np.argsort(rows[:, 0])]


def test_band_fractions_are_integrals_of_plancks_law(text):
    for product, share in read(text, "Band fractions", 2):
        exact = 15 / math.pi**4 * mpmath.quad(lambda x: x**3 / mpmath.expm1(x), [14387.769 / product, 30, mpmath.inf])
        assert share == pytest.approx(exact, abs=5.1e-5)


@pytest.mark.parametrize(
    ("heading", "width", "which", "column", "exact", "error"),
    [
        ("The error function", 2, 0, 1, math.erf, 1.3e-3),
        ("The error function", 2, 1, 1, lambda b: mpmath.exp(b * b) * mpmath.erfc(b), 6e-3),
        ("Bessel functions", 3, 0, 1, mpmath.j0, 1e-3),
        ("Bessel functions", 3, 0, 2, mpmath.j1, 1e-3),
    ],
)
def test_a_function_is_right_at_its_rows_and_near_enough_between_them(
    text, heading, width, which, column, exact, error
):
    x, y = read(text, heading, width, which)[:, [0, column]].T
    assert y == pytest.approx([float(exact(one)) for one in x], abs=5.1e-5)
    assert (y[1:] + y[:-1]) / 2 == pytest.approx([float(exact(one)) for one in (x[1:] + x[:-1]) / 2], abs=error)


def test_eigenvalues_solve_their_equations_and_coefficients_follow_from_them(text):
    rows = read(text, "The one-term solution", 7)
    assert rows[-1] == pytest.approx([np.inf, 1.5708, 1.2732, 2.4048, 1.6020, 3.1416, 2])
    for Bi, slab, C_slab, rod, C_rod, ball, C_ball in rows[:-1]:
        J0, J1 = float(mpmath.j0(rod)), float(mpmath.j1(rod))
        assert [slab * math.tan(slab), rod * J1 / J0, 1 - ball / math.tan(ball)] == pytest.approx([Bi] * 3, rel=4e-3)
        assert C_slab == pytest.approx(4 * math.sin(slab) / (2 * slab + math.sin(2 * slab)), abs=2e-4)
        assert C_rod == pytest.approx(2 / rod * J1 / (J0**2 + J1**2), abs=2e-4)
        assert C_ball == pytest.approx(
            4 * (math.sin(ball) - ball * math.cos(ball)) / (2 * ball - math.sin(2 * ball)), abs=2e-4
        )


@pytest.mark.parametrize(
    ("heading", "state"),
    [
        ("Dry air at 1 atm", ("P", 101325, "Air")),
        ("Saturated liquid water", ("Q", 0, "Water")),
        ("A mineral heat-transfer oil", ("P", 101325, "INCOMP::TX22")),
    ],
)
def test_each_column_of_a_fluid_is_in_the_unit_of_its_heading(text, heading, state):
    celsius, *columns, _ = read(text, heading, 8).T
    rho, cp, k, mu, Pr = (PropsSI(name, "T", celsius + 273.15, *state) for name in ("D", "C", "L", "V", "Prandtl"))
    assert np.array(columns) == pytest.approx(np.array([rho, cp, k, 1e6 * mu, 1e6 * mu / rho, Pr]), rel=2e-3)


def test_steam_at_100_celsius(text):
    assert read(text, "Saturated steam", 5)[9] == pytest.approx([100, 101.4, 0.598, 2256, 58.9], rel=1e-3)
