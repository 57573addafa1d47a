"""Chapter 05 in a browser. As a script: calculator.py FOLDER COMMAND-THAT-STARTS-JUPYTERLAB..."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from playwright.sync_api import expect
from support import chromium, find_lab, jupyterlab, open_notebook, run_all, slider

CHAPTER = "notebooks/05_clear_sky.ipynb"


def start(page):
    """Run the chapter, and give its calculator."""
    run_all(page)
    lab = find_lab(page, "Clear Sky Insolation Calculator")
    expect_total(lab, 964)
    expect(page.locator("[data-mime-type='application/vnd.jupyter.stderr']")).to_have_count(0)
    return lab


def expect_total(lab, total):
    expect(lab.locator(".sk-result b")).to_have_text(f"{total} W/m²")


def drag_to_midnight(lab):
    handle, mouse = slider(lab, "Solar time"), lab.page.mouse
    handle.hover()
    mouse.down()
    mouse.move(0, handle.bounding_box()["y"], steps=10)
    mouse.up()
    expect_total(lab, 0)
    expect(lab.get_by_role("img", name="add up to 0 W/m²")).to_be_visible()


if __name__ == "__main__":
    with chromium() as browser, jupyterlab(Path(sys.argv[1]).resolve(), sys.argv[2:]) as server:
        drag_to_midnight(start(open_notebook(browser, server, CHAPTER)))
