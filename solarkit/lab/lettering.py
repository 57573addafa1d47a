"""A renderer that keeps the pixels of each label: shaping text is a third of a moving picture."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.font_manager import FontProperties

MARGIN = 6  # pixels around a label, for letters that reach beyond their box


class KeepingRenderer(RendererAgg):
    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        if angle or ismath:
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        pixels, baseline = _label(s, prop.copy(), tuple(gc.get_rgb()), self.dpi)
        plain = self.new_gc()  # the colour and its alpha are in the pixels already
        plain.set_clip_rectangle(gc.get_clip_rectangle())
        self.draw_image(plain, round(x) - MARGIN, round(self.height - y) - baseline, pixels)


class KeepingCanvas(FigureCanvasAgg):
    """A canvas that draws with a `KeepingRenderer`. Its figure's size must not change."""

    def get_renderer(self) -> RendererAgg:
        if not hasattr(self, "renderer"):
            self.renderer = KeepingRenderer(*self.get_width_height(), self.figure.dpi)
        return self.renderer


@lru_cache(maxsize=400)
def _label(text: str, font: FontProperties, colour: Any, dpi: float) -> tuple[np.ndarray, int]:
    """The text's pixels from the bottom row up, and the row of its baseline."""
    width, height, descent = _ruler(dpi).get_text_width_height_descent(text, font, False)
    baseline = math.ceil(descent) + MARGIN
    page = RendererAgg(math.ceil(width) + 2 * MARGIN, math.ceil(height) + 2 * MARGIN, dpi)
    pen = page.new_gc()
    pen.set_foreground(colour, isRGBA=True)
    page.draw_text(pen, MARGIN, page.height - baseline, text, font, 0)
    return np.asarray(page.buffer_rgba())[::-1].copy(), baseline


@lru_cache
def _ruler(dpi: float) -> RendererAgg:
    return RendererAgg(1, 1, dpi)
