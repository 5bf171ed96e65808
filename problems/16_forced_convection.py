"""Problems for lecture 16, on forced convection."""

import math

from sympy import exp, log, pi, sqrt

from htcourse.teaching import COLD, GRAY, HOT, INK, draw
from htcourse.teaching.problems import problem
from htlib import convection, exchangers, properties, to_celsius, to_kelvin

UNITS = {"k": "W/(m·K)", "mu": "Pa·s", "nu": "m²/s", "rho": "kg/m³", "c_p": "J/(kg·K)", "Pr": ""}


def tabulated(p, fluid, celsius, *names):
    """A fluid's properties as data, to three figures."""
    state = fluid(to_kelvin(celsius))
    return [p.given(name, getattr(state, name.replace("_", "")), unit=UNITS[name], figures=3) for name in names]


def smooth_friction(p, Re):
    return p.step("Darcy's friction factor for a smooth pipe", "f", 1 / (0.790 * log(Re) - 1.64) ** 2)


def gnielinski(p, f, Re, Pr):
    formula = (f / 8) * (Re - 1000) * Pr / (1 + 12.7 * sqrt(f / 8) * (Pr ** (2 / 3) - 1))
    return p.step("Gnielinski's correlation", "Nu", formula)


@problem(level=1)
def tube_wound_with_a_heater(p):
    """A tube wound with a heater"""
    D = p.given("D", 2, 3, by=0.5, unit="mm")
    mdot = p.given(r"\dot m", 0.001, 0.0015, by=0.0001, unit="kg/s")
    q = p.given("q", 3, 6, by=0.5, unit="kW/m²")
    k, mu, Pr = tabulated(p, properties.water, 35, "k", "mu", "Pr")
    p.state(
        f"In a laboratory instrument, {mdot} of water flows through a tube of inner diameter {D}. A heating wire, "
        f"wound round the tube, gives its inner surface a uniform flux of {q}. Take {k:=}, {mu:=} and {Pr:=}."
    )

    Re = p.step("First find out whether the flow is laminar", "Re", 4 * mdot / (pi * D * mu))
    p.decide(Re < 2300, "That is below 2300, so the flow is laminar. With a uniform flux, Nu = 4.36.")
    h = p.step("The length in Nu is the diameter", "h", 4.36 * k / D, "W/(m²·K)")
    excess = p.step("Newton's law, between the wall and the bulk", r"\Delta T", q / h, "ΔK")
    p.ask(
        "Far from the inlet, by how much is the wall hotter than the water's bulk temperature?",
        excess,
        mistakes={
            q * D / (3.66 * k): "Nu = 3.66 is for a wall at a uniform temperature. What is uniform here?",
            q * D / (0.023 * Re**0.8 * Pr**0.4 * k): "Dittus–Boelter is for turbulent flow. Work out Re.",
        },
    )
    Nu = convection.laminar_pipe(convection.reynolds_in_pipe(mdot.si, D.si, mu.si), wall="flux")
    p.check(q, excess.si * convection.coefficient(Nu, D.si, k.si), rtol=2e-3)


@problem(level=1)
def roof_of_a_moving_van(p):
    """The roof of a moving van"""
    L = p.given("L", 2.4, 3.6, by=0.2, unit="m")
    u = p.given("u", 14, 22, unit="m/s")
    k, nu, Pr = tabulated(p, properties.air, 25, "k", "nu", "Pr")
    p.state(
        f"A van drives at {u} through still air. Treat its roof as a flat plate {L} long, at one temperature, whose "
        f"boundary layer is laminar up to $\\mathrm{{Re}}_x = 5\\times10^5$. At the film temperature, {k:=}, {nu:=} "
        f"and {Pr:=}."
    )

    Re = p.step("The Reynolds number at the trailing edge tells which kinds of layer there are", "Re_L", u * L / nu)
    p.decide(5e5 < Re.si <= 1e8, "The layer starts laminar and ends turbulent.")
    Nu = p.step("The mean over both parts", r"\overline{\mathrm{Nu}}", (0.037 * Re**0.8 - 871) * Pr ** (1 / 3))
    h = p.step("The length in Nu is the roof's", r"\bar h", Nu * k / L, "W/(m²·K)")
    p.ask(
        "the mean convection coefficient of the roof",
        h,
        mistakes={
            0.664 * sqrt(Re) * Pr ** (1 / 3) * k / L: "That is for a layer that is laminar all the way. Look at Re.",
            0.037 * Re**0.8 * Pr ** (1 / 3) * k / L: "That is for a layer that is turbulent from the leading edge.",
        },
    )
    p.check(h, convection.coefficient(convection.flat_plate_mean(u.si * L.si / nu.si, Pr.si), L.si, k.si))


