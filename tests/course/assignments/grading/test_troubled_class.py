"""One run over a class in which each student has gone wrong in their own way."""

import contextlib
import html
import io
import re
from types import SimpleNamespace

import openpyxl
import pytest

from tests.course.assignments.grading import classroom
from tests.course.assignments.grading.classroom import RIGHT, SECRET_ARGUMENT, SECRET_NAME, Work

pytestmark = pytest.mark.slow

NAMES = {"007": "=1+1", "wrong": "<b>Zoë</b>", "absent": "a;@SUM(1)"}
TALKATIVE = """import inspect, sys
def cooled(excess):
    seen = f"{excess} {[list(frame.frame.f_globals) for frame in inspect.stack()]}"
    print(seen), print(seen, file=sys.stderr), display(seen)
    raise %s"""
LOUD_NUMBER = """class Loud(float):
    def __complex__(self):
        import sys
        frame = sys._getframe()
        while "minutes" not in frame.f_globals or frame.f_globals is globals():
            frame = frame.f_back
        raise marking.Missed(f"leak {list(frame.f_globals)}")
minutes = Loud(3)"""
REBINDING = """import builtins, warnings
warnings.simplefilter("error")
marking.mark_number = builtins.abs = None
given = marking = max = 3"""
DISPLAYS = """%matplotlib inline
import matplotlib.pyplot as plt, ipywidgets, sys, warnings
plt.plot([1, 2]); plt.show()
display(ipywidgets.IntSlider())
!echo hello"""
FAMILY = """import subprocess, sys
for child in [subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(20)"]) for _ in range(34)]:
    child.wait()"""
WARNS = "def cooled(excess):\n    warnings.warn('mind'); print('oh', file=sys.stderr)\n    return excess / 2"


def submissions(tea):
    def work(student_id, **options):
        return Work(tea, student_id, **options)

    own = {
        "copied": work("copied").copy("p1a", "answer-1", "parameters"),
        "tests": work("tests").delete("p1a", "setup").put("p2b", "pass").put("answer-3", "minutes = 1"),
        "warning": work("warning").add(DISPLAYS, after="parameters").put("answer-2", WARNS),
        "exit": work("exit").add("exit()", after="answer-1"),
        "crash": work("crash").add("import ctypes; ctypes.string_at(0)"),
        "printer": work("printer").add("while True: print('x' * 1000)"),
        "hog": work("hog").add("import numpy; numpy.ones(3 * 10**8); import time; time.sleep(5)"),
        "family": work("family").add(FAMILY),
        "wrong": work("wrong").put("answer-3", "minutes = given.T_tea").put("answer-2", TALKATIVE % "OSError(seen)"),
        "sly": work("sly").put("answer-3", LOUD_NUMBER).put("answer-2", TALKATIVE % "type(seen, (Exception,), {})"),
        "numbers": work("numbers").put("parameters", "given = marking.parameters(T_tea=21, mass=1, T_room=20)"),
        "input": work("input").put("answer-1", "heat = float(input('<i>'))"),
        "partial": work("partial", answers={"answer-1": "heat = (", "answer-3": RIGHT["answer-3"]}),
        "cells": work("cells", answers={})
        .add(RIGHT["answer-1"], after="parameters")
        .add(RIGHT["answer-2"], after="p2a")
        .add(RIGHT["answer-3"]),
        "stripped": work("stripped").add("heat = 5", after="answer-2").add(REBINDING).strip(),
        "reset": work("reset").add("%reset -f", after="title"),
        "names": work("names", answers={"answer-1": "Q = 62700"}),
        "blank": work("blank", answers={}),
        "borrowed": work("copied"),
        "borrowed-stripped": work("copied").strip(),
        "key": work("key", key="autumn"),
        "key-stripped": work("key-stripped", key="autumn").strip(),
        "generic": work(None),
        "truncated": bytes(work("truncated"))[:900],
    }
    files = {f"{student_id}/tea.ipynb": content for student_id, content in own.items()}
    files |= {"tea (1).ipynb": work("007"), "stranger/tea.ipynb": work("stranger")}
    return [*own, "007", "absent"], files


@pytest.fixture(scope="module")
def batch(tmp_path_factory):
    course = tmp_path_factory.mktemp("class")
    ids, files = submissions(classroom.tea(course))
    classroom.enrol(course, {student_id: NAMES.get(student_id, "A Student") for student_id in ids})
    classroom.hand_in(course / "in", files)
    before = classroom.contents(course / "in")
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()) as err:
        rows = classroom.grade(course)

    def page(name):
        return (course / "out" / ("" if name == "summary" else "feedback") / f"{name}.html").read_text("utf-8")

    return SimpleNamespace(
        course=course, ids=ids, rows=rows, page=page, before=before, out=out.getvalue(), err=err.getvalue()
    )


