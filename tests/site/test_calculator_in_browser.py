"""The live calculator in real Chromium, under a sub-path. The tests share one loaded page."""

import json
import re
import shutil
import subprocess
import sys
from urllib.parse import urlencode

import calculator_book
import pytest
from page_faults import DESKTOP, MATHS_ERRORS, OVERFLOW, PHONE, serious_findings, visit
from playwright.sync_api import expect

from composite_calcs import check, loads
from composite_calcs.course import answers, variants
from composite_calcs.inputs import examples

pytestmark = pytest.mark.skipif(not shutil.which("npm"), reason="no npm, so no local Pyodide")

HOSTILE = (
    """"'></textarea><img src=x onerror="window.ran=1"><script>window.ran=1</script>"""
    r""" \(\href{javascript:ran=1}{x}\) $x$ {0.__class__} ''');import js;js.close()#"""
)
SHOWN = """() => Object.fromEntries([...document.querySelectorAll('[data-check]')].map(
    row => [row.dataset.check, Number(row.querySelector('data').value)]))"""


@pytest.fixture(scope="module")
def loaded(browser, site):
    with visit(browser, site, calculator_book.PAGE, DESKTOP) as (page, faults):
        expect(page.locator("#calc-app")).to_be_visible(timeout=120_000)
        yield page, faults


@pytest.fixture
def page(loaded):
    """Every test also shows that nothing failed, and that no request left the site."""
    page, faults = loaded
    page.set_viewport_size({"width": DESKTOP, "height": 850})
    page.emulate_media(media="screen", color_scheme="light")
    page.evaluate("document.getElementById('calc-fold').open = false")
    start(page, "beam_9m")
    yield page
    found, faults[:] = list(faults), []
    assert found == []


def settled(page):
    page.wait_for_selector("#calculator:not([data-state=stale])")


def opening(page, action):
    """Do something that replaces the form, and wait for the new one's result."""
    page.evaluate("document.querySelector('#calc-form > *').dataset.old = ''")
    action()
    page.wait_for_selector("[data-old]", state="detached")
    settled(page)


def follow(page, fragment):
    page.evaluate("to => { history.replaceState(null, '', '#'); location.hash = to }", fragment)


def start(page, name):
    opening(page, lambda: follow(page, f"v=1&example={name}"))


def field(page, key):
    return page.locator(f'#calc-form [name="{key}"]')


def edit(page, changes):
    for key, text in changes.items():
        control = field(page, key)
        chosen = control.evaluate("control => control.tagName == 'SELECT'")
        control.select_option(text) if chosen else control.fill(text)
    settled(page)


def upload(page, text, name="own.toml"):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open a file").click()
    chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": text.encode()})


def saved(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="TOML").click()
    return download.value.path().read_text(encoding="utf-8")


def open_working(page):
    page.get_by_text("Full working").click()
    page.wait_for_selector("[data-complete]", timeout=120_000)


def assert_agrees_with_the_command(page, text, folder):
    (folder / "member.toml").write_text(text, encoding="utf-8")
    command = [sys.executable, "-m", "composite_calcs", "check", folder / "member.toml", "--json"]
    expected = json.loads(subprocess.run(command, capture_output=True).stdout)
    said = {"pass": "^(PASS|ПРОХОДИТЬ)", "fail": "^(FAIL|НЕ ПРОХОДИТЬ)"}[expected["verdict"]]
    expect(page.locator("#calc-verdict")).to_contain_text(re.compile(said))
    usage = {one["id"]: one["utilisation"] for one in expected["checks"]}
    assert page.evaluate(SHOWN) == pytest.approx(usage, rel=1e-9)
    return expected


@pytest.mark.parametrize("name", examples.NAMES)
def test_an_example_agrees_with_the_command(page, name, tmp_path):
    opening(page, lambda: page.get_by_label("Start from").select_option(name))
    assert_agrees_with_the_command(page, examples.text(name), tmp_path)