@problem(level=1)
def pump_for_a_heated_floor(p):
    """The pump for a heated floor"""
    D = p.given("D", 14, 18, by=2, unit="mm")
    L = p.given("L", 50, 90, by=10, unit="m")
    u = p.given("u", 0.3, 0.6, by=0.05, unit="m/s")
    rho, mu = tabulated(p, properties.water, 35, "rho", "mu")
    p.state(
        f"A floor is heated by {L} of smooth plastic pipe, of inner diameter {D}. Water, with {rho:=} and {mu:=}, "
        f"flows through it at a mean speed of {u}. Neglect the bends."
    )

    Re = p.step("The friction factor depends on the Reynolds number", "Re", rho * u * D / mu)
    p.decide(Re > 3000, "That is above 3000, so the flow is turbulent.")
    f = smooth_friction(p, Re)
    drop = p.step("Friction acts along the whole length", r"\Delta p", f * (L / D) * (rho * u**2 / 2), "Pa")
    p.ask(
        "the pressure drop",
        drop,
        mistakes={
            drop * 64 / (Re * f): "f = 64/Re holds only in laminar flow.",
            drop / 4: "That uses Fanning's friction factor. This formula needs Darcy's.",
        },
    )
    power = p.step("Multiply the drop by the volume flow", r"\dot W", drop * u * (pi * D**2 / 4), "W")
    p.ask("the pumping power", power, mistakes={power * rho: "Multiply by the volume flow, not by the mass flow."})

    library = convection.pressure_drop(u.si, D.si, L.si, rho.si, mu.si)
    wall_shear = convection.friction_factor(Re.si) * rho.si * u.si**2 / 8
    p.check(drop, library)
    p.check(power, wall_shear * math.pi * D.si * L.si * u.si)


@problem(level=1)
def hailstone_in_warm_air(p):
    """A hailstone in warm air"""
    D = p.given("D", 10, 24, by=2, unit="mm")
    u = p.given("u", 125 * math.sqrt(D.si), unit="m/s", figures=2)  # about its terminal speed
    T_air = p.given("T_infty", 14, 24, by=2, unit="°C")
    T_s = p.given("T_s", 0, unit="°C")
    k, nu, Pr, mu = tabulated(p, properties.air, T_air.value, "k", "nu", "Pr", "mu")
    mu_s = p.given("mu_s", properties.air(T_s.si).mu, unit="Pa·s", figures=3)
    p.state(
        f"A hailstone is a smooth sphere {D} across, whose melting surface is at {T_s}. It falls at {u} through air at "
        f"{T_air}, for which {k:=}, {nu:=}, {Pr:=} and {mu:=}. At the surface, the air has {mu_s:=}."
    )

    Re = p.step("The length of a sphere is its diameter", "Re", u * D / nu)
    p.decide(3.5 < Re.si < 7.6e4, "That is between 3.5 and 76 000, so Whitaker's correlation applies.")
    Nu = p.step(
        "With the properties of the free stream",
        r"\overline{\mathrm{Nu}}",
        2 + (0.4 * sqrt(Re) + 0.06 * Re ** (2 / 3)) * Pr**0.4 * (mu / mu_s) ** (1 / 4),
    )
    h = p.step("The same length goes into Nu", "h", Nu * k / D, "W/(m²·K)")
    p.ask(
        "the mean convection coefficient, by Whitaker's correlation",
        h,
        mistakes={2 * k / D: "Nu = 2 is for a sphere in a fluid at rest.", 2 * h: "The length in Nu is the diameter."},
    )
    Q = p.step("Newton's law, on the whole surface", r"\dot Q", h * pi * D**2 * (T_air - T_s), "W")
    p.ask(
        "the heat rate that it gains by convection",
        Q,
        mistakes={Q / 4: "The area is the whole surface, πD², and not the section."},
    )

    film = convection.coefficient(convection.whitaker_sphere(u.si * D.si / nu.si, Pr.si, mu.si / mu_s.si), D.si, k.si)
    p.check(h, film)
    p.check(Q, film * 4 * math.pi * (D.si / 2) ** 2 * T_air.value)


