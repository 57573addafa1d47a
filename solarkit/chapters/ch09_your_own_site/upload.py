"""The widgets by which a site's lab takes files, and asks what a file does not say."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Collection
from html import escape
from typing import Any

import ipywidgets as widgets
import traitlets

from solarkit.errors import InputError
from solarkit.lab.controls import Maker, problem_html
from solarkit.lab.model import Lab
from solarkit.lab.view import View
from solarkit.weather.document import Source, Upload
from solarkit.weather.headings import ColumnsNeeded
from solarkit.weather.options import COLUMNS, HORIZON_OPTIONS, MENTION, WEATHER_OPTIONS
from solarkit.weather.record import heading

AUTOMATIC = "(by its heading)"


class UploadButton(widgets.FileUpload):  # type: ignore[misc]
    """Two traits as in ipywidgets 8, since Colab pairs that browser side with the Python of 7."""

    value = traitlets.Any(()).tag(sync=True, echo_update=False)
    tooltip = traitlets.Unicode().tag(sync=True)


class Picker:
    """An upload button and a box for a path. A box or menus appear for what a message asks.

    `load(file, **options)` gives the remarks about a file that it has read.
    """

    def __init__(
        self, kind: str, options: Collection[str], load: Callable[..., str | None], make: Maker
    ) -> None:
        self._load = load
        self._file: Source | None = None
        self.upload = make(UploadButton, description=f"Upload {kind}", tooltip=f"Upload {kind}")
        self.path = make(
            widgets.Text,
            description=f"Path of a {kind} file",
            placeholder="or its path, if over 10 MB",
            continuous_update=False,
        )
        self.problem = make.html("complaint")
        self.again = make(widgets.Button, description=f"Read {kind} again")
        self.widget = make.box("picker", self.upload, self.path)
        # These hide when they are not needed, so each has a layout of its own.
        self.boxes = {name: widgets.Text(description=name) for name in options if name != "columns"}
        self.menus = {name: widgets.Dropdown(description=name) for name in COLUMNS}
        asking = [*self.menus.values(), *self.boxes.values(), self.again]
        self.questions = widgets.Box(asking).add_class("sk-questions")
        self._offer([])
        self._ask("")
        self.upload.observe(self._uploaded, "value")
        self.path.observe(lambda change: self._take(change["new"].strip()), "value")
        self.again.on_click(lambda _: self._read())

    def _uploaded(self, change: dict[str, Any]) -> None:
        files = change["new"]
        if isinstance(files, dict):  # from the browser side of ipywidgets 7
            files = [file | {"name": name} for name, file in files.items()]
        for file in files:
            self.upload.value = ()  # so that the same file, mended, can be sent again
            self.path.value = ""
            self._take(Upload(file["name"], bytes(file["content"])))

    def _take(self, file: Source) -> None:
        if file:
            self._file = file
            for box in self.boxes.values():
                box.value = ""  # the answers were about the last file
            self._offer([])
            self._read()

    def _read(self) -> None:
        options = {name: box.value for name, box in self.boxes.items() if box.value.strip()}
        if columns := {name: menu.value for name, menu in self.menus.items() if menu.index}:
            options["columns"] = columns
        try:
            with warnings.catch_warnings(record=True) as doubts:
                warnings.simplefilter("always", UserWarning)
                remarks = self._load(self._file, **options)
        except InputError as error:
            self.problem.value = problem_html(error)
            if isinstance(error, ColumnsNeeded) and not columns:
                self._offer(error.headings)
            self._ask(str(error), retry=True)
        else:
            self.problem.value = "".join(problem_html(InputError(one.message)) for one in doubts)
            self._ask(remarks or "")

    def _offer(self, headings: list[str]) -> None:
        """Fill the menus. A heading that stands twice is chosen by its column's number."""
        choices = [
            (name[:60], name) if headings.count(name) == 1 else (f"{name[:60]} ({place})", place)
            for place, name in enumerate(headings, 1)
            if name
        ]
        for menu in self.menus.values():
            menu.options = [(AUTOMATIC, ""), *choices]
            menu.index, menu.layout.display = 0, None if choices else "none"

    def _ask(self, message: str, retry: bool = False) -> None:
        examples = {name: value.strip("'") for name, value in MENTION.findall(message)[::-1]}
        if "azimuths" in self.boxes and self._file:
            examples.setdefault("declination", "0")  # no file says that it was a compass survey
        shown = [name for name, box in self.boxes.items() if name in examples or box.value]
        for name, box in self.boxes.items():
            box.placeholder = f"such as {examples[name]}" if name in examples else ""
            box.layout.display = None if name in shown else "none"
        self.questions.layout.display = (
            None if shown or retry or self.menus["ghi"].options[1:] else "none"
        )


class SiteView(View):
    """A lab's view, with the pickers and the remarks about the chosen weather above its inputs."""

    def __init__(
        self, lab: Lab, weather: Callable[..., None], horizon: Callable[..., None]
    ) -> None:
        make = Maker()
        self.about = make.html("about")
        super().__init__(lab)

        def load_weather(file: Source, **options: Any) -> str:
            weather(file, **options)
            return " ".join((*self.values["weather"].notes, *self.values["weather"].warnings))

        self.pickers = {
            "weather": Picker("weather", WEATHER_OPTIONS, load_weather, make),
            "horizon": Picker("horizon", HORIZON_OPTIONS, horizon, make),
        }
        pickers = self.pickers.values()
        row = make.box("files", *(picker.widget for picker in pickers))
        asking = [part for picker in pickers for part in (picker.problem, picker.questions)]
        bar, *rest = self.box.children
        self.box.children = [bar, row, *asking, self.about, *rest]

    def _show(self, changed: Collection[str]) -> None:
        for line in self.lab.sheet.inputs:
            self.controls[line.name].offer(line)
        super()._show(changed)
        weather = self.values["weather"]
        self.about.value = (
            f'<div class="sk-place"><b>{escape(heading(weather))}</b> '
            f"{escape(' '.join(weather.notes))}</div>"
            + "".join(problem_html(InputError(text)) for text in weather.warnings)
        )
