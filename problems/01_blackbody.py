"""Problems for lecture 1, on blackbody radiation."""

import math

from scipy.optimize import brentq
from sympy import exp, log, pi, sqrt

from htcourse.teaching import COLD, GOLD, HOT, draw
from htcourse.teaching.problems import problem
from htcourse.teaching.problems.tables import (
    band_fraction,
    state_band_fractions,
)
from htlib import blackbody, conduction, enclosure, surfaces

BOLTZMANN = 1.381e-23
NOT_BOLTZMANN = "That uses Boltzmann's constant. σ is the Stefan–Boltzmann constant, which is a different one."


def planck_constants(p):
    return p.given("C_1", 3.742e8, unit="W·µm⁴/m²"), p.given("C_2", 14388, unit="µm·K")


def wien_constant(p):
    return p.given("C_W", 2898, unit="µm·K")


@problem(level=1)
def star_from_its_peak(p):
    """The colour of a star"""
    peak = p.given(r"\lambda_\mathrm{max}", 0.56, 0.9, by=0.02, unit="µm")
    wien, sigma = wien_constant(p), p.sigma
    p.state(f"The spectral emissive power of a star is greatest at a wavelength of {peak}. Treat the star as black.")

    T = p.step(f"By Wien's law, $\\lambda_\\mathrm{{max}}T$ is a constant, {wien:=}", "T", wien / peak, "K")
    p.ask("the temperature of its surface", T, mistakes={T + 273.15: "Wien's law gives kelvin already: add nothing."})
    E = p.step("The Stefan–Boltzmann law gives the total over all wavelengths", "E_b", sigma * T**4, "MW/m²")
    p.ask(
        "its total emissive power",
        E,
        mistakes={BOLTZMANN * T**4: NOT_BOLTZMANN, sigma * (T - 273.15) ** 4: "The fourth power needs kelvin, not °C."},
    )
    p.check(peak, blackbody.peak_wavelength(T.si))
    p.check(E, blackbody.emissive_power(T.si))


@problem(level=1)
def calibration_cavity_opening(p):
    """A source for calibration"""
    T = p.given("T", 600, 1000, by=50, unit="°C")
    Q = p.given(r"\dot Q", 10, 30, by=5, unit="W")
    sigma = p.sigma
    p.state(
        f"Radiation sensors are calibrated in front of a small round opening in a large cavity, whose walls are all at "
        f"{T}. The opening must emit {Q}."
    )

    E = p.step("A small opening in a cavity emits as a blackbody", "E_b", sigma * T**4, "W/m²")
    D = p.step("The power is that flux times the area, $\\pi D^2/4$", "D", sqrt(4 * Q / (pi * E)), "mm")
    p.ask(
        "the diameter of the opening",
        D,
        mistakes={
            sqrt(4 * Q / (pi * sigma * T.value**4)): "The fourth power needs kelvin, not °C.",
            D / 2: "That is the radius.",
        },
    )
    p.check(Q, math.pi * (D.si / 2) ** 2 * blackbody.emissive_power(T.si))


@problem(level=1)
def gas_analyser_source(p):
    """The source in a gas analyser"""
    gas, centre = p.pick("gas", [("methane", 3.3), ("carbon dioxide", 4.3), ("carbon monoxide", 4.7)])
    lam = p.given("lambda", centre, unit="µm")
    width = p.given(r"\Delta\lambda", 0.08, 0.16, by=0.04, unit="µm")
    T = p.given("T", 700, 1000, by=50, unit="K")
    C_1, C_2 = planck_constants(p)
    p.state(
        f"An analyser for {gas} has a black source at {T}. It uses only a narrow band of wavelengths, {width} wide "
        f"and centred on {lam}. Take {C_1:=} and {C_2:=}."
    )

    x = p.step("One wavelength calls for Planck's law. Start with its exponent", "x", C_2 / (lam * T))
    E = p.step("Planck's law", r"E_{\lambda b}", C_1 / (lam**5 * (exp(x) - 1)), "W/(m²·µm)")
    p.ask(
        f"the spectral emissive power of the source at {lam}",
        E,
        mistakes={
            E / 1e8: "The constant C₁ has lost its power of ten.",
            C_1 / (lam**5 * (exp(x / (2 * pi)) - 1)): "Your C₂ is 2π times too small: it is built from h, not from ħ.",
        },
    )
    band = p.step("The band is so narrow that its area is height times width", r"\Delta E_b", E * width, "W/m²")
    p.ask(
        "the flux that the source emits within the band",
        band,
        mistakes={E * lam: "Multiply by the width of the band, not by the wavelength."},
    )
    share = blackbody.fraction_between(lam.si - width.si / 2, lam.si + width.si / 2, T.si)
    p.check(band, share * blackbody.emissive_power(T.si))


