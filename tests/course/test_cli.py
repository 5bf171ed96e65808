import os
import subprocess
import sys
import tomllib
from pathlib import Path
from types import SimpleNamespace

import pytest

from htcourse import lab
from htcourse.browser import find_chromium
from htcourse.cli import main
from htcourse.errors import CourseError, require_extra

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def launches(monkeypatch, tmp_path):
    calls = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(lab, "launch", lambda directory, options, **_: calls.append((directory, options)))
    return calls


@pytest.fixture
def stored(monkeypatch, tmp_path):
    calls = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(sys.modules, "htcourse.store", SimpleNamespace(store=calls.append))
    for name in ("a.ipynb", "b.ipynb"):
        Path(name).touch()
    return calls


def test_version_is_the_projects():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    printed = subprocess.check_output([sys.executable, "-m", "htlib", "--version"], text=True)
    assert printed.split() == ["heat-transfer-course", version]


def test_the_command_line_loads_nothing_heavy_before_it_must():
    code = "import sys, htcourse.cli; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"jupyterlab", "matplotlib", "sympy", "nbclient"} & set(loaded)


@pytest.mark.parametrize("target", ["file", "file/below"])
def test_a_bad_folder_gets_one_line_and_status_1(tmp_path, capsys, target):
    (tmp_path / "file").touch()
    assert main(["init", str(tmp_path / target)]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("htlib: ")
    assert "file" in line


def test_lab_makes_the_workspace_that_it_is_given(launches):
    assert main(["lab", "my work", "--port", "8890"]) == 0
    assert launches == [(Path("my work"), ["--port", "8890"])]
    assert Path("my work/notebooks/01_blackbody.ipynb").is_file()


def test_an_options_value_is_not_taken_for_the_folder(launches):
    assert main(["lab", "--port", "8890", "-y"]) == 0
    assert launches == [(ROOT, ["--port", "8890", "-y"])]


def test_lab_help_starts_nothing(launches, capsys):
    assert main(["lab", "--help"]) == 0
    assert "htlib lab [DIR]" in capsys.readouterr().out
    assert not launches


def test_store_takes_each_notebook_in_turn(stored):
    assert main(["store", "b.ipynb", "a.ipynb"]) == 0
    assert stored == [Path("b.ipynb"), Path("a.ipynb")]


def test_store_checks_every_name_before_running_any(stored, capsys):
    assert main(["store", "a.ipynb", "typo.ipynb"]) == 1
    assert "typo.ipynb" in capsys.readouterr().err
    assert not stored


def test_a_missing_extra_is_asked_for_under_the_distributions_name():
    require_extra("site", "json")
    with pytest.raises(CourseError, match=r"missing: not_installed\).*heat-transfer-course\[site\]") as error:
        require_extra("site", "json", "not_installed")
    assert "htlib" not in str(error.value)


def test_the_chromium_setting_outranks_the_path(monkeypatch):
    monkeypatch.setenv("HTLIB_CHROMIUM", sys.executable)
    assert find_chromium() == sys.executable


def test_a_wrong_chromium_setting_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("HTLIB_CHROMIUM", str(tmp_path / "absent"))
    with pytest.raises(CourseError, match="HTLIB_CHROMIUM"):
        find_chromium()


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [
        ("utf-8", "Łukasz"),
        ("cp1252", r"\N{LATIN CAPITAL LETTER L WITH STROKE}ukasz"),
        ("cp1252:surrogateescape", r"\N{LATIN CAPITAL LETTER L WITH STROKE}ukasz"),  # as in a pipe on Windows
    ],
)
def test_a_character_that_the_output_cannot_hold_is_named(tmp_path, encoding, shown):
    command = [sys.executable, "-m", "htlib", "init", "Łukasz"]
    printed = subprocess.check_output(command, cwd=tmp_path, env=os.environ | {"PYTHONIOENCODING": encoding})
    assert shown.encode() in printed
