"""What a rule cites, what cites it, the terms that it uses and its counterparts in other rule sets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kb.records import Counterpart, Reach, Rule, Version
from site_gen.site.addresses import Addresses, clause_anchor
from site_gen.site.markup import macro
from site_gen.site.names import Names, slug
from site_gen.site.paging import Link
from site_gen.site.redline import RedlineSide
from site_gen.site.texts import Texts, caution_words
from site_gen.tables.concordance import clause_text

QUOTED_COUNTERPARTS = 5  # the rest are only linked: where many codes copy one another, every page would hold them all


class CitationLink(NamedTuple):
    target: Link
    remark: str
    sources: tuple[Link, ...]


class Parallel(NamedTuple):
    """Flat, since a corpus may have several times as many of these as it has rules."""

    name: str
    anchor: str
    title: str  # HTML
    source: str  # HTML
    own_anchor: str  # the version of this page's rule that it was matched with
    likeness: str
    text: str  # empty if it is only linked

    @property
    def lines(self) -> list[str]:
        return self.text.split("\n")


class Connections(NamedTuple):
    cites: list[CitationLink]
    mentions: list[CitationLink]  # cited in the discussion of the rule, and not in its text
    cited_by: list[CitationLink]
    terms: list[Link]
    counterparts: list[Parallel]

    @property
    def parallels(self) -> list[Parallel]:
        """The counterparts whose words are on the page."""
        return [parallel for parallel in self.counterparts if parallel.text]

    def __bool__(self) -> bool:
        return bool(self.cites or self.mentions or self.cited_by or self.terms or self.counterparts)


class Parallels:
    """Names each text once, however many rules have it as a counterpart."""

    def __init__(self, addresses: Addresses) -> None:
        self._knowledge, self._addresses = addresses.knowledge, addresses
        self._title, self._source = macro("connections.html", "title"), macro("parts.html", "source")
        self._named: dict[tuple[str, str | None], tuple[str, str, str, str]] = {}

    def of(self, rule: str) -> Iterator[Parallel]:
        """One for each of the rule's counterparts, in their order."""
        names, versions = Names(), self._knowledge.version
        for rank, pair in enumerate(self._knowledge.counterparts_of(rule)):
            other, key = versions[pair.other_version], (pair.other_version, pair.other_clause)
            if key not in self._named:
                side = self.side(other, pair.other_clause)
                self._named[key] = side.label.text, side.anchor, self._title(side.label), self._source(side.source)
            name, anchor, title, source = self._named[key]
            own = self._addresses.anchor(versions[pair.version])
            text = clause_text(other, pair.other_clause) if rank < QUOTED_COUNTERPARTS else ""
            yield Parallel(name, names.claim(anchor), title, source, own, _likeness(pair), text)

    def side(self, version: Version, clause: str | None) -> RedlineSide:
        addresses, edition = self._addresses, self._knowledge.edition[version.edition]
        name = addresses.edition(edition.key).text
        if name == edition.name and name[:1].isdecimal():
            name = f"{self._knowledge.rule_set[edition.rule_set].name} {name}"
        href = addresses.version_href(version, clause)
        return RedlineSide(
            Link(f"{name}, {version.number}{clause or ''}", href, version.heading or ""),
            clause_anchor(f"{slug(edition.key)}-{slug(version.number)}", clause),
            addresses.source(version.source),
            caution_words(version),
        )


def connections_of(rule: Rule, addresses: Addresses, texts: Texts, parallels: Parallels) -> Connections:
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
        citing = addresses.rule(reference.citing_rule) if reference.citing_rule else Link(reference.source.file)
        remark = "in its discussion" if reference.citing_rule and not reference.citing_version else ""
        cited_by.append((citing, remark, addresses.source(reference.source)))
    terms = texts.terms(rule.key, rule.edition)
    return Connections(_merged(cites), _merged(mentions), _merged(cited_by), terms, list(parallels.of(rule.key)))


def _merged(citations: Iterable[tuple[Link, str, Link]]) -> list[CitationLink]:
    sources: dict[tuple[Link, str], dict[Link, None]] = {}
    for target, remark, source in citations:
        sources.setdefault((target, remark), {})[source] = None
    return [CitationLink(target, remark, tuple(own)) for (target, remark), own in sources.items()]


def _likeness(pair: Counterpart) -> str:
    grounds = "Confirmed by the editor" if pair.corrected else f"Likeness {pair.score:.2f}"
    clause = f" to {pair.clause}" if pair.clause else ""
    return grounds + clause + (f": {', '.join(pair.terms)}" if pair.terms else "")
