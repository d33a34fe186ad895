"""Follows who has the floor, so that a text can be attributed to the party that offers it."""

from __future__ import annotations

from collections.abc import Sequence

from corpus.document import Paragraph
from extract.speakers.affiliations import part_affiliation, speaks_for
from extract.speakers.names import in_title_case, without_honorifics
from extract.speakers.turns import TurnMark, cut_turns


class Stand:
    def __init__(self, issuer: str | None) -> None:
        self._issuer = issuer
        self._party: str | None = None
        self._staff: set[str] = set()  # surnames; a speaker's employer is given only once
        self._heard = self._began = 0  # paragraphs that have been read, and the one in which the party began

    def party(self, prose: Sequence[Paragraph], since: int = 0) -> str | None:
        """Who spoke last in `prose[since:]`, which grows from call to call. None for the issuer's staff or chair."""
        for at in range(self._heard, len(prose)):
            self._read(prose[at], at)
        self._heard = len(prose)
        return self._party if self._began >= since else None

    def _read(self, paragraph: Paragraph, at: int) -> None:
        for segment in cut_turns([paragraph], self._issuer):
            if segment.introduction and segment.introduction.speakers:
                witness = segment.introduction.speakers[0]
                self._hear(witness.name, witness.for_issuer, at)
            elif segment.cue is TurnMark.NAME:
                role, organization = part_affiliation(segment.affiliation, self._issuer)
                name = without_honorifics(in_title_case(segment.name))
                self._hear(name, speaks_for(self._issuer, role, organization), at)
            elif segment.cue is TurnMark.CHAIR:
                self._party = None

    def _hear(self, name: str, for_issuer: bool, at: int) -> None:
        surname = name.rpartition(" ")[2].casefold()
        if for_issuer:
            self._staff.add(surname)
        self._party, self._began = None if surname in self._staff else name, at
