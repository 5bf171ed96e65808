"""A student's record: a line of JSON for each thing done. docs/architecture.md has the format.

The file is only ever added to, so two open notebooks cannot lose each other's entries, and merging two records is
taking the lines of both. A line that is damaged, or that a newer release wrote, is passed over and kept.
"""

import codecs
import contextlib
import json
from functools import lru_cache
from pathlib import Path
from typing import Any

from htcourse._shared import material
from htcourse._shared.language import say
from htcourse.teaching.problems import _history
from htcourse.teaching.problems._book import Item, Variant, full_name
from htcourse.teaching.problems._history import Attempt, Event

MOST_BYTES = 5_000_000  # about what a browser will store
_FORMAT = 2
_COMMON = {"format": int, "at": int, "problem": str, "did": str, "seed": int, "numbers": str}
_FIELDS: dict[str, dict[str, type]] = {
    "start": {},
    "open": {},
    "answer": {"part": int, "typed": str, "right": bool, "slips": list},
    "hint": {"part": int, "stage": int},
    "working": {},
    "solution": {},
    "solve": {"helped": bool},
    "assess": {"ticked": list, "most": int},
}
_LATEST = 10**14  # beyond any clock's date, and within what a date can hold


class Progress:
    def __init__(self) -> None:
        self._path: Path = material.own_root() / ".htlib-progress" / "solved.jsonl"
        self._unsaved = b""
        self._last_read: tuple[bytes, dict[str, list[Event]]] = b"", {}

    @property
    def is_saved(self) -> bool:
        return not self._unsaved

    def events(self) -> dict[str, list[Event]]:
        """Each problem's, by its key, in the order of time."""
        content = self._unsaved
        with contextlib.suppress(OSError):
            content = self._path.read_bytes() + content
        if content != self._last_read[0]:
            found: dict[str, list[Event]] = {}
            for _, event in sorted(dict(filter(None, map(_read, content.splitlines()))).items(), key=_time):
                found.setdefault(event["problem"], []).append(event)
            self._last_read = content, found
        return self._last_read[1]

    def of(self, problem: Item) -> list[Event]:
        return self.events().get(full_name(problem), [])

    def start(self, problem: Item, seed: int, variant: Variant) -> Attempt:
        return self.record(problem, Attempt(seed, numbers_of(variant)), "start")

    def record(self, problem: Item, attempt: Attempt, did: str, **details: Any) -> Attempt:
        """Add an event, and return the attempt as it now stands."""
        if did != "start" and not self._attempt_on(problem, attempt.numbers):  # it was reset meanwhile
            self.record(problem, attempt, "start")
        # Another device's clock may be ahead.
        at = max([_history.now(), *(event["at"] + 1 for event in self.of(problem))])
        common = dict(
            format=_FORMAT, at=at, problem=full_name(problem), did=did, seed=attempt.seed, numbers=attempt.numbers
        )
        self._append([_line(common | details)])
        return self._attempt_on(problem, attempt.numbers) or attempt

    def exported(self) -> bytes:
        return b"".join(_line(event) + b"\n" for events in self.events().values() for event in events)

    def merge(self, content: bytes) -> str:
        """Add what an exported file has and this record lacks. The result is what to tell the student."""
        if len(content) > MOST_BYTES:
            return say("That file is too large to be a record of progress. Nothing has changed.")
        is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = content.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace")
        lines = [_read(line) for line in text.encode().splitlines() if line.strip()]
        if not (sound := dict(filter(None, lines))):
            return say("That file holds no progress that this course can read. Nothing has changed.")
        known = set(self.exported().splitlines())
        self._append(new := [line for line in sound if line not in known])
        report = say("Entries added: {added}. Already here: {known}.", added=len(new), known=len(sound) - len(new))
        if damaged := lines.count(None):
            report += " " + say("Lines passed over, as damaged or from a newer release: {count}.", count=damaged)
        return report

    def reset(self) -> None:
        """The record is set aside, in case that is regretted."""
        self._unsaved = b""
        with contextlib.suppress(OSError):
            self._path.replace(self._path.with_name(f"before-reset-{_history.now()}.jsonl"))
        for name in ("set", "paper"):
            self.keep(name, {})

    def keep(self, name: str, state: dict[str, Any]) -> bool:
        """Save what is on the desk, such as a mock paper, and say whether that worked. It is no part of the record."""
        try:
            self._make_folder()
            draft = self._path.with_name(f"{name}.new")
            draft.write_text(json.dumps({"format": 1, **state}), encoding="utf-8")
            draft.replace(draft.with_suffix(".json"))
        except OSError:
            return False
        return True

    def kept(self, name: str) -> dict[str, Any]:
        with contextlib.suppress(OSError, ValueError, RecursionError):
            match json.loads(self._path.with_name(f"{name}.json").read_bytes()):
                case {"format": 1, **state}:
                    return {str(name): value for name, value in state.items()}
        return {}

    def _attempt_on(self, problem: Item, numbers: str) -> Attempt | None:
        return _history.attempt([event for event in self.of(problem) if event["numbers"] == numbers])

    def _append(self, lines: list[bytes]) -> None:
        self._unsaved += b"".join(b"\n" + line for line in lines)  # the break goes first: a line may be cut short
        with contextlib.suppress(OSError):
            self._make_folder()
            with self._path.open("ab") as file:
                file.write(self._unsaved)
            self._unsaved = b""

    def _make_folder(self) -> None:
        self._path.parent.mkdir(exist_ok=True)
        self._path.with_name(".gitignore").write_bytes(b"*\n")


def numbers_of(variant: Variant) -> str:
    """Tells one set of numbers from another, whatever seed gave it and however the problem is worded."""
    return " ".join(f"{part.expected:.5g}" for part in variant.parts)


def _line(event: Event) -> bytes:
    return json.dumps(event, sort_keys=True, separators=(",", ":")).encode()


def _time(entry: tuple[bytes, Event]) -> int:
    return entry[1]["at"]


@lru_cache(maxsize=100_000)
def _read(line: bytes) -> tuple[bytes, Event] | None:
    """A sound line in its one spelling, with its event."""
    try:
        event = json.loads(line)
    except (ValueError, RecursionError):
        return None
    match event:
        case {"format": 1, "problem": name, "helped": helped}:  # it had no dates
            event = dict(format=_FORMAT, at=0, problem=name, did="solve", seed=0, numbers="", helped=helped)
        case {"format": 2, "did": str(did)} if did in _FIELDS:
            pass
        case _:
            return None
    fields = _COMMON | _FIELDS[event["did"]]
    if not all(type(event.get(name)) is kind for name, kind in fields.items()) or not 0 <= event["at"] < _LATEST:
        return None
    event = {name: event[name] for name in fields}
    lists = {"slips": str, "ticked": int}
    is_sound = all(type(one) is kind for name, kind in lists.items() for one in event.get(name, ()))
    return (_line(event), event) if is_sound else None
