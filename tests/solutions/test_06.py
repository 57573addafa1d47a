"""The answers by a second route: pvlib for the sun, the trackers and the collector."""

import numpy as np
import pytest
from handed_in import named_slip, rejected, variants
from pvlib import irradiance, solarposition, tracking
from pvlib_sun import sun_at
from solved import solve

CHAPTER = "06_tracking"


@pytest.fixture(scope="module")
def answers():
    return solve(CHAPTER)


def ashrae(day, zenith):
    """The normal beam, and the diffuse light on level ground."""
    flux, season = np.sin(2 * np.pi * (day - np.array([275, 100])) / 365)
    beam = (1160 + 75 * flux) * np.exp(-(0.174 + 0.035 * season) / np.cos(np.radians(zenith)))
    return beam, (0.095 + 0.04 * season) * beam


def on_plane(day, zenith, sun_bearing, tilt, bearing):
    beam, diffuse = ashrae(day, zenith)
    direct = irradiance.beam_component(tilt, bearing, zenith, sun_bearing, beam)
    return direct + irradiance.isotropic(tilt, diffuse)


def rolled(zenith, bearing, axis_tilt=0, stop=90):
    return tracking.singleaxis(zenith, bearing, axis_tilt, 180, max_angle=stop, backtrack=False)


def grastorp():
    """The solar time, and θ on the flat roof, the south wall and the west roof."""
    hour = 15.5 - 2 + 12.67 / 15 + solarposition.equation_of_time_spencer71(204) / 60
    tilts, bearings = np.array([0, 90, 30]), np.array([180, 180, 270])
    return hour, irradiance.aoi(tilts, bearings, *sun_at(58.33, 204, hour))


@pytest.mark.parametrize(("latitude", "day", "hour"), [(58, 204, 14), (20, 172, 7), (-35, 10, 11)])
def test_problem_6(answers, latitude, day, hour):
    declination = np.degrees(solarposition.declination_cooper69(day))
    cosine = irradiance.aoi_projection(90, 180, *sun_at(latitude, day, hour))
    ours = answers.south_wall(declination, latitude, 15 * (12 - hour))
    assert ours == pytest.approx(cosine, abs=1e-5)


def test_problem_7(answers):
    hour, angles = grastorp()
    assert answers.street_time == pytest.approx(hour, abs=0.001)
    ours = answers.flat_angle, answers.wall_angle, answers.roof_angle
    assert ours == pytest.approx(angles, abs=0.01)
    assert answers.winner == "abc"[angles.argmin()] == "c"


def test_the_misprints_of_problem_7_arise_as_we_say():
    declination, angle, latitude = np.radians([20, 33.5, 58.33])
    zenith = solarposition.solar_zenith_analytical(latitude, angle, declination)
    bearing = solarposition.solar_azimuth_analytical(latitude, angle, declination, zenith)
    walls = irradiance.aoi(90, np.array([180, 270]), *np.degrees([zenith, bearing]))
    assert walls.round(1).tolist() == [60.8, 58.8]


def test_problem_10(answers):
    level, *arrays = np.cos(np.radians(grastorp()[1]))
    factors = np.array(arrays) / level
    assert (answers.wall_factor, answers.roof_factor) == pytest.approx(factors, rel=1e-3)
    assert (answers.wall_power, answers.roof_power) == pytest.approx(5 * factors, rel=1e-3)


def test_three_mounts(answers):
    sun = sun_at(35, 141, 8)
    assert answers.on_two_axis == pytest.approx(on_plane(141, *sun, *sun), rel=1e-4)
    assert answers.on_fixed == pytest.approx(on_plane(141, *sun, 35, 180), rel=1e-4)
    polar = rolled(*sun, axis_tilt=35)
    exact = on_plane(141, *sun, polar["surface_tilt"], polar["surface_azimuth"]).item()
    # The book's Eq. 7.37 overstates the tilt by 9°, which costs under 1%.
    assert answers.on_polar == pytest.approx(exact, rel=0.01)
    assert not rejected(CHAPTER, "Three mounts", on_polar=exact)
    beam, diffuse = ashrae(141, sun[0])
    tilt = sun[0] + polar["aoi"].item()  # the miss is the declination
    book = beam * np.cos(np.radians(polar["aoi"].item())) + irradiance.isotropic(tilt, diffuse)
    assert answers.on_polar == pytest.approx(book, rel=1e-4)


