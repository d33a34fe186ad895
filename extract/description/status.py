"""Weighs what a document says of itself, to tell whether it adopts, proposes or recommends its rules.

An order recalls its notice and its hearing, and a proposal recalls the order that it would change. So no cue decides
alone: each counts once, and the status with the most weight wins.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from corpus.document import Paragraph, ParagraphKind
from corpus.layout.openings import Opening, opening_of
from corpus.text.reading import Reading
from corpus.text.sentences import each_sentence
from extract.description.cues import CUES, Weight, Zone
from extract.description.dates import YEAR
from extract.description.misreadings import legible
from extract.diction import is_advice, is_binding, is_caption, is_proceedings
from extract.model.vocabulary import Status

_QUESTION = re.compile(r"Q(?:ues(?:tion)?)?\b")
_DUTY = re.compile(r"(?<!omments )\b(?:shall|must)\b(?! (?:take effect|be(?:come)? (?:effective|in force))).*")
_NUMBERED = re.compile(r"(?:[\w§]+\.? )?(?:\d|[IVX]+\.)")
_WITNESS = re.compile(r"Q\b|A\. |(?i:(?:\w+ of )?(?:testimony|statement)(?: of| by|,))")
_FIRST_PERSON = re.compile(r"\b(?:we|i|our) ")
_RECALLS_NOTICE = re.compile(r"\b(?:issued|published|served|gave) (?:an? |its |the )?notice\b")
_YEAR = re.compile(rf"\b{YEAR}\b")

_CAPTIONS = 8  # paragraphs; further on come the headings of the text
_OPENING = 5  # paragraphs after the captions in which a paper says what it is
_EDGE = 40  # paragraphs at each end, which are read however long the document is
_MIDDLE = 60_000  # characters read between them; a document shows its kind long before that
_LONGEST = 3000  # characters read of a paragraph
_LONGEST_SENTENCE = 600
_FEWEST_QUESTIONS = 2
_MANY_QUESTIONS = 5  # an order may quote a question or two from its hearing
_CODE_SECTIONS, _CODE_SHARE = 30, 1 / 5  # a document with so many sections, in number and among its paragraphs


class InferredStatus(NamedTuple):
    status: Status
    sure: bool
    words: Reading | None = None  # the sentence with the heaviest cue


class _Sentence(NamedTuple):
    text: str  # as the cues read it
    paragraph: Paragraph
    start: int
    end: int

    @property
    def words(self) -> Reading:
        return self.paragraph.reading.cut(self.start, self.end)


def weigh_status(
    paragraphs: Sequence[Paragraph], front: Sequence[Paragraph], statute: bool, public: bool, since: int
) -> InferredStatus:
    """`public` tells that the issuer is an agency. An adoption before the year `since` is that of other rules."""
    zones = _zones(paragraphs, front, statute)
    texts = {zone: "\n".join(sentence.text for sentence in sentences) for zone, sentences in zones.items()}
    # The sections of a code speak of hearings, drafts and committees as of anything else, so hints count for nothing.
    least = Weight.SIGN if _is_code(paragraphs) else Weight.HINT
    cues = {
        status: [cue for cue in _cues_met(status, texts, public or statute, since) if cue[0] >= least]
        for status in CUES
    }
    weights = {status: sum(weight for weight, _ in met) for status, met in cues.items()}
    paragraphs = front if statute else paragraphs
    questions = sum(bool(_QUESTION.match(paragraph.text)) for paragraph in paragraphs)
    if questions >= _FEWEST_QUESTIONS:
        weights[Status.PROPOSED] += Weight.FORM if questions >= _MANY_QUESTIONS else Weight.CLAIM
    elif any(is_proceedings(paragraph.text) for paragraph in paragraphs):
        weights[Status.PROPOSED] += Weight.HINT
    if _advises(paragraphs):
        weights[Status.RECOMMENDED] += Weight.SIGN if public else Weight.CLAIM
    # What the committee of a private body proposes, it recommends. One that holds a hearing is a legislature's.
    private = not public and questions < _FEWEST_QUESTIONS and "hearing" not in texts[Zone.ANYWHERE]
    if private and weights[Status.RECOMMENDED] > Weight.CLAIM:
        weights[Status.RECOMMENDED] += weights.pop(Status.PROPOSED)
    # The words of an act are evidence enough, though a scan may have lost its heading.
    shown = {status for status, weight in weights.items() if statute or weight >= Weight.SIGN}
    weights[Status.ADOPTED] += Weight.SIGN
    best, second = sorted(weights, key=weights.__getitem__, reverse=True)[:2]
    heaviest = next((text for _, text in cues[best]), None)
    words = (each.words for sentences in zones.values() for each in sentences if each.text == heaviest)
    return InferredStatus(best, best in shown and weights[best] - weights[second] >= Weight.SIGN, next(words, None))


def _cues_met(status: Status, texts: dict[Zone, str], public: bool, since: int) -> Iterator[tuple[int, str]]:
    """Weights and sentences, heaviest first. A sentence that says what the document is counts only once."""
    counted = set[str]()
    for cue in sorted(CUES[status], key=lambda cue: -cue.weight):
        for sentence in () if cue.private and public else cue.sentences_in(texts[cue.zone]):
            repeated = cue.weight >= Weight.CLAIM and sentence in counted
            if not repeated and not (status is Status.ADOPTED and _is_history(sentence, since)):
                yield cue.weight, sentence
                counted.add(sentence)
                break


def _is_code(paragraphs: Sequence[Paragraph]) -> bool:
    sections = sum(opening_of(paragraph.text) is Opening.RULE for paragraph in paragraphs)
    return sections >= max(_CODE_SECTIONS, _CODE_SHARE * len(paragraphs))


def _advises(paragraphs: Sequence[Paragraph]) -> bool:
    """Its numbered paragraphs say "should" where an order would say "shall"."""
    numbered = [p.text[:_LONGEST_SENTENCE] for p in paragraphs if _NUMBERED.match(p.text)]
    return sum(map(is_advice, numbered)) > max(sum(map(is_binding, numbered)), 1)


def _is_history(sentence: str, since: int) -> bool:
    years = _YEAR.findall(sentence)
    return bool(years) and int(max(years)) < since and "hereby" not in sentence and "ordered" not in sentence


def _zones(paragraphs: Sequence[Paragraph], front: Sequence[Paragraph], statute: bool) -> dict[Zone, list[_Sentence]]:
    """A statute speaks of itself only at its head; its sections speak of other proposals and other orders."""
    captions = [p for p in front[:_CAPTIONS] if p.kind is ParagraphKind.HEADING or is_caption(p.text)]
    captions = [paragraph for paragraph in captions if not _RECALLS_NOTICE.search(paragraph.text)]
    opening = front if statute else paragraphs[: len(captions) + _OPENING]
    rest = paragraphs[len(opening) :]
    middle, closing = ([], rest[-1:]) if statute else (rest[:-_EDGE], rest[-_EDGE:])
    read, length = [], 0
    for sentence in _sentences(middle):
        if (length := length + len(sentence.text)) > _MIDDLE:
            break
        read.append(sentence)
    first = list(_sentences(opening))
    return {
        Zone.CAPTION: list(_sentences(captions)),
        Zone.OPENING: first,
        Zone.ANYWHERE: [*first, *read, *_sentences(closing)],
    }


def _sentences(paragraphs: Sequence[Paragraph]) -> Iterator[_Sentence]:
    """Without what a rule commands and what witnesses say of themselves, which show no standing."""
    testifying = False
    for paragraph in paragraphs:
        text = "" if paragraph.kind is ParagraphKind.TABLE else paragraph.text[:_LONGEST]
        testifying = testifying or _WITNESS.match(text) is not None
        for start, end in each_sentence(text):
            sentence = legible(_DUTY.sub("", text[start:end][:_LONGEST_SENTENCE])).lower()
            if not (testifying and _FIRST_PERSON.search(sentence)):
                yield _Sentence(sentence, paragraph, start, end)
