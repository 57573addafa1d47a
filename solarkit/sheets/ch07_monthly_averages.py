"""Chapter 07: Masters' Example 7.13 as a sheet, a year of such months, and Ångström's equation."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

import numpy as np

from solarkit.book.nrel import SITES, nrel_table
from solarkit.physics import collector, monthly
from solarkit.physics.clock import sunrise_hour_angle
from solarkit.physics.collector import Insolation
from solarkit.physics.daily import daily_clear_sky
from solarkit.physics.monthly import yearly_mean
from solarkit.physics.notation import MONTHS
from solarkit.plots import instruments
from solarkit.plots import monthly as plots
from solarkit.sheets import common
from solarkit.sheets.parts import NO_VALUE, Choice, Input, Numbers, Picture, Row
from solarkit.sheets.sheet import Sheet

DAILY = "kWh/m²"
DAYS = np.array(monthly.MID_MONTH)
REFLECTANCE = replace(common.REFLECTANCE, default=0.2)
# Monthly means of NREL's typical years (TMY3) for these two stations, in kWh/m² a day.
GREENSBORO = (2.41, 3.06, 4.25, 5.41, 5.64, 6.25, 6.08, 5.61, 4.43, 3.59, 2.43, 2.24)
SAND_POINT = (0.58, 1.05, 1.85, 3.06, 3.28, 3.81, 5.00, 2.70, 3.04, 1.61, 0.74, 0.46)


def _diffuse_fraction(horizontal: float, extraterrestrial: float, clearness: float) -> float:
    impossible = monthly.too_bright(horizontal, extraterrestrial)
    return np.nan if impossible else float(monthly.diffuse_share(clearness))


def _month_note(extraterrestrial: float, clearness: float, diffuse_fraction: float) -> str:
    if np.isnan(diffuse_fraction):
        return (
            f"That is more light than the {extraterrestrial:.2f} kWh/m² above the air on this day. "
            "Lower the value for level ground."
        )
    if not extraterrestrial:
        return "This is the polar night. Any light is twilight, and counts as diffuse."
    if monthly.outside_fit(clearness):
        return f"A clearness of {clearness:.2f} is outside the fit, so the split is a guess."
    return f"On an average day, {diffuse_fraction:.0%} of level ground's light is diffuse."


def _sunrise_formula(latitude: str) -> str:
    cosine = f"-TAN(RADIANS({latitude}))*TAN(RADIANS(declination))"
    return f"DEGREES(ACOS(MAX(-1,MIN(1,{cosine}))))"


def _bracket_formula(latitude: str, hour_angle: str) -> str:
    return (
        f"MAX(0,COS(RADIANS({latitude}))*COS(RADIANS(declination))*SIN(RADIANS({hour_angle}))"
        f"+RADIANS({hour_angle})*SIN(RADIANS({latitude}))*SIN(RADIANS(declination)))"
    )


def _if_possible(formula: str) -> str:
    return f'IF(ISNUMBER(diffuse_fraction),{formula},"{NO_VALUE}")'


_PARALLEL = "IF(latitude<0,latitude+tilt,latitude-tilt)"
_LEVEL = _bracket_formula("latitude", "sunrise")

# fmt: off
ONE_MONTH = Sheet(
    "An average day on a collector that faces the equator",
    inputs=[
        replace(common.DAY, default=197),
        replace(common.LATITUDE, default=37.73),
        Input("horizontal", 0, 10, 7.32, step=0.1, label="Level ground", symbol="I_H", unit=DAILY),
        replace(common.TILT, default=30),
        REFLECTANCE,
    ],
    rows=[
        common.DECLINATION,
        Row(
            "sunrise", sunrise_hour_angle, label="Sunrise hour angle", symbol="H_SR", unit="°",
            digits=1, radians=True, formula="acos(−tan L tan δ)", equation="7.17",
            spreadsheet=_sunrise_formula("latitude"),
        ),
        Row(
            "extraterrestrial", monthly.daily_extraterrestrial, label="Above the air",
            symbol="I_0", unit=DAILY, formula="the day's sum of Eq. 7.20 × sin β", equation="7.43",
            spreadsheet=f"24/PI()*1.37*(1+0.034*COS(RADIANS(360*day/365)))*{_LEVEL}",
        ),
        Row(
            "clearness",
            lambda horizontal, extraterrestrial: monthly.ratio(horizontal, extraterrestrial),
            label="Clearness index", symbol="K_T", digits=3, formula="I_H / I_0", equation="7.42",
            spreadsheet="IF(extraterrestrial>1E-12,horizontal/extraterrestrial,0)",
        ),
        Row(
            "diffuse_fraction", _diffuse_fraction, symbol="f", digits=3,
            formula="the cubic in K_T", equation="7.44",
            spreadsheet=f'IF(horizontal>extraterrestrial+{monthly.TWILIGHT},"{NO_VALUE}",'
            "IF(clearness>1,1,"
            "MAX(0,MIN(1,1.39-4.027*clearness+5.531*clearness^2-3.108*clearness^3))))",
        ),
        Row(
            "collector_sunrise", monthly.collector_sunrise, symbol="H_SRC", unit="°", digits=1,
            radians=True, formula="min(H_SR, the same at L − Σ)", equation="7.49",
            spreadsheet=f"MIN(sunrise,{_sunrise_formula(_PARALLEL)})",
        ),
        Row(
            "beam_factor", monthly.book_beam_tilt_factor, label="Beam tilt factor", symbol="R_B",
            digits=3, formula="sum of cos θ / sum of sin β", equation="7.48",
            spreadsheet="IF(extraterrestrial>1E-12,"
            f"{_bracket_formula(_PARALLEL, 'collector_sunrise')}/{_LEVEL},0)",
        ),
        Row(
            "light",
            lambda horizontal, diffuse_fraction, beam_factor, tilt, reflectance:
            monthly.on_collector(
                horizontal, diffuse_fraction, monthly.fixed_factors(beam_factor, tilt), reflectance
            ),
            hidden=True,
        ),
        Row(
            "beam", lambda light: light.beam, label="Beam on collector", symbol="I_BC", unit=DAILY,
            formula="(1 − f) I_H R_B", equation="7.47",
            spreadsheet=_if_possible("(1-diffuse_fraction)*horizontal*beam_factor"),
        ),
        Row(
            "diffuse", lambda light: light.diffuse, symbol="I_DC", unit=DAILY,
            formula="f I_H (1 + cos Σ) / 2", equation="7.45",
            spreadsheet=_if_possible("diffuse_fraction*horizontal*(1+COS(RADIANS(tilt)))/2"),
        ),
        Row(
            "reflected", lambda light: light.reflected, symbol="I_RC", unit=DAILY,
            formula="ρ I_H (1 − cos Σ) / 2", equation="7.46",
            spreadsheet="reflectance*horizontal*(1-COS(RADIANS(tilt)))/2",
        ),
        Row(
            "total", collector.total, label="Total per day", symbol="I_C", unit=DAILY,
            formula="I_BC + I_DC + I_RC", equation="7.50",
            spreadsheet=_if_possible("beam+diffuse+reflected"),
        ),
    ],
    pictures=[
        Picture(
            plots.journey, frame=plots.journey_frame,
            alt="The day's light as three bars: {extraterrestrial:.2f} kWh/m² above the air, "
            "{horizontal:.2f} on level ground, and what of that reaches the collector.",
        ),
        Picture(
            plots.factor_areas, frame=plots.factor_frame,
            alt="cos θ and sin β through the day. The area under the first is {beam_factor:.2f} "
            "times that under the second.",
        ),
    ],
    presets={
        "Oakland (Example 7.13)": {},
        "Boulder in December": {"day": 350, "latitude": 40, "horizontal": 2.1, "tilt": 40},
        "Boulder, June, a wall": {"day": 167, "latitude": 40, "horizontal": 6.9, "tilt": 90},
        "Polar night": {"day": 350, "latitude": 78, "horizontal": 0},
    },
    note=_month_note,
)
# fmt: on


@cache
def _level_ground(site: str) -> np.ndarray:
    """The site's horizontal row or, if it has none, the one that its flattest collector implies."""
    table = nrel_table(site)
    if "horizontal" in table:
        return table["horizontal"]
    row = "latitude-15"
    return np.asarray(monthly.implied_horizontal(table.latitude, DAYS, table[row], table.tilt(row)))


