"""A sheet as widgets. `state` has the values, and `view` the widgets that follow them.

Sliders, boxes, menus and buttons are ipywidgets. The pictures and the table are one anywidget,
`screen`, which gets each move in one message. Its browser side, `js/`, turns scenes and has no
physics. During a drag, it sends the next value only when the last has been answered.
"""

WIDGET = "application/vnd.jupyter.widget-view+json"  # the form of an output that is a widget
