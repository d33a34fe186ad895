"""Finds the body that issued a document, and tells whether two names mean one body."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Source
from extract.bodies import PUBLIC_BODY
from extract.description.dates import MONTH
from extract.description.front import in_title_case
from extract.description.jurisdictions import (
    Jurisdiction,
    find_jurisdictions,
    jurisdiction_of,
    nearest_state,
    state_in_file_name,
)
from extract.description.misreadings import legible
from extract.diction import is_proceedings
from extract.model.description import Evidence

_PUBLIC = f"{PUBLIC_BODY}|court|guard"
_PRIVATE = "association|institute|society|institution|conference|congress|exchange"
_WORD = rf"(?!(?i:the|before|by|of|and|for|on|to|in|with|this|that|hereby|its|{MONTH})(?!\w))[A-Z][A-Za-z'-]{{1,20}}"
_LINK = r"(?i:(?:and|&) )?"
_A_PLACE = r"(?i:(?:the )?(?:state|territory|commonwealth|city|county) of)"
_BODY = re.compile(
    rf"\b(?:{_WORD} {_LINK}){{0,5}}(?=[A-Z])"
    rf"(?:(?P<public>(?i:{_PUBLIC}))|(?P<committee>(?i:committee))|(?i:{_PRIVATE}))\b(?!')"
    rf"(?: (?i:of|for|on) (?!{_A_PLACE}){_WORD}(?: {_LINK}{_WORD}){{0,4}})?"
)
_ACRONYM = re.compile(r"\b(?!(?:AND|THE|FOR|NEW|RULES?|BOARD|STATE)\b)(?:[A-Z]{3,6}\b|(?:[A-Z]\. ?){3,6})")
# Words before and after a name that make it the issuer's.
_BY = re.compile(
    r"(?:(?:issued|prescribed|adopted|promulgated|ordered|approved|made) by|before|(?:order|rules|regulations) of)"
    r" (?:the )?\Z",
    re.IGNORECASE,
)
_ACTS = re.compile(
    r",? (?:has |have |hereby |today )*(?:issue[sd]|propose[sd]|adopt(?:s|ed)|order(?:s|ed)|prescribe[sd]|hearing"
    r"|revise[sd]|amend(?:s|ed)|proposal|promulgate[sd])\b",
    re.IGNORECASE,
)
_APPEARANCE = re.compile(r"\b(?:for|representing|(?:behalf|officer|president|member) of) (?:the )?\Z")
_ENACTING = re.compile(
    r"\b(?:be it (?:\w+ )?(?:enacted|ordained)|(?:do|does|hereby) (?:enact|ordain)s?"
    r"|(?:enact|ordain)s?(?=:| as follows)|(?:an|this) act)\b",
    re.IGNORECASE,
)
_ORDINANCE = re.compile(r"\b(?:ordinances?|by-?laws?|municipal code)\b", re.IGNORECASE)
_RULE_BOOK = re.compile(r"\b(?:rules|regulations|code|standards|orders?)\b", re.IGNORECASE)
_OF_A_PROCEEDING = re.compile(r"\b(?:hearings?|testimony|minutes|proceedings|report)\b", re.IGNORECASE)
_COURT_RULES = re.compile(r"\b(?:rules|orders?|v\.|opinion)(?!\w)", re.IGNORECASE)
_LEGISLATURE = re.compile(r"\b(?:general assembly|legislature|legislative assembly) of (?=[A-Z])", re.IGNORECASE)
_OF_THIS_LAW = re.compile(r"\bthis (?:act|code|territory)\b", re.IGNORECASE)

# Points for a mention. A name needs more than two passing mentions, or one at the head, or one that says what it did.
_ACTING, _IN_FRONT, _IN_OPENING, _PASSING, _NEEDED = 6, 5, 2, 1, 3
_PRIVATE_SHARE = 0.6  # a trade body is more often a party than the issuer
_MOST_PASSING = 4  # a frequent witness's employer must not outweigh a letterhead
_LETTERHEAD = 8  # paragraphs; further on come the lists of counsel and witnesses
_READ = 400  # paragraphs; the issuer is named early, if at all
_LONGEST = 3000  # characters read of each
_LONGEST_LINE = 100  # characters of a letterhead
_LONGEST_STATE = 20  # characters
_FEWEST_SELF_REFERENCES = 2
_SAME_NAME = 90  # out of 100; allows for a misread letter or two


class _Mention(NamedTuple):
    name: str
    points: float
    passing: bool = False
    place: Jurisdiction | None = None
    source: Source | None = None


class InferredIssuer(NamedTuple):
    name: str
    evidence: Evidence


def _inferred(name: str, why: str, source: Source | None = None, weak: bool = False) -> InferredIssuer:
    return InferredIssuer(name, Evidence("issuer", why, source, weak))


def is_statute(paragraphs: Sequence[Paragraph], front: Sequence[Paragraph]) -> bool:
    if any(_ENACTING.search(paragraph.text[:120]) for paragraph in front):
        return True
    if any(_BODY.search(paragraph.text) and "court" not in paragraph.text.casefold() for paragraph in front):
        return False
    return sum(bool(_OF_THIS_LAW.search(p.text[:_LONGEST])) for p in paragraphs[:_READ]) >= _FEWEST_SELF_REFERENCES


def is_letterhead(text: str) -> bool:
    """The line names a public body or its place, and says nothing else."""
    spans = [match.span() for match in _BODY.finditer(text) if match["public"] and " " in match[0]]
    spans += [(found.start, found.end) for found in find_jurisdictions(text)]
    rest = "".join(letter for at, letter in enumerate(text) if not any(start <= at < end for start, end in spans))
    return bool(spans) and _words(rest) <= {"before", "issued", "by", "united", "states"}


def is_public(issuer: str | None) -> bool:
    return re.search(rf"\b(?:{_PUBLIC})\b", issuer or "", re.IGNORECASE) is not None


def find_legislature(paragraphs: Sequence[Paragraph], front: Sequence[Paragraph], file: str) -> InferredIssuer | None:
    """The jurisdiction of the title or the enacting clause. Others that a statute names may be its neighbours."""
    opening = " ".join(paragraph.text[:600] for paragraph in paragraphs[: len(front) + 1])
    named = find_jurisdictions(opening)
    named = [found for found in named if found.kind in ("State", "Territory", "Commonwealth", "Province")] or named
    hinted = state_in_file_name(file)
    heading = "its title or enacting clause names it", paragraphs[0].source if paragraphs else None
    for found in named:
        if state := nearest_state(found.name):
            return _inferred(str(found._replace(name=state)), *heading)
    for legislature in _LEGISLATURE.finditer(opening):
        if (place := jurisdiction_of(opening[legislature.end() :][:_LONGEST_STATE])) and not place.start:
            return _inferred(place.name, *heading)
    if hinted or named:
        return _inferred(hinted, "the file's name gives it") if hinted else _inferred(str(named[-1]), *heading)
    counts = Counter(str(found) for p in paragraphs[:_READ] for found in find_jurisdictions(p.text[:_LONGEST]))
    name = next((name for name, count in counts.most_common(1) if count > 1), None)
    return _inferred(name, "it is the place that the text names most often", weak=True) if name else None


def find_issuer(paragraphs: Sequence[Paragraph], front: Sequence[Paragraph], file: str) -> InferredIssuer | None:
    """A state's code that has lost its title page speaks most of its courts, so the file's name comes before them."""
    found, state = _find_body(paragraphs, front), state_in_file_name(file)
    makes_rules = any(_COURT_RULES.search(paragraph.text) for paragraph in front)
    if state and (not found or ("court" in _words(found.name) and not makes_rules)):
        return _inferred(state, "only the file's name gives it", weak=True)
    return found


def _find_body(paragraphs: Sequence[Paragraph], front: Sequence[Paragraph]) -> InferredIssuer | None:
    """The body that the letterhead names or that is said to act, with its jurisdiction."""
    points: dict[str, float] = {}
    passing: Counter[str] = Counter()
    places: dict[str, Jurisdiction] = {}
    mentions = list(_mentions(paragraphs[:_READ], front[:_LETTERHEAD]))
    for mention in mentions:
        points[mention.name] = points.get(mention.name, 0.0) + mention.points
        passing[mention.name] += mention.passing
        if mention.place:
            places.setdefault(mention.name, mention.place)
    totals = {name: points[name] + min(passing[name], _MOST_PASSING) for name in points}
    headlines = (p.text for p in front[:_LETTERHEAD] if len(p.text) < _LONGEST_LINE and not is_proceedings(p.text))
    in_headlines = {initials(acronym) for text in headlines for acronym in _ACRONYM.findall(text)}
    for name in sorted((name for name in totals if " " in name), key=totals.__getitem__, reverse=True):
        by_initials = totals.pop(initials(name), 0)
        if is_public(name):
            totals[name] += by_initials + _IN_FRONT * (initials(name) in in_headlines)
        elif totals[name]:  # a trade body that is named only as a party has proposals too
            totals[name] += by_initials
    best = max(totals, key=totals.__getitem__, default="")
    letterhead = [found for p in front if len(p.text) < _LONGEST_LINE for found in find_jurisdictions(p.text)]
    if totals.get(best, 0) < _NEEDED:
        is_law = letterhead and _is_law_of_the_place(front)
        return _inferred(str(letterhead[0]), "its heading names no other body", front[0].source) if is_law else None
    name = next((fuller for fuller in points if points[fuller] and _words(fuller) > _words(best)), best)
    place = places.get(name) or next(iter(letterhead), None)
    chief = max((each for each in mentions if each.name in (name, best, initials(best))), key=lambda each: each.points)
    weak = chief.points <= _IN_OPENING and initials(best) not in in_headlines
    why = "it is only the body that the text names most" if weak else "it heads the document, or is said to act"
    return _inferred(f"{name}, {place}" if place and not jurisdiction_of(name) else name, why, chief.source, weak)


def _is_law_of_the_place(front: Sequence[Paragraph]) -> bool:
    """Whether a place that the letterhead names, with no body, made the document."""
    if any(_ORDINANCE.search(paragraph.text) for paragraph in front):
        return True
    lines = [paragraph.text for paragraph in front[:_LETTERHEAD] if len(paragraph.text) < _LONGEST_LINE]
    alone = any(
        found.end - found.start >= len(line) - len("The .") for line in lines for found in find_jurisdictions(line)
    )
    return alone and any(map(_RULE_BOOK.search, lines)) and not any(map(_OF_A_PROCEEDING.search, lines))


def _mentions(paragraphs: Sequence[Paragraph], letterhead: Sequence[Paragraph]) -> Iterator[_Mention]:
    above = ""
    for at, paragraph in enumerate(paragraphs):
        text = "" if paragraph.kind is ParagraphKind.TABLE else paragraph.text[:_LONGEST]
        text = legible(text) if at < len(letterhead) else text
        for match in [*_BODY.finditer(text), *_ACRONYM.finditer(text)]:
            before = text[max(match.start() - 30, 0) : match.start()] or above
            acts = bool(_ACTS.match(text, match.end()) or _BY.search(before))
            if match.re is _ACRONYM and acts:
                name = re.sub(r"\W", "", match[0])
                yield _Mention(name, _ACTING * (not text.isupper()) or _PASSING, source=paragraph.source)
            elif match.re is _BODY and " " in match[0]:
                party = is_proceedings(text) or _APPEARANCE.search(before) is not None
                heads = len(text) < len(match[0]) + 60 and not party and any(p is paragraph for p in letterhead)
                if match["committee"] and not (acts and heads):
                    continue
                points = (_ACTING * acts + _IN_FRONT * heads) * (1 if match["public"] else _PRIVATE_SHARE)
                points += _IN_OPENING * bool(match["public"] and at < _LETTERHEAD and not party and not points)
                place = _place_after(text[match.end() : match.end() + _LONGEST_LINE])
                passing = bool(match["public"]) and not party
                yield _Mention(in_title_case(match[0]), points, passing, place, paragraph.source)
        above = f"{text[-30:]} "


def _place_after(text: str) -> Jurisdiction | None:
    """The place in "of the City of Alder" or in "of Oregon"."""
    place = next(iter(find_jurisdictions(text)), None) or jurisdiction_of(text)
    return place if place and place.start <= len(" of the ") else None


def _words(name: str) -> set[str]:
    return set(re.findall(r"\w+", name.casefold())) - {"of", "the", "and", "for", "on"}


def initials(name: str) -> str:
    """Gives "HCB" for "Harbor Conservancy Board", for "H. C. B." and for "HCB"."""
    words: list[str] = re.findall(r"[^\W\d_][\w'-]*", name)
    if len(words) == 1:
        return words[0]
    return "".join(word[0].upper() for word in words if word.casefold() not in ("of", "the", "and", "for", "on"))


def body_of(issuer: str) -> str:
    """The name without its jurisdiction; empty for a legislature, which is named by that alone."""
    place = jurisdiction_of(issuer)
    rest = issuer[: place.start] + issuer[place.end :] if place else issuer
    rest = re.sub(r"(?i)\A\W*(?:the |state )*|(?:\W+(?:of|the|for))*\W*\Z", "", rest[:300])
    return "" if rest.casefold() in ("legislature", "general assembly", "legislative assembly") else rest


@lru_cache(maxsize=4096)  # every pair of documents is asked about, and few names differ
def same_issuer(one: str, other: str) -> bool:
    places = [place.name for name in (one, other) if (place := jurisdiction_of(name))]
    if len(set(places)) > 1:
        return False
    short, long = sorted((body_of(one), body_of(other)), key=len)
    if not short:
        return not long and len(places) == 2
    if short.isupper() and initials(short) in (initials(long), initials(one if long in one else other)):
        return True
    if _words(short) == _words(long):
        return True
    # A bureau is named with its department or without it.
    return any(
        fuzz.ratio(short.casefold(), name.casefold()) >= _SAME_NAME
        for name in (long, re.split(r"(?i),? (?:U\.S\. )?department of", long)[0])
    )
