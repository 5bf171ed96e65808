"""The real course as a site, slides and handouts. A new lecture is picked up with no change here."""

import itertools
import json
import random
import re
import shutil
import subprocess
import sys
import unicodedata
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from htcourse.assignments import source
from htcourse.cells import is_folded
from htcourse.teaching import Slider
from htcourse.teaching.pictures import _web
from htcourse.teaching.problems import bank, theory_bank
from htcourse.workspace import course_root, lectures
from tests.browser import formulas, other_browsers
from tests.browser.accessibility import serious_violations
from tests.browser.slides import slide_faults
from tests.browser.visiting import (
    ARTICLE,
    PHONE,
    RAW_LATEX,
    answer,
    as_parsed,
    feedback,
    maths_faults,
    open_problem,
    picture,
    serve,
    set_controls,
    visit,
    wake,
)
from tests.course.assignments.leaks import leaks
from tests.lectures.running import ours, run_controls

RESULTS = ".cell_output :is(.math, .ht-step, .ht-picture, .ht-explorer, .ht-question):visible"
ASSIGNMENTS = sorted(map(source.find, source.names()), key=lambda assignment: assignment.title)
PAGES = [path.stem for path in lectures()] + [f"assignment-{assignment.name}" for assignment in ASSIGNMENTS]
PAGES += ["progress", "mock", "theory", "gallery", "formulas", "tables", "notation", "glossary", "genindex"]
PAGES += ["notebooks", "api", "index"]

each_lecture = pytest.mark.parametrize("path", ours(), ids=lambda path: path.stem)
each_way_in = pytest.mark.parametrize("way", ["file", "server"])


def title(path):
    return run_controls(path).cells[0].source.partition("\n")[0].removeprefix("# ")


def check_is_live(shown, explorer):
    """It starts where Python starts, each control obeys the keyboard, and frames are Python's own."""
    page, stops = shown.page, _web.positions(explorer.controls)
    wake(shown)
    start = [stops[name].index(control.initial) for name, control in explorer.controls.items()]
    assert picture(shown) == as_parsed(page, explorer._frame_html({})), explorer.name

    for index, (name, control) in enumerate(explorer.controls.items()):
        set_controls(shown, start)
        row = shown.locator(".ht-control").nth(index)
        at_the_end = start[index] == len(stops[name]) - 1
        value = stops[name][start[index] + (-1 if at_the_end else 1)]
        is_slider = isinstance(control, Slider)
        handle = row.get_by_label(control.label, exact=True) if is_slider else row.locator(":checked")
        handle.press("ArrowLeft" if at_the_end else "ArrowRight")
        assert picture(shown) == as_parsed(page, explorer._frame_html({name: value})), (explorer.name, name)
        if is_slider:
            number = handle.get_attribute("aria-valuetext").removesuffix(control.unit).replace("−", "-")
            assert float(number) == pytest.approx(value, rel=1e-5)

    chance, seen = random.Random(explorer.name), set()
    sample = [[chance.randrange(len(values)) for values in stops.values()] for _ in range(3)]
    for indices in [[0] * len(stops), [len(values) - 1 for values in stops.values()], *sample]:
        set_controls(shown, indices)
        values = {name: stops[name][i] for name, i in zip(stops, indices, strict=True)}
        seen.add(now := picture(shown))
        assert now == as_parsed(page, explorer._frame_html(values)), (explorer.name, values)
    assert len(seen) > 1, explorer.name


ROOM_LEFT_ON_THE_SCREEN = """async explorer => {
    for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
    return innerHeight - document.querySelector(".bd-header-article").offsetHeight - explorer.offsetHeight;
}"""


def explorers_by_name(path):
    return {explorer.name: explorer for explorer in run_controls(path).explorers.values()}


def names_of_explorers(page):
    return page.locator(".ht-explorer").evaluate_all("all => all.map(explorer => explorer.dataset.name)")


