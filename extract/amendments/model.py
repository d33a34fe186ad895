"""Amendments as one document states them."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.reading import Source
from extract.vocabulary import Action, RevisionOutcome, Stage


@dataclass(frozen=True, slots=True)
class StatedRevision:
    number: str
    action: Action
    old: str | None
    new: str | None
    proposer: str | None
    stage: Stage
    outcome: RevisionOutcome
    quote: str  # the sentence that states it
    source: Source
