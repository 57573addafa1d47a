"""The equations, each written once. numpy only: no drawing and no files."""
