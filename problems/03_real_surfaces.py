"""Problems for lecture 3, on real surfaces."""

import math

from scipy.optimize import brentq
from sympy import cos

from htcourse.teaching import COLD, GOLD, HOT, INK, draw
from htcourse.teaching.problems import problem
from htcourse.teaching.problems.tables import (
    band_fraction,
    state_band_fractions,
)
from htlib import blackbody, conduction, enclosure, surfaces


@problem(level=1)
def tinted_office_window(p):
    """A tinted window"""
    G = p.given("G", 600, 800, by=50, unit="W/m²")
    reflected = p.given("G_r", 40, 60, by=5, unit="W/m²")
    passed = p.given("G_t", 280, 380, by=20, unit="W/m²")
    A = p.given("A", 1.5, 3, by=0.5, unit="m²")
    p.state(
        f"Sunlight of {G} falls on a pane of tinted glass, of area {A}. A measurement shows that {reflected} is "
        f"reflected, and that {passed} passes through."
    )

    alpha = p.step(
        "What is neither reflected nor transmitted is absorbed: $\\alpha = 1 - \\rho - \\tau$",
        "alpha",
        1 - reflected / G - passed / G,
    )
    p.ask(
        "the absorptivity of the pane for sunlight",
        alpha,
        mistakes={
            1 - reflected / G: "That holds for an opaque surface. This one also transmits.",
            1 - passed / G: "The reflected part is not absorbed either.",
        },
    )
    Q = p.step("That share of all the sunlight on the pane warms the glass", r"\dot Q", alpha * G * A, "W")
    p.ask("the power that the pane absorbs", Q, mistakes={alpha * G: "That is the flux. The power needs the area too."})
    p.check(G, Q.si / A.si + reflected.si + passed.si)


def three_steps(ax):
    """The spectral emissivity rises in three steps, which change at the wavelengths lambda 1 and lambda 2."""
    draw.arrow(ax, (1.5, 0.5), (8.5, 0.5), color=INK, width=1)
    draw.arrow(ax, (1.5, 0.5), (1.5, 2.9), color=INK, width=1)
    draw.label(ax, (8.5, 0.5), r"$\lambda$", "right")
    draw.label(ax, (1.5, 2.7), r"$\varepsilon_\lambda$", "left")
    draw.line(ax, (1.5, 0.9), (3.7, 0.9), (3.7, 1.5), (5.5, 1.5), (5.5, 2.4), (8.2, 2.4), color=HOT, width=2.5)
    for n, at in enumerate([(2.6, 0.9), (4.6, 1.5), (6.8, 2.4)], 1):
        draw.label(ax, at, rf"$\varepsilon_{n}$", "above")
    for n, (x, y) in enumerate([(3.7, 0.9), (5.5, 1.5)], 1):
        draw.line(ax, (x, 0.5), (x, y), dashed=True, width=1)
        draw.label(ax, (x, 0.5), rf"$\lambda_{n}$", "below")


@problem(level=1, sketch=three_steps)
def white_ceramic_tile(p):
    """A hot ceramic tile"""
    T = p.given("T", 1000, 1400, by=100, unit="K")
    lam_1, lam_2 = p.given("lambda_1", 3, unit="µm"), p.given("lambda_2", 5, 6, unit="µm")
    eps_1 = p.given("epsilon_1", 0.1, 0.2, by=0.05)
    eps_2 = p.given("epsilon_2", 0.4, 0.5, by=0.05)
    eps_3 = p.given("epsilon_3", 0.9, 0.95, by=0.05)
    p.state(
        f"A white ceramic tile is at {T}. Its spectral emissivity is {eps_1} below {lam_1}, {eps_2} from there to "
        f"{lam_2}, and {eps_3} at longer wavelengths. Interpolate in these band fractions."
    )
    state_band_fractions(p, lam_1.si * T.si, lam_2.si * T.si)

    f_1 = band_fraction(
        p, "Each step counts by its share of a blackbody's emission at the tile's temperature", 1, lam_1, T
    )
    f_2 = band_fraction(p, "At the second edge", 2, lam_2, T)
    eps = p.step("Weight each step by its band", "epsilon", eps_1 * f_1 + eps_2 * (f_2 - f_1) + eps_3 * (1 - f_2))
    plain = (eps_1 + eps_2 + eps_3) / 3
    p.require((eps_1.si + eps_2.si + eps_3.si) / 3 > 1.06 * eps.si)
    p.ask(
        "its total emissivity",
        eps,
        mistakes={
            plain: "A plain mean ignores how much is emitted in each band.",
            eps + eps_2 * f_1: "The weight of the middle step is the difference of two band fractions.",
        },
    )
    p.check(eps, surfaces.band_average([lam_1.si, lam_2.si], [eps_1.si, eps_2.si, eps_3.si], T.si))


