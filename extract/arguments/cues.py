"""The wordings that show a stance. Each row has an example, and a test holds the row to it.

Patterns are matched against one clause in lower case, in which a citation reads "the rule" and a quotation is empty.
"""

from __future__ import annotations

from corpus.text.numerals import CARDINAL
from extract.arguments.signs import amends, faults, opposes, praises, supports
from extract.speakers.phrases import (
    ALTER,
    ALTERED,
    ALTERING,
    ASK,
    BAD,
    BETTER,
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

_RULE_OUGHT = rf"(?:{PROPOSAL}(?: as \w+)?,? {OUGHT}|{ASK} that {PROPOSAL}{FEW})(?: not| \w+ly| therefore)?"
_ON_CONDITION = r",? (?:only )?(?:if|provided|providing|on condition|subject to|so long as)\b"
_HAS_OBJECTION = (
    r"(?:ha(?:ve|s|d)|sees?|raises?|offers?|makes?|is|finds?) (?:\w+ ){0,2}"
    r"(?:objections?|quarrel|opposition|fault(?: to find)?|(?<=thing )wrong|complaints?)"
)
_WOULD = r"(?:would|will|could|might)(?: not)?"

# Earlier rows claim their words, so that "support the present rule" is not also read as "support".
CUES = (
    supports("We petitioned for this change.", rf"(?:we|i) (?:\w+ )?(?:petitioned for|asked for|sought) {PROPOSAL}"),
    # For the rule as it stands
    opposes(
        "The present rule should be retained.",
        rf"{STATUS_QUO}{FEW} (?:{OUGHT} )?(?:be (?:retained|kept|continued|left)|remain|stand)",
        reversible=True,
    ),
    opposes(
        "We favor the existing rule.",
        rf"(?:{FAVOR}|prefers?) (?:keeping |retaining |(?:the )?retention of )?{STATUS_QUO}",
        rf"(?:{ASK}|{OUGHT}){FEW} (?:retain(?:ing)?|keep(?:ing)?|retention of) {STATUS_QUO}",
        rf"{OUGHT} (?:be left|remain|stay) (?:alone|unchanged|as it)|leave {PROPOSAL} (?:alone|as it)",
    ),
    opposes(
        "The rule should not be relaxed.",
        rf"(?:rule|section|regulation|requirement|standard|it|{TERMS}|present \w*?)"
        rf" ?(?:should|must|ought) (?:not|never)"
        r"(?: to)? be (?:changed|revised|amended|relaxed|weakened|disturbed|modified|altered|lowered|repealed)",
    ),
    faults(
        "The present rule is entirely adequate.",
        rf"{STATUS_QUO}{IS} (?:adequate|sufficient|satisfactory|(?:good )?enough)",
        rf"{STATUS_QUO} (?:has )?(?:work|serve)(?:s|d|ed)(?: \w+){{0,3}} well",
        reversible=True,
    ),
    praises(
        "The present rule is obsolete.",
        rf"{STATUS_QUO}{IS} (?:{BAD}|impossible|obsolete|outmoded|outdated|out of date|too \w+)",
    ),
    praises(
        "We object to the present rule.", rf"{OPPOSE} {STATUS_QUO}|{STATUS_QUO} {OUGHT} be (?:{ALTERED}|{DROPPED})"
    ),
    supports("It should be revised as proposed.", rf"{_RULE_OUGHT} be {ALTERED} as proposed", reversible=True),
    # For other wording
    amends("We ask that the limit be raised.", rf"{ASK}(?: that)?{SEVERAL} be (?:\w+ )?{ALTERED}"),
    amends(
        "We ask that it be made to apply to new kilns.", rf"{ASK} that{SEVERAL} be (?:made|allowed|given)(?! final)"
    ),
    amends("I suggest that the Board add a proviso.", rf"{ASK} that{SEVERAL} (?:read|apply only|{ALTER} (?:an?|the))"),
    amends(
        "We urge the Board to extend the period.", rf"{ASK}(?: \w+){{0,2}} to {ALTER}|{ASK} (?:instead )?{ALTERING}"
    ),
    amends(
        "I would like the words put in.",
        rf"(?:would like|want)(?: to (?:see|have))?{SEVERAL} (?:{ALTERED}|put in|taken out|set at)",
    ),
    amends(
        "I would substitute forty for fifty.",
        rf"(?:i|we) would (?:\w+ly |also |rather )?{ALTER}",
        rf"(?:i|we) would (?:(?:write|put|use) \"|(?:make|set) (?:it|the {TERMS}))",
    ),
    amends(
        "We offer the following substitute.",
        rf"(?:{ASK}|introduce[sd]?|submitted|drafted|prepared)(?: for)?"
        rf" (?:an?|the following|this|one|our own|other) (?:\w+ )?{NEW_WORDING}",
        rf"{ASK} (?:\w+ ){{1,6}}instead|(?:wording|language) (?:that )?(?:we|i) (?:are |have )?(?:suggest|propos)\w*",
        r"(?:our|my) (?:counter-?proposal|substitute"
        r"|(?:suggestion|proposal|recommendation) (?:is|would be) (?:to|that))",
    ),
    amends(
        "The last sentence should be omitted.",
        rf"{PART}(?: \W+)?{FEW} (?:{OUGHT} )?be (?:{DROPPED}|{ALTERED})",
        rf"(?:{PROPOSAL}|{TERMS}){FEW} {OUGHT}(?: \w+ly| also| instead)? (?:be {ALTERED}|read|say|apply only|{ALTER})",
        rf"{PROPOSAL} {OUGHT}(?: also| instead)? (?:require|specify|state|spell out|provide|include|cover|define)",
        rf"{OUGHT}(?: \w+ly| also)? be {REWORDED}|{NEW_WORDING} {OUGHT} be (?:made|added|provided|allowed) (?:for|to)",
        rf"{ISSUER} {OUGHT} {ALTER}",
        rf"(?:the|this) (?:{TERMS}|figure) {OUGHT} be (?:\d|{CARDINAL}|set|no (?:more|less))\w*",
        rf"would be better (?:to (?:say|{ALTER})|if)|would be (?:more \w+|better|preferable) (?:than|to the)",
        rf"(?:our|my) (?:proposal|version|draft){SEVERAL} would {ALTER}",
    ),
    amends(
        "We could accept the rule if small shops were left out.",
        rf"{FAVOR} {PROPOSAL}{FEW}{_ON_CONDITION}|{OPPOSE} {PROPOSAL}{FEW},? unless",
        rf"{PROPOSAL} would be (?:acceptable|satisfactory|workable|all right){FEW}{_ON_CONDITION}",
        rf"(?:{FAVOR}|adoption of) {PROPOSAL}{SEVERAL} with (?:\w+ ){{1,2}}(?:change|{NEW_WORDING})s?",
        r"^(?:yes|we do|it does),? (?:but )?with (?:the (?:substitution|addition|insertion|deletion) of|one \w+)",
    ),
    amends("It should not apply to old plants.", rf"{PROPOSAL} (?:should|ought) not (?:to )?(?:apply|extend) to"),
    amends("We would have no objection if it were shorter.", rf"(?:no objections?|not object){FEW}{_ON_CONDITION}"),
    # Taking a side
    supports(
        "The change should be adopted.",
        rf"{_RULE_OUGHT} be (?:adopted|approved|made(?: final)?|promulgated|enacted|allowed|permitted|put into effect)",
        rf"{OUGHT}(?: not)? be (?:adopted|promulgated|enacted)|like to see {PROPOSAL} (?:adopted|approved|made)",
        rf"(?:{ASK}|{OUGHT}|hopes?)(?: \w+){{0,4}}? (?:(?:adopt|approve) {IT}|adoption|approval of {PROPOSAL})",
        rf"and {OUGHT}(?: not)? be approved|{OUGHT}(?: not)? (?:go into effect|have been (?:done|adopted|made))",
        reversible=True,
    ),
    opposes(
        "The proposal should be withdrawn.",
        rf"{_RULE_OUGHT} be {DROPPED}",
        rf"(?:{ASK}|{OUGHT}|hopes?)(?: \w+){{0,4}}?"
        rf" (?:(?:reject|withdraw|abandon|drop|reconsider|delete) {IT}|rejection)",
        rf"(?:recommend|advise|urge|vote)s? against {IT}",
    ),
    opposes(
        "We are opposed to this change.",
        rf"{OPPOSE} ?{IT}|(?:have|has) (?:\w+ )?against {IT}|^\W*against(?: it)?\W*$",
        rf"{_HAS_OBJECTION}(?: (?:to|with) {IT}|\b(?! to | with ))",
        reversible=True,
    ),
    supports(
        "We support the proposed rule.",
        rf"{FAVOR} ?{IT}|in favou?r\W*$|(?:am|are) (?:all )?for {IT}",
        rf"(?:recommends?|wants?|likes?) {PROPOSAL}(?: at all)?\W*$",
        r"(?:has|have|deserves?|merits?|meets? with) (?:our|my|the) "
        r"(?:\w+ ){0,2}(?:support|endorsement|approval|backing)",
        r"(?:express|voice|offer|give|lend)s? (?:it )?(?:our|my|its) (?:\w+ )?support"
        r"|commends?(?: the \w+)? for propos\w+",
        reversible=True,
    ),
    supports(
        "I hope that it goes through.",
        rf"hopes?(?: that)? {PROPOSAL} (?:\w+ ){{0,2}}(?:through|adopted|approved)",
        reversible=True,
    ),
    supports("No objection at all.", r"^\W*no (?:objections?|quarrel)"),
    faults("We have an objection to the fee.", _HAS_OBJECTION, reversible=True),
    opposes("Our chief objection is the cost.", r"(?:our|my) (?:\w+ )?(?:objections?|opposition)"),
    faults("We object to the weekly test.", rf"{OPPOSE} {MATTER}", reversible=True, personal=True),
    praises("We welcome the shorter form.", rf"{FAVOR} {MATTER}", reversible=True, personal=True),
    amends(
        "We recommend a limit of 45 degrees.",
        rf"(?:i|we) (?:would |\w+ly |also |therefore )?(?:suggest|recommend|propose|request|ask for|prefer) "
        rf"(?:an? (?!hearing|copy)|the {PART}|more|additional|\d|{CARDINAL}|that {PROPOSAL})\w*",
    ),
    # Calling it good or bad
    faults(
        "The annual test should not be dropped.",
        rf"(?:should|ought|must) not (?:to )?be (?:{DROPPED}|relaxed|removed|weakened|waived|done away with)\W*$",
        r"(?:should|ought to|must) be (?:retained|continued|preserved|kept)\W*$|cannot be enforced",
        rf"(?:nothing|no \w+){SEVERAL} (?:justif(?:y|ies)|warrants?) (?:{PROPOSAL}|\w+ing)",
        r"(?:no|nothing to be) (?:real |\w+ing )?(?:gain(?:ed)?|benefit|advantage)|accomplish(?:es)? nothing",
    ),
    faults(
        "There is no need for this amendment.",
        r"(?:no|little|(?:can)?not see any) (?:\w+ )?(?:need|reason|justification|basis|necessity)"
        rf" (?:for {PROPOSAL}|(?:to|for) (?:chang|amend|revis|relax|abandon|depart|disturb|weaken|drop)\w*)",
        r"(?:nothing|fail to see what(?: \w+){1,3}) to do with safety",
        r"(?:is|are) (?:already|adequately|amply|fully) (?:covered|taken care of|provided for)",
        r"no change is (?:needed|necessary|warranted)|cannot be justified|serves? no (?:\w+ )?purpose",
        r"(?:cannot|could not|unable to) (?:\w+ly )?(?:afford|comply)",
    ),
    faults(
        "The revision does not give enough protection.",
        rf"{PROPOSAL} (?:(?:does|do|would|will) not|fails to) (?:provide|give|afford|offer){FEW} {GOODS}",
    ),
    praises(
        "The Board is right.",
        rf"{ISSUER} (?:is|was)(?: not| \w+ly| quite)? (?:right|correct|wise|to be (?:commended|congratulated))",
        reversible=True,
    ),
    faults(
        "Our trouble is with the new rule.",
        rf"{ISSUER} (?:is|was) (?:\w+ )?(?:wrong|mistaken|making a mistake)",
        rf"(?:our|my) (?:\w+ )?(?:trouble|complaint|quarrel|difficulty) (?:is )?with {PROPOSAL}",
        r"(?:is|are) the (?:very )?least that|(?:we|i) have (?:\w+ )?(?:reservations|misgivings|doubts)",
    ),
    faults(
        "The proposal is unworkable.",
        rf"(?:{PROPOSAL}|{TERMS}|cost|expense){IS} (?:{BAD}|wrong|bad (?:rule|idea|one)|too (?!early|soon)\w+)",
        rf"(?:consider|find|regard|think)s? {PROPOSAL} (?:as |to be )?(?:\w+ly |an? )?{BAD}",
        reversible=True,
    ),
    praises(
        "The proposal is sound.",
        rf"{PROPOSAL}{IS} {GOOD}\b(?! (?:to(?! us| me| our| the)|that|for (?:\w+ ){{1,3}}to)\b)",
        rf"(?:consider|find|regard|think)s? {PROPOSAL} (?:as |to be )?(?:\w+ly |an? )?{GOOD}",
        reversible=True,
    ),
    faults(
        "It would reduce safety.",
        rf"{WORSEN}{FEW} (?:{GOODS}|{STATUS_QUO})|adverse (?:effect|impact)|adversely affect\w*|less safe",
        rf"{GOODS}{FEW} {_WOULD} (?:be (?:\w+ly )?(?:{WORSEN}|lost|adversely affected)|suffer)",
        reversible=True,
    ),
    praises(
        "It will improve safety.",
        rf"{BETTER}{FEW} {GOODS}|{GOODS}{FEW} {_WOULD} be (?:\w+ly )?{BETTER}|saves? lives",
        rf"{_WOULD} (?:be|make{FEW}) (?:much )?safer|(?:gives?|provides?|affords?) (?:more|better|greater) {GOODS}",
        reversible=True,
    ),
    praises("It would prevent many accidents.", rf"{LESSEN}(?: (?!and )[\w'-]+){{0,4}}? {HARM}", reversible=True),
    faults(
        "It would work a great hardship.",
        rf"{_WOULD}(?: \w+)? (?:increase|cause|create|impose|work|invite|lead to|result in|mean|add|be){FEW} {HARM}",
        rf"(?:poses?|creates?|imposes?|invites?){FEW} {HARM}|{HARM}{FEW} {_WOULD} (?:result|occur|follow|increase)",
        rf"(?:increase|raise|multipl(?:y|ie))s? the (?:chances?|likelihood|possibility|number) of{FEW} {HARM}",
        reversible=True,
    ),
    faults(
        "It would put us out of business.",
        r"out of business|(?:would|will) (?:ruin|bankrupt|cripple|endanger|expose|hurt|harm)|goes too far",
        r"do(?:es)? more harm|impossible to (?:comply|meet)|there is (?:\w+ ){0,2}(?:danger|risk) that",
        rf"wrong direction|at the expense of{FEW} {GOODS}",
    ),
)