@problem(level=2)
def two_cameras_on_an_exhaust(p):
    """Two cameras and an exhaust"""
    T = p.given("T", 380, 600, by=10, unit="K")
    lam_1, lam_2, lam_3, lam_4 = (p.given(f"lambda_{n}", x, unit="µm") for n, x in enumerate([3, 5, 8, 14], 1))
    sigma = p.sigma
    p.state(
        f"An engine's exhaust pipe is covered in soot, and is a blackbody at {T}. Camera A responds from {lam_1} to "
        f"{lam_2}, and camera B from {lam_3} to {lam_4}. Interpolate in these band fractions."
    )
    state_band_fractions(p, lam_1.si * T.si, lam_2.si * T.si)
    state_band_fractions(p, lam_3.si * T.si, lam_4.si * T.si)

    f_1 = band_fraction(p, "The share emitted below a wavelength depends only on $\\lambda T$", 1, lam_1, T)
    f_2 = band_fraction(p, "At the long end of band A", 2, lam_2, T)
    share = p.step("The band lies between the two", r"f_\mathrm{A}", f_2 - f_1, "%")
    p.ask(
        "What percentage of the pipe's emission lies in the band of camera A?",
        share,
        mistakes={1 - f_2: "That is the share beyond the band. The table gives the share below a wavelength."},
    )
    E = p.step("The total emission", "E_b", sigma * T**4, "W/m²")
    E_A = p.step("A fraction becomes a flux when it is multiplied by the total", r"E_\mathrm{A}", share * E, "W/m²")
    p.ask(
        "the flux emitted in the band of camera A",
        E_A,
        mistakes={
            share: "That is the band fraction, a pure number: it has no σT⁴ in it yet.",
            E: "That is the flux at all wavelengths.",
        },
    )
    f_3 = band_fraction(p, "At the short end of band B", 3, lam_3, T)
    f_4 = band_fraction(p, "At its long end", 4, lam_4, T)
    E_B = p.step("The flux between them", r"E_\mathrm{B}", (f_4 - f_3) * E, "W/m²")
    p.ask(
        "the flux emitted in the band of camera B",
        E_B,
        mistakes={f_4 * E: "That includes everything below the band. Subtract the fraction at its short end."},
    )
    p.decide(E_B > E_A, "Band B holds the larger flux here. A hotter pipe would shift the emission towards band A.")

    for flux, ends in [(E_A, (lam_1.si, lam_2.si)), (E_B, (lam_3.si, lam_4.si))]:
        p.check(flux, blackbody.fraction_between(*ends, T.si) * blackbody.emissive_power(T.si), rtol=2e-3)


