"""A page before it is rendered, and the job that renders some."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum
from functools import cache
from typing import TypeVar

from jinja2 import Environment, PackageLoader, StrictUndefined

from site_gen.site.folder import File
from site_gen.site.paging import Link, Pager, pager, part_path, span

Item = TypeVar("Item")

# Spelled out here because `strftime` follows the locale, and the site's bytes must not.
MONTHS = "January February March April May June July August September October November December".split()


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


@dataclass(frozen=True, slots=True)
class Masthead:
    title: str
    description: str | None
    base_url: str | None  # without a final slash


@dataclass(frozen=True, slots=True)
class Page:
    href: str
    template: str
    title: str
    content: object
    section: Section | None = None
    trail: tuple[Link, ...] = ()  # the way down from the section's page
    pager: Pager | None = None


@dataclass(frozen=True, slots=True)
class Batch:
    masthead: Masthead
    pages: tuple[Page, ...]


def paginate(
    first: Page,
    runs: Sequence[Sequence[Item]],
    label: Callable[[Item], str],
    content: Callable[[Sequence[Item]], object],
) -> Iterator[Page]:
    """A page like `first` for each run of items, named by the labels of the run's ends."""
    parts = [
        Link(span(label(run[0]), label(run[-1])) if run else "", part_path(first.href, index))
        for index, run in enumerate(runs)
    ]
    for index, run in enumerate(runs):
        yield replace(first, href=parts[index].href, content=content(run), pager=pager(parts, index))


def render(batch: Batch) -> list[File]:
    return [File(page.href[1:], _html(batch.masthead, page).encode(errors="replace")) for page in batch.pages]


def _html(masthead: Masthead, page: Page) -> str:
    root = "../" * (page.href.count("/") - 1)
    html = _templates().get_template(page.template).render(site=masthead, page=page, view=page.content, root=root)
    # Links start at the root until here. Escaped text has no quotation mark, so only attributes can match.
    for attribute in ("href", "src", "action"):
        html = html.replace(f' {attribute}="/', f' {attribute}="{root}')
    return html


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def long_date(day: date) -> str:
    return f"{MONTHS[day.month - 1]} {day.day}, {day.year}"


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("site_gen.site"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.filters.update(counted=counted, long_date=long_date, css=lambda name: name.replace(" ", "-"))
    templates.globals["menu"] = tuple((section, section.link) for section in Section)
    return templates
