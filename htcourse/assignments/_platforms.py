"""Reading a platform's sheet by its shape, since its headings and numbers are in the teacher's language."""

import re
from collections.abc import Sequence

from htlib._shared.tables import Row

# With or without groups of thousands. 1,000 and 1.000 could each be two numbers, and are neither.
NUMBER = re.compile(
    r"""(?![1-9]\d{0,2}[.,]\d{3}$)
    (?P<whole>\d+ | [1-9]\d{0,2}(?P<gap>[.,'’\s])\d{3}(?:(?P=gap)\d{3})*)
    (?:(?!(?P=gap))(?P<mark>[.,])(?P<decimals>\d+))?""",
    re.VERBOSE,
)
_STATUS = ("status", "stato")
# Most language packs put no space between the word and the number.
_PARTICIPANT = re.compile(r"(?P<word>\D*)(?P<number>\d+)")


def number(cell: str) -> float | None:
    found = NUMBER.fullmatch(cell)
    return float(re.sub(r"\D", "", found["whole"]) + f".{found['decimals'] or 0}") if found else None


def participant_number(cell: str) -> str:
    return found["number"] if (found := _PARTICIPANT.fullmatch(cell)) else ""


def moodle_maximum(rows: Sequence[Row]) -> int | None:
    """The column "Maximum grade": one number all the way down, after the grades and before two columns or more."""

    def fits(column: int) -> bool:
        return all(
            NUMBER.fullmatch(row.cell(column))
            and row.cell(column) == rows[0].cell(column)
            and NUMBER.fullmatch(row.cell(column - 1) or "0")
            for row in rows
        )

    return next(filter(fits, range(len(rows[0].cells) - 3, 2, -1)), None) if rows else None


def has_moodles_shape(rows: Sequence[Row]) -> bool:
    """Whether these rows, without their headings, can be nothing but a worksheet's."""
    words = {found and found["word"] for found in (_PARTICIPANT.fullmatch(row.cell(0)) for row in rows)}
    word = words.pop() if len(words) == 1 else None
    if not word or (len(word) < 5 and word.isascii()) or (column := moodle_maximum(rows)) is None:
        return False
    return bool(re.fullmatch(r"\d+[.,]\d\d", rows[0].cell(column)))


def moodle_hides_names(headings: Row, rows: Sequence[Row]) -> bool:
    """Whether the status is second, where the names would be."""
    return headings.cell(1).casefold() in _STATUS or moodle_maximum(rows) == 3


def moodle_may_have_groups(headings: Row, rows: Sequence[Row]) -> bool:
    """Groups lie between the status and the grade. The status is known by its heading, or by what it follows."""
    if (maximum := moodle_maximum(rows)) is None:
        return True
    return not (maximum == 3 or headings.cell(maximum - 2).casefold() in _STATUS or "@" in rows[0].cell(maximum - 3))
