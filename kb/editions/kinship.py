"""Tells whether two documents that print rules are editions of one rule set.

An acronym and the full name are one issuer, and so are a territory and the later state.
"""

from __future__ import annotations

from rapidfuzz import fuzz

from extract.description.issuers import body_of, same_issuer
from kb.editions.profiles import Profile
from kb.editions.rule_set_names import slug

# Shares of the smaller text's word triples that the larger has too. Editions of one code share a fifth or more, even
# through bad scans; different subjects of one issuer share only formulas, a few in a hundred.
_RELATED = 0.12
_SAME_TEXT = 0.3  # enough to join documents whose issuers or numbers do not show it
_COPIED = 0.7  # enough for two short texts, though their titles differ
_FORMULAS = 30  # triples; any two short acts may share so many in their clauses of repeal and effect
_TRACE = 0.02  # enough where one document also names the other's year
_SAME_WORDS = 85  # out of 100; allows for a bad scan
_CLASHING = 0.1  # of the shorter act's sections; a few are only misread numbers


def related(one: Profile, other: Profile) -> bool:
    codes = {member.code for member in (one, other)} - {None}
    issuers = [issuer for member in (one, other) if (issuer := member.description.issuer)]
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
    titles = (slug(member.description.title).replace("-", " ") for member in (one, other))
    alike = fuzz.token_set_ratio(*titles) >= _SAME_WORDS
    if _same_title(one, other) or _either_names(one, other, by_day=False):
        return _overlap(one, other) >= _TRACE or (alike and not numbered_apart)
    if not alike and one.legible and other.legible and one.wording.shared(other.wording) < _FORMULAS:
        return _overlap(one, other) >= _COPIED
    return _overlap(one, other) >= (_SAME_TEXT if numbered_apart else _RELATED)


def are_rivals(one: Profile, other: Profile) -> bool:
    """Two acts of one volume and year that give the same numbers to other sections. No rule set can have both."""
    ours, theirs = ((m.volume, m.year, m.description.status, m.description.amending) for m in (one, other))
    if not one.volume or one.description.amending or ours != theirs:
        return False
    shared = one.printed.keys() & other.printed.keys()
    unlike = sum(fuzz.ratio(one.printed[number], other.printed[number]) < _SAME_WORDS for number in shared)
    return unlike > _CLASHING * min(len(one.printed), len(other.printed))


def _related_across_issuers(one: Profile, other: Profile, issuers: list[str], same_part: bool) -> bool:
    """A bureau may be named for its commission. Between a state and another body, only the text can tell."""
    if (one.place is None) != (other.place is None):
        return same_part and _overlap(one, other) >= _SAME_TEXT
    if _recalls(one, other) or _recalls(other, one) or _either_names(one, other, by_day=True):
        return True
    if not all(map(body_of, issuers)) and _same_title(one, other):  # one letterhead names only the place
        return _overlap(one, other) >= _RELATED
    dated = _either_names(one, other, by_day=False)
    return same_part and _overlap(one, other) >= (_TRACE if dated else _RELATED)


def _same_title(one: Profile, other: Profile) -> bool:
    return slug(one.description.title) == slug(other.description.title)


def _either_names(one: Profile, other: Profile, by_day: bool) -> bool:
    return names_earlier(one, other, by_day) or names_earlier(other, one, by_day)


def names_earlier(later: Profile, earlier: Profile, by_day: bool) -> bool:
    """One document mentions the other as an earlier edition."""
    own = earlier.description
    if by_day:
        return any(
            (d.day and d.day == own.adopted) or (d.designation and d.designation == own.edition) for d in later.earlier
        )
    return own.year is not None and any(dated.year == own.year for dated in later.earlier)


def _recalls(later: Profile, earlier: Profile) -> bool:
    """One document quotes an earlier rule that the other prints under that number."""
    both = later.recalled.keys() & earlier.printed.keys()
    return any(fuzz.ratio(later.recalled[number] or "?", earlier.printed[number]) >= _SAME_WORDS for number in both)


def _overlap(one: Profile, other: Profile) -> float:
    return one.wording.overlap(other.wording)
