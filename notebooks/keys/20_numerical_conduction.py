"""The keys to the questions of lecture 20."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import shape_factors


def finer_grid():
    return ask_choice(
        wrong("2 times.", "There are twice as many nodes. May the step stay the same?"),
        wrong("4 times.", "There are four times as many steps. How many nodes does each step have?"),
        right("8 times.", "Yes. Twice the nodes, and four times the steps."),
        wrong("16 times.", "That would be so for a grid in two dimensions."),
    )


def buried_ball():
    rise = 600 / (2 * shape_factors.buried_sphere(1, 5))
    return ask_number(
        10 + rise,
        "°C",
        mistakes={
            rise: "That is the rise above the surface of the ground.",
            10 + 600 / (2 * shape_factors.buried_sphere(0.5, 5)): "The shape factor has the diameter, not the radius.",
        },
    )


def quenched_plate():
    limit = 0.01**2 / (2 * 5e-6)
    return ask_number(
        limit / (1 + 3000 * 0.01 / 20),
        "s",
        mistakes={limit: "That is the limit of an inner node.", limit / 1.5: "The surface's limit has 1 + Bi."},
    )


def outer_corner():
    T_1, T_2, T_inf, B = sp.symbols("T_1 T_2 T_infty B", positive=True)
    return ask_expression(
        (T_1 + T_2 + 2 * B * T_inf) / (2 + 2 * B),
        mistakes={
            (T_1 + T_2 + B * T_inf) / (2 + B): "Heat from each neighbour passes through half a side of a cell.",
            (T_1 + T_2 + 4 * B * T_inf) / (2 + 4 * B): "The fluid touches two half sides.",
        },
    )


def relax():
    def steady(T, fixed):
        rows, columns = (np.eye(n, k=1) + np.eye(n, k=-1) for n in T.shape)
        neighbours = np.kron(rows, np.eye(len(columns))) + np.kron(np.eye(len(rows)), columns)
        matrix = np.eye(T.size) - neighbours / 4 * ~fixed.reshape(-1, 1)
        return np.linalg.solve(matrix, (T * fixed).ravel()).reshape(T.shape)

    def border(T):
        return np.pad(np.zeros(np.subtract(T.shape, 2), bool), 1, constant_values=True)

    plate, chimney = np.full((4, 5), 20.0), np.full((7, 7), 50.0)
    plate[0], chimney[2:5, 2:5] = 100, 250
    cases = [(plate, border(plate)), (chimney, border(chimney) | (chimney > 100))]
    mistakes = {lambda T, fixed: steady(T, border(T)): "Fixed nodes inside the border must keep their values too."}
    return ask_function(steady, cases, mistakes=mistakes)
