"""Reads how an agency or a meeting disposed of an objection, a request or a motion."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from extract.vocabulary import PositionOutcome

ACCEPTED, PARTLY, REJECTED, WITHDRAWN = PositionOutcome


@dataclass(frozen=True, slots=True)
class Wording:
    pattern: str
    outcome: PositionOutcome
    example: str
    negated: PositionOutcome | None = None  # what it means with a "not"
    firm: bool = True  # it disposes of the matter, and is not only an opinion of it


_PLEA = r"(?:objections?|requests?|suggestions?|contentions?|exceptions?|protests?|arguments?|petitions?|motions?|amendments?|comments?|recommendations?|points?|opposition|relief)"
_IS = r"(?:is|are|was|were|be|been|being)(?: (?:not|hereby|therefore|accordingly|also|now|so|later|\w+ly),?| ?, \w+,){0,3}"
_DONE = rf"(?:(?:has|have|had|will|shall|must|cannot)(?: not|, \w+,| \w+ly| therefore| also)? (?=be)|(?=is|are|was|were)){_IS}"
_WE = r"(?:we|the (?:commission|board|agency|department|committee|council|bureau|secretary|administrator))(?: (?:have|has|had|are|is|will|shall|do|does|did|not|cannot|therefore|accordingly|also|\w+ly)){0,3}"
_CHANGED = (
    r"(?:revised|amended|modified|changed|reworded|rewritten|redrafted|clarified|eliminated|deleted|stricken|struck"
    r"|omitted|added|inserted|extended|dropped|removed|cut out|substituted|exempted|reduced|raised|lowered|corrected|relaxed)"
)
_CHANGE = r"(?:revis|amend|modif|chang|reword|clarif|eliminat|delet|strik|omit|add|insert|extend|drop|remov|exempt)(?:e|es|s|y|ies|ied|ed|ing|ying|ted)?"
_FEW = r"(?: [\w'\",-]+){0,8}?"

# Earlier rows claim their words.
WORDINGS = (
    Wording(
        rf"{_PLEA}{_FEW} {_DONE} (?:withdrawn|abandoned|waived)|(?:withdr[ae]ws?|withdrawn|abandoned|dropped|waived) (?:its|their|his|her|the|this|that) (?:\w+ )?{_PLEA}|withdrew it|no longer (?:objects?|opposes?)",
        WITHDRAWN,
        "The objection was later withdrawn.",
    ),
    Wording(
        r"(?:granted|sustained|accepted|adopted|allowed|agrees?|met|taken)(?: \w+){0,3}? (?:in part|to th(?:at|is|e) extent)|(?:partly|partially) (?:\w+ed|met|agree)",
        PARTLY,
        "The request is granted in part.",
    ),
    Wording(
        rf"{_DONE} {_CHANGED} (?:only|to the extent)|{_DONE} (?:given|allowed|granted) (?:until|(?:\w+ ){{1,3}}(?:time|years?|months?|days))",
        PARTLY,
        "The rule is modified to the extent of adding a note.",
    ),
    Wording(
        rf"no (?:\w+ )?(?:change|revision|amendment|modification|clarification)s?{_FEW} (?:is|are|was|will be|has been|appears?|seems?)|(?:needs?|requires?|warrants?|makes?|made|making) no (?:\w+ )?(?:change|revision|amendment|modification|clarification)s?|no (?:\w+ )?(?:reason|need|basis|grounds?) (?:to|for) {_CHANGE}",
        REJECTED,
        "No change in the rule is warranted.",
    ),
    Wording(
        rf"not (?:\w+ )?(?:desirable|necessary|advisable|warranted|appropriate) to {_CHANGE}|(?:declines?|declined|refuses?|refused) to",
        REJECTED,
        "We decline to extend the period.",
    ),
    Wording(
        r"(?:adopt(?:ed|s|ing)?|retain(?:ed|s|ing)?|approved?|stands?|remains?|finali[sz](?:ed|ing))(?: \w+){0,3}? (?:as (?:proposed|written|drafted|published)|without (?:change|modification|amendment)|unchanged)|(?:rule|requirement|section|provision|limit) (?:(?:is|will be|has been) retained|(?:will|must|shall) stand|stands)",
        REJECTED,
        "The rule is adopted as proposed.",
    ),
    Wording(
        rf"{_DONE} (?:overruled|denied|rejected|dismissed|disallowed|voted down|defeated|tabled)|{_PLEA}{_FEW} (?:(?:was|is) lost|failed|fails)|{_WE} (?:reject|den(?:y|ie)|overrul|dismiss)\w*",
        REJECTED,
        "The objection is overruled.",
    ),
    Wording(
        rf"{_PLEA}{_FEW} {_DONE} (?:sustained|granted|allowed|accepted|adopted|upheld|met|carried|agreed to|approved)|{_PLEA} (?:carried|prevailed|passed)|^(?:it|this) {_DONE} (?:granted|carried|sustained)|^carried",
        ACCEPTED,
        "The objection is sustained.",
        REJECTED,
    ),
    Wording(
        rf"{_WE} (?:accept|adopt|grant|sustain)\w* (?:\w+ ){{1,2}}(?:{_PLEA}|changes?|proposal)|{_WE} (?:{_CHANGE}|made th\w+ change|done so)",
        ACCEPTED,
        "We have revised the rule.",
        REJECTED,
    ),
    Wording(
        rf"{_DONE} {_CHANGED}|changes?{_FEW} {_DONE} made|(?:rule|section|paragraph|requirement) {_DONE} withdrawn",
        ACCEPTED,
        "The sentence has been reworded.",
        REJECTED,
    ),
    Wording(
        rf"{_WE} disagrees?|without merit|no merit|lacks? merit|unpersuasive|unfounded",
        REJECTED,
        "We disagree.",
        firm=False,
    ),
    Wording(
        rf"{_WE} (?:agrees?|concurs?|persuaded|convinced)|(?:is|has|have|finds?)(?: \w+)? merit|(?:is|are)(?: not)? (?:well[- ](?:taken|founded)|persuasive)",
        ACCEPTED,
        "The point is well taken.",
        REJECTED,
        firm=False,
    ),
)
_WORDINGS = tuple((re.compile(rf"\b(?:{wording.pattern})\b"), wording) for wording in WORDINGS)
_NOT = re.compile(r"\b(?:not|cannot|never)\b")
# What might happen, or what a party says, is no ruling.
_NO_RULING = re.compile(
    r"\b(?:if|unless|whether|until|when|where|which|(?:contend|argu|request|ask|suggest|urg|say|claim|fear|object)\w*(?: is)? that)\b[^,;]*$"
)
_ONLY_CLARIFIES = re.compile(
    r"\b(?:to clarify|for clarity|clarified|does not (?:change|alter) the (?:intent|meaning|substance))"
)


@dataclass(frozen=True, slots=True)
class Ruling:
    outcome: PositionOutcome
    firm: bool
    sentence: str
    clarifies: bool  # it changes the words and not the sense


def rulings_in(plain: str, sentence: str) -> list[Ruling]:
    """`plain` is the sentence in the form that cues are written for."""
    rulings = []
    claimed: list[tuple[int, int]] = []
    for pattern, wording in _WORDINGS:
        for match in pattern.finditer(plain):
            if any(start < match.end() and match.start() < end for start, end in claimed):
                continue
            claimed.append(match.span())
            negated = _NOT.search(match[0]) and not wording.pattern.startswith("not ")
            outcome = wording.negated if negated else wording.outcome
            if outcome and not _NO_RULING.search(plain, 0, match.start()):
                rulings.append(Ruling(outcome, wording.firm, sentence, bool(_ONLY_CLARIFIES.search(plain))))
    return rulings


def dispose(rulings: Sequence[Ruling], asked_for_clarity: bool) -> tuple[PositionOutcome | None, str | None]:
    """The outcome of several rulings together, and the sentence that best gives it."""
    deciding = [ruling for ruling in rulings if ruling.firm] or rulings
    if not deciding:
        return None, None
    latest = {ruling.outcome: ruling for ruling in deciding}
    if WITHDRAWN in latest and ACCEPTED not in latest:
        return WITHDRAWN, latest[WITHDRAWN].sentence
    if PARTLY in latest:
        return PARTLY, latest[PARTLY].sentence
    if ACCEPTED not in latest:
        return REJECTED, latest[REJECTED].sentence
    # A party that wanted the rule changed and had it only clarified did not get its way.
    only_clarified = not asked_for_clarity and all(ruling.clarifies for ruling in deciding)
    agreed = any(ruling.outcome is ACCEPTED and not ruling.firm for ruling in rulings)
    refused = REJECTED in latest or (not agreed and any(ruling.outcome is REJECTED for ruling in rulings))
    return PARTLY if refused or (only_clarified and not agreed) else ACCEPTED, latest[ACCEPTED].sentence
