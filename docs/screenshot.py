"""Take the README's screenshot: run `.venv/bin/python docs/screenshot.py`."""

import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parent


def main() -> None:
    sys.path.insert(0, str(DOCS.parent / "tests"))
    import support

    with (
        tempfile.TemporaryDirectory() as folder,
        support.jupyterlab(Path(folder)) as server,
        support.chromium() as browser,
    ):
        page = support.open_notebook(browser, server, "notebooks/05_clear_sky.ipynb", scale=2)
        support.run_all(page)
        lab = support.find_lab(page, "Clear Sky Insolation Calculator")
        for key in ("ArrowLeft", "ArrowRight"):  # back at the book's example, with rows marked
            support.slider(lab, "Collector tilt").press(key)
            page.wait_for_timeout(500)
        lab.screenshot(path=DOCS / "calculator.png")


if __name__ == "__main__":
    main()
