import re
import runpy
from xml.etree import ElementTree

import ipywidgets
import matplotlib.pyplot as plt
import numpy as np
import pytest

from htcourse.teaching import Choice, Slider, explore, figure
from htcourse.teaching.pictures import _widgets
from htlib._shared import checks as check

AXES = dict(xlim=(0, 1), ylim=(0, 10))


def line_explorer(**controls):
    @explore(axes=AXES, **(controls or {"height": Slider("height", 0, 10, start=5)}))
    def level(ax, height):
        ax.plot([0, 1], [height, height])
        check.warn_unless("height", height, height < 8, "the model holds below 8")
        return f"<b>{1 / (height - 2):.3g}</b>"

    return level


def test_the_overlay_puts_a_line_where_matplotlibs_transform_does():
    explorer = line_explorer()
    points = re.search(r'd="M (\S+) (\S+) L (\S+) (\S+)"', explorer._frame({"height": 7}).overlays[0])
    ax = explorer.figure(height=7).axes[0]
    (left, up), (right, _) = ax.transData.transform([(0, 7), (1, 7)])
    down = ax.figure.bbox.height - up
    assert [float(x) for x in points.groups()] == pytest.approx([left, down, right, down], abs=0.011)


def test_a_frame_does_not_depend_on_the_frames_before_it():
    explorer = line_explorer()
    first = explorer._frame({})
    for height in (1, 2, 9):
        explorer._frame({"height": height})
    assert explorer._frame({}) == first


def test_an_error_and_a_validity_warning_show_in_place():
    explorer = line_explorer()
    assert "ZeroDivisionError" in explorer._frame_html({"height": 2})
    assert 'ht-warning">height = 9: the model holds below 8' in explorer._frame_html({"height": 9})
    assert "ht-warning" not in explorer._frame_html({"height": 3})


def test_a_stranger_collected_during_a_frame_leaves_no_warning_in_it(tmp_path):
    @explore(axes=AXES, height=Slider("height", 0, 10))
    def leaky(ax, height):
        (tmp_path / "never closed").open("w")
        np.log(np.zeros(1))

    assert leaky._frame({}).warnings == ("divide by zero encountered in log",)


def test_a_negative_number_in_a_readout_has_a_minus_sign():
    explorer = explore(axes=AXES, x=Slider("x", 0, 1))(lambda ax, x: "semi-infinite, -33 % at 1e-05")
    assert explorer._frame({}).readout == "semi-infinite, −33 % at 1e-05"


def test_a_readout_stays_text():
    assert "&lt;b&gt;1&lt;/b&gt;" in line_explorer()._frame_html({"height": 3})


def test_legends_contours_and_colour_bars_give_sound_svg_with_distinct_ids():
    bar = dict(label="T", cmap="magma", vmin=0, vmax=9)

    @explore(axes=[AXES, {**AXES, "colorbar": bar}], size=Slider("size", 1, 3))
    def both(left, right, size):
        left.scatter([0.2, 0.4], [size, 2], label='url(#a) id="b"')
        left.legend()
        right.contourf(size * np.eye(3))

    page = both._canvas.background("alt") + both._frame_html({}) + line_explorer()._frame_html({})
    ElementTree.fromstring(f'<p xmlns:xlink="x">{page}</p>')
    tags = "".join(re.findall(r"<[^>]*>", page))
    ids = re.findall(r' id="([^"]+)"', tags)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'(?:url\(|href=")#([^")]+)', tags)) <= set(ids)
    assert 'url(#a) id="b"' in page
    assert both._frame({}) == both._frame({})


def test_moving_the_axes_is_reported_and_undone():
    @explore(axes=AXES, top=Slider("top", 1, 20, start=10))
    def zoom(ax, top):
        ax.set_ylim(0, top)

    assert "axes stay fixed" in zoom._frame({"top": 20}).error
    assert not zoom._frame({"top": 10}).error


@pytest.mark.parametrize(
    ("control", "kind", "moved", "expected"),
    [
        (Slider("h", 0, 10, start=5, unit="m"), ipywidgets.FloatSlider, 3.0, "1"),
        (Slider("h", 1, 10, log=True), ipywidgets.SelectionSlider, 2.5, "2"),
        (Slider("h", 0, 10, whole=True), ipywidgets.IntSlider, 4, "0.5"),
        (Choice("h", {"low": 1, "high": 6}), ipywidgets.ToggleButtons, "high", "0.25"),
    ],
)
def test_each_kind_of_control_drives_the_picture(control, kind, moved, expected):
    explorer = line_explorer(height=control)
    row, stage = _widgets.explorer(explorer.controls, "", explorer._frame_html).children
    assert isinstance(row.children[0], kind)
    row.children[0].value = moved
    assert f"&gt;{expected}&lt;" in stage.children[1].value


