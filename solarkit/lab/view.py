"""A lab as widgets."""

from __future__ import annotations

import base64
from collections.abc import Collection
from html import escape
from typing import Any

import ipywidgets as widgets

from solarkit.errors import InputError
from solarkit.lab import explore, handles
from solarkit.lab.canvas import Canvas
from solarkit.lab.controls import Control, Maker, problem_html
from solarkit.lab.screen import Screen, style_sheet
from solarkit.lab.state import LabState
from solarkit.sheet import table
from solarkit.sheet.parts import same_value

OWN_VALUES = "Your own values"
RESTARTED = "Python has restarted, so choose <b>Run ▸ Run All Cells</b> to bring this lab back."
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class View:
    """The widgets that follow one lab.

    A move is answered in full before its handler returns. The browser holds back further values
    until then and sends only the newest, so a drag never builds a queue.
    """

    def __init__(self, lab: LabState) -> None:
        self.lab, sheet = lab, lab.sheet
        self.values = lab._values
        self._grabbed: tuple[float | None, dict[str, Any]] = None, {}
        self.canvases = [Canvas(picture) for picture in sheet.pictures]
        self.explorer = explore.Explorer(self.canvases)
        self._changed: Collection[str] = ()
        make = Maker()
        self.controls = {line.name: Control(line, lab.__setitem__, make) for line in sheet.inputs}
        self.screen = make(Screen, "screen")
        self.message = make.html("message")
        self.style = make.html("style", style_sheet())
        # lab.css shows these two only when the screen is missing, and when the kernel is gone.
        self.still = make.html("still")
        restarted = make.html("restarted", f'<div role="alert">{RESTARTED}</div>')

        self._presets = {name: sheet.read(given) for name, given in sheet.presets.items()}
        self.menu = make(
            widgets.Dropdown, options=[*self._presets, OWN_VALUES], description="Preset"
        )
        self.pin = make(
            widgets.ToggleButton, description="Pin", tooltip="Keep this case to compare with"
        )
        self.reset = make(widgets.Button, description="Reset", tooltip="Back to the opening values")
        self.save = make(
            widgets.Button, description="Save .xlsx", tooltip="A workbook with formulas"
        )
        title = make.html("title", escape(sheet.title))
        menu = [self.menu] if self._presets else []
        bar = make.box("bar", title, *menu, self.pin, self.reset, self.save)
        inputs = [control.widget for control in self.controls.values()]
        body = make.box("body", make.box("inputs", *inputs), self.screen)
        self.box = make.box("lab", bar, restarted, self.message, body, self.still)
        if len(sheet.pictures) == 1:
            self.box.add_class("sk-single")
        if len(sheet.shown_rows) > 11 or len(inputs) > 6:
            self.box.add_class("sk-long")

        with lab._lock:
            self._show(changed=())
            lab._followers.append(self._follow)
        self.menu.observe(self._pick, "value")
        self.pin.observe(self._pin, "value")
        self.reset.on_click(lambda _: lab.reset())
        self.save.on_click(self._save)
        self.screen.on_msg(lambda _screen, request, _buffers: self.answer(**request))

    def _follow(self) -> None:
        old, self.values = self.values, self.lab._values
        self.message.value = ""
        self._show({name for name in old if not same_value(self.values[name], old[name])})

    def _show(self, changed: Collection[str]) -> None:
        """The screen goes first, in one message, since that is what the student waits for."""
        sheet, values, explorer = self.lab.sheet, self.values, self.explorer
        self._changed = changed
        with self.screen.hold_sync():
            try:
                self.screen.draw(*explorer.pictures(sheet, values))
                self.screen.ghosts = explorer.ghosts()
            except InputError as error:
                self._complain(error)
            self.screen.inputs = {
                name: one.words(values[name]) for name, one in self.controls.items()
            }
            self.screen.readout = (
                f'<div class="sk-result" role="status"><span>{escape(sheet.result_row.label)} '
                f"<b>{escape(table.result_text(sheet, values))}</b></span>"
                f"<span>{escape(sheet.say(values))}</span></div>"
                + explorer.comparison(sheet, values)
                + table.as_html(
                    sheet.shown_rows, values, changed, True, explorer.changes(sheet, values)
                )
                + explore.months_html(sheet, values)
            )
            self.screen.trace = explore.trace(sheet, values, explorer.traced)
            self.screen.sweep = explorer.sweep_state(sheet, values)
        for name, control in self.controls.items():
            control.show(values[name])
        self.menu.value = next(
            (name for name, inputs in self._presets.items() if inputs.items() <= values.items()),
            OWN_VALUES,
        )

    def answer(self, action: str, **details: Any) -> None:
        """Do what the screen asks. Each request is counted as answered, so that the next comes."""
        actions: dict[str, Any] = {"drag": self._drag, "step": self._step, "play": self._play}
        actions |= {"slide": self._slide, "trace": self._trace, "sweep": self._sweep}
        with self.lab._lock, self.screen.hold_sync():
            self.screen.answered += 1
            try:
                actions[action](**details)
            except InputError as error:
                self._complain(error)

    def _notches(self, name: str) -> Any:
        return self.controls[name].notches

    def _drag(self, picture: int, name: str, grab: float, **pointing: Any) -> None:
        """Each move starts from the values at the grab, so the way there makes no difference."""
        if grab != self._grabbed[0]:
            self._grabbed = grab, self.values
        canvas = self.canvases[picture]
        handle = next(handle for handle in canvas.picture.handles if handle.name == name)
        values = self.values | {name: self._grabbed[1][name] for name in handle.moves}
        sliders = [self._notches(name) for name in handle.moves]
        found = handles.nearest(canvas.ax, handle, values, sliders, **pointing)
        if not found.items() <= self.values.items():
            self.lab.set(**found)

    def _slide(self, name: str, notch: float) -> None:
        self.controls[name].slider.value = round(notch)

    def _step(self, steps: dict[str, int]) -> None:
        self.lab.set(**{n: self._notches(n).stepped(self.values[n], by) for n, by in steps.items()})

    def _play(self, name: str) -> None:
        self.lab[name] = self._notches(name).played(self.values[name])

    def _trace(self, name: str) -> None:
        self.explorer.traced = name
        self.screen.trace = explore.trace(self.lab.sheet, self.values, name)

    def _sweep(self, name: str) -> None:
        self.explorer.sweep(self.lab.sheet, self.values, name)
        self._show(self._changed)

    def _pin(self, change: dict[str, Any]) -> None:
        self.pin.description = "Unpin" if change["new"] else "Pin"
        with self.lab._lock:
            self.explorer.pin(self.values if change["new"] else None)
            self._sweep(self.explorer.swept)

    def _pick(self, change: dict[str, Any]) -> None:
        inputs = self._presets.get(change["new"], {})
        if not inputs.items() <= self.values.items():
            try:
                self.lab.set(**inputs)
            except InputError as error:
                self._complain(error)

    def _save(self, _: object) -> None:
        try:
            path = self.lab.save_xlsx()
        except InputError as error:
            self._complain(error)
            return
        name, content = escape(path.name), base64.b64encode(path.read_bytes()).decode()
        self.message.value = (
            f'<div role="status">Saved <b>{name}</b> beside this notebook. '
            f'<a download="{name}" href="data:{XLSX};base64,{content}">Download it</a></div>'
        )

    def _complain(self, error: InputError) -> None:
        self.message.value = problem_html(error)

    def close(self) -> None:
        with self.lab._lock:
            self.lab._followers.remove(self._follow)
        for widget in (self.box, self.style, self.menu):
            _close(widget)


def _close(widget: Any) -> None:
    parts = [getattr(widget, name, None) for name in ("layout", "style")]
    for part in (*getattr(widget, "children", ()), *filter(None, parts)):
        _close(part)
    widget.close()
