"""The course's colours, and the axes and marks that its pictures share."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from solarkit.physics.degrees import cosd, sind
from solarkit.plots import Axes, marks
from solarkit.plots.dark import paired
from solarkit.values.notation import FIRST_DAYS, MONTHS

# From Okabe and Ito's palette for colour-blind readers. The first three are kept for the three
# kinds of light throughout the course; SERIES is for all other curves.
BEAM = "#E69F00"
DIFFUSE = "#56B4E9"
REFLECTED = "#009E73"
KINDS = {"beam": BEAM, "diffuse": DIFFUSE, "reflected": REFLECTED}
SERIES = (
    paired("#0072B2", "#4BA3E3"), paired("#D55E00", "#FF8540"), "#CC79A7", "#444444",
    paired("#7A5195", "#B793D6"), paired("#8C6D1F", "#C9A64E"),
)  # fmt: skip
INK = "#222222"
MUTED = "#6B6B6B"
FAINT = "#E4E4E4"
GRID = "#CFCFCF"
GROUND = paired("#EDE7DA", "#38342B")
PANEL = paired("#24476B", "#6F9FD2")
BACK = "#B8B8B8"  # of a panel
SHADE = paired("#4A5560", "#66727F")
PALE = paired("#C9D6E4", "#33465C")  # an area under curves
DAY, NIGHT = paired("#FBE3AE", "#80672F"), paired("#C5D0DE", "#1B2433")
DOT: dict[str, Any] = {"color": INK, "marker": "o", "ls": "none"}
CLEARING = {"facecolor": "white", "lw": 0, "pad": 0.6, "alpha": 0.85}  # for a label over curves

RC: dict[str, Any] = {
    "font.family": ["DejaVu Sans"],
    "svg.fonttype": "none",
    "svg.image_inline": True,
    "svg.hashsalt": None,  # each picture on a page needs ids of its own
    "font.size": 8.5,
    "text.hinting": "no_hinting",  # as the browser draws it, and in half the time
    "text.color": INK,
    "axes.facecolor": "white",
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.labelsize": 8.5,
    "axes.titlesize": 9,
    "axes.titley": 1.0,  # or matplotlib measures every tick again to find a place for the title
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
    "lines.linewidth": marks.LINE_WIDTH,
}

Point = Sequence[float] | np.ndarray


def panels(ax: Axes, columns: int, rows: int = 1) -> list[Axes]:
    """Split `ax` into so many axes, in reading order."""
    spec = ax.get_subplotspec()
    assert spec is not None
    grid = spec.subgridspec(rows, columns)
    ax.set_subplotspec(grid[0])
    return [ax, *(ax.figure.add_subplot(grid[index]) for index in range(1, rows * columns))]


def sketch_axes(ax: Axes, x: tuple[float, float], y: tuple[float, float]) -> Axes:
    """Axes for a drawing: true angles, and no scales."""
    ax.set(xlim=x, ylim=y, aspect="equal")
    ax.set_axis_off()
    return ax


def side_view(ax: Axes, x: tuple[float, float], y: tuple[float, float]) -> Axes:
    """Axes for a drawing, with the ground below 0."""
    sketch_axes(ax, x, y).fill_between(x, y[0], 0, color=GROUND, lw=0)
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


def year_axes(ax: Axes, quantity: str, limits: tuple[float, float], every: int = 2) -> Axes:
    """The days of the year along x, and a quantity between these limits."""
    day_axis(ax, every).set(ylim=limits, ylabel=quantity)
    ax.grid(axis="y")
    return ax


def hour_axes(ax: Axes, quantity: str, top: float) -> Axes:
    """Solar time along x, and a quantity from 0 to `top`."""
    time_axis(ax).set(ylim=(0, top), ylabel=quantity)
    ax.grid(axis="y")
    return ax


def toward(angle: Any, length: float = 1) -> np.ndarray:
    """The point at this distance and angle from the origin, anticlockwise from +x."""
    return length * np.array([cosd(angle), sind(angle)])


def label(ax: Axes, at: Point, text: str, **style: Any) -> Axes:
    """Text centred on a point."""
    if not marks.add(ax, marks.label, (at[0], at[1]), {"text": text, "color": INK} | style):
        ax.text(at[0], at[1], text, **({"ha": "center", "va": "center"} | style))
    return ax


def line(ax: Axes, start: Point, end: Point, **style: Any) -> Axes:
    return curve(ax, [start[0], end[0]], [start[1], end[1]], **style)


def dot(ax: Axes, x: Any, y: Any, **style: Any) -> Axes:
    """A marker at one point, or at each of several."""
    return curve(ax, x, y, **DOT | style)


def pin(ax: Axes, x: float, y: float, foot: float = 0) -> Axes:
    """A dot on a thin stem, to mark the present value on a curve."""
    look = {"marker": "o", "markevery": [1], "ms": 5, "clip_on": False}
    return line(ax, (x, foot), (x, y), color=INK, lw=1, **look)


def curve(ax: Axes, x: Any, y: Any, **style: Any) -> Axes:
    """Like `ax.plot`, but with no `color` it is always the first of `SERIES`."""
    style.setdefault("color", SERIES[0])
    if not marks.add(ax, marks.curve, (x, y), style):
        ax.plot(x, y, **style)
    return ax


def polygon(ax: Axes, x: Any, y: Any, **style: Any) -> Axes:
    """Like `ax.fill` on axes whose limits are set, without its slow walk along every edge."""
    from matplotlib.patches import Polygon

    if not marks.add(ax, marks.shape, (x, y), style):
        ax.add_artist(Polygon(np.column_stack([x, y]), **style))
    return ax


def area(ax: Axes, x: np.ndarray, y: Any, **style: Any) -> Axes:
    """The shape between a curve and 0."""
    return polygon(ax, np.r_[x[0], x, x[-1]], np.r_[0, y, 0], **{"lw": 0} | style)


def disc(ax: Axes, radius: float = 1, middle: Point = (0, 0), **style: Any) -> Axes:
    rim = np.reshape(middle, (2, 1)) + toward(np.linspace(0, 360, 121), radius)
    return polygon(ax, *rim, **style)


def polygons(ax: Axes, x: Any, y: Any, **style: Any) -> Axes:
    """A shape with no outline for each row of corners. They are drawn as one, which is faster."""
    # Each is closed, and joined to the origin by a line that is retraced and so has no area.
    x, y = (np.column_stack([c, c[:, 0], np.zeros(len(c))]) for c in np.broadcast_arrays(x, y))
    return polygon(ax, np.r_[0, x.ravel()], np.r_[0, y.ravel()], lw=0, **style)


def key(
    ax: Axes,
    areas: dict[str, str],
    lines: dict[str, dict[str, Any]] | None = None,
    right: float = 1,
) -> Axes:
    """A legend above the axes, for areas by their colours and lines by their styles."""
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    handles: list[Any] = [Patch(color=color, label=name) for name, color in areas.items()]
    handles += [Line2D([], [], label=name, **look) for name, look in (lines or {}).items()]
    ax.legend(
        handles=handles, loc="lower right", bbox_to_anchor=(right, 1), fontsize=8, borderaxespad=0,
        ncols=len(handles) if len(handles) < 5 else 3, handlelength=1.2, handletextpad=0.4,
        columnspacing=0.7,
    )  # fmt: skip
    return ax


def arrow(ax: Axes, start: Point, end: Point, color: str, width: float = 1.8) -> Axes:
    style = {"arrowstyle": "-|>", "color": color, "lw": width, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", (end[0], end[1]), (start[0], start[1]), arrowprops=style)
    return ax


def bent_arrow(ax: Axes, points: np.ndarray, color: str, width: float = 1.8) -> Axes:
    """An arrow along these columns of (x, y). Its head takes the last three steps."""
    curve(ax, *points[:, :-2], color=color, lw=width)
    return arrow(ax, points[:, -4], points[:, -1], color, width)


def sun(ax: Axes, at: Point, up: bool = True, size: float = 15) -> Axes:
    """The sun: filled while it is up, hollow once it is down."""
    return dot(ax, *at, **sun_look(up, size))


def sun_look(up: bool, size: float) -> dict[str, Any]:
    face = BEAM if up else "white"
    return {"color": BEAM, "mfc": face, "ms": size, "zorder": 5, "clip_on": False}


def compass_points(ax: Axes, radius: float) -> Axes:
    """The four letters round the middle of a map."""
    for quarter, name in enumerate("ENWS"):
        label(ax, toward(90 * quarter, radius), name, color=MUTED)
    return ax


def angle_mark(
    ax: Axes, corner: Point, start: float, end: float, radius: float, text: str = ""
) -> Axes:
    """An arc between two directions, with its name just outside."""
    arc = np.asarray(corner)[:, None] + toward(np.linspace(start, end, 30), radius)
    curve(ax, *arc, color=INK, lw=0.9)
    if text:
        label(ax, corner + toward((start + end) / 2, radius + 0.17), text, fontsize=10)
    return ax
