"""Problems for lecture 13, on finite bodies."""

import math

import numpy as np
from scipy.special import j0, j1
from sympy import cos, exp, log, pi, sin, sqrt, tan

from htcourse.teaching import COLD, GOLD, HOT, INK, draw
from htcourse.teaching.problems import problem
from htcourse.teaching.problems.tables import (
    BIOT_NUMBERS,
    first_terms,
    rows_around,
    state_first_terms,
)
from htlib import transient

# The rows of the printed table of Bessel functions.
ARGUMENTS = np.arange(25) / 10


@problem(level=1)
def model_of_a_forging(p):
    """A model of a forging"""
    D = p.given("D", 400, 600, by=50, unit="mm")
    k = p.given("k", 30, unit="W/(m·K)")
    alpha = p.given("alpha", 6, unit="mm²/s")
    h = p.given("h", 200, 400, by=50, unit="W/(m²·K)")
    D_m = p.given("D_m", 50, 80, by=10, unit="mm")
    k_m = p.given("k_m", 15, unit="W/(m·K)")
    alpha_m = p.given("alpha_m", 4, unit="mm²/s")
    t_m = p.given("t_m", 120, 240, by=20, unit="s")
    p.state(
        f"A steel forging, {D} across and with {k:=} and {alpha:=}, is to be cooled by a spray with {h:=}. The cooling "
        f"is first tried on a stainless steel model of the same shape, {D_m} across, with {k_m:=} and {alpha_m:=}. "
        "The model is to pass through the same patterns of dimensionless temperature as the forging."
    )

    h_m = p.step("The two must have the same Biot number", "h_m", h * (D / D_m) * (k_m / k), "W/(m²·K)")
    p.ask(
        "the coefficient that the model's spray must give",
        h_m,
        mistakes={h * D / D_m: "The Biot number also contains the solid's conductivity, and the two steels differ."},
    )
    t = p.step(
        "They then have the same Θ at equal Fourier numbers", "t", t_m * (D / D_m) ** 2 * (alpha_m / alpha), "min"
    )
    p.ask(
        f"What time for the forging corresponds to {t_m} for the model?",
        t,
        mistakes={
            t_m * (D / D_m) * (alpha_m / alpha): "The Fourier number contains the square of the size.",
            t_m * (D / D_m) ** 2: "The two steels have different diffusivities.",
        },
    )

    forging = transient.short_cylinder(D.si / 2, D.si, h.si, k.si, alpha.si)
    model = transient.short_cylinder(D_m.si / 2, D_m.si, h_m.si, k_m.si, alpha_m.si)
    p.check(t, forging.time_to_reach(model.theta(t_m.si)), rtol=1e-6)


@problem(level=1)
def glass_under_air_jets(p):
    """Glass under air jets"""
    b = p.given("2L", 8, 12, by=2, unit="mm")
    k = p.given("k", 1.1, unit="W/(m·K)")
    h = p.given("h", 140, 260, by=20, unit="W/(m²·K)")
    T_0 = p.given("T_0", 320, 440, by=20, unit="°C")
    T_air = p.given("T_infty", 20, 30, by=5, unit="°C")
    p.state(
        f"Jets of air at {T_air} cool both faces of a hot sheet of glass, {b} thick and with {k:=}. Take {h:=}, "
        f"radiation included. At a certain moment, when Fo is well above 0.2, the middle of the sheet is at {T_0}."
    )

    L = p.given("L", b.value / 2, unit="mm")
    Bi = p.step("The Biot number is built on half the thickness", "Bi", h * L / k)
    state_first_terms(p, ["slab"], Bi)
    zeta = p.interpolate("Interpolate in the table", "zeta_1", Bi, BIOT_NUMBERS, first_terms("slab")[0])
    drop = p.step(
        "With one term the profile is $\\cos\\zeta_1X$ at every time, and the surface is at $X = 1$",
        r"\Delta T",
        (T_0 - T_air) * (1 - cos(zeta)),
        "ΔK",
    )
    p.ask(
        "How much colder than the middle is the surface at that moment?",
        drop,
        mistakes={
            (T_0 - T_air) * cos(zeta): "That is the surface's excess over the air. Compare it with the middle.",
            (T_0 - T_air) * (1 - cos(zeta * pi / 180)): "The eigenvalue is an angle in radians, not in degrees.",
        },
    )
    middle, surface = transient.theta("slab", [0, 1], 1, h.si * b.si / 2 / k.si)
    p.check(drop, (T_0.si - T_air.si) * (1 - surface / middle), rtol=0.005)