@pytest.mark.parametrize(
    ("name", "typed", "written"),
    [
        ("trp200_slab", {"loads.imposed": "9,5"}, {'"3.5 kN/m2"': '"9.5 kN/m2"'}),
        (
            "tp85_slab",
            {"geometry.span": "280 cm", "slab.concrete": "C30/37"},
            {'"3 m"': '"2.8 m"', "C25/30": "C30/37", "creep_": "# "},
        ),
        (
            "beam_9m",
            {"geometry.span": "10", "steel.grade": "S355"},
            {'"9 m"': '"10 m"', "S235": "S355", "creep_": "# ", "critical_": "# ", "per_half": "#"},
        ),
    ],
)
def test_an_edited_example_agrees_with_the_command(page, name, typed, written, tmp_path):
    start(page, name)
    edit(page, typed)
    text = examples.text(name)
    for old, new in written.items():
        text = text.replace(old, new)
    assert_agrees_with_the_command(page, text, tmp_path)
    assert loads(saved(page)) == loads(text)
    expect(page.get_by_role("img", name=re.compile("in mm"))).to_be_visible()


def test_an_edit_visibly_drops_the_manuals_readings(page):
    expect(field(page, "method.critical_moment")).to_have_value("396.9")
    edit(page, {"geometry.span": "10"})
    edit(page, {"geometry.span": "10.5"})
    expect(field(page, "method.critical_moment")).to_have_value("")
    expect(page.get_by_text("The manual's readings are dropped")).to_be_in_viewport()


def test_an_error_stands_at_its_field_and_no_result_beside_it(page):
    span = field(page, "geometry.span")
    edit(page, {"geometry.span": "90", "studs.per_rib": "1.5"})
    expect(span).to_have_attribute("aria-invalid", "true")
    expect(span).to_have_accessible_description(re.compile("out of range; allowed: 1 to 40 m"))
    assert page.evaluate(SHOWN) == {}
    expect(page.get_by_text("Full working")).to_be_hidden()
    page.get_by_role("button", name="Span", exact=True).click()
    expect(span).to_be_focused()
    edit(page, {"geometry.span": "9", "studs.per_rib": "2", "studs.diameter": "22"})
    expect(page.locator("#calc-form .calc-error:not(:empty)")).to_have_count(1)
    expect(field(page, "studs.diameter")).to_have_accessible_description(re.compile("at most 20"))


def test_a_result_for_older_inputs_is_never_current(page):
    states = page.evaluate("""() => new Promise(done => {
        const root = document.getElementById('calculator'), seen = [];
        const input = root.querySelector('[name="loads.imposed"]');
        for (const text of ['1', '2', '40']) {
            input.value = text;
            input.dispatchEvent(new Event('input', {bubbles: true}));
            seen.push(root.dataset.state);
        }
        new MutationObserver(() => done([...seen, root.dataset.state]))
            .observe(root, {attributeFilter: ['data-state']});
    })""")
    assert states == ["stale", "stale", "stale", "fail"]


def test_a_deck_is_a_name_or_own_values(page):
    before = page.evaluate(SHOWN)
    edit(page, {"slab.deck.name": ""})
    expect(field(page, "slab.deck.pitch")).to_be_visible()
    expect(field(page, "slab.deck.pitch")).to_have_value("266")
    assert page.evaluate(SHOWN) == before
    edit(page, {"slab.deck.pitch": "300", "slab.deck.name": "TP-85-1.0"})
    assert 'deck = "TP-85-1.0"' in saved(page)


def test_a_saved_file_opens_again_and_back_undoes_a_choice(page):
    edit(page, {"title": "Балка Б-1", "loads.imposed": "5"})
    text, before, address = saved(page), page.evaluate(SHOWN), page.url
    opening(page, lambda: page.get_by_label("Start from").select_option("tp85_slab"))
    opening(page, page.go_back)
    assert (page.evaluate(SHOWN), page.url) == (before, address)
    start(page, "tp85_slab")
    opening(page, lambda: upload(page, text))
    assert (page.evaluate(SHOWN), page.url, saved(page)) == (before, address, text)


def test_a_link_opens_in_a_new_tab_with_progress_shown(page, browser, site):
    edit(page, {"geometry.span": "8,5"})
    with visit(browser, site, "index.html", PHONE) as (other, faults):
        held = []
        other.route("**/package-*.zip", lambda route: held.append(route))
        with other.expect_request("**/package-*.zip"):
            other.goto(page.url)
        expect(other.get_by_role("progressbar")).to_be_visible()
        held[0].continue_()
        expect(other.locator("#calc-app")).to_be_visible(timeout=120_000)
        expect(field(other, "geometry.span")).to_have_value("8,5")
        assert other.evaluate(SHOWN) == page.evaluate(SHOWN)
        assert faults == []


