"""One sheet of an .xlsx workbook as rows of text."""

import datetime as dt
import io
import re
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import openpyxl
from openpyxl.utils.datetime import to_excel

from htlib._shared.tables.ambiguity import AmbiguityError

# A few bytes can place a cell in the far corner of a sheet, so the file's size does not bound the work.
_MOST_CELLS = 20_000_000


def read_rows(
    content: bytes, sheet: str | int | None, is_data: Callable[[list[str]], bool]
) -> list[tuple[int, list[str]]]:
    """Each filled row with its number. A formula gives the value that was saved with it."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which do not matter here
        try:
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            return list(_rows(_choose_sheet(book.worksheets, sheet, is_data)))
        except (AmbiguityError, _SheetError):
            raise
        except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
            raise ValueError("The workbook is damaged or is no .xlsx. Save the table again as CSV or .xlsx.") from error


class _SheetError(ValueError):
    pass


def _choose_sheet(pages: list[Any], sheet: str | int | None, is_data: Callable[[list[str]], bool]) -> Any:
    if sheet is None:
        visible = [page for page in pages if page.sheet_state == "visible"]
        filled = [page for page in visible if any(is_data(cells) for _, cells in _rows(page))]
        if len(filled) > 1:
            choices = {page.title: f"the sheet “{page.title}”" for page in filled}
            raise AmbiguityError("The workbook has several sheets.", "sheet", choices)
        return (filled or pages)[0]
    for index, page in enumerate(pages):
        if sheet == index or str(sheet).casefold() == page.title.casefold():
            return page
    raise _SheetError(f"sheet = {sheet!r} must be one of {', '.join(repr(page.title) for page in pages)}")


def _rows(page: Any) -> Iterator[tuple[int, list[str]]]:
    page.reset_dimensions()  # some programs record a wrong size, which would cut the table short
    seen = 0
    for number, row in enumerate(page.iter_rows(), 1):
        seen += max(len(row), 10)
        if seen > _MOST_CELLS:
            raise _SheetError(f"The sheet spans over {_MOST_CELLS} cells. Copy the table alone to a new workbook.")
        if any(cells := [_cell_text(cell) for cell in row]):
            yield number, cells


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, dt.datetime) and value.year <= 1900:  # a clock time that ran past midnight
        value = dt.timedelta(days=to_excel(value))
    if isinstance(value, dt.timedelta):
        minutes, seconds = divmod(abs(value.total_seconds()), 60)
        sign = "-" if value.days < 0 else ""
        return f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    if isinstance(value, dt.datetime) and value.time() == dt.time() and "h" not in cell.number_format.lower():
        return str(value.date())
    if type(value) in (int, float) and abs(value) < 1e16 and value == int(value):
        # The format 000000 shows zeros that the number does not hold.
        return str(int(value)).zfill(len(cell.number_format) if re.fullmatch("0+", cell.number_format) else 0)
    return str(value)
