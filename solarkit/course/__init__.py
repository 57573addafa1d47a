"""The course as files: finding it, serving it, and storing its notebooks."""