def _site_light(site: str, tilt: float, reflectance: float) -> Insolation:
    latitude = nrel_table(site).latitude
    return monthly.estimate(latitude, DAYS, _level_ground(site), tilt, reflectance=reflectance)


def _site_note(site: str, collector: str) -> str:
    if "horizontal" in nrel_table(site):
        return "The model is given NREL's horizontal row and nothing else."
    words = "This table has no horizontal row: ours is worked back from its latitude-15 row"
    return words + (", so a match here proves nothing." if collector == "latitude-15" else ".")


def _own_light(
    latitude: float,
    horizontal: tuple[float, ...],
    tilt: float,
    azimuth: float,
    reflectance: float,
    extraterrestrial: np.ndarray,
) -> Insolation:
    """The twelve months on the collector, with NaN for any that has more light than there is."""
    impossible = monthly.too_bright(np.array(horizontal), extraterrestrial)
    possible = np.where(impossible, 0, horizontal)
    light = monthly.estimate(latitude, DAYS, possible, tilt, azimuth, reflectance)
    return Insolation(*(np.where(impossible, np.nan, part) for part in vars(light).values()))


def _own_note(
    horizontal: tuple[float, ...],
    extraterrestrial: np.ndarray,
    light: Insolation,
    latitude: float,
    tilt: float,
    azimuth: float,
) -> str:
    months = np.array(MONTHS)
    if (impossible := np.isnan(light.total)).any():
        return (
            f"More light than there is above the air in {', '.join(months[impossible])}. "
            "Check the latitude and its sign, and that the values are kWh/m² a day."
        )
    outside = monthly.outside_fit(monthly.ratio(np.array(horizontal), extraterrestrial))
    if outside.any():
        return f"The clearness is outside the fit in {', '.join(months[outside])}: beware."
    equator = float(collector.towards_equator(latitude))
    if tilt and latitude and abs(abs(azimuth) - equator) > 90:
        return f"The collector faces away from the equator, which is at azimuth {equator:g}."
    return f"The weakest month is {months[np.argmin(light.total)]}."


