"""Assignments, from a source and a roster to each student's notebook, and back to grades."""
