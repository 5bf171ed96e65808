"""A student's own variable, put in the middle of a real lecture."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell

from htcourse.errors import CourseError
from htcourse.execution import execute, read_notebook
from htcourse.workspace import course_root

SYMBOLS = "import sympy as sp\nfrom htcourse.teaching import agree, show\nk, L = sp.symbols('k L')"


def run(tmp_path, cells):
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "lecture.ipynb")
    return execute(tmp_path / "lecture.ipynb")


def test_the_check_that_fails_names_their_variable_and_what_to_do(tmp_path):
    cells = read_notebook(course_root() / "notebooks/09_fins.ipynb").cells
    first_step = next(index for index, cell in enumerate(cells) if "\nshow(" in cell.source)
    cells.insert(first_step + 1, new_code_cell("k = 5"))
    with pytest.raises(CourseError, match=r"Your own k = 5 has replaced the k that .* my_k, .* Restart Kernel"):
        run(tmp_path, cells)


def test_a_wrong_formula_or_any_error_is_explained_and_the_students_own_work_is_left_alone(tmp_path):
    sources = {
        SYMBOLS: "",
        "k = 5\nrange = 80\nmine = 2": "",
        "print(k * range * mine)": "",
        "show(L / k)": "Your own k = 5 has",
        "show(2 * k)": "",
        "k = sp.Symbol('k')": "",
        "show(L / k + 1)": "",
        "list(range(3))": "Your own range = 80 has",
    }
    cells = [new_code_cell(source, metadata={"tags": ["raises-exception"]}) for source in sources]
    for cell, expected in zip(run(tmp_path, cells).cells, sources.values(), strict=True):
        told = [output.data["text/plain"] for output in cell.outputs if "alert" in str(output.get("data"))]
        assert [text[: len(expected)] for text in told] == ([expected] if expected else []), cell.source
