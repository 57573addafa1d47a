"""All that the student's process is told."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

JOB, EVENTS = "job.json", "events.jsonl"  # in the scratch folder
MEMORY = 2**30  # bytes, beyond what Python and the libraries take
OUTPUT = 2_000_000  # characters that one cell may print
FILE_SIZE = 50 * 2**20
CELLS_OF_TIME = 10  # a whole notebook may take as long as this many cells


@dataclass(frozen=True)
class Job:
    """`cells` are (number, code). They run after `setup`, and then each of `asks` is answered.

    A step is named "cell 7" or "ask 2". Those in `skip` ended an earlier run.
    """

    setup: list[str]
    cells: list[tuple[int, str]]
    asks: list[dict[str, Any]]
    numbers: dict[str, dict[str, Any]]
    timeout: float
    skip: list[str] = field(default_factory=list)
    readable: list[str] | None = None  # None leaves the files unconfined
    filtered: bool = False
    user: int | None = None


def too_slow(timeout: float) -> str:
    return f"it ran for more than {timeout:g} s"
