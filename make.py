"""Build the book, run the tests or check the code. Needs only Python 3.11 or newer.

    python make.py book           execute the notebooks and write _build/html/index.html
    python make.py lab            open the notebooks in JupyterLab
    python make.py translate      bring the Ukrainian catalogues up to date with the English
    python make.py test [ARGS]    run the tests; ARGS go to pytest
    python make.py test --quick   only those that need no book, browser or translation
    python make.py lint           ruff and mypy
    python make.py bench          measure speed

Each command first installs what it needs into .venv; the first time takes a few minutes.
"""

# Keeps this file importable on an old Python, long enough to say that it is too old.
from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

BOOK = "requirements.txt"
OPINIONS = "requirements-opinions.txt"
DEVELOPMENT = "requirements-dev.txt"
LAB = "requirements-lab.txt"
NEEDS = {
    "book": [BOOK, OPINIONS],
    "lab": [BOOK, LAB],
    "translate": [BOOK],
    "test": [BOOK, OPINIONS, DEVELOPMENT],
    "lint": [BOOK, OPINIONS, DEVELOPMENT],
    "bench": [BOOK, OPINIONS, DEVELOPMENT],
}


def run(python: Path, *args: str | Path, **variables: str) -> int:
    """Run `python` in the project's root as if its environment were activated."""
    env = {
        **os.environ,
        "PATH": os.pathsep.join([str(python.parent), os.environ.get("PATH", os.defpath)]),
        # Otherwise a "python3" kernel registered in the user's home could run the notebooks.
        "JUPYTER_PREFER_ENV_PATH": "1",
        # Windows would read and print Greek letters in a legacy code page.
        "PYTHONUTF8": "1",
        **variables,
    }
    return subprocess.call([python, *args], cwd=ROOT, env=env)


def create_environment() -> None:
    # A creation that failed half-way leaves an interpreter without pip.
    if not (PYTHON.exists() and shutil.which("pip", path=PYTHON.parent)):
        print(f"Creating {VENV}", flush=True)
        if run(Path(sys.executable), "-m", "venv", "--clear", VENV):
            sys.exit("Could not create .venv. On Debian and Ubuntu, install python3-venv.")


def install(name: str, pins: str, *arguments: str) -> bool:
    """Run `pip install`, unless it has succeeded since the file `pins` changed."""
    # An editable installation remembers the folder.
    digest = hashlib.sha256(os.fsencode(ROOT))
    for file in ("pyproject.toml", BOOK, pins):
        digest.update((ROOT / file).read_bytes())
    stamp = VENV / f"installed-{name}.sha256"
    if stamp.exists() and stamp.read_text() == digest.hexdigest():
        return True
    stamp.unlink(missing_ok=True)
    print(f"Installing {name}", flush=True)
    pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--constraint", BOOK]
    if run(PYTHON, *pip, *arguments):
        return False
    stamp.write_text(digest.hexdigest())
    return True


def install_second_opinions() -> None:
    """Those that have wheels here. One that fails is tried again next time."""
    for line in (ROOT / OPINIONS).read_text(encoding="utf-8").splitlines():
        if pin := line.partition("#")[0].strip():
            name = pin.partition("==")[0]
            if not install(name, OPINIONS, "--only-binary", ":all:", pin):
                print(f"Going on without {name}: comparisons with it are left out.", flush=True)


def set_up(command: str) -> None:
    """Make .venv and install the package and what `command` needs, where not yet done."""
    create_environment()
    for pins in NEEDS[command]:
        package = ["--editable", "."] if pins == BOOK else []
        if pins == OPINIONS:
            install_second_opinions()
        elif not install(pins, pins, "--requirement", pins, *package):
            sys.exit(f"Could not install {pins}: see pip's message above.")


def build_edition(python: Path, source: Path, output: Path, **variables: str) -> int:
    """Write `output`/_build/html, with warnings as errors; return the exit status."""
    # Sphinx keeps the pages of deleted sources, and warns only about the sources it reads. So
    # start from no pages and read everything; unchanged notebooks still come from the cache.
    shutil.rmtree(output / "_build" / "html", ignore_errors=True)
    strict = ["--all", "--warningiserror", "--nitpick", "--keep-going"]
    jupyter_book = "from jupyter_book.cli.main import main; main()"  # it has no __main__
    arguments: list[str | Path] = ["build", source, "--path-output", output, *strict]
    return run(python, "-c", jupyter_book, *arguments, **variables)


def build_book(python: Path = PYTHON, source: Path = ROOT, output: Path = ROOT) -> int:
    """Build both editions side by side, and put the Ukrainian one in the other's folder uk/."""
    ukrainian = output / "_build" / "uk"
    if failed := run(python, "-m", "book.edition.staging", source, ukrainian / "source", "uk"):
        return failed
    with ThreadPoolExecutor() as pool:
        builds = [
            pool.submit(build_edition, python, *folders, BOOK_HAS_BOTH_EDITIONS="1")
            for folders in ((source, output), (ukrainian / "source", ukrainian))
        ]
    if any(build.result() for build in builds):
        print("The book did not build: see the warnings above.", file=sys.stderr)
        return 1
    site = output / "_build" / "html"
    shutil.move(ukrainian / "_build" / "html", site / "uk")
    print(f"The book is in {site / 'index.html'}, and in Ukrainian in its folder uk.")
    return 0


def open_lab() -> int:
    """Start among the examples, with the pages in book/ within reach."""
    try:
        return run(PYTHON, "-m", "jupyterlab", "--ContentsManager.preferred_dir=notebooks")
    except KeyboardInterrupt:  # the usual way to close it
        return 0


def run_tests(args: list[str]) -> int:
    """Run pytest on two cores, or as `args` say (`-n 0` for one)."""
    # tests/conftest.py sets the groups and their order.
    grouped = ["--dist", "loadgroup", "--no-loadscope-reorder"]
    # The tests start Python hundreds of times, and without bytecode each compiles the package.
    return run(PYTHON, "-m", "pytest", "-n", "2", *grouped, *args, PYTHONDONTWRITEBYTECODE="")


def lint() -> int:
    """Run every static check, also after one has failed."""
    checks = [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"]]
    failed = [check for check in checks if run(PYTHON, "-m", *check)]
    return 1 if failed else 0


def main(argv: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        needed = ".".join(map(str, OLDEST_PYTHON))
        sys.exit(f"Python {needed} or newer is needed; this is Python {sys.version.split()[0]}.")
    if argv in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if not argv or argv[0] not in NEEDS or (argv[1:] and argv[0] != "test"):
        print(__doc__, file=sys.stderr)
        return 2
    set_up(argv[0])
    if argv[0] == "lab":
        return open_lab()
    if argv[0] == "test":
        return run_tests(argv[1:])
    if argv[0] == "bench":
        speed, pages = (ROOT / "benchmarks" / name for name in ("speed.py", "pages.py"))
        return run(PYTHON, speed) or build_book() or run(PYTHON, pages)
    if argv[0] == "translate":
        return run(PYTHON, "-m", "book.edition.catalogues")
    return build_book() if argv[0] == "book" else lint()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
