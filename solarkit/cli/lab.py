"""`solarkit lab`: the course in JupyterLab."""

from __future__ import annotations

import argparse
from typing import Any

DESCRIPTION = """\
Open the course in JupyterLab. It listens on this computer only, and its address
carries a secret token. Press Ctrl+C twice to stop it.

Chapters and exercises that DIR lacks are copied there, and those that have a
newer version are listed. No file is ever overwritten. Without DIR, this opens
the course in the current folder, or else the clone that it was installed from,
or else a new folder named solarkit-course."""
EXAMPLES = """\
Any other flag goes to JupyterLab:
  solarkit lab my-course
  solarkit lab --no-browser --port 8899"""
OWN_FLAGS = {
    "--update": "get the newer versions, and move your copies to DIR/earlier-N",
    "--copy-only": "do not start JupyterLab",
}


def add(commands: Any) -> Any:
    parser = commands.add_parser(
        "lab",
        help="open the course in JupyterLab",
        usage="%(prog)s [-h] [DIR] [--update] [--copy-only] [JupyterLab's flags]",
        description=DESCRIPTION,
        epilog=EXAMPLES,
    )
    parser.add_argument("words", metavar="DIR", nargs="*", help="the folder to work in")
    for flag, meaning in OWN_FLAGS.items():
        parser.add_argument(flag, action="store_true", help=meaning)
    return parser


def run(options: argparse.Namespace) -> None:
    from solarkit.course import folder, server

    given, flags = server.split_words([word for word in options.words if word not in OWN_FLAGS])
    course = folder.prepare(given, update="--update" in options.words)
    if "--copy-only" in options.words:
        print(f"The course is in {course}")
    else:
        server.launch(course, flags)
