"""What `help()`, an editor and a type checker make of the public names."""

import inspect
import re
import subprocess
import sys

import pytest
from support import ROOT

import solarkit as sk

METHODS = ["box", "from_compass", "altitude_at", "hides", "sky_view"]
PROGRAM = """\
import datetime
import solarkit as sk

round(sk.declination(172), 2)
round(sk.clear_sky("33.9 S", datetime.date(2026, 6, 21), "14:30", azimuth="N").total)
sk.declination([1, 2])[0] + sk.Horizon.box(0, 10, 10).altitude_at(0)
print(sk.__version__.split("."), sk.InputError("x").args)
sk.clear_sky(40, 172, 12, tillt=30)  # call-arg
sk.declination()  # call-arg
sk.Horizon().sky_view(tillt=30)  # call-arg
sk.air_mass(30, earth=1)  # arg-type
sk.clearsky  # attr-defined
sk.clear_sky(40, 172, 12).totl  # attr-defined
"""


@pytest.mark.parametrize(
    "thing",
    [
        *(getattr(sk, name) for name in sk.__all__),
        *(getattr(sk.Horizon, name) for name in METHODS),
    ],
    ids=lambda thing: thing.__qualname__,
)
def test_help_lists_each_argument_and_has_an_example(thing):
    text = inspect.getdoc(thing)
    assert re.search(r"^Examples\n-+\n(.*\n)*>>> ", text, re.M)
    if thing is not sk.InputError:
        listed = re.findall(
            r"\w+", " ".join(re.findall(r"^([*\w, ]+?)(?: : .*)?\n    ", text, re.M))
        )
        assert set(inspect.signature(thing).parameters) - {"self", "unnamed"} <= set(listed)


def test_a_type_checker_finds_the_mistakes_and_nothing_else(tmp_path):
    (program := tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", program]
    found = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    lines = enumerate(PROGRAM.splitlines(), 1)
    expected = [(str(number), line.partition("# ")[2]) for number, line in lines if "#" in line]
    assert re.findall(r"program.py:(\d+): error: .*\[(.*)\]", found) == expected


def test_a_misspelt_name_gets_a_suggestion():
    with pytest.raises(AttributeError, match="Did you mean 'clear_sky'"):
        _ = sk.clearsky


def test_numbers_need_no_drawing_library():
    code = (
        "import sys, solarkit as sk; sk.Lab('clear-sky');"
        "print({'matplotlib', 'ipywidgets', 'pandas'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_chapter_does_not_wait_for_later_ones_to_load():
    code = (
        "import sys, solarkit as sk; sk.Lab('daylight'); sk.compare('Example 7.5');"
        "print(max(name for name in sys.modules if name.startswith('solarkit.chapters.ch')))"
    )
    assert ".ch03_" in subprocess.check_output([sys.executable, "-c", code], text=True)
