"""What only an instructor runs: writing exercises, handing them out, and grading them.

1. `source` and `key` read a solution, and run its tests to get the right answers.
2. `generate`, `edition` and `release` write the exercises and their check files.
3. `inbox` finds each student's submission, and `paper` tells which questions and numbers it had.
4. `sandbox` runs it, and `marking` judges its values by the self-check's own rules.
5. `term` and `marks` add earlier runs and typed marks, and `reports` writes the files.
"""

STAMP = ".solarkit-grades"  # a file in each folder that grading has written
