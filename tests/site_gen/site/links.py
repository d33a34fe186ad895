"""Reads a written site as a visitor's browser would."""

from collections import Counter
from functools import cache
from urllib.parse import unquote, urlsplit

from lxml import html


def read(path):
    return html.fromstring(path.read_bytes())


def words(element):
    return " ".join(element.text_content().split())


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def broken_links(folder):
    """Links that lead out of the site, to no file or to no anchor; and anchors that a page has twice."""
    folder = folder.resolve()
    anchors = cache(lambda path: Counter(read(path).xpath("//@id")))
    problems = []
    for page in folder.rglob("*.html"):
        problems += [(page, f"two #{anchor}") for anchor, count in anchors(page).items() if count > 1]
        for link in set(read(page).xpath("//*[not(@rel='canonical')]/@href | //@src | //@action")):
            url = urlsplit(link)
            target = (page.parent / unquote(url.path)).resolve() if url.path else page
            inside = link and not url.scheme and target.is_relative_to(folder) and target.is_file()
            if not inside or (url.fragment and unquote(url.fragment) not in anchors(target)):
                problems.append((page, link))
    return problems
