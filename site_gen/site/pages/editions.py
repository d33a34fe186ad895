"""Each edition in brief, and read straight through."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from kb.knowledge import Knowledge, grouped, number_order
from kb.records import Edition, Version
from site_gen.site.addresses import Addresses
from site_gen.site.names import Names, slug
from site_gen.site.page import Page, Section, counted, long_date, paginate
from site_gen.site.paging import Link, split
from site_gen.site.texts import Text, Texts

CARD_MARKUP = 700
RULE_MARKUP = 900
LINE_MARKUP = 120
MARK_MARKUP = 160


@dataclass(frozen=True, slots=True)
class EditionCard:
    edition: Edition
    link: Link
    rule_set: Link
    amends: Link | None
    proceeding: Link | None
    source: Link | None
    rules: int  # of which it has a text of its own

    @property
    def whole(self) -> bool:
        return self.edition.held and (self.edition.complete or bool(self.edition.amends))

    @property
    def holding(self) -> str:
        if not self.edition.held:
            return f"Not held; {counted(self.rules, 'rule')} known from other documents" if self.rules else "Not held"
        if self.edition.amends:
            return f"Amends {counted(self.rules, 'rule')}"
        return counted(self.rules, "rule") if self.whole else f"Held in part: {counted(self.rules, 'rule')}"

    @property
    def dates(self) -> str:
        dates = {"dated": self.edition.adopted, "effective": self.edition.effective}
        return "; ".join(f"{word} {long_date(day)}" for word, day in dates.items() if day)

    @property
    def weight(self) -> int:
        return CARD_MARKUP + len(self.link.text + self.rule_set.text)


class Provision(NamedTuple):
    text: Text
    history: Link


@dataclass(frozen=True, slots=True)
class EditionView:
    card: EditionCard
    siblings: tuple[Link | None, Link | None]  # the editions before and after
    provisions: Sequence[Provision]

    @property
    def divisions(self) -> list[tuple[str | None, list[Provision]]]:
        return [(name, list(run)) for name, run in groupby(self.provisions, lambda p: p.text.version.division)]


def own_versions(knowledge: Knowledge) -> dict[str, list[Version]]:
    """Each edition's own texts in the order of their numbers: no drafts, and nothing that it only left standing."""
    own = (v for v in knowledge.versions if knowledge.standing(v.rule, v.edition) is v)
    return {key: _in_order(versions) for key, versions in grouped(own, lambda version: version.edition).items()}


def _in_order(versions: list[Version]) -> list[Version]:
    """Where numbering restarts under each heading, numbers say nothing of the order of the headings."""
    headings: dict[str, int] = {}
    for version in versions:
        headings.setdefault(version.number.rpartition(" ")[0], len(headings))
    return sorted(versions, key=lambda v: (headings[v.number.rpartition(" ")[0]], number_order(v.number)))


def edition_cards(knowledge: Knowledge, addresses: Addresses, versions: dict[str, list[Version]]) -> list[EditionCard]:
    debated = {position.edition for position in knowledge.positions}
    return [
        EditionCard(
            edition,
            addresses.edition(edition.key),
            addresses.rule_set(edition.rule_set),
            addresses.edition(edition.amends) if edition.amends else None,
            addresses.proceeding(edition.key) if edition.key in debated else None,
            addresses.source(edition.source) if edition.source else None,
            len(versions.get(edition.key, [])),
        )
        for edition in knowledge.editions
    ]


def edition_pages(
    cards: Sequence[EditionCard], versions: dict[str, list[Version]], addresses: Addresses, texts: Texts
) -> Iterator[Page]:
    """`cards` are those of one rule set."""
    links = [None, *(card.link for card in cards), None]
    for index, card in enumerate(cards):
        names = Names()
        provisions = [
            Provision(texts.of(v, names.claim(f"rule-{slug(v.number)}")), Link(v.number, addresses.version_href(v)))
            for v in versions.get(card.edition.key, [])
        ]
        yield from _parts(card, (links[index], links[index + 2]), provisions)


def _parts(card: EditionCard, siblings: tuple[Link | None, Link | None], provisions: list[Provision]) -> Iterator[Page]:
    title = f"{card.edition.name} · {card.rule_set.text}"
    return paginate(
        Page(card.link.href, "edition.html", title, None, Section.RULES, (card.rule_set,)),
        split(provisions, _weight),
        lambda provision: provision.history.text,
        lambda run: EditionView(card, siblings, run),
    )


def _weight(provision: Provision) -> int:
    version = provision.text.version
    words = len(version.text) + sum(map(len, (*version.notes, *version.steps)))
    links = sum(len(phrase.link.href + phrase.link.title) for phrase in provision.text.phrases)
    return RULE_MARKUP + words + links + LINE_MARKUP * version.text.count("\n") + MARK_MARKUP * len(version.marks)
