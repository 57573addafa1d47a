"""Twelve months along x, and bars over them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from solarkit.physics.notation import MONTHS
from solarkit.plots import style

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PLACES = np.arange(1, 13)


def month_axes(ax: Axes, top: float, quantity: str, letters: int = 1) -> Axes:
    """January at 1 and December at 12, and a quantity from 0 to `top`."""
    ax.set_xticks(PLACES, [month[:letters] for month in MONTHS])
    ax.set(xlim=(0.4, 12.6), xlabel="Month", ylim=(0, top), ylabel=quantity)
    ax.grid(axis="y")
    return ax


def bars(ax: Axes, low: Any, high: Any, places: Any = PLACES, **look: Any) -> Axes:
    """Bars from `low` to `high`, and none for NaN. One polygon draws faster than twelve."""
    low, high = np.nan_to_num(np.broadcast_arrays(low, high, places)[:2])
    x = np.asarray(places)[:, None] + 0.36 * np.array([-1, -1, -1, 1, 1, -1, -1])
    floor = np.zeros_like(low)
    y = np.column_stack([floor, low, high, high, low, low, floor])
    return style.polygon(ax, x.ravel(), y.ravel(), lw=0, **look)


def key(ax: Axes, areas: dict[str, str], lines: dict[str, dict[str, Any]] | None = None) -> Axes:
    """A legend above the axes, for areas by their colours and lines by their styles."""
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    handles: list[Any] = [Patch(color=color, label=name) for name, color in areas.items()]
    handles += [Line2D([], [], label=name, **look) for name, look in (lines or {}).items()]
    ax.legend(
        handles=handles, loc="lower right", bbox_to_anchor=(1, 1), ncols=len(handles),
        handlelength=1, handletextpad=0.4, columnspacing=0.9, borderaxespad=0, fontsize=8,
    )  # fmt: skip
    return ax