@problem(level=1)
def gray_sheet_under_lamps(p):
    """A steel sheet under lamps"""
    rho = p.given("rho", 0.2, 0.4, by=0.05)
    T = p.given("T", 130, 200, by=10, unit="°C")
    G = p.given("G", 6, 10, unit="kW/m²")
    sigma = p.sigma
    p.state(
        f"An oxidised steel sheet at {T} passes under heating lamps. Its upper face is opaque, diffuse and gray, and "
        f"reflects a fraction {rho} of its irradiation, which is {G} in all."
    )

    eps = p.step(
        "An opaque surface absorbs what it does not reflect, and a gray one has $\\varepsilon = \\alpha$",
        "epsilon",
        1 - rho,
    )
    q = p.step("It absorbs $\\alpha G$, and emits $\\varepsilon\\sigma T^4$", "q''", eps * (G - sigma * T**4), "kW/m²")
    p.ask(
        "the net flux that this face gains by radiation",
        q,
        mistakes={
            eps * G: "That is what it absorbs. It emits as well.",
            rho
            * (
                G - sigma * T**4
            ): "Kirchhoff's law makes the emissivity equal to the absorptivity, not the reflectivity.",
            eps * G - sigma * T**4: "The sheet is not black: it emits less than σT⁴.",
        },
    )
    # To a gray surface, the lamps are the same as black surroundings that give the same irradiation.
    p.check(q, -surfaces.net_flux_to_surroundings(1 - rho.si, T.si, (G.si / blackbody.SIGMA) ** 0.25))


