"""Using the built site in real Chromium, in both languages and at both widths."""

import re

import pytest
from contents import EXAMPLES, FOLDERS
from fontTools.ttLib import TTFont
from page_faults import DESKTOP, PHONE, serious_findings, visit
from playwright.sync_api import expect

either_language = pytest.mark.parametrize("language", FOLDERS)
either_width = pytest.mark.parametrize("width", [DESKTOP, PHONE])
# Between them, they have every kind of markup that we write.
SPECIMENS = [
    "index.html",
    "book/floor_systems.html",
    "book/formulas.html",
    "book/doubts.html",
    "notebooks/pinned_base.html",
    "notebooks/exercises_beam.html",
]


@either_language
def test_an_example_folds_its_code_and_keeps_its_figures_legible_in_the_dark(
    browser, site, language
):
    name = FOLDERS[language] + EXAMPLES[0]
    with visit(browser, site, name, DESKTOP, "dark") as (page, faults):
        expect(page.locator(".cell_output math").first).to_be_visible()
        shown = page.locator(".cell_input:visible")
        formulas = shown.all_text_contents()
        assert formulas and all(code.strip().startswith("%%hand") for code in formulas)
        page.locator(".above-input > summary").first.press("Enter")
        expect(shown).to_have_count(len(formulas) + 1)
        expect(page.locator("html")).to_have_attribute("data-theme", "dark")
        figures = page.locator("article img").all()
        assert figures and faults == []
        for figure in figures:
            expect(figure).to_have_css("background-color", "rgb(255, 255, 255)")
            expect(figure).to_have_css("filter", "none")


@either_language
@either_width
def test_the_menu_and_the_next_link_lead_on(browser, site, language, width):
    folder = site + FOLDERS[language]
    with visit(browser, site, FOLDERS[language] + "index.html", width) as (page, faults):
        link = page.locator('.bd-docs-nav a[href$="glossary.html"]')
        if width == PHONE:
            expect(link).not_to_be_in_viewport()
            page.locator("button.primary-toggle:visible").click()
        for lesson in EXAMPLES:
            expect(page.locator(f'.bd-docs-nav a[href$="{lesson}"]')).to_be_in_viewport()
        expect(page.locator('.bd-docs-nav a[href$="end_plate.html"]')).to_be_hidden()
        expect(link).to_be_hidden()
        page.locator('.bd-docs-nav a[href$="reference.html"] + details .toctree-toggle').click()
        link.click()
        expect(page).to_have_url(folder + "book/glossary.html")
        page.locator("a.right-next").click()
        expect(page).to_have_url(folder + "book/bibliography.html")
        assert faults == []


@either_language
def test_the_front_page_shows_the_floor_and_leads_to_the_lessons(browser, site, language):
    with visit(browser, site, FOLDERS[language] + "index.html", PHONE) as (page, faults):
        expect(page.locator("article figure img")).to_be_in_viewport(ratio=1)
        for lesson in EXAMPLES:
            expect(page.locator(f'article a[href$="{lesson}"]').first).to_be_in_viewport()
        assert faults == []


@either_width
def test_the_switch_keeps_the_page_and_the_section(browser, site, width):
    place = "book/basis.html#in-service"
    with visit(browser, site, place, width) as (page, faults):
        for language, heading in (("uk", "Етап експлуатації"), ("en", "In service")):
            expect(page.locator("#other-edition")).to_be_in_viewport(ratio=1)
            page.locator("#other-edition").click()
            expect(page).to_have_url(site + FOLDERS[language] + place)
            expect(page.locator("html")).to_have_attribute("lang", language)
            expect(page.locator("#in-service > h2")).to_contain_text(heading)
            expect(page.locator("#in-service > h2")).to_be_in_viewport()
            page.wait_for_load_state()
        assert faults == []


@either_width
@pytest.mark.parametrize(
    ("language", "query", "found", "said"),
    [
        ("en", "lattices", "Floor systems", "Search finished"),
        # No page has these words in these cases.
        ("uk", "філігранною автомобілями", "Системи перекриттів", "Пошук завершено"),
    ],
)
def test_search_finds_other_forms_of_a_word(browser, site, width, language, query, found, said):
    with visit(browser, site, FOLDERS[language] + "index.html", width) as (page, faults):
        page.keyboard.press("Control+k")
        page.locator("input[name=q]:focus").fill(query)
        page.keyboard.press("Enter")
        page.wait_for_url("**/search.html?q=*")
        expect(page.locator("#search-results")).to_contain_text(found)
        expect(page.locator("#search-results")).to_contain_text(said)
        assert faults == []


