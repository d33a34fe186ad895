"""Cuts paragraphs into turns: questions, answers, statements under their headings, and letters."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading
from extract.speakers.introductions import LONGEST_HEADING, Introduction, read_bare_heading, read_introduction
from extract.speakers.letters import Letter, comment_letter, find_letters, gives_rules
from extract.speakers.marks import (
    Habits,
    Segment,
    TurnMark,
    inner_marks,
    is_examination,
    opens_turn,
    read_mark,
    restore_answers,
)

__all__ = ["TurnMark", "cut_turns", "is_committee_hearing", "is_testimony"]

_BRINGS_IN = re.compile(r"\[[^\]]*\bfollows?[:.]?\]:?")
_OWN_STATEMENT = re.compile(r"\[(?:The )?(?i:prepared |written )?statement of (?P<name>[^,\]]{3,40}) follows")
# A rule across the page, an adjournment, or the heading of matter whose author could not be read.
_ENDS = re.compile(
    r"_{3,}$|\[Whereupon|(?i:(?:prepared|written) statements? |statements? (?:of|submitted|for) "
    r"|letters? (?:from|to|of) "
    r"|(?:responses?|answers?) (?:of|to|by) .*questions?|questions? (?:for|from|submitted) )"
)
_TOPIC = re.compile(r"(?:[A-Z]|[IVX]{2,4}|\d{1,2})[.)] [A-Z][^\t]{1,140}[\w)]")  # a letter's numbered heading
_BILL_SECTION = re.compile(r"SECTION 1\. SHORT TITLE")
_CONVENED = re.compile(
    r"\[(?:House|Senate|Joint)[\w ]* Hearing|.{0,60}\b(?:met|convened),? (?:\w+,? )?(?:pursuant to|at \d)"
)
_HEADS_A_STATEMENT = re.compile(r"(?i)(?:\w+ )?(?:statements?|testimony) of ")
_CONTENTS_LINE = re.compile(r"[^\t\n]*\t\d+")
_SPOKEN = (ParagraphKind.TEXT, ParagraphKind.HEADING)


def cut_turns(paragraphs: Sequence[Paragraph], issuer: str | None, may_be_letter: bool = False) -> list[Segment]:
    """`may_be_letter` says that the paragraphs are a whole document, which prints no rule."""
    in_committee = is_committee_hearing(paragraphs)
    habits = Habits(is_examination(paragraphs) and not in_committee, in_committee, in_hearing=in_committee)
    whole = _whole_headings(paragraphs)
    cut: list[list[Segment]] = []
    for paragraph in whole:
        cut.append(list(_cut(paragraph, habits, issuer)))
        for segment in cut[-1]:
            habits.last = habits.last if segment.cue in (TurnMark.NONE, TurnMark.EDITOR) else segment.cue
    for letter in _letters(whole, cut, in_committee, may_be_letter):
        _enter_letter(letter, whole, cut)
    return list(restore_answers([segment for segments in cut for segment in segments]))


def is_committee_hearing(paragraphs: Sequence[Paragraph]) -> bool:
    """Minutes too say that a committee met, but they head no statements."""
    return all(any(mark.match(each.text) for each in paragraphs) for mark in (_CONVENED, _HEADS_A_STATEMENT))


def is_testimony(paragraphs: Sequence[Paragraph]) -> bool:
    """Whether its numbered lists and section headings are a speaker's own, and print no rule."""
    if is_committee_hearing(paragraphs):
        return not (gives_rules(paragraphs) or any(_BILL_SECTION.match(each.text) for each in paragraphs))
    return comment_letter(paragraphs) is not None


def _letters(
    paragraphs: Sequence[Paragraph], cut: Sequence[list[Segment]], in_committee: bool, may_be_letter: bool
) -> list[Letter]:
    """A code or an order prints model letters, which nobody wrote, so only a hearing is searched for them."""
    cues = [segments[0].cue for segments in cut]
    if not (in_committee or TurnMark.WITNESS in cues):
        return [letter] if may_be_letter and (letter := comment_letter(paragraphs)) else []
    others = (TurnMark.WITNESS, TurnMark.NAME, TurnMark.CHAIR, TurnMark.INSERT, TurnMark.END)
    return list(find_letters(paragraphs, [at for at, cue in enumerate(cues) if cue in others]))


