"""Tells whether two documents that print rules are editions of one rule set.

An acronym and the full name are one issuer, and so are a territory and the later state.
"""

from __future__ import annotations

from rapidfuzz import fuzz

from extract.description.issuers import body_of, same_issuer
from extract.model.events import DateRole
from extract.model.vocabulary import Era
from kb.editions.members import SAMPLED, Member, overlap
from kb.editions.rule_set_names import slug

# Shares of the smaller text's word triples that the larger has too. Editions of one code share a fifth or more, even
# through bad scans; different subjects of one issuer share only formulas, a few in a hundred.
_RELATED = 0.12
_SAME_TEXT = 0.3  # enough to join documents whose issuers or numbers do not show it
_COPIED = 0.7  # what a fair scan leaves of a text
_TRACE = 0.02  # enough where one document also names the other's year
_SAME_WORDS = 85  # out of 100; allows for a bad scan


def related(one: Member, other: Member) -> bool:
    codes = {member.code for member in (one, other)} - {None}
    issuers = [issuer for member in (one, other) if (issuer := member.facts.description.issuer)]
    same_part = one.part is not None and one.part == other.part
    if len(codes) > 1 or (codes and one.part and other.part and not same_part):
        return False
    if len(issuers) == 2 and not same_issuer(*issuers):
        return _related_across_issuers(one, other, issuers, same_part)
    if _recalls(one, other) or _recalls(other, one):
        return True
    shared = one.numbers & other.numbers
    if same_part and (len(one.part or "") > 1 and (len(issuers) == 2 or shared or _overlap(one, other) >= _TRACE)):
        return True
    if _either_names(one, other, by_day=True):
        return True
    if len(issuers) < 2:
        return _overlap(one, other) >= _SAME_TEXT
    if one.family and one.family == other.family:
        return True
    numbered_apart = (one.part and other.part and not same_part) or (one.family and other.family)
    if _same_title(one, other) or _either_names(one, other, by_day=False):
        titles = (member.facts.description.title for member in (one, other))
        alike = fuzz.token_set_ratio(*(slug(title).replace("-", " ") for title in titles)) >= _SAME_WORDS
        return _overlap(one, other) >= _TRACE or (alike and not numbered_apart)
    return _overlap(one, other) >= (_SAME_TEXT if numbered_apart else _RELATED)


def _related_across_issuers(one: Member, other: Member, issuers: list[str], same_part: bool) -> bool:
    """A bureau may be named for its commission. Between a state and another body, only the text can tell."""
    if (one.place is None) != (other.place is None):
        return same_part and _overlap(one, other) >= _SAME_TEXT
    if _recalls(one, other) or _recalls(other, one) or _either_names(one, other, by_day=True):
        return True
    if not all(map(body_of, issuers)) and _same_title(one, other):  # one letterhead names only the place
        return _overlap(one, other) >= _RELATED
    dated = _either_names(one, other, by_day=False)
    return same_part and _overlap(one, other) >= (_TRACE if dated else _RELATED)


def _same_title(one: Member, other: Member) -> bool:
    return slug(one.facts.description.title) == slug(other.facts.description.title)


def _either_names(one: Member, other: Member, by_day: bool) -> bool:
    return names_earlier(one, other, by_day) or names_earlier(other, one, by_day)


def names_earlier(later: Member, earlier: Member, by_day: bool) -> bool:
    """One document mentions the other as an earlier edition."""
    own = earlier.facts.description
    mentions = [dated for dated in later.facts.chronology if dated.role is DateRole.EARLIER]
    if by_day:
        return any(
            (d.day and d.day == own.adopted) or (d.designation and d.designation == own.edition) for d in mentions
        )
    return own.year is not None and any(dated.year == own.year for dated in mentions)


def _recalls(later: Member, earlier: Member) -> bool:
    """One document quotes an earlier rule that the other prints under that number."""
    quoted = {rule.number: rule.body.text[:SAMPLED] for rule in later.facts.rules if rule.era is not Era.OWN}
    printed = (rule for rule in earlier.facts.rules if rule.era is Era.OWN and rule.number in quoted) if quoted else ()
    return any(fuzz.ratio(quoted[rule.number] or "?", rule.body.text[:SAMPLED]) >= _SAME_WORDS for rule in printed)


def is_copy(one: Member, other: Member) -> bool:
    """As a scan and its transcript are."""
    return one.numbers == other.numbers and _overlap(one, other) >= _COPIED


def _overlap(one: Member, other: Member) -> float:
    return overlap(one.triples, other.triples)
