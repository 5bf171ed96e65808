"""nbval compares stored outputs. These tests show that the comparison can fail."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import htlib
from htcourse.workspace import course_root

pytestmark = pytest.mark.slow


def nbval(folder, lecture):
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "--color=no", lecture]
    environment = {**os.environ, "PYTHONPATH": str(folder)}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


def test_sigma_one_per_cent_off_changes_stored_outputs(tmp_path):
    shutil.copytree(Path(htlib.__file__).parent, tmp_path / "htlib")
    shutil.copy(course_root() / "notebooks/00_three_modes.ipynb", tmp_path)
    source = tmp_path / "htlib/blackbody.py"
    source.write_text(source.read_text("utf-8") + "\nSIGMA *= 1.01\n", "utf-8")
    run = nbval(tmp_path, "00_three_modes.ipynb")
    assert run.returncode == 1
    assert "Cell outputs differ" in run.stdout and "= 282.5" in run.stdout


def test_a_wrong_stored_formula_is_caught(tmp_path):
    text = (course_root() / "notebooks/00_three_modes.ipynb").read_text("utf-8")
    (tmp_path / "wrong.ipynb").write_text(text.replace(r"T_s = T_{\\infty}$", r"T_s = T_{1}$"), "utf-8")
    run = nbval(tmp_path, "wrong.ipynb")
    assert run.returncode == 1
    assert "mismatch 'text/latex'" in run.stdout and "1 failed" in run.stdout
