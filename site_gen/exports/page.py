"""Writes a document as one HTML file that needs no other."""

from __future__ import annotations

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from corpus.own_files import MARK
from site_gen.exports.layout.document import Document
from site_gen.exports.layout.runs import paragraphs
from site_gen.exports.widths import keep_on_one_page, page_shares


def as_html(document: Document) -> bytes:
    footnotes: list[str] = []

    def footnote(text: str) -> int:
        footnotes.append(text)
        return len(footnotes)

    blocks = [(type(block).__name__, block) for block in document.blocks]
    return _template().render(document=document, blocks=blocks, footnote=footnote, footnotes=footnotes).encode()


@cache
def _template() -> Template:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(mark=MARK, paragraphs=paragraphs, shares=page_shares, keep_on_one_page=keep_on_one_page)
    return environment.get_template("document.html")
