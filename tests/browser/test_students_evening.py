"""One student's evening in real JupyterLab: scratch work, saving, coming back, and an assignment."""

import io
import re
import subprocess
import sys

import nbformat
import numpy as np
from PIL import Image
from playwright.sync_api import expect

from benchmarks._jupyterlab import PATIENCE, open_notebook, serve
from htcourse.assignments import source
from htcourse.teaching.problems import bank

expect.set_options(timeout=1000 * PATIENCE)

LECTURE = "notebooks/16_forced_convection.ipynb"
SCRATCH = """
import math
k, Pr, mu, c_p, mdot, P, x = 0.028, 0.70, 1.95e-5, 1007, 0.1, 0.6, 10
D = 4 * 0.02 / P
h = convection = 0.023 * (mdot * D / (0.02 * mu)) ** 0.8 * Pr**0.3 * k / D
question = right = 3
print(f"{20 + 40 * math.exp(-h * P * x / (mdot * c_p)):.1f} °C")
"""
STOPPED = "The kernel has stopped"


def contrast(element):
    """WCAG's ratio between the lightest and the darkest pixel, as painted."""
    channels = np.asarray(Image.open(io.BytesIO(element.screenshot())).convert("RGB")) / 255
    light = channels**2.2 @ [0.2126, 0.7152, 0.0722]
    return (light.max() + 0.05) / (light.min() + 0.05)


def answer(question, text):
    question.locator("input").fill(text)
    question.get_by_role("button", name="Check").click()
    expect(question.locator(".ht-feedback")).to_contain_text(f"You answered: {text}")
    return "ht-right" in question.locator(".ht-feedback").get_attribute("class")


def says_stopped(element):
    element.page.wait_for_function(
        "([element, text]) => getComputedStyle(element, '::before').content.includes(text)",
        arg=[element.element_handle(), STOPPED],
    )


def works_and_saves(browser, folder, theme):
    settings = folder / "home/config/lab/user-settings/@jupyterlab/apputils-extension/themes.jupyterlab-settings"
    settings.parent.mkdir(parents=True)
    settings.write_text(f'{{"theme": "{theme}"}}')
    with serve(folder) as server, open_notebook(browser, server, LECTURE) as lecture:
        page = lecture.page
        expect(page.locator("body")).to_have_attribute("data-jp-theme-name", theme)
        expect(page.get_by_title(re.compile("Create Assignment", re.IGNORECASE))).to_have_count(0)
        lecture.run_all()
        lecture.render_every_cell()
        expect(page.locator(".ht-question").nth(3)).to_be_attached()
        explorer, duct, formula = page.locator(".ht-explorer").nth(2), *page.locator(".ht-question").all()[2:4]
        readout = explorer.locator(".ht-readout")
        explorer.scroll_into_view_if_needed()
        expect(readout).to_contain_text("h = 7880")
        expect(page.get_by_text("A still picture").first).to_be_hidden()
        assert contrast(readout) > 7

        expect(lecture.run_new_cell(SCRATCH)).to_contain_text("33.4 °C")
        handle = explorer.locator(".noUi-handle").first
        handle.press("ArrowRight")
        expect(readout).not_to_contain_text("h = 7880")
        handle.press("ArrowLeft")
        expect(readout).to_contain_text("h = 7880")
        for again in (explorer, duct, formula):
            lecture.run_cell_of(again)
        expect(readout).to_contain_text("h = 7880")
        assert answer(formula, "q P x / (mdot c_p)") and not answer(formula, "q P x / h")
        assert not answer(duct, "29.3 °C") and answer(duct, "33.4 °C")
        assert contrast(duct.locator(".ht-feedback")) > 7 and contrast(duct.locator("label").first) > 7

        lecture.run_command("docmanager:save")
        lecture.run_command("notebook:shutdown-kernel")
        says_stopped(duct)
        says_stopped(explorer)
        expect(duct.locator(".ht-feedback")).to_be_hidden()


def test_a_lecture_can_be_read_and_answered_in_the_dark_theme(browser, tmp_path):
    works_and_saves(browser, tmp_path, "JupyterLab Dark")


