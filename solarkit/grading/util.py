"""Grouping and zipping, which several parts of the grader need."""

from __future__ import annotations

import io
import zipfile
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TypeVar

Item = TypeVar("Item")
Group = TypeVar("Group", bound=Hashable)


def grouped(items: Iterable[Item], key: Callable[[Item], Group]) -> dict[Group, list[Item]]:
    """The items that share each key, in their order. Any other key has none."""
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return groups


def zipped(files: Mapping[str, bytes]) -> bytes:
    """A zip in which scripts can be run. It has no dates, so the same files give the same zip."""
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # Unix, or the modes would be ignored
            entry.external_attr = (0o100755 if content.startswith(b"#!") else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return data.getvalue()
