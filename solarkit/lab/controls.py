"""One input as widgets: a slider with a box to type in, a menu, or a box for a list."""

from __future__ import annotations

import math
from collections.abc import Callable
from html import escape
from typing import Any

import ipywidgets as widgets
from traitlets import CInt

from solarkit.errors import InputError
from solarkit.sheet.parts import Choice, Entry, Input, Numbers
from solarkit.sheet.table import math_html
from solarkit.values.notation import with_unit


class Maker:
    """Makes widgets in few messages. They share their layout and styles, which are widgets too."""

    def __init__(self) -> None:
        self._shared: dict[type, Any] = {}

    def __call__(self, kind: Any, *looks: str, **traits: Any) -> Any:
        """The widget has the class `sk-<look>` for each look, by which lab.css lays it out."""
        for name in ("layout", "style"):
            if part := getattr(getattr(kind, name, None), "klass", None):
                traits[name] = self._shared[part] = self._shared.get(part) or part()
        return kind(_dom_classes=[f"sk-{look}" for look in looks], **traits)

    def html(self, look: str, value: str = "") -> Any:
        return self(widgets.HTML, look, value=value)

    def box(self, look: str, *children: Any) -> Any:
        return self(widgets.Box, look, children=children)


def problem_html(error: InputError) -> str:
    return f'<div class="sk-problem" role="alert">{escape(str(error))}</div>'


class Slider(widgets.IntSlider):  # type: ignore[misc]
    """A slider whose moves the kernel does not send back: one message fewer ahead of a picture."""

    value = CInt(0).tag(sync=True, echo_update=False)


class Notches:
    """The whole numbers that stand for an input's values on its slider.

    The browser moves any value that it is sent to the slider's nearest step, and sends the result
    back as if the student had moved it. With a float slider that turns a typed 33.7 into 33.5, and
    141 into 140.99999999999997. A whole number that is on a step draws no such echo.
    """

    def __init__(self, line: Input) -> None:
        assert line.step is not None
        self.line, self.size = line, line.step
        self.count = math.ceil((line.high - line.low) / self.size - 1e-9)
        whole = not (line.step % 1 or line.low % 1 or line.reverse)  # then a notch is its value
        self.first, self.step = (int(line.low), int(line.step)) if whole else (0, 1)
        self.last = self.first + self.step * self.count

    def after(self, steps: int) -> float:
        """The value so many steps above the lowest."""
        decimals = 9 - math.floor(math.log10(self.size))
        return min(round(self.line.low + steps * self.size, decimals), self.line.high)

    def nearest(self, value: float) -> int:
        steps = round((value - self.line.low) / self.size)
        return self.first + self.step * (self.count - steps if self.line.reverse else steps)

    def value(self, notch: int) -> float:
        steps = (min(max(notch, self.first), self.last) - self.first) // self.step
        return self.after(self.count - steps if self.line.reverse else steps)

    def stepped(self, value: float, steps: int) -> float:
        """The value so many steps to the right. A whole circle of azimuths has no end."""
        notch = self.nearest(value) + steps * self.step
        if self.line.kind == "azimuth" and self.line.high - self.line.low == 360:
            notch = self.first + (notch - self.first) % (self.last - self.first)
        return self.value(notch)

    def played(self, value: float) -> float:
        """The next frame's value: a day or five minutes later, and round again from the end."""
        later = value + 1 if self.line.kind == "day" else (math.floor(12 * value + 1e-6) + 1) / 12
        return later if later <= self.line.high else self.line.low


class Control:
    """Passes what the student does to `enter`, and shows beside the box why a value is refused."""

    def __init__(self, line: Entry, enter: Callable[[str, Any], None], make: Maker) -> None:
        self.line = line
        self._enter = enter
        self._showing = False
        # The descriptions are for screen readers; lab.css takes them out of sight.
        if isinstance(line, Choice):
            self.notches = None
            self.box = make(widgets.Dropdown, options=line.options, description=line.label)
            entries = [self.box]
        elif isinstance(line, Numbers):
            self.notches = None
            self.box = make(widgets.Text, "wide", continuous_update=False, description=line.label)
            entries = [self.box]
        else:
            self.notches = notches = Notches(line)
            self.slider = make(
                Slider, min=notches.first, max=notches.last, step=notches.step, readout=False
            )
            self.slider.observe(lambda change: self._take(notches.value(change["new"])), "value")
            self.box = make(widgets.Text, continuous_update=False, description=line.label)
            entries = [self.slider, self.box]
        self.box.observe(lambda change: self._take(change["new"]), "value")
        self.problem = make.html("refusal")
        name = make.html("name", _heading(line))
        self.widget = make.box("input", name, *entries, self.problem)

    def _take(self, value: Any) -> None:
        if self._showing:
            return
        try:
            self._enter(self.line.name, value)
        except InputError as error:
            self.problem.value = problem_html(error)

    def offer(self, line: Entry) -> None:
        """Follow a menu whose options have changed."""
        if isinstance(line, Choice) and line.options != self.box.options:
            self._showing = True
            try:
                self.line, self.box.options = line, line.options
            finally:
                self._showing = False

    def show(self, value: Any) -> None:
        self._showing = True
        try:
            if self.notches:
                self.slider.value = self.notches.nearest(value)
            self.box.value = self.line.text(value)
        finally:
            self._showing = False
        self.problem.value = ""

    def words(self, value: Any) -> dict[str, str]:
        """The value in other words, for the eye and for a screen reader."""
        line = self.line
        gloss, radians = line.gloss(value), line.radians_text(value)
        return {
            "label": line.label,
            "gloss": " · ".join(filter(None, (gloss, radians and f"{radians} rad"))),
            "spoken": ", ".join(filter(None, (with_unit(line.text(value), line.unit), gloss))),
        }


def _heading(line: Entry) -> str:
    """The input's name, a place for its gloss, and the buttons that sweep and play it."""
    unit = f" ({escape(line.unit)})" if line.unit else ""
    html = (
        f'<span data-input="{line.name}">{escape(line.label)} <i>{math_html(line.symbol)}</i>{unit}'
        f'</span><span class="sk-gloss sk-{line.kind}"></span>'
    )
    if not isinstance(line, Numbers):
        html += (
            f'<button data-sweep="{line.name}" aria-pressed="false" aria-label="Sweep '
            f'{escape(line.label)}" title="Draw the result over this whole range" '
            'data-lm-suppress-shortcuts="true">Sweep</button>'
        )
    if isinstance(line, Input) and line.kind in ("day", "time"):
        html += (
            f'<button class="sk-play" data-play="{line.name}" aria-pressed="false" title="Play" '
            f'aria-label="Play {escape(line.label)}" data-lm-suppress-shortcuts="true"></button>'
        )
    return html