def test_scratch_work_saving_coming_back_and_marking(browser, tmp_path):
    works_and_saves(browser, folder := tmp_path, "JupyterLab Light")
    with serve(folder) as server:
        with open_notebook(browser, server, LECTURE) as lecture:
            page = lecture.page
            hints = page.locator(".jp-OutputArea", has_text="select this cell and press Shift+Enter")
            lecture.render_every_cell()
            expect(hints).to_have_count(8)
            expect(hints.locator("img")).to_have_count(3)
            expect(hints.nth(1)).to_contain_text("○ It rises by 74 %.")
            expect(page.get_by_text("Error displaying widget")).to_have_count(0)

            # Obeying, in a kernel that has run nothing.
            lecture.run_cell_of(hints.nth(4))
            lecture.run_cell_of(hints.filter(has=page.locator("img")).last)
            expect(page.locator(".ht-readout")).to_contain_text("h = 7880")
            assert answer(page.locator(".ht-question"), "33.4")
            cell = page.locator(".jp-Cell", has=page.locator(".ht-question"))
            cell.locator(".jp-InputPlaceholder .jp-Placeholder-content").click()
            expect(cell.locator(".cm-content")).to_have_text(re.compile(r'"air_duct"\)$'))

        fins = source.find("fins").personalised()
        solved = {cell.id: cell.source for cell in fins.cells if cell.metadata.get("nbgrader", {}).get("solution")}
        with open_notebook(browser, server, "exercises/fins/fins.ipynb") as assignment:
            expect(assignment.page.locator(".jp-MarkdownCell").first).to_contain_text("mark fins")
            assignment.page.evaluate(
                """solved => jupyterapp.shell.currentWidget.content.widgets.forEach(({model}) => {
                    if (model.id in solved) model.sharedModel.setSource(solved[model.id]);
                })""",
                solved,
            )
            assignment.run_all()
            assignment.run_command("docmanager:save")
            expect(assignment.run_new_cell("!htlib mark fins")).to_contain_text("Total: 20/20")

    own = folder / "workspace/exercises/fins/fins.ipynb"
    assert solved.items() <= {cell.id: cell.source for cell in nbformat.read(own, 4).cells}.items()
    command = [sys.executable, "-m", "htlib", "mark", "fins"]
    marked = subprocess.run(command, cwd=folder / "workspace", capture_output=True, encoding="utf-8")
    assert "Total: 20/20" in marked.stdout and str(own) in marked.stdout and not marked.stderr


def test_a_problem_is_solved_with_a_hint_and_shows_in_the_students_progress(browser, tmp_path):
    pin = next(problem for problem in bank("09_fins") if problem.name == "cooling_pin")
    with serve(tmp_path) as server:
        with open_notebook(browser, server, "notebooks/09_fins.ipynb") as lecture:
            lecture.render_every_cell()
            lecture.run_cell_of(lecture.page.get_by_text("To work on these problems"))
            practice = lecture.page.locator(".ht-practice")
            practice.get_by_role("button", name=pin.title).click()
            # Leaving the box brings a verdict, which must not take the button from under the click.
            practice.locator("input").first.fill("1 W")
            practice.get_by_role("button", name="Hint").click(delay=700)
            expect(practice.locator(".ht-step")).to_have_count(1)
            expect(practice.locator(".ht-step mjx-container").first).to_be_visible()
            for row, part in enumerate(pin.variant(0).parts):
                assert answer(practice.locator(".ht-question").nth(row), part.answer.replace("\u00a0", " "))
            expect(practice).to_contain_text("Solved with help")
            practice.get_by_role("button", name="New numbers").click()
            expect(practice.locator(".ht-step, .ht-feedback")).to_have_count(0)
            expect(practice.locator("input").first).to_have_value("")
        with open_notebook(browser, server, "notebooks/progress.ipynb") as progress:
            progress.run_all()
            counts = ["0", "1", str(len(bank("09_fins")) - 1), "–"]
            expect(progress.page.get_by_role("row", name="09 fins").locator("td")).to_have_text(counts)
            progress.page.get_by_role("button", name="New set").click()
            expect(progress.page.locator(".ht-picker button")).to_have_count(6)
            expect(progress.page.locator(".ht-problem:visible")).to_have_count(1)


def test_with_the_server_gone_no_verdict_stands(browser, tmp_path):
    with serve(tmp_path) as server, open_notebook(browser, server, LECTURE) as lecture:
        shown = lecture.run_new_cell("from htcourse.teaching import ask_number\nask_number(3, 'W')")
        assert answer(shown.locator(".ht-question"), "3 W")
        server.process.terminate()
        says_stopped(shown.locator(".ht-question"))
        expect(shown.locator(".ht-feedback")).to_be_hidden()


def test_a_teacher_gets_the_panel_for_writing_assignments(browser, tmp_path):
    with serve(tmp_path, ["--teacher"]) as server, open_notebook(browser, server, LECTURE) as lecture:
        expect(lecture.page.get_by_title(re.compile("Create Assignment", re.IGNORECASE))).to_have_count(1)
