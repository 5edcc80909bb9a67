"""The detectors of page_faults.py fire on pages that are broken on purpose."""

import pytest
from page_faults import find_faults, serve


def kinds_of_fault(shared_tab, site, html, body):
    """Put `body` on a page and see what the detectors say."""
    name = "_static/specimen.html"
    head = '<link rel="icon" href="favicon.svg">'
    (html / name).write_text(f"<!doctype html>{head}<body>{body}", encoding="utf-8")
    return {kind for kind, _ in find_faults(shared_tab, site + name)}


@pytest.mark.parametrize(
    ("kind", "body"),
    [
        ("console error", "<script>console.error('broken')</script>"),
        ("script error", "<script>undefinedFunction()</script>"),
        ("failed request", '<img src="missing.png">'),
        ("maths error", "<math><mfrac><mn>1</mn></mfrac></math>"),
        (
            "cut off",
            '<article style="overflow: auto"><table width="500"><td>wide</table>',
        ),
        ("raw TeX", r"\( a + b \)"),
        ("raw TeX", "$x$"),
        ("raw TeX", "M_{Ed}"),
        ("raw TeX", r"<details>\gamma</details>"),
        ("sideways scroll", '<div style="width: 500px">wide</div>'),
    ],
)
def test_detector_fires_on_a_broken_page(shared_tab, site, html, kind, body):
    assert kind in kinds_of_fault(shared_tab, site, html, body)


def test_detector_fires_on_a_request_to_another_server(shared_tab, site, html):
    with serve(html) as other:
        body = f'<img src="{other}_static/favicon.svg">'
        assert "outside request" in kinds_of_fault(shared_tab, site, html, body)


def test_detectors_pass_a_sound_page(shared_tab, site, html):
    body = r"""<math><mfrac><mi>M</mi><mn>2</mn></mfrac></math> <code>\frac{a}{b}</code>
        <div style="overflow-x: auto"><div style="width: 500px">wide</div></div>"""
    assert kinds_of_fault(shared_tab, site, html, body) == set()