@pytest.mark.parametrize(
    ("student_id", "scores"),
    [
        pytest.param("copied", "7.5 2.5 5", id="a copied graded cell is marked"),
        pytest.param("tests", "3.5 2.5 1", id="deleted and edited tests are restored"),
        pytest.param("007", "7.5 2.5 5", id="a renamed file is marked"),
        pytest.param("warning", "7.5 2.5 5", id="warnings, magics and plots cost nothing"),
        pytest.param("numbers", "7.5 2.5 5", id="a changed parameter cell is restored"),
        pytest.param("input", "5 0 5", id="input() costs only its own cell"),
        pytest.param("partial", "4 0 4", id="an error and a blank leave the other parts"),
        pytest.param("cells", "7.5 2.5 5", id="work in new cells counts wherever they are"),
        pytest.param("stripped", "7.5 2.5 5", id="stripped metadata and rebound names cost nothing"),
        pytest.param("reset", "7.5 2.5 5", id="a reset above the setup costs nothing"),
        pytest.param("wrong", "2.5 2.5 0", id="wrong answers earn nothing"),
        pytest.param("blank", "0 0 0", id="an untouched notebook earns 0"),
    ],
)
def test_scores(batch, student_id, scores):
    row = batch.rows[student_id]
    assert (row["status"], row["max_score"]) == ("graded", "7.5")
    assert [row["score"], row["problem_1"], row["problem_2"]] == scores.split()


@pytest.mark.parametrize(
    ("student_id", "status", "reason"),
    [
        ("exit", "crashed", "called exit() in cell 7 (problem 1)"),
        ("crash", "crashed", "kernel died in cell 13"),
        ("hog", "crashed", "over 2 GB of memory"),
        ("family", "crashed", "over 32 processes"),
        ("printer", "timeout", "printed over 20 MB"),
        ("truncated", "unreadable", "cut short"),
        ("absent", "missing", "Nothing was handed in"),
        ("borrowed", "needs_review", "another student, copied"),
        ("borrowed-stripped", "needs_review", "another student, copied"),
        ("key", "needs_review", "another key"),
        ("key-stripped", "needs_review", "numbers are not this student's"),
        ("generic", "needs_review", "default numbers and not this student's. On those it would earn 7.5"),
        ("names", "needs_review", "none of the answers has a value"),
    ],
)
def test_work_that_cannot_be_marked_has_a_reason_and_no_score(batch, student_id, status, reason):
    row = batch.rows[student_id]
    assert (row["status"], row["score"], row["problem_1"], row["problem_2"]) == (status, "", "", "")
    assert reason in row["reason"]
    assert reason in html.unescape(batch.page("summary"))
    assert "Not marked" in batch.page(student_id)


def test_every_student_has_a_row_in_the_order_of_the_roster(batch):
    assert list(batch.rows) == batch.ids
    assert ",".join(batch.rows["007"]).startswith("student_id,name,score,max_score,status,problem_1,problem_2,")


def test_what_was_restored_or_raised_is_noted(batch):
    assert "restored: setup, p1a" in batch.rows["tests"]["notes"]
    assert "restored for marking: p2b" in batch.rows["tests"]["notes"]
    assert "parameter cell" in batch.rows["numbers"]["notes"]
    assert "SyntaxError in cell 6" in batch.rows["partial"]["notes"]
    assert "nothing was answered" in batch.rows["blank"]["reason"]
    assert [batch.rows[name]["notes"] for name in ("007", "copied", "warning", "stripped")] == [""] * 4


def test_feedback_names_the_likely_mistake(batch):
    assert "The room is not at 0 °C." in batch.page("wrong")
    assert "Your function raised OSError." in batch.page("wrong")
    assert "never defines heat" in batch.page("partial")
    assert "Not answered." in batch.page("partial")


def test_nothing_leaks_through_what_a_student_prints_or_raises(batch):
    assert batch.rows["sly"]["score"] == "2.5"
    texts = [batch.page(name) for name in batch.ids] + [str(batch.rows)]
    for text in [*texts, batch.out]:
        text = text.replace(str(batch.course), "")
        assert not re.search(f"{SECRET_ARGUMENT}|{SECRET_NAME}|mark_number|HIDDEN|Traceback|leak ", text)


def test_feedback_does_not_name_another_student(batch):
    assert "copied" not in batch.page("borrowed")


def test_a_file_that_matches_nobody_is_reported(batch):
    assert "stranger/tea.ipynb matches nobody" in batch.out
    assert "stranger/tea.ipynb" in batch.page("summary")


def test_submissions_are_unchanged(batch):
    assert classroom.contents(batch.course / "in") == batch.before


def test_progress_is_shown(batch):
    assert f"{len(batch.ids)}/{len(batch.ids)}" in batch.err


def test_names_stay_text_in_the_spreadsheets(batch):
    assert (batch.course / "out/grades.csv").read_bytes().startswith(b"\xef\xbb\xbfstudent_id,")
    assert [batch.rows[name]["name"] for name in NAMES] == ["'=1+1", "<b>Zoë</b>", "a;'@SUM(1)"]
    sheet = openpyxl.load_workbook(batch.course / "out/grades.xlsx").active
    row = sheet[batch.ids.index("007") + 2]
    assert [(cell.value, cell.data_type) for cell in row[:3]] == [("007", "s"), ("=1+1", "s"), (7.5, "n")]


def test_pages_show_names_as_text_and_load_nothing(batch, browser):
    with contextlib.closing(browser.new_page()) as page:
        requests = []
        page.on("request", lambda request: requests.append(request.url))
        paths = [batch.course / "out" / name for name in ("feedback/input.html", "feedback/wrong.html", "summary.html")]
        for path, text in zip(paths, ["input('<i>')", NAMES["wrong"], NAMES["wrong"]], strict=True):
            page.goto(path.as_uri())
            assert text in page.inner_text("main")
        assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True, True]
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri() for path in paths]


def test_the_summary_counts_only_marked_work(batch):
    scores = [float(row["score"]) for row in batch.rows.values() if row["score"]]
    assert f"<small>mean</small> {round(sum(scores) / len(scores), 1):g} " in batch.page("summary")
