"""The manual says what the code does. Its Python examples run as doctests."""

import inspect
import re
from importlib import import_module

import pytest
from support import ROOT

import solarkit as sk
from solarkit.cli import main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def cited(text):
    """The numbers N of Masters' equations 7.N that a text names, also as "7.15 to 7.17"."""
    spans = re.findall(r"\b7\.(\d+)(?: to 7\.(\d+))?", text)
    return [n for first, last in spans for n in range(int(first), int(last or first) + 1)]


def test_each_of_masters_equations_leads_to_its_function_and_chapter():
    row = r"^\| (7\..*?) \|.*\]\(\.\./(.*)\) \| `sk\.(\w+)` \| `(\w+)\.(\w+)` \|$"
    listed = []
    for equations, chapter, call, module, name in re.findall(row, read("docs/equations.md"), re.M):
        numbers = cited(equations)
        function = getattr(import_module(f"solarkit.physics.{module}"), name)
        assert set(numbers) <= set(cited(function.__doc__)), name
        assert set(numbers) <= set(cited(read(chapter))), chapter
        assert call in sk.__all__
        listed += numbers
    assert sorted(listed) == list(range(1, 51))


@pytest.mark.parametrize("name", sk.__all__)
def test_the_reference_has_each_public_name_with_its_arguments_in_order(name):
    found = re.search(rf"`{name}(?:\((.*?)\))?`", read("docs/reference.md"))
    assert found
    if inspect.isfunction(function := getattr(sk, name)):
        words = [part.split("=")[0].strip(" *") for part in found[1].split(",")]
        assert [word for word in words if word] == list(inspect.signature(function).parameters)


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
    assert capsys.readouterr().out.split("\n\n")[0] in read("docs/agreement.md")