@problem(level=2)
def antifreeze_in_a_chiller(p):
    """Antifreeze in a chiller"""
    D = p.given("D", 14, 18, by=2, unit="mm")
    L = p.given("L", 4, 6, by=0.5, unit="m")
    mdot = p.given(r"\dot m", 0.22, 0.3, by=0.02, unit="kg/s")
    T_in = p.given(r"T_\mathrm{in}", 6, 9, unit="°C")
    T_s = p.given("T_s", -6, -2, unit="°C")
    k, mu = p.given("k", 0.45, unit="W/(m·K)"), p.given("mu", 0.0035, unit="Pa·s")
    c_p, Pr = p.given("c_p", 3660, unit="J/(kg·K)"), p.given("Pr", 28.5)
    p.state(
        f"A mixture of water and glycol enters a smooth tube in a chiller at {T_in}, with a flow of {mdot}. The tube "
        f"is {L} long and its inner diameter is {D}. Boiling refrigerant holds its wall at {T_s}. For the mixture, "
        f"{k:=}, {mu:=}, {c_p:=} and {Pr:=}. Take the flow to be fully developed."
    )

    Re = p.step("Start from the Reynolds number of a round pipe", "Re", 4 * mdot / (pi * D * mu))
    p.decide(3000 < Re.si < 1e4, "The flow is turbulent, in Gnielinski's range but below that of Dittus–Boelter.")
    f = smooth_friction(p, Re)
    p.ask(
        "the Darcy friction factor",
        f,
        mistakes={
            64 / Re: "That is for laminar flow. Look at Re.",
            1 / (0.790 * math.log10(Re.si) - 1.64) ** 2: "The logarithm is the natural one.",
        },
    )
    Nu = gnielinski(p, f, Re, Pr)
    h = p.step("The length in Nu is the diameter", "h", Nu * k / D, "W/(m²·K)")
    p.ask(
        "the convection coefficient, by Gnielinski's correlation",
        h,
        mistakes={
            0.023 * Re**0.8 * Pr**0.3 * k / D: "That is Dittus–Boelter, which needs Re of 10 000 or more.",
            h * Re / (Re - 1000): "The numerator has Re − 1000, not Re.",
        },
    )
    N = p.step("The exponent compares the surface with the stream", "N", h * pi * D * L / (mdot * c_p))
    T_out = p.step("The difference from the wall decays", r"T_\mathrm{out}", T_s + (T_in - T_s) * exp(-N), "°C")
    Q = p.step("The wall takes what the stream loses", r"\dot Q", mdot * c_p * (T_in - T_out), "W")
    p.note("The viscous mixture keeps Re low, so $h$ is about half of what water would give in the same tube.")
    p.ask(
        "the heat rate that the tube removes from the mixture",
        Q,
        mistakes={h * pi * D * L * (T_in - T_s): "The difference that drives the heat shrinks along the tube."},
    )

    reynolds = convection.reynolds_in_pipe(mdot.si, D.si, mu.si)
    film = convection.coefficient(convection.gnielinski(reynolds, Pr.si), D.si, k.si)
    outlet = convection.outlet_temperature(T_in.si, T_s.si, film, math.pi * D.si * L.si, mdot.si, c_p.si)
    p.check(h, film)
    p.check(Q, mdot.si * c_p.si * (T_in.si - outlet))


def channel_in_a_block(ax):
    """Water flows along a channel of length L in a block at T s. The channel's section is a wide and b high."""
    draw.block(ax, (1.5, 0.8), 4, 1.7)
    draw.block(ax, (1.5, 1.35), 4, 0.6, color=HOT)
    draw.arrow(ax, (0.3, 1.65), (1.4, 1.65), r"$T_\mathrm{in}$")
    draw.arrow(ax, (5.6, 1.65), (6.7, 1.65), r"$T_\mathrm{out}$")
    draw.label(ax, (3.5, 2.22), "block at $T_s$")
    draw.dimension(ax, (1.5, 0.55), (5.5, 0.55), "$L$")
    draw.block(ax, (7.2, 0.6), 2.6, 1.9)
    draw.block(ax, (7.5, 1.35), 1.6, 0.6, color=HOT)
    draw.dimension(ax, (7.5, 1.15), (9.1, 1.15), "$a$")
    draw.dimension(ax, (9.28, 1.35), (9.28, 1.95), "$b$", "right")
    draw.label(ax, (8.5, 2.5), "section", "above")


