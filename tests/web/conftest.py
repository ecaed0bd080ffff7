import pytest
from tests.browsing import served, watched
from tests.classroom import run


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The whole bank, one folder down, as on a project's page of a static host."""
    out = tmp_path_factory.mktemp("host") / "course" / "site"
    run("site", "--out", out)
    return out


@pytest.fixture(scope="session")
def hosted(site):
    with served(site.parents[1]) as address:
        yield f"{address}course/site/"


@pytest.fixture
def phone(browser):
    with watched(browser, 360, 740, 10) as open_page:
        yield open_page
