"""From a key press to the painted frame, and the frame rates of turning and play, in Chromium."""

import statistics
import tempfile
import time
from pathlib import Path

import numpy as np
from playwright.sync_api import expect
from result import Result
from support import chromium, jupyterlab, middle, open_notebook, run_all, slider, write_notebook

import solarkit as sk
from solarkit.lab.view import View
from solarkit.sheet.catalog import all_sheets

PRESSES = 40
WARM_UP = 2  # presses that load fonts, and are not counted
TURN = 6  # presses before the next slider has its turn
BARE = """
import ipywidgets as w
slider, text = w.IntSlider(50), w.HTML("50")
slider.observe(lambda change: setattr(text, "value", str(change["new"])), "value")
w.VBox([slider, text.add_class("answer")])
"""
INTERACT = """
%config InlineBackend.figure_format = "retina"
import ipywidgets as w
import matplotlib.pyplot as plt
from solarkit.plots.style import RC
from solarkit.chapters.ch05_clear_sky.sheets import CALCULATOR
from solarkit.sheet.sheet import call

plt.rcParams.update(RC)

@w.interact(day=w.IntSlider(311, 1, 366), solar_time=w.FloatSlider(12, max=24, step=0.25))
def show(day, solar_time):
    values = CALCULATOR.compute(day=day, solar_time=solar_time)
    _, axes = plt.subplots(2, figsize=(340 / 96, 500 / 96), dpi=96, layout="constrained")
    for ax, picture in zip(axes, CALCULATOR.pictures):
        for layer in picture.layers:
            call("", layer, values, ax)
    print(f"{values['total']:.0f} W/m²")
    plt.show()
"""
# The page keeps the time of the last input, and of the frame that painted the last answer: a lab's
# pictures and table, the bare widget's text, or the image of `interact` once it has loaded.
WATCH = """() => {
    const note = name => () => { window[name] = performance.now() };
    for (const kind of ['keydown', 'mouseup']) addEventListener(kind, note('asked'), true);
    const channel = new MessageChannel();
    channel.port1.onmessage = note('answered');
    const afterPaint = () => requestAnimationFrame(() => channel.port2.postMessage(0));
    document.addEventListener('load', afterPaint, true);
    window.answers = 0;
    const answer = document.querySelector('.answer, .sk-screen');
    const all = {childList: true, subtree: true, attributes: true, characterData: true};
    if (answer) new MutationObserver(() => { answers++; afterPaint() }).observe(answer, all);
}"""
SECONDS = 3  # of each turn at a rate
# Frames a second, while the pointer moves over `scene` once in each, or with no scene.
FRAME_RATE = """async ([seconds, x, y]) => {
    const scene = document.querySelector('.sk-scene > svg');
    const end = performance.now() + 1000 * seconds;
    let frames = 0;
    for (; performance.now() < end; frames++) {
        const place = {clientX: x + 3 * frames, clientY: y};
        scene?.dispatchEvent(new PointerEvent('pointermove', place));
        await new Promise(requestAnimationFrame);
    }
    return frames / seconds;
}"""
# Answers a second. A bare slider gets its next key as a lab's play does: in the frame after one.
ANSWER_RATE = """async seconds => {
    const bare = document.querySelector('.answer') && document.querySelector('[role=slider]');
    const first = answers, end = performance.now() + 1000 * seconds;
    for (let seen; performance.now() < end; await new Promise(requestAnimationFrame)) {
        const key = answers % 2 ? 'ArrowLeft' : 'ArrowRight';
        if (bare && seen !== answers) bare.dispatchEvent(new KeyboardEvent('keydown', {key}));
        seen = answers;
    }
    return (answers - first) / seconds;
}"""
SETTLED = """async () => {
    const pause = () => new Promise(resolve => setTimeout(resolve, 50));
    while (!(window.answered > asked) && performance.now() - asked < 3000) await pause();
    while (performance.now() - window.answered < 250) await pause();
    return Math.max(window.answered - window.asked, 0);
}"""


def slowest_slider():
    """The sheet and input whose move costs the kernel most, and keys that all give new values."""
    costs = {}
    for name, sheet in all_sheets().items():
        view = View(sk.Lab(name))
        for line in (line for line in sheet.inputs if isinstance(line, sk.Input)):
            handle, times = view.controls[line.name].slider, []
            step = handle.step if handle.value < (handle.min + handle.max) / 2 else -handle.step
            room = ((handle.max if step > 0 else handle.min) - handle.value) // step
            for _ in range(min(room, 15)):
                start = time.perf_counter()
                handle.value += step
                times.append(time.perf_counter() - start)
            keys = ("ArrowRight" if step > 0 else "ArrowLeft",) * room
            costs[name, line.label, keys] = np.median(times)
            view.lab.reset()
        view.close()
    return max(costs, key=costs.get)


def presses(*moves):
    """The times of each (slider, keys). They take turns, so a slow minute slows all alike."""
    times = [[] for _ in moves]
    for first in range(0, PRESSES + WARM_UP, TURN):
        for (handle, keys), own in zip(moves, times, strict=True):
            handle.focus()
            for key in keys[first : first + TURN]:
                handle.page.keyboard.press(key)
                own.append(handle.page.evaluate(SETTLED))
    assert all(all(own[WARM_UP:]) for own in times), "a key press drew nothing"
    return [own[WARM_UP:] for own in times]


