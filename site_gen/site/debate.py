"""Arguments, revisions, exhibits and events with their links, as rules, parties and proceedings all show them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from corpus.text.reading import Source
from extract.model.vocabulary import PositionOutcome, Stage, Stance, is_unsure
from kb.corrections.entries import position_entry, stance_entry
from kb.records import Argument, Event, Exhibit, Position, Revision, Turn
from site_gen.site.addresses import Addresses
from site_gen.site.paging import Link
from site_gen.tables.proceedings import action_of, place_of

CARD_HTML_BYTES = 900  # bytes around the words of a card
STANCE_WORDS = {Stance.SUPPORT: "For", Stance.OPPOSE: "Against", Stance.AMEND: "Would amend", Stance.UNCLEAR: "Unclear"}
STAGE_WORDS = {
    Stage.NOTICE: "in the proposal",
    Stage.PROCEEDING: "during the proceeding",
    Stage.COUNTERPROPOSAL: "as a counterproposal",
    Stage.ORDER: "by the order",
}


class StanceLabel(NamedTuple):
    stance: Stance | None  # None where one party's arguments take different sides, and no position sums them
    unsure: bool = False

    @classmethod
    def of(cls, said: Argument | Position) -> StanceLabel:
        return cls(said.stance, is_unsure(said.stance, said.confidence))

    @property
    def words(self) -> str:
        return (STANCE_WORDS[self.stance] if self.stance else "Mixed") + " (unsure)" * self.unsure

    @property
    def order(self) -> tuple[int, bool]:
        return [*STANCE_WORDS, None].index(self.stance), self.unsure


class ArgumentCard(NamedTuple):
    said: Argument | Position  # a position stands in for arguments that the knowledge base does not have
    witness: Link
    source: Link
    ruling_source: Link | None

    @classmethod
    def of(cls, said: Argument | Position, addresses: Addresses) -> ArgumentCard:
        ruled = said.ruling_source if isinstance(said, Argument) else None
        witness = addresses.party(said.party) if said.party else Link(said.witness[:1].upper() + said.witness[1:])
        return cls(said, witness, addresses.source(said.source), addresses.source(ruled) if ruled else None)

    @property
    def stance(self) -> StanceLabel:
        return StanceLabel.of(self.said)

    @property
    def entry(self) -> str:
        return stance_entry(self.said) if isinstance(self.said, Argument) else position_entry(self.said)


@dataclass(frozen=True, slots=True)
class PositionCard:
    """All that one party urges on one subject in one proceeding, or one argument of a party that has no name."""

    arguments: Sequence[ArgumentCard]  # the chief reason first
    position: Position | None
    subject: Link  # a rule, or the proposal as a whole
    organization: Link | None  # the body named with the witness, unless the witness speaks for it
    represents: Link | None
    proceeding: Link

    @property
    def first(self) -> Argument | Position:
        return self.arguments[0].said

    @property
    def witness(self) -> Link:
        return self.arguments[0].witness

    @property
    def stance(self) -> StanceLabel:
        if self.position:
            return StanceLabel.of(self.position)
        labels = {card.stance for card in self.arguments}
        return min(labels) if len({label.stance for label in labels}) == 1 else StanceLabel(None)

    @property
    def outcome(self) -> PositionOutcome | None:
        """The position's, where no argument shows it."""
        outcome = self.position.outcome if self.position else None
        return None if any(card.said.outcome is outcome for card in self.arguments) else outcome

    @property
    def has_own_ground(self) -> bool:
        ground = self.position and self.position.ground
        return bool(ground and not any(ground in card.said.quote for card in self.arguments))

    @property
    def has_own_ruling(self) -> bool:
        ruling = self.position and self.position.ruling
        return bool(ruling and not any(ruling in (card.said.ruling or "") for card in self.arguments))

    @property
    def weight(self) -> int:
        return sum(CARD_HTML_BYTES + len(card.said.quote + (card.said.ruling or "")) for card in self.arguments)