@problem(level=2)
def pyrometer_with_a_dusty_window(p):
    """A dusty furnace window"""
    lam = p.given("lambda", p.pick("lambda", [0.65, 0.9]), unit="µm")
    true = blackbody.spectral_emissive_power(lam.si, p.pick("T", range(1310, 1700, 30)))
    E = p.given(r"E_{\lambda b}", 1e-6 * true, unit="W/(m²·µm)", figures=3)
    s = p.given("s", 0.7, 0.85, by=0.05)
    C_1, C_2 = planck_constants(p)
    p.state(
        f"A pyrometer is an instrument that finds a temperature from radiation. One looks into a furnace, which is a "
        f"blackbody, and measures a spectral emissive power of {E} at {lam}. Later, dust on its window lets through "
        f"only a fraction {s} of the radiation, at every wavelength. The furnace is unchanged. Take {C_1:=} and {C_2:=}."
    )

    x = p.step(
        "Solve Planck's law for its exponent, $x = C_2/(\\lambda T)$", "x", log(1 + C_1 / (lam**5 * E)), figures=6
    )
    T = p.step("The exponent gives the temperature", "T", C_2 / (lam * x), "K", figures=6)
    p.ask(
        "the temperature of the furnace",
        T,
        mistakes={
            T * math.log(10): "The inverse of the exponential is the natural logarithm, not the one to base 10.",
            T / (2 * pi): "Your C₂ is 2π times too small: it is built from h, not from ħ.",
        },
    )
    dusty = p.step("Through the dust, less arrives", "x_d", log(1 + C_1 / (lam**5 * s * E)), figures=6)
    error = p.step("The pyrometer takes that for a cooler furnace", r"\Delta T_1", T - C_2 / (lam * dusty), "ΔK")
    p.ask(
        "By how much does the dust lower the temperature that the pyrometer shows? This is a small difference between "
        "two large numbers, so keep five figures in both.",
        error,
        mistakes={T * (1 - s**0.25): "The fourth-power law holds for the total emission, not at one wavelength."},
    )
    total = p.step("The second pyrometer receives $s\\,\\sigma T^4$", r"\Delta T_2", T * (1 - s**0.25), "ΔK")
    p.ask(
        "A second pyrometer measures the total emissive power. By how much would the same dust lower the temperature that it shows?",
        total,
        mistakes={T * (1 - s): "The total emission is proportional to the fourth power of the temperature."},
    )
    p.decide(error < total, "At short wavelengths emission rises much faster than $T^4$, so dust matters less there.")

    p.check(E, blackbody.spectral_emissive_power(lam.si, T.si))
    p.check(s, blackbody.spectral_emissive_power(lam.si, T.si - error.si) / E.si)
    p.check(s, blackbody.emissive_power(T.si - total.si) / blackbody.emissive_power(T.si), rtol=1e-9)


@problem(level=2)
def emitter_for_infrared_cells(p):
    """An emitter for infrared cells"""
    cutoff = p.given("lambda_c", 1.8, 2.2, by=0.1, unit="µm")
    share = p.given("f", p.pick("f", [18, 20, 22, 28, 30, 32]), unit="%")
    Q = p.given(r"\dot Q", 200, 500, by=50, unit="W")
    wien, sigma = wien_constant(p), p.sigma

    def product_for(fraction):
        return brentq(lambda x: blackbody.fraction_below(x, 1) - fraction, 2e-3, 4e-3, xtol=1e-10)

    p.state(
        f"A generator makes electricity from the radiation of a hot black emitter. Its cells can use only wavelengths "
        f"shorter than {cutoff}. The design requires that {share} of the emission is usable, and that this usable "
        f"part is {Q}. Interpolate in these band fractions."
    )
    rows = range(2400, 3401, 200)
    p.table({"$\\lambda T$ (µm·K)": rows, "$f(\\lambda T)$": blackbody.fraction_below([1e-6 * x for x in rows], 1)})

    product = p.look_up(
        "The usable share is a band fraction, so read the table backwards",
        r"(\lambda T)_c",
        product_for,
        share,
        unit="µm·K",
    )
    T = p.step("The wavelength is known", "T", product / cutoff, "K")
    p.ask(
        "the temperature that the emitter needs",
        T,
        mistakes={wien / cutoff: "That puts the peak at this wavelength, which leaves 25 % of the emission below it."},
    )
    peak = p.step(f"By Wien's law, with {wien:=}", r"\lambda_\mathrm{max}", wien / T, "µm")
    p.ask(
        "the wavelength at which its emission is greatest",
        peak,
        mistakes={wien / (T - 273.15): "Wien's law needs the temperature in kelvin."},
    )
    A = p.step("Each square metre emits $f\\,\\sigma T^4$ that is usable", "A", Q / (share * sigma * T**4), "cm²")
    p.ask(
        "the area of the emitting surface",
        A,
        mistakes={
            Q / (sigma * T**4): "Only a part of the emission is usable.",
            Q / ((1 - share) * sigma * T**4): "The cells use the short wavelengths, not the long ones.",
        },
    )
    p.note("Most of the emission is of no use to the cells, so real generators reflect it back to the emitter.")

    p.check(T, blackbody.WIEN / peak.si)
    p.check(Q, A.si * blackbody.fraction_below(cutoff.si, T.si) * blackbody.emissive_power(T.si))


