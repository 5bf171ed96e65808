"""Problems for lecture 22, on boiling and condensation."""

import math

from scipy.optimize import brentq
from sympy import pi, sqrt

from htcourse.teaching import COLD, GOLD, GRAY, HOT, draw
from htcourse.teaching.problems import problem
from htlib import conduction, phase_change, properties

FILM = "W/(m²·K)"


def water(p, T_sat, names, T_liquid=None):
    """Properties as data, to the four figures of the tables. The liquid is at `T_liquid`, in K, or else saturated."""
    liquid, change = properties.water(T_liquid or T_sat.si), properties.saturation(T_sat.si)
    table = {
        "rho_l": (liquid.rho, "kg/m³"),
        "mu_l": (liquid.mu, "Pa·s"),
        "k_l": (liquid.k, "W/(m·K)"),
        "c_{p,l}": (liquid.cp, "J/(kg·K)"),
        "Pr_l": (liquid.Pr, ""),
        "rho_v": (properties.steam(T_sat.si).rho, "kg/m³"),
        "h_{fg}": (change.latent_heat / 1e3, "kJ/kg"),
        "sigma": (change.surface_tension, "N/m"),
        "g": (9.81, "m/s²"),
    }
    return [p.given(name, table[name][0], unit=table[name][1], figures=4) for name in names.split()]


def listed(data):
    return ", ".join(f"{one:=}" for one in data[:-1]) + f" and {data[-1]:=}"


BOILING = "rho_l rho_v mu_l c_{p,l} Pr_l h_{fg} sigma g"
CONDENSING = "rho_l rho_v mu_l k_l c_{p,l} h_{fg} g"


def bubble_size(p, rho_l, rho_v, sigma, g):
    return p.step("The size of a bubble", "L_b", sqrt(sigma / (g * (rho_l - rho_v))), "m")


def critical_flux(p, rho_l, rho_v, h_fg, sigma, g):
    formula = 0.149 * h_fg * sqrt(rho_v) * (sigma * g * (rho_l - rho_v)) ** (1 / 4)
    return p.step("The critical heat flux", r"q''_\mathrm{max}", formula, "W/m²")


def corrected_latent_heat(p, h_fg, c_p, dT):
    return p.step("With the cooling of the condensate", "h'_{fg}", h_fg + 0.68 * c_p * dT, "J/kg")


@problem(level=1)
def smallest_plate_for_a_steriliser(p):
    """The smallest plate for a steriliser"""
    T_sat = p.given(r"T_\mathrm{sat}", 120, 140, by=10, unit="°C")
    Q = p.given(r"\dot Q", 9, 18, by=1.5, unit="kW")
    data = water(p, T_sat, "rho_l rho_v h_{fg} sigma g")
    p.state(
        f"In a hospital's steriliser, water boils under pressure at {T_sat}, on a round, flat plate that faces up. The "
        f"plate must deliver {Q}, at a uniform flux of no more than one third of the critical heat flux. Treat it as "
        f"a large plate. Take {listed(data)}."
    )

    most = critical_flux(p, *data)
    D = p.step("The area $\\pi D^2/4$ carries one third of that flux", "D", sqrt(12 * Q / (pi * most)), "mm")
    p.ask(
        "the smallest diameter of the plate",
        D,
        mistakes={D / sqrt(3): "That plate would be at the critical flux.", D / 2: "That is the radius."},
    )
    p.check(Q, phase_change.critical_flux(T_sat.si) / 3 * math.pi * D.si**2 / 4)


@problem(level=1)
def constant_of_a_new_coating(p):
    """Boiling on a new coating"""
    T_sat = p.given(r"T_\mathrm{sat}", 100, unit="°C")
    T_s = p.given("T_s", 107, 109, by=0.5, unit="°C")
    q = p.given("q''", 200, 400, by=25, unit="kW/m²")
    rho_l, rho_v, mu, c_p, Pr, h_fg, sigma, g = data = water(p, T_sat, BOILING)
    p.state(
        f"A maker of boilers tests a new coating. Under a pool of water at {T_sat}, a coated plate gives a flux of {q} "
        f"in nucleate boiling, and its surface is at {T_s}. Take {listed(data)}."
    )

    L_b = bubble_size(p, rho_l, rho_v, sigma, g)
    group = mu * h_fg / (q * L_b)
    C_sf = p.step(
        "Rohsenow's formula, solved for the constant", "C_{sf}", (c_p * (T_s - T_sat) / (h_fg * Pr)) * group ** (1 / 3)
    )
    p.decide(C_sf < 0.013, "That is below the 0.013 of polished steel, so the coating needs less superheat.")
    p.ask(
        "the constant $C_{sf}$ of this surface, in Rohsenow's formula",
        C_sf,
        mistakes={
            C_sf * T_s.value / (T_s - T_sat): "The formula needs the superheat, and not the surface's temperature.",
            C_sf * Pr ** (2 / 3): "The Prandtl number is inside the cube too.",
        },
    )
    p.check(q, phase_change.nucleate_flux(T_s.si - T_sat.si, T_sat.si, C_sf.si), rtol=3e-3)


