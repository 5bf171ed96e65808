"""Hand an assignment out to the students' homes, and hand its feedback back."""

import collections
import json
import re
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from htcourse import _files
from htcourse._class_rules import folded
from htcourse._hub import homes
from htcourse._hub.receipts import Receipt, digest
from htcourse._hub.register import Register
from htcourse.errors import CourseError

_Outcome = Literal["new", "replaced", "already there", "outdated", "changed", "unknown"]
_PAGES = ["feedback.html", *(f"feedback-{number}.html" for number in range(2, 10))]
_ON_THE_SERVER = (
    "**To hand in,** save this notebook and leave it where it is. Your teacher collects it at the deadline, and marks "
    "it. Your feedback will then appear in the same folder, as `feedback.html`."
)


def hand_out(register: Register, name: str, assigned: Path, replace: bool = False) -> str:
    """Copy ``assigned/ID/NAME.ipynb`` and the pictures beside it to ``assignments/NAME/``."""
    receipts = {member.id: Receipt(register, member, name) for member in register.enrolled}
    notebook = f"{name}.ipynb"
    copies = {path.name: path / notebook for path in sorted(assigned.glob("*")) if (path / notebook).is_file()}
    if not copies and (assigned / notebook).is_file():
        raise CourseError(
            f"{assigned} holds one notebook for the whole class, but the server gives each student their own: run "
            f"`htlib assign {name}` again without --one-notebook. With the same key, the numbers are the same"
        )
    copies, notes = _of_the_class(register, copies, assigned, f"ID/{notebook}", f"assign {name}")
    contents = {student: _for_the_server(path) for student, path in copies.items()}
    students: dict[_Outcome, list[str]] = collections.defaultdict(list)
    for student, source in copies.items():
        receipt = receipts[student]
        try:
            outcome = _put(receipt, receipt.notebook, [contents[student], source.read_bytes()], replace)
            if receipt.time is None and outcome == "changed":
                outcome = "unknown"
            elif receipt.time is None:
                receipt.time = time.time() - 1 if outcome == "new" else 0  # a file's time may lag the clock
                receipt.save()
            students[outcome].append(student)
            for path in _files.visible_files(source.parent):
                if path.suffix != ".ipynb":  # any other notebook is another assignment
                    place = receipt.folder / path.relative_to(source.parent)
                    if _put(receipt, place, [path.read_bytes()], replace) in ("outdated", "changed"):
                        notes.append(f"{student}: has another version of {place}, which was kept")
        except homes.Refused as fault:
            notes.append(f"{student}: not everything was handed out, as a folder in {receipt.folder} {fault}")
    reasons: dict[_Outcome, str] = {
        "outdated": "Kept, with other numbers or text but no work (--replace replaces these)",
        "changed": "Kept, as the student has changed it (if they rename it, hand-out gives them this version)",
        "unknown": "Kept, as it differs and the server has no record of it (they can rename it to get this version)",
    }
    notes += [f"{reason}: {', '.join(students[outcome])}" for outcome, reason in reasons.items() if students[outcome]]
    return "\n  ".join([f"Handed out as assignments/{name}/{notebook}: {_counts(students)}.", *notes])


