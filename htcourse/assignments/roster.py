"""The class list, as a registry or a learning platform exports it."""

import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, dropwhile, islice
from pathlib import Path
from typing import NamedTuple

from htcourse._class_rules import folded
from htcourse.assignments import _platforms
from htcourse.errors import CourseError
from htlib._shared.tables import Row, read_table
from htlib._shared.tables.ambiguity import AmbiguityError

__all__ = ["MAX_STUDENTS", "Sheet", "Student", "read_roster", "read_sheet"]

MAX_STUDENTS = 20_000
_LONGEST_ID = 100  # bytes, which leaves room in a path on Windows
_ROWS_ABOVE_HEADINGS = 100
# Matched against a heading's bare letters and digits.
_HEADINGS = {
    "id": r"(student|studente|sisuser)?id|id(number|no|studente)|student(id)?(number|no)|matric(ulation)?(number|no)"
    r"|(registration|candidate)(number|no)|(n|nr|no|num|numero|cod|codice)?(di)?matr(icola)?(studente)?"
    r"|codice(identificativo|studente|persona)|idutentesis|orgdefinedid",
    "participant": r"identifier|identificativo",
    "login": r"user(name|id)|(sis)?login(id)?|nomeutente|idaccessosis",
    "email": r"(student|indirizzo)?(di)?(e?mail|postaelettronica)(address|istituzionale|(di)?ateneo|studente)?",
    "full name": r"(full|student)name|studente?|nominativo|nomecompleto|cognomee?nome|nomee?cognome"
    r"|firstname(last|sur)name|(last|sur)namefirstname",
    "first name": r"(first|given|fore)?names?|nome(studente)?",
    "last name": r"(last|family|sur)name|cognome(studente)?",
}
_NAMES = ("full name", "first name", "last name")
_TOTAL = re.compile(
    r"(grand|sub)?(total[eit]?|totaal|totaux|gesamt(summe|ergebnis)?|summe|insgesamt|razem|celkem|yhteensa|osszesen"
    r"|toplam|итого|всего|合计|总计|合計|average|count|conteggio|(?P<surname>sum|summ?a|somm?[ae]|mean|media))"
    r"\d*(generale?|geral|complessivo|students|studenti|iscritti)?\d*"
)
_CANVAS_ONLY = {"sisuserid", "sisloginid", "idutentesis", "idaccessosis", "section", "sezione"}
_CANVAS_TEST_STUDENT = {"studenttest", "teststudent", "studentediprova", "provastudentedi", "diprovastudente"}
_SPOILT_BY_A_SPREADSHEET = re.compile(
    r"""
      \d([.,]\d+[eE]\+?|[eE]\+)\d+               # rounded, as 1.23457E+11
    | [1-9]\d{0,2}([.,'’\s]\d{3})+([.,]00?)?     # in groups of thousands, or is it a decimal?
    | \#(N/[AD]|[A-Z/0]+[!?]|\#+)                # a formula's error
    """,
    re.VERBOSE,
)
# What UTF-8, or another alphabet's code page, looks like when it is read as cp1252.
_GARBLED = re.compile(r"[ÂÃÄÅ][¡-¿€‚„…†‡ˆ‰‹“”•˜™›]|[¢-©¬®¯±²³¶¸¹¼½¾×÷]|[À-ÿ]{5}")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE)


class Student(NamedTuple):
    """One row of a roster, counted as a spreadsheet does. What the roster does not give is empty.

    `id` is safe as a file's name on any system. `platform_id` is the number in a download's file names: Canvas's own
    ID, or Moodle's participant number. `other_ids` holds those of the row's id columns that were not chosen.
    """

    id: str
    name: str = ""
    email: str = ""
    row: int = 0
    login: str = ""
    platform_id: str = ""
    other_ids: tuple[str, ...] = ()


class Sheet(NamedTuple):
    """A roster with its table. `platform` is "Moodle", "Canvas" or empty.

    `rows` are all below the headings, except those that `notes` name. The ids of Moodle's anonymous worksheet are
    its participants', and not those that gave the students their numbers.
    """

    students: list[Student]
    platform: str
    headings: Row
    rows: list[Row]
    separator: str
    notes: tuple[str, ...] = ()
    is_anonymous: bool = False


