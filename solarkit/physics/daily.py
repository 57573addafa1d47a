"""Chapter 05: the clear-sky model summed over a day and over a year (Masters 7.10)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from solarkit.errors import one_of
from solarkit.physics import collector, orbit, tracking
from solarkit.physics.clock import sunrise_hour_angle
from solarkit.physics.collector import Insolation
from solarkit.physics.degrees import Number
from solarkit.physics.notation import MONTH_LENGTHS
from solarkit.physics.orientations import Light
from solarkit.physics.position import SunPosition, sun_position
from solarkit.physics.quantities import Azimuth, Day, Fraction, Latitude, Tilt, checked
from solarkit.physics.sky import TABLE_DAYS, clear_sky, diffuse, diffuse_factor, normal_beam

METHODS = ("integral", "book")
BOOK_HOURS = np.arange(6, 19)
STEPS = 96  # midpoints between sunrise and sunset
BATCH = 200_000  # moments computed at a time, so that a large grid takes little memory
DAYS_APART = 5
YEAR_DAYS = np.arange(3, 366, DAYS_APART)


def daylight_steps(latitude: Any, day: Any) -> tuple[np.ndarray, np.ndarray]:
    """Solar times that span each day's daylight along a new last axis, and the hours of each."""
    length = np.expand_dims(2 * sunrise_hour_angle(latitude, orbit.declination(day)) / 15, -1)
    return 12 + length * ((np.arange(STEPS) + 0.5) / STEPS - 0.5), length / STEPS


def _with_new_axis(*arrays: Any) -> list[Any]:
    return [None if array is None else np.asarray(array)[..., None] for array in arrays]


@checked
def daily_clear_sky(
    latitude: Latitude,
    day: Day,
    tilt: Tilt = 0,
    azimuth: Azimuth | None = None,
    reflectance: Fraction = 0,
    mount: str = "fixed",
    method: str = "integral",
    *,
    coefficients: str = "fit",
    earth: str = "flat",
    polar_tilt: str = "book",
) -> Insolation:
    """A clear day's sunlight on a collector, in kWh/m². The arguments are those of `clear_sky`.

    `method="integral"` runs from sunrise to sunset. `"book"` adds the 13 hourly values from 6:00
    to 18:00, as Masters' tables do, and so drops the early and late sun of long days.

    >>> round(daily_clear_sky(40, "21 June", mount="two-axis", method="book").total, 2)
    10.96
    """
    if one_of("method", method, METHODS) == "book":
        times, hours = BOOK_HOURS, np.ones(1)
    else:
        times, hours = daylight_steps(latitude, day)
        if azimuth is None or not np.any(azimuth % 180):  # the afternoon mirrors the morning
            times, hours = times[..., : STEPS // 2], 2 * hours
    latitude, day, *panel = _with_new_axis(latitude, day, tilt, azimuth, reflectance)
    cases = np.broadcast(latitude, day, *(part for part in panel if part is not None)).size
    batches = min(1 + cases * times.shape[-1] // BATCH, times.shape[-1])
    energy: Any = 0
    for some_times in np.array_split(times, batches, axis=-1):
        light = clear_sky(
            latitude, day, some_times, *panel, mount,
            coefficients=coefficients, earth=earth, polar_tilt=polar_tilt,
        )  # fmt: skip
        energy += np.array([(watts * hours).sum(axis=-1) for watts in vars(light).values()])
    return Insolation(*energy / 1000)


@checked
def annual_clear_sky(
    latitude: Latitude,
    tilt: Tilt = 0,
    azimuth: Azimuth | None = None,
    reflectance: Fraction = 0,
    mount: str = "fixed",
    method: str = "integral",
    *,
    coefficients: str = "fit",
    earth: str = "flat",
    polar_tilt: str = "book",
) -> Insolation:
    """A year of clear days on a collector, in kWh/m². The arguments are those of `daily_clear_sky`.

    `method="integral"` takes every fifth day for the five around it. `"book"` takes the 21st of
    each month for the whole month, as Masters' Table 7.8 does.

    >>> round(annual_clear_sky(40, tilt=30, method="book").total)
    2415
    """
    if one_of("method", method, METHODS) == "book":
        days, counts = np.array(TABLE_DAYS), np.array(MONTH_LENGTHS)
    else:
        days, counts = YEAR_DAYS, np.full(YEAR_DAYS.size, DAYS_APART)
    latitude, *panel = _with_new_axis(latitude, tilt, azimuth, reflectance)
    daily = daily_clear_sky(
        latitude, days, *panel, mount, method,
        coefficients=coefficients, earth=earth, polar_tilt=polar_tilt,
    )  # fmt: skip
    return Insolation(*(energy @ counts for energy in vars(daily).values()))


@dataclass(frozen=True)
class ClearDays:
    """The sun and the air at some moments, worked out once for any number of collectors.

    `beam` faces the sun, and `sky` is the diffuse light on level ground.
    """

    latitude: float
    sun: SunPosition
    beam: Number
    sky: Number

    @classmethod
    def at(cls, latitude: float, day: Any, solar_time: Any, weight: Any = 1) -> ClearDays:
        """The light is in W/m², times `weight`."""
        sun = sun_position(latitude, day, solar_time)
        beam = normal_beam(sun.altitude, day) * weight
        return cls(latitude, sun, beam, diffuse(beam, diffuse_factor(day), tilt=0))

    @classmethod
    def mornings(cls, latitude: float, days: np.ndarray) -> ClearDays:
        """The steps of `daily_clear_sky` before noon, in kWh/m², with a row for each day."""
        times, hours = daylight_steps(latitude, days)
        return cls.at(latitude, days[:, None], times[:, : STEPS // 2], hours / 1000)

    def whole_days(
        self, mount: str, tilt: float, azimuth: float | None = None, reflectance: float = 0
    ) -> np.ndarray:
        """Each day's total, from `mornings`. An afternoon is a mirrored collector's morning."""
        morning = afternoon = self.on(mount, tilt, azimuth, reflectance)
        if azimuth is not None and azimuth % 180:
            afternoon = self.on(mount, tilt, -azimuth, reflectance)
        return np.asarray((morning + afternoon).sum(axis=-1))

    @cached_property
    def horizontal(self) -> Number:
        return collector.horizontal_beam(self.beam, self.sun.altitude) + self.sky

    def on(
        self, mount: str, tilt: float, azimuth: float | None = None, reflectance: float = 0
    ) -> np.ndarray:
        """The total of `clear_sky` at each moment, with a polar mount at its exact tilt."""
        facing = tracking.orient(mount, self.sun, self.latitude, tilt, azimuth)
        sun, tilts = self.sun, facing.tilt
        cosine = collector.cos_incidence(sun.altitude, sun.azimuth, tilts, facing.azimuth)
        ground = collector.reflected(self.horizontal, tilts, reflectance) if reflectance else 0
        return np.asarray(
            collector.total(
                collector.beam(self.beam, cosine), collector.diffuse(self.sky, tilts), ground
            )
        )


@lru_cache(maxsize=4)
def year_mornings(latitude: float) -> ClearDays:
    return ClearDays.mornings(latitude, YEAR_DAYS)


def clear_year(latitude: float, reflectance: float = 0) -> Light:
    """The moments that `annual_clear_sky` adds up, in kWh/m², for a map of all orientations."""
    half = year_mornings(latitude)
    azimuths = np.array([half.sun.azimuth, -half.sun.azimuth])
    return Light(
        half.sun.altitude, azimuths, DAYS_APART * half.beam, isotropic=DAYS_APART * half.sky,
        ground=DAYS_APART * reflectance * half.horizontal,
    )  # fmt: skip
