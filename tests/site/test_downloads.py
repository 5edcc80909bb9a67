"""A notebook is offered for download only if it runs with nothing but the installed package."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from contents import CHAPTERS, EXAMPLES, FOLDERS
from nbclient import NotebookClient

import make

VERDICTS = {"en": "PASS", "uk": "ПРОХОДИТЬ: виконано"}


def offered(html, page):
    links = re.findall(r'href="([^"]*\.ipynb)"', (html / page).read_text(encoding="utf-8"))
    return [((html / page).parent / link).resolve() for link in links]


def run_alone(folder, notebooks):
    shutil.copytree(make.ROOT / "composite_calcs", folder / "composite_calcs")
    script = Path(__file__).with_name("run_alone.py")
    return subprocess.run(
        [sys.executable, "-I", "-X", "utf8", script, *notebooks],
        cwd=folder,
        env={**os.environ, "IPYTHONDIR": str(folder / "ipython")},
        capture_output=True,
        encoding="utf-8",
    )


def notebook_of(folder, code):
    path = folder / "page.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)]), path)
    return path


def test_every_notebook_of_the_site_is_offered(html):
    pages = [folder + name for name in CHAPTERS for folder in FOLDERS.values()]
    downloads = {path for page in pages for path in offered(html, page)}
    assert downloads == set(html.resolve().rglob("*.ipynb"))
    assert all(offered(html, page) for page in pages if "notebooks/" in page)


@pytest.fixture(scope="module")
def outputs(html, tmp_path_factory):
    folder = tmp_path_factory.mktemp("alone")
    pages = [edition + name for name in CHAPTERS for edition in FOLDERS.values()]
    result = run_alone(folder, [path for page in pages for path in offered(html, page)])
    assert result.returncode == 0, result.stderr
    return json.loads((folder / "outputs.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(("language", "folder"), FOLDERS.items())
def test_every_download_runs_alone_in_its_language(html, outputs, language, folder):
    for name in EXAMPLES:
        (path,) = offered(html, folder + name)
        assert VERDICTS[language] in outputs[str(path)]


def test_a_download_runs_in_a_real_kernel(html, tmp_path):
    (path,) = offered(html, "uk/" + EXAMPLES[0])
    notebook = nbformat.read(path, 4)
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    *_others, last = (cell for cell in notebook.cells if cell.cell_type == "code")
    assert VERDICTS["uk"] in last.outputs[0].data["text/html"]


@pytest.mark.parametrize("module", ["scipy", "book"])
def test_a_notebook_that_needs_more_would_be_caught(tmp_path, module):
    result = run_alone(tmp_path, [notebook_of(tmp_path, f"__import__({module!r})")])
    assert result.returncode and "ModuleNotFoundError" in result.stderr


@pytest.mark.parametrize(
    ("code", "alone"),
    [
        ("import math, handcalcs.render\nfrom composite_calcs.present import html", True),
        ("%%render long\nx = 1", True),
        ("import math, what_if", False),
        ("def later():\n    from support.designs import savings", False),
        ("from . import pandas", False),
        ("import scipy", False),
        ("import typst", False),  # only an extra brings it
    ],
)
def test_the_imports_decide_what_is_offered(tmp_path, monkeypatch, code, alone):
    monkeypatch.syspath_prepend(make.ROOT / "book/_ext")
    from notebook_downloads import stands_alone

    assert stands_alone(notebook_of(tmp_path, code)) == alone
