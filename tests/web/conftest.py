import functools
import http.server
import threading

import pytest
from tests.classroom import run


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The whole bank, one folder down, as on a project's page of a static host."""
    out = tmp_path_factory.mktemp("host") / "course" / "site"
    run("site", "--out", out)
    return out


class Quiet(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def hosted(site):
    handler = functools.partial(Quiet, directory=site.parents[1])
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/course/site/"
        server.shutdown()


@pytest.fixture
def phone(browser):
    """Opens an address at 360 px. Any console error or outside request fails the test."""
    contexts, troubles = [], []

    def open_page(address, script="", **options):
        context = browser.new_context(viewport={"width": 360, "height": 740}, **options)
        contexts.append(context)
        context.set_default_timeout(10_000)
        page = context.new_page()
        page.requested = []
        page.add_init_script(script)
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("console", lambda said: said.type == "error" and troubles.append(said.text))
        page.on("request", lambda request: page.requested.append(request.url))
        page.goto(address)
        opened.append(page)
        return page

    opened = []
    yield open_page
    own = ("file:", "data:", "blob:", "http://127.0.0.1")
    troubles += [url for page in opened for url in page.requested if not url.startswith(own)]
    for context in contexts:
        context.close()
    assert troubles == []
