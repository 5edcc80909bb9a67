"""Visited pages open without their server, under a sub-path, and a new release replaces them."""

import shutil
from contextlib import contextmanager

import calculator_book
import pytest
from contents import EXAMPLES, FOLDERS
from page_faults import serve
from playwright.sync_api import expect

CALCULATOR = calculator_book.PAGE
FIGURES_LOAD = """async () => (await Promise.all([...document.images].map(
    image => (image.loading = 'eager', image.decode())))).length"""
REPLACED = """async (version) => {
    for (let tries = 0; tries < 300; tries++) {
        if ((await caches.keys()).every(name => name.endsWith(version))) return;
        await new Promise(resume => setTimeout(resume, 100));
    }
}"""


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        page = context.new_page()
        page.set_default_timeout(120_000)
        # Or the browser's own cache could stand in for ours.
        session = context.new_cdp_session(page)
        page.forget = lambda: session.send("Network.clearBrowserCache")
        yield page


def keep(page, address):
    page.goto(address)
    page.wait_for_selector("html[data-kept]", state="attached")


@contextmanager
def without_failures(page):
    failed = []
    page.forget()
    page.on("requestfailed", lambda r: r.failure != "net::ERR_ABORTED" and failed.append(r.url))
    yield
    assert failed == []


@pytest.mark.skipif(not shutil.which("npm"), reason="no npm, so no local Pyodide")
@pytest.mark.parametrize("folder", FOLDERS.values())
def test_one_visit_is_enough(page, html, folder):
    with serve(html.parent) as address:
        site = f"{address}html/{folder}"
        for name in ("", *EXAMPLES, CALCULATOR):
            keep(page, site + name)
    with without_failures(page):
        page.goto(site)
        expect(page.locator("article h1")).to_be_visible()
        for name in EXAMPLES:
            page.goto(f"{site}{name}?highlight=x")
            assert page.locator("mfrac").count() > 10
            assert page.evaluate(FIGURES_LOAD)
            assert page.evaluate("document.fonts.load('1em \"Book Math\"').then(f => f.length)")
        page.goto(f"{site}{CALCULATOR}#v=1&example=beam_9m")
        page.wait_for_selector("[data-check]", state="attached")
        page.evaluate("document.getElementById('calc-fold').open = true")
        page.wait_for_selector("[data-complete] mfrac", state="attached")


def test_a_new_release_replaces_even_the_pages_not_opened_again(page, tmp_path):
    def release(word):
        (tmp_path / "lesson.md").write_text(f"# Lesson\n\n{word} $x^2$\n")
        assert calculator_book.build(tmp_path, "lesson") == 0
        return (tmp_path / "_build/html/service-worker.js").read_text().split('"')[3]

    def versions():
        return [name.split()[-1] for name in page.evaluate("caches.keys()")]

    first = release("Mistaken")
    with serve(tmp_path / "_build") as address:
        site = address + "html/"
        keep(page, site + "lesson.html")
        assert versions() == [first]
        second = release("Corrected")
        keep(page, site + "index.html")
        page.evaluate(REPLACED, second)
        assert versions() == [second] != [first]
    with without_failures(page):
        page.goto(site + "lesson.html")
        expect(page.locator("article")).to_contain_text("Corrected")


def test_online_a_page_is_never_the_kept_one(page, html, tmp_path):
    for name in ("_static", "_figures"):
        shutil.copytree(html / name, tmp_path / name)
    for name in ("index.html", "service-worker.js"):
        # With its old date, or the server would miss a change within the same second.
        shutil.copy2(html / name, tmp_path)
    with serve(tmp_path) as site:
        keep(page, site)
        (tmp_path / "index.html").write_text("<p>Corrected")
        page.reload()
        expect(page.locator("body")).to_have_text("Corrected")
