"""Problems for lecture 19, on cooling a processor."""

import numpy as np
from scipy.linalg import eigh
from sympy import exp, log, sqrt, tanh

from htcourse.teaching import COLD, GOLD, GRAY, HOT, INK, draw
from htcourse.teaching.problems import problem
from htlib import conduction, convection
from htlib.fins import Fin, HeatSink
from htlib.network import Network, Pulse


def one_lump(R, C, power):
    """One capacity, joined by one resistance to air at 300 K."""
    return Network().fix("air", 300).resistor("lump", "air", R).capacitor("lump", C).source("lump", power)


def modes(R_1, C_1, R_2, C_2):
    """The exact time constants of two nodes, and the resistance of each in the first node's impedance."""
    rates, shapes = eigh([[1 / R_1, -1 / R_1], [-1 / R_1, 1 / R_1 + 1 / R_2]], np.diag([C_1, C_2]))
    return 1 / rates, shapes[0] ** 2 / rates


@problem(level=1)
def regulator_on_an_insulating_pad(p):
    """A regulator on a rubber pad"""
    P = p.given("P", 8, 12, unit="W")
    R_jc = p.given(r"R_\mathrm{jc}", 1.5, 2.5, by=0.5, unit="K/W")
    b, k = p.given("b", 0.2, 0.3, by=0.05, unit="mm"), p.given("k", 1.2, 1.6, by=0.2, unit="W/(m·K)")
    A = p.given("A", 150, unit="mm²")
    R_sink = p.given(r"R_\mathrm{sink}", 2, 3, by=0.5, unit="K/W")
    T_air = p.given("T_infty", 30, 40, by=5, unit="°C")
    p.state(
        f"A voltage regulator gives off {P} steadily, and has {R_jc} from junction to case. A rubber pad, {b} thick "
        f"and {A} in area, with {k:=}, lies between its case and a heat sink of {R_sink}. The air is at {T_air}. "
        "Neglect the pad's contact resistances, and all other paths."
    )

    R_pad = p.step("The pad is a plane wall", r"R_\mathrm{pad}", b / (k * A), "K/W")
    T_j = p.step("All the heat crosses the three resistances in turn", "T_j", T_air + P * (R_jc + R_pad + R_sink), "°C")
    p.ask(
        "the temperature of the junction",
        T_j,
        mistakes={
            T_air + P * (R_jc + R_sink): "The pad is thin, but its area is small. Work out its resistance.",
            T_j.si - T_air.value: "That is the rise above the air.",
        },
    )
    path = Network().source("junction", P.si).fix("air", T_air.si).resistor("junction", "case", R_jc.si)
    path.resistor("case", "sink", conduction.wall_resistance(b.si, k.si, A.si)).resistor("sink", "air", R_sink.si)
    p.check(T_j, path.solve().temperature["junction"], rtol=1e-9)


@problem(level=1)
def torch_at_full_brightness(p):
    """A torch at full brightness"""
    P = p.given("P", 10, 16, by=2, unit="W")
    R = p.given("R", 6, 8, by=0.5, unit="K/W")
    C = p.given("C", 50, 80, by=10, unit="J/K")
    T_air = p.given("T_infty", 15, 25, by=5, unit="°C")
    T_max = p.given(r"T_\mathrm{max}", 50, 55, by=5, unit="°C")
    p.state(
        f"At full brightness, an electric torch gives off {P} of heat into its metal body. The body is one lump of "
        f"{C:=}, joined by {R:=} to air at {T_air}. The torch dims itself when the body reaches {T_max}."
    )

    tau = p.step("The body is one capacitor, charging beside one resistor", "tau", R * C, "s")
    t = p.step(
        "Solve $\\theta = PR\\,(1 - e^{-t/\\tau})$ for the time", "t", -tau * log(1 - (T_max - T_air) / (P * R)), "s"
    )
    p.ask(
        "How long does it stay at full brightness, if it starts at the air's temperature?",
        t,
        mistakes={
            C * (T_max - T_air) / P: "That stores all the heat, but some is lost to the air meanwhile.",
        },
    )
    rise = one_lump(R.si, C.si, P.si).simulate([0, t.si], T_initial=300).temperature["lump"][-1] - 300
    p.check(T_max, T_air.si + rise, rtol=1e-6)


