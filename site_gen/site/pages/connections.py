"""What a rule cites, what cites it, the terms that it uses and its counterparts in other rule sets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kb.corrections.entries import counterpart_entry
from kb.records import Counterpart, Reach, Rule, Version
from site_gen.site.addresses import Addresses, clause_anchor
from site_gen.site.names import Names, slug
from site_gen.site.paging import Link
from site_gen.site.redline import RedlineSide
from site_gen.site.texts import Texts, excerpt_blocks
from site_gen.site.wording import TextBlock
from site_gen.tables.provenance import caution_words

QUOTED_COUNTERPARTS = 5  # the rest are only linked: where many codes copy one another, every page would hold them all
QUOTED_IN_LARGE_CORPUS = 1  # where they are too many to be compared word by word


class CitationLink(NamedTuple):
    target: Link
    remark: str
    sources: tuple[Link, ...]


class CounterpartView(NamedTuple):
    link: Link
    anchor: str
    source: Link
    own_anchor: str  # the version of this page's rule that it was matched with
    likeness: str
    text: list[TextBlock]  # empty if it is only linked
    entry: str  # for corrections.toml


class Connections(NamedTuple):
    cites: list[CitationLink]
    mentions: list[CitationLink]  # cited in the discussion of the rule, and not in its text
    cited_by: list[CitationLink]
    terms: list[Link]
    counterparts: list[CounterpartView]

    @property
    def quoted_counterparts(self) -> list[CounterpartView]:
        """The counterparts whose words are on the page."""
        return [counterpart for counterpart in self.counterparts if counterpart.text]

    def __bool__(self) -> bool:
        return bool(self.cites or self.mentions or self.cited_by or self.terms or self.counterparts)


def counterpart_side(version: Version, clause: str | None, addresses: Addresses) -> RedlineSide:
    knowledge = addresses.knowledge
    edition = knowledge.edition[version.edition]
    name = addresses.edition(edition.key).text
    if name == edition.name and name[:1].isdecimal():
        name = f"{knowledge.rule_set[edition.rule_set].name} {name}"
    return RedlineSide(
        Link(f"{name}, {version.number}{clause or ''}", addresses.version_href(version, clause), version.heading or ""),
        clause_anchor(f"{slug(edition.key)}-{slug(version.number)}", clause),
        addresses.source(version.source),
        caution_words(version),
    )


def _counterparts(rule: str, addresses: Addresses, quoted: int) -> Iterator[CounterpartView]:
    names, versions = Names(), addresses.knowledge.version
    for rank, pair in enumerate(addresses.knowledge.counterparts_of(rule)):
        other = versions[pair.other_version]
        side = counterpart_side(other, pair.other_clause, addresses)
        own = addresses.anchor(versions[pair.version])
        text = excerpt_blocks(other, pair.other_clause) if rank < quoted else []
        entry = counterpart_entry(versions[pair.version], other)
        yield CounterpartView(side.label, names.claim(side.anchor), side.source, own, _likeness(pair), text, entry)


def connections_of(rule: Rule, addresses: Addresses, texts: Texts, large: bool) -> Connections:
    knowledge = addresses.knowledge
    cites: list[tuple[Link, str, Link]] = []
    mentions: list[tuple[Link, str, Link]] = []
    for reference in knowledge.cites(rule.key):
        if reference.rule != rule.key:
            target = texts.cited(reference)
            if reference.rule and reference.clause:
                target = target._replace(text=target.text + reference.clause)
            remark: str = "" if reference.reach is Reach.HELD else reference.reach.value
            (cites if reference.citing_version else mentions).append(
                (target, remark, addresses.source(reference.source))
            )
    cited_by = []
    for reference in knowledge.cited_by(rule.key):
        citing = addresses.rule(reference.citing_rule) if reference.citing_rule else Link("A passage")
        remark = "in its discussion" if reference.citing_rule and not reference.citing_version else ""
        cited_by.append((citing, remark, addresses.source(reference.source)))
    terms = texts.terms(rule.key, rule.edition)
    counterparts = _counterparts(rule.key, addresses, QUOTED_IN_LARGE_CORPUS if large else QUOTED_COUNTERPARTS)
    return Connections(_merged(cites), _merged(mentions), _merged(cited_by), terms, list(counterparts))


def _merged(citations: Iterable[tuple[Link, str, Link]]) -> list[CitationLink]:
    sources: dict[tuple[Link, str], dict[Link, None]] = {}
    for target, remark, source in citations:
        sources.setdefault((target, remark), {})[source] = None
    return [CitationLink(target, remark, tuple(own)) for (target, remark), own in sources.items()]


def _likeness(pair: Counterpart) -> str:
    clause = f" for {pair.clause}" if pair.clause else ""
    return pair.standing.capitalize() + clause + (f"; both speak of {', '.join(pair.terms)}" if pair.terms else "")
