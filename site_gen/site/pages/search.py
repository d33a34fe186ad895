"""The search page, with the choices of its filters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from site_gen.site.page import WebPage
from site_gen.site.search.entries import BrowserEntry, Facets

MOST_CHOICES = 1_000  # the commonest; a witness who is left out is still found by name


def search_page(entries: Sequence[BrowserEntry]) -> WebPage:
    facets = Counter(entry.facets for entry in entries)
    filters = []
    for column, name in enumerate(Facets._fields):
        counts: Counter[str] = Counter()
        for values, count in facets.items():
            counts[values[column]] += count
        if choices := sorted(value for value, _ in counts.most_common(MOST_CHOICES) if value):
            filters.append((name, choices))
    return WebPage("/search.html", "search.html", "Search", filters)
