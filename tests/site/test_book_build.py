"""The book's real configuration around tiny notebooks: caching and strictness."""

import shutil
import sys
from pathlib import Path

import nbformat
import pytest

import make

# The data file is read by path, because the installed package is the real one.
CELL = """
from pathlib import Path
print("answer", Path("composite_calcs/data.toml").read_text())
"""


@pytest.fixture
def book(tmp_path):
    shutil.copy(make.ROOT / "_config.yml", tmp_path)
    for folder in ("book/_ext", "book/_static"):
        shutil.copytree(make.ROOT / folder, tmp_path / folder)
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: index\n")
    (tmp_path / "composite_calcs").mkdir()
    (tmp_path / "composite_calcs/data.toml").write_text("old")
    write_notebook(tmp_path, "# Title")
    return tmp_path


def write_notebook(book, text, name="index.ipynb", code=CELL):
    cells = [nbformat.v4.new_markdown_cell(text), nbformat.v4.new_code_cell(code)]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel})
    nbformat.write(notebook, book / name)


def strict_build(book):
    return make.build_edition(Path(sys.executable), book, book)


def plain_build(book):
    command = "from jupyter_book.cli.main import main; main()"
    return make.run(Path(sys.executable), "-c", command, "build", book)


def test_after_an_edit_only_that_notebook_runs_again_in_either_edition(book):
    def write_chapter(name, mark):
        code = f"print({mark!r}, file=open({str(book / 'chapters.log')!r}, 'a'), flush=True)"
        write_notebook(book, "# Title", name, code)

    def runs():
        assert make.build_book(Path(sys.executable), book, book) == 0
        return sorted((book / "chapters.log").read_text().split())

    shutil.copytree(make.ROOT / "book/locale", book / "book/locale")
    (book / "_toc.yml").write_text("format: jb-book\nroot: index\nchapters:\n  - file: book/one\n")
    write_chapter("index.ipynb", "kept")
    write_chapter("book/one.ipynb", "first")
    assert runs() == ["first"] * 2 + ["kept"] * 2
    write_chapter("book/one.ipynb", "second")
    assert runs() == ["first"] * 2 + ["kept"] * 2 + ["second"] * 2


def test_outputs_are_made_again_when_the_package_changes(book):
    assert strict_build(book) == 0
    (book / "composite_calcs/data.toml").write_text("new")
    assert plain_build(book) == 0
    assert "answer new" in (book / "_build/html/index.html").read_text(encoding="utf-8")


def test_a_warning_fails_the_build_every_time(book):
    write_notebook(book, "# Title\n\n```{no-such-directive}\n```")
    assert strict_build(book) != 0
    assert strict_build(book) != 0


def test_maths_that_cannot_be_set_fails_the_build(book, capfd):
    write_notebook(book, "# Title\n\n$\\nosuch x$")
    assert strict_build(book) != 0
    assert "cannot set \\nosuch" in "".join(capfd.readouterr())


def test_a_notebook_inherits_nothing_and_its_fault_is_reported(book, capfd):
    lean = "get_ipython().find_cell_magic('hand') or inherited"
    (book / "_toc.yml").write_text("format: jb-book\nroot: index\nchapters:\n  - file: later\n")
    write_notebook(book, "# Title", code="%load_ext composite_calcs\ninherited = 1")
    write_notebook(book, "# Title", "later.ipynb", lean)
    assert strict_build(book) != 0
    assert "name 'inherited' is not defined" in "".join(capfd.readouterr())
