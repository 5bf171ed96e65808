"""The browser that tests share."""

import os
import shutil
from contextlib import ExitStack

import pytest

from htcourse.browser import chromium, find_chromium


@pytest.fixture(scope="session")
def browser():
    """A headless Chromium, driven by Playwright."""
    if find_chromium() is None:
        pytest.skip("no Chromium found: install it, or set HTLIB_CHROMIUM to its path")

    with ExitStack() as stack:
        with pytest.MonkeyPatch.context() as patch:
            # The same engine without a window for each page. What prints PDFs still finds the whole browser.
            if "HTLIB_CHROMIUM" not in os.environ and shutil.which("chromium-headless-shell"):
                patch.setenv("HTLIB_CHROMIUM", "chromium-headless-shell")
            # A page is closed before optimised JavaScript would repay its compiling.
            instance = stack.enter_context(chromium("--js-flags=--no-maglev --no-turbofan"))
        yield instance
