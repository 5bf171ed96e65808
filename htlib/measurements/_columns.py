"""Finding a table's headings, and among them the time and the temperature."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from numbers import Integral

from htlib._shared.tables import Row
from htlib._shared.tables.ambiguity import AmbiguityError
from htlib.measurements import _cells, _headings

_SAMPLES = 5
REPEATS_CLOCK = "[repeats the clock]"  # ends the heading of a column that is read only if it is asked for


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    group: str  # from a row above the headings, such as "Run #2"
    unit: str | None
    samples: list[str]  # its first few values
    is_other: bool = False  # its heading or its unit shows some other quantity
    is_room: bool = False

    @property
    def holds_dates(self) -> bool:
        ticking = self.holds_clock and len({*self.samples}) > 2  # 10.03.25 may be either
        return bool(self.samples) and all(map(_cells.is_date, self.samples)) and not ticking

    @property
    def holds_clock(self) -> bool:
        return bool(self.samples) and all(map(_cells.clock, self.samples))

    @property
    def units(self) -> set[str | None]:
        return {self.unit, *(value.unit for cell in self.samples if (value := _cells.number(cell)))}

    def __str__(self) -> str:
        name = ", ".join(f"“{text[:60]}”" for text in (self.group, self.heading) if text)
        return f"column {self.index} {name}".strip()


@dataclass(frozen=True)
class Layout:
    columns: list[Column]
    start: int  # the place in the head of the first row below the headings
    headed_width: int  # 0 without headings
    most_values: int  # in one row


def holds_reading(cells: Sequence[str]) -> bool:
    return sum(map(_cells.is_value, cells)) >= 2


def is_headings(row: Row) -> bool:
    return _heading_score(row) >= 2 and _cell_count(row) >= 2


def could_head_time(heading: str) -> bool:
    return heading == "t" or _is_time(Column(0, heading, "", _headings.unit_in(heading), []))


def find_layout(head: Sequence[Row], spaced: bool) -> Layout:
    """From the first rows of a table. `spaced` says that spaces part its cells, and so may part a heading too."""
    counts = [sum(map(_cells.is_value, row.cells)) for row in head]
    first = _first_data_row(head, counts)
    data = [row for row, count in zip(head[first:], counts[first:], strict=True) if count]
    width = max(len(row.cells) for row in data)
    above = [_uncommented(row, width) for row in head[:first]]
    place = _heading_row(above, counts)
    headings = groups = units = Row(0, [])
    start = first
    if place is not None:
        headings, start = above[place], place + 1
        if place and not counts[place - 1] and _cell_count(above[place - 1]) == _cell_count(headings):
            groups = above[place - 1]
        for below in range(place + 1, first):
            if not counts[below] and any(map(_headings.unit_named, above[below].cells)):
                units, start = above[below], below + 1
        if spaced:
            headings = _words_as_headings(headings, max(counts[first:]), width)
            units = units if len(units.cells) >= max(counts[first:]) else Row(0, [])
            groups = Row(0, [])
    columns = []
    for index in range(width):
        samples = list(islice(filter(_cells.is_value, (row.cell(index) for row in data)), _SAMPLES))
        # A heading and a row of units that disagree settle nothing.
        stated = {_headings.unit_in(headings.cell(index)), _headings.unit_named(units.cell(index))} - {None}
        unit = stated.pop() if len(stated) == 1 else None
        other = _headings.names_other(headings.cell(index)) or _headings.is_other_unit(units.cell(index))
        room = _headings.names_room(headings.cell(index))
        columns.append(Column(index, headings.cell(index), groups.cell(index), unit, samples, other, room))
    return Layout(columns, start, len(headings.cells), max(counts[first:]))


def choose_columns(
    columns: Sequence[Column], time_column: str | int | None, temperature_column: str | int | None
) -> tuple[Column, Column]:
    filled = [column for column in columns if column.samples and not column.holds_dates]
    filled = [column for column in filled if not column.heading.endswith(REPEATS_CLOCK)]
    numeric = [column for column in filled if not column.holds_clock]
    times = _requested("time_column", time_column, columns) or [column for column in filled if _is_time(column)]
    temperatures = _requested("temperature_column", temperature_column, columns) or [
        column for column in numeric if _is_temperature(column)
    ]
    times = times or [column for column in filled if column.heading == "t"]
    temperatures = temperatures or [column for column in numeric if column.heading == "T" and column not in times]
    if temperature_column is not None and time_column is None:
        times = [column for column in times if column not in temperatures]
    if time_column is not None and temperature_column is None:
        temperatures = [column for column in temperatures if column not in times]
    unclaimed = [column for column in filled if column not in times and column not in temperatures]
    unnamed = [column for column in unclaimed if not column.is_other]
    if temperature_column is None and all(column.is_room for column in temperatures):
        temperatures = sorted(
            [*temperatures, *(column for column in unnamed if column in numeric)], key=lambda column: column.index
        ) or [column for column in unclaimed if column in numeric]
    times = times or unnamed
    if not times or not temperatures:
        raise ValueError(
            f"The file needs a column of times and one of temperatures, but has readings only in {_listed(filled)}."
        )
    time_question, temperature_question = _ambiguity("time", times), _ambiguity("temperature", temperatures)
    if temperature_column is None and not temperature_question:
        temperature_question = _doubt(temperatures[0])
    if time_question:
        time_question._next_question = temperature_question
        raise time_question
    if temperature_question:
        raise temperature_question
    if times == temperatures:
        raise ValueError(f"The time and the temperature cannot both be {times[0]}.")
    return times[0], temperatures[0]


def other_temperatures(columns: Sequence[Column], time: Column, temperature: Column) -> dict[int, str]:
    """The columns of the same run that may hold the room's temperature, those named so first."""
    groups = [column.group for column in columns]
    in_runs = bool(temperature.group) and groups.count(temperature.group) > 1
    found = [
        column
        for column in columns
        if column not in (time, temperature)
        and column.samples
        and (_is_temperature(column) or (column.is_room and not column.is_other))
        and not (in_runs and column.group != temperature.group)
    ]
    return {column.index: _described(column) for column in sorted(found, key=lambda column: not column.is_room)}


