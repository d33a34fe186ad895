"""Knows who has been introduced, so that "Mr. NAME." leads to a witness, to a member, or to somebody new."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from operator import itemgetter

from corpus.text.reading import Source
from extract.model.speech import Speaker
from extract.speakers.affiliations import part_affiliation, represented, speaks_for
from extract.speakers.introductions import Introduction
from extract.speakers.marks import Segment, TurnMark
from extract.speakers.names import (
    in_title_case,
    looks_like_person,
    person_name,
    same_organization,
    same_person,
    spelling_keys,
    without_honorifics,
)

_OWN_NAME = re.compile(r"\b(?:[Mm]y name is|I am|I'm) (?P<name>(?:[A-Z][\w'-]+ |[A-Z]\. ){1,3}[A-Z][\w'-]+)")
_OWN_POST = re.compile(
    r"[.,]? ?(?:and )?(?:I am|I'm|I serve as|I represent|I appear for|I speak for|(?<=, ))"
    r" ?(?:here )?(?P<post>(?:[^.;]|\b[A-Z]\w{0,3}\.(?= [a-z&,])){3,160})"
)
_PRESIDES = re.compile(
    r"\b(?:hearing (?:officer|examiner)|come to order|presiding|call (?:the|our) (?:first|next) witness)"
)
_GREETING = 400  # characters within which speakers say who they are


_QUESTIONS = 2  # a witness may ask one, and whoever asks more is examining


class Floor:
    def __init__(self, issuer: str | None, segments: Sequence[Segment], in_committee: bool) -> None:
        self._issuer, self._in_committee = issuer, in_committee
        self._has_witnesses = any(segment.cue is TurnMark.WITNESS for segment in segments)
        self._known: dict[str, tuple[int, Speaker]] = {}  # by name, with the place of the latest entry
        self._by_surname: dict[str, set[str]] = {}
        self._entries = count()
        self._presiding: set[str] = set()
        self._asking = _asking(segments)
        self._legislators: set[str] = set()
        self._last: Speaker | None = None

    def introduce(self, introduction: Introduction) -> Speaker | None:
        """The first speaker of a heading. One who questions witnesses and has no post sits on the committee."""
        self._legislators.update(introduction.legislators)
        speakers = [
            self.enter(self._as_last(speaker))
            for speaker in introduction.speakers
            if speaker.organization or not self._sits(speaker.name)
        ]
        self._last = speakers[0] if speakers else None
        return self._last

    def _sits(self, name: str) -> bool:
        return self._in_committee and person_name(name).surname in self._asking and not self.find(name)

    def _as_last(self, speaker: Speaker) -> Speaker:
        """The statement that a witness hands in after speaking may give another initial, or a first name unused."""
        if self._last and speaker.person:
            new, old = person_name(speaker.name), person_name(self._last.name)
            shared = {name for name in new.given if len(name) > 1} & set(old.given)
            if new.surname == old.surname and shared and new.generation == old.generation and not same_person(new, old):
                return replace(speaker, name=self._last.name)
        return speaker

    def holder(self, segment: Segment) -> Speaker | None:
        """The witness who is called by an office, as "Judge Finch". Any other holder of one conducts the hearing."""
        known = self.find(segment.name) if segment.name else None
        if known and segment.office.lower() in ("senator", "representative", "congressman", "congresswoman"):
            return known if known.name in self._legislators else None
        in_role = known and segment.office.lower()[:5] in (known.role or "").lower()
        return known if in_role or person_name(segment.name).surname not in self._asking else None

    def enter(self, speaker: Speaker) -> Speaker:
        """A name alone recalls the witness who was introduced in full."""
        if not (speaker.person and speaker.named):
            return speaker
        if not (speaker.role or speaker.organization) and (earlier := self.find(speaker.name)):
            return replace(earlier, source=speaker.source)
        # A later heading may be too damaged to show that the witness is on the issuer's staff.
        if (before := self._known.get(speaker.name)) and before[1].for_issuer:
            speaker = replace(speaker, for_issuer=True, represents=speaker.organization)
        self._known[speaker.name] = next(self._entries), speaker
        for key in spelling_keys(person_name(speaker.name).surname):
            self._by_surname.setdefault(key, set()).add(speaker.name)
        return speaker

    def named(self, segment: Segment, source: Source) -> Speaker | None:
        """Where witnesses are introduced, anybody else is a member or counsel; on a floor, everybody takes part."""
        text = segment.reading.text
        if not segment.affiliation and (known := self.find(segment.name)):
            return known
        surname = person_name(segment.name).surname
        if self._last and surname not in self._asking and surname in re.findall(r"\w+", self._last.name.casefold()):
            return self._last  # the reporter uses half of a double name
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
        client = organization if for_issuer else represented(role, organization, affiliation)
        return replace(
            speaker, role=role or speaker.role, organization=organization, for_issuer=for_issuer, represents=client
        )

    def find(self, name: str) -> Speaker | None:
        wanted = person_name(name)
        names = {name for key in spelling_keys(wanted.surname) for name in self._by_surname.get(key, ())}
        fitting = [self._known[name] for name in names if same_person(wanted, person_name(name))]
        return max(fitting, key=itemgetter(0))[1] if fitting else None


def sponsor_of(name: str, source: Source, speakers: Sequence[Speaker]) -> Speaker | None:
    """Of the speakers that a name fits, the last one introduced before `source`."""
    wanted = person_name(name)
    fitting = [
        speaker
        for speaker in speakers
        if (speaker.person and same_person(wanted, person_name(speaker.name)))
        or same_organization(name, speaker.organization or "")
    ]
    earlier = [speaker for speaker in fitting if speaker.source.first_line <= source.last_line]
    return max(earlier, key=lambda speaker: speaker.source.first_line) if earlier else next(iter(fitting), None)


def _asking(segments: Sequence[Segment]) -> set[str]:
    """The surnames of those whose turns end in questions."""
    counts: Counter[str] = Counter()
    surname = ""
    for segment in segments:
        if segment.cue not in (TurnMark.NONE, TurnMark.EDITOR):
            surname = person_name(segment.name).surname if segment.cue in (TurnMark.NAME, TurnMark.CHAIR) else ""
        counts[surname] += segment.reading.text.endswith("?")
    return {surname for surname, asked in counts.items() if surname and asked >= _QUESTIONS}
