"""Large files in the form for a student's own cooling curve, in real JupyterLab."""

import math

import pytest
from playwright.sync_api import expect

from benchmarks._jupyterlab import PATIENCE, open_notebook, serve


@pytest.fixture(scope="module")
def upload(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    with serve(folder) as server, open_notebook(browser, server, "notebooks/11_lumped_bodies.ipynb") as notebook:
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
