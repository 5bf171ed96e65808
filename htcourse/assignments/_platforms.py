"""Telling Moodle's grading worksheet by its shape, since its headings are in the teacher's language."""

import re
from collections.abc import Sequence

from htlib._shared.tables import Row

NUMBER = re.compile(r"\d+([.,]\d+)?")
# Most language packs put no space between the word and the number.
_PARTICIPANT = re.compile(r"(?P<word>\D*)(?P<number>\d+)")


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
