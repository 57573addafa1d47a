"""Tables that the chapters fill together, so that a new chapter edits no list but its own."""

from __future__ import annotations

import pkgutil
import re
from functools import cache
from importlib import import_module
from typing import Any


@cache
def gathered(package: str, table: str) -> dict[str, Any]:
    """The dictionaries named `table` of all the package's `chNN_topic` modules, as one."""
    found: dict[str, Any] = {}
    for module in pkgutil.iter_modules(import_module(package).__path__):
        if re.match(r"ch\d\d_", module.name):
            own = getattr(import_module(f"{package}.{module.name}"), table, {})
            if twice := found.keys() & own.keys():
                raise RuntimeError(f"{package}.{module.name} reuses the names {sorted(twice)}")
            found |= own
    return found
