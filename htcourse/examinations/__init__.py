"""Written examinations and Moodle quizzes, from the problem book. The commands `exam` and `quiz` are the way in."""
