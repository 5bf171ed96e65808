"""The table of grades, as CSV and as a workbook."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator, Sequence

import openpyxl

from htcourse._class_rules import as_text
from htcourse.assignments.grading._result import Result, printable
from htcourse.assignments.source import Assignment

_DATES = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")


def as_csv(assignment: Assignment, results: Sequence[Result]) -> bytes:
    def cell(value: str | float | None) -> str:
        return as_text(value) if isinstance(value, str) else "" if value is None else f"{value:.10g}"

    text = io.StringIO()
    csv.writer(text).writerows(map(cell, row) for row in _rows(assignment, results))
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles accents


def as_workbook(assignment: Assignment, results: Sequence[Result]) -> bytes:
    """Unlike a CSV, it can tell Excel that 007 is text."""
    workbook = openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = "grades", "C2"
    for number, row in enumerate(_rows(assignment, results), 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, None if value == "" else value)
            if value and isinstance(value, str):
                cell.data_type, cell.number_format = "s", "@"
    for cells in sheet.columns:
        widest = max(len(str(cell.value or "")) for cell in cells)
        sheet.column_dimensions[cells[0].column_letter].width = min(widest + 2, 60)
    content = io.BytesIO()
    workbook.save(content)
    return _undated(content)


def _undated(workbook: io.BytesIO) -> bytes:
    """The same grades must give the same bytes, so that a regrade leaves alone a file that is open in Excel."""
    content = io.BytesIO()
    with zipfile.ZipFile(workbook) as dated, zipfile.ZipFile(content, "w") as undated:
        for name in dated.namelist():
            part = _DATES.sub(b"", dated.read(name)) if name == "docProps/core.xml" else dated.read(name)
            undated.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _rows(assignment: Assignment, results: Sequence[Result]) -> Iterator[list[str | float | None]]:
    problems = [f"problem_{problem.number}" for problem in assignment.problems]
    yield ["student_id", "name", "score", "max_score", "status", *problems, "reason", "notes", "file"]
    for result in results:
        row = [result.student.id, result.student.name, result.score, assignment.max_score, result.status]
        row += [*map(result.score_on, assignment.problems), result.reason, result.remarks, result.file]
        yield [printable(value) if isinstance(value, str) else value for value in row]
