"""The defined terms, each with its definitions and the rules that use it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kb.knowledge import Knowledge, grouped, number_order
from kb.records import Term
from site_gen.site.addresses import Addresses
from site_gen.site.names import distinct_slug
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.paging import Link, part_path, split
from site_gen.site.phrasing import shortened

USES_SHOWN = 30  # the search finds the rest
LONGEST_DEFINITION = 3_000
DEFINITION_HTML_BYTES = 600
LINK_HTML_BYTES = 160


class GlossaryDefinition(NamedTuple):
    term: Term
    words: str
    edition: Link
    rule: Link | None
    source: Link
    uses: list[Link]
    more_uses: int


class Headword(NamedTuple):
    word: str
    anchor: str
    definitions: list[GlossaryDefinition]


def headword(term: Term) -> str:
    return " ".join(term.term.casefold().replace("-", " ").split())


def glossary_hrefs(terms: Iterable[Term]) -> dict[str, str]:
    """For each headword."""
    first = Section.GLOSSARY.link.href
    return {word: f"{part_path(first, at)}#{_anchor(word)}" for at, run in enumerate(_runs(terms)) for word, _ in run}


def glossary_pages(knowledge: Knowledge, addresses: Addresses) -> Iterator[WebPage]:
    runs = [
        [Headword(terms[0].term, _anchor(word), [_definition(t, addresses) for t in terms]) for word, terms in run]
        for run in _runs(knowledge.terms)
    ]
    first = WebPage(Section.GLOSSARY.link.href, "glossary.html", "Glossary", None, Section.GLOSSARY)
    return paginate(first, runs, lambda own: own.word, list)


def _runs(terms: Iterable[Term]) -> list[list[tuple[str, list[Term]]]]:
    return split(sorted(grouped(terms, headword).items()), lambda item: sum(map(_weight, item[1])))


def _anchor(word: str) -> str:
    return f"term-{distinct_slug(word.replace(' ', '-'))}"


def _definition(term: Term, addresses: Addresses) -> GlossaryDefinition:
    uses = sorted(map(addresses.rule, term.used_by), key=lambda link: number_order(link.text))
    return GlossaryDefinition(
        term,
        shortened(term.definition, LONGEST_DEFINITION),
        addresses.edition(term.edition),
        addresses.rule(term.rule) if term.rule else None,
        addresses.source(term.source),
        uses[:USES_SHOWN],
        max(len(uses) - USES_SHOWN, 0),
    )


def _weight(term: Term) -> int:
    words, uses = len(shortened(term.definition, LONGEST_DEFINITION)), min(len(term.used_by), USES_SHOWN)
    return DEFINITION_HTML_BYTES + words + LINK_HTML_BYTES * uses
