"""The scripts behind explorers and questions, on small made-up pages."""

import re

import pytest

from htcourse.publishing import _html
from htcourse.teaching import Choice, Explorer, Slider, ask_number
from htcourse.teaching.answers._diagnosis import unit_choices
from htcourse.teaching.questions import _web as _web_questions
from tests.browser.visiting import answer, as_parsed, feedback, maths_faults, picture, serve, visit, wake

QUESTIONS = {
    "power": ask_number(1256, "W", mistakes={900: "Use <b>kelvin</b>."}),
    "cold": ask_number(-5, "°C"),
    "rise": ask_number(25, "K", difference=True),
    "rounded": ask_number(0.3048, rtol=0.01, mistakes={0.299: "A slip."}),
    "fraction": ask_number(0.125),
}
# A bar separates the forms, since they hold spaces and commas.
FORMS = {
    ("power", "kW"): "1.26|1,26|+1.26|1.26.| 1.26 |1,2560|0,126e1|1,256e0|1.256|12.6|2.52|0.4π|~1.26|q = 1.26",
    ("power", "W"): "1256|1 256|1\u202f256|1\u00a0256|1'256|1.26e3|1.26E+3|1,26e3|1.26 e3|1.26×10^3|1.26 x 10^3|"
    "1.26X10^3|1.26*10**3|1.26·10³|1.26×10^(3)|1.26×10^{3}|1.26 10^3|12600×10⁻¹|10^3|-10^3|1,256.0|1.256,0|"
    "1 256,5|1,256,000|1.256.000|2512/2|900|1,256|12,560e-1|-1,256|2,512/2|"
    "1.256|-1.256|Q = 1.256|1.256e0|2.512/2|12.560|"
    "1256 (approx)|"
    r"circa 1256|ca. 1256|Approximately 1256|Q = about 1256|1256 circa|1.26\times10^{3}|$1.26 \cdot 10^3$|"
    r"1{,}26\times 10^{3}|Q \approx 1\,256|400\pi|\frac{2512}{2}|\text{1256}|$1.256$|",
    ("cold", "°C"): "−5|–5|-5|- 5|‑5|5|268.15|-300",
    ("rounded", ""): "0.30|0.299|0.305",
    ("fraction", ""): "0.125|0,125|.125|,125|1/8|1 / 8|1÷8|12.5|0.125 000",
}


def line(ax, height, colour):
    ax.plot([0, 1], [height, height], color=colour)


LINE = Explorer(
    line,
    dict(xlim=(0, 1), ylim=(0, 4)),
    {"height": Slider("height", 0, 4, start=2, whole=True), "colour": Choice("colour", ["red", "blue"])},
)


def write_page(folder, body):
    _html.copy_assets(folder)
    assets = ["teaching.css", "controls.css", "explorers.js", "questions.js", "maths.js", _html.MATHJAX]
    (folder / "page.html").write_text(_html.page("Test", body, assets), "utf-8")
    return folder.as_uri()


def write_frames(folder, explorer):
    (folder / "frames").mkdir()
    (folder / f"frames/{explorer['key']}.js").write_text(explorer["frames"], "utf-8")


@pytest.fixture(scope="module")
def forms(browser, tmp_path_factory):
    body = "".join(_web_questions.number_question(**vars(question))["html"] for question in QUESTIONS.values())
    with visit(browser, write_page(tmp_path_factory.mktemp("questions"), body), "page.html") as page:
        yield dict(zip(QUESTIONS, page.locator("form").all(), strict=True))


@pytest.mark.parametrize(
    ("name", "unit", "typed"), [(*key, typed) for key, texts in FORMS.items() for typed in texts.split("|")]
)
def test_a_typed_number_gets_the_verdict_that_python_gives(forms, name, unit, typed):
    number, closing = re.fullmatch(r"(.*?)( circa| \(approx\))?", typed.strip().removesuffix(".")).groups("")
    verdict = QUESTIONS[name].check(f"{number} {unit}{closing}" if typed else "")
    assert answer(forms[name], typed, unit) == (verdict.correct, verdict.message)


