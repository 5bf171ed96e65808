"""The tools' old paths, under htlib, lead to the very same modules as their new ones."""

import importlib
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from htcourse._files import visible_files
from htcourse.assignments import source
from htcourse.assignments.grading import _notebook
from htcourse.assignments.grading._scheme import Scheme
from htcourse.workspace import course_root

RELEASE = Path(__file__).with_name("85d2367")
MOVED = [
    name
    for name in json.loads((RELEASE / "names.json").read_bytes())
    if re.fullmatch(r"htlib\.(course|teaching)[\w.]*", name)
]


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True)


def test_each_old_path_gives_the_new_module():
    assert len(MOVED) > 30
    for old in MOVED:
        module = importlib.import_module(old)
        assert module.__name__ == module.__spec__.name == "htcourse" + old.removeprefix("htlib").removeprefix(".course")


@pytest.mark.parametrize("package", ["htlib", "htcourse"])
def test_a_module_of_pictures_keeps_its_short_path(package):
    from htcourse.teaching.pictures import style

    assert importlib.import_module(f"{package}.teaching.style") is style


def test_an_old_path_may_be_the_first_import_and_loads_nothing_twice():
    code = """
import sys
from htlib.course.errors import CourseError
from htlib import teaching
import htlib.teaching.draw, htcourse.errors
assert CourseError is htcourse.errors.CourseError and htlib.teaching.draw is teaching.draw
ours = {id(module): module for name, module in sys.modules.items() if name.startswith(("htlib", "htcourse"))}
assert len({module.__file__ for module in ours.values()}) == len(ours)
"""
    assert python("-c", code).stderr == ""


def test_an_old_path_runs_as_a_program():
    """As a cluster's image, built from the released Dockerfile, runs the student's server."""
    run = python("-m", "htlib.course.errors")
    assert (run.returncode, run.stderr) == (0, "")


def test_an_old_path_that_never_existed_is_named_as_it_was_typed():
    with pytest.raises(ModuleNotFoundError, match=r"'htlib\.teaching\.absent'"):
        importlib.import_module("htlib.teaching.absent")


def test_an_old_import_in_a_handed_out_notebook_is_neither_work_nor_an_edit():
    (path,) = RELEASE.glob("server/homes/*/assignments/fins/fins.ipynb")
    assert b"htlib.teaching" in path.read_bytes()
    scheme, notebook = Scheme(source.find("fins")), _notebook.read(path.read_bytes())
    assert scheme.work(notebook) == ()
    assert scheme.restore(notebook, notebook.numbers).notes == []


def test_the_course_itself_uses_only_the_new_paths():
    folders = ("notebooks", "problems", "exercises", "solutions", "htcourse", "deploy", "benchmarks")
    files = [path for folder in folders for path in visible_files(course_root() / folder)]
    old = re.compile(rb"htlib(\.|/| import )(teaching|course)\b")
    assert [path.name for path in files if old.search(path.read_bytes())] == []
