"""A sheet as widgets, as stored output, as a text table and as a workbook."""

WIDGET = "application/vnd.jupyter.widget-view+json"  # the form of an output that is a widget
