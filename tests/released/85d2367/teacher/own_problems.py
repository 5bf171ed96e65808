"""A teacher's own problems, which use most of what the release offered them."""

from sympy import log, pi

from htlib import conduction
from htlib.teaching import HOT, draw
from htlib.teaching.problems import problem


def pipe(ax):
    """A pipe, seen from its side."""
    ax.plot([1, 9], [1.5, 1.5], color=HOT, linewidth=8)
    draw.label(ax, (5, 2), "steam", "above")


@problem(level=2, sketch=pipe)
def insulated_pipe(p):
    """An insulated pipe"""
    name, conductivity = p.pick("insulation", [("cork", 0.045), ("glass wool", 0.04)])
    k, L = p.given("k", conductivity, unit="W/(m·K)"), p.given("L", 2, 6, by=1, unit="m")
    r_1, r_2 = p.given("r_1", 20, 40, by=5, unit="mm"), p.given("r_2", 40, 90, by=5, unit="mm")
    drop = p.given(r"\Delta T", 60, 120, by=10, unit="ΔK")
    p.require(r_2 > 1.5 * r_1)
    p.state(f"A pipe of {L:=} has {name}, {k:=}, from {r_1:=} to {r_2:=}. The drop across it is {drop}.")

    R = p.step("The resistance", "R", log(r_2 / r_1) / (2 * pi * k * L), "K/W")
    p.ask("the resistance", R, mistakes={2 * R: "The circumference is 2πr."})
    p.check(R, conduction.cylinder_resistance(r_1.si, r_2.si, k.si, L.si))
    Q = p.step("The loss", r"\dot Q", drop / R, "W")
    p.decide(Q > 0, "Heat leaves the pipe.")
    p.ask("the heat rate", Q)


@problem(level=3)
def plate_in_space(p):
    """A plate in space"""
    q = p.given("q", 300, 900, by=50, unit="W/m²")
    p.state(f"A plate radiates {q}. Its emissivity depends on its age, which is two years.")
    p.table({"age (years)": [1, 2, 3], "emissivity": [0.9, 0.85, 0.8]})
    eps = p.look_up("From the table", "epsilon", lambda: 0.85)
    p.note("Nothing comes back from space.")
    T = p.solve("The balance", "T", lambda T: (eps * p.sigma * T**4, q), "K", between=(100, 900))
    p.ask("its temperature", T)