def sliced_plate(ax):
    """A plate of thickness L is cut into equal slices. Each has a node at its middle, and resistors join the nodes."""
    for i in range(4):
        draw.block(ax, (1.4 + 1.8 * i, 0.7), 1.8, 2, color=GOLD, strength=0.15)
        draw.dot(ax, (2.3 + 1.8 * i, 1.6), "$C$", "below")
    for i in range(3):
        draw.resistor(ax, (2.3 + 1.8 * i, 1.6), (4.1 + 1.8 * i, 1.6))
        draw.label(ax, (3.45 + 1.8 * i, 2.05), "$R$")
    draw.dimension(ax, (1.4, 0.48), (8.6, 0.48), "$L$")


@problem(level=1, sketch=sliced_plate)
def ceramic_plate_in_slices(p):
    """A ceramic plate in slices"""
    L = p.given("L", 0.6, 1.2, by=0.2, unit="mm")
    A = p.given("A", 100, 200, by=25, unit="mm²")
    ceramic, *data = p.pick("ceramic", [("alumina", 25, 3900, 800), ("aluminium nitride", 170, 3300, 740)])
    k, rho = p.given("k", data[0], unit="W/(m·K)"), p.given("rho", data[1], unit="kg/m³")
    c = p.given("c", data[2], unit="J/(kg·K)")
    p.state(
        f"Heat from a chip passes straight through a plate of {ceramic}, {L} thick and {A} in area, with {k:=}, "
        f"{rho:=} and {c:=}. For a circuit simulator, the plate is to be a ladder of four equal slices."
    )

    dx = p.step("The middles of two neighbours are one slice apart", r"\Delta x", L / 4, "mm")
    R = p.step("Between them is a plane wall", "R", dx / (k * A), "K/W")
    p.ask(
        "the resistance between two neighbouring nodes",
        R,
        mistakes={4 * R: "That is the whole plate.", R / 2: "Half a slice lies only between a face and its node."},
    )
    C = p.step("Each node holds the heat capacity of its slice", "C", rho * c * A * dx, "J/K")
    p.ask("the heat capacity at each node", C, mistakes={4 * C: "That is the whole plate. Each slice has a share."})

    whole = conduction.wall_resistance(L.si, k.si, A.si)
    p.check(R, (whole - R.si) / 3)  # three rungs, and half of one at each face
    p.check(k, rho.si * c.si * dx.si**2 / (R.si * C.si))  # a rung's RC is the time Δx²/α


def pulse_train(ax):
    """The power is P for a time w in every period p, and zero in between."""
    draw.arrow(ax, (0.8, 0.8), (9.2, 0.8), color=INK, width=1)
    draw.label(ax, (9.2, 0.8), "$t$", "right")
    for left in (1.5, 4.3, 7.1):
        draw.block(ax, (left, 0.8), 0.7, 1.4, color=HOT, strength=0.4)
    draw.dimension(ax, (1.2, 0.8), (1.2, 2.2), "$P$", "left")
    draw.dimension(ax, (4.3, 2.4), (5, 2.4), "$w$", "above")
    draw.dimension(ax, (4.3, 0.55), (7.1, 0.55), "$p$")


