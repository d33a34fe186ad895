"""A stance as the cue tables read it."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.text.reading import Source
from extract.model.speech import Speaker
from extract.model.vocabulary import PositionOutcome, Stance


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
