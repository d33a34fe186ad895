"""Judges whether a change is stated, asked for, denied or only supposed.

Every text here has its quotations blanked out, as "<xxx>".
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

from extract.amendments.discussion.cues import REQUEST, lead_of, trail_of
from extract.amendments.discussion.outcomes import outcome_in_sentence
from extract.amendments.discussion.proposers import proposer_in
from extract.amendments.grammar.parse import Parse, Statement
from extract.diction import REACH, any_of
from extract.model.vocabulary import RevisionOutcome


class Mood(Enum):
    """From NEGATED on, the value says why a change of that mood is no revision."""

    STATED = "stated"
    REQUESTED = "requested"
    MENTIONED = "mentioned"  # taken as known, as in "we object to the deletion of …"
    NEGATED = "The change is negated."
    OPPOSED = "The change is only spoken against."
    SUPPOSED = "The change is only supposed."
    ASKED = "The change is only asked about."
    EARLIER = "The change was made at an earlier time."
    DUTY = "The sentence tells someone what to write or remove. It does not change a rule."

    @property
    def counts(self) -> bool:
        return self in (Mood.STATED, Mood.REQUESTED, Mood.MENTIONED)


@dataclass(frozen=True, slots=True)
class JudgedChange:
    """A statement, with how it is meant."""

    statement: Statement
    mood: Mood
    outcome: RevisionOutcome | None
    lead: str  # the sentence as far as the change goes, and an "as requested by …" after it


_CONNECTIVES = re.compile(r"(?:[\s,;]|\b(?:and|or|nor|also|that|by|to|then|further)\b|\(\w{1,3}\))*+", re.IGNORECASE)
_JOINED = re.compile(r"[^;]{0,120}?\b(?:and|or)(?: also)?(?: that| by| to)\b[^;]{0,40}\Z", re.IGNORECASE)
_RESULT = re.compile(r"making\Z|so as to make ")
_CREDIT = re.compile(r",? (?:as \w+ed by|at the \w+ of|on (?:the )?motion of) [^,;]{1,80}")
_AS_ASKED = re.compile(r",? as (?:requested|urged|suggested|asked) by ")  # a supposed change may be a real request
_A_PLEA = r"(?:the|its|his|her|their|this|that) (?:suggestion|request|recommendation)"
# This tells why a change is made, and does not ask for it.
_AT_THE_REQUEST = any_of(rf"(?:at|following|in (?:response|deference) to) {_A_PLEA}")
_NEGATION = any_of(
    r"not(?! (?:only|more|less|later|earlier|to exceed|exceeding)\b)|\w+n['’]t|cannot|never|nor|neither",
    r"no(?! (?:longer|doubt|objections?|other|more|less|later)\b|[.,])|nobody|none|nothing(?! (?:more|but))",
    r"without(?! objection| debate)|(?:instead of|rather than|refrain\w* from|far from|avoid\w*) \w+ing",
    r"(?:unnecessary|needless|unwise|undesirable|inadvisable|a mistake|wrong|unwilling|reluctant|premature|too \w+) to",
)
# What else is said of the words: 'the word "tin" is not needed and has been deleted'.
_OTHER_PREDICATE = re.compile(r", which [^,]*,|\A.* and (?=(?:is|are|was|were|has|have|should|will|must|ought)\b)")
_CONDITION = any_of(
    r"if|unless|suppos(?:e|ing)|assum(?:e|ing)|imagine|in the event|in case|lest|perhaps|possibly|hypothetical\w*",
    r"were (?:\w+ ){1,3}to|consider(?:ed|ing|s)?(?= \Z)",
    r"thought (?:of|about)|(?:option|alternative|possibility) (?:is|was)",
    r"(?:authority|power|right|discretion|authori[sz]ed|empowered|free) to(?= \Z)",
    r"(?:(?<!no )doubt(?:s|ed|ful)?|fear(?:s|ed)?|afraid|apprehensive) that",
)
_SOME_DAY = re.compile(r"\b(?:until|when|whenever|once) \Z", re.IGNORECASE)
_DENIES = any_of(r"den(?:y|ies|ied) that")
# The price of a party's consent is a request.
_ON_TERMS = re.compile(
    r"\b(?:[Ww]e|I) (?:can|could|would|will)(?: \w+ly)? (?:accept|support|agree|withdraw|have no objection|not object)"
    r"[^;]{0,60} (?:if|provided|on condition)(?: that)? \Z"
)
_OPENS_CONDITION = re.compile(r"\W*(?:even |only )?(?:if|unless|suppos\w+|assum\w+|were|had|should)\b", re.IGNORECASE)
_CONDITION_FOLLOWS = re.compile(r",? (?:only )?(?:if|unless) ")
_POSSIBILITY = any_of("could|might|may|can|would")
_WOULD_DO = any_of(
    r"(?:propos\w+|amendment|revision|bill|notice|draft|motion|change)s?(?: [\w.()§]+){0,5} would",
    r"(?:(?:under|in) the (?:propos\w+|notice|amendment|bill|draft)|as (?:now )?proposed)[^;]{0,80} would",
    r"(?:i|we) would(?! have \w+(?:ed|en|ck)\b)|would (?:\w+ )?(?:have us|have the|like)",
)
_UP_TO_ITS_VERB = r"[^,;]{0,50}?(?<! which)(?<! that)(?<! it)"
_WOULD_FOLLOW = re.compile(rf"{_UP_TO_ITS_VERB} (?:would|could|might|may)\b")
_NOT_SO = re.compile(rf"{_UP_TO_ITS_VERB} (?:is|was|has|seems|does|did) (?:not|never|no |un\w+|needless)")
_QUESTION = any_of(r"whether|(?:asked|asks|wonder(?:ed|s)?|inquired) (?:why|if|how|about)")
_OPENS_QUESTION = re.compile(
    r"\W*(?:why\b|how\b|what (?!we|i |the)|(?:do|does|did|is|are|has|have|would) (?:you|it|the|this|there|we)\b)", re.I
)
_ASKS_IT = re.compile(r"\A(?:is|are|was|were|do|does|has|have)\b|(?:\bit not)?\?", re.IGNORECASE)
_EARLIER = any_of(
    r"last (?:revised|amended)|originally(?! proposed)|formerly|(?:years|decades|long) ago|at one time",
    r"(?:earlier|previous|prior|former) (?:revision|order|proceeding|amendment|edition)",
)
_IN_YEAR = re.compile(r"\b[Ii]n (?:[A-Z]\w+,? (?:of )?)?(1[6-9]\d\d|20\d\d)\b(?! (?:rule|order|edition|text))")
_DATE_REACH = 40  # characters after a change in which it may be dated
_PAST = any_of(r"was|were|had|\w+ed|struck")
_PRESENT = any_of("now|hereby|is|are|be|has|have")
_OPPOSITION = any_of(
    r"object(?:s|ed|ing)?|oppos(?:e|es|ed|ition)|against|protest\w*|resist(?:s|ed)?",
    r"(?:objec|excep)tions? (?:\w+ ){0,8}to",
)
_LEAVES_THE_OBJECTION = re.compile(r"\b(?:by|that)\b")  # for its remedy or its ground
_ANY_ATTEMPT = re.compile(r"(?: to)? (?:any|every|all) (?:\w+ ){1,2}(?:to |of )?")
_THE_PROPOSAL = re.compile(r"\bthe propos\w+ (?:to )?\Z")
_GOVERNS = re.compile(r"\b(?:by|is|was|in) (?:the )?\Z")
_NOUN_FORM = re.compile(r"\w+(?:ion|ment|al)\b")
_GERUND = re.compile(r"\w+ing\b")
_FIRST_DUTY = r"(?: (?!be |not )[^,;<]{1,80} and)?"  # as in "shall sign the roll and strike …"
_DUTY = re.compile(rf"(?<![Ww]e )\b(?:shall|must|(?:is|are) required to){_FIRST_DUTY}(?: (?:then|also|\w+ly))? \Z")
_REQUIRES = any_of("shall|must|(?:requires?|provides?|says?) that|required to")
_NO_THING = (
    "interests?|light|place|end|beginning|same|manner|proposal|notice|draft|text|final|effect|grounds?|extent|motion|"
    "suggestion|request|recommendation|bill|amendment|belief|hope|first|last|second|third|list|order|course|present|"
    "effort|attempt|advice|basis|theory|strength|view|face|absence|process|case|revis|requirement|provision|version|"
    "code|rules|regulations|standards|edition|propos|wording|language"
)
_ON_A_THING = re.compile(
    rf" (?:on|onto|upon|from|in|into|to|across) (?:the|an?|each|every|all|any|his|her|its|their) "
    rf"(?!(?:new |amended |old )?(?:{_NO_THING}))"
)


def hear(text: str, parsed: Parse, year: int | None) -> Iterator[JudgedChange]:
    """`year` is that of the document's own edition."""
    last: JudgedChange | None = None
    for statement in parsed.statements:
        if last and _shows_a_result(text, statement):
            continue
        joined = last if last and _is_joined(text[last.statement.end : statement.start]) else None
        outcome = outcome_in_sentence(text, statement) or (joined.outcome if joined else None)
        credit = _CREDIT.match(text, statement.end)
        lead = text[max(statement.start - 2 * REACH, 0) : credit.end() if credit else statement.end]
        last = JudgedChange(statement, _mood(text, statement, outcome, year, joined), outcome, lead)
        yield last


