"""Problems as ipywidgets."""

import random
from collections.abc import Sequence
from datetime import date
from html import escape
from typing import Any, cast

import ipywidgets as widgets

from htcourse._shared.language import later, say, say_html
from htcourse.teaching._markdown import inline, markdown
from htcourse.teaching._notebook import close, style
from htcourse.teaching.answers import Verdict
from htcourse.teaching.problems import _help, _history, _progress
from htcourse.teaching.problems._book import Item, Problem, Variant
from htcourse.teaching.problems._history import ALONE, HELPED, Attempt
from htcourse.teaching.problems._pieces import NOT_SAVED, as_steps, button, feedback, labels
from htcourse.teaching.problems._theory import TheoryQuestion
from htcourse.teaching.problems._theory_widgets import theory_sheet
from htcourse.teaching.problems._tutor import tutor_of
from htcourse.teaching.questions._widgets import typed_question

_TESTED_SEEDS = 200
_MARKS = {ALONE: "✓ ", HELPED: "(✓) "}
_TOOLTIPS = {ALONE: later("Solved alone"), HELPED: later("Solved with help")}
_OUTCOMES = {ALONE: later("Solved alone."), HELPED: later("Solved with help. Now try it alone, with new numbers.")}


class Practice:
    """A button for each problem or question on theory, and the one that is open, as the student's record has it.

    A set that was `dealt` at some time is mixed: it hides what would give away a problem's lecture, and it does not
    go on with earlier work.
    """

    def __init__(self, problems: Sequence[Item], dealt: int = 0) -> None:
        self._problems, self._dealt, self._progress = problems, dealt, _progress.Progress()
        self._open, self._variant, self._attempt = 0, Variant("", (), ()), Attempt()
        self._is_restoring = False
        self._buttons = [button("", lambda index=index: self._pick(index)) for index in range(len(problems))]
        self._label_buttons()
        self._statement, self._steps = widgets.HTMLMath(), widgets.HTMLMath().add_class("ht-steps")
        self._parts, self._status, self._working = widgets.VBox(), widgets.HTML(), widgets.VBox()
        actions = {
            say("Hint"): self._hint,
            say("Check my working"): self._check_working,
            say("Solution"): lambda: self._record("solution"),
            say("New numbers"): self._new_numbers,
        }
        self._actions = widgets.HBox([button(*action) for action in actions.items()]).add_class("ht-actions")
        # Leaving a box brings its verdict. Below that, a button would move from under the click that left the box.
        rows = [self._statement, self._actions, self._parts, self._status, self._working, self._steps]
        self._sheet = widgets.VBox(rows).add_class("ht-problem")
        self._sheet.layout.display = "none"
        picker = widgets.Box(self._buttons).add_class("ht-picker")
        self._theory = widgets.VBox()
        self.view = widgets.VBox([picker, self._sheet, self._theory, widgets.HTML(style())]).add_class("ht-practice")
        if (last := self._last_open()) is not None or dealt:
            self._pick(last or 0)

    def _last_open(self) -> int | None:
        times = {index: own[-1]["at"] for index, one in enumerate(self._problems) if (own := self._progress.of(one))}
        return max((index for index in times if times[index] > self._dealt), key=times.__getitem__, default=None)

    def _label_buttons(self) -> None:
        for number, (one, problem, label) in enumerate(
            zip(self._buttons, self._problems, labels(self._problems), strict=True), 1
        ):
            how, assessed = _history.best(events := self._progress.of(problem)), _history.assessed(events)
            mark = "{}/{} ".format(*assessed) if assessed else _MARKS.get(how, "")
            one.description = mark + (say("Problem {number}", number=number) if self._dealt else label)
            one.tooltip = say("Self-assessed") if assessed else say(_TOOLTIPS[how]) if how else ""

    def _pick(self, index: int, seed: int | None = None) -> None:
        self._buttons[self._open].remove_class("ht-open")
        self._buttons[index].add_class("ht-open")
        self._open, item = index, self._problems[index]
        for earlier in self._theory.children:
            close(earlier)
        self._theory.children, self._sheet.layout.display = [], None if isinstance(item, Problem) else "none"
        if isinstance(item, Problem):
            self._open_problem(item, seed)
        else:
            self._open_theory(item)

    def _open_theory(self, question: TheoryQuestion) -> None:
        earlier = _history.attempt(self._progress.of(question))
        if not earlier or earlier.started < self._dealt:
            self._progress.record(question, Attempt(), "start")
        elif self._last_open() != self._open:
            self._progress.record(question, earlier, "open")
        try:
            self._theory.children = [theory_sheet(question, self._progress, lambda _: self._label_buttons())]
        except ValueError as fault:
            self._theory.children = [widgets.HTML(f'<div class="ht-error">{escape(str(fault))}</div>')]

    def _open_problem(self, problem: Problem, seed: int | None) -> None:
        earlier = _history.attempt(self._progress.of(problem)) if seed is None else None
        if earlier and earlier.started < self._dealt:
            earlier = None
        if seed is None:
            seed = earlier.seed if earlier else random.randrange(_TESTED_SEEDS) if self._dealt else 0
        try:
            self._variant = problem.variant(seed)
            self._statement.value = markdown(self._variant.statement) + problem.sketch
        except ValueError as fault:  # whatever escapes a callback goes to a log that nobody reads
            self._variant, self._attempt = Variant("", (), ()), Attempt(seed, "", 0)
            self._statement.value = f'<div class="ht-error">{escape(str(fault))}</div>'
        else:
            if not earlier or earlier.numbers != _progress.numbers_of(self._variant):
                earlier = self._progress.start(problem, seed, self._variant)
            elif self._last_open() != self._open:
                earlier = self._progress.record(problem, earlier, "open")
            self._attempt = earlier
        self._show_working([])
        self._show_parts()
        self._show_help()

    def _entry(self, row: int) -> widgets.Text:
        return self._parts.children[row].children[1].children[0].children[0]

    def _show_parts(self) -> None:
        # Rows are used again, since making a widget is far slower than changing one.
        parts, self._is_restoring = self._variant.parts, True
        while (row := len(self._parts.children)) < len(parts):
            question = typed_question("", lambda typed, row=row: self._check(row, typed))  # type: ignore[misc]
            self._parts.children += (widgets.VBox([widgets.HTMLMath(), question]),)
        for row, box in enumerate(self._parts.children):
            box.layout.display = None if row < len(parts) else "none"
            if row < len(parts):
                box.children[0].value = inline(self._variant.labels[row] + parts[row].prompt)
                entry = self._entry(row)
                entry.placeholder = say("a number and its unit") if parts[row].unit else say("a number")
                entry.value = ""
                entry.value = self._attempt.answers.get(row, "")
        self._is_restoring = False

    def _check(self, row: int, typed: str) -> Verdict:
        part = self._variant.parts[row]
        verdict = part.check(typed, [self._entry(place).value for place in range(row)])
        if not self._is_restoring and typed != self._attempt.answers.get(row) and tutor_of(part).read(typed):
            self._record("answer", part=row, typed=typed, right=verdict.correct, slips=list(verdict.slips))
            if self._part_to_help_with() is None and not self._attempt.outcome:
                self._record("solve", helped=self._attempt.helped)
                self._label_buttons()
        return verdict

    def _record(self, did: str, **details: Any) -> None:
        self._attempt = self._progress.record(self._problems[self._open], self._attempt, did, **details)
        self._show_help()

    def _part_to_help_with(self) -> int | None:
        return self._attempt.part_to_help_with(len(self._variant.parts))

    def _hint(self) -> None:
        if (row := self._part_to_help_with()) is not None:
            self._record("hint", part=row, stage=self._attempt.hints.get(row, 0) + 1)

    def _show_help(self) -> None:
        attempt, row = self._attempt, self._part_to_help_with()
        hints = [] if row is None else _help.hints(tutor_of(self._variant.parts[row]))
        stage = 0 if row is None else attempt.hints.get(row, 0)
        shown = [self._variant.labels[row or 0] + hint for hint in hints[:stage][-1:]]
        self._steps.value = as_steps(self._variant.steps if attempt.shows_solution else shown)
        hint, working, solution, _ = self._actions.children
        hint.disabled, working.disabled = attempt.shows_solution or stage >= len(hints), row is None
        solution.disabled = attempt.shows_solution or not self._variant.parts
        self._status.value = ""
        if attempt.outcome:
            self._status.value = feedback(say(_OUTCOMES[attempt.outcome]), True)
        if attempt.wrong_tries or attempt.outcome:
            day = date.fromtimestamp(attempt.started / 1000).isoformat()
            tries = say_html("Started on {date}. Wrong tries: {count}.", date=day, count=attempt.wrong_tries)
            unsaved = "" if self._progress.is_saved else " " + say_html(NOT_SAVED)
            self._status.value += f'<div class="ht-tries">{tries}{unsaved}</div>'

    def _check_working(self) -> None:
        if (row := self._part_to_help_with()) is None:
            return
        if checkpoints := _help.checkpoints(tutor_of(self._variant.parts[row])):
            self._record("working")
        about = self._variant.labels[row] + say(_help.ABOUT_WORKING if checkpoints else _help.NO_WORKING)
        self._show_working([widgets.HTML(escape(about)), *_working(checkpoints)])

    def _show_working(self, rows: list[widgets.Widget]) -> None:
        for earlier in self._working.children:
            close(earlier)
        self._working.children = [widgets.VBox(rows).add_class("ht-working")] if rows else []

    def _new_numbers(self) -> None:
        problem, before = cast(Problem, self._problems[self._open]), self._variant
        for tries in range(10):  # a draw may keep an answer, or be a rare one that fails the problem's own checks
            try:
                now = problem.variant(seed := random.randrange(10**9))
            except ValueError:
                continue
            # A teacher's problem may have a part whose answer never changes.
            if now.statement != before.statement and (tries > 5 or not now._shared_with(before)):
                break
        self._pick(self._open, seed)


def _working(checkpoints: Sequence[_help.Checkpoint]) -> list[widgets.Widget]:
    boxes = [widgets.Text(placeholder=one.part.unit or say("a number")) for one in checkpoints]
    rows = [
        widgets.VBox([widgets.HTMLMath(inline(one.part.prompt)), box])
        for one, box in zip(checkpoints, boxes, strict=True)
    ]
    result = widgets.HTML()

    def check() -> None:
        verdict = _help.first_that_is_off(checkpoints, [box.value for box in boxes])
        result.value = feedback(verdict.message, verdict.correct)

    for box in boxes:
        box.observe(lambda _: setattr(result, "value", ""), "value")
    return [*rows, button(say("Check these"), check), result] if rows else []