@problem(level=1)
def film_on_the_door_of_a_steam_oven(p):
    """The film on an oven's door"""
    T_sat, T_s = p.given(r"T_\mathrm{sat}", 100, unit="°C"), p.given("T_s", 90, 96, by=2, unit="°C")
    x = p.given("x", 80, 200, by=10, unit="mm")
    rho_l, rho_v, mu, k, c_p, h_fg, g = data = water(p, T_sat, CONDENSING, (T_sat.si + T_s.si) / 2)
    p.state(
        f"A steam oven is full of pure, still steam at {T_sat}. While it warms up, the inner face of its vertical door "
        f"is at {T_s}, and carries a laminar film of condensate. Treat it as smooth and steady, and consider the "
        f"place {x} below the top of the door. Take {listed(data)}."
    )

    dT = p.step("The difference across the film", r"\Delta T", T_sat - T_s, "ΔK")
    latent = corrected_latent_heat(p, h_fg, c_p, dT)
    formula = (4 * k * mu * dT * x / (g * rho_l * (rho_l - rho_v) * latent)) ** (1 / 4)
    delta = p.step("Nusselt's thickness", "delta", formula, "mm")
    p.ask(
        "How thick is the film there?",
        delta,
        mistakes={delta * 1000 ** (1 / 4): "Put the latent heat in J/kg, and the distance in metres."},
    )
    h = p.step("Heat is conducted straight across it", "h_x", k / delta, FILM)
    p.ask("the local coefficient there", h, mistakes={4 * h / 3: "That is the mean from the top down to this place."})

    def above(height):
        return height * phase_change.condensation_coefficient("plate", height, T_sat.si, T_s.si)

    p.check(delta, phase_change.film_thickness(x.si, T_sat.si, T_s.si))
    p.check(h, (above(x.si + 1e-4) - above(x.si - 1e-4)) / 2e-4)


@problem(level=2)
def base_of_a_pressure_cooker(p):
    """The base of a pressure cooker"""
    T_sat = p.given(r"T_\mathrm{sat}", 110, 120, by=10, unit="°C")
    mass, time = p.given("m", 0.4, 0.6, by=0.05, unit="kg"), p.given("t", 10, unit="min")
    D, L = p.given("D", 180, 200, by=10, unit="mm"), p.given("L", 2, 3, by=0.5, unit="mm")
    k, C_sf = p.given("k", 15, unit="W/(m·K)"), p.given("C_{sf}", 0.013)
    rho_l, rho_v, mu, c_p, Pr, h_fg, sigma, g = data = water(p, T_sat, BOILING)
    p.state(
        f"Water boils steadily at {T_sat} in a pressure cooker, which loses {mass} of steam through its valve in "
        f"{time}. Its flat base is {D} across and {L} thick, of stainless steel with {k:=} and {C_sf:=}. A flame heats "
        f"the base uniformly from below. Neglect the heat that the sides and the lid lose. Take {listed(data)}."
    )

    Q = p.step("All the heat makes steam", r"\dot Q", mass * h_fg / time, "W")
    q = p.step("The flux", "q''", 4 * Q / (pi * D**2), "W/m²")
    p.ask(
        "the heat flux through the base", q, mistakes={q / 4: "The area is πD²/4.", 60 * q: "Put the time in seconds."}
    )
    most = critical_flux(p, rho_l, rho_v, h_fg, sigma, g)
    p.decide(q < most, "The flux is far below that, so the boiling is nucleate.")
    L_b = bubble_size(p, rho_l, rho_v, sigma, g)
    formula = (C_sf * h_fg * Pr / c_p) * (q * L_b / (mu * h_fg)) ** (1 / 3)
    excess = p.step("Rohsenow's formula, solved for the superheat", r"\Delta T_e", formula, "ΔK")
    p.ask("the wall superheat", excess, mistakes={excess / Pr ** (2 / 3): "The Prandtl number is inside the cube too."})
    T_b = p.step("The same flux is conducted through the steel", "T_b", T_sat + excess + q * L / k, "°C")
    p.note("Even over a flame, the water keeps the base close to its own temperature.")
    p.ask(
        "the temperature of the lower face of the base, to three figures",
        T_b,
        mistakes={
            T_sat + excess: "That is the upper face. The heat must also cross the steel.",
            T_sat + q * L / k: "The upper face is hotter than the water, by the superheat.",
        },
        rtol=0.006,
    )

    area, flux = math.pi * D.si**2 / 4, phase_change.nucleate_flux(excess.si, T_sat.si, C_sf.si)
    p.check(mass, q.si * area * time.si / properties.saturation(T_sat.si).latent_heat)
    p.check(q, flux, rtol=3e-3)
    p.check(q, (T_b.si - T_sat.si - excess.si) / conduction.wall_resistance(L.si, k.si, 1))


