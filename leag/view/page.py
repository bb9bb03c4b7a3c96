"""Puts the data, the styles and the scripts into one file."""

import json
from base64 import b64encode
from collections.abc import Sequence
from functools import cache
from hashlib import sha256
from html import escape
from importlib.resources import files
from string import Template

from leag.base.runtime import bulk_work
from leag.model.document import Document
from leag.model.roles.naming import Naming
from leag.view.annotators import DisagreementMark, Version
from leag.view.data import annotators_data, page_data
from leag.view.scripts import join_modules

_STYLES = ("page.css", "text.css", "timeline.css", "print.css")


@cache
def _asset(path: str) -> str:
    return (files(__package__) / "assets" / path).read_text("utf-8")


@cache
def _script() -> str:
    return join_modules("scripts/start.js", _asset)


def to_html(document: Document, title: str, namings: Sequence[Naming] | None = None) -> str:
    """The page of one document."""
    with bulk_work():
        return _page(document.text, page_data(document, namings), title)


def annotators_to_html(
    versions: Sequence[Version], marks: Sequence[DisagreementMark], title: str, namings: Sequence[Naming]
) -> str:
    """The page of several annotators, with their disagreements marked."""
    with bulk_work():
        return _page(versions[0].document.text, annotators_data(versions, marks, namings), title)


def _page(text: str, content: dict[str, object], title: str) -> str:
    """Its policy lets it load nothing, and run no script but its own."""
    data = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    script = _script()
    page = Template(_asset("page.html")).substitute(
        title=escape(title),
        text=escape(text, quote=False),
        data=data.replace("<", "\\u003c"),
        style="\n".join(map(_asset, _STYLES)),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )
    # UTF-8 has no lone surrogates. In the data, the escape that replaces one is JSON's own.
    return page.encode("utf-8", "backslashreplace").decode()


def to_frame(document: Document) -> str:
    """The page in a frame, which keeps its styles and scripts apart from a notebook's and another page's."""
    style = "width: 100%; height: 420px; border: 1px solid #8884; border-radius: 6px"
    page = escape(to_html(document, ""))
    return f'<iframe data-leag title="Annotated text" style="{style}" srcdoc="{page}"></iframe>'