@each_lecture
def test_each_explorer_of_a_lecture_page_is_live_and_fits_a_phone(browser, roots, path):
    explorers, way = explorers_by_name(path), ("file", "server")[lectures().index(path) % 2]
    with visit(browser, roots[way], f"{path.stem}.html", **PHONE) as page:
        names = names_of_explorers(page)
        assert set(names) == set(explorers)
        for name, shown in zip(names, page.locator(".ht-explorer").all(), strict=True):
            check_is_live(shown, explorers[name])
            for corner in itertools.product(
                *([0, len(one) - 1] for one in _web.positions(explorers[name].controls).values())
            ):
                set_controls(shown, corner)
                assert shown.evaluate(ROOM_LEFT_ON_THE_SCREEN) >= 0, (name, corner)
            # Labels of 12 pt are then 7 px or more.
            assert float(shown.evaluate("one => one.style.getPropertyValue('--ht-scale') || 1")) > 0.58, name


@each_way_in
def test_the_home_page_has_a_live_explorer_and_lists_every_lecture(browser, roots, way):
    with visit(browser, roots[way], "index.html") as page:
        (name,) = names_of_explorers(page)
        explorer = next(found for path in lectures() if (found := explorers_by_name(path).get(name)))
        check_is_live(page.locator(".ht-explorer"), explorer)
        links = page.locator("#the-lectures li a").evaluate_all("all => all.map(a => a.getAttribute('href'))")
        assert links == [f"{path.stem}.html" for path in lectures()]


def test_the_gallery_has_every_explorer_and_loads_frames_only_when_they_are_seen(browser, roots):
    def loaded():
        addresses = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
        return set(re.findall(r"/frames/(\w+)\.js", " ".join(addresses)))

    with visit(browser, roots["server"], "gallery.html") as page:
        assert set(names_of_explorers(page)) == {name for path in lectures() for name in explorers_by_name(path)}
        shown = page.locator(".ht-explorer")
        last = shown.last.get_attribute("data-frames")
        wake(shown.first)
        assert 1 <= len(loaded()) <= 3 and last not in loaded()
        wake(shown.last)
        assert last in loaded()


def test_no_explorer_has_more_than_one_and_a_half_megabytes_of_frames(site):
    sizes = {path.name: path.stat().st_size for path in (site / "frames").iterdir()}
    assert len(sizes) >= len(lectures())
    assert {name: size for name, size in sizes.items() if size > 1.5e6} == {}


# Folded code may wrap, but none may be cut off, and what is in view must not need to wrap.
CODE_THAT_DOES_NOT_FIT = """() => {
    document.head.insertAdjacentHTML("beforeend", "<style>.cell > .cell_input pre { white-space: pre }</style>");
    const folds = [...document.querySelectorAll("details.hide")];
    folds.forEach(fold => fold.open = true);
    const cutOff = [...document.querySelectorAll("article pre")].filter(code => code.scrollWidth > code.clientWidth);
    folds.forEach(fold => fold.open = false);
    return cutOff.map(code => code.textContent.slice(0, 50));
}"""


@each_lecture
def test_a_lecture_page_asks_folds_and_links_as_its_notebook_does(browser, roots, path):
    lecture = run_controls(path)
    questions = lecture.questions.values()
    with visit(browser, roots["file"], f"{path.stem}.html", width=1366) as page:
        assert page.evaluate(CODE_THAT_DOES_NOT_FIT) == []
        assert page.locator(f"{ARTICLE} #further-study a[href^='assignment-']").count() == 1
        for form, question in zip(page.locator("form.ht-question").all(), questions, strict=True):
            for text, verdict in getattr(question, "verdicts", {}).items():
                form.get_by_label(text, exact=True).press("Space")
                assert feedback(form) == (verdict.correct, verdict.message)
            if hasattr(question, "symbols"):
                said = []
                form.evaluate("form => form.scrollIntoView()")
                form.locator("mjx-container").last.wait_for()
                for option in form.locator("label:has(mjx-container) input").all():
                    option.press("Space")
                    said.append(feedback(form))
                verdicts = map(question.check, [question.expected, *question.mistakes])
                assert len(said) >= 3 and sorted(said) == sorted((one.correct, one.message) for one in verdicts)
            if hasattr(question, "unit"):
                for number in (question.expected, -10 * question.expected, *question.mistakes):
                    verdict = question.check(f"{number:.6g} {question.unit}")
                    assert answer(form, f"{number:.6g}", question.unit) == (verdict.correct, verdict.message)

        solutions = sum("<summary>Solution</summary>" in cell.source for cell in lecture.cells)
        assert page.locator(f"{ARTICLE} details:not([open]) > summary:text-is('Solution')").count() == solutions
        visible = page.locator(ARTICLE).inner_text()
        assert not re.search(r"@(explore|sketch|figure)\(|\bask_(number|choice|expression)\(", visible)
        in_view = [cell for cell in lecture.cells if not is_folded(cell)]
        assert visible.count("show(") >= sum(cell.source.count("\nshow(") for cell in in_view)

        place = PAGES.index(path.stem)
        assert page.locator("a.left-prev").get_attribute("href") == f"{PAGES[place - 1]}.html"
        assert page.locator("a.right-next").get_attribute("href") == f"{PAGES[place + 1]}.html"


