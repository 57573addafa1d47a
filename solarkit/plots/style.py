"""The course's colours, and the axes and marks that its pictures share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from solarkit.physics.degrees import cosd, sind
from solarkit.physics.notation import FIRST_DAYS, MONTHS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# From Okabe and Ito's palette for colour-blind readers. The first three are kept for the three
# kinds of light throughout the course; SERIES is for all other curves.
BEAM = "#E69F00"
DIFFUSE = "#56B4E9"
REFLECTED = "#009E73"
SERIES = ("#0072B2", "#D55E00", "#CC79A7", "#444444", "#7A5195", "#8C6D1F")
INK = "#222222"
MUTED = "#6B6B6B"
FAINT = "#E4E4E4"
GROUND = "#EDE7DA"
PANEL = "#24476B"

RC: dict[str, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "text.color": INK,
    "axes.facecolor": "white",
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.labelsize": 8.5,
    "axes.titlesize": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.grid": False,
    "grid.color": FAINT,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
    "legend.frameon": False,
    "lines.linewidth": 1.8,
}

Point = Sequence[float] | np.ndarray


def panels(ax: Axes, count: int) -> list[Axes]:
    """Split `ax` into so many axes, side by side."""
    spec = ax.get_subplotspec()
    assert spec is not None
    grid = spec.subgridspec(1, count)
    ax.set_subplotspec(grid[0])
    return [ax, *(ax.figure.add_subplot(grid[index]) for index in range(1, count))]


def sketch_axes(ax: Axes, x: tuple[float, float], y: tuple[float, float]) -> Axes:
    """Axes for a drawing: true angles, and no scales."""
    ax.set(xlim=x, ylim=y, aspect="equal")
    ax.set_axis_off()
    return ax


def day_axis(ax: Axes, every: int = 2) -> Axes:
    """Day numbers along x, with the month under each."""
    labels = [f"{day}\n{month}" for day, month in zip(FIRST_DAYS, MONTHS, strict=True)]
    ax.set_xticks(FIRST_DAYS[::every], labels[::every])
    ax.set(xlim=(1, 365), xlabel="Day number")
    return ax


def time_axis(ax: Axes, label: str = "Solar time (h)") -> Axes:
    """The 24 hours along x."""
    ax.set(xlim=(0, 24), xticks=range(0, 25, 3), xlabel=label)
    return ax


def toward(angle: Any, length: float = 1) -> np.ndarray:
    """The point at this distance and angle from the origin, anticlockwise from +x."""
    return length * np.array([cosd(angle), sind(angle)])


def label(ax: Axes, at: Point, text: str, **style: Any) -> Axes:
    """Text centred on a point."""
    ax.text(at[0], at[1], text, **({"ha": "center", "va": "center"} | style))
    return ax


def line(ax: Axes, start: Point, end: Point, **style: Any) -> Axes:
    return curve(ax, [start[0], end[0]], [start[1], end[1]], **style)


def curve(ax: Axes, x: Any, y: Any, **style: Any) -> Axes:
    """Like `ax.plot`, in half the time where the limits are set and a colour is given."""
    from matplotlib.lines import Line2D

    if ax.get_autoscalex_on() or ax.get_autoscaley_on() or "color" not in style:
        ax.plot(x, y, **style)
    else:
        ax.add_artist(Line2D(x, y, **style))
    return ax


def polygon(ax: Axes, x: Any, y: Any, **style: Any) -> Axes:
    """Like `ax.fill` on axes whose limits are set, without its slow walk along every edge."""
    from matplotlib.patches import Polygon

    ax.add_artist(Polygon(np.column_stack([x, y]), **style))
    return ax


def arrow(ax: Axes, start: Point, end: Point, color: str, width: float = 1.8) -> Axes:
    style = {"arrowstyle": "-|>", "color": color, "lw": width, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", (end[0], end[1]), (start[0], start[1]), arrowprops=style)
    return ax


def sun(ax: Axes, at: Point, up: bool = True, size: float = 15) -> Axes:
    """The sun: filled while it is up, hollow once it is down."""
    face = BEAM if up else "white"
    look = {"marker": "o", "ls": "", "ms": size, "color": BEAM, "mfc": face}
    return curve(ax, [at[0]], [at[1]], zorder=5, clip_on=False, **look)


def angle_mark(
    ax: Axes, corner: Point, start: float, end: float, radius: float, text: str = ""
) -> Axes:
    """An arc between two directions, with its name just outside."""
    arc = np.asarray(corner)[:, None] + toward(np.linspace(start, end, 30), radius)
    ax.plot(*arc, color=INK, lw=0.9)
    if text:
        label(ax, corner + toward((start + end) / 2, radius + 0.17), text, fontsize=10)
    return ax
