"""Where the course's notebooks are, and a student's own copy of them."""

from __future__ import annotations

from pathlib import Path

from solarkit.errors import InputError

FIRST = Path("notebooks/00_start_here.ipynb")
PACKAGED = Path(__file__).parent  # a wheel has the notebooks here


def original() -> Path:
    """The folder that holds the course as it was installed: in the wheel, or the clone."""
    return PACKAGED if (PACKAGED / FIRST).exists() else PACKAGED.parents[1]


def student_files(course: Path) -> list[Path]:
    """What a student works in. The solutions are not among them."""
    patterns = ("notebooks/*.ipynb", "exercises/*.ipynb", "exercises/checks/*.json")
    return [path for pattern in patterns for path in sorted(course.glob(pattern))]


def prepare(given: str | None) -> Path:
    """The folder to open, with any chapter or exercise that it lacks copied in."""
    if given is not None:
        folder = Path(given).expanduser()
    elif FIRST.exists():
        folder = Path()
    else:
        folder = Path("solarkit-course") if original() == PACKAGED else original()
    if folder.is_file() or folder.suffix == ".ipynb":
        raise InputError(f"{folder} is a file. Name the folder to work in, or none.")
    try:
        for source in student_files(original()):
            target = folder / source.relative_to(original())
            if not target.exists():
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(source.read_bytes())
    except OSError as error:
        raise InputError(
            f"Cannot copy the course to {folder}: {error.strerror}. "
            "Name a folder that you can write to."
        ) from None
    return folder.resolve()
