"""The wordings that show a stance. Each row has an example, and a test holds the row to it.

Patterns are matched against one clause in lower case, in which a citation reads "the rule" and a quotation is empty.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

from extract.citations.numerals import CARDINAL
from extract.testimony.phrases import (
    ALTER,
    ALTERED,
    ALTERING,
    ASK,
    BAD,
    BETTER,
    DETERMINERS,
    DROPPED,
    FAVOR,
    FEW,
    GOOD,
    GOODS,
    HARM,
    IS,
    ISSUER,
    IT,
    LESSEN,
    MATTER,
    NEW_WORDING,
    OPPOSE,
    OUGHT,
    PART,
    PROPOSAL,
    REWORDED,
    SEVERAL,
    STATUS_QUO,
    TERMS,
    WORSEN,
)
from extract.vocabulary import Stance


class Strength(IntEnum):
    HINT = 1  # a bad or good consequence; one alone decides nothing
    JUDGMENT = 2  # the proposal is called good or bad
    DECLARATION = 3  # the speaker takes a side


@dataclass(frozen=True, slots=True, eq=False)
class Cue:
    example: str
    patterns: tuple[str, ...]
    stance: Stance
    strength: Strength
    negated: Stance | None  # what it shows after "not"; None if it then shows nothing
    personal: bool  # it counts only with the speaker as its subject: a beam "supports" a floor


def _row(stance: Stance, strength: Strength) -> Callable[..., Cue]:
    opposite = {Stance.SUPPORT: Stance.OPPOSE, Stance.OPPOSE: Stance.SUPPORT}.get(stance)

    def row(example: str, *patterns: str, reversible: bool = False, personal: bool = False) -> Cue:
        return Cue(example, patterns, stance, strength, opposite if reversible else None, personal)

    return row


_amends = _row(Stance.AMEND, Strength.DECLARATION)
_supports, _praises, _hopes = (_row(Stance.SUPPORT, strength) for strength in reversed(Strength))
_opposes, _faults, _fears = (_row(Stance.OPPOSE, strength) for strength in reversed(Strength))

_RULE_OUGHT = rf"(?:{PROPOSAL}(?: as \w+)?,? {OUGHT}|{ASK} that {PROPOSAL}{FEW})(?: not| \w+ly| therefore)?"
_ON_CONDITION = r",? (?:only )?(?:if|provided|providing|on condition|subject to|so long as)\b"
_HAS_OBJECTION = (
    r"(?:ha(?:ve|s|d)|sees?|raises?|offers?|makes?|is|finds?) (?:\w+ ){0,2}"
    r"(?:objections?|quarrel|opposition|fault(?: to find)?|(?<=thing )wrong|complaints?)"
)
_WOULD = r"(?:would|will|could|might)(?: not)?"

# Earlier rows claim their words, so that "support the present rule" is not also read as "support".
CUES = (
    _supports("We petitioned for this change.", rf"(?:we|i) (?:\w+ )?(?:petitioned for|asked for|sought) {PROPOSAL}"),
    # For the rule as it stands
    _opposes(
        "The present rule should be retained.",
        rf"{STATUS_QUO}{FEW} (?:{OUGHT} )?(?:be (?:retained|kept|continued|left)|remain|stand)",
        reversible=True,
    ),
    _opposes(
        "We favor the existing rule.",
        rf"(?:{FAVOR}|prefers?) (?:keeping |retaining |(?:the )?retention of )?{STATUS_QUO}",
        rf"(?:{ASK}|{OUGHT}){FEW} (?:retain(?:ing)?|keep(?:ing)?|retention of) {STATUS_QUO}",
        rf"{OUGHT} (?:be left|remain|stay) (?:alone|unchanged|as it)|leave {PROPOSAL} (?:alone|as it)",
    ),
    _opposes(
        "The rule should not be relaxed.",
        rf"(?:rule|section|regulation|requirement|standard|it|{TERMS}|present \w*?)"
        rf" ?(?:should|must|ought) (?:not|never)"
        r"(?: to)? be (?:changed|revised|amended|relaxed|weakened|disturbed|modified|altered|lowered|repealed)",
    ),
    _faults(
        "The present rule is entirely adequate.",
        rf"{STATUS_QUO}{IS} (?:adequate|sufficient|satisfactory|(?:good )?enough)",
        rf"{STATUS_QUO} (?:has )?(?:work|serve)(?:s|d|ed)(?: \w+){{0,3}} well",
        reversible=True,
    ),
    _praises("The present rule is obsolete.", rf"{STATUS_QUO}{IS} (?:{BAD}|obsolete|outdated|out of date|too \w+)"),
    _hopes(
        "We object to the present rule and want a change.",
        rf"{OPPOSE} {STATUS_QUO}|{STATUS_QUO} {OUGHT} be (?:{ALTERED}|{DROPPED})",
    ),
    _supports("It should be revised as proposed.", rf"{_RULE_OUGHT} be {ALTERED} as proposed", reversible=True),
    # For other wording
    _amends("We ask that the limit be raised.", rf"{ASK}(?: that)?{SEVERAL} be (?:\w+ )?{ALTERED}"),
    _amends(
        "We ask that it be made to apply to new kilns.", rf"{ASK} that{SEVERAL} be (?:made|allowed|given)(?! final)"
    ),
    _amends("I suggest that the Board add a proviso.", rf"{ASK} that{SEVERAL} (?:read|apply only|{ALTER} (?:an?|the))"),
    _amends(
        "We urge the Board to extend the period.", rf"{ASK}(?: \w+){{0,2}} to {ALTER}|{ASK} (?:instead )?{ALTERING}"
    ),
    _amends(
        "I would like the words put in.",
        rf"(?:would like|want)(?: to (?:see|have))?{SEVERAL} (?:{ALTERED}|put in|taken out|set at)",
    ),
    _amends("I would substitute forty for fifty.", rf"(?:i|we) would (?:\w+ly |also |rather )?{ALTER}"),
    _amends(
        "We offer the following substitute.",
        rf"(?:{ASK}|introduce[sd]?|submitted|drafted|prepared)(?: for)?"
        rf" (?:an?|the following|this|one|our own|other) (?:\w+ )?{NEW_WORDING}",
        rf"{ASK} (?:\w+ ){{1,6}}instead|(?:wording|language) (?:that )?(?:we|i) (?:are |have )?(?:suggest|propos)\w*",
        r"(?:our|my) (?:counter-?proposal|substitute"
        r"|(?:suggestion|proposal|recommendation) (?:is|would be) (?:to|that))",
    ),
    _amends(
        "The last sentence should be omitted.",
        rf"{PART}(?: \W+)?{FEW} (?:{OUGHT} )?be (?:{DROPPED}|{ALTERED})",
        rf"(?:{PROPOSAL}|{TERMS}){FEW} {OUGHT}(?: \w+ly| also| instead)? (?:be {ALTERED}|read|say|apply only|{ALTER})",
        rf"{OUGHT}(?: \w+ly| also)? be {REWORDED}|{NEW_WORDING} {OUGHT} be (?:made|added|provided|allowed) (?:for|to)",
        rf"{ISSUER} {OUGHT} {ALTER}",
        rf"would be better (?:to (?:say|{ALTER})|if)|would be (?:more \w+|better|preferable) (?:than|to the)",
        rf"(?:our|my) (?:proposal|version|draft){SEVERAL} would {ALTER}",
    ),
    _amends(
        "We could accept the rule if small shops were left out.",
        rf"{FAVOR} {PROPOSAL}{FEW}{_ON_CONDITION}|{OPPOSE} {PROPOSAL}{FEW},? unless",
        rf"{PROPOSAL} would be (?:acceptable|satisfactory|workable|all right){FEW}{_ON_CONDITION}",
        rf"(?:{FAVOR}|adoption of) {PROPOSAL}{SEVERAL} with (?:\w+ ){{1,2}}(?:change|{NEW_WORDING})s?",
    ),
    _amends("It should not apply to old plants.", rf"{PROPOSAL} (?:should|ought) not (?:to )?(?:apply|extend) to"),
    _amends("We would have no objection if it were shorter.", rf"(?:no objections?|not object){FEW}{_ON_CONDITION}"),
    # Taking a side
    _supports(
        "The change should be adopted.",
        rf"{_RULE_OUGHT} be (?:adopted|approved|made(?: final)?|promulgated|enacted|allowed|permitted|put into effect)",
        rf"{OUGHT}(?: not)? be (?:adopted|promulgated|enacted)|like to see {PROPOSAL} (?:adopted|approved|made)",
        rf"(?:{ASK}|{OUGHT}|hopes?)(?: \w+){{0,4}}? (?:(?:adopt|approve) {IT}|adoption|approval of {PROPOSAL})",
        rf"and {OUGHT}(?: not)? be approved|{OUGHT}(?: not)? (?:go into effect|have been (?:done|adopted|made))",
        reversible=True,
    ),
    _opposes(
        "The proposal should be withdrawn.",
        rf"{_RULE_OUGHT} be {DROPPED}",
        rf"(?:{ASK}|{OUGHT}|hopes?)(?: \w+){{0,4}}?"
        rf" (?:(?:reject|withdraw|abandon|drop|reconsider|delete) {IT}|rejection)",
        rf"(?:recommend|advise|urge|vote)s? against {IT}",
    ),
    _opposes(
        "We are opposed to this change.",
        rf"{OPPOSE} ?{IT}|(?:have|has) (?:\w+ )?against {IT}|^\W*against(?: it)?\W*$",
        rf"{_HAS_OBJECTION}(?: (?:to|with) {IT}|\b(?! to | with ))",
        reversible=True,
    ),
    _supports(
        "We support the proposed rule.",
        rf"{FAVOR} ?{IT}|in favou?r\W*$|(?:am|are) (?:all )?for {IT}",
        rf"(?:recommends?|wants?|likes?) {PROPOSAL}(?: at all)?\W*$",
        r"(?:has|have|deserves?|merits?|meets? with) (?:our|my|the) "
        r"(?:\w+ ){0,2}(?:support|endorsement|approval|backing)",
        r"(?:express|voice|offer|give|lend)s? (?:it )?(?:our|my|its) (?:\w+ )?support"
        r"|commends?(?: the \w+)? for propos\w+",
        reversible=True,
    ),
    _supports(
        "I hope that it goes through.",
        rf"hopes?(?: that)? {PROPOSAL} (?:\w+ ){{0,2}}(?:through|adopted|approved)",
        reversible=True,
    ),
    _supports("No objection at all.", r"^\W*no (?:objections?|quarrel)"),
    _faults("We have an objection to the fee.", _HAS_OBJECTION, reversible=True),
    _opposes("Our chief objection is the cost.", r"(?:our|my) (?:\w+ )?(?:objections?|opposition)"),
    _faults("We object to the weekly test.", rf"{OPPOSE} {MATTER}", reversible=True, personal=True),
    _praises("We welcome the shorter form.", rf"{FAVOR} {MATTER}", reversible=True, personal=True),
    _amends(
        "We recommend a limit of 45 degrees.",
        rf"(?:i|we) (?:would |\w+ly |also |therefore )?(?:suggest|recommend|propose|request|ask for|prefer) "
        rf"(?:an? (?!hearing|copy)|the {PART}|more|additional|\d|{CARDINAL}|that {PROPOSAL})\w*",
    ),
    # Calling it good or bad
    _faults(
        "The annual test should not be dropped.",
        rf"(?:should|ought|must) not (?:to )?be (?:{DROPPED}|relaxed|removed|weakened|waived|done away with)\W*$",
        r"(?:should|ought to|must) be (?:retained|continued|preserved|kept)\W*$|cannot be enforced",
        rf"(?:nothing|no \w+){SEVERAL} (?:justif(?:y|ies)|warrants?) {PROPOSAL}",
        r"(?:no|nothing to be) (?:real |\w+ing )?(?:gain(?:ed)?|benefit|advantage)|accomplish(?:es)? nothing",
    ),
    _faults(
        "There is no need for this amendment.",
        r"(?:no|little|(?:can)?not see any) (?:\w+ )?(?:need|reason|justification|basis|necessity)"
        rf" (?:for {PROPOSAL}|to (?:change|amend|revise|relax))",
        r"no change is (?:needed|necessary|warranted)|cannot be justified|serves? no (?:\w+ )?purpose",
        r"(?:cannot|could not|unable to) (?:\w+ly )?(?:afford|comply)",
    ),
    _faults(
        "The revision does not give enough protection.",
        rf"{PROPOSAL} (?:(?:does|do|would|will) not|fails to) (?:provide|give|afford|offer){FEW} {GOODS}",
    ),
    _praises(
        "The Board is right.", rf"{ISSUER} (?:is|was)(?: not| \w+ly| quite)? (?:right|correct|wise)", reversible=True
    ),
    _faults(
        "Our trouble is with the new rule.",
        rf"{ISSUER} (?:is|was) (?:\w+ )?(?:wrong|mistaken|making a mistake)",
        rf"(?:our|my) (?:\w+ )?(?:trouble|complaint|quarrel|difficulty) (?:is )?with {PROPOSAL}",
        r"(?:is|are) the (?:very )?least that|(?:we|i) have (?:\w+ )?(?:reservations|misgivings|doubts)",
    ),
    _faults(
        "The proposal is unworkable.",
        rf"(?:{PROPOSAL}|{TERMS}|cost|expense){IS} (?:{BAD}|wrong|bad (?:rule|idea|one)|too (?!early|soon)\w+)",
        rf"(?:consider|find|regard|think)s? {PROPOSAL} (?:as |to be )?(?:\w+ly |an? )?{BAD}",
        reversible=True,
    ),
    _praises(
        "This wording is an improvement.",
        rf"{PROPOSAL}{IS} {GOOD}\b(?! (?:to(?! us| me| our| the)|that|for (?:\w+ ){{1,3}}to)\b)",
        rf"(?:consider|find|regard|think)s? {PROPOSAL} (?:as |to be )?(?:\w+ly |an? )?{GOOD}",
        reversible=True,
    ),
    _faults(
        "It would reduce safety.",
        rf"{WORSEN}{FEW} (?:{GOODS}|{STATUS_QUO})|adverse (?:effect|impact)|adversely affect\w*|less safe",
        rf"{GOODS}{FEW} {_WOULD} (?:be (?:\w+ly )?(?:{WORSEN}|lost|adversely affected)|suffer)",
        reversible=True,
    ),
    _praises(
        "It will improve safety.",
        rf"{BETTER}{FEW} {GOODS}|{GOODS}{FEW} {_WOULD} be (?:\w+ly )?{BETTER}|saves? lives",
        rf"{_WOULD} (?:be|make{FEW}) (?:much )?safer|(?:gives?|provides?|affords?) (?:more|better|greater) {GOODS}",
        reversible=True,
    ),
    _praises("It would prevent many accidents.", rf"{LESSEN}(?: (?!and )[\w'-]+){{0,4}}? {HARM}", reversible=True),
    _faults(
        "It would work a great hardship.",
        rf"{_WOULD}(?: \w+)? (?:increase|cause|create|impose|work|invite|lead to|result in|mean|add|be){FEW} {HARM}",
        rf"(?:poses?|creates?|imposes?|invites?){FEW} {HARM}|{HARM}{FEW} {_WOULD} (?:result|occur|follow|increase)",
        rf"(?:increase|raise|multipl(?:y|ie))s? the (?:chances?|likelihood|possibility|number) of{FEW} {HARM}",
        reversible=True,
    ),
    _faults(
        "It would put us out of business.",
        r"out of business|(?:would|will) (?:ruin|bankrupt|cripple|endanger|expose|hurt|harm)|goes too far",
        r"do(?:es)? more harm|impossible to (?:comply|meet)|there is (?:\w+ ){0,2}(?:danger|risk) that",
        rf"wrong direction|at the expense of{FEW} {GOODS}",
    ),
    # Consequences
    _fears(
        "It would allow a clerk to sign without any check.",
        rf"{_WOULD} (?:permit|allow|let|enable|be able){SEVERAL} without",
        rf"{_WOULD} go (?:un\w+ed)|unprotected|loopholes?|{HARM}|{BAD}|(?:we are|i am) (?:\w+ )?(?:concerned|afraid)",
    ),
    _fears(
        "There would be no warning.",
        rf"{_WOULD} (?:be|have|leave|get) no (?:\w+ )?(?:control|check|warning|assurance|way|means|{GOODS})",
        rf"(?:does|do|would|will) not (?:provide|give|afford){FEW} {GOODS}|{GOODS} (?:is|would) not (?:be )?provided",
        r"(?:nobody|no one|nothing) (?:would|will|could) (?:know|check|notice|prevent|stop)",
        r"never know|(?:more likely|harder) to|no longer (?:be )?(?:protect|check|inspect|warn)\w*"
        r"|cost(?: \w+)? (?:thousands|millions)",
    ),
    _hopes(
        "It will simplify our records.", r"(?:would|will|helps? to) (?:\w+ )?(?:clarify|simplify|benefit|help|save)"
    ),
)

_YOU = rf"(?:you|your \w+|{DETERMINERS}\w+){FEW}"

# What a "yes" to a question with these words shows. A "no" shows the opposite, whether or not the question has a "not".
QUESTION_CUES = (
    _faults(
        "Is the present rule adequate?",
        rf"{STATUS_QUO}{FEW} (?:adequate|sufficient|satisfactory|retained|kept)",
        rf"(?:{FAVOR}|prefer|keep|retain) {STATUS_QUO}",
        reversible=True,
    ),
    _opposes(
        "Do you object to it?",
        rf"{_YOU} (?:{OPPOSE} ?(?:{IT}|{MATTER})|against {IT})|(?:any|an) (?:\w+ )?objections?",
        r"anything wrong|any (?:fault|quarrel|complaint)",
        reversible=True,
    ),
    _supports(
        "Does your union favor the change?",
        rf"{_YOU} (?:{FAVOR}|recommend|urge|want) (?:{PROPOSAL}|{MATTER})",
        rf"be (?:adopted|approved)\W*$|be (?:adopted|approved|{ALTERED}) as proposed|{PROPOSAL} be (?:adopted|made)",
        rf"should {PROPOSAL} be (?:relaxed|weakened|changed)\W*$|your (?:approval|support|endorsement)",
        reversible=True,
    ),
    _praises(
        "Will the rule improve safety?",
        rf"{PROPOSAL}{SEVERAL} (?:{LESSEN}{FEW} {HARM}|{BETTER}{FEW} {GOODS}|safer)|{GOODS}{FEW} be {BETTER}",
        rf"{PROPOSAL}{FEW} (?:provide|give|afford) (?:adequate|enough|sufficient|the same) {GOODS}",
        rf"(?:can|could) {_YOU} (?:comply|live) with {PROPOSAL}",
        reversible=True,
    ),
    _faults(
        "Would the change cause any hardship?",
        rf"{PROPOSAL}{SEVERAL} {WORSEN}{FEW} {GOODS}",
        rf"{PROPOSAL}{SEVERAL} (?:cause|create|(?:im)?pose|increase|work|present|be){FEW} {HARM}",
        rf"{GOODS}{FEW} be (?:{WORSEN}|adversely)",
        reversible=True,
    ),
    _opposes("Is the proposal unreasonable?", rf"{PROPOSAL}{SEVERAL} {BAD}\b(?! (?:to|that)\b)", reversible=True),
    _supports(
        "Is this revision desirable?",
        rf"{PROPOSAL}{SEVERAL} {GOOD}\b(?! (?:to|that|for)\b)|(?:any|a) (?:need|reason|justification) for {PROPOSAL}",
        reversible=True,
    ),
)

# What a question takes for granted, and the witness accepts by answering it.
PREMISES = (
    _opposes(
        "Why do you oppose it?",
        rf"(?:why|on what grounds?) (?:do|does|are|is) {_YOU} {OPPOSE}",
        rf"(?:what|state|explain){FEW} your (?:\w+ )?(?:objections?|opposition)",
    ),
    _supports(
        "Why does your union support it?",
        rf"why (?:do|does|are|is) {_YOU} {FAVOR}|why (?:did|do) you (?:propose|ask for|seek) {PROPOSAL}",
    ),
    _amends(
        "What wording would you suggest?",
        r"what (?:\w+ )?(?:changes?|wording|language|amendments?) (?:do|would) you (?:propose|suggest|recommend)",
    ),
)
