"""Printed numbers beside ours, as text and as HTML: a list for an example, a grid for a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import groupby

from solarkit.book.printed import Cell, Printed

HEADINGS = ("Quantity", "Printed", "Computed", "Unit", "Agrees")
Rows = Sequence[Sequence[str]]


@dataclass(repr=False)
class Comparison:
    heading: str
    numbers: list[Printed]
    note: str

    @property
    def _is_grid(self) -> bool:
        return all(isinstance(number, Cell) for number in self.numbers)

    def _table(self) -> tuple[list[tuple[str, int]], Rows]:
        """Headings over groups of columns, with their spans; then the rows, headings first."""
        if not self._is_grid:
            rows = [
                (n.label, n.printed, n.computed_text, n.unit, _verdict(n)) for n in self.numbers
            ]
            return [], [HEADINGS, *rows]
        placed = [number for number in self.numbers if isinstance(number, Cell)]
        cells = {cell.at: cell.rounded() + "*" * bool(cell.remark) for cell in placed}
        units = {cell.at[0]: cell.unit for cell in placed}
        columns = list(dict.fromkeys(cell[1:] for cell in cells))
        groups = [(name, len(list(run))) for name, run in groupby(group for group, _ in columns)]
        grid = [
            [row, *(cells.get((row, *column), "") for column in columns), unit]
            for row, unit in units.items()
        ]
        return [("", 1), *groups, ("", 1)], [["", *(name for _, name in columns), ""], *grid]

    def _footnotes(self) -> list[str]:
        if not self._is_grid:
            misprints = [f"Misprint. {n.remark}" for n in self.numbers if n.right]
            return [*misprints, self.note]
        remarks = [f"* {number.remark}" for number in self.numbers if number.remark]
        count = len(self.numbers)
        same = f"{count - len(remarks)} of {count}" if remarks else f"✓ All {count}"
        return [f"{same} cells, computed here, are the same as printed.", *remarks, self.note]

    def __repr__(self) -> str:
        groups, rows = self._table()
        lines = aligned(rows, right=range(1, len(rows[0]) - 1) if groups else (), groups=groups)
        return "\n".join([self.heading, *lines, *self._footnotes()]).strip()

    def _repr_html_(self) -> str:
        groups, (headings, *rows) = self._table()
        over = "".join(
            f'<th colspan="{span}" style="text-align:center;'
            f'{"border-bottom:1px solid" if name else ""}">{escape(name)}</th>'
            for name, span in groups
        )
        wide = len(headings) > 15  # so that it still fits a laptop's screen
        tight = ' style="padding:.3em;white-space:nowrap;font-size:12px"' if wide else ""

        def line(tag: str, cells: Sequence[str]) -> str:
            return "<tr>" + "".join(f"<{tag}{tight}>{escape(c)}</{tag}>" for c in cells) + "</tr>"

        return (
            f"<p><b>{escape(self.heading)}</b></p>"
            f"<table><thead>{over and f'<tr>{over}</tr>'}{line('th', headings)}</thead>"
            f"<tbody>{''.join(line('td', row) for row in rows)}</tbody></table>"
            + "".join(f"<p>{escape(note)}</p>" for note in self._footnotes() if note)
        )


def aligned(
    rows: Rows, right: Sequence[int] = (), groups: Sequence[tuple[str, int]] = ()
) -> list[str]:
    """Rows as lines of text, under any `groups`. The columns in `right` are set flush right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    over, start = [], 0
    for name, span in groups:
        room = sum(widths[start : start + span]) + 2 * (span - 1)
        widths[start] += max(len(name) - room, 0)
        over.append(name.center(room, "─" if name else " "))
        start += span
    padded = [
        [cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(r)]
        for r in rows
    ]
    return ["  ".join(row).rstrip() for row in (over, *padded) if row]


def _verdict(number: Printed) -> str:
    if not number.agrees:
        return "NO"
    return f"misprint for {number.right}" if number.right else "✓"