def _mirrored(site: str) -> tuple[float, ...]:
    """The months of an imagined place as far south, and as clear in each season."""
    table = nrel_table(site)
    clearness = monthly.clearness_index(table.latitude, DAYS, table["horizontal"])
    above = monthly.daily_extraterrestrial(-table.latitude, DAYS)
    return tuple(np.round(np.roll(clearness, 6) * above, 1))


def _sunshine_note(daylight: float, sunshine: float, a: float, b: float) -> str:
    if a + b * sunshine > 1.005:
        return "That is more than a clear sky gives: a + b should be about 1."
    return f"That takes {daylight * sunshine:.1f} hours of bright sun a day."


# fmt: off
NREL_SITES = Sheet(
    "The model beside NREL's tables",
    inputs=[
        Choice("site", list(SITES)),
        Choice("collector", ["latitude-15", "latitude", "latitude+15", "wall"], "latitude"),
        REFLECTANCE,
    ],
    rows=[
        Row("latitude", lambda site: nrel_table(site).latitude, symbol="L", unit="°", digits=1),
        Row(
            "tilt", lambda site, collector: nrel_table(site).tilt(collector),
            label="Collector tilt", symbol="Σ", unit="°", digits=1,
        ),
        Row("light", _site_light, hidden=True),
        Row("printed", lambda site, collector: nrel_table(site)[collector], hidden=True),
        Row(
            "level", lambda site: yearly_mean(_level_ground(site)), label="Level ground",
            symbol="I_H", unit=DAILY, formula="the year's average day",
        ),
        Row(
            "model", lambda light: yearly_mean(light.total), label="Collector, model",
            symbol="I_C", unit=DAILY, formula="mean of twelve months", equation="7.50",
        ),
        Row(
            "nrel", lambda printed: yearly_mean(printed), label="Collector, NREL", unit=DAILY,
            formula="mean of twelve months",
        ),
        Row(
            "largest_gap", lambda light, printed: max(light.total - printed, key=abs),
            unit=DAILY, formula="model − NREL, in any month",
        ),
        Row(
            "gap", lambda model, nrel: 100 * (model / nrel - 1), label="Gap over the year",
            unit="%", digits=1, formula="model / NREL − 1",
        ),
    ],
    pictures=[
        Picture(
            plots.model_and_nrel, frame=plots.site_frame,
            alt="The model's twelve months for {site} as bars, with NREL's values as dots.",
        ),
        Picture(
            plots.gaps, frame=plots.gap_frame,
            alt="The gap between the two in each month, against NREL's uncertainty.",
        ),
    ],
    note=_site_note,
)

