"""Marking one's own notebook."""

import os
import threading
from pathlib import Path

from htcourse._files import WORKSPACE_MANIFEST
from htcourse.assignments.grading import _notebook, _running
from htcourse.assignments.grading._batch import check_timeout, sandbox_for
from htcourse.assignments.grading._result import printable
from htcourse.assignments.grading._sandbox import BEING_MARKED
from htcourse.assignments.grading._scheme import Scheme
from htcourse.assignments.grading._submissions import Unreadable, on_disk
from htcourse.assignments.source import Assignment
from htcourse.errors import CourseError

_UNTOUCHED = """
This notebook is untouched: it is as it was handed out, so there is nothing to mark.
If you have worked in it, save it and mark it again.
If your work is somewhere else, give your notebook, or the DIR of `python run.py lab DIR`:
    python run.py mark {name} DIR
In JupyterLab's terminal, `htlib mark {name}` finds your copy by itself."""


def mark(assignment: Assignment, path: Path | None = None, *, timeout: float = 120) -> str:
    """Each part's marks and hint, as text.

    `path` is a notebook, or a workspace or other folder that holds it. By default it is the workspace around the
    current folder, or the one that JupyterLab has open, or else the ``exercises/`` beside the sources.
    """
    check_timeout(timeout)
    if BEING_MARKED in os.environ:  # A cell with `!htlib mark` would otherwise mark itself without end.
        return "This notebook is already being marked."
    path = _find_notebook(assignment, path)
    try:
        notebook = _notebook.read(on_disk(path, path.name).read())
    except Unreadable as fault:
        raise CourseError(f"{path} {fault}") from None
    scheme = Scheme(assignment)
    if not scheme.recognises(notebook):
        raise CourseError(printable(f"{path} is not a copy of the assignment {assignment.name}"))
    lines = [assignment.title, f"Notebook: {path}"]
    if not scheme.work(notebook):
        return "\n".join([*map(printable, lines), _UNTOUCHED.format(name=assignment.name)])
    restored = scheme.restore(notebook, _numbers(assignment, notebook, path))
    run = _running.run(scheme, restored, sandbox_for(assignment, path), timeout, threading.Event())
    if not run.marks:
        raise CourseError(f"{path} could not be marked. {run.reason}")

    lines += [*restored.notes, *run.notes]
    for error in run.errors:
        lines += [f"{error.kind} in {error.place}: {error.message}", f"    {error.line}"]
    for problem in assignment.problems:
        lines += ["", f"Problem {problem.number}: {problem.title}"]
        for part in problem.parts:
            marks = f"{run.marks[part.id].score:g}/{part.points:g}"
            remark = _running.remark(scheme, run.marks, part.id)
            lines.append(f"  {part.id[1:]:4}{marks:8}{', '.join(scheme.answers[part.id])}: {remark}")
    lines += ["", f"Total: {run.score:g}/{assignment.max_score:g}"]
    return "\n".join(map(printable, lines))


def _find_notebook(assignment: Assignment, path: Path | None) -> Path:
    if path and not path.is_dir():
        return path.absolute()
    folder = (path or Path.cwd()).resolve()
    usual = Path("exercises", assignment.name, assignment.path.name)
    around = [folder, *folder.parents]
    # JupyterLab's terminal may start where the server was started, and not in the folder that it shows.
    if not path and (shown := os.environ.get("JUPYTER_SERVER_ROOT")):
        around.append(Path(shown))
    workspaces = [above for above in around if (above / WORKSPACE_MANIFEST).is_file()]
    places = [above / usual for above in workspaces[:1]]
    if path:
        places = [folder / Path(*usual.parts[start:]) for start in range(3)] + places
    elif not places:
        places = [assignment.path.resolve().parents[2] / usual]
    if found := next(filter(Path.is_file, places), None):
        return found
    raise CourseError(f"there is no {places[0]}: give your notebook, as in `htlib mark {assignment.name} FILE.ipynb`")


def _numbers(assignment: Assignment, notebook: _notebook.Notebook, path: Path) -> dict[str, float]:
    if notebook.key is not None:
        if not notebook.owner:
            raise CourseError(f"{path} has no id: type yours in the cell `student_id = …`, and save")
        return assignment.numbers(notebook.owner, notebook.key)
    if notebook.identity and not notebook.identity.key_fingerprint:
        return assignment.numbers(notebook.identity.student_id or notebook.owner)
    # Only the teacher has the key, so the notebook's word is taken.
    if notebook.numbers is None or notebook.numbers.keys() != assignment.numbers().keys():
        raise CourseError(f"{path} has lost its numbers: put back the parameter cell that you were given")
    return notebook.numbers
