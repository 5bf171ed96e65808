"""A small assignment, for tests that change or spoil one."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

PARAMETERS = """given = marking.parameters(
    T_tea=80,  # °C [60 to 95 by 1]
    mass=0.25,  # kg [0.2 to 0.3 by 0.01]
    T_room=20,  # °C
)"""
ANSWER = "heat = ...  # J\n### BEGIN SOLUTION\nheat = given.mass * 4180 * (given.T_tea - 20)\n### END SOLUTION"
TEST = """marking.check_number("heat", heat, "J", between=(1, 1e7))
### BEGIN HIDDEN TESTS
marking.mark_number(heat, 4180 * given.mass * (given.T_tea - given.T_room), "J")
### END HIDDEN TESTS"""


def code(name, text, **flags):
    metadata = dict(grade=False, solution=False, locked=True, task=False, schema_version=3, grade_id=name) | flags
    return new_code_cell(text, id=name, metadata={"nbgrader": metadata})


def cells():
    answer = code("answer-1", ANSWER, solution=True, locked=False)
    answer.outputs = [new_output("stream", text="62700.0")]
    return {
        "title": new_markdown_cell("# Assignment 9 · Tea", id="title"),
        "setup": code("setup", "from htcourse.teaching import marking"),
        "parameters": code("parameters", PARAMETERS),
        "problem": new_markdown_cell("## Problem 1: a mug (2.5 points)", id="problem"),
        "answer": answer,
        "test": code("p1a", TEST, grade=True, points=2.5),
        "worked": new_markdown_cell("Multiply by the capacity.", id="worked", metadata={"tags": ["worked-solution"]}),
    }


def write(course, name="tea", edit=("", ""), **replacements):
    """Write the source with one piece of text changed, or with cells replaced, added or (by None) dropped."""
    notebook = new_notebook()
    notebook.cells = [cell for cell in (cells() | replacements).values() if cell]
    assert any(edit[0] in cell.source for cell in notebook.cells)
    for cell in notebook.cells:
        cell.source = cell.source.replace(*edit)
    path = course / "solutions" / name / f"{name}.ipynb"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(nbformat.v4.writes(notebook), "utf-8")
    return course / "solutions"