@problem(level=1)
def diffusivity_of_a_plastic_rod(p):
    """A plastic rod in a bath"""
    D = p.given("D", 28, 32, by=2, unit="mm")
    T_i = p.given("T_i", 18, 22, by=2, unit="°C")
    T_bath = p.given("T_infty", 70, 80, by=5, unit="°C")
    T_0 = p.given("T_0", 60, 64, unit="°C")
    t = p.given("t", 9, 11, unit="min")
    zeta = p.given("zeta_1", 2.405)
    C = p.given("C_1", 1.602)
    p.state(
        f"A long plastic rod, {D} across, goes from {T_i} into a stirred bath, which holds its surface at {T_bath}. "
        f"After {t}, a thermocouple on its axis reads {T_0}. For a long cylinder with Bi = ∞, {zeta:=} and {C:=}."
    )

    Theta = p.step("The fraction of the initial difference that is left", "Theta_0", (T_0 - T_bath) / (T_i - T_bath))
    Fo = p.step("Solve $\\Theta_0 = C_1e^{-\\zeta_1^2\\mathrm{Fo}}$ for Fo", "Fo", log(C / Theta) / zeta**2)
    p.decide(Fo >= 0.2, "That is above 0.2, so one term is enough.")
    alpha = p.step("The Fourier number is built on the radius", "alpha", Fo * (D / 2) ** 2 / t, "mm²/s")
    p.ask(
        "the thermal diffusivity of the plastic",
        alpha,
        mistakes={
            4 * alpha: "The length in the Fourier number is the radius, not the diameter.",
            alpha * log(C / (1 - Theta)) / log(C / Theta): "Θ is the part of the change that is still to come.",
            alpha * log(1 / Theta) / log(C / Theta): "The first term has a coefficient, C₁, in front of it.",
        },
    )
    p.check(Theta, transient.theta("cylinder", 0, alpha.si * t.si / (D.si / 2) ** 2, np.inf), rtol=0.005)


def quenched_plate(ax):
    """A plate of thickness 2L is sprayed on both faces. The coordinate x starts at its middle."""
    draw.block(ax, (3.8, 0.65), 2.4, 2.25, color=HOT)
    draw.line(ax, (5, 0.65), (5, 2.9), dashed=True, width=1)
    draw.arrow(ax, (5, 1.2), (5.9, 1.2), "$x$", color=INK, width=1.2)
    draw.dimension(ax, (3.8, 0.45), (6.2, 0.45), "$2L$")
    draw.dot(ax, (6.2, 2.4), "$T_s$", "right")
    draw.arrow(ax, (1.8, 1.5), (3.6, 1.5), r"$h$, $T_\infty$", "below", COLD)
    draw.arrow(ax, (8.2, 1.5), (6.4, 1.5), r"$h$, $T_\infty$", "below", COLD)


