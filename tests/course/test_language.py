"""The course's fixed words in Italian, and in a language that a teacher adds."""

import json
import re
from html import unescape

import ipywidgets as widgets
import pytest
import sympy

from htcourse import _update_notice
from htcourse._shared import language, markup, material
from htcourse.assignments import source
from htcourse.assignments.grading import _notebook, grade, mark
from htcourse.assignments.grading._scheme import Scheme
from htcourse.assignments.roster import read_roster
from htcourse.errors import CourseError
from htcourse.examinations import _moodle
from htcourse.publishing._words import words_script
from htcourse.teaching import marking
from htcourse.teaching._notebook import style
from htcourse.teaching.answers import compare, compare_expression
from htcourse.teaching.problems import _overview, _widgets, problem
from htcourse.teaching.questions._web import number_question
from tests.course.assignments import small_source
from tests.course.messages import all_messages
from tests.teaching.problems.working import solved

ITALIAN = material.TOOLS / "languages/it.po"
GERMAN = 'msgid "Correct."\nmsgstr "Völlig richtig."\n'


@pytest.fixture
def speak(tmp_path, monkeypatch):
    """Work in a course with this language, and perhaps with its own file for it."""

    def speak(code, catalogue=None):
        (tmp_path / "course.toml").write_text(f'language = "{code}"\n', "utf-8")
        path = tmp_path / "languages" / f"{code}.po"
        if catalogue is not None:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(catalogue if isinstance(catalogue, bytes) else catalogue.encode())
        language.forget()
        return path

    monkeypatch.chdir(tmp_path)
    yield speak
    language.forget()


@problem(level=1)
def pane(p):
    """Un vetro."""
    L, k = p.given("L", 4, unit="mm"), p.given("k", 0.8, unit="W/(m·K)")
    p.state(f"Un vetro ha {L:=} e {k:=}.")
    R = p.step("La resistenza", "R", L / k, "m²·K/W")
    p.ask("la resistenza", R)
    p.ask("la conduttanza", p.step("La conduttanza", "U", 1 / R, "W/(m²·K)"))


def shown(widget):
    own = [getattr(widget, name, "") for name in ("description", "placeholder", "tooltip", "value")]
    return [
        *(text for text in own if isinstance(text, str)),
        *(t for w in getattr(widget, "children", ()) for t in shown(w)),
    ]


def test_the_italian_file_has_every_message_and_no_other():
    messages, italian = all_messages(), language.read_catalogue(ITALIAN)
    assert {message: place for message, place in messages.items() if message not in italian} == {}
    assert [message for _, message, _ in language.entries(ITALIAN) if message and message not in messages] == []
    assert all(italian[english] == word for english, word in markup.WORDS.values())


def test_each_translation_keeps_the_placeholders_formulas_code_and_links_of_its_english():
    kept = re.compile(r"\$[^$]+\$|\$\w+|\{\w+\}|`[^`]+`|\]\([^)]*\)|\*\*")
    for english, italian in language.read_catalogue(ITALIAN).items():
        assert sorted(kept.findall(italian)) == sorted(kept.findall(english)), english


def test_babel_reads_the_italian_file_as_we_do():
    from babel.messages.pofile import read_po

    with ITALIAN.open("rb") as file:
        theirs = {one.id: one.string for one in read_po(file, abort_invalid=True) if one.id}
    assert language.read_catalogue(ITALIAN) == theirs


def test_verdicts_follow_the_language_from_one_call_to_the_next(speak):
    k, L = sympy.symbols("k L", positive=True)
    speak("it")
    assert compare("1,26 kW", 1256, "W").message == "Esatto."
    assert compare("", 1256, "W").message == "Non hai ancora risposto."
    assert compare("2512 W", 1256, "W").message.startswith("C’è un fattore 2 in più o in meno.")
    assert compare("5 W/m2", 5, "W").message == (
        "La tua unità ha le dimensioni sbagliate: è quella di un flusso termico specifico, "
        "mentre si chiede una potenza termica."
    )
    assert compare("5 zork", 5, "W").message.startswith("Non conosco l’unità “zork”.")
    assert (
        compare_expression("L", L / k).message == "Nella tua formula non compare k. Il risultato dovrebbe dipenderne?"
    )
    speak("en")
    assert compare("1,26 kW", 1256, "W").message == "Correct."
    assert compare("5 zork", 5, "W").message.startswith("I don't know the unit “zork”.")


def test_what_an_italian_message_says_to_type_is_accepted(speak):
    speak("it")
    one, other = re.search(r"ad esempio (.+) o (.+)\.$", compare("boh", 1260, "W").message).groups()
    assert compare(one, 1260, "W").correct and compare(other, 1260, "W").correct
    whole, decimal = re.search(r"Scrivi (\S+) oppure (\S+),", compare("1,260 W", 1260, "W").message).groups()
    assert compare(whole, 1260, "W").correct and compare(decimal, 1.26, "W").correct