def read_roster(
    path: Path, id_column: str | None = None, *, sheet: str | None = None, encoding: str | None = None
) -> list[Student]:
    """The students of a CSV or .xlsx file, in its order. Any fault is a `CourseError` that names the row.

    `id_column` is a heading, or a column's number counted from 1. A row of totals is passed over, with a note on
    standard error.
    """
    read = read_sheet(path, id_column, sheet=sheet, encoding=encoding)
    if read.is_anonymous and id_column is None:
        raise CourseError(f"{path} is Moodle's anonymous worksheet, which has no ids: give the course's class list")
    for note in read.notes:
        print(note, file=sys.stderr)
    return read.students


def read_sheet(
    path: Path, id_column: str | None = None, *, sheet: str | None = None, encoding: str | None = None
) -> Sheet:
    """As `read_roster`, with what `grade` needs to fill in a platform's own sheet."""
    try:
        headings, below, separator = _table(path, id_column, sheet, encoding)
        rows = list(islice(below, MAX_STUDENTS + 1))
        if len(rows) > MAX_STUDENTS:
            raise ValueError(f"it has over {MAX_STUDENTS} rows, which is the limit")
        totals = {row.line: label for row in rows if (label := _label_of_totals(headings, row))}
        notes = tuple(
            f"Row {line} of the roster, {label!r}, is no student: passed over." for line, label in totals.items()
        )
        rows = [row for row in rows if row.line not in totals]
        platform, kinds = _platform_and_kinds(headings, rows)
        is_anonymous = platform == "Moodle" and _is_anonymous(headings, rows, id_column, kinds)
        if is_anonymous and id_column is None:
            students = _students(headings, [_as_participant(row) for row in rows], "1", platform, kinds)
        else:
            students = _students(headings, rows, id_column, platform, kinds)
        for student in students:
            if encoding is None and _GARBLED.search(text := f"{student.id} {student.name}"):
                raise ValueError(
                    f"row {student.row} looks garbled, {text!r:.60}: save the file as CSV in UTF-8, or name its "
                    "encoding with --encoding, such as utf-8, cp1250 or gbk"
                )
        return Sheet(students, platform, headings, rows, separator, notes, is_anonymous)
    except AmbiguityError as error:
        choices = ", ".join(map(repr, error.choices))
        raise CourseError(f"{path}: {error.problem} Add --{error.argument} with one of {choices}") from None
    except ValueError as error:
        raise CourseError(f"{path}: {error}") from None
    except OSError as error:
        raise CourseError(f"the roster {path} cannot be read: {error.strerror}") from None


def _bare(text: str) -> str:
    """Only its letters and digits, in lower case and without accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text[:200].replace("º", "").casefold())))


def _kind_of_column(heading: str) -> str | None:
    plain = _bare(heading)
    return next((kind for kind, pattern in _HEADINGS.items() if re.fullmatch(pattern, plain)), None)


def _is_named(heading: str, id_column: str) -> bool:
    return (_bare(heading) or heading) == (_bare(id_column) or id_column)


def _table(
    path: Path, id_column: str | None, sheet: str | None, encoding: str | None
) -> tuple[Row, Iterator[Row], str]:
    """The headings, the rows below and the separator. Names hold commas and spaces, so the headings decide it."""

    def likeness(cells: list[str]) -> int:
        kinds = {_kind_of_column(cell) for cell in cells[:100]} - {None}
        named = id_column and not id_column.isdecimal() and any(_is_named(cell, id_column) for cell in cells)
        return len(kinds) + 2 * ("id" in kinds) + 4 * bool(named)

    def is_headings(cells: list[str]) -> bool:
        return likeness(cells) > 1

    best: tuple[int, Row, Iterator[Row], str] | None = None
    fault: ValueError | None = None
    for separator in (",", ";", "\t", "|", None):
        table = read_table(path, sheet=sheet, separator=separator, encoding=encoding, is_data=is_headings)
        top: list[Row] = []
        try:
            top.extend(islice(table.rows, _ROWS_ABOVE_HEADINGS))
            rest = table.rows
        except ValueError as error:  # perhaps only because this is the wrong separator
            rest, fault = _rows_that_raise(error), error
        below = [row for row in top[1:] if not _label_of_totals(top[0], row)]
        if _platforms.has_moodles_shape(below) and len(top[0].cells) == len(below[0].cells):
            return top[0], chain(top[1:], rest), table.separator
        for index, row in enumerate(top):
            if likeness(row.cells) > (best[0] if best else 0):
                best = likeness(row.cells), row, chain(top[index + 1 :], rest), table.separator
        if not table.separator:
            break
    if best is None:
        raise fault or ValueError(
            "no row of headings was found. Head the ids student_id, ID number or Matricola, or name their heading "
            "with --id-column"
        )
    return best[1:]


def _rows_that_raise(error: ValueError) -> Iterator[Row]:
    yield from ()
    raise error


def _label_of_totals(headings: Row, row: Row) -> str:
    """The first text in a row, if it is "Total" or the like, and cannot be part of a student's name or login."""
    worded = [index for index, cell in enumerate(row.cells) if any(map(str.isalpha, cell))]
    if not worded or not (found := _TOTAL.fullmatch(_bare(label := row.cell(worded[0])))):
        return ""
    is_among_ids = _kind_of_column(headings.cell(worded[0])) in ("id", "participant")
    # Somma and Sum are also people.
    is_label = len(worded) == 1 and is_among_ids if found["surname"] else len(worded) == 1 or is_among_ids
    return label if is_label else ""


