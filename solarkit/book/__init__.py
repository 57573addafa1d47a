"""The numbers that the sources print, and their comparison with ours."""
