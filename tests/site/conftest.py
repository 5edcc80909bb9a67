"""The site is built once, by the first worker that needs it, and served under a sub-path."""

import sys
import time
from pathlib import Path

import pytest
from page_faults import CachingHandler, chromium, serve, tab

import make


@pytest.fixture(scope="session")
def html(tmp_path_factory, worker_id):
    own = tmp_path_factory.getbasetemp()
    output = (own if worker_id == "master" else own.parent) / "site"
    status = output / "status"
    try:
        output.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + 1800
        while not (status.exists() and status.read_text()) and time.monotonic() < deadline:
            time.sleep(0.5)
    else:
        status.write_text(str(make.build_book(Path(sys.executable), output=output)))
    assert status.read_text() == "0", "the book does not build"
    return output / "_build" / "html"


@pytest.fixture(scope="module")
def site(html):
    with serve(html.parent, CachingHandler) as address:
        yield address + "html/"


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def shared_tab(browser, site):
    """A new tab takes longer than a page does."""
    with tab(browser, site) as watched:
        yield watched
