"""Explorers and questions, worked out in advance for pages with no kernel."""

import base64
import gzip
import json

import numpy as np
import pytest

from htcourse.teaching import Choice, Explorer, Slider
from htcourse.teaching.answers import Verdict
from htcourse.teaching.pictures import _web
from htcourse.teaching.questions import _web as _web_questions

AXES = dict(xlim=(0, 1), ylim=(0, 1))


def unpack(form):
    return json.loads(gzip.decompress(base64.b64decode(form["frames"].split('"')[3])))


@pytest.mark.parametrize(("sliders", "stops"), [(1, 50), (2, 20), (3, 9)])
def test_sliders_have_enough_stops_to_feel_continuous(sliders, stops):
    controls = {f"x{i}": Slider("x", 1, 1000, start=123.4, log=bool(i % 2)) for i in range(sliders)}
    for values in _web.positions(controls).values():
        assert len(values) >= stops
        assert values == sorted(set(values))
        assert (values[0], values[-1]) == (1, 1000) and 123.4 in values


def test_a_whole_slider_has_each_number_once():
    assert _web.positions({"n": Slider("shields", 0, 5, whole=True)}) == {"n": [0, 1, 2, 3, 4, 5]}


def test_frames_are_in_order_with_the_last_control_changing_fastest():
    controls = {"x": Slider("x", 0, 2, whole=True), "metal": Choice("metal", {"copper": "Cu", "iron": "Fe"})}
    data = unpack(Explorer(lambda ax, x, metal: f"{x}{metal}", AXES, controls)._web_form())
    captions = [data["pieces"][frame[-1]] for frame in data["frames"]]
    assert captions == [f'<div class="ht-readout">{text}</div>' for text in ("0Cu", "0Fe", "1Cu", "1Fe", "2Cu", "2Fe")]


def test_a_panel_is_stored_once_for_each_position_of_the_controls_that_move_it():
    def draw(left, right, a, b):
        left.plot([0, 1], [a, a])
        right.plot([0, 1], [b, b])

    controls = {"a": Slider("a", 0, 1, stops=3), "b": Slider("b", 0, 1, stops=4)}
    frames = unpack(Explorer(draw, [AXES, AXES], controls)._web_form())["frames"]
    assert [len(set(column)) for column in zip(*frames, strict=True)] == [3, 4, 1]


def test_too_many_positions_are_refused_before_any_is_drawn():
    drawn = []
    controls = {name: Slider(name, 0, 1) for name in "abcd"}
    with pytest.raises(ValueError, match=r"6561 positions \(9 a × 9 b × 9 c × 9 d\).*stops="):
        Explorer(lambda ax, **values: drawn.append(values), AXES, controls)._web_form()
    assert drawn == []


def test_frames_too_heavy_to_load_are_refused_with_advice():
    chance = np.random.default_rng(0)

    def noise(ax, x):
        ax.plot(*chance.random((2, 15_000)))

    with pytest.raises(ValueError, match=r"noise needs [\d.]+ MB.*allows 1.5 MB.*fewer points"):
        Explorer(noise, AXES, {"x": Slider("x", 0, 1)})._web_form()


def test_a_position_that_fails_is_named():
    with pytest.raises(ValueError, match=r"fails at \{'n': 2\}: ZeroDivisionError"):
        Explorer(lambda ax, n: f"{1 / (n - 2)}", AXES, {"n": Slider("n", 0, 3, whole=True)})._web_form()


def test_an_authors_text_stays_text():
    markup = '"><script>'
    controls = {"x": Slider(markup, 0, 1, unit=markup, stops=3), "y": Choice(markup, [markup, "plain"])}
    explorer = Explorer(lambda ax, x, y: y, AXES, controls, alt=markup)._web_form()
    number = _web_questions.number_question(1, "W", 0.02, False, {3: markup})
    choice = _web_questions.choice_question({markup: Verdict(True, markup), "plain": Verdict(False, "No.")})
    for html in (explorer["html"], number["html"], choice["html"], "".join(unpack(explorer)["pieces"])):
        assert "&lt;script&gt;" in html and "<script>" not in html
