"""The sentences of a discussion, and the lines and words of it that a position points to."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from corpus.text.reading import Source
from corpus.text.sentences import sentence_spans
from extract.citations.numbering import Numbering
from extract.model.description import Description
from extract.model.speech import Remark
from extract.model.vocabulary import Voice
from extract.speakers.names import person_name
from extract.speakers.sentence import Sentence
from extract.speakers.subjects import find_mentions

# Beyond this a "sentence" is a table or text without stops, and its first words are all that is judged or quoted.
LONGEST_SENTENCE = 1200
# A longer range of lines points at nothing in particular. The turns still hold all of the discussion.
LONGEST_PASSAGE = 80
# Fewer words than this mean nothing out of their context.
SHORTEST_QUOTE = 4


def sentences_of(remark: Remark, numbering: Numbering, description: Description) -> list[Sentence]:
    text = remark.reading.text
    mentions = sorted(find_mentions(remark.reading, numbering, description, remark.subject), key=lambda m: m.start)
    starts = [mention.start for mention in mentions]
    surname = person_name(remark.speaker.name).surname if remark.speaker and remark.voice is Voice.ANSWER else ""
    sentences = []
    for start, end in sentence_spans(text):
        if end - start > LONGEST_SENTENCE:
            end = max(text.rfind(" ", start, start + LONGEST_SENTENCE), start + LONGEST_SENTENCE // 2)
        if any(character.isalpha() for character in text[start:end]):
            own = tuple(mentions[bisect_left(starts, start) : bisect_left(starts, end)])
            sentences.append(Sentence(text, start, end, own, surname))
    return sentences


def passage_around(quoted: Source, parts: Sequence[Source]) -> Source:
    """The lines of the quotation, and of as many of the nearest parts of its passage as fit."""
    passage = quoted
    for part in sorted(parts, key=lambda part: abs(part.first_line - quoted.first_line)):
        wider = passage.through(part)
        if wider.last_line - wider.first_line <= LONGEST_PASSAGE:
            passage = wider
    return passage


def is_quotable(words: str) -> bool:
    return sum(any(character.isalnum() for character in word) for word in words.split()) >= SHORTEST_QUOTE
