"""The browser's part of .ci/hub. It needs no system users: every server runs as this one."""

import contextlib
import json
import os
import secrets
import socket
import subprocess
import sys
import time
from pathlib import Path

import psutil
from calculator import CHAPTER, chromium, drag_to_midnight, expect, expect_total, run_all, start

PASSWORD = secrets.token_hex()
START = 'solarkit lab ~/course --copy-only && exec jupyterhub-singleuser "$@"'  # as in the docs


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextlib.contextmanager
def hub(work):
    port = free_port()
    config = {
        "JupyterHub": {
            "bind_url": f"http://127.0.0.1:{port}",
            "hub_bind_url": f"http://127.0.0.1:{free_port()}",
            "authenticator_class": "dummy",
            "spawner_class": "simple",
        },
        "ConfigurableHTTPProxy": {"api_url": f"http://127.0.0.1:{free_port()}"},
        "Authenticator": {"allow_all": True},
        "DummyAuthenticator": {"password": PASSWORD},
        "SimpleLocalProcessSpawner": {"home_dir_template": f"{work}/home/{{username}}"},
        "Spawner": {
            "cmd": ["sh", "-c", START, "sh"],
            "args": [
                "--allow-root",
                "--FileContentsManager.pre_save_hook=solarkit.course.store.before_save",
            ],
            "http_timeout": 180,
        },
    }
    (work / "hub.json").write_text(json.dumps(config))
    with (work / "hub.log").open("wb") as log:
        process = psutil.Popen(["jupyterhub", "-f", "hub.json"], cwd=work, stdout=log, stderr=log)
    try:
        deadline = time.monotonic() + 180
        while "is now running" not in (said := (work / "hub.log").read_text()):
            assert process.poll() is None and time.monotonic() < deadline, said
            time.sleep(0.2)
        yield process, f"http://127.0.0.1:{port}"
    finally:
        process.terminate()
        process.wait(60)


def log_in(browser, address, name, interface):
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(180_000)
    page.goto(f"{address}/hub/login?next=/hub/user-redirect/{interface}/course/{CHAPTER}")
    page.get_by_label("Username").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    with page.expect_websocket(lambda socket: "/channels" in socket.url):
        page.get_by_label("Password").press("Enter")
    page.locator(".jp-Notebook-ExecutionIndicator[data-status=idle]").wait_for(state="attached")
    return page


def megabytes(process, name):
    """The resident memory of a student's server, and of each kernel."""
    server = next(p for p in process.children() if p.environ().get("JUPYTERHUB_USER") == name)
    return [round(p.memory_info().rss / 1e6) for p in (server, *server.children())]


def main(work):
    with hub(work) as (process, address), chromium() as browser:
        first = start(log_in(browser, address, "first", "lab/tree"))
        second = start(log_in(browser, address, "second", "notebooks"))
        drag_to_midnight(first)
        expect_total(second, 964)
        first.get_by_role("button", name="Reset").click()
        drag_to_midnight(second)
        expect_total(first, 964)
        for name, lab in (("first", first), ("second", second)):
            print(f"{name}: sliders move; MB of server and kernel:", megabytes(process, name))
            lab.page.close()

        widgets = "@jupyter-widgets/jupyterlab-manager"
        disable = ["jupyter", "labextension", "disable", "--level=user", widgets]
        subprocess.run(disable, env=os.environ | {"HOME": f"{work}/home/third"}, check=True)
        page = log_in(browser, address, "third", "lab/tree")
        run_all(page)
        cell = page.locator(".jp-CodeCell", has_text='sk.Lab("clear-sky")')
        cell.evaluate("cell => cell.scrollIntoView()")
        expect(cell).to_contain_text("Total: 964 W/m²")
        expect(cell.locator("img")).to_be_visible()
        expect(page.get_by_role("slider")).to_have_count(0)
        print("third: no widgets, and the still picture and numbers show")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
