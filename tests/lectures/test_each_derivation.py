"""A lecture's checks can fail. Each entry of spoilt/LECTURE.toml puts one fault into a derivation's starting point."""

import contextlib
import functools
import io
import tomllib
from pathlib import Path
from unittest import mock

import pytest
from sympy.core.cache import clear_cache

from htcourse import cells, teaching
from htcourse.execution import read_notebook
from htcourse.workspace import lectures


def faults(path):
    file = Path(__file__).with_name("spoilt") / f"{path.stem}.toml"
    return tomllib.loads(file.read_text("utf-8")) if file.exists() else {}


class Checks(dict):
    """Stands in for `agree`, and notes whether each check passed."""

    def __call__(self, what, *unit, **routes):
        assert what not in self, f"two checks are called {what!r}"
        try:
            teaching.derivation.agree(what, *unit, **routes)
            self[what] = True
        except AssertionError:
            self[what] = False


def copied(names):
    return {name: value.copy() if type(value) in (dict, list) else value for name, value in names.items()}


def run_cell(source, names, checks):
    names["agree"] = checks
    with contextlib.redirect_stdout(io.StringIO()), mock.patch.object(teaching, "agree", checks):
        exec(source, names)


@functools.cache
def sound_run(path):
    """The cells that derive, the names as they were before each, and the checks."""
    sources = [
        cell.source
        for cell in cells.without_task(read_notebook(path).cells)
        if cell.cell_type == "code"
        and not any(
            test(cell)
            for test in (cells.draws, cells.is_example, cells.is_question, cells.is_practice, cells.is_about_code)
        )
    ]
    names, before, checks = {}, [], Checks()
    for source in sources:
        before.append(copied(names))
        run_cell(source, names, checks)
    return sources, before, names, checks


@pytest.mark.parametrize("path", lectures(), ids=lambda path: path.stem)
def test_every_check_passes_and_has_a_fault_that_it_must_catch(path):
    *_, checks = sound_run(path)
    assert all(checks.values())
    assert {what for fault in faults(path).values() for what in fault["caught_by"]} == set(checks)


@pytest.mark.parametrize(
    ("path", "fault"),
    [
        pytest.param(path, fault, id=f"{path.stem}-{name}")
        for path in lectures()
        for name, fault in faults(path).items()
    ],
)
def test_a_spoilt_derivation_fails_its_checks(path, fault):
    sources, before, names, _ = sound_run(path)
    assert "\n".join(sources).count(fault["right"]) == 1
    first = next(index for index, source in enumerate(sources) if fault["right"] in source)
    assert "agree(" not in sources[first], "spoil where the derivation starts, and keep its check in a later cell"
    # The same dictionary, since the lecture's functions look their names up in it.
    names.clear()
    names.update(copied(before[first]))
    clear_cache()  # sympy would mix up this lecture's symbols with another's, which a kernel never sees
    checks = Checks()
    for source in sources[first:]:
        run_cell(source.replace(fault["right"], fault["wrong"]), names, checks)
        if checks.keys() >= set(fault["caught_by"]):
            break
    assert [what for what in fault["caught_by"] if checks[what]] == []
