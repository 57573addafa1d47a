"""The numbers in a chapter's text, read from its notebook and held to computed ones."""

import ast
import contextlib
import io
import json
import re
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from types import SimpleNamespace
from unittest import mock

import matplotlib.pyplot as plt
from support import ROOT

from solarkit.sheet.catalog import find_sheet

WORDS = (
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve",
)  # fmt: skip
DIGITS = r"\d+(?:[.,:]\d+)*"
NUMBER = rf"([-+]?{DIGITS}|(?:{'|'.join(WORDS)})\b)"
BLANK = r"\{([<>]?)(~?)\}"
ROUNDING = {"": ROUND_HALF_UP, "<": ROUND_UP, ">": ROUND_DOWN}
NO_RESULT = r"\b(?:Eq\.|Table|Example|Figure|Problem|section|chapter) W? ?[\d.]+|\]\([^)]*\)"


class Prose:
    """The text of a chapter, given as its number, or of a Markdown page."""

    def __init__(self, name):
        (self.path,) = ROOT.glob(name if name.endswith(".md") else f"notebooks/{name}_*.ipynb")
        text = self.path.read_text(encoding="utf-8")
        if self.path.suffix == ".ipynb":
            cells = [cell for cell in json.loads(text)["cells"] if cell["cell_type"] == "markdown"]
            text = "\n".join("".join(cell["source"]) for cell in cells)
        self.text = _plain(re.sub(r"(?m)^\d+\. ", "", text))

    def says(self, phrase, *values):
        """Wherever the phrase stands, each of its blanks holds its value, to the digits there.

        `{}` rounds, `{<}` rounds up ("under 2%") and `{>}` down. With `~`, as in `{~}`, trailing
        zeros are not digits. `...` skips a few words. Any other number is taken as given.
        A blank also takes a time, or a word up to "twelve". Case and emphasis do not matter.
        """
        __tracebackhide__ = True
        for match in self._find(phrase):
            blanks = zip(match.groups(), re.findall(BLANK, phrase), values, strict=True)
            for written, blank, value in blanks:
                assert _fits(written, value, *blank), (
                    f'{self.path.name} has {written} in "{match[0]}", but we compute {value:.6g}.'
                )

    def unclaimed(self, phrases):
        """Each number of a folded answer that lies in none of the phrases, with its neighbours."""
        spans = [match.span() for p in phrases for match in re.finditer(_pattern(p), self.text)]
        spans += [match.span() for match in re.finditer(NO_RESULT, self.text, re.I)]
        formulas = [match.span() for match in re.finditer(r"\$\$.*?\$\$|\$.*?\$", self.text)]
        return [
            f"{number[0]} in “…{self.text[max(number.start() - 40, 0) : number.end() + 20]}…”"
            for fold in re.finditer(r"<details.*?</details>", self.text)
            for number in re.compile(DIGITS).finditer(self.text, *fold.span())
            if not _within(number, spans)
            and not (number[0].isdigit() and _within(number, formulas))
        ]

    def _find(self, phrase):
        __tracebackhide__ = True
        found = list(re.finditer(_pattern(phrase), self.text))
        assert found, (
            f'{self.path.name} no longer says "{phrase}". Reword the claim as the text now has it, '
            "or delete it if its numbers are gone."
        )
        return found


def phrases_in(source):
    """The phrases that a test module's source gives to `says`."""
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    return [ast.literal_eval(c.args[0]) for c in calls if ast.unparse(c.func).endswith("says")]


def _plain(text):
    """On one line, without emphasis, and with a keyboard's minus."""
    return " ".join(re.sub(r"[*`]", "", text).replace("−", "-").split())


def _pattern(phrase):
    parts = re.sub(BLANK, "{}", _plain(phrase)).split(" ... ")
    body = r"\D{1,120}?".join(NUMBER.join(map(re.escape, part.split("{}"))) for part in parts)
    return rf"(?i)(?<![\w-])(?<!\d[.,:]){body}(?![.,:]?\d)"


def _fits(written, value, side, rough):
    if ":" in written:
        hours, minutes = map(int, written.split(":"))
        written, value = 60 * hours + minutes, 60 * value
    elif written.lower() in WORDS:
        written = WORDS.index(written.lower())
    number = Decimal(str(written).replace(",", ""))
    ours = Decimal(f"{value:.12g}")
    return ours.quantize(number.normalize() if rough else number, ROUNDING[side]) == number


def _within(match, spans):
    return any(start <= match.start() and match.end() <= end for start, end in spans)


def code_cells(chapter):
    cells = json.loads(Prose(chapter).path.read_bytes())["cells"]
    return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]


def run_cells(sources, variables):
    """The variables that these cells leave, as attributes. Nothing is shown."""
    plt.switch_backend("agg")
    with mock.patch.object(plt, "show", plt.close), contextlib.redirect_stdout(io.StringIO()):
        for source in sources:
            exec(source, variables)
    return SimpleNamespace(**variables)


def lab(name, preset=None, /, **inputs):
    """A lab's inputs and rows by name, as a student who picks and moves these would see them."""
    sheet = find_sheet(name)
    return sheet.compute(**{**(sheet.presets[preset] if preset else {}), **inputs})


def gain(new, old):
    """In per cent."""
    return 100 * (new / old - 1)


def loss(new, old):
    """In per cent."""
    return -gain(new, old)
