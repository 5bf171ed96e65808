"""Refusing an assignment that Moodle's students hand in as groups."""

import re
from collections.abc import Sequence

from htcourse.assignments.grading._matching import MOODLE, download_name
from htcourse.assignments.grading._submissions import File
from htcourse.assignments.roster import Sheet
from htcourse.errors import CourseError

_HEADINGS = ("group", "gruppo", "gruppe", "groupe", "grupo", "groep")


def refuse_groups(sheet: Sheet, files: Sequence[File]) -> None:
    """In any language, the groups' column is the one that holds the folders' names, other than the students'."""
    folders = {_letters(found["name"]) for file in files if (found := download_name(MOODLE, file.name))}
    folders -= {"", *(_letters(row.cell(1)) for row in sheet.rows)}
    for column, heading in enumerate(sheet.headings.cells):
        if heading.casefold() in _HEADINGS or any(_letters(row.cell(column)) in folders for row in sheet.rows):
            raise CourseError(
                f"the worksheet's column {heading!r} shows that students submit in groups. Each student has numbers "
                "of their own, so one notebook cannot mark a group, and Moodle would give feedback to the wrong "
                'people. Use an assignment with "Students submit in groups" turned off. For work that is already in, '
                "give a plain class list with the same ids as --roster: each notebook is then marked for the student "
                "whose id it holds, and you enter the groups' marks in Moodle"
            )


def _letters(name: str) -> str:
    """Moodle drops some punctuation from a folder's name."""
    return re.sub(r"[\W_]", "", name)
