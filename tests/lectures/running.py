"""Runs a lecture's cells in this process, to get hold of its explorers and questions."""

import ast
import contextlib
import functools
import io
import itertools
from dataclasses import dataclass, field
from unittest import mock

from htcourse.execution import read_notebook
from htcourse.teaching import Choice, Explorer, _notebook


@dataclass
class Lecture:
    cells: list
    explorers: dict = field(default_factory=dict)
    first_frames: dict = field(default_factory=dict)
    questions: dict = field(default_factory=dict)
    names: dict = field(default_factory=lambda: {"__name__": "lecture"})


@functools.cache
def run(path):
    return run_cells(read_notebook(path).cells)


def run_cells(cells, names=()):
    lecture = Lecture(cells)
    namespace = lecture.names
    namespace.update(names)
    with contextlib.redirect_stdout(io.StringIO()), mock.patch.object(_notebook, "running", lambda: False):
        for index, cell in enumerate(lecture.cells):
            if cell.cell_type != "code":
                continue
            value = _last_value(cell.source, namespace)
            if hasattr(value, "check"):
                lecture.questions[index] = value
            for name, explorer in list(namespace.items()):
                if isinstance(explorer, Explorer) and name not in lecture.explorers:
                    lecture.explorers[name], lecture.first_frames[name] = explorer, explorer._frame({})
    return lecture


def extremes(control):
    return list(control.options) if isinstance(control, Choice) else [control.low, control.high]


def corners(explorer):
    for corner in itertools.product(*map(extremes, explorer.controls.values())):
        yield dict(zip(explorer.controls, corner, strict=True))


def _last_value(source, namespace):
    module = ast.parse(source)
    last = module.body.pop() if isinstance(module.body[-1], ast.Expr) else None
    exec(compile(module, "<cell>", "exec"), namespace)
    return eval(compile(ast.Expression(last.value), "<cell>", "eval"), namespace) if last else None
