"""Walks a document from start to end, and gives each paragraph to a rule or to the prose around the rules."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading, Source
from extract.diction import (
    is_division,
    is_finished,
    is_normative,
    is_title_case,
    leads_on,
)
from extract.rules.headings import Split, split_heading
from extract.rules.outline.markers import MARKER
from extract.rules.printed.draft import Draft
from extract.rules.printed.editorial import Announcement, PrintedAs, insertions, is_tag, label_length, read_announcement
from extract.rules.printed.extent import NOTE, SAMPLE, Extent
from extract.rules.printed.splitting import LINE, Segment, cut_pieces
from extract.rules.printed.sponsors import Stand
from extract.rules.printed.starts import Form, Start

# A heading that ends a division, and names no subject for the next.
_NO_SUBJECT = re.compile(r"(?:rules?|sections?|§§?) ?\d[\d.]*(?:\W{1,3}(?:to |and )?\d[\d.]*)*|order|opinion", re.I)
_OMISSION = re.compile(r"\* ?\* ?\*|\. \. \.|(?<!\.)\.\.\.(?!\.\.)|…")
_NEW_TEXTS = (PrintedAs.PROPOSED, PrintedAs.REVISED)
_HEADED_SHARE = 0.3  # where fewer rules than this seem to have a heading, those are short first sentences
_LONGEST_ITEM = 40  # words; a longer paragraph ends a list


def read_drafts(
    paragraphs: Sequence[Paragraph], starts: Sequence[Start], issuer: str | None
) -> tuple[list[Draft], list[Paragraph]]:
    return _Walk(cut_pieces(paragraphs, starts), starts, issuer).run()


class _Walk:
    def __init__(self, pieces: list[Segment], starts: Sequence[Start], issuer: str | None) -> None:
        self._pieces, self._issuer = pieces, issuer
        self._extent = Extent(pieces, starts, issuer)
        self._marked_up, self._continuous = self._extent.marked_up, self._extent.continuous
        places = [at for at, piece in enumerate(pieces) if piece.start]
        sample = places[:: len(places) // SAMPLE + 1]
        self._headed = sum(self._split(at) is not None for at in sample) >= _HEADED_SHARE * len(sample)
        self._drafts: list[Draft] = []
        self._prose: list[Paragraph] = []
        self._open: Draft | None = None
        self._announcement: Announcement | None = None
        self._division: str | None = None
        self._new_division = False
        self._stand = Stand(issuer)
        self._printed_at: dict[tuple[str, int], int] = {}  # how much prose stood before each rule's last text

    def run(self) -> tuple[list[Draft], list[Paragraph]]:
        for at, piece in enumerate(self._pieces):
            if piece.start and piece.source:
                self._begin(at, piece.start, piece.source)
            elif piece.paragraph.kind is ParagraphKind.CREDIT or (
                self._open and self._extent.is_stray_table(self._open, piece.paragraph)
            ):
                self._prose.append(piece.paragraph)
            elif self._open and self._extent.belongs(self._open, at):
                self._add(self._open, piece.paragraph)
            else:
                self._leave(at)
        if self._open:
            self._open.broken_off = self._extent.is_broken_off(self._open)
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
        titled = len(reading.text) < LINE and not is_finished(reading.text) and is_title_case(reading.text)
        if (self._headed or titled or start.form is Form.NAMED) and (split := self._split(at)):
            draft.heading = reading.cut(0, split.heading_end).strip()
            draft.source = source.through(draft.heading.source)
            reading = reading.cut(split.body_start).strip()
        self._add(draft, Paragraph(reading, emphasis=paragraph.emphasis))

    def _open_draft(self, draft: Draft) -> Draft:
        draft.announcement = self._sponsored(self._announcement)
        earlier = self._drafts[-1] if self._drafts else None
        key = draft.start.number, draft.start.run
        if key in self._printed_at and (not draft.announcement or draft.announcement.standing in _NEW_TEXTS):
            draft.party = self._stand.party(self._prose, since=self._printed_at[key])
        self._printed_at[key] = len(self._prose)
        if earlier and (earlier.start.number, earlier.start.run) == key and not draft.party:
            new = draft.announcement and draft.announcement.standing in _NEW_TEXTS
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
        if not announcement or announcement.standing is not PrintedAs.COUNTERPROPOSED or announcement.sponsor:
            return announcement
        if party := self._stand.party(self._prose):
            return replace(announcement, sponsor=party)
        return replace(announcement, standing=PrintedAs.REVISED)

    def _leave(self, at: int) -> None:
        paragraph = self._pieces[at].paragraph
        if self._open:
            self._open.broken_off = self._extent.is_broken_off(self._open)
        self._open = None
        self._announcement = (
            read_announcement(paragraph.text, self._issuer) if self._extent.precedes_start(at) else None
        )
        text = paragraph.text.rstrip(" .")
        titled = at > 0 and is_division(self._pieces[at - 1].paragraph.text) and not is_division(text)
        if titled and self._division and len(self._division.split()) <= 2 and not is_normative(text):
            self._division += f". {text[:LINE]}"
        elif not self._announcement and len(text) <= LINE and self._extent.is_title(at):
            self._division, self._new_division = None if _NO_SUBJECT.fullmatch(text) else text, True
        self._prose.append(paragraph)

    def _add(self, draft: Draft, paragraph: Paragraph) -> None:
        reading, done = paragraph.reading, 0
        spans = [] if self._marked_up else insertions(reading.text)
        if not spans and not self._marked_up and (label := label_length(reading.text)):
            spans = [(0, label)]
        for start, end in spans:
            self._append(draft, reading.cut(done, start).strip(), paragraph.kind, runs_on=done > 0)
            insertion, done = reading.cut(start, end).strip(), end
            self._prose.append(Paragraph(insertion))
            announcement = read_announcement(insertion.text, self._issuer)
            if announcement and end == len(reading.text) and is_tag(insertion.text) and self._tags(draft, announcement):
                draft.announcement = announcement
            else:
                self._announcement = announcement or self._announcement
            draft.edited = True
        rest = reading.cut(done).strip() if done else reading
        self._append(self._open or draft, rest, paragraph.kind, runs_on=done > 0)

    def _tags(self, draft: Draft, announcement: Announcement) -> bool:
        """A label at the end of a text is that text's, unless it can bring in the rule's next text."""
        again = len(self._drafts) > 1 and self._drafts[-2].start.number == draft.start.number
        return bool(draft.lines) and not draft.announcement and (again or announcement.standing is PrintedAs.PRESENT)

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
        if kind is ParagraphKind.NOTE or NOTE.match(text):
            draft.notes.append([])
            draft.note_offsets.append(sum(len(line.text) for line in draft.lines))
            draft.in_note = True
        elif draft.in_note and (self._marked_up or (MARKER.match(text) and not draft.in_list) or self._resumes(text)):
            draft.in_note = False
        lines = draft.notes[-1] if draft.in_note else draft.lines
        continues = (runs_on or text[0].islower()) and not self._marked_up and not MARKER.match(text)
        if lines and continues and kind is not ParagraphKind.TABLE and "\t" not in lines[-1].text[-LINE:]:
            lines.append(Reading(" "))
        elif lines:
            lines.append(Reading("\n"))
        lines.append(reading)
        draft.in_list = leads_on(text) or (
            draft.in_list and kind is not ParagraphKind.TABLE and text.count(" ") < _LONGEST_ITEM
        )

    def _resumes(self, text: str) -> bool:
        """A lettered clause after a note goes on with the rule, whatever the note promised."""
        return re.match(r"\([b-z]\)", text.lower() if text.isupper() else text) is not None and not any(
            line.text.startswith(("(a)", "(A)"))
            for line in (self._open.notes[-1] if self._open and self._open.notes else ())
        )

    def _announced(self, draft: Draft, reading: Reading) -> Draft:
        """The draft for words that follow an announcement without a number of their own."""
        if draft.lines:
            return self._open_draft(Draft(draft.start, reading.source, draft.division, heading=draft.heading))
        draft.announcement, self._announcement = self._sponsored(self._announcement), None
        return draft
