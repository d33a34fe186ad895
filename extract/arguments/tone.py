"""Reads a stance from the good and the harm that a clause speaks of, where no cue gives one outright.

Harm that is expected of the proposal tells against it, and so does good that is credited to the present rule.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import Enum, auto

from extract.arguments.signs import Sign, Strength
from extract.model.vocabulary import Stance
from extract.speakers.phrases import BAD, GOODS, HARM, LESSEN, STATUS_QUO, WORSEN, inflected, negations_before, one_of


class Frame(Enum):
    """What the words are speaking of."""

    NONE = auto()
    PROPOSAL = auto()
    PRESENT_RULE = auto()
    PAST = auto()  # an old accident is cited by the friends and the enemies of a change alike


_FRAMES = re.compile(
    rf"\b(?:(?P<PRESENT_RULE>{STATUS_QUO}|the (?:present|existing) \w+|at present"
    r"|today|as (?:things|matters) stand|(?:rule|section) now"
    r"|now (?:\w+s|ha[sv]e?|must)|(?:we|they) now)"
    r"|(?P<PROPOSAL>propos(?:ed|al)|revis(?:ed|ion)|amendment|(?:the|this) change|(?:new|this) (?:rule|section))"
    r"|(?P<FUTURE>would(?! have \w+(?:ed|en|ght)\b)|will|going to|could|might)"
    r"|(?P<PAST>was|were|had|did|ago|last \w+|in 1\d{3}))\b"
)
_ILLS = one_of(
    r"""too_(?!early|soon)\w+ (?:would|will)_(?:\w+_)?have_to (?:forced|compelled|obliged|be_required)_to
    un(?:protected|guarded|attended|detected|noticed|checked|trained|qualified|skilled|restricted|limited|tested)
    un(?:inspected|supervised|reliable|clear|certain|due|duly|fit|healthy|sanitary|lit) inexperienced ambiguous
    loopholes? fail(?:s|ures?|ing)? defect(?:s|ive) faulty worse worn fatigued? tired exhaust(?:ed|ion) dies? blind
    endanger\w* expos(?:e|es|ed|ure) trapped burn(?:ed|t|s)? drown\w* crush\w* spoil\w* sick poison\w* mislead\w*
    deceiv\w+ decept\w+ cheat\w* confus\w+ evade evasion tempt\w+ guess\w* gambl\w+ neglect\w* overload\w* overheat\w*
    interference trouble troublesome nuisance paperwork red_tape expensive expense wast(?:e|es|ed) duplicat\w+ idle
    impossible shut_down close_(?:down|their|our|its) laid_off lay_off scrap(?:ped)? penali[sz]\w+ handicap\w*
    ties?_up disrupt\w* obsolete outmoded (?:thousands?|millions?)(?:_of)?_dollars (?<=\$)\d{2,3},\d{3}
    afraid fear worr(?:y|ied|ies) (?:am|are)_(?:\w+_)?concerned harder slower cut_corners at_the_mercy hits? hurts?
    do(?:es)?_away_with rot(?:s|ted)? blow(?:s|n)? break(?:s|age)? broken collaps\w+ fires? careless\w*
    (?:get|slip)s?_(?:through|by) miss(?:ed)? overlook\w* (?:dropp|remov|eliminat)ing_th\w+_(?:requirement|check|test)
    (?:permit|allow|let|enable)s?(?!_us)(?=.*\b(?:without|even_(?:though|if|when)|regardless|any(?:one|body|where)))"""
)
# Good in themselves.
_BOONS = one_of(
    r"""safer safely easier simpler clearer cheaper faster quicker benefit\w* helps? sav(?:e|es|ings?) gains?
    simplif\w+ clarif\w+ improv\w+ flexib\w+ economi(?:es|cal) uniform(?:ity)? reliable dependable advantages?
    protects? protected (?:in|en|as)sures? guarantees? (?:permit|allow|let|enable|free)s?_us relief definite
    time-(?:tested|proven) proven effective"""
)
# Taken for granted, and so they count only when they are lost, or are what the present rule gives.
_SAFEGUARDS = one_of(
    rf"""{GOODS} safe warn(?:ed|ings?)? check(?:s|ed)? control assurance supervision knowledge know(?:ing)? notice
    detect(?:ed)? chance way means time_to enough adequate sufficient afford comply meet jobs? revenue customers"""
)
_WORDS = re.compile(
    rf"\b(?:(?P<ill>{HARM}|{BAD}|{_ILLS}|(?:nobody|no one|nothing) (?:\w+ )?(?:to|would|will|could))"
    rf"|(?P<boon>{_BOONS})|(?P<safeguard>{_SAFEGUARDS}))\b"
)
_LOSES = inflected("los depriv strip rob den(?:y|i) lack")
_TAKEN_AWAY = re.compile(
    rf"\b(?:{LESSEN}|{WORSEN}|{_LOSES}|less|fewer|little|without|against|free (?:of|from)"
    r"|spares?|rid of|sav(?:es?|ing))"
    r"(?: (?!and |but )[\w'-]+){0,3} $"
)
_LOST = re.compile(r"(?: \w+){0,6} (?:not (?:be )?(?:provided|given)|lost|gone|removed|taken away|eliminated)\b")
_LACK = re.compile(
    r"^(?!.*\b(?:i|we) (?:\w+ )?(?:not|no|never)\b).*"
    r"\b(?:cannot|could not|(?:would|will|does|do) not(?! (?:apply|affect|change))|never|no longer|nobody|hardly)\b"
)
_MOST = 2  # signs from one clause, so that a list of harms does not outweigh a judgment


def frame_of(words: str, before: Frame) -> Frame:
    """The last thing named holds until another is. A tense alone does not lead away from the present rule."""
    found = [match.lastgroup or "" for match in _FRAMES.finditer(words)]
    if named := [name for name in found if name in ("PROPOSAL", "PRESENT_RULE")]:
        # In "the change would end what the present rule gives" the subject decides.
        return Frame[named[0]]
    if "FUTURE" in found:
        return Frame.PROPOSAL
    if found:
        return before if before is Frame.PRESENT_RULE else Frame.PAST
    return Frame.NONE if before is Frame.PAST else before


def frame_of_question(question: str) -> Frame:
    """At a hearing on a proposal, "the rule" is the proposed one unless it is called the present one."""
    return frame_of(question, Frame.PROPOSAL if "the rule" in question else Frame.NONE)


def _foresees(words: str) -> bool:
    return any(match["FUTURE"] for match in _FRAMES.finditer(words))


def tone_signs(clause: str, frame: Frame) -> list[Sign]:
    if frame is Frame.PAST:
        return []
    of_present = frame is Frame.PRESENT_RULE
    foreseen = frame is Frame.PROPOSAL and _foresees(clause)
    # Supporters nearly always say so outright, so a good that is foreseen counts for less than a harm.
    against = Sign(Stance.OPPOSE, Strength.FORECAST if foreseen else Strength.HINT)
    return [
        Sign(Stance.SUPPORT, Strength.HINT) if good != of_present else against
        for good in _goods(clause, frame)
        # A good that is told in the present tense is as likely one that the proposal would end.
        if of_present or foreseen or frame_of(clause, Frame.NONE) is Frame.PROPOSAL or not good
    ][:_MOST]


def _goods(clause: str, frame: Frame) -> Iterator[bool]:
    """For each word of good or harm, whether it comes out as good."""
    words = list(_WORDS.finditer(clause))
    # What cannot or would not be done under the proposal is a complaint, whatever it is.
    if not words and frame is Frame.PROPOSAL and _LACK.search(clause):
        yield False
    for word in words:
        before = clause[: word.start()]
        lost = bool(_TAKEN_AWAY.search(before) or _LOST.match(clause, word.end()))
        turned = (negations_before(before) + lost) % 2 == 1
        if word["safeguard"] and (frame is Frame.NONE or not (turned or frame is Frame.PRESENT_RULE)):
            continue
        # That nothing goes wrong today is said for keeping a rule and for easing one.
        if not (word["ill"] and turned and frame is Frame.NONE):
            yield bool(word["ill"]) == turned
