"""Tables that the chapters fill together, so that a new chapter edits no list but its own."""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module
from typing import Any, TypeVar

Item = TypeVar("Item")


class Named(dict[str, Item]):
    """Things by name, where a name that is used twice would hide one of them."""

    def put(self, name: str, item: Item) -> Item:
        if name in self:
            raise RuntimeError(f"The chapters use the name {name!r} twice. Rename one.")
        return self.setdefault(name, item)


@cache
def gathered(kind: str, table: str, until: str | None = None) -> dict[str, Any]:
    """As one, each dictionary named `table` in a chapter's modules with `kind` in their name.

    Once the name `until` is found, the later chapters are not loaded.
    """
    found = Named[Any]()
    chapters = import_module("solarkit.chapters")
    for module in pkgutil.walk_packages(chapters.__path__, "solarkit.chapters."):
        if kind in module.name.rpartition(".")[2]:
            for name, item in getattr(import_module(module.name), table, {}).items():
                found.put(name, item)
            if until in found:
                break
    return found
