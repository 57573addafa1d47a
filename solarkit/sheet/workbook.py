"""A sheet as an .xlsx workbook that goes on calculating."""

from __future__ import annotations

import io
import itertools
import math
import os
import re
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from solarkit.errors import InputError, trying_to
from solarkit.sheet.cells import STALE, Cell, cells, stored
from solarkit.sheet.formula import NAME as WORD
from solarkit.sheet.parts import (
    Choice,
    Entry,
    Input,
    Numbers,
    Row,
    Table,
    Values,
    is_number,
)
from solarkit.sheet.sheet import Sheet
from solarkit.sheet.table import HEADINGS
from solarkit.sheet.worksheets import FIRST_LINE, chart_of, table_lines, tables
from solarkit.values.notation import MONTHS

FIRST_ROW = 4  # counted from 0, under the title, the advice and the headings
LABEL, SYMBOL, VALUE, UNIT, RADIANS, FORMULA, EQUATION, NAME = range(8)
ENTRY = {"bg_color": "#FFF2CC", "border": 1, "align": "right"}
ENTRY_RULES = {"azimuth": "0 is south, + is east", "latitude": "south is negative"}


def save(sheet: Sheet, values: Values, path: str | os.PathLike[str] | None = None) -> Path:
    """Write a new file. With no path, it is named after the sheet, and numbered if need be."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        _Writer(book, sheet, values).write()
    if path is None:
        stem = "-".join(re.findall(r"\w+", sheet.title.lower()))[:80] or "sheet"
        numbered = (Path(f"{stem}-{number}.xlsx") for number in itertools.count(2))
        free = (
            one for one in itertools.chain([Path(f"{stem}.xlsx")], numbered) if not one.exists()
        )
        path = next(free)
    path = Path(os.path.expanduser(path))  # noqa: PTH111 (Path's own raises if there is no such user)
    if path.suffix.lower() != ".xlsx":
        raise InputError(f"The workbook's name is '{path}', but must end in .xlsx.")
    if os.path.lexists(path):
        raise InputError(f"{path} already exists. Choose another name, or delete it.")
    advice = "Choose a folder that exists and that you can write to."
    with trying_to(f"write {path}", advice), path.open("xb") as file:
        file.write(content.getvalue())
    return path


def cell_names(sheet: Sheet) -> dict[str, str]:
    """Each line's name as Excel allows it: not like a cell's address, and unique in any case."""
    names: dict[str, str] = {}
    for line in sheet.lines.values():
        name = line.name
        if re.fullmatch(r"[a-z]{1,3}\d+|r\d*(c\d*)?|c\d*|true|false", name, re.IGNORECASE):
            name = "_" + name
        while name.casefold() in map(str.casefold, names.values()):
            name += "_"
        names[line.name] = name
    return names


def _beside(index: int, count: int) -> str:
    """So many cells to the right of the table, in this row."""
    return xl_range_abs(index, NAME + 1, index, NAME + count)


class _Writer:
    """Text goes in by `write_string` alone, so that no label can become a formula or a link.

    Each formula is stored with its value, for viewers that do not calculate.
    """

    def __init__(self, book: Any, sheet: Sheet, values: Values) -> None:
        self.book, self.sheet, self.values = book, sheet, values
        self.style = lambda **look: book.add_format({"valign": "top"} | look)
        self.names = cell_names(sheet)
        self.cells = cells(sheet, values)

    def write(self) -> None:
        advice = "Change the yellow cells, and the rest follows."
        if not all(cell.live for cell in self.cells.values()):
            advice = (
                f"Change the yellow cells. A row that only Python can work out then says “{STALE}”."
            )
        self.page = page = self._new_page("Sheet", advice)
        advice = "This table follows the yellow cells of the first sheet."
        more = [(self._new_page(table.title, advice), table) for table in tables(self.sheet)]
        for own_page, table in reversed(more):  # a table can use those after it
            self._write_table(own_page, table)
        months = any(
            isinstance(one, Numbers) and len(one.default) == 12 for one in self.sheet.inputs
        )
        for column, heading in enumerate([*HEADINGS.values(), "Cell name", *MONTHS * months]):
            align = "right" if column in (VALUE, RADIANS) or column > NAME else "left"
            look = self.style(
                bold=True, bottom=1, align=align, indent=int(column in (UNIT, FORMULA))
            )
            page.write_string(FIRST_ROW - 1, column, heading, look)
        rows = [row for row in self.sheet.rows if row.name in self.cells]
        for index, line in enumerate([*self.sheet.inputs, *rows], FIRST_ROW):
            self._write_line(index, line)
        for column, width in enumerate((26, 8, 19, 15, 9, 50, 7, 20)):
            page.set_column(column, column, width)
        page.set_column(NAME + 1, NAME + 12, 6 if months else 13)

    def _new_page(self, name: str, advice: str) -> Any:
        page = self.book.add_worksheet(name)
        page.write_string(0, 0, self.sheet.title, self.style(bold=True, font_size=14))
        page.write_string(1, 0, advice)
        stale = {"type": "cell", "criteria": "==", "value": f'"{STALE}"'}
        page.conditional_format("A3:CZ500", stale | {"format": self.style(font_color="#B3261E")})
        page.set_landscape()
        page.fit_to_pages(1, 1)
        return page

    def _write_line(self, index: int, line: Entry | Row) -> None:
        page, name, value = self.page, self.names[line.name], self.values[line.name]
        place = f"$C${index + 1}"
        if isinstance(line, Row):
            cell = self.cells[line.name]
            self._write_cell(page, (index, VALUE), line, cell, value, self.names)
            words = line.formula or (cell.formula if cell.live and len(cell.formula) < 100 else "")
            words = "; ".join(filter(None, (words, cell.remark)))
        elif isinstance(line, Numbers):
            page.write_row(index, NAME + 1, value, self.style(**ENTRY))
            self._check(line, index, NAME + 1, len(value))
            place, words = _beside(index, len(value)), f"ENTER: the {len(value)} cells to the right"
        else:
            words = self._write_input(index, line, value)
        fixed = [name for name, cell in self.cells.items() if not cell.live]
        if not isinstance(line, Row) and any(line.name in self.sheet.sources[n] for n in fixed):
            words += f"; saved as {line.text(value)}"
        self.book.define_name(name, f"=Sheet!{place}")
        equation = line.equation if isinstance(line, Row) else ""
        texts = {LABEL: line.label, SYMBOL: line.symbol, UNIT: line.unit, FORMULA: words}
        for column, text in (texts | {EQUATION: equation, NAME: name}).items():
            look = self.style(align="left", indent=int(column in (UNIT, FORMULA)), text_wrap=True)
            page.write_string(index, column, text, look)
        page.set_row(index, 15 * (1 + max(len(words) // 50, len(line.label) // 26)))
        if line.radians:
            radians = math.radians(value) if is_number(value) else ""
            formula = f'=IF(ISNUMBER({name}),RADIANS({name}),"")'
            page.write_formula(index, RADIANS, formula, self.style(num_format="0.0000"), radians)

    def _write_input(self, index: int, line: Input | Choice, value: Any) -> str:
        if isinstance(line, Choice):
            self.page.write_string(index, VALUE, value, self.style(**ENTRY))
            for column, option in enumerate(line.options, NAME + 1):
                self.page.write_string(index, column, option, self.style(font_color="#808080"))
        else:
            self.page.write_number(index, VALUE, value, self.style(**ENTRY))
        allowed = self._check(line, index, VALUE)
        return "; ".join(filter(None, (f"ENTER: {allowed}", ENTRY_RULES.get(line.kind))))

    def _check(self, line: Entry, index: int, column: int, count: int = 1) -> str:
        """Have the spreadsheet refuse what the lab would, and give what it allows in words."""
        rule: dict[str, Any]
        if isinstance(line, Choice):
            allowed = ", ".join(line.options)
            # A list in the rule itself is cut at commas and at 255 characters; cells are not.
            rule = {"validate": "list", "source": "=" + _beside(index, len(line.options))}
        else:
            allowed = f"{line.low:g} to {line.high:g}"
            rule = {"validate": "integer" if line.kind == "day" else "decimal"}
            rule |= {"criteria": "between", "minimum": line.low, "maximum": line.high}
        rule["error_message"] = f"{line.label} must be {allowed}."[:255]
        self.page.data_validation(index, column, index, column + count - 1, rule)
        return allowed

    def _write_cell(
        self,
        page: Any,
        at: tuple[int, int],
        row: Row,
        cell: Cell,
        value: Any,
        names: dict[str, str],
    ) -> None:
        shape = "0.00E+00" if is_number(value) and abs(value) >= 1e9 else f"{0:.{row.digits}f}"
        look = self.style(
            num_format=shape, align="right", bold=row is self.sheet.result_row, shrink=True
        )
        formula = re.sub(WORD, lambda word: names.get(word[0], word[0]), cell.holding(row, value))
        page.write_formula(*at, "=" + formula, look, stored(row, value))

    def _write_table(self, page: Any, table: Table) -> None:
        """Rows that are the same on every line stand once: above it, or on the first sheet."""
        sheet, lines = table_lines(self.sheet, table, self.values)
        title, over, by_month = table.title, table.over.name, isinstance(table.over, Choice)
        if len(lines) > 30:
            page.set_portrait()
        if len(lines) > 100:
            page.write_string(2, 0, "Only its first 31 lines are printed.")
            page.print_area(0, 0, FIRST_LINE + 30, 14)
        given = [line for line in sheet.inputs if line is not self.sheet.lines.get(line.name)]
        given.sort(key=lambda line: line.name != over)
        varying = {line.name for line in given}
        usual = self.values if table.rows is self.sheet.rows else lines[0]
        first = cells(sheet, usual, [over] * by_month, varying)
        rows = [row for row in sheet.rows if row.name in first]
        columns = [*given, *(row for row in rows if varying & sheet.sources[row.name])]
        singles = [row for row in rows if row not in columns and row not in self.sheet.rows]
        names = dict(self.names)  # the table's own lines go on top of the first sheet's
        for column, line in enumerate(columns):
            look = self.style(bold=True, bottom=1, align="right", valign="bottom", text_wrap=True)
            page.write_string(FIRST_LINE - 1, column, line.heading, look)
            place = xl_range_abs(FIRST_LINE, column, FIRST_LINE + len(lines) - 1, column)
            names[f"{title}.{line.name}"] = place
            self.names[f"{title}.{line.name}"] = f"{title}!{place}"
        for index, row in enumerate(singles, FIRST_ROW - 1):
            page.write_string(index, 0, row.heading)
            names[row.name] = xl_rowcol_to_cell(index, 2, True, True)
            self.names[f"{title}.{row.name}"] = f"{title}!{names[row.name]}"
            self._write_cell(page, (index, 2), row, first[row.name], lines[0][row.name], names)
        for index, values in enumerate(lines, FIRST_LINE):
            found = cells(sheet, values, [over], varying) if by_month else first
            for column, line in enumerate(columns):
                names[line.name], value = xl_rowcol_to_cell(index, column), values[line.name]
                if isinstance(line, Row):
                    self._write_cell(page, (index, column), line, found[line.name], value, names)
                elif line.name != over:
                    formula = f"=INDEX({self.names[line.name]},{index - FIRST_LINE + 1})"
                    page.write_formula(index, column, formula, None, value)
                else:
                    page.write(index, column, value, self.style(align="right"))
        page.set_column(0, max(len(columns), 3), 13)
        page.set_row(FIRST_LINE - 1, 48)
        ranges = {line.name: self.names[f"{title}.{line.name}"] for line in columns}
        chart = chart_of(self.book, table, sheet, ranges)
        page.insert_chart(FIRST_ROW - 1, 4 if singles else 0, chart)
