"""Knows who has been introduced, so that "Mr. NAME." leads to a witness, to a member, or to somebody new."""

from __future__ import annotations

import re
from dataclasses import replace

from corpus.text.reading import Source
from extract.model.speech import Speaker
from extract.speakers.affiliations import part_affiliation, speaks_for
from extract.speakers.names import in_title_case, looks_like_person, person_name, same_person, without_honorifics
from extract.speakers.turns import Segment

_OWN_NAME = re.compile(r"\b(?:[Mm]y name is|I am|I'm) (?P<name>(?:[A-Z][\w'-]+ |[A-Z]\. ){1,3}[A-Z][\w'-]+)")
_OWN_POST = re.compile(
    r"[.,]? ?(?:and )?(?:I am|I'm|I serve as|I represent|I appear for|I speak for|(?<=, ))"
    r" ?(?:here )?(?P<post>(?:[^.;]|\b[A-Z]\w{0,3}\.(?= [a-z&,])){3,160})"
)
_PRESIDES = re.compile(
    r"\b(?:hearing (?:officer|examiner)|come to order|presiding|call (?:the|our) (?:first|next) witness)"
)
_GREETING = 400  # characters within which speakers say who they are


class Floor:
    def __init__(self, issuer: str | None, has_witnesses: bool) -> None:
        self._issuer, self._has_witnesses = issuer, has_witnesses
        self._known: dict[str, dict[str, Speaker]] = {}  # by the first letter of the surname, latest last
        self._presiding: set[str] = set()

    def enter(self, speaker: Speaker) -> Speaker:
        """A name alone recalls the witness who was introduced in full."""
        if not (speaker.role or speaker.organization) and (earlier := self._find(speaker.name)):
            return replace(earlier, source=speaker.source)
        known = self._known.setdefault(person_name(speaker.name).surname[:1], {})
        # A later heading may be too damaged to show that the witness is on the issuer's staff.
        if (before := known.pop(speaker.name, None)) and before.for_issuer:
            speaker = replace(speaker, for_issuer=True)
        known[speaker.name] = speaker
        return speaker

    def named(self, segment: Segment, source: Source) -> Speaker | None:
        """Where witnesses are introduced, anybody else is a member or counsel; on a floor, everybody takes part."""
        text = segment.reading.text
        if not segment.affiliation and (known := self._find(segment.name)):
            return known
        surname = person_name(segment.name).surname
        if _PRESIDES.search(text, 0, _GREETING):
            self._presiding.add(surname)
        if self._has_witnesses or surname in self._presiding or (text.endswith("?") and not segment.affiliation):
            return None
        speaker = Speaker(in_title_case(without_honorifics(segment.name)), None, None, source)
        return self.enter(self.described(self._placed(speaker, segment.affiliation), text))

    def described(self, speaker: Speaker, answer: str) -> Speaker:
        """Adds what a speaker with no stated post says in "My name is …, and I am …"."""
        own = _OWN_NAME.search(answer, 0, _GREETING)
        if speaker.organization or not own or not looks_like_person(own["name"]):
            return speaker
        if not same_person(person_name(own["name"]), person_name(speaker.name)):
            return speaker
        post = _OWN_POST.match(answer, own.end())
        return self._placed(
            replace(speaker, name=max(own["name"], speaker.name, key=len)), post["post"] if post else ""
        )

    def _placed(self, speaker: Speaker, affiliation: str) -> Speaker:
        role, organization = part_affiliation(affiliation, self._issuer)
        for_issuer = speaks_for(self._issuer, role, organization)
        return replace(speaker, role=role or speaker.role, organization=organization, for_issuer=for_issuer)

    def _find(self, name: str) -> Speaker | None:
        wanted = person_name(name)
        known = reversed(self._known.get(wanted.surname[:1], {}).values())
        return next((speaker for speaker in known if same_person(wanted, person_name(speaker.name))), None)