def jacketed_vat(ax):
    """A vat of diameter D holds milk. Steam fills a jacket around its vertical wall, of height L, and condenses on that wall."""
    draw.block(ax, (2.2, 0.7), 5.6, 1.8, color=HOT, strength=0.12)
    draw.block(ax, (3.6, 0.7), 2.8, 2.1, "milk", GOLD)
    for wall, out in [(3.6, -0.16), (6.4, 0.16)]:
        draw.shape(ax, [(wall, 2.5), (wall + 0.6 * out, 2.2), (wall + out, 0.7), (wall, 0.7)], COLD, 0.6)
        draw.label(ax, (wall + 4.8 * out, 1.6), "steam", color=HOT)
    draw.dimension(ax, (3.6, 0.5), (6.4, 0.5), "$D$")
    draw.dimension(ax, (8.1, 0.7), (8.1, 2.5), "$L$", "right")


@problem(level=2, sketch=jacketed_vat)
def steam_jacket_of_a_milk_vat(p):
    """The steam jacket of a vat"""
    T_sat, T_s = p.given(r"T_\mathrm{sat}", 100, 110, by=10, unit="°C"), p.given("T_s", 86, 94, by=2, unit="°C")
    D, L = p.given("D", 0.6, 0.9, by=0.1, unit="m"), p.given("L", 0.4, 0.6, by=0.1, unit="m")
    rho_l, rho_v, mu, k, c_p, h_fg, g = data = water(p, T_sat, CONDENSING, (T_sat.si + T_s.si) / 2)
    p.state(
        f"A dairy heats milk in an upright, round vat, {D} across. A jacket of pure, still steam at {T_sat} surrounds "
        f"its side, over a height of {L}. On the steam's side, the wall is at {T_s}. Use Nusselt's theory of a smooth "
        f"film, with the cooling of the condensate. Take {listed(data)}."
    )

    dT = p.step("The difference across the film", r"\Delta T", T_sat - T_s, "ΔK")
    latent = corrected_latent_heat(p, h_fg, c_p, dT)
    formula = 0.943 * (g * rho_l * (rho_l - rho_v) * k**3 * latent / (mu * dT * L)) ** (1 / 4)
    h = p.step("The film is so thin that the side acts as a flat, vertical wall", r"\bar h", formula, FILM)
    p.ask(
        "the mean coefficient of the film",
        h,
        mistakes={
            h * (0.729 / 0.943) * (L / D) ** (1 / 4): "That is for a horizontal tube. This film runs down a wall.",
            0.75 * h: "That is the local value at the bottom.",
        },
    )
    Q = p.step("The heat rate", r"\dot Q", h * pi * D * L * dT, "W")
    mdot = p.step("The steam that condenses", r"\dot m", Q / latent, "kg/s")
    p.ask(
        "the mass flow rate of steam that the jacket uses", mdot, mistakes={1000 * mdot: "Put the latent heat in J/kg."}
    )
    flow = p.step("At the bottom, that flow is spread round the circumference", "Gamma", mdot / (pi * D), "kg/(m·s)")
    Re = p.step("The film's Reynolds number", "Re", 4 * flow / mu)
    p.decide(30 < Re.si < 1800, "The film is laminar, but it has waves. The true $h$ is somewhat higher than ours.")
    p.ask(
        "the Reynolds number of the film at the bottom",
        Re,
        mistakes={4 * mdot / (L * mu): "Γ is the flow for each metre of the wall's width, which is the circumference."},
    )

    delta = phase_change.film_thickness(L.si, T_sat.si, T_s.si)
    drained = g.si * rho_l.si * (rho_l.si - rho_v.si) * delta**3 / (3 * mu.si)
    p.check(h, phase_change.condensation_coefficient("plate", L.si, T_sat.si, T_s.si))
    p.check(mdot, drained * math.pi * D.si, rtol=2e-3)
    p.check(Re, 4 * drained / mu.si, rtol=2e-3)


