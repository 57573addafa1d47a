"""A sheet, and the text, pictures and workbook that come from it.

A row gets its formula in steps: `tracing` finds it as a tree of `formula`, and `cells` checks it
against Python. `workbook` then lays it out, and `worked` fills in its numbers for a trace.
"""
