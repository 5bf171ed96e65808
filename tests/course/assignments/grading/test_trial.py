"""`assign` marks the source's own solution first."""

import pytest

from htcourse.assignments.grading._trial import _furthest_from_the_defaults
from htcourse.cli import main
from tests.course.assignments.grading import classroom
from tests.course.assignments.small_source import ANSWER, code, write


def assign(course, name="tea"):
    classroom.enrol(course, {"007": ""})
    paths = [f"--roster={course / 'roster.csv'}", f"--out={course / 'out'}", f"--solutions={course / 'solutions'}"]
    return main(["assign", name, *paths])


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (("4180 * given.mass", "4180 * 0.25"), "mass = 0.3"),
        (("(given.T_tea - given.T_room)", "cooled_by"), "its test reads cooled_by"),
    ],
    ids=["a default number", "a name that only the solution has"],
)
def test_a_test_that_would_fail_right_answers_is_refused_by_its_part(tmp_path, capsys, edit, cause):
    answer = ANSWER.replace("### END", "cooled_by = given.T_tea - 20\n### END")
    write(tmp_path, edit=edit, answer=code("answer-1", answer, solution=True, locked=False))
    assert assign(tmp_path) == 1
    refusal = capsys.readouterr().err
    assert "Part p1a" in refusal and cause in refusal
    assert not (tmp_path / "out").exists()


def test_a_name_from_another_test_is_refused(tmp_path, capsys):
    classroom.tea(tmp_path, edit=("max(given.T_tea - 20, 0)", f"{classroom.SECRET_NAME}(2 * given.T_tea - 40)"))
    assert assign(tmp_path) == 1
    assert f"Part p2b: its test reads {classroom.SECRET_NAME}" in capsys.readouterr().err


def test_a_number_that_both_the_solution_and_the_test_ignore_is_named(tmp_path, capsys):
    write(tmp_path, edit=("given.mass", "0.25"))
    assert assign(tmp_path) == 0
    assert "READS given.mass" in capsys.readouterr().out


def test_a_new_assignment_passes_as_it_is(tmp_path, capsys):
    assert main(["new", "walls", f"--solutions={tmp_path / 'solutions'}"]) == 0
    assert assign(tmp_path, "walls") == 0
    assert "earns 3/3" in capsys.readouterr().out


def test_a_few_trials_reach_each_parameters_far_end_even_for_a_class_that_draws_the_defaults(tmp_path):
    tea, ids = classroom.tea(tmp_path), [str(number) for number in range(600)]
    tried = [tea.numbers(one) for one in _furthest_from_the_defaults(tea, ids, "")]
    assert len(tried) <= 2
    assert 60 in {one["T_tea"] for one in tried} and {0.2, 0.3} & {one["mass"] for one in tried}
    usual = next(one for one in ids if tea.numbers(one)["mass"] == 0.25)
    assert any(tea.numbers(one)["mass"] != 0.25 for one in _furthest_from_the_defaults(tea, [usual], ""))
