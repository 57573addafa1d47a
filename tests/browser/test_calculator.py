"""Chapter 05 as a student meets it: `solarkit lab`, Chromium, and a 1366×768 window."""

import openpyxl
import pytest
from playwright.sync_api import expect
from support import drag, find_lab, menu, middle, open_notebook, run_all, slider, type_into

from solarkit.lab import WIDGET

CHAPTER = "notebooks/05_clear_sky.ipynb"


@pytest.fixture(scope="module")
def page(browser, server):
    page = open_notebook(browser, server, CHAPTER)
    stored = page.locator(".jp-CodeCell", has_text='sk.Lab("clear-sky")')
    expect(stored).to_contain_text("Total: 964 W/m²")
    expect(stored.locator("img")).to_have_count(1)
    expect(page.get_by_text("Error displaying widget")).to_have_count(0)
    run_all(page)
    return page


@pytest.fixture
def lab(page):
    lab = find_lab(page, "Clear Sky Insolation Calculator")
    lab.get_by_role("button", name="Reset").click()
    expect(total(lab)).to_have_text("964 W/m²")
    return lab


def total(lab):
    return lab.locator(".sk-result b")


def test_the_server_wants_its_token(browser, server):
    assert browser.new_context().request.get(f"{server[0]}/api/contents").status == 403


def test_all_of_the_lab_is_in_view_and_no_cell_has_failed(page, lab):
    expect(lab).to_be_in_viewport(ratio=0.99)
    expect(lab.get_by_role("combobox")).to_have_value("Book example")
    expect(lab.get_by_role("img", name="through the day")).to_be_visible()
    expect(page.locator("[data-mime-type='application/vnd.jupyter.stderr']")).to_have_count(0)
    expect(page.get_by_text("For the sliders, choose Run ▸ Run All Cells.")).to_have_count(0)


def test_a_dragged_slider_moves_the_total_and_both_pictures(page, lab):
    pictures = lab.locator(".sk-picture").all()
    before = [picture.screenshot() for picture in pictures]
    slider(lab, "Solar time").hover()
    page.mouse.down()
    page.mouse.move(300, slider(lab, "Solar time").bounding_box()["y"], steps=40)
    page.mouse.up()
    expect(total(lab)).to_have_text("0 W/m²")
    expect(lab.get_by_role("textbox", name="Solar time")).to_have_value("0")
    expect(lab.get_by_role("status")).to_contain_text("The sun is down")
    expect(lab.get_by_role("img", name="add up to 0 W/m²")).to_be_visible()
    assert all(one.screenshot() != old for one, old in zip(pictures, before, strict=True))


def test_a_slider_is_sent_as_it_is_let_go_but_not_for_a_click(page, lab):
    page.evaluate("""() => {
        const send = WebSocket.prototype.send;
        window.slides = 0;
        WebSocket.prototype.send = function (data) {
            const text = typeof data === 'string' ? data : new TextDecoder().decode(data);
            slides += text.includes('"slide"');
            return send.call(this, data);
        };
    }""")
    type_into(lab, "Latitude", "37.6")
    expect(lab.get_by_role("combobox")).to_have_value("Your own values")
    slider(lab, "Latitude").click()
    x, y = middle(tilt := slider(lab, "Collector tilt"))
    drag(tilt, (x + 200, y))
    expect(lab.get_by_role("textbox", name="Collector tilt")).to_have_value("90")
    expect(lab.get_by_role("textbox", name="Latitude")).to_have_value("37.6")
    assert page.evaluate("slides") == 1


def test_the_keyboard_is_enough(page, lab):
    lab.get_by_role("textbox", name="Collector azimuth").focus()
    for _ in ("its Sweep", "the slider"):
        page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_have_attribute("aria-valuetext", "45°")
    for _ in range(5):
        page.keyboard.press("ArrowLeft")
    page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_have_value("40")
    expect(lab.locator(".sk-changed")).to_have_count(4)


def test_typing_example_7_11_is_exact(lab):
    typed = {"Day": "21 May", "Latitude": "33.7", "azimuth": "20", "tilt": "52", "Ground": "0.2"}
    for label, text in typed.items():
        type_into(lab, label, text)
    expect(total(lab)).to_have_text("823 W/m²")
    expect(lab.get_by_role("combobox")).to_have_value("Atlanta (Example 7.11)")


def test_a_value_out_of_range_is_answered_beside_the_box(lab):
    type_into(lab, "Latitude", "137.5")
    row = lab.locator(".sk-input", has_text="Latitude")
    expect(row.get_by_role("alert")).to_contain_text("Is that a longitude?")
    expect(total(lab)).to_have_text("964 W/m²")


def test_the_workbook_downloads(page, lab, tmp_path):
    lab.get_by_role("button", name="Save .xlsx").click()
    with page.expect_download() as download:
        lab.get_by_role("link", name="Download it").click()
    download.value.save_as(tmp_path / "a.xlsx")
    assert (
        round(openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=True).active["C24"].value)
        == 964
    )


def test_a_students_saved_notebook_has_no_dead_widget(page, lab, course):
    with page.expect_response(lambda r: r.request.method == "PUT" and "/contents/" in r.url):
        menu(page, "File", "Save Notebook")
    saved = (course / CHAPTER).read_text(encoding="utf-8")
    assert '"execution_count": 1,' in saved and "Total: 964" in saved and WIDGET not in saved
