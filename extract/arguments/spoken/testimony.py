"""Sorts the sentences that people speak or write by who says them, and on what."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate

from corpus.document import ParagraphKind
from corpus.text.reading import Reading
from corpus.text.sentences import quotation_spans, sentence_spans
from extract.arguments.classifier import Judgment, Kind, Passage, classify
from extract.arguments.spoken.attribution import reports_another
from extract.arguments.spoken.formulas import THE_PART, THE_PROPOSAL, Declaration, Target, declarations
from extract.arguments.spoken.replies import declared_by_reply, is_idle_reply
from extract.model.speech import Naming, Remark, Speaker, Subject
from extract.model.vocabulary import Stance, Voice
from extract.speakers.affiliations import on_behalf_of
from extract.speakers.names import person_name, same_organization, same_person

_LONGEST_SENTENCE = 1200  # characters; beyond this it is a table or text without stops, and is judged by its start
_GREETING = 4  # paragraphs within which speakers say for whom they appear
_QUOTED = 0.7  # of a sentence's length; with more in quotation marks it reads out somebody else's words
_LEAD = 60  # characters from the start within which a sentence or a paragraph turns to a section
_UNASKED = 0.1  # what is left of the odds on "amend" in a sentence that asks for nothing
_FIRST_WORD = re.compile(r"[^\s.]")  # an ellipsis before it marks a cut, and is no part of the sentence
_COURTESY = re.compile(
    r"(?i)\b(?:thank|(?:the|this) opportunity to|look forward|happy to (?:answer|respond)|concludes"
    r"|my name is|following comments)"
)
_NONCOMMITTAL = re.compile(
    r"^(?:Whether|Suppose|It (?:has been|is) (?:argued|said|suggested)|I (?:have )?heard)\b"
    r"|^(?:I|We) (?:(?:do not|don't|cannot|can't|have not) (?:know|say|decided|studied)|used to|originally)\b"
)
_A_DIVISION = re.compile(r"(?i)\b(?:sub)?title \w{1,4} of th(?:e|is)")  # "Title II of the bill" is not the bill
_ASKS = re.compile(
    r"(?i)\b(?:should|ought|must|need|recommend|suggest|request|ask|urg|encourag|propose\b|prefer|hope|wish|want|offer"
    r"|would (?:like|be (?:better|more))|(?:I|we) would|if\b|unless|provided|please|better|instead|could be)"
)


@dataclass(frozen=True, slots=True)
class Sentence:
    """`start:end` of a paragraph. `place` counts the sentences of the document, and `turn` its remarks."""

    paragraph: Reading
    start: int
    end: int
    place: int
    turn: int
    question: Reading | None  # the last that was put to the speaker
    statement: int | None  # the remark that heads the statement or letter; None in a round of questions
    depth: int  # sentences since that question, or since the statement began
    named: tuple[Naming, ...]  # counted from `start`
    judgment: Judgment
    declaration: Declaration | None = None  # on the subject under which the sentence is filed

    @property
    def text(self) -> str:
        return self.paragraph.text[self.start : self.end]

    @property
    def argues(self) -> float:
        """A witness has no power to rule, so "We disagree" argues."""
        return 0 if self.is_idle else 1 - self.judgment.kinds[Kind.NEITHER]

    @property
    def is_idle(self) -> bool:
        """A courtesy, a question, a shrug or a "Yes" on a fact, which the classifier may take for a view."""
        if self.question and not self.depth and is_idle_reply(self.question.text, self.text):
            return True
        return self.text.endswith("?") or bool(_COURTESY.search(self.text) or _NONCOMMITTAL.search(self.text))


@dataclass
class Testimony:
    """All that one speaker says on one subject, in order."""

    speaker: Speaker
    subject: Subject
    sentences: list[Sentence] = field(default_factory=list)
    in_statements: bool = False  # the record is of long statements and letters, and does not go rule by rule
    is_topic: bool = False  # one headed part of a comment letter, which is all on the proposal, though it names no rule
    taken_up: bool = False  # a heading, a question or a paragraph's first words announce the subject

    @cached_property
    def outsets(self) -> set[int]:
        """The turns at which each statement first comes to the subject."""
        return set({each.statement: each.turn for each in reversed(self.sentences)}.values())


def gather(remarks: Sequence[Remark]) -> list[Testimony]:
    speakers = _identities(remarks)
    topics = _topics(remarks)
    heard: dict[tuple[Speaker, Subject, int | None], Testimony] = {}
    filed = [
        (speakers[remark.speaker], subject, sentence)
        for remark, sentences in _sentences(remarks)
        if remark.speaker
        for subject, sentence in _filed(remark, speakers[remark.speaker], sentences)
    ]
    in_hand = {naming.subject.proposal for remark in remarks for naming in remark.named if naming.in_hand} - {None}
    bills: dict[Speaker, set[str]] = {}
    for speaker, subject, _ in filed:
        bills.setdefault(speaker, set()).update(
            [subject.proposal] if subject.proposal and subject.proposal in in_hand else []
        )
    for speaker, subject, sentence in filed:
        if subject.proposal is None and len(bills[speaker]) == 1:
            # Whoever speaks to one bill only means that one by "the bill".
            subject = Subject(min(bills[speaker]), subject.number)
        if subject.proposal in in_hand or not (in_hand and (subject.proposal or bills[speaker])):
            is_general = sentence.declaration and sentence.declaration.target is not Target.IT
            topic = None if any(subject) or is_general else topics.get(sentence.turn)
            testimony = heard.setdefault(
                (speaker, subject, topic),
                Testimony(speaker, subject, is_topic=topic is not None, in_statements=remarks[sentence.turn].names_all),
            )
            testimony.sentences.append(sentence)
            testimony.taken_up |= _takes_up(remarks, sentence.turn, subject)
    return list(heard.values())


def _takes_up(remarks: Sequence[Remark], turn: int, subject: Subject) -> bool:
    remark, above = remarks[turn], remarks[turn - 1]
    if remark.subject != subject.number or not remark.names_all:
        return remark.subject == subject.number
    is_under = above.voice is not Voice.ANSWER and above.subject == subject.number
    return is_under or any(naming.subject == subject and naming.start <= _LEAD for naming in remark.named)


def _topics(remarks: Sequence[Remark]) -> dict[int, int]:
    """For each turn of a document that is one comment letter, the turn of the heading above it."""
    if not all(remark.in_letter for remark in remarks if remark.speaker):
        return {}
    headings = (turn if remark.kind is ParagraphKind.HEADING else 0 for turn, remark in enumerate(remarks))
    return dict(enumerate(accumulate(headings, max)))


def _identities(remarks: Sequence[Remark]) -> dict[Speaker, Speaker]:
    """For each heading's speaker, the one witness that it introduces, with whom that witness appears for."""
    said: dict[Speaker, list[str]] = {}
    for remark in remarks:
        if remark.speaker:
            said.setdefault(remark.speaker, []).extend([remark.reading.text] if remark.voice is Voice.ANSWER else [])
    witnesses: dict[str, list[list[Speaker]]] = {}
    for speaker in said:
        name = person_name(speaker.name)
        alike = witnesses.setdefault(name.surname if speaker.person else speaker.name, [])
        same = (each for each in alike if speaker.named and same_person(name, person_name(each[0].name)))
        if (headings := next(same, None)) is None:
            alike.append(headings := [])
        headings.append(speaker)
    identities: dict[Speaker, Speaker] = {}
    for headings in (each for alike in witnesses.values() for each in alike):
        first = next((speaker for speaker in headings if speaker.organization), headings[0])
        stated = (on_behalf_of(" ".join(said[speaker][:_GREETING])) for speaker in headings if speaker.person)
        client = next(filter(None, (*(speaker.represents for speaker in headings), *stated)), None)
        if client and same_organization(client, first.organization or ""):
            client = first.organization
        witness = replace(first, represents=client, for_issuer=any(speaker.for_issuer for speaker in headings))
        identities.update(dict.fromkeys(headings, witness))
    return identities


