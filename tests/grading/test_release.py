"""The students' copy, and the Gradescope autograder."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import nbformat
import pytest
from handins import CHAPTER, Work, hand_in
from nbclient import NotebookClient
from solved import SOLUTIONS, key_of
from support import ROOT

from solarkit.cli import main
from solarkit.course import folder

FULL = key_of(CHAPTER).points


def release(tmp_path, *flags):
    """Of one chapter, which is quicker."""
    one = hand_in(tmp_path, {f"one/{CHAPTER}.ipynb": key_of(CHAPTER).source.path.read_bytes()})
    assert main(["release", str(tmp_path / "copy"), "--solutions", str(one / "one"), *flags]) == 0
    return tmp_path / "copy"


def test_a_release_is_ready_for_binder_and_holds_no_solution(tmp_path):
    assert main(["release", str(tmp_path)]) == 0
    assert sorted(path.stem for path in tmp_path.glob("exercises/*.ipynb")) == SOLUTIONS
    for path in (*ROOT.glob("binder/*"), ROOT / "pyproject.toml", ROOT / "start.py"):
        copy = tmp_path / path.relative_to(ROOT)
        assert (copy.read_bytes(), copy.stat().st_mode) == (path.read_bytes(), path.stat().st_mode)
    assert not {"solutions", "tests", ".git"} & {path.name for path in tmp_path.rglob("*")}
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    everything = "".join(path.read_text("utf-8", "replace") for path in files)
    for name in SOLUTIONS:
        for written in key_of(name).source.written:
            assert max(written.model.splitlines(), key=len) not in everything
    for path in (*tmp_path.rglob("*.ipynb"), *tmp_path.rglob("*.md")):
        text = path.read_text("utf-8")
        assert not re.search(r"BEGIN SOLUTION|ex\.mark\(", text)
        for link in re.findall(r"\]\((?!http)([\w./-]+)", text):
            in_clone = (ROOT / path.parent.relative_to(tmp_path) / link).exists()
            assert (path.parent / link).exists() or not in_clone, f"{path.name} links to {link}"


def run_in(copy, notebook, monkeypatch):
    """What a notebook shows in a real kernel, with the copy's own kit."""
    monkeypatch.setenv("PYTHONPATH", str(copy))
    notebook = nbformat.reads(notebook.decode(), as_version=4)
    NotebookClient(notebook, resources={"metadata": {"path": copy / "exercises"}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    return "\n".join(output.get("text") or output.data["text/plain"] for output in outputs)


def test_a_personal_release_in_a_kernel(tmp_path, monkeypatch):
    copy = release(tmp_path, "--personal")
    untouched = run_in(copy, (copy / f"exercises/{CHAPTER}.ipynb").read_bytes(), monkeypatch)
    assert "Type your id" in untouched and f"\n0 of {FULL:g} points" in untouched
    solved = run_in(copy, Work(student_id="ab123").bytes(), monkeypatch)
    assert (
        f"{FULL:g} of {FULL:g} points" in solved and "latitude = 40,  day = '1 Jan'" not in solved
    )


def test_no_check_leaves_no_trace_of_the_key(tmp_path):
    copy = release(tmp_path / "book", "--no-check")
    assert [path.name for path in (copy / "exercises").iterdir()] == [f"{CHAPTER}.ipynb"]
    text = (copy / f"exercises/{CHAPTER}.ipynb").read_text("utf-8")
    assert not re.search(r"ex\.check|ex\.score|checks it", text)
    copy = release(tmp_path / "own", "--no-check", "--personal")
    stored = json.loads((copy / f"exercises/checks/{CHAPTER}.json").read_bytes())
    assert stored["parts"] == {} and stored["numbers"]["7.14"] == key_of(CHAPTER).numbers("7.14")


def test_a_folder_for_the_lab_gets_exercises_and_no_solutions(tmp_path):
    folder.prepare(str(tmp_path))
    assert sorted(path.name for path in tmp_path.glob("[!.]*")) == ["exercises", "notebooks"]
    assert (tmp_path / f"exercises/checks/{CHAPTER}.json").exists()


@pytest.fixture(scope="module")
def autograder(tmp_path_factory):
    path = tmp_path_factory.mktemp("gradescope") / "autograder.zip"
    assert main(["gradescope", "5", "--out", str(path)]) == 0
    return path


@pytest.mark.skipif(not shutil.which("bash"), reason="Gradescope runs Linux")
@pytest.mark.parametrize(
    ("files", "score", "words"),
    [
        ({"My work.ipynb": Work(student_id="ab123").drop("rating_altitude =")}, FULL - 5, "ab123"),
        ({"hw.ipynb": Work(untouched=True), "hw (1).ipynb": Work()}, FULL, "earlier attempt"),
        ({"hw.pdf": b"%PDF"}, 0, "is a PDF"),
    ],
)
def test_run_autograder_in_gradescopes_layout(tmp_path, autograder, files, score, words):
    with zipfile.ZipFile(autograder) as archive:
        for name in ("setup.sh", "run_autograder"):
            assert archive.getinfo(name).external_attr >> 16 & 0o111
        archive.extractall(tmp_path / "source")
    shutil.copy(tmp_path / "source/run_autograder", tmp_path)
    (tmp_path / "run_autograder").chmod(0o755)
    hand_in(tmp_path / "submission", files)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    subprocess.run([tmp_path / "run_autograder"], env=os.environ | {"PATH": path}, check=True)
    text = (tmp_path / "results/results.json").read_text()
    results = json.loads(text)
    assert results["score"] == score == sum(test["score"] for test in results["tests"])
    assert words in text and sum(test["max_score"] for test in results["tests"]) in (0, FULL)