def as_statement(question: str) -> str:
    """The question with the words that ask it blanked out, so that every other word keeps its place."""
    return _ASKS_IT.sub(lambda words: " " * len(words[0]), question)


def _shows_a_result(text: str, statement: Statement) -> bool:
    """As "…, making it read" and "… so as to make it read" do of the change before them."""
    return bool(_RESULT.search(text, max(statement.start - len("so as to "), 0), statement.start + len("making")))


def _is_joined(between: str) -> bool:
    """Whether two changes stand under one verb, as in "we ask that … and that …"."""
    return bool(_CONNECTIVES.fullmatch(between) or _JOINED.match(between))


def _mood(
    text: str, statement: Statement, outcome: RevisionOutcome | None, year: int | None, joined: JudgedChange | None
) -> Mood:
    lead, trail = lead_of(text, statement), trail_of(text, statement)
    own = text[statement.start : statement.end]
    if text.rstrip("\"' ").endswith("?") or _OPENS_QUESTION.match(text) or _QUESTION.search(lead):
        return Mood.ASKED
    if outcome in (RevisionOutcome.REJECTED, RevisionOutcome.WITHDRAWN) and not _DENIES.search(lead):
        return Mood.REQUESTED
    if _DENIES.search(lead) or _NEGATION.search(lead + _OTHER_PREDICATE.sub(" ", own)):
        return Mood.NEGATED
    if joined:
        return joined.mood
    is_noun = bool(_NOUN_FORM.match(own))
    is_subject = (is_noun or _GERUND.match(own) or lead.strip() == "To") and not _GOVERNS.search(lead)
    if _ON_TERMS.search(text, max(statement.start - REACH, 0), statement.start):
        return Mood.REQUESTED
    if _CONDITION.search(lead) and _AS_ASKED.match(trail):
        return Mood.REQUESTED
    if _CONDITION.search(lead) or (is_subject and not REQUEST.search(lead) and _WOULD_FOLLOW.match(trail)):
        return Mood.SUPPOSED
    if _SOME_DAY.search(lead) and _PRESENT.search(own):
        return Mood.SUPPOSED
    if is_subject and _NOT_SO.match(trail):
        return Mood.NEGATED
    if _is_earlier(text[max(statement.start - REACH, 0) : statement.end] + trail[:_DATE_REACH], lead + own, year):
        return Mood.EARLIER
    return _opposed_mood(lead, is_noun) or _plain_mood(text, statement, lead, trail)


