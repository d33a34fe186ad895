"""Judges whether a change is stated, asked for, denied or only supposed, and what became of it.

Every text here has its quotations blanked out, as "<xxx>".
"""

from __future__ import annotations

import re
from enum import Enum

from extract.amendments.grammar import Statement
from extract.vocabulary import RevisionOutcome


class Mood(Enum):
    """The values say why a change of that mood is no revision."""

    STATED = "stated"
    REQUESTED = "requested"
    MENTIONED = "mentioned"  # taken as known, as in "we object to the deletion of …"
    NEGATED = "The change is negated."
    SUPPOSED = "The change is only supposed."
    ASKED = "The change is only asked about."
    EARLIER = "The change was made at an earlier time."
    DUTY = "The sentence tells someone what to write or remove. It does not change a rule."

    @property
    def counts(self) -> bool:
        return self in (Mood.STATED, Mood.REQUESTED, Mood.MENTIONED)


def _any(*cues: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(cues)})\b", re.IGNORECASE)


_SUBJECT = r"(?:(?:the|this|these|those|it|we|i|he|she|they|there|our|mr|mrs|ms|rule|section|paragraph)\b|<)"
_NEW_CLAUSE = re.compile(
    rf"[;:]|\b(?:but|so that|therefore,|accordingly|thus|hence|consequently|nevertheless)(?!\w)|, (?:and|so|yet) "
    rf"|(?:,| and| so) (?={_SUBJECT})",
    re.IGNORECASE,
)
_FRONTED = re.compile(r"\s*(?:since|because|as|to|in order|although|though|while)\b.*, \Z", re.IGNORECASE | re.DOTALL)
_CONNECTIVES = re.compile(r"(?:[\s,;]|\b(?:and|or|also|that|by|to|then|further)\b|\(\w{1,3}\))*+", re.IGNORECASE)
_JOINED = re.compile(r"[^;]{0,120}?\b(?:and|or)(?: also)?(?: that| by| to)\b[^;]{0,40}\Z", re.IGNORECASE)
_NEGATION = _any(
    r"not(?! (?:only|more|less|later|earlier|to exceed|exceeding)\b)", r"\w+n['’]t", "cannot", "never", "nor", "neither",
    r"no(?! (?:longer|doubt|objections?|other|more|less|later)\b|[.,])", "nobody", "none", "nothing", "without(?! objection)",
    r"(?:unnecessary|needless|unwise|undesirable|inadvisable|a mistake|wrong|unwilling|reluctant) to",
    r"(?:instead of|rather than|refrain\w* from|far from|avoid\w*) \w+ing",
)  # fmt: skip
_CONDITION = _any(
    "if", "unless", "suppose", "supposing", "assume", "assuming", "imagine", "in the event", "in case", "lest",
    r"were (?:\w+ ){1,3}to", r"consider(?:ed|ing|s)? \w+ing", r"thought (?:of|about)", "perhaps", "possibly",
)  # fmt: skip
_OPENS_CONDITION = re.compile(r"\W*(?:even |only )?(?:if|unless|suppos\w+|assum\w+|were|had|should)\b", re.IGNORECASE)
_POSSIBILITY = _any("could", "might", "may", "can", "would")
_WOULD_DO = _any(
    r"(?:propos\w+|amendment|revision|bill|notice|draft|motion|change)s?(?: [\w.()§]+){0,5} would",
    r"(?:under|in) the (?:propos\w+|notice|amendment|bill|draft)[^;]{0,80} would",
    r"(?:i|we) would",
)
_WOULD_FOLLOW = re.compile(r"[^,;]{0,50}?(?<! which)(?<! that)(?<! it) (?:would|could|might)\b|,? (?:if|unless) ")
_NOT_SO = re.compile(r"[^,;]{0,40}?(?<! which)(?<! that)(?<! it) (?:is|was|has|seems) (?:not|never|no |un\w+|needless)")
_QUESTION = _any("whether", r"(?:asked|asks|wondered|wonders|inquired) (?:why|if|how|about)")
_OPENS_QUESTION = re.compile(
    r"\W*(?:why|what|how|(?:do|does|did|is|are|has|have) (?:you|it|the|this|there|we))\b", re.I
)
_EARLIER = _any(
    "last (?:revised|amended)", "originally(?! proposed)", "formerly", r"(?:years|decades) ago", "at one time", "long ago",
    r"(?:earlier|previous|prior|former) (?:revision|order|proceeding|amendment|edition)",
)  # fmt: skip
_IN_YEAR = re.compile(r"\b[Ii]n (?:[A-Z]\w+,? (?:of )?)?(1[6-9]\d\d|20\d\d)\b(?! (?:rule|order|edition|text))")
_PAST = _any("was", "were", "had", r"\w+ed", "struck")
_REQUEST = _any(
    r"propos(?:e|es|ed|ing|als?)(?! (?:rule|section|regulation|text|wording))", r"suggest\w*", r"request\w*",
    r"ask(?:s|ed|ing)?", r"urg(?:e|es|ed|ing)", r"recommend\w*", r"mov(?:e|es|ed)", "motion", r"offer(?:s|ed)?", "should",
    r"petition(?:s|ed)", r"wants?", "wanted", r"wish(?:es|ed)?", r"prefer\w*", r"seeks?", "sought", "ought", "would",
    r"(?<!in )favou?rs?", r"advocat\w+", r"insist\w*", r"submits? that", r"calls? for",
)  # fmt: skip
_OPPOSITION = _any(r"objects?", "objected", r"object(?:ions?|ing)", r"oppos(?:e|es|ed|ition)", "against", r"protest\w*",
                   r"exceptions? (?:\w+ ){0,8}to")  # fmt: skip
