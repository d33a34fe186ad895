"""The wordings that dispose of an objection or a motion. Each row has an example, and a test holds the row to it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from extract.bodies import BODY, OFFICER
from extract.model.vocabulary import PositionOutcome
from extract.speakers.phrases import one_of

ACCEPTED, REJECTED = PositionOutcome.ACCEPTED, PositionOutcome.REJECTED
PARTLY, WITHDRAWN = PositionOutcome.PARTLY_ACCEPTED, PositionOutcome.WITHDRAWN


@dataclass(frozen=True, slots=True)
class RulingWording:
    example: str
    patterns: tuple[str, ...]
    outcome: PositionOutcome
    negated: PositionOutcome | None  # what it means with a "not"
    firm: bool  # it disposes of the matter, and is not only an opinion of it
    on_request: bool = False  # it decides the very thing asked for; that a rule changed does not show whose words won


def _row(
    outcome: PositionOutcome, negated: PositionOutcome | None = None, firm: bool = True
) -> Callable[..., RulingWording]:
    return lambda example, *patterns, **more: RulingWording(example, patterns, outcome, negated, firm, **more)


_withdrawn, _partly, _rejected, _accepted = _row(WITHDRAWN), _row(PARTLY), _row(REJECTED), _row(ACCEPTED, REJECTED)
_disagrees, _agrees = _row(REJECTED, firm=False), _row(ACCEPTED, REJECTED, firm=False)

PLEA = one_of(
    """objections? requests? suggestions? contentions? substitute exceptions? protests? arguments? petitions? motions?
    pleas? attempts? criticisms? complaints? challenges? amendments? comments? recommendations? points?
    opposition relief (?:suggested|requested)_\\w+ proposals?"""
)
_RULE = one_of(
    """rules? sections? regulations? requirements? provisions? text changes? words? phrase sentence clause figure term
    proviso comma paragraph reference note limits? period fees? date deadline interval threshold minimum maximum
    definition time rate amount scope substitute alternative amendment wording language exemption exception revision
    modification extension addition insertion clarification"""
)
_ADVERBS = r"(?: (?:not|hereby|therefore|accordingly|also|now|so|later|then|since|\w+ly)\b|, \w+,){0,3}"
_IS = rf"(?:(?:has|have|had|will|shall|must|cannot){_ADVERBS} be(?:en)?|is|are|was|were)(?: being)?{_ADVERBS}"
_WE = (
    rf"(?:we|the (?:{OFFICER}|{BODY}))"
    r"(?: (?:have|has|had|are|is|will|shall|must|do|does|did|not|cannot|therefore|accordingly|also|\w+ly)\b"
    r"|, \w+,){0,3}"
)
CHANGED = one_of(
    """revised amended modified changed reworded rewritten redrafted clarified eliminated deleted stricken struck
    omitted added inserted extended dropped removed cut_out substituted exempted reduced raised(?!_by) lowered corrected
    relaxed limited postponed recast disturbed altered narrowed confined broadened liberalized made_(?:to|optional)"""
)
_CHANGE = (
    one_of(
        """revis amend modif chang reword clarif eliminat delet strik omit add insert extend drop remov exempt relax
        defer postpon"""
    )
    + "(?:e|es|s|y|ies|ied|ed|ing|ying|ted)?"
)
_A_CHANGE = r"(?:\w+ )?(?:change|revision|amendment|modification|clarification|exception|exemption)s?"
_CONCLUDES = one_of("concludes? concluded finds? thinks? believes? agrees? of_the_opinion")
_FEW = r"(?: [\w'\",.()-]+){0,10}?"

# Earlier rows claim their words.
WORDINGS = (
    _withdrawn(
        "The objection was later withdrawn.",
        rf"{PLEA}{_FEW} {_IS} (?:withdrawn|abandoned|waived)|withdrew it|it was (?:\w+ )?withdrawn",
        rf"(?:withdr[ae]ws?|withdrawn|abandoned|dropped|waived) (?:its|their|his|her|the|this|that) (?:\w+ )?{PLEA}",
        on_request=True,
    ),
    _withdrawn(
        "The objection was not pressed.",
        rf"{PLEA} {_IS} (?<=not )(?:pressed|pursued)|no longer (?:\w+ to )?(?:object|oppose|press)\w*",
        r"(?:did|does|do|would) not (?:further )?(?:press|pursue|insist)|receded from|(?:which|it) \w+ \w+ withdrew",
        r"(?:it|they|he|she|itself|themselves) (?:is |are |was |were )?(?:now )?satisfied|withdrew\W*$",
        r"(?:expressed|declared) (?:itself|themselves|himself|herself|its|their) (?:as )?(?:content|satisf\w+)",
        r"acquiesced",
        r"ha[sdve]+ no (?:further|longer any) objection",
        on_request=True,
    ),
    _partly(
        "The request is granted in part.",
        r"(?:granted|sustained|accepted|adopted|allowed|agrees?|met|taken)(?: \w+){0,3}?,? (?:in part|to th\w+ extent)",
        r"(?:partly|partially) (?:\w+ed|met|agrees?|concurs?)",
        rf"(?:sustained|granted){_FEW} (?:and|but)(?: is| otherwise)* (?:overruled|denied)",
        on_request=True,
    ),
    _partly(
        "The rule is amended only as to kilns already built.",
        rf"{_IS} {CHANGED} (?:only|to the extent)",
        rf"{_IS} (?:given|allowed|granted) (?:until|(?:\w+ ){{1,3}}(?:time|years?|months?|days))",
        rf"{_WE} (?:give|allow|grant)\w* (?:\w+ ){{0,4}}(?:until|years?|months?|days)",
        rf"(?:that much|(?:years?|months?|days)(?: \w+)?) {_IS} (?:allowed|granted)|to that extent|part of the way",
        rf"(?:we (?:shall|will|do|have), however,|(?:nevertheless|however),? we (?:shall|will|have)) {_CHANGE}",
    ),
    _rejected(
        "No change in the rule is warranted.",
        rf"no {_A_CHANGE}{_FEW} (?:is|are|was|were|will be|has been|appears?|seems?)",
        rf"(?:needs?|requires?|warrants?|makes?|made|making) no {_A_CHANGE}",
        rf"no (?:\w+ )?(?:reason|need|basis|grounds?|occasion)(?: \w+)? (?:to|for)"
        rf" (?:a |any )?(?:{_CHANGE}|disturb|depart)\w*",
        on_request=True,
    ),
    _rejected(
        "The record does not justify any change.",
        rf"not (?:justify|warrant|require|call for|make|made) (?:an?|any|the|this) {_A_CHANGE}",
        rf"not (?:\w+ )?(?:desirable|necessary|advisable|warranted|appropriate) to {_CHANGE}",
        rf"(?:{_A_CHANGE}{_FEW}|relief) (?:is|are) not (?:justified|warranted|necessary|needed|required|called for)",
        rf"not (?:think|believe){_FEW} should be {CHANGED}|{_RULE} should not be {CHANGED}",
        on_request=True,
    ),
    _rejected(
        "The request is outside the scope of this rule.", r"(?:outside|beyond|not within|out of)(?: of)?(?: the)? scope"
    ),
    _rejected("We decline to extend the period.", rf"(?:{_WE}|but|and) (?:decline|refuse)[sd]?"),
    _rejected(
        "The rule is adopted as proposed.",
        r"(?:proposed|as proposed) is (?:adopted|retained)",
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
        rf"(?:{PLEA}{_FEW}|^it|and) {_IS} (?:denied|rejected|dismissed|disallowed|refused)",
        rf"{PLEA} should be (?:denied|overruled|rejected|dismissed)",
        rf"{PLEA}{_FEW}(?: \w+){{0,4}} (?:(?:was|is|declared) lost|(?:failed|fails)(?! to (?!carry|pass))|must fail)",
        rf"{PLEA}{_FEW}(?: \w+){{0,4}} (?:did not succeed|no second)",
        r"(?:^|and |but )(?:motion |it )?(?:was )?(?:lost|denied|overruled|failed)\W*$",
        on_request=True,
    ),
    _accepted(
        "The objection is sustained.",
        rf"(?:{PLEA}{_FEW}|^it|^this) {_IS}"
        rf" (?:sustained|granted|allowed|accepted|adopted|upheld|met|carried|agreed to|incorporated|embodied|followed)",
        rf"{PLEA}(?: did not)? (?:carr(?:y|ied)|prevail(?:ed)?|pass(?:ed)?)"
        rf"|(?:^|and |which |this )(?:it )?(?:was )?(?:carried|granted|agreed to|so ordered|so voted)(?: \w+ly)?\W*$",
        rf"on motion of .{{0,80}} {_IS} (?:adopted|approved)",
        on_request=True,
    ),
    _accepted(
        "We have revised the rule.",
        rf"{_WE} (?:accept|adopt|grant|sustain)\w* (?:\w+ ){{1,2}}(?:{PLEA}|changes?)|{_WE} accepted (?:it|this)\W*$",
        rf"(?:{_WE}|agrees?{_FEW} and(?: ha[sve]+| will| are| is)?)"
        rf" (?:{_CHANGE}|ma[dk]e th\w+ change|done so|agree[sd]? (?:to|with) {_CHANGE})",
        rf"(?:in|for) (?:the|this) final rule,? {_WE} (?:adopt|includ|provid)(?:ed|ing) an?",
        rf"final rule (?:now )?{_CHANGE}|(?:rule|section) now (?:provides|reads|permits|allows|exempts)",
    ),
    _accepted(
        "We conclude that the rule should be so amended.",
        rf"{_WE} {_CONCLUDES}{_FEW} should be (?:so )?(?:{CHANGED}|granted|sustained)",
        rf"(?:meets|will meet|removes|satisfies) (?:the|this|that|these|its|their) {PLEA}|^(?:this|that) {_IS} done",
    ),
    _accepted(
        "The sentence has been reworded.",
        rf"(?:{_RULE}{_FEW}|^it|, it|and it) {_IS} {CHANGED}|changes?{_FEW} {_IS} made",
        rf"(?:will|shall){_ADVERBS} be {CHANGED}|(?:rule|section|paragraph|requirement) {_IS} withdrawn",
    ),
    _disagrees(
        "We disagree.",
        rf"{_WE} disagrees?|without (?:merit|foundation)|(?:no|lacks?) merit",
        r"groundless|untenable|unpersuasive|unconvincing|unfounded|without force",
        rf"no (?:basis|ground|support) for (?:the|this|its) {PLEA}",
    ),
    _agrees(
        "The point is well taken.",
        rf"{_WE} (?:agrees?|concurs?|persuaded|convinced)|(?:is|has|have|finds?)(?: \w+)? merit",
        r"(?:is|are)(?: not)? (?:well[- ](?:taken|founded)|persuasive)",
        rf"{PLEA} (?:is|are|seems?|appears?)(?: not)?"
        r" (?:reasonable|sound|valid|justified|tenable|an? (?:good|just|fair) one|fair)",
        r"there is (?:(?:\w+ )?(?:force|substance) in|\w+ to be said for)|(?:is|are) (?:quite )?(?:right|correct)\W*$",
    ),
)