@problem(level=2)
def forging_in_a_furnace(p):
    """A forging in a furnace"""
    eps_1 = p.given("epsilon_1", 0.7, 0.8, by=0.05)
    eps_2 = p.given("epsilon_2", 0.25, 0.35, by=0.05)
    cutoff = p.given("lambda_c", 2.5, 3, by=0.5, unit="µm")
    T_s = p.given("T_s", 800, 880, by=40, unit="K")
    T_w = p.given("T_w", 1200, 1320, by=40, unit="K")
    sigma = p.sigma
    p.state(
        f"A forging, which is a small steel part, is heated in a large vacuum furnace, whose walls are at {T_w}. Its surface is opaque and "
        f"diffuse, with a spectral emissivity of {eps_1} below {cutoff} and {eps_2} above. At present it is at {T_s}. "
        "Interpolate in these band fractions."
    )
    state_band_fractions(p, cutoff.si * T_s.si, cutoff.si * T_w.si)

    f_s = band_fraction(p, "Emission is weighted by the spectrum at the forging's own temperature", "s", cutoff, T_s)
    eps = p.step("Weight each step by its band", "epsilon", eps_1 * f_s + eps_2 * (1 - f_s))
    p.ask(
        "its total emissivity at present",
        eps,
        mistakes={eps_2 * f_s + eps_1 * (1 - f_s): "The band fraction is the share below the cut-off, not above it."},
    )
    f_w = band_fraction(p, "Absorption is weighted by what arrives: black radiation from the walls", "w", cutoff, T_w)
    alpha = p.step(
        "The surface is diffuse, so $\\alpha_\\lambda = \\varepsilon_\\lambda$",
        "alpha",
        eps_1 * f_w + eps_2 * (1 - f_w),
    )
    p.ask(
        "its total absorptivity",
        alpha,
        mistakes={eps: "The totals differ: the surface is not gray, and the walls are not at its temperature."},
    )
    q = p.step("Absorbed minus emitted", "q''", alpha * sigma * T_w**4 - eps * sigma * T_s**4, "kW/m²")
    p.ask(
        "the net flux that it gains at present",
        q,
        mistakes={
            eps * sigma * (T_w**4 - T_s**4): "That formula needs α = ε, which does not hold here.",
            alpha * sigma * T_w**4: "That is what it absorbs. It emits as well.",
        },
    )
    E = p.step(
        "In the end its irradiation is black and at its own temperature, so $\\varepsilon$ has risen to equal $\\alpha$",
        "E",
        alpha * sigma * T_w**4,
        "kW/m²",
    )
    p.ask(
        "the flux that it emits in the end, when it has reached the temperature of the walls",
        E,
        mistakes={
            eps * sigma * T_w**4: "The total emissivity changes as the forging warms, although the steps do not.",
            sigma * T_w**4: "That is all that leaves it, reflection included. Only a part is emitted.",
        },
    )
    p.note("It then emits exactly what it absorbs, as it must in equilibrium.")

    both = [T_s.si, T_w.si]
    now, at_the_end = surfaces.band_average([cutoff.si], [eps_1.si, eps_2.si], both) * blackbody.emissive_power(both)
    p.check(q, at_the_end - now)
    p.check(E, at_the_end)


@problem(level=2)
def wood_stove_window(p):
    """The window of a stove"""
    cutoff = p.given("lambda_c", 2.6, 3, by=0.2, unit="µm")
    tau_1 = p.given("tau_1", 0.8, 0.86, by=0.02)
    rho_1 = p.given("rho_1", 0.08)
    rho_2 = p.given("rho_2", 0.1, 0.14, by=0.02)
    T_f = p.given("T_f", 900, 1100, by=50, unit="K")
    T_g = p.given("T_g", 600, 700, by=50, unit="K")
    A = p.given("A", 0.06, 0.1, by=0.01, unit="m²")
    sigma = p.sigma
    p.state(
        f"A stove has a glass window of {A}, which is at {T_g}. The fire fills its view, and is a blackbody at {T_f}. "
        f"Below {cutoff} the glass has a transmissivity of {tau_1} and a reflectivity of {rho_1}. At longer wavelengths "
        f"it is opaque, with a reflectivity of {rho_2}. These values hold in every direction. Interpolate in these band "
        "fractions."
    )
    state_band_fractions(p, cutoff.si * T_g.si, cutoff.si * T_f.si)

    f_f = band_fraction(p, "What happens to the fire's radiation depends on the fire's spectrum", "f", cutoff, T_f)
    Q = p.step("Only the short wavelengths pass", r"\dot Q", tau_1 * f_f * sigma * T_f**4 * A, "W")
    p.ask(
        "the power from the fire that passes straight through the window",
        Q,
        mistakes={
            Q / f_f: "The glass transmits only below the cut-off.",
            Q / tau_1: "Even below the cut-off, not all passes.",
        },
    )
    alpha_1 = p.step(
        "At each wavelength, $\\alpha + \\rho + \\tau = 1$. Below the cut-off", "alpha_1", 1 - rho_1 - tau_1
    )
    alpha_2 = p.step("Above it, nothing is transmitted", "alpha_2", 1 - rho_2)
    alpha = p.step("Weight each step by its band", "alpha", alpha_1 * f_f + alpha_2 * (1 - f_f))
    p.ask(
        "the total absorptivity of the glass for the fire's radiation",
        alpha,
        mistakes={
            1 - tau_1 * f_f: "The reflected part is not absorbed either.",
            alpha + tau_1 * f_f: "Below the cut-off the glass is not opaque: subtract what it transmits.",
        },
    )
    f_g = band_fraction(p, "Emission is weighted by the spectrum at the temperature of the glass", "g", cutoff, T_g)
    eps = p.step(
        "By Kirchhoff's law, $\\varepsilon_\\lambda = \\alpha_\\lambda$", "epsilon", alpha_1 * f_g + alpha_2 * (1 - f_g)
    )
    p.ask(
        "the total emissivity of the glass",
        eps,
        mistakes={alpha: "The totals differ: the glass is not gray, and the fire is not at its temperature."},
    )
    p.decide(
        alpha > 0.5, "The glass looks clear, yet it absorbs most of the fire's radiation. That is why it is so hot."
    )

    tau, rho = (surfaces.band_average([cutoff.si], x, T_f.si) for x in ([tau_1.si, 0], [rho_1.si, rho_2.si]))
    p.check(Q, tau * blackbody.emissive_power(T_f.si) * A.si)
    p.check(alpha, 1 - rho - tau)
    p.check(eps, 1 - surfaces.band_average([cutoff.si], [rho_1.si + tau_1.si, rho_2.si], T_g.si))
    p.require(abs(eps.si / tau_1.si - 1) > 0.025)  # or the stated transmissivity would pass for the answer