@problem(level=2, sketch=quenched_plate)
def first_seconds_of_a_quench(p):
    """A plate early in its quench"""
    b = p.given("2L", 60, 90, by=10, unit="mm")
    k = p.given("k", 22, unit="W/(m·K)")
    alpha = p.given("alpha", 4.8, unit="mm²/s")
    h = p.given("h", 1000, 1600, by=100, unit="W/(m²·K)")
    T_i = p.given("T_i", 750, 900, by=50, unit="°C")
    T_water = p.given("T_infty", 20, 30, by=5, unit="°C")
    L = p.given("L", b.value / 2, unit="mm")
    t = p.given("t", round(p.pick("moment", [0.09, 0.1, 0.11]) * L.si**2 / alpha.si), unit="s")
    p.state(
        f"A wide plate of stainless steel, {b} thick and with {k:=} and {alpha:=}, starts at {T_i}. Water at "
        f"{T_water} is sprayed on both faces, with a constant {h:=}. You have no table of eigenvalues."
    )

    Bi = p.step("The eigenvalues depend only on the Biot number, built on half the thickness", "Bi", h * L / k)
    zeta_1 = p.solve(
        "The first root lies between 0 and $\\pi/2$. Work in radians",
        "zeta_1",
        lambda root: (root * tan(root), Bi),
        between=(0, 1.57),
    )
    p.ask(
        "the first eigenvalue, $\\zeta_1$",
        zeta_1,
        rtol=0.01,
        mistakes={
            sqrt(Bi): "The square root of Bi is the first eigenvalue only when Bi is small.",
            transient.eigenvalues("slab", 2 * Bi.si, 1)[0]: "L is half the thickness.",
        },
    )
    zeta_2 = p.solve(
        "The second lies between $\\pi$ and $3\\pi/2$",
        "zeta_2",
        lambda root: (root * tan(root), Bi),
        between=(math.pi, 4.71),
    )
    p.ask(
        "the second eigenvalue, $\\zeta_2$",
        zeta_2,
        rtol=0.01,
        mistakes={zeta_1 + pi: "The tangent repeats after π, but the ζ in front of it does not."},
    )
    Fo = p.step("The Fourier number", "Fo", alpha * t / L**2)
    p.decide(Fo < 0.2, "That is below 0.2, so one term is not enough.")
    C_1 = p.step("The first coefficient", "C_1", 4 * sin(zeta_1) / (2 * zeta_1 + sin(2 * zeta_1)))
    C_2 = p.step("The second is negative", "C_2", 4 * sin(zeta_2) / (2 * zeta_2 + sin(2 * zeta_2)))
    first = p.step("The first term, at $X = 1$", "Theta_1", C_1 * exp(-(zeta_1**2) * Fo) * cos(zeta_1))
    second = p.step("The second term", "Theta_2", C_2 * exp(-(zeta_2**2) * Fo) * cos(zeta_2))
    T_s = p.step("Add them", "T_s", T_water + (first + second) * (T_i - T_water), "°C")
    p.ask(
        f"the temperature of the surface after {t}, from two terms of the series",
        T_s,
        mistakes={
            T_water + first * (T_i - T_water): "That is the first term alone. Work out Fo: is one term enough?",
            T_water + (first - second) * (T_i - T_water): "Check the second term's sign: its cosine is negative too.",
        },
    )
    p.note("So early, each face still behaves almost as a semi-infinite solid, which gives the same answer within 1 %.")

    for root, exact in zip((zeta_1, zeta_2), transient.eigenvalues("slab", h.si * b.si / 2 / k.si, 2), strict=True):
        p.check(root, exact)
    p.check(T_s, transient.semi_infinite_convection(0, t.si, k.si, alpha.si, h.si, T_i.si, T_water.si), rtol=0.004)