@problem(level=2, sketch=pulse_train)
def braking_resistor_of_a_hoist(p):
    """The braking resistor of a hoist"""
    P = p.given("P", 600, 900, by=100, unit="W")
    w = p.given("w", 15, 25, by=5, unit="s")
    period = p.given("p", 100, 140, by=10, unit="s")
    R = p.given("R", 0.7, 0.9, by=0.1, unit="K/W")
    C = p.given("C", 120, 180, by=20, unit="J/K")
    margin = p.pick("margin", [1.2, 1.3, 1.4])
    p.state(
        f"Each time a hoist lowers its load, its braking resistor takes {P} for {w}. That happens once every {period}, "
        f"all day. The resistor is one lump of {C:=}, joined to the air by a constant thermal resistance {R:=}."
    )

    tau = p.step("Compare the time constant with the pulses", "tau", R * C, "s")
    p.decide(0.3 < period.si / tau.si < 3, "That is close to the period, so the lump neither averages nor cools fully.")
    one = p.step("One pulse from cold would give", "theta_1", P * R * (1 - exp(-w / tau)), "ΔK")
    peak = p.step(
        "After many periods, each cycle ends where it began",
        r"\theta_\mathrm{peak}",
        one / (1 - exp(-period / tau)),
        "ΔK",
    )
    p.ask(
        "its greatest rise above the air",
        peak,
        mistakes={
            P * R * w / period: "That is the mean rise. The peak is higher than the mean.",
            one: "That is the first pulse. The later ones start from a warm resistor.",
            P * R: "The pulse ends long before the steady state.",
        },
    )
    trough = p.step(
        "It then cools for the rest of the period", r"\theta_\mathrm{low}", peak * exp(-(period - w) / tau), "ΔK"
    )
    p.ask(
        "its rise above the air just before a pulse",
        trough,
        mistakes={peak * exp(-period / tau): "It cools only while the power is off, not for the whole period."},
    )
    limit = p.given(r"\theta_\mathrm{max}", margin * peak.si, unit="ΔK", figures=2)
    shortest = p.step(
        "Solve the formula of the peak for the period; $\\theta_1$ does not change",
        "p'",
        -tau * log(1 - one / limit),
        "s",
    )
    p.note("A design from the mean power alone would allow a shorter period, and the resistor would overheat.")
    p.ask(
        f"The rise must never pass {limit}. What is the shortest period allowed, with the same pulses?",
        shortest,
        mistakes={P * R * w / limit: "That keeps the mean rise at the limit. The peak is higher."},
    )

    def cycle(start, length):
        lump = one_lump(R.si, C.si, Pulse(P.si, width=w.si))
        return lump.simulate([0, w.si, length], T_initial=300 + start).temperature["lump"] - 300

    _, highest, last = cycle(trough.si, period.si)
    p.check(peak, highest)
    p.check(trough, last)
    # The lump is linear, so its peak is the sum of what is left of all earlier pulses.
    p.check(limit, one.si * np.exp(-np.arange(200) * shortest.si / tau.si).sum())


def two_stage_rise(ax):
    """Against the logarithm of time, the junction's rise climbs to a first level and later to a second, higher one."""
    x = np.linspace(0, 7.4, 150)
    t = 10 ** (x - 1.7)
    draw.line(ax, *np.column_stack([1.4 + x, 2.6 - 0.8 * np.exp(-t) - 1.2 * np.exp(-t / 5e3)]), color=HOT, width=2.5)
    draw.arrow(ax, (1.4, 0.6), (9.2, 0.6), color=INK, width=1)
    draw.arrow(ax, (1.4, 0.6), (1.4, 2.95), color=INK, width=1)
    draw.label(ax, (8, 0.6), "time (log scale)", "below")
    for height, end, name in [(1.4, 4, r"$\theta_1$"), (2.6, 7.7, r"$\theta_2$")]:
        draw.line(ax, (1.4, height), (end, height), color=GRAY, width=1, dashed=True)
        draw.label(ax, (1.4, height), name, "left")
    draw.label(ax, (3.2, 0.95), r"$\tau_1$", "right")
    draw.label(ax, (6.8, 1.95), r"$\tau_2$", "right")


