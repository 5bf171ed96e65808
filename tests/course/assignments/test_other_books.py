"""A student who works rightly, but from another book's data or correlation, gets the marks or is told the cause."""

import types

import numpy as np
import pytest

from htcourse.teaching import marking
from htlib import blackbody, convection, properties, transient
from tests.course.assignments.test_solutions import IDS, flags, run, variants


def shifted(fluid, **factors):
    def at(T):
        values = {name: getattr(fluid(T), name) for name in ("k", "rho", "mu", "nu", "cp", "Pr", "beta")}
        return types.SimpleNamespace(**{name: value * factors.get(name, 1) for name, value in values.items()})

    return at


def laminar(Ra, Pr):
    return 0.68 + 0.670 * Ra**0.25 / (1 + (0.492 / Pr) ** (9 / 16)) ** (4 / 9)


def tabulated_fraction(wavelengths, T):
    rows = np.arange(200, 60001, 200) * 1e-6
    return np.interp(np.multiply(wavelengths, T), rows, blackbody.fraction_below(rows, 1))


def tabulated_one_term(shape, position, Fo, Bi):
    rows = [1, 2, 3]
    root, weight = (
        np.interp(Bi, rows, [find(shape, row, 1)[0] for row in rows])
        for find in (transient.eigenvalues, transient.coefficients)
    )
    return weight * np.exp(-(root**2) * Fo)


# Made-up tables, a few per cent from htlib's.
AIR = (properties, "air", shifted(properties.air, k=0.972, Pr=1.03, nu=1.005))
WATER = (properties, "water", shifted(properties.water, k=0.98, mu=1.02, Pr=1.04))
LAMINAR = (convection, "vertical_plate", laminar)


@pytest.mark.parametrize(
    ("name", "swaps", "parts", "cause"),
    [
        ("convection", [AIR], "p1a p1b p4a p4b p5b", "not from a textbook"),
        ("convection", [WATER], "p2a p6a p6b", "textbook"),
        ("convection", [LAMINAR], "p4a p4b p5b", "laminar form"),
        ("convection", [LAMINAR, AIR], "p5b", "laminar form"),
        ("radiation", [(blackbody, "fraction_below", tabulated_fraction)], "p1b", "printed table"),
        ("transients", [(transient, "theta_one_term", tabulated_one_term)], "p5b", "printed table"),
    ],
)
def test_the_hint_names_the_cause(name, swaps, parts, cause, monkeypatch):
    # Only the student's cells import these stand-ins: the hidden tests import from the modules themselves.
    for module in {module for module, _, _ in swaps}:
        stand_in = vars(module) | {key: value for owner, key, value in swaps if owner is module}
        monkeypatch.setattr(module.__name__, types.SimpleNamespace(**stand_in))
    hints = {}
    for _, cells, namespace in variants(name, IDS[:20]):
        tests = [cell for cell in cells if flags(cell).get("grade_id") in parts.split()]
        for cell in [cell for cell in cells if tests and not flags(cell).get("grade")] + tests:
            try:
                run(cell, namespace)
            except marking.Missed as missed:
                hints.setdefault(flags(cell)["grade_id"], set()).add(str(missed))
    assert hints, "these data must cost some marks, or this test shows nothing"
    assert {(part, hint) for part, found in hints.items() for hint in found if cause not in hint} == set()
