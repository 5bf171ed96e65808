"""A mock examination in a notebook."""

import asyncio
import contextlib
import itertools
import math
import random
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from functools import partial
from html import escape
from typing import Any

import ipywidgets as widgets

from htcourse._shared.language import say, say_html
from htcourse.teaching._markdown import inline, markdown
from htcourse.teaching._notebook import close, style
from htcourse.teaching.answers import Verdict
from htcourse.teaching.problems import _history, _paper, _progress
from htcourse.teaching.problems._book import Item, Problem, Variant, full_name
from htcourse.teaching.problems._overview import lectures_by_title
from htcourse.teaching.problems._pieces import NOT_SAVED, as_steps, button, feedback
from htcourse.teaching.problems._theory import TheoryQuestion
from htcourse.teaching.problems._theory_widgets import theory_sheet
from htcourse.teaching.problems._tutor import tutor_of
from htcourse.teaching.problems._widgets import _TESTED_SEEDS

LENGTHS = (30, 60, 90, 120, 180)  # minutes
_TICK = 5  # seconds


@dataclass
class _Script:
    """What is saved of a paper. All is by each problem's or question's key."""

    seeds: dict[str, int]
    ends: int
    answers: dict[str, dict[str, str]] = field(default_factory=dict)
    is_handed_in: bool = False
    theory: dict[str, int | None] = field(default_factory=dict)  # the points that the student ticked


