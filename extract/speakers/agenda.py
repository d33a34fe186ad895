"""Follows which bill, and which section, a speaker is on, in a record that prints neither.

A subject comes from the paragraph, or else from the heading or the question above, and ends with the speaker.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import IntEnum
from itertools import islice

from corpus.document import ParagraphKind
from corpus.text.sentences import each_sentence
from extract.model.speech import Naming, Remark, Subject
from extract.model.vocabulary import Voice
from extract.speakers.bills import Bills

_WITHIN_SECTION = re.compile(
    r"(?i)(?:\w{1,3}[.)] )?(?:\w+ )?(?:comments?|recommendations?|discussion|position|analysis)\W*$"
)
_REFERS_BACK = re.compile(r"\b[Tt]h(?:is|ese|at|e) (?:\w+ )?(?:(?:sub)?sections?|provisions?|paragraph|language)\b")
_WINDS_UP = re.compile(r"(?i)in (?:conclusion|closing|summary)|(?:again, )?thank you|.{0,60}\bconcludes\b")
_ON_THE_WHOLE = re.compile(r"(?:\w+, )?[Tt]h(?:is|e) (?:\w+ )?(?:bill|legislation)\b")

_LEAD = 40  # characters from the start within which a paragraph announces another bill
_LONGEST_CAPTION = 120  # characters; a paragraph this short that opens with a section is a heading in all but type


class _Hold(IntEnum):
    """How long a section stays the subject without being named or referred to."""

    NONE = 0
    NEXT = 1  # for one more paragraph
    HEADING = 2  # up to the next heading


def with_agenda(remarks: Sequence[Remark]) -> Iterator[Remark]:
    """The remarks, each with the subject on which it opens and with those that it names."""
    bills = Bills(remarks)
    whole = Subject(min(bills.in_hand) if len(bills.in_hand) == 1 else None, None)
    standing, hold = whole, _Hold.NONE
    witness, asking = None, False
    for remark, found in zip(remarks, bills.namings, strict=True):
        text, is_heading = remark.reading.text, remark.kind is ParagraphKind.HEADING
        is_question = remark.voice is Voice.QUESTION
        if (is_question and not asking) or (remark.speaker != witness and (is_heading or not asking)):
            standing, hold = whole, _Hold.NONE
        elif _leaves_section(text, is_heading, hold):
            standing, hold = Subject(standing.proposal, None), _Hold.NONE
        witness, asking = remark.speaker, is_question
        named = tuple(_completed(found, standing))
        announced = _announced(text, named, is_heading, hold)
        if announced and (announced.number or announced.proposal != standing.proposal):
            is_caption = is_heading or (len(text) <= _LONGEST_CAPTION and named[0].start <= _LEAD)
            standing, hold = announced, _Hold.HEADING if is_caption else _Hold.NEXT
        elif hold is _Hold.NEXT and not text.startswith('"'):
            standing, hold = announced or standing, _Hold.NONE
        yield replace(remark, subject=standing.number, proposal=standing.proposal, named=named, names_all=True)
        subjects = [naming.subject for naming in named if naming.in_hand]
        if is_question and subjects:
            one_bill = len({subject.proposal for subject in subjects}) == 1
            standing, hold = subjects[-1] if one_bill else whole, _Hold.NEXT
        elif not is_heading and hold is not _Hold.HEADING:
            for subject in subjects:
                standing = subject if subject.number or subject.proposal != standing.proposal else standing
            hold = _Hold.NEXT if text.endswith(":") else hold


def _leaves_section(text: str, is_heading: bool, hold: _Hold) -> bool:
    if is_heading:
        return not _WITHIN_SECTION.match(text)
    if hold is _Hold.HEADING:
        return bool(_WINDS_UP.match(text))
    return bool(_WINDS_UP.match(text) or _ON_THE_WHOLE.match(text)) or not (hold or _REFERS_BACK.search(text))


def _announced(text: str, named: Sequence[Naming], is_heading: bool, hold: _Hold) -> Subject | None:
    """A heading announces what it names. A paragraph may take two sentences to come to its section."""
    first = next((naming for naming in named if naming.in_hand), None)
    if first is None:
        return None
    sections = [naming for naming in named if naming.subject.number]
    if is_heading:
        return (sections[0] if sections else first).subject
    ends = [end for _, end in islice(each_sentence(text), 2)]
    reach = _LEAD if hold is _Hold.HEADING and len(sections) > 1 else ends[-1]
    if sections and sections[0].start <= reach and sections[0].subject.proposal == first.subject.proposal:
        return sections[0].subject
    return first.subject if first.start <= _LEAD else None


def _completed(named: Sequence[Naming], standing: Subject) -> Iterator[Naming]:
    """A section whose bill is not said belongs to the bill last named."""
    proposal = standing.proposal
    for naming in named:
        if naming.in_hand:
            proposal = naming.subject.proposal or proposal
            naming = naming._replace(subject=Subject(proposal, naming.subject.number))
        yield naming
