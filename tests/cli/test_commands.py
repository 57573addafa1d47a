import json
import os
import subprocess
import sys

import pytest

from solarkit.cli import COMMANDS, main


def test_the_table_reads_964_even_through_a_windows_pipe():
    env = os.environ | {"PYTHONIOENCODING": "cp1252"}
    text = subprocess.check_output(
        [sys.executable, "-m", "solarkit", "clear-sky"], env=env
    ).decode()
    assert "Total: 964 W/m²" in text and "β" in text


def run_json(capsys, *words):
    assert main(["clear-sky", "--json", *words]) == 0
    return json.loads(capsys.readouterr().out, parse_constant=pytest.fail)


def test_json_gives_example_7_11(capsys, tmp_path):
    words = "--latitude 33.7 --day 2026-05-21 --solar-time 12:00 --tilt 52 --azimuth 20"
    xlsx = tmp_path / "a b.xlsx"
    light = run_json(capsys, *words.split(), "--reflectance", "0.2", "--xlsx", str(xlsx))
    parts = [round(light[name]) for name in ("beam", "diffuse", "reflected", "total")]
    assert parts == [697, 88, 38, 823] and xlsx.exists()


def test_json_is_valid_at_night(capsys):
    light = run_json(capsys, "--solar-time", "0")
    assert (light["total"], light["air_mass"]) == (0, None)


@pytest.mark.parametrize("latitude", ["-33.9", "-33,9", "33.9S", "-33.9°"])
def test_a_southern_collector_faces_north(capsys, latitude):
    light = run_json(capsys, "--latitude", latitude)
    assert (light["latitude"], light["azimuth"]) == (-33.9, 180)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("clear-sky --latitude 137.5", "Is that a longitude?"),
        ("clear-sky --day soon", "such as '7 Nov'"),
        ("clear-sky --tilt", "solarkit clear-sky --help"),
        ("clear-sky --lattitude 3", "--lattitude"),
        ("clear-sky --xlsx mine.xlsx", "already exists"),
        ("clear-sky --xlsx nowhere/a.xlsx", "Choose a folder that exists"),
        ("clear-sky --xlsx a.csv", "must end in .xlsx"),
        ("clearsky", "clear-sky"),
        ("lab mine.xlsx", "is a file"),
        ("lab my course", "in quotes"),
        ("refresh", "no ./notebooks"),
        ("refresh mine.xlsx", "not a notebook"),
        ("refresh gone.ipynb", "Cannot read"),
    ],
)
def test_a_mistake_exits_2_with_one_line(capsys, tmp_path, monkeypatch, words, message):
    monkeypatch.chdir(tmp_path)
    (mine := tmp_path / "mine.xlsx").write_text("my work")
    assert main(words.split()) == 2
    out, err = capsys.readouterr()
    assert out == "" and message in err and err.count("\n") == 1
    assert mine.read_text() == "my work" and list(tmp_path.iterdir()) == [mine]


@pytest.mark.parametrize("module", COMMANDS)
def test_help(capsys, module):
    name = module.__name__.rpartition(".")[2].replace("_", "-")
    with pytest.raises(SystemExit, match="0"):
        main([name, "--help"])
    assert capsys.readouterr().out.startswith(f"usage: solarkit {name}")
