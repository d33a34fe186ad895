"""Finds where a further order, act or notice begins in one file.

A wrong cut takes rules from their heading, so a letterhead parts a file only if the two sides, each described by
itself, differ in issuer, date or number. An order's attachments and a hearing's exhibits stay with it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import Document, Paragraph, ParagraphKind
from corpus.layout.openings import Opening, opening_of
from extract.description.dates import find_dates
from extract.description.describe import describe
from extract.description.front import find_designations
from extract.description.issuers import is_letterhead, same_issuer
from extract.description.numbers import find_docket, find_filing
from extract.diction import is_binding, is_normative

_ACT_TITLE = re.compile(
    r"(?i:(?:chap[^a-z]*|chapter |no\. )\w{1,8}\W{1,4})?(?:AN (?:ACT|ORDINANCE)|An (?:Act|Ordinance))\b"
)
_ENACTS = re.compile(
    r"(?i)\b(?:be it (?:\w+ )?(?:enacted|ordained)|do(?:es)? (?:enact|ordain)|enacts?(?::| as follows))"
)
_SIGNATURE = re.compile(r"(?i)\Aby (?:order|the)\b|\b(?:secretary|clerk|commissioners|chairman|president)\W*\Z")
_ATTACHMENT = re.compile(r"(?i)\A(?:appendix|annex|exhibit|attachment|schedule|chapter|title|article|part)\b")
_ATTACHES = re.compile(r"(?i)\b(?:attached|annexed|appended|set (?:forth|out) below|following (?:rules|regulations))\b")
_INSTRUCTS = re.compile(r"(?i)\b(?:is|are) (?:hereby )?(?:amended|repealed)\b")

_LONGEST_CAPTION = 130  # characters
_MOST_CAPTIONS = 6  # paragraphs above a letterhead or a title that belong to it
_TO_ENACTING = 5  # paragraphs from an act's title to its enacting clause, with a short preamble
_CLOSING = 8  # paragraphs in which an order brings in its attachment
_DESCRIBED = 150  # paragraphs on each side of a cut; a document says what it is at its head or its foot
_FEWEST_TURNS = 4


def later_starts(document: Document) -> list[int]:
    """The places in `document.paragraphs` at which its second and later documents begin."""
    paragraphs = document.paragraphs
    if document.metadata.code or document.metadata.issuer or document.metadata.proposed:
        return []
    if starts := list(_notices(paragraphs)):
        return starts
    turns = [at for at, paragraph in enumerate(paragraphs) if opening_of(paragraph.text) is Opening.TURN]
    heads = sorted(dict(_heads(paragraphs)).items())
    done = 0
    for place, (at, enacts) in enumerate(heads):
        in_hearing = len(turns) >= _FEWEST_TURNS and turns[0] < at < turns[-1]
        if not in_hearing and _is_finished(paragraphs[done:at], enacts):
            later = (start for start, _ in heads[place + 1 :] if any(map(_is_provision, paragraphs[at:start])))
            end = next(later, len(paragraphs))
            if enacts or _differ(document, paragraphs[done:at], paragraphs[at:end]):
                starts.append(done := at)
    return starts


def _notices(paragraphs: Sequence[Paragraph]) -> Iterator[int]:
    """In the Federal Register each document ends with the line of its filing."""
    last = max((at for at, paragraph in enumerate(paragraphs) if paragraph.text.startswith("AGENCY:")), default=0)
    return (at + 1 for at in range(last) if find_filing(paragraphs[at : at + 1]))


def _heads(paragraphs: Sequence[Paragraph]) -> Iterator[tuple[int, bool]]:
    """Where a heading begins that may be a document's, and whether an enacting clause follows it."""
    for at, paragraph in enumerate(paragraphs):
        text = paragraph.text
        if _ACT_TITLE.match(text):
            if any(_ENACTS.search(each.text) for each in paragraphs[at : at + _TO_ENACTING]):
                yield _top(paragraphs, at), True
        elif _is_caption(paragraph) and (is_letterhead(text) or _is_designation(text)):
            top = _top(paragraphs, at)
            attached = any(_ATTACHMENT.match(each.text) for each in paragraphs[top : at + 1])
            signed = any(_is_signature(each.text) for each in paragraphs[max(top - _CLOSING, 0) : top])
            if not attached and (
                signed or any(_is_date_line(each.text) for each in paragraphs[at : at + _MOST_CAPTIONS])
            ):
                yield top, False


def _is_designation(text: str) -> bool:
    return any(found.start == 0 for found in find_designations(text)) and not text.lower().startswith("executive")


def _is_signature(text: str) -> bool:
    return len(text) <= _LONGEST_CAPTION and _SIGNATURE.search(text) is not None


def _is_date_line(text: str) -> bool:
    return len(text) <= _LONGEST_CAPTION and not is_normative(text) and any(find_dates(text))


def _top(paragraphs: Sequence[Paragraph], at: int) -> int:
    highest = max(at - _MOST_CAPTIONS, 0)
    while at > highest and (_is_caption(paragraphs[at - 1]) or find_docket(paragraphs[at - 1 : at])):
        at -= 1
    return at


def _is_caption(paragraph: Paragraph) -> bool:
    text = paragraph.text
    if len(text) > _LONGEST_CAPTION or not (paragraph.kind is ParagraphKind.HEADING or text.isupper()):
        return False
    return not (is_normative(text) or _is_signature(text) or text.endswith(",") or opening_of(text) is Opening.RULE)


def _is_provision(paragraph: Paragraph) -> bool:
    numbered = opening_of(paragraph.text) in (Opening.RULE, Opening.ITEM)
    return (numbered and is_normative(paragraph.text)) or _INSTRUCTS.search(paragraph.text) is not None


def _is_finished(before: Sequence[Paragraph], enacts: bool) -> bool:
    """It has rules of its own, and does not lead on to those that follow."""
    closing = (each.text for each in before[-_CLOSING:] if not is_binding(each.text) or "ordered" in each.text.lower())
    return any(map(_is_provision, before)) and (enacts or not any(map(_ATTACHES.search, closing)))


def _differ(document: Document, before: Sequence[Paragraph], after: Sequence[Paragraph]) -> bool:
    if not any(map(_is_provision, after)):
        return False
    # The file's name would lend both sides the same year and state.
    one, other = (describe(replace(document, file="", paragraphs=_ends(side))) for side in (before, after))
    names = ((one.adopted, other.adopted), (one.effective, other.effective), (one.designation, other.designation))
    if any(ours and theirs and ours != theirs for ours, theirs in names):
        return True
    dated = all(each.year and "year" not in each.guesses for each in (one, other))
    if one.issuer and other.issuer and not same_issuer(one.issuer, other.issuer):
        return dated and "issuer" not in other.guesses
    return dated and one.year != other.year and other.issuer is not None


def _ends(side: Sequence[Paragraph]) -> tuple[Paragraph, ...]:
    return (*side[:_DESCRIBED], *side[_DESCRIBED:][-_DESCRIBED:])
