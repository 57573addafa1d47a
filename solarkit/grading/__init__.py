"""Exercises: their source, the self-check, the students' copy, and grading what comes back."""

FORMAT = 1  # of solution notebooks, check files and written marks; see docs/questions.md
STAMP = ".solarkit-grades"  # a file in each folder that grading has written
