"""Every page of both editions in Chromium."""

import pytest
from contents import FOLDERS, PAGES
from page_faults import find_faults


@pytest.mark.any_worker
@pytest.mark.parametrize("name", [folder + name for name in PAGES for folder in FOLDERS.values()])
def test_page_has_no_faults_at_either_width(shared_tab, site, name):
    assert find_faults(shared_tab, site + name) == []