def position_cards(
    arguments: Iterable[Argument], positions: Iterable[Position], addresses: Addresses
) -> list[PositionCard]:
    sums: dict[object, Position] = {(p.edition, p.rule, p.party): p for p in positions}
    groups: dict[object, list[Argument | Position]] = {}
    for place, own in enumerate(arguments):
        subject = own.rule or (own.document, own.proposal, own.number)
        groups.setdefault((own.edition, subject, own.party or place), []).append(own)
    groups |= {key: [position] for key, position in sums.items() if key not in groups}
    return [_card(said, sums.get(key), addresses) for key, said in groups.items()]


def _card(said: Sequence[Argument | Position], position: Position | None, addresses: Addresses) -> PositionCard:
    first = said[0]
    if first.rule:
        subject = addresses.rule(first.rule, first.number, "debate")
    else:
        proposal = first.proposal if isinstance(first, Argument) else None
        subject = Link(", ".join(filter(None, (proposal, first.number))) or "The proposal as a whole")
    client = addresses.named(
        next((own.represents for own in said if own.represents not in (None, first.witness)), None)
    )
    body = addresses.named(first.organization if first.organization != first.witness else None)
    return PositionCard(
        [ArgumentCard.of(own, addresses) for own in said],
        position,
        subject,
        None if body and client and (body.href or body.text) == (client.href or client.text) else body,
        client,
        addresses.proceeding_of(first),
    )


def tally(cards: Iterable[PositionCard]) -> list[tuple[StanceLabel, int]]:
    return sorted(Counter(card.stance for card in cards).items(), key=lambda item: item[0].order)


def exchanges(turns: Iterable[Turn]) -> Iterator[tuple[Source, tuple[Turn, ...]]]:
    """Each unbroken stretch of one file on one rule, with one witness on the stand."""
    for _, run in groupby(turns, lambda turn: (turn.rule, turn.document, turn.party, turn.source.file)):
        own = tuple(run)
        yield own[0].source.through(own[-1].source), own


class ExhibitCard(NamedTuple):
    exhibit: Exhibit
    witness: Link | None
    rule: Link | None
    source: Link

    @classmethod
    def of(cls, exhibit: Exhibit, addresses: Addresses) -> ExhibitCard:
        rule = addresses.rule(exhibit.rule, exhibit.number, "exhibits") if exhibit.rule else None
        return cls(exhibit, addresses.named(exhibit.witness), rule, addresses.source(exhibit.source))

    @property
    def weight(self) -> int:
        return CARD_HTML_BYTES + len(self.exhibit.text) + sum(2 * len(str(row)) for row in self.exhibit.rows)


class EventCard(NamedTuple):
    event: Event
    source: Link


def event_cards(events: Iterable[Event], addresses: Addresses) -> list[EventCard]:
    """In order of time. A step that several passages report is given once."""
    firsts: dict[object, Event] = {}
    for event in sorted(events, key=lambda event: event.date):
        firsts.setdefault((event.date, event.kind, event.clause), event)
    return [EventCard(event, addresses.source(event.source)) for event in firsts.values()]


@dataclass(frozen=True, slots=True)
class RevisionCard:
    revision: Revision
    rule: Link
    proposer: Link | None
    edition: Link | None
    source: Link

    @classmethod
    def of(cls, revision: Revision, addresses: Addresses) -> RevisionCard:
        return cls(
            revision,
            addresses.rule(revision.rule, revision.number, "revisions") if revision.rule else Link(revision.number),
            addresses.named(revision.proposer),
            addresses.edition(revision.edition) if revision.edition else None,
            addresses.source(revision.source),
        )

    @property
    def action(self) -> str:
        return action_of(self.revision).capitalize()

    @property
    def place(self) -> str:
        return place_of(self.revision)

    @staticmethod
    def is_legible(words: str) -> bool:
        """Bare punctuation needs quotation marks, since an underlined comma is hard to see."""
        return any(map(str.isalnum, words))

    @property
    def stage(self) -> str:
        return STAGE_WORDS[self.revision.stage]

    @property
    def weight(self) -> int:
        return CARD_HTML_BYTES + len(self.revision.quote + (self.revision.old or "") + (self.revision.new or ""))