@problem(level=2)
def tubes_for_a_fresh_water_maker(p):
    """Fresh water on a ship"""
    T_sat = p.given(r"T_\mathrm{sat}", 50, 60, by=10, unit="°C")
    T_s = p.given("T_s", T_sat.value - p.pick("difference", [6, 8, 10]), unit="°C")
    D, mdot = p.given("D", 16, 20, by=2, unit="mm"), p.given(r"\dot m", 300, 500, by=50, unit="kg/h")
    N = p.given("N", 4, 8)
    rho_l, rho_v, mu, k, c_p, h_fg, g = data = water(p, T_sat, CONDENSING, (T_sat.si + T_s.si) / 2)
    p.state(
        f"A ship makes {mdot} of fresh water by boiling sea water at low pressure. The pure, slow steam condenses at "
        f"{T_sat} as a laminar film on horizontal tubes. Their outer diameter is {D}, and their outer surface is at "
        f"{T_s}. Allow for the cooling of the condensate, and take {listed(data)}."
    )

    dT = p.step("The difference across the film", r"\Delta T", T_sat - T_s, "ΔK")
    latent = corrected_latent_heat(p, h_fg, c_p, dT)
    Q = p.step("The tubes must remove", r"\dot Q", mdot * latent, "W")
    p.ask("the heat rate that the tubes must remove", Q, mistakes={3600 * Q: "Put the flow in kg/s."})
    formula = 0.729 * (g * rho_l * (rho_l - rho_v) * k**3 * latent / (mu * dT * D)) ** (1 / 4)
    h = p.step("For one horizontal tube", r"\bar h", formula, FILM)
    L = p.step("The area is $\\pi DL$, so", "L", Q / (h * pi * D * dT), "m")
    p.ask(
        "What total length of tube is needed, if no tube drips onto another?",
        L,
        mistakes={L * 0.729 / 0.943: "0.943 is for a vertical wall. A horizontal tube has 0.729."},
    )
    p.note(
        "In columns the same heat must cross a thicker film. Since $\\bar h \\propto (ND\\,\\Delta T)^{-1/4}$, the flux goes as $N^{-1/4}\\,\\Delta T^{3/4}$."
    )
    needed = p.step("To keep the flux the same", r"\Delta T_N", dT * N ** (1 / 3), "ΔK")
    p.ask(
        f"To save space, that same length is built as columns of {N} tubes, one above another. A column has the mean "
        f"coefficient of one tube with {N} times the diameter. What difference $T_\\mathrm{{sat}} - T_s$ now gives the "
        "same heat rate? Keep the properties and $h'_{fg}$ as before.",
        needed,
        mistakes={dT * N ** (1 / 4): "The coefficient itself falls as the temperature difference grows."},
    )

    def flux(diameter, drop):
        drainage = g.si * rho_l.si * (rho_l.si - rho_v.si) * latent.si / (k.si * mu.si * drop)
        return 0.729 * k.si * (drainage / diameter) ** 0.25 * drop

    library = phase_change.condensation_coefficient("tube", D.si, T_sat.si, T_s.si)
    p.check(Q, library * math.pi * D.si * L.si * (T_sat.si - T_s.si))
    p.check(mdot, Q.si / (properties.saturation(T_sat.si).latent_heat + 0.68 * c_p.si * dT.si))
    p.check(Q, flux(N.si * D.si, needed.si) * math.pi * D.si * L.si)


