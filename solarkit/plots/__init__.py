"""Drawing. Every function takes matplotlib axes first, and returns them.

No module here imports matplotlib at its top, so that a sheet can be computed without loading it.
"""
