"""The keys to the questions of lecture 6."""

import numpy as np

from htcourse.teaching import ask_choice, ask_function, ask_number, right, wrong


def warming_or_cooling():
    return ask_choice(
        right(
            "Cooling everywhere.", "Yes. The curvature is negative, so each point is hotter than its neighbours' mean."
        ),
        wrong(
            "Warming where the slope is positive.", "The slope gives the flux. Warming depends on how the flux changes."
        ),
        wrong("Nothing: it is steady.", "What shape must a steady profile have, with no generation?"),
    )


def flux_from_profile():
    return ask_number(-1.4 * (200 - 2000 * 0.04), "W/m²", mistakes={-1.4 * 160: "Differentiate the square with care."})


def boundary_signs():
    return ask_choice(
        right("At x = 0: k dT/dx = h (T − T∞)", "Yes. A hot wall gets hotter as you go in from its left face."),
        wrong("storage = out − in + generation", "Would a slice warm up if more left it than came in?"),
        wrong("At x = 0: −k dT/dx = h (T − T∞)", "Which way does the outward normal point on this face?"),
        wrong("At x = L: k dT/dx = h (T − T∞)", "If the wall is hotter than the air, which way does it slope here?"),
    )


def roast():
    return ask_number(
        50 * 3 ** (2 / 3),
        "min",
        rtol=0.05,
        mistakes={
            150: "The time is proportional to a length squared, and the mass to a length cubed.",
            50 * 3 ** (1 / 3): "Square the length.",
        },
    )


def measured_h():
    def coefficient(x, T, T_fluid, k, degree=2):
        profile = np.polynomial.Polynomial.fit(x, T, degree)
        return k * profile.deriv()(0) / (profile(0) - T_fluid)

    def from_first_reading(x, T, T_fluid, k):
        return k * np.polyfit(x, T, 2)[1] / (T[0] - T_fluid)

    cases = [
        (np.array([0.005, 0.01, 0.015, 0.02, 0.025]), np.array([108.7, 133.8, 156.6, 176.2, 192.4]), 20, 15),
        (np.array([0.01, 0.03, 0.06, 0.1]), np.array([37.2, 31.8, 25.7, 20.0]), 60, 1.4),
    ]
    mistakes = {
        lambda *data: -coefficient(*data): "Which way does the outward normal point on this face?",
        lambda *data: coefficient(*data, degree=1): "The profile is curved. Fit a parabola, and not a straight line.",
        from_first_reading: "The first sensor is not at the surface. Use the parabola's value at x = 0.",
    }
    return ask_function(coefficient, cases, mistakes=mistakes)
