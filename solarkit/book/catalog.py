"""All printed numbers by name, and the table that sets them beside ours.

Each module named `chNN_topic` in this package lists its own in `PASSAGES`.
"""

from __future__ import annotations

from dataclasses import dataclass
from html import escape

from solarkit.book.printed import Passage, Printed
from solarkit.errors import one_of
from solarkit.registry import gathered

HEADINGS = ("Quantity", "Printed", "Computed", "Unit", "Agrees")


def all_passages() -> dict[str, Passage]:
    return gathered("solarkit.book", "PASSAGES")


@dataclass(repr=False)
class Comparison:
    heading: str
    numbers: list[Printed]
    note: str

    def _rows(self) -> list[tuple[str, ...]]:
        return [(n.label, n.printed, n.computed_text, n.unit, _verdict(n)) for n in self.numbers]

    def __repr__(self) -> str:
        rows = [HEADINGS, *self._rows()]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
        return "\n".join([self.heading, *lines, self.note]).strip()

    def _repr_html_(self) -> str:
        head = "".join(f"<th>{heading}</th>" for heading in HEADINGS)
        body = "".join(
            "<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>"
            for row in self._rows()
        )
        return (
            f"<p><b>{escape(self.heading)}</b></p>"
            f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
            + (f"<p>{escape(self.note)}</p>" if self.note else "")
        )


def _verdict(number: Printed) -> str:
    if not number.agrees:
        return "NO"
    return f"misprint for {number.right}" if number.right else "✓"


def compare(name: str) -> Comparison:
    """A worked example or table: its printed numbers beside the kit's.

    Raises `AssertionError` unless every computed number rounds to the printed one.

    >>> print(compare("Example 7.9"))  # doctest: +ELLIPSIS
    Masters, Example 7.9: Beam on a collector in Atlanta
    Quantity           Printed  Computed  Unit  Agrees
    cos θ              0.7725   0.772...        ✓
    Beam on collector  697      696.8     W/m²  ✓
    As in the book, ...
    """
    name = one_of("The example", name, all_passages())
    passage = all_passages()[name]
    comparison = Comparison(
        f"{passage.source}, {name}: {passage.title}", passage.numbers(), passage.note
    )
    if not all(number.agrees for number in comparison.numbers):
        raise AssertionError(f"The kit no longer agrees with the printed page.\n{comparison}")
    return comparison
