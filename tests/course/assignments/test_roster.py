from pathlib import Path

import openpyxl
import pytest

from htcourse.assignments.roster import MAX_STUDENTS, Student, read_roster
from htcourse.errors import CourseError

ROSTERS = Path(__file__).with_name("rosters")
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Fins (81)
,,,,,Manual Posting
    Points Possible,,,,,20.00
"Uno, Zoë",4101,007,zuno,Heat,
"Student, Test",4199,,5f3a9c,Heat,
"""


@pytest.fixture
def read(tmp_path):
    def run(text, *arguments, saved_as="utf-8", **options):
        (tmp_path / "class.csv").write_bytes(text.encode(saved_as))
        return read_roster(tmp_path / "class.csv", *arguments, **options)

    return run


def ids(students):
    return [student.id for student in students]


@pytest.mark.parametrize(
    "text",
    [
        "student_id,name,email\n007,Zoë Uno,z@example.org",
        '"First name","Last name","ID number",Institution,"Email address"\nZoë,Uno,007,,z@example.org',
        "Name,Surname,Student No.,E-mail\nZoë,Uno,007,z@example.org",
        "Nome,Cognome,Codice identificativo,Indirizzo email\nZoë,Uno,007,z@example.org",
        "#;N° matricola;COGNOME;NOME;E-mail istituzionale\n1;007;Uno;Zoë;z@example.org",
        "Nome;Fisica tecnica\nAppello, 3 giugno\n\nMatr.;Nominativo;Email\n007;Zoë  Uno;z@example.org",
        'sep=;\nID;Full name;Email\n="007";Zoë Uno;z@example.org',
        "ID number,Matricola,Name,Email\n,007,Zoë Uno,z@example.org",
    ],
)
def test_the_headings_of_platforms_and_registries_are_known(read, text):
    assert read(text) == [Student("007", "Zoë Uno", "z@example.org", row=text.count("\n") + 1)]


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", "   "])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_separator_and_encoding_under_a_title(read, separator, encoding):
    text = "Fisica tecnica, 2° anno; elenco\r\nMatricola^Cognome^Nome\r\n007^D'Uno^Niccolò\r\n0080^De Due^Zoë Ada\r\n"
    students = read(text.replace("^", separator), saved_as=encoding)
    assert [student[:2] for student in students] == [("007", "Niccolò D'Uno"), ("0080", "Zoë Ada De Due")]


@pytest.mark.parametrize(("name", "encoding"), [("Светлана", "cp1251"), ("Michał", "cp1250"), ("热传导", "gbk")])
def test_a_name_in_another_code_page_is_not_silently_garbled(read, name, encoding):
    with pytest.raises(CourseError, match=r"row 2 looks garbled.*--encoding"):
        read(f"id;name\n1;{name}", saved_as=encoding)
    assert read(f"id;name\n1;{name}", saved_as=encoding, encoding=encoding)[0].name == name


def test_one_stray_byte_does_not_silently_garble_every_accent(tmp_path):
    (tmp_path / "class.csv").write_bytes("id;name\n1;Zoë\n2;Niccol".encode() + b"\xf2")
    with pytest.raises(CourseError, match="row 2 looks garbled"):
        read_roster(tmp_path / "class.csv")


@pytest.mark.parametrize("name", ["JOÃO CONCEIÇÃO", "Þórðardóttir", "Jääskeläinen", "Mª D´Uno", "Светлана", "热传导"])
def test_a_real_name_is_not_taken_for_a_garbled_one(read, name):
    assert read(f"id;name\n1;{name}")[0].name == name


def test_ids_alone_are_a_roster(read):
    assert ids(read("ID number\n007\nab12\n")) == ["007", "ab12"]


def test_canvas_notes_and_its_test_student_are_no_students(read):
    assert read(CANVAS) == [Student("007", "Uno, Zoë", row=4, login="zuno", platform_id="4101")]
    assert read(CANVAS.replace("Points Possible", "Puntos posibles")) == read(CANVAS)
    assert [(student.id, student.other_ids) for student in read(CANVAS, "ID")] == [("4101", ("007",))]


def test_a_canvas_student_without_a_registry_id_is_not_dropped(read):
    with pytest.raises(CourseError, match="row 6 has no id under 'SIS User ID'"):
        read(CANVAS + '"Due, Ugo",4102,,udue,Heat,\n')


def test_moodles_participant_number_is_kept(read):
    (student,) = read("Identifier,Full name,ID number,Status\nParticipant 5512,Zoë Uno,007,Submitted")
    assert (student.id, student.platform_id) == ("007", "5512")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("moodle_it", [("100001", "Nome Uno", "881"), ("100002", "Nome Uno", "882")]),
        ("moodle_default", [("a@example.org", "Ann Alpha", "881"), ("b@example.org", "Bob Beta", "882")]),
        ("canvas_split", [("100001", "Ann Alpha", "5150")]),
        ("brightspace", [("100001", "Ann Alpha", ""), ("100002", "Bob Beta", "")]),
    ],
)
def test_what_the_platforms_export_is_read(name, expected):
    students = read_roster(ROSTERS / f"{name}.csv")
    assert [(one.id, one.name, one.platform_id) for one in students] == expected


@pytest.mark.parametrize(("heading", "word"), [("ID", "Teilnehmer/in"), ("Идентификатор", "Участник")])
def test_moodles_worksheet_is_known_by_its_shape_in_any_language(read, heading, word):
    students = read(f'{heading},B,C,D,E,F,G,H\n{word}881,Zoë Uno,z@example.org,Ok,,"20,00",Ja,-')
    assert students == [Student("z@example.org", "Zoë Uno", "z@example.org", row=2, platform_id="881")]


def test_a_worksheet_whose_id_numbers_are_all_empty_goes_by_email(read):
    assert ids(read("Identifier,Full name,ID number,Email address\nParticipant 5,A,,a@example.org")) == [
        "a@example.org"
    ]


@pytest.mark.parametrize(
    "row", ["Totale 1", "Totale;", ";Grand Total;1", "Total:;1 enrolled", "Somma;;27,5", "Итого;1"]
)
def test_a_row_of_totals_is_passed_over_with_a_note(read, capsys, row):
    assert ids(read(f"Matricola;Nome;Voto\n7;A\n{row}")) == ["7"]
    assert "Row 3 of the roster" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["roster_total_row", "moodle_total_row"])
def test_an_export_with_totals_has_only_its_students(name):
    assert [one.name for one in read_roster(ROSTERS / f"{name}.csv")][2:] == ["Student Three", "Student Four"]


def test_totals_do_not_hide_a_worksheets_shape(read):
    text = 'ID,B,C,D,E,F,G,H\nTeilnehmer/in881,Zoë Uno,z@example.org,Ok,,"20,00",Ja,-\nSumme,,,,,20,,'
    assert ids(read(text)) == ["z@example.org"]


def test_a_student_whose_name_means_total_is_kept(read):
    assert ids(read("Cognome;Nome;Matricola\nSomma;;7\nTotale;Studente;8")) == ["7", "8"]


def test_one_blank_id_offers_the_emails():
    with pytest.raises(CourseError, match=r'row 4 has no id.*--id-column "Email address"'):
        read_roster(ROSTERS / "moodle_one_blank_id.csv")
    assert ids(read_roster(ROSTERS / "moodle_one_blank_id.csv", "Email address"))[2] == "three@example.edu"


def test_an_anonymous_worksheet_is_no_class_list():
    with pytest.raises(CourseError, match="anonymous worksheet, which has no ids"):
        read_roster(ROSTERS / "moodle_anonymous.csv")


def test_two_columns_of_ids_are_not_guessed_between(read):
    text = "ID,Matricola,Nome\n1,007,Zoë"
    with pytest.raises(CourseError, match=r"--id-column.*1 for 'ID', 2 for 'Matricola'"):
        read(text)
    assert [ids(read(text, column)) for column in ("matricola", "2", "ID")] == [["007"], ["007"], ["1"]]
    with pytest.raises(CourseError, match="no column 'badge'"):
        read(text, "badge")


def test_an_unknown_heading_can_be_named(read):
    assert ids(read("Class list\nBadge;Who\n007;Zoë", "Badge")) == ["007"]


def test_a_workbook_keeps_the_zeros_that_it_shows_and_asks_which_sheet(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "class.xlsx"
    for row in [["Elenco iscritti"], [], ["Matricola", "Nome"], [7, "A"], ["0080", "B"], [123456789012.0, "C"]]:
        book.active.append(row)
    book.active["A4"].number_format = "000"
    book.create_sheet("Notes").append(["Exported in June"])
    book.save(path)
    assert [(one.id, one.row) for one in read_roster(path)] == [("007", 4), ("0080", 5), ("123456789012", 6)]

    for row in [["Matricola"], [9]]:
        book["Notes"].append(row)
    book.save(path)
    with pytest.raises(CourseError, match="--sheet with one of 'Sheet', 'Notes'"):
        read_roster(path)
    assert ids(read_roster(path, sheet="Notes")) == ["9"]


def test_ids_stored_as_numbers_lose_their_decimals(read):
    assert ids(read("id;name\n123456.0;A\n123457,00;B\n'007;C\n12E45;D")) == ["123456", "123457", "007", "12E45"]
    assert ids(read("id;name\n1.23456E+05;A\n００７;B")) == ["123456", "007"]


@pytest.mark.parametrize("spoilt", ["1.23457E+11", "1,23457E+11", "1E+11", "123.456", "1,234,567", "123 456", "#N/A"])
def test_an_id_that_a_spreadsheet_spoilt_is_refused(read, spoilt):
    with pytest.raises(CourseError, match="row 2 has been changed by a spreadsheet"):
        read(f"id;name\n{spoilt};Zoë")


@pytest.mark.parametrize(
    "unsafe",
    ["..", "-", "../a", "/a", "a\\b", "C:a", "a.", ".git", "NUL", "com1.txt", "a*", "a\tb", "a\u202eb", "é" * 51],
)
def test_an_id_that_is_unsafe_as_a_folder_on_any_system_is_refused(read, unsafe):
    with pytest.raises(CourseError, match="row 3 cannot be a folder's name"):
        read(f"id,name\n1,Zoë\n{unsafe},Ugo")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Title\nid,name\n7,A\n\n7,B", "row 5 repeats the id in row 3"),
        ("id,name\n7,A\n7.0,B", "row 3 repeats"),
        ("id,name\né1,A\ne\u03011,B", "row 3 repeats"),
        ("id,name\nab1,A\nAB1,B", "row 3 differs only in case from 'ab1', the id in row 2"),
        ("id,name\n7,A\n ,B", "row 3 has no id"),
        ("ID number,Username\n,a\n,b", "row 2 has no id.*--id-column"),
        ("name,id\nUno, Zoë,7", "row 2 has more cells"),
        ("Matricola;Nome\n7;A\nStampato il 3 giugno", "row 3 looks like a note"),
        ("Matricola;Nome\n7;A\nJumlah;1", "row 3 looks like a note"),
        ("id,name,email\n7,A,\n,B,b@example.org", "row 3 has no id.*delete the row$"),
        ('id,name\n7,"A\n8,B', "Line 2 opens a quotation mark"),
        ("name,email\nA,a@example.org", "no heading names an id.*2 for 'email'"),
        ("007,Zoë\n008,Ugo", "no row of headings"),
        ("", "no row of headings"),
        ("id,name\n", "no students"),
        ("%PDF-1.7", "is a PDF"),
    ],
)
def test_a_faulty_roster_is_refused_with_the_cause(read, text, cause):
    with pytest.raises(CourseError, match=rf"class\.csv: .*{cause}"):
        read(text)


def test_a_roster_past_the_limit_is_refused(read):
    with pytest.raises(CourseError, match="limit"):
        read("id\n" + "\n".join(map(str, range(MAX_STUDENTS + 1))))


def test_a_missing_roster_is_named(tmp_path):
    with pytest.raises(CourseError, match=r"absent\.csv cannot be read"):
        read_roster(tmp_path / "absent.csv")