def test_a_runtime_that_does_not_arrive_is_reported(browser, site):
    with visit(browser, site, "index.html", PHONE) as (page, _faults):
        page.route("**/pyodide.mjs", lambda route: route.abort())
        page.goto(site + calculator_book.PAGE)
        expect(page.locator("#calc-stage")).to_contain_text("could not be loaded")


def test_no_other_page_loads_the_runtime(browser, site):
    with visit(browser, site, "index.html", DESKTOP) as (page, faults):
        fetched = page.evaluate("performance.getEntriesByType('resource').map(one => one.name)")
        assert fetched and not [url for url in fetched if re.search("calculator|_runtime", url)]
        assert (page.workers, faults) == ([], [])


def test_a_variant_marks_answers_and_keeps_its_solution_until_asked(page, tmp_path):
    opening(page, lambda: page.get_by_label("Variant", exact=True).select_option("7"))
    assert loads(saved(page)) == loads(variants.text("beam_9m", 7))
    expect(page.locator(".calc-result:visible")).to_have_count(0)

    first, second, *_rest = answers.asked("beam_9m", 7)
    typed = page.locator("#calc-answers input")
    typed.nth(0).fill(f"{first.value:.4g}".replace(".", ","))
    typed.nth(1).fill(f"{second.value * 1e4:.0f}")
    page.get_by_role("button", name="Check my answers").click()
    expect(typed.nth(1)).to_be_focused()
    expect(typed.nth(1)).to_have_accessible_description(re.compile("slip of units"))
    typed.nth(1).fill(f"{second.value:.0f}")
    page.keyboard.press("Enter")
    expect(page.locator("#calc-mark")).to_contain_text("none is wrong")
    expect(page.locator("#calc-working > *")).to_have_count(0)

    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator(".cc-step").first).to_be_visible(timeout=120_000)
    assert_agrees_with_the_command(page, variants.text("beam_9m", 7), tmp_path)
    edit(page, {"loads.imposed": "1"})
    expect(page.locator("#calc-answers")).to_be_hidden()


def assert_inert(page):
    assert page.evaluate("window.ran") is None
    assert page.locator("#calculator :is(img, script, a)").count() == 0


def test_hostile_text_stays_text(page):
    slab = examples.text("trp200_slab").replace('"TRP-200 slab on cleats"', json.dumps(HOSTILE))
    opening(page, lambda: upload(page, slab))
    open_working(page)
    expect(page.locator("#calc-summary h2")).to_have_text(HOSTILE)
    expect(page.locator("#calc-working td", has_text="onerror")).to_have_text(HOSTILE)
    assert loads(saved(page)).title == HOSTILE
    assert_inert(page)

    keys = ("title", "annex", "geometry.span", "slab.deck.name", "construction.propped")
    link = urlencode({"v": 1, "kind": "composite-beam"} | dict.fromkeys(keys, HOSTILE))
    opening(page, lambda: follow(page, link))
    for key in keys:
        expect(field(page, key)).to_have_value(HOSTILE)
    expect(page.locator("#calc-summary")).to_contain_text("<img src=x")
    assert_inert(page)

    follow(page, urlencode({"v": 1, "kind": "composite-beam", HOSTILE: 1}))
    expect(page.locator("#calc-notice")).to_contain_text("<img src=x")
    assert_inert(page)
    upload(page, HOSTILE, name="<img src=y>.toml")
    expect(page.locator("#calc-notice")).to_contain_text("<img src=y>.toml: is not valid TOML")
    assert_inert(page)


def test_the_keyboard_alone_is_enough(page):
    page.get_by_label("Start from").focus()
    opening(page, lambda: page.keyboard.press("Home"))
    spacing = page.get_by_label("Spacing of the beams")
    for _stop in range(12):
        if spacing.evaluate("input => input == document.activeElement"):
            break
        page.keyboard.press("Tab")
    page.keyboard.type("5.5\n")
    expect(spacing).to_have_value("5.5")
    expect(spacing).to_be_focused()
    expect(spacing).to_have_css("outline-style", "solid")
    expect(page.get_by_role("status").filter(has_text="FAIL")).to_be_in_viewport()