def _opposed_mood(lead: str, is_noun: bool) -> Mood | None:
    """One objects to "the deletion" that is proposed, but may oppose "deleting" what nobody means to delete."""
    *against, rest = _OPPOSITION.split(lead)
    if not against or _LEAVES_THE_OBJECTION.search(rest):
        return None
    if _ANY_ATTEMPT.fullmatch(rest):
        return Mood.OPPOSED
    if is_noun or against[-1].endswith("no ") or _THE_PROPOSAL.search(rest):
        return Mood.MENTIONED
    return None if REQUEST.search(rest) else Mood.OPPOSED


def _plain_mood(text: str, statement: Statement, lead: str, trail: str) -> Mood:
    clause = lead + text[statement.start : statement.end]
    asking = {cue[0].lower() for cue in REQUEST.finditer(_AT_THE_REQUEST.sub("", clause))}
    is_willed = _WOULD_DO.search(text[: statement.end]) or (
        lead.endswith(("would ", "would have ")) and proposer_in(lead)
    )
    if asking <= {"would"} and _POSSIBILITY.search(clause) and not is_willed:
        return Mood.SUPPOSED
    if not statement.placed and asking <= {"should"} and (_DUTY.search(lead) or _ON_A_THING.match(trail)):
        return Mood.DUTY
    if not statement.quoted and not asking and _REQUIRES.search(clause):
        return Mood.DUTY
    if asking and not (lead.strip() in ("", "Should") and _OPENS_CONDITION.match(text)):
        return Mood.REQUESTED
    is_conditional = _OPENS_CONDITION.match(text) or _CONDITION_FOLLOWS.match(trail)
    return Mood.SUPPOSED if is_conditional else Mood.STATED


def _is_earlier(around: str, clause: str, year: int | None) -> bool:
    if not _PAST.search(clause) or _PRESENT.search(clause):
        return False
    # A proceeding may well have begun in the year before its edition.
    dated = any(year and int(found[1]) < year - 1 for found in _IN_YEAR.finditer(around))
    return dated or bool(_EARLIER.search(around))
