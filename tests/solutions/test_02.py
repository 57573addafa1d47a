"""The answers by a second route: pvlib for the orbit and the sun, and no kit physics."""

import numpy as np
import pandas as pd
import pytest
from handed_in import named_slip, rejected, variants
from pvlib import irradiance, solarposition
from solved import solve

CHAPTER = "02_orbit"
DAYS = np.arange(1, 366)


@pytest.fixture(scope="module")
def answers():
    return solve(CHAPTER)


def declination(day):
    return np.degrees(solarposition.declination_cooper69(day))


def noon_zenith(latitude, day):
    latitude, delta = np.radians([latitude, declination(day)])
    return np.degrees(solarposition.solar_zenith_analytical(latitude, 0, delta))


def test_problem_7_1(answers):
    ours = answers.farthest_day, answers.nearest_day
    swing = np.sin(2 * np.pi * (DAYS - 93) / 365)
    assert ours == (DAYS[swing.argmax()], DAYS[swing.argmin()])
    true = solarposition.nrel_earthsun_distance(pd.date_range("2025", periods=365, tz="UTC"))
    assert ours == pytest.approx((DAYS[true.argmax()], DAYS[true.argmin()]), abs=3)


def test_problem_7_2(answers):
    assert declination(np.array(answers.equinox_days)) == pytest.approx([0, 0], abs=1e-9)
    assert declination(np.array(answers.solstice_days)) == pytest.approx([23.45, -23.45])
    assert np.diff(answers.equinox_days) > 180


def test_problem_7_3(answers):
    for tilt, day in [(answers.tilt_a, 80), (answers.tilt_b, 1), (answers.tilt_c, 91)]:
        assert irradiance.aoi(tilt, 180, noon_zenith(36, day), 180) == pytest.approx(0, abs=1e-4)


def test_widen_9_and_11(answers):
    for angle in (12, 40, 75):
        tilt, azimuth = answers.face_noon_sun(angle)
        assert irradiance.aoi(tilt, 180 - azimuth, angle, 180) == pytest.approx(0, abs=1e-4)
        assert answers.equinox_zenith(angle) == pytest.approx(noon_zenith(angle, 81))


@pytest.mark.parametrize("day", [2, 100, 184, 300])
def test_the_functions(answers, day):
    for latitude in (-34, 1, 40, 75):
        assert answers.noon_height(latitude, day) == pytest.approx(90 - noon_zenith(latitude, day))
    light = irradiance.get_extra_radiation(day, solar_constant=1377)
    assert answers.light_above_air(day) == pytest.approx(light, rel=2e-3)


def test_whole_days_and_the_books_rounding_are_accepted(answers):
    assert not rejected(CHAPTER, "7.1", farthest_day="July 3", nearest_day=1.75)
    for september in ("20 Sep", "21 Sep"):
        assert not rejected(
            CHAPTER, "7.2", equinox_days=[september, "22 Mar"], solstice_days=[172, "21 Dec"]
        )
    for roof, refused in variants(CHAPTER, "7.3", answers.roof):
        b, c = (
            roof.latitude - round(declination(pd.Timestamp(f"{date} 2025").day_of_year), 1)
            for date in (roof.b, roof.c)
        )
        assert not refused(tilt_a=roof.latitude, tilt_b=b, tilt_c=c)  # Table 7.2 has δ = 0 for (a)


def test_the_usual_slips_are_named():
    assert "solstice" in named_slip(CHAPTER, "7.1", nearest_day="21 Dec")
    assert "wrong sign" in named_slip(CHAPTER, "7.3", tilt_b=13)
    assert "90° minus" in named_slip(CHAPTER, "7.3", tilt_b=31)
    assert "90° minus" in named_slip(CHAPTER, "Widén 11", equinox_zenith=lambda L: 90 - L)