def _is_anonymous(headings: Row, rows: list[Row], id_column: str | None, kinds: list[str | None]) -> bool:
    is_by_participant = id_column is None or _id_column(headings, rows, [], id_column) == 0
    return is_by_participant and not any(kinds[1:]) and _platforms.moodle_hides_names(headings, rows)


def _as_participant(row: Row) -> Row:
    """In English, since some languages' word cannot be a file's name."""
    number = _platforms.participant_number(row.cell(0))
    return Row(row.line, [number and f"Participant {number}", *row.cells[1:]])


def _platform_and_kinds(headings: Row, rows: list[Row]) -> tuple[str, list[str | None]]:
    plain = [_bare(heading) for heading in headings.cells]
    kinds = [_kind_of_column(heading) for heading in headings.cells]
    is_split = plain[:3] == ["lastname", "firstname", "id"] and "sisloginid" in plain
    if is_split or ("id" in plain and "full name" in kinds and _CANVAS_ONLY & set(plain)):
        kinds[plain.index("id")] = "canvas id"
        return "Canvas", kinds
    is_named = kinds[0] == "participant" and any(re.fullmatch(r"\D+\d+", row.cell(0)) for row in rows)
    if not is_named and not _platforms.has_moodles_shape(rows):
        return "", kinds
    kinds[0] = "participant"
    # In a language whose headings are not known here, the names are second, and an address shows its column.
    emails = [index for index in range(2, len(kinds)) if re.fullmatch(r"\S+@\S+", rows[0].cell(index))]
    if emails and "email" not in kinds:
        kinds[emails[0]] = "email"
    if emails:
        kinds[1] = kinds[1] or "full name"
    return "Moodle", kinds


