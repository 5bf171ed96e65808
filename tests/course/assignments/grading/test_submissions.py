"""Finding each student's notebook. No kernel runs here."""

import io
import json
import os
import zipfile

import nbformat
import pytest

from htcourse.assignments.grading import _submissions
from htcourse.assignments.grading._choosing import choose
from htcourse.assignments.grading._matching import match
from htcourse.assignments.grading._scheme import Scheme
from htcourse.assignments.roster import Student
from htcourse.errors import CourseError
from tests.course.assignments.grading import classroom
from tests.course.assignments.grading.classroom import KEY, Work

STUDENTS = [
    Student("007", "Zoë De Luca", "zoe@example.org"),
    Student("7", "Twin, Same"),
    Student("1", "Same Twin"),
    Student("s-42", "Fourth Student", login="fourth", platform_id="5150"),
]


@pytest.fixture(scope="module")
def tea(tmp_path_factory):
    return classroom.tea(tmp_path_factory.mktemp("course"))


def zipped(files, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, text in files.items():
            archive.writestr(name, bytes(text))
    return content.getvalue()


@pytest.fixture(params=["folder", "zip"])
def place(request, tmp_path):
    def put(files):
        if request.param == "zip":
            classroom.hand_in(tmp_path, {"in": zipped(files)})
        else:
            classroom.hand_in(tmp_path / "in", files)
        return tmp_path / "in"

    return put


def owners(path):
    with _submissions.opened(path) as files:
        owned, unmatched = match(files, STUDENTS)
    return {file.name: owner for owner, own in owned.items() for file in own}, dict(unmatched)


def chosen(tea, path):
    with _submissions.opened(path) as files:
        return choose(Scheme(tea), match(files, STUDENTS)[0]["007"], "007", KEY)


def test_each_layout_leads_to_its_student(place):
    expected = {
        "007/tea.ipynb": "007",
        "download/7/tea/tea (1).ipynb": "7",
        "7.ipynb": "7",
        "007 (1).ipynb": "007",
        "tea_s-42.ipynb": "s-42",
        "zoe@example.org/tea.ipynb": "007",
        "fourth-tea.ipynb": "s-42",
        "De Luca Zoe - tea.ipynb": "007",
        "Zoë De Luca_7_assignsubmission_file_/tea.ipynb": "007",
        "De Luca Zoe_881_assignsubmission_file/tea.ipynb": "007",
        "Zoë De Luca_881_assignsubmission_file_tea.ipynb": "007",
        "Participant_5150_assignsubmission_file_/tea.ipynb": "s-42",
        "delucazoe_31_90210_tea-1.ipynb": "007",
        "othername_LATE_5150_90211_tea.ipynb": "s-42",
        "group1_5150_90211_tea.ipynb": "s-42",
        "lab_group_2b_LATE_5150_90211_tea.ipynb": "s-42",
        "5150_90211_tea.ipynb": "s-42",
        "007_2_tea.ipynb": "007",
    }
    assert owners(place(dict.fromkeys(expected, b"{}"))) == (expected, {})


def test_a_number_that_is_not_an_id_matches_nobody(place):
    names = ["tea (1).ipynb", "Assignment 7.ipynb", "0070/tea.ipynb", "Not Enrolled_007_assignsubmission_file/a.ipynb"]
    assert owners(place(dict.fromkeys(names, b"{}"))) == ({}, dict.fromkeys(names, "matches nobody on the roster"))


@pytest.mark.parametrize("folder", ["Group A_5150", "Group 007_5150", "Team 7_3", "Default group"])
def test_a_moodle_groups_work_goes_only_to_the_student_whose_notebook_it_is(place, tea, folder):
    theirs, general = (f"{folder}_assignsubmission_file/{name}.ipynb" for name in ("tea", "copy"))
    owned, unmatched = owners(place({theirs: Work(tea, "1"), general: Work(tea, None)}))
    assert (owned, list(unmatched)) == ({theirs: "1"}, [general])


def test_anonymous_folders_in_any_language_are_matched_by_number(place):
    first, second = (f"Участник_{number}_assignsubmission_file/tea.ipynb" for number in (5150, 5151))
    assert owners(place({first: b"{}", second: b"{}"}))[0] == {first: "s-42"}


@pytest.mark.parametrize("typed", ["301003", "0301 003", "one@example.org"])
@pytest.mark.parametrize("name", ["301003.ipynb", "301003/tea.ipynb", "tea (2).ipynb"])
def test_a_slip_in_the_id_is_held_for_review(tmp_path, tea, typed, name):
    classroom.hand_in(tmp_path, {name: Work(tea, typed, shared=True)})
    with _submissions.opened(tmp_path) as files:
        owned, _ = match(files, [Student("0301003", email="one@example.org"), *STUDENTS])
        choice = choose(Scheme(tea), owned["0301003"], "0301003", KEY)
    assert choice.status == "needs_review" and f"is {typed!r}, not 0301003" in choice.reason


def test_a_slip_that_fits_two_students_is_given_to_neither(place, tea):
    assert owners(place({"tea.ipynb": Work(tea, "07", shared=True)}))[0] == {}


def test_one_id_in_two_of_canvass_anonymous_submissions_gets_neither_chosen(place, tea):
    files = {f"anon_{who}_9021{n}_tea.ipynb": Work(tea, "007") for n, who in enumerate(["aB3xZ", "Qr5Tu"])}
    choice = chosen(tea, place(files))
    assert (choice.status, choice.file) == ("needs_review", "")


def test_a_notebook_in_cp1252_or_nbformat_3_reads_as_the_clean_one(place, tea):
    work = Work(tea, "007").put("answer-3", 'minutes = "60 °C"')
    clean = chosen(tea, place({"007.ipynb": work})).notebook
    old = nbformat.convert(nbformat.reads(bytes(work).decode(), 4), 3)
    text = json.dumps(work.notebook, ensure_ascii=False)
    for content in (text.encode("cp1252"), nbformat.writes(old, 3).encode()):
        choice = chosen(tea, place({"007.ipynb": content}))
        assert (choice.status, Scheme(tea).work(choice.notebook)) == ("", Scheme(tea).work(clean))
    foreign = '{"cells": ["、"]}'.encode("cp932")
    assert "not in UTF-8 or cp1252" in chosen(tea, place({"007.ipynb": foreign})).reason
    assert "cut short" in chosen(tea, place({"007.ipynb": '{"cells": ["Á'.encode()[:-1]})).reason


@pytest.mark.parametrize("stripped", [False, True])
def test_an_answer_turned_into_text_is_noted(place, tea, stripped):
    work = Work(tea, "007")
    work.cell("answer-3")["cell_type"] = "markdown"
    notebook = chosen(tea, place({"007.ipynb": work.strip() if stripped else work})).notebook
    [note] = Scheme(tea).restore(notebook, tea.numbers("007", KEY)).notes
    assert note == "The answer in cell 11 (problem 2) was not run, because the cell is text and not code."


def test_litter_is_ignored(place):
    litter = ["007/.ipynb_checkpoints/tea-checkpoint.ipynb", "__MACOSX/007/._tea.ipynb", "007/._a.ipynb", ".DS_Store"]
    assert owners(place(dict.fromkeys([*litter, "007/tea.ipynb"], b"{}"))) == ({"007/tea.ipynb": "007"}, {})


def test_namesakes_are_told_apart_by_their_notebooks(place, tea):
    first, second, third = (f"Same Twin_{number}_assignsubmission_file/tea.ipynb" for number in (11, 12, 13))
    found = owners(place({first: Work(tea, "7"), second: Work(tea, "1").strip(), third: Work(tea, None)}))
    assert found == ({first: "7", second: "1"}, {third: "could be from any of 1, 7"})


def test_a_strangers_copy_does_not_join_its_owners_files(place, tea):
    owned, unmatched = owners(place({"007/tea.ipynb": Work(tea, "007"), "999/tea.ipynb": Work(tea, "007")}))
    assert owned == {"007/tea.ipynb": "007"}
    assert "holds the notebook of 007" in unmatched["999/tea.ipynb"]


def test_the_worked_notebook_is_chosen_among_several_files(place, tea):
    others = {"007/a.ipynb": Work(tea, "007", answers={}), "007/b.ipynb": b"{", "007/c.ipynb": Work(tea, None)}
    choice = chosen(tea, place({**others, "007/a.pdf": b"%PDF", "007/z.zip": zipped({"d.ipynb": Work(tea, "007")})}))
    assert (choice.status, choice.file, choice.passed_over) == ("", "007/z.zip/d.ipynb", tuple(others))


def test_two_versions_need_review_but_two_copies_do_not(place, tea):
    files = {"007/a.ipynb": Work(tea, "007"), "007/b.ipynb": Work(tea, "007").strip()}
    assert chosen(tea, place(files)).status == ""
    assert chosen(tea, place(files | {"007/b.ipynb": Work(tea, "007").add("heat = 1")})).status == "needs_review"


def test_a_blank_copy_does_not_stand_in_for_a_damaged_one(place, tea):
    files = {"007/a.ipynb": Work(tea, "007", answers={}), "007/b.ipynb": bytes(Work(tea, "007"))[:-9]}
    assert chosen(tea, place(files)).status == "unreadable"


def test_another_assignment_needs_review(tmp_path, tea):
    work = Work(tea, "007")
    work.notebook["metadata"]["htlib"]["assignment"] = "fins"
    classroom.hand_in(tmp_path, {"007.ipynb": work})
    assert chosen(tea, tmp_path)[:2] == ("needs_review", "It is the assignment fins, not tea.")


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("a.pdf", b"%PDF", "No notebook"),
        ("a.ipynb", b"", "is empty"),
        ("a.ipynb", b"<html>", "not a Jupyter notebook"),
        ("a.ipynb", b"\xff\xfe\xff", "not a Jupyter notebook"),
        ("a.ipynb", b"[" * 10**5, "not a Jupyter notebook"),
        ("a.ipynb", b'{"cells": [{"cell_type": "code", "source": [1]}]}', "damaged cell"),
        ("a.ipynb", json.dumps({"cells": [{}] * 1001}).encode(), "over 1000 cells"),
        ("a.ipynb", b'{"cells": [], "metadata": {"htlib": {"format": 2}}}', "newer"),
        ("a.zip", b"PK", "whole zip"),
        ("a.zip", zipped({"a.ipynb": b"{}"}, zipfile.ZIP_BZIP2), "other than deflate"),
        ("a.zip", zipped({"a.ipynb": b" " * (30 * 10**6 + 1)}), "over the limit of 30 MB"),
        ("a.zip", zipped({str(number): b"" for number in range(201)}), "over 200 files"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_unreadable(tmp_path, tea, name, content, reason):
    classroom.hand_in(tmp_path, {f"007/{name}": content})
    choice = chosen(tea, tmp_path)
    assert choice.status == "unreadable"
    assert reason in choice.reason


def test_no_entry_escapes_its_archive(tmp_path, tea):
    escaping = ["../a.ipynb", "..\\b.ipynb", f"{tmp_path.as_posix()}/c.ipynb"]
    classroom.hand_in(tmp_path / "deep", {"in.zip": zipped(dict.fromkeys(escaping, Work(tea, "007")))})
    with _submissions.opened(tmp_path / "deep/in.zip") as files:
        assert [file.fault for file in files] == ["has a path that leads out of its archive"] * 3
    assert list(classroom.contents(tmp_path)) == [tmp_path / "deep/in.zip"]


@pytest.mark.skipif(os.name == "nt", reason="making a link needs a privilege on Windows")
def test_a_link_is_not_followed(tmp_path, tea):
    (tmp_path / "007.ipynb").symlink_to(tea.path)
    assert "is a link" in chosen(tea, tmp_path).reason


@pytest.mark.parametrize(("limit", "value"), [("MAX_FILES", 2), ("MAX_ARCHIVE_BYTES", 2000), ("MAX_ARCHIVE_BYTES", 9)])
def test_an_archive_past_a_limit_is_refused(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(_submissions, limit, value)
    classroom.hand_in(tmp_path, {"in.zip": zipped(dict.fromkeys("abc", b" " * 1000))})
    with pytest.raises(CourseError, match="limit"):
        owners(tmp_path / "in.zip")
