"""Reading back what a picture has drawn, since nbval does not look at pictures."""

import itertools

from matplotlib.text import Text

from solarkit.lab.canvas import Canvas
from solarkit.sheets.catalog import find_figure, find_sheet


def figure_axes(name, **options):
    """All the axes of one of the course's figures."""
    canvas = Canvas(find_figure(name))
    canvas.update(options)
    return canvas.figure.axes


def lab_axes(name, picture=0, **inputs):
    """The axes of one picture of one of the course's labs."""
    sheet = find_sheet(name)
    canvas = Canvas(sheet.pictures[picture])
    canvas.update(sheet.compute(**inputs))
    return canvas.ax


def texts(ax):
    return [text.get_text() for text in ax.texts]


def label_faults(canvas):
    """The labels inside a picture that its edge cuts off, or that overlap one another."""
    renderer = canvas.figure.canvas.get_renderer()
    boxes = [
        (text.get_text(), Text.get_window_extent(text, renderer).padded(-2))
        for ax in canvas.figure.axes
        for text in (*ax.texts, ax.title)
        if text.get_text() and text.get_visible()
    ]
    page = canvas.figure.bbox
    cut = [name for name, box in boxes if not all(page.contains(*c) for c in box.corners())]
    pairs = itertools.combinations(boxes, 2)
    return cut + [f"{a} / {b}" for (a, one), (b, other) in pairs if one.overlaps(other)]
