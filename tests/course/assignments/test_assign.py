import json
import os

import pytest

from htcourse.assignments import source
from htcourse.cli import main
from tests.course.assignments.leaks import leaks
from tests.course.assignments.small_source import write


@pytest.fixture
def out(tmp_path):
    return tmp_path / "handed out"


@pytest.fixture
def assign(tmp_path, out, monkeypatch):
    monkeypatch.setattr("htcourse.assignments.assign.try_out", lambda *_: [])  # test_trial.py runs the kernels
    solutions, roster = write(tmp_path), tmp_path / "class.csv"

    def run(*options, rows="007,Zoë\n7,Ugo", name="tea", folder=solutions):
        roster.write_text(f"student_id,name\n{rows}", "utf-8")
        return main(["assign", name, f"--roster={roster}", f"--out={out}", f"--solutions={folder}", *options])

    return run


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_each_student_gets_a_notebook_with_their_name_and_numbers(assign, out, tmp_path):
    assert assign("--key", "autumn") == 0
    assert set(contents(out)) == {"007/tea.ipynb", "7/tea.ipynb"}
    text = (out / "007/tea.ipynb").read_text("utf-8")
    assert source.identity(json.loads(text)) == ("tea", "007", source.key_fingerprint("autumn"))
    assert "Zoë" in text and "Ugo" not in text
    assert f"T_tea={source.find('tea', tmp_path / 'solutions').numbers('007', 'autumn')['T_tea']}," in text


@pytest.mark.parametrize("name", source.names())
def test_what_is_handed_out_holds_no_solution(assign, out, name):
    assert assign(name=name, folder=source.solutions_folder()) == 0
    assert leaks(out) == []


def test_a_second_run_adds_only_the_late_student(assign, out, capsys):
    assign()
    before = contents(out)
    assert assign(rows="8,Ada\n7,Ugo\n007,Zoë") == 0
    assert "1 written, 2 already there" in capsys.readouterr().out
    assert contents(out).items() > before.items()


def test_a_notebook_that_differs_is_kept_and_named(assign, out, capsys):
    assign(rows="007,Zoë")
    (out / "007/tea.ipynb").write_text("my work")
    assert assign() == 1
    assert str(out / "007/tea.ipynb") in capsys.readouterr().out.partition("Not overwritten")[2]
    assert (out / "007/tea.ipynb").read_text() == "my work"
    assert (out / "7/tea.ipynb").is_file()


def test_another_key_overwrites_nothing(assign, out):
    assign()
    before = contents(out)
    assert assign("--key", "spring") == 1
    assert contents(out) == before


def test_a_bad_row_stops_the_command_before_anything_is_written(assign, out, tmp_path, capsys):
    assert assign(rows="007,Zoë\n../beside,Ugo") == 1
    assert "row 3" in capsys.readouterr().err
    assert not out.exists() and not (tmp_path / "beside").exists()


@pytest.mark.skipif(os.name == "nt", reason="making a link needs a privilege on Windows")
def test_a_link_in_a_students_place_is_not_followed(assign, out, tmp_path, capsys):
    for folder in (out, tmp_path / "elsewhere"):
        folder.mkdir()
    (out / "7").symlink_to(tmp_path / "elsewhere")
    assert assign() == 1
    assert "row 3, is a link" in capsys.readouterr().err
    assert contents(out) == contents(tmp_path / "elsewhere") == {}


def test_one_notebook_is_all_that_is_written_and_asks_for_what_the_roster_holds(assign, out, capsys):
    assert assign("--one-notebook", "--key=autumn", rows="z@example.org,Zoë") == 0
    [(name, content)] = contents(out).items()
    assert name == "tea.ipynb" and b"Type your email address" in content and b"z@example.org" not in content
    assert "Students can read the key" in capsys.readouterr().out


def test_a_linked_file_that_is_no_picture_is_named(assign, tmp_path, capsys):
    write(tmp_path, edit=("(2.5 points)", "(2.5 points)\n\nSee [the readings](mug%20data.csv) and [this](#mug)."))
    (tmp_path / "solutions/tea/mug data.csv").write_text("1")
    assert assign() == 0
    assert capsys.readouterr().out.count("links mug data.csv, which is NOT handed out") == 1


def test_the_id_column_can_be_chosen(assign, out):
    assert assign("--id-column", "name", rows="007,Ada") == 0
    assert set(contents(out)) == {"Ada/tea.ipynb"}