@problem(level=2)
def ageing_satellite_radiator(p):
    """A satellite's white radiator"""
    Q = p.given(r"\dot Q", 300, 600, by=50, unit="W")
    T = p.given("T", 295, 310, by=5, unit="K")
    alpha = p.given("alpha_s", 0.16, 0.22, by=0.02)
    aged = p.given(r"\alpha_{s2}", 0.35, 0.45, by=0.05)
    eps = p.given("epsilon", 0.85, 0.9, by=0.05)
    G = p.given("G_s", 1361, unit="W/m²")
    theta = p.given("theta", 55, 65, by=5, unit="°")
    sigma = p.sigma
    p.state(
        f"A flat radiator on a satellite must remove {Q} at {T}. Only one face is exposed, and its white paint has "
        f"{alpha:=} and {eps:=}. Sunlight of {G}, on a surface facing it, arrives at {theta} from the normal. "
        "No other radiation reaches it."
    )

    q_s = p.step(
        "Sunlight is absorbed with the solar absorptivity, on the projected area",
        "q''_s",
        alpha * G * cos(theta),
        "W/m²",
    )
    p.ask(
        "the flux of sunlight that the radiator absorbs",
        q_s,
        mistakes={
            eps * G * cos(theta): "White paint is not gray: its absorptivity for sunlight is not its emissivity.",
            alpha * G: "The sunlight arrives at an angle, and is spread over a larger area.",
        },
    )
    E = p.step("It emits in the infrared", "E", eps * sigma * T**4, "W/m²")
    A = p.step("Only the difference removes the satellite's heat", "A", Q / (E - q_s), "m²")
    p.ask("the area that it needs", A, mistakes={Q / E: "The radiator must also emit the sunlight that it absorbs."})
    E_2 = p.step(
        "The aged paint must emit the same heat, and more sunlight", "E_2", Q / A + aged * G * cos(theta), "W/m²"
    )
    rise = p.step("That needs a higher temperature", r"\Delta T", (E_2 / (eps * sigma)) ** 0.25 - T, "ΔK")
    p.ask(
        f"Years of ultraviolet light raise the solar absorptivity to {aged}, and leave the emissivity unchanged. By how "
        "much does the temperature of this radiator rise?",
        rise,
        mistakes={T * (E_2 / E - 1): "Emission is proportional to the fourth power of the temperature."},
    )
    p.note("A radiator must therefore be sized for its paint at the end of the mission, not at the start.")

    for absorptivity, kelvin in [(alpha.si, T.si), (aged.si, T.si + rise.si)]:
        emitted = A.si * surfaces.net_flux_to_surroundings(eps.si, kelvin, 0)
        p.check(Q, emitted - absorptivity * G.si * A.si * math.cos(theta.si))


