"""Chapter 01: sunlight and the air that it crosses."""

from __future__ import annotations

import numpy as np

from solarkit.errors import one_of
from solarkit.physics.degrees import Number, sind
from solarkit.physics.quantities import Altitude, checked

EARTH_SHAPES = ("flat", "curved")


@checked
def air_mass(altitude: Altitude, earth: str = "flat") -> Number:
    """Length of the beam's path through the air, as a multiple of the path from straight overhead.

    `earth="flat"` is Masters Eq. 7.4. `earth="curved"` is the sun-position lecture's Eq. 4.21,
    a shell of air around a ball of 708 times its depth. Where no beam gets through, with the sun
    below the horizon, the result is infinite, so that `exp(-k * m)` is 0.

    >>> round(air_mass(5), 2), round(air_mass(5, earth="curved"), 2)
    (11.47, 10.58)
    """
    sine = sind(altitude)
    if one_of("earth", earth, EARTH_SHAPES) == "curved":
        return np.where(sine >= 0, np.sqrt((708 * sine) ** 2 + 1417) - 708 * sine, np.inf)
    with np.errstate(divide="ignore", over="ignore"):
        return np.where(sine > 0, 1 / sine, np.inf)
