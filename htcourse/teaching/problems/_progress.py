"""What a student has solved.

The file is only ever added to, a line at a time, so two open notebooks cannot lose each other's entries. A line that
is damaged, or that a newer release wrote, is passed over and kept.
"""

import contextlib
import json
from pathlib import Path

from htcourse._shared import material
from htcourse.teaching.problems._book import Problem

ALONE, HELPED = "alone", "with help"
_FORMAT = 1


def key(problem: Problem) -> str:
    return f"{problem.lecture}/{problem.name}"


class Progress:
    def __init__(self) -> None:
        self._path: Path = material.own_root() / ".htlib-progress" / "solved.jsonl"
        self._unsaved: list[bytes] = []

    def read(self) -> dict[str, str]:
        """How each solved problem was solved at best, by its key."""
        solved: dict[str, str] = {}
        lines = list(self._unsaved)
        with contextlib.suppress(OSError):
            lines += self._path.read_bytes().splitlines()
        for line in lines:
            with contextlib.suppress(ValueError, RecursionError):
                match json.loads(line):
                    case {"format": 1, "problem": str(name), "helped": bool(helped)} if solved.get(name) != ALONE:
                        solved[name] = HELPED if helped else ALONE
        return solved

    def record(self, problem: Problem, helped: bool) -> bool:
        """Whether it could be saved."""
        line = json.dumps({"format": _FORMAT, "problem": key(problem), "helped": helped}).encode()
        try:
            self._path.parent.mkdir(exist_ok=True)
            self._path.with_name(".gitignore").write_bytes(b"*\n")
            with self._path.open("ab") as file:
                file.write(b"\n" + line)  # the break goes first, in case the last line was cut short
        except OSError:
            self._unsaved.append(line)
            return False
        return True