@problem(level=2)
def shaft_in_a_furnace(p):
    """A shaft in a furnace"""
    D = p.given("D", 200, 300, by=20, unit="mm")
    k = p.given("k", 22, unit="W/(m·K)")
    rho = p.given("rho", 7900, unit="kg/m³")
    c = p.given("c", 570, unit="J/(kg·K)")
    h = p.given("h", 120, 180, by=10, unit="W/(m²·K)")
    T_i = p.given("T_i", 20, unit="°C")
    T_gas = p.given("T_infty", 850, 950, by=25, unit="°C")
    T_0 = p.given("T_0", 500, 600, by=25, unit="°C")
    p.state(
        f"A long shaft of stainless steel, {D} across, has {k:=}, {rho:=} and {c:=}. It goes from {T_i} into a furnace "
        f"at {T_gas}. Take {h:=}, radiation included, to be constant. The shaft is taken out when its axis reaches "
        f"{T_0}."
    )

    R = p.step("For the series, the length in Bi and Fo is the radius", "R", D / 2, "m")
    Bi = p.step("The Biot number", "Bi", h * R / k)
    state_first_terms(p, ["cylinder"], Bi)
    roots, weights = first_terms("cylinder")
    zeta = p.interpolate("Interpolate in the first table", "zeta_1", Bi, BIOT_NUMBERS, roots)
    C = p.interpolate("Likewise", "C_1", Bi, BIOT_NUMBERS, weights)
    Theta = p.step("On the axis, at the end", "Theta_0", (T_0 - T_gas) / (T_i - T_gas))
    Fo = p.step("Solve the one-term form for Fo", "Fo", log(C / Theta) / zeta**2)
    p.decide(Fo >= 0.2, "That is above 0.2, so one term is enough.")
    t = p.step("With $\\alpha = k/(\\rho c)$", "t", Fo * R**2 * rho * c / k, "min")
    p.ask(
        "the time in the furnace",
        t,
        mistakes={rho * c * R / (2 * h) * log(1 / Theta): "That treats the shaft as lumped. Work out its Biot number."},
    )

    near = ARGUMENTS[rows_around(ARGUMENTS, zeta)]
    p.table({"$\\zeta$": near, "$J_0(\\zeta)$": j0(near), "$J_1(\\zeta)$": j1(near)})
    J_0 = p.interpolate(
        "The cylinder's mode at its surface, from the second table", r"J_{0}(\zeta_1)", zeta, near, j0(near)
    )
    lead = p.step("There $\\Theta = \\Theta_0J_0(\\zeta_1)$", r"\Delta T", (T_gas - T_0) * (1 - J_0), "ΔK")
    p.ask(
        "How much hotter than the axis is the surface then?",
        lead,
        mistakes={(T_gas - T_0) * (1 - cos(zeta)): "The cosine is the mode of a slab. This is a cylinder."},
    )
    J_1 = p.interpolate("From the second table", r"J_{1}(\zeta_1)", zeta, near, j1(near))
    share = p.step("The fraction of the heat taken in is one minus the mean of Θ", "s", 1 - 2 * Theta * J_1 / zeta)
    length = p.given(r"\ell", 1, unit="m")
    most = p.step("The most that a metre can take in", "Q_0", rho * c * (pi * R**2) * length * (T_gas - T_i), "MJ")
    Q = p.step("So far", "Q", share * most, "MJ")
    p.ask(
        "the heat that a length of 1 m of the shaft has taken in",
        Q,
        mistakes={
            (1 - Theta) * most: "That takes the whole shaft to be as cold as its axis.",
            most: "That is the heat to bring the whole shaft to the furnace's temperature.",
        },
    )
    p.note("The axis is the coldest place, so the shaft holds more heat than a thermocouple there would suggest.")

    moment, biot, span = k.si / (rho.si * c.si) * t.si / R.si**2, h.si * D.si / 2 / k.si, T_gas.si - T_i.si
    axis, surface = transient.theta("cylinder", [0, 1], moment, biot)
    p.check(Theta, axis, rtol=0.005)
    p.check(lead, span * (axis - surface), rtol=0.005)
    mass = rho.si * math.pi * D.si**2 / 4
    p.check(Q, mass * c.si * span * transient.fraction_released("cylinder", moment, biot), rtol=0.005)