def test_an_authors_hint_for_a_near_answer_still_takes_the_place_of_the_general_one(speak):
    speak("it")
    with pytest.raises(marking.Missed, match="Altre tabelle"):
        marking.mark_number(102, 100, "W", near="Altre tabelle?")


def test_a_problem_is_worked_in_italian_and_its_progress_holds_in_english(speak):
    speak("it")
    practice = _widgets.Practice([pane])
    practice._pick(0)
    expected = {"1 · Un vetro · livello\u00a01", "Suggerimento", "Soluzione", "Nuovi dati", "Risposta", "Verifica"}
    assert expected | {"un numero con la sua unità"} <= set(shown(practice.view))
    for row, typed in zip(practice._parts.children, ("0,005", "200"), strict=True):
        next(one for one in row.children[1].children[0].children if isinstance(one, widgets.Text)).value = typed
    page = "\n".join(shown(practice.view))
    assert "Esatto." in page and "Hai risposto: 200" in page and "Risolto senza aiuto." in page
    assert "Il kernel si è fermato" in page
    assert "**Risposta (b): 200" in pane.variant(0).solution
    assert "<th>Da fare</th>" in _overview.progress_table([pane]).children[0].value
    speak("en")
    assert list(solved().values()) == ["alone"]


def test_the_quiz_is_in_italian_and_keeps_its_hint_for_a_near_answer(speak):
    speak("it")
    bank = _moodle.question_bank({pane: [pane.variant(0)]})
    for words in (
        "Livello 1",
        "almeno tre cifre significative",
        "#Ci sei quasi",
        "*#Controlla ogni valore",
        "Risposta (a)",
    ):
        assert words in bank


def test_the_scripts_get_their_own_words_and_no_others(speak):
    speak("it")
    words = dict(json.loads(re.search(r"new Map\((.*)\);", words_script())[1]))
    assert words["New numbers"] == "Nuovi dati" and "Written examination" not in words
    speak("en")
    assert "new Map([])" in words_script()


def test_the_notice_of_updates_is_in_italian(speak, tmp_path):
    speak("it")
    _update_notice.post(tmp_path, {"notebooks/09_fins.ipynb": "new"}, {"told": {}, "cells": {}})
    text = json.loads((tmp_path / "UPDATES.ipynb").read_bytes())["cells"][0]["source"]
    assert text.startswith("# Ci sono aggiornamenti in attesa\n")
    assert "\n- `notebooks/09_fins.ipynb`\n" in text and "\n2. Riavvia il corso." in text


def test_a_page_is_translated_around_its_markup(speak):
    page = "---\norphan: true\n---\n\n# One\n\nTwo\nlines\n\n$slot\n\n- One\n- Not\n  this\n\n```\nOne\n\nOne\n```\n"
    assert language.paragraphs(page) == ["One", "Two lines", "One", "Not this"]
    assert language.say_page(page) == page
    speak("de", 'msgid "One"\nmsgstr "Eins"\nmsgid "Two lines"\nmsgstr "Zwei"\n')
    assert language.say_page(page) == page.replace("One", "Eins", 2).replace("Two\nlines", "Zwei")


@pytest.mark.parametrize(("assigned", "marked"), [("it", "en"), ("en", "it"), ("it", "it")])
def test_a_notebook_is_known_whichever_language_handed_it_out(speak, tmp_path, assigned, marked):
    speak(assigned)
    tea = source.find("tea", small_source.write(tmp_path, edit=("a mug", "a mug\n\nIt holds `given.mass`.\n")))
    own, shared = tea.student_version("zoë@example.org", "key", "Zoë"), tea.class_version("key")
    assert ("Questa copia appartiene a `Zoë`" in own.cells[1].source) == (assigned == "it")
    assert ("**Scrivi la tua matricola tra le" in shared.cells[1].source) == (assigned == "it")
    speak(marked)
    own.metadata, own.cells[1].metadata, own.cells[1].id = {}, {}, "other"  # as some editors leave it
    own, shared = (_notebook.read(source.as_bytes(one)) for one in (own, shared))
    assert own.owner == "zoë@example.org" and shared.owner == ""
    assert Scheme(tea).work(own) == Scheme(tea).work(shared) == ()


