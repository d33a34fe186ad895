"""Positions and revisions with their links, as the pages of rules, parties and proceedings all show them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from extract.model.vocabulary import Stage, Stance
from kb.records import Position, Revision
from site_gen.site.addresses import Addresses
from site_gen.site.paging import Link
from site_gen.tables.proceedings import action_of, ground_of, organization_of, place_of

CARD_HTML_BYTES = 900  # bytes around the words of a card
STANCE_WORDS = {Stance.SUPPORT: "For", Stance.OPPOSE: "Against", Stance.AMEND: "Would amend", Stance.UNCLEAR: "Unclear"}
STAGE_WORDS = {
    Stage.NOTICE: "in the proposal",
    Stage.PROCEEDING: "during the proceeding",
    Stage.COUNTERPROPOSAL: "as a counterproposal",
    Stage.ORDER: "by the order",
}


@dataclass(frozen=True, slots=True)
class PositionCard:
    position: Position
    rule: Link
    witness: Link
    organization: Link | None
    proceeding: Link
    source: Link

    @classmethod
    def of(cls, position: Position, addresses: Addresses) -> PositionCard:
        return cls(
            position,
            addresses.rule(position.rule, position.number, "debate"),
            addresses.party(position.party),
            addresses.named(organization_of(position)),
            addresses.proceeding(position.edition),
            addresses.source(position.source),
        )

    @property
    def ground(self) -> str | None:
        return ground_of(self.position)

    @property
    def stance(self) -> str:
        return STANCE_WORDS[self.position.stance]

    @property
    def weight(self) -> int:
        return CARD_HTML_BYTES + len(self.position.quote + (self.position.ground or "") + (self.position.ruling or ""))


def tally(cards: Iterable[PositionCard]) -> list[tuple[Stance, str, int]]:
    stances = Counter(card.position.stance for card in cards)
    return [(stance, words, stances[stance]) for stance, words in STANCE_WORDS.items() if stances[stance]]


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
    def legible(words: str) -> str:
        """Puts bare punctuation in quotation marks, since an underlined comma is hard to see."""
        return words if any(map(str.isalnum, words)) else f"“{words}”"

    @property
    def stage(self) -> str:
        return STAGE_WORDS[self.revision.stage]

    @property
    def weight(self) -> int:
        return CARD_HTML_BYTES + len(self.revision.quote + (self.revision.old or "") + (self.revision.new or ""))
