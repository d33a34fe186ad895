"""Weighs what a speaker says on one subject into a stance, and the chance that it is right."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from operator import itemgetter
from typing import NamedTuple

from extract.arguments.classifier import Judgment
from extract.arguments.spoken.attribution import is_speaker
from extract.arguments.spoken.formulas import REQUEST, Target
from extract.arguments.spoken.testimony import Sentence, Testimony, refers_to_subject
from extract.model.speech import Subject
from extract.model.vocabulary import Stance

# How often each kind of evidence gives the right stance; docs/measurements.md has the counts.
PLAIN = 0.97  # a set formula, a text offered, or the author's own witness
_HEDGED = 0.85  # "we support it with amendments"
_SUREST = 0.95  # without a formula: sentences that agree can still be about something else
_SUREST_ADRIFT = 0.65  # for a sentence or two that only stand where the subject is discussed
_DIVIDED = 0.6  # formulas on both sides

_ARGUES = 0.5  # the classifier's chance that a sentence argues
_ARGUES_SURELY = 0.75
_ARGUES_FAINTLY = 0.3  # enough with other evidence, since the classifier misses a third of what witnesses urge
_IN_PERSON = re.compile(r"\b(?:I|[Ww]e|[Oo]ur)\b")
_POINTS = re.compile(
    r"\b(?:[Ii]t|[Tt]h(?:is|at))(?: (?:would|will|is|should|needs)\b|\W*$)"
    r"|\b(?:I|[Ww]e|[Oo]ur \w+) (?:\w+ ){0,2}(?:believe|think|feel|ask|urge|suggest|recommend|request|propose"
    r"|support|oppos|object|concur|agree|protest|concerned)"
)
_WORDING = re.compile(r"\b(?:words?|wording|sentence|phrase|clause|language|definition|exemption|exception|proviso)\b")
_OWN_PROPOSAL = re.compile(r"\b(?:[Oo]ur|(?P<owner>[A-Z]{2,6})'s) (?:(?:counter-?)?proposal|substitute|proposed \w+)\b")
_OPEN_QUESTION = re.compile(r"What\b")
_SEVERAL = 3  # sentences
_MOST_WEIGHED = 8  # sentences; the many that hardly argue would drown them, and lean to "support"
_ASIDE = 0.4  # the weight of a sentence that stands in a passage on the subject, but does not speak of it
# One speaker's sentences err together, so n of them count as n to this power, and not as n witnesses.
_INDEPENDENCE = 0.3


class Side(NamedTuple):
    stance: Stance
    confidence: float | None
    declared: tuple[Sentence, ...] = ()  # the sentences that say so in a set formula, the plainest first


def side_of(testimony: Testimony) -> Side | None:
    """None if the speaker takes no side, and argues for none."""
    declared = _declared(testimony)
    firm = Counter(each.declaration.stance for each in declared if each.declaration and not each.declaration.hedged)
    conditional = [each for each in declared if each.declaration and each.declaration.stance is Stance.AMEND]
    if conditional and Stance.OPPOSE not in firm:
        return Side(Stance.AMEND, _HEDGED, (*conditional, *(each for each in declared if each not in conditional)))
    if firm:
        sides = Counter({stance: count for stance, count in firm.items() if stance is not Stance.UNCLEAR}) or firm
        stance = max(sides, key=lambda stance: (sides[stance], stance is Stance.OPPOSE))
        fitting = [each for each in declared if each.declaration and each.declaration.stance is stance]
        confidence = None if stance is Stance.UNCLEAR else PLAIN if len(sides) == 1 else _DIVIDED
        return Side(stance, confidence, tuple(sorted(fitting, key=_plainness, reverse=True)))
    if not _argues(testimony):
        return None
    weighed = sorted(((_weight(each, testimony), each.judgment) for each in testimony.sentences), key=itemgetter(0))
    judgment = _pooled(weighed[-_MOST_WEIGHED:])
    if judgment.stance is not Stance.SUPPORT and _has_own_proposal(testimony):
        return Side(Stance.AMEND, min(round(1 - judgment.stances[Stance.SUPPORT], 2), _HEDGED))
    surest = _SUREST if _is_anchored(testimony, judgment.stance) else _SUREST_ADRIFT
    return Side(judgment.stance, min(judgment.confidence, surest))


def _has_own_proposal(testimony: Testimony) -> bool:
    """Whoever faults a rule and speaks of "our proposal" for it wants it changed, and not dropped."""
    owners = (match["owner"] for each in testimony.sentences for match in _OWN_PROPOSAL.finditer(each.text))
    return bool(testimony.subject.number) and any(not owner or is_speaker(owner, testimony.speaker) for owner in owners)


def _is_anchored(testimony: Testimony, stance: Stance) -> bool:
    """Whether the speaker argues for this side in words that name the subject, or at length."""
    arguing = [each for each in testimony.sentences if each.argues >= _ARGUES and each.judgment.stance is stance]
    return len(arguing) >= _SEVERAL or any(_names_the_text(each, testimony.subject) for each in arguing)


def _names_the_text(sentence: Sentence, subject: Subject) -> bool:
    return refers_to_subject(sentence, subject) or bool(subject.number and _WORDING.search(sentence.text))


def request_in(testimony: Testimony, stance: Stance) -> Side | None:
    """The plainest request for a change in the text, by one who supports the proposal or opposes one of its rules.

    An opponent's "should be changed" is only the objection over again.
    """
    if stance is not Stance.SUPPORT and not (stance is Stance.OPPOSE and testimony.subject.number):
        return None
    requests = [
        each
        for each in testimony.sentences
        if (request := REQUEST.search(each.text))
        and (stance is Stance.SUPPORT or request["in_person"])
        and each.judgment.stance is Stance.AMEND
        and (testimony.subject.number or refers_to_subject(each, testimony.subject))
    ]
    plainest = max(requests, key=lambda each: each.argues * each.judgment.confidence, default=None)
    return Side(Stance.AMEND, min(plainest.judgment.confidence, _SUREST), (plainest,)) if plainest else None


def _argues(testimony: Testimony) -> bool:
    subject = testimony.subject
    on_it = [each for each in testimony.sentences if refers_to_subject(each, subject)]
    arguing = [each for each in testimony.sentences if each.argues >= _ARGUES]
    if testimony.is_topic:
        return bool(arguing)
    if not subject.number:
        # Whoever comes to speak of a bill, and argues, argues about the bill.
        return any(each.argues >= _ARGUES for each in on_it) or (len(on_it) >= _SEVERAL and bool(arguing))
    if not testimony.taken_up:
        # A section is as often cited to explain the proposal, so the sentence that argues must be on the section.
        near = {each.place + step for each in on_it for step in (0, 1)}
        return any(each.argues >= _ARGUES_SURELY for each in testimony.sentences if each.place in near)
    # "The ladder leans against the wall" sounds like a complaint, but has no word for the speaker or the rule.
    pointed = [
        each
        for each in testimony.sentences
        if _names_the_text(each, subject) or _POINTS.search(each.text) or _is_reply(each)
    ]
    faint = any(each.argues >= _ARGUES_FAINTLY and _is_no_summary(each) for each in on_it)
    return faint or len(arguing) >= _SEVERAL or any(each.argues >= _ARGUES for each in pointed)


def _is_no_summary(sentence: Sentence) -> bool:
    """A summary of a section has no "we" in it, and leans to "support"."""
    return bool(_IN_PERSON.search(sentence.text)) or sentence.judgment.stances[Stance.OPPOSE] >= _SUREST


def _is_reply(sentence: Sentence) -> bool:
    """Whether it opens the answer to a question that asks for a yes or a no."""
    return bool(sentence.question and not sentence.depth and not _OPEN_QUESTION.match(sentence.question.text))


def _declared(testimony: Testimony) -> list[Sentence]:
    """A bare "it" counts only under a question on one rule, or next to a sentence on the subject."""
    near = {
        each.place + step
        for each in testimony.sentences
        if refers_to_subject(each, testimony.subject)
        for step in (0, 1)
    }
    return [
        each
        for each in testimony.sentences
        if each.declaration
        and (
            each.declaration.target is not Target.IT
            or each.place in near
            or (each.question and testimony.subject.number)
        )
    ]


def _plainness(sentence: Sentence) -> tuple[bool, bool, bool]:
    """A statement before an answer, a side before a courtesy, and the bill's name before "it"."""
    named = bool(sentence.declaration and sentence.declaration.target is not Target.IT)
    return sentence.question is None, not sentence.is_idle, named


def _weight(sentence: Sentence, testimony: Testimony) -> float:
    weight = sentence.argues**2
    if refers_to_subject(sentence, testimony.subject):
        return weight
    # A complaint that is not laid at the proposal's door is as often of the evil that the proposal is to cure.
    is_on_a_part = testimony.subject.number or testimony.is_topic
    return _ASIDE * weight * (1 if is_on_a_part else 1 - sentence.judgment.stances[Stance.OPPOSE])


def _pooled(weighed: Sequence[tuple[float, Judgment]]) -> Judgment:
    """The weighted geometric mean of the chances, made a little sharper for each further sentence that argues."""
    total = sum(weight for weight, _ in weighed) or 1
    power = max(total, 1) ** _INDEPENDENCE / total
    first = weighed[0][1]
    odds = {
        stance: math.exp(power * sum(weight * math.log(max(each.stances[stance], 1e-6)) for weight, each in weighed))
        for stance in first.stances
    }
    return replace(first, stances={stance: value / sum(odds.values()) for stance, value in odds.items()})