def test_one_switch_hides_all_the_code_on_every_lecture_and_no_result(browser, roots):
    with visit(browser, roots["server"], "09_fins.html") as page:
        results = page.locator(RESULTS).count()
        assert page.locator(".cell_input:visible").count() > 10
        page.get_by_label("Hide all code").check()
        assert page.locator(f"{ARTICLE} :is(pre, details.hide):visible").count() == 0
        assert page.locator(RESULTS).count() == results > 20
        assert "A task in code" not in page.locator(ARTICLE).inner_text()
        page.locator("a.right-next").click()
        page.wait_for_url("**/10_heat_sinks.html")
        assert page.locator(".cell_input:visible").count() == 0


@pytest.mark.parametrize("form", ["site", "slides"])
def test_a_slider_of_time_plays_to_its_end_and_pauses(browser, built, form):
    with visit(browser, built(form).as_uri(), "12_semi_infinite_solid.html") as page:
        explorer = page.locator(".ht-explorer").first
        if form == "slides":
            explorer.evaluate("one => Reveal.slide(Reveal.getIndices(one.closest('section')).h)")
        wake(explorer)
        page.clock.install()
        button, slider = explorer.get_by_label("Play time"), explorer.get_by_label("time", exact=True)
        button.click()
        page.clock.run_for(2000)
        button.click()
        paused, place = picture(explorer), slider.input_value()
        page.clock.run_for(2000)
        assert picture(explorer) == paused and 0 < int(place) < int(slider.get_attribute("max"))
        button.click()
        page.clock.run_for(8000)
        assert slider.input_value() == slider.get_attribute("max") and picture(explorer) != paused
        assert button.get_attribute("aria-pressed") == "false"


@each_lecture
def test_each_problem_on_the_site_is_typeset_on_a_phone(browser, roots, path):
    with visit(browser, roots["file"], f"{path.stem}.html", **PHONE) as page:
        for number, problem in enumerate(bank(path.stem)):
            sheet, variant = open_problem(page, number), problem.variant(0)
            assert sheet.locator("form").count() == len(variant.parts)
            sheet.locator("button", has_text="Solution").dispatch_event("click")
            assert sheet.locator(".ht-step").count() == len(variant.steps)
            assert maths_faults(page, ".ht-problem:visible") == [], problem.name
            assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], problem.name
            found = formulas.measure(page, ".ht-problem:visible")
            assert found["cut"] == found["changed"] == [] and len(found["scrolling"]) <= 2, problem.name
        for question in theory_bank(path.stem):
            page.locator(
                ".ht-picker button", has_text=re.compile(rf"^T\d+ · {re.escape(question.title)} ·")
            ).dispatch_event("click")
            page.locator(".ht-problem:visible button", has_text="Show the model answer").dispatch_event("click")
            assert maths_faults(page, ".ht-problem:visible") == [], question.name
            assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], question.name
            found = formulas.measure(page, ".ht-problem:visible")
            assert found["cut"] == found["changed"] == [] and len(found["scrolling"]) <= 1, question.name
        assert serious_violations(page, ".ht-practice") == []


