"""Measured sunlight: spectra, weather and horizon files. pvlib and pandas are imported late."""
