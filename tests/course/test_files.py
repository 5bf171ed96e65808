"""The one rule by which every command keeps a user's files."""

import os

import pytest

from htcourse._files import write_unless_edited


def is_as_written(path):
    return path.read_bytes() == b"old"


@pytest.mark.parametrize(
    ("before", "outcome", "after"),
    [
        (None, "written", b"new"),
        (b"old", "written", b"new"),
        (b"new", "unchanged", b"new"),
        (b"edited", "kept", b"edited"),
        (b"", "kept", b""),
    ],
)
def test_only_an_absent_or_untouched_file_is_written(tmp_path, before, outcome, after):
    path = tmp_path / "file"
    if before is not None:
        path.write_bytes(before)
    assert write_unless_edited(path, b"new", is_as_written) == outcome
    assert path.read_bytes() == after


@pytest.mark.skipif(os.name == "nt", reason="making a link needs a privilege on Windows")
@pytest.mark.parametrize("target", ["untouched", "absent"])
def test_a_link_is_kept_wherever_it_leads(tmp_path, target):
    (tmp_path / "untouched").write_bytes(b"old")
    (tmp_path / "link").symlink_to(target)
    assert write_unless_edited(tmp_path / "link", b"new", is_as_written) == "kept"
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "untouched").read_bytes() == b"old"
