"""Marking: a whole class with `grade`, which needs the ``instructor`` extra, or one notebook with `mark`."""

from htcourse.assignments.grading._batch import grade
from htcourse.assignments.grading._self_study import mark

__all__ = ["grade", "mark"]
