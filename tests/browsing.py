"""Serve a folder, and open its pages so that any error or outside request fails the test."""

import functools
import http.server
import threading
from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe


class Quiet(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def served(folder):
    handler = functools.partial(Quiet, directory=folder)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


@contextmanager
def watched(browser, width, height, seconds):
    """Gives a function that opens an address in a new browser profile."""
    contexts, troubles, requested = [], [], []

    def open_page(address, script="", **options):
        context = browser.new_context(viewport={"width": width, "height": height}, **options)
        contexts.append(context)
        context.set_default_timeout(1000 * seconds)
        context.on("request", lambda request: requested.append(request.url))
        page = context.new_page()
        page.requested = []
        page.add_init_script(script)
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("console", lambda said: said.type == "error" and troubles.append(said.text))
        page.on("request", lambda request: page.requested.append(request.url))
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    own = ("file:", "data:", "blob:", "http://127.0.0.1")
    troubles += [url for url in requested if not url.startswith(own)]
    assert not troubles, troubles


def button(page, name):
    return page.get_by_role("button", name=name, exact=True).first


def downloaded(page, name, path):
    with page.expect_download() as download:
        button(page, name).click()
    download.value.save_as(path)
    return path


def violations(page):
    found = Axe().run(page, options={"iframes": False, "preload": False}).response["violations"]
    return [(each["id"], each["nodes"][0]["html"][:150]) for each in found]
