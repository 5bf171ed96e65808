"""The ``htlib`` command.

To add a subcommand, write an ``_add_…`` function and list it in `_COMMANDS`. Import what does the work
inside its ``run``, so that ``--help`` is quick and a missing extra stops no other command.
"""

import argparse
import sys
from collections.abc import Callable, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from htcourse import _hub
from htcourse.errors import CourseError, require_extra

__all__ = ["main"]


def _path(text: str) -> Path:
    # Windows shells leave ~ as it is.
    return Path(text).expanduser() if text == "~" or text[:2] in ("~/", "~\\") else Path(text)


# The arguments that several commands take.
_SHARED: dict[str, dict[str, Any]] = {
    "name": dict(metavar="NAME", help="the assignment, such as fins"),
    "--out": dict(metavar="DIR", type=_path, required=True, help="other files in it are kept"),
    "--roster": dict(metavar="FILE", type=_path, required=True, help="the class list, as CSV or .xlsx"),
    "--id-column": dict(metavar="COLUMN", help="the heading of the ids, or their column counted from 1"),
    "--sheet": dict(metavar="NAME", help="the roster's sheet, if its workbook has several"),
    "--encoding": dict(metavar="NAME", help="such as cp1250, if the roster is not Unicode or cp1252"),
    "--solutions": dict(metavar="DIR", type=_path, help="the folder of NAME/NAME.ipynb; by default the checkout's"),
    "--course": dict(metavar="DIR", type=_path, help="the folder of course.toml; by default the one that you are in"),
    "--timeout": dict(metavar="S", type=float, default=120, help="seconds for a notebook and its tests (default 120)"),
}
_FOR_A_CLASS = ("--roster", "--id-column", "--sheet", "--encoding", "--out", "--solutions", "--course")


def _take(parser: argparse.ArgumentParser, *names: str) -> None:
    for name in names:
        parser.add_argument(name, **_SHARED[name])


def _in_the_course(run: Callable[[argparse.Namespace], None]) -> Callable[[argparse.Namespace], None]:
    """For a command that takes its title, language or problems from --course."""

    def run_in_it(arguments: argparse.Namespace) -> None:
        from htcourse import workspace
        from htcourse._course_files import entering
        from htcourse._shared import course, material

        root = vars(arguments).pop("course", None)
        if not root and (sources := getattr(arguments, "solutions", None)):
            beside = sources.resolve().parent
            root = beside if (beside / course.FILE).is_file() and beside != workspace.course_root() else None
        with entering(root or material.own_root()) as taught:
            taught.require_whole(workspace.course_root())
            run(arguments)

    return run_in_it


def _add_lab(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "lab",
        help="open the course in JupyterLab",
        usage="htlib lab [DIR] [--course DIR] [--teacher] [Jupyter's options]",
        description="Open the course in JupyterLab. DIR, which must come first, is a workspace: it is made "
        "or updated as by `htlib init`. Without DIR, open the workspace that you are in, or else the "
        "checkout, or else a workspace in ./heat-transfer. --course is as for `htlib init`. --teacher adds the panel "
        "for writing assignments. Options such as --port=8890 go to Jupyter.",
        # No argument counts as an option of ours, or argparse would take the 8890 of `--port 8890` for DIR.
        prefix_chars="\0",
        add_help=False,
    )
    parser.add_argument("words", nargs="*", help=argparse.SUPPRESS)

    def run(arguments: argparse.Namespace) -> None:
        from htcourse import lab, workspace

        ours = argparse.ArgumentParser(prog="htlib lab", add_help=False, allow_abbrev=False)
        ours.add_argument("--teacher", action="store_true")
        ours.add_argument("--course", type=_path)
        chosen, options = ours.parse_known_args(arguments.words)
        if {"-h", "--help"} & set(options):
            parser.print_help()
            return
        names_directory = options and not options[0].startswith("-")
        directory = _path(options.pop(0)) if names_directory else workspace.default_directory()
        if chosen.course or not workspace.is_checkout(directory):
            try:
                print(workspace.init(directory, chosen.course), flush=True)
            except CourseError as error:
                if chosen.course or not workspace._has_lectures(directory):
                    raise
                print(f"The workspace was not updated: {error}", file=sys.stderr, flush=True)
        lab.launch(directory, options, teacher=chosen.teacher)

    parser.set_defaults(run=run)


def _add_init(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "init",
        help="copy the lectures and exercises to a folder of your own",
        description="Copy the lectures and exercises to DIR. Run again, it adds what is missing, updates "
        "what you have not touched, and never overwrites a file that you changed.",
    )
    parser.add_argument("directory", metavar="DIR", type=_path)
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--course", metavar="DIR", type=_path, help="your teacher's own course; it is remembered")
    source.add_argument("--plan", metavar="NAME", help="start your own course.toml: standard, applied-physics, …")

    def run(arguments: argparse.Namespace) -> None:
        from htcourse import workspace

        if arguments.plan:
            workspace._write_plan(arguments.directory, arguments.plan)
        print(workspace.init(arguments.directory, arguments.course))

    parser.set_defaults(run=run)


