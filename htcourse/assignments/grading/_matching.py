"""Whose each file is: by its path or, failing that, by the id inside it."""

import contextlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from htcourse._class_rules import folded
from htcourse.assignments.grading import _notebook
from htcourse.assignments.grading._submissions import File, Unreadable
from htcourse.assignments.roster import Student

MOODLE = re.compile(r"(?P<name>.*?)(?:_(?P<number>\d+))?_assignsubmission_(?:file|onlinetext)_?(?P<rest>.*)")
# Canvas takes the first two pieces that are all digits for the user and the file.
CANVAS = re.compile(
    r"(?P<name>(?:(?!\d+_)[^_]*_)*?)(?:LATE_|late_)?(?:anon_(?P<anonymous>[^\W_]+)|(?P<number>\d+))_\d+_(?P<rest>.+)"
)
_ENDINGS = re.compile(r"(?: ?\(\d{1,2}\)|-Copy\d+)*(?:\.(?:ipynb|json|txt|zip|pdf|html|py))*$", re.IGNORECASE)
_LONGEST_NAME = 255
_ANONYMOUS = re.compile(r"part[ie]cipante?")


def match(files: Iterable[File], students: Sequence[Student]) -> tuple[dict[str, list[File]], list[tuple[str, str]]]:
    """Each student's files by id, and the name of every other file with the reason."""
    files = list(files)
    index = _Index(students, files)
    owned: dict[str, list[File]] = {student.id: [] for student in students}
    doubtful = []
    for file in files:
        candidates = next(filter(None, index.guesses(file.name)), set())
        if len(candidates) == 1:
            owned[candidates.pop()].append(file)
        else:
            doubtful.append((file, candidates))
    # A stranger's copy of a notebook must not spoil what its owner handed in.
    served = {owner for owner, own in owned.items() if any(file.is_notebook for file in own)}
    unmatched = []
    for file, candidates in doubtful:
        inside = id_inside(file)
        owner = index.as_enrolled(inside or _ENDINGS.sub("", file.name.partition("/")[0][:_LONGEST_NAME], count=1))
        if owner in (candidates or owned) and (candidates or owner not in served):
            owned[owner].append(file)
        elif candidates:
            unmatched.append((file.name, f"could be from any of {', '.join(sorted(candidates))}"))
        else:
            holds = f", and holds the notebook of {inside}" if inside else ""
            unmatched.append((file.name, file.fault or f"matches nobody on the roster{holds}"))
    return owned, unmatched


def download_name(pattern: re.Pattern[str], path: str) -> re.Match[str] | None:
    """The part of a path that Moodle or Canvas has named."""
    return next(filter(None, (pattern.fullmatch(part[:_LONGEST_NAME]) for part in path.split("/"))), None)


class _Index:
    def __init__(self, students: Sequence[Student], files: Iterable[File]) -> None:
        self._names = {student.id: _words(student.name) for student in students}
        self._numbers: defaultdict[str, set[str]] = defaultdict(set)  # of each name in a download from Moodle
        for part in (part[:_LONGEST_NAME] for file in files for part in file.name.split("/")):
            if found := MOODLE.fullmatch(part):
                self._numbers[found["name"]].add(found["number"])
        self._known: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
        for student in students:
            words = _words(student.name)
            labels = [
                ("id", student.id),
                ("near id", _without_slips(student.id)),
                ("platform", student.platform_id),
                *(("alias", alias) for alias in (student.email, student.login, *student.other_ids)),
                # Surname first or last, however many words it has.
                *(("name", "".join(words[turn:] + words[:turn])) for turn in range(len(words))),
            ]
            for kind, label in labels:
                if label:
                    self._known[kind, folded(label)].add(student.id)

    def guesses(self, path: str) -> Iterator[set[str]]:
        """Who a path may belong to, by the surest sign first."""
        parts = [part[:_LONGEST_NAME] for part in path.split("/")]
        for place, part in enumerate(parts):
            if found := MOODLE.fullmatch(part) or CANVAS.fullmatch(part):
                if not found["name"] and self._find("id", found["number"] or ""):
                    continue  # 301003_2_fins.ipynb starts with an id, and is no platform's
                numbered = self._find("platform", found["number"] or "")
                yield {one for one in numbered if found.re is CANVAS or self._is_participant(found["name"], one)}
                yield self._find("name", "".join(_words(found["name"])))
                if found.re is MOODLE:
                    # Its number changes with each assignment, and is nobody's id, nor is the 12 of "Group 12".
                    parts[place] = re.sub(r"\b\d{1,4}\b", "", found["name"]) + f" {found['rest']}"
                elif found["anonymous"]:
                    parts[place] = found["rest"]
        stems = [_ENDINGS.sub("", part, count=1) for part in parts]
        for kind in ("id", "alias"):
            yield from (self._find(kind, stem) for stem in stems)
        yield from (self._find("name", "".join(_words(stem))) for stem in stems)
        for stem in reversed(stems):
            # A short id, such as 3, turns up by chance, as in "Assignment 3": it counts only at the start.
            pieces = [piece for start, piece in _runs_of_words(stem) if len(piece) > 2 or start == 0]
            yield set().union(*(self._find("id", piece) for piece in pieces))
            yield set().union(*(self._find("alias", piece) for piece in pieces))
            yield set().union(*(self._find("name", "".join(_words(piece))) for piece in pieces))

    def as_enrolled(self, typed: str) -> str:
        """The id of the one student who can be meant, or nothing."""
        meant = self._find("id", typed) or self._find("alias", typed) or self._find("near id", _without_slips(typed))
        return meant.pop() if len(meant) == 1 else ""

    def _is_participant(self, name: str, student_id: str) -> bool:
        """Whether Moodle's folder is this student's, and not that of a group which has the same number."""
        letters, own = "".join(_words(name)), self._names[student_id]
        # Anonymous marking gives every folder one name, and no two groups share theirs.
        is_anonymous = _ANONYMOUS.fullmatch(letters) or len(self._numbers[name]) > 1
        return bool(is_anonymous or (own and all(word in letters for word in own)))

    def _find(self, kind: str, label: str) -> set[str]:
        return set(self._known.get((kind, folded(label)), ()))


def _runs_of_words(text: str) -> Iterator[tuple[int, str]]:
    """Every run of up to six whole words, with the punctuation between them."""
    words = list(re.finditer(r"[^\W_]+", text := unicodedata.normalize("NFC", text)))
    for place, first in enumerate(words):
        for last in words[place : place + 6]:
            yield first.start(), text[first.start() : last.end()]


def _words(name: str) -> list[str]:
    plain = "".join(sign for sign in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(sign))
    return re.findall(r"[^\W_]+", plain)


def _without_slips(student_id: str) -> str:
    """Without the spaces, punctuation and leading zeros that a student may add or drop."""
    return "".join(_words(student_id)).lstrip("0")


def id_inside(file: File) -> str:
    with contextlib.suppress(Unreadable):
        if file.is_notebook:
            return _notebook.read(file.read()).id_inside
    return ""
