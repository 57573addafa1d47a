"""The one widget of our own: a lab's pictures and table. Its browser side is in `js/`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from importlib.resources import files
from typing import Any

import anywidget
from traitlets import Dict, Int, List, Unicode

from solarkit.lab import handles
from solarkit.lab.canvas import Canvas
from solarkit.plots import scene
from solarkit.sheet.parts import Values

FILES = files("solarkit.lab")


def style_sheet() -> str:
    sheets = (FILES.joinpath(name) for name in ("lab.css", "explore.css"))
    return f"<style>{''.join(one.read_text(encoding='utf-8') for one in sheets)}</style>"


def _script() -> str:
    """The modules as one, so their top-level names must differ.

    It is loaded from memory, where they could not import each other.
    """
    modules = sorted(FILES.joinpath("js").iterdir(), key=lambda module: module.name)
    text = "\n".join(one.read_text(encoding="utf-8") for one in modules if one.name.endswith(".js"))
    return re.sub(r"(?m)^import [^;]*;$", "", text)


class Screen(anywidget.AnyWidget):
    """A trait is sent only when it changes, so the layers that change least have their own."""

    _esm = _script()

    frames: List[str] = List().tag(sync=True)  # the SVG of each picture
    backdrops: List[str] = List().tag(sync=True)
    pictures: List[dict[str, Any]] = List().tag(sync=True)  # what moves: `Picture` in picture.js
    readout = Unicode().tag(sync=True)  # the HTML of the result and the table
    inputs: Dict[str, dict[str, str]] = Dict().tag(sync=True)  # each one's `Control.words`
    ghosts: List[str] = List().tag(sync=True)  # these three are an `Explorer`'s
    trace: Dict[str, Any] = Dict().tag(sync=True)
    sweep: Dict[str, Any] = Dict().tag(sync=True)
    answered = Int().tag(sync=True)  # how many requests

    def draw(self, canvases: Sequence[Canvas], values: Values) -> None:
        for canvas in canvases:
            canvas.update(values)
        self.frames = [canvas.svg[0] for canvas in canvases]
        self.backdrops = ["".join(canvas.svg[1:-1]) for canvas in canvases]
        self.pictures = [_moving(canvas, values) for canvas in canvases]


def _moving(canvas: Canvas, values: Values) -> dict[str, Any]:
    ax, picture = canvas.ax, canvas.picture
    width, height = map(float, ax.figure.bbox.size)
    camera = None
    if ax in scene.cameras:
        (x, y), (right, _) = ax.transData.transform([(0, 0), (1, 0)]).tolist()
        camera = scene.cameras[ax]._asdict() | {"x": x, "y": height - y, "scale": right - x}
    return {
        "size": [width, height],
        "alt": picture.described(values),
        "marks": "".join(canvas.svg[1:][-1:]),
        "handles": "".join(handles.svg(ax, handle, values) for handle in picture.handles),
        "camera": camera,
    }
