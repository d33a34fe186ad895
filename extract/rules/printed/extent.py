"""Decides how far a rule reaches: which paragraphs are its text, and which are headings or talk about it.

Discussion reports an objection, gives an opinion or tells what happened, and commands nothing. Once a document has
shown any, an unnumbered paragraph stays in its rule only if it commands, permits or defines.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from corpus.document import Paragraph, ParagraphKind
from extract.diction import (
    first_sentence,
    is_advice,
    is_binding,
    is_caption,
    is_closing,
    is_commentary,
    is_discussion,
    is_division,
    is_finished,
    is_normative,
    is_proceedings,
    leads_on,
    without_quotations,
)
from extract.rules.outline.markers import MARKER
from extract.rules.printed.draft import Draft
from extract.rules.printed.editorial import insertions, label_length, read_announcement
from extract.rules.printed.lists import is_heading
from extract.rules.printed.sequence import is_dense
from extract.rules.printed.splitting import LINE, Segment
from extract.rules.printed.starts import Form, Start, opens_with_section
from extract.speakers.introductions import read_introduction
from extract.speakers.speech_acts import find_acts

NOTE = re.compile(
    r"[(\[*†]? ?(?:(?:FOOT)?NOTES?|(?:Footn|Explanatory [Nn]|N)otes?|N\. ?B|N[o0O][rRfl1][eEz](?=\.?—|:))"
    r"(?: (?:No\. )?\d{1,2}| \(?[A-Za-z\d]\)| [A-Z]| to [^:.]{1,40})?(?: ?[.:—–-]|\Z)|\(Approved by the "
)
_NUMBERED_HEADING = re.compile(r"(?:(?i:section|rule|§) ?)?(\d{1,4})[.:—]? ?(.{1,200})\Z")
_QUALIFIES = re.compile(r"(?:Exceptions?(?: \d| No\. \d)?[.:—]|Provided,|Provided (?:further|that)|Except that)")
_DEFINES = re.compile(r"definitions?\b|meaning of\b|terms\b", re.IGNORECASE)
_SPEAKS_OF_TABLE = re.compile(r"\t|\b(?:table|schedule|following|follows|below)\b", re.IGNORECASE)
_LONGEST_CAPTION = 12  # words in an unmarked line that is taken for the caption of the next rule
_FEWEST = 3  # rules in a row with no comment between them, which show that the document makes none
SAMPLE = 60  # rules that show a long document's style
_COMMENTED_SHARE = 0.04  # below this, a paragraph that seems to be a comment is a form or has an unlucky word
_PARAGRAPHS_SAMPLED = 4 * SAMPLE
_MOST_CAPTIONS = 5  # that stand in a row between two rules


def is_plea(text: str) -> bool:
    """Its first sentence commands nothing, and tells what a party asks for or objects to."""
    sentence = without_quotations(first_sentence(text))
    return not is_normative(sentence) and bool(find_acts(sentence))


class Extent:
    """A paragraph is judged by the habits of its document: a code has no comments, and an abstract has many."""

    def __init__(self, pieces: Sequence[Segment], starts: Sequence[Start], issuer: str | None) -> None:
        self._pieces, self._issuer = pieces, issuer
        self.marked_up = any(piece.paragraph.kind is ParagraphKind.SECTION for piece in pieces)
        self.continuous = self.marked_up or (is_dense(starts) and any(start.form is not Form.BARE for start in starts))
        places = [at for at, piece in enumerate(pieces) if piece.start]
        self._last_start = max(places, default=0)
        between = [piece for piece in pieces[min(places, default=0) : self._last_start] if not piece.start]
        self._short = len(places) < SAMPLE
        comments = sum(self._is_comment(piece.paragraph.text) for piece in between[:_PARAGRAPHS_SAMPLED])
        commented = comments > max(_COMMENTED_SHARE * min(len(between), _PARAGRAPHS_SAMPLED), 1)
        self._annotated = commented or self._short
        self._uninterrupted = not commented if is_dense(starts) else not comments and len(places) > _FEWEST

    def belongs(self, draft: Draft, at: int) -> bool:
        paragraph = self._pieces[at].paragraph
        text, kind = paragraph.text, paragraph.kind
        if kind in (ParagraphKind.NOTE, ParagraphKind.TABLE) or NOTE.match(text):
            return True
        if self.marked_up:
            return not is_heading(paragraph) or not (is_division(text) or self._only_captions_follow(at))
        if self.precedes_start(at) and not is_normative(text) and read_announcement(text, self._issuer):
            return False
        if (text.startswith("[") and insertions(text[:LINE])) or label_length(text):
            return True
        if self._breaks_in(draft, at) or (is_division(text) and not is_normative(text)):
            return False
        if at > self._last_start and is_closing(text) and draft.lines:
            return False
        if self.continuous and draft.lines and opens_with_section(text):
            return any(leads_on(line.text) for line in draft.lines[:3])
        if self._numbers_next(at) or (kind is ParagraphKind.HEADING and draft.lines and self._opens_list(at)):
            return False
        if MARKER.match(text) or _QUALIFIES.match(text) or not (draft.lines or draft.notes or draft.heading):
            return True
        if is_heading(paragraph):
            return self.continuous and not self._only_captions_follow(at) and not is_finished(draft.last)
        listing = draft.in_list and not (MARKER.match(draft.last) and draft.last.endswith(".") and self._annotated)
        if text[:1].islower() or listing or not (draft.lines or draft.notes):
            return True
        if draft.heading and _DEFINES.match(draft.heading.text) and is_finished(text):
            return True
        if is_caption(text) and text.count(" ") < _LONGEST_CAPTION and is_finished(draft.last):
            return not self._only_captions_follow(at) and (self.continuous or is_finished(text))
        if self._uninterrupted or not is_finished(draft.last) or leads_on(text):
            return True
        sentence = without_quotations(first_sentence(text))
        # Among rules that say "shall", what only "should" be is somebody's opinion.
        opinion = is_advice(text) and any(is_binding(line.text) for line in draft.lines[:1])
        return is_normative(sentence) and not opinion

    def _breaks_in(self, draft: Draft, at: int) -> bool:
        """It is talk about the rule, and none of its text."""
        text = self._pieces[at].paragraph.text
        if not self._annotated and at <= self._last_start:
            return is_proceedings(text)
        if not self.continuous and read_introduction(self._pieces[at].paragraph.reading, self._issuer):
            return True
        return self._is_comment(text) if draft.last.rstrip("\"”')").endswith(".") else is_discussion(text)

    def _is_comment(self, text: str) -> bool:
        """A long code has forms and recitals in the past tense, so there only the words of debate count."""
        listed = text[:1].islower() or MARKER.match(text) or NOTE.match(text) or _QUALIFIES.match(text)
        if listed or not self._short:
            return is_discussion(text)
        return (not self.continuous and is_plea(text)) or is_discussion(text) or is_commentary(text)

    def is_title(self, at: int) -> bool:
        paragraph = self._pieces[at].paragraph
        over_table = any(piece.paragraph.kind is ParagraphKind.TABLE for piece in self._pieces[at + 1 : at + 2])
        return (is_heading(paragraph) and not over_table) or is_division(paragraph.text) or self._numbers_next(at)

    def is_stray_table(self, draft: Draft, paragraph: Paragraph) -> bool:
        """A table that the printer set in the middle of a rule, which does not speak of it."""
        if paragraph.kind is not ParagraphKind.TABLE or self.continuous:
            return False
        last = draft.last[-LINE:]
        return bool(last) and not leads_on(last) and not _SPEAKS_OF_TABLE.search(last)

    def is_broken_off(self, draft: Draft) -> bool:
        last = draft.lines[-1].text if draft.lines else ""
        return not self.continuous and "\t" not in last and (last[-1:].islower() or last.endswith(","))

    def precedes_start(self, at: int) -> bool:
        return at + 1 < len(self._pieces) and self._pieces[at + 1].start is not None

    def _numbers_next(self, at: int) -> bool:
        """It is a heading such as "2. Doors" over rule 2.1."""
        start = self._pieces[at + 1].start if self.precedes_start(at) else None
        heading = _NUMBERED_HEADING.match(self._pieces[at].paragraph.text)
        return bool(start and heading and start.number.startswith(f"{heading[1]}.") and is_caption(heading[2]))

    def _opens_list(self, at: int) -> bool:
        start = self._pieces[at + 1].start if self.precedes_start(at) else None
        return start is not None and start.value == 1

    def _only_captions_follow(self, at: int) -> bool:
        """Nothing but headings stands between here and the next rule, or the end."""
        for piece in self._pieces[at + 1 : at + 1 + _MOST_CAPTIONS]:
            if piece.start or is_division(piece.paragraph.text):
                return True
            if not is_caption(piece.paragraph.text) and piece.paragraph.kind is not ParagraphKind.CREDIT:
                return False
        return at + _MOST_CAPTIONS >= len(self._pieces)