def test_the_browser_stems_as_the_index_does(browser, site, monkeypatch, pytestconfig):
    monkeypatch.syspath_prepend(pytestconfig.rootpath / "book/_ext")
    from ukrainian_search import SearchUkrainian

    families = [
        "балка балки балці балку балкою балок балками",
        "проліт прольоту прольоті прольотів прольотами",
        "ребро ребра ребер ребрах",
        "прогин прогину прогинів",
        "повзучість повзучості",
        "сталезалізобетонний сталезалізобетонної сталезалізобетонних",
        "верхній верхньої верхнього верхніх",
        "полиця полиці полиць полицею",
        "навантаження навантаженні навантажень навантаженням",
    ]
    stem = SearchUkrainian({}).stem
    stems = [{stem(word) for word in family.split()} for family in families]
    assert [len(each) for each in stems] == [1] * len(families)
    assert len(set.union(*stems)) == len(families)
    catalogue = (pytestconfig.rootpath / "book/locale/uk.po").read_text(encoding="utf-8")
    words = sorted(set(re.findall(r"[А-ЯІЇЄҐа-яіїєґ]+", catalogue)))
    with visit(browser, site, "uk/search.html", DESKTOP) as (page, _faults):
        theirs = page.evaluate("words => words.map(new Stemmer().stemWord)", words)
    assert theirs == list(map(stem, words))


@either_language
@either_width
def test_the_keyboard_reaches_the_text_the_theme_and_the_switch(browser, site, language, width):
    with visit(browser, site, FOLDERS[language] + "book/using.html", width) as (page, faults):
        page.keyboard.press("Tab")
        expect(page.locator(":focus")).to_have_attribute("href", "#main-content")
        page.keyboard.press("Enter")
        for _press in range(4):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.id") == "other-edition":
                break
        expect(page.locator("#other-edition")).to_be_focused()
        page.locator(".theme-switch-button:visible").press("Enter")
        expect(page.locator("html")).to_have_attribute("data-theme", "dark")
        page.locator("#other-edition").press("Enter")
        expect(page.locator("html")).not_to_have_attribute("lang", language)
        assert faults == []


@pytest.mark.parametrize(
    ("language", "width", "scheme"), [("en", DESKTOP, "light"), ("uk", PHONE, "dark")]
)
@pytest.mark.parametrize("name", SPECIMENS)
def test_axe_finds_nothing_serious(browser, site, name, language, width, scheme):
    with visit(browser, site, FOLDERS[language] + name, width, scheme) as (page, _faults):
        assert serious_findings(page) == []


def test_axe_does_find_a_fault(browser, site):
    with visit(browser, site, "index.html", DESKTOP) as (page, _faults):
        page.evaluate("document.querySelector('article').append(document.createElement('img'))")
        assert [rule for rule, _nodes in serious_findings(page)] == ["image-alt"]


@either_language
@pytest.mark.parametrize(("name", "most"), [("book/using.html", 1.2), *((n, 2) for n in EXAMPLES)])
def test_a_page_is_light(browser, site, html, language, name, most):
    with visit(browser, site, FOLDERS[language] + name, PHONE) as (page, _faults):
        loaded = page.evaluate("performance.getEntriesByType('resource').map(each => each.name)")
        loaded += page.evaluate("[...document.images].map(image => image.src)")
    files = {address.removeprefix(site).partition("?")[0] for address in loaded}
    assert not [file for file in files if re.search("search|fontawesome|mathjax", file)]
    files.add(FOLDERS[language] + name)
    assert sum((html / file).stat().st_size for file in files) < most * 1e6


def test_maths_reads_without_scripts(browser, site):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(site + EXAMPLES[2])
        fraction = page.locator("mfrac").first
        fraction.scroll_into_view_if_needed()
        above, below = (part.bounding_box() for part in fraction.locator("> *").all())
        assert above["y"] + above["height"] < below["y"]


def test_the_icon_font_has_every_icon_of_a_page(browser, site, html):
    with visit(browser, site, EXAMPLES[2], DESKTOP) as (page, _faults):
        icons = page.locator(".fa-solid, .fas").evaluate_all(
            "all => all.map(icon => getComputedStyle(icon, '::before').content)"
        )
    drawn = TTFont(html / "_static/icons.woff").getBestCmap()
    assert len(icons) > 10 and all(ord(icon.strip('"')) in drawn for icon in icons)
    assert len(drawn) < 50


@either_width
def test_a_link_to_a_late_section_lands_on_it(browser, site, width):
    with visit(browser, site, EXAMPLES[2], width) as (page, _faults):
        heading = page.locator("section:has(> .cell .cc-step) > :is(h2, h3)").last
        page.evaluate("hash => location.hash = hash", heading.locator("a").get_attribute("href"))
        page.wait_for_timeout(500)
        expect(heading).to_be_in_viewport()
