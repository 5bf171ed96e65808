"""Correlations and Planck's law on 10⁵ points beside ``ht.vectorized``, and the single calls that a slider makes."""

import importlib
import timeit
from collections.abc import Callable

import numpy as np

from htlib import blackbody, boundary_layer, convection, exchangers, properties

POINTS = 100_000
Call = Callable[[], object]


def milliseconds(call: Call, repeat: int) -> float:
    return 1e3 * min(timeit.repeat(call, number=1, repeat=repeat))


def pairs() -> dict[str, tuple[Call, Call]]:
    """Our call and theirs. They are given f and Gr ready-made, and check nothing."""
    theirs = importlib.import_module("ht.vectorized")  # it makes its functions on import, where mypy cannot see them
    Re, Pr, Ra = np.geomspace(1e4, 1e6, POINTS), np.linspace(0.7, 7, POINTS), np.geomspace(1e4, 1e11, POINTS)
    wavelength, T = np.geomspace(0.3e-6, 100e-6, POINTS), np.linspace(300, 6000, POINTS)
    Ra_down, Re_laminar = np.geomspace(1e5, 1e10, POINTS), np.linspace(10, 2000, POINTS)
    length, NTU, Cr = np.linspace(10, 500, POINTS), np.linspace(0.1, 5, POINTS), np.linspace(0, 1, POINTS)
    f, Gr, Gr_down = convection.friction_factor(Re), Ra / Pr, Ra_down / Pr
    Ra_sphere = np.geomspace(1e2, 1e5, POINTS)  # ht adds a factor for turbulence, which is then 1
    Gr_sphere = Ra_sphere / Pr
    return {
        "Dittus–Boelter": (lambda: convection.dittus_boelter(Re, Pr), lambda: theirs.turbulent_Dittus_Boelter(Re, Pr)),
        "Gnielinski": (lambda: convection.gnielinski(Re, Pr), lambda: theirs.turbulent_Gnielinski(Re, Pr, f)),
        "Churchill–Bernstein": (
            lambda: convection.churchill_bernstein(Re, Pr),
            lambda: theirs.Nu_cylinder_Churchill_Bernstein(Re, Pr),
        ),
        "horizontal plate": (
            lambda: convection.horizontal_plate_up(Ra),
            lambda: theirs.Nu_horizontal_plate_McAdams(Pr, Gr),
        ),
        "vertical plate": (
            lambda: convection.vertical_plate(Ra, Pr),
            lambda: theirs.Nu_vertical_plate_Churchill(Pr, Gr),
        ),
        "horizontal cylinder": (
            lambda: convection.horizontal_cylinder(Ra, Pr),
            lambda: theirs.Nu_horizontal_cylinder_Churchill_Chu(Pr, Gr),
        ),
        "plate facing down": (
            lambda: convection.horizontal_plate_down(Ra_down),
            lambda: theirs.Nu_horizontal_plate_McAdams(Pr, Gr_down, False),
        ),
        "sphere in still air": (
            lambda: convection.natural_sphere(Ra_sphere, Pr),
            lambda: theirs.Nu_sphere_Churchill(Pr, Gr_sphere),
        ),
        "Hausen": (
            lambda: convection.hausen(Re_laminar, Pr, length),
            lambda: theirs.laminar_entry_thermal_Hausen(Re_laminar, Pr, length, 1.0),
        ),
        "counter flow": (
            lambda: exchangers.effectiveness(NTU, Cr, "counter"),
            lambda: theirs.effectiveness_from_NTU(NTU, Cr, "counterflow"),
        ),
        "one shell": (
            lambda: exchangers.effectiveness(NTU, Cr, "shell_and_tube"),
            lambda: theirs.effectiveness_from_NTU(NTU, Cr, "S&T"),
        ),
        "Planck's law": (
            lambda: blackbody.spectral_emissive_power(wavelength, T),
            lambda: np.pi * theirs.blackbody_spectral_radiance(T, wavelength),
        ),
    }


def main() -> None:
    print("10⁵ points with every argument an array, checks included, beside ht.vectorized")
    for name, (our_call, their_call) in pairs().items():
        # In turns, so that a change in the machine's load falls on both.
        rounds = [(milliseconds(our_call, 10), milliseconds(their_call, 1)) for _ in range(5)]
        our_ms, their_ms = np.min(rounds, axis=0)
        difference = np.abs(np.asarray(our_call()) / np.asarray(their_call()) - 1).max()
        speed_up = their_ms / our_ms
        print(f"  {name:20} {our_ms:5.2f} ms, ht {their_ms:5.1f} ms, {speed_up:4.1f}× faster; {difference:.0e} apart")

    print("Single calls (a slider can afford some 20 ms)")
    single: dict[str, Call] = {
        "air": lambda: properties.air(300),
        "rayleigh": lambda: convection.rayleigh(0.0033, 30, 0.02, 1.165, 1.86e-5, 0.7),
        "gnielinski": lambda: convection.gnielinski(2e4, 7),
        "pressure_drop": lambda: convection.pressure_drop(2, 0.012, 1, 997, 1e-3),
        "natural_coefficient": lambda: convection.natural_coefficient("vertical", 0.1, 330, 300),
        "surface_temperature": lambda: convection.surface_temperature(3, 0.0064, "horizontal", 0.02, 300, 0.9),
        "the same, Ra > 10⁷": lambda: convection.surface_temperature(500, 1, "horizontal", 0.25, 300, 0.9),
        "boundary layer": lambda: boundary_layer.flat_plate(0.7),
    }
    for name, call in single.items():
        print(f"  {name:20} {milliseconds(call, 50):5.2f} ms")