def _add_check(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "check",
        help="say what in your course is wrong, or will be missing",
        description="Run the lectures of the course in DIR, try its problems and its pages, and report in plain words. "
        "It changes no file. The exit status is 0 unless something would fail.",
    )
    parser.add_argument("directory", metavar="DIR", type=_path, nargs="?", help="by default the course that you are in")

    def run(arguments: argparse.Namespace) -> None:
        from htcourse import workspace
        from htcourse._checking import check

        print(report := check(arguments.directory or workspace._default_course()), flush=True)
        if report.faults:
            raise CourseError("the course would fail as it is")

    parser.set_defaults(run=run)


def _add_store(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("store", help="run lectures or assignments' sources, and store their outputs")
    parser.add_argument("notebooks", metavar="NOTEBOOK", nargs="+", type=_path)

    def run(arguments: argparse.Namespace) -> None:
        for path in arguments.notebooks:
            if path.suffix != ".ipynb" or not path.is_file():
                raise CourseError(f"{path} is not a notebook: give the path of an existing .ipynb file")

        from htcourse.store import store

        for path in arguments.notebooks:
            store(path)
            print(f"Stored {path}", flush=True)

    parser.set_defaults(run=run)


def _add_publishing(commands: argparse._SubParsersAction) -> None:
    forms = {
        "site": "build the course site, with sliders that need no kernel",
        "slides": "make an offline deck of each lecture",
        "handouts": "print each lecture, and the whole book, to A4 PDFs through Chromium",
        "publish": "build the site, with the slides and the handouts inside it",
    }

    def run(arguments: argparse.Namespace) -> None:
        require_extra(
            "site", "myst_nb", "sphinx_book_theme", "sphinx_revealjs", "sphinx-mathjax-offline", "playwright", "pypdf"
        )
        from htcourse import publishing

        form = "all" if arguments.form == "publish" else arguments.form
        print(f"Open {publishing.publish(form, arguments.out, arguments.course, code=arguments.code)}")

    for form, purpose in forms.items():
        parser = commands.add_parser(form, help=purpose, description=f"Run the lectures, and {purpose}.")
        _take(parser, "--out", "--course")
        if form in ("handouts", "publish"):
            parser.add_argument("--no-code", dest="code", action="store_false", help="print the handouts without code")
        parser.set_defaults(run=run, form=form, code=True)


def _add_examinations(commands: argparse._SubParsersAction) -> None:
    from htcourse.examinations._commands import add_exam, add_quiz

    for parser in (add_exam(commands, _path, _SHARED), add_quiz(commands, _path)):
        _take(parser, "--course")
        parser.set_defaults(run=_in_the_course(parser.get_default("run")))


def _add_assign(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "assign",
        help="write each student a notebook with numbers of their own",
        description="Write DIR/ID/NAME.ipynb for each student on the roster. The same id and key always give the "
        "same numbers. Run again, it adds the students who are new, and never overwrites a notebook. It first marks "
        "the source's own solution, and stops if that loses marks.",
    )
    _take(parser, "name", *_FOR_A_CLASS, "--timeout")
    parser.add_argument("--one-notebook", action="store_true", help="write only DIR/NAME.ipynb, which asks for an id")
    parser.add_argument("--key", metavar="TEXT", default="", help="changes everyone's numbers; keep it for marking")

    def run(arguments: argparse.Namespace) -> None:
        from htcourse.assignments import assign, roster, source

        assignment = source.find(arguments.name, arguments.solutions)
        require_extra("instructor", "nbgrader")
        students = roster.read_roster(
            arguments.roster, arguments.id_column, sheet=arguments.sheet, encoding=arguments.encoding
        )
        options = dict(one_notebook=arguments.one_notebook, timeout=arguments.timeout)
        handed = assign.assign(assignment, students, arguments.out, arguments.key, **options)
        print(handed, flush=True)
        if handed.kept:
            raise CourseError(
                "those notebooks hold work, or were made with another key, name or source. For new ones, move them "
                "away or choose another --out"
            )
        if arguments.key:
            print("Keep the key: `htlib grade` needs the same --key.")

    parser.set_defaults(run=_in_the_course(run))


def _add_new(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "new",
        help="start an assignment or a lecture of your own",
        description="Write a small assignment that works, as NAME/NAME.ipynb in the folder --solutions, or a short "
        "lecture with its keys and problems, for you to change.",
    )
    parser.add_argument("name", metavar="NAME", help="such as walls, or 40_roofs for a lecture")
    kind = parser.add_mutually_exclusive_group(required=True)
    kind.add_argument("--solutions", metavar="DIR", type=_path, help="for an assignment: a folder outside the clone")
    kind.add_argument("--lecture", action="store_true", help="start a lecture, and list it in course.toml")
    _take(parser, "--course")
    parser.add_argument("--like", metavar="NAME", help="start from a copy of this assignment of the course's")

    def run(arguments: argparse.Namespace) -> None:
        from htcourse import _new_lecture, workspace
        from htcourse.assignments import _starting

        if not arguments.lecture:
            print(_starting.start(arguments.name, arguments.solutions, arguments.like))
        elif arguments.like:
            raise CourseError("--like is for assignments. To start from a lecture, copy its cells into the new one")
        else:
            print(_new_lecture.start(arguments.name, arguments.course or workspace._own_course()))

    parser.set_defaults(run=run)


def _add_release(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "release",
        help="make the student versions in exercises/ from solutions/",
        description="Write exercises/NAME/NAME.ipynb, beside the folder of sources, without solutions, hidden tests "
        "or outputs. A notebook that somebody has worked in is never overwritten.",
    )
    parser.add_argument("names", metavar="NAME", nargs="*", help="by default, every assignment")
    _take(parser, "--solutions")

    def run(arguments: argparse.Namespace) -> None:
        from htcourse.assignments import release, source

        source.solutions_folder(arguments.solutions)
        require_extra("instructor", "nbgrader")
        released = release.release(arguments.names, arguments.solutions)
        print(released, flush=True)
        if released.kept:
            raise CourseError("an edited notebook may hold somebody's work: rename or move it, and run this again")

    parser.set_defaults(run=run)


def _add_grade(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "grade",
        help="mark a class, and write grades, feedback and a summary",
        description="Mark the submissions, and write DIR/grades.csv, DIR/feedback/ID.html and DIR/summary.html. With "
        "Moodle's worksheet or Canvas's gradebook as the roster, also write DIR/upload.csv and DIR/feedback.zip. Run "
        "again, it marks only what has changed, and never overwrites a file that you edited.",
    )
    _take(parser, "name")
    parser.add_argument("submissions", metavar="SUBMISSIONS", type=_path, help="a folder or a zip; it is only read")
    _take(parser, *_FOR_A_CLASS, "--timeout")
    parser.add_argument("--key", metavar="TEXT", default="", help="the one that was given to `htlib assign`")
    parser.add_argument("--jobs", metavar="N", type=int, help="notebooks to run at once; by default one a core")
    parser.add_argument("--accept", metavar="ID", action="append", help="mark this student on the notebook's numbers")
    parser.add_argument("--accept-general", action="store_true", help="mark copies of exercises/ on their numbers")
    parser.add_argument("--grade-column", metavar="HEADING", help="the column of Canvas's gradebook to fill in")
    parser.add_argument("--replace-marks", action="store_true", help="in upload.csv, replace marks already there")

    def run(arguments: argparse.Namespace) -> None:
        from htcourse.assignments import roster, source

        assignment = source.find(arguments.name, arguments.solutions)
        require_extra("instructor", "nbgrader", "tqdm")
        sheet = roster.read_sheet(
            arguments.roster, arguments.id_column, sheet=arguments.sheet, encoding=arguments.encoding
        )
        from htcourse.assignments.grading import grade

        options = dict(key=arguments.key, timeout=arguments.timeout, jobs=arguments.jobs, private=[arguments.roster])
        options.update(accept=arguments.accept or (), accept_general=arguments.accept_general, sheet=sheet)
        options.update(grade_column=arguments.grade_column, replace_marks=arguments.replace_marks)
        print(grade(assignment, arguments.submissions, sheet.students, arguments.out, **options))

    parser.set_defaults(run=_in_the_course(run))


def _add_mark(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "mark",
        help="mark your own notebook, with a hint for each part",
        description="Run your notebook as it was last saved, and print each part's marks and a hint. It shows no "
        "solution, and changes no file. The notebook's code is run, so mark only what you trust.",
    )
    _take(parser, "name", "--solutions", "--timeout")
    parser.add_argument(
        "notebook",
        metavar="NOTEBOOK",
        nargs="?",
        type=_path,
        help="a notebook or a workspace; by default exercises/NAME/NAME.ipynb in the workspace that you are in, "
        "or else in the checkout",
    )

    def run(arguments: argparse.Namespace) -> None:
        from htcourse.assignments import source

        assignment = source.find(arguments.name, arguments.solutions)
        from htcourse.assignments.grading import mark

        print(mark(assignment, arguments.notebook, timeout=arguments.timeout))

    parser.set_defaults(run=run)


_COMMANDS = (
    _add_lab,
    _add_init,
    _add_store,
    _add_check,
    _add_publishing,
    _add_examinations,
    _add_new,
    _add_release,
    _add_assign,
    _add_grade,
    _add_mark,
)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line `argv` (by default, the process's), and return the exit status."""
    # A pipe on Windows is in a code page that has no π. Python already sees to it that stderr cannot fail.
    if reconfigure := getattr(sys.stdout, "reconfigure", None):
        reconfigure(errors="namereplace")
    if argv is None:
        # nbformat's jsonschema spends a second on this optional checker of IRIs, which no Jupyter schema asks for.
        sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    parser = argparse.ArgumentParser(
        prog="htlib", description="An open heat-transfer course in Jupyter notebooks.", allow_abbrev=False
    )
    parser.add_argument(
        "--version", action="version", version=f"heat-transfer-course {version('heat-transfer-course')}"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for add_command in _COMMANDS:
        add_command(commands)
    _hub.add_commands(commands, _take, _path)
    arguments = parser.parse_args(argv)
    try:
        arguments.run(arguments)
    except (CourseError, OSError) as error:
        print(f"htlib: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