def _students(
    headings: Row, rows: list[Row], id_column: str | None, platform: str, kinds: list[str | None]
) -> list[Student]:
    columns = {kind: [index for index, its in enumerate(kinds) if its == kind] for kind in [*_HEADINGS, "canvas id"]}

    def first(row: Row, kind: str) -> str:
        text = next(filter(None, map(row.cell, columns[kind])), "")
        return " ".join(re.sub(r"[\x00-\x1f\x7f]", " ", text).split())

    def is_test_student(row: Row) -> bool:
        return (
            _bare(first(row, "full name") or first(row, "first name") + first(row, "last name")) in _CANVAS_TEST_STUDENT
        )

    rows = [row for row in rows if row.cells != headings.cells and not row.cell(0).startswith("# ")]
    if {"orgdefinedid", "endoflineindicator"} & set(map(_bare, headings.cells)):
        # Brightspace starts each id and login with a #, to keep it text.
        rows = [Row(row.line, [cell.removeprefix("#") for cell in row.cells]) for row in rows]
    if platform == "Canvas":
        # "Points Possible" and the like, in any language, lie between the headings and the first row with an id.
        rows = list(dropwhile(lambda row: not (first(row, "canvas id") or first(row, "id")), rows))
        rows = [row for row in rows if first(row, "id") or not is_test_student(row)]
    if not rows:
        raise ValueError(f"there are no students below the headings in row {headings.line}")
    candidates = columns["id"] or columns["canvas id"]
    if platform == "Moodle" and not any(first(row, "id") for row in rows):
        candidates = columns["email"][:1] or candidates
    chosen = _id_column(headings, rows, candidates, id_column)
    has_names = any(first(row, kind) for row in rows for kind in _NAMES)
    students: dict[str, Student] = {}
    for row in rows:
        if any(row.cells[len(headings.cells) :]):
            raise ValueError(
                f"row {row.line} has more cells than there are headings: put quotation marks round a name that "
                "holds the separator"
            )
        if not row.cell(chosen):
            advice = "fill it in or delete the row"
            if not any(other.cell(chosen) for other in rows):
                advice = "nor has any other row, so choose another column with --id-column"
            for index in columns["email"][:1] or columns["login"][:1]:
                if all(other.cell(index) for other in rows):
                    advice += f'. Or give --id-column "{headings.cell(index)}", both to assign and to grade'
            raise ValueError(f"row {row.line} has no id under {headings.cell(chosen)!r}: {advice}")
        halves = [first(row, "first name"), first(row, "last name")]
        name = " ".join(halves) if all(halves) else first(row, "full name") or "".join(halves)
        if has_names and not any(map(str.isalpha, name)) and re.fullmatch(r"\D+|.* .*", row.cell(chosen)):
            raise ValueError(f"row {row.line} looks like a note, {row.cell(chosen)!r:.60}: delete it, or add a name")
        student = Student(
            _checked_id(row.cell(chosen), row.line),
            name,
            first(row, "email"),
            row.line,
            first(row, "login"),
            _id_as_typed(first(row, "canvas id")) or _platforms.participant_number(first(row, "participant")),
            tuple(_id_as_typed(row.cell(index)) for index in columns["id"] if index != chosen and row.cell(index)),
        )
        earlier = students.setdefault(folded(student.id), student)
        if earlier is not student:
            clash = "repeats" if earlier.id == student.id else f"differs only in case from {earlier.id!r},"
            raise ValueError(f"the id {student.id!r} in row {row.line} {clash} the id in row {earlier.row}")
    return list(students.values())


def _id_column(headings: Row, rows: list[Row], candidates: list[int], id_column: str | None) -> int:
    def listed(indices: Iterable[int]) -> str:
        return ", ".join(f"{index + 1} for {headings.cells[index]!r:.40}" for index in islice(indices, 12))

    every = range(len(headings.cells))
    if id_column is not None:
        candidates = [index for index in every if _is_named(headings.cells[index], id_column)]
        candidates = candidates or [index for index in every if str(index + 1) == id_column]
    if not candidates:
        problem = "no heading names an id" if id_column is None else f"there is no column {id_column!r}"
        raise ValueError(f"{problem} in row {headings.line}. Give --id-column a heading or its number: {listed(every)}")
    filled = [index for index in candidates if any(row.cell(index) for row in rows)] or candidates[:1]
    if len({tuple(row.cell(index) for row in rows) for index in filled}) > 1:
        raise ValueError(f"several columns could be the id. Give --id-column a heading or its number: {listed(filled)}")
    return filled[0]


def _id_as_typed(cell: str) -> str:
    """Without the decimals of an id stored as a number, or the apostrophe of one stored as text."""
    cell = re.sub("[０-９]", lambda digit: str(int(digit[0])), cell)
    if (exponent := re.fullmatch(r"([1-9])[.,](\d+)[eE]\+(\d\d?)", cell)) and len(exponent[2]) == int(exponent[3]):
        return exponent[1] + exponent[2]  # every digit is still there
    found = re.fullmatch(r"'(\d+)|(\d+)[.,]00?", cell)
    return found[1] or found[2] if found else cell


def _checked_id(cell: str, line: int) -> str:
    text = _id_as_typed(cell)
    if _SPOILT_BY_A_SPREADSHEET.fullmatch(text):
        raise ValueError(
            f"the id {text!r} in row {line} has been changed by a spreadsheet: format the column as text, "
            "check the ids, and export it again"
        )
    if odd := [letter for letter in text if letter in '<>:"/\\|?*\ufffd' or not letter.isprintable()]:
        reason = f"it holds {odd[0]!r}"
    elif text.startswith(".") or text.endswith("."):
        reason = "it starts or ends with a full stop"
    elif not any(map(str.isalnum, text)):
        reason = "it has no letter or digit"
    elif _WINDOWS_DEVICE.fullmatch(text):
        reason = "Windows keeps that name for a device"
    elif len(text.encode()) > _LONGEST_ID:
        reason = f"it is over {_LONGEST_ID} bytes long"
    else:
        return text
    raise ValueError(f"the id {text!r:.60} in row {line} cannot be a folder's name: {reason}")