def hand_back(register: Register, name: str, marked: Path) -> str:
    """Copy ``marked/feedback/ID.html`` to ``assignments/NAME/feedback.html``, in place of an earlier page."""
    receipts = {member.id: Receipt(register, member, name) for member in register.enrolled}
    try:
        graded = json.loads((marked / ".htlib-grading/about.json").read_bytes())["assignment"]
    except (OSError, ValueError, KeyError, TypeError):
        raise CourseError(
            f"{marked} was not written by `htlib grade`: give the --out of `htlib grade {name}`"
        ) from None
    if graded != name:
        raise CourseError(f"{marked} holds the feedback for {graded}, and not for {name}")
    pages = {path.stem: path for path in sorted(marked.glob("feedback/*.html"))}
    newer = [pages.pop(stem) for stem in list(pages) if re.search(r"\.new\d*$", stem) and not register.find(stem)]
    pages, notes = _of_the_class(register, pages, marked, "feedback/ID.html", f"grade {name}")
    notes += [f"{path} was NOT handed back: the page that you edited was" for path in newer]
    students: dict[_Outcome, list[str]] = collections.defaultdict(list)
    for student, page in pages.items():
        receipt = receipts[student]
        try:
            for file in _PAGES:
                if (outcome := _put(receipt, receipt.folder / file, [page.read_bytes()], True)) != "changed":
                    students[outcome].append(student)
                    break
            else:
                raise homes.Refused(f"holds {len(_PAGES)} pages of feedback that the student has changed")
            if file != _PAGES[0]:
                notes.append(f"{student}: has changed their {_PAGES[0]}, which was kept. This page is {file}")
        except homes.Refused as fault:
            notes.append(f"{student}: NOT handed back, as {receipt.folder} {fault}")
    return "\n  ".join([f"Handed back as assignments/{name}/{_PAGES[0]}: {_counts(students)}.", *notes])


def _of_the_class(
    register: Register, files: dict[str, Path], folder: Path, layout: str, command: str
) -> tuple[dict[str, Path], list[str]]:
    """The files by the ids of the class, and notes on whoever is only in the class or only in the folder."""
    ids = {folded(member.id): member.id for member in register.enrolled}
    own = {ids[folded(label)]: path for label, path in files.items() if folded(label) in ids}
    strangers = [label for label in files if folded(label) not in ids]
    if not files:
        raise CourseError(f"{folder} holds no {layout}: give the --out of `htlib {command}`")
    if not own:
        raise CourseError(
            f"{folder} is for ids such as {strangers[0]}, and none of them is in this class: give `htlib {command}` "
            "the same roster and --id-column as `htlib hub start`"
        )
    notes = []
    if absent := [student for student in ids.values() if student not in own]:
        notes.append(f"Not in {folder} (run `htlib {command}` again, with the server's roster): {', '.join(absent)}")
    if strangers:
        notes.append(f"Not in the class (restart the server with a roster that has them): {', '.join(strangers)}")
    return own, notes


def _for_the_server(path: Path) -> bytes:
    """The notebook without its advice to run `htlib mark`, which needs the solutions."""
    try:
        notebook = json.loads(path.read_bytes())
        title = notebook["cells"][0]
        text, count = re.subn(r"\*\*To mark your work.*", _ON_THE_SERVER, "".join(title["source"]))
    except (ValueError, LookupError, TypeError):
        raise CourseError(f"{path} is not a notebook, so nothing was handed out: delete it, and assign again") from None
    title["source"] = text if count else f"{text}\n\n{_ON_THE_SERVER}"
    return json.dumps(notebook, indent=1).encode()


def _put(receipt: Receipt, path: Path, versions: list[bytes], replace: bool) -> _Outcome:
    """Write the first of `versions`, unless the student has any of them, or something of their own."""
    digests = set(map(digest, versions))
    receipt.add(path, digests)  # first, so that a command that is killed in between still knows its own file
    if homes.write_new(receipt.home, path, versions[0]):
        return "new"
    try:
        present = digest(homes.read(receipt.home, path))
    except homes.Refused:
        return "changed"
    if present in digests:
        return "already there"
    if present not in receipt.digests(path):
        return "changed"
    if not replace:
        return "outdated"
    homes.set_aside(receipt.home, path)
    return "replaced" if homes.write_new(receipt.home, path, versions[0]) else "changed"


def _counts(students: dict[_Outcome, list[str]]) -> str:
    outcomes: Iterable[_Outcome] = ("new", "replaced", "already there")
    return ", ".join(f"{len(students[outcome])} {outcome}" for outcome in outcomes)
