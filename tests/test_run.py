"""run.py with real venv, pip and uv, on a tiny project that installs without a network."""

import ast
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tarfile
import tomllib
import warnings
import zipfile
from pathlib import Path

import pytest
import uv
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import run
from scripts import check_wheels

ROOT = Path(__file__).resolve().parents[1]

PYPROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
[project]
name = "tiny"
version = "1"
optional-dependencies = { site = [], dev = [], instructor = [] }
"""
BACKEND = r"""
import os, pathlib, zipfile

def build_editable(wheel_directory, config_settings=None, metadata_directory=None):
    if os.environ.get("BUILD_FAILS"):
        raise SystemExit("the backend broke")
    needs = "".join(f"Requires-Dist: {name}\n" for name in os.environ.get("NEEDS", "").split())
    with zipfile.ZipFile(pathlib.Path(wheel_directory, "tiny-1-py3-none-any.whl"), "w") as wheel:
        wheel.writestr("tiny.pth", os.getcwd())
        wheel.writestr("tiny-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: tiny\nVersion: 1\n" + needs)
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr("tiny-1.dist-info/RECORD", "")
    return "tiny-1-py3-none-any.whl"
"""
COMMAND = "import json, os, sys; print(json.dumps([__file__, os.getcwd(), sys.argv[1:]])); sys.exit(7)"
# The real uv, kept off the network.
UV = f"""
import os, subprocess, sys
if os.environ.get("UV_SAYS"):
    sys.exit(os.environ["UV_SAYS"])
