"""A Gradescope autograder: the zip, and what runs inside it."""

from __future__ import annotations

import contextlib
import json
import os
import sys
from importlib.metadata import requires
from pathlib import Path
from typing import Any

from solarkit.course.folder import original
from solarkit.errors import InputError, trying_to
from solarkit.exercises.selfcheck import WORDS
from solarkit.grading import generate, marking, release, tables
from solarkit.grading.inbox import attempts, files, submission
from solarkit.grading.inbox.course import Course
from solarkit.grading.key import Key
from solarkit.grading.record import Record
from solarkit.grading.sandbox.supervisor import Sandbox
from solarkit.grading.util import zipped

NOBODY = 65534
MEMORY = 400 * 2**20  # with the grader's own, within the 768 MB that Gradescope gives unasked


def write(path: Path, key: Key, timeout: float) -> None:
    if path.exists():
        raise InputError(f"{path} is there already. Name another file with --out.")
    generate.checks(key)  # a mistake in the solution shows here, and not to a student
    pins = original() / "binder/constraints.txt"
    needs = [line for line in requires("solarkit-course") or () if "extra ==" not in line]
    paths = release.kit_files() | {f"solutions/{key.name}.ipynb": key.source.path}
    paths |= {f"solutions/{name}": file for name, file in generate.data_files(key).items()}
    entries = {name: file.read_bytes() for name, file in paths.items()} | {
        "setup.sh": release.template("setup.sh"),
        "run_autograder": release.template("run_autograder", timeout=timeout),
        "requirements.txt": "\n".join([*needs, ""]).encode(),
        "constraints.txt": pins.read_bytes() if pins.exists() else b"",
    }
    with trying_to(f"write {path}", "Name another with --out."), path.open("xb") as file:
        file.write(zipped(entries))


def results(root: Path, timeout: float) -> dict[str, Any]:
    """What Gradescope shows for the one submission under `root`."""
    course = Course(root / "source/solutions")
    # All its files are one student's, whatever they are called.
    handed_in = [submission.read(file, course, root) for file in files.walk(root / "submission")]
    found = attempts.last(attempts.meant(handed_in))
    user = NOBODY if os.geteuid() == 0 else None
    with contextlib.closing(Sandbox([course.folder, root / "results"], user, MEMORY)) as sandbox:
        graded = marking.grade(found, course, sandbox, timeout)
    notes = [note for result in graded for note in result.notes]
    tests = [test for result in graded for test in _tests(result)]
    flags = [sandbox.describe(), *(flag for result in graded for flag in result.concerns)]
    tests.append(_test("For the instructor", 0, 0, "\n".join(flags)) | {"visibility": "hidden"})
    return {
        "score": sum(result.automatic for result in graded),
        "output": tables.printable("\n".join(notes) if found else "No file was handed in."),
        "output_format": "text",
        "stdout_visibility": "hidden",
        "tests": tests,
    }


def _tests(result: Record) -> list[dict[str, Any]]:
    tests = []
    for question in (question for question in result.questions if question.name):
        if question.written:
            text = question.text or "No answer found."
            tests.append(_test(f"{question.name} (marked by hand)", 0, 0, text))
        else:
            lines = (f"{p.label} is {WORDS[p.state]}. {p.hint}".strip() for p in question.parts)
            tests.append(
                _test(question.name, question.automatic, question.possible, "\n".join(lines))
            )
    if result.student_id:
        tests.append(
            _test("Personal numbers", 0, 0, f"Graded with the numbers for {result.student_id}.")
        )
    return tests


def _test(name: str, score: float, most: float, output: str) -> dict[str, Any]:
    scores = {"name": name, "score": score, "max_score": most, "visibility": "visible"}
    return scores | {"output": tables.printable(output), "output_format": "text"}


if __name__ == "__main__":
    home = Path(sys.argv[1])
    (home / "results/results.json").write_text(
        json.dumps(results(home, float(sys.argv[2])), indent=1)
    )
