"""What the built pages cost in Chromium, beside the release's: python benchmarks/pages.py [SITE]"""

import os
import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from statistics import median
from typing import NamedTuple

import released_book
from playwright.sync_api import Browser, sync_playwright

PROSE, BEAM, CALCULATOR = "book/using", "notebooks/beam_9m", "book/calculator"
OTHERS = "notebooks/trp200_slab", "notebooks/tp85_slab", "notebooks/beam_9m_full"
REPEATS = 5

_SET = """async () => {
    await window.MathJax?.startup?.promise;
    await document.fonts.ready;
    await new Promise(done => setTimeout(done, 500));
}"""
# With every figure, also those that a reader has yet to scroll to.
_BYTES = """async () => {
    await Promise.all([...document.images].map(image => (image.loading = 'eager', image.decode())));
    return performance.getEntries().reduce((sum, entry) => sum + (entry.decodedBodySize ?? 0), 0);
}"""
# From opening the fold to the frame that follows its last section.
_WORKING = """async () => {
    const fold = document.getElementById('calc-fold'), start = performance.now();
    fold.open = true;
    fold.scrollIntoView();
    while (!fold.querySelector('[data-complete]')) await new Promise(requestAnimationFrame);
    await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
    return (performance.now() - start) / 1000;
}"""
# From the input event to the verdict in the document, for 21 values of the first number.
_EDITS = """async () => {
    const root = document.getElementById('calculator'), times = [];
    const input = root.querySelector('input[data-kind=quantity]'), first = input.value;
    document.getElementById('calc-fold').open = false;
    for (let n = 1; n <= 21; n++) {
        await new Promise(resume => setTimeout(resume, 100));
        input.value = first.replace(/[0-9.]+/, number => (Number(number) + n / 100).toFixed(2));
        const start = performance.now();
        input.dispatchEvent(new Event('input', {bubbles: true}));
        await new Promise(done => new MutationObserver(done).observe(root, {attributes: true}));
        times.push(performance.now() - start);
    }
    return times;
}"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_arguments: object) -> None:
        pass


@contextmanager
def _served(folder: Path) -> Iterator[str]:
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/uk/"
        server.shutdown()


def first_visit(browser: Browser, address: str) -> Cost:
    """The time is the main thread's on the processor, which other programs disturb little."""
    with browser.new_context(viewport={"width": 390, "height": 850}) as context:
        page = context.new_page()
        session = context.new_cdp_session(page)
        session.send("Performance.enable", {"timeDomain": "threadTicks"})
        page.goto(address, timeout=300_000)
        page.evaluate(_SET)
        metrics = {m["name"]: m["value"] for m in session.send("Performance.getMetrics")["metrics"]}
        return Cost(metrics["TaskDuration"], page.evaluate(_BYTES) / 1e6)


def pages(browser: Browser, old: str, new: str) -> None:
    addresses = [old + PROSE, old + BEAM, *(new + name for name in (PROSE, BEAM, *OTHERS))]
    rounds = [[first_visit(browser, f"{each}.html") for each in addresses] for _ in range(REPEATS)]
    costs = dict(zip(addresses, map(min, zip(*rounds, strict=True)), strict=True))
    for address, cost in costs.items():
        name = address.replace(old, "released ").removeprefix(new)
        print(f"{name}: {cost.seconds:.2f} s of the main thread, {cost.megabytes:.2f} MB")
    lesson = costs[new + BEAM].seconds
    print(f"the beam's lesson: 1/{costs[old + BEAM].seconds / lesson:.1f} of the released page,")
    print(f"  and {lesson / costs[new + PROSE].seconds:.1f} times a page of prose")


def calculator(browser: Browser, title: str, site: str, example: str) -> None:
    """Each working is opened as soon as the first verdict shows, which is the slowest case."""
    workings = []
    for repeat in range(3):
        with browser.new_context(viewport={"width": 390, "height": 850}) as context:
            page = context.new_page()
            page.goto(f"{site}{CALCULATOR}.html#v=1&example={example}")
            page.wait_for_selector("[data-check]", state="attached", timeout=300_000)
            verdict = page.evaluate("performance.now()") / 1000
            workings.append(page.evaluate(_WORKING))
            if not repeat:
                edit = median(page.evaluate(_EDITS))
    times = f"first verdict {verdict:.1f} s, edit {edit:.0f} ms, working {min(workings):.2f} s"
    print(f"{title}, {example}: {times}")


def main(site: Path) -> None:
    released = site.with_name("released")
    if not released.exists():
        released_book.build(released, (PROSE, BEAM, CALCULATOR))
    installed = shutil.which("chromium") or shutil.which("chromium-headless-shell")
    chromium = os.environ.get("CHROMIUM") or installed
    with _served(released) as old, _served(site) as new, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu"])
        pages(browser, old, new)
        calculator(browser, "released calculator", old, "beam_9m")
        for example in ("beam_9m", "tp85_slab", "primary_beam"):
            calculator(browser, "calculator", new, example)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else released_book.ROOT / "_build/html")
