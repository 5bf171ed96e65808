"""Telling apart the probes of a log in which they take turns, with a column to say whose each row is."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from htlib._shared.tables import Row
from htlib._shared.tables.ambiguity import AmbiguityError
from htlib.measurements import _cells, _headings
from htlib.measurements._columns import Column

_MOST_SERIES = 16


def one_series(
    rows: Iterable[Row],
    head: Sequence[Row],
    columns: Sequence[Column],
    time: Column,
    temperature: Column,
    series: str | int | None,
) -> Iterable[Row]:
    """The rows of the series that was asked for, or all if there is only one. `rows` starts with `head`."""
    readings = [row for row in head if _cells.is_value(row.cell(time.index)) and row.cell(temperature.index)]
    others = [column for column in columns if column not in (time, temperature) and not column.holds_dates]
    column = next((column for column in others if _tells_series(column, readings, temperature)), None)
    if column is None:
        if series is not None:
            raise ValueError(f"series = {series!r:.60} was given, but the file holds only one")
        return rows
    labels = {row.cell(column.index): None for row in readings}
    if str(series) not in labels or series is None:
        choices = {label: f"the rows with “{label[:60]}” in {column}" for label in labels if label}
        raise AmbiguityError(f"The rows belong to {len(choices)} series, told apart by {column}.", "series", choices)
    return (row for row in rows if row.cell(column.index) == str(series))


def _tells_series(column: Column, readings: Sequence[Row], temperature: Column) -> bool:
    labels = [row.cell(column.index) for row in readings]
    counts = Counter(filter(None, labels))
    if not 2 <= len(counts) <= min(_MOST_SERIES, len(labels) / 2) or counts.total() < 0.9 * len(labels):
        return False
    if _headings.names_series(column.heading):
        return True
    if 2 * sum(one != other for one, other in pairwise(labels)) < len(labels) - 1:
        return False  # a state, such as "lid on", lasts
    if not any(map(_cells.is_value, counts)):
        return True
    # A few numbers may as well be the humidity. They are labels if the temperature is much smoother within each.
    curves: dict[str, list[float]] = {label: [] for label in labels}
    merged = []
    for label, row in zip(labels, readings, strict=True):
        if number := _cells.number(row.cell(temperature.index).replace(",", ".")):
            curves[label].append(number.with_point)
            merged.append(number.with_point)
    return bool(2 * sum(np.abs(np.diff(curve)).sum() for curve in curves.values()) < np.abs(np.diff(merged)).sum())
