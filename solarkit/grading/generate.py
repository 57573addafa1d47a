"""From a solution notebook to the exercise notebook and its check file."""

from __future__ import annotations

import json
import os
import posixpath
import re
from dataclasses import replace
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from solarkit.course.writing import METADATA, write_whole
from solarkit.errors import InputError, trying_to
from solarkit.exercises import FORMAT, checkfile
from solarkit.exercises.draws import whole_number
from solarkit.exercises.rules import Rule, Targets
from solarkit.grading import edition
from solarkit.grading.key import Key
from solarkit.grading.source import MARKER, Cell

PLACEHOLDER = "*Double-click here, and write your answer in place of this line.*"
ID_CELL = 'student_id = ""  # Type your student id between the quotes, before anything else.'
LEAK = re.compile(
    r"(?:BEGIN|END)[ _]+MARK[ _]*SCHEME"
    r"|^[-\d.)> \t]*(?:"
    r"[#*_ ]*Answer to (?![^\n:]*(?:decimal|figure|digit|nearest|within|[sd]\.[fp]))"
    r"(?:[^\n:]{1,60}:|(?<=[#*_ ]Answer to )[^\n*]{1,60}(?:\*|$))"
    r"|[#*_]+ ?(?:Model |Sample )?(?:Solution|Answer)[.:]?[*_:]*(?:\n+|(?<=[*_:]) +)(?=\w))",
    re.IGNORECASE | re.MULTILINE,
)
ABOUT_CHECKS = re.compile(r"<!-- self-check -->\n?((?:.+\n?)*)")  # a paragraph of a text cell
ABOUT_HINTS = re.compile(r"\n*<!-- hints -->\n?((?:.+\n?)*)")
OUTSIDE = re.compile(r"\.\./(?!notebooks/|exercises/|docs/|README)[\w./-]{1,200}\w")
DATA_SIZE = 50 * 2**20


def files(
    key: Key, personal: bool = False, check: bool = True, hints: bool = True
) -> dict[str, bytes]:
    """Each file, by its path within exercises/."""
    for cell in key.cells("text", "code", "setup", "answer"):
        text = student_text(key, cell)
        if (leak := LEAK.search(text)) and (cell.role == "text" or "SCHEME" in leak[0].upper()):
            raise key.source.mistake(
                cell,
                f"Students would see {leak[0].strip()!r} and what follows it. Begin a model "
                "answer's own cell with **Answer to NAME:**, tag an explanation solution-only, "
                "or close a mark scheme. If it is none of these, reword it.",
            )
        for name in OUTSIDE.findall(text):
            if (key.folder / name).is_file():
                raise key.source.mistake(
                    cell, f"Students would not get {name}. Put it beside this."
                )
    made = {name: path.read_bytes() for name, path in data_files(key).items()}
    made[f"{key.name}.ipynb"] = notebook(key, personal, check, hints).encode()
    if check or personal:
        made[f"{checkfile.FOLDER}/{key.name}.json"] = checks(key, check, hints).text().encode()
    return made


@cache
def data_files(key: Key) -> dict[str, Path]:
    """The files in the solution's folder, or below it, that the students' own cells name."""
    text = "\n".join(student_text(key, cell) for cell in key.source.cells)
    quoted = re.findall(r"""(?=["'`(<]([^"'`()<>\n]{3,200})["'`)>])""", text)
    found = {}
    joined = (f"{a}/{b}" for a in {*quoted} if os.path.isdir(key.folder / a) for b in quoted)  # noqa: PTH112
    for name in {*quoted, *joined, *re.findall(r"[\w%./-]{1,200}\.\w+", text)}:
        name = posixpath.normpath(unquote(name))
        path = key.folder / name
        if name.startswith(("/", "..")) or name.endswith(".ipynb") or not os.path.isfile(path):  # noqa: PTH113
            continue
        if path.stat().st_size > DATA_SIZE:
            raise InputError(f"{path} is over {DATA_SIZE // 2**20} MB. Hand out a smaller one.")
        found[name] = path
    return dict(sorted(found.items()))


def checks(key: Key, sealed: bool = True, hints: bool = True) -> checkfile.Checks:
    made = checkfile.Checks({}, {})
    for question in key.questions:
        if numbers := key.numbers(question):
            made.numbers[question] = numbers
        variants = [key.rules(question, "check", n) for n in range(len(numbers) or 1)]
        key.rules(question, "grade")  # so that a mistake in it shows now, and not at the deadline
        if sealed and hints:
            key.derive(question, "check")
        elif sealed:
            variants = [[_hintless(*part) for part in parts] for parts in variants]
        if sealed:
            made.parts[question] = [
                (rule, [book] if rule.ask.calls else [variant[index][1] for variant in variants])
                for index, (rule, book) in enumerate(variants[0])
            ]
    return made


def _hintless(rule: Rule, targets: Targets) -> tuple[Rule, Targets]:
    never = {str(number): target for number, target in enumerate(targets.never.values())}
    return replace(rule, steps=[], hints=False), Targets(targets.right, {}, targets.starter, never)


def notebook(key: Key, personal: bool = False, check: bool = True, hints: bool = True) -> str:
    cells = []
    for cell in key.source.cells:
        text = student_text(key, cell, personal, check, hints)
        if personal and cell.role == "setup" and "sk.Exercises(" in cell.text:
            cells.append(_cell(Cell("code", "", "student-id", {}), ID_CELL))
        if text:
            cells.append(_cell(cell, text))
    facts = question_facts(key) | {edition.cell("".join(cell["source"])) for cell in cells}
    for name, numbers in key.given.items():
        facts |= {edition.fact(edition.NUMBERS, name, numbers), key.varied_fact(name)}
    return _whole(key, cells, facts | {edition.fact(edition.PERSONAL)} if personal else facts)


