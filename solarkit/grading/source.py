"""A solution notebook: what each cell is for, and what is left of it for a student."""

from __future__ import annotations

import ast
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from solarkit.errors import InputError, trying_to
from solarkit.exercises import FORMAT

HEADING = re.compile(r"\*\*Answer to ([^*\n]+?):?\*\*:?")  # how a written answer is found again
REGION = r"^([ \t]*)### BEGIN {0}[ \t]*\n.*?^[ \t]*### END {0}[ \t]*$"
SOLUTION = re.compile(REGION.format("SOLUTION"), re.MULTILINE | re.DOTALL)
MARKER = re.compile(r"^[ \t]*### ?(?:BEGIN|END) (?:SOLUTION|HIDDEN TESTS).*\n?", re.MULTILINE)
SCHEME = re.compile(  # nbgrader's notes for the marker
    r"^[^\n]*BEGIN MARK SCHEME[^\n]*\n(.*?)^[^\n]*END MARK SCHEME[^\n]*\n?",
    re.MULTILINE | re.DOTALL,
)
YOUR_CODE = "# Your code here"


@dataclass(frozen=True)
class Cell:
    """`role` is text, code, setup, answer, test, written or working. `stored` is its JSON."""

    role: str
    text: str
    id: str
    nbgrader: dict[str, Any]
    number: int = 0
    scheme: str = ""
    stored: dict[str, Any] = field(default_factory=dict, repr=False)

    @property
    def points(self) -> float:
        return self.nbgrader.get("points", 0)

    @property
    def tags(self) -> list[str]:
        return self.stored.get("metadata", {}).get("tags", [])


@dataclass(frozen=True)
class Written:
    """A question that the instructor marks. `prompt` is the text cell above it."""

    name: str
    points: float
    prompt: str
    model: str
    cell: Cell


@dataclass(frozen=True)
class Source:
    path: Path
    cells: list[Cell]
    written: list[Written]

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def title(self) -> str:
        titles = (re.match(r"# (.*)", cell.text) for cell in self.cells if cell.role == "text")
        return next((title[1] for title in titles if title), self.name)

    def prompt(self, cell: Cell) -> str:
        """The nearest text above a cell."""
        above = (other for other in self.cells if other.number <= cell.number)
        return ["", *(other.text for other in above if other.role == "text")][-1]

    def mistake(self, cell: Cell, text: str) -> InputError:
        return InputError(f"{self.path}, cell {cell.number}: {text}")


def read(path: Path) -> Source:
    with trying_to(f"read {path}"):
        data = path.read_bytes()
    try:
        notebook = json.loads(data)
        ours = notebook["metadata"].get("solarkit", {})
        version = ours.get("format", FORMAT)
        cells = [c for n, cell in enumerate(notebook["cells"], 1) for c in _cells(cell, n)]
    except (ValueError, LookupError, TypeError, AttributeError):
        raise InputError(f"{path} is not a notebook that Jupyter saved.") from None
    if version != FORMAT:
        raise InputError(f"{path} is in format {version}, which needs a newer solarkit.")
    if "untouched" in ours:
        raise InputError(f"{path} is an exercise, and not a solution. See docs/questions.md.")
    source = Source(path, cells, [])
    for cell in cells:
        _validate(source, cell)
        by_hand = cell.role == "answer" and cell.nbgrader.get("grade") and cell.points
        if cell.role == "written" or by_hand:
            heading = HEADING.match(cell.text)
            name = heading[1] if heading else cell.nbgrader.get("grade_id")
            if not name or name in (written.name for written in source.written):
                raise source.mistake(cell, "Begin it with **Answer to NAME:** and a new name.")
            model = MARKER.sub("", cell.text[heading.end() if heading else 0 :]).strip()
            model = f"```\n{model}\n```" if by_hand else model
            model = f"{model}\n\n{cell.scheme}".strip()
            source.written.append(Written(name, cell.points, source.prompt(cell), model, cell))
    return source


