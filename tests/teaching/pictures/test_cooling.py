import datetime as dt
import math
import re

import pytest

from htcourse.teaching import _notebook, cooling
from htlib import measurements
from tests.measurements.test_logs import RECORDS

# τ = 2 min towards 20 °C, beside a steady second probe.
ROWS = "".join(f"{t},{20 + 60 * math.exp(-t / 2):.6f},19\n" for t in range(10))


def uploaded(text, form=None):
    form = form or cooling._UploadForm()
    file = dict(name="<i>.csv", type="", size=0, content=memoryview(text.encode()), last_modified=dt.datetime.now())
    form.upload.value = [file]
    return form


def test_menus_settle_the_file_and_h_follows_the_body():
    form = uploaded("time,water (°C),room (°C)\n" + ROWS + "10,,19\n")
    form.questions.children[0].value = 1
    form.questions.children[1].value = "min"
    form.heat_capacity.value, form.area.value = "600", "0,05"
    for expected in ("120.00", "20.000", "100.00", "rows skipped: 1"):
        assert expected in form.report.value
    assert "<img" in form.picture.value

    form.area.value = "-1"
    assert "above 0" in form.report.value
    form.questions.children[0].value = 2
    form.questions.children[1].value = "min"
    assert "flat" in form.report.value
    assert "fitted exponential" not in form.picture.value


def test_a_new_file_starts_afresh():
    form = uploaded("time,water (°C),volts\n" + ROWS)
    form.questions.children[0].value = "h"
    uploaded("time (min),water (°C),volts\n" + ROWS, form)
    assert not form.questions.children
    assert "120.00" in form.report.value


@pytest.mark.parametrize("last", ["", "10,<i>,19"])
def test_the_files_text_stays_text(last):
    report = uploaded("time (min),<i> (°C),volts\n" + ROWS + last).report.value
    assert "<i>" not in report
    assert report.count("&lt;i&gt;") >= 2


def test_both_outputs_have_a_form_for_the_site(monkeypatch):
    shown = []
    monkeypatch.setenv(_notebook.WEB_SWITCH, "1")
    monkeypatch.setattr(_notebook, "running", lambda: True)
    monkeypatch.setattr(_notebook, "display", lambda data, **_: shown.append(data))
    curve = measurements.mug()
    cooling.show_fit(curve, measurements.fit_cooling(curve.time, curve.temperature))
    cooling.upload_curve()
    assert "from 98.2 °C to 25.8 °C in 221 min" in shown[0]["text/plain"]
    assert "<svg" in shown[0][_notebook.WEB_OUTPUT]["html"]
    assert shown[1][_notebook.WEB_OUTPUT]["kind"] == "aside"


def tau_in(form):
    return float(re.search(r"time constant τ</th><td>([\d.]+)", form.report.value)[1])


def test_a_window_is_suggested_and_moving_it_back_brings_a_warning():
    form = uploaded((RECORDS / "flat_lead_in.csv").read_text("utf-8"))
    assert form.window.value == (300, 1200) and "level until 300 s" in form.advice.value
    assert tau_in(form) == pytest.approx(100, rel=0.01)
    assert "outside the window: 15" in form.report.value and "Warning" not in form.report.value
    form.window.value = (0, 1200)
    assert "Warning" in form.report.value and "the window’s start at 300 s" in form.report.value
    form.window.value = (300, 340)
    assert "too few points" in form.report.value and "<img" in form.picture.value

    uploaded((RECORDS / "sensor_minus127.csv").read_text("utf-8"), form)
    assert form.window.value == (0, 3000) and "outliers left out: 1" in form.report.value
    assert tau_in(form) == pytest.approx(600, rel=0.01)


def test_the_ambient_comes_from_the_rooms_column_or_is_typed():
    rows = "".join(f"{t},{20 + 60 * math.exp(-t / 6000):.0f},68\n" for t in range(0, 900, 30))
    form = uploaded("time (s),water (°C),room (°F)\n" + rows)
    form.questions.children[0].value = 1
    assert "too short" in form.report.value and "choose it as the ambient" in form.advice.value
    form.ambient.value = 2
    assert "20.0 °C, the median of column 2" in form.report.value
    assert tau_in(form) == pytest.approx(6000, rel=0.03)
    form.ambient.value = "typed"
    assert "type the ambient" in form.report.value
    form.room.value = "20,0 °C"
    assert tau_in(form) == pytest.approx(6000, rel=0.03)


def test_a_short_record_says_how_little_fixes_its_ambient():
    report = uploaded((RECORDS / "heat_then_wobbly_cool.csv").read_text("utf-8")).report.value
    assert re.search(r"Warning: the readings cover only 3. % of the way to a fitted ambient near \d\d\.\d °C", report)
    mug = measurements.mug()
    rows = [f"{t},{T}\n" for t, T in zip(mug.time, mug.temperature, strict=True)]
    for count, doubted in ((21, True), (222, False)):
        report = uploaded("time (s),T (K)\n" + "".join(rows[:count])).report.value
        assert ("τ is wrong too" in report) == doubted


def test_the_form_speaks_of_degrees_celsius_and_of_its_own_controls():
    form, said = uploaded((RECORDS / "flat_lead_in.csv").read_text("utf-8")), []
    form.ambient.value = "typed"
    for ambient, window in (("40", (300, 1200)), ("95", (300, 1200)), ("20", (0, 1200)), ("20", (300, 300))):
        form.room.value, form.window.value = ambient, window
        said.append(form.report.value)
    assert "level off near 20.0 °C, and not at the ambient of 40.0 °C" in said[0] and "window is empty" in said[3]
    for path in RECORDS.iterdir():
        form = uploaded(path.read_text("utf-8"))
        said += [form.advice.value, form.report.value]
    assert [text for text in said if re.search(r"\d K\b|kelvin|T_ambient|(start|end|outliers) ?=", text)] == []