@each_lecture
def test_the_download_is_the_real_notebook(site, path):
    (address,) = re.findall(r' href="([^"]+)" download>', (site / f"{path.stem}.html").read_text("utf-8"))
    assert (site / unquote(address)).read_bytes() == path.read_bytes()


@pytest.mark.parametrize("assignment", ASSIGNMENTS, ids=lambda assignment: assignment.name)
def test_an_assignment_is_reached_from_the_home_page_and_offers_its_student_version(browser, site, assignment):
    with visit(browser, site.as_uri(), "index.html") as page:
        page.locator("#the-assignments").get_by_role("link", name=assignment.title).click()
        page.wait_for_url(re.compile(f"assignment-{assignment.name}"))
        assert page.locator(f"{ARTICLE} h2").count() == len(assignment.problems)
        assert page.locator(".cell_output").count() == 0
        address = page.locator(f"{ARTICLE} a[download]").get_attribute("href")
    released = course_root() / "exercises" / assignment.name / assignment.path.name
    assert (site / address).read_bytes() == released.read_bytes()


def test_no_two_lectures_have_a_pictures_id_in_common_so_that_they_can_share_a_book(site):
    pages = [(site / f"{path.stem}.html").read_text("utf-8") for path in lectures()]
    names = [name for page in pages for name in set(re.findall(r' id="(x[0-9a-f]+)b0-0"', page))]
    assert len(set(names)) == len(names) > 200


def test_the_site_holds_no_solution_or_hidden_test(site):
    assert leaks(site) == []


def test_the_formula_sheet_has_every_lecture(site):
    sheet = (site / "formulas.html").read_text("utf-8").partition("<article")[2].partition("</article>")[0]
    assert [path.stem for path in lectures() if f'href="{path.stem}.html"' not in sheet] == []


def scrolling_sideways(page):
    """A phone has to scroll a long formula or a table. A laptop should not."""
    boxes = ".math, mjx-container, .output, .ht-step, .ht-scroll"
    return page.evaluate(
        """boxes => [...document.querySelectorAll(boxes)]
            .filter(box => box.scrollWidth > box.clientWidth + 2 && box.clientWidth > 200)
            .map(box => box.textContent.trim().slice(0, 60))""",
        f"{ARTICLE} :is({boxes})",
    )


@pytest.mark.parametrize("name", [*PAGES, "htlib-blackbody", "htcourse-teaching"])
def test_a_page_is_typeset_accessible_and_no_wider_than_the_screen(browser, roots, name):
    with visit(browser, roots["server"], f"{name}.html") as page:
        page.locator(f"{ARTICLE} details").evaluate_all("all => all.forEach(fold => fold.open = true)")
        page.locator(".ht-question :is(button, [type=radio])").evaluate_all("all => all.forEach(one => one.click())")
        assert maths_faults(page, ARTICLE) == []
        assert scrolling_sideways(page) == []
        for width in (1280, 375):
            page.set_viewport_size({"width": width, "height": 720})
            page.evaluate("document.getAnimations().forEach(change => change.finish())")
            found = formulas.measure(page, ARTICLE)
            assert found["cut"] == found["changed"] == [] and len(found["scrolling"]) <= 3, width
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            parts = ".ht-control > *, .ht-panels svg, .ht-readout, .ht-question > *, .prev-next-area a > *"
            cut_off = page.locator(parts).evaluate_all(
                "all => all.filter(one => one.getBoundingClientRect().right > innerWidth).map(one => one.textContent)"
            )
            assert cut_off == []
        for theme in ("light", "dark"):
            page.emulate_media(color_scheme=theme)
            expect(page.locator("html")).to_have_attribute("data-theme", theme)
            page.evaluate("document.getAnimations().forEach(change => change.finish())")
            assert serious_violations(page, ARTICLE) == [], theme


