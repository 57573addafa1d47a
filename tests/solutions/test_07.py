"""The answers by a second route: pvlib's sun summed through the day, and the printed tables."""

import numpy as np
import pytest
from handed_in import named_slip, rejected, variants
from pandas import Timestamp
from pvlib import irradiance
from pvlib_sun import sun_at
from solved import solve

CHAPTER = "07_monthly_averages"
STEP = 1 / 600
HOURS = np.arange(STEP / 2, 24, STEP)


@pytest.fixture(scope="module")
def answers():
    return solve(CHAPTER)


def summed(latitude, day, tilt):
    """The kWh/m² above the air, the collector's sunrise angle, and its beam tilt factor."""
    zenith, bearing = sun_at(latitude, day, HOURS)
    level = irradiance.beam_component(0, 180, zenith, bearing, 1)
    tilted = irradiance.beam_component(tilt, 180, zenith, bearing, 1) * (zenith < 90)
    above = 1.37 * (1 + 0.034 * np.cos(2 * np.pi * day / 365)) * level.sum() * STEP
    return above, 7.5 * STEP * np.count_nonzero(tilted), tilted.sum() / level.sum()


def liu_jordan(roof, keep=lambda value, digits: value):
    """Each step's answer. `keep` may round it before the next step uses it."""
    above, sunrise, factor = summed(
        roof.latitude, Timestamp(f"{roof.day} 2023").day_of_year, roof.tilt
    )
    above, factor = keep(above, 2), keep(factor, 3)
    clearness = keep(roof.horizontal / above, 3)
    fraction = keep(np.polyval([-3.108, 5.531, -4.027, 1.390], clearness), 3)
    sky = irradiance.isotropic(roof.tilt, fraction * roof.horizontal)
    ground = irradiance.get_ground_diffuse(roof.tilt, roof.horizontal, roof.reflectance)
    return {
        "roof_above": above,
        "roof_clearness": clearness,
        "roof_fraction": fraction,
        "roof_sunrise": keep(sunrise, 1),
        "roof_factor": factor,
        "roof_total": keep((1 - fraction) * roof.horizontal * factor + sky + ground, 1),
    }


def test_the_table(answers):
    """Baltimore's April has 5.3, 5.2, 4.8 and 3.0 on the four collectors, and a least of 4.0."""
    assert answers.month_energy == pytest.approx(5.2 * 30 * 12)
    assert answers.month_shortfall == pytest.approx(100 * 1.2 / 5.2)
    assert answers.month_tilt == pytest.approx(39.18 - 15)
    assert not rejected(CHAPTER, "NREL table", month_energy=1870, month_shortfall=23, month_tilt=24)
    assert "one day" in named_slip(CHAPTER, "NREL table", month_energy=62.4)


def test_angstrom(answers):
    line = np.polyfit([5.6 / 14, 1], [3.9, 6.8], 1)
    assert answers.station_share == pytest.approx(0.4)
    assert answers.angstrom_a == pytest.approx(line[1] / 6.8)
    assert answers.village_light == pytest.approx(np.polyval(line, 0.6))
    assert answers.village_light / 3.9 == pytest.approx(1.25, abs=0.005)


def test_liu_and_jordan(answers):
    for name, value in liu_jordan(answers.roof).items():
        assert getattr(answers, name) == pytest.approx(value, rel=5e-4), name
    assert round(5.3 / answers.roof_total, 2) == 1.06


@pytest.mark.parametrize(("latitude", "day", "tilt"), [(38, 197, 30), (55, 350, 60), (22, 100, 45)])
def test_the_functions(answers, latitude, day, tilt):
    above, _, factor = summed(latitude, day, tilt)
    declination = 23.45 * np.sin(2 * np.pi * (284 + day) / 365)
    assert answers.beam_tilt_factor(latitude, declination, tilt) == pytest.approx(factor, rel=1e-3)
    assert answers.above_the_air(latitude, day) == pytest.approx(above, rel=1e-4)


def test_rounding_as_the_book_does_is_accepted(answers):
    for roof, wrong in variants(CHAPTER, "Liu and Jordan", answers.roof):
        assert not wrong(**liu_jordan(roof, keep=round))
    for q, wrong in variants(CHAPTER, "Ångström", answers.valley):
        share, village = (round(hours / q.daylight, 2) for hours in (q.station_sun, q.village_sun))
        a = round((round(q.measured / q.clear, 3) - share) / (1 - share), 2)
        light = round(q.clear * (a + (1 - a) * village), 1)
        assert not wrong(station_share=share, angstrom_a=a, village_light=light)
