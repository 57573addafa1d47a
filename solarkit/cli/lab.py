"""`solarkit lab`: the course in JupyterLab."""

from __future__ import annotations

import argparse
from typing import Any

DESCRIPTION = """\
Open the course in JupyterLab. It listens on this computer only, and its address
carries a secret token. Press Ctrl+C twice to stop it.

Chapters that DIR lacks are copied there; no file is ever overwritten. Without
DIR, this opens the course in the current folder, or else the clone that it was
installed from, or else a new folder named solarkit-course."""
EXAMPLES = """\
Any other flag goes to JupyterLab:
  solarkit lab my-course
  solarkit lab --no-browser --port 8899"""


def add(commands: Any) -> Any:
    parser = commands.add_parser(
        "lab",
        help="open the course in JupyterLab",
        usage="%(prog)s [-h] [DIR] [JupyterLab's flags]",
        description=DESCRIPTION,
        epilog=EXAMPLES,
    )
    parser.add_argument("words", metavar="DIR", nargs="*", help="the folder to work in")
    return parser


def run(options: argparse.Namespace) -> None:
    from solarkit.course import folder, server

    given, flags = server.split_words(options.words)
    server.launch(folder.prepare(given), flags)
