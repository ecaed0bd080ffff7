import os
import shutil

import pytest
from hypothesis import settings

from tests.classroom import Class, run

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=150, database=None
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def browser():
    """The Chromium on PATH, or else the one that Playwright has installed."""
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    found = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=found)
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def english(tmp_path_factory):
    return Class.assigned(tmp_path_factory.mktemp("english"), "en")


@pytest.fixture(scope="session")
def polish(tmp_path_factory):
    return Class.assigned(tmp_path_factory.mktemp("polish"), "pl")


@pytest.fixture(scope="session")
def desk(tmp_path_factory):
    """Its address, one folder down."""
    from tests.browsing import served

    host = tmp_path_factory.mktemp("desk")
    run("desk", "--out", host / "desk")
    with served(host) as address:
        yield f"{address}desk/"


@pytest.fixture
def laptop(browser):
    """The screen of a small Chromebook."""
    from playwright.sync_api import expect

    from tests.browsing import watched

    expect.set_options(timeout=90_000)
    with watched(browser, 1366, 650, 90) as open_page:
        yield open_page
    expect.set_options(timeout=5000)


def pytest_addoption(parser):
    parser.addoption(
        "--quick",
        action="store_true",
        help="leave out the tests that need a browser, and those marked slow",
    )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Give one worker a whole file, and all the files that need the built site."""
    for item in items:
        name = "site" if "site" in item.fixturenames else item.path.stem
        item.add_marker(pytest.mark.xdist_group(name))
    if config.getoption("--quick"):
        config.hook.pytest_deselected(items=[item for item in items if not is_quick(item)])
        items[:] = filter(is_quick, items)


def is_quick(item):
    needs_long_setup = {"browser", "site", "desk"} & set(item.fixturenames)
    return not needs_long_setup and not item.get_closest_marker("slow")