@problem(level=3)
def refrigerated_lorry_roof(p):
    """The roof of a freezer lorry"""
    rho_1 = p.given("rho_1", 0.5, 0.6, by=0.05)
    rho_2 = p.given("rho_2", 0.08, 0.12, by=0.02)
    cutoff = p.given("lambda_c", 3, unit="µm")
    G = p.given("G_s", 850, 1000, by=50, unit="W/m²")
    T_air = p.given("T_infty", 28, 34, by=2, unit="°C")
    T_sky = p.given("T_sur", 10, 16, by=2, unit="°C")
    T_in = p.given("T_1", -20, unit="°C")
    h = p.given("h", 8, 12, by=2, unit="W/(m²·K)")
    L = p.given("L", 60, 100, by=20, unit="mm")
    k = p.given("k", 0.025, unit="W/(m·K)")
    A = p.given("A", 16, 22, by=2, unit="m²")
    sigma = p.sigma
    p.state(
        f"A parked lorry has a flat roof of {A}, made of {L} of foam with {k:=}. Its inner face is at {T_in}. Its dusty "
        f"outer paint is opaque and diffuse, with a spectral reflectivity of {rho_1} below {cutoff} and {rho_2} above. "
        f"The roof receives {G} of sunlight, all of it below {cutoff}. The sky also radiates, as a blackbody at "
        f"{T_sky}. The air is at {T_air}, with {h:=} for convection alone."
    )

    alpha = p.step("Sunlight and the roof's own emission lie in different bands. For sunlight", "alpha_s", 1 - rho_1)
    eps = p.step(
        "The roof and the sky both radiate above the cut-off, where $\\varepsilon = \\alpha$", "epsilon", 1 - rho_2
    )
    T_s = p.solve(
        "The absorbed sunlight leaves by radiation, by convection, and by conduction through the foam",
        "T_s",
        lambda T: (alpha * G, eps * sigma * (T**4 - T_sky**4) + h * (T - T_air) + k * (T - T_in) / L),
        "°C",
        between=(280, 400),
    )
    p.decide(
        blackbody.fraction_below(cutoff.si, T_s.si) < 1e-3,
        "A blackbody at this temperature emits under 0.1 % below the cut-off, so one value of $\\varepsilon$ is enough.",
    )

    def settles(absorptivity, emissivity, sky):
        def gain(T):
            conducted = k.si * (T - T_in.si) / L.si
            return absorptivity * G.si - emissivity * sigma.si * (T**4 - sky**4) - h.si * (T - T_air.si) - conducted

        return brentq(gain, 200, 450)

    p.ask(
        "the steady temperature of the outer face",
        T_s,
        rtol=0.01,
        mistakes={
            settles(
                eps.si, eps.si, T_sky.si
            ): "The paint is not gray: its absorptivity for sunlight is not its emissivity.",
            settles(
                alpha.si, alpha.si, T_sky.si
            ): "The roof emits at long wavelengths. Which reflectivity holds there?",
            settles(alpha.si, eps.si, 0): "The roof also absorbs radiation from the sky.",
        },
    )
    Q = p.step("The part that crosses the foam", r"\dot Q", k * A * (T_s - T_in) / L, "W")
    p.ask(
        "the heat rate that enters the lorry through its roof",
        Q,
        mistakes={
            k * A * (T_air - T_in) / L: "In sunshine, the outer face is not at the temperature of the air.",
            alpha * G * A: "Most of the absorbed sunlight goes back to the air and the sky.",
        },
    )
    p.note("Washing the roof would raise its reflectivity for sunlight, and so lower the load on the refrigerator.")

    both = [T_s.si, T_sky.si]
    emitted, absorbed = surfaces.band_average(
        [cutoff.si], [1 - rho_1.si, 1 - rho_2.si], both
    ) * blackbody.emissive_power(both)
    convected = (T_s.si - T_air.si) / conduction.convection_resistance(h.si, 1)
    p.check(G, rho_1.si * G.si + emitted - absorbed + convected + Q.si / A.si)
    p.check(Q, (T_s.si - T_in.si) / conduction.wall_resistance(L.si, k.si, A.si))