OWN_MONTHS = Sheet(
    "Twelve months of your own",
    inputs=[
        Numbers(
            "horizontal", nrel_table("Boulder")["horizontal"], 0, 10, label="Level, Jan to Dec",
            symbol="I_H", unit=DAILY,
        ),
        common.LATITUDE,
        replace(common.TILT, default=40),
        common.AZIMUTH,
        REFLECTANCE,
    ],
    rows=[
        Row("southern", lambda latitude: latitude < 0, hidden=True),
        Row(
            "extraterrestrial", lambda latitude: monthly.daily_extraterrestrial(latitude, DAYS),
            hidden=True,
        ),
        Row("light", _own_light, hidden=True),
        Row(
            "level", lambda horizontal: yearly_mean(horizontal), label="Level ground",
            symbol="I_H", unit=DAILY, formula="the year's average day",
        ),
        Row(
            "clearness",
            lambda level, extraterrestrial: level / yearly_mean(extraterrestrial),
            label="Clearness index", symbol="K_T", formula="I_H / I_0, for the year",
            equation="7.42",
        ),
        Row(
            "weakest", lambda light: np.min(light.total), label="Weakest month", unit=DAILY,
            formula="on the collector, per day",
        ),
        Row(
            "strongest", lambda light: np.max(light.total), label="Strongest month", unit=DAILY,
            formula="on the collector, per day",
        ),
        Row(
            "total", lambda light: yearly_mean(light.total), label="Average per day",
            symbol="I_C", unit=DAILY, formula="mean of twelve months", equation="7.50",
        ),
    ],
    pictures=[
        Picture(
            plots.own_months, frame=plots.own_frame,
            alt="Each month's beam, diffuse and reflected light on the collector as a bar, with a "
            "stroke for level ground.",
        ),
        Picture(
            plots.round_the_compass, frame=plots.compass_frame,
            alt="The year's average at a tilt of {tilt:.0f}°, as the collector turns round the "
            "compass.",
        ),
    ],
    presets={
        "Boulder": {},
        "Baltimore": {"latitude": 39.18, "horizontal": nrel_table("Baltimore")["horizontal"]},
        "Greensboro": {"latitude": 36.1, "horizontal": GREENSBORO},
        "Sand Point, Alaska": {"latitude": 55.3, "horizontal": SAND_POINT},
        "Boulder's sky at 40° S": {
            "latitude": -40, "azimuth": 180, "horizontal": _mirrored("Boulder"),
        },
    },
    note=_own_note,
)

ANGSTROM = Sheet(
    "Sunlight from hours of sunshine",
    inputs=[
        replace(common.DAY, default=167),
        replace(common.LATITUDE, default=59.3),
        Input("sunshine", 0, 1, 0.5, label="Sunny share", symbol="S", kind="fraction"),
        Input("a", 0, 0.5, 0.235, step=0.005, label="Overcast share", symbol="a"),
        Input("b", 0.3, 0.9, 0.765, step=0.005, label="Slope", symbol="b"),
    ],
    rows=[
        replace(common.DECLINATION, hidden=True),
        Row(
            "daylight",
            lambda latitude, declination: sunrise_hour_angle(latitude, declination) * 2 / 15,
            unit="h", digits=1, formula="2 H_SR / 15", equation="7.17",
            spreadsheet=f"2*{_sunrise_formula('latitude')}/15",
        ),
        Row(
            "clear", lambda latitude, day: daily_clear_sky(latitude, day).total,
            label="Clear day, level", symbol="H_c", unit=DAILY, formula="from chapter 05",
        ),
        Row(
            "horizontal", monthly.angstrom, label="Average day, level", symbol="H", unit=DAILY,
            formula="H_c (a + b S)", spreadsheet="clear*(a+b*sunshine)",
        ),
    ],
    pictures=[
        Picture(
            plots.sunshine_line, frame=plots.sunshine_frame,
            alt="The month's light rises in a straight line with its share of sunny hours, "
            "towards the {clear:.1f} kWh/m² of a clear day.",
        ),
    ],
    note=_sunshine_note,
)
# fmt: on

SHEETS = {
    "monthly-average": ONE_MONTH,
    "nrel-sites": NREL_SITES,
    "own-months": OWN_MONTHS,
    "angstrom": ANGSTROM,
}
FIGURES = {
    "instruments": Picture(
        instruments.station,
        alt="A pyranometer takes in the whole sky. A shade ring keeps the beam off a second one. "
        "A pyrheliometer looks at the sun alone, through a tube.",
        size=(720, 235),
    ),
    "three-skies": Picture(
        plots.three_skies,
        alt="Sunlight on a level surface near latitude 40°, month by month: above the air, under "
        "a clear sky, and as averaged over 30 years in Boulder and in Baltimore.",
        size=(560, 300),
    ),
    "diffuse-fraction": Picture(
        plots.diffuse_curve,
        alt="The diffuse fraction falls as the clearness index rises. The bare cubic passes 1 "
        "below an index of 0.12, and 0 above 0.88.",
        size=(520, 290),
    ),
    "boulder-collectors": Picture(
        plots.boulder_collectors,
        alt="Boulder's months on three fixed collectors, and on a one-axis tracker whose axis is "
        "tilted by latitude − 15°. Yearly averages are in brackets. After Masters' Figure 7.35.",
        size=(560, 340),
    ),
}
