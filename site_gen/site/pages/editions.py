"""Each edition in brief, and read straight through."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from extract.model.vocabulary import Status
from kb.knowledge import Knowledge, grouped, number_order
from kb.records import Edition, Version
from site_gen.site.addresses import Addresses
from site_gen.site.debate import EventCard, event_cards
from site_gen.site.names import Names, slug
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.paging import Link, split
from site_gen.site.phrasing import counted
from site_gen.site.texts import Texts, VersionText
from site_gen.tables.report.phrasing import day

CARD_HTML_BYTES = 700
RULE_HTML_BYTES = 900
LINE_HTML_BYTES = 120
MARK_HTML_BYTES = 160


@dataclass(frozen=True, slots=True)
class EditionCard:
    edition: Edition
    link: Link
    rule_set: Link
    amends: Link | None
    as_amended: Link | None  # for an adopted amendment, the whole rule set with all such amendments made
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
        return "; ".join(f"{word} {day(when)}" for word, when in dates.items() if when)

    @property
    def weight(self) -> int:
        return CARD_HTML_BYTES + len(self.link.text + self.rule_set.text)


class EditionRule(NamedTuple):
    text: VersionText
    history: Link


@dataclass(frozen=True, slots=True)
class EditionView:
    card: EditionCard
    siblings: tuple[Link | None, Link | None]  # the editions before and after
    compiled: bool  # the rules that the edition did not amend are shown too
    provisions: Sequence[EditionRule]
    events: Sequence[EventCard] = ()

    @property
    def divisions(self) -> list[tuple[str | None, list[EditionRule]]]:
        return [(name, list(run)) for name, run in groupby(self.provisions, lambda p: p.text.version.division)]


def own_versions(addresses: Addresses) -> dict[str, list[Version]]:
    """Each edition's own texts in the order of their numbers: no drafts, and no text carried over."""
    own = filter(addresses.is_own, addresses.knowledge.versions)
    return {key: _in_order(versions) for key, versions in grouped(own, lambda version: version.edition).items()}


def _in_order(versions: list[Version]) -> list[Version]:
    """Where numbering restarts under each heading, numbers say nothing of the order of the headings."""
    headings: dict[str, int] = {}
    for version in versions:
        headings.setdefault(version.number.rpartition(" ")[0], len(headings))
    return sorted(versions, key=lambda v: (headings[v.number.rpartition(" ")[0]], number_order(v.number)))


def edition_cards(knowledge: Knowledge, addresses: Addresses, versions: dict[str, list[Version]]) -> list[EditionCard]:
    debated = {each.edition for some in (knowledge.positions, knowledge.arguments, knowledge.exhibits) for each in some}
    return [
        EditionCard(
            edition,
            addresses.edition(edition.key),
            addresses.rule_set(edition.rule_set),
            addresses.edition(edition.amends) if edition.amends else None,
            addresses.as_amended(edition.rule_set) if edition.amends and edition.status is Status.ADOPTED else None,
            addresses.proceeding(edition.key) if edition.key in debated else None,
            addresses.source(edition.source) if edition.source else None,
            len(versions.get(edition.key, [])),
        )
        for edition in knowledge.editions
    ]


def edition_pages(
    cards: Sequence[EditionCard], versions: dict[str, list[Version]], addresses: Addresses, texts: Texts
) -> Iterator[WebPage]:
    """`cards` are those of one rule set."""
    links = [None, *(card.link for card in cards), None]
    for index, card in enumerate(cards):
        events = event_cards(addresses.knowledge.events_of(card.edition.key), addresses)
        view = EditionView(card, (links[index], links[index + 2]), False, (), events)
        title = Link(f"{card.edition.name} · {card.rule_set.text}", card.link.href)
        yield from _parts(title, view, versions.get(card.edition.key, []), addresses, texts)
    # Only the last is compiled whole: a page of every rule for every notice would grow with their product.
    if link := next((card.as_amended for card in cards if card.as_amended), None):
        knowledge, last = addresses.knowledge, [card for card in cards if card.edition.status is Status.ADOPTED][-1]
        standing = (
            knowledge.standing(rule.key, last.edition.key) for rule in knowledge.rules_of(last.edition.rule_set)
        )
        title = Link(f"{link.text} · {last.rule_set.text}", link.href)
        whole = _in_order([version for version in standing if version])
        yield from _parts(title, EditionView(last, (None, None), True, ()), whole, addresses, texts)


def _parts(
    title: Link, view: EditionView, versions: list[Version], addresses: Addresses, texts: Texts
) -> Iterator[WebPage]:
    names = Names()
    provisions = (
        EditionRule(texts.of(v, names.claim(f"rule-{slug(v.number)}")), Link(v.number, addresses.version_href(v)))
        for v in versions
    )
    return paginate(
        WebPage(title.href, "edition.html", title.text, None, Section.RULES, (view.card.rule_set,)),
        split(provisions, _weight),
        lambda provision: provision.history.text,
        lambda run: replace(view, provisions=run),
    )


def _weight(provision: EditionRule) -> int:
    text = provision.text.version
    words = len(text.text) + sum(map(len, (*text.notes, *text.steps)))
    links = sum(len(phrase.link.href + phrase.link.title) for phrase in provision.text.phrases)
    return RULE_HTML_BYTES + words + links + LINE_HTML_BYTES * text.text.count("\n") + MARK_HTML_BYTES * len(text.marks)
