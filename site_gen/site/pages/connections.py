"""What a rule cites, what cites it, the terms that it uses and its counterparts in other rule sets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from kb.knowledge import Knowledge
from kb.records import Counterpart, Reach, Rule
from site_gen.exports.concordance import Cell
from site_gen.site.addresses import Addresses, clause_anchor
from site_gen.site.names import Names, slug
from site_gen.site.paging import Link
from site_gen.site.redline import Side
from site_gen.site.texts import Texts, cautions

QUOTED_COUNTERPARTS = 5  # the rest are only linked: where many codes copy one another, every page would hold them all


class Citation(NamedTuple):
    target: Link
    remark: str
    sources: tuple[Link, ...]


@dataclass(frozen=True, slots=True)
class Parallel:
    counterpart: Counterpart
    side: Side
    own_anchor: str  # the version of this page's rule that it was matched with
    text: str  # empty if it is only linked

    @property
    def lines(self) -> list[str]:
        return self.text.split("\n")


@dataclass(frozen=True, slots=True)
class Connections:
    cites: list[Citation]
    mentions: list[Citation]  # cited in the discussion of the rule, and not in its text
    cited_by: list[Citation]
    terms: list[Link]
    counterparts: list[Parallel]

    @property
    def parallels(self) -> list[Parallel]:
        """The counterparts whose words are on the page."""
        return [parallel for parallel in self.counterparts if parallel.text]

    def __bool__(self) -> bool:
        return bool(self.cites or self.mentions or self.cited_by or self.terms or self.counterparts)


def connections_of(rule: Rule, knowledge: Knowledge, addresses: Addresses, texts: Texts) -> Connections:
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
    return Connections(
        _merged(cites), _merged(mentions), _merged(cited_by), terms, list(_parallels(rule, knowledge, addresses))
    )


def _merged(citations: Iterable[tuple[Link, str, Link]]) -> list[Citation]:
    sources: dict[tuple[Link, str], dict[Link, None]] = {}
    for target, remark, source in citations:
        sources.setdefault((target, remark), {})[source] = None
    return [Citation(target, remark, tuple(own)) for (target, remark), own in sources.items()]


def _parallels(rule: Rule, knowledge: Knowledge, addresses: Addresses) -> Iterator[Parallel]:
    names = Names()
    for rank, counterpart in enumerate(knowledge.counterparts_of(rule.key)):
        other, clause = knowledge.version[counterpart.other_version], counterpart.other_clause
        rule_set, edition = knowledge.rule_set[knowledge.rule[other.rule].rule_set], knowledge.edition[other.edition]
        name = addresses.edition(other.edition).text
        if name == edition.name and name[:1].isdecimal():
            name = f"{rule_set.name} {name}"
        label = Link(
            f"{name}, {other.number}{clause or ''}", addresses.version_href(other, clause), other.heading or ""
        )
        anchor = names.claim(clause_anchor(f"{slug(edition.key)}-{slug(other.number)}", clause))
        caution = ", ".join(badge.text for badge in cautions(other))
        yield Parallel(
            counterpart,
            Side(label, anchor, addresses.source(other.source), caution),
            addresses.anchor(knowledge.version[counterpart.version]),
            Cell(other, clause=clause).text if rank < QUOTED_COUNTERPARTS else "",
        )
