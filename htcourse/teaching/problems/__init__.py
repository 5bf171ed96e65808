"""The problem book. Each problem is one function in ``problems/LECTURE.py``, which draws numbers and solves it."""

from htcourse.teaching.problems._book import Part, Problem, Variant, bank, problem
from htcourse.teaching.problems._draft import Draft

__all__ = ["Draft", "Part", "Problem", "Variant", "bank", "problem"]