source = ["--no-config", "--no-cache", "--no-index", "--find-links", os.environ["PIP_FIND_LINKS"]]
sys.exit(subprocess.call([{uv.find_uv_bin()!r}, *sys.argv[1:], *source]))
"""


def start(project, *arguments, **environment):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("PIP_", "UV_", "HTLIB_"))}
    return subprocess.run(
        [sys.executable, project / "run.py", *arguments],
        cwd=project.parent,
        env=inherited | {"PIP_NO_INDEX": "1", "PIP_CONFIG_FILE": os.devnull} | environment,
        capture_output=True,
        text=True,
        errors="replace",
    )


def steps(result):
    assert result.returncode == 7, result.stderr
    return re.findall(r"^(Creating|Installing) (?:.*\.venv$|the course)", result.stderr, re.MULTILINE)


def write_project(project):
    (project / "htlib").mkdir(parents=True)
    shutil.copy(ROOT / "run.py", project)
    for name, text in {
        "pyproject.toml": PYPROJECT,
        "backend.py": BACKEND,
        "constraints.txt": "",
        "htlib/__init__.py": "",
        "htlib/__main__.py": COMMAND,
    }.items():
        (project / name).write_text(text)
    return project


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = write_project(tmp_path_factory.mktemp("run") / "a course [1]")
    assert steps(start(project, "lab")) == ["Creating", "Installing"]
    return project


def test_a_second_run_installs_nothing_and_passes_on_folder_arguments_and_status(project):
    result = start(project, "init", "my work")
    assert steps(result) == []
    assert json.loads(result.stdout)[1:] == [str(project.parent), ["init", "my work"]]


def test_an_extra_is_installed_once_and_a_failure_to_get_it_breaks_nothing(project):
    failed = start(project, "site", BUILD_FAILS="1")
    assert failed.returncode == 1
    assert "the backend broke" in failed.stderr and "network" not in failed.stderr
    commands = ["lab", "site", "lab", "slides"]
    assert [steps(start(project, command)) for command in commands] == [[], ["Installing"], [], []]


@pytest.mark.parametrize("name", ["pyproject.toml", "constraints.txt"])
def test_changed_requirements_are_installed_in_the_same_environment(project, name):
    with (project / name).open("a") as file:
        file.write("\n# changed\n")
    assert steps(start(project, "lab")) == ["Installing"]


def test_an_environment_without_its_python_is_rebuilt(project):
    (project / run.PYTHON.relative_to(run.ROOT)).unlink()
    assert steps(start(project, "lab")) == ["Creating", "Installing"]


def test_an_interrupted_install_is_started_afresh(project, monkeypatch):
    def interrupted(extras):
        raise KeyboardInterrupt

    for name in ("VENV", "PYTHON", "RECORD", "UNFINISHED", "LOCK", "ROOT"):
        monkeypatch.setattr(run, name, project / getattr(run, name).relative_to(ROOT))
    monkeypatch.setattr(run, "extras_for", lambda command: {"dev"})
    monkeypatch.setattr(run, "install", interrupted)
    assert run.main(["test"]) == 130
    assert steps(start(project, "lab")) == ["Creating", "Installing"]


def test_a_copied_checkout_runs_its_own_code(project, tmp_path):
    copy = shutil.copytree(project, tmp_path / "copy", symlinks=True)
    assert Path(json.loads(start(copy, "lab").stdout)[0]).is_relative_to(copy)


def write_wheel(folder, name, version, files, metadata="", tag="py3-none-any"):
    about = f"{name}-{version}.dist-info"
    files = files | {
        f"{about}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{metadata}",
        f"{about}/WHEEL": f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n",
    }
    files[f"{about}/RECORD"] = "".join(f"{path},,\n" for path in [*files, f"{about}/RECORD"])
    with zipfile.ZipFile(folder / f"{name}-{version}-{tag}.whl", "w") as wheel:
        for path, text in files.items():
            wheel.writestr(path, text)


@pytest.fixture(scope="module")
def wheels(tmp_path_factory):
    """uv, and soup: 1 and 2 are wheels, 3 would need compiling, and 4 is for a later Python."""
    wheels = tmp_path_factory.mktemp("wheels")
    write_wheel(wheels, "uv", 1, {"uv/__init__.py": "", "uv/__main__.py": UV})
    for version, metadata in {1: "", 2: "", 4: "Requires-Python: >=3.99\n"}.items():
        write_wheel(wheels, "soup", version, {"soup.py": f"print({version})"}, metadata)
    (wheels / "setup.py").write_text("raise SystemExit('a compiler was needed')")
    with tarfile.open(wheels / "soup-3.tar.gz", "w:gz") as source:
        source.add(wheels / "setup.py", "soup-3/setup.py")
    return wheels


@pytest.fixture(scope="module")
def install(tmp_path_factory, wheels):
    """Installs a project that needs soup, and gives the result and the version of soup."""
    project = write_project(tmp_path_factory.mktemp("run") / "Ada's course [2]")
    python = project / run.PYTHON.relative_to(run.ROOT)

    def install(pin, command="lab", needs="soup", **environment):
        if python.exists():
            uninstall = [uv.find_uv_bin(), "pip", "uninstall", "--quiet", "--python", python, "soup", "tiny"]
            subprocess.run(uninstall, check=True)
            (project / run.RECORD.relative_to(run.ROOT)).unlink(missing_ok=True)
        (project / "pyproject.toml").write_text(f"{PYPROJECT}dependencies = ['{needs}']")
        (project / "constraints.txt").write_text(f"soup=={pin}")
        result = start(project, command, NEEDS=needs, PIP_FIND_LINKS=wheels.as_uri(), **environment)
        return result, subprocess.run([python, "-Bc", "import soup"], capture_output=True, text=True).stdout.strip()

    install.project = project
    return install


@pytest.mark.parametrize("installer", ["uv", "pip"])
@pytest.mark.parametrize(("pin", "expected"), [(1, "1"), (3, "2"), (4, "2")])
def test_a_pin_holds_unless_it_has_no_wheel_or_excludes_this_python(install, installer, pin, expected):
    result, version = install(pin, HTLIB_INSTALLER=installer)
    assert (result.returncode, version) == (7, expected), result.stderr
    assert re.findall(r"Installing with (\w+)", result.stderr) == [installer]
    assert len(result.stderr.splitlines()) <= 5


@pytest.mark.parametrize(
    ("complaint", "afresh"), [("error: Failed to fetch", False), ("error: Failed to install: soup", True)]
)
def test_pip_takes_over_from_uv_with_the_same_pins(install, complaint, afresh):
    result, version = install(1, UV_SAYS=complaint)
    assert (result.returncode, version) == (7, "1"), result.stderr
    log = (install.project / ".venv/install.log").read_text(encoding="utf-8")
    assert complaint in log and complaint not in result.stderr
    assert ("--ignore-installed" in log) == afresh


def test_a_mirror_is_left_to_pip(install, wheels):
    result, version = install(1, PIP_INDEX_URL=wheels.as_uri())
    assert (re.findall(r"Installing with (\w+)", result.stderr), version) == (["pip"], "1")


def test_marking_finds_its_packages_compiled(install):
    assert install(1, "grade")[0].returncode == 7
    assert list(install.project.glob(".venv/**/site-packages/__pycache__/soup.*.pyc"))


@pytest.mark.parametrize("installer", ["uv", "pip"])
def test_a_package_with_no_wheel_is_named_and_the_network_is_not_blamed(install, installer):
    result, _ = install(1, needs="soup==3", HTLIB_INSTALLER=installer)
    assert result.returncode == 1
    assert "soup==3" in result.stderr and "Python 3.13" in result.stderr and "install.log" in result.stderr
    assert "network" not in result.stderr
    assert re.findall(r"Installing with (\w+)", result.stderr) == [installer]


def test_an_index_that_is_down_is_named_and_does_not_loosen_the_pins(install):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{closed.getsockname()[1]}"
        result, _ = install(1, needs="bread", PIP_NO_INDEX="0", PIP_INDEX_URL=address, PIP_RETRIES="1", no_proxy="*")
    assert "could not be reached" in result.stderr
    assert "Trying others" not in result.stderr


def test_a_full_disk_is_named_in_any_encoding_and_the_next_install_starts_afresh(install):
    assert install(1)[0].returncode == 7
    (install.project / "constraints.txt").write_text("soup==2")
    result = start(install.project, "lab", UV_SAYS="Łukasz: No space left on device", PYTHONIOENCODING="cp1252")
    assert r"\u0141ukasz" in result.stderr and "The disk is full" in result.stderr
    assert steps(install(1)[0]) == ["Creating", "Installing"]


@pytest.mark.slow
def test_the_check_of_wheels_tells_pins_from_other_versions_from_none(tmp_path, monkeypatch, capsys):
    write_wheel(tmp_path, "soup", 2, {}, tag="py3-none-win_amd64")
    write_wheel(tmp_path, "soup", 1, {}, tag="py3-none-macosx_11_0_arm64")
    (tmp_path / "constraints.txt").write_text("soup==2")
    (tmp_path / "uv.toml").write_text("no-index = true\nno-cache = true\nfind-links = ['.']")
    project = "[project]\nname = 'tiny'\nversion = '1'\noptional-dependencies.instructor = ['soup']"
    (tmp_path / "pyproject.toml").write_text(project)
    monkeypatch.setattr(check_wheels, "ROOT", tmp_path)
    monkeypatch.setattr(check_wheels, "PYTHONS", ["3.12.0"])
    assert check_wheels.main() == 1
    rows = dict(re.findall(r"^(.+), Python 3.12.0: (.*)", capsys.readouterr().out, re.MULTILINE))
    assert rows["Windows on Intel"] == "pinned"
    assert rows["macOS on ARM"] == "unpinned"
    assert rows["Linux on ARM"] == "NO WHEELS for grade; for a student, pinned"


def test_zmqs_warning_on_windows_fails_no_test_but_others_do():
    proactor = "Proactor event loop does not implement add_reader family of methods required for zmq. Registering"
    warnings.warn(proactor, RuntimeWarning, stacklevel=1)
    with pytest.raises(RuntimeWarning):
        warnings.warn("overflow", RuntimeWarning, stacklevel=1)


def test_an_old_python_is_told_what_is_needed(monkeypatch):
    ast.parse((ROOT / "run.py").read_bytes(), feature_version=(3, 6))
    monkeypatch.setattr(sys, "version_info", (3, 10, 0))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later"):
        exec((ROOT / "run.py").read_text(encoding="utf-8"), {})


def test_lab_needs_no_extra_and_test_needs_all(monkeypatch):
    declared = {"dev": [], "site": [], "instructor": []}
    monkeypatch.setattr(run, "pyproject", lambda: {"project": {"optional-dependencies": declared}})
    extras = [run.extras_for(command) for command in ("lab", "quiz", "handouts", "exam", "grade", "test")]
    assert extras == [set(), set(), {"site"}, {"site"}, {"instructor"}, set(declared)]


@pytest.mark.parametrize(
    ("arguments", "whole_suite"),
    [([], True), (["-k", "course"], True), (["course"], False), (["-x", "test_run.py::test_one"], False)],
)
def test_the_whole_suite_runs_from_any_folder_unless_a_part_is_named(monkeypatch, arguments, whole_suite):
    monkeypatch.chdir(ROOT / "tests")
    assert (str(ROOT / "notebooks") in run.pytest_arguments(arguments)) == whole_suite


def collected(*files):
    command = [sys.executable, "-m", "pytest", *run.pytest_arguments(run.quick_tests(files)), "--collect-only", "-q"]
    return re.findall(r"^\S+::.*", subprocess.check_output(command, cwd=ROOT, encoding="utf-8"), re.MULTILINE)


@pytest.mark.slow
def test_a_quick_run_of_a_lecture_takes_its_outputs_and_checks_and_no_other_lectures():
    tests = collected(str(ROOT / "notebooks/keys/09_fins.py"))
    assert all("09_fins" in test for test in tests)
    assert {"notebooks/09_fins.ipynb", "tests/lectures/test_each_lecture.py"} <= {test.split("::")[0] for test in tests}


@pytest.mark.slow
def test_a_quick_run_of_a_formula_takes_its_tests_and_the_lectures_that_use_it():
    files = {test.split("::")[0] for test in collected(str(ROOT / "htlib/fins.py"))}
    lectures = {f"notebooks/{name}.ipynb" for name in ("09_fins", "10_heat_sinks", "19_cooling_a_processor")}
    assert files == {"htlib/fins.py", "tests/test_fins.py", *lectures}


@pytest.mark.parametrize("files", [[], ["README.md"], ["htlib/no_such.py"], ["/"]])
def test_a_quick_run_never_passes_by_running_nothing(files, monkeypatch):
    monkeypatch.chdir(ROOT)
    with pytest.raises(SystemExit, match=r"python run\.py"):
        run.quick_tests(files)


def test_every_requirement_is_pinned_to_a_version_that_it_allows():
    lines = (ROOT / "constraints.txt").read_text().splitlines()
    pairs = (line.split("==") for line in lines if not line.startswith("#"))
    pins = {canonicalize_name(name): version for name, version in pairs}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    for group in (project["dependencies"], *project["optional-dependencies"].values()):
        for requirement in map(Requirement, group):
            assert pins[canonicalize_name(requirement.name)] in requirement.specifier


@pytest.mark.parametrize(
    ("arguments", "marks"), [([], "not slow"), (["--slow"], "slow"), (["course"], ""), (["course", "--slow"], "slow")]
)
def test_the_slow_tests_run_when_they_are_asked_for_or_named(monkeypatch, arguments, marks):
    monkeypatch.chdir(ROOT / "tests")
    given = run.pytest_arguments(arguments)
    assert given[given.index("-m") + 1] == marks and "--slow" not in given


@pytest.mark.slow
@pytest.mark.parametrize(("ci", "summary"), [("true", "2 failed, 1 error"), ("", "1 failed, 1 skipped, 1 error")])
def test_only_a_slow_test_may_be_skipped_and_none_in_ci(tmp_path, ci, summary):
    shutil.copy(ROOT / "conftest.py", tmp_path)
    (tmp_path / "pytest.ini").write_text("[pytest]\nmarkers = slow")
    skipping = "def test_{}(): pytest.skip('no tool')\n"
    (tmp_path / "test_a.py").write_text(
        f"import pytest\n{skipping.format('a')}@pytest.mark.slow\n{skipping.format('b')}"
    )
    (tmp_path / "test_b.py").write_text("import pytest\npytest.importorskip('not_installed')")
    command = [sys.executable, "-m", "pytest", "--continue-on-collection-errors"]
    result = subprocess.run(command, cwd=tmp_path, env=os.environ | {"CI": ci}, capture_output=True, text=True)
    assert summary in result.stdout
