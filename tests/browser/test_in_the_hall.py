"""A real deck, given from the keyboard or a clicker."""

import pytest
from playwright.sync_api import expect

from tests.browser.visiting import picture, visit, wake


@pytest.fixture
def deck(browser, slides):
    with visit(browser, slides.as_uri(), "12_semi_infinite_solid.html") as page:
        page.wait_for_function("Reveal.isReady()")
        yield page


def go_to(page, selector):
    """The first slide that has such a thing, and its number."""
    slide = page.locator(f"section:has({selector})").first
    return slide, slide.evaluate(
        "slide => (Reveal.slide(Reveal.getSlides().indexOf(slide), 0, -1), Reveal.getIndices().h)"
    )


def number(page):
    return page.evaluate("Reveal.getIndices().h")


def test_a_question_is_answered_from_the_keyboard_and_tab_stays_on_its_slide(deck):
    slide, place = go_to(deck, "select")
    for _ in range(9):
        deck.keyboard.press("Tab")
        assert deck.evaluate("!document.activeElement.closest('section:not(.present)')")
    slide.get_by_label("Your answer").focus()
    deck.keyboard.type("1 256")
    for key in ("Tab", "ArrowDown", "Tab", "Space"):
        deck.keyboard.press(key)
    assert slide.get_by_label("Unit").input_value() == "0" and number(deck) == place
    assert slide.get_by_label("Your answer").input_value() == "1 256" and slide.locator(".ht-wrong").count() == 1
    slide.get_by_label("Your answer").press("Space")
    assert number(deck) == place + 1


def test_with_a_control_in_focus_space_plays_or_turns_and_escape_shows_all_slides(deck):
    slide, place = go_to(deck, ".ht-play")
    wake(slide.locator(".ht-explorer"))
    slide.locator(".ht-play").press("Space")
    expect(slide.locator(".ht-play")).to_have_attribute("aria-pressed", "true")
    assert number(deck) == place
    slide.locator("[type=range]").first.press("Escape")
    assert deck.evaluate("Reveal.isOverview()")
    deck.keyboard.press("Escape")
    slide.locator("[type=range]").first.press("Space")
    assert number(deck) == place + 1


def test_a_clicker_alone_moves_every_control_and_reaches_the_end(deck):
    slide, place = go_to(deck, ".ht-explorer [type=radio]")
    wake(explorer := slide.locator(".ht-explorer"))
    deck.clock.install()
    seen, moves = {picture(explorer)}, explorer.locator("input:not([checked])").all()
    for control in moves:
        deck.keyboard.press("PageDown")
        deck.clock.run_for(5000)
        seen.add(picture(explorer))
        assert control.evaluate("one => one.type === 'radio' ? one.checked : one.value === one.max")
    assert len(seen) == len(moves) + 1 and number(deck) == place
    deck.evaluate("Reveal.slide(0)")
    for _ in range(deck.locator("section, .fragment").count()):
        deck.keyboard.press("PageDown")
    assert deck.evaluate("Reveal.isLastSlide()")


def test_the_speakers_window_opens_from_a_control_and_shows_each_formula_once(deck):
    slide, _ = go_to(deck, ".ht-explorer")
    with deck.expect_popup() as popup:
        slide.locator("[type=range]").first.press("s")
    notes = popup.value.locator(".speaker-controls-notes .value")
    go_to(deck, "select")
    expect(notes).to_contain_text("Answer.")
    assert notes.locator("mjx-container svg").count() > 0 and notes.locator("math").count() == 0
