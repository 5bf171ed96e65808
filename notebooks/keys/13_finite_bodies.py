"""The keys to the questions of lecture 13."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import transient


def plastic_sheet():
    return ask_choice(
        wrong("40 s", "That is the rule for a lumped body, where most of the resistance is at the surface."),
        right("80 s", "Yes. The same Θ needs the same Fo."),
        wrong("160 s", "How does the thickness enter the Fourier number?"),
    )


def centre_of_sheet():
    return ask_number(
        20 + 100 * transient.theta("slab", 0, 0.6, 2),
        "°C",
        rtol=0.01,
        mistakes={
            20 + 100 * transient.theta("slab", 0, 0.15, 4): "L is the half-thickness.",
            20 + 100 * np.exp(-1.2): "Work out Bi: is this sheet a lumped body?",
            100 * transient.theta("slab", 0, 0.6, 2): "That is the excess over the air.",
        },
    )


def second_term():
    first, second = (4 / (n * np.pi) * np.exp(-((n * np.pi / 2) ** 2) * 0.05) for n in (1, 3))
    return ask_number(
        first - second,
        rtol=0.005,
        mistakes={1.125: "One term is not enough below Fo = 0.2.", 1.265: "The coefficients alternate in sign."},
    )


def slab_time_constant():
    L, alpha = sp.symbols("L alpha", positive=True)
    return ask_expression(
        4 * L**2 / (sp.pi**2 * alpha),
        mistakes={
            2 * L**2 / (sp.pi * alpha): "The eigenvalue is squared.",
            L**2 / alpha: "That is only the scale of time. The exponent has ζ₁² in it.",
        },
    )


def egg_timer():
    def time(Theta_0, R, k, alpha, h, shape="sphere"):
        root, weight = (first(shape, h * R / k, 1)[0] for first in (transient.eigenvalues, transient.coefficients))
        return np.log(weight / Theta_0) / root**2 * R**2 / alpha

    cases = [(0.25, 0.022, 0.55, 0.14e-6, 2000), (0.1, 0.04, 0.5, 0.13e-6, 20), (0.3, 0.015, 30, 6e-6, 800)]
    mistakes = {
        lambda Theta_0, R, k, alpha, h: time(Theta_0, R, k, alpha, h / 3): "Here Bi is built on R, and not on V/A.",
        lambda *data: time(*data, shape="slab"): "Those are the slab's formulas. Use the sphere's.",
        lambda Theta_0, R, k, alpha, h: (
            time(Theta_0, R, k, alpha, h) * alpha / R**2
        ): "That is Fo. Turn it into a time.",
    }
    return ask_function(time, cases, mistakes=mistakes)
