"""How often a sound record is flagged, a troubled one passes, or a suggested window misleads; and the time taken."""

import time as clock
import tracemalloc
import warnings
from collections import Counter
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from scipy.signal import lfilter

from htlib import ValidityWarning
from htlib._shared.checks import Array
from htlib.measurements import fit_cooling, suggest_window

SOUND = ("exponential", "falling h", "draughts")
TROUBLED = (
    "level start",
    "slow probe",
    "heated first",
    "error value",
    "step",
    "probe lifted",
    "new h",
    "ups and downs",
    "short",
    "heated, short",
    "then a heater",
)
NO_ONE_TAU = ("new h", "ups and downs")
FIRST_SEED = 1_000_000  # the guard's thresholds were chosen on seeds under 30 000
RECORDS = 100  # of each troubled kind with each noise, and three times as many of each sound one
OUTCOMES = ("silently wrong", "within 10 %", "10 to 25 %", "over 25 %", "told", "refused")


class Record(NamedTuple):
    time: Array
    temperature: Array
    tau: float


def simulate(kind: str, seed: int, wandering: bool = False) -> Record:
    """15 to 1500 readings over 1 to 6 τ, of an excess of 15 to 70 K, with noise up to 0.3 K and steps up to 1 K."""
    random = np.random.default_rng([seed, (SOUND + TROUBLED).index(kind)])
    between = random.uniform

    def spread(low: float, high: float) -> float:
        return float(np.exp(between(np.log(low), np.log(high))))

    tau, span, count = spread(0.1, 5000), between(1, 6), int(spread(15, 1500))
    excess = between(15, 70) * random.choice([1, 1, -1])
    if kind in ("short", "heated, short"):
        span = spread(0.15, 1)
    if kind == "then a heater":
        span, count = spread(15, 150), int(spread(300, 1500))
    lead = span * spread(0.03, 1) if kind in ("level start", "heated first", "heated, short") else 0
    x = np.linspace(-lead, span, round(count * (1 + lead / span)))  # in time constants
    if random.random() < 0.3:  # read by hand, at uneven times
        x += between(-0.3, 0.3, x.size) * (x[1] - x[0])
    left, moment = np.exp(-np.maximum(x, 0) if lead else -x), between(0.1, 0.9) * span
    age = np.maximum(x - x[0], 0)
    match kind:
        case "falling h":  # h grows as the excess to a power: 1/4 in still air, more with evaporation
            power = between(0.1, 0.6)
            left = (1 + power * age) ** (-1 / power)
        case "draughts":
            periods, phases = between(0.05, 0.5, (3, 1)), between(0, 7, (3, 1))
            left = left + 0.03 / excess * np.sin(2 * np.pi * x / periods + phases).sum(axis=0)
        case "slow probe":
            lag = spread(0.005, 0.15)
            left = (np.exp(-age) - np.exp(-age / lag)) / (1 - lag)
        case "heated first" | "heated, short":
            left = np.where(x < 0, 1 + between(0.5, 1) * x / lead, left)
        case "then a heater":  # a plunge into a bath, which is later warmed at a steady rate
            left = left + between(0.3, 1) * np.maximum(x - max(moment, 5), 0) / span
        case "step":  # cold milk, or a top-up from the kettle
            left = left * np.where(x > moment, 1 + random.choice([-1, 1]) * between(0.1, 0.5), 1)
        case "probe lifted":
            left = left * np.where((x > moment) & (x < moment + span * spread(0.02, 0.5)), between(0, 0.7), 1)
        case "new h":  # a fan, or a lid
            factor = between(1.5, 3) ** random.choice([-1, 1])
            left = np.exp(-np.where(x > moment, moment + factor * (x - moment), x))
        case "ups and downs":
            days = between(1.5, 10)
            left = between(0, 1) * left + between(0.1, 0.5) * np.sin(2 * np.pi * days * x / span + between(0, 7))
    step = random.choice([0.01, 0.0625, 0.1, 0.5, 1])
    noise = random.normal(0, spread(0.01, 0.3), x.size)
    if wandering:  # an Ornstein–Uhlenbeck process, which remembers for 0.5 % to 20 % of the record
        memory = np.exp(-1 / (x.size * spread(0.005, 0.2)))
        kicks = random.normal(0, spread(0.03, 0.3), x.size)
        kicks[1:] *= np.sqrt(1 - memory**2)
        noise += lfilter([1], [1, -memory], kicks)
    celsius = step * np.round((20 + excess * left + noise) / step)
    if kind == "error value":
        celsius[random.choice(x.size, random.integers(1, 4))] = random.choice([-127, 85, 0, 999, between(-50, 150)])
    return Record(tau * (x - x[0]), celsius + 273.15, tau)


