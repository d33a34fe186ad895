"""Reads what each date of a sentence is the date of, from the verb that governs it and the thing that verb is said of.

"Issued May 4" dates a step if it is said of a notice, an earlier edition if it is said of the present rules, and the
document itself if it is said of these rules or of nothing.
"""

from __future__ import annotations

import re
from enum import Enum, auto
from typing import NamedTuple

from extract.description.dates import MONTH, YEAR
from extract.model.events import DateRole


class Meaning(NamedTuple):
    role: DateRole
    firm: bool = True  # the sentence says that the event is the document's own; otherwise its other dates must tell


class _Thing(Enum):
    OWN = auto()  # "these rules"
    OLD = auto()  # "the present rules"
    RULES = auto()  # "the rules"
    PART = auto()  # "section 4"
    LAW = auto()  # the statute under which rules are made
    STEP = auto()
    REPORT = auto()
    PAPER = auto()


_EDITIONS = (_Thing.OWN, _Thing.OLD, _Thing.RULES)


def _any_of(**groups: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(f'(?P<{name}>{words})' for name, words in groups.items())})(?!\w)", re.I)


RULES = (
    r"(?:rules?|regulations?|standards?|instructions|requirements|specifications?|orders?|code|edition|revision"
    r"|ordinance|by-?laws?|restrictions|amendments?)"
)
OLD = r"(?:present|existing|current|former|original|old|earlier|previous|prior)"
NEW = r"(?:this|these|following|foregoing|above|within|attached|annexed|appended|accompanying|new|revised)"
DRAFTED = r"(?:propos\w+|tentative\w*|draft\w*|suggested)"
ADOPTS = (
    r"(?:(?:re-?)?(?:adopt|enact)(?:s|ed)?|(?:approv|prescrib|promulgat|(?:re)?issu)e[sd]?|ordain(?:s|ed)?|pass(?:es|ed)"
    r"|ratifie[sd]|establish(?:es|ed)?|(?:hands?|handed|lays?|laid) down|puts? in(?:to)? (?:effect|force))"
)
REPLACES = r"(?:supersed|cancel|replac|revok|rescind|repeal|vacat|in (?:lieu|place) of)\w*"