def test_feedback_is_in_italian_and_is_worked_out_again_in_another_language(speak, tmp_path, tmp_path_factory):
    test = 'marking.check_function("f", f, 1)\n### BEGIN HIDDEN TESTS\nmarking.mark_function(f, abs, [(7,)], "No.")\n'
    function = small_source.code("p1b", f"{test}### END HIDDEN TESTS", grade=True, points=1)
    tea = source.find("tea", small_source.write(tmp_path, edit=("2.5 points", "3.5 points"), function=function))
    speak("it")
    notebook = tea.student_version("007")
    cell = next(cell for cell in notebook.cells if cell.id == "answer-1")
    cell.source = "heat = -given.mass * 4180 * (given.T_tea - 20)\n"
    cell.source += "def f(x):\n    raise type(f'Given{x}', (Exception,), {})\n1 / 0"
    handed_in = tmp_path / "in/007/tea.ipynb"
    handed_in.parent.mkdir(parents=True)
    handed_in.write_bytes(source.as_bytes(notebook))
    (tmp_path / "class.csv").write_text("id,name\n007,Ada\n008,Ugo\n", "utf-8")

    def feedback():
        grade(tea, tmp_path / "in", read_roster(tmp_path / "class.csv"), tmp_path / "out", jobs=1)
        return [unescape((tmp_path / f"out/feedback/{one}.html").read_text("utf-8")) for one in ("007", "008")]

    page, missing = feedback()
    for words in (
        '<html lang="it">',
        "Problema 1",
        "0 su 2.5",
        "Controlla il segno.",
        "</b> nella cella 6 (problema 1)",
    ):
        assert words in page
    assert "La tua funzione ha sollevato un errore." in page and "Given7" not in page
    assert "Non è stato consegnato nulla." in missing
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("elsewhere"))
        report = mark(tea, handed_in)
    assert "Controlla il segno." in report and report.endswith("Totale: 0/3.5")
    speak("it", 'msgid "Your function raised an error."\nmsgstr "Errore!"\n')
    page, _ = feedback()
    assert "Errore!" in page and "Check your sign." in page


@pytest.mark.parametrize(
    "content",
    [
        GERMAN.encode(),
        GERMAN.encode("utf-8-sig"),
        GERMAN.replace("\n", "\r\n").encode("cp1252"),
        GERMAN.encode("utf-16"),
    ],
)
def test_one_file_adds_a_language_however_it_was_saved(speak, content):
    speak("de", content)
    assert language.code() == "de"
    assert compare(5, 5, "W").message == "Völlig richtig."
    assert compare("", 5, "W").message == "Not answered yet."


def test_an_empty_or_a_guessed_translation_stays_in_english(speak):
    path = speak("de", f'msgid "Hint"\nmsgstr ""\n\n#, fuzzy\nmsgid "Check"\nmsgstr "Scheck"\n\n{GERMAN}')
    assert language.read_catalogue(path) == {"Correct.": "Völlig richtig."}


def test_a_translation_stays_text_in_a_page(speak):
    stopped = re.search(r'--ht-stopped: (".*");', style())[1]
    speak("de", "".join(f'msgid {one}\nmsgstr "</style><b>\\"&"\n' for one in ('"Unit"', '"Check"', stopped)))
    html = number_question(5, "W", 0.01, False, {})["html"]
    assert html.count("&lt;/style&gt;&lt;b&gt;&quot;&amp;") == 2 and "<b>" not in html + style()


@pytest.mark.parametrize(
    ("entry", "line", "complaint"),
    [
        ('msgid "Hint"\nmsgstr "Tipp', 5, "straight quotes"),
        ('msgid "Hint"\nmsgstr “Tipp”', 5, "straight quotes"),
        ('msgid "Hint"\nmsgstr "ein "Tipp""', 5, "for a quote"),
        ('msgid "Hint"\nmsgstr "$\\lambda$"', 5, "for a backslash"),
        ('msgid "Hint"\nmsgid "Check"\nmsgstr "Prüfen"', 5, "a msgstr is missing"),
        ('msgstr "Tipp"', 4, "a msgid is missing"),
        ('msgid "Hint"', 4, "no msgstr"),
        ('msgid "Problem {number}"\nmsgstr "Aufgabe {Nummer}"', 5, "has `{Nummer}`, but the English has {number}"),
        ('msgid "Problem {number}"\nmsgstr "Aufgabe {number"', 5, "has `{`"),
        ('msgid "Hint"\nmsgstr "Tipp}"', 5, "has `}`"),
        (GERMAN, 5, "twice"),
    ],
)
def test_a_mistake_in_the_file_is_named_with_its_line_and_a_lecture_runs_in_english(speak, entry, line, complaint):
    path = speak("de", f"{GERMAN}\n{entry}\n")
    with pytest.raises(CourseError, match=f"{re.escape(str(path))}, line {line}: .*{re.escape(complaint)}"):
        language.read_catalogue(path)
    assert (language.code(), compare(5, 5, "W").message) == ("en", "Correct.")
