"""Speech and positions as one document gives them."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.document import ParagraphKind
from corpus.text.reading import Reading, Source
from extract.model.vocabulary import PositionOutcome, Stance, Voice


@dataclass(frozen=True, slots=True)
class Speaker:
    name: str
    role: str | None
    organization: str | None
    source: Source  # where the document introduces the speaker
    for_issuer: bool = False  # speaks for the body that makes the rules
    person: bool = True  # otherwise only an organization is named
    aliases: tuple[str, ...] = ()  # short names that the document gives it


@dataclass(frozen=True, slots=True)
class Remark:
    """A paragraph of prose, or one turn within it without its "Q." or "A.", and what it is about."""

    reading: Reading
    kind: ParagraphKind = ParagraphKind.TEXT
    voice: Voice = Voice.NARRATIVE
    speaker: Speaker | None = None  # the witness on the stand, for questions too
    subject: str | None = None  # the completed number of the rule under discussion
    emphasis: tuple[str, ...] = ()
    on_rule_making: bool = False  # it speaks of a proposal, a hearing, a comment or a change


@dataclass(frozen=True, slots=True)
class StatedPosition:
    number: str
    speaker: Speaker
    stance: Stance
    outcome: PositionOutcome | None
    quote: str
    source: Source  # the whole passage
    ground: str | None = None  # the sentence that gives an objector's reason
    ruling: str | None = None  # the sentence that gives the agency's answer