@pytest.mark.parametrize(
    ("declare", "cause"),
    [
        (lambda: Slider("k", 5, 1), "low = 5 must be below high = 1"),
        (lambda: Slider("k", 0, 1, log=True), "greater than 0 on a logarithmic"),
        (lambda: Slider("k", 0, 1, start=2), "start = 2 must be between"),
        (lambda: Choice("tip", ["a", "b"], start="c"), "'c' is not in"),
        (lambda: explore(axes={}, k=Slider("k", 0, 1))(lambda ax, k: None), "needs xlim and ylim"),
        (lambda: explore(axes=AXES, k=(0, 1))(lambda ax, k: None), "must be a Slider or a Choice"),
        (lambda: explore(axes=AXES, k=Slider("k", 0, 1))(lambda ax, h: None), "then each control"),
        (lambda: line_explorer().figure(width=1), "no control 'width'"),
    ],
)
def test_a_faulty_declaration_names_its_fault(declare, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        declare()


def test_positions_are_round_and_include_the_start():
    assert Slider("x", 0, 1)._positions(11) == [i / 10 for i in range(11)]
    stops = Slider("k", 15, 400, start=237, log=True)._positions(21)
    assert len(stops) == 21 and {15, 237, 400} <= set(stops)
    assert Slider("n", 0, 3, whole=True)._positions(51) == [0, 1, 2, 3]


def test_a_slider_writes_a_power_of_ten_as_a_book_does():
    explorer = line_explorer(height=Slider("h", 2e-5, 3e12, log=True))
    row, _ = _widgets.explorer(explorer.controls, "", explorer._frame_html).children
    labels = [label for label, _ in row.children[0].options]
    assert (labels[0], labels[-1]) == ("2×10⁻⁵", "3×10¹²")


def test_an_explorer_keeps_the_names_it_was_declared_with_helpers_and_arrays_included():
    names = {"explore": explore, "Slider": Slider, "AXES": AXES, "np": np, "max": 5}
    exec(
        "gain, table = 2, {'ends': np.array([0.0, 1.0])}\n"
        "def scaled(height, depth=1):\n"
        "    return scaled(height, 0) if depth else [gain * height * end for end in table['ends']]\n"
        "@explore(axes=AXES, height=Slider('height', 0, 4))\n"
        "def line(ax, height):\n"
        "    return str(max(scaled(height)))\n"
        "table['ends'] *= 7\n"
        "gain = scaled = 0",
        names,
    )
    assert names["line"]._frame({"height": 3}).readout == "6.0"


def test_a_builtins_name_is_the_authors_number_if_it_is_read_and_pythons_function_if_it_is_called(tmp_path):
    (cell := tmp_path / "cell.py").write_text(
        "range = 4\n"
        "@explore(axes=AXES, height=Slider('height', 0, 4))\n"
        "def line(ax, height):\n"
        "    return str(max(height, range))\n"
    )
    names = runpy.run_path(str(cell), {"explore": explore, "Slider": Slider, "AXES": AXES, "max": 5})
    assert names["line"]._frame({"height": 3}).readout == "4"


def test_drawing_with_pyplot_is_told_to_use_the_axes_and_spoils_no_open_figure():
    own = plt.figure()

    @explore(axes=AXES, height=Slider("height", 0, 10))
    def stray(ax, height):
        plt.plot([0, 1], [height, height])

    try:
        assert "write ax.plot(…), not plt.plot(…)" in stray._frame({}).error
        with pytest.raises(ValueError, match=r"ax\.plot"):
            stray.figure()
        with pytest.raises(ValueError, match=r"ax\.plot"):
            figure(axes=AXES, alt="")(lambda ax: plt.title("stray"))
        assert plt.gcf() is own and not own.axes
    finally:
        plt.close(own)


@pytest.mark.parametrize("options", [{}, {"log": True}, {"whole": True}])
def test_playing_takes_a_slider_to_its_end_through_values_that_it_allows(options):
    control = Slider("time", 1, 64, start=7, play=True, **options)
    row, _ = _widgets.explorer({"t": control}, "", str).children
    slider, _, player = row.children
    seen = []
    for step in range(1, player.max + 1):
        player.value = step
        seen.append(slider.value)
    assert seen == sorted(set(seen)) and len(seen) > 20 and seen[0] < 7 and seen[-1] == 64
