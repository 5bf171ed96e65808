import pytest
import sympy as sp

from htcourse.teaching import _notebook, agree, example, show_table


def test_an_example_lists_its_data_and_then_its_steps(monkeypatch):
    shown = []
    monkeypatch.setattr(_notebook, "running", lambda: True)
    monkeypatch.setattr(_notebook, "publish", lambda still, web: shown.extend([still["text/markdown"], web()]))

    @example
    def pane(w):
        L, k = w.given("L", 4, unit="mm"), w.given("k", 0.8, unit="W/(m·K)")
        w.step("The resistance", "R", L / k, "m²·K/W")

    text, web = shown
    assert " ".join(text.split()).startswith("**Data.** $L$ = 4 mm, $k$ = 0.8 W/(m·K) The resistance:")
    assert len(web["steps"]) == 2 and "= 0.005" in web["steps"][1]


def test_after_a_faulty_example_sympy_evaluates_again():
    with pytest.raises(ValueError, match="wrong dimensions"):
        example(lambda w: w.step("Wrong", "R", w.given("L", 4, unit="mm"), "K"))
    assert sp.Symbol("x") + sp.Symbol("x") == 2 * sp.Symbol("x")


def test_a_table_rounds_its_numbers_and_refuses_ragged_columns(capsys):
    show_table({"case": ["a", "b"], "value": [-1234.5, 2.5e-7]})
    assert capsys.readouterr().out.splitlines()[2:] == ["| a | −1230 |", "| b | 2.5×10⁻⁷ |"]
    with pytest.raises(ValueError, match="same length"):
        show_table({"a": [1], "b": [1, 2]})


@pytest.mark.parametrize("spoilt", [sp.Symbol("x"), sp.I, sp.nan])
def test_a_route_that_gives_no_real_number_fails_the_check(spoilt):
    with pytest.raises(AssertionError, match="flux"):
        agree("flux", derived=spoilt, htlib=1)
