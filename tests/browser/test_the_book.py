"""The real book, read back by Poppler and pypdf, and the numbers and the index on the real site."""

import re
import subprocess
import unicodedata

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from htcourse._links import title_of
from htcourse.teaching.problems import bank, theory_bank
from htcourse.workspace import lectures
from tests.browser import formulas
from tests.browser.visiting import ARTICLE, PHONE, RAW_LATEX, visit

TOP_MARGIN = 45


def plain(text):
    return " ".join(unicodedata.normalize("NFKC", text).split())


@pytest.fixture(scope="module")
def book(handouts):
    return handouts / "book.pdf"


def strips(book, top, height):
    """The text in a strip of each page, by the page's number. Lengths are in points."""
    crop = f"-x 0 -y {top} -W 600 -H {height}".split()
    text = subprocess.check_output(["pdftotext", "-raw", *crop, book, "-"], encoding="utf-8")
    return dict(enumerate(map(plain, text.split("\f")), 1))


@pytest.fixture(scope="module")
def pages(book):
    return strips(book, TOP_MARGIN, 800)


def test_the_contents_and_the_bookmarks_give_the_page_on_which_each_lecture_starts(book, pages):
    reader, contents = PdfReader(book), " ".join(pages[number] for number in range(2, 8))
    marks = {plain(one.title): 1 + reader.get_destination_page_number(one) for one in reader.outline if "/Title" in one}
    titles = [plain(title_of(path)) for path in lectures()]
    assert list(marks) == ["Contents", "Notation", *titles, "Tables and charts", "Answers", "Index of subjects"]
    heads = strips(book, 0, TOP_MARGIN)
    for title in list(marks)[1:]:
        assert heads[marks[title]] == title != heads[marks[title] - 1]
        number = int(re.search(rf"(?<![\d.]){re.escape(title)} (\d+)", contents)[1])
        assert number == marks[title] and title in pages[number][:120] and f"page {number}" in pages[number]


def test_each_page_that_the_index_gives_has_its_subject(pages):
    index = " ".join(pages.values()).rpartition("where the term is defined.")[2]
    entries = re.findall(r"([^\W\d][^,\d]*), ((?:\d+, )*\d+)", re.sub(r"Heat transfer · page \d+", "", index))
    assert len(entries) > 200 and {"Biot number", "critical radius", "radiosity"} <= {name for name, _ in entries}
    places = [(name, int(number)) for name, numbers in entries for number in numbers.split(", ")]
    # A subject may be there in the plural, or on the line that turns the page.
    absent = [(name, number) for name, number in places if name.lower()[:-2] not in pages[number].lower()]
    assert len(absent) < 0.1 * len(places), absent


def test_the_book_has_every_problem_with_its_answer_and_nothing_that_needs_a_screen(pages):
    text = " ".join(pages.values())
    answers = text.rpartition(" Answers ")[2]
    for path in lectures():
        for place, problem in enumerate(bank(path.stem), 1):
            number = f"{int(path.name[:2])}.{place}"
            assert plain(f"{number} · {problem.title}") in text
            answer, printed = plain(problem.variant(0).parts[0].answer), answers.partition(f" {number} ")[2]
            assert answer.replace(" ", "") in printed.replace(" ", ""), number  # Poppler drops the gap in 22 300
        for place, question in enumerate(theory_bank(path.stem), 1):
            number = f"{int(path.name[:2])}.T{place}"
            assert plain(f"{number} · {question.title}") in text and f" {number} " in answers
    assert re.findall(r"(?i).{20}(?:slider|import |\bsp\.|type this|in a notebook|shift\+enter).{20}", text) == []
    assert RAW_LATEX.findall(text) == []


def test_on_a_phone_a_citation_leads_to_its_numbered_equation_and_the_index_to_a_definition(browser, roots):
    with visit(browser, roots["file"], "formulas.html", **PHONE) as page:
        formulas.read_through(page, ARTICLE)  # typesetting would move the link from under the tap
        page.get_by_role("link", name="(9.8)").tap()
        page.wait_for_url("**/09_fins.html#equation-9-8")
        formulas.read_through(page, ARTICLE)
        numbers = page.locator(".math[data-tag]").evaluate_all("all => all.map(one => one.dataset.tag)")
        assert numbers == [f"(9.{place})" for place in range(1, len(numbers) + 1)] and len(numbers) > 10
        assert "tanh" in page.locator(":target").get_attribute("data-tex")

        page.goto(page.url.replace("09_fins", "genindex"))
        assert "htlib" not in page.locator(ARTICLE).inner_text()
        page.locator("dt:text-is('critical radius') + dd b a").first.tap()
        expect(page.locator(":target + strong")).to_have_text("critical radius")