def test_the_working_is_typeset_follows_an_edit_and_fits_a_phone(page, tmp_path):
    start(page, "trp200_slab")
    open_working(page)
    edit(page, {"loads.imposed": "2.75"})
    page.wait_for_selector("#calc-working[data-complete]", timeout=120_000)

    expected = assert_agrees_with_the_command(page, saved(page), tmp_path)["values"]
    results = page.locator("#calc-working > :last-child data")
    shown = results.evaluate_all("all => all.map(one => [one.dataset.name, Number(one.value)])")
    assert dict(shown) == pytest.approx({name: one["value"] for name, one in expected.items()})
    calc = check(loads(saved(page)))
    expect(page.locator(".cc-step")).to_have_count(len(calc.steps) + len(calc.checks))
    assert page.locator("#calc-working mfrac").count() > 10
    assert page.evaluate(MATHS_ERRORS) == []

    page.set_viewport_size({"width": PHONE, "height": 850})
    assert page.evaluate(OVERFLOW) <= 0
    page.emulate_media(media="print", color_scheme="dark")
    for part in ("#calc-verdict", ".calc-checks", "#calc-working"):
        expect(page.locator(part)).to_be_visible()
        expect(page.locator(part)).to_have_css("color", "rgb(0, 0, 0)")
    # A field that a warning names is part of its sentence.
    controls = page.locator("#calculator :is(input, select, button):not([data-field]):visible")
    expect(controls).to_have_count(0)


@pytest.mark.parametrize("button", ["Print", "Print in brief"])
def test_the_report_is_printed_in_place_of_the_page_until_the_next_edit(page, button):
    page.evaluate("document.querySelectorAll('#calc-form details').forEach(d => d.open = true)")
    edit(page, {"report.author": HOSTILE})
    page.evaluate("() => { window.print = () => document.body.dataset.printed = '' }")
    page.evaluate("delete document.body.dataset.printed")
    page.get_by_role("button", name=button, exact=True).click()
    page.wait_for_selector("[data-printed]", timeout=120_000)
    sheet = page.locator("#calc-sheet")
    expect(sheet).to_be_hidden()

    page.emulate_media(media="print", color_scheme="dark")
    expect(page.locator("#calculator")).to_be_hidden()
    expect(sheet.locator(".title-block td").first).to_have_text(HOSTILE)
    expect(sheet.locator("h1")).to_have_css("color", "rgb(28, 38, 48)")
    assert sheet.locator("img").evaluate("image => image.naturalWidth") > 0
    assert (sheet.locator(".step").count() > 200) == (button == "Print")

    page.emulate_media(media="screen")
    edit(page, {"loads.imposed": "3"})
    expect(sheet).to_have_count(0)


@pytest.mark.parametrize(("width", "scheme"), [(DESKTOP, "light"), (PHONE, "dark")])
def test_the_page_fits_and_its_drawing_follows_the_theme(page, width, scheme):
    page.set_viewport_size({"width": width, "height": 850})
    page.emulate_media(color_scheme=scheme)
    expect(page.locator("html")).to_have_attribute("data-theme", scheme)
    page.evaluate("document.querySelectorAll('#calc-form details').forEach(d => d.open = true)")
    edit(page, {"title": "W" * 200, "loads.imposed": "5"})
    assert page.evaluate(OVERFLOW) <= 0
    expect(page.locator("#calc-verdict")).to_be_in_viewport()
    ink = page.locator("#calculator figure text").first.evaluate("t => getComputedStyle(t).fill")
    assert (int(re.search(r"\d+", ink)[0]) > 128) == (scheme == "dark")


def test_a_remedy_takes_one_tap_and_back_undoes_it(page, tmp_path):
    start(page, "mezzanine_main")
    edit(page, {"loads.imposed": "9"})
    remedy = page.get_by_role("button", name="Apply: Braces to the top flange: 2")
    opening(page, remedy.click)
    assert assert_agrees_with_the_command(page, saved(page), tmp_path)["verdict"] == "pass"
    expect(page.locator("#calc-advice")).to_be_hidden()
    opening(page, page.go_back)
    expect(remedy).to_be_visible()