def bare_tau(record: Record, **arguments: Any) -> float | None:
    """τ, if it comes with neither a warning nor a refusal."""
    with warnings.catch_warnings(), suppress(ValueError, ValidityWarning):
        warnings.simplefilter("error", ValidityWarning)
        return fit_cooling(record.time, record.temperature, **arguments).tau
    return None


def study(kind: str, seeds: range, wandering: bool = False, accepting: bool = False) -> Counter[str]:
    """Counts of records that are flagged or silently wrong; and if `accepting`, of what the suggested window gives."""
    counts: Counter[str] = Counter()
    for seed in seeds:
        record = simulate(kind, seed, wandering)
        tau = bare_tau(record)
        counts["flagged"] += tau is None
        counts["silently wrong"] += tau is not None and abs(tau / record.tau - 1) > 0.05
        if accepting:
            counts[accepted(record, tau)] += 1
    return counts


def accepted(record: Record, tau: float | None) -> str:
    """What a student gets from the suggested window, with the ambient fitted. `tau` is that of the whole record."""
    if tau is None:
        window = suggest_window(record.time, record.temperature)
        if not window.found:
            return "told"
        arguments: dict[str, Any] = {
            "start": window.start,
            "end": window.end,
            "skip_outliers": window.outliers.size > 0,
        }
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error", ValidityWarning)
                tau = fit_cooling(record.time, record.temperature, **arguments).tau
        except ValidityWarning:
            return "told"
        except ValueError:
            return "refused"
    error = abs(tau / record.tau - 1)
    return "within 10 %" if error <= 0.1 else "10 to 25 %" if error <= 0.25 else "over 25 %"


def growth() -> None:
    print("A record with a level start and an error value (target: the same cost per reading at each size)")
    for count in (10**5, 10**6):
        time = np.linspace(0, 3000, count)
        T = 293 + 60 * np.exp(-np.maximum(time - 300, 0) / 600) + np.random.default_rng(0).normal(0, 0.1, count)
        T[count // 2] = 146
        tracemalloc.start()
        began = clock.process_time()
        bare_tau(Record(time, T, 600))
        taken, peak = clock.process_time() - began, tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(f"  {count:8} readings: {1e6 * taken / count:.1f} µs and {peak / count:.0f} bytes each")


def main() -> None:
    seeds = range(FIRST_SEED, FIRST_SEED + 3 * RECORDS)
    for wandering in (False, True):
        print("Noise that wanders" if wandering else "Independent noise")
        for kind in SOUND:
            print(f"  {kind:14} flagged: {study(kind, seeds, wandering)['flagged']} of {len(seeds)}", flush=True)
        print(f"  Of {RECORDS}: silent and over 5 % out as a whole; then what the suggested window gives")
        print(" " * 16 + "".join(f"{outcome:>16}" for outcome in OUTCOMES))
        for kind in TROUBLED:
            counts = study(kind, seeds[:RECORDS], wandering, accepting=kind not in NO_ONE_TAU)
            shown = OUTCOMES[:1] if kind in NO_ONE_TAU else OUTCOMES
            print(f"  {kind:14}" + "".join(f"{counts[outcome]:16}" for outcome in shown), flush=True)
    growth()
