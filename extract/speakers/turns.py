"""Cuts paragraphs into turns at their "Q.", "A." and "Mr. NAME." marks, and restores marks that the scan lost."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import pairwise

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.speakers.introductions import LONGEST_HEADING, Introduction, read_bare_heading, read_introduction
from extract.speakers.letters import Letter, comment_letter, find_letters
from extract.speakers.names import HONORIFIC, looks_like_person


class TurnMark(Enum):
    NONE = auto()  # goes on from what came before
    QUESTION = auto()
    ANSWER = auto()
    NAME = auto()  # somebody named speaks
    CHAIR = auto()  # somebody who conducts the hearing speaks
    WITNESS = auto()  # a heading puts a witness on the stand
    EDITOR = auto()  # a note or a stage direction, after which the speaker goes on
    INSERT = auto()  # a note that brings in matter by somebody else
    END = auto()  # a statement or a letter is over, and nobody has the floor


@dataclass(frozen=True, slots=True)
class Segment:
    """A paragraph, or a part of one, without its mark."""

    reading: Reading
    paragraph: Paragraph
    cue: TurnMark = TurnMark.NONE
    name: str = ""
    affiliation: str = ""
    office: str = ""  # as "Senator", where it stands for "Mr."
    introduction: Introduction | None = None


_Q = r"(?:\d{1,4}\.? )?(?:Q ?\d{0,4}|Ques|Question|QUESTION)(?: ?[.:,;]|[—-]|(?= [A-Z][a-z]))[ —-]*"
_A = r"(?:A ?\d{0,4}|Ans|Answer|ANSWER)(?: ?[.:,;]|—|(?= (?:[A-Z][a-z]|I )))[ —-]*"
_QUESTION_MARK, _ANSWER_MARK = re.compile(_Q), re.compile(_A)
# Written questions for the record, and their answers.
_NUMBERED = r"(?: (?:No\. |#)?\d{1,3}[a-z]?)?(?: ?\([a-z]\))?[.:] "
_WRITTEN_MARK = re.compile(rf"(?:(?P<question>Question)|Answer|Response){_NUMBERED}")
_INNER_MARK = re.compile(r" (?:(?P<question>Q|Question|QUESTION)|A|Answer|ANSWER)[.:](?: |—)(?=[A-Z\d.\"'\[(])")
# Before "A. Smith" stands a first name, an initial or a title, and before "A. It was" an "Exhibit".
_LEADS_TO_LETTER = re.compile(
    rf"(?:\b[A-Z][a-z]+|\b[A-Z]\.|{HONORIFIC}|\b(?:class|type|grade|exhibit|appendix|schedule|and|of|by|to|with|or),?)$"
)
_REPLY = re.compile(r"(?:Yes|No|I|We|It|They|That|The|There|Not|In)\b")
_INITIAL = re.compile(r"[A-Z]\. ")
# What a scanner leaves of a mark: another letter or figure, or only the stop.
_DAMAGED_MARK = re.compile(r"(?:[^\s\"'(\[.]{1,2}[.,:]|[.,:)]\.?) (?=[A-Z.])")
_ASKING = (
    r"(?:(?:what|why|how|which|who|where|when)(?: \w+){0,3}? (?:is|are|was|were|do|does|did|has|have|would|will|can)"
    r"|is|are|was|were|do|does|did|has|have|would|will|can|could|should)"
)
_VOCATIVE = rf"(?:[. ]*)(?:(?:now|and|then|well),? )?(?:{HONORIFIC} \w+, )?(?:in your (?:opinion|judgment|view),? )?"
_INTERROGATIVE = re.compile(rf"{_VOCATIVE}{_ASKING} ", re.IGNORECASE)
_ASKS = re.compile(r"\?[\"')\]]*(?: ?\.)*$")
_ADDRESSES = re.compile(rf"\byou(?:r)?\b|{HONORIFIC}", re.IGNORECASE)

_SURNAME = r"(?:(?:[Dd]e|[Vv]an|[Vv]on|[Ll]a|St\.) )?[A-Z][^\W\d_]*['-]?[^\W\d_]+"
_INITIALS = r"(?:[A-Z]\. ?){1,3}"
_OFFICE = (
    r"(?i:(?:vice[- ])?chair(?:man|woman|person)?|senator|representative|congress(?:wo)?man|commissioner|president"
    r"|(?:hearing |trial )?(?:examiner|officer)|presiding officer|(?:chief )?justice|judge|court|clerk|moderator"
    r"|secretary|governor|mayor|general|ambassador|chief|sheriff|sergeant|commander|major|lieutenant|bishop|rabbi)"
)
_AFFILIATION = r"(?: ?\((?P<affiliation>[^()]{2,120})\)| (?:of|OF) [A-Z]\w+(?: [A-Z]\w+)?)?(?:\.? \[[\w .]+\])?"
_STOP = r"(?: ?[.:](?: |$|—)|—)(?:\[\w+\.?\]\.? )?"
_FULL_NAME = rf"(?:{_INITIALS})?{_SURNAME}(?: (?!OF )(?:{_INITIALS})?{_SURNAME}){{0,2}}"
_CHAIR = rf"(?i:the ){_OFFICE}|(?P<office>{_OFFICE}) (?P<holder>{_FULL_NAME})|(?:By|BY) {HONORIFIC} {_SURNAME}"
_TITLED = rf"{HONORIFIC} {_FULL_NAME}"
_UNTITLED = rf"(?:[A-Z][a-z]+ )?{_INITIALS}{_SURNAME}(?= ?[:(])"
_NAMED = re.compile(
    rf"(?:(?P<witness>(?i:the witness))|(?P<chair>{_CHAIR})|(?P<name>{_TITLED}|{_UNTITLED})){_AFFILIATION}{_STOP}"
)
_BY_COUNSEL = re.compile(rf"\(?(?:By|BY) {HONORIFIC} {_SURNAME}[.:)]+ ")
_EDITOR = re.compile(
    r"[(\[]?(?:[Ee]ditor'?s?'? [Nn]ote|EDITOR'?S?'? NOTE|Ed\. [Nn]ote)|\[[^\]]*\]\.?$"
    r"|[(\[]?(?:To be continued|Continued (?:on|from|in) (?:page|the))\b"
)
_BRINGS_IN = re.compile(r"\[[^\]]*\bfollows?[:.]?\]:?")
_OWN_STATEMENT = re.compile(r"\[(?:The )?(?i:prepared |written )?statement of (?P<name>[^,\]]{3,40}) follows")
# A rule across the page, an adjournment, or the heading of matter whose author could not be read.
_ENDS = re.compile(
    r"_{3,}$|\[Whereupon|(?i:(?:prepared|written) statements? |statements? (?:of|submitted|for) "
    r"|letters? (?:from|to|of) "
    r"|(?:responses?|answers?) (?:of|to|by) .*questions?|questions? (?:for|from|submitted) )"
)
_TOPIC = re.compile(r"(?:[A-Z]|[IVX]{2,4}|\d{1,2})[.)] [A-Z][^\t]{3,140}[\w)]")  # a letter's numbered heading
_BILL_SECTION = re.compile(r"SECTION 1\. SHORT TITLE")
_CONVENED = re.compile(r"\b(?i:(?:sub)?committees?) (?:met|convened),? (?:pursuant to|at \d)")
_CONTENTS_LINE = re.compile(r"[^\t\n]*\t\d+")
_OPENING_WORDS = 80  # characters
_SPOKEN = (ParagraphKind.TEXT, ParagraphKind.HEADING)


@dataclass(slots=True)
class _Habits:
    """How the document marks its turns, as far as it has been read."""

    examined: bool  # with "Q." and "A.", so that a paragraph that asks or answers without one has lost it
    in_hearing: bool  # a committee has met or a witness has been called
    last: TurnMark = TurnMark.NONE
    parted: bool = False  # a rule across the page has just ended a statement


def cut_turns(paragraphs: Sequence[Paragraph], issuer: str | None) -> list[Segment]:
    examined = any(_QUESTION_MARK.match(each.text) or " Q. " in each.text for each in paragraphs) or any(
        first.text.endswith("?") and _ANSWER_MARK.match(second.text) for first, second in pairwise(paragraphs)
    )
    in_committee = is_committee_hearing(paragraphs)
    habits = _Habits(examined and not in_committee, in_committee)
    whole = _whole_headings(paragraphs)
    cut: list[list[Segment]] = []
    for paragraph in whole:
        cut.append(list(_cut(paragraph, habits, issuer)))
        for segment in cut[-1]:
            habits.last = habits.last if segment.cue in (TurnMark.NONE, TurnMark.EDITOR) else segment.cue
    for letter in _letters(whole, cut, in_committee):
        _enter_letter(letter, whole, cut)
    return list(_restore_answers([segment for segments in cut for segment in segments]))


def is_committee_hearing(paragraphs: Sequence[Paragraph]) -> bool:
    return any(_CONVENED.search(each.text, 0, _OPENING_WORDS) for each in paragraphs)


def _letters(paragraphs: Sequence[Paragraph], cut: Sequence[list[Segment]], in_committee: bool) -> list[Letter]:
    """A code or an order prints model letters, which nobody wrote, so only a hearing is searched for them."""
    cues = [segments[0].cue for segments in cut]
    if not (in_committee or TurnMark.WITNESS in cues):
        return [letter] if (letter := comment_letter(paragraphs)) else []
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
    if _QUESTION_MARK.match(second.text) or _NAMED.match(second.text):
        return False
    in_capitals = first.text.isupper() and second.text.isupper()
    adjacent = second.source.first_line == first.source.last_line + 1
    return first.text.lower().endswith((",", " and", " of", " the", "&")) or (in_capitals and adjacent)


def _cut(paragraph: Paragraph, habits: _Habits, issuer: str | None) -> Iterator[Segment]:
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
    segment, start = _opening(paragraph, habits)
    if not start and segment.cue is TurnMark.QUESTION and read_introduction(reading, issuer):
        segment = replace(segment, cue=TurnMark.NONE)
    for mark in _INNER_MARK.finditer(text, start) if examined else ():
        asked = segment.cue is TurnMark.QUESTION or (segment.cue is TurnMark.NONE and last is TurnMark.QUESTION)
        if not (mark["question"] or asked or text[mark.start() - 1] == "?") or _is_letter(text, mark):
            continue
        yield from _introduced(replace(segment, reading=reading.cut(start, mark.start()).strip()), habits, issuer)
        segment, start = (
            Segment(reading, paragraph, TurnMark.QUESTION if mark["question"] else TurnMark.ANSWER),
            mark.end(),
        )
    yield from _introduced(replace(segment, reading=reading.cut(start).strip()) if start else segment, habits, issuer)


def _is_letter(text: str, mark: re.Match[str]) -> bool:
    """Whether what looks like a mark is an initial or a label."""
    if _INITIAL.match(text, mark.end()):
        return True
    leader = _LEADS_TO_LETTER.search(text[max(mark.start() - 20, 0) : mark.start()])
    if leader is None:
        return False
    if mark["question"]:
        return not _INTERROGATIVE.match(text, mark.end())
    labels = leader[0].lower() in ("exhibit", "appendix", "schedule", "class", "type", "grade")
    return labels or not _REPLY.match(text, mark.end())


def _opening(paragraph: Paragraph, habits: _Habits) -> tuple[Segment, int]:
    """What the paragraph starts as, and where its words begin."""
    text, segment = paragraph.text, Segment(paragraph.reading, paragraph)
    last, examined = habits.last, habits.examined
    if habits.in_hearing and (mark := _WRITTEN_MARK.match(text)):
        return replace(segment, cue=TurnMark.QUESTION if mark["question"] else TurnMark.ANSWER), mark.end()
    if (mark := _QUESTION_MARK.match(text)) and not _INITIAL.match(text, mark.end()):
        counsel = _BY_COUNSEL.match(text, mark.end())
        return replace(segment, cue=TurnMark.QUESTION), (counsel or mark).end()
    mark = _ANSWER_MARK.match(text)
    if (
        mark
        and last is not TurnMark.NONE
        and (examined or last is TurnMark.QUESTION)
        and not _INITIAL.match(text, mark.end())
    ):
        plain = mark[0].strip() != "A" and paragraph.kind is ParagraphKind.TEXT
        if last in (TurnMark.QUESTION, TurnMark.CHAIR, TurnMark.NAME) or plain:
            return replace(segment, cue=TurnMark.ANSWER), mark.end()
    if (named := _NAMED.match(text)) and (named.end() < len(text) or named[0].lower().startswith("by ")):
        if not named["name"]:
            cue = TurnMark.ANSWER if named["witness"] else TurnMark.CHAIR
            return replace(segment, cue=cue, name=named["holder"] or "", office=named["office"] or ""), named.end()
        # In a typescript in capitals, "MR. ORR OBJECTED." has the form of a mark too.
        is_sentence = text.isupper() and not re.fullmatch(rf"{HONORIFIC} (?:{_INITIALS})?{_SURNAME}", named["name"])
        if looks_like_person(named["name"]) and not is_sentence:
            return replace(
                segment, cue=TurnMark.NAME, name=named["name"], affiliation=named["affiliation"] or ""
            ), named.end()
    if _EDITOR.match(text) and not text.startswith("[Whereupon"):
        return replace(segment, cue=TurnMark.EDITOR), 0
    if examined and last in (TurnMark.WITNESS, TurnMark.QUESTION, TurnMark.ANSWER):
        return _damaged(segment, last)
    return segment, 0


def _damaged(segment: Segment, last: TurnMark) -> tuple[Segment, int]:
    text = segment.reading.text
    mark = _DAMAGED_MARK.match(text)
    if mark and re.match(HONORIFIC, text):
        mark = None
    start = mark.end() if mark else 0
    sentences = [text[start + a : start + b] for a, b in sentence_spans(text[start:])]
    if last is TurnMark.QUESTION:
        return (replace(segment, cue=TurnMark.ANSWER), start) if mark else (segment, 0)
    if mark:
        asks = any(map(_ASKS.search, sentences[:3])) or bool(_INTERROGATIVE.match(text, start))
    else:
        # A witness's own rhetorical question is followed by its answer, and does not say "you".
        opens = bool(sentences and _ASKS.search(sentences[0]) and _ADDRESSES.search(sentences[0]))
        asks = opens or (len(sentences) <= 2 and bool(_ASKS.search(text)))
    return (replace(segment, cue=TurnMark.QUESTION), start) if asks else (segment, 0)


def _introduced(segment: Segment, habits: _Habits, issuer: str | None) -> Iterator[Segment]:
    unmarked, is_heading = segment.cue is TurnMark.NONE, segment.paragraph.kind is ParagraphKind.HEADING
    introduction = read_introduction(segment.reading, issuer, habits.in_hearing and is_heading) if unmarked else None
    text = segment.reading.text
    if unmarked and not introduction and is_heading and habits.parted and not _ENDS.match(text):
        introduction = read_bare_heading(segment.reading)
    habits.parted = habits.in_hearing and (text.startswith("___") or (habits.parted and bool(_ENDS.match(text))))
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


def _restore_answers(segments: list[Segment]) -> Iterator[Segment]:
    """A question that no marked answer follows is answered by whatever follows its last question."""
    following = [TurnMark.NONE] * len(segments)
    for place in range(len(segments) - 2, -1, -1):
        cue = segments[place + 1].cue
        following[place] = following[place + 1] if cue in (TurnMark.NONE, TurnMark.EDITOR) else cue
    waiting = False
    for segment, next_cue in zip(segments, following, strict=True):
        if segment.cue is TurnMark.QUESTION and next_cue is not TurnMark.ANSWER:
            end = _question_end(segment.reading.text)
            answer = segment.reading.cut(end).strip()
            waiting = not any(character.isalpha() for character in answer.text)
            yield segment if waiting else replace(segment, reading=segment.reading.cut(0, end))
            if not waiting:
                yield replace(segment, reading=answer, cue=TurnMark.ANSWER)
        elif waiting and segment.cue is TurnMark.NONE and segment.paragraph.kind is ParagraphKind.TEXT:
            waiting = segment.reading.text.endswith("?")
            yield segment if waiting else replace(segment, cue=TurnMark.ANSWER)
        else:
            waiting = False
            yield segment


def _question_end(text: str) -> int:
    end = None
    for start, stop in sentence_spans(text):
        if _ASKS.search(text, start, stop) or (end is None and _INTERROGATIVE.match(text, start)):
            end = stop
        elif end is not None:
            break
    return end or len(text)


def is_testimony(paragraphs: Sequence[Paragraph]) -> bool:
    """Whether its numbered lists and section headings are a speaker's own, and print no rule."""
    if is_committee_hearing(paragraphs):
        return not any(_BILL_SECTION.match(each.text) for each in paragraphs)
    return comment_letter(paragraphs) is not None
