"""The course's sheets and figures, by name.

A chapter lists its own as `SHEETS` in `sheets.py`, and as `FIGURES` in `figures.py`.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from solarkit.errors import one_of
from solarkit.registry import Named, gathered
from solarkit.sheet.picture import Picture
from solarkit.sheet.sheet import Sheet


def picture(**options: Any) -> Callable[[Callable[..., object]], Picture]:
    """Makes a `Picture` of the function that draws it. Its docstring is the picture's `alt`."""
    return lambda draw: Picture(draw, alt=" ".join((draw.__doc__ or "").split()), **options)


class Figures(Named[Picture]):
    """A chapter's figures, by name."""

    def add(self, name: str, size: tuple[int, int]) -> Callable[[Callable[..., object]], Picture]:
        """Like `picture`, for one that stands alone."""
        return lambda draw: self.put(name, picture(size=size)(draw))


def all_sheets(until: str | None = None) -> dict[str, Sheet]:
    return gathered("sheets", "SHEETS", until)


def all_figures(until: str | None = None) -> dict[str, Picture]:
    return gathered("figures", "FIGURES", until)


def find_sheet(name: object) -> Sheet:
    sheets = all_sheets(until=str(name))
    return sheets[one_of("The sheet", name, sheets)]


def find_figure(name: object) -> Picture:
    figures = all_figures(until=str(name))
    return figures[one_of("The figure", name, figures)]
