"""The manual says what the code does. Its Python examples run as doctests."""

import inspect
import re
import runpy
import shlex
import sys
from importlib import import_module

import nbformat
import pytest
import weather_files
from drawing import drawn, label_faults
from handins import Work, zipped
from support import ROOT

import solarkit as sk
from solarkit.cli import main
from solarkit.course import server
from solarkit.lab.canvas import Canvas

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def cited(text):
    """The numbers N of Masters' equations 7.N that a text names, also as "7.15 to 7.17"."""
    spans = re.findall(r"\b7\.(\d+)(?: to 7\.(\d+))?", text)
    return [n for first, last in spans for n in range(int(first), int(last or first) + 1)]


def reached(call):
    """The code that runs for a call such as `sk.daylight` or `sk.Lab("clear-sky")`."""
    seen = set()
    sys.setprofile(lambda frame, *_: seen.add(frame.f_code))
    try:
        function = eval(call)
        if inspect.isfunction(function):
            given = {"day": 172, "altitude": 30, "tilt": 30, "reflectance": 0.2, "mount": "polar"}
            given |= {"horizontal": 5, "clearness": 0.5, "latitude": 40}
            names = inspect.signature(function).parameters.values()
            function(
                **{
                    p.name: given.get(p.name, 12)
                    for p in names
                    if p.name in given or p.default is p.empty
                }
            )
    finally:
        sys.setprofile(None)
    return seen


def test_each_of_masters_equations_leads_to_its_function_and_chapter():
    row = r"^\| (7\..*?) \|.*\]\(\.\./(.*)\) \| `(sk\..*)` \| `(\w+)\.(\w+)` \|$"
    listed = []
    for equations, chapter, call, module, name in re.findall(row, read("docs/equations.md"), re.M):
        numbers = cited(equations)
        function = getattr(import_module(f"solarkit.physics.{module}"), name)
        assert set(numbers) <= set(cited(function.__doc__)), name
        assert set(numbers) <= set(cited(read(chapter))), chapter
        assert inspect.unwrap(function).__code__ in reached(call), name
        listed += numbers
    assert sorted(listed) == list(range(1, 51))


@pytest.mark.parametrize("name", sk.__all__)
def test_the_reference_has_each_public_name_with_its_arguments_in_order(name):
    found = re.findall(rf"`{name}(?:\((.*?)\))?`", read("docs/reference.md"))
    assert found
    if inspect.isfunction(function := getattr(sk, name)):
        listed = next(filter(None, found), "")
        words = [part.split("=")[0].strip(" *") for part in listed.split(",")]
        named = inspect.signature(function).parameters.values()
        assert list(filter(None, words)) == [p.name for p in named if p.kind != p.VAR_POSITIONAL]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)", read(page)):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", read(target), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_scoreboard_is_todays(capsys):
    assert main(["book"]) == 0
    table = capsys.readouterr().out.split("\n\n")[0]
    if table not in read("docs/agreement.md"):
        pytest.fail(f"The scoreboard in docs/agreement.md should now be:\n{table}", pytrace=False)


def commands():
    """Each command in a block or between backticks, without what is [optional]."""
    shown = r"(?:^|`)((?:solarkit |python start\.py)[^`\n]*)(?:`|$)"
    found = set()
    for page in PAGES:
        for index, text in enumerate(read(page).split("```")):
            lines = (
                text if index % 2 else "\n".join(re.findall(r"`[^`]+`", text.replace("\n", " ")))
            )
            found.update(re.findall(shown, lines, re.M))
    return sorted({re.sub(r" +(\[.*\]|#.*)", "", line) for line in found})


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder with a small file of each name that the pages use."""
    solution = "solutions/05_clear_sky.ipynb"
    small = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("1 + 1")])
    weather = weather_files.epw(weather_files.year())
    files = {
        "submissions.zip": zipped({"doejane_12345_678901_hw.ipynb": Work()}),
        "jane_doe.ipynb": Work().bytes(),
        "class.csv": "Jane Doe\n",
        "saved.csv": "mark,possible,key\n",
        "home.epw": weather,
        "station.txt": "YYYYMMDD,Q\n20230601,2100\n20230602,1800\n",
        "survey.csv": "azimuth,altitude\n90,5\n180,20\n270,5\n",
        "notebooks/11_shadows.ipynb": nbformat.writes(small),
        solution: read(solution),
    }
    for name, content in files.items():
        (path := tmp_path / "desk" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    monkeypatch.chdir(tmp_path / "desk")


def handed_on(words):
    """What start.py would give to the environment's Python, which it does not install here."""
    start, given = runpy.run_path(str(ROOT / "start.py"))["main"], []
    start.__globals__.update(is_ready=lambda tests: True, run=given.extend)
    start(words)
    return given[given.index("-m") + 1 :]


@pytest.mark.parametrize("line", commands())
def test_a_command_in_the_manual_runs(line, desk, monkeypatch, request, capsys):
    """The server is not started, and the test suite's arguments are only read."""
    monkeypatch.setattr(server, "launch", lambda folder, flags: print(folder))
    examples = {"DIR": "new", "PATH": "submissions.zip", "FILE": "home.epw"}
    words = [examples.get(word, word) for word in shlex.split(line)]
    program, *words = handed_on(words[2:]) if words[0] == "python" else words
    if program == "pytest":
        paths = request.config._parser.parse(words).file_or_dir
        assert all((ROOT / path).exists() for path in paths)
    elif re.fullmatch(r"solarkit \S+( --help)?", line):  # its name alone may need arguments
        with pytest.raises(SystemExit, match="0"):
            main([*words, "--help"])
    else:
        assert main(words) == 0, capsys.readouterr().err
        assert capsys.readouterr().out


def test_the_example_chapter_works_and_keeps_the_courses_rules():
    chapter = {}
    for text in re.findall(r"```python\n(.*?)```", read("docs/development.md"), re.S):
        exec(text, chapter)
    lab = sk.Lab(chapter["SHEETS"]["flagpole"], height=10, altitude=30)
    assert lab["length"] == pytest.approx(10 * 3**0.5)
    (canvas := Canvas(*lab.sheet.pictures)).update(lab.values)
    assert not canvas.whole and "<defs" not in canvas.svg[-1]  # only marks move
    assert label_faults(drawn(chapter["FIGURES"]["shadow-lengths"], {})) == []
    (number,) = chapter["PASSAGES"]["Flagpole example"].numbers()
    assert number.verdict == "Reproduced"
