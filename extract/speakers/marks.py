"""Reads the "Q.", "A." and "Mr. NAME." that open a turn, and restores the marks that a scan lost."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import pairwise

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.speakers.introductions import Introduction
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
    r"|secretary|governor|mayor|general|ambassador|chief|sheriff|sergeant|commander|major|lieutenant|bishop|rabbi"
    r"|ranking member|administrator|director|attorney general|delegate|(?:assembly|council)(?:wo)?man)"
)
_AFFILIATION = (
    r"(?: ?\((?P<affiliation>[^()]{2,120})\)| (?:of|OF) (?P<seat>[A-Z]\w+(?: [A-Z]\w+)?))?(?:\.? \[[\w .]+\])?"
)
_STOP = r"(?: ?[.:](?: |$|—)|—)(?:\[\w+\.?\]\.? )?"
_FULL_NAME = rf"(?:{_INITIALS})?{_SURNAME}(?: (?!OF )(?:{_INITIALS})?{_SURNAME}){{0,2}}"
_CHAIR = rf"(?i:the ){_OFFICE}|(?P<office>{_OFFICE}) (?P<holder>{_FULL_NAME})|(?:By|BY) {HONORIFIC} {_SURNAME}"
_TITLED = rf"{HONORIFIC} {_FULL_NAME}"
_UNTITLED = rf"(?:[A-Z][a-z]+ )?{_INITIALS}{_SURNAME}(?= ?[:(])"
_NAMED = re.compile(
    rf"(?:(?P<witness>(?i:the witness))|(?P<chair>{_CHAIR})|(?P<name>{_TITLED}|{_UNTITLED})){_AFFILIATION}{_STOP}"
)
_IN_PERSON = re.compile(r"\b(?:I (?:am|have|think|believe|move|would|do|should|want|wish)|[Ww]e [a-z]{2,})\b")
_DIALOGUE = 6  # paragraphs within which somebody else speaks
_REPORTED = re.compile(r"\b(?:testified|stated|said that|urged|objected|opposed|supported|favored)\b")
_CODE_RULES, _RULES_PER_TURN = 30, 3
_BY_COUNSEL = re.compile(rf"\(?(?:By|BY) {HONORIFIC} {_SURNAME}[.:)]+ ")
_EDITOR = re.compile(
    r"[(\[]?(?:[Ee]ditor'?s?'? [Nn]ote|EDITOR'?S?'? NOTE|Ed\. [Nn]ote)|\[[^\]]*\]\.?$"
    r"|[(\[]?(?:To be continued|Continued (?:on|from|in) (?:page|the))\b"
)


@dataclass(slots=True)
class Habits:
    """How the document marks its turns, as far as it has been read."""

    examined: bool  # with "Q." and "A.", so that a paragraph that asks or answers without one has lost it
    in_committee: bool
    in_hearing: bool  # a committee has met or a witness has been called
    last: TurnMark = TurnMark.NONE
    opened: bool = False  # somebody has spoken, so the title page is over
    parted: bool = False  # a rule across the page has just ended a statement


def inner_marks(text: str, start: int) -> Iterator[re.Match[str]]:
    """The marks within a paragraph in which turns have run together. Group "question" is set for a "Q."."""
    return (mark for mark in _INNER_MARK.finditer(text, start) if not _is_letter(text, mark))


def is_examination(paragraphs: Sequence[Paragraph]) -> bool:
    return any(_QUESTION_MARK.match(each.text) or " Q. " in each.text for each in paragraphs) or any(
        first.text.endswith("?") and _ANSWER_MARK.match(second.text) for first, second in pairwise(paragraphs)
    )


def opens_turn(text: str) -> bool:
    return bool(_QUESTION_MARK.match(text) or _NAMED.match(text))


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


def read_mark(paragraph: Paragraph, habits: Habits) -> tuple[Segment, int]:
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
            # Congress tells two members of one name apart by their states, as "Mr. Hale of Ohio".
            cue = TurnMark.CHAIR if named["seat"] and habits.in_committee else TurnMark.NAME
            name = named["name"] if cue is TurnMark.NAME else ""
            return replace(segment, cue=cue, name=name, affiliation=named["affiliation"] or ""), named.end()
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


def without_stray_marks(segments: Sequence[Segment]) -> Iterator[Segment]:
    """A name with a stop or a colon is a speaker's only in a dialogue, or before words in the first person.

    Alone it is a caption or a misreading, as "I. Appeal: When It Lies" in a code.
    """
    if any(segment.introduction for segment in segments):
        yield from segments
        return
    spoken = (TurnMark.NAME, TurnMark.CHAIR, TurnMark.QUESTION, TurnMark.ANSWER)
    for at, segment in enumerate(segments):
        if segment.cue is TurnMark.NAME and not (segment.affiliation or _IN_PERSON.search(segment.reading.text)):
            near = segments[max(at - _DIALOGUE, 0) : at + _DIALOGUE + 1]
            if sum(each.cue in spoken for each in near) == 1:
                segment = Segment(segment.paragraph.reading, segment.paragraph)
        yield segment


def is_voiceless(segments: Sequence[Segment], rules: int) -> bool:
    """Whether they are the prose of a code, whose few marks of a turn are headings, forms and misreadings.

    It prints far more rules than it has turns, and nobody that it names goes on to testify.
    """
    turns = sum(segment.cue is TurnMark.QUESTION or _names_a_speaker(segment) for segment in segments)
    named = (at for at, segment in enumerate(segments) if _names_a_speaker(segment))
    following = (segment for at in named for segment in segments[at : at + _DIALOGUE])
    return rules >= max(_CODE_RULES, _RULES_PER_TURN * turns) and not any(map(_testifies, following))


def _names_a_speaker(segment: Segment) -> bool:
    return segment.introduction is not None or segment.cue is TurnMark.NAME


def _testifies(segment: Segment) -> bool:
    text = segment.reading.text
    return segment.cue is TurnMark.QUESTION or bool(_IN_PERSON.search(text) or _REPORTED.search(text))


def restore_answers(segments: list[Segment]) -> Iterator[Segment]:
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