def _sentences(remarks: Sequence[Remark]) -> Iterator[tuple[Remark, list[Sentence]]]:
    found = list(_spoken(remarks))
    passages = [
        Passage(remarks[turn].reading.text[start:end], asked.text if asked and not depth else "")
        for turn, start, end, asked, _, depth in found
    ]
    by_turn: dict[int, list[Sentence]] = {}
    for place, ((turn, start, end, *_), judgment) in enumerate(zip(found, classify(passages), strict=True)):
        remark = remarks[turn]
        named = tuple(
            n._replace(start=n.start - start, end=n.end - start) for n in remark.named if start <= n.start < end
        )
        tempered = _tempered(judgment, passages[place])
        sentence = Sentence(remark.reading, start, end, place, turn, *found[place][3:], named, tempered)
        by_turn.setdefault(turn, []).append(sentence)
    return ((remarks[turn], sentences) for turn, sentences in by_turn.items())


def _spoken(remarks: Sequence[Remark]) -> Iterator[tuple[int, int, int, Reading | None, int | None, int]]:
    """For each sentence its turn, start and end, and its question, statement and depth as `Sentence` has them."""
    question, depth = None, 0
    statement, author = None, None
    for turn, remark in enumerate(remarks):
        text = remark.reading.text
        if remark.introduces:
            statement, author = turn, remark.speaker
        elif remark.speaker and author and remark.speaker.name != author.name:
            statement = None
        if remark.voice is not Voice.ANSWER:
            spans = sentence_spans(text) if remark.voice is Voice.QUESTION else []
            worded = [span for span in spans if _FIRST_WORD.search(text, *span)]
            question, depth = remark.reading.cut(*worded[-1]) if worded else None, 0
        elif remark.speaker and remark.kind is ParagraphKind.TEXT:
            for start, end in sentence_spans(text):
                if first := _FIRST_WORD.search(text, start, end):
                    yield turn, first.start(), min(end, start + _LONGEST_SENTENCE), question, statement, depth
                    depth += 1


