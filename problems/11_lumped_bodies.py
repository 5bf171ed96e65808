"""Problems for lecture 11, on lumped bodies."""

import math

from scipy.integrate import quad
from sympy import exp, log, pi

from htcourse.teaching import COLD, GOLD, GRAY, HOT, draw
from htcourse.teaching.problems import problem
from htlib import conduction
from htlib.conduction import Layer
from htlib.transient import LumpedBody


@problem(level=1)
def largest_lump_in_an_oil_bath(p):
    """Bars and plates in an oil bath"""
    metal, conductivity = p.pick("metal", [("stainless steel", 18), ("tool steel", 28), ("carbon steel", 42)])
    k = p.given("k", conductivity, unit="W/(m·K)")
    h = p.given("h", 300, 600, by=50, unit="W/(m²·K)")
    limit = p.given("Bi", 0.1)
    p.state(
        f"Long round bars and wide plates of {metal}, {k:=}, are cooled in a bath of oil. The oil reaches every "
        f"surface, with {h:=}."
    )

    L_c = p.step("A lump needs $\\mathrm{Bi} \\le 0.1$, which limits the ratio $V/A$", "L_c", limit * k / h, "mm")
    D = p.step("For a long cylinder, $V/A = r/2 = D/4$", "D", 4 * L_c, "mm")
    p.ask(
        "the diameter of the thickest bar that may be treated as a lump",
        D,
        mistakes={
            2 * L_c: "For a long cylinder V/A is half the radius, and the question asks for the diameter.",
            6 * L_c: "A third of the radius is V/A for a sphere.",
        },
    )
    s = p.step("For a plate cooled on both faces, $V/A$ is half the thickness", "s", 2 * L_c, "mm")
    p.ask("the thickness of the thickest such plate", s, mistakes={L_c: "Both faces of the plate are cooled."})

    for volume, area in [(math.pi * D.si**2 / 4, math.pi * D.si), (s.si, 2)]:
        p.check(limit, LumpedBody(volume, area, 7800, 460, k.si, h.si).biot)


@problem(level=1)
def baking_plate_in_an_oven(p):
    """A baking plate warms up"""
    s = p.given("s", 6, 10, unit="mm")
    rho = p.given("rho", 7850, unit="kg/m³")
    c = p.given("c", 490, unit="J/(kg·K)")
    h = p.given("h", 24, 32, by=2, unit="W/(m²·K)")
    T_i = p.given("T_i", 20, unit="°C")
    T_oven = p.given("T_infty", 220, 260, by=10, unit="°C")
    t = p.given("t", 8, 12, unit="min")
    p.state(
        f"A steel baking plate, {s} thick and at {T_i}, is put into an oven at {T_oven}. Take {rho:=}, {c:=} and, on "
        f"both faces, {h:=} with radiation included. The plate has one temperature, and its edges may be neglected."
    )

    tau = p.step(
        "The time constant is $\\rho cV/(hA)$, and here $V/A$ is half the thickness", "tau", rho * c * s / (2 * h), "s"
    )
    T = p.step("The difference from the oven decays exponentially", "T", T_oven - (T_oven - T_i) * exp(-t / tau), "°C")
    p.ask(
        f"the plate's temperature after {t}",
        T,
        mistakes={T_oven - (T_oven - T_i) * exp(-t / (2 * tau)): "Heat enters through both faces."},
    )
    p.check(T, LumpedBody(s.si, 2, rho.si, c.si, 50, h.si).temperature(t.si, T_i.si, T_oven.si), rtol=1e-9)


@problem(level=1)
def heat_from_a_cooling_casting(p):
    """A casting warms a workshop"""
    m = p.given("m", 8, 14, unit="kg")
    c = p.given("c", 900, unit="J/(kg·K)")
    T_i = p.given("T_i", 140, 200, by=10, unit="°C")
    T_air = p.given("T_infty", 16, 22, by=2, unit="°C")
    tau = p.given("tau", 30, 45, by=5, unit="min")
    t = p.given("t", 40, 70, by=10, unit="min")
    p.state(
        f"An aluminium casting of {m}, with {c:=}, is left at {T_i} in a workshop at {T_air}. It cools as a lump, "
        f"with a time constant of {tau}."
    )

    whole = p.step("Begin with all that it can give up, $\\rho cV\\theta_i$", r"Q_\infty", m * c * (T_i - T_air), "kJ")
    Q = p.step("The fraction $e^{-t/\\tau}$ of that is still stored", "Q", whole * (1 - exp(-t / tau)), "kJ")
    p.ask(
        f"How much energy does it give to the workshop in the first {t}?",
        Q,
        mistakes={
            whole: "The casting has not yet reached the temperature of the workshop.",
            whole * exp(-t / tau): "That is the energy that it still holds.",
            whole * t / tau: "The heat rate does not keep its first value: it falls as the casting cools.",
        },
    )
    casting = LumpedBody(m.si / 2700, 0.3, 2700, c.si, 160, m.si * c.si / (0.3 * tau.si))
    p.check(Q, casting.heat_released(t.si, T_i.si, T_air.si))


