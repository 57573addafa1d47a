"""Finding a written answer: by its heading, else by its cell's id, else below its question."""

from __future__ import annotations

import re
from itertools import takewhile

from solarkit.grading import generate
from solarkit.grading.inbox.notebook import Cell, Notebook
from solarkit.grading.key import Key
from solarkit.grading.source import MARKER, Written

MOST_TEXT = 20_000
BLANKS = (generate.PLACEHOLDER, generate.PLACEHOLDER.strip("*"), "YOUR ANSWER HERE")
ANY_HEADING = re.compile(r"^[ \t#*_]*Answer to ", re.IGNORECASE | re.MULTILINE)


def answers(notebook: Notebook, key: Key) -> dict[str, str]:
    """Each written answer by its question's name. One that is not there is empty."""
    ours = {
        _gist(generate.student_text(key, cell, check=check))
        for cell in key.cells("text")
        for check in (True, False)
    }
    return {w.name: _find(notebook.cells, w, ours)[:MOST_TEXT] for w in key.source.written}


def _find(cells: list[Cell], written: Written, ours: set[str]) -> str:
    def added_below(cell: Cell) -> str:
        def is_added(other: Cell) -> bool:
            return not (other.code or _gist(other.text) in ours or ANY_HEADING.search(other.text))

        below = takewhile(is_added, (other for other in cells if other.number > cell.number))
        return _clean("\n\n".join(other.text for other in below))

    # A letter such as é may have been lost or garbled on the way.
    name = "".join(re.escape(c) if c.isascii() else ".{0,2}" for c in written.name)
    heading = re.compile(rf"Answer to {name}(?!\w|\.\d)(?:[:*_]*)", re.IGNORECASE)
    found = []
    for cell in cells:
        if match := heading.search(cell.text):
            own = _clean(ANY_HEADING.split(cell.text[match.end() :])[0])
            found.append("\n\n".join(filter(None, (own, added_below(cell)))))
    ids = {written.cell.id, written.cell.nbgrader.get("grade_id")}
    if not any(found):
        found = [
            _clean(c.text) for c in cells if ids & set(c.ids) and not ANY_HEADING.search(c.text)
        ]
    if not any(found):
        prompt = _gist(written.prompt)
        for cell in (cell for cell in cells if prompt and _gist(cell.text).startswith(prompt)):
            typed_in = cell.text.partition(written.prompt)[2]
            found.append(_clean(ANY_HEADING.split(typed_in)[0]) or added_below(cell))
    return "\n\n".join(dict.fromkeys(filter(None, found)))  # a copied cell counts once


def _gist(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9]", "", text[:MOST_TEXT])


def _clean(text: str) -> str:
    for blank in BLANKS:
        text = text.replace(blank, "")
    return MARKER.sub("", text).strip()
