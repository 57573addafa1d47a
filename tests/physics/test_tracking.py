import numpy as np
import pytest
from hypothesis import given
from pvlib import irradiance, tracking
from strategies import azimuths, days, fractions, latitudes, tilts, times

import solarkit as sk
from solarkit.physics.collector import direction
from solarkit.physics.degrees import cosd
from solarkit.physics.tracking import MOUNTS

DAY, TIME = (a.ravel() for a in np.meshgrid(np.arange(4, 366, 13), np.arange(0.25, 24, 0.5)))


def normal(facing):
    return direction(90 - facing.tilt, facing.azimuth)


@pytest.mark.parametrize("mount", ["polar", "horizontal-ns", "horizontal-ew"])
def test_one_axis_geometry_is_pvlibs_from_pole_to_pole(mount):
    for latitude in range(-90, 91, 10):
        sun = sk.sun_position(latitude, DAY, TIME)
        up = sun.altitude > 0
        axle = {
            "polar": (abs(latitude), 180 if latitude >= 0 else 0),
            "horizontal-ns": (0, 180),
            "horizontal-ew": (0, 90),
        }[mount]
        theirs = tracking.singleaxis(
            90 - sun.altitude[up], 180 - sun.azimuth[up], *axle, max_angle=180, backtrack=False
        )
        ours = sk.collector_orientation(latitude, DAY[up], TIME[up], mount=mount)
        their_normal = direction(90 - theirs["surface_tilt"], 180 - theirs["surface_azimuth"])
        np.testing.assert_allclose(normal(ours), their_normal, atol=1e-7, equal_nan=False)
        angle = sk.incidence_angle(sun.altitude[up], sun.azimuth[up], ours.tilt, ours.azimuth)
        np.testing.assert_allclose(angle, theirs["aoi"], atol=1e-5)


@pytest.mark.parametrize("mount", MOUNTS)
def test_light_on_a_mount_is_pvlibs_for_its_orientation(mount):
    place = np.arange(-90, 91, 15)[:, None], DAY, TIME
    sun, facing = sk.sun_position(*place), sk.collector_orientation(*place, 35, mount=mount)
    level = sk.clear_sky(*place)
    theirs = irradiance.get_total_irradiance(
        facing.tilt, 180 - facing.azimuth, 90 - sun.altitude, 180 - sun.azimuth,
        sk.normal_beam(sun.altitude, DAY), level.total, level.diffuse, albedo=0.3,
    )  # fmt: skip
    ours = sk.clear_sky(*place, 35, None, 0.3, mount, polar_tilt="exact")
    np.testing.assert_allclose(ours.total, theirs["poa_global"], atol=1e-6)


@given(latitudes, days, times, tilts)
def test_the_closed_forms_of_the_chapter(latitude, day, time, tilt):
    sun = sk.sun_position(latitude, day, time)
    to_sun = south, east, _ = direction(sun.altitude, sun.azimuth)
    expected = {
        "two-axis": 1,
        "polar": cosd(sk.declination(day)),
        "horizontal-ns": np.sqrt(max(1 - south**2, 0)),
        "horizontal-ew": np.sqrt(max(1 - east**2, 0)),
        "vertical-axis": cosd(90 - sun.altitude - tilt),
    }
    facing = {m: sk.collector_orientation(latitude, day, time, tilt, mount=m) for m in expected}
    assert {m: normal(facing[m]) @ to_sun for m in expected} == pytest.approx(expected, abs=1e-6)
    true_tilt = cosd(latitude) * cosd(sk.hour_angle(time))
    assert cosd(facing["polar"].tilt) == pytest.approx(true_tilt, abs=1e-6)


@given(latitudes, days, times, tilts, azimuths, fractions)
def test_no_beam_beats_two_axes_and_nothing_is_negative(latitude, day, time, tilt, azimuth, ground):
    light = {m: sk.clear_sky(latitude, day, time, tilt, azimuth, ground, m) for m in MOUNTS}
    for one in light.values():
        assert all(0 <= part < 2000 for part in vars(one).values())
        assert one.beam <= light["two-axis"].beam + 1e-9


@given(latitudes, days, times, tilts)
def test_every_mount_mirrors_morning_and_hemisphere(latitude, day, time, tilt):
    latitude = latitude or 1  # on the equator, a fixed collector faces south in both cases
    for mount in MOUNTS:

        def shares(latitude, day, time, mount=mount):
            """Of the beam and of the sky. The model's air is not mirrored, so divide it out."""
            light = sk.clear_sky(latitude, day, time, tilt, mount=mount)
            beam = sk.normal_beam(sk.sun_position(latitude, day, time).altitude, day)
            return (
                np.array([light.beam, light.diffuse / sk.sky_coefficients(day).diffuse_factor])
                / beam
            )

        if 1 < sk.sun_position(latitude, day, time).altitude < 89.9:
            here = pytest.approx(shares(latitude, day, time), abs=1e-5)
            assert shares(latitude, day, 24 - time) == here
            assert shares(-latitude, (day + 181.5) % 365 + 1, time) == here


def test_the_books_polar_tilt_is_right_at_noon_and_not_at_six():
    book, exact = (
        sk.clear_sky([40, -40, 40], 172, [12, 12, 6], mount="polar", polar_tilt=way).total
        for way in ("book", "exact")
    )
    assert book[:2] == pytest.approx(exact[:2])
    assert (round(book[2]), round(exact[2])) == (471, 476)


def test_a_misspelt_mount_is_named():
    with pytest.raises(ValueError, match="Did you mean 'two-axis'"):
        sk.annual_clear_sky(40, mount="two axis")