def plate_under_glass(ax):
    """Sunlight passes through a sheet of glass and a vacuum, onto a black plate that is insulated underneath."""
    draw.block(ax, (1, 0.1), 6, 0.55, "insulation", GOLD)
    draw.block(ax, (1, 0.65), 6, 0.12, color=INK, strength=1)
    draw.block(ax, (1, 1.6), 6, 0.16, color=COLD)
    draw.label(ax, (7, 0.71), "black plate, $T_p$", "right")
    draw.label(ax, (7, 1.68), "glass, $T_g$", "right")
    draw.label(ax, (5, 1.18), "vacuum")
    draw.arrow(ax, (2, 2.9), (2, 0.8), color=GOLD, width=3)
    draw.label(ax, (2, 2.5), "$G_s$", "right")
    draw.label(ax, (5.8, 2.4), r"air and surroundings at $T_\infty$", color=COLD)


@problem(level=3, sketch=plate_under_glass)
def collector_with_its_pump_off(p):
    """A collector with its pump off"""
    G = p.given("G_s", 800, 1000, by=50, unit="W/m²")
    tau = p.given("tau_s", 0.86, 0.92, by=0.02)
    T_air = p.given("T_infty", 15, 30, by=5, unit="°C")
    h = p.given("h", 8, 16, by=2, unit="W/(m²·K)")
    sigma = p.sigma
    p.state(
        f"A wide solar collector is a black plate, insulated underneath, with a vacuum between it and a thin glass cover. "
        f"Its pump has failed, so no water cools it. The glass transmits a fraction {tau} of the {G} of sunlight, and "
        "reflects the rest. At the wavelengths that the plate and the surroundings emit, the glass absorbs "
        f"everything. The air and the surroundings are at {T_air}, with {h:=} for convection alone."
    )

    q = p.step(
        "Start with the collector as a whole. It takes in the sunlight that passes the glass", "q''", tau * G, "W/m²"
    )
    p.note("In the infrared the glass has $\\alpha = 1$, so by Kirchhoff's law it also has $\\varepsilon = 1$.")
    T_g = p.solve(
        "All that the collector takes in must leave from the top of the glass",
        "T_g",
        lambda T: (q, h * (T - T_air) + sigma * (T**4 - T_air**4)),
        "°C",
        between=(270, 450),
    )
    p.ask(
        "the steady temperature of the glass",
        T_g,
        mistakes={
            T_air + q / h: "The glass absorbs infrared, so it also emits it.",
            T_air: "The glass absorbs no sunlight, but it does absorb what the plate emits.",
        },
    )
    T_p = p.step(
        "The plate absorbs the sunlight and the glass's downward emission, and can only radiate",
        "T_p",
        (q / sigma + T_g**4) ** 0.25,
        "°C",
    )
    p.ask(
        "the steady temperature of the plate",
        T_p,
        mistakes={
            (q / sigma) ** 0.25: "The glass radiates downward too, and the plate absorbs that.",
            (q / sigma + T_air**4) ** 0.25: "In the infrared the plate sees the warm glass, not the surroundings.",
        },
    )
    p.decide(
        T_p > 373.15, "This is the greenhouse effect: the plate is hot enough to boil the water left in its pipes."
    )

    convected = (T_g.si - T_air.si) / conduction.convection_resistance(h.si, 1)
    p.check(q, convected + surfaces.net_flux_to_surroundings(1, T_g.si, T_air.si))
    p.check(q, enclosure.two_surface(1, 1, 1, 1, 1, T_p.si, T_g.si))
