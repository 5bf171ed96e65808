"""A tiny assignment, and students' notebooks for it."""

import csv
import json

from nbformat.v4 import new_markdown_cell

from htcourse.assignments import source
from htcourse.cli import main
from tests.course.assignments.small_source import code, write

KEY = "spring"
SECRET_ARGUMENT, SECRET_NAME = "7319", "_secret_reference"
# Its own `heat` and `minutes` must not replace the student's answers.
FUNCTION_TEST = f"""marking.check_function("cooled", cooled, 10)
### BEGIN HIDDEN TESTS
def {SECRET_NAME}(excess):
    return max(excess / 2, 0)
heat = minutes = 0
marking.mark_function(cooled, {SECRET_NAME}, [({SECRET_ARGUMENT},)], "Halve the excess.")
### END HIDDEN TESTS"""
NUMBER_TEST = """marking.check_number("minutes", minutes, "min", between=(1, 1000))
### BEGIN HIDDEN TESTS
marking.mark_number(minutes, max(given.T_tea - 20, 0), "min", mistakes={given.T_tea: "The room is not at 0 °C."})
### END HIDDEN TESTS"""
FUNCTION = "def cooled(excess):\n    'In K.'\n    ### BEGIN SOLUTION\n    return excess / 2\n    ### END SOLUTION"
NUMBER = "minutes = ...\n### BEGIN SOLUTION\nminutes = given.T_tea - 20\n### END SOLUTION"
RIGHT = {
    "answer-1": "heat = given.mass * 4180 * (given.T_tea - 20)",
    "answer-2": "def cooled(excess):\n    return excess / 2",
    "answer-3": "minutes = given.T_tea - 20",
}


def tea(course, edit=("", "")):
    """Problem 1 is worth 2.5, and problem 2 has parts of 1 and 4."""
    extra = {
        "second": new_markdown_cell("## Problem 2: waiting (5 points)", id="second"),
        "function": code("answer-2", FUNCTION, solution=True, locked=False),
        "p2a": code("p2a", FUNCTION_TEST, grade=True, points=1),
        "number": code("answer-3", NUMBER, solution=True, locked=False),
        "p2b": code("p2b", NUMBER_TEST, grade=True, points=4),
    }
    return source.find("tea", write(course, edit=edit, **extra))


class Work:
    """A student's notebook, to be edited by each cell's id."""

    def __init__(self, assignment, student_id, key=KEY, answers=RIGHT, shared=False):
        handed = assignment.class_version(key) if shared else assignment.student_version(student_id, key)
        self.notebook = json.loads(source.as_bytes(handed))
        answers = answers | ({"htlib-id": f'student_id = "{student_id}"'} if shared else {})
        self.cells = self.notebook["cells"]
        for name, text in answers.items():
            self.put(name, text)

    def cell(self, name):
        return next(cell for cell in self.cells if cell["id"] == name)

    def put(self, name, text):
        self.cell(name)["source"] = text
        return self

    def add(self, text, after=None):
        cell = dict(cell_type="code", source=text, metadata={}, outputs=[], id=f"new-{len(self.cells)}")
        self.cells.insert(self.cells.index(self.cell(after)) + 1 if after else len(self.cells), cell)
        return self

    def copy(self, *names):
        for name in names:
            self.cells.insert(self.cells.index(self.cell(name)) + 1, self.cell(name) | {"id": f"{name}-copy"})
        return self

    def delete(self, *names):
        for name in names:
            self.cells.remove(self.cell(name))
        return self

    def strip(self):
        self.notebook["metadata"] = {}
        for cell in self.cells:
            cell["metadata"] = {}
            del cell["id"]
        return self

    def __bytes__(self):
        return json.dumps(self.notebook).encode()


def hand_in(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(bytes(content))


def enrol(course, names):
    with (course / "roster.csv").open("w", encoding="utf-8", newline="") as roster:
        csv.writer(roster).writerows([("student_id", "name"), *names.items()])


def command(course, *options):
    paths = [f"--roster={course / 'roster.csv'}", f"--out={course / 'out'}", f"--solutions={course / 'solutions'}"]
    return ["grade", "tea", str(course / "in"), *paths, f"--key={KEY}", *options]


def grade(course, *options):
    assert main(command(course, *options)) == 0
    return grades(course / "out" / "grades.csv")


def grades(path):
    with path.open(encoding="utf-8-sig", newline="") as table:
        return {row["student_id"]: row for row in csv.DictReader(table)}


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
