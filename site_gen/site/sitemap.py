"""The list of pages for search engines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from urllib.parse import quote
from xml.sax.saxutils import escape

from corpus.runner import File
from site_gen.site.paging import split

NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"
MOST_URLS = 50_000  # the protocol's limit for one file


def sitemap_files(base_url: str, paths: Iterable[str]) -> Iterator[File]:
    runs = split(sorted(paths), lambda _: 1, MOST_URLS)
    if len(runs) == 1:
        yield _listing("sitemap.xml", "urlset", "url", base_url, runs[0])
        return
    parts = [_listing(f"sitemap-{index}.xml", "urlset", "url", base_url, run) for index, run in enumerate(runs, 1)]
    yield from parts
    yield _listing("sitemap.xml", "sitemapindex", "sitemap", base_url, [part.path for part in parts])


def _escaped(url: str) -> str:
    """The protocol asks for percent-encoding first, and XML's entities after that."""
    return escape(quote(url, safe="%/:?#[]@!$&'()*+,;=", errors="replace"), {"'": "&apos;"})


def _listing(name: str, root: str, item: str, base_url: str, paths: Iterable[str]) -> File:
    items = "".join(f"<{item}><loc>{_escaped(f'{base_url}/{path}')}</loc></{item}>\n" for path in paths)
    return File(
        name, f'<?xml version="1.0" encoding="UTF-8"?>\n<{root} xmlns="{NAMESPACE}">\n{items}</{root}>\n'.encode()
    )