@problem(level=2)
def ball_that_measures_h(p):
    """A ball in a stream of air"""
    D = p.given("D", 36, 44, by=4, unit="mm")
    k = p.given("k", 0.25, unit="W/(m·K)")
    alpha = p.given("alpha", 0.13, unit="mm²/s")
    T_i = p.given("T_i", 85, 95, by=5, unit="°C")
    T_air = p.given("T_infty", 18, 22, by=2, unit="°C")
    t_1 = p.given("t_1", 20, 22, by=2, unit="min")
    t_2 = p.given("t_2", 32, 36, by=2, unit="min")

    def exact(place, time, film):
        return transient.theta("sphere", place, alpha.si * time.si / (D.si / 2) ** 2, film * D.si / 2 / k.si)

    true_h, span = p.pick("h", range(20, 29)), T_i.si - T_air.si
    T_1 = p.given("T_1", round(T_air.value + span * exact(0, t_1, true_h), 1), unit="°C")
    T_2 = p.given("T_2", round(T_air.value + span * exact(0, t_2, true_h), 1), unit="°C")
    p.state(
        f"A nylon ball, {D} across and with {k:=} and {alpha:=}, starts at {T_i} in a stream of air at {T_air}. "
        f"A thermocouple at its centre reads {T_1} after {t_1}, and {T_2} after {t_2}. Take $h$, which includes "
        "radiation, to be uniform and constant."
    )

    R = p.step("Begin by asking whether one term will do. Fo is built on the radius", "R", D / 2, "mm")
    Fo_1 = p.step("At the first reading", "Fo_1", alpha * t_1 / R**2)
    Fo_2 = p.step("At the second", "Fo_2", alpha * t_2 / R**2)
    p.decide(Fo_1 >= 0.2, "Both are above 0.2, so one term is enough.")
    zeta = p.step(
        "In the ratio of the two readings, the unknown $C_1$ cancels",
        "zeta_1",
        sqrt(log((T_1 - T_air) / (T_2 - T_air)) / (Fo_2 - Fo_1)),
    )
    p.ask(
        "the first eigenvalue, $\\zeta_1$, from the two readings",
        zeta,
        mistakes={
            zeta**2: "That is the square of the eigenvalue.",
            sqrt(log((T_i - T_air) / (T_1 - T_air)) / Fo_1): "That takes C₁ as 1. Divide one reading by the other.",
        },
    )
    Bi = p.step("The sphere's eigenvalue equation, in radians", "Bi", 1 - zeta / tan(zeta))
    h = p.step("From the Biot number", "h", Bi * k / R, "W/(m²·K)")
    p.ask(
        "the coefficient $h$",
        h,
        mistakes={
            zeta**2 * k / (3 * R): "That treats the ball as lumped. Is its Biot number small?",
            3 * h: "In the eigenvalue equation, Bi is built on the radius, not on V/A.",
        },
    )
    excess = p.step("The sphere's mode, at $X = 1$", "theta_s", (T_1 - T_air) * sin(zeta) / zeta, "ΔK")
    p.ask(
        "How much warmer than the air is the surface at the first reading?",
        excess,
        mistakes={(T_1 - T_air) * sin(zeta): "The sphere's mode is the sine divided by its own argument."},
    )
    Theta = p.step("At the centre, at the first reading", "Theta_0", (T_1 - T_air) / (T_i - T_air))
    share = p.step("One minus the mean of Θ", "Q/Q_{0}", 1 - 3 * Theta * (sin(zeta) - zeta * cos(zeta)) / zeta**3, "%")
    p.ask(
        "What percentage of the heat that it can release has the ball released by the first reading?",
        share,
        mistakes={1 - Theta: "That takes the whole ball to be as warm as its centre."},
    )
    p.note("A body need not be lumped to measure $h$: its late decay is still one exponential.")

    p.check(T_2, T_air.si + (T_1.si - T_air.si) * exact(0, t_2, h.si) / exact(0, t_1, h.si), rtol=1e-4)
    p.check(excess, (T_1.si - T_air.si) * exact(1, t_1, h.si) / exact(0, t_1, h.si), rtol=0.005)
    p.check(share, transient.fraction_released("sphere", Fo_1.si, true_h * R.si / k.si), rtol=0.005)


