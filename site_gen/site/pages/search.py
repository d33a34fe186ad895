"""The search page, with the choices of its filters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from site_gen.site.page import WebPage
from site_gen.site.search.entries import BrowserEntry

FILTERS = ("kind", "edition", "year", "witness", "stance")
MOST_CHOICES = 1_000  # the commonest; a witness who is left out is still found by name


def search_page(entries: Sequence[BrowserEntry]) -> WebPage:
    filters = []
    for name in FILTERS:
        counts = Counter(value for entry in entries for facet, value in entry.facets if facet == name)
        if counts:
            filters.append((name, sorted(value for value, _ in counts.most_common(MOST_CHOICES))))
    return WebPage("/search.html", "search.html", "Search", filters)
