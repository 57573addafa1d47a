"""Where the course's notebooks are, and a student's own copy of them."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from solarkit.course import NOTEBOOKS, versions
from solarkit.course.writing import write_whole
from solarkit.errors import InputError, trying_to

FIRST = Path("notebooks/00_start_here.ipynb")
PACKAGED = Path(__file__).parent  # a wheel has the notebooks here


def original() -> Path:
    """The folder that holds the course as it was installed: in the wheel, or the clone."""
    return PACKAGED if (PACKAGED / FIRST).exists() else PACKAGED.parents[1]


def lessons(course: Path) -> list[list[str]]:
    """What a student works in: each notebook, then the check file that must match it, if any."""
    found = []
    for path in (
        *sorted(course.glob(f"notebooks/{NOTEBOOKS}")),
        *sorted(course.glob(f"exercises/{NOTEBOOKS}")),
        *course.glob("docs/glossary.md"),  # the chapters link to it
    ):
        files = (path, path.parent / "checks" / f"{path.stem}.json")
        found.append([file.relative_to(course).as_posix() for file in files if file.exists()])
    return found


def prepare(given: str | None, update: bool = False) -> Path:
    """The folder to open, with what it lacks copied in. Says what has a newer version."""
    if given is not None:
        folder = Path(given).expanduser()
    elif FIRST.exists():
        folder = Path()
    else:
        folder = Path("solarkit-course") if original() == PACKAGED else original()
    if folder.is_file() or folder.suffix == ".ipynb":
        raise InputError(f"{folder} is a file. Name the folder to work in, or none.")
    with trying_to(f"copy the course to {folder}", "Name a folder that you can write to."):
        if folder.resolve() != original().resolve():
            _fill(folder, update)
    return folder.resolve()


def _fill(folder: Path, update: bool) -> None:
    recorded = versions.read(folder)
    given = dict(recorded)
    earlier = next(path for n in count(1) if not (path := folder / f"earlier-{n}").exists())
    news = []
    for lesson in lessons(original()):
        latest = {name: versions.fingerprint(original() / name) for name in lesson}
        here = {n: versions.fingerprint(folder / n) for n in lesson if (folder / n).exists()}
        # A file that differs only because the student changed it is not behind.
        behind = any(given.get(name) != latest[name] != here[name] for name in here)
        if behind:
            news.append(f"  {lesson[0]}  ({_state(lesson[0], here, given)})")
            if not update:
                continue  # nor is a missing half copied in: it would not fit the other
            for name in here:
                (earlier / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).rename(earlier / name)
        for name in lesson:
            if not (folder / name).exists():
                write_whole(folder / name, (original() / name).read_bytes())
        given |= latest
    if given != recorded:
        versions.write(folder, given)
    if news and update:
        print("These now have their newest version:", *news, sep="\n")
        print(f"Your earlier copies, with all your work, are in {earlier}.\n")
    elif news:
        print(
            "The course has a newer version of these. Yours are left as they are:", *news, sep="\n"
        )
        print(f"To get them, add --update to this command. It moves yours to {earlier}.\n")
    elif update:
        print("Every chapter and exercise has its newest version already.\n")


def _state(notebook: str, here: dict[str, str], given: dict[str, str]) -> str:
    if notebook not in here:
        return "yours is missing, and its check file is of another version"
    if notebook not in given:
        return "yours differs, and it is not known who changed it"
    return (
        "you have not changed yours"
        if here[notebook] == given[notebook]
        else "yours has your work in it"
    )