@problem(level=2, sketch=two_stage_rise)
def warming_curve_of_a_spotlight(p):
    """A spotlight's warming curve"""
    P = p.given("P", 16, 24, by=2, unit="W")
    theta_1 = p.given("theta_1", 16, 24, by=2, unit="ΔK")
    theta_2 = p.given("theta_2", 55, 70, by=5, unit="ΔK")
    tau_1 = p.given("tau_1", 0.1, 0.2, by=0.02, unit="s")
    tau_2 = p.given("tau_2", 360, 540, by=30, unit="s")
    t = p.given("t", 120, 300, by=60, unit="s")
    c = p.given("c", 900, unit="J/(kg·K)")
    p.state(
        f"The LED of a spotlight is switched on from cold, and gives off {P} of heat. Its rise above the air first "
        f"levels off at {theta_1}, with a time constant of {tau_1}. It then climbs to a final {theta_2}, with a time "
        f"constant of {tau_2}. Model it as two lumps: the LED, $C_1$, is joined by $R_1$ to an aluminium heat sink, "
        f"$C_2$, which is joined by $R_2$ to the air. For aluminium, {c:=}."
    )

    R_1 = p.step(
        "During the fast stage the sink is still cold, so the first level is $PR_1$", "R_1", theta_1 / P, "K/W"
    )
    C_1 = p.step("The fast time constant is $R_1C_1$", "C_1", tau_1 / R_1, "J/K")
    p.ask(
        "the heat capacity of the LED",
        C_1,
        mistakes={tau_1 * P / theta_2: "In the fast stage the heat gets only as far as the sink. Use R₁ alone."},
    )
    R_2 = p.step("The final level is $P(R_1 + R_2)$", "R_2", (theta_2 - theta_1) / P, "K/W")
    C_2 = p.step("The slow time constant is $R_2C_2$", "C_2", tau_2 / R_2, "J/K")
    p.decide(C_2 > 100 * C_1, "That is hundreds of times $C_1$ or more, so the two stages can be treated separately.")
    mass = p.step("A heat capacity is a mass times $c$", "m", C_2 / c, "g")
    p.ask(
        "the mass of the heat sink",
        mass,
        mistakes={tau_2 * P / (theta_2 * c): "The sink loses its heat through R₂ alone, not through R₁ + R₂."},
    )
    theta = p.step(
        "By then the fast stage is complete, and the slow one has begun",
        "theta",
        theta_1 + (theta_2 - theta_1) * (1 - exp(-t / tau_2)),
        "ΔK",
    )
    p.note("A test of a few seconds shows only the LED and its joint. To see the sink, wait for half an hour.")
    p.ask(
        f"the LED's rise above the air after {t}",
        theta,
        mistakes={theta_2 * (1 - exp(-t / tau_2)): "Only the sink's part of the rise is slow."},
    )

    taus, weights = modes(R_1.si, C_1.si, R_2.si, mass.si * c.si)
    p.check(tau_1, taus.min(), rtol=3e-3)
    p.check(tau_2, taus.max(), rtol=3e-3)
    p.check(theta, P.si * weights @ (1 - np.exp(-t.si / taus)), rtol=3e-3)


@problem(level=2)
def overload_of_an_inverter_switch(p):
    """An overload in an inverter"""
    R_1, tau_1 = p.given("R_1", 0.04, 0.08, by=0.02, unit="K/W"), p.given("tau_1", 2, unit="ms")
    R_2, tau_2 = p.given("R_2", 0.14, 0.22, by=0.02, unit="K/W"), p.given("tau_2", 30, 50, by=10, unit="ms")
    R_3, tau_3 = p.given("R_3", 0.2, 0.3, by=0.05, unit="K/W"), p.given("tau_3", 300, 500, by=100, unit="ms")
    P_0 = p.given("P_0", 60, 90, by=10, unit="W")
    w = p.given("w", 20, 60, by=10, unit="ms")
    T_c = p.given("T_c", 60, 75, by=5, unit="°C")
    T_max = p.given(r"T_\mathrm{max}", 150, unit="°C")
    terms = [(R_1, tau_1), (R_2, tau_2), (R_3, tau_3)]
    p.state(
        f"Cooling water holds the case of a power transistor at {T_c}. Its data sheet gives the thermal impedance "
        "from junction to case as a sum of three terms:"
    )
    p.table(
        {"$i$": [1, 2, 3], "$R_i$ (K/W)": [R.value for R, _ in terms], "$\\tau_i$ (ms)": [t.value for _, t in terms]}
    )
    p.state(
        f"The transistor has given off {P_0} for a long time, when an overload raises its power for {w}. The circuit "
        "is linear, so the rise from the extra power adds to the rise that is already there."
    )

    total = R_1 + R_2 + R_3
    T_0 = p.step("After a long time, $Z$ is the sum of the resistances", "T_0", T_c + P_0 * total, "°C")
    p.ask("the temperature of the junction before the overload", T_0)
    Z_1, Z_2, Z_3 = (
        p.step(why, f"Z_{i}", R * (1 - exp(-w / tau)), "K/W")
        for i, why, (R, tau) in zip(
            (1, 2, 3),
            ("Each term is the step response of one $RC$. The fastest", "The second", "The slowest"),
            terms,
            strict=True,
        )
    )
    Z = p.step("Their sum", "Z", Z_1 + Z_2 + Z_3, "K/W")
    p.ask(
        f"the thermal impedance at {w}",
        Z,
        mistakes={
            total: "That is the steady resistance. The slow terms have not had time to grow.",
            total - Z: "Each term grows from zero, as 1 − exp(−t/τ).",
        },
    )
    p.require(abs(2 * Z.si / (R_1.si + R_2.si + R_3.si) - 1) > 0.05)
    P = p.step(
        "Only the extra power is a step, and it may use only what margin is left", "P", P_0 + (T_max - T_0) / Z, "W"
    )
    p.note("This is well above the power that could be held steadily, because the heat is stored rather than removed.")
    p.ask(
        f"What is the greatest total power during the overload, if the junction must not pass {T_max}?",
        P,
        mistakes={
            (T_max - T_c) / Z: "The junction does not start from the temperature of the case.",
            P - P_0: "That is only the extra power.",
        },
    )

    lumps = Network().fix("case", T_c.si)
    for i, (R, tau) in enumerate(terms):
        lumps.resistor(i, "case", R.si).capacitor(i, tau.si / R.si).source(i, P.si)
    start = {i: T_c.si + P_0.si * R.si for i, (R, _) in enumerate(terms)}
    history = lumps.simulate([0, w.si], T_initial=start).temperature
    p.check(T_max, T_c.si + sum(history[i][-1] - T_c.si for i in start), rtol=1e-6)


