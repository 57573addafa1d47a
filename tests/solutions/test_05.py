"""The answers by a second route: pvlib for the sun and the collector, and no kit physics."""

import numpy as np
import pytest
from pvlib import irradiance, solarposition
from solved import solve


@pytest.fixture(scope="module")
def answers():
    return solve("05_clear_sky")


def ashrae(day, air_mass):
    """The normal beam, and the diffuse light on level ground."""
    season = np.sin(2 * np.pi * (day - 100) / 365)
    flux = 1160 + 75 * np.sin(2 * np.pi * (day - 275) / 365)
    beam = flux * np.exp(-(0.174 + 0.035 * season) * air_mass)
    return beam, (0.095 + 0.04 * season) * beam


def on_plane(day, zenith, sun_bearing, tilt, bearing, albedo):
    beam, diffuse = ashrae(day, 1 / np.cos(np.radians(zenith)))
    ground = beam * np.cos(np.radians(zenith)) + diffuse
    light = irradiance.get_total_irradiance(
        tilt, bearing, zenith, sun_bearing, beam, ground, diffuse, albedo=albedo
    )
    parts = ("poa_direct", "poa_sky_diffuse", "poa_ground_diffuse", "poa_global")
    return beam, *(float(light[part]) for part in parts)


def clear_day(day, latitude, hour, tilt, bearing, albedo=0):
    latitude, angle = np.radians([latitude, 15 * (hour - 12) + 1e-4])
    declination = solarposition.declination_cooper69(day)
    zenith = solarposition.solar_zenith_analytical(latitude, angle, declination)
    sun = solarposition.solar_azimuth_analytical(latitude, angle, declination, zenith)
    return on_plane(day, *np.degrees([zenith, sun]), tilt, bearing, albedo)


def test_problem_7_14(answers):
    ours = answers.noon_normal, answers.noon_beam, answers.noon_diffuse, answers.noon_reflected
    assert ours == pytest.approx(clear_day(1, 40, 12, 40, 180, 0.2)[:4], rel=1e-4)
    assert round(ours[1] / ours[0], 2) == 0.92


def test_problem_7_15(answers):
    assert answers.total_a == pytest.approx(clear_day(1, 40, 12, 0, 180)[4], rel=1e-4)
    assert answers.total_b == pytest.approx(clear_day(80, 20, 11, 20, 180)[4], rel=1e-4)
    assert answers.total_c == pytest.approx(clear_day(182, 48, 14, 20, 135)[4], rel=1e-4)
    assert round(answers.calculator.compute()["total"]) == 964  # as the book prints
    assert answers.calculator.compute(day=355, latitude=60, solar_time=6)["total"] == 0


def test_problem_7_16(answers):
    zenith = np.degrees(np.arccos(1 / 1.5))
    assert answers.rating_altitude == pytest.approx(90 - zenith)
    names = ("beam", "diffuse", "reflected", "total")
    ours = [getattr(answers, f"rating_{name}") for name in names]
    assert ours == pytest.approx(on_plane(80, zenith, 180, zenith, 180, 0.2)[1:], rel=1e-6)
    assert answers.rating_total == pytest.approx(1000, rel=0.01)


@pytest.mark.parametrize("sun_azimuth", [-100, -20, 60, 150])
def test_the_functions(answers, sun_azimuth):
    beam = irradiance.beam_component(70, 180 - 30, 90 - 25, 180 - sun_azimuth, 800)
    assert answers.beam_on(800, 25, sun_azimuth, 70, 30) == pytest.approx(beam)
    ground = irradiance.get_ground_diffuse(70, 600, albedo=0.3)
    assert answers.ground_light(600, 0.3, 70) == pytest.approx(ground)


def test_the_bug_shows_as_the_question_says(answers):
    assert (1 - np.cos(90)) / 2 > 0.5 == pytest.approx(answers.ground_light(1, 1, 90))
