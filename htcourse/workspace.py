"""Find the course's files, and copy them to a student's own folder: a workspace.

A workspace's manifest holds a digest of each file as it was handed out, and for a notebook a second one of its cells
alone. A file that still matches either holds nobody's work, and may be replaced by a newer one.
"""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from htcourse import _files, _update_notice
from htcourse._files import WORKSPACE_MANIFEST
from htcourse._notebook_work import released_work_digests, work_digest
from htcourse._shared.material import installed_root
from htcourse.errors import CourseError

__all__ = ["Changes", "course_root", "default_directory", "init", "is_checkout", "lectures"]

_FOLDERS = ("notebooks", "problems", "exercises")
_FORMAT = 1


def course_root() -> Path:
    """The folder that holds ``notebooks/``: the copy inside an installed wheel, or else the checkout."""
    if root := installed_root():
        return root
    raise CourseError("this installation has no notebooks: install heat-transfer-course again")


def lectures(root: Path | None = None) -> list[Path]:
    """The lecture notebooks in order: the course's own, or those of the workspace `root`."""
    return sorted(((root or course_root()) / "notebooks").glob("[0-9][0-9]_*.ipynb"))


def is_checkout(directory: Path) -> bool:
    """Whether `directory` is a copy of the course's repository."""
    return all((directory / name).exists() for name in ("run.py", "htlib", "notebooks"))


def default_directory() -> Path:
    """Where to work if the user does not say: where they are, the checkout, or ``./heat-transfer``."""
    here = Path.cwd()
    for directory in (here, *here.parents):
        if (directory / WORKSPACE_MANIFEST).is_file():
            return directory
    for directory in (course_root(), here, *here.parents):
        if is_checkout(directory):
            return directory
    return here / "heat-transfer"


@dataclass
class Changes:
    """What `init` did, with files named relative to the workspace. Print it for a report."""

    directory: Path
    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    held_back: list[str] = field(default_factory=list)  # those of `kept` that the course has a newer version of

    def __str__(self) -> str:
        lines = [f"Workspace {self.directory}: {len(self.added)} added, {len(self.updated)} updated."]
        if self.kept:
            lines.append("Kept as you changed them (for a fresh copy, rename yours and run this again):")
            lines += [
                f"  {name} (an update is waiting)" if name in self.held_back else f"  {name}" for name in self.kept
            ]
        return "\n".join(lines)


def init(directory: Path) -> Changes:
    """Copy the lectures, problems and exercises to `directory`, never overwriting a file the user changed."""
    root, directory = course_root(), directory.resolve()
    if is_checkout(directory) or any(directory.is_relative_to(root / folder) for folder in _FOLDERS):
        raise CourseError(f"{directory} holds the course's own files: choose another folder")
    _files.require_folder(directory, "a workspace")

    manifest = _read_manifest(directory / WORKSPACE_MANIFEST)
    handed_out, cells, changes = manifest["files"], manifest["cells"], Changes(directory)

    def is_as_handed_out(path: Path) -> bool:
        name = path.relative_to(directory).as_posix()
        return _files.file_digest(path) == handed_out.get(name) or work_digest(path) == cells.get(name, "none")

    sources = (path for folder in _FOLDERS for path in _files.visible_files(root / folder))
    for name in sorted(path.relative_to(root).as_posix() for path in sources):
        content, existed = (root / name).read_bytes(), (directory / name).exists()
        is_new = _files.content_digest(content) != handed_out.get(name)
        if existed and not is_new and is_as_handed_out(directory / name):
            continue  # it keeps the outputs of the student's own run
        outcome = _files.write_unless_edited(directory / name, content, is_as_handed_out)
        if outcome == "kept":
            changes.kept.append(name)
            if is_new:
                changes.held_back.append(name)
            continue
        handed_out[name] = _files.content_digest(content)
        if digest := work_digest(root / name):
            cells[name] = digest
        if outcome == "written":
            (changes.updated if existed else changes.added).append(name)

    _update_notice.post(directory, {name: _files.file_digest(root / name) for name in changes.held_back}, manifest)
    text = json.dumps(manifest, indent=1, sort_keys=True)
    _files.write_whole(directory / WORKSPACE_MANIFEST, f"{text}\n".encode())
    return changes


def _read_manifest(path: Path) -> dict[str, Any]:
    try:
        stored: Any = json.loads(path.read_bytes()) if path.exists() else {"format": _FORMAT, "files": {}}
        _files.refuse_newer(path.parent, stored["format"], _FORMAT, "upgrade, or choose another folder")
        files, known = dict(stored["files"]), released_work_digests()
        # The first two releases recorded no cells.
        cells = {name: known[digest] for name, digest in files.items() if digest in known} | stored.get("cells", {})
        return {"format": _FORMAT, "files": files, "cells": cells, "told": dict(stored.get("told", {}))}
    except (ValueError, KeyError, TypeError):
        raise CourseError(f"{path} is damaged: delete it and try again; your changes will be kept") from None
