"""A student's hands on the widgets."""

import ipywidgets as widgets

from htcourse.teaching.problems import _history, bank
from htcourse.teaching.problems._progress import Progress
from htcourse.teaching.problems._widgets import Practice


def within(view, kind):
    if view.layout.display != "none":
        yield from [view] if isinstance(view, kind) else []
        for child in getattr(view, "children", ()):
            yield from within(child, kind)


def text_of(view):
    return "\n".join(one.value for one in within(view, widgets.HTML | widgets.HTMLMath))


def press(holder, name):
    view = getattr(holder, "view", holder)
    next(button for button in within(view, widgets.Button) if button.description == name).click()


def solve(practice, rows=None):
    for row, part in enumerate(practice._variant.parts[:rows]):
        practice._entry(row).value = part.answer


def opened(index, lecture="09_fins"):
    practice = Practice(bank(lecture))
    practice._buttons[index].click()
    return practice


def solved():
    """How each solved problem was solved at best, by its key, as the saved record has it."""
    return {name: how for name, events in Progress().events().items() if (how := _history.best(events))}
