import re
import weakref

import ipywidgets
import pytest
from ipywidgets.widgets.widget import _instances

import solarkit as sk
from solarkit.lab import display
from solarkit.lab.view import OWN_VALUES, View


@pytest.fixture
def view():
    view = View(sk.Lab("clear-sky"))
    yield view
    view.close()


def marked(view):
    return re.findall(r'data-name="(\w+)" class="sk-changed"', view.readout.value)


def test_a_move_marks_what_depends_on_it(view):
    assert marked(view) == []
    view.controls["tilt"].slider.value = 30
    assert marked(view) == ["cos_incidence", "beam", "diffuse", "total"]
    assert (view.controls["tilt"].box.value, view.menu.value) == ("30", OWN_VALUES)


def test_a_picture_is_sent_only_when_it_changes(view):
    dome, day = (image.value for image in view.images)
    view.lab["reflectance"] = 0.5
    assert view.images[0].value is dome
    assert view.images[1].value != day


def test_typing_is_exact_and_understands_dates(view):
    view.controls["latitude"].box.value = "33,73"
    view.controls["day"].box.value = "21 May"
    assert (view.lab["latitude"], view.lab["day"]) == (33.73, 141)
    assert view.controls["day"].slider.value == 141
    assert "21 May" in view.controls["day"].aside.value


@pytest.mark.parametrize("typed", ["95", "", "<b>steep", "nan", "1e999"])
def test_a_bad_value_is_answered_beside_its_box_until_the_next_move(view, typed):
    control = view.controls["tilt"]
    control.box.value = typed
    assert "between 0 and 90" in control.aside.value and "<b>steep" not in control.aside.value
    assert view.lab["tilt"] == 45
    view.reset.click()
    assert "sk-problem" not in control.aside.value and control.box.value == "45"


def test_code_sets_all_or_nothing(view):
    with pytest.raises(ValueError, match="latitude is 99"):
        view.lab.set(tilt=10, latitude=99)
    assert view.lab["tilt"] == 45


def test_presets_and_reset(view):
    view.menu.value = "Atlanta (Example 7.11)"
    assert "<b>823 W/m²</b>" in view.readout.value
    view.reset.click()
    assert "<b>964 W/m²</b>" in view.readout.value and view.menu.value == "Book example"


def test_saving_twice_keeps_both(view, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    view.save.click()
    view.save.click()
    assert len(list(tmp_path.glob("*.xlsx"))) == 2
    assert "clear-sky-insolation-calculator-2.xlsx" in view.message.value


def test_a_students_own_sheet_fails_in_words_and_its_text_stays_text():
    def draw(ax, x):
        ax.plot([0, 1 / (x - 1)])

    sheet = sk.Sheet(
        "<script>",
        [sk.Input("x", 0, 9, 2, label="<script>", unit="<script>"), sk.Choice("c", ["<script>"])],
        [sk.Row("y", lambda x: 1 / x, formula="<script>"), sk.Row("z", lambda c: c)],
        pictures=[sk.Picture(draw)],
        note=lambda c: c,
    )
    view = View(sk.Lab(sheet))
    view.controls["x"].box.value = "0"
    assert "The row y failed at x = 0" in view.controls["x"].aside.value
    view.controls["x"].box.value = "1"
    assert "The picture failed at x = 1" in view.message.value
    view.controls["x"].box.value = "3"
    assert view.message.value == "" and view.canvases[0].ax.lines[0].get_ydata()[1] == 0.5
    pages = [widget.value for widget in _instances.values() if isinstance(widget, ipywidgets.HTML)]
    assert not any("<script>" in page for page in pages)
    view.close()


def test_running_a_cell_again_frees_its_widgets():
    lab, counts, figures = sk.Lab("beam"), [], []
    for run in "abc":
        request = {"metadata": {"cellId": "one"}, "header": {"msg_id": run}}
        display._replace_earlier_views(request, View(lab))
        figures.append(weakref.ref(lab._followers[-1].__self__.canvases[0].figure))
        counts.append(len(_instances))
    assert counts == counts[:1] * 3 and len(lab._followers) == 1
    assert [figure() is None for figure in figures] == [True, True, False]
