"""The folder given as --out: stored runs, and reports that never replace somebody else's file."""

import dataclasses
import itertools
import json
from pathlib import Path
from typing import Any

from htcourse._files import content_digest, is_users, refuse_newer, require_folder, write_whole
from htcourse.assignments.grading._running import Error, Mark, Run
from htcourse.errors import CourseError

FORMAT = 1
FOLDER = ".htlib-grading"


class Store:
    def __init__(self, out: Path, assignment: str) -> None:
        require_folder(out)
        self.out, self._own = out, out / FOLDER
        self.diverted: dict[Path, Path] = {}
        earlier = _read(self._own / "about.json").get("assignment", assignment)
        if earlier != assignment:
            raise CourseError(f"{out} holds the grades for {earlier}: choose another --out for {assignment}")
        _write(self._own / "about.json", assignment=assignment)

    def load(self, student_id: str) -> tuple[str, Run] | None:
        """The student's last run, with the fingerprint of all that it depended on. A damaged one counts as none."""
        stored = _read(self._own / "results" / f"{student_id}.json")
        try:
            marks = {part: Mark(float(mark[0]), *mark[1:]) for part, mark in stored["marks"].items()}
            errors = [Error(*error) for error in stored["errors"]]
            return stored["fingerprint"], Run(stored["status"], stored["reason"], marks, errors, stored["notes"])
        except (LookupError, TypeError, ValueError, AttributeError):
            return None

    def save(self, student_id: str, fingerprint: str, run: Run) -> None:
        _write(self._own / "results" / f"{student_id}.json", fingerprint=fingerprint, **dataclasses.asdict(run))

    def publish(self, name: str, content: bytes) -> Path:
        """Write a report, or write it beside a file of that name which is not as we left it, or is locked."""
        wanted = self.out / name
        labels = itertools.chain(["", ".new"], (f".new{number}" for number in itertools.count(2)))
        for label in labels:
            path = wanted.with_name(f"{wanted.stem}{label}{wanted.suffix}")
            try:
                if not is_users(path, lambda file: self._receipt(file, file.read_bytes()).exists()):
                    self._replace(path, content)
                    break
            except PermissionError:
                # Windows locks a file that is open in Excel. If there is no file, the folder is at fault.
                if not path.exists():
                    raise
        if path != wanted:
            self.diverted[wanted] = path
        return path

    def _replace(self, path: Path, content: bytes) -> None:
        before = path.read_bytes() if path.exists() else None
        if before != content:
            # The receipt comes first, so that a run killed in between still knows its own file.
            write_whole(self._receipt(path, content), b"")
            write_whole(path, content)
            if before is not None:
                self._receipt(path, before).unlink(missing_ok=True)

    def _receipt(self, path: Path, content: bytes) -> Path:
        return self._own / "written" / content_digest(path.relative_to(self.out).as_posix(), content)[:32]


def _read(path: Path) -> dict[str, Any]:
    try:
        stored = json.loads(path.read_bytes())
    except (FileNotFoundError, ValueError):
        return {}
    match stored:
        case {"format": int(version)} if version > FORMAT:
            refuse_newer(path, version, FORMAT)
        case {"format": 1}:
            return stored
    return {}


def _write(path: Path, **fields: Any) -> None:
    write_whole(path, json.dumps({"format": FORMAT, **fields}, indent=1).encode())