def ducted_sink(ax):
    """A duct encloses a heat sink on a processor. The base has width W, and each fin has height H and thickness t."""
    draw.block(ax, (4.2, 0.6), 1.6, 0.25, color=HOT, strength=0.8)
    draw.label(ax, (5.8, 0.65), "processor", "right", HOT)
    draw.block(ax, (2.8, 0.85), 4.4, 0.25)
    for i in range(9):
        draw.block(ax, (2.8 + 0.53 * i, 1.1), 0.16, 1.3)
    draw.line(ax, (2.62, 0.85), (2.62, 2.47), (7.38, 2.47), (7.38, 0.85), color=COLD, width=2.5)
    draw.label(ax, (7.42, 2.3), "duct", "right", COLD)
    draw.label(ax, (7.42, 1.55), "air flows for $L$,\ninto the page", "right", COLD)
    draw.dimension(ax, (2.3, 1.1), (2.3, 2.4), "$H$", "left")
    draw.dimension(ax, (2.8, 0.4), (7.2, 0.4), "$W$")
    draw.label(ax, (5, 2.5), "$N$ fins of thickness $t$", "above")


@problem(level=3, sketch=ducted_sink)
def ducted_sink_in_a_server(p):
    """A heat sink in a server's duct"""
    N = p.given("N", 26, 30, by=2)
    t, W = p.given("t", 0.8, unit="mm"), p.given("W", 80, unit="mm")
    H = p.given("H", 32, 40, by=4, unit="mm")
    L = p.given("L", 80, 100, by=10, unit="mm")
    k, c_p = p.given("k", 200, unit="W/(m·K)"), p.given("c_p", 1007, unit="J/(kg·K)")
    h = p.given("h", 50, 60, by=5, unit="W/(m²·K)")
    mdot = p.given(r"\dot m", 5, 8, by=0.5, unit="g/s")
    R_j = p.given("R_j", 0.15, 0.25, by=0.05, unit="K/W")
    T_in = p.given(r"T_\mathrm{in}", 25, 35, by=5, unit="°C")
    T_j = p.given("T_j", 80, 90, by=5, unit="°C")
    p.state(
        f"A processor has {R_j} from its junction to the base of its heat sink. The base is at one temperature, and "
        f"is {W} wide and {L} long. Along it run {N} fins, {H} high and {t} thick, with {k:=}. A duct sends {mdot} of "
        f"air, {c_p:=}, through the gaps; it enters at {T_in}. On both faces of every fin and on the base between "
        f"them, {h:=}, based on the local temperature of the air. Neglect the fins' tips and edges, and radiation."
    )

    m = p.step(
        "First find the sink's conductance to the air beside it. For a thin fin", "m", sqrt(2 * h / (k * t)), "1/m"
    )
    eta = p.step("The fins' efficiency", "eta_f", tanh(m * H) / (m * H))
    G = p.step("Fins and bare base are in parallel", "G", h * L * (2 * N * eta * H + W - N * t), "W/K")
    stream = p.step("The air warms on its way. For each kelvin, it carries", r"\dot C", mdot * c_p, "W/K")
    p.decide(G.si / stream.si > 0.5, "That is of the same size as $G$, so the warming of the air cannot be neglected.")
    R_sink = p.step(
        "The air approaches the base's temperature exponentially, as in a pipe",
        r"R_\mathrm{sink}",
        1 / (stream * (1 - exp(-G / stream))),
        "K/W",
    )
    P = p.step("That is in series with the package", "P", (T_j - T_in) / (R_j + R_sink), "W")
    p.ask(
        f"What is the greatest steady power that keeps the junction at or below {T_j}?",
        P,
        mistakes={
            (T_j - T_in) / (R_j + 1 / G): "The air does not stay at its inlet temperature.",
            (T_j - T_in) / R_sink: "The junction is hotter than the base of the sink.",
        },
    )
    rise = p.step("All of that heat goes into the air", r"\Delta T", P / stream, "ΔK")
    p.note("Even with infinitely many fins, this flow of air could not bring the sink below $1/(\\dot mc_p)$.")
    p.ask(
        "By how much does the air warm up, at that power?",
        rise,
        mistakes={P * R_sink: "That is the base's rise. The air leaves cooler than the base."},
    )

    sink = HeatSink(Fin(H.si, 2 * L.si, t.si * L.si, k.si, h.si), N.si, W.si * L.si)
    outlet = convection.outlet_temperature(T_in.si, T_j.si - P.si * R_j.si, 1 / sink.resistance, 1, mdot.si, c_p.si)
    p.check(rise, outlet - T_in.si)


