"""The answers by a second route: pvlib for the sun, the trackers and the collector."""

import numpy as np
import pytest
from outside import ashrae, on_plane, sun_at
from pvlib import irradiance, solarposition, tracking
from solved import judged, key_of, solve

NAME = "06_tracking"


@pytest.fixture(scope="module")
def answers():
    return solve(NAME)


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
    # The book's Eq. 7.37 overstates the tilt by 9°, which costs 0.9%.
    assert answers.on_polar == pytest.approx(exact, rel=0.01)
    assert judged(NAME, "Three mounts", on_polar=exact) == "right"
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


def test_a_student_who_rounds_as_the_book_does_is_right():
    for variant, numbers in enumerate(key_of(NAME).numbers("Widén 10")):
        given = {"latitude": 58.33, "longitude": 12.67, "clock_time": 15.5, "roof_tilt": 30}
        given |= {"area": 10, "level_beam": 500} | numbers
        minutes = round(60 * given["clock_time"] + 4 * (given["longitude"] - 30) - 6.47)
        tilts, bearings = np.array([0, 90, given["roof_tilt"]]), np.array([180, 180, 270])
        angles = irradiance.aoi(tilts, bearings, *sun_at(given["latitude"], 204, minutes / 60))
        level, *arrays = np.cos(np.radians(angles.round(1)))
        wall, roof = (arrays / level).round(3)
        kw = given["area"] * given["level_beam"] / 1000
        powers = {"wall_power": round(kw * wall, 2), "roof_power": round(kw * roof, 2)}
        factors = {"wall_factor": wall, "roof_factor": roof}
        assert judged(NAME, "Widén 10", variant, **factors, **powers) == "right"


def test_the_printed_answers_are_accepted_unless_they_are_wrong():
    assert judged(NAME, "Widén 7", street_time="14:14", flat_angle=45.4, wall_angle=60.8) == "right"
    assert judged(NAME, "Widén 10", wall_factor=0.695, wall_power=3.48) == "right"
    assert judged(NAME, "Widén 7", roof_angle=58.8) == "wrong"
    assert judged(NAME, "Widén 10", roof_factor=0.738) == "wrong"
