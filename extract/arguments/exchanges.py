"""Judges a stance from a question and its answer together. Each row has an example, and a test holds the row to it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from extract.arguments.signs import OPPOSITE, Sign, Strength, amends, faults, opposes, praises, supports
from extract.arguments.tone import Frame, frame_of, frame_of_question, tone_signs
from extract.model.vocabulary import Stance
from extract.speakers.names import HONORIFIC
from extract.speakers.phrases import (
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
    negations_before,
    one_of,
    readings,
)
from extract.speakers.sentence import Sentence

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
        r"(?:would|will|is) .{1,60} as (?:safe|good|effective|reliable) as",
        rf"{PROPOSAL}{FEW} (?:provide|give|afford) (?:adequate|enough|sufficient|the same) {GOODS}",
        rf"would {_YOU} (?:be (?:willing|satisfied|content)|feel safe|trust)|{PROPOSAL} go far enough",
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
        r"any (?:good|sound|valid) reason (?:to|for)|would it be (?:practica\w+|feasible|possible) for you",
        reversible=True,
    ),
)

# What a question takes for granted, and the witness accepts by answering it.
PREMISES = (
    opposes(
        "Why do you oppose it?",
        rf"(?:why|on what grounds?) (?:do|does|are|is) {_YOU} {OPPOSE}",
        rf"(?:what|state|explain){FEW} your (?:\w+ )?(?:objections?|opposition)",
        r"what (?:difficulty|trouble|fault|objection)s? (?:do|does) \w+|what is wrong with",
    ),
    supports(
        "Why does your union support it?",
        rf"why (?:do|does|are|is) {_YOU} {FAVOR}|why (?:did|do) you (?:propose|ask for|seek) {PROPOSAL}",
    ),
    amends(
        "What wording would you suggest?",
        r"what (?:\w+ )?(?:changes?|wording|language|amendments?) (?:do|would) you (?:propose|suggest|recommend)",
        r"what (?:do|would) you (?:propose|suggest)(?: instead)?\W*$",
    ),
)

_SHORT_ANSWER = (
    r"(?:i|we|it|they|there) (?:most )?(?:\w+ly )?(?:do|did|could|does|am|is|are|would|will|have|has|should|can)"
)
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
        r"""no(?:\W*$|[,.;:]|_sir|_ma|_indeed) none\b nothing(?:\W*$|_whatever|_at_all)
        i_(?:know_of|see|can_think_of)_none
        not_(?:at_all|in|as|a_bit|to_my|that|for|from) never\b
        by_no_means hardly (?:\w+ly|of_course),?_(?:not|no\b) on_the_contrary quite_the_contrary far_from_it
        (?:it_is_)?anything_but"""
    )
    + rf"|{_SHORT_ANSWER} ?not(?: be)?\W*(?:$|,)|(?:i|we) (?:do not {_SO}|(?:think|believe) not)"
)
_FILLER = re.compile(r"[\W\d]*(?:(?:well|oh|frankly|most|in my (?:opinion|judgment|view)),? )*")
_NOT_YES_OR_NO = re.compile(
    r"(?:^|, )(?:what|why|how|which|who|when|where)\b|\b(?:heard|read|aware|familiar|know (?:of|whether|who))\b"
)
_IS_IT_ENOUGH = re.compile(r"\b(?:adequate|sufficient|enough|safe|satisfactory|practica\w+|reasonable|the same)\b")
_HEDGE = re.compile(r"yes and no|(?:do not|cannot|could not) (?:know|say)|no opinion")


_WITNESS = rf"(?:{HONORIFIC} (?P<surname>[\w-]+)|him|his|her|the (?:last|previous) witness)"
_VIEW = one_of("views? opinion position testimony statement remarks conclusions?")
# With the witness's whole view, and not "about the size of the herds".
_AGREES = re.compile(
    rf"\b(?:(?P<differs>disagree|differ)|agree|concur|share|join|adopt|endorse|second|the same {_VIEW} as)"
    r"(?: \w+ly)?(?: with| in)?"
    rf" (?:the {_VIEW} of |what )?{_WITNESS}(?:'s)?(?: {_VIEW}| (?:has )?said)?(?: \w+ly| on this \w+)?\W*$"
)


@dataclass(frozen=True, slots=True)
class Agreement:
    """A witness sides with an earlier one, or against."""

    surname: str | None  # None for the one heard last
    agrees: bool


def agreement_in(answer: Sentence, question: Sentence | None = None) -> Agreement | None:
    words = (question or answer).plain()
    match = _AGREES.search(words)
    if match is None:
        return None
    agrees = _yes_or_no(answer) if question else not negations_before(words[: match.start()])
    return None if agrees is None else Agreement(match["surname"], agrees != bool(match["differs"]))


def _yes_or_no(answer: Sentence) -> bool | None:
    reply = _FILLER.sub("", answer.plain(), count=1)
    if _HEDGE.search(reply):
        return None
    return False if _NO.match(reply) else True if _YES.match(reply) else None


def sign_of_exchange(question: Sentence, answer: Sentence) -> Sign | None:
    """What the first sentence of an answer shows, given the question."""
    asked, yes = question.plain(), _yes_or_no(answer)
    if _HEDGE.search(answer.plain()) or NO_SIDE.search(asked):
        return None
    no = yes is False
    for cue, _ in readings(PREMISES, asked):
        return None if no else Sign(cue.stance, cue.strength, question.named())
    if _NOT_YES_OR_NO.search(asked) or yes is None:
        return None
    for cue, match in readings(QUESTION_CUES, asked):
        if not SUPPOSING.search(asked[: match.start()]):
            stance = cue.negated if no else cue.stance
            return Sign(stance, cue.strength, question.named()) if stance else None
    if frame_of_question(asked) is not Frame.PRESENT_RULE and _IS_IT_ENOUGH.search(asked):
        # The question is put in the rule's own terms: "Is one guard enough?"
        stance, strength = (Stance.OPPOSE, Strength.FORECAST) if no else (Stance.SUPPORT, Strength.HINT)
        return Sign(stance, strength, question.named())
    # A "yes" makes the witness's own whatever good or harm the question names.
    for sign in tone_signs(asked, frame_of(asked, Frame.NONE)):
        return Sign(OPPOSITE[sign.stance] if no else sign.stance, sign.strength, question.named())
    return None
