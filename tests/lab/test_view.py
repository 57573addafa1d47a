import re
import weakref

import ipywidgets
import numpy as np
import pytest
from ipywidgets.widgets.widget import _instances

import solarkit as sk
from solarkit.lab import display
from solarkit.lab.view import OWN_VALUES, View
from solarkit.plots import marks


@pytest.fixture
def view():
    view = View(sk.Lab("clear-sky"))
    yield view
    view.close()


def marked(view):
    return re.findall(r'data-name="(\w+)" class="sk-changed"', view.screen.readout)


def test_a_move_marks_what_depends_on_it(view):
    assert marked(view) == []
    view.controls["tilt"].slider.value = 30
    assert marked(view) == ["cos_incidence", "beam", "diffuse", "total"]
    assert (view.controls["tilt"].box.value, view.menu.value) == ("30", OWN_VALUES)


def test_a_move_sends_the_screen_one_message_with_only_the_layers_that_change(view, monkeypatch):
    sent = []
    monkeypatch.setattr(view.screen, "_send", lambda message, **_: sent.append(message["state"]))
    view.controls["solar_time"].slider.value += 1
    assert [set(state) for state in sent] == [{"pictures", "readout", "inputs"}]


def test_keys_step_an_input_to_its_end_and_an_azimuth_round_the_compass(view):
    view.answer("step", steps={"tilt": 100, "azimuth": 37})
    assert (view.lab["tilt"], view.lab["azimuth"], view.screen.answered) == (90, -175, 1)


@pytest.mark.parametrize(
    ("name", "now", "then"),
    [("solar_time", 12, 12 + 5 / 60), ("solar_time", 24, 0), ("day", 80, 81), ("day", 366, 1)],
)
def test_play_goes_on_and_starts_again(view, name, now, then):
    view.lab[name] = now
    view.answer("play", name=name)
    assert view.lab[name] == pytest.approx(then)


@pytest.mark.parametrize(("now", "then"), [(100, 81), (240, 263.5)])
def test_a_dragged_sun_stays_in_its_half_of_the_year(now, then):
    view = View(sk.Lab("sun-path", day=now))
    (pointer,) = marks.on_page(view.canvases[0].ax, np.array([[0, 50]]))  # an equinox's noon
    view.answer("drag", picture=0, name="sun", pointer=pointer, grab=1)
    assert (view.lab["solar_time"], view.lab["day"]) == (12, pytest.approx(then, abs=1.5))
    view.close()


@pytest.mark.parametrize(
    ("moves", "at", "message"),
    [
        ("y", ("x", "y"), "names 'y', but can use 'x'"),
        ("x", ("x", "z"), "names 'z', but can use 'x' or 'y'"),
        ("x", lambda z: z, "asks for 'z'"),
        ("x", "xy", "needs one or two inputs to move, and an x and a y"),
    ],
)
def test_a_wrong_handle_is_refused_in_words(moves, at, message):
    with pytest.raises(ValueError, match=message):
        pictures = [sk.Picture(lambda ax: ax, handles=[sk.Handle("dot", moves, at)])]
        sk.Sheet("", [sk.Input("x", 0, 9)], [sk.Row("y", lambda x: x)], pictures=pictures)


def test_a_slider_that_is_let_go_sets_its_input(view):
    view.answer("slide", name="day", notch=172)
    assert view.lab["day"] == view.controls["day"].slider.value == 172


def test_typing_is_exact_and_understands_dates(view):
    view.controls["latitude"].box.value = "33,73"
    view.controls["day"].box.value = "21 May"
    assert (view.lab["latitude"], view.lab["day"]) == (33.73, 141)
    assert view.controls["day"].slider.value == 141
    assert view.screen.inputs["day"]["spoken"] == "141, 21 May"


@pytest.mark.parametrize("typed", ["95", "", "<b>steep", "nan", "1e999"])
def test_a_bad_value_is_answered_beside_its_box_until_the_next_move(view, typed):
    control = view.controls["tilt"]
    control.box.value = typed
    assert "between 0 and 90" in control.problem.value and "<b>steep" not in control.problem.value
    assert view.lab["tilt"] == 45
    view.reset.click()
    assert "sk-problem" not in control.problem.value and control.box.value == "45"


def test_code_sets_all_or_nothing(view):
    with pytest.raises(ValueError, match="latitude is 99"):
        view.lab.set(tilt=10, latitude=99)
    assert view.lab["tilt"] == 45


def test_presets_and_reset(view):
    view.menu.value = "Atlanta (Example 7.11)"
    assert "<b>823 W/m²</b>" in view.screen.readout
    view.reset.click()
    assert "<b>964 W/m²</b>" in view.screen.readout and view.menu.value == "Book example"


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
    assert "The row y failed at x = 0" in view.controls["x"].problem.value
    view.controls["x"].box.value = "1"
    assert "The picture failed at x = 1" in view.message.value
    view.controls["x"].box.value = "3"
    assert view.message.value == "" and view.canvases[0].ax.lines[0].get_ydata()[1] == 0.5
    pages = [widget.value for widget in _instances.values() if isinstance(widget, ipywidgets.HTML)]
    assert not any("<script>" in page for page in [*pages, view.screen.readout])
    view.close()


def test_running_a_cell_again_frees_its_widgets():
    lab, counts, figures = sk.Lab("beam"), [], []
    for run in "abc":
        request = {"metadata": {"cellId": "one"}, "header": {"msg_id": run}}
        display._replace_earlier_views(request, View(lab))
        figures.append(weakref.ref(lab._followers[-1].__self__.canvases[0].ax.figure))
        counts.append(len(_instances))
    assert counts == counts[:1] * 3 and len(lab._followers) == 1
    assert [figure() is None for figure in figures] == [True, True, False]