@problem(level=2, sketch=channel_in_a_block)
def rectangular_channel_on_test(p):
    """Testing a rectangular channel"""
    a = p.given("a", 12, 16, by=2, unit="mm")
    b = p.given("b", 4, 6, unit="mm")
    L = p.given("L", 0.8, 1.2, by=0.1, unit="m")
    mdot = p.given(r"\dot m", 0.08, 0.12, by=0.01, unit="kg/s")
    T_in = p.given(r"T_\mathrm{in}", 66, 70, by=2, unit="°C")
    T_s = p.given("T_s", 36, 42, by=2, unit="°C")
    k, mu, c_p, Pr = tabulated(p, properties.water, 60, "k", "mu", "c_p", "Pr")

    section, perimeter = a.si * b.si, 2 * (a.si + b.si)
    length = convection.hydraulic_diameter(section, perimeter)
    nusselt = convection.dittus_boelter(mdot.si / section * length / mu.si, Pr.si, heating=False)
    predicted = convection.coefficient(nusselt, length, k.si)

    def outlet(h):
        return convection.outlet_temperature(T_in.si, T_s.si, h, perimeter * L.si, mdot.si, c_p.si)

    reading = to_celsius(outlet(predicted * p.pick("scatter", [0.86, 0.9, 0.93, 1.07, 1.16, 1.2])))
    T_out = p.given(r"T_\mathrm{out}", reading, unit="°C", figures=3)
    p.state(
        f"A smooth channel, {a} wide, {b} high and {L} long, runs through a copper block. In a test, all four of its "
        f"walls are held at {T_s}, and {mdot} of water enters at {T_in} and leaves at {T_out}. Take {k:=}, {mu:=}, "
        f"{c_p:=} and {Pr:=}."
    )

    P = p.step("The water touches all four walls, so the wetted perimeter is", "P", 2 * (a + b), "mm")
    D_h = p.step("The hydraulic diameter", "D_h", 4 * a * b / P, "mm")
    Re = p.step("The speed comes from the true section", "Re", mdot * D_h / (a * b * mu))
    p.ask(
        "the Reynolds number",
        Re,
        mistakes={4 * mdot / (pi * D_h * mu): "4ṁ/(πDµ) is for round pipes. Use the true section for the speed."},
    )
    p.decide(Re > 1e4 and L.si / D_h.si > 10, "Re is above $10^4$ and $L/D_h$ is above 10, so Dittus–Boelter applies.")
    Nu = p.step("The water is being cooled, so $n = 0.3$", "Nu", 0.023 * Re**0.8 * Pr**0.3)
    h = p.step("The length in Nu is the hydraulic diameter", "h", Nu * k / D_h, "W/(m²·K)")
    p.ask(
        "the coefficient that the Dittus–Boelter correlation predicts",
        h,
        mistakes={h * Pr**0.1: "The exponent of Pr depends on whether the fluid is heated or cooled."},
    )
    N = p.step(
        "The difference from the wall falls by $e^{-N}$, where $N = hPL/(\\dot mc_p)$",
        "N",
        log((T_in - T_s) / (T_out - T_s)),
    )
    measured = p.step("Solve that for the coefficient", r"h_\mathrm{test}", N * mdot * c_p / (P * L), "W/(m²·K)")
    p.decide(
        abs(measured.si / h.si - 1) < 0.25,
        "The two differ by less than 25 %, which is within the scatter of a correlation.",
    )
    p.ask(
        "the mean coefficient that the test measured",
        measured,
        mistakes={
            mdot * c_p * (T_in - T_out) / (P * L * (T_in - T_s)): "The inlet's difference does not last along the "
            "channel: it decays exponentially."
        },
    )
    p.check(h, predicted)
    p.check(T_out, outlet(measured.si), rtol=1e-9)


