"""Text and CSV files, however they were saved."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Iterable
from pathlib import Path

from solarkit.errors import InputError, trying_to

MOST_BYTES = 50 * 2**20


def decode(data: bytes) -> str:
    r"""Text from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else from cp1252.

    >>> decode("{é}".encode("utf-16")), decode(b"{\xe9}"), decode("é".encode("utf-8-sig"))
    ('{é}', '{é}', 'é')
    """
    encoding = json.detect_encoding(data)
    if not encoding.startswith("utf-8"):
        return data.decode(encoding, errors="replace")
    return re.sub(
        "[\udc80-\udcff]+",  # the bytes that are not UTF-8
        lambda odd: odd[0].encode(errors="surrogateescape").decode("cp1252", errors="replace"),
        data.decode(encoding, errors="surrogateescape"),
    )


def printable(text: object) -> str:
    """Without what a terminal would obey, or UTF-8 cannot hold."""
    return re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]", "", str(text))


def inert(cell: object) -> str:
    """A cell that no spreadsheet takes for a formula.

    >>> inert("=1+1"), inert(" @x"), inert(-2.5), inert("-")
    ("'=1+1", "' @x", '-2.5', '-')
    """
    text = f"{cell:g}" if isinstance(cell, float) else printable(cell)
    risky = re.match(r"\s*[-=+@]|[\t\n]", text) and not re.fullmatch(r"-[\d.,]*", text)
    return f"'{text}" if risky else text


def text_of(rows: Iterable[Iterable[object]], as_they_are: bool = False) -> str:
    out = io.StringIO()
    csv.writer(out).writerows(row if as_they_are else map(inert, row) for row in rows)
    return out.getvalue()


def is_worksheet(rows: list[list[str]]) -> bool:
    """Whether each row starts as in Moodle's grading worksheet: "Participant 4711"."""
    starts = {re.sub(r"\d+\s*$", "#", row[0]) for row in rows}
    return len(starts) == 1 and bool(re.fullmatch(r"\D+#", starts.pop()))


def read(path: Path, titled: bool = True) -> list[list[str]]:
    """The rows of a CSV file, all of one length. If it may be `titled`, from its header on."""
    with trying_to(f"read {path}"):
        if path.stat().st_size > MOST_BYTES:
            raise InputError(f"{path} is over {MOST_BYTES // 2**20} MB. Is it the right file?")
        data = path.read_bytes()
    if data.startswith((b"PK\3\4", b"\xd0\xcf")):
        raise InputError(f"{path} is a workbook. Save it as CSV.")
    text = re.sub(r'\A"?sep=."?\r?\n', "", decode(data))
    tables = []
    for delimiter in ",;\t|":
        try:
            found = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
            tables.append([row for row in found if any(cell.strip() for cell in row)])
        except csv.Error:
            continue

    def filled(row: list[str]) -> int:
        return sum(bool(cell.strip()) for cell in row)

    def header(rows: list[list[str]]) -> int:
        """The first row with several cells: there may be a title above it."""
        first = range(min(len(rows), 5))
        return max(first, key=lambda index: min(filled(rows[index]), 3))

    if not any(tables):
        raise InputError(f"{path} is empty, or is not a CSV file.")
    rows = max(filter(None, tables), key=lambda rows: filled(rows[header(rows)]))
    rows = rows[header(rows) * titled :]
    width = len(rows[0]) if titled else max(map(len, rows))
    return [row + [""] * (width - len(row)) for row in rows]