def plate_over_oil(ax):
    """Hot oil flows under a horizontal steel plate of thickness L. Water boils on top of the plate."""
    draw.block(ax, (2, 1.4), 6, 1.45, color=COLD, edgecolor="none")
    draw.block(ax, (2, 0.15), 6, 0.9, color=GOLD, edgecolor="none")
    draw.block(ax, (2, 1.05), 6, 0.35, color=GRAY, strength=0.5)
    for x in range(11):
        draw.disk(ax, (2.5 + x / 2, 1.52 + 0.3 * (x % 2)), 0.09, color=COLD, strength=0)
    draw.label(ax, (5, 2.4), r"water at $T_\mathrm{sat}$")
    draw.label(ax, (5.4, 0.6), "oil at $T_o$, $h_o$")
    draw.arrow(ax, (2.4, 0.6), (3.8, 0.6))
    draw.dimension(ax, (8.25, 1.05), (8.25, 1.4), "$L$", "right")


@problem(level=3, sketch=plate_over_oil)
def steam_raised_by_hot_oil(p):
    """Steam raised by hot oil"""
    T_sat, T_o = p.given(r"T_\mathrm{sat}", 100, unit="°C"), p.given("T_o", 160, 190, by=10, unit="°C")
    h_o, A = p.given("h_o", 1500, 2500, by=250, unit=FILM), p.given("A", 0.4, 0.8, by=0.1, unit="m²")
    L, k = p.given("L", 2, 3, by=0.5, unit="mm"), p.given("k", 15, unit="W/(m·K)")
    C_sf = p.given("C_{sf}", 0.013)
    rho_l, rho_v, mu, c_p, Pr, h_fg, sigma, g = data = water(p, T_sat, BOILING)
    p.state(
        f"A bakery makes steam in a pan of water at {T_sat}. Its base is a clean, flat plate of stainless steel, with "
        f"an area of {A}, a thickness of {L}, {k:=} and {C_sf:=}. Oil flows under it, at {T_o} everywhere, with "
        f"{h_o:=}. The state is steady, the feed water arrives at {T_sat}, and no heat is lost. Take {listed(data)}."
    )

    R = p.step("The oil's film and the steel are in series with the boiling", "R''", 1 / h_o + L / k, "m²·K/W")
    L_b = bubble_size(p, rho_l, rho_v, sigma, g)
    B = p.step(
        r"Assume nucleate boiling, and write Rohsenow's formula as $q'' = B\,\Delta T_e^3$",
        "B",
        (mu * h_fg / L_b) * (c_p / (C_sf * h_fg * Pr)) ** 3,
        "W/(m²·K³)",
    )
    whole = p.step("The whole difference", r"\Delta T", T_o - T_sat, "ΔK")
    excess = p.solve(
        "The flux that boils the water is the flux that arrives from the oil",
        r"\Delta T_e",
        lambda excess: (B * excess**3, (whole - excess) / R),
        "ΔK",
        between=(1, 50),
    )
    p.ask(
        "By how much is the top of the plate hotter than the water?",
        excess,
        mistakes={whole: "Most of that difference is across the oil's film and the steel."},
    )
    q = p.step("The flux", "q''", (whole - excess) / R, "W/m²")
    most = critical_flux(p, rho_l, rho_v, h_fg, sigma, g)
    p.decide(q < most and excess > 5, "The flux is below that, and the superheat is over 5 K. The boiling is nucleate.")
    mdot = p.step("All the heat makes steam", r"\dot m", q * A / h_fg, "kg/s")
    p.note("Boiling is the smallest resistance, so even a large error in Rohsenow's formula changes this little.")
    p.ask(
        "the mass flow rate of steam",
        mdot,
        mistakes={
            whole * A / (R * h_fg): "The top of the plate is hotter than the water, by the superheat.",
            (whole - excess) * h_o * A / h_fg: "The steel has a resistance too.",
        },
    )

    def surplus(superheat):
        flux = phase_change.nucleate_flux(superheat, T_sat.si, C_sf.si)
        return T_o.si - flux * (1 / h_o.si + conduction.wall_resistance(L.si, k.si, 1)) - T_sat.si - superheat

    root = brentq(surplus, 1, 15, xtol=1e-4)
    p.check(excess, root)
    p.check(mdot, phase_change.nucleate_flux(root, T_sat.si, C_sf.si) * A.si / h_fg.si)