def _tempered(judgment: Judgment, passage: Passage) -> Judgment:
    """The classifier hears a request in any talk of a change, but a witness who asks for one has a word for asking."""
    if _ASKS.search(passage.text):
        return judgment
    odds = {**judgment.stances, Stance.AMEND: judgment.stances[Stance.AMEND] * _UNASKED}
    return replace(judgment, stances={stance: each / sum(odds.values()) for stance, each in odds.items()})


def _filed(remark: Remark, speaker: Speaker, sentences: Sequence[Sentence]) -> Iterator[tuple[Subject, Sentence]]:
    """Each sentence under what it declares a side on, or else under what the paragraph is on at that point."""
    standing: Subject | None = Subject(remark.proposal, remark.subject)
    for sentence in sentences:
        text = sentence.text
        named = [naming.subject for naming in sentence.named if naming.in_hand]
        sections = [naming for naming in sentence.named if naming.subject.number]
        if sections and (not remark.subject or sections[0].start <= _LEAD):
            standing = sections[0].subject
        elif named:
            standing = standing if standing and standing.proposal == named[0].proposal else named[0]
        elif sentence.named and not THE_PROPOSAL.search(text):
            standing = None  # the rest of the paragraph is on some other bill
        found = list(declarations(text, sentence.named, speaker))
        if not found and sentence.question and not sentence.depth:
            found = list(filter(None, [declared_by_reply(sentence.question.text, text, speaker)]))
        declared: dict[Subject, Declaration] = {}
        for declaration in found:
            for subject in _subjects(declaration, standing, named):
                both_sides = declared.get(subject, declaration).stance is not declaration.stance
                declared[subject] = replace(declaration, hedged=True) if both_sides else declaration
        yield from ((subject, replace(sentence, declaration=each)) for subject, each in declared.items())
        standing = (
            next((subject for subject in declared if subject.number), standing)
            if standing not in declared
            else standing
        )
        is_read_out = sum(end - start for start, end in quotation_spans(text)) > _QUOTED * len(text)
        if standing and not (declared or is_read_out or reports_another(text, speaker)):
            yield standing, sentence


def _subjects(declaration: Declaration, standing: Subject | None, named: Sequence[Subject]) -> Sequence[Subject]:
    if declaration.target is Target.NAMED:
        return declaration.subjects
    if standing is None:
        return ()
    if declaration.target is Target.WHOLE:
        return [subject for subject in named if not subject.number] or [Subject(standing.proposal, None)]
    return (standing,) if standing.number or declaration.target is not Target.PART else ()


def refers_to_subject(sentence: Sentence, subject: Subject) -> bool:
    """Whether the sentence itself speaks of the bill or the rule, and does not merely stand in a passage on it."""
    if any(naming.in_hand and naming.subject.number == subject.number for naming in sentence.named):
        return True
    if subject.number:
        return bool(THE_PROPOSAL.search(sentence.text) or THE_PART.search(sentence.text))
    return bool(THE_PROPOSAL.search(_A_DIVISION.sub("", sentence.text)))