@pytest.mark.parametrize("name", ["power", "cold", "rise"])
def test_each_unit_in_the_list_gets_the_verdict_that_python_gives(forms, name):
    question = QUESTIONS[name]
    for unit in unit_choices(question.unit, question.difference):
        for typed in ("1256", "1.256", "-5", "23", "25", "45", "268.15", "298.15"):
            verdict = question.check(f"{typed} {unit}")
            assert answer(forms[name], typed, unit) == (verdict.correct, verdict.message), (typed, unit)


@pytest.mark.parametrize(
    "typed", ["<img src=x>", "1256<b>x</b>", "1256 kW", "1256/0", "1e999", "NaN", "0x4e8", "1.2.56", "1000+256", "-"]
)
def test_what_is_not_a_number_is_refused_and_stays_text(forms, typed):
    correct, message = answer(forms["power"], typed, "W")
    assert not correct and message.startswith("Type just a number")
    assert forms["power"].locator("img, b").count() == 0


def test_a_number_with_no_unit_picked_is_not_judged(forms):
    assert answer(forms["power"], "1256", "unit…") == (False, "Now pick its unit from the list.")
    forms["power"].get_by_label("Unit").select_option(label="W")
    forms["power"].get_by_role("button", name="Check").click()
    assert feedback(forms["power"]) == (True, "Correct.")


def test_a_verdict_goes_when_its_number_or_its_unit_is_changed(forms):
    form = forms["power"]
    for change in (
        lambda: form.get_by_label("Your answer").fill("999"),
        lambda: form.get_by_label("Unit").select_option(label="kW"),
    ):
        assert answer(form, "1256", "W") == (True, "Correct.")
        change()
        assert feedback(form) == (False, "")


def test_an_explorer_shown_twice_is_two_independent_explorers(browser, tmp_path):
    explorer = LINE._web_form()
    write_frames(tmp_path, explorer)
    with visit(browser, write_page(tmp_path, 2 * explorer["html"]), "page.html", height=2000) as page:
        page.set_default_timeout(10_000)
        first, second = page.locator(".ht-explorer").all()
        wake(first)
        wake(second)
        second.get_by_label("blue").check()
        first.get_by_label("height").press("End")
        second.get_by_label("height").press("Home")
        assert picture(first) == as_parsed(page, LINE._frame_html({"height": 4}))
        assert picture(second) == as_parsed(page, LINE._frame_html({"height": 0, "colour": "blue"}))


def test_missing_frames_are_reported_and_tried_again(browser, tmp_path):
    explorer = LINE._web_form()
    with browser.new_page() as page:
        page.goto(write_page(tmp_path, explorer["html"]) + "/page.html")
        assert "did not load" in page.locator(".ht-error").inner_text()
        write_frames(tmp_path, explorer)
        page.get_by_label("height").press("End")
        wake(page.locator(".ht-explorer"))
        assert picture(page.locator(".ht-explorer")) == as_parsed(page, LINE._frame_html({"height": 4}))


def test_the_search_for_bad_maths_finds_each_kind(browser, tmp_path):
    body = r"<p id=a>\(\frac{1}{2}\)</p><p id=b>\(\frac{1}\)</p><p id=c>\(\nosuch\)</p><p id=d>$T_s$</p>"
    with visit(browser, write_page(tmp_path, body), "page.html") as page:
        assert [bool(maths_faults(page, f"#{name}")) for name in "abcd"] == [False, True, True, True]


def test_a_visit_fails_if_the_page_asks_for_anything_outside_its_folder(browser, tmp_path):
    write_page(tmp_path / "site", '<script src="/outside.js"></script>')
    (tmp_path / "outside.js").touch()
    with (
        serve(tmp_path) as server,
        pytest.raises(AssertionError, match="request to"),
        visit(browser, f"{server}/site", "page.html"),
    ):
        pass
