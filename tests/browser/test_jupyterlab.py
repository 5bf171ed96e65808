"""What a student does, in real JupyterLab."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks._jupyterlab import PATIENCE, open_notebook, serve
from htcourse._notebook_work import work_digest
from htcourse.workspace import course_root

expect.set_options(timeout=1000 * PATIENCE)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serve(tmp_path_factory.mktemp("explored")) as server:
        yield server


@pytest.fixture(scope="module")
def lecture(browser, server):
    with open_notebook(browser, server, "notebooks/01_blackbody.ipynb") as notebook:
        notebook.run_all()
        yield notebook


@pytest.fixture
def explorer(lecture):
    explorer = lecture.page.locator(".ht-explorer").first
    explorer.scroll_into_view_if_needed()
    return explorer


def picture(explorer):
    return explorer.locator(".ht-frame svg").first.inner_html()


def settle(lecture):
    """Wait until the kernel has had every slider's last value, and has answered."""
    lecture.page.evaluate(
        """async seconds => {
            const deadline = Date.now() + 1000 * seconds;
            const kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel;
            let quiet;
            const listen = (_, {msg}) => quiet &&= msg.header.msg_type !== "comm_msg";
            kernel.anyMessage.connect(listen);
            do {
                if (Date.now() > deadline) throw new Error("the kernel never fell quiet");
                quiet = true;
                await kernel.requestExecute({code: "", silent: true}).done;
                await new Promise(resolve => setTimeout(resolve, 300));
            } while (!quiet || kernel.status !== "idle");
            kernel.anyMessage.disconnect(listen);
        }""",
        PATIENCE,
    )


def press(lecture, explorer, key):
    explorer.locator(".noUi-handle").first.press(key)
    settle(lecture)


def test_the_printed_address_opens_the_first_lecture_beside_the_others(browser, server):
    with browser.new_page() as page:
        page.goto(server.address)
        expect(page.locator(".jp-DirListing-content")).to_contain_text("01_blackbody")
        expect(page.locator("#jp-main-dock-panel .lm-mod-current")).to_contain_text("00_three_modes")
        expect(page.get_by_text("Jupyter news")).to_have_count(0)


def test_a_slider_changes_the_picture_and_the_readout(lecture, explorer):
    before, readout = picture(explorer), explorer.locator(".ht-readout").inner_text()
    press(lecture, explorer, "PageDown")
    assert picture(explorer) != before
    assert explorer.locator(".ht-readout").inner_text() != readout
    expect(explorer.locator(".ht-error")).to_have_count(0)


def test_after_a_fast_drag_the_last_position_wins(lecture, explorer):
    press(lecture, explorer, "End")
    at_the_end = picture(explorer)
    press(lecture, explorer, "Home")
    assert picture(explorer) != at_the_end

    mouse, track = lecture.page.mouse, explorer.locator(".noUi-base").first.bounding_box()
    explorer.locator(".noUi-handle").first.hover()
    mouse.down()
    for fraction in (0.9, 0.1, 1.1):
        mouse.move(track["x"] + fraction * track["width"], track["y"], steps=30)
    mouse.up()
    settle(lecture)
    assert picture(explorer) == at_the_end


def test_running_a_cell_again_replaces_its_explorer(lecture, explorer):
    explorers = lecture.page.locator(".ht-explorer")
    count = explorers.count()
    press(lecture, explorer, "End")
    moved = picture(explorer)
    lecture.run_cell_of(explorer)
    settle(lecture)
    expect(explorers).to_have_count(count)
    assert picture(explorer) != moved
    press(lecture, explorer, "End")
    assert picture(explorer) == moved


def test_a_question_tells_wrong_from_right_and_typed_text_stays_text(lecture):
    number_box = lecture.page.get_by_placeholder("a number and its unit")
    question = lecture.page.locator(".ht-question", has=number_box).first
    feedback = question.locator(".ht-feedback")

    def answer(text):
        question.locator("input").fill(text)
        question.get_by_role("button", name="Check").click()

    answer("1 <b>x</b>")
    expect(feedback).to_have_class(re.compile("ht-wrong"))
    expect(feedback).to_contain_text("<b>x</b>")
    expect(question.locator("b")).to_have_count(0)

    answer("9,5 um")  # the peak for skin: 2898 µm·K / 306 K
    expect(feedback).to_have_class(re.compile("ht-right"))


def test_a_lecture_that_was_run_explored_and_saved_holds_no_work(lecture, tmp_path_factory):
    lecture.run_command("docmanager:save")
    (saved,) = tmp_path_factory.getbasetemp().glob("explored0/workspace/notebooks/01_*")
    original = course_root() / "notebooks" / saved.name
    assert saved.read_bytes() != original.read_bytes() and work_digest(saved) == work_digest(original)