@problem(level=2)
def boiler_sample_cooler(p):
    """Cooling a sample of water"""
    D = p.given("D", 1.5, 2.5, by=0.5, unit="mm")
    L = p.given("L", 0.6, 1, by=0.1, unit="m")
    T_in = p.given(r"T_\mathrm{in}", 80, 90, by=5, unit="°C")
    T_s = p.given("T_s", 15, 18, unit="°C")
    T_out = p.given(r"T_\mathrm{out}", 22, 26, unit="°C")
    k, mu, c_p, rho = tabulated(p, properties.water, 55, "k", "mu", "c_p", "rho")
    p.state(
        f"Water at {T_in} is drawn from a boiler for analysis, and must reach the sensor at {T_out} or less. It passes "
        f"through a straight tube, {L} long and of inner diameter {D}, whose wall is held at {T_s}. Take {k:=}, "
        f"{mu:=}, {c_p:=} and {rho:=}. Assume laminar flow, fully developed over the whole length."
    )

    h = p.step(
        "In laminar flow with a wall at one temperature, Nu = 3.66 whatever the flow", "h", 3.66 * k / D, "W/(m²·K)"
    )
    N = p.step(
        "The difference from the wall must fall by $e^{-N}$, where $N = hPL/(\\dot mc_p)$",
        "N",
        log((T_in - T_s) / (T_out - T_s)),
    )
    mdot = p.step("Solve that for the flow", r"\dot m", h * pi * D * L / (N * c_p), "kg/s")
    p.ask(
        "the largest mass flow rate that may be drawn",
        mdot,
        mistakes={
            mdot * 4.36 / 3.66: "Nu = 4.36 is for a uniform flux. What is uniform here?",
            mdot * N * (T_in - T_s) / (T_in - T_out): "The difference that drives the heat shrinks along the tube.",
        },
    )
    Re = p.step("Now the assumption can be tested", "Re", 4 * mdot / (pi * D * mu))
    p.decide(Re < 2300, "That is below 2300, so the flow is indeed laminar.")
    p.ask("the Reynolds number at that flow", Re, mistakes={2 * Re: "The length in Re is the diameter."})
    u = p.step("The mean speed", "u", 4 * mdot / (rho * pi * D**2), "m/s")
    f = p.step("The friction factor of laminar flow", "f", 64 / Re)
    drop = p.step("The pressure drop", r"\Delta p", f * (L / D) * (rho * u**2 / 2), "Pa")
    p.note("The diameter cancels from $hP$: a finer tube would cool no more water, and would need more pressure.")
    p.ask(
        "the pressure drop at that flow",
        drop,
        mistakes={drop / 4: "16/Re is Fanning's friction factor. This formula needs Darcy's."},
    )

    film = convection.coefficient(convection.laminar_pipe(Re.si), D.si, k.si)
    outlet = convection.outlet_temperature(T_in.si, T_s.si, film, math.pi * D.si * L.si, mdot.si, c_p.si)
    p.check(T_out, outlet, rtol=1e-4)
    p.check(drop, convection.pressure_drop(u.si, D.si, L.si, rho.si, mu.si))


@problem(level=2)
def oil_in_an_electric_tube(p):
    """Oil in an electrically heated tube"""
    D = p.given("D", 16, 18, unit="mm")
    L = p.given("L", 6, 8, by=0.5, unit="m")
    mdot = p.given(r"\dot m", 0.4, 0.5, by=0.05, unit="kg/s")
    Q = p.given(r"\dot Q", 20, 26, by=2, unit="kW")
    T_in = p.given(r"T_\mathrm{in}", 136, 142, by=2, unit="°C")
    k, mu, c_p, Pr = tabulated(p, properties.oil, 150, "k", "mu", "c_p", "Pr")
    p.state(
        f"Oil for a heated press enters a smooth steel tube at {T_in} and {mdot}. The tube is {L} long, and its inner "
        f"diameter is {D}. An electric current in its wall gives {Q}, evenly along it, and all of that enters the oil. "
        f"Take {k:=}, {mu:=}, {c_p:=} and {Pr:=}, and fully developed flow."
    )

    T_out = p.step("The stream's balance needs no $h$", r"T_\mathrm{out}", T_in + Q / (mdot * c_p), "°C")
    p.ask(
        "the bulk temperature at the outlet",
        T_out,
        rtol=0.005,
        mistakes={(T_in + T_out) / 2: "That is the mean along the tube. By the outlet, the oil has all of the heat."},
    )
    Re = p.step("The Reynolds number", "Re", 4 * mdot / (pi * D * mu))
    p.decide(Re > 1e4 and Pr < 160, "Re is above $10^4$ and Pr is below 160, so Dittus–Boelter applies.")
    h = p.step("The oil is being heated, so $n = 0.4$", "h", 0.023 * Re**0.8 * Pr**0.4 * (k / D), "W/(m²·K)")
    p.ask(
        "the convection coefficient, by the Dittus–Boelter correlation",
        h,
        mistakes={
            4.36 * k / D: "Nu = 4.36 is for laminar flow. Work out Re.",
            h / Pr**0.1: "The exponent of Pr depends on whether the fluid is heated or cooled.",
        },
    )
    q = p.step("The flux is uniform", "q''", Q / (pi * D * L), "W/m²")
    T_s = p.step("The wall stays $q''/h$ above the oil, so it is hottest at the outlet", "T_s", T_out + q / h, "°C")
    p.note("Oil decomposes first at the wall, so this temperature, and not the outlet's, limits the heater's power.")
    p.ask(
        "the highest temperature of the tube's inner surface",
        T_s,
        rtol=0.01,
        mistakes={
            (T_in + T_out) / 2 + q / h: "That is halfway along. The wall warms along the tube, as the oil does.",
            T_in + q / h: "That is at the inlet, where the wall is coolest.",
        },
    )

    reynolds = convection.reynolds_in_pipe(mdot.si, D.si, mu.si)
    film = convection.coefficient(convection.dittus_boelter(reynolds, Pr.si, heating=True), D.si, k.si)
    p.check(h, film)
    p.check(Q, mdot.si * c_p.si * (T_out.si - T_in.si))
    p.check(Q, film * math.pi * D.si * L.si * (T_s.si - T_out.si))


