"""The course's sheets and figures, by name.

Each module named `chNN_topic` in this package lists its own in `SHEETS` and `FIGURES`.
"""

from __future__ import annotations

from solarkit.errors import one_of
from solarkit.registry import gathered
from solarkit.sheets.parts import Picture
from solarkit.sheets.sheet import Sheet


def all_sheets() -> dict[str, Sheet]:
    return gathered("solarkit.sheets", "SHEETS")


def all_figures() -> dict[str, Picture]:
    return gathered("solarkit.sheets", "FIGURES")


def find_sheet(name: object) -> Sheet:
    return all_sheets()[one_of("The sheet", name, all_sheets())]


def find_figure(name: object) -> Picture:
    return all_figures()[one_of("The figure", name, all_figures())]