def _enter_letter(letter: Letter, paragraphs: Sequence[Paragraph], cut: list[list[Segment]]) -> None:
    """All down to the salutation is the heading that introduces the writer, and the signature is nobody's words."""
    opening = paragraphs[letter.opening]
    parts = [*(each.reading for each in paragraphs[letter.head : letter.opening]), opening.reading.cut(0, letter.start)]
    head, words = Reading.join(part for part in parts if part.text), opening.reading.cut(letter.start).strip()
    introduction = Introduction((letter.author,), len(head.text), letter=True)
    cut[letter.head : letter.opening] = [[] for _ in range(letter.head, letter.opening)]
    cut[letter.opening] = [Segment(head if head.text else words, opening, TurnMark.WITNESS, introduction=introduction)]
    cut[letter.opening] += [Segment(words, replace(opening, kind=ParagraphKind.TEXT))] if words.text else []
    for at in range(letter.opening + 1, letter.closing):
        if len(cut[at]) == 1 and _TOPIC.fullmatch(paragraphs[at].text):
            cut[at] = [Segment(paragraphs[at].reading, replace(paragraphs[at], kind=ParagraphKind.HEADING))]
    for at in range(letter.closing, letter.end):
        cut[at] = [Segment(paragraphs[at].reading, paragraphs[at], TurnMark.END)]


def _whole_headings(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """Rejoins a witness's heading that runs over two paragraphs, or into the page number of a table of contents."""
    whole: list[Paragraph] = []
    for paragraph in paragraphs:
        last = whole[-1] if whole else None
        if last and _runs_on(last, paragraph) and read_introduction(last.reading, None):
            kind = paragraph.kind if paragraph.kind is ParagraphKind.TABLE else last.kind
            whole[-1] = replace(last, reading=Reading.join((last.reading, paragraph.reading)), kind=kind)
        else:
            whole.append(paragraph)
    return whole


def _runs_on(first: Paragraph, second: Paragraph) -> bool:
    if len(first.text) + len(second.text) > LONGEST_HEADING or first.text.endswith((".", ":")):
        return False
    if second.kind is ParagraphKind.TABLE:
        return bool(_CONTENTS_LINE.fullmatch(second.text))
    if opens_turn(second.text):
        return False
    in_capitals = first.text.isupper() and second.text.isupper()
    adjacent = second.source.first_line == first.source.last_line + 1
    return first.text.lower().endswith((",", " and", " of", " the", "&")) or (in_capitals and adjacent)


def _cut(paragraph: Paragraph, habits: Habits, issuer: str | None) -> Iterator[Segment]:
    reading, text, last, examined = paragraph.reading, paragraph.text, habits.last, habits.examined
    if paragraph.kind not in _SPOKEN or not text:
        yield Segment(reading, paragraph)
        return
    if (note := _BRINGS_IN.match(text)) and habits.in_hearing:
        own = _OWN_STATEMENT.match(text)
        yield Segment(reading.cut(0, note.end()), paragraph, TurnMark.INSERT, own["name"] if own else "")
        if (rest := reading.cut(note.end()).strip()).text:
            yield from _cut(replace(paragraph, reading=rest), habits, issuer)
        return
    segment, start = read_mark(paragraph, habits)
    if not start and segment.cue is TurnMark.QUESTION and read_introduction(reading, issuer):
        segment = replace(segment, cue=TurnMark.NONE)
    for mark in inner_marks(text, start) if examined else ():
        asked = segment.cue is TurnMark.QUESTION or (segment.cue is TurnMark.NONE and last is TurnMark.QUESTION)
        if not (mark["question"] or asked or text[mark.start() - 1] == "?"):
            continue
        yield from _introduced(replace(segment, reading=reading.cut(start, mark.start()).strip()), habits, issuer)
        segment, start = (
            Segment(reading, paragraph, TurnMark.QUESTION if mark["question"] else TurnMark.ANSWER),
            mark.end(),
        )
    yield from _introduced(replace(segment, reading=reading.cut(start).strip()) if start else segment, habits, issuer)


def _introduced(segment: Segment, habits: Habits, issuer: str | None) -> Iterator[Segment]:
    unmarked, is_heading = segment.cue is TurnMark.NONE, segment.paragraph.kind is ParagraphKind.HEADING
    introduction = read_introduction(segment.reading, issuer, habits.in_hearing and is_heading) if unmarked else None
    text = segment.reading.text
    if unmarked and not introduction and is_heading and habits.parted and not _ENDS.match(text):
        introduction = read_bare_heading(segment.reading)
    habits.opened = habits.opened or segment.cue in (TurnMark.NAME, TurnMark.CHAIR)
    habits.parted = (
        habits.opened and habits.in_hearing and (text.startswith("___") or (habits.parted and bool(_ENDS.match(text))))
    )
    if unmarked and not introduction and (is_heading or text[:1] in "_[") and _ENDS.match(text) and habits.in_hearing:
        segment = replace(segment, cue=TurnMark.END)
    if introduction is None:
        # A mark with nothing after it still tells who speaks next.
        yield segment if segment.reading.text else replace(segment, reading=segment.paragraph.reading)
        return
    heading, habits.in_hearing = segment.reading.cut(0, introduction.end), True
    yield replace(segment, reading=heading, cue=TurnMark.WITNESS, introduction=introduction)
    if (rest := segment.reading.cut(introduction.end).strip()).text:
        yield replace(segment, reading=rest)
