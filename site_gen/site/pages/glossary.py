"""The defined terms, each with its definitions and the rules that use it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from corpus.text.reading import Reading
from kb.knowledge import Knowledge, grouped, number_order
from kb.link.terms import texts_using
from kb.records import Term
from site_gen.site.addresses import Addresses
from site_gen.site.names import distinct_slug
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.paging import Link, part_path, split
from site_gen.site.phrasing import shortened

USES_SHOWN = 30  # the search finds the rest
LONGEST_DEFINITION = 3_000
DEFINITION_HTML_BYTES = 600
LINK_HTML_BYTES = 200

Uses = dict[tuple[str, str | None, str], list[str]]  # for each definition, the keys of the versions that use its term


class GlossaryDefinition(NamedTuple):
    term: Term
    words: Reading
    edition: Link
    rule: Link | None
    source: Link
    uses: list[tuple[Link, str]]  # each rule, and the editions whose text of it has the term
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


def uses_of(part: Knowledge) -> Uses:
    used = {rule for term in part.terms for rule in (term.rule, *term.used_by)}
    users = replace(part, versions=tuple(v for v in part.versions if v.rule in used))
    return {_key(term): [version.key for version in own] for term, own in texts_using(users, part.terms)}


def glossary_pages(knowledge: Knowledge, addresses: Addresses, uses: Uses) -> Iterator[WebPage]:
    runs = [
        [
            Headword(terms[0].term, _anchor(word), [_definition(t, addresses, uses) for t in terms])
            for word, terms in run
        ]
        for run in _runs(knowledge.terms)
    ]
    first = WebPage(Section.GLOSSARY.link.href, "glossary.html", "Glossary", None, Section.GLOSSARY)
    return paginate(first, runs, lambda own: own.word, list)


def _runs(terms: Iterable[Term]) -> list[list[tuple[str, list[Term]]]]:
    return split(sorted(grouped(terms, headword).items()), lambda item: sum(map(_weight, item[1])))


def _anchor(word: str) -> str:
    return f"term-{distinct_slug(word.replace(' ', '-'))}"


def _definition(term: Term, addresses: Addresses, uses: Uses) -> GlossaryDefinition:
    knowledge, own = addresses.knowledge, []
    for rule, versions in grouped(
        map(knowledge.version.__getitem__, uses.get(_key(term), ())), lambda v: v.rule
    ).items():
        editions = sorted({version.edition for version in versions}, key=knowledge.rank.__getitem__)
        latest = max(versions, key=lambda version: knowledge.rank[version.edition])
        link = addresses.rule(rule, latest.number, addresses.anchor(latest))
        own.append((link, ", ".join(knowledge.edition[key].name for key in editions)))
    words = Reading(term.definition, marks=term.marks)
    if len(words.text) > LONGEST_DEFINITION:
        words = words.cut(0, len(shortened(words.text, LONGEST_DEFINITION).removesuffix(" …")))
    return GlossaryDefinition(
        term,
        words,
        addresses.edition(term.edition),
        addresses.rule(term.rule) if term.rule else None,
        addresses.source(term.source),
        sorted(own, key=lambda use: number_order(use[0].text))[:USES_SHOWN],
        max(len(own) - USES_SHOWN, 0),
    )


def _key(term: Term) -> tuple[str, str | None, str]:
    return term.edition, term.rule, term.term


def _weight(term: Term) -> int:
    words, uses = len(shortened(term.definition, LONGEST_DEFINITION)), min(len(term.used_by), USES_SHOWN)
    return DEFINITION_HTML_BYTES + words + LINK_HTML_BYTES * uses
