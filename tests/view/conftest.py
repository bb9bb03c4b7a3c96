import os
import shutil

import pytest

import leag
from leag.view import to_html

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def require(*names):
    """The path of the first of these programs that is installed."""
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("LEAG_REQUIRE_TOOLS") else pytest.skip)(f"{names[0]} is not on PATH")
    return path


@pytest.fixture(scope="session")
def graphviz():
    return require("dot")


# Playwright keeps an event loop running, which must be gone before the language server's tests start theirs.
@pytest.fixture(scope="module")
def browser():
    path = require("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="module")
def tab(browser):
    """One tab serves a module's tests, with a list of all that has gone wrong in it."""
    page, troubles = browser.new_page(), []
    page.set_default_timeout(20_000)
    page.on("pageerror", lambda error: troubles.append(error.stack))
    page.on("console", lambda message: troubles.append(message.text))
    page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.is_navigation_request() or troubles.append(request.url))
    return page, troubles


@pytest.fixture
def show_html(tab, tmp_path):
    """Opens a page. The test fails if that has an error, opens a dialog or asks for anything."""
    page, troubles = tab
    troubles.clear()
    page.emulate_media(media="screen", color_scheme="light")

    def open_page(html, width=1200):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.html"
        path.write_text(html, "utf-8")
        page.set_viewport_size({"width": width, "height": 800})
        page.goto(path.as_uri())
        return page

    yield open_page
    assert troubles == []


@pytest.fixture
def show(show_html):
    """Opens the page of a document, or of some markup."""

    def open_document(source, width=1200, title="sample"):
        return show_html(to_html(leag.loads(source) if isinstance(source, str) else source, title), width)

    return open_document
