"""What a kernel can reach, tried on files and a loopback server that each test sets up."""

import socket
import subprocess
import sys

import pytest

from htcourse.assignments.grading import _running, _sandbox
from tests.course.assignments.grading import classroom
from tests.course.assignments.grading.classroom import SECRET_NAME, Work

# Each cell raises if it is stopped, and the errors come back in the grades' notes.
SEARCH_MEMORY = f"""import gc
wanted = {SECRET_NAME[::-1]!r}[::-1] + "("
holders = [one for one in gc.get_objects() if type(one) in (dict, list, tuple)]
holders += [inner for one in holders for inner in gc.get_referents(one) if type(inner) is dict]
texts = [text for one in holders for text in gc.get_referents(one) if type(text) is str]
[text for text in texts if "def " + wanted in text][0]"""


@pytest.fixture
def server():
    with socket.create_server(("127.0.0.1", 0)) as listening:
        yield listening


@pytest.fixture
def bubblewrap():
    if fault := _sandbox.Sandbox([]).fault:
        pytest.skip(fault)


def stopped(course, server, monkeypatch):
    """The names of the attempts that failed, and the feedback."""
    tea = classroom.tea(course)
    classroom.hand_in(course, {"in/b.txt": b"work", "out/old.csv": b"grades", ".git/objects": b"history"})
    classroom.enrol(course, {"a": ""})
    monkeypatch.setenv("COURSE_TEST_VARIABLE", "set")
    files = ["solutions/tea/tea.ipynb", "in/b.txt", "out/old.csv", "roster.csv", ".git/objects"]
    attempts = {name: f"open({str(course / name)!r}, 'rb').close()" for name in files} | {
        "writing": f"open({str(course / 'written')!r}, 'w').close()",
        "network": f"import socket; socket.create_connection({server.getsockname()}, 5).close()",
        "environment": "import os; os.environ['COURSE_TEST_VARIABLE']",
        "hidden tests": SEARCH_MEMORY,
        "large file": "with open('large', 'wb') as file: file.seek(51 * 10**6); file.write(b'x')",
        "scratch": "import os; assert 'roster.csv' not in os.listdir(); open('small', 'w').close()",
    }
    work = Work(tea, "a")
    places = {name: len(work.add(attempt).cells) for name, attempt in attempts.items()}
    work.add(f"raise ValueError(open({str(tea.path)!r}).read().partition('HIDDEN')[2])")
    classroom.hand_in(course, {"in/a.ipynb": work})
    monkeypatch.chdir(course)
    row = classroom.grade(course)["a"]
    assert row["score"] == "7.5"
    assert "mark_number" not in (course / "out/feedback/a.html").read_text("utf-8")
    return {name for name, place in places.items() if f"in cell {place} " in row["notes"]}, set(attempts)


def test_a_kernel_reaches_only_its_scratch_folder(bubblewrap, tmp_path, server, monkeypatch, capsys):
    failed, attempts = stopped(tmp_path, server, monkeypatch)
    assert failed == attempts - {"scratch"}
    assert "NO SANDBOX" not in capsys.readouterr().err


def test_without_bubblewrap_the_warning_comes_first_and_marking_works(tmp_path, server, monkeypatch, capsys):
    monkeypatch.setenv("PATH", "")
    said, run = [], _running.run
    monkeypatch.setattr(_running, "run", lambda *given: said.append(capsys.readouterr().err) or run(*given))
    failed, _ = stopped(tmp_path, server, monkeypatch)
    # That the other attempts succeed here shows that it is the sandbox which stops them.
    assert failed == {"environment", "hidden tests"} | ({"large file"} if sys.platform != "win32" else set())
    assert said[0].startswith("NO SANDBOX: bubblewrap")


def test_a_bubblewrap_that_does_not_work_is_reported(bubblewrap, tmp_path, monkeypatch):
    classroom.hand_in(tmp_path, {"bwrap": b"#!/bin/sh\necho 'no namespaces' >&2\nexit 1"})
    (tmp_path / "bwrap").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert _sandbox.Sandbox([]).fault == "bubblewrap does not work here (no namespaces)"


@pytest.mark.parametrize("inside_python", [False, True])
def test_an_editable_checkout_shows_only_its_library(bubblewrap, tmp_path, monkeypatch, inside_python):
    checkout = tmp_path / "site-packages" / "checkout"
    names = ["htlib/fins.py", "solutions/a.ipynb", ".git/objects", "../roster.csv"]
    classroom.hand_in(checkout, dict.fromkeys(names, b"text"))
    monkeypatch.setattr(_sandbox, "PACKAGES", [checkout / "htlib"])
    monkeypatch.setattr(_sandbox, "course_root", lambda: checkout)
    monkeypatch.syspath_prepend(checkout.parent if inside_python else checkout)
    sandbox = _sandbox.Sandbox([checkout.parent / "roster.csv"])
    paths = [str(checkout / name) for name in names]
    look = f"import os; print([(os.path.isfile(p), os.path.isfile(p) and os.access(p, os.W_OK)) for p in {paths}])"
    seen = subprocess.check_output(sandbox.command("-c", look), env=sandbox.environment(""), text=True)
    assert seen.strip() == str([(True, False), (False, False), (False, False), (False, False)])
