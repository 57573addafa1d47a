"""A students' copy of the course. Only what is listed here goes into it."""

from __future__ import annotations

import posixpath
import re
import shutil
import tempfile
from collections.abc import Collection, Iterable
from pathlib import Path

from solarkit.course import NOTEBOOKS
from solarkit.course.folder import original
from solarkit.errors import InputError, trying_to
from solarkit.grading import edition, generate
from solarkit.grading.key import Key

# Not the tests, which hold answers, nor the pages for authors and instructors.
COPIED = (
    "LICENSE", "pyproject.toml", "start.py", ".gitignore", ".gitattributes", "binder/*",
    f"notebooks/{NOTEBOOKS}", "docs/glossary.md", "docs/reference.md", "docs/sheets.md",
)  # fmt: skip
WORKED = "\nThe worked solutions are in `worked/`.\n"
PERSONAL = "Type your student id into the first cell of each: it gives you numbers of your own.\n"


def template(name: str, **values: object) -> bytes:
    """A file of templates/, filled in."""
    return (Path(__file__).parent / "templates" / name).read_text("utf-8").format(**values).encode()


def kit_files() -> dict[str, Path]:
    """The package's own files, by their path from the folder above it."""
    kit = Path(__file__).parents[1]
    return {
        path.relative_to(kit.parent).as_posix(): path
        for path in sorted(kit.rglob("*"))
        if path.is_file()
        and not any(part.startswith((".", "__pycache__")) for part in path.relative_to(kit).parts)
    }


def write(
    folder: Path, keys: Iterable[Key], personal: bool, check: bool, worked: bool, hints: bool = True
) -> None:
    """The folder appears whole or not at all, and nothing in it is ever overwritten."""
    clone = original()
    if not (clone / "start.py").exists():
        raise InputError("A release is made from a clone of the course. Run this in one.")
    if folder.is_file() or (folder.is_dir() and any(p.name != ".git" for p in folder.iterdir())):
        raise InputError(f"{folder} is there already. Name a new folder, or an empty one.")
    if next(path for path in folder.resolve().parents if path.exists()).is_file():
        raise InputError(f"Cannot write to {folder}: it is under a file. Name another folder.")
    copied = kit_files() | {
        path.relative_to(clone).as_posix(): path
        for pattern in COPIED
        for path in clone.glob(pattern)
        if path.is_file()
    }
    copied.pop(f"solarkit/grading/{edition.FIRST.name}", None)  # it has the grader's inputs
    made = {
        "README.md": template("README.md", personal=PERSONAL * personal, worked=WORKED * worked)
    }
    for key in keys:
        files = generate.files(key, personal, check, hints)
        made |= {f"exercises/{name}": data for name, data in files.items()}
        if worked:
            made |= {f"worked/{name}": files[name] for name in generate.data_files(key)}
            made[f"worked/{key.name}.ipynb"] = generate.worked(key).encode()
    for name, path in copied.items():
        if path.suffix in (".md", ".ipynb"):
            made[name] = _unlinked(name, path.read_text("utf-8"), {*copied, *made}).encode()
    with trying_to(f"write to {folder}", "Name a folder that you can write to."):
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as draft:
            for name in (*copied, *made):
                (target := Path(draft, name)).parent.mkdir(parents=True, exist_ok=True)
                if name in made:
                    target.write_bytes(made[name])
                else:
                    shutil.copy(copied[name], target)
            for path in list(Path(draft).iterdir()):
                path.rename(folder / path.name)


def _unlinked(name: str, text: str, present: Collection[str]) -> str:
    """A page, with plain words in place of its links to pages that students do not get.

    >>> _unlinked("docs/a.md", "[b](b.md) and [c](../c.md#top)", {"docs/b.md"})
    '[b](b.md) and c'
    """

    def mend(link: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), link[2]))
        return link[0] if target in present else link[1]

    return re.sub(r"\[([^][]+)\]\(([\w./-]+\.(?:md|ipynb))(?:#[^)]*)?\)", mend, text)
