"""The folder that grading writes to. It only gains, and is whole at every moment."""

from __future__ import annotations

import contextlib
import hashlib
import os
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from solarkit.errors import InputError, trying_to
from solarkit.grading import STAMP, marks, term
from solarkit.grading.inbox.course import Course
from solarkit.grading.term import Term

TYPED = ("marks.csv", "questions.csv")
EXPORTS = ("canvas.csv", "moodle.csv", "feedback.zip")
TABLES = ("grades.csv", "gradebook.csv", *EXPORTS)
BEFORE, EARLIER, DRAFT = "grades-before.csv", "earlier", ".draft"
OURS = {*TYPED, *TABLES, "class.html", "written.html", "feedback", term.FILE, BEFORE, EARLIER}
NOTICE = "solarkit grade writes to this folder. Edit only marks.csv and questions.csv.\n"


class Folder:
    """Opened before anything is graded, so that a mistake in it costs no time."""

    def __init__(self, path: Path, course: Course, more_marks: Sequence[Path] = ()) -> None:
        self.path, self.course, self.more_marks = path, course, more_marks
        self.files = {path.resolve() / name for name in (*OURS, STAMP, DRAFT)}
        if path.exists() and not path.is_dir():
            raise InputError(f"{path} is a file. Name a folder with --out.")
        in_the_way = sorted(name for name in OURS if (path / name).exists())
        if in_the_way and not (path / STAMP).exists():
            raise InputError(
                f"{path / in_the_way[0]} is there already, and grading did not write it. "
                "Name another folder with --out."
            )

    def read(self) -> tuple[Term, list[str]]:
        """The term with every typed mark merged in, and a line for each conflict."""
        found, said = Term.read(self.path, self.course), []
        for name in TYPED:
            if self._is_edited(name, found):
                path = self.path / name
                said += marks.merge(found.marks, marks.read(path), str(path), own=True)
        for path in self.more_marks:
            said += marks.merge(found.marks, marks.read(path), str(path), own=False)
        return found, said

    @contextlib.contextmanager
    def locked(self) -> Iterator[None]:
        """Meanwhile another run into this folder waits."""
        advice = "Close its files if they are open, or name another folder with --out."
        with trying_to(f"write to {self.path}", advice):
            self.path.mkdir(parents=True, exist_ok=True)
            with (self.path / STAMP).open("w") as stamp:
                if sys.platform != "win32":
                    import fcntl

                    with contextlib.suppress(OSError):  # a network drive without locks
                        fcntl.flock(stamp, fcntl.LOCK_EX)
                stamp.write(NOTICE)
                yield

    def write(self, state: Term, files: Mapping[str, bytes]) -> list[str]:
        """Copies first, and then each file at a stroke, with the term's the first."""
        said, files = [], dict(files)
        upgrade = not (self.path / term.FILE).exists()
        pages = [f"feedback/{path.name}" for path in self.path.glob("feedback/*") if upgrade]
        for name in (*TYPED, *TABLES, *pages):
            old = _content(path := self.path / name)
            if old and old != files.get(name):
                copy = self._keep(path)
                known = name in state.written or name == "gradebook.csv"  # format 1 had none
                if name in TABLES and known and self._is_edited(name, state):
                    said.append(
                        f"{path} had been edited, and is now {copy}. Marks go in {TYPED[1]}."
                    )
                if name == "grades.csv":
                    files[BEFORE] = old
            if name in files and name not in pages:
                # The file that is there now counts as ours too, in case this run is killed.
                state.written[name] = f"{_hash(files[name])} {_hash(old)}"
        for path in self.more_marks:
            self._keep(path)
        for name in EXPORTS:  # never leave one that is of another run
            if _content(self.path / name) != files.get(name):
                (self.path / name).unlink(missing_ok=True)
        for name, data in {term.FILE: state.text().encode(), **files}.items():
            self._put(self.path / name, data, durable=name in (term.FILE, *TYPED))
        return said

    def _is_edited(self, name: str, state: Term) -> bool:
        path = self.path / name
        return path.exists() and _hash(path.read_bytes()) not in state.written.get(name, "")

    def _keep(self, path: Path) -> Path:
        """A copy among the earlier files, unless the same is there already."""
        data, earlier = path.read_bytes(), self.path / EARLIER
        ending = f"-{_hash(data)}{path.suffix}"
        when = time.strftime("%Y-%m-%d-%H%M", time.localtime(path.stat().st_mtime))
        copy = next(earlier.glob(f"*{ending}"), earlier / f"{path.stem[:80]}-{when}{ending}")
        self._put(copy, data, durable=True)
        return copy

    def _put(self, path: Path, data: bytes, durable: bool) -> None:
        if _content(path) == data:
            return
        with (self.path / DRAFT).open("wb") as draft:
            draft.write(data)
            if durable:
                draft.flush()
                os.fsync(draft.fileno())
        path.parent.mkdir(exist_ok=True)
        (self.path / DRAFT).replace(path)


def _content(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else b""


def _hash(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]