def _cells(stored: dict[str, Any], number: int) -> list[Cell]:
    """nbgrader's metadata gives the role. A cell without any is known by its markers."""
    whole, meta = "".join(stored["source"]), stored["metadata"].get("nbgrader", {})
    text, scheme = SCHEME.sub("", whole), "\n".join(SCHEME.findall(whole))
    if "solution-only" in stored["metadata"].get("tags", ()):
        role = "working"
    elif stored["cell_type"] != "code":
        if meta.get("solution"):
            role = "written" if meta.get("points") else "working"
        elif HEADING.match(text) and not meta.get("task"):
            role, meta = "written", {"points": 1}
        else:
            role = "text"
    elif meta.get("solution") or "### BEGIN SOLUTION" in text:
        role = "answer"
    elif meta.get("grade") or "ex.mark(" in text:
        role = "test"
    elif meta.get("locked") or re.search(r"\bex\.given\(|\bsk\.Exercises\(", text):
        role = "setup"
    else:
        role = "code"
    cell = Cell(role, text, str(stored.get("id", f"cell-{number}")), meta, number, scheme, stored)
    if not (meta.get("task") and cell.points and role != "working"):
        return [cell]
    heading = f"**Answer to {meta.get('grade_id', cell.id)}:**"  # a task has no cell to answer in
    room = replace(cell, role="written", text=heading, id=f"{cell.id[:57]}-answer", stored={})
    return [cell, replace(room, nbgrader={"points": cell.points})]


def _validate(source: Source, cell: Cell) -> None:
    if cell.role in ("test", "written", "working"):
        return  # nothing of these reaches a student
    rest = SOLUTION.sub("", cell.text) if cell.role == "answer" else cell.text
    if re.search(r"(BEGIN|END) +(SOLUTION|HIDDEN TESTS)", rest, re.IGNORECASE):
        raise source.mistake(
            cell,
            "A marker is misspelt, unpaired or in the wrong kind of cell, so students would see "
            "the solution. An answer stands between ### BEGIN SOLUTION and ### END SOLUTION.",
        )
    if cell.role == "answer":
        try:
            ast.parse(cell.text)
        except SyntaxError as error:
            raise source.mistake(cell, f"Line {error.lineno} is not plain Python.") from None


def starter(text: str, prompts: Mapping[str, str]) -> str:
    r"""An answer cell with blanks for its solutions. `prompts` says what each variable is to hold.

    >>> print(starter("### BEGIN SOLUTION\nm = 2\nbeam = 900 / m\n### END SOLUTION", {"beam": "W"}))
    # Your code here
    beam = ...  # W
    """
    if not SOLUTION.search(text):  # as in nbgrader, the whole cell is then the solution
        text = f"### BEGIN SOLUTION\n{text}\n### END SOLUTION"
    statements = [node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.stmt)]
    functions = [node for node in statements if isinstance(node, ast.FunctionDef)]

    def blank(region: re.Match[str]) -> str:
        first, last = (text.count("\n", 0, end) + 1 for end in region.span())
        if any(node.lineno < first <= (node.end_lineno or 0) for node in functions):
            inside = [node for node in statements if first < node.lineno < last]
            returns = any(isinstance(node, ast.Return) for node in inside)
            lines = [YOUR_CODE, "return ..." if returns else "..."]
        else:
            defined = _defined(text)
            before = {name for name, node in defined if node.lineno < first}
            own = {name: node for name, node in defined if first < node.lineno < last}
            if own.keys() & before & prompts.keys():
                return ""  # code to mend, which the solution defines anew
            lines = [YOUR_CODE]
            for name in (name for name in prompts if name in own):
                if isinstance(node := own[name], ast.FunctionDef):
                    lines += [f"def {name}({ast.unparse(node.args)}):", "    return ..."]
                else:
                    lines.append(f"{name} = ...  # {prompts[name]}")
        return "\n".join(region[1] + line for line in lines)

    return SOLUTION.sub(blank, text).strip()


def _defined(text: str) -> list[tuple[str, ast.FunctionDef | ast.Name]]:
    """The global names that some code sets, and where."""
    found: list[tuple[str, ast.FunctionDef | ast.Name]] = []
    todo: list[ast.AST] = [ast.parse(text)]
    while todo:
        node = todo.pop()
        if isinstance(node, ast.FunctionDef):
            found.append((node.name, node))
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            found.append((node.id, node))
        elif not isinstance(node, ast.Lambda | ast.comprehension):
            todo.extend(ast.iter_child_nodes(node))
    return found


def names_set(text: str) -> set[str]:
    return {name for name, _ in _defined(text)}
