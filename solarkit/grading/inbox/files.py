"""Every file under a path, and inside its zips. A zip is read in memory and never unpacked."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import IO

from solarkit.errors import InputError, trying_to
from solarkit.grading import STAMP
from solarkit.grading.inbox import names
from solarkit.grading.tables import decode, printable

Parts = tuple[str, ...]
MB = 2**20
FILE_SIZE = 50 * MB
ZIP_SIZE, INNER_ZIP_SIZE = 1000 * MB, 200 * MB  # unpacked
ENTRIES, DEPTH = 20_000, 2
CLUTTER = {
    "__MACOSX", "__pycache__", ".ipynb_checkpoints", ".virtual_documents", ".git", ".venv",
    ".DS_Store", "Thumbs.db", "desktop.ini",
}  # fmt: skip


@dataclass(frozen=True)
class File:
    """`parts` is its path, in which a zip stands as a folder. `problem` is (status, reason).

    `inode` tells a file on the disk, or in a student's zip there, again after it is renamed.
    """

    parts: Parts
    modified: tuple[int, ...] = ()
    data: bytes = b""
    problem: tuple[str, str] | None = None
    inode: str = ""

    @property
    def path(self) -> str:
        return "/".join(self.parts)

    @property
    def stem(self) -> str:
        return names.stem(self.parts[-1])

    @property
    def folders(self) -> list[str]:
        return [re.sub(r"(?i)\.zip$", "", part) for part in self.parts[:-1]]

    def is_bundled(self, depth: int = 0) -> bool:
        """Whether, below this depth, it lies in a zip or in a folder of exercises."""
        return any(p == "exercises" or p.lower().endswith(".zip") for p in self.parts[depth:-1])


def walk(path: Path, skip: Collection[Path] = ()) -> Iterator[File]:
    """`skip` has the resolved paths of files and folders to leave out."""
    with trying_to(f"read {path}"):
        if path.is_dir():
            yield from _folder(path.resolve(), (), skip)
        elif path.suffix.lower() == ".zip":
            with path.open("rb") as stream:
                for file in _zip(stream, File(()), ZIP_SIZE, 0):
                    if not file.parts and file.problem:
                        raise InputError(f"{path} {file.problem[1]}")
                    yield file
        else:
            yield from _on_disk(path.resolve(strict=True), (printable(path.name),))


def _folder(folder: Path, parts: Parts, skip: Collection[Path]) -> Iterator[File]:
    paths = [path for path in sorted(folder.iterdir()) if not _clutter(path.name)]
    if parts and not paths:
        yield File((*parts, ""), problem=("empty", "is an empty folder."))
    for path in (path for path in paths if path not in skip):
        here = (*parts, printable(path.name))
        try:
            if path.is_dir() and not path.is_symlink():
                yield from () if (path / STAMP).exists() else _folder(path, here, skip)
            else:
                yield from _on_disk(path, here)
        except OSError as error:
            yield File(here, problem=("unreadable", f"cannot be read: {error.strerror}."))


def _on_disk(path: Path, parts: Parts) -> Iterator[File]:
    if path.is_symlink() or not path.is_file():  # a link could lead to the solutions
        yield File(parts, problem=("not a notebook", "is a link or a device, and is not opened."))
        return
    status = path.stat()
    modified = (*datetime.fromtimestamp(status.st_mtime).timetuple()[:6], status.st_mtime_ns)
    inode = f"{status.st_ino} {status.st_mtime_ns}" if status.st_ino else ""  # some disks have none
    file = File(parts, modified, inode=inode)
    yield from _open(file, status.st_size, lambda: path.open("rb"), 0)


def _open(file: File, size: int, opener: Callable[[], IO[bytes]], depth: int) -> Iterator[File]:
    if size > FILE_SIZE:
        yield replace(file, problem=("too large", f"is over {FILE_SIZE // MB} MB."))
        return
    with opener() as stream:
        data = stream.read(size)
    name = file.parts[-1].lower()
    if not (name.endswith(".zip") or (name.endswith(".ipynb") and data.startswith(b"PK\3\4"))):
        yield replace(file, data=data)
    elif depth < DEPTH:
        yield from _zip(io.BytesIO(data), file, INNER_ZIP_SIZE // 10**depth, depth + 1)
    else:
        yield replace(file, problem=("not a notebook", "is a zip inside too many other zips."))


def _zip(stream: IO[bytes], whole: File, most: int, depth: int) -> Iterator[File]:
    try:
        archive = zipfile.ZipFile(stream)
    except Exception:  # zipfile raises many kinds for damaged input
        yield replace(whole, problem=("damaged", "is not a whole zip file. Download it again."))
        return
    entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    if len(entries) > ENTRIES or sum(entry.file_size for entry in entries) > most:
        limit = f"unpacks to over {most // MB} MB or {ENTRIES} files. Split it."
        yield replace(whole, problem=("too large", limit))
        return
    named = [(entry, _parts(entry)) for entry in entries]
    named = [(entry, own) for entry, own in named if own and not any(map(_clutter, own))]
    if not named:
        yield replace(whole, problem=("empty", "is a zip with nothing in it."))
    for entry, own in named:
        inode = whole.inode and f"{whole.inode} {entry.filename}"
        file = File((*whole.parts, *own), entry.date_time, inode=inode)
        try:
            yield from _open(file, entry.file_size, partial(archive.open, entry), depth)
        except Exception:
            yield replace(file, problem=("damaged", "is damaged in its zip, or has a password."))


def _parts(entry: zipfile.ZipInfo) -> Parts:
    name = entry.filename
    if not entry.flag_bits & 0x800 and not name.isascii():  # macOS writes UTF-8 and does not say so
        raw = name.encode("cp437", "replace")
        name = decode(raw) if decode(raw).encode() == raw else name
    parts = printable(name).replace("\\", "/").split("/")
    return tuple(part for part in parts if part not in ("", ".", ".."))


def _clutter(name: str) -> bool:
    return name in CLUTTER or name.startswith("._")
