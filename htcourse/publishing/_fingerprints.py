"""Digests of all that a build depends on. They read contents, never dates, so that no change is missed."""

import functools
import re
import sys
from importlib.metadata import distributions
from pathlib import Path

from htcourse import workspace
from htcourse._files import content_digest, tree_digest, visible_files
from htcourse._shared.material import PACKAGES, TOOLS

_PHYSICS, _ = PACKAGES
_RUNS_A_LECTURE = (_PHYSICS, TOOLS / "teaching", TOOLS / "_shared")


def of_course(course: Path) -> str:
    return content_digest(_environment(), *map(_of_folder, PACKAGES), tree_digest(course, _material(course)))


def of_run(notebook: Path) -> str:
    """What one lecture's outputs depend on: itself, the course's other files, and the code that runs it."""
    course, text = notebook.parent.parent, notebook.read_text(encoding="utf-8", errors="replace")
    # Another lecture, with its keys and problems, counts only if it is named outside a link, as in %run.
    text = re.sub(r"\]\([^)]*\)", "", text)
    unrelated = {path.stem for path in workspace.lectures(course) if path != notebook and path.stem not in text}
    material = [
        path for path in _material(course) if path.stem not in unrelated or path.suffix not in (".ipynb", ".py")
    ]
    runner = tree_digest(TOOLS, [TOOLS / "execution.py", TOOLS / "publishing/_lectures.py"])
    code = [*map(_of_folder, _RUNS_A_LECTURE), runner]
    return content_digest(_environment(), *code, notebook.name, tree_digest(course, material))


def _of_folder(folder: Path) -> str:
    return tree_digest(folder, visible_files(folder))


def _material(course: Path) -> list[Path]:
    return [path for folder in ("notebooks", "problems", "exercises") for path in visible_files(course / folder)]


@functools.cache
def _environment() -> str:
    # RECORD lists each package's files, and is far quicker to read than its metadata is to parse.
    return content_digest(
        sys.version, *sorted({content_digest(package.read_text("RECORD") or "") for package in distributions()})
    )