def test_the_search_stops_runs_again_and_fills_the_form(page, tmp_path):
    start(page, "trp200_slab")
    edit(page, {"loads.imposed": "5"})
    search = page.get_by_role("button", name="Find the lightest choices")
    search.click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.get_by_role("button", name="Stop").click()
    expect(search).to_be_focused()
    search.click()
    first = page.locator("#calc-options button").first
    expect(first).to_be_visible(timeout=120_000)
    assert re.fullmatch(r"Choices tried: \d+", page.locator("#calc-tally").text_content())
    opening(page, first.click)
    assert assert_agrees_with_the_command(page, saved(page), tmp_path)["verdict"] == "pass"
    expect(page.locator("#calc-options > *")).to_have_count(0)


def test_a_phone_leads_with_the_drawing_and_marks_what_is_edited(page):
    page.set_viewport_size({"width": PHONE, "height": 850})
    page.evaluate("scrollTo({top: 0, behavior: 'instant'})")
    for part in ("#calc-drawing svg", "#calc-verdict"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    edit(page, {"studs.height": "125"})
    expect(page.locator(".calc-edited")).to_have_text("Ø19 × 125")
    expect(page.locator(".calc-edited")).to_be_in_viewport()
    lead, typed = page.locator("#calc-status").bounding_box(), field(page, "studs.height")
    assert lead["y"] + lead["height"] <= min(typed.bounding_box()["y"], 850 * 0.42)
    edit(page, {"loads.imposed": "4.1"})
    expect(page.locator(".calc-edited")).to_have_count(0)
    lead = page.locator("#calc-status").bounding_box()
    assert lead["y"] > 0 and lead["y"] + lead["height"] < 850 / 5


def test_typed_answers_outlast_a_reload_and_keep_to_their_variant(page):
    opening(page, lambda: page.get_by_label("Variant", exact=True).select_option("3"))
    typed = page.locator("#calc-answers input").first
    typed.fill("12,5")
    opening(page, lambda: page.get_by_label("Variant", exact=True).select_option("4"))
    expect(typed).to_have_value("")
    opening(page, page.go_back)
    page.reload()
    expect(typed).to_have_value("12,5", timeout=120_000)


def test_axe_finds_nothing_serious(page):
    assert serious_findings(page) == []


# These two come last, since they leave the shared page in Ukrainian.
def test_the_switch_keeps_the_inputs_and_the_ukrainian_page_agrees_too(page, tmp_path):
    page.set_viewport_size({"width": PHONE, "height": 850})
    start(page, "tp85_slab")
    edit(page, {"loads.imposed": "3,5"})
    english = page.evaluate(SHOWN)
    page.locator("#other-edition").click()
    expect(page.locator("#calc-verdict")).to_contain_text("ПРОХОДИТЬ", timeout=120_000)
    assert page.evaluate(SHOWN) == english
    edit(page, {"geometry.span": "300"})
    expect(page.locator('[id="calc-geometry.span-error"]')).to_contain_text("поза межами")
    for name in variants.EXAMPLES:
        start(page, name)
        assert_agrees_with_the_command(page, examples.text(name), tmp_path)
    expect(field(page, "loads.finishes")).to_have_value("0,5")
    edit(page, {"loads.imposed": "9,5"})
    assert_agrees_with_the_command(page, saved(page), tmp_path)
    assert page.evaluate(OVERFLOW) == 0


def test_axe_finds_nothing_serious_in_ukrainian_on_a_dark_phone(page):
    if "/uk/" not in page.url:
        page.locator("#other-edition").click()
    expect(page.locator("#calc-verdict")).to_contain_text("ПРОХОДИТЬ", timeout=120_000)
    page.set_viewport_size({"width": PHONE, "height": 850})
    page.emulate_media(color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    start(page, "slab_element")  # its working has lines that scroll
    page.locator("#calc-fold > summary").click()
    page.wait_for_selector("[data-complete]", timeout=120_000)
    page.add_style_tag(content="#calc-working * { content-visibility: visible !important }")
    page.keyboard.press("Tab")  # the working gets its tab stops only now
    expect(page.locator('.cc-line[tabindex="0"]').first).to_be_attached()
    assert serious_findings(page) == []
