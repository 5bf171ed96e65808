"""A question on theory as ipywidgets. The student marks their own answer."""

from collections.abc import Callable

import ipywidgets as widgets

from htcourse._shared.language import say, say_html
from htcourse.teaching._markdown import inline, markdown
from htcourse.teaching._notebook import close
from htcourse.teaching.problems import _history
from htcourse.teaching.problems._history import Attempt
from htcourse.teaching.problems._pieces import NOT_SAVED, as_steps, button, feedback
from htcourse.teaching.problems._progress import Progress
from htcourse.teaching.problems._theory import TheoryQuestion


def theory_sheet(
    question: TheoryQuestion, progress: Progress, marked: Callable[[int], None], in_a_paper: bool = False
) -> widgets.VBox:
    """`marked` is told how many points were ticked. `in_a_paper` that was handed in, the answer is always shown."""
    sheet = widgets.VBox().add_class("ht-problem").add_class("ht-theory")

    def record(did: str, **details: object) -> None:
        progress.record(question, Attempt(), did, **details)
        show()

    def marking(ticked: list[int] | None) -> list[widgets.Widget]:
        boxes = [widgets.Checkbox(place in (ticked or ()), indent=False) for place in range(len(question.points))]
        rows = [
            widgets.HBox([box, widgets.HTMLMath(inline(point))]).add_class("ht-point")
            for box, point in zip(boxes, question.points, strict=True)
        ]

        def save() -> None:
            record("assess", ticked=(now := [place for place, box in enumerate(boxes) if box.value]), most=len(boxes))
            marked(len(now))

        said = say("Self-assessed: {earned} of {most}.", earned=len(ticked or ()), most=len(boxes))
        result = feedback(
            said if progress.is_saved else say(NOT_SAVED), _history.is_good(len(ticked or ()), len(boxes))
        )
        actions = [button(say("Save my mark"), save), button(say("Try it again"), lambda: record("start"))]
        return [
            widgets.HTMLMath(as_steps([question.answer])),
            widgets.HTML(f"<b>{say_html('Tick each point that your own answer has.')}</b>"),
            *rows,
            widgets.HBox(actions[: 1 if in_a_paper else 2]).add_class("ht-actions"),
            widgets.HTML("" if ticked is None else result),
        ]

    def show() -> None:
        attempt = _history.attempt(progress.of(question)) or Attempt()
        if in_a_paper or attempt.shows_solution:
            rows = marking(attempt.ticked)
        else:
            advice = widgets.HTML(say_html("Answer on paper first, and then mark your own answer."))
            rows = [
                advice,
                widgets.HBox([button(say("Show the model answer"), lambda: record("solution"))]).add_class(
                    "ht-actions"
                ),
            ]
        earlier, sheet.children = sheet.children, [widgets.HTMLMath(markdown(question.statement)), *rows]
        for one in earlier:
            close(one)

    show()
    return sheet