@problem(level=2)
def billet_before_forging(p):
    """Heating a billet for forging"""
    D = p.given("D", 80, 120, by=10, unit="mm")
    L = p.given("L", 100, 160, by=20, unit="mm")
    rho = p.given("rho", 2700, unit="kg/m³")
    c = p.given("c", 980, unit="J/(kg·K)")
    k = p.given("k", 180, unit="W/(m·K)")
    h = p.given("h", 70, 110, by=10, unit="W/(m²·K)")
    T_i = p.given("T_i", 20, unit="°C")
    T_gas = p.given("T_infty", 500, 540, by=10, unit="°C")
    T = p.given("T", 420, 460, by=10, unit="°C")
    p.state(
        f"A solid aluminium cylinder, {D} across and {L} long, must be heated from {T_i} to {T} for forging. Take "
        f"{rho:=}, {c:=} and {k:=}. It is put into a furnace at {T_gas}, where {h:=}, radiation included, acts on its "
        "side and on both ends."
    )

    V = p.step("The Biot number needs $V/A$. The volume", "V", pi * D**2 * L / 4, "m³")
    A = p.step("The side and the two ends", "A", pi * D * L + 2 * (pi * D**2 / 4), "m²")
    Bi = p.step("The Biot number", "Bi", h * (V / A) / k)
    p.ask(
        "the Biot number that tests whether it is a lump",
        Bi,
        mistakes={
            h * D / (2 * k): "This test uses V/A, and not the radius.",
            h * D / (4 * k): "This cylinder is short: its ends are part of its area.",
        },
    )
    p.decide(Bi <= 0.1, "This is under 0.1, so the cylinder is a lump.")
    tau = p.step("The time constant", "tau", rho * c * V / (h * A), "s")
    t = p.step(
        "Both excesses are negative, so their ratio is positive", "t", tau * log((T_i - T_gas) / (T - T_gas)), "min"
    )
    p.ask(
        "How long must it stay in the furnace?",
        t,
        mistakes={
            tau * (T - T_i) / (T_gas - T_i): "The heating slows down as the cylinder nears the furnace's temperature.",
            t / log(10): "The logarithm is the natural one.",
        },
    )
    Q = p.step("The energy taken in is the rise in what is stored", "Q", rho * c * V * (T - T_i), "kJ")
    p.ask(
        "How much energy does it take in, counted as positive?",
        Q,
        mistakes={rho * c * V * (T_gas - T_i): "It is taken out before it reaches the furnace's temperature."},
    )

    r = D.si / 2
    billet = LumpedBody(math.pi * r**2 * L.si, 2 * math.pi * r * (r + L.si), rho.si, c.si, k.si, h.si)
    p.check(Bi, billet.biot)
    p.check(t, billet.time_to_reach(T.si, T_i.si, T_gas.si))
    p.check(Q, -billet.heat_released(t.si, T_i.si, T_gas.si))


def wire_line(ax):
    """A wire leaves an oven at a speed u, crosses a length L of moving air, and is wound on a reel."""
    draw.block(ax, (0.5, 1.1), 1.5, 1.6, "oven", HOT)
    draw.line(ax, (2, 1.9), (8.4, 1.9), color=GOLD, width=3)
    draw.disk(ax, (8.4, 1.3), 0.6, "reel")
    draw.arrow(ax, (2.6, 2.2), (3.8, 2.2), "$u$", color=GRAY)
    for x in (4.4, 5.2, 6):
        draw.arrow(ax, (x, 1), (x, 1.7), color=COLD)
    draw.label(ax, (5.2, 2.4), r"air at $T_\infty$", color=COLD)
    draw.dimension(ax, (2, 0.5), (8.4, 0.5), "$L$")


