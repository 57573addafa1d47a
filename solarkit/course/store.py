"""Notebooks as they are stored: with their pictures and numbers, and with no dead widget."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

import nbformat

from solarkit.course.writing import METADATA, write_whole
from solarkit.errors import InputError, trying_to
from solarkit.lab import WIDGET


def before_save(model: dict[str, Any], **_: Any) -> None:
    """Jupyter's pre-save hook. A lab's widgets die with the kernel, so its still form is saved."""
    if model.get("type") == "notebook" and model.get("content"):
        drop_lab_widgets(model["content"])


def drop_lab_widgets(notebook: dict[str, Any]) -> None:
    for cell in notebook.get("cells", ()):
        for output in cell.get("outputs", ()):
            if output.get("metadata", {}).get("solarkit"):
                output["data"].pop(WIDGET, None)


def _describe_plots(notebook: dict[str, Any]) -> None:
    """pyplot gives a picture no alt text, so its author keeps one in the cell's metadata."""
    for cell in notebook["cells"]:
        for output in cell.get("outputs", ()):
            if "alt" in cell["metadata"] and "image/png" in output.get("data", {}):
                output["metadata"].setdefault("image/png", {})["alt"] = cell["metadata"]["alt"]


def refresh(path: Path) -> bool:
    """Run a notebook and store it clean. False if that changes nothing."""
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError, DeadKernelError

    with trying_to(f"read {path}"):
        content = path.read_bytes()
    try:
        before = content.decode("utf-8-sig").replace("\r\n", "\n")
        notebook = nbformat.reads(before, as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise InputError(f"{path} is not a notebook that Jupyter saved. Name an .ipynb.") from None
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
        extra_arguments=["--log-level=ERROR", "--HistoryManager.hist_file=:memory:"],
    )
    try:
        client.execute()
    except CellExecutionError as error:
        cause = re.sub(r"\x1b\[[\d;]*m", "", f"{error.ename}: {error.evalue}")
        raise InputError(f"{path} is left as it was, because a cell failed. {cause}") from None
    except DeadKernelError:
        raise InputError(f"{path} is left as it was, because its kernel died.") from None
    drop_lab_widgets(notebook)
    _describe_plots(notebook)
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(METADATA)
    after = nbformat.writes(notebook) + "\n"
    if after == before:
        return False
    with trying_to(f"write {path}", "It is left as it was."):
        write_whole(path, after.encode())
    return True