@problem(level=2)
def warmer_for_a_drip(p):
    """Warming a patient's drip"""
    D = p.given("D", 2.5, 3.5, by=0.5, unit="mm")
    L = p.given("L", 1.2, 1.5, by=0.1, unit="m")
    mdot = p.given(r"\dot m", 0.0011, 0.0014, by=0.0001, unit="kg/s")
    T_in = p.given(r"T_\mathrm{in}", 4, 8, unit="°C")
    T_out = p.given(r"T_\mathrm{out}", 32, 37, unit="°C")
    k, mu, c_p, Pr = tabulated(p, properties.water, 20, "k", "mu", "c_p", "Pr")
    p.state(
        f"A salt solution for a patient flows at {mdot}, and must be warmed from {T_in} to {T_out}. It passes through "
        f"a straight tube, {L} long and of inner diameter {D}, whose wall is held at one temperature. The velocity "
        f"profile is already developed where the heating starts. Take {k:=}, {mu:=}, {c_p:=} and {Pr:=}."
    )

    Re = p.step("First find out whether the flow is laminar", "Re", 4 * mdot / (pi * D * mu))
    p.decide(Re < 2300, "That is below 2300, so the flow is laminar.")
    Gz = p.step("The Graetz number", r"\mathrm{Gz}", (D / L) * Re * Pr)
    p.decide(0.05 * Gz.si > 0.25, "The entry length, $0.05\\,\\mathrm{Gz}\\,L$, is over a quarter of the tube.")
    Nu = p.step("Hausen's correlation", r"\overline{\mathrm{Nu}}", 3.66 + 0.0668 * Gz / (1 + 0.04 * Gz ** (2 / 3)))
    h = p.step("The length in Nu is the diameter", r"\bar h", Nu * k / D, "W/(m²·K)")
    p.ask(
        "the mean convection coefficient, by Hausen's correlation for the thermal entry",
        h,
        mistakes={
            3.66 * k / D: "That is the fully developed value. Near the inlet the layer is thinner, and h is higher.",
            0.023 * Re**0.8 * Pr**0.4 * k / D: "Dittus–Boelter is for turbulent flow. Work out Re.",
        },
    )
    Q = p.step("The stream must gain", r"\dot Q", mdot * c_p * (T_out - T_in), "W")
    mean = p.step("Newton's law holds with the log mean", "theta_lm", Q / (h * pi * D * L), "ΔK")
    p.ask(
        "the log-mean temperature difference that is needed",
        mean,
        mistakes={mean * 4 * L / D: "The heat crosses the tube's wall, of area πDL, and not its section."},
    )
    ratio = p.step(
        r"The two end differences differ by the stream's rise, so the log mean gives their ratio, $\theta_\mathrm{in}/\theta_\mathrm{out}$",
        "r",
        exp((T_out - T_in) / mean),
    )
    T_s = p.step(
        r"Solve $T_s - T_\mathrm{in} = r\,(T_s - T_\mathrm{out})$", "T_s", T_out + (T_out - T_in) / (ratio - 1), "°C"
    )
    p.require(T_s.value < 43)  # a hotter wall would not be safe
    p.ask(
        "the temperature at which the wall must be held",
        T_s,
        mistakes={
            (T_in + T_out) / 2 + mean: "That uses the ordinary mean. The difference decays exponentially.",
            T_out + mean: "The difference at the outlet is smaller than the log mean.",
        },
    )

    reynolds, area = convection.reynolds_in_pipe(mdot.si, D.si, mu.si), math.pi * D.si * L.si
    film = convection.coefficient(convection.hausen(reynolds, Pr.si, L.si / D.si), D.si, k.si)
    p.check(h, film)
    p.check(T_out, convection.outlet_temperature(T_in.si, T_s.si, film, area, mdot.si, c_p.si), rtol=1e-6)
    p.check(mean, exchangers.lmtd(T_s.si, T_s.si, T_in.si, T_out.si, "counter"))