@problem(level=2, sketch=wire_line)
def wire_on_its_way_to_a_reel(p):
    """A hot wire on its way to a reel"""
    D = p.given("D", 0.8, 1.4, by=0.2, unit="mm")
    L = p.given("L", 5, 8, unit="m")
    rho = p.given("rho", 8900, unit="kg/m³")
    c = p.given("c", 390, unit="J/(kg·K)")
    k = p.given("k", 390, unit="W/(m·K)")
    h = p.given("h", 150, 210, by=20, unit="W/(m²·K)")
    T_i = p.given("T_i", 280, 340, by=20, unit="°C")
    T = p.given("T_L", 50, 60, by=5, unit="°C")
    T_air = p.given("T_infty", 20, 30, by=5, unit="°C")
    p.state(
        f"Copper wire, {D} across, leaves an oven at {T_i} and runs at a steady speed for {L} through air at {T_air}. "
        f"It must be no hotter than {T} when it reaches the reel. Take {rho:=}, {c:=}, {k:=} and {h:=}, radiation "
        "included. Neglect conduction along the wire."
    )

    Bi = p.step("Follow one short piece of wire as it moves. For it, $V/A = D/4$", "Bi", h * D / (4 * k))
    p.decide(Bi <= 0.1, "This is far under 0.1, so each piece is a lump.")
    tau = p.step("The time constant", "tau", rho * c * D / (4 * h), "s")
    p.ask("the wire's time constant", tau, mistakes={2 * tau: "For a long cylinder V/A is half the radius."})
    t = p.step("The time that a piece needs", "t", tau * log((T_i - T_air) / (T - T_air)), "s")
    u = p.step("It must not reach the reel sooner", "u", L / t, "m/s")
    p.ask(
        "the greatest speed of the wire",
        u,
        mistakes={
            L / (tau * log(T_i / T)): "It is the excess over the air that decays, not the temperature in kelvin."
        },
    )
    T_mid = p.step(
        "Halfway along, half of the time has passed", "T_{L/2}", T_air + (T_i - T_air) * exp(-t / (2 * tau)), "°C"
    )
    p.ask(
        "At that speed, what is its temperature halfway to the reel?",
        T_mid,
        mistakes={(T_i + T) / 2: "The wire cools fastest where it is hottest, so the fall is not linear."},
    )
    flow = p.step("The mass that passes each second", r"\dot m", rho * (pi * D**2 / 4) * u, "kg/s")
    Q = p.step("Each kilogram gives up $c\\,(T_i - T_L)$", r"\dot Q", flow * c * (T_i - T), "W")
    p.ask(
        "At that speed, what heat rate does the whole length give to the air?",
        Q,
        mistakes={h * pi * D * L * (T_i - T_air): "Only the start of the wire is at the oven's temperature."},
    )

    piece = LumpedBody(math.pi * D.si**2 / 4, math.pi * D.si, rho.si, c.si, k.si, h.si)
    p.check(T, piece.temperature(L.si / u.si, T_i.si, T_air.si), rtol=1e-9)
    p.check(T_mid, piece.temperature(L.si / 2 / u.si, T_i.si, T_air.si), rtol=1e-9)
    excess, _ = quad(lambda x: piece.temperature(x / u.si, T_i.si, T_air.si) - T_air.si, 0, L.si)
    p.check(Q, h.si * math.pi * D.si * excess)


