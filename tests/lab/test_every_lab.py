"""What must hold for each of the course's labs and figures. Warnings are errors here too."""

import re

import pytest
from drawing import label_faults
from strategies import ends

import solarkit as sk
from solarkit.lab.canvas import Canvas
from solarkit.lab.view import View
from solarkit.sheets.catalog import all_figures, all_sheets


def moves(view):
    """Move each slider to both ends, and pick each option and each preset."""
    for name, control in view.controls.items():
        if control.notches:
            notches = {control.slider.min: control.line.low, control.slider.max: control.line.high}
            for notch, value in notches.items():
                control.slider.value = notch
                assert view.lab[name] == value, control.aside.value
                yield f"{name} = {value}"
        else:
            for option in ends(control.line):
                control.box.value = control.line.text(option)
                assert view.lab[name] == option, control.aside.value
                yield f"{name} = {option}"
        view.reset.click()
    for preset in view.lab.sheet.presets:
        view.menu.value = preset
        assert view.menu.value == preset
        yield preset


def test_names_are_lower_case_words():
    assert all(re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", n) for n in [*all_sheets(), *all_figures()])


@pytest.mark.parametrize("name", all_sheets())
def test_a_lab_at_both_ends_of_every_slider(name):
    view = View(sk.Lab(name))
    assert view.canvases
    for move in moves(view):
        assert view.message.value == "", move
        assert not re.search(r"\b(nan|inf)\b", view.readout.value), move
        for canvas, image in zip(view.canvases, view.images, strict=True):
            assert label_faults(canvas) == [], move
            assert image.tooltip and not re.search(r"[{}]|\bnan\b", image.tooltip), move
    view.close()


@pytest.mark.parametrize("name", all_sheets())
def test_the_fast_path_leaves_no_trace_of_earlier_frames(name):
    view = View(sk.Lab(name))
    first = [image.value for image in view.images]
    for line in view.lab.sheet.inputs:
        view.lab[line.name] = ends(line)[-1]
    view.lab.reset()
    assert [image.value for image in view.images] == first
    view.close()


@pytest.mark.parametrize("name", all_figures())
def test_a_figure_is_described_and_legible(name):
    canvas = Canvas(all_figures()[name])
    canvas.update({})
    assert len(canvas.alt({})) > 30
    assert label_faults(canvas) == []