def carton(ax):
    """A flat layer of fish, of thickness 2L, has cardboard of thickness b above and below it, and air beyond that."""
    draw.block(ax, (2, 0.9), 6, 1.2, "fish", HOT)
    for bottom in (0.7, 2.1):
        draw.block(ax, (2, bottom), 6, 0.2, color=GOLD, strength=0.6)
    draw.label(ax, (8, 2.2), "cardboard, $b$", "right")
    draw.dimension(ax, (1.7, 0.9), (1.7, 2.1), "$2L$", "left")
    for height in (0.3, 2.7):
        draw.label(ax, (5, height), r"air: $h$, $T_\infty$", color=COLD)


@problem(level=3, sketch=carton)
def carton_of_fish(p):
    """Chilling a carton of fish"""
    depth = p.given("2L", 60, 90, by=10, unit="mm")
    k = p.given("k", 0.5, unit="W/(m·K)")
    rho = p.given("rho", 1050, unit="kg/m³")
    c = p.given("c", 3700, unit="J/(kg·K)")
    b = p.given("b", 2, 3, by=0.5, unit="mm")
    k_c = p.given("k_c", 0.06, unit="W/(m·K)")
    h = p.given("h", 25, 45, by=5, unit="W/(m²·K)")
    T_i = p.given("T_i", 12, 16, unit="°C")
    T_air = p.given("T_infty", 0, unit="°C")
    T_0 = p.given("T_0", 3, 4, by=0.5, unit="°C")
    p.state(
        f"Fish at {T_i} fills a very wide, flat carton, in a layer {depth} thick with no gaps. It has {k:=}, {rho:=} "
        f"and {c:=}. The cardboard is {b} thick, has {k_c:=}, and stores no heat. Air at {T_air} blows over the top "
        f"and the bottom of the carton, with {h:=}. Nothing freezes."
    )

    U = p.step(
        "The cardboard and the convection are in series, and act on the fish as one coefficient",
        "U",
        1 / (1 / h + b / k_c),
        "W/(m²·K)",
    )
    L = p.given("L", depth.value / 2, unit="mm")
    Bi = p.step("The fish is a slab cooled on both faces, so $L$ is half its thickness", "Bi", U * L / k)
    p.decide(Bi > 0.1, "That is above 0.1, so the fish is not lumped. Its warmest place is the middle.")
    state_first_terms(p, ["slab", "cylinder", "sphere"], Bi)
    roots, weights = first_terms("slab")
    zeta = p.interpolate("Interpolate in the table", "zeta_1", Bi, BIOT_NUMBERS, roots)
    C = p.interpolate("Likewise", "C_1", Bi, BIOT_NUMBERS, weights)
    Theta = p.step("In the middle, at the end", "Theta_0", (T_0 - T_air) / (T_i - T_air))
    Fo = p.step("Solve the one-term form for Fo", "Fo", log(C / Theta) / zeta**2)
    p.decide(Fo >= 0.2, "That is above 0.2, so one term is enough.")
    t = p.step("With $\\alpha = k/(\\rho c)$", "t", Fo * L**2 * rho * c / k, "min")
    bare = transient.fourier_to_reach("slab", 0, Theta.si, h.si * L.si / k.si)
    p.ask(
        f"How long does it take until all of the fish is at {T_0} or colder?",
        t,
        mistakes={
            t * bare / Fo: "That leaves out the resistance of the cardboard.",
            rho * c * L / U * log(1 / Theta): "That treats the fish as lumped. Work out its Biot number.",
        },
    )
    most = p.step("All that a square metre of the layer can release", "Q_0''", 2 * L * rho * c * (T_i - T_air), "MJ/m²")
    Q = p.step("Take away the part that remains, the mean of Θ", "Q''", most * (1 - Theta * sin(zeta) / zeta), "MJ/m²")
    p.ask(
        "the heat removed by then from each square metre of the layer, through both faces together",
        Q,
        rtol=0.01,
        mistakes={
            most * (1 - Theta): "That takes all of the fish to be as warm as its middle.",
            Q / 2: "That is for half of the thickness.",
        },
    )
    p.decide(U.si < 0.6 * h.si, "The thin cardboard takes away about half of the air's coefficient, or more.")

    moment, biot = k.si / (rho.si * c.si) * t.si / L.si**2, L.si / k.si / (1 / h.si + b.si / k_c.si)
    p.check(Theta, transient.theta("slab", 0, moment, biot), rtol=0.005)
    stored = rho.si * c.si * depth.si * (T_i.si - T_air.si)
    p.check(Q, stored * transient.fraction_released("slab", moment, biot), rtol=0.0025)