@problem(level=3)
def extruded_bar_under_fans(p):
    """A hot bar under fans"""
    D = p.given("D", 30, 60, by=5, unit="mm")
    u = p.given("u", 8, 14, unit="m/s")
    T_i = p.given("T_i", 180, 220, by=10, unit="°C")
    T_f = p.given("T_f", 50, 60, by=5, unit="°C")
    T_air = p.given("T_infty", 20, 26, by=2, unit="°C")
    rho, c = p.given("rho", 2700, unit="kg/m³"), p.given("c", 920, unit="J/(kg·K)")
    k_s = p.given("k_s", 200, unit="W/(m·K)")
    k, nu, Pr = tabulated(p, properties.air, 70, "k", "nu", "Pr")
    p.state(
        f"A long, round aluminium bar, {D} across, leaves a furnace at {T_i}. Fans blow air at {T_air} and {u} across "
        f"it, at right angles to its axis. For the bar, {rho:=}, {c:=} and {k_s:=}. For the air, take {k:=}, {nu:=} "
        f"and {Pr:=} throughout. The bar is bright, so neglect radiation."
    )

    Re = p.step("The bar is a cylinder in cross-flow, so the length is its diameter", "Re", u * D / nu)
    p.decide(Re.si * Pr.si > 0.2, "Re Pr is far above 0.2, so Churchill and Bernstein's correlation applies.")
    a = p.step("Its main term", "a", 0.62 * sqrt(Re) * Pr ** (1 / 3) / (1 + (0.4 / Pr) ** (2 / 3)) ** (1 / 4))
    b = p.step("Its factor for a high Reynolds number", "b", (1 + (Re / 282000) ** (5 / 8)) ** (4 / 5))
    Nu = p.step("Together", r"\overline{\mathrm{Nu}}", 0.3 + a * b)
    h = p.step("Nu contains the air's conductivity", "h", Nu * k / D, "W/(m²·K)")
    Bi = p.step("Bi contains the metal's, and $V/A = D/4$", "Bi", h * D / (4 * k_s))
    p.decide(Bi < 0.1, "That is below 0.1, so the bar cools as a lump.")
    tau = p.step("Its time constant", "tau", rho * c * D / (4 * h), "s")
    t = p.step("The excess over the air decays exponentially", "t", tau * log((T_i - T_air) / (T_f - T_air)), "min")
    p.note("Since $h$ grows only as about $u^{0.6}$, twice the air speed would save only a third of this time.")
    p.ask(
        f"How long does the bar take to cool to {T_f}?",
        t,
        mistakes={
            t * Nu / (0.3 + a): "The correlation's last bracket is not close to 1 at this Reynolds number.",
            2 * t: "For a long cylinder, V/A is a quarter of the diameter.",
            t * k / k_s: "The conductivity in Nu is the fluid's.",
        },
    )

    film = convection.coefficient(convection.churchill_bernstein(u.si * D.si / nu.si, Pr.si), D.si, k.si)
    from htlib.transient import LumpedBody  # slow to load, and the lecture's Run All does not need it

    bar = LumpedBody(volume=math.pi * D.si**2 / 4, area=math.pi * D.si, rho=rho.si, c=c.si, k=k_s.si, h=film)
    p.check(T_f, bar.temperature(t.si, T_i.si, T_air.si), rtol=1e-9)


def bare_flue(ax):
    """Hot gas flows through a thin pipe of diameter D and length L, which crosses a cold room."""
    draw.block(ax, (2, 1.1), 6, 0.9, color=HOT, strength=0.12, edgecolor="none")
    for height in (1.1, 2):
        draw.line(ax, (2, height), (8, height), color=GRAY, width=3)
    draw.arrow(ax, (0.4, 1.55), (1.9, 1.55), r"$\dot m$, $T_\mathrm{in}$")
    draw.arrow(ax, (8.1, 1.55), (9.6, 1.55), r"$T_\mathrm{out}$", color=INK)
    draw.dimension(ax, (3, 1.1), (3, 2), "$D$", "right")
    draw.dimension(ax, (2, 0.75), (8, 0.75), "$L$")
    draw.label(ax, (5, 2.5), r"room at $T_\infty$, $h_o$", color=COLD)


