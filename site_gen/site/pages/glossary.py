"""The defined terms, each with its definitions and the rules that use it."""

from __future__ import annotations

from collections.abc import Iterator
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


class Glossary:
    def __init__(self, knowledge: Knowledge, addresses: Addresses) -> None:
        words = grouped(knowledge.terms, lambda term: " ".join(term.term.casefold().replace("-", " ").split()))
        headwords = (
            Headword(
                terms[0].term,
                f"term-{distinct_slug(word.replace(' ', '-'))}",
                [_definition(t, addresses) for t in terms],
            )
            for word, terms in sorted(words.items())
        )
        self._runs = split(headwords, _weight)
        self.hrefs = {
            definition.term: f"{part_path(Section.GLOSSARY.link.href, index)}#{headword.anchor}"
            for index, run in enumerate(self._runs)
            for headword in run
            for definition in headword.definitions
        }

    def pages(self) -> Iterator[WebPage]:
        first = WebPage(Section.GLOSSARY.link.href, "glossary.html", "Glossary", None, Section.GLOSSARY)
        return paginate(first, self._runs, lambda headword: headword.word, list)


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


def _weight(headword: Headword) -> int:
    return sum(DEFINITION_HTML_BYTES + len(d.words) + LINK_HTML_BYTES * len(d.uses) for d in headword.definitions)