def date_column(columns: Sequence[Column], time: Column) -> Column | None:
    """The dates that go with a column of clock times."""
    dates = [column for column in columns if column.holds_dates and column is not time]
    return dates[0] if len(dates) == 1 and time.holds_clock else None


def _first_data_row(head: Sequence[Row], counts: list[int]) -> int:
    full = [place for place, count in enumerate(counts) if count >= 2]
    if not full:
        raise ValueError(
            "The file has no readings: no row near its top holds both a time and a temperature."
            if head
            else "The file is empty."
        )
    # Notes above the headings may hold numbers too, as in "started, 2024-03-01, 10:00".
    named = (place for place in range(full[-1]) if not counts[place] and _heading_score(head[place]) >= 4)
    if (headings := next(named, None)) is not None:
        starts = [next(filter(None, head[place].cells)) for place in full if place < headings]
        if sum(map(_cells.is_value, starts)) < 3:  # notes start with a word, and readings do not
            return next(place for place in full if place > headings)
    return next((place for place in full if all(counts[place : place + 3])), full[0])


def _heading_row(above: Sequence[Row], counts: list[int]) -> int | None:
    wordy = [place for place, row in enumerate(above) if _cell_count(row) - counts[place] >= 2]
    if not wordy:
        return None
    place = max(wordy, key=lambda place: (not counts[place], min(_heading_score(above[place]), 4), place))
    # Of a title that speaks of time and temperature, and headings below it that say less, the headings win.
    for later in wordy:
        if later > place and not counts[later] and _heading_score(above[later]) >= 2:
            place = later
    if _only_units(above[place]) and place - 1 in wordy and _cell_count(above[place - 1]) >= _cell_count(above[place]):
        return place - 1
    return place