@problem(level=3, sketch=bare_flue)
def flue_across_a_workshop(p):
    """A flue across a workshop"""
    D = p.given("D", 65, 75, by=5, unit="mm")
    L = p.given("L", 3, 4.5, by=0.5, unit="m")
    mdot = p.given(r"\dot m", 0.0045, 0.0055, by=0.0005, unit="kg/s")
    T_in = p.given(r"T_\mathrm{in}", 120, 140, by=5, unit="°C")
    T_air = p.given("T_infty", 8, 16, by=2, unit="°C")
    h_o = p.given("h_o", 11, 14, unit="W/(m²·K)")
    k, mu, c_p, Pr = tabulated(p, properties.air, 100, "k", "mu", "c_p", "Pr")
    p.state(
        f"The flue of a gas heater is a smooth, thin steel pipe, {D} across. It runs for {L} through a workshop at "
        f"{T_air}, and outside it {h_o:=} includes radiation. Gas enters at {T_in} and {mdot}, with {k:=}, {mu:=}, "
        f"{c_p:=} and {Pr:=}. The flow is fully developed. Neglect the resistance of the steel, radiation inside the "
        "pipe, and condensation."
    )

    Re = p.step("The heat crosses two films in series. For the inner one, start from", "Re", 4 * mdot / (pi * D * mu))
    p.decide(3000 < Re.si < 1e4, "The flow is turbulent, but Re is too low for Dittus–Boelter. Gnielinski's holds.")
    Nu = gnielinski(p, smooth_friction(p, Re), Re, Pr)
    h_i = p.step("The inner coefficient", "h_i", Nu * k / D, "W/(m²·K)")
    U = p.step("The wall is thin, so both films have the same area", "U", 1 / (1 / h_i + 1 / h_o), "W/(m²·K)")
    N = p.step(
        "The room is at one temperature and the wall is not, so $U$ takes the place of $h$",
        "N",
        U * pi * D * L / (mdot * c_p),
    )
    T_out = p.step("The excess over the room decays", r"T_\mathrm{out}", T_air + (T_in - T_air) * exp(-N), "°C")
    Q = p.step("The room gains what the gas loses", r"\dot Q", mdot * c_p * (T_in - T_out), "W")

    def gain(coefficient):
        return mdot * c_p * (T_in - T_air) * (1 - exp(-coefficient * pi * D * L / (mdot * c_p)))

    p.ask(
        "the heat rate that the flue gives to the workshop",
        Q,
        mistakes={
            gain(h_i): "The wall is not at the room's temperature: the outer film is in series with the inner one.",
            gain(1 / (1 / h_o + D / (0.023 * Re**0.8 * Pr**0.3 * k))): "Dittus–Boelter needs Re of 10 000 or more.",
        },
    )
    T_s = p.step(
        "At the outlet, the flux $U(T_\\mathrm{out} - T_\\infty)$ crosses the outer film",
        "T_s",
        T_air + U * (T_out - T_air) / h_o,
        "°C",
    )
    p.note("The wall is far colder than the gas. Water would condense on it, which is why flues are insulated.")
    p.ask(
        "the temperature of the pipe's wall at the outlet",
        T_s,
        mistakes={T_out: "That is the gas. The wall lies between the two films."},
    )

    reynolds, area = convection.reynolds_in_pipe(mdot.si, D.si, mu.si), math.pi * D.si * L.si
    film = convection.coefficient(convection.gnielinski(reynolds, Pr.si), D.si, k.si)
    from htlib.network import Network  # slow to load, and the lecture's Run All does not need it

    films = Network().fix("room", T_air.si).resistor("gas", "wall", 1 / film).resistor("wall", "room", 1 / h_o.si)
    end = films.fix("gas", T_out.si).solve()
    overall = end.heat_rate("gas", "wall") / (T_out.si - T_air.si)
    outlet = convection.outlet_temperature(T_in.si, T_air.si, overall, area, mdot.si, c_p.si)
    p.check(Q, mdot.si * c_p.si * (T_in.si - outlet))
    p.check(T_s, end.temperature["wall"], rtol=1e-6)