def drag(page, handle):
    """Drag over 100 pixels, each a new value. Gives the time from letting go to the end."""
    handle.hover()
    x, y = middle(handle)
    page.mouse.down()
    page.mouse.move(
        x + (100 if int(float(handle.get_attribute("aria-valuenow"))) < 183 else -100), y, steps=100
    )
    page.mouse.up()
    return page.evaluate(SETTLED)


def rates(page, plain, empty):
    """A turn each: turning the scene, an empty page's frames, play, and bare round trips."""
    corner = page.locator(".sk-scene").bounding_box()
    x, y = corner["x"] + 30, corner["y"] + 30
    page.mouse.move(x, y)
    page.mouse.down()
    frames = [one.evaluate(FRAME_RATE, [SECONDS, x, y]) for one in (page, empty)]
    page.mouse.up()
    play = page.get_by_role("button", name="Play Solar time")
    play.click()
    played = page.evaluate(ANSWER_RATE, SECONDS)
    play.click()
    return *frames, played, plain.evaluate(ANSWER_RATE, SECONDS)


def measure():
    slow_sheet, slow_label, slow_keys = slowest_slider()
    lab = "import solarkit as sk\nsk.Lab({!r})".format
    cells = {"bare": BARE, "interact": INTERACT, "ours": lab("clear-sky"), "slow": lab(slow_sheet)}
    keys = ["ArrowRight"] * (PRESSES // 2) + ["ArrowLeft"] * (PRESSES // 2 + WARM_UP)
    with (
        tempfile.TemporaryDirectory() as folder,
        jupyterlab(Path(folder)) as server,
        chromium() as browser,
    ):

        def opened(name, scale=1):
            write_notebook(Path(folder, f"{name}.ipynb"), cells[name])
            page = open_notebook(browser, server, f"{name}.ipynb", scale=scale)
            run_all(page)
            page.get_by_role("slider").first.wait_for()
            page.wait_for_timeout(2000)
            page.evaluate(WATCH)
            return page

        with opened("bare") as plain, opened("slow") as other, opened("ours") as page:
            bare, slow, by_day, by_time = presses(
                (plain.get_by_role("slider"), keys),
                (slider(other, slow_label).first, slow_keys),
                *((slider(page, label), keys) for label in ("Day number", "Solar time")),
            )
            with browser.new_page() as empty:
                turning, idle, play, trips = np.median(
                    [rates(page, plain, empty) for _ in range(3)], axis=0
                )
            page.get_by_role("button", name="Reset").click()
            page.get_by_role("button", name="Pin", exact=True).click()
            page.locator(".sk-pinned").wait_for()
            bare_again, *pinned = presses(
                (plain.get_by_role("slider"), keys),
                *((slider(page, label), keys) for label in ("Day number", "Solar time")),
            )
            assert page.locator(".sk-ghost path").count()
        with opened("ours") as page, opened("interact") as peer:
            handles = [slider(page, "Day number"), slider(page, "Solar time")]
            handles += peer.get_by_role("slider").all()
            times = presses(*((handle, keys) for handle in handles))
            ours, theirs = times[0] + times[1], times[2] + times[3]
            answer = peer.locator(".widget-output pre").inner_text().strip()
            expect(page.locator(".sk-result b")).to_have_text(answer)
            drags, updates = [], []
            for _ in range(21):
                drags.append(drag(page, handles[0]))
                for key in ("ArrowLeft", "ArrowRight"):
                    page.keyboard.press(key)
                    updates.append(page.evaluate(SETTLED))
            day = round(float(handles[0].get_attribute("aria-valuenow")))
            total = sk.clear_sky(37.5, day, 11.5, 45).total
            expect(page.get_by_role("img", name=f"add up to {total:.0f} W/m²")).to_be_visible()
        with opened("ours", scale=2) as page, opened("interact", scale=2) as peer:
            dense = presses(*((one.get_by_role("slider").first, keys) for one in (page, peer)))

    mid = statistics.median
    late = [np.percentile(times, 95) for times in (ours, theirs)]
    slowest = f"key press, the slowest slider (`{slow_sheet}`, {slow_label})"
    return [
        Result(
            "key press, the calculator, against a bare widget",
            mid(by_day + by_time),
            mid(bare),
            "ms",
            at_most=1.7,
        ),
        Result(
            "the same, with a case pinned",
            mid(pinned[0] + pinned[1]),
            mid(bare_again),
            "ms",
            at_most=1.7,
        ),
        Result(f"{slowest}, against a bare widget", mid(slow), mid(bare), "ms", at_most=2.5),
        Result(
            "a frame of turning a scene, against an empty page's",
            1000 / turning,
            1000 / idle,
            "ms",
            at_most=1.25,
        ),
        Result(
            "a frame of play, against a bare widget's round trip",
            1000 / play,
            1000 / trips,
            "ms",
            at_most=2,
        ),
        Result(
            "key press, the calculator, against `interact` and pyplot",
            mid(ours),
            mid(theirs),
            "ms",
            faster=5,
        ),
        Result("the same, 95th percentile", *late, "ms", faster=5),
        Result("the same, median on a high-density screen", *map(mid, dense), "ms", faster=5),
        Result(
            "end of a 100-step drag, against one update", mid(drags), mid(updates), "ms", at_most=2
        ),
    ]