@problem(level=3)
def sausage_that_must_not_freeze(p):
    """Chilling without freezing"""
    D = p.given("D", 70, 100, by=10, unit="mm")
    k = p.given("k", 0.45, unit="W/(m·K)")
    alpha = p.given("alpha", 0.125, unit="mm²/s")
    T_i = p.given("T_i", 60, 70, by=5, unit="°C")
    T_air = p.given("T_infty", -7, -5, unit="°C")
    T_0 = p.given("T_0", 6, 8, unit="°C")
    T_s = p.given("T_s", -1, unit="°C")
    p.state(
        f"A cooked sausage, {D} across and a metre long, has {k:=} and {alpha:=}. It starts at {T_i}, and hangs in "
        f"air at {T_air} until no part of it is warmer than {T_0}. To avoid freezing, no part may fall below {T_s}. "
        "The fan is set once, and gives a uniform $h$, radiation included. Neglect evaporation. The table gives two "
        "Bessel functions, and the coefficient $C_1$ that goes with a first eigenvalue $\\zeta$."
    )
    near = ARGUMENTS[14:20]
    weights = transient.coefficients("cylinder", near * j1(near) / j0(near), 1)[:, 0]
    p.table({"$\\zeta$": near, "$J_0(\\zeta)$": j0(near), "$J_1(\\zeta)$": j1(near), "$C_1$": weights})

    J_0 = p.step(
        "At the limit, the surface is just at its lowest temperature when the axis is ready. In a long cylinder, with "
        "one term, the ratio of their excesses is the mode at $X = 1$",
        r"J_{0}(\zeta_1)",
        (T_s - T_air) / (T_0 - T_air),
    )
    zeta = p.interpolate("Interpolate backwards in the table", "zeta_1", J_0, j0(near[::-1]), near[::-1])
    J_1 = p.interpolate("At that eigenvalue", r"J_{1}(\zeta_1)", zeta, near, j1(near))
    Bi = p.step("The cylinder's eigenvalue equation", "Bi", zeta * J_1 / J_0)
    R = p.step("The length in Bi and Fo is the radius", "R", D / 2, "mm")
    h = p.step("From the Biot number", "h", Bi * k / R, "W/(m²·K)")
    p.ask(
        "the largest $h$ that may be used",
        h,
        mistakes={
            2 * h: "In the eigenvalue equation, Bi is built on the radius, not on V/A.",
            h / 2: "Bi is built on the radius, not on the diameter.",
        },
    )
    C = p.interpolate("From the table", "C_1", zeta, near, weights)
    Theta = p.step("On the axis, at the end", "Theta_0", (T_0 - T_air) / (T_i - T_air))
    Fo = p.step("Solve the one-term form for Fo", "Fo", log(C / Theta) / zeta**2)
    p.decide(Fo >= 0.2, "That is above 0.2, so one term was enough.")
    t = p.step("From the Fourier number", "t", Fo * R**2 / alpha, "min")
    p.ask(
        "the time that the chilling then takes",
        t,
        mistakes={k * R / (2 * h * alpha) * log(1 / Theta): "That treats the sausage as lumped. Look at its Bi."},
    )
    p.note("A stronger fan would freeze the surface before the axis was ready: the heat cannot get out fast enough.")

    sausage = transient.short_cylinder(D.si / 2, 0.5, h.si, k.si, alpha.si)
    axis, surface = sausage.theta(t.si, ([0, D.si / 2], 0))
    p.check(Theta, axis, rtol=0.005)
    p.check(J_0, surface / axis, rtol=0.005)
