"""Filling in a file exported from Moodle: an assignment's grading worksheet, or the gradebook.

Headers are in the site's language, so columns are known by what they hold. A worksheet is
matched by number and name together, or by team, and a gradebook by name, id or address.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path

from solarkit.errors import InputError, listed, one_of
from solarkit.grading import tables
from solarkit.grading.inbox.names import bare, words
from solarkit.grading.inbox.roster import participant, spellings
from solarkit.grading.record import Record, Student
from solarkit.values.notation import read_number

NUMBER = re.compile(r"\d+([.,]\d+)?")
ADDRESS = re.compile(r"[^@]+@[^@]+\.\w+")
KEPT = "these have a higher grade there, which is kept unless you empty its cell"


class Export:
    """In a worksheet the first column is "Participant 4711", and a maximum follows the grade."""

    def __init__(self, path: Path, column: str | None = None) -> None:
        self.header, *self.rows = tables.read(path)
        if not self.rows:
            raise InputError(f"{path} has no students in it. Export it from Moodle again.")
        names = [name.strip() for name in self.header]
        items = [name for name in names if re.fullmatch(r".+: .+", name)]
        worksheet = tables.is_worksheet(self.rows) and not items
        maxima = [index for index in range(2, len(names)) if self._is_maximum(index)]
        self.maximum = maxima[-1] if worksheet and maxima else None
        if column is not None:
            self.column = names.index(one_of("--moodle-column", column, names))
        elif worksheet:
            self.column = (self.maximum or 1) - 1
        elif len(items) == 1:
            self.column = names.index(items[0])
        else:
            raise InputError(
                f"Which column of {path} is for these grades? Give --moodle-column with "
                f"{listed(items or names)}."
            )
        grades = {row[self.column].strip() for row in self.rows} - {"", "-"}
        shown_otherwise = re.search(r"\((Percentage|Letter)\)$", names[self.column])
        scale = worksheet and (self.maximum is None or "Scale" in names)
        if odd := sorted(grade for grade in grades if not NUMBER.fullmatch(grade)) * (not scale):
            raise InputError(
                f"{path} has the grade {odd[0][:40]!r}, which is no number. If it is on a scale, "
                "set the grade's type to Point in Moodle. Export real grades."
            )
        if scale or shown_otherwise:
            raise InputError(
                f"{path} has its grades on a scale, or as letters or percentages, and points do "
                "not fit. In Moodle, set the grade's type to Point, and export real grades."
            )

    def _is_maximum(self, index: int) -> bool:
        values = [row[index].strip() for row in self.rows]
        grades = [row[index - 1].strip() for row in self.rows]
        if not all(map(NUMBER.fullmatch, values)) or len(set(map(read_number, values))) > 1:
            return False
        return all(not grade or NUMBER.fullmatch(grade) for grade in grades)

    def namesakes(self) -> dict[str, str]:
        """In a worksheet, each participant whose name another has too, and their own address."""
        names = Counter(bare(row[1]) for row in self.rows if self.maximum)
        cells = (" ".join(row[2 : self.column]).lower().split() for row in self.rows)
        addresses = [next(filter(ADDRESS.fullmatch, own), "") for own in cells]
        return {
            participant(row[1], re.sub(r"\D", "", row[0])): own * (addresses.count(own) == 1)
            for row, own in zip(self.rows, addresses, strict=True)
            if names[bare(row[1])] > 1
        }

    def fill(self, students: dict[Student, list[Record]]) -> tuple[str, list[str]]:
        """The filled file, and what the instructor should know about it."""
        rows = [list(row) for row in self.rows]
        found = {student: self._find(student, own) for student, own in students.items()}
        claims = Counter(index for own in found.values() for index in own)
        filled, remarks = 0, defaultdict(list)
        for student, own in students.items():
            if not found[student] or any(claims[index] > 1 for index in found[student]):
                remarks["enter these by hand, as no one row fits"].append(student.name)
                continue
            typed = any(q.mark is not None for record in own for q in record.questions)
            for row in (rows[index] for index in found[student]):
                grade, comma = sum(record.points for record in own), False
                if self.maximum is not None:
                    grade *= read_number(row[self.maximum]) / (sum(r.possible for r in own) or 1)
                    comma = "," in row[self.maximum]
                old = row[self.column].strip()
                if NUMBER.fullmatch(old) and read_number(old) > round(grade, 2):
                    both = f"{student.name} ({old} there, {grade:.2f} here)"
                    remarks["your marks lower these grades" if typed else KEPT].append(both)
                    if not typed:
                        continue
                row[self.column] = f"{grade:.2f}".replace(".", "," if comma else ".")
                filled += 1
        scaled = ", scaled to Moodle's maximum" if self.maximum is not None else ""
        said = [f"Moodle: grades filled in{scaled}: {filled}."]
        said += [f"Moodle: {text}: {', '.join(who)}." for text, who in remarks.items()]
        return "\ufeff" + tables.text_of([self.header, *rows], as_they_are=True), said

    def _find(self, student: Student, own: list[Record]) -> list[int]:
        """A student's row, or a team's rows. Never by a guess."""
        named = own[0].named
        if named.platform == "Moodle" and self.maximum is not None:
            ids = {name for record in own for name in (record.named.id, *record.aliases)}
            person = self._where(lambda row: _is_participant(row, named.name, ids))
            team = self._where(lambda row: bare(named.name) in map(bare, row[2 : self.column]))
            return person if len(person) == 1 else team * (not named.namesake)
        names = {bare(student.name), bare(named.name)}
        ids = (names | {bare(record.student_id) for record in own}) - {""}
        for test in (
            lambda row: names & (spellings(row[1]) | spellings(f"{row[0]} {row[1]}")),
            lambda row: ids & {bare(cell.partition("@")[0]) for cell in row[2 : self.column]},
        ):
            if len(fitting := self._where(test)) == 1 and not named.namesake:
                return fitting
        return []

    def _where(self, test: Callable[[list[str]], object]) -> list[int]:
        return [index for index, row in enumerate(self.rows) if test(row)]


def _is_participant(row: list[str], name: str, ids: set[str]) -> bool:
    """The number and the name must agree, since a team's number may be some participant's too.

    A file's name may have a group before the person's, and has "Participant" if marking is blind.
    """
    title, own = re.sub(r"\d", "", row[0]), set(words(row[1]))
    blind = bare(title) == bare(re.sub(r"\d", "", name))
    same = bare(name) in spellings(row[1]) or bool(own and own <= set(words(name)))
    return re.sub(r"\D", "", row[0]) in ids and (blind or same)
