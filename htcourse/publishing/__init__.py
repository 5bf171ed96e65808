"""The lectures in their published forms: the site, the slides and the handouts."""

import importlib
import tempfile
from pathlib import Path
from typing import Any

from htcourse import workspace
from htcourse._files import content_digest
from htcourse.browser import require_chromium
from htcourse.errors import CourseError
from htcourse.publishing import _fingerprints
from htcourse.publishing._destination import Destination

__all__ = ["publish"]

_FORMS = ("site", "slides", "handouts")


def publish(form: str, out: Path, course: Path | None = None, *, code: bool = True) -> Path:
    """Write the "site", the "slides" or the "handouts" to `out`, and return what to open.

    `course` is the folder that holds ``notebooks/``. `out` is not touched until everything has been built.
    Handouts print the lectures' `code`, or leave it out. A site links to the slides and the handouts that it finds
    in `out`/slides and `out`/handouts.
    """
    if form not in _FORMS:
        raise CourseError(f"cannot publish {form!r}: choose from {', '.join(_FORMS)}")
    if course is None:
        course = workspace.default_directory()
        course = course if workspace.lectures(course) else workspace.course_root()
    if not workspace.lectures(course):
        raise CourseError(f"{course} has no lectures: they are named like notebooks/01_blackbody.ipynb")
    beside = sorted(
        path.relative_to(out).as_posix() for path in [*out.glob("slides/*.html"), *out.glob("handouts/*.pdf")]
    )
    options: dict[str, Any] = dict(beside=beside) if form == "site" else dict(code=code) if form == "handouts" else {}
    destination, sources = Destination(out, form), _fingerprints.of_course(course)
    fingerprint = content_digest(sources, repr(options))
    if destination.holds(fingerprint):
        print("Nothing has changed.")
    else:
        if form == "handouts":
            require_chromium()
        # Imported only now, so that a build with nothing to do is quick.
        from htcourse.publishing._lectures import run_lectures

        builder = importlib.import_module(f"{__name__}._{form}")
        with tempfile.TemporaryDirectory(prefix="htlib-") as built:
            builder.build(run_lectures(course), course, Path(built), **options)
            edited_meanwhile = _fingerprints.of_course(course) != sources
            destination.receive(Path(built), "mixed" if edited_meanwhile else fingerprint)
    return out if form == "handouts" else out / "index.html"
