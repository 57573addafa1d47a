"""The answers by a second route: Planck's law from its constants, pvlib, and the printed page."""

import numpy as np
import pytest
from handed_in import named_slip, rejected, variants
from pvlib import atmosphere
from scipy.constants import c, h, k, zero_Celsius
from solved import solve

CHAPTER = "01_spectrum"
WAVES = np.geomspace(0.1, 2000, 20_000)  # µm


@pytest.fixture(scope="module")
def answers():
    return solve(CHAPTER)


def planck(microns, kelvins):
    metres = microns * 1e-6
    return 2e-6 * np.pi * h * c**2 / metres**5 / np.expm1(h * c / (metres * k * kelvins))


def emission(kelvins):
    return np.trapezoid(planck(WAVES, kelvins), WAVES)


def test_widen_1(answers):
    for body, kelvins in {"cool": 500, "hot": 3000}.items():
        peak = WAVES[planck(WAVES, kelvins).argmax()]
        assert getattr(answers, f"{body}_peak") == pytest.approx(peak, rel=1e-3)
        assert getattr(answers, f"{body}_emission") == pytest.approx(emission(kelvins), rel=1e-3)


def test_widen_2_and_3_from_the_suns_own_surface(answers):
    sun = emission(5777) * 4 * np.pi * 6.957e8**2
    assert answers.shell_power == pytest.approx(0.15 * sun, rel=1e-3)
    assert answers.world_constant == pytest.approx(sun / (4 * np.pi * 227.9e9**2), rel=1e-3)
    assert f"{answers.shell_power:.2e} {answers.world_constant / 1367:.0%}" == "5.76e+25 43%"


def test_widen_4(answers):
    assert atmosphere.get_relative_airmass(answers.path_zenith, "simple") == pytest.approx(1.5)
    assert answers.path_altitude == pytest.approx(90 - answers.path_zenith)


def test_the_functions(answers):
    for microns, kelvins in [(0.5, 5800), (10, 288), (3, 2900)]:
        assert answers.my_planck(microns, kelvins) == pytest.approx(planck(microns, kelvins), 0.01)
    assert answers.plate_glow(60, 2) == pytest.approx(2 * emission(60 + zero_Celsius), rel=3e-3)
    assert round(answers.plate_glow(60, 1), -1) == 700
    assert not rejected(CHAPTER, "Write the function", my_planck=planck)


def test_the_printed_answers_are_accepted():
    assert not rejected(
        CHAPTER, "Widén 1", cool_peak=5.8, hot_peak=0.97, cool_emission=3.5e3, hot_emission=4.6e6
    )
    assert not rejected(CHAPTER, "Widén 2", shell_power=5.79e25, wider_gives_more="No")
    assert not rejected(CHAPTER, "Widén 3", world_constant=588.2)
    assert not rejected(CHAPTER, "Widén 4", path_zenith=48.2, path_altitude=41.8)


def test_whole_watts_and_the_chapters_distance_are_accepted_on_every_world(answers):
    for world, refused in variants(CHAPTER, "Widén 3", answers.world):
        assert not refused(world_constant=round(1367 * (149.6 / world.distance) ** 2))


def test_the_usual_slips_are_named():
    assert "kW for W" in named_slip(CHAPTER, "Widén 1", cool_emission=3.54)
    assert "1000 times" in named_slip(CHAPTER, "Widén 1", hot_peak=966)
    assert "square" in named_slip(CHAPTER, "Widén 3", world_constant=897)
    assert "radians" in named_slip(CHAPTER, "Widén 4", path_zenith=0.841)
    assert "90° minus" in named_slip(CHAPTER, "Widén 4", path_zenith=41.8)
