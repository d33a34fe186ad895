"""Picks, from the dates that a document gives, the steps of its proceeding and the history of each section.

A step is kept only if its sentence names its kind and it has happened, so a deadline or a planned hearing is none.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from datetime import date

from corpus.document import Document, ParagraphKind
from extract.description.captions import read_captions
from extract.description.dates import find_dates
from extract.description.dating import LONGEST_PROCEEDING
from extract.description.numbers import find_filing
from extract.description.source_notes import note_entries
from extract.model.description import Description
from extract.model.events import Dated, DateRole, StatedEvent
from extract.model.rules import RuleText
from extract.model.vocabulary import Basis, EventKind, Status

_STEP = re.compile(
    r"\b(?:(?P<CONFERENCE>(?:pre-?hearing )?conference)"
    r"|(?P<HEARING>hearings?|oral argument|heard|testified|took evidence)"
    r"|(?P<NOTICE>notice of (?:propos\w+|hearing|investigation)|NPRM"
    r"|(?:issued|served|published|gave) (?:an? |its |the )?(?:notice\b(?! of)|proposed rule)))\b",
    re.IGNORECASE,
)
_UNDONE = re.compile(
    r"\b(?:will|would|shall|to be|set for|scheduled|postponed|cancell?ed|no hearing|due|until|closed?|ended|period"
    r"|another|other|separate|previous|earlier|unrelated)\b",
    re.IGNORECASE,
)
_PURPOSE = re.compile(r"\bto (?!the\b)[a-z]")  # a date after "a notice to amend" is that of what is amended
_VACATES = re.compile(r"\bhereby,? (?:vacat|set aside|repeal|revok|rescind|cancel|supersed)", re.IGNORECASE)
_TOOK_EFFECT = re.compile(r"\b(?:effect|force|operative)\w*\b[^,;]{0,16}\Z", re.IGNORECASE)
_ADOPTION = re.compile(
    r"\b(?:order|rules|regulations|code|adopted|approved|issued|prescribed|dated|promulgated)(?: of| on)?(?: the)? \Z",
    re.I,
)
_LETTER = re.compile(r"(?:Letter|Telegram)(?: (?:from|to) [^.]{1,80}?,?)? (?:dated|of) \Z")
_LETTER_HEADING = 120  # characters


def find_events(
    document: Document, description: Description, chronology: Sequence[Dated], rules: Sequence[RuleText]
) -> tuple[StatedEvent, ...]:
    """A judgment's dates are those of a lawsuit."""
    if description.judgment:
        return ()
    return (
        *_own_steps(document, description, chronology),
        *_steps_recalled(description, chronology),
        # A notice's preamble tells of many rules and letters that are no part of its own proceeding.
        *(() if description.amending else (*_earlier_editions(chronology), *_letters(document))),
        *_source_notes(document, rules),
    )


def _own_steps(document: Document, description: Description, chronology: Sequence[Dated]) -> Iterator[StatedEvent]:
    """Only the days that the description has settled on, since a document may give two."""
    captions = read_captions([each for each in document.paragraphs if each.kind is not ParagraphKind.ASIDE])
    for kind, day, caption, roles in (
        (EventKind.ORDER, description.adopted, captions.adopted, (DateRole.ADOPTED,)),
        (EventKind.AMENDMENT, description.adopted, None, (DateRole.AMENDED,)),
        (EventKind.EFFECTIVE, description.effective, captions.effective, (DateRole.EFFECTIVE,)),
    ):
        said = [caption.words] if caption and caption.value == day else []
        said += [dated.words for dated in chronology if dated.words and dated.day == day and dated.role in roles]
        if day and said:
            yield StatedEvent(day, kind, said[0])
    datelines = (dated for dated in chronology if dated.role is DateRole.DATELINE)
    if captions.is_letter and (dateline := next(datelines, None)) and dateline.day and dateline.words:
        yield StatedEvent(dateline.day, EventKind.LETTER, dateline.words)
    if description.amending and (filing := find_filing(document.paragraphs)):
        if description.status is Status.PROPOSED:
            yield StatedEvent(filing.day, EventKind.NOTICE, filing.words)
        elif description.adopted is None:
            yield StatedEvent(filing.day, EventKind.ORDER, filing.words)


def _steps_recalled(description: Description, chronology: Sequence[Dated]) -> Iterator[StatedEvent]:
    """Those before the last edition, or long before the document, belong to another proceeding."""
    editions = (dated.day for dated in chronology if dated.role is DateRole.EARLIER and dated.day)
    since = max([date(max((description.year or 0) - LONGEST_PROCEEDING, 1), 1, 1), *editions])
    until = description.adopted or (description.issued if description.amending else None) or date.max
    for dated in chronology:
        if dated.role is DateRole.STEP and dated.day and dated.words and since <= dated.day <= until:
            text = dated.words.text
            named = [*reversed(list(_STEP.finditer(text, 0, dated.at))), *_STEP.finditer(text, dated.at)]
            if not named or _UNDONE.search(text, 0, max(dated.at, named[0].end())):
                continue
            if not _PURPOSE.search(text, named[0].end(), dated.at):
                yield StatedEvent(dated.day, EventKind[named[0].lastgroup or ""], dated.words)


def _earlier_editions(chronology: Sequence[Dated]) -> Iterator[StatedEvent]:
    for dated in chronology:
        if not (dated.day and dated.words):
            continue
        lead = dated.words.text[: dated.at]
        if dated.role is DateRole.EARLIER and (_TOOK_EFFECT.search(lead) or _ADOPTION.search(lead)):
            kind = EventKind.EFFECTIVE if _TOOK_EFFECT.search(lead) else EventKind.ORDER
            yield StatedEvent(dated.day, kind, dated.words, edition_of=dated.day)
        elif dated.role is DateRole.EFFECTIVE and _VACATES.search(lead):
            for vacated in (found for found in find_dates(lead) if _ADOPTION.search(lead, 0, found.start)):
                yield StatedEvent(dated.day, EventKind.VACATING, dated.words, edition_of=vacated.day)


def _letters(document: Document) -> Iterator[StatedEvent]:
    """Those that are set out under a heading with their date."""
    for paragraph in document.paragraphs:
        text = paragraph.text[:_LETTER_HEADING]
        found = next(find_dates(text), None) if text.startswith(("Letter", "Telegram")) else None
        if found and paragraph.kind is not ParagraphKind.ASIDE and _LETTER.match(text[: found.start]):
            yield StatedEvent(found.day, EventKind.LETTER, paragraph.reading.cut(0, found.end))


def _source_notes(document: Document, rules: Sequence[RuleText]) -> Iterator[StatedEvent]:
    """A note under a heading is that of a whole subpart, and says nothing of the section above."""
    printed = sorted((rule for rule in rules if rule.basis is Basis.PRINTED), key=lambda rule: rule.source.first_line)
    starts = [rule.source.first_line for rule in printed]
    headings = sorted(each.source.first_line for each in document.paragraphs if each.kind is ParagraphKind.HEADING)
    for entry in note_entries(document.paragraphs) if printed else ():
        line = entry.words.source.first_line
        if at := bisect_right(starts, line):
            rule = printed[at - 1]
            if bisect_right(headings, line) <= bisect_right(headings, rule.source.last_line):
                kind = EventKind.AMENDMENT if entry.amends else EventKind.ORDER
                yield StatedEvent(entry.day, kind, entry.words, rule.number)
