"""Sites to test, and a real browser to visit them."""

import shutil
import threading
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from site_gen.site.serve import make_server
from site_gen.site.write import write_site
from tests.needs import need
from tests.site_gen.site.ferries import ferries

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
PATIENCE = 30_000  # milliseconds


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("host") / "sub path" / "site"
    write_site(ferries(), folder)
    return folder


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    need(program, "Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def visitor(browser):
    """Opens tabs. A script error, or a request for anything but the site's own files, fails the test."""
    faults, contexts = [], []

    def open_tab(**options):
        contexts.append(browser.new_context(**options))
        tab = contexts[-1].new_page()
        tab.set_default_timeout(PATIENCE)
        tab.on("pageerror", lambda error: faults.append(error))
        tab.on("request", lambda r: r.url.startswith(("file:", "http://127.0.0.1:")) or faults.append(r.url))
        tab.on("response", lambda response: response.status < 400 or faults.append(response.url))
        return tab

    yield open_tab
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def tab(visitor):
    return visitor()


@contextmanager
def serving(folder):
    with make_server(folder, 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield "http://{}:{}".format(*server.server_address)
        server.shutdown()


@pytest.fixture(params=["disk", "http"])
def root(request, site):
    if request.param == "disk":
        yield site.as_uri()
    else:
        with serving(site.parent.parent) as host:
            yield f"{host}/sub%20path/site"
