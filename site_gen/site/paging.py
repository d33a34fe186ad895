"""Splits long lists over several pages."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

Item = TypeVar("Item")

# An item's weight is its estimated size in bytes: its text, plus a *_HTML_BYTES constant for the tags around it.
PAGE_WEIGHT = 220_000  # the estimate may be out by half and a page is still under 500 KB
NEARBY = 3  # links to either side of the current page; a list of all would grow with the square of their number


class Link(NamedTuple):
    """An `href` starts at the site's root. With none, the link is plain text."""

    text: str
    href: str = ""
    title: str = ""


@dataclass(frozen=True, slots=True)
class Pager:
    parts: tuple[Link | None, ...]  # None stands for pages that are left out; the current one has no href
    previous: Link | None
    next: Link | None


def split(items: Iterable[Item], weigh: Callable[[Item], int], limit: int = PAGE_WEIGHT) -> list[list[Item]]:
    """Runs of items that weigh at most `limit`, unless one item does. There is always a first run."""
    runs: list[list[Item]] = [[]]
    load = 0
    for item in items:
        weight = weigh(item)
        if runs[-1] and load + weight > limit:
            runs.append([])
            load = 0
        runs[-1].append(item)
        load += weight
    return runs


def part_path(first: str, index: int) -> str:
    """The second page of "glossary.html" is "glossary-2.html", and that of "a/index.html" is "a/page-2.html"."""
    if not index:
        return first
    stem = first.removesuffix(".html")
    return (
        f"{stem.removesuffix('index')}page-{index + 1}.html" if stem.endswith("/index") else f"{stem}-{index + 1}.html"
    )


def span(first: str, last: str) -> str:
    return first if first == last else f"{first} – {last}"


def pager(parts: Sequence[Link], current: int) -> Pager | None:
    if len(parts) == 1:
        return None
    stride = max(len(parts) // 10, 1)
    near = range(max(current - NEARBY, 0), min(current + NEARBY + 1, len(parts)))
    shown: list[Link | None] = []
    last = -1
    for index in sorted({*range(0, len(parts), stride), *near, len(parts) - 1}):
        if index > last + 1:
            shown.append(None)
        shown.append(Link(parts[index].text) if index == current else parts[index])
        last = index
    return Pager(
        tuple(shown), parts[current - 1] if current else None, parts[current + 1] if current < len(parts) - 1 else None
    )
