"""The tools of the heat-transfer course: `teaching` for the notebooks, and the rest for the ``htlib`` command."""
