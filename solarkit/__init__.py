"""The solar resource: where the sun is, and how much of its light reaches a collector.

Angles are in degrees and times in hours. Latitude is positive north. Azimuth counts from due
south, positive east. Only the names in `__all__` are public.

>>> import solarkit as sk
>>> round(sk.clear_sky(latitude=37.5, day="7 Nov", solar_time=12, tilt=45).total)
964
"""

from importlib import import_module
from typing import TYPE_CHECKING

from solarkit.physics.collector import incidence_angle
from solarkit.physics.orbit import day_number, declination, extraterrestrial, noon_altitude
from solarkit.physics.position import hour_angle, sun_position
from solarkit.physics.sky import clear_sky, normal_beam, sky_coefficients
from solarkit.physics.spectrum import air_mass

if TYPE_CHECKING:
    from solarkit.book.catalog import compare
    from solarkit.lab.model import Lab
    from solarkit.lab.still import figure
    from solarkit.sheets.parts import Choice, Input, Picture, Row
    from solarkit.sheets.sheet import Sheet

__all__ = [
    "Choice",
    "Input",
    "Lab",
    "Picture",
    "Row",
    "Sheet",
    "air_mass",
    "clear_sky",
    "compare",
    "day_number",
    "declination",
    "extraterrestrial",
    "figure",
    "hour_angle",
    "incidence_angle",
    "noon_altitude",
    "normal_beam",
    "sky_coefficients",
    "sun_position",
]

# Imported on first use, so that `import solarkit` costs little more than `import numpy`.
_LATE = {
    "Choice": "sheets.parts",
    "Input": "sheets.parts",
    "Lab": "lab.model",
    "Picture": "sheets.parts",
    "Row": "sheets.parts",
    "Sheet": "sheets.sheet",
    "compare": "book.catalog",
    "figure": "lab.still",
}


def __getattr__(name: str) -> object:
    if name not in _LATE:
        from solarkit.errors import UnknownName, guess

        raise UnknownName(f"solarkit has no {name!r}.{guess(name, __all__)}")
    return getattr(import_module(f"solarkit.{_LATE[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