@problem(level=2)
def probe_read_three_times(p):
    """A probe that has not settled"""
    dt = p.given(r"\Delta t", 4, 8, unit="s")
    T_0 = p.given("T_0", 18, 24, by=2, unit="°C")
    T_1 = p.given("T_1", T_0.value + p.pick("first rise", [56, 60, 64, 68]), unit="°C")
    T_2 = p.given("T_2", T_1.value + p.pick("second rise", [34, 36, 38, 40]), unit="°C")
    near = p.given("theta", 0.5, 2, by=0.5, unit="ΔK")
    p.state(
        f"A temperature probe at {T_0} is put into a large pan of hot oil. It reads {T_1} after {dt}, and {T_2} "
        f"after another {dt}. The probe is a lump, $h$ is constant, and the oil's temperature does not change."
    )

    f = p.step(
        "In equal times the gap to the oil shrinks by the same factor $f = e^{-\\Delta t/\\tau}$, and so do the rises",
        "f",
        (T_2 - T_1) / (T_1 - T_0),
    )
    tau = p.step("Solve that for the time constant", "tau", dt / log(1 / f), "s")
    p.ask(
        "the probe's time constant",
        tau,
        mistakes={dt / (1 - f): "That takes the probe to warm at its first rate for the whole of the first interval."},
    )
    gap = p.step(
        "The first rise closes the fraction $1 - f$ of the starting gap", r"\Delta T_i", (T_1 - T_0) / (1 - f), "ΔK"
    )
    T_oil = p.step("The oil is that much hotter than the probe was", "T_infty", T_0 + gap, "°C")
    p.ask("the temperature of the oil", T_oil, mistakes={T_2: "The reading is still rising."})
    t = p.step("The gap decays exponentially", "t", tau * log(gap / near), "s")
    p.ask(
        f"How long after it is put in does the probe read within {near} of the oil?",
        t,
        mistakes={t - 2 * dt: "Count from the moment when the probe is put in, and not from the last reading."},
    )
    p.note("Three readings predict the final one long before it arrives. Fast digital thermometers use this idea.")

    probe = LumpedBody(1e-3, 1, 8000, 500, 400, 4000 / tau.si)
    p.check(T_1, probe.temperature(dt.si, T_0.si, T_oil.si), rtol=1e-9)
    p.check(T_2, probe.temperature(2 * dt.si, T_0.si, T_oil.si), rtol=1e-9)
    p.check(t, probe.time_to_reach(T_oil.si - near.si, T_0.si, T_oil.si))


@problem(level=3)
def still_water_in_a_cold_loft(p):
    """A water pipe in a cold attic"""
    r_1 = p.given("r_1", 10, 14, by=2, unit="mm")
    r_2 = p.given("r_2", 28, 40, by=4, unit="mm")
    k = p.given("k", 0.034, 0.04, by=0.002, unit="W/(m·K)")
    h = p.given("h", 6, 9, unit="W/(m²·K)")
    rho = p.given("rho", 1000, unit="kg/m³")
    c = p.given("c", 4200, unit="J/(kg·K)")
    k_w = p.given("k_w", 0.57, unit="W/(m·K)")
    T_i = p.given("T_i", 10, 16, by=2, unit="°C")
    T_air = p.given("T_infty", -10, -4, by=2, unit="°C")
    T = p.given("T", 0, unit="°C")
    L = p.given("L", 1, unit="m")
    p.state(
        f"A long pipe of radius {r_1} crosses an attic where the air is at {T_air}. It is covered with foam, {k:=}, "
        f"out to a radius of {r_2}. Outside the foam {h:=}, radiation included. The water is at {T_i} when the tap is "
        f"closed. For water take {rho:=}, {c:=} and {k_w:=}. Neglect the pipe's thin wall and the heat capacity of "
        "the foam."
    )

    R_f = p.step(
        "The water's heat must cross the foam and then the air's film. For one metre, the foam has",
        "R_f",
        log(r_2 / r_1) / (2 * pi * k * L),
        "K/W",
    )
    R_a = p.step("The film acts on the outer area", "R_a", 1 / (2 * pi * r_2 * L * h), "K/W")
    U = p.step(
        "For the water, the two together take the place of $h$", "U", 1 / (2 * pi * r_1 * L * (R_f + R_a)), "W/(m²·K)"
    )
    Bi = p.step("For a long cylinder, $V/A = r_1/2$", "Bi", U * r_1 / (2 * k_w))
    p.decide(Bi <= 0.1, "This is under 0.1, so the water is a lump.")
    C = p.step("The heat capacity of that metre", "C", rho * c * pi * r_1**2 * L, "J/K")
    tau = p.step("A time constant is a heat capacity times a resistance", "tau", C * (R_f + R_a), "s")
    t = p.step("The time to reach the freezing point", "t", tau * log((T_i - T_air) / (T - T_air)), "min")
    p.ask(
        f"How long does the water take to reach {T}?",
        t,
        mistakes={
            t * R_f / (R_f + R_a): "The air's film is in series with the foam.",
            t * R_a / (R_f + R_a): "The foam stands between the water and the air.",
            tau * (T_i - T) / (T_i - T_air): "The loss falls as the water cools.",
        },
    )
    p.note("Insulation only delays the frost: the water can begin to freeze within one night.")

    pipe = conduction.layered_pipe([Layer(r_2.si - r_1.si, k.si)], r_1.si, 1, T_i.si, T_air.si, h_outside=h.si)
    water = LumpedBody(math.pi * r_1.si**2, 2 * math.pi * r_1.si, rho.si, c.si, k_w.si, pipe.U_inner)
    p.check(t, water.time_to_reach(T.si, T_i.si, T_air.si))


