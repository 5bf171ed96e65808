"""Fixtures and rules for the whole suite."""

import os
import shutil
from contextlib import ExitStack

import pytest

from htcourse.browser import chromium, find_chromium


@pytest.fixture(scope="session")
def browser():
    """A headless Chromium, driven by Playwright."""
    pytest.importorskip("playwright", reason="browser tests need the dev extra")
    if find_chromium() is None:
        pytest.skip("no Chromium found: install it, or set HTLIB_CHROMIUM to its path")

    with ExitStack() as stack:
        with pytest.MonkeyPatch.context() as patch:
            # The same engine without a window for each page. What prints PDFs still finds the whole browser.
            if "HTLIB_CHROMIUM" not in os.environ and shutil.which("chromium-headless-shell"):
                patch.setenv("HTLIB_CHROMIUM", "chromium-headless-shell")
            instance = stack.enter_context(chromium())
        yield instance


class SkipsFail:
    """Turn each skip into a failure, so that a missing tool cannot make CI green."""

    @staticmethod
    def _fail_if_skipped(report):
        if report.skipped and not hasattr(report, "wasxfail"):
            report.outcome = "failed"
            report.longrepr = f"With CI=true nothing may be skipped. {report.longrepr[-1]}"
        return report

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self):
        return self._fail_if_skipped((yield))

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_make_collect_report(self):
        return self._fail_if_skipped((yield))


def pytest_configure(config):
    # A plugin, because this file's own hooks would not reach the doctests and notebooks.
    if os.environ.get("CI") == "true":
        config.pluginmanager.register(SkipsFail())
