"""Moodle's anonymous marking: work belongs to a participant's number, and nothing may say who that is."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from htcourse._class_rules import folded
from htcourse.assignments.grading._matching import MOODLE, download_name, id_inside
from htcourse.assignments.grading._submissions import File
from htcourse.assignments.roster import Student
from htcourse.errors import CourseError

_KNOWN_ENDING = re.compile(r"(\.(ipynb(\.json|\.txt)?|zip|pdf|html|py|docx))?$", re.IGNORECASE)


def match(files: Sequence[File], students: Sequence[Student]) -> tuple[dict[str, list[File]], list[tuple[str, str]]]:
    """As `_matching.match`, by number alone. Students put their names in those of their files, so these are changed."""
    by_number: defaultdict[str, list[File]] = defaultdict(list)
    for file in files:
        folder = download_name(MOODLE, file.name)
        number = (folder and folder["number"]) or ""
        ending = _KNOWN_ENDING.search(file.name)
        name = f"file-{len(by_number[number]) + 1}{ending[0] if ending else ''}"
        by_number[number].append(
            file._replace(name=f"Participant_{number}_assignsubmission_file/{name}" if number else name)
        )
    if files and not any(student.platform_id in by_number for student in students):
        raise CourseError(
            "the worksheet is anonymous, and no submission has the number of one of its participants: give the same "
            "assignment's download, with its folders as Moodle named them"
        )
    owned = {student.id: by_number.pop(student.platform_id, []) for student in students}
    return owned, [(file.name, "is in no participant's folder") for left in by_number.values() for file in left]


def shared_ids(owned: Mapping[str, Sequence[File]]) -> dict[str, str]:
    """Reasons for review. No roster says whose id a notebook should hold, but two students cannot have the same."""
    holders: defaultdict[str, set[str]] = defaultdict(set)
    for participant, files in owned.items():
        for student_id in filter(None, map(id_inside, files)):
            holders[folded(student_id)].add(participant)
    return {
        participant: f"The same id is in the work of {', '.join(sorted(sharing - {participant}))}."
        for sharing in holders.values()
        for participant in sharing
        if len(sharing) > 1
    }