_MEETS = _any("met", "meet", "meets", "overcome", "satisf(?:y|ied)", "answer", "response", "view", "because of", "cure")
_NOUN_FORM = re.compile(r"\w+(?:ion|ment|al)\b")
_DUTY = re.compile(r"\b(?:shall|must|is required to|are required to)(?: (?:then|also|\w+ly))? \Z")
_ON_A_THING = re.compile(
    r" (?:on|onto|upon|from|in|into|to|across) (?:the|an?|each|every|all|any|his|her|its|their) "
    r"(?!interests?|light|place|end|beginning|same|manner|proposal|notice|draft|text|final|effect|grounds?|extent|motion"
    r"|suggestion|request|recommendation|bill|amendment|belief|hope|first|last|second|third|list|order|course|present)"
)
_LOOK_BACK = 400  # characters; longer than any one clause

_THING = (
    r"(?:motions?|amendments?|requests?|suggestions?|proposals?|changes?|recommendations?|petition|substitute|revision)"
)
_FATES = {
    RevisionOutcome.WITHDRAWN: _any(r"withdr[ae]w[ns]?", "abandon(?:ed|s)?"),
    RevisionOutcome.REJECTED: _any(
        r"voted (?:\w+ )?(?:down|against)", "turned down", "lost", "defeated", r"den(?:y|ies|ied)", r"reject(?:s|ed)?",
        "overruled", "negatived", "tabled", "laid (?:up)?on the table", "disapproved", r"refus(?:e|es|ed)", "failed",
        r"declin(?:e|es|ed)", "fails", "disagree[sd]?",
        r"(?:not|cannot)(?: be| been)? (?:adopt\w*|agreed?|accept\w*|grant\w*|carr\w+|approved?|prevail|pass\w*|seconded)",
        r"(?:changes?|it) (?:\w+ ){1,2}not (?:be |been )?made", r"not (?:warranted|justified)",
    ),
    RevisionOutcome.ADOPTED: _any(
        "carrie[ds]", r"adopt(?:s|ed)?", r"agree(?:s|d)?", r"accept(?:s|ed)?", r"grant(?:s|ed)?", "approved", "prevailed",
        "passed", "so ordered", "concurred in", r"(?:be|is|are|was|were|been) (?:\w+ly )?made", r"(?:have|has) made",
        "on (?:the )?motion", "incorporated",
    ),
}  # fmt: skip
_WISH = _any(
    "should", "ought", "urge", "hope", "if", "unless", "whether", "believe", "think", "ask", "recommend", "would"
)
_OF_THE_THING = re.compile(rf" (?:to |that |(?:[\w.'’]+ ){{0,4}}{_THING}\b|the \Z)", re.IGNORECASE)
_VERDICT_FOLLOWS = re.compile(r"[^;]{0,120}?\b(?:was|were|is|are|be|been|did|failed|carried|prevailed|but|which)\b")
_VERDICT = re.compile(
    rf"\W*(?:(?:(?:after|on|upon|so|accordingly|therefore|for)\b[^,]{{0,60}},? )?"
    rf"(?:this|that|the|such|said|his|her|its|their|these|both|[\w. ]{{2,30}}['’]s) (?:\w+ ){{0,2}}{_THING}\b"
    rf"|[^,;]{{2,50}} (?:withdr\w+|\w+ed|accepts?|adopts?|grants?|rejects?|den\w+|declines?|made) "
    rf"(?:it|(?:this|that|the|such|his|her|its|their|these) (?:\w+ )?{_THING})\b"
    r"|(?:we|the \w+) (?:do(?:es)? not |cannot )?(?:agree|disagree|decline)s?(?:\.|,| and| to do)"
    r"|(?:it (?:is|was) )?(?:so ordered|carried|lost|adopted|agreed to|rejected|withdrawn|defeated)\b)",
    re.IGNORECASE,
)


def lead_of(text: str, statement: Statement) -> str:
    """The words of the statement's own clause that come before it."""
    lead = text[max(statement.start - _LOOK_BACK, 0) : statement.start + 12]
    size = min(statement.start, _LOOK_BACK)
    if _FRONTED.match(lead[:size]):
        return ""
    breaks = [found.end() for found in _NEW_CLAUSE.finditer(lead) if found.end() <= size]
    return lead[breaks[-1] if breaks else 0 : size]