_VERB = _any_of(
    ADOPTED=rf"{ADOPTS}|approval|passage|adoption|decided|confirmed|ordered|became (?:a )?law|done"
    r"|witness(?= (?:my|our|the))",
    # These say only that a paper has a date.
    DATELINE=r"dated?|signed|given|gave|made|entered|published|filed|printed|sent|served|held"
    r"|released|announced|unveiled|put (?:out|forward)|submitted|presented|completed|prepared|read",
    EFFECTIVE=r"effective|effect|in(?:to)? (?:full )?force|operative|into operation|(?:revised|current) as of"
    r"|(?:appl(?:y|ies)|governs?|observed|enforced|binding|mandatory|required)"
    r"(?=[^.;]{0,50}\b(?:from|after|beginning) )",
    AMENDED=rf"amended|revised(?! (?:\w+ )?{RULES})|amendments (?:to|through)(?= \Z)",
    STEP=rf"propos(?:ed|es)(?! (?:\w+ )?{RULES})|heard|argued|testified|appeared|circulated|introduced|drafted",
    EARLIER=r"(?:dates?|dating|go(?:es)?) (?:back to|from)|stood|unchanged|since(?= \Z)",
)
_NOUN = _any_of(
    PART=r"(?:sections?|rules?|paragraphs?) \(?\d[\w.]*|provisions?|paragraph|this section",
    STEP=r"notices?|(?:pre-?)?hearings?|conferences?|rule ?making|proposals?|draft|bill|argument|inquiry|investigation"
    r"|testimony|evidence|witnesses",
    RULES=rf"{RULES}|those",
    LAW=r"acts?|statutes?|laws?|chapter|charter|constitution",
    REPORT=r"report|recommendations|convention|meeting|session",
    PAPER=r"letter|memorandum|petition|statement|exhibit|application|complaint|accident|contract|permits?|licen[sc]es?",
)
_MODIFIERS = r"(?: (?!(?:of|the|to|in|for|by|that|which|and|under)\b)[\w'-]+){0,3} \Z"
_IS_DRAFT = re.compile(rf"\b{DRAFTED}{_MODIFIERS}", re.I)
_IS_OLD = re.compile(
    rf"\b{OLD}{_MODIFIERS}|\b(?:{REPLACES}|amend(?:s|ing)?|revis(?:es?|ing|ion of))(?: \S+){{0,3}} \Z", re.I
)
_IS_OWN = re.compile(rf"\b{NEW}{_MODIFIERS}", re.I)
_IS_THIS_EDITION = re.compile(r"\b(?:present (?:edition|revision)|(?-i:new) \w+)\Z", re.I)
_STILL_IN_FORCE = re.compile(r" (?:now|heretofore|hitherto|presently|previously|formerly)\b", re.I)
_FORMERLY = re.compile(r"\b(?:had|first|originally|last|previously|heretofore)(?: been)? \Z", re.I)
_PASSIVE = re.compile(
    r"\b(?:is|are|was|were|be|been|becomes?|became|takes?|took|go|goes|went|came)(?: \w+){0,3} \Z", re.I
)
_RELATIVE = re.compile(r"\b(?:which|that)(?: \w+){0,4} \Z", re.I)
_OBJECT = re.compile(rf" (?:an?|the|its|his|their|our|{NEW}|notice)\b", re.I)
_CLAUSE_BREAK = re.compile(r"[;:]|, (?:and|but) (?=the |it |we )|\bthat (?=the |these |this )", re.I)
_PRONOUN = re.compile(r"\b(?:it|they)\b", re.I)
# What may stand before a verb that has no subject but the document: nothing, or other such verbs with their dates.
_STAMP = re.compile(
    rf"(?:\A|[(\[;—] ?)\W*(?:(?:and|as|\w+ly|date) )*\Z"
    rf"|\A\W*(?:as )?(?:{ADOPTS}|read|introduced)\b.*(?:,| and) \Z",
    re.I,
)
_SIGNS = frozenset({"dated", "signed", "given", "made", "entered"})
# These are said of drafts and of orders alike.
_PUBLISHES = frozenset({"released", "announced", "unveiled", "put out", "put forward"})
_SIGNING = re.compile(r"\bthis(?: the)? \Z|\Aand now\b|\A\W*at an? (?:\w+ ){0,2}(?:session|meeting|term)\b", re.I)
_FRONTED = re.compile(r"(?:\A\W*|, |; )(?:(?:early|late) )?(?:on|in|last|at its \w+ (?:of|on|in))(?: the)? \Z", re.I)
_LIMIT = re.compile(
    r"\b(?:before|until|till|than|by|prior to|(?<!and )(?<!or )after|expires?(?: on)?)(?: the)? \Z", re.I
)
_DUTY = re.compile(r"\b(?:shall|must)\b", re.I)
_OTHER_DATE = re.compile(rf"{MONTH} \d\d?, {YEAR}\b(?!\W*(?:and )?\Z)", re.I)
_PRESENT_TENSE = re.compile(r"(?<!s)s\Z")
_ENDED = re.compile(rf"\b(?:is|are|be|hereby),? {REPLACES}(?: \w+){{0,3}},? \Z", re.I)
_ADVERBIAL = re.compile(r"\b(?:at|under|after|to|by) (?:\w+ ){0,3}\Z", re.I)
_ACT_TITLE = re.compile(r"(?:chap[^a-z]*\w+\W+)?\W*an ", re.I)
_PAST_EFFECT = re.compile(r"\b(?:went|came|gone|been|took|became|was|were)\b[^,;]{0,12}\Z", re.I)


def meaning_of(lead: str, tail: str) -> Meaning | None:
    """`lead` and `tail` are the sentence before and after a date. None for a deadline or the date of another law."""
    if _LIMIT.search(lead):
        return None
    verb = _last(_VERB, lead)
    if _FRONTED.search(lead) and not verb:
        lead = tail.partition(";")[0]
        verb = _VERB.search(lead)
    noun = _last(_NOUN, lead)
    if verb and not (noun and noun.start() >= verb.end() and _dates_noun(lead[noun.end() :])):
        meaning = _of_verb(verb, lead)
    elif noun and not _DUTY.search(lead):
        meaning = _of_thing(
            _thing(noun, lead), DateRole.DATELINE if _dates_noun(lead[noun.end() :]) else DateRole.PASSING
        )
    else:
        meaning = None if _DUTY.search(lead) else Meaning(DateRole.PASSING, firm=False)
    signs = (
        meaning and meaning.role in (DateRole.PASSING, DateRole.REPORTED, DateRole.DATELINE) and _SIGNING.search(lead)
    )
    return Meaning(DateRole.ADOPTED) if signs else meaning


def _last(pattern: re.Pattern[str], text: str) -> re.Match[str] | None:
    return next(reversed(list(pattern.finditer(text))), None)


def _dates_noun(between: str) -> bool:
    """As in "the order of May 4" and "the rules of 1911"."""
    return between.casefold() in (" of ", " of the ")


