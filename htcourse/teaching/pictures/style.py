"""The course's colours. Importing this module also gives every matplotlib figure the course's look."""

import matplotlib as mpl
from cycler import cycler

__all__ = ["COLD", "GOLD", "GRAY", "GREEN", "HOT", "INK", "PURPLE"]

# Okabe and Ito's hues, which colour-blind readers can tell apart, darkened to serve as text on white.
HOT = "#c8500a"
COLD = "#0072b2"
GREEN = "#00805e"
GOLD = "#a87400"
PURPLE = "#a8508a"
GRAY = "#6b7280"
INK = "#1f2933"

mpl.rcParams.update(
    {
        "font.family": "DejaVu Sans",
        "font.size": 12,
        "text.color": INK,
        "axes.prop_cycle": cycler(color=[HOT, COLD, GREEN, GOLD, PURPLE, GRAY]),
        "axes.edgecolor": GRAY,
        "axes.labelcolor": INK,
        "axes.titlesize": 12,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.grid": True,
        "axes.axisbelow": True,
        "grid.color": "#e8eaed",
        "xtick.labelsize": 11,
        "ytick.labelsize": 11,
        "xtick.color": GRAY,
        "ytick.color": GRAY,
        "xtick.labelcolor": INK,
        "ytick.labelcolor": INK,
        "lines.linewidth": 2.4,
        "legend.fontsize": 11,
        "legend.edgecolor": "none",
        "svg.fonttype": "none",
    }
)
