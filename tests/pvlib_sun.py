"""The sun by pvlib's textbook formulas, for checks that must not use the kit's."""

import numpy as np
from pvlib import solarposition


def sun_at(latitude, day, solar_time):
    """The zenith angle and the compass bearing, in degrees."""
    # At noon exactly, pvlib takes the bearing's side from the sign of 0.
    place = np.radians(latitude), np.radians(15 * (solar_time - 12) + 1e-5)
    declination = solarposition.declination_cooper69(day)
    zenith = solarposition.solar_zenith_analytical(*place, declination)
    bearing = solarposition.solar_azimuth_analytical(*place, declination, zenith)
    return np.degrees(zenith), np.degrees(bearing)