def test_the_solar_farm(answers):
    def at(hour):
        return rolled(*sun_at(37, 81, hour), stop=60)

    assert answers.farm_roll == pytest.approx(at(9.5)["surface_tilt"].item(), abs=0.01)
    waiting, moving = (at(answers.farm_start + step)["surface_tilt"] for step in (-0.01, 0.01))
    assert moving < 59.99 < waiting
    assert answers.farm_miss == pytest.approx(at(12)["aoi"].item(), abs=0.01)
    zenith, bearing = sun_at(37, 355, np.arange(7.3, 16.7, 0.01))
    rows = rolled(zenith, bearing)
    tracked = on_plane(355, zenith, bearing, rows["surface_tilt"], rows["surface_azimuth"])
    fixed = on_plane(355, zenith, bearing, 37, 180)
    assert answers.winter_ratio == pytest.approx(tracked.sum() / fixed.sum(), rel=1e-3)


@pytest.mark.parametrize("azimuth", [-110, -20, 0, 90])
def test_the_functions(answers, azimuth):
    miss = rolled(65, 180 - azimuth)["aoi"].item()
    assert answers.rolling_beam(800, 25, azimuth) == pytest.approx(800 * np.cos(np.radians(miss)))
    beam = irradiance.beam_component(30, 180 - azimuth, 65, 180 - azimuth, 800)
    assert answers.swivel_beam(800, 25, 30) == pytest.approx(beam)


def rounded_angles(q):
    """θ on the three arrays to 0.1°, from a solar time in whole minutes."""
    minutes = round(60 * q.clock_time + 4 * (q.longitude - 30) - 6.47)
    tilts, bearings = np.array([0, 90, q.roof_tilt]), np.array([180, 180, 270])
    return minutes, irradiance.aoi(tilts, bearings, *sun_at(q.latitude, 204, minutes / 60)).round(1)


def test_rounding_as_the_book_does_is_accepted(answers):
    for q, wrong in variants(CHAPTER, "Widén 7", answers.street):
        minutes, (flat, wall, roof) = rounded_angles(q)
        assert not wrong(
            street_time=minutes / 60, flat_angle=flat, wall_angle=wall, roof_angle=roof
        )
    for q, wrong in variants(CHAPTER, "Widén 10", answers.report):
        level, *arrays = np.cos(np.radians(rounded_angles(q)[1]))
        wall, roof = factors = (arrays / level).round(3)
        wall_kw, roof_kw = (factors * q.area * q.level_beam / 1000).round(2)
        assert not wrong(wall_factor=wall, roof_factor=roof, wall_power=wall_kw, roof_power=roof_kw)
    for q, wrong in variants(CHAPTER, "Solar farm", answers.farm):
        slope = np.tan(np.radians(q.stop)) * np.cos(np.radians(q.latitude))
        assert not wrong(farm_start=round(12 - np.degrees(np.arctan(slope)) / 15, 1))


def test_the_printed_answers_are_accepted_unless_they_are_for_the_wrong_array():
    printed = {"flat_angle": 45.4, "wall_angle": 60.8, "roof_angle": 58.8, "winner": "(a)"}
    assert rejected(CHAPTER, "Widén 7", **printed).keys() == {"roof_angle", "winner"}
    printed = {"wall_factor": 0.695, "roof_factor": 0.738, "wall_power": 3.48, "roof_power": 3.69}
    assert rejected(CHAPTER, "Widén 10", **printed).keys() == {"roof_factor", "roof_power"}


def test_the_usual_slips_are_named():
    assert "summer time" in named_slip(CHAPTER, "Widén 7", flat_angle=52.2)
    assert "west wall" in named_slip(CHAPTER, "Widén 7", roof_angle=58.8)
    assert "1000 times too large" in named_slip(CHAPTER, "Widén 10", roof_power=6180)