@problem(level=3)
def transmitter_sending_in_bursts(p):
    """A transmitter sending in bursts"""
    P = p.given("P", 140, 200, by=20, unit="W")
    w = p.given("w", 5, 8, unit="ms")
    period = p.given("p", 40, 50, by=5, unit="ms")
    R_1 = p.given("R_1", 0.5, 0.7, by=0.1, unit="K/W")
    C_1 = p.given("C_1", 0.02, 0.03, by=0.005, unit="J/K")
    R_2 = p.given("R_2", 0.8, 1.2, by=0.1, unit="K/W")
    mass, c = p.given("m", 250, 400, by=50, unit="g"), p.given("c", 900, unit="J/(kg·K)")
    T_air = p.given("T_infty", 25, 35, by=5, unit="°C")
    p.state(
        f"The output transistor of a radio transmitter gives off {P} for {w} in every {period}, and nothing in between. "
        f"Its chip has a heat capacity of {C_1}, and is joined by {R_1} to a heat sink. The sink is {mass} of "
        f"aluminium, {c:=}, at one temperature, and has {R_2} to air at {T_air}. It has been sending for an hour."
    )

    tau_2 = p.step("Compare each part's time constant with the pulses. For the sink", "tau_2", R_2 * mass * c, "s")
    p.decide(
        1000 * period.si < tau_2.si < 3600 / 7,
        "That is far longer than a period, and far shorter than an hour. The sink is steady, and feels the mean power.",
    )
    T_sink = p.step("The sink's temperature", r"T_\mathrm{sink}", T_air + P * (w / period) * R_2, "°C")
    tau_1 = p.step("For the chip", "tau_1", R_1 * C_1, "ms")
    p.decide(
        w < tau_1 < period, "That lies between the width and the period, so the chip warms and cools in each cycle."
    )
    peak = p.step(
        "The chip is one $RC$, standing on the steady sink",
        r"\theta_\mathrm{peak}",
        P * R_1 * (1 - exp(-w / tau_1)) / (1 - exp(-period / tau_1)),
        "ΔK",
    )
    T_j = p.step("Add the two", "T_j", T_sink + peak, "°C")
    p.note("Choose the sink for the mean power, but check the chip at the peak.")
    p.ask(
        "the highest temperature that the chip reaches",
        T_j,
        mistakes={
            T_sink + P * R_1 * w / period: "The chip is too fast to feel only the mean power.",
            T_sink + P * R_1: "A pulse ends before the chip has reached its steady state.",
            T_air + peak: "After an hour, the sink is warmer than the air.",
        },
    )

    taus, weights = modes(R_1.si, C_1.si, R_2.si, mass.si * c.si)
    p.check(T_j, T_air.si + P.si * weights @ (np.expm1(-w.si / taus) / np.expm1(-period.si / taus)), rtol=1e-4)
