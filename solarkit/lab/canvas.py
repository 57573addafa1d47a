"""A picture as pixels. The frame is drawn once and kept; each move draws only what moves."""

from __future__ import annotations

import io
import threading
from collections.abc import Callable
from typing import Any

import matplotlib
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from solarkit.plots.style import RC
from solarkit.sheets.parts import Picture, Values, arguments, same_value
from solarkit.sheets.sheet import call

SHARPNESS = 2  # device pixels to a CSS pixel, for high-density screens

# JupyterLab answers widgets on another thread than cells, and matplotlib's settings are global.
_drawing = threading.RLock()


class Canvas:
    """One picture, on a figure that pyplot does not know about and that goes when this does."""

    def __init__(self, picture: Picture) -> None:
        self.picture = picture
        inches = (picture.size[0] / 96, picture.size[1] / 96)
        self.figure = Figure(figsize=inches, dpi=96 * SHARPNESS, facecolor="white")
        self._agg = FigureCanvasAgg(self.figure)
        self._framed: dict[str, Any] | None = None
        self._drawn: dict[str, Any] | None = None
        self._moving: list[Any] = []

    def update(self, values: Values) -> bool:
        """Bring the pixels up to date. False if nothing that the picture shows has changed."""
        # With no frame of its own, the whole picture counts as the frame.
        frame = self.picture.frame or self.picture.draw
        framed, drawn = arguments(frame, values, 1), arguments(self.picture.draw, values, 1)
        new_frame = not _same(framed, self._framed)
        if not new_frame and _same(drawn, self._drawn):
            return False
        with _drawing, matplotlib.rc_context(RC):  # type: ignore[arg-type]
            self._drawn = None
            if new_frame:
                self._framed = None
                self._draw_frame(frame, values)
                self._framed = framed
            if self.picture.frame:
                self._draw_moving(values)
            self._drawn = drawn
        return True

    def _draw_frame(self, frame: Callable[..., Any], values: Values) -> None:
        self.figure.clear()
        self.figure.set_layout_engine("constrained")
        self._moving = []
        self.ax = self.figure.add_subplot()
        call("The picture", frame, values, self.ax)
        call("The picture", self._agg.draw, {})
        self.figure.set_layout_engine("none")
        self.ax.set_autoscale_on(False)
        self._background = self._agg.copy_from_bbox(self.figure.bbox)
        self._still = set(self.ax.get_children())

    def _draw_moving(self, values: Values) -> None:
        for artist in self._moving:
            artist.remove()
        self.ax.containers.clear()
        self.ax.set_prop_cycle(None)
        try:
            call("The picture", self.picture.draw, values, self.ax)
        finally:
            self._moving = [one for one in self.ax.get_children() if one not in self._still]
        self._agg.restore_region(self._background)
        for artist in sorted(self._moving, key=lambda one: one.get_zorder()):
            call("The picture", lambda one: self.ax.draw_artist(one), {}, artist)

    def image(self) -> Image.Image:
        return Image.fromarray(np.asarray(self._agg.buffer_rgba())).convert("RGB")

    def jpeg(self) -> bytes:
        """A live frame. At this quality and sharpness it looks like a PNG, and packs faster."""
        return packed(self.image(), "jpeg", quality=92, subsampling=0)

    def alt(self, values: Values) -> str:
        try:
            return self.picture.alt.format_map(values)
        except (LookupError, ValueError, TypeError, AttributeError):
            return self.picture.alt  # its braces are not about our values


def packed(image: Image.Image, kind: str, **options: int) -> bytes:
    buffer = io.BytesIO()
    image.save(buffer, kind, **options)
    return buffer.getvalue()


def _same(new: dict[str, Any], old: dict[str, Any] | None) -> bool:
    return old is not None and all(same_value(new[name], old[name]) for name in new)
