"""Serial monitors, LabVIEW, several probes in one column, and columns that are not the body's temperature."""

from pathlib import Path

import numpy as np
import pytest

from htlib.measurements import AmbiguityError, fit_cooling, read_cooling_curve
from tests.measurements.test_measurements import HEADINGS, assert_same_data, read, table

RECORDS = Path(__file__).parent / "records"
STAMP = "{at:%H:%M:%S}.000 -> "


def asked(argument, source, **options):
    with pytest.raises(AmbiguityError) as raised:
        (read_cooling_curve if isinstance(source, Path) else read)(source, **options)
    assert raised.value.argument == argument
    return raised.value.choices


@pytest.mark.parametrize(
    ("name", "options", "count", "tau"),
    [
        ("arduino_two_lines.txt", {}, 51, 600),
        ("arduino_name_equals.txt", {"temperature_unit": "C"}, 11, 600),
        ("lvm_header.lvm", {"temperature_column": "Temperature_0"}, 11, 600),
        ("ambient_only_named.csv", {"temperature_column": "Water", "temperature_unit": "C"}, 31, 600),
        ("interleaved_mugs.txt", {"temperature_column": "series 1", "temperature_unit": "C"}, 21, 2400),
        ("interleaved_mugs.txt", {"temperature_column": "series 2", "temperature_unit": "C"}, 21, 1200),
    ],
)
def test_a_log_gives_its_own_time_constant(name, options, count, tau):
    curve = read_cooling_curve(RECORDS / name, **options)
    assert curve.time.size == count
    assert fit_cooling(curve.time, curve.temperature).tau == pytest.approx(tau, rel=0.01)


@pytest.mark.parametrize(
    ("name", "offered"),
    [
        ("interleaved_mugs.txt", ["“series 1”, from 80.0", "“series 2”, from 79.0"]),
        ("ambient_only_named.csv", ["Water", "Room temp"]),
        ("lvm_header.lvm", ["Temperature_0", "Temperature_1"]),
    ],
)
def test_two_temperatures_are_offered_by_name(name, offered):
    choices = asked("temperature_column", RECORDS / name)
    assert all(part in choice for part, choice in zip(offered, choices.values(), strict=True))


@pytest.mark.parametrize("options", [{}, {"temperature_unit": "°C"}])
def test_thousandths_of_a_degree_are_named(options):
    with pytest.raises(ValueError, match=r"thousandths of a degree.*divide the column by 1000"):
        read_cooling_curve(RECORDS / "millidegrees.csv", **options)


@pytest.mark.parametrize(
    ("top", "row", "options"),
    [
        ("23:56:58.000 -> Found 1 probe.", STAMP + "Temperature for probe 1 is: {c} °C", {}),
        ("", STAMP + "Humidity: 40.00%  Temperature: {c}°C {f}°F  Heat index: 30.1°C", {"temperature_column": 2}),
        ("", STAMP + "Humidity: 40 %\tTemp: {c} *C", {}),
        ("", STAMP + "Requesting temperatures...DONE\n" + STAMP + "Temp is {c} degrees C", {}),
        ("", STAMP + "{c}", {"temperature_unit": "C"}),
        ("", STAMP + "{ms},{c}", {"temperature_unit": "C"}),
        ("", STAMP + "{c} C\t{s}", {}),
        ("", STAMP + "{ms},{c} C", {"time_column": "value 1"}),
        ("23:56:58.000 -> time (ms),temp (°C)", STAMP + "{ms},{c}", {"time_column": 1}),
        ("", "[{at:%Y-%m-%d %H:%M:%S}] TempC={c}, RH=40", {}),
        ("", "millis:{ms},tempF:{f},humidity:40", {}),
        ("Temperature logger ready", "Time = {s} s\nTemp = {c} C\nPressure = 1013 hPa", {}),
        ("", "t={s}s T={k}K", {}),
        ("", STAMP + "Sensor: 1 Temp: {c} C\n" + STAMP + "Sensor: 2 Temp: 20 C", {"series": 1}),
        ("", STAMP + "Mug: {c} C\n" + STAMP + "Room: 20 C", {"temperature_column": "Mug"}),
        (HEADINGS + ",note", "{s},{c},run: 1", {}),
    ],
)
def test_a_serial_monitors_lines_read_like_a_table(top, row, options):
    assert_same_data(read(table(top, row), **options))


