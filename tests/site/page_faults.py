"""Serve a folder on loopback, open its pages in Chromium and list what is wrong with them."""

import os
import re
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

# No request can leave this machine.
_FLAGS = [
    "--disable-quic",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
# Requests would pass by the detectors. test_offline.py tries the service worker.
_NO_WORKER = {"service_workers": "block"}
DESKTOP, PHONE = 1280, 390
# The first is the same engine without a window, and quicker.
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")

# A delimiter, a command, a braced index, or a pair of dollars that hugs its contents.
RAW_TEX = re.compile(r"\\[()\[\]]|\\[A-Za-z]{2,}|[_^]\{|\$\$|\$[^\s$](?:[^$\n]*[^\s$])?\$")

TYPESET = "async () => { await document.fonts.ready }"

# A browser sets a fraction or an index that has the wrong number of parts as a plain row.
MATHS_ERRORS = """() => [...document.querySelectorAll('mfrac, msub, msup, mover, mroot, msubsup')]
    .filter(node => node.children.length != (node.localName == 'msubsup' ? 3 : 2))
    .map(node => node.outerHTML)"""

# Formulas and tables that run past an edge, unless it is that of a box which scrolls and shows it.
CUT_OFF = """() => [...document.querySelectorAll('article :is(math, table)')].filter(node => {
    const right = node.getBoundingClientRect().right;
    for (let box = node.parentElement; box; box = box.parentElement) {
        const style = getComputedStyle(box);
        if (style.overflowX == 'visible' && style.contentVisibility == 'visible') continue;
        if (right <= box.getBoundingClientRect().right + 2) continue;
        return !(style.overflowX == 'auto' && style.backgroundAttachment.includes('local'));
    }
}).map(node => node.textContent.slice(0, 60))"""

PROSE = """() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) {
        const parent = walker.currentNode.parentElement;
        const code = parent.closest('pre, code, script, style, noscript');
        // A formula displayed as its repr lands in a <pre>, but is no code.
        const output = parent.closest('.cell_output .output.text_plain');
        if (!code || output) texts.push(walker.currentNode.data);
    }
    return texts.join('\\0');
}"""

FORGET_EARLIER_VISITS = "sessionStorage.visited ??= (localStorage.clear(), true)"

OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *args):
        pass


class CachingHandler(QuietHandler):
    """For a site whose styles, scripts and fonts do not change."""

    def end_headers(self):
        is_page = self.path.partition("?")[0].endswith((".html", "/"))
        self.send_header("Cache-Control", "no-store" if is_page else "max-age=3600")
        super().end_headers()


@contextmanager
def serve(folder, handler=QuietHandler):
    """Yield the address, ending in a slash, at which `folder` is served."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


@contextmanager
def chromium():
    """Yield the system's Chromium, or skip the test."""
    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else BROWSERS
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.skip(f"no {' or '.join(names)}: install Chromium, or set CHROMIUM to its path")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_FLAGS)
        try:
            yield browser
        finally:
            browser.close()


def _watch(page, site):
    """The page's faults, as (kind, detail); the list keeps growing."""
    faults = []

    def on_request(request):
        if not request.url.startswith((site, "blob:", "data:")):
            faults.append(("outside request", request.url))

    def on_console(message):
        if message.type == "error":
            faults.append(("console error", message.text))

    def on_response(response):
        if response.status >= 400:
            faults.append(("failed request", response.url))

    def on_failure(request):
        # Leaving a page cancels what it is still fetching, such as its icon.
        if request.failure != "net::ERR_ABORTED":
            faults.append(("failed request", request.url))

    page.on("request", on_request)
    page.on("console", on_console)
    page.on("pageerror", lambda error: faults.append(("script error", error.message)))
    page.on("response", on_response)
    page.on("requestfailed", on_failure)
    return faults


@contextmanager
def tab(browser, site):
    """Yield an empty tab, and its faults."""
    # A new context takes Chromium longer than most pages do, so the tabs share one.
    context = browser.contexts[0] if browser.contexts else browser.new_context(**_NO_WORKER)
    if not context.pages:
        context.new_page()  # it keeps the window open
    with context.new_page() as page:
        page.add_init_script(FORGET_EARLIER_VISITS)
        yield page, _watch(page, site)


def _open(page, address, width):
    page.set_viewport_size({"width": width, "height": 850})
    page.goto(address)
    page.evaluate(TYPESET)


@contextmanager
def visit(browser, site, name, width, scheme="light"):
    """Yield a typeset page in a tab of its own, and its faults."""
    with tab(browser, site) as (page, faults):
        page.emulate_media(color_scheme=scheme)
        _open(page, site + name, width)
        yield page, faults


def find_faults(watched_tab, address):
    """Everything wrong with one page on a desktop and on a phone, as (kind, detail)."""
    page, faults = watched_tab
    _open(page, address, DESKTOP)
    # What is folded away must be sound too, and fit when it is opened.
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    page.add_style_tag(content="section { content-visibility: visible !important }")
    faults += [("maths error", text) for text in page.evaluate(MATHS_ERRORS)]
    faults += [
        ("raw TeX", text) for text in page.evaluate(PROSE).split("\0") if RAW_TEX.search(text)
    ]
    for width in (DESKTOP, PHONE):
        page.set_viewport_size({"width": width, "height": 850})
        if (excess := page.evaluate(OVERFLOW)) > 0:
            faults.append(("sideways scroll", f"{excess} px at {width} px"))
    faults += [("cut off", text) for text in page.evaluate(CUT_OFF)]
    found, faults[:] = list(faults), []
    return found


def serious_findings(page):
    """In the article and our own links above it. The theme colours code."""
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    # A fold fades in, and would be judged half transparent.
    page.add_style_tag(content="* { animation: none !important; transition: none !important; }")
    context = {"include": ["article", ".edition-link"], "exclude": [".highlight"]}
    # It would fetch the styles again, from wrong addresses, for rules on sound and rotation.
    options = {"resultTypes": ["violations"], "preload": False}
    found = Axe().run(page, context, options).response["violations"]
    return [
        (finding["id"], [node["html"][:120] for node in finding["nodes"][:4]])
        for finding in found
        if finding["impact"] in ("serious", "critical")
    ]
