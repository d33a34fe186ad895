"""Judges a stance from a question and its answer together. Each row has an example, and a test holds the row to it."""

from __future__ import annotations

import re

from extract.testimony.phrases import (
    ALTERED,
    BAD,
    BETTER,
    DETERMINERS,
    FAVOR,
    FEW,
    GOOD,
    GOODS,
    HARM,
    IT,
    LESSEN,
    MATTER,
    NO_SIDE,
    OPPOSE,
    PROPOSAL,
    SEVERAL,
    STATUS_QUO,
    SUPPOSING,
    WORSEN,
    one_of,
    readings,
)
from extract.testimony.sentence import Sentence
from extract.testimony.signs import Sign, amends, faults, opposes, praises, supports
from extract.testimony.tone import Frame, frame_of, tone_signs
from extract.vocabulary import Stance

_YOU = rf"(?:you|your \w+|{DETERMINERS}\w+){FEW}"

# What a "yes" to a question with these words shows. A "no" shows the opposite, whether or not the question has a "not".
QUESTION_CUES = (
    faults(
        "Is the present rule adequate?",
        rf"{STATUS_QUO}{FEW} (?:adequate|sufficient|satisfactory|retained|kept)",
        rf"(?:{FAVOR}|prefer|keep|retain) {STATUS_QUO}|(?:be left|remain|stay) (?:alone|unchanged|as it)",
        reversible=True,
    ),
    opposes(
        "Do you object to it?",
        rf"{_YOU} (?:{OPPOSE} ?(?:{IT}|{MATTER})|against {IT})|(?:any|an) (?:\w+ )?objections?",
        r"anything wrong|any (?:fault|quarrel|complaint)",
        reversible=True,
    ),
    supports(
        "Does your union favor the change?",
        rf"{_YOU} (?:{FAVOR}|recommend|urge|want) (?:{PROPOSAL}|{MATTER})",
        rf"be (?:adopted|approved)\W*$|be (?:adopted|approved|{ALTERED}) as proposed|{PROPOSAL} be (?:adopted|made)",
        rf"should {PROPOSAL} be (?:relaxed|weakened|changed)\W*$|your (?:approval|support|endorsement)",
        reversible=True,
    ),
    praises(
        "Will the rule improve safety?",
        rf"{PROPOSAL}{SEVERAL} (?:{LESSEN}{FEW} {HARM}|{BETTER}{FEW} {GOODS}|safer)|{GOODS}{FEW} be {BETTER}",
        rf"{PROPOSAL}{FEW} (?:provide|give|afford) (?:adequate|enough|sufficient|the same) {GOODS}",
        rf"(?:can|could) {_YOU} (?:(?:comply|live) with|meet) (?:{PROPOSAL}|{MATTER})",
        reversible=True,
    ),
    faults(
        "Would the change cause any hardship?",
        rf"{PROPOSAL}{SEVERAL} {WORSEN}{FEW} {GOODS}",
        rf"{PROPOSAL}{SEVERAL} (?:cause|create|(?:im)?pose|increase|work|present|be){FEW} {HARM}",
        rf"{GOODS}{FEW} be (?:{WORSEN}|adversely)",
        reversible=True,
    ),
    opposes("Is the proposal unreasonable?", rf"{PROPOSAL}{SEVERAL} {BAD}\b(?! (?:to|that)\b)", reversible=True),
    supports(
        "Is this revision desirable?",
        rf"{PROPOSAL}{SEVERAL} {GOOD}\b(?! (?:to|that|for)\b)|(?:any|a) (?:need|reason|justification) for {PROPOSAL}",
        reversible=True,
    ),
)

# What a question takes for granted, and the witness accepts by answering it.
PREMISES = (
    opposes(
        "Why do you oppose it?",
        rf"(?:why|on what grounds?) (?:do|does|are|is) {_YOU} {OPPOSE}",
        rf"(?:what|state|explain){FEW} your (?:\w+ )?(?:objections?|opposition)",
    ),
    supports(
        "Why does your union support it?",
        rf"why (?:do|does|are|is) {_YOU} {FAVOR}|why (?:did|do) you (?:propose|ask for|seek) {PROPOSAL}",
    ),
    amends(
        "What wording would you suggest?",
        r"what (?:\w+ )?(?:changes?|wording|language|amendments?) (?:do|would) you (?:propose|suggest|recommend)",
    ),
)

_SHORT_ANSWER = r"(?:i|we|it|they|there) (?:\w+ly )?(?:do|does|am|is|are|would|will|have|has|should|can)"
_SO = r"(?:think|believe) (?:so|(?:that )?it (?:is|would|will|should)\W*$)"
_YES = re.compile(
    one_of(
        r"""[yv]es certainly absolutely definitely of_course indeed surely by_all_means very_much very\W*$ correct
        decidedly emphatically unquestionably undoubtedly that_is_(?:right|correct)"""
    )
    + rf"|{_SHORT_ANSWER}(?: indeed| be)?\W*(?:$|,)|(?:i|we) {_SO}"
)
_NO = re.compile(
    one_of(
        r"""no(?:\W*$|[,.;:]|_sir|_ma|_indeed) none\b not_(?:at_all|in|as|a_bit|to_my|that|for|from) never\b
        by_no_means hardly (?:\w+ly|of_course),?_(?:not|no\b) on_the_contrary quite_the_contrary far_from_it"""
    )
    + rf"|{_SHORT_ANSWER} ?not(?: be)?\W*(?:$|,)|(?:i|we) (?:do not {_SO}|(?:think|believe) not)"
)
_FILLER = re.compile(r"[\W\d]*(?:(?:well|oh|frankly|most|in my (?:opinion|judgment|view)),? )*")
_NOT_YES_OR_NO = re.compile(
    r"(?:^|, )(?:what|why|how|which|who|when|where)\b|\b(?:heard|read|aware|familiar|know (?:of|whether|who))\b"
)
_HEDGE = re.compile(r"yes and no|(?:do not|cannot|could not) (?:know|say)|no opinion")


_OPPOSITE = {Stance.SUPPORT: Stance.OPPOSE, Stance.OPPOSE: Stance.SUPPORT}


def sign_of_exchange(question: Sentence, answer: Sentence) -> Sign | None:
    """What the first sentence of an answer shows, given the question."""
    asked, reply = question.plain(), answer.plain()
    filler = _FILLER.match(reply)
    reply = reply[filler.end() :] if filler else reply
    if _HEDGE.search(reply) or NO_SIDE.search(asked):
        return None
    yes, no = _YES.match(reply), _NO.match(reply)
    for cue, _ in readings(PREMISES, asked):
        return None if no else Sign(cue.stance, cue.strength, question.named())
    if _NOT_YES_OR_NO.search(asked) or not (yes or no):
        return None
    for cue, match in readings(QUESTION_CUES, asked):
        if not SUPPOSING.search(asked[: match.start()]):
            stance = cue.negated if no else cue.stance
            return Sign(stance, cue.strength, question.named()) if stance else None
    # A "yes" makes the witness's own whatever good or harm the question names.
    for sign in tone_signs(asked, frame_of(asked, Frame.NONE)):
        return Sign(_OPPOSITE[sign.stance] if no else sign.stance, sign.strength, question.named())
    return None