def sealed_can(ax):
    """A closed, upright can of diameter D stands on a hot part. Water boils on its base, and condenses on a cooled band of its side, of height L."""
    draw.block(ax, (3.6, 0.05), 2.8, 0.4, "hot part", HOT)
    draw.block(ax, (4.2, 0.45), 1.6, 2.4, strength=0.03)
    draw.block(ax, (4.2, 0.45), 1.6, 0.45, "water", COLD)
    for left in (3.95, 5.8):
        draw.block(ax, (left, 1.35), 0.25, 1.5, color=COLD, strength=0.6)
    draw.arrow(ax, (5, 1), (5, 1.8))
    draw.dimension(ax, (4.2, 2.55), (5.8, 2.55), "$D$")
    draw.dimension(ax, (6.35, 1.35), (6.35, 2.85), "$L$", "right")
    draw.label(ax, (3.9, 2.1), "cooled band", "left", COLD)


@problem(level=3, sketch=sealed_can)
def sealed_can_on_a_casting_die(p):
    """A heat pipe without a wick"""
    T_sat, Q = p.given(r"T_\mathrm{sat}", 120, 140, by=10, unit="°C"), p.given(r"\dot Q", 1.5, 2.5, by=0.25, unit="kW")
    D, L = p.given("D", 80, 90, by=5, unit="mm"), p.given("L", 120, 180, by=20, unit="mm")
    C_sf = p.given("C_{sf}", 0.013)
    k, rho_l, rho_v, mu, c_p, Pr, h_fg, sigma, g = data = water(p, T_sat, "k_l " + BOILING)
    p.state(
        f"A sealed, upright copper can, of inner diameter {D}, removes {Q} from a die for casting metal. It holds only "
        f"a shallow pool of water and its vapour, both at {T_sat}. The heat enters uniformly through the flat base, "
        f"which has {C_sf:=} and counts as a large plate. It leaves through a band of the side, {L} high, which is at "
        "one temperature. The rest is insulated."
    )
    p.state(
        "Treat the vapour as still, and any film as smooth. Neglect the cooling of the condensate below saturation, "
        f"and take {listed(data)} throughout."
    )

    q = p.step("The water boils on the base, where the flux is", "q''", 4 * Q / (pi * D**2), "W/m²")
    most = critical_flux(p, rho_l, rho_v, h_fg, sigma, g)
    p.decide(q < most, "The flux is below that, so the boiling is nucleate.")
    L_b = bubble_size(p, rho_l, rho_v, sigma, g)
    formula = (C_sf * h_fg * Pr / c_p) * (q * L_b / (mu * h_fg)) ** (1 / 3)
    excess = p.step("Rohsenow's formula, solved for the superheat", r"\Delta T_e", formula, "ΔK")
    flow = p.step(
        "All the vapour condenses on the band, and runs off its lower edge", "Gamma", Q / (h_fg * pi * D), "kg/(m·s)"
    )
    Re = p.step("The film's Reynolds number there", "Re", 4 * flow / mu)
    p.decide(Re < 1800, "That is below 1800, so the film is laminar. Any waves would lower the difference a little.")
    band = p.step("The flux on the band", "q''_c", Q / (pi * D * L), "W/m²")
    dT = p.step(
        r"The band is a vertical wall. Put its $\bar h$ into $q''_c = \bar h\,\Delta T$, and solve for the difference",
        r"\Delta T",
        ((band / 0.943) ** 4 * mu * L / (g * rho_l * (rho_l - rho_v) * k**3 * h_fg)) ** (1 / 3),
        "ΔK",
    )
    p.ask(
        "By how much is the inner face of the band colder than the vapour?",
        dT,
        mistakes={
            dT
            * (0.943 / 0.729) ** (4 / 3)
            * (D / L) ** (1 / 3): "That is for a horizontal tube. This film runs down a wall."
        },
    )
    R = p.step("The boiling and the film are in series", "R", (excess + dT) / Q, "K/W")
    p.note("Neither difference is proportional to the heat rate, so this resistance holds only at this power.")
    p.ask(
        "the thermal resistance from the inner face of the base to the inner face of the band",
        R,
        mistakes={
            dT / Q: "The base is hotter than the water, by the superheat.",
            excess / Q: "The film of condensate is in series with the boiling.",
        },
    )

    # The film that drains this flow has a known thickness, and the mean h is 4/3 of k over it.
    drained = Q.si / (h_fg.si * math.pi * D.si)
    delta = (3 * mu.si * drained / (g.si * rho_l.si * (rho_l.si - rho_v.si))) ** (1 / 3)
    p.check(Q, 4 * k.si / (3 * delta) * math.pi * D.si * L.si * dT.si)
    p.check(q, phase_change.nucleate_flux(R.si * Q.si - dT.si, T_sat.si, C_sf.si), rtol=3e-3)