def furnace_with_a_port(ax):
    """A furnace at T has insulated walls of thickness L. Radiation leaves by a small port of diameter D."""
    draw.block(ax, (1.5, 0.1), 4.5, 2.8, color=GOLD)
    draw.block(ax, (2.1, 0.7), 3.3, 1.6, "furnace at $T$", HOT)
    draw.shape(ax, [(5.38, 1.35), (6.03, 0.8), (6.03, 2.2), (5.38, 1.65)], facecolor="white", edgecolor="none")
    draw.ray(ax, (5.5, 1.5), (7.3, 1.5), "port, diameter $D$", "right")
    draw.dimension(ax, (1.2, 2.3), (1.2, 2.9), "$L$", "left")
    draw.label(ax, (8, 2.5), r"room at $T_\infty$", color=COLD)


@problem(level=3, sketch=furnace_with_a_port)
def furnace_with_its_plug_out(p):
    """A furnace with an open port"""
    D = p.given("D", 50, 80, by=10, unit="mm")
    A = p.given("A", 2, 3, by=0.5, unit="m²")
    L = p.given("L", 120, 160, by=20, unit="mm")
    k = p.given("k", 0.14, 0.18, by=0.02, unit="W/(m·K)")
    h = p.given("h", 12, 14, unit="W/(m²·K)")
    eps = p.given("epsilon", 0.6, 0.7, by=0.05)
    T_room = p.given("T_infty", 20, unit="°C")
    sigma = p.sigma
    true = math.pi * D.si**2 / 4 * surfaces.net_flux_to_surroundings(1, p.pick("T", range(1110, 1400, 20)), T_room.si)
    extra = p.given(r"\dot Q_p", true, unit="W", figures=3)
    p.state(
        f"A controller holds the whole inside of an electric furnace at one temperature. The lining has {eps:=}. A round "
        f"port, {D} across, is closed by a plug that lets no heat through. With the plug out, the furnace needs "
        f"{extra} more power. The port widens outwards, so that its sides block no radiation, and no air flows through it."
    )
    p.state(
        f"Treat the walls as one flat layer, of area {A} and thickness {L}, with {k:=}. Outside them, {h:=} includes "
        f"radiation. The large room is at {T_room}."
    )

    port = p.step("The extra power leaves as radiation through the port, whose area is", "A_p", pi * D**2 / 4, "m²")
    p.decide(
        port < 0.005 * A.si, "The port is a tiny part of the cavity, so it is black, whatever the lining is made of."
    )
    T = p.step(
        "It emits $\\sigma T^4$, and absorbs all that the room sends",
        "T",
        (extra / (sigma * port) + T_room**4) ** 0.25,
        "K",
    )
    p.ask(
        "the temperature inside the furnace",
        T,
        mistakes={
            (extra / (eps * sigma * port) + T_room**4) ** 0.25: (
                "The lining reflects as well as emits. Does a small opening in a cavity depend on the material?"
            ),
            (extra / (4 * sigma * port) + T_room**4) ** 0.25: "The size given for the port is its diameter.",
        },
    )
    T_s = p.step(
        "At the outer face of the walls, conduction in equals the loss to the room",
        "T_s",
        (k * T + h * L * T_room) / (k + h * L),
        "K",
    )
    Q = p.step("With the plug in, all the power crosses the walls", r"\dot Q", k * A * (T - T_s) / L, "W")
    p.ask(
        "the power that the furnace needs with the plug in",
        Q,
        mistakes={k * A * (T - T_room) / L: "The outer face of the walls is warmer than the room."},
    )
    p.decide(
        extra.si / port.si > 40 * Q.si / A.si, "The open port loses more than an area of wall forty times as large."
    )

    p.check(extra, -enclosure.two_surface(port.si, A.si, 1, 1, eps.si, T_room.si, T.si), rtol=3e-3)
    p.check(Q, conduction.layered_wall([conduction.Layer(L.si, k.si)], A.si, T.si, T_room.si, h_outside=h.si).heat_rate)


