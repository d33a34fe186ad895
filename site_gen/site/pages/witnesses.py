"""The people and organizations of the record. A body is credited only with what is said for it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from kb.knowledge import Knowledge, grouped
from kb.records import Party
from site_gen.site.addresses import Addresses
from site_gen.site.debate import ExhibitCard, PositionCard, RevisionCard, StanceLabel, exchanges, position_cards, tally
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.pages.proceedings import ProceedingView, proceeding_pages, proceedings_of
from site_gen.site.paging import Link, split

PARTY_HTML_BYTES = 600

Card = PositionCard | RevisionCard | ExhibitCard


@dataclass(frozen=True, slots=True)
class Profile:
    party: Party
    link: Link
    roles: list[str]
    represented: list[Link]  # those whom a person speaks for, or who speak for a body
    named_with: list[Link]  # a person's other organizations, or a body's other witnesses
    tally: list[tuple[StanceLabel, int]]

    @property
    def associates(self) -> list[Link]:
        return self.represented + self.named_with


@dataclass(frozen=True, slots=True)
class PartyView:
    profile: Profile
    texts: list[Link]  # the versions that it sponsored
    appearances: list[tuple[Link | None, Link]]  # the rule spoken of, and where
    cards: Sequence[Card] = ()

    @property
    def positions(self) -> list[PositionCard]:
        return [card for card in self.cards if isinstance(card, PositionCard)]

    @property
    def revisions(self) -> list[RevisionCard]:
        return [card for card in self.cards if isinstance(card, RevisionCard)]

    @property
    def exhibits(self) -> list[ExhibitCard]:
        return [card for card in self.cards if isinstance(card, ExhibitCard)]


@dataclass(frozen=True, slots=True)
class WitnessesView:
    proceedings: list[ProceedingView]
    profiles: Sequence[Profile]

    @property
    def groups(self) -> list[tuple[str, list[Profile]]]:
        groups = grouped(self.profiles, lambda profile: "People" if profile.party.person else "Organizations")
        return list(groups.items())


def witness_pages(knowledge: Knowledge, addresses: Addresses) -> Iterator[WebPage]:
    positions = position_cards(knowledge.arguments, knowledge.positions, addresses)
    views = sorted(_party_views(knowledge, addresses, positions), key=lambda view: _filing_order(view.profile.party))
    proceedings = proceedings_of(knowledge, addresses, positions)
    runs = split((view.profile for view in views), lambda profile: PARTY_HTML_BYTES * (1 + len(profile.associates)))
    yield from paginate(
        WebPage(Section.WITNESSES.link.href, "witnesses.html", "Witnesses", None, Section.WITNESSES),
        runs,
        lambda profile: profile.link.text,
        lambda run: WitnessesView(proceedings if run is runs[0] else [], run),
    )
    for view in views:
        yield from _party_pages(view)
    yield from proceeding_pages(proceedings, addresses)


def _filing_order(party: Party) -> tuple[bool, str, str]:
    """People first, by surname."""
    surname = party.name.split(",")[0].rpartition(" ")[2] if party.person else ""
    return not party.person, surname.casefold(), party.name.casefold()


def _party_views(knowledge: Knowledge, addresses: Addresses, positions: list[PositionCard]) -> Iterator[PartyView]:
    own = grouped(positions, lambda card: card.witness.href)
    spoken_for = grouped(positions, lambda card: card.represents.href if card.represents else None)
    exhibits = (ExhibitCard.of(exhibit, addresses) for exhibit in knowledge.exhibits)
    offered = grouped(exhibits, lambda card: card.exhibit.party)
    named_with = grouped(positions, lambda card: card.organization.href if card.organization else None)
    revisions = (RevisionCard.of(revision, addresses) for revision in knowledge.revisions if revision.proposer)
    proposed = grouped(revisions, lambda card: card.proposer.href if card.proposer else None)
    sponsored = grouped(knowledge.versions, lambda v: link.href if (link := addresses.named(v.sponsor)) else None)
    appearances: dict[str | None, list[tuple[Link | None, Link]]] = {}
    for source, (turn, *_) in exchanges(knowledge.turns):
        rule = addresses.rule(turn.rule, turn.number) if turn.rule else None
        appearances.setdefault(turn.party, []).append((rule, addresses.source(source)))
    for party in knowledge.parties:
        link = addresses.party(party.key)
        spoken, represented = own.get(link.href, []), spoken_for.get(link.href, [])
        agents = dict.fromkeys([*(c.represents for c in spoken if c.represents), *(c.witness for c in represented)])
        named = [c.organization for c in spoken if c.organization] + [c.witness for c in named_with.get(link.href, [])]
        profile = Profile(
            party,
            link,
            list(dict.fromkeys(card.first.role for card in spoken if card.first.role)),
            list(agents),
            [other for other in dict.fromkeys(named) if other not in agents],
            tally([*spoken, *represented]),
        )
        texts = [
            Link(f"{v.number}, {knowledge.version_label(v)}", addresses.version_href(v))
            for v in sponsored.get(link.href, [])
        ]
        cards: list[Card] = [*spoken, *represented, *proposed.get(link.href, []), *offered.get(party.key, [])]
        yield PartyView(profile, texts, appearances.get(party.key, []), cards)


def _party_pages(view: PartyView) -> Iterator[WebPage]:
    def part(run: Sequence[Card]) -> PartyView:
        opening = not run or run[0] is view.cards[0]
        return replace(view, cards=run) if opening else PartyView(view.profile, [], [], run)

    first = WebPage(view.profile.link.href, "party.html", view.profile.link.text, None, Section.WITNESSES)
    return paginate(first, split(view.cards, lambda card: card.weight), _label, part)


def _label(card: Card) -> str:
    subject = card.subject if isinstance(card, PositionCard) else card.rule
    return subject.text if subject else "Exhibits"
