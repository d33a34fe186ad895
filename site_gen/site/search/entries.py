"""Gives the entries of kb/search their addresses on the site, and their tags the names that the filters show."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from extract.model.vocabulary import Stance, Status
from kb.knowledge import Knowledge
from kb.records import Version
from kb.search import entries as shared
from kb.search.entry import Indexed, Tag
from kb.search.model import Kind
from site_gen.site.addresses import Addresses
from site_gen.site.paging import split

LONGEST_ENTRY = 12_000  # characters; a result loads its whole entry to make a snippet

# What the filters look at: pairs of a filter's name and a value that lets the entry through.
Facets = tuple[tuple[str, str], ...]


class BrowserEntry(NamedTuple):
    group: str  # the entries of one rule make one result
    href: str
    number: str
    heading: str
    label: str
    text: str
    source_text: str
    source_href: str
    facets: Facets
    emphasis: str  # words that count for more than those of the text: a rule's heading, a speaker's name
    context: str  # words that find the entry without being in it


def entries(knowledge: Knowledge, addresses: Addresses) -> Iterator[BrowserEntry]:
    versions = {version.key: version for version in knowledge.versions}
    places = {rule.key: place for place, rule in enumerate(knowledge.rules)}

    def order(indexed: Indexed) -> tuple[int, ...]:
        """Of a rule's texts that match equally well the browser shows the first, so the latest adopted one leads."""
        if version := versions.get(indexed.version or ""):
            return places[version.rule], version.status is not Status.ADOPTED, -indexed.entry.precedence
        return (len(places),)

    named = _named_tags(knowledge)
    for indexed in sorted(shared.entries(knowledge), key=order):
        facets = tuple(named[tag] for tag in indexed.tags if tag in named)
        entry = _addressed(indexed, versions.get(indexed.version or ""), facets, addresses)
        if len(entry.text) <= LONGEST_ENTRY:
            yield entry
        else:
            for words in split(entry.text.split(" "), lambda word: len(word) + 1, LONGEST_ENTRY):
                yield entry._replace(text=" ".join(words))


def _named_tags(knowledge: Knowledge) -> dict[str, tuple[str, str]]:
    years = {
        dated.year for records in (knowledge.editions, knowledge.documents, knowledge.versions) for dated in records
    }
    return {
        **{Tag.KIND.of(kind): ("kind", kind.value) for kind in Kind},
        **{Tag.EDITION.of(e.key): ("edition", knowledge.edition_label(e.key)) for e in knowledge.editions},
        **{Tag.YEAR.of(year): ("year", str(year)) for year in years},
        **{Tag.STANCE.of(stance): ("stance", stance.value) for stance in Stance},
        **{Tag.PARTY.of(party.key): ("witness", party.name) for party in knowledge.parties},
        # One paragraph may report several parties, so the two filters together must match the same party.
        **{
            Tag.PARTY_STANCE.of(p.key, s): ("witnessStance", f"{p.name}:{s}") for p in knowledge.parties for s in Stance
        },
    }


def _addressed(indexed: Indexed, version: Version | None, facets: Facets, addresses: Addresses) -> BrowserEntry:
    entry, knowledge = indexed.entry, addresses.knowledge
    source = addresses.source(entry.source)
    rule = knowledge.rule[entry.rule] if entry.rule else None
    href, label = source.href, [entry.kind.capitalize(), entry.witness, entry.label]
    if rule and entry.kind == Kind.RULE:
        href = addresses.version_href(version) if version else addresses.rule_href(rule.key)
        rule_set = knowledge.rule_set[rule.rule_set].name
        label = [entry.label] if rule_set in entry.label else [rule_set, entry.label]
    elif rule and entry.kind == Kind.REVISION:
        href = addresses.rule_href(rule.key) + "#revisions"
    elif rule and entry.precedence:  # testimony that a position quotes
        href = addresses.rule_href(rule.key) + "#debate"
    number = (entry.number or rule.number) if rule else ""
    emphasis = (entry.heading if entry.kind == Kind.RULE else entry.witness) or ""
    context = [name for name in indexed.names.split("\n") if name != emphasis]
    if entry.kind == Kind.RULE and not number.replace(".", "").isdecimal():
        context.append(number)  # the browser reads a number such as "IV" or "B-2" as words
    return BrowserEntry(
        group=entry.rule or str(entry.source),
        href=href,
        number=number,
        heading=(entry.heading or rule.heading or "") if rule else entry.source.file,
        label=" · ".join(filter(None, label)),
        text=entry.text,
        source_text=source.text,
        source_href=source.href,
        facets=facets,
        emphasis=emphasis,
        context=" ".join(context),
    )
