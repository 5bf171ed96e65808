import csv
import os
import shutil

import pytest

from htcourse._files import WORKSPACE_MANIFEST
from htcourse._hub import homes as home_files
from htcourse._hub.coursework import gather
from htcourse._hub.handing import hand_out
from htcourse.assignments import source
from htcourse.cli import main
from htcourse.errors import CourseError
from htcourse.workspace import course_root
from tests.course.hub.classroom import OWN, assigned, contents, notebook, run_and_save, write

GENERAL = "exercises/fins/fins.ipynb"


def test_gathering_takes_renamed_copies_and_leaves_the_blank_one(register, homes, tmp_path):
    write(homes[0] / OWN, "a")
    write(homes[0] / "assignments/fins/x_002_1_fins.ipynb", "b")  # as Canvas would name the other student's
    write(homes[0] / "assignments/fins/x 002 1 fins.ipynb", "c")
    write(homes[0] / GENERAL, "d")
    run_and_save(write(homes[1] / GENERAL, (course_root() / GENERAL).read_text("utf-8")))
    write(homes[1] / WORKSPACE_MANIFEST)
    report = gather(register, "fins", tmp_path / "out")
    assert "from 1 of 2" in report and "Was never handed it, and did no work: 002" in report
    assert contents(tmp_path / "out") == {
        "001/assignments/fins.ipynb": "a",
        "001/assignments/x-002-1-fins.ipynb": "c",
        "001/assignments/x-002-1-fins-2.ipynb": "b",
        "001/exercises/fins.ipynb": "d",
    }
    with pytest.raises(CourseError, match="is not empty"):
        gather(register, "fins", tmp_path / "out")


def test_nothing_is_gathered_from_those_who_did_nothing(register, homes, tmp_path):
    write(homes[0] / WORKSPACE_MANIFEST)
    os.utime(write(homes[0] / "last month.ipynb", notebook("x = 1", None)), (0, 0))
    hand_out(register, "fins", assigned(tmp_path))
    shutil.copy(run_and_save(homes[0] / OWN), homes[0] / "fins-Copy1.ipynb")
    write(homes[0] / "notebooks/09_fins.ipynb", notebook("my_note = 1", None))
    write(homes[0] / "Untitled.ipynb", '{"cells": []}')
    write(homes[0] / "assignments/walls/walls.ipynb", notebook("answer = 1", "walls"))
    write(homes[0] / "assignments/walls/feedback.html")
    report = gather(register, "fins", tmp_path / "out")
    assert report.endswith("from 0 of 2 students.\n  Did no work on it: 001\n  Never opened the course: 002")
    assert list((tmp_path / "out").iterdir()) == []


@pytest.mark.parametrize("place", ["my work.ipynb", "notebooks/fins.ipynb", "assignments/walls/old/final.ipynb"])
def test_work_is_found_under_any_name_and_in_any_folder(register, homes, tmp_path, place):
    hand_out(register, "fins", assigned(tmp_path))
    work = run_and_save(write(homes[0] / place, (homes[0] / OWN).read_text()), "answer = 1").read_text()
    assert f"001: work was found in {place!r}" in gather(register, "fins", tmp_path / "out")
    assert list(contents(tmp_path / "out/001").values()) == [work]


@pytest.mark.parametrize(
    ("change", "reason", "status"),
    [
        (lambda home: None, "Never opened the course: 001", "missing"),
        (lambda home: write(home / "a.ipynb", notebook("T = 3", None)), "'a.ipynb' was taken", "needs_review"),
        (lambda home: write(home / "fins.py"), "'fins.py', which is no notebook", "unreadable"),
        (lambda home: (home / OWN).unlink(), "handed out is gone", "unreadable"),
    ],
)
def test_grade_tells_work_that_was_not_found_from_none(register, homes, tmp_path, change, reason, status):
    handed = source.as_bytes(source.find("fins").personalised("001")).decode()
    hand_out(register, "fins", write(tmp_path / "assigned/001/fins.ipynb", handed).parents[1])
    change(homes[0])
    assert reason in gather(register, "fins", tmp_path / "out")
    roster = write(tmp_path / "class.csv", "student_id\n001\n")
    assert main(["grade", "fins", str(tmp_path / "out"), f"--roster={roster}", f"--out={tmp_path / 'marked'}"]) == 0
    (row,) = csv.DictReader((tmp_path / "marked/grades.csv").read_text("utf-8-sig").splitlines())
    assert (row["status"], row["score"]) == (status, "")


def test_a_copy_from_before_there_were_receipts_is_taken_until_it_is_handed_out_again(register, homes, tmp_path):
    folder = assigned(tmp_path)
    run_and_save(write(homes[0] / OWN, (folder / "001/fins.ipynb").read_text()))
    assert "no record of handing it out: 001" in gather(register, "fins", tmp_path / "before")
    assert "1 already there" in hand_out(register, "fins", folder)
    gather(register, "fins", tmp_path / "after")
    assert contents(tmp_path / "before").keys() == {"001/assignments/fins.ipynb"} and not contents(tmp_path / "after")


@pytest.mark.parametrize("link", ["assignments", "assignments/fins", OWN])
def test_gathering_follows_no_link(register, homes, tmp_path, link):
    write(homes[0] / OWN)
    (homes[1] / link).parent.mkdir(parents=True, exist_ok=True)
    (homes[1] / link).symlink_to(homes[0] / link)
    (homes[1] / "classmate").symlink_to(homes[0])
    report = gather(register, "fins", tmp_path / "out")
    assert "a link" in report.partition("002: WORK NOT FOUND")[2]
    assert contents(tmp_path / "out").keys() == {"001/assignments/fins.ipynb", "002/work-not-found-on-the-server.txt"}


def test_a_pipe_a_folder_or_a_huge_file_stops_nobody_elses_gathering(register, homes, tmp_path):
    os.truncate(write(homes[0] / "assignments/fins/huge.ipynb"), 10**10)
    os.mkfifo(homes[0] / "assignments/fins/pipe.ipynb")
    (homes[0] / "assignments/fins/folder.ipynb").mkdir()
    for number in range(25):
        write(homes[1] / f"a{number}.ipynb")
    write(homes[1] / OWN), write(homes[1] / "z/final.ipynb", notebook("answer = 1"))
    report = gather(register, "fins", tmp_path / "out")
    assert "not a plain file" in report and "over the limit of 30 MB" in report and "20 notebooks were taken" in report
    gathered = contents(tmp_path / "out/002")
    assert len(gathered) == 20 and {"assignments/fins.ipynb", "elsewhere/final.ipynb"} < gathered.keys()


def test_a_home_too_large_to_search_is_not_taken_for_an_idle_one(register, homes, tmp_path, monkeypatch):
    monkeypatch.setattr(home_files, "MAX_ENTRIES", 30)
    hand_out(register, "fins", assigned(tmp_path))
    (homes[0] / ("deep/" * 14)).mkdir(parents=True)
    for number in range(30):
        (homes[1] / str(number)).mkdir()
    report = gather(register, "fins", tmp_path / "out")
    assert report.count("WORK NOT FOUND") == 2 and "folders deep" in report and "stopped after 30" in report


@pytest.mark.parametrize(("name", "message"), [("fnis", "check the name"), ("../fins", "not the name")])
def test_a_mistyped_assignment_makes_no_folder(register, homes, tmp_path, name, message):
    with pytest.raises(CourseError, match=message):
        gather(register, name, tmp_path / "out")
    assert not (tmp_path / "out").exists()
