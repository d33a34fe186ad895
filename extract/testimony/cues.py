"""The wordings that show a stance. Each has an example, and a test holds each to its example.

Patterns are matched against one clause in lower case, in which a citation reads "the rule" and a quotation is empty.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from extract.vocabulary import Stance


class Strength(IntEnum):
    HINT = 1  # a bad or good consequence; one alone decides nothing
    JUDGMENT = 2  # the proposal is called good or bad
    DECLARATION = 3  # the speaker takes a side


@dataclass(frozen=True, slots=True)
class Cue:
    pattern: str
    stance: Stance
    strength: Strength
    example: str
    negated: Stance | None = None  # what it shows after "not"; None if it then shows nothing


SUPPORT, OPPOSE, AMEND = Stance.SUPPORT, Stance.OPPOSE, Stance.AMEND
HINT, JUDGMENT, DECLARATION = Strength

_OLD = r"(?:present|existing|current|old|original|former)"
_THING = (
    r"(?:rules?|sections?|regulations?|proposals?|changes?|revisions?|amendments?|requirements?|provisions?"
    r"|modifications?|exceptions?|exemptions?|wording|language|paragraphs?|standards?|bill|additions?|deletions?)"
)
_SOME = r"(?:(?:the|this|that|these|those|such|any|an?|its|both|either|\w+'s) ){1,3}"
STATUS_QUO = rf"(?:(?:the |our )?{_OLD} (?:\w+ )?(?:{_THING}|limit|practice|law)|the {_THING} as it (?:now )?(?:stands|is|reads))"
PROPOSAL = rf"(?:{_SOME}(?!{_OLD})(?:[\w-]+ ){{0,3}}?{_THING}|it|this|that|them|(?:its |their |the )?adoption)"
_IT = rf"(?:{PROPOSAL}\b(?! (?:goal|objective|aim|purpose|intent)\b)|\W*$)"
# Anything else that can be the matter in hand, but not a cause that everybody is for.
_MATTER = r"(?:the|this|any|such|\w+ing) (?!(?:\w+'s )?(?:\w+ )?(?:goal|objective|aim|purpose|intent|effort|idea|view|work)s?\b)"
_FAVOR = (
    r"(?:support(?:s|ed)?|favou?r(?:s|ed)?|endors(?:e|es|ed)|welcom(?:e|es|ed)|approves?(?: of)?|applauds?"
    r"|concur(?:s|red)?(?: in| with)?|agree[sd]? (?:with|to)|accepts?|in (?:\w+ )?(?:favou?r|support) of"
    r"|in (?:\w+ )?(?:agreement|accord) with|go(?:es)? along with|live with|(?:satisfied|pleased|content|happy) with"
    r"|supportive of|subscribes? to)"
)
_OPPOSE = (
    r"(?:oppos(?:e|es|ed|ing)(?: to)?|object(?:s|ed)?(?: \w+ly)?(?: to)?|protests?(?: against)?|(?:am|are|is) (?:\w+ )?against"
    r"|disagrees?(?: with)?|disapproves?(?: of)?|t(?:akes?|ook) (?:\w+ )?(?:exception to|issue with)|in opposition to|resists?)"
)
_ASK = r"(?:ask|urge|request|recommend|suggest|propose|move|submit|offer|prefer|would like|want)(?:s|d|ed|red)?"
_ALTERED = (
    r"(?:amended|revised|modified|changed|reworded|rewritten|redrafted|clarified|added|inserted|substituted|limited"
    r"|extended|reduced|increased|raised|lowered|shortened|lengthened|narrowed|broadened|exempted|excepted|excluded"
    r"|replaced|qualified|confined|restricted|postponed|deferred)"
)
_ALTER = (
    r"(?:amend|revise|modify|change|reword|rewrite|clarify|add|insert|substitute|extend|reduce|increase|raise|lower"
    r"|shorten|lengthen|narrow|broaden|exempt|exclude|replace|postpone|strike out the words?|delete the words?)"
)
_ALTERING = (
    r"(?:amending|revising|modifying|changing|clarifying|adding|inserting|substituting|extending|exempting|replacing)"
)
_DROPPED = r"(?:rejected|withdrawn|dropped|abandoned|disapproved|denied|deleted|stricken|struck|eliminated|omitted)"
_PART = r"(?:words?|phrase|sentence|clause|figure|term|proviso|period|comma|paragraph|reference)"
_OUGHT = r"(?:should|ought to|must|needs? to)"
_IS = r"(?:is|are|be|was|seems?|appears?|it's|that's|(?:consider|find|regard|think)s? (?:\w+ ){1,3}?(?:as|to be)?)"
_VERY = r"(?: ?(?:not|\w+ly|very|quite|most|both|an?|too|also|indeed|altogether|to be|long|much|far|at all|neither)\b){0,4} ?"
GOOD = (
    r"(?:desirable|necessary|needed|justified|warranted|reasonable|sound|wise|workable|practicable|practical|feasible"
    r"|acceptable|satisfactory|fair|sensible|advisable|beneficial|overdue|improvement|good|essential|appropriate|safe"
    r"|step (?:forward|in the right direction)|in the (?:public )?interest)"
)
BAD = (
    r"(?:un(?:desirable|necessary|justified|warranted|reasonable|sound|wise|workable|acceptable|satisfactory|fair|safe"
    r"|enforceable|realistic|called for)|im(?:practicable|practical)|in(?:advisable|adequate|feasible)|objectionable"
    r"|needless|burdensome|onerous|arbitrary|excessive|dangerous|hazardous|harmful|ruinous|misguided|mistake|wrong|bad"
    r"|ill-\w+|oppressive|prohibitive|premature|step backwards?|backward step|too (?:\w+))"
)
_GOODS = r"(?:safety|protections?|safeguards?|health|security|efficiency|reliability|service|quality)"
HARM = (
    r"(?:hazards?|hazardous|dangers?|dangerous|accidents?|injur(?:y|ies)|risks?|burdens?|hardships?|problems?|confusion"
    r"|deaths?|damage|harm|delays?|unsafe|costly|adverse(?:ly)?|collisions?|explosions?|errors|losses|difficult(?:y|ies))"
)
WORSEN = (
    r"(?:reduc|impair|weaken|destroy|lessen|lower|decreas|jeopardi[sz]|endanger|compromis|undermin|remov|sacrific"
    r"|diminish|erod|eliminat|tak(?:e|es|ing) away|sets? aside|threaten)(?:e|es|s|ed|ing)?"
)
BETTER = r"(?:improv|increas|enhanc|promot|strengthen|advanc)(?:e|es|s|ed|ing)?"
LESSEN = r"(?:reduc|prevent|lessen|avoid|eliminat|remov|reliev|cut|end|minimi[sz]|lower|decreas)(?:e|es|s|ed|ing)?"
_FEW = r"(?: [\w'-]+){0,3}?"
_SOME_WORDS = r"(?: [\w'\",-]+){0,12}?"

# Earlier rows claim their words, so that "support the present rule" is not also read as "support".
CUES = (
    # Other wording
    Cue(
        rf"{_ASK}(?: that)?{_SOME_WORDS} be (?:\w+ )?{_ALTERED}", AMEND, DECLARATION, "We ask that the limit be raised."
    ),
    Cue(
        rf"{_ASK} that{_SOME_WORDS} (?:read|{_ALTER})\b", AMEND, DECLARATION, "I suggest that the Board add a proviso."
    ),
    Cue(rf"{_ASK}(?: \w+){{0,2}} to {_ALTER}\b", AMEND, DECLARATION, "We urge the Board to extend the period."),
    Cue(rf"{_ASK} (?:instead )?{_ALTERING}", AMEND, DECLARATION, "We recommend adding a second test."),
    Cue(
        rf"(?:{_ASK}|introduce[sd]?|submitted)(?: for)? (?:(?:an?|the following|this|one|our own|other|different) )(?:\w+ )?"
        r"(?:substitute|alternative|amendment|wording|language|exemption|exception|proviso|revision|modification|extension)",
        AMEND,
        DECLARATION,
        "We offer the following substitute.",
    ),
    Cue(
        rf"{_PART}(?: \W+)?{_FEW} (?:{_OUGHT} )?be {_DROPPED}",
        AMEND,
        DECLARATION,
        "The last sentence should be omitted.",
    ),
    Cue(rf"{_ASK} (?:\w+ ){{1,6}}instead\b", AMEND, DECLARATION, "We propose ninety days instead."),
    Cue(
        rf"{_FAVOR} {PROPOSAL}{_FEW},? (?:only )?(?:if|provided|on condition|subject to|with (?:\w+ ){{1,2}}(?:change|amendment|exception|addition|modification)s?)\b",
        AMEND,
        DECLARATION,
        "We could accept the rule if small shops were left out.",
    ),
    Cue(rf"{_OPPOSE} {PROPOSAL}{_FEW},? unless\b", AMEND, DECLARATION, "We oppose it unless the fee is halved."),
    # For the rule as it stands
    Cue(
        rf"{STATUS_QUO}{_FEW} (?:{_OUGHT} )?(?:be (?:retained|kept|continued|left)|remain|stand)\b",
        OPPOSE,
        DECLARATION,
        "The present rule should be retained.",
        SUPPORT,
    ),
    Cue(
        rf"(?:{_FAVOR}|{_ASK}(?: \w+){{0,3}}? (?:retain(?:ing)?|keep(?:ing)?|retention of)|prefers?|{_OUGHT} (?:keep|retain)) (?:keeping |retaining |retention of )?{STATUS_QUO}",
        OPPOSE,
        DECLARATION,
        "We favor the existing rule.",
    ),
    Cue(
        rf"{_OUGHT} (?:not|never) be (?:changed|revised|amended|relaxed|weakened|disturbed|modified|altered)",
        OPPOSE,
        DECLARATION,
        "The rule should not be relaxed.",
    ),
    Cue(
        rf"{_OUGHT} (?:be left|remain|stay) (?:alone|unchanged|as it)|leave {PROPOSAL} (?:alone|as it)",
        OPPOSE,
        DECLARATION,
        "The rule should be left alone.",
    ),
    Cue(
        rf"{STATUS_QUO} {_IS}{_VERY}(?:adequate|sufficient|satisfactory|enough)|{STATUS_QUO} (?:has )?(?:work|serve)(?:s|d|ed)(?: us)? well",
        OPPOSE,
        JUDGMENT,
        "The present rule is entirely adequate.",
        SUPPORT,
    ),
    Cue(
        rf"{STATUS_QUO} {_IS}{_VERY}(?:{BAD}|obsolete|outdated|out of date)",
        SUPPORT,
        JUDGMENT,
        "The present rule is obsolete.",
    ),
    Cue(
        rf"(?:{_OPPOSE}|{_OUGHT} be {_ALTERED}) {STATUS_QUO}|{STATUS_QUO} {_OUGHT} be (?:{_ALTERED}|{_DROPPED})",
        SUPPORT,
        HINT,
        "We object to the present rule.",
    ),
    Cue(
        rf"{_OUGHT}(?: \w+ly| also| instead)? (?:be {_ALTERED}|read\b|{_ALTER} )(?! ?as proposed)",
        AMEND,
        DECLARATION,
        "The period should be extended to a year.",
    ),
    # Taking a side
    Cue(
        rf"(?:{_OUGHT}|{_ASK} that{_SOME_WORDS})(?: not)? be (?:adopted|approved|made final|promulgated|enacted|{_ALTERED} as proposed)",
        SUPPORT,
        DECLARATION,
        "The change should be adopted.",
        OPPOSE,
    ),
    Cue(
        rf"(?:{_OUGHT}|{_ASK} that{_SOME_WORDS})(?: not)? be {_DROPPED}",
        OPPOSE,
        DECLARATION,
        "The proposal should be withdrawn.",
    ),
    Cue(
        rf"(?:{_ASK}|{_OUGHT}|hopes?)(?: \w+){{0,4}}? (?:adopt(?:ion)?|approv(?:e|al))\b",
        SUPPORT,
        DECLARATION,
        "We urge its adoption.",
        OPPOSE,
    ),
    Cue(
        rf"(?:{_ASK}|{_OUGHT}|hopes?)(?: \w+){{0,4}}? (?:reject(?:ion)?|withdraw(?:al)?|abandon|drop|reconsider|against)\b",
        OPPOSE,
        DECLARATION,
        "We urge the Board to reject it.",
    ),
    Cue(rf"{_OPPOSE} ?{_IT}", OPPOSE, DECLARATION, "We are opposed to this change.", SUPPORT),
    Cue(
        rf"{_FAVOR} ?{_IT}|in favou?r\W*$|(?:am|are) (?:all )?for {_IT}|recommends? {PROPOSAL}\W*$",
        SUPPORT,
        DECLARATION,
        "We support the proposed rule.",
        OPPOSE,
    ),
    Cue(
        r"(?:ha(?:ve|s|d)|sees?|raises?|offers?|makes?|is|finds?) (?:\w+ ){0,2}(?:objections?|quarrel|opposition)",
        OPPOSE,
        DECLARATION,
        "We have a serious objection.",
        SUPPORT,
    ),
    Cue(r"no (?:objections?|quarrel)", SUPPORT, DECLARATION, "No objection at all."),
    Cue(r"(?:our|my) (?:\w+ )?(?:objections?|opposition)", OPPOSE, DECLARATION, "Our chief objection is the cost."),
    Cue(
        r"(?:our|my) (?:\w+ ){0,2}(?:support|endorsement|approval)",
        SUPPORT,
        DECLARATION,
        "It has our full support.",
        OPPOSE,
    ),
    Cue(
        rf"(?:we|i) (?:\w+ )?(?:petitioned for|asked for|proposed|sought|requested) {PROPOSAL}",
        SUPPORT,
        DECLARATION,
        "We petitioned for this change.",
    ),
    Cue(rf"{_OPPOSE} {_MATTER}", OPPOSE, JUDGMENT, "We object to the weekly test.", SUPPORT),
    Cue(rf"{_FAVOR} {_MATTER}", SUPPORT, JUDGMENT, "We welcome the shorter form.", OPPOSE),
    # Calling it good or bad
    Cue(
        rf"no (?:\w+ )?(?:need|reason|justification|basis|necessity|warrant) (?:for {PROPOSAL}|to (?:change|amend|revise|relax))|no change is (?:needed|necessary|warranted)|cannot be justified",
        OPPOSE,
        JUDGMENT,
        "There is no need for this amendment.",
    ),
    Cue(
        rf"{PROPOSAL}(?: as \w+)?(?: would| will| \w+ly)?(?: not)? {_IS}{_VERY}{BAD}",
        OPPOSE,
        JUDGMENT,
        "The proposal is unworkable.",
        SUPPORT,
    ),
    Cue(
        rf"{PROPOSAL}(?: as \w+)?(?: would| will| \w+ly)?(?: not)? {_IS}{_VERY}{GOOD}\b(?! (?:to|that)\b)",
        SUPPORT,
        JUDGMENT,
        "This wording is an improvement.",
        OPPOSE,
    ),
    Cue(
        rf"(?:consider|find|regard|think)s? {PROPOSAL} (?:as |to be )?{_VERY}{BAD}",
        OPPOSE,
        JUDGMENT,
        "I consider it unwise.",
        SUPPORT,
    ),
    Cue(
        rf"(?:consider|find|regard|think)s? {PROPOSAL} (?:as |to be )?{_VERY}{GOOD}",
        SUPPORT,
        JUDGMENT,
        "I find the change sensible.",
        OPPOSE,
    ),
    Cue(
        rf"{WORSEN}{_FEW} (?:{_GOODS}|{STATUS_QUO})|{_GOODS}{_FEW} (?:would|will)(?: not)? (?:be (?:\w+ly )?{WORSEN}|suffer)",
        OPPOSE,
        JUDGMENT,
        "It would reduce safety.",
        SUPPORT,
    ),
    Cue(
        rf"{BETTER}{_FEW} {_GOODS}|{_GOODS}{_FEW} (?:would|will)(?: not)? be (?:\w+ly )?{BETTER}|saves? lives|(?:would|will)(?: not)? (?:be|make{_FEW}) safer",
        SUPPORT,
        JUDGMENT,
        "It will improve safety.",
        OPPOSE,
    ),
    Cue(rf"{LESSEN}{_FEW} {HARM}", SUPPORT, JUDGMENT, "It would prevent many accidents.", OPPOSE),
    Cue(
        rf"(?:(?:would|will)(?: \w+)? (?:increase|cause|create|impose|work|invite|lead to|result in|mean|add)|poses?|creates?|imposes?|invites?){_FEW} {HARM}|adverse (?:effect|impact)|adversely affect",
        OPPOSE,
        JUDGMENT,
        "It would work a great hardship.",
        SUPPORT,
    ),
    Cue(
        r"out of business|(?:would|will) (?:ruin|bankrupt|cripple|endanger)|goes too far|do(?:es)? more harm|serves? no (?:\w+ )?purpose|(?:cannot|could not) (?:afford|comply)|impossible to (?:comply|meet)",
        OPPOSE,
        JUDGMENT,
        "It would put us out of business.",
    ),
    Cue(
        rf"{PROPOSAL} (?:does|do|would|will) not (?:provide|give|afford|offer){_FEW} {_GOODS}",
        OPPOSE,
        JUDGMENT,
        "The revision does not give enough protection.",
    ),
    # Consequences
    Cue(
        rf"(?:would|could|will) (?:permit|allow|let|enable|be able){_SOME_WORDS} without\b",
        OPPOSE,
        HINT,
        "It would allow a clerk to sign without any check.",
    ),
    Cue(
        rf"(?:would|could|will) (?:be|have|leave) no (?:\w+ )?(?:control|check|warning|assurance|{_GOODS})|unprotected|loophole",
        OPPOSE,
        HINT,
        "There would be no warning.",
    ),
    Cue(rf"{HARM}|(?!too |bad|wrong){BAD}", OPPOSE, HINT, "There is a danger of fire."),
    Cue(
        r"(?:would|will|helps? to) (?:\w+ )?(?:clarify|simplify|benefit|help|save|protect)",
        SUPPORT,
        HINT,
        "It will simplify our records.",
    ),
)

# What a "yes" to a question with these words shows. A "no" shows the opposite, and a "not" in the question changes neither.
QUESTION_CUES = (
    Cue(
        rf"{STATUS_QUO}{_FEW} (?:adequate|sufficient|satisfactory|retained|kept)|(?:{_FAVOR}|prefer|keep|retain) {STATUS_QUO}",
        OPPOSE,
        JUDGMENT,
        "Is the present rule adequate?",
        SUPPORT,
    ),
    Cue(
        rf"(?:you|your|{_SOME}\w+){_FEW} (?:{_OPPOSE} ?(?:{_IT}|{_MATTER})|against {_IT})|(?:any|an) (?:\w+ )?objections?",
        OPPOSE,
        DECLARATION,
        "Do you object to it?",
        SUPPORT,
    ),
    Cue(
        rf"(?:you|your|{_SOME}\w+){_FEW} (?:{_FAVOR}|recommend|urge) (?:{PROPOSAL}\b|{_MATTER})|be (?:adopted|approved)\W*$",
        SUPPORT,
        DECLARATION,
        "Does your union favor the change?",
        OPPOSE,
    ),
    Cue(
        rf"{PROPOSAL}{_SOME_WORDS} (?:{LESSEN}{_FEW} {HARM}|{BETTER}{_FEW} {_GOODS})|{_GOODS}{_FEW} be {BETTER}",
        SUPPORT,
        JUDGMENT,
        "Will the rule improve safety?",
        OPPOSE,
    ),
    Cue(
        rf"{PROPOSAL}{_SOME_WORDS} (?:{WORSEN}{_FEW} {_GOODS}|(?:cause|create|pose|impose|work|present|be){_FEW} {HARM})|{_GOODS}{_FEW} be (?:{WORSEN}|adversely)",
        OPPOSE,
        JUDGMENT,
        "Would the change cause any hardship?",
        SUPPORT,
    ),
    Cue(
        rf"{PROPOSAL}{_SOME_WORDS} {BAD}\b(?! (?:to|that)\b)",
        OPPOSE,
        DECLARATION,
        "Is the proposal unreasonable?",
        SUPPORT,
    ),
    Cue(
        rf"{PROPOSAL}{_SOME_WORDS} {GOOD}\b(?! (?:to|that|for)\b)|(?:any|a) need for {PROPOSAL}",
        SUPPORT,
        DECLARATION,
        "Is this revision desirable?",
        OPPOSE,
    ),
)

# What a question takes for granted, and the witness accepts by answering it.
PREMISES = (
    Cue(
        rf"(?:why|on what grounds?) (?:do|does|are|is) (?:you|your \w+|the \w+) {_OPPOSE}|(?:what|state|explain){_FEW} your (?:\w+ )?(?:objections?|opposition)",
        OPPOSE,
        DECLARATION,
        "Why do you oppose it?",
    ),
    Cue(
        rf"why (?:do|does|are|is) (?:you|your \w+|the \w+) {_FAVOR}|why (?:did|do) you (?:propose|ask for|seek) {PROPOSAL}",
        SUPPORT,
        DECLARATION,
        "Why does your union support it?",
    ),
    Cue(
        r"what (?:\w+ )?(?:changes?|wording|language|amendments?) (?:do|would) you (?:propose|suggest|recommend)",
        AMEND,
        JUDGMENT,
        "What wording would you suggest?",
    ),
)
