"""Follows a document's prose from start to end: who is speaking, and about which rule."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from corpus.document import ParagraphKind
from corpus.text.reading import Source
from extract.bodies import PUBLIC_BODY
from extract.citations.numbering import Numbering
from extract.model.description import Description
from extract.model.rules import Printing, RuleText
from extract.model.speech import Naming, Remark, Speaker, Subject
from extract.model.vocabulary import Status, Voice
from extract.speakers.agenda import with_agenda
from extract.speakers.bills import is_legislative
from extract.speakers.floor import Floor
from extract.speakers.marks import Segment, TurnMark, is_voiceless, without_stray_marks
from extract.speakers.speech_acts import find_acts
from extract.speakers.subjects import Mention, Prominence, find_mentions
from extract.speakers.turns import cut_turns, is_committee_hearing

# Headings after which the last witness is no longer speaking.
_AFTER_TESTIMONY = re.compile(
    r"(?:the )?(?:appendix|order|findings|decision|opinion|report of|discussion|rulings?|adjourn)", re.IGNORECASE
)
# Headings that divide the discussion of one rule.
_WITHIN_SUBJECT = re.compile(
    r"(?:\w{1,4}\. )?(?:public |agency |the )?(?:comments?|responses?|objections?|rulings?|discussion|analysis"
    r"|conclusions?|disposition|decision|findings?)(?: and \w+| received)?\W*|(?:cross|(?:re)?direct)[- ]examination.*",
    re.IGNORECASE,
)
# Formulas that close the discussion of the last rule.
_CLOSING = re.compile(
    rf"it is (?:\w+ ){{0,2}}ordered|an (?:appropriate )?order will|by (?:order of )?the {PUBLIC_BODY}\b"
    r"|(?:whereupon|thereupon),|to be continued|the (?:hearing|meeting|committee) (?:\w+ ){0,2}adjourned"
    r"|(?:the|all) (?:other|remaining) (?:\w+ )?(?:rules|sections|regulations)"
    r"|the (?:proposed )?(?:rules|regulations)\b[^.]{0,120} are (?:hereby )?(?:approved|adopted)",
    re.IGNORECASE,
)
# Prose that follows a printed rule is about it only if it says so.
_ON_THE_RULE = re.compile(
    r"^\[|\b(?:(?:this|the|that)(?: \w+)? (?:rule|section|regulation|requirement|provision|paragraph|proposal)\b"
    r"|object(?:s|ed|ions?|ors?|ing)\b|oppos(?:es|ed|ition)\b|amendment|revision|motion\b|commenters?\b|the words?\b"
    r"|(?:moved|requests|asks|contends|urges) th|comment:)",
    re.IGNORECASE,
)
_THIS_RULE = re.compile(r"\b[Tt]h(?:is|e) (?:rule|section)\b(?! \d)")
_RULE_MAKING = re.compile(r"\b(?:propos(?:ed|al)|revis|comment|hearing on|(?:this|the) (?:rule|change|requirement)\b)")
_LONGEST_SENTENCE = 1200  # characters; beyond this it is a table, or text without stops


def find_remarks(printing: Printing, numbering: Numbering, description: Description) -> tuple[Remark, ...]:
    segments = _segments(printing, description)
    in_committee = is_committee_hearing(printing.prose)
    record = _Record(numbering, description, Floor(description.issuer, segments, in_committee), in_committee)
    waiting = sorted(printing.rules, key=lambda rule: rule.source.first_line)[::-1]
    remarks: list[Remark] = []
    for segment in segments:
        source = segment.reading.source
        while waiting and waiting[-1].source.first_line <= source.first_line:
            record.pass_rule(waiting.pop())
        remarks += record.hear(segment, source)
    remarks = _addressed(remarks)
    introductions = [segment.introduction for segment in segments if segment.introduction]
    has_no_text = not printing.rules and (in_committee or all(each.letter for each in introductions))
    return tuple(with_agenda(remarks) if introductions and (has_no_text or is_legislative(remarks)) else remarks)


def _segments(printing: Printing, description: Description) -> list[Segment]:
    # A notice is its issuer's own prose throughout, whatever questions it puts and statements it appends.
    if not description.amending:
        segments = list(without_stray_marks(cut_turns(printing.prose, description.issuer, not printing.rules)))
        if not is_voiceless(segments, len(printing.rules)):
            return segments
    return [Segment(paragraph.reading, paragraph) for paragraph in printing.prose]


class _Record:
    """The state of the proceeding at one point of the document."""

    def __init__(self, numbering: Numbering, description: Description, floor: Floor, in_committee: bool) -> None:
        self._numbering, self._description = numbering, description
        self._floor, self._in_committee = floor, in_committee
        self._in_letter = False
        self._speaker: Speaker | None = None
        self._voice = Voice.NARRATIVE
        self._examined = False  # the speaker is answering a question, which sets the subject
        self._rule: RuleText | None = None  # the last one printed
        self._topic: str | None = None  # set by a printed rule or a heading, and outlasts a witness
        self._subject: str | None = None
        self._headed: str | None = None  # the rule that the last heading named
        self._heard = True  # there has been prose since the last rule
        self._run: set[str] = set()  # the rules last printed together
        self._in_run = False  # the topic is only the last of several rules that were printed together

    def pass_rule(self, rule: RuleText) -> None:
        if self._heard:
            self._run.clear()
        self._run.add(rule.number)
        self._in_run = not self._heard and (self._in_run or rule.number != self._topic)
        self._heard = False
        # A heading that named this rule still holds after its text.
        headed = self._headed == rule.number and self._voice is Voice.NARRATIVE
        self._rule, self._topic, self._subject = rule, rule.number, rule.number if headed else None
        if rule.status is Status.COUNTERPROPOSAL or (self._voice is Voice.ANSWER and not self._examined):
            self._subject = rule.number
        else:
            self._voice = Voice.NARRATIVE

    def hear(self, segment: Segment, source: Source) -> Iterator[Remark]:
        reading, kind = segment.reading, segment.paragraph.kind
        if segment.cue is not TurnMark.NONE:
            kind = ParagraphKind.HEADING if segment.cue is TurnMark.WITNESS else ParagraphKind.TEXT
        self._heard = True
        self._take_cue(segment, source)
        is_heading = kind in (ParagraphKind.HEADING, ParagraphKind.SECTION)
        is_note = segment.cue in (TurnMark.EDITOR, TurnMark.INSERT)
        voice = Voice.NARRATIVE if is_heading or is_note else self._voice
        mentions = find_mentions(reading, self._numbering, self._description, self._subject or self._topic)
        turns: list[Mention] = []
        if is_heading:
            self._take_heading(segment, mentions)
        elif self._rule and source.overlaps(self._rule.source) and not mentions:
            self._subject = self._rule.number
        elif kind is not ParagraphKind.CREDIT:
            turns = self._take_text(reading.text, voice, kind, mentions)
        heads_speech = is_heading and (self._voice is not Voice.NARRATIVE or segment.cue is TurnMark.WITNESS)
        speaker = self._speaker if heads_speech or voice is not Voice.NARRATIVE else None
        for start, end, subject in self._parts(len(reading.text), turns):
            part = reading.cut(start, end).strip() if turns else reading
            named = (
                Naming(mention.start - start, mention.end - start, Subject(None, mention.number))
                for mention in mentions
                if start <= mention.start < end and (mention.weight is Prominence.TURNING or mention.number == subject)
            )
            emphasis = tuple(phrase for phrase in segment.paragraph.emphasis if phrase in part.text)
            on_rule_making, level = bool(_RULE_MAKING.search(part.text)), segment.paragraph.level
            remark = Remark(part, kind, voice, speaker, subject, emphasis, on_rule_making, level)
            yield (
                replace(remark, named=tuple(named), introduces=bool(segment.introduction), in_letter=self._in_letter)
                if speaker
                else remark
            )

    def _parts(self, length: int, turns: list[Mention]) -> Iterator[tuple[int, int, str | None]]:
        """A paragraph is cut at each sentence that turns to another rule."""
        start = 0
        for turn in turns:
            yield start, turn.sentence, self._subject
            start, self._subject = turn.sentence, turn.number
        yield start, length, self._subject

    def _take_cue(self, segment: Segment, source: Source) -> None:
        if segment.cue in (TurnMark.WITNESS, TurnMark.END, TurnMark.NAME, TurnMark.CHAIR, TurnMark.INSERT):
            self._in_letter = bool(segment.introduction and segment.introduction.letter)
        if segment.introduction:
            self._speaker = self._floor.introduce(segment.introduction)
            self._voice, self._examined = Voice.ANSWER if self._speaker else Voice.QUESTION, False
            self._subject = None
        elif segment.cue is TurnMark.END:
            self._speaker, self._voice = None, Voice.NARRATIVE
        elif segment.cue is TurnMark.INSERT:
            author = self._floor.find(segment.name) if segment.name else None
            self._speaker, self._voice = author or self._speaker, Voice.ANSWER if author else Voice.NARRATIVE
        elif segment.cue is TurnMark.CHAIR and (witness := self._floor.holder(segment)):
            self._speaker, self._voice, self._examined = witness, Voice.ANSWER, False
        elif segment.cue in (TurnMark.QUESTION, TurnMark.CHAIR):
            self._voice, self._examined = Voice.QUESTION, segment.cue is TurnMark.QUESTION
        elif segment.cue is TurnMark.ANSWER:
            self._voice = Voice.ANSWER
            if self._speaker and not self._speaker.organization:
                self._speaker = self._floor.enter(self._floor.described(self._speaker, segment.reading.text))
        elif segment.cue is TurnMark.NAME:
            speaker = self._floor.named(segment, source)
            self._voice, self._examined = Voice.ANSWER if speaker else Voice.QUESTION, False
            self._speaker = speaker or self._speaker
        if self._voice is not Voice.NARRATIVE and not self._in_run:
            self._subject = self._subject or self._topic

    def _take_heading(self, segment: Segment, mentions: list[Mention]) -> None:
        text = segment.reading.text
        self._headed = mentions[0].number if len(mentions) == 1 else None
        # Where the end of each statement is marked, "Findings" or "Appendix" is a heading of the speaker's own.
        if (
            segment.cue is TurnMark.NONE
            and not (self._in_committee or self._in_letter)
            and _AFTER_TESTIMONY.match(text)
        ):
            self._speaker, self._voice = None, Voice.NARRATIVE
        elif segment.cue is TurnMark.NONE and self._examined and mentions:
            # A statement has headings of its own, but an answer has none: this one is the editor's.
            self._voice = Voice.NARRATIVE
        if len({mention.number for mention in mentions}) == 1 and text[:3].lower() == "art":
            # An article is as often a division of a code as a rule, so what follows must show which.
            self._topic, self._subject = mentions[0].number, None
        elif len({mention.number for mention in mentions}) == 1:
            self._subject = mentions[0].number
            # A heading within a witness's statement does not bind the next witness.
            if self._voice is not Voice.ANSWER or self._examined:
                self._topic, self._in_run = self._subject, False
        elif segment.cue is TurnMark.NONE and not _WITHIN_SUBJECT.fullmatch(text) and self._voice is Voice.NARRATIVE:
            self._subject = self._topic = None

    def _take_text(self, text: str, voice: Voice, kind: ParagraphKind, mentions: list[Mention]) -> list[Mention]:
        """Sets the subject at the start of the text, and returns the later mentions that change it."""
        if voice is Voice.NARRATIVE and _CLOSING.match(text):
            self._subject = self._topic = None
            return []
        weighty = [mention for mention in mentions if mention.weight > Prominence.PASSING]
        if voice is Voice.QUESTION:
            self._subject = self._chosen(weighty or ([] if self._subject else mentions)) or self._implied(
                text, mentions
            )
            return []
        opening = [mention for mention in weighty if mention.sentence == 0]
        if voice is Voice.NARRATIVE and self._in_run and not opening:
            # After a run of rules only a citation can tell which is meant, however it is made.
            opening = [mention for mention in mentions if mention.sentence == 0 and mention.number in self._run]
            opening = [] if opening and _THIS_RULE.search(text, 0, opening[0].start) else opening
        if voice is Voice.ANSWER and self._subject:
            least = Prominence.TURNING if self._examined else Prominence.LEADING
            opening = [mention for mention in opening if mention.weight >= least]
        self._subject = self._chosen(opening) or self._implied(text, weighty)
        if self._subject is None and voice is Voice.NARRATIVE:
            self._topic = None
        least = Prominence.LEADING if voice is Voice.ANSWER and not self._examined else Prominence.TURNING
        turns: list[Mention] = []
        subject, sentence = self._subject, 0
        for mention in weighty if kind is ParagraphKind.TEXT else ():
            if mention.sentence > sentence and (mention.weight >= least or subject is None):
                if mention.number != subject:
                    turns.append(mention)
                subject, sentence = mention.number, mention.sentence
        return turns

    def _implied(self, text: str, mentions: list[Mention]) -> str | None:
        """The rule last printed, if the text speaks of a rule or a party before it cites one."""
        end = mentions[0].sentence if mentions else len(text)
        if not self._topic or _ON_THE_RULE.search(text, 0, end):
            return self._topic
        return self._topic if not self._in_run and find_acts(text[: min(end, _LONGEST_SENTENCE)]) else None

    def _chosen(self, mentions: list[Mention]) -> str | None:
        """The rule that is turned to; otherwise the present one, if it is among those cited."""
        turning = [mention for mention in mentions if mention.weight is Prominence.TURNING]
        numbers = [mention.number for mention in turning or mentions]
        return self._subject if not numbers or self._subject in numbers else numbers[0]


def _addressed(remarks: list[Remark]) -> list[Remark]:
    """On a panel, a question is put to whoever answers it."""
    for place in range(len(remarks) - 2, -1, -1):
        remark, following = remarks[place : place + 2]
        if remark.voice is Voice.QUESTION and following.voice is Voice.ANSWER:
            remarks[place] = replace(remark, speaker=following.speaker)
    return remarks
