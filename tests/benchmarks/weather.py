"""Ten years of five-minute weather against one: reading the file, and the year on a roof."""

import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import pandas as pd
import pytest
from result import Result, side_by_side

import solarkit as sk

PLACE = {"latitude": 40, "longitude": 0, "utc_offset": 0}


def write(path, years):
    times = pd.date_range("2011-01-01", f"{2011 + years}-01-01", freq="5min", inclusive="left")
    hours = sk.solar_time(times.hour + times.minute / 60, times.dayofyear, 0, 0)
    light = 0.7 * sk.clear_sky(40, times.dayofyear, hours).total
    pd.DataFrame({"time": times, "GHI (W/m2)": light.round()}).to_csv(path, index=False)
    return path


def year(path):
    return sk.site_year(sk.read_weather(path, **PLACE), tilt=30)


def peak(path):
    tracemalloc.start()
    year(path)
    size = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return size / 2**20


def measure():
    with tempfile.TemporaryDirectory() as folder:
        ten, one = (write(Path(folder, f"{years}.csv"), years) for years in (10, 1))
        assert year(ten).total == pytest.approx(year(one).total, rel=0.005)
        times = side_by_side(partial(year, ten), partial(year, one), rounds=3)
        return [
            Result("ten years of five-minute weather, against one: time", *times, "ms"),
            Result("the same: peak memory", peak(ten), peak(one), "MB"),
        ]
