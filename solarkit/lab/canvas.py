"""A live picture as SVG. Each layer's is kept, so a move draws only the layers that change."""

from __future__ import annotations

import io
import re
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.image import AxesImage
from matplotlib.legend import Legend

from solarkit.plots import marks
from solarkit.plots.dark import for_both_themes
from solarkit.sheet import drawing
from solarkit.sheet.parts import Values, arguments, same_value
from solarkit.sheet.picture import Picture
from solarkit.sheet.sheet import call, explained

ENLARGED = 1.25  # a lab's picture against its `size`, with lettering of the same size


class Canvas:
    """One picture. `svg` holds its frame, its backdrop and what moves, in points.

    A layer above the frame may add marks and artists to the axes. If it does more, such as setting
    a title or adding a colour bar, the picture is drawn `whole` from then on, as one frame.
    """

    def __init__(self, picture: Picture) -> None:
        self.picture, self.whole = picture, False
        self.size = picture.size[0] * ENLARGED, picture.size[1] * ENLARGED
        self.svg = [""] * len(picture.layers)
        self._drawn_from: list[dict[str, Any] | None] = [None] * len(picture.layers)

    def update(self, values: Values) -> None:
        layers = self.picture.layers
        given = [arguments(layer, values, 1) for layer in layers]
        stale = [i for i, old in enumerate(self._drawn_from) if not _same(given[i], old)]
        if not stale:
            return
        if stale[0] == 0 or self.whole:
            stale = list(range(len(layers)))
        for index in stale:
            self._drawn_from[index] = None  # and so it stays if the drawing fails
        with drawing.our_style():
            for index in stale:
                if not self.whole:
                    draw = self._draw_over if index else self._draw_frame
                    self.svg[index] = draw(values, layers[index])
            if self.whole:
                self.svg = [self._draw_frame(values, *layers), *[""] * len(layers[1:])]
        self._drawn_from = [*given]

    def pixels(self, values: Values) -> np.ndarray:
        """The picture as a notebook stores it. Drawn on the live frame, it needs no new layout."""
        self.update(values)
        with drawing.our_style(), drawing.borrowed(self.ax):
            drawing.draw_over(self.ax, [] if self.whole else self.picture.layers[1:], values)
            self.ax.figure.set_layout_engine("none")  # type: ignore[union-attr]
            pixels = drawing.pixels(self.ax, drawing.SHARPNESS / ENLARGED)
        self.settle()
        return pixels

    def _draw_frame(self, values: Values, *layers: Callable[..., Any]) -> str:
        self.ax = ax = drawing.draw(drawing.new_axes(*self.size), layers, values)
        page = io.StringIO()
        with explained("The picture", {}):
            FigureCanvasSVG(ax.figure).print_svg(page)  # type: ignore[arg-type]
        drawing.hold_limits(ax)
        self.whole |= ax.get_autoscalex_on() or ax.get_autoscaley_on()
        hidden = () if ax.axison else (ax.xaxis, ax.yaxis)  # which make ticks if asked for parts
        tops = {*ax.figure.get_children(), *ax.get_children()} - {ax, *hidden}
        self._frame = [part for top in tops for part in top.findobj()]
        self._as_drawn = self._settings()
        self.settle()
        return for_both_themes(_inside(page))

    def settle(self) -> None:
        """Take the frame as drawn, or as due to be drawn again if its axes have been changed."""
        if self._settings() != self._as_drawn:
            self._drawn_from[0] = None
        for part in self._frame:
            part.stale = False

    def _draw_over(self, values: Values, layer: Callable[..., Any]) -> str:
        ax = self.ax
        ax.set_prop_cycle(None)
        ax.containers.clear()
        try:
            with drawing.borrowed(ax) as added:
                with marks.collected(ax) as drawn:
                    call("The picture", layer, values, ax)
                with explained("The picture", {}):
                    drawn += map(self._as_mark, added())
        finally:
            changed = self._settings() != self._as_drawn
            self.whole |= changed or any(part.stale for part in self._frame)
        in_order = sorted(drawn, key=lambda mark: mark.zorder)
        return for_both_themes("".join(mark.svg for mark in in_order))

    def _settings(self) -> list[Any]:
        """What a call can change without any part of the frame knowing."""
        ax = self.ax
        view = [ax.viewLim.bounds, ax.get_aspect(), ax.axison, ax.get_xscale(), ax.get_yscale()]
        return [*view, ax.figure and ax.figure.get_children(), ax.get_legend(), ax.patch]

    def _as_mark(self, artist: Artist) -> marks.Mark:
        self.whole |= isinstance(artist, Axes | AxesImage | Legend)  # they need layout or pixels
        return as_mark(artist, self.ax)


def as_mark(artist: Artist, ax: Axes) -> marks.Mark:
    page, box = io.StringIO(), ax.figure.bbox
    renderer = RendererSVG(box.width, box.height, page)
    artist.draw(renderer)
    renderer.finalize()
    return marks.Mark(artist.zorder, _inside(page))


def _same(new: Values, old: Values | None) -> bool:
    return old is not None and all(same_value(new[name], old[name]) for name in new)


def _inside(page: io.StringIO) -> str:
    """An SVG file's drawing, without the style sheet that would reach the whole web page."""
    svg = page.getvalue()
    svg = svg[svg.index("</defs>", svg.index("</style>")) : svg.rindex("</svg>")]
    svg = svg.removeprefix("</defs>")
    return re.sub(r'(?<=<g) id="[\w.]+_\d+"|(?<=>)\n *(?=<)', "", svg)
