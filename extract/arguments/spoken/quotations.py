"""Chooses the few passages that best give a speaker's reasons, and cuts each to a quotation."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corpus.text.reading import Reading
from extract.arguments.spoken.formulas import REQUEST
from extract.arguments.spoken.testimony import Sentence, Testimony, refers_to_subject
from extract.model.vocabulary import Stance
from extract.speakers.proponents import ASKED_TO_EXPLAIN

LONGEST_QUOTATION = 90  # words; a longer one picks out nothing
_SHORTEST_QUOTATION = 4  # words; fewer mean nothing out of their context
_FULL_THOUGHT = 25  # words; a shorter sentence is quoted with its neighbour, if that argues too
_OUTSET = 4  # paragraphs

# The words by which English joins a ground, a purpose or a consequence to a claim.
_CONNECTIVE = re.compile(
    r"(?i)\b(?:because|since(?! (?:then|\d))|in order (?:to|that)|so (?:that|as to)|and so|therefore|accordingly|thus"
    r"|consequently|reasons?\b(?! given)|purpose|inten(?:t|ded)|(?:occasioned|prompted|caused) by|due to"
    r"|to (?:clarify|prevent"
    r"|[ei]nsure|avoid|provide for)|would (?:\w+ly )?clarify|this means|the result (?:is|would)|otherwise)\b"
)
_CONSEQUENCE = re.compile(r"\b(?:would|could|will|can(?:not)?)\b")
_FOLLOWS_ON = re.compile(
    r"(?:Therefore|Thus|Accordingly|Consequently|However|For (?:this|these|that) reasons?|That is why"
    r"|This means|Instead"
    r"|As a result|So\b|It (?:would|will|is|does)|Such|That (?:would|is))"
)
_POINTS_BACK = re.compile(r"\b(?:[Tt]hese|[Tt]hose|[Ss]uch) (?!bills)|\b(?:that|this)\W*$")
_CLAUSE_END = re.compile(r"[,;:—]")
_ANNOUNCES = re.compile(r"(?:as follows|:)\W*$")


@dataclass(frozen=True, slots=True)
class Quotation:
    words: Reading
    sentences: tuple[Sentence, ...]

    @property
    def gives_reason(self) -> bool:
        """A bare declaration or request gives none, unless it goes on to say why."""
        return any(
            _CONNECTIVE.search(each.text) or not (each.declaration or REQUEST.search(each.text))
            for each in self.sentences
        )

    @property
    def stands_alone(self) -> bool:
        """Whether it is a reason that can be followed without the pages around it."""
        is_whole = _length(self.words.text) >= _FULL_THOUGHT / 2 and not _POINTS_BACK.search(self.sentences[0].text)
        return is_whole and any(map(is_reasoned, self.sentences))


def is_reasoned(sentence: Sentence) -> bool:
    return bool(_CONNECTIVE.search(sentence.text) or _CONSEQUENCE.search(sentence.text))


def merit(sentence: Sentence, testimony: Testimony, stance: Stance) -> float:
    """How well the sentence would serve as the speaker's reason for this stance.

    The classifier's chance that it argues so, raised by each sign of a chief reason. The factors only rank sentences.
    """
    text = sentence.text
    fits = math.sqrt(sentence.argues) * sentence.judgment.stances.get(stance, 1)
    reasoned = bool(_CONNECTIVE.search(text)) + bool(_CONSEQUENCE.search(text))
    # An answer opens with its point, and a paragraph closes with it.
    stressed = bool(sentence.question and not sentence.depth) or sentence.end == len(sentence.paragraph.text)
    # A statement gives its view of the whole at the outset, and of a section where it first takes that up.
    if testimony.subject.number:
        opens = testimony.in_statements and sentence.turn in testimony.outsets
    else:
        opens = sentence.statement is not None and sentence.turn - sentence.statement <= _OUTSET
    on_it = (
        1.15
        if refers_to_subject(sentence, testimony.subject)
        else 1
        if testimony.subject.number or testimony.is_topic
        else 0.45
    )
    return fits * on_it * (1 + 0.4 * reasoned + 0.25 * stressed + opens) - _emptiness(sentence)


def explanatory_merit(sentence: Sentence) -> float:
    """The same for one who explains a proposal and argues little: the reason comes early, when it is asked for."""
    asked = bool(sentence.question and ASKED_TO_EXPLAIN.search(sentence.question.text.lower()))
    early = 1 / (1 + sentence.depth / 4)
    return bool(_CONNECTIVE.search(sentence.text)) * 0.6 + (0.3 + 0.4 * asked) * early - _emptiness(sentence)


def _emptiness(sentence: Sentence) -> float:
    text = sentence.text
    is_fragment = len(text.split()) < 2 * _SHORTEST_QUOTATION or not re.search(r"[A-Za-z]", text[:2])
    return sentence.is_idle + (is_fragment or bool(_ANNOUNCES.search(text))) / 2


def quotations(leads: Sequence[Sentence], testimony: Testimony, stance: Stance) -> Iterator[Quotation]:
    """One around each of the leads in turn, leaving out those that an earlier one holds."""
    free = {sentence.place: sentence for sentence in testimony.sentences}
    for lead in leads:
        if lead.place in free:
            run = _around(lead, free, stance)
            for sentence in run:
                del free[sentence.place]
            words = shortened(lead.paragraph.cut(run[0].start, run[-1].end))
            if _length(words.text) < _SHORTEST_QUOTATION and lead.question and not lead.depth:
                words = shortened(Reading.join((lead.question, words)))
            if _length(words.text) >= _SHORTEST_QUOTATION:
                yield Quotation(words, tuple(run))


def _around(lead: Sentence, free: dict[int, Sentence], stance: Stance) -> list[Sentence]:
    """The lead, with the sentence that it follows from and those that follow from it, as far as they fit."""
    run = [lead]

    def fitting(step: int) -> Sentence | None:
        other = free.get((run[0] if step < 0 else run[-1]).place + step)
        if other is None or other.turn != lead.turn or other.is_idle:
            return None
        return other if sum(_length(each.text) for each in (*run, other)) <= LONGEST_QUOTATION else None

    is_second = lead.question is not None and lead.depth == 1  # the first sentence of the answer is its point
    follows_on = _FOLLOWS_ON.match(lead.text) and not (lead.declaration and lead.text.startswith("However"))
    if (is_second or follows_on) and (before := fitting(-1)):
        run.insert(0, before)
    while after := fitting(1):
        length = sum(_length(each.text) for each in run)
        argues = after.argues * after.judgment.stances.get(stance, 1) > 0.3 or _CONSEQUENCE.search(after.text)
        if not (length < _SHORTEST_QUOTATION or _FOLLOWS_ON.match(after.text) or (length < _FULL_THOUGHT and argues)):
            break
        run.append(after)
    return run


def shortened(words: Reading) -> Reading:
    """Cut at the end of the last clause that fits."""
    starts = [word.start() for word in re.finditer(r"\S+", words.text)]
    fitting = [start for start in starts if _length(words.text[:start]) <= LONGEST_QUOTATION]
    if _length(words.text) <= LONGEST_QUOTATION:
        return words
    ends = [end.start() for end in _CLAUSE_END.finditer(words.text, fitting[len(fitting) // 3], fitting[-1])]
    return words.cut(0, ends[-1] if ends else fitting[-1]).strip()


def _length(text: str) -> int:
    return len(re.findall(r"[^\W_]+", text))