def test_two_bare_numbers_that_are_no_clock_are_both_offered():
    assert list(asked("temperature_column", table("", STAMP + "{f},{c}"))) == [1, 2]


def test_a_serial_monitors_failed_lines_are_counted_or_reported():
    text = table("", STAMP + "Temp: {c} C")
    assert read(text + "00:04:00.000 -> Temp: nan C\n00:05:00.000 -> Failed to read!\n").skipped == 2
    with pytest.raises(ValueError, match=r"Line 7: “4o\.5”"):
        read(table("", STAMP + "TempC: {c}") + "00:04:00.000 -> TempC: 4o.5")
    with pytest.raises(ValueError, match="timestamps"):
        read(table("", "Temp: {c} C Humidity: {s} %"))


def labview(x_columns, step, unit="Deg C"):
    return (
        f"LabVIEW Measurement\t\nSeparator\tTab\nX_Columns\t{x_columns}\n***End_of_Header***\t\n\t\n"
        f"Channels\t1\t\nSamples\t5\t\nY_Unit_Label\t{unit}\t\nX_Dimension\tTime\t\nX0\t0.0E+0\t\nDelta_X\t{step}\t\n"
        "***End_of_Header***\t\t\nX_Value\tUntitled\tComment"
    )


@pytest.mark.parametrize(("separator", "decimal"), ["\t.", "\t,", ",."])
@pytest.mark.parametrize(("x_columns", "row"), [("One", "{s:f}\t{c:f}"), ("No", "\t{c:f}")])
def test_labview_gives_its_times_or_their_step(x_columns, row, separator, decimal):
    assert_same_data(read(table(labview(x_columns, 90.0), row).replace(".", decimal).replace("\t", separator)))


def test_labviews_segments_are_joined_without_their_headers():
    top, segment = labview("One", 1.0).split("\t\n\t\n")
    curve = read(table(top, segment + "\n{s:f}\t{c:f}"))
    assert_same_data(curve)
    assert curve.skipped == 0


def test_labviews_count_of_readings_is_not_taken_for_seconds_nor_volts_for_degrees():
    asked("time_unit", table(labview("No", 1.0), "\t{c:f}"))
    asked("temperature_column", table(labview("One", 1.0, "Volts"), "{s:f}\t{c:f}"))


@pytest.mark.parametrize(
    ("top", "row", "label"),
    [
        ("time (s),which,temperature (°C)", "{s},mug,{c}\n{s},cup,{c}", "mug"),
        ("time (s),Sensor ID,temperature (°C)", "{s},7,{c}\n{s},8,{c}", "7"),
        ("time (s),n,temperature (°C)", "{s},1,{c}\n{s},2,20\n{s},3,5", "1"),
        ("time (s),quantity,value (°C)", "{s},water,{c}\n{s},humidity,45 %", "water"),
    ],
)
def test_probes_that_take_turns_are_never_merged(top, row, label):
    assert label in asked("series", table(top, row))
    assert_same_data(read(table(top, row), series=label))


def test_a_column_that_only_flickers_parts_no_series():
    rows = (f"{t},{80 - t},{45 + t % 2},{'on' if t < 9 else 'off'}" for t in range(20))
    assert np.array_equal(read("\n".join([HEADINGS + ",x,lid", *rows])).time, range(20))


@pytest.mark.parametrize(
    "heading", ["Humidity", "Temp sensor (mV)", "Dew point (°C)", "ΔT (K)", "Ambient (°C)", "T_room", "Rate (°C/s)"]
)
def test_another_quantity_or_the_room_is_never_taken_unasked(heading):
    text = table(f"time (s),{heading}")
    assert list(asked("temperature_column", text, temperature_unit="C")) == [1]
    assert_same_data(read(text, temperature_column=1, temperature_unit="C"))


def test_the_rooms_column_is_offered_only_from_the_same_run():
    top = "Run 1,Run 1,Run 1,Run 2,Run 2,Run 2\n" + ",".join([HEADINGS + ",temperature (°C)"] * 2)
    assert list(read(table(top, "{s},{c},20,{s},{c},21"), 3, 4).other_temperatures) == [5]
