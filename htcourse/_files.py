"""What every command that writes files shares: above all, never to overwrite one that the user edited."""

import hashlib
import uuid
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Literal

from htcourse.errors import CourseError

WORKSPACE_MANIFEST = ".htlib-workspace.json"


def is_users(path: Path, is_as_written: Callable[[Path], bool]) -> bool:
    """Whether something here must be kept: a link, a folder, or a file that is not as a command wrote it."""
    return path.is_symlink() or (path.exists() and not (path.is_file() and is_as_written(path)))


def write_unless_edited(
    path: Path, content: bytes, is_as_written: Callable[[Path], bool] = lambda _: False
) -> Literal["written", "unchanged", "kept"]:
    if path.is_file() and path.read_bytes() == content:
        return "unchanged"
    if is_users(path, is_as_written):
        return "kept"
    write_whole(path, content)
    return "written"


def write_whole(path: Path, content: bytes) -> None:
    """An interruption never leaves half of the file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def content_digest(*parts: bytes | str) -> str:
    """Never change this: manifests, receipts and released notebooks hold it."""
    return hashlib.sha256(b"\0".join(part.encode() if isinstance(part, str) else part for part in parts)).hexdigest()


def file_digest(path: Path) -> str | None:
    return content_digest(path.read_bytes()) if path.is_file() else None


def tree_digest(root: Path, paths: Iterable[Path]) -> str:
    return content_digest(*(f"{path.relative_to(root)} {file_digest(path)}" for path in paths))


def visible_files(folder: Path) -> list[Path]:
    return [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file() and not any(part.startswith((".", "__pycache__")) for part in path.relative_to(folder).parts)
    ]


def require_folder(path: Path, purpose: str = "--out") -> None:
    if path.exists() and not path.is_dir():
        raise CourseError(f"{path} is a file: {purpose} needs a folder")


def refuse_newer(what: Path | str, version: int, known: int, advice: str = "upgrade, or choose another --out") -> None:
    if version > known:
        raise CourseError(
            f"{what} was made by a newer heat-transfer-course (format {version}; this one reads {known}): {advice}"
        )