def test_pale_text_a_control_with_no_name_and_a_wide_table_are_noticed(browser, roots):
    with visit(browser, roots["file"], "09_fins.html") as page:
        page.locator(f"{ARTICLE} pre > span.n:visible", has_text="show").last.evaluate(
            "word => word.style.color = '#ddd'"
        )
        page.locator(ARTICLE).evaluate("article => article.append(document.createElement('select'))")
        assert [name for name, _ in serious_violations(page, ARTICLE)] == ["color-contrast", "select-name"]
        page.locator(f"{ARTICLE} table.table td").last.evaluate("cell => cell.append('W'.repeat(90))")
        assert len(scrolling_sideways(page)) == 1


def test_no_line_breaks_between_a_formula_and_its_full_stop(browser, roots):
    with visit(browser, roots["file"], "05_enclosures.html") as page:
        formulas.read_through(page, ARTICLE)
        parted = page.evaluate(
            """article => [...document.querySelectorAll(`${article} section > p span.math`)].flatMap(formula => {
                if (!/^[.,\u00a0]/.test(formula.nextSibling?.data ?? "")) return [];
                formula.closest("p").style.width = "1px";  // now it breaks wherever it may
                const next = new Range();
                next.setStart(formula.nextSibling, 0);
                next.setEnd(formula.nextSibling, 1);
                return next.getBoundingClientRect().top > formula.getBoundingClientRect().bottom - 5;
            })""",
            ARTICLE,
        )
        assert page.evaluate("MathJax.startup.document.options.enableMenu") is False
    assert len(parted) > 10 and not any(parted)


def test_the_library_reference_is_typeset_and_fits_a_phone(browser, site):
    pages = sorted(site.glob("ht*.html"))
    assert site / "htlib-enclosure.html" in pages
    for path in pages:
        with visit(browser, site.as_uri(), path.name, width=375) as page:
            assert maths_faults(page, ARTICLE) == [], path.name
            assert formulas.measure(page, ARTICLE)["cut"] == [], path.name
            assert page.evaluate("document.documentElement.scrollWidth") <= 375, path.name


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.anchors, self.addresses = {""}, set()
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.anchors.add(attributes.get("id"))
        self.addresses |= {attributes[name] for name in ("href", "src", "action") if attributes.get(name)}


@pytest.mark.parametrize("form", ["site", "slides"])
def test_no_internal_link_or_anchor_is_broken(built, form):
    folder = built(form).resolve()
    pages, broken = {path: Links(path) for path in folder.glob("*.html")}, []
    assert len(pages) > len(lectures())
    for path, links in pages.items():
        for address in map(urlsplit, links.addresses):
            if address.scheme or address.netloc:
                continue
            target = (folder / unquote(address.path)).resolve() if address.path else path
            exists = target.is_file() and target.is_relative_to(folder)
            if not exists or (target in pages and unquote(address.fragment) not in pages[target].anchors):
                broken.append((path.name, address.geturl()))
    assert broken == []


@pytest.mark.parametrize(
    ("form", "notices"),
    [
        ("site", ["MathJax", "Apache License", "END OF TERMS AND CONDITIONS", "sphinx-book-theme", "Redistribution"]),
        ("slides", ["MathJax", "END OF TERMS AND CONDITIONS", "Hakim El Hattab", "Permission is hereby granted"]),
    ],
)
def test_the_licences_of_copied_scripts_go_with_them(built, form, notices):
    text = (built(form) / "_static/licences.txt").read_text("utf-8")
    assert [notice for notice in notices if notice not in text] == []
    assert "_static/licences.txt" in Links(built(form) / "index.html").addresses


@each_lecture
def test_a_deck_has_live_explorers_and_no_slide_overflows(browser, slides, path):
    explorers = explorers_by_name(path)
    with visit(browser, slides.as_uri(), f"{path.stem}.html") as page:
        page.wait_for_function("Reveal.isReady()")
        assert maths_faults(page, ".slides") == []
        headings = page.locator("section h2").all_text_contents()
        assert headings[0] == title(path) and {"A question for the room", "Summary"} <= set(headings)
        names = names_of_explorers(page)
        assert set(names) == set(explorers)
        for name, shown in zip(names, page.locator(".ht-explorer").all(), strict=True):
            number = shown.evaluate("one => Reveal.getSlides().indexOf(one.closest('section'))")
            page.evaluate("number => Reveal.slide(number)", number)
            check_is_live(shown, explorers[name])
            assert page.evaluate("Reveal.getIndices().h") == number, "the arrow keys belong to the controls"
            page.keyboard.press("PageDown")
            assert page.evaluate("Reveal.getIndices().h") == number + 1, "a clicker always turns the page"
        assert slide_faults(page) == []


