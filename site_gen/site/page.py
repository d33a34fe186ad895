"""A page before it is rendered, and the job that renders some."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import TypeVar

from corpus.runner import File
from site_gen.site.paging import Link, Pager, pager, part_path, span
from site_gen.site.templating import templates

Item = TypeVar("Item")

# Links start at the site's root until a page is rendered. Escaped text has no quotation mark, so only attributes match.
FROM_ROOT = re.compile(rb'="/(?:(?<= href="/)|(?<= src="/)|(?<= action="/))')


class Section(StrEnum):
    """The entries of the main menu, each with the page "<name>.html"."""

    RULES = "rules"
    CONCORDANCE = "concordance"
    WITNESSES = "witnesses"
    GLOSSARY = "glossary"
    SOURCES = "sources"
    GAPS = "gaps"

    @property
    def link(self) -> Link:
        return Link(self.capitalize(), f"/{self}.html")


MENU = tuple((section, section.link) for section in Section)


@dataclass(frozen=True, slots=True)
class Masthead:
    title: str
    description: str | None
    base_url: str | None  # without a final slash


@dataclass(frozen=True, slots=True)
class WebPage:
    href: str
    template: str
    title: str
    content: object
    section: Section | None = None
    trail: tuple[Link, ...] = ()  # breadcrumbs below the section's page
    pager: Pager | None = None


def paginate(
    first: WebPage,
    runs: Sequence[Sequence[Item]],
    label: Callable[[Item], str],
    content: Callable[[Sequence[Item]], object],
) -> Iterator[WebPage]:
    """A page like `first` for each run of items. The pager names it by its first and last item."""
    parts = [
        Link(span(label(run[0]), label(run[-1])) if run else "", part_path(first.href, index))
        for index, run in enumerate(runs)
    ]
    for index, run in enumerate(runs):
        yield replace(first, href=parts[index].href, content=content(run), pager=pager(parts, index))


def render(masthead: Masthead, pages: Sequence[WebPage]) -> list[File]:
    return [File(page.href[1:], _html(masthead, page)) for page in pages]


def _html(masthead: Masthead, page: WebPage) -> bytes:
    root = "../" * (page.href.count("/") - 1)
    template = templates().get_template(page.template)
    html = template.render(site=masthead, menu=MENU, page=page, view=page.content, root=root)
    return FROM_ROOT.sub(f'="{root}'.encode(), html.encode(errors="replace"))
