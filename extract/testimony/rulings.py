"""Reads how an agency or a meeting disposed of an objection, a request or a motion."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from extract.testimony.phrases import NEW_WORDING, PART, TERMS, one_of, readings
from extract.vocabulary import PositionOutcome

ACCEPTED, REJECTED = PositionOutcome.ACCEPTED, PositionOutcome.REJECTED
PARTLY, WITHDRAWN = PositionOutcome.PARTLY_ACCEPTED, PositionOutcome.WITHDRAWN


@dataclass(frozen=True, slots=True)
class Wording:
    example: str
    patterns: tuple[str, ...]
    outcome: PositionOutcome
    negated: PositionOutcome | None  # what it means with a "not"
    firm: bool  # it disposes of the matter, and is not only an opinion of it


def _row(outcome: PositionOutcome, negated: PositionOutcome | None = None, firm: bool = True) -> Callable[..., Wording]:
    return lambda example, *patterns: Wording(example, patterns, outcome, negated, firm)


_withdrawn, _partly, _rejected, _accepted = _row(WITHDRAWN), _row(PARTLY), _row(REJECTED), _row(ACCEPTED, REJECTED)
_disagrees, _agrees = _row(REJECTED, firm=False), _row(ACCEPTED, REJECTED, firm=False)

_PLEA = one_of(
    """objections? requests? suggestions? contentions? substitute exceptions? protests? arguments? petitions? motions?
    criticisms? complaints? challenges? amendments? comments? recommendations? points? opposition relief (?:suggested|requested)_\\w+ proposal"""
)
_RULE = one_of(f"rules? sections? regulations? requirements? provisions? text changes? {PART} {TERMS} {NEW_WORDING}")
_ADVERBS = r"(?: (?:not|hereby|therefore|accordingly|also|now|so|later|then|since|\w+ly)\b|, \w+,){0,3}"
_IS = rf"(?:(?:has|have|had|will|shall|must|cannot){_ADVERBS} be(?:en)?|is|are|was|were)(?: being)?{_ADVERBS}"
_WE = (
    r"(?:we|the (?:commission|board|agency|department|committee|council|bureau|secretary|administrator))"
    r"(?: (?:have|has|had|are|is|will|shall|must|do|does|did|not|cannot|therefore|accordingly|also|\w+ly)\b"
    r"|, \w+,){0,3}"
)
_CHANGED = one_of(
    """revised amended modified changed reworded rewritten redrafted clarified eliminated deleted stricken struck
    omitted added inserted extended dropped removed cut_out substituted exempted reduced raised(?!_by) lowered corrected
    relaxed limited postponed recast made_(?:to|optional)"""
)
_CHANGE = (
    one_of("revis amend modif chang reword clarif eliminat delet strik omit add insert extend drop remov exempt relax")
    + "(?:e|es|s|y|ies|ied|ed|ing|ying|ted)?"
)
_A_CHANGE = r"(?:\w+ )?(?:change|revision|amendment|modification|clarification|exception|exemption)s?"
_CONCLUDES = one_of("concludes? concluded finds? thinks? believes? agrees? of_the_opinion")
_FEW = r"(?: [\w'\",.()-]+){0,10}?"
# What an agency does to a rule or a plea without deciding anything.
_WEIGHED = one_of(
    """considered examined reviewed studied weighed noted received heard explained described discussed quoted proposed
    interpreted construed applied intended designed based raised filed stated mentioned opposed supported published
    compared questioned challenged attacked urged used needed required concerned directed aimed reserved deferred
    referred followed enforced violated issued adopted approved prescribed retained justified warranted decided
    concluded determined observed indicated recognized pressed renewed presented offered submitted misconstrued"""
)

# Earlier rows claim their words.
WORDINGS = (
    _withdrawn(
        "The objection was later withdrawn.",
        rf"{_PLEA}{_FEW} {_IS} (?:withdrawn|abandoned|waived)|withdrew it|it was (?:\w+ )?withdrawn",
        rf"(?:withdr[ae]ws?|withdrawn|abandoned|dropped|waived) (?:its|their|his|her|the|this|that) (?:\w+ )?{_PLEA}",
    ),
    _withdrawn(
        "The objection was not pressed.",
        rf"{_PLEA} {_IS} (?<=not )(?:pressed|pursued)|no longer (?:\w+ to )?(?:object|oppose|press)\w*",
        r"(?:did|does|do|would) not (?:further )?(?:press|pursue|insist)|receded from|(?:which|it) \w+ \w+ withdrew",
        r"(?:it|they|he|she|itself|themselves) (?:is |are |was |were )?(?:now )?satisfied|withdrew\W*$",
    ),
    _partly(
        "The request is granted in part.",
        r"(?:granted|sustained|accepted|adopted|allowed|agrees?|met|taken)(?: \w+){0,3}? (?:in part|to th\w+ extent)",
        r"(?:partly|partially) (?:\w+ed|met|agree)",
        rf"(?:sustained|granted){_FEW} (?:and|but)(?: is| otherwise)* (?:overruled|denied)",
    ),
    _partly(
        "The rule is modified to the extent of adding a note.",
        rf"{_IS} {_CHANGED} (?:only|to the extent)",
        rf"{_IS} (?:given|allowed|granted) (?:until|(?:\w+ ){{1,3}}(?:time|years?|months?|days))",
        rf"{_WE} (?:give|allow|grant)\w* (?:\w+ ){{0,4}}(?:until|years?|months?|days)",
        rf"(?:that much|(?:years?|months?|days)(?: \w+)?) {_IS} (?:allowed|granted)|to that extent|part of the way",
    ),
    _rejected(
        "No change in the rule is warranted.",
        rf"no {_A_CHANGE}{_FEW} (?:is|are|was|were|will be|has been|appears?|seems?)",
        rf"(?:needs?|requires?|warrants?|makes?|made|making) no {_A_CHANGE}",
        rf"no (?:\w+ )?(?:reason|need|basis|grounds?|occasion)(?: \w+)? (?:to|for)"
        rf" (?:a |any )?(?:{_CHANGE}|disturb|depart)\w*",
    ),
    _rejected(
        "The record does not justify any change.",
        rf"not (?:justify|warrant|require|call for|make|made) (?:an?|any|the|this) {_A_CHANGE}",
        rf"not (?:\w+ )?(?:desirable|necessary|advisable|warranted|appropriate) to {_CHANGE}",
        rf"(?:{_A_CHANGE}{_FEW}|relief) (?:is|are) not (?:justified|warranted|necessary|needed|required|called for)",
        rf"not (?:think|believe){_FEW} should be {_CHANGED}|{_RULE} should not be {_CHANGED}",
    ),
    _rejected("We decline to extend the period.", rf"(?:{_WE}|but|and) (?:decline|refuse)[sd]?"),
    _rejected(
        "The rule is adopted as proposed.",
        r"(?:adopt|retain|approve|stand|remain|finali[sz]|prescribe)\w*(?: \w+){0,3}? "
        r"(?:as (?:proposed|written|drafted|drawn|published)|without (?:change|modification|amendment)|unchanged)",
        rf"{_IS} retained|{_WE} (?:retain|adhere|keep|kept)\w*|voted to (?:retain|keep|leave)",
        rf"{_RULE} (?:(?:will|must|shall) stand|stands|is (?:otherwise )?unchanged)",
        r"it (?:will|must|shall) stand",
        rf"(?:leave|left) (?:the {_RULE} |it )?(?:as it (?:is|stands)|unchanged|undisturbed)",
    ),
    _rejected(
        "The objection is overruled.",
        rf"{_IS} (?:overruled|voted down|defeated|tabled)|{_WE} (?:reject|den(?:y|ie)|overrul|dismiss)\w*",
        rf"(?:{_PLEA}{_FEW}|^it|and) {_IS} (?:denied|rejected|dismissed|disallowed|refused)",
        rf"{_PLEA} should be (?:denied|overruled|rejected|dismissed)",
        rf"{_PLEA}{_FEW} (?:(?:was|is) lost|failed|fails|must fail)|(?:^|and |but )(?:motion |it )?(?:was )?(?:lost|denied|overruled|failed)\W*$",
    ),
    _accepted(
        "The objection is sustained.",
        rf"(?:{_PLEA}{_FEW}|^it|^this) {_IS}"
        rf" (?:sustained|granted|allowed|accepted|adopted|upheld|met|carried|agreed to|incorporated|embodied|followed)",
        rf"{_PLEA}(?: did not)? (?:carr(?:y|ied)|prevail(?:ed)?|pass(?:ed)?)"
        rf"|(?:^|and |which |this )(?:it )?(?:was )?(?:carried|granted|agreed to|so ordered|so voted)(?: \w+ly)?\W*$",
        rf"on motion of .{{0,80}} {_IS} (?:adopted|approved)",
    ),
    _accepted(
        "We have revised the rule.",
        rf"{_WE} (?:accept|adopt|grant|sustain)\w* (?:\w+ ){{1,2}}(?:{_PLEA}|changes?)",
        rf"(?:{_WE}|agrees?{_FEW} and(?: ha[sve]+| will| are| is)?) (?:{_CHANGE}|ma[dk]e th\w+ change|done so|agreed to {_CHANGE})",
        rf"final rule (?:now )?{_CHANGE}|(?:rule|section) now (?:provides|reads|permits|allows|exempts)",
    ),
    _accepted(
        "We conclude that the rule should be so amended.",
        rf"{_WE} {_CONCLUDES}{_FEW} should be (?:so )?(?:{_CHANGED}|granted|sustained)",
        rf"(?:meets|will meet|removes|satisfies) (?:the|this|that|these|its|their) {_PLEA}|^(?:this|that) {_IS} done",
    ),
    _accepted(
        "The sentence has been reworded.",
        rf"(?:{_RULE}{_FEW}|^it|, it|and it) {_IS} {_CHANGED}|changes?{_FEW} {_IS} made",
        rf"(?:will|shall){_ADVERBS} be {_CHANGED}|(?:rule|section|paragraph|requirement) {_IS} withdrawn",
    ),
    _accepted(
        "We have confined the rule to new kilns.",
        rf"(?:we|and)(?: \w+)? have{_ADVERBS} (?!{_WEIGHED})(?:\w+ed|rewritten|written|struck|stricken|cut|put)"
        rf" (?:it|out|(?:the|this|that|an?) (?:\w+ )?{_RULE})",
        rf"(?:{_RULE}{_FEW}|^it|and) (?:has been|have been|will be|is (?=\w+(?:ly|fore|by) )){_ADVERBS}"
        rf" ?(?!{_WEIGHED})\w+ed (?:to|accordingly|so|by|from)",
        r"(?:as (?:now |finally )?(?:adopted|revised|amended|modified|prescribed)(?: herein)?,? (?:the rule )?)"
        r"(?:\w+ )?(?:permits|allows|exempts|excepts|omits|applies only|no longer|so provides)",
    ),
    _disagrees(
        "We cannot sanction their use.",
        rf"{_WE}(?:(?<=not)| (?:unable|unwilling)| (?:see|find|perceive|know of) (?:no|nothing))"
        r" (?!objection|intend|mean|wish|doubt|dispute|reason why|harm)\w+",
        r"(?:no|neither|nothing|not)(?: \w+){0,3} (?:evidence|showing|shown|established|demonstrated|proof)",
        r"to the contrary|mis(?:read|constru|conceiv|underst|apprehen|tak)\w+|outweigh\w*",
    ),
    _disagrees(
        "We disagree.",
        rf"{_WE} disagrees?|without (?:merit|foundation)|(?:no|lacks?) merit",
        r"groundless|untenable|unpersuasive|unconvincing|unfounded|without force",
        rf"no (?:basis|ground|support) for (?:the|this|its) {_PLEA}",
    ),
    _disagrees(
        "We find the limit reasonable.",
        rf"{_WE} (?:find|think|consider)s? (?:that )?(?:the|this) {_RULE}"
        rf" (?:is |to be )?(?:reasonable|necessary|justified|proper)",
    ),
    _agrees(
        "The point is well taken.",
        rf"{_WE} (?:agrees?|concurs?|persuaded|convinced)|(?:is|has|have|finds?)(?: \w+)? merit",
        r"(?:is|are)(?: not)? (?:well[- ](?:taken|founded)|persuasive)",
        rf"{_PLEA} (?:is|are|seems?|appears?)(?: not)? (?:reasonable|sound|valid|justified|tenable|a good one|fair)",
        r"there is (?:\w+ )?(?:force|substance) in|(?:is|are) (?:quite )?(?:right|correct)\W*$",
    ),
)
_NOT = re.compile(r"\b(?:not|cannot|never)\b")
# What might happen, or what a party says, is no ruling.
_NO_RULING = re.compile(
    r"\b(?:if|unless|whether|until|when|where|which"
    r"|(?:contend|argu|request|ask|suggest|urg|say|claim|fear|object)\w*(?: is)? that)\b[^,;]*$"
    r"|\b(?:objection|exception|protest)s? (?:to|against) (?:the |this )?$"
)
_DEFENDS = re.compile(
    r"\b(?:necessary|essential|needed|reasonable|justified|warranted|ample|indispensable|must|cannot|clearly|plainly"
    r"|already|safety|purpose of|not (?:\w+ )?(?:burdensome|excessive|unreasonable|prohibit|require|prevent|apply))\b"
)
_YIELDS = re.compile(rf"\b(?:{_CHANGED}|reserved?|defer\w*|further (?:hearing|study)|later|agree|relief|to read)\b")
_ONLY_CLARIFIES = re.compile(r"\b(?:to clarify|for clarity|clarified|not (?:change|alter) the (?:intent|meaning))")


@dataclass(frozen=True, slots=True)
class Ruling:
    outcome: PositionOutcome
    firm: bool
    sentence: str
    clarifies: bool  # it changes the words and not the sense


def rulings_in(plain: str, sentence: str) -> list[Ruling]:
    """`plain` is the sentence in the form that cues are written for."""
    rulings = []
    for wording, match in readings(WORDINGS, plain):
        negated = _NOT.search(match[0]) and not _NOT.search(wording.example)
        outcome = wording.negated if negated else wording.outcome
        if outcome and not _NO_RULING.search(plain, 0, match.start()):
            rulings.append(Ruling(outcome, wording.firm, sentence, bool(_ONLY_CLARIFIES.search(plain))))
    return rulings


def implied_ruling(reply: Sequence[tuple[str, str]]) -> list[Ruling]:
    """An agency that defends its rule, and speaks of no change or delay, has rejected the objection.

    `reply` holds its sentences, each in plain form and as printed.
    """
    if any(_YIELDS.search(plain) for plain, _ in reply):
        return []
    return [Ruling(REJECTED, False, sentence, False) for plain, sentence in reply if _DEFENDS.search(plain)][-1:]


def dispose(rulings: Sequence[Ruling], asked_for_clarity: bool) -> tuple[PositionOutcome | None, str | None]:
    """The outcome of several rulings together, and the sentence that best gives it."""
    deciding = [ruling for ruling in rulings if ruling.firm] or rulings
    if not deciding:
        return None, None
    latest = {ruling.outcome: ruling for ruling in deciding}
    if WITHDRAWN in latest:
        return WITHDRAWN, latest[WITHDRAWN].sentence
    if PARTLY in latest:
        return PARTLY, latest[PARTLY].sentence
    if ACCEPTED not in latest:
        return REJECTED, latest[REJECTED].sentence
    opinions = {ruling.outcome for ruling in rulings if not ruling.firm}
    # A party that wanted the rule changed and had it only clarified did not get its way.
    only_clarified = not asked_for_clarity and all(ruling.clarifies for ruling in deciding)
    short = REJECTED in latest or (ACCEPTED not in opinions and (only_clarified or REJECTED in opinions))
    return PARTLY if short else ACCEPTED, latest[ACCEPTED].sentence