class MockExamination:
    def __init__(self, problems: Sequence[Item]) -> None:
        self._book = {full_name(one): one for one in problems if isinstance(one, Problem)}
        self._questions = {full_name(one): one for one in problems if isinstance(one, TheoryQuestion)}
        self._progress = _progress.Progress()
        self._lectures = widgets.SelectMultiple(
            description=say("Lectures"), options=lectures_by_title(problems), rows=8
        )
        self._minutes = widgets.Dropdown(description=say("Minutes"), options=LENGTHS, value=60)
        self._how_many = widgets.Dropdown(description=say("Theory"), options=range(4), value=1)
        start = button(say("Start the clock"), self._start)
        self._setup = widgets.VBox([self._lectures, self._minutes, self._how_many, start])
        self._notice, self._sheets = widgets.HTML(), widgets.VBox()
        rows = [self._setup, self._notice, self._sheets, widgets.HTML(style())]
        self.view = widgets.VBox(rows).add_class("ht-practice").add_class("ht-mock")
        self._script = _Script({}, 0, is_handed_in=True)
        self._paper: list[tuple[Problem, Variant]] = []
        with contextlib.suppress(TypeError, ValueError, AttributeError):  # none, or a damaged one
            self._show(_Script(**self._progress.kept("paper")))

    def _start(self) -> None:
        pool = [one for one in self._book.values() if one.lecture in self._lectures.value]
        questions = [one for one in self._questions.values() if one.lecture in self._lectures.value]
        try:
            theory = _paper.with_theory([], questions, self._how_many.value, key := str(random.random()))
            paper = _paper.fill([], pool, self._minutes.value - sum(map(_paper.minutes_for, theory)), key)
            if not (paper or theory):
                raise ValueError(say("Choose at least one lecture."))
            seeds = {full_name(one): random.randrange(_TESTED_SEEDS) for one in paper}
            ends = _history.now() + 60_000 * sum(map(_paper.minutes_for, [*paper, *theory]))
            self._show(_Script(seeds, ends, theory=dict.fromkeys(map(full_name, theory))))
            self._save()
        except ValueError as fault:
            self._notice.value = feedback(str(fault), False)

    def _save(self) -> None:
        if not self._progress.keep("paper", asdict(self._script)):
            self._notice.value = feedback(say(NOT_SAVED), False)

    def _show(self, script: _Script) -> None:
        drawn = [(self._book[name], seed) for name, seed in script.seeds.items() if name in self._book]
        self._paper = [(problem, problem.variant(seed)) for problem, seed in drawn]
        self._theory = [self._questions[name] for name in script.theory if name in self._questions]
        self._script, self._notice.value = script, ""
        if not script.is_handed_in and _history.now() >= script.ends:
            self._hand_in()
            return
        self._clock = widgets.HTML()  # it shows beside each problem, and later it shows the mark
        rows = [self._clock, *self._marked(), self._clock] if script.is_handed_in else self._to_write_on()
        for earlier in self._sheets.children:
            close(earlier)
        self._sheets.children, self._setup.layout.display = rows, None if script.is_handed_in else "none"
        self._tick(script)

    def _tick(self, script: _Script) -> None:
        if script is not self._script or script.is_handed_in or self.view.comm is None:
            return
        if (left := script.ends - _history.now()) <= 0:
            self._hand_in()
            return
        self._clock.value = f"<b>{say_html('Minutes left: {minutes}', minutes=math.ceil(left / 60_000))}</b>"
        with contextlib.suppress(RuntimeError):  # outside a kernel, nothing runs a timer
            asyncio.get_running_loop().call_later(min(_TICK, left / 1000), self._tick, script)

    def _answers(self, problem: Problem, variant: Variant) -> list[str]:
        typed = self._script.answers.get(full_name(problem), {})
        return [str(typed.get(str(row), "")) for row in range(len(variant.parts))]

    def _to_write_on(self) -> list[widgets.Widget]:
        rows = []
        for number, (problem, variant) in enumerate(self._paper, 1):
            heading = f"<h3>{say_html('Problem {number}', number=number)}</h3>"
            own = [self._clock, widgets.HTMLMath(heading + markdown(variant.statement) + problem.sketch)]
            for row, typed in enumerate(self._answers(problem, variant)):
                own += self._answer_box(problem, variant, row, typed)
            rows.append(widgets.VBox(own).add_class("ht-problem"))
        for number, asked in enumerate(self._theory, len(self._paper) + 1):
            points = say_html("Points: {points}", points=_paper.minutes_for(asked))
            advice = f"<small>{say_html('Answer on paper first, and then mark your own answer.')} {points}</small>"
            heading = f"<h3>{say_html('Question {number}', number=number)}</h3>"
            rows += [self._clock, widgets.HTMLMath(heading + markdown(asked.statement) + advice)]

        def ask_first() -> None:
            # Whether an answer can be read says nothing of whether it is right.
            parts = [
                f"{number}{letter.strip()}"
                for number, (problem, variant) in enumerate(self._paper, 1)
                for letter, part, typed in zip(
                    variant.labels, variant.parts, self._answers(problem, variant), strict=True
                )
                if not tutor_of(part).read(typed)
            ]
            missing = say("These have no number and unit that can be read: {parts}.", parts=", ".join(parts))
            question.value = escape(f"{missing if parts else ''} {say('Hand in the paper?')}")
            sure.layout.display = None

        question, sure = widgets.HTML(), button(say("Yes, hand it in"), self._hand_in)
        sure.layout.display = "none"
        return [*rows, button(say("Hand in"), ask_first), question, sure]

    def _answer_box(self, problem: Problem, variant: Variant, row: int, typed: str) -> list[widgets.Widget]:
        part = variant.parts[row]
        hint = say("a number and its unit") if part.unit else say("a number")
        box = widgets.Text(typed, description=say("Your answer"), placeholder=hint)

        def write(change: Any) -> None:
            if not self._script.is_handed_in and _history.now() < self._script.ends:
                self._script.answers.setdefault(full_name(problem), {})[str(row)] = change.new
                self._save()

        box.observe(write, "value")
        points = say_html("Points: {points}", points=_points(problem, variant)[row])
        prompt = widgets.HTMLMath(f"{inline(variant.labels[row] + part.prompt)} <small>{points}</small>")
        return [prompt, widgets.VBox([box]).add_class("ht-question")]

    def _hand_in(self) -> None:
        # Another copy of this cell may have handed the same paper in.
        kept = self._progress.kept("paper")
        is_current = kept.get("ends", self._script.ends) == self._script.ends
        is_new = is_current and not kept.get("is_handed_in")
        for question, did in itertools.product(self._theory if is_new else (), ("start", "solution")):
            self._progress.record(question, _history.Attempt(), did)
        for problem, variant in self._paper if is_new else ():
            attempt = self._progress.start(problem, self._script.seeds[full_name(problem)], variant)
            verdicts = _verdicts(variant, answers := self._answers(problem, variant))
            for row, (typed, verdict) in enumerate(zip(answers, verdicts, strict=True)):
                if tutor_of(variant.parts[row]).read(typed):
                    details = dict(part=row, typed=typed, right=verdict.correct, slips=list(verdict.slips))
                    self._progress.record(problem, attempt, "answer", **details)
            if all(verdict.correct for verdict in verdicts):
                self._progress.record(problem, attempt, "solve", helped=attempt.helped)
            self._progress.record(problem, attempt, "solution")
        self._script.is_handed_in = True
        self._show(self._script)
        if is_current:
            self._save()

    def _marked(self) -> list[widgets.Widget]:
        sheets, earned, most = [], 0, 0
        for number, (problem, variant) in enumerate(self._paper, 1):
            html = f"<h3>{number} · {escape(problem.title)}</h3>{markdown(variant.statement)}{problem.sketch}"
            answers = self._answers(problem, variant)
            for row, (verdict, points) in enumerate(
                zip(_verdicts(variant, answers), _points(problem, variant), strict=True)
            ):
                got = points if verdict.correct or "carried" in verdict.slips else 0
                earned, most = earned + got, most + points
                lines = [say("You answered: {answer}", answer=answers[row])] if answers[row].strip() else []
                lines += [verdict.message, say("Points: {earned} of {most}", earned=got, most=points)]
                html += f"<p>{inline(variant.labels[row] + variant.parts[row].prompt)}</p>"
                html += feedback("\n".join(lines), verdict.correct)
            sheets.append(widgets.HTMLMath(html + as_steps(variant.steps)).add_class("ht-problem"))
        self._for_problems = earned, most
        for number, question in enumerate(self._theory, len(self._paper) + 1):
            sheets.append(widgets.HTML(f"<h3>{number} · {escape(question.title)}</h3>"))
            sheets.append(theory_sheet(question, self._progress, partial(self._assessed, question), in_a_paper=True))
        self._show_mark()
        return sheets

    def _assessed(self, question: TheoryQuestion, ticked: int) -> None:
        self._script.theory[full_name(question)] = ticked
        self._save()
        self._show_mark()

    def _show_mark(self) -> None:
        earned, most = self._for_problems
        worth = {one: _paper.minutes_for(one) for one in self._theory}
        # Rounded half up, as the site does.
        own = sum(
            int(0.5 + points * (self._script.theory[full_name(one)] or 0) / len(one.points))
            for one, points in worth.items()
        )
        mark = say_html("Your mark: {earned} of {most}", earned=earned + own, most=most + sum(worth.values()))
        if worth:
            mark += " · " + say_html("Self-assessed: {earned} of {most}.", earned=own, most=sum(worth.values()))
        self._clock.value = f"<b>{mark}</b>" if most or worth else ""


def _verdicts(variant: Variant, answers: Sequence[str]) -> list[Verdict]:
    return [part.check(answers[row], answers[:row]) for row, part in enumerate(variant.parts)]


def _points(problem: Problem, variant: Variant) -> list[int]:
    return _paper.points_of_parts(variant, _paper.minutes_for(problem))
