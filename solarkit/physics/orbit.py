"""Chapter 02: the earth's orbit and the seasons."""

from __future__ import annotations

import numpy as np

from solarkit.physics.degrees import Degrees, Number, cosd, sind
from solarkit.physics.quantities import Day, Latitude, Positive, checked

EARTH_TILT = 23.45
SOLAR_CONSTANT = 1377.0


@checked
def day_number(date: Day) -> int | np.ndarray:
    """The day of the year, from 1 on 1 January (Masters Table 7.1).

    >>> day_number("21 May")
    141
    """
    return np.asarray(date).astype(int)


@checked
def declination(day: Day) -> Degrees:
    """Angle of the sun north of the equator, in degrees (Masters Eq. 7.6).

    >>> round(declination(172), 2)
    23.45
    """
    return EARTH_TILT * sind(360 / 365 * (day - 81))


@checked
def noon_altitude(latitude: Latitude, day: Day) -> Degrees:
    """Height of the sun at solar noon, in degrees (Masters Eq. 7.7).

    The book's 90 - L + δ passes 90° where the noon sun stands to the north. This stays at or
    below 90°, and is negative in the polar night.

    >>> round(noon_altitude(32.1, "1 March"), 1)
    49.6
    """
    return 90 - np.abs(latitude - declination(day))


@checked
def extraterrestrial(day: Day, solar_constant: Positive = SOLAR_CONSTANT) -> Number:
    """Sunlight above the atmosphere on a surface that faces the sun, in W/m² (Masters Eq. 7.20).

    >>> round(extraterrestrial(365))
    1424
    """
    return solar_constant * (1 + 0.034 * cosd(360 * day / 365))
