"""The keys to the questions of lecture 1."""

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import blackbody


def skin_peak():
    return ask_number(
        blackbody.peak_wavelength(306.15) * 1e6,
        "µm",
        mistakes={2897.77 / 33: "Wien's law needs the absolute temperature."},
    )


def spy_hole():
    through_hole = np.pi * 0.015**2 * blackbody.emissive_power(1400)
    below = blackbody.fraction_below(2e-6, 1400)
    return ask_number(
        below * through_hole,
        "W",
        mistakes={
            through_hole: "That is the power at all wavelengths.",
            (1 - below) * through_hole: "That is the power at wavelengths over 2 µm.",
            4 * below * through_hole: "30 mm is the diameter.",
        },
    )


def lecture_notes():
    return ask_choice(
        wrong("C₁ = 3.742 W·µm⁴/m²", "With this, the Sun's surface would emit less than 1 W/m²."),
        right("Half of all emission lies below λT = 4107 µm·K", "Yes: f depends on λT alone, and is 0.5 there."),
        wrong("E = σT⁴, where σ is Boltzmann's constant", "Check the units: Boltzmann's constant is in J/K."),
        wrong("C₂ = ħc/k, with ħ = h/2π", "A packet's energy is Planck's constant times ν, with no 2π."),
        wrong("The fraction in a band is [f(λ₂T) − f(λ₁T)] σT⁴", "Can a fraction have units of W/m²?"),
    )


def long_wavelengths():
    C_1, C_2, lam, T = sp.symbols("C_1 C_2 lambda T", positive=True)
    return ask_expression(
        C_1 * T / (C_2 * lam**4),
        mistakes={
            C_1 / lam**5 * sp.exp(-C_2 / (lam * T)): "That is the limit of large x.",
            C_1 * C_2 / (lam**6 * T): "The factor x is in the denominator.",
        },
    )


def best_temperature():
    def best(shortest, longest):
        """The share stops rising when λE is equal at the two ends of the band."""
        ends = np.array([shortest, longest]) * 1e-6
        return brentq(lambda T: np.diff(ends * blackbody.spectral_emissive_power(ends, T))[0], 200, 10_000)

    mistakes = {
        lambda shortest, longest: 10_000: "Use the share in the band, not the flux, and subtract the two fractions.",
        lambda shortest, longest: 200: "Are the wavelengths in metres? Subtract f at the short end from f at the long.",
        lambda shortest, longest: best(shortest, longest) - 200: "That is the position in the array. Return T there.",
        lambda shortest, longest: 2 * 2898 / (shortest + longest): "Wien's law gives the peak, not the largest share.",
    }
    return ask_function(best, [(0.4, 0.76), (2.7, 3.3), (8, 14)], rtol=5e-3, mistakes=mistakes)