@problem(level=3)
def steel_slab_through_smoke(p):
    """A steel slab seen through smoke"""
    lam_1, lam_2 = p.given("lambda_1", 0.7, 0.8, by=0.05, unit="µm"), p.given("lambda_2", 1.05, unit="µm")
    short, long = blackbody.spectral_emissive_power([lam_1.si, lam_2.si], p.pick("T", range(1210, 1460, 20)))
    ratio = p.given("r", short / long, figures=3)
    h = p.given("h", 15, 25, by=5, unit="W/(m²·K)")
    T_room = p.given("T_infty", 300, unit="K")
    (_, C_2), sigma = planck_constants(p), p.sigma
    p.state(
        f"A hot steel slab lies in a large rolling mill. Treat its rough, oxidised surface as black. An instrument "
        f"views it through thin smoke, which weakens all wavelengths by the same unknown factor. The spectral emissive "
        f"power that it records at {lam_1} is {ratio} times that at {lam_2}. The air and the building are at "
        f"{T_room}, with {h:=} for convection alone. Take {C_2:=}."
    )

    p.note(
        "Write Planck's law at each wavelength, and divide: the smoke's factor and $C_1$ cancel. If both exponentials "
        "are far above 1, the ratio is $r = (\\lambda_2/\\lambda_1)^5\\,e^{-y}$, where "
        "$y = (C_2/T)(1/\\lambda_1 - 1/\\lambda_2)$."
    )
    y = p.step("Solve for the exponent", "y", 5 * log(lam_2 / lam_1) - log(ratio), figures=5)
    T = p.step("The exponent gives the temperature", "T", C_2 / y * (1 / lam_1 - 1 / lam_2), "K", figures=5)
    x = p.step("Test the assumption with the smaller of Planck's two exponents", "x_2", C_2 / (lam_2 * T))
    p.decide(math.exp(x.si) > 1000, "So $e^{x_2}$ is over 1000, and it was safe to neglect the 1 beside it.")
    p.ask(
        "the temperature of the slab's surface",
        T,
        mistakes={
            C_2 * (1 / lam_1 - 1 / lam_2) / log(1 / ratio): "The factor λ⁵ in Planck's law does not cancel.",
        },
    )
    radiated = p.step("A black surface has $\\varepsilon = 1$", r"q''_\mathrm{rad}", sigma * (T**4 - T_room**4), "W/m²")
    q = p.step("Convection acts beside the radiation", "q''", radiated + h * (T - T_room), "kW/m²")
    p.ask(
        "the total heat flux that leaves its upper face",
        q,
        mistakes={radiated: "That is the radiation alone. The air takes heat too."},
    )
    p.note("The shape of a spectrum gives the temperature, even when its height is unknown.")

    short, long = blackbody.spectral_emissive_power([lam_1.si, lam_2.si], T.si)
    p.check(ratio, short / long)
    convected = (T.si - T_room.si) / conduction.convection_resistance(h.si, 1)
    p.check(q, convected + surfaces.net_flux_to_surroundings(1, T.si, T_room.si))