def sprinkler_link(ax):
    """A small link hangs in hot gas. A frame of resistance R joins it to a water pipe at a fixed temperature."""
    draw.block(ax, (2, 2.3), 6.5, 0.55, "water pipe at $T_w$", COLD)
    draw.resistor(ax, (5.5, 2.3), (5.5, 0.9), "frame, $R$", "right")
    draw.block(ax, (4.9, 0.3), 1.2, 0.6, "link", GOLD)
    draw.arrow(ax, (2.2, 0.6), (4.5, 0.6), r"gas at $T_\infty$")


@problem(level=3, sketch=sprinkler_link)
def sprinkler_link_in_a_fire(p):
    """When does a sprinkler open?"""
    m = p.given("m", 2, 3.5, by=0.5, unit="g")
    A = p.given("A", 400, 600, by=50, unit="mm²")
    rho = p.given("rho", 8500, unit="kg/m³")
    c = p.given("c", 380, unit="J/(kg·K)")
    k = p.given("k", 110, unit="W/(m·K)")
    h = p.given("h", 40, 60, by=5, unit="W/(m²·K)")
    R = p.given("R", 80, 140, by=20, unit="K/W")
    T_w = p.given("T_w", 20, unit="°C")
    T = p.given("T", p.pick("rating", [68, 74]), unit="°C")
    T_gas = p.given("T_infty", 130, 170, by=10, unit="°C")
    p.state(
        f"A fire sprinkler opens when its brass link reaches {T}. The link has a mass of {m} and a surface of {A}, "
        f"with {rho:=}, {c:=} and {k:=}. A frame of resistance {R} and negligible heat capacity joins it to a water "
        f"pipe, which stays at {T_w}. The link too is at {T_w} when gas at {T_gas} suddenly flows over it, with "
        f"{h:=}. Neglect radiation, and any heat that the gas gives to the frame."
    )

    Bi = p.step("First test whether the link has one temperature. Its volume is $m/\\rho$", "Bi", h * m / (rho * A * k))
    p.decide(Bi <= 0.1, "This is far under 0.1, so the link is a lump.")
    R_g = p.step("It gains heat through the gas's film, and loses heat through the frame", "R_g", 1 / (h * A), "K/W")
    T_f = p.step(
        "If it never opened, it would settle where the gain equals the loss",
        "T_f",
        T_w + (T_gas - T_w) * R / (R + R_g),
        "°C",
    )
    tau = p.step(
        "The balance $mc\\,dT/dt = (T_\\infty - T)/R_g - (T - T_w)/R$ is that of a lump in a fluid at $T_f$, with the "
        "two resistances in parallel",
        "tau",
        m * c / (1 / R_g + 1 / R),
        "s",
    )
    t = p.step("The gap to $T_f$ decays exponentially", "t", tau * log((T_f - T_w) / (T_f - T)), "s")
    p.ask(
        "How long does the sprinkler take to open?",
        t,
        mistakes={
            m * c * R_g * log((T_gas - T_w) / (T_gas - T)): "While the link warms, it loses heat to the pipe.",
            t * m * c * R_g / tau: "The frame changes the time constant, as well as the final temperature.",
        },
    )
    least = p.step("The link must settle at no less than $T$", r"T_\mathrm{min}", T_w + (T - T_w) * (R + R_g) / R, "°C")
    p.ask(
        "the lowest gas temperature that would ever open it, with the same $h$",
        least,
        mistakes={T: "The pipe keeps the link cooler than the gas."},
    )
    p.note("The cold pipe delays the sprinkler, and a slow, cool fire may never open it.")

    def gain(link, gas):
        return h.si * A.si * (gas - link) - (link - T_w.si) / R.si

    p.check(t, quad(lambda link: m.si * c.si / gain(link, T_gas.si), T_w.si, T.si)[0])
    p.check(T, T.si + gain(T.si, least.si) * R.si, rtol=1e-9)