def _heading_score(row: Row) -> int:
    """2 for a time and 2 for a temperature, if they are in different cells."""
    columns = [Column(0, cell, "", _headings.unit_in(cell), []) for cell in row.cells if cell]
    return 2 * any(map(_is_time, columns)) + 2 * any(map(_is_temperature, columns))


def _words_as_headings(words: Row, values: int, width: int) -> Row:
    """One heading for each column of a table parted by spaces, or none if the words cannot be matched to them."""
    text = re.sub(r"\b(date|data)\n(?:e\n)?(time|ora)", r"\1 \2", "\n".join(words.cells), flags=re.IGNORECASE)
    joined = text.split("\n")  # a date and its time are one cell
    up_to_units = re.sub(r"(?<![)\]])\n", " ", text).split("\n")
    for cells in (words.cells, joined, up_to_units):
        if len(cells) == values:
            return Row(words.line, cells)
    notes = _headings.plain(joined[-1]).startswith(("note", "nota", "comment"))
    return Row(words.line, joined if values <= len(joined) <= max(width, values + notes) else [])


def _only_units(row: Row) -> bool:
    units = [cell for cell in row.cells if _headings.unit_named(cell)]
    return (
        bool(units)
        and all(len(cell) <= 5 or cell in units or cell[0] in "([" for cell in row.cells)
        and not any(
            _headings.names_time(cell) or _headings.names_temperature(cell) for cell in row.cells if cell not in units
        )
    )


def _is_time(column: Column) -> bool:
    if column.holds_clock or column.units & _headings.SECONDS.keys():
        return True
    return _headings.names_time(column.heading) and not _is_temperature(column)


def _is_temperature(column: Column) -> bool:
    if column.is_other or _headings.names_derived(column.heading) or column.units & _headings.SECONDS.keys():
        return False
    return bool(column.units & _headings.KELVIN.keys()) or _headings.names_temperature(column.heading)


def _requested(argument: str, wanted: str | int | None, columns: Sequence[Column]) -> list[Column]:
    if wanted is None:
        return []
    found: list[Column] = []
    if isinstance(wanted, str):
        for form in (str, _headings.plain, _headings.without_unit):
            found = found or [column for column in columns if form(column.heading) == form(wanted)]
    elif isinstance(wanted, Integral) and not isinstance(wanted, bool):
        found = [column for column in columns if column.index == wanted]
    if not found:
        raise ValueError(f"{argument} = {wanted!r:.60} must be the heading or the index of one of: {_listed(columns)}.")
    return found


def _ambiguity(quantity: str, candidates: Sequence[Column]) -> AmbiguityError | None:
    if len(candidates) == 1:
        return None
    choices = {column.index: _described(column) for column in candidates}
    return AmbiguityError(f"Several columns could be the {quantity}.", f"{quantity}_column", choices)


def _doubt(only: Column) -> AmbiguityError | None:
    """The question to ask before taking the only column there is."""
    if only.is_other or _headings.names_derived(only.heading):
        problem = f"No column is headed as a temperature: {only} seems to hold another quantity."
    elif only.is_room:
        problem = f"The only temperature, in {only}, seems to be the room's and not the body's."
    else:
        return None
    return AmbiguityError(problem, "temperature_column", {only.index: f"{_described(only)}, all the same"})


def _described(column: Column) -> str:
    return ", from ".join([str(column), *column.samples[:1]])


def _uncommented(row: Row, width: int) -> Row:
    first, *others = row.cells
    if first in ("#", "%", "//") and len(row.cells) > width:
        return Row(row.line, others)
    return Row(row.line, [first.lstrip("#% ") or first, *others])


def _cell_count(row: Row) -> int:
    return sum(map(bool, row.cells))


def _listed(columns: Sequence[Column]) -> str:
    return "; ".join(map(str, columns[:30])) or "a column of dates"