def worked(key: Key) -> str:
    """The solution with its stored outputs, and without its tests and its mark schemes."""
    cells = []
    for cell in key.source.cells:
        keep = cell.role in ("answer", "written", "working")
        text = MARKER.sub("", cell.text).strip() if keep else student_text(key, cell, check=False)
        if text:
            cells.append(made := _cell(replace(cell, nbgrader={}), text))
            if "outputs" in made.keys() & cell.stored.keys() and "ex.score()" not in cell.text:
                made |= {name: cell.stored.get(name) for name in ("outputs", "execution_count")}
    return _whole(key, cells, question_facts(key) | {edition.fact(edition.WORKED)})


@cache
def asked(key: Key) -> dict[str, set[str]]:
    """By question, the facts that say what is asked."""
    facts = {w.name: {edition.fact(edition.WRITTEN, w.name)} for w in key.source.written}
    for name in key.questions:
        own = (edition.fact(edition.ANSWER, rule.ask.label) for rule, _ in key.rules(name, "grade"))
        facts.setdefault(name, set()).update(own)
    return facts


def question_facts(key: Key) -> set[str]:
    return {fact for facts in asked(key).values() for fact in facts}


@cache
def cell_facts(key: Key) -> edition.Edition:
    """The facts of each cell that a student may be given."""
    ways = list(product((False, True), repeat=3))
    texts = {student_text(key, cell, *way) for cell in key.source.cells for way in ways}
    return frozenset(map(edition.cell, {*texts, ID_CELL, ""}))


def _whole(key: Key, cells: list[dict[str, Any]], facts: set[str]) -> str:
    """The edition goes into the metadata, and unseen into the first and the last text."""
    comment = edition.comment(key.name, facts)
    ids = {cell.id for cell in key.cells("text")}
    texts = [cell for cell in cells if cell["id"] in ids]
    for cell in texts[:1] + texts[1:][-1:] or [next(c for c in cells if "outputs" in c)]:
        text = "".join(cell["source"]) + ("\n\n" if texts else "\n# ") + comment
        cell["source"] = text.splitlines(keepends=True)
    ours = {"assignment": key.name, "format": FORMAT, "untouched": _fingerprint(cells)}
    metadata = {**METADATA, "solarkit": ours | {"edition": comment}}
    whole = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(whole, indent=1, ensure_ascii=False, sort_keys=True) + "\n"


def student_text(
    key: Key, cell: Cell, personal: bool = False, check: bool = True, hints: bool = True
) -> str:
    """A cell as a student gets it, or nothing if they do not."""
    if cell.role == "answer":
        by_hand = [written.name for written in key.source.written if written.cell is cell]
        return "".join(f"# Answer to {name}:\n" for name in by_hand) + key.starters[cell.id]
    if cell.role == "test":
        name = next(question.name for question in key.questions.values() if question.cell is cell)
        return f"ex.check({json.dumps(name, ensure_ascii=False)})" if check else ""
    if cell.role == "written":
        name = next(written.name for written in key.source.written if written.cell is cell)
        return f"**Answer to {name}:**\n\n{PLACEHOLDER}"
    if cell.role == "working":
        return ""
    if cell.role == "setup":
        call = f'sk.Exercises("{key.name}"{", student_id" if personal else ""})'
        return re.sub(r"sk\.Exercises\([^)]*\)", lambda _: call, cell.text)
    if cell.role == "code":
        return cell.text if check else cell.text.replace("ex.score()", "").strip()
    text = ABOUT_HINTS.sub(r"\n\n\1" if check and hints else "\n", cell.text)
    return ABOUT_CHECKS.sub(r"\1" if check else "", text).strip()


def _cell(cell: Cell, text: str) -> dict[str, Any]:
    metadata = {"nbgrader": cell.nbgrader} if "grade_id" in cell.nbgrader else {}
    made = {"id": cell.id, "metadata": metadata, "source": text.splitlines(keepends=True)}
    code = cell.role == "working" and cell.stored["cell_type"] == "code"
    if code or cell.role not in ("text", "written", "working"):
        return made | {"cell_type": "code", "execution_count": None, "outputs": []}
    pasted = cell.stored.get("attachments") or {}
    shown = {name: data for name, data in pasted.items() if f"attachment:{name}" in unquote(text)}
    return made | {"cell_type": "markdown"} | ({"attachments": shown} if shown else {})


def store(key: Key, folder: Path) -> bool:
    """Write an assignment's files into the folder of exercises. False if that changes nothing."""
    made = {folder / name: data for name, data in files(key).items()}
    changed = {p: data for p, data in made.items() if not p.exists() or p.read_bytes() != data}
    target = folder / f"{key.name}.ipynb"
    if target in changed and target.exists() and is_worked_in(target):
        raise InputError(
            f"{target} has been edited, and may hold somebody's work. "
            "Move it or delete it, and run this again."
        )
    with trying_to(f"write to {folder}", "Check that you may."):
        for path, data in changed.items():
            write_whole(path, data)
    return bool(changed)


def is_worked_in(path: Path) -> bool:
    """Whether an exercise notebook's cells are not as they were generated."""
    try:
        found = json.loads(path.read_bytes())
        return found["metadata"]["solarkit"]["untouched"] != _fingerprint(found["cells"])
    except (ValueError, LookupError, TypeError):
        return True


def _fingerprint(cells: list[dict[str, Any]]) -> str:
    return f"{whole_number(*(''.join(cell['source']) for cell in cells)):016x}"
