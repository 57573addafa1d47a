"""Check a built site as its readers get it, and list its faults: check.py DIR.

Faults are a broken link within the site, a request to another host, a formula that is not typeset,
missing alt text, a line of a solution, a search that misses, and a page too wide for a phone.
"""

import re
import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import nbformat
from bs4 import BeautifulSoup
from pages import ROOT, notebooks
from playwright.sync_api import Page, Route, sync_playwright

SEARCHES = {"declination": "notebooks/02_", "clear_sky": "api.html", "Moodle": "docs/"}
HIDDEN = re.compile(r"(?s)### BEGIN (?:SOLUTION|HIDDEN TESTS)(.*?)### END")
SHORTEST_ANSWER = 30  # letters and digits: shorter lines turn up by chance


@cache
def parsed(path: Path) -> BeautifulSoup:
    return BeautifulSoup(path.read_text("utf-8"), "html.parser")


def letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text)


@cache
def answers() -> dict[str, str]:
    """The lines of the solutions that no student is handed, by their letters alone."""
    secret: list[str] = []
    public = [c.source for path in notebooks("notebooks") for c in nbformat.read(path, 4).cells]
    for path in notebooks("solutions"):
        for cell in nbformat.read(path, 4).cells:
            written = cell.cell_type == "markdown" and (
                cell.metadata.get("nbgrader", {}).get("solution")
                or "solution-only" in cell.metadata.get("tags", [])
            )
            secret += [cell.source] if written else HIDDEN.findall(cell.source)
            public += [] if written else [HIDDEN.sub("", cell.source)]
    known = letters("".join(public))
    lines = {letters(line): line.strip() for line in "\n".join(secret).splitlines()}
    return {
        key: line
        for key, line in lines.items()
        if len(key) >= SHORTEST_ANSWER and key not in known and not line.startswith("**Answer to")
    }


def leaks(text: str) -> Iterator[str]:
    text = letters(text)
    yield from (f"a solution's line: {line}" for key, line in answers().items() if key in text)


def file_faults(site: Path) -> Iterator[str]:
    """Each page and download is there, and nothing is that should not be."""
    handed_out = [p.relative_to(ROOT) for p in notebooks("notebooks") + notebooks("exercises")]
    for name in (*handed_out, *(path.relative_to(ROOT) for path in ROOT.glob("docs/*.md"))):
        if not (site / name.with_suffix(".html")).exists():
            yield f"{name} has no page"
    for path in (*site.rglob("*.ipynb"), *site.rglob("*.json")):
        name = path.relative_to(site)
        if name not in handed_out or path.read_bytes() != (ROOT / name).read_bytes():
            yield f"{name} is not one of the notebooks as they are handed out"
        else:
            text = "".join(cell.source for cell in nbformat.read(path, 4).cells)
            yield from (f"{name}: {leak}" for leak in leaks(text))
    if re.search(r"[0-9a-f]{12}[0-9a-z]{20}", (site / "searchindex.js").read_text("utf-8")):
        yield "the search index holds an exercise's comment for grading"


def text_faults(path: Path, site: Path) -> Iterator[str]:
    """What can be told from a page's HTML."""
    page = parsed(path)
    for tag in page.select("[href], [src]"):
        link = urlsplit(str(tag.get("href") or tag.get("src") or ""))
        if link.scheme or link.netloc:
            continue
        target = (path.parent / unquote(link.path)).resolve() if link.path else path
        if not (target.is_file() and target.is_relative_to(site)):
            yield f"a broken link: {link.geturl()}"
        elif link.fragment and not parsed(target).find(id=unquote(link.fragment)):
            yield f"a broken anchor: {link.geturl()}"
    for picture in page.select("img"):
        if not str(picture.get("alt", "")).strip():
            yield f"no alt text: {picture['src']}"
    if path.with_suffix(".ipynb").exists() and not page.select(".run a[download]"):
        yield "no button to download it"
    if any(re.search(r"(?i)\brun (this|all)", output.text) for output in page.select(".output")):
        yield "an output tells the reader to run its cell"
    yield from leaks(page.text)
    if path.parent.name == "docs":
        for cell in page.select("td:first-child"):
            if re.search(r"Problems? \d", cell.text):
                yield f"a table answers {cell.text}"


def browser_faults(page: Page) -> Iterator[str]:
    """What shows only when a page has been drawn, with all of it unfolded."""
    page.evaluate("window.MathJax?.startup?.promise")
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    page.evaluate("document.fonts.ready.then(() => {})")
    drawn = BeautifulSoup(page.inner_html("article"), "html.parser")
    for formula in drawn.select(".math"):
        if not formula.select("mjx-math") or formula.select("mjx-merror"):
            yield f"a formula is not typeset: {formula.text.strip()}"
    for verbatim in drawn.select(".math, pre, code"):
        verbatim.extract()
    for tex in re.findall(r"\$\$.*|\$[A-Za-z].*|\\[A-Za-z]{2}.*", drawn.text):
        yield f"TeX in the text: {tex}"
    for source in page.evaluate(
        "[...document.images].filter(i => !i.naturalWidth).map(i => i.src)"
    ):
        yield f"a picture does not load: {source}"
    # The theme clips what sticks out, so the page's own width would not show it.
    if page.locator("article").evaluate("text => text.scrollWidth > text.clientWidth + 16") or (
        page.evaluate("document.documentElement.scrollWidth > innerWidth")
    ):
        yield "it is wider than a phone"


def search_faults(page: Page, address: str) -> Iterator[str]:
    for word, wanted in SEARCHES.items():
        page.goto(f"{address}/search.html?q={word}")
        page.locator(".search-summary").filter(has_text=re.compile("finished|not match")).wait_for()
        if not page.locator(f"ul.search a[href^='{wanted}']").count():
            yield f"a search for {word} does not find {wanted}"


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass

    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser has gone on to the next page
            super().handle()


def main(site: Path) -> int:
    programs = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    chromium = next(filter(None, programs), None) or sys.exit("Put chromium on the PATH.")
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=site))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.server_port}"
    paths, faults, formulas = sorted(site.rglob("*.html")), [*file_faults(site)], 0

    def refuse(route: Route) -> None:
        faults.append(f"a request to another host: {route.request.url}")
        route.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": 375, "height": 667})
        page.route(re.compile(f"^(?!{re.escape(address)}/)"), refuse)
        page.on("pageerror", lambda error: faults.append(f"{page.url}: {error.message}"))
        for path in paths:
            name = path.relative_to(site).as_posix()
            page.goto(f"{address}/{quote(name)}")
            faults += [f"{name}: {f}" for f in (*text_faults(path, site), *browser_faults(page))]
            formulas += page.locator("mjx-math").count()
        faults += search_faults(page, address)
    print(*faults, f"{len(paths)} pages, {formulas} formulas, {len(faults)} faults.", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