def is_joined(text: str, previous: Statement, statement: Statement) -> bool:
    """Whether the two stand under one verb, as in "we ask that … and that …"."""
    between = text[previous.end : statement.start]
    return bool(_CONNECTIVES.fullmatch(between) or _JOINED.match(between))


def mood_of(text: str, statement: Statement, year: int | None, inherited: Mood | None = None) -> Mood:
    lead, trail = lead_of(text, statement), text[statement.end : statement.end + _LOOK_BACK]
    clause = lead + text[statement.start : statement.end]
    if text.rstrip("\"' ").endswith("?") or _OPENS_QUESTION.match(text) or _QUESTION.search(lead):
        return Mood.ASKED
    if fate_of(text, statement) in (RevisionOutcome.REJECTED, RevisionOutcome.WITHDRAWN):
        return Mood.REQUESTED
    if _NEGATION.search(clause):
        return Mood.NEGATED
    if inherited:
        return inherited
    is_nominal = bool(re.match(r"\w+(?:ing|ion|ment|al)\b", text[statement.start :]))
    is_subject = is_nominal and not _REQUEST.search(lead) and not re.search(r"\b(?:by|is|was|in) (?:the )?\Z", lead)
    if _CONDITION.search(lead) or (is_subject and _WOULD_FOLLOW.match(trail)):
        return Mood.SUPPOSED
    if is_subject and _NOT_SO.match(trail):
        return Mood.NEGATED
    if _is_earlier(text[: statement.end], clause, trail, year):
        return Mood.EARLIER
    if _OPPOSITION.search(lead) and not _MEETS.search(lead) and not _REQUEST.search(_OPPOSITION.split(lead)[-1]):
        return Mood.MENTIONED if _NOUN_FORM.match(text, statement.start) else Mood.NEGATED
    is_possible = _POSSIBILITY.search(clause) and not _WOULD_DO.search(text[: statement.end])
    asking = [cue[0].lower() for cue in _REQUEST.finditer(clause)]
    if is_possible and set(asking) <= {"would"}:
        return Mood.SUPPOSED
    if not statement.placed and not asking and (_DUTY.search(lead) or _ON_A_THING.match(trail)):
        return Mood.DUTY
    if asking:
        return (
            Mood.MENTIONED
            if _OPPOSITION.search(lead) and re.search(r"the propos\w+ (?:to )?\Z", lead)
            else Mood.REQUESTED
        )
    return Mood.SUPPOSED if _OPENS_CONDITION.match(text) or trail.startswith((" if ", " unless ")) else Mood.STATED


def _is_earlier(before: str, clause: str, trail: str, year: int | None) -> bool:
    if not _PAST.search(clause) or re.search(r"\b(?:now|hereby|is|are)\b", clause):
        return False
    around = before[-_LOOK_BACK:] + trail[:40]
    # A proceeding may well have begun in the year before its edition.
    dated = any(year and int(found[1]) < year - 1 for found in _IN_YEAR.finditer(around))
    return dated or bool(_EARLIER.search(around))


def fate_of(text: str, statement: Statement) -> RevisionOutcome | None:
    """What the statement's own sentence says became of it."""
    lead, trail = lead_of(text, statement), text[statement.end : statement.end + _LOOK_BACK]
    whole_lead = text[max(statement.start - _LOOK_BACK, 0) : statement.start]
    if (_REQUEST.search(lead) or "amendment" in lead) and (verdict := _VERDICT_FOLLOWS.match(trail)):
        tail = re.split(
            r"\b(?:because|since|so that|in order|contending|arguing|as it)\b", trail[: verdict.end() + 60]
        )[0]
        if fate := _fate(tail):
            return fate
    if re.search(r"\bon (?:the )?motion\b", whole_lead, re.IGNORECASE):
        return RevisionOutcome.ADOPTED
    for fate, cue in _FATES.items():
        found = cue.search(lead)
        if found and _OF_THE_THING.match(lead, found.end()):
            return None if _WISH.search(lead[: found.start()]) else fate
    return None


def verdict_of(sentence: str) -> RevisionOutcome | None:
    """What a later sentence, such as "The motion was carried", says became of the last change put forward."""
    return _fate(sentence[:_LOOK_BACK]) if _VERDICT.match(sentence) and not sentence.endswith("?") else None


def _fate(words: str) -> RevisionOutcome | None:
    found = [
        (cue.start(), rank, fate) for rank, (fate, cues) in enumerate(_FATES.items()) if (cue := cues.search(words))
    ]
    if not found:
        return None
    start, _, fate = min(found)
    return None if _WISH.search(words[:start]) or re.search(r"\b(?:it|they) be \Z", words[:start]) else fate
