"""Walks a document from start to end, and gives each paragraph to a rule or to the prose around the rules."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from corpus.document import Paragraph, ParagraphKind
from corpus.reading import Reading, Source
from extract.rules.diction import (
    first_sentence,
    is_caption,
    is_closing,
    is_discussion,
    is_division,
    is_finished,
    is_normative,
    is_proceedings,
    is_title_case,
    leads_on,
    without_quotations,
)
from extract.rules.editorial import Announcement, Standing, insertions, label_length, read_announcement
from extract.rules.headings import Split, split_heading
from extract.rules.lists import is_heading
from extract.rules.markers import MARKER
from extract.rules.pieces import Piece, cut_pieces, is_credit
from extract.rules.sequence import is_dense
from extract.rules.starts import Form, Start, opens_with_section
from extract.testimony.introductions import read_introduction
from extract.testimony.model import Speaker

_NOTE = re.compile(r"(?:NOTES?|Notes?|N\. ?B)(?: \d{1,2}| [A-Z]| to [^:.]{1,40})?(?: ?[.:—–-]|\Z)|\(Approved by the ")
_NUMBERED_HEADING = re.compile(r"(?:(?i:section|rule|§) ?)?(\d{1,4})[.:—]? ?(.{1,200})\Z")
_QUALIFIES = re.compile(r"(?:Exceptions?(?: \d| No\. \d)?[.:—]|Provided,|Provided (?:further|that)|Except that)")
_DEFINES = re.compile(r"definitions?\b|meaning of\b|terms\b", re.IGNORECASE)
_OMISSION = re.compile(r"\* ?\* ?\*|\. \. \.|(?<!\.)\.\.\.(?!\.\.)|…")
_SPEAKS_OF_TABLE = re.compile(r"\t|\b(?:table|schedule|following|follows|below)\b", re.IGNORECASE)
_HEADED_SHARE = 0.3  # where fewer rules than this seem to have a heading, those are short first sentences
_LONGEST_CAPTION = 12  # words in an unmarked line that is taken for the caption of the next rule
_FEWEST = 3  # rules in a row with no comment between them, which show that the document makes none
_SAMPLE = 60  # rules that show a long document's style
_COMMENTED_SHARE = 0.04  # below this, a paragraph that seems to be a comment is a form or has an unlucky word
_TAIL = 260  # characters


@dataclass(slots=True)
class Draft:
    """A rule while it is being read."""

    start: Start
    source: Source
    division: str | None
    announcement: Announcement | None = None
    heading: Reading | None = None
    lines: list[Reading] = field(default_factory=list)
    notes: list[list[Reading]] = field(default_factory=list)
    opens_division: bool = False
    in_note: bool = False
    in_list: bool = False  # a colon has promised lines that need not be sentences
    edited: bool = False  # an editor's bracket stands in it
    superseded: bool = False  # the document goes on to print a new text of the same rule
    abridged: bool = False  # an ellipsis stands in it
    broken_off: bool = False  # something other than a rule came before its last sentence ended

    @property
    def last(self) -> str:
        lines = self.notes[-1] if self.in_note else self.lines
        return lines[-1].text if lines else ""


def read_drafts(
    paragraphs: Sequence[Paragraph], starts: Sequence[Start], issuer: str | None
) -> tuple[list[Draft], list[Paragraph]]:
    return _Walk(list(cut_pieces(paragraphs, starts)), starts, issuer).run()


class _Walk:
    def __init__(self, pieces: list[Piece], starts: Sequence[Start], issuer: str | None) -> None:
        self._pieces, self._issuer = pieces, issuer
        self._marked_up = any(piece.paragraph.kind is ParagraphKind.SECTION for piece in pieces)
        self._continuous = self._marked_up or (
            is_dense(starts) and any(start.form is not Form.BARE for start in starts)
        )
        places = [at for at, piece in enumerate(pieces) if piece.start]
        sample = places[:: len(places) // _SAMPLE + 1]
        self._headed = sum(self._split(at) is not None for at in sample) >= _HEADED_SHARE * len(sample)
        self._last_start = max(places, default=0)
        between = [piece for piece in pieces[min(places, default=0) : self._last_start] if not piece.start]
        comments = sum(is_discussion(piece.paragraph.text) for piece in between[: 4 * _SAMPLE])
        commented = comments > max(_COMMENTED_SHARE * min(len(between), 4 * _SAMPLE), 1)
        self._annotated = commented or len(places) < _SAMPLE
        self._uninterrupted = not commented if is_dense(starts) else not comments and len(places) > _FEWEST
        self._drafts: list[Draft] = []
        self._prose: list[Paragraph] = []
        self._open: Draft | None = None
        self._announcement: Announcement | None = None
        self._division: str | None = None
        self._new_division = False
        self._witness: Speaker | None = None
        self._heard = 0  # paragraphs of prose that have been searched for a witness

    def run(self) -> tuple[list[Draft], list[Paragraph]]:
        for at, piece in enumerate(self._pieces):
            if piece.start and piece.source:
                self._begin(at, piece.start, piece.source)
            elif is_credit(piece.paragraph) or self._is_stray_table(piece.paragraph):
                self._prose.append(piece.paragraph)
            elif self._open and self._belongs(self._open, at):
                self._add(self._open, piece.paragraph)
            else:
                self._leave(at)
        if self._open:
            self._open.broken_off = self._is_broken_off(self._open)
        return self._drafts, self._prose

    def _split(self, at: int) -> Split | None:
        paragraph = self._pieces[at].paragraph
        if paragraph.kind is ParagraphKind.SECTION:
            return Split(len(paragraph.text.rstrip(" .")), len(paragraph.text))
        body_follows = at + 1 < len(self._pieces) and not self._pieces[at + 1].start
        return split_heading(paragraph.text, paragraph.emphasis, body_follows)

    def _begin(self, at: int, start: Start, source: Source) -> None:
        paragraph = self._pieces[at].paragraph
        draft = self._open_draft(Draft(start, source, self._division))
        reading = paragraph.reading
        titled = len(reading.text) < _TAIL and not is_finished(reading.text) and is_title_case(reading.text)
        if (self._headed or titled or start.form is Form.NAMED) and (split := self._split(at)):
            draft.heading = reading.cut(0, split.heading_end).strip()
            draft.source = source.through(draft.heading.source)
            reading = reading.cut(split.body_start).strip()
        self._add(draft, Paragraph(reading, emphasis=paragraph.emphasis))

    def _open_draft(self, draft: Draft) -> Draft:
        draft.announcement = self._sponsored(self._announcement)
        earlier = self._drafts[-1] if self._drafts else None
        if earlier and earlier.start.number == draft.start.number and earlier.start.run == draft.start.run:
            new = draft.announcement and draft.announcement.standing in (Standing.PROPOSED, Standing.REVISED)
            unlabelled = earlier.announcement is None or earlier.announcement.several
            adjoins = draft.announcement is None and earlier is self._open
            earlier.superseded = unlabelled and bool(new or adjoins)
        if self._announcement and not self._announcement.several:
            self._announcement = None
        draft.opens_division, self._new_division = self._new_division, False
        self._drafts.append(draft)
        self._open = draft
        return draft

    def _sponsored(self, announcement: Announcement | None) -> Announcement | None:
        """A text that is offered by "me" or "us" is that of the witness on the stand, or else the issuer's own."""
        if not announcement or announcement.standing is not Standing.COUNTERPROPOSED or announcement.sponsor:
            return announcement
        for paragraph in self._prose[self._heard :]:
            if (introduction := read_introduction(paragraph.reading, self._issuer)) and introduction.speakers:
                self._witness = introduction.speakers[0]
        self._heard = len(self._prose)
        if self._witness is None or self._witness.for_issuer:
            return replace(announcement, standing=Standing.REVISED)
        return replace(announcement, sponsor=self._witness.name)

    def _leave(self, at: int) -> None:
        paragraph = self._pieces[at].paragraph
        if self._open:
            self._open.broken_off = self._is_broken_off(self._open)
        self._open = None
        self._announcement = read_announcement(paragraph.text, self._issuer) if self._precedes_start(at) else None
        text = paragraph.text.rstrip(" .")
        titled = at > 0 and is_division(self._pieces[at - 1].paragraph.text) and not is_division(text)
        if titled and self._division and len(self._division.split()) <= 2 and not is_normative(text):
            self._division += f". {text[:_TAIL]}"
        elif not self._announcement and len(text) <= _TAIL and self._is_title(at):
            self._division, self._new_division = text, True
        self._prose.append(paragraph)

    def _is_title(self, at: int) -> bool:
        paragraph = self._pieces[at].paragraph
        return is_heading(paragraph) or is_division(paragraph.text) or self._numbers_next(at)

    def _is_stray_table(self, paragraph: Paragraph) -> bool:
        """A table that the printer set in the middle of a rule, which does not speak of it."""
        if paragraph.kind is not ParagraphKind.TABLE or self._continuous or not self._open:
            return False
        last = self._open.last[-_TAIL:]
        return bool(last) and not leads_on(last) and not _SPEAKS_OF_TABLE.search(last)

    def _is_broken_off(self, draft: Draft) -> bool:
        last = draft.lines[-1].text if draft.lines else ""
        return not self._continuous and "\t" not in last and (last[-1:].islower() or last.endswith(","))

    def _precedes_start(self, at: int) -> bool:
        return at + 1 < len(self._pieces) and self._pieces[at + 1].start is not None

    def _belongs(self, draft: Draft, at: int) -> bool:
        paragraph = self._pieces[at].paragraph
        text, kind = paragraph.text, paragraph.kind
        if kind in (ParagraphKind.NOTE, ParagraphKind.TABLE) or _NOTE.match(text):
            return True
        if self._marked_up:
            return not is_heading(paragraph) or not (is_division(text) or self._only_captions_follow(at))
        if self._precedes_start(at) and not is_normative(text) and read_announcement(text, self._issuer):
            return False
        if (text.startswith("[") and insertions(text[:_TAIL])) or label_length(text):
            return True
        comment = is_discussion(text) if self._annotated or at > self._last_start else is_proceedings(text)
        if comment or (is_division(text) and not is_normative(text)):
            return False
        if at > self._last_start and is_closing(text) and draft.lines:
            return False
        if self._continuous and draft.lines and opens_with_section(text):
            return any(leads_on(line.text) for line in draft.lines[:3])
        if self._numbers_next(at):
            return False
        if MARKER.match(text) or _QUALIFIES.match(text) or not (draft.lines or draft.notes or draft.heading):
            return True
        if is_heading(paragraph):
            return self._continuous and not self._only_captions_follow(at) and not is_finished(draft.last)
        if text[:1].islower() or draft.in_list or not (draft.lines or draft.notes):
            return True
        if draft.heading and _DEFINES.match(draft.heading.text) and is_finished(text):
            return True
        if is_caption(text) and text.count(" ") < _LONGEST_CAPTION and is_finished(draft.last):
            return not self._only_captions_follow(at) and (self._continuous or is_finished(text))
        if self._uninterrupted or not is_finished(draft.last) or leads_on(text):
            return True
        return is_normative(without_quotations(first_sentence(text)))

    def _numbers_next(self, at: int) -> bool:
        """It is a heading such as "2. Doors" over rule 2.1."""
        start = self._pieces[at + 1].start if self._precedes_start(at) else None
        heading = _NUMBERED_HEADING.match(self._pieces[at].paragraph.text)
        return bool(start and heading and start.number.startswith(f"{heading[1]}.") and is_caption(heading[2]))

    def _only_captions_follow(self, at: int) -> bool:
        """Nothing but headings stands between here and the next rule, or the end."""
        for piece in self._pieces[at + 1 : at + 6]:
            if piece.start or is_division(piece.paragraph.text):
                return True
            if not is_caption(piece.paragraph.text) and piece.paragraph.kind is not ParagraphKind.CREDIT:
                return False
        return at + 6 > len(self._pieces)

    def _add(self, draft: Draft, paragraph: Paragraph) -> None:
        reading, done = paragraph.reading, 0
        spans = [] if self._marked_up else insertions(reading.text)
        if not spans and not self._marked_up and (label := label_length(reading.text)):
            spans = [(0, label)]
        for start, end in spans:
            self._append(draft, reading.cut(done, start).strip(), paragraph.kind, runs_on=done > 0)
            insertion, done = reading.cut(start, end).strip(), end
            self._prose.append(Paragraph(insertion))
            self._announcement = read_announcement(insertion.text, self._issuer) or self._announcement
            draft.edited = True
        rest = reading.cut(done).strip() if done else reading
        self._append(self._open or draft, rest, paragraph.kind, runs_on=done > 0)

    def _append(self, draft: Draft, reading: Reading, kind: ParagraphKind, runs_on: bool) -> None:
        if not draft.lines:
            reading = reading.strip("—– ") if reading.text.startswith(("—", "–")) else reading
        text = reading.text
        if not any(map(str.isalnum, text)) and "*" not in text:
            return
        if self._announcement and not self._announcement.several:
            draft, runs_on = self._announced(draft, reading), False
        draft.source = draft.source.through(reading.source)
        draft.abridged |= not self._continuous and not reading.damage and _OMISSION.search(text) is not None
        if kind is ParagraphKind.NOTE or _NOTE.match(text):
            draft.notes.append([])
            draft.in_note = True
        elif draft.in_note and (self._marked_up or (MARKER.match(text) and not draft.in_list) or self._resumes(text)):
            draft.in_note = False
        lines = draft.notes[-1] if draft.in_note else draft.lines
        continues = (runs_on or text[0].islower()) and not self._marked_up and not MARKER.match(text)
        if lines and continues and kind is not ParagraphKind.TABLE and "\t" not in lines[-1].text[-_TAIL:]:
            lines.append(Reading(" "))
        elif lines:
            lines.append(Reading("\n"))
        lines.append(reading)
        draft.in_list = leads_on(text) or (draft.in_list and kind is not ParagraphKind.TABLE and text.count(" ") < 40)

    def _resumes(self, text: str) -> bool:
        """A lettered clause after a note goes on with the rule, whatever the note promised."""
        return re.match(r"\([b-z]\)", text) is not None and not any(
            line.text.startswith("(a)") for line in (self._open.notes[-1] if self._open and self._open.notes else ())
        )

    def _announced(self, draft: Draft, reading: Reading) -> Draft:
        """The draft for words that follow an announcement without a number of their own."""
        if draft.lines:
            return self._open_draft(Draft(draft.start, reading.source, draft.division, heading=draft.heading))
        draft.announcement, self._announcement = self._sponsored(self._announcement), None
        return draft
