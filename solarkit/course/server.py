"""Starting JupyterLab on the course."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from jupyter_server.serverapp import flags as server_flags
from jupyterlab.labapp import LabApp
from traitlets.config import Config

from solarkit.course.folder import FIRST
from solarkit.errors import InputError


def split_words(words: list[str]) -> tuple[str | None, list[str]]:
    """The folder among a command's words, and the flags for JupyterLab with their values.

    >>> split_words(["--port", "8899", "--no-browser", "my-course"])
    ('my-course', ['--port', '8899', '--no-browser'])
    """
    switches = {*LabApp.flags, *server_flags}
    folders: list[str] = []
    flags: list[str] = []
    wants_value = False
    for word in words:
        is_flag = word.startswith("-")
        (flags if is_flag or wants_value else folders).append(word)
        wants_value = is_flag and "=" not in word and word.lstrip("-") not in switches
    if len(folders) > 1:
        raise InputError(
            f"One folder was expected, but there are {len(folders)}: {', '.join(folders)}. "
            "Put a name with spaces in quotes."
        )
    return (folders[0] if folders else None), flags


def has_browser() -> bool:
    """False on a Linux machine with no screen, where a text browser would seize the terminal."""
    signs = ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")
    return sys.platform in ("win32", "darwin") or any(os.environ.get(name) for name in signs)


def settings(folder: Path) -> dict[str, dict[str, object]]:
    """Our defaults. The token and the loopback address stay as Jupyter sets them."""
    return {
        "ServerApp": {
            "root_dir": str(folder),
            "allow_root": True,
            "open_browser": has_browser(),
            "log_level": "WARN",
        },
        "LabApp": {
            "default_url": f"/lab/tree/{FIRST.as_posix()}",
            "open_browser": has_browser(),
            "log_level": "WARN",
            "app_settings_dir": str(Path(__file__).with_name("settings")),
        },
        "FileContentsManager": {"pre_save_hook": "solarkit.course.store.before_save"},
    }


def launch(folder: Path, flags: list[str]) -> None:
    """Run JupyterLab until it is stopped. The user's flags win over our defaults."""
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")  # our kernel, not one of the same name
    server = LabApp.initialize_server(flags, config=Config(settings(folder)))
    print(
        f"Opening the course in {folder}\n"
        "If no browser opens, paste the address below into one.\n"
        "Keep this window open while you work, and press Ctrl+C twice to stop.",
        flush=True,
    )
    if not server.identity_provider.token_generated:  # else Jupyter prints it, with the token
        print(server.display_url, flush=True)
    server.start()
