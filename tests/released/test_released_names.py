"""What readers hold from the release ca1dce3: its notebooks, and its formulas' addresses."""

import re
from pathlib import Path

import pytest

from composite_calcs.pages import reference

HERE = Path(__file__).parent


def test_the_notebooks_find_all_that_they_import_and_call():
    """imports.txt has the import lines of each notebook that needs only the package."""
    scope = {}
    exec((HERE / "imports.txt").read_text(), scope)
    assert scope["reference"] is reference


@pytest.mark.slow
def test_an_old_address_lands_on_its_formula():
    pages = {f"formulas_{key}.html": reference.page(key) for key in reference.PAGES}
    for address in (HERE / "anchors.txt").read_text().split():
        page, anchor = address.split("#")
        function = anchor.partition(".")[2]
        # The formula itself, a mark just before it, or a link to its new page.
        onward = rf'(></span><div [^>]*id="|>On another page: <a href="[\w.]+#)\w+\.{function}"'
        assert re.search(rf'formula" id="{anchor}"|id="{anchor}"{onward}', pages[page]), address
