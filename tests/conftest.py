"""Which tests run, in what order and language; with FAIL_ON_SKIP=1 a skipped test fails."""

import gc
import inspect
import os
import re
from functools import cache

import pytest

from composite_calcs import set_language

NO_SECOND_OPINION = re.compile(
    r"ModuleNotFoundError: No module named '(Pynite|sectionproperties|structuralcodes)'"
)
# The beginnings of the ids that --quick leaves out.
NOT_QUICK = (
    # The book and the browser.
    "tests/site/",
    "tests/notebooks/",
    "tests/formulas/test_formula_reference.py",
    # The translation.
    "tests/test_translation.py",
    # The longest sweeps.
    "tests/properties/",
    "tests/commands/test_design.py::test_rolled_beams[",
    "tests/commands/test_report_command.py::test_every_step_and_check_is_there_and_can_be_set",
    "tests/formulas/test_symbolic_proofs.py::test_a_proof_fails_when_a_formula_is_altered",
)


def pytest_addoption(parser):
    parser.addoption(
        "--quick", action="store_true", help="only tests that need no book, browser or translation"
    )


@cache
def speaks_ukrainian(function):
    return bool(re.search(r'"uk"|\benglish_in\b', inspect.getsource(function)))


def is_quick(item):
    return not (
        item.nodeid.startswith(NOT_QUICK)
        or item.get_closest_marker("slow")
        or "ukrainian" in item.fixturenames
        or speaks_ukrainian(item.function)
    )


def group_of(path):
    """A file stays on one worker with its fixtures, and so do folders that share results."""
    return path.parent.name if path.parent.name in ("formulas", "properties") else path.stem


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[item for item in items if not is_quick(item)])
        items[:] = filter(is_quick, items)
    # One worker builds the site at once, while the other runs what does not need it.
    items.sort(key=lambda item: (item.path.stem != "test_built_site", "html" in item.fixturenames))
    for item in items:
        if not item.get_closest_marker("any_worker"):
            item.add_marker(pytest.mark.xdist_group(group_of(item.path)))


def pytest_collection_finish():
    # What is loaded by now stays to the end, and so do most cached calculations.
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    set_language("en")


def skip_without_second_opinion(report):
    """These libraries cannot be installed on every system."""
    if report.failed and (missing := NO_SECOND_OPINION.search(report.longreprtext)):
        report.outcome = "skipped"
        report.longrepr = (report.fspath, 1, f"Skipped: {missing[1]} is not installed")
    return report


def fail_if_skipped(report):
    # pytest reports an expected failure as skipped too, but that test did run.
    skipped = report.skipped and not hasattr(report, "wasxfail")
    if skipped and os.environ.get("FAIL_ON_SKIP") == "1":
        _path, _line, reason = report.longrepr
        report.outcome = "failed"
        report.longrepr = f"FAIL_ON_SKIP=1 allows no skips. {reason}"
    return report


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport():
    return fail_if_skipped(skip_without_second_opinion((yield)))


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_make_collect_report():
    return fail_if_skipped(skip_without_second_opinion((yield)))
