"""What a student's record says about one problem. The site's record.js reads it by the same rules."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

Event: TypeAlias = dict[str, Any]

ALONE, HELPED = "alone", "with help"
# In the order in which revision takes them.
FAILED, NEEDED_HELP, LONG_AGO, UNTRIED, RECENT = range(5)
_LONG = 21 * 86_400_000  # three weeks, in milliseconds. By then a solution that was read is forgotten too.
_HELP = ("hint", "working", "solution")


def now() -> int:
    return time.time_ns() // 1_000_000


@dataclass
class Attempt:
    """The work on one set of numbers, since it was started. A part is known by its place.

    A question on theory has no numbers, and keeps the defaults.
    """

    seed: int = 0
    numbers: str = ""
    started: int = 0
    answers: dict[int, str] = field(default_factory=dict)
    solved: set[int] = field(default_factory=set)
    hints: dict[int, int] = field(default_factory=dict)
    last_wrong: int | None = None
    wrong_tries: int = 0
    shows_solution: bool = False
    helped: bool = False
    outcome: str = ""
    ticked: list[int] | None = None  # the points that the student gave their own answer on theory

    def part_to_help_with(self, parts: int) -> int | None:
        unsolved = [place for place in range(parts) if place not in self.solved]
        return self.last_wrong if self.last_wrong in unsolved else next(iter(unsolved), None)


def attempt(events: Sequence[Event]) -> Attempt | None:
    first = max((place for place, event in enumerate(events) if event["did"] == "start"), default=None)
    if first is None:
        return None
    found = Attempt(events[first]["seed"], events[first]["numbers"], events[first]["at"])
    for place, event in enumerate(events):
        if event["numbers"] != found.numbers:
            continue
        # Numbers whose solution has been seen do not become new by coming round again.
        found.helped |= event["did"] in _HELP and event["at"] > found.started - _LONG
        match event if place > first else None:
            case {"did": "answer", "part": part, "typed": typed, "right": right}:
                found.answers[part] = typed
                if right:
                    found.solved.add(part)
                else:
                    found.last_wrong, found.wrong_tries = part, found.wrong_tries + 1
            case {"did": "hint", "part": part, "stage": stage}:
                found.hints[part] = max(stage, found.hints.get(part, 0))
            case {"did": "solution"}:
                found.shows_solution = True
            case {"did": "solve", "helped": helped}:
                found.outcome = HELPED if helped else ALONE
            case {"did": "assess", "ticked": ticked}:
                found.ticked = ticked
    return found


def best(events: Sequence[Event]) -> str:
    """ALONE, HELPED, or empty if it was never solved."""
    outcomes = {HELPED if event["helped"] else ALONE for event in events if event["did"] == "solve"}
    return min(outcomes, default="")


def assessed(events: Sequence[Event]) -> tuple[int, int] | None:
    """The latest mark for a question on theory, and the most that it could be."""
    return next(((len(event["ticked"]), event["most"]) for event in reversed(events) if event["did"] == "assess"), None)


def is_good(earned: int, most: int) -> bool:
    return earned >= 0.75 * most


def standing(events: Sequence[Event]) -> int:
    """How the latest work went. Reading the solution of numbers that are already solved changes nothing."""
    state, solved_numbers = UNTRIED, None
    for event in events:
        if event["did"] == "solve":
            solved_numbers = event["numbers"]
            state = NEEDED_HELP if event["helped"] else LONG_AGO if now() - event["at"] > _LONG else RECENT
        elif event["did"] == "assess":
            is_done = is_good(len(event["ticked"]), event["most"])
            state = FAILED if not is_done else LONG_AGO if now() - event["at"] > _LONG else RECENT
        elif event["did"] == "start":
            solved_numbers = None
        elif event["numbers"] == solved_numbers:
            continue
        elif event["did"] == "answer" and not event["right"]:
            state = FAILED
        elif event["did"] in _HELP:
            state = min(state, NEEDED_HELP)
    return state


def slips(events: Sequence[Event]) -> list[str]:
    """The likeliest kind behind each wrong answer. One that is repeated in a part counts once."""
    wrong = [event for event in events if event["did"] == "answer" and event["slips"]]
    return [kind for *_, kind in {(event["numbers"], event["part"], event["slips"][0]) for event in wrong}]
