"""The form for a student's own cooling curve, in real JupyterLab."""

import math
import re

import nbformat
import pytest
from playwright.sync_api import expect

from benchmarks._jupyterlab import PATIENCE, open_notebook, serve
from htcourse._notebook_work import work_digest
from htcourse.workspace import course_root
from tests.browser.test_students_evening import says_stopped

LECTURE = "notebooks/11_lumped_bodies.ipynb"


@pytest.fixture(scope="module")
def upload(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    with serve(folder) as server, open_notebook(browser, server, LECTURE) as notebook:
        form = notebook.run_new_cell("from htcourse.teaching.pictures.cooling import upload_curve\nupload_curve()")
        form.scroll_into_view_if_needed()

        def upload(megabytes):
            rows = (f"{t},{20 + 60 * math.exp(-t / 250):.4f},".ljust(1000 * megabytes - 1, "x") for t in range(1000))
            path = folder / f"{megabytes}.csv"
            path.write_text("time (s),temperature (°C),note\n" + "\n".join(rows), encoding="utf-8")
            with notebook.page.expect_file_chooser() as chooser:
                form.get_by_role("button").click()
            chooser.value.set_files(path)
            return form

        yield upload


def test_a_file_just_under_the_readers_limit_is_fitted(upload):
    expect(upload(49)).to_contain_text("250.0", timeout=1000 * PATIENCE)


def test_a_file_over_the_limit_is_told_so(upload):
    expect(upload(51)).to_contain_text("over the limit of 50 MB", timeout=1000 * PATIENCE)


def test_a_fit_is_saved_with_the_notebook_and_a_dead_form_says_so(browser, tmp_path):
    rows = (f"{t},{20 + 60 * math.exp(-t / 250):.4f}" for t in range(0, 1000, 10))
    (path := tmp_path / "tea.csv").write_text("time (s),temperature (°C)\n" + "\n".join(rows), encoding="utf-8")
    with serve(tmp_path) as server, open_notebook(browser, server, LECTURE) as notebook:
        page = notebook.page
        notebook.render_every_cell()
        notebook.run_cell_of(page.get_by_text("To upload a cooling curve"))
        form = page.locator(".ht-upload")
        with page.expect_file_chooser() as chooser:
            form.get_by_role("button").click()
        chooser.value.set_files(path)
        expect(form.get_by_alt_text("fitted exponential")).to_be_visible(timeout=1000 * PATIENCE)
        form.get_by_label("heat capacity").fill("510")
        form.get_by_label("surface area").fill("0.1")
        expect(form).to_contain_text(re.compile(r"20\.(4|39)\d* ±"), timeout=1000 * PATIENCE)
        page.wait_for_function(
            "JSON.stringify(jupyterapp.shell.currentWidget.content.model.toJSON()).includes('h: 20.')"
        )
        notebook.run_command("docmanager:save")
        notebook.run_command("notebook:shutdown-kernel")
        says_stopped(form)
    (cell,) = (one for one in nbformat.read(tmp_path / "workspace" / LECTURE, 4).cells if "upload_curve" in one.source)
    _, picture, results = (output.data for output in cell.outputs)
    assert "image/png" in picture and "widget-view" not in str(cell.outputs)
    assert "τ: 250.0" in results["text/plain"] and "h: 20." in results["text/plain"]
    assert work_digest(tmp_path / "workspace" / LECTURE) != work_digest(course_root() / LECTURE)
