"""The search page, with the choices of its filters."""

from __future__ import annotations

from collections import Counter

from site_gen.site.page import WebPage
from site_gen.site.search.entries import Facets

FILTERS = ("kind", "edition", "year", "witness", "stance")
MOST_CHOICES = 1_000  # the commonest; a witness who is left out is still found by name


def search_page(entries: Counter[Facets]) -> WebPage:
    """`entries` counts those that have each set of facets."""
    filters = []
    for name in FILTERS:
        counts: Counter[str] = Counter()
        for facets, count in entries.items():
            counts.update({value: count for facet, value in facets if facet == name})
        if counts:
            filters.append((name, sorted(value for value, _ in counts.most_common(MOST_CHOICES))))
    return WebPage("/search.html", "search.html", "Search", filters)