def _of_verb(verb: re.Match[str], lead: str) -> Meaning | None:
    role, word, before = DateRole[verb.lastgroup or ""], verb[0].casefold(), lead[: verb.start()]
    # A verb dates its first date and those listed with it. One in the present tense tells what a rule does.
    spent = role is not DateRole.AMENDED and _OTHER_DATE.search(lead, verb.end())
    if spent or (role is DateRole.ADOPTED and _PRESENT_TENSE.search(word)):
        return Meaning(DateRole.PASSING, firm=False)
    noun = _said_of(verb, lead)
    thing = _thing(noun, lead) if noun else None
    if role is DateRole.EFFECTIVE:
        return _of_effect(thing, noun, before)
    if _DUTY.search(before):
        return None
    if role is DateRole.STEP:
        return Meaning(role)
    if role is DateRole.EARLIER:
        return Meaning(role) if thing in _EDITIONS and not _is_one_rule(noun) else None
    if _FORMERLY.search(before) and (thing in _EDITIONS or (not thing and role is not DateRole.DATELINE)):
        return Meaning(DateRole.EARLIER)
    if thing is _Thing.REPORT and role is DateRole.DATELINE and noun and noun[0].casefold() == "report":
        return Meaning(DateRole.REPORTED, firm=noun.start() < verb.start())
    if thing:
        return _of_thing(thing, DateRole.PASSING if word in _PUBLISHES and thing is not _Thing.OLD else role)
    if _STAMP.search(before):
        return Meaning(DateRole.ADOPTED if word in _SIGNS else DateRole.STEP if word == "submitted" else role)
    adopts = role is DateRole.ADOPTED and (before.endswith(", ") or _PRONOUN.search(lead))
    return Meaning(role, firm=False) if adopts else Meaning(DateRole.PASSING, firm=word == "dated")


def _said_of(verb: re.Match[str], lead: str) -> re.Match[str] | None:
    """The object of an active verb, the subject of a passive one, or the noun that a participle follows."""
    before = lead[: verb.start()]
    if _OBJECT.match(lead, verb.end()) and (noun := _NOUN.search(lead, verb.end())):
        return noun
    clause = _last(_CLAUSE_BREAK, before)
    nouns = list(_NOUN.finditer(lead, clause.end() if clause else 0, verb.start()))
    finite = (_PASSIVE.search(before) and not _RELATIVE.search(before)) or before.endswith(" and ")
    # A phrase such as "At a meeting of the Board," or "Under the act," stands before the subject.
    subjects = [noun for noun in nouns if not _ADVERBIAL.search(lead, 0, noun.start())]
    return next(iter(subjects if finite and subjects else reversed(nouns)), None)


def _thing(noun: re.Match[str], lead: str) -> _Thing:
    thing, before = _Thing[noun.lastgroup or ""], lead[: noun.start()]
    if thing is _Thing.LAW:
        titled = _ACT_TITLE.fullmatch(before)
        return _Thing.OWN if before.casefold().endswith("this ") else _Thing.RULES if titled else thing
    if thing is not _Thing.RULES:
        return thing
    if _IS_DRAFT.search(before):
        return _Thing.STEP
    if _IS_THIS_EDITION.search(lead, 0, noun.end()):
        return _Thing.OWN
    if _IS_OLD.search(before) or _STILL_IN_FORCE.match(lead, noun.end()):
        return _Thing.OLD
    return _Thing.OWN if _IS_OWN.search(before) else thing


def _of_thing(thing: _Thing, role: DateRole) -> Meaning | None:
    """`role` is what the verb alone suggests; PASSING where there is none."""
    if thing in (_Thing.LAW, _Thing.PART, _Thing.PAPER):
        return None
    if thing is _Thing.STEP:
        return Meaning(DateRole.STEP)
    if thing is _Thing.REPORT:
        # A report is adopted some time after it was made.
        return Meaning(DateRole.PASSING if role is DateRole.ADOPTED else DateRole.REPORTED, firm=False)
    if role is DateRole.PASSING:
        return Meaning(role)
    if thing is _Thing.OLD:
        return Meaning(DateRole.EARLIER)
    return Meaning(DateRole.AMENDED if role is DateRole.AMENDED else DateRole.ADOPTED, firm=thing is _Thing.OWN)


def _is_one_rule(noun: re.Match[str] | None) -> bool:
    """One rule may have come into force later than its edition."""
    return noun is not None and noun[0].casefold() == "rule"


def _of_effect(thing: _Thing | None, noun: re.Match[str] | None, before: str) -> Meaning | None:
    past = _PAST_EFFECT.search(before) is not None
    if thing not in (None, *_EDITIONS) or (past and _is_one_rule(noun)):
        return None
    if _ENDED.search(before):
        return Meaning(DateRole.EFFECTIVE)  # the old rules end as the new ones begin
    if thing is _Thing.OLD:
        return Meaning(DateRole.EARLIER)
    return Meaning(DateRole.EFFECTIVE, firm=thing is _Thing.OWN or not past)