@pytest.mark.parametrize("name", ["firefox", "webkit"])
def test_a_page_and_a_deck_work_in_another_browser(site, slides, name):
    if not (other_browsers.command(name) and shutil.which("bwrap")):
        pytest.skip(f"needs {name} and bubblewrap, as .ci/run installs them")
    offline = ["bwrap", "--dev-bind", "/", "/", "--unshare-net", "--die-with-parent"]
    report = subprocess.check_output([*offline, sys.executable, other_browsers.__file__, name, site.parent, "09_fins"])
    found, explorer = json.loads(report), run_controls(lectures()[9]).explorers["pin_fin"]
    readout = explorer._frame({key: control.high for key, control in explorer.controls.items()}).readout
    assert found["errors"] == []
    assert found["formulas"] > 100 and found["untypeset"] == found["overflowing"] == 0
    assert found["readout"] == found["slide_readout"] == readout
    assert found["verdict"] == "Correct."
    assert found["code"][0] > 10 and found["code"][1] == 0


def test_the_booklet_has_every_lectures_formulas_and_the_tables(handouts):
    if not shutil.which("pdftotext"):
        pytest.skip("reading PDFs needs poppler-utils")
    text = subprocess.check_output(["pdftotext", handouts / "formulas-and-tables.pdf", "-"], encoding="utf-8")
    assert [path.stem for path in lectures() if title(path) not in unicodedata.normalize("NFKC", text)] == []
    assert "0.84270" in text and "Saturated steam" in text and not RAW_LATEX.search(text)


def test_a_deck_works_under_a_sub_path(browser, slides):
    path = lectures()[0]
    with serve(slides.parent) as server, visit(browser, f"{server}/slides", f"{path.stem}.html") as page:
        page.wait_for_function("Reveal.isReady()")
        shown = page.locator(".ht-explorer").first
        shown.evaluate("one => Reveal.slide(Reveal.getSlides().indexOf(one.closest('section')))")
        check_is_live(shown, explorers_by_name(path)[shown.get_attribute("data-name")])


@each_lecture
def test_a_handout_is_a4_and_typeset_with_each_printed_position_of_its_explorers(handouts, path):
    if not shutil.which("pdftotext"):
        pytest.skip("reading PDFs needs poppler-utils")
    pdf = handouts / f"{path.stem}.pdf"
    report = subprocess.check_output(["pdfinfo", "-l", "999", pdf], encoding="utf-8")
    sizes = re.findall(r"Page +\d+ size: +([\d.]+) x ([\d.]+)", report)
    assert len(sizes) > 1
    for size in sizes:
        assert [float(points) * 25.4 / 72 for points in size] == pytest.approx([210, 297], abs=0.5)

    def squeezed(text):
        return "".join(unicodedata.normalize("NFKC", text).split())

    text = squeezed(subprocess.check_output(["pdftotext", "-raw", pdf, "-"], encoding="utf-8"))
    assert squeezed(title(path)) in text
    for explorer in run_controls(path).explorers.values():
        assert all(squeezed(explorer._frame(values).readout) in text for values in explorer._on_paper), explorer.name
    problems, _, answers = text.rpartition("Answers")
    for problem in bank(path.stem):
        assert squeezed(problem.title) in problems
        assert all(squeezed(part.answer) in answers for part in problem.variant(0).parts), problem.name
    # A handout prints the code too, and code may hold LaTeX.
    code = squeezed(
        "".join(cell.source for cell in run_controls(path).cells if cell.cell_type == "code" and not is_folded(cell))
    )
    assert len(RAW_LATEX.findall(text)) <= len(RAW_LATEX.findall(code)), RAW_LATEX.findall(text)
