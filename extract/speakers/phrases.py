"""The classes of words that the cues for a stance are built from. Each is a pattern for text in lower case."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Protocol, TypeVar

from extract.bodies import BODY


def one_of(words: str) -> str:
    """The alternatives, which white space parts. Within one, "_" stands for a space."""
    return "(?:" + "|".join(word.replace("_", " ") for word in words.split()) + ")"


def whole_words(patterns: Iterable[str]) -> re.Pattern[str]:
    """Matches any of the patterns, but never part of a word."""
    return re.compile(rf"(?:\b|^)(?:{'|'.join(patterns)})(?!(?<=\w)\w)")


class _Row(Protocol):
    @property
    def patterns(self) -> tuple[str, ...]: ...


_R = TypeVar("_R", bound=_Row)
# Rows are compiled on first use, because that is slow and most documents have no testimony.
_compiled = cache(whole_words)


def readings(table: Iterable[_R], text: str) -> Iterator[tuple[_R, re.Match[str]]]:
    """The rows that fit the text, and where. Earlier rows claim their words."""
    claimed: list[tuple[int, int]] = []
    for row in table:
        for match in _compiled(row.patterns).finditer(text):
            if not any(start < match.end() and match.start() < end for start, end in claimed):
                claimed.append(match.span())
                yield row, match


def negations_before(before: str) -> int:
    """How many negatives at the end of these words reach the word that comes next."""
    if ends := _NEGATION_ENDS.match(before):
        before = before[ends.end() :]
    # "No baker would …" denies all that follows, however long.
    words = before.split()
    return len(NEGATION.findall(" ".join(words if words[:1] in (["no"], ["nobody"]) else words[-_NEGATION_REACH:])))


def inflected(stems: str) -> str:
    return one_of(stems) + "(?:e|es|s|ed|ing)?"


FEW = r"(?: (?!but )[\w'-]+){0,3}?"
SEVERAL = r"(?: [\w'\",$.-]+){0,12}?"

# What cancels or turns round the words after it
_NEGATIVES = one_of(
    r"""not(?!_only) no(?!_doubt|_question|,) never cannot neither nor hardly nobody none nothing unable far_from
    fail_to_see without(?=_\w*$)"""
)
NEGATION = re.compile(rf"\b{_NEGATIVES}\b")
_NEGATION_REACH = 6  # words; enough for "do not believe that the rule is"
_NEGATION_ENDS = re.compile(r".*(?:,|\b(?:and|because|since|so|which|therefore)\b)")
SUPPOSING = re.compile(r"\b(?:if|whether|unless|suppose|supposing|assuming|in case)\b[^,]*$")
NO_SIDE = re.compile(
    r"\bneither\b.{0,40}\bnor (?:oppos|support|object|against|for\b)|\bno (?:position|opinion|view)\b"
    r"|\b(?:support|favou?r|for) or (?:oppos|against)"
)

# What is spoken of
_OLD = one_of("present existing current old original former")
_THING = one_of(
    """rules? sections? regulations? proposals? changes? revisions? amendments? requirements? provisions? wording
    modifications? exceptions? exemptions? language paragraphs? standards? bill additions? deletions? relaxation
    measure suggestion thing"""
)
DETERMINERS = r"(?:(?:the|this|that|these|those|such|any|an?|its|both|either|\w+'s) ){1,3}"
STATUS_QUO = (
    rf"(?:(?:the |our )?{_OLD} (?:\w+ )?(?:{_THING}|limit|practice|law|\w+(?= be (?:kept|retained)))"
    rf"|the {_THING} as it (?:now )?(?:stands|is|reads))"
)
PROPOSAL = (
    rf"(?:{DETERMINERS}(?!{_OLD})(?:[\w-]+ ){{0,3}}?{_THING}|{DETERMINERS}(?:proposed|new) (?:[\w-]+ )??[\w-]+"
    r"|this one|(?:its |their |the )?adoption|it|them"
    r"|(?:this|that)(?=\W*$|,| (?:is|was|would|will|should|seems|if|as|because|in|very|at|be|\w+ly)\b))"
)
IT = rf"(?:{PROPOSAL}\b(?! (?:goal|objective|aim|purpose|intent)\b)|(?:most |very )?(?:\w+ly)?\W*$)"
# Anything else that can be the matter in hand, but not a cause that everybody is for.
MATTER = (
    r"(?:the|this|any|such|an?|\w+ing)\b"
    r"(?! (?:\w+'s )?(?:\w+ )?(?:goal|objective|aim|purpose|intent|effort|idea|view|work|opportunity|invitation)s?\b)"
)
ISSUER = f"(?:{BODY}|staff)"
PART = one_of("words? phrase sentence clause figure term proviso comma paragraph reference note")
TERMS = one_of(
    "limits? period fees? date deadline interval threshold minimum maximum definition time rate amount scope"
)

# What a speaker does
FAVOR = one_of(
    r"""support(?:s|ed)? favou?r(?:s|ed)? endors(?:e|es|ed) welcom(?:e|es|ed) approves?(?:_of)? applauds? accepts?
    concur(?:s|red)?(?:_in|_with)? agree[sd]?_(?:with|to) in_(?:\w+_)?(?:favou?r|support)_of go(?:es)?_along_with
    in_(?:\w+_)?(?:agreement|accord|sympathy)_with live_with
    (?:satisfied|pleased|content|happy|delighted|comfortable)_with (?:are|am)_(?:delighted|pleased)(?=\W*$)
    supportive_of
    subscribes?_to (?:glad|pleased|happy)_to_see advocate[sd]? stands?_behind
    agree(?=\W*$) (?:recommend|endors|urg)ing voted_(?:for|to_endorse) backs"""
)
OPPOSE = one_of(
    r"""oppos(?:e|es|ed|ing)(?:_to)? object(?:s|ed)?(?:(?:_most|_very)?_\w+ly)?(?:_to)? protests?(?:_against)? resists?
    (?:am|are|is)_(?:\w+_){0,2}against disagrees?(?:_with)? disapproves?(?:_of)? in_opposition_to deplores?
    condemns? dissents?(?:_from)? voted_against
    t(?:akes?|ook)_(?:\w+_)?(?:exception_to|issue_with)"""
)
ASK = one_of("ask urge request recommend suggest propose move submit offer prefer would_like want") + "(?:s|d|ed|red)?"
OUGHT = one_of("should ought(?:_not)?_to must needs?_to")
ALTER = one_of(
    """amend revise modify change reword rewrite clarify add insert substitute extend reduce increase raise lower
    shorten lengthen narrow broaden exempt exclude replace postpone limit confine (?:strike|delete|omit)(?!_the_rule)"""
)
ALTERING = one_of(
    """amending revising modifying changing clarifying adding inserting substituting extending exempting replacing
    deleting striking raising lowering reducing limiting"""
)
REWORDED = one_of(
    "amended revised modified reworded rewritten redrafted clarified exempted excepted qualified tightened"
)
ALTERED = one_of(
    f"""{REWORDED} changed added inserted substituted limited extended reduced increased raised lowered shortened
    lengthened narrowed broadened excluded replaced confined restricted postponed deferred defined"""
)
DROPPED = one_of(
    """rejected withdrawn dropped abandoned disapproved denied deleted stricken struck eliminated omitted scrapped
    (?:thrown|voted|turned)_(?:out|down) shelved discarded"""
)
NEW_WORDING = one_of(
    """substitute alternative amendment wording language exemption exception proviso revision modification extension
    addition insertion clarification"""
)

# What a proposal is, or does
IS = (
    r"(?: as \w+)?(?: would| will| \w+ly)?(?: not)?(?: (?:is|are|be|was|seems?|appears?)|'s)"
    r"(?: (?:not|\w+ly|very|quite|most|both|an?|also|indeed|altogether|to be|to me|long|much|far|at all|neither"
    r"|real|serious|grave|great|definite|distinct|decided|vast|big|\w+ and)\b){0,4}"
)
GOOD = one_of(
    """desirable necessary needed justified warranted reasonable sound wise workable practicable practical feasible
    acceptable satisfactory fair sensible advisable beneficial overdue improvement essential appropriate safe welcome
    good(?!_(?!rule|one|change|thing|idea|prop|amend|and)) step_(?:forward|in_the_right_direction) excellent
    in_the_(?:public_)?interest consistent_with_safety all_right fine helpful useful
    adequate proper commendable worthwhile valuable logical equitable constructive prudent timely admirable"""
)
BAD = one_of(
    r"""un(?:desirable|necessary|justified|warranted|reasonable|sound|wise|workable|acceptable|satisfactory|fair|safe)
    unenforceable unrealistic uncalled im(?:practicable|practical) in(?:advisable|adequate|feasible) objectionable
    needless burdensome onerous arbitrary excessive dangerous hazardous harmful ruinous misguided mistake ill-\w+
    oppressive prohibitive premature step_backwards? backward_step detrimental disastrous confiscatory
    vague error useless pointless wasteful discriminatory irresponsible reckless indefensible intolerable superfluous
    redundant absurd ridiculous foolish foolhardy illogical inequitable unjust(?:ifiable)? unconscionable unlawful
    counterproductive disproportionate out_of_(?:all_)?proportion ineffective insufficient deficient risky"""
)
GOODS = one_of("safety protections? safeguards? health security efficiency reliability margin standards?")
HARM = one_of(
    """hazards? hazardous dangers? dangerous accidents? injur(?:y|ies|ed|e) risks? burdens? hardships? problems?
    confusion deaths? damage harm delays? unsafe costly collisions? explosions? errors losses difficult(?:y|ies)
    killed hurt fatal(?:ities)? sickness illness disease contamination abuses? fraud disasters? poisoning explosive
    ignitions? wrecks? crash(?:es)? breakdowns? catastroph\\w+ perils? menace suffer ruin bankruptcy layoffs"""
)
WORSEN = inflected(
    """reduc impair weaken destroy lessen lower decreas jeopardi[sz] endanger compromis undermin remov sacrific
    diminish erod eliminat tak(?:e|es|ing)_away sets?_aside threaten relax nullif(?:y|i) do(?:es)?_away_with"""
)
BETTER = inflected("improv increas enhanc promot strengthen advanc add_to")
LESSEN = inflected("reduc prevent lessen avoid eliminat remov reliev cut end minimi[sz] lower decreas stop")
