"""Tells from the words around a citation which edition it means, or that it means outside law."""

from __future__ import annotations

import re
from dataclasses import dataclass

from extract.bodies import BODY
from extract.model.vocabulary import Era

# Enough for the name of an act before "section".
LOOK_BACK = 70

ERA_WORDS = {
    **dict.fromkeys(("present", "existing", "current", "former", "old", "previous", "prior"), Era.PRESENT),
    **dict.fromkeys(("original", "first"), Era.ORIGINAL),
    **dict.fromkeys(("proposed", "new", "revised", "amended", "final", "draft", "recommended"), Era.OWN),
}
# fmt: off
# What an issuer calls its own body of rules.
_OWN_WORKS = (
    "rules", "regulations", "standards", "instructions", "requisites", "specifications", "by-?laws", "code", "order",
    "general order", "ordinance", "bill", "proposals?", "draft", "edition", "revision", "part", "subpart", "chapter",
    "subchapter", "title", "article",
)
_OTHER_WORKS = (
    "act", "acts", "statutes?", "laws?", "constitution", "charter", "treaty", "convention", "agreement", "contract",
    "lease", "tariff", "brief", "petition", "complaint", "exhibit", "affidavit", "manual", "handbook", "time-?table",
    "rule ?book", "book of rules", "operating rules", "rules of (?:practice|procedure|court|evidence|order)",
)
# The last word of a work's name that may stand before "section".
_NAME_ENDINGS = (
    "Act", "Code", "Statutes", "Stats?", "Laws?", "Constitution", "Const", "Charter", "Ordinance", "Manual",
    r"(?:Executive|General) Order (?:No\. )?[\w-]+", r"E\.O\. \d+", r"R\. ?S",
    r"Pub(?:lic Law|\. ?L\.) (?:No\. )?[\d–-]+",
)
_OTHER_OWNERS = (
    "its", "their", "his", "her", "own", "company", "company's", "operating", "house", "senate", "federal", "union",
    "court", "shop", "state", "city", "municipal", "local",
)
_KINDS_OF_RULE = ("safety", "work", "working", "plant", "general", "special")
# fmt: on
_OWN, _OTHER, _ERA = "|".join(_OWN_WORKS), "|".join(_OTHER_WORKS), "|".join(ERA_WORDS)
_YEAR = r"(?:1[6-9]|20)\d\d"
_CAPITALIZED = r"(?:[A-Z][\w'-]*(?:\.[A-Z])*(?:\.(?= [A-Z]\w{0,4}\.)|(?<=\.[A-Z])\.)?)"
_DESIGNATION = r"(?: (?:No\. ?)?\d[\w-]*(?:\.\d+)?)"
_NAME = rf"{_CAPITALIZED}(?: (?:(?:of|and|for|on|&) )?(?:the )?{_CAPITALIZED}){{0,9}}{_DESIGNATION}?"
_OF = r",? (?:of|in|under) "

_OTHER_AFTER = re.compile(
    rf",? of (?:(?:the|said|that|an?|such) (?:[\w'-]+ ){{0,2}}?(?P<work>{_OTHER})\b(?!-)"
    rf"|(?:its|their|his|her|the (?!{BODY})[a-z]+(?:'s|s')) (?:own )?(?:[a-z]+ )?(?:{_OWN}|{_OTHER})\b"
    rf")|(?:,|,? of) (?:title|chapter|ch\.) \d+,? (?:of the )?(?:United States Code|(?:session )?laws|acts|statutes)"
    rf"| in (?:our|its|their|the (?!{BODY})[a-z]+'s) (?:[a-z]+ )?(?:manual|handbook|rule ?book|book of rules)\b"
    rf"|,? of (?P<title>title \d+)",
    re.IGNORECASE,
)
_OWN_AFTER = re.compile(
    rf"{_OF}(?:(?:this|these) (?:[a-z]+ )??(?:{_OWN}|act|law|report)\b"
    rf"|(?:the|our|said) (?:{BODY}'s )?(?:(?:(?P<era>{_ERA})|(?P<year>{_YEAR})) )?(?:(?-i:[a-z]+) )??(?:{_OWN})\b"
    rf"(?: of (?P<later_year>{_YEAR})\b| (?P<in_force>now in (?:force|effect)))?(?-i:(?! of [A-Z]| [A-Z]| No\.| \d))"
    rf"|the {BODY}\b(?!'s)(?-i:(?! [A-Z])))",
    re.IGNORECASE,
)
_NAMED_AFTER = re.compile(rf",? of (?:the |said )?(?:{_YEAR} )?(?P<work>{_NAME}(?: of {_YEAR})?)")
_DIVISION = re.compile(r"(?:Part|Subpart|Chapter|Article|Appendix|Schedule|Division|Title)\b")
_NAMED_BEFORE = re.compile(
    rf"(?<![\w'-])(?P<work>(?:[A-Z][\w'-]*\.? ){{0,4}}(?:{'|'.join(_NAME_ENDINGS)})(?:(?<=Stat)\.|(?<=[ .]S)\.)?"
    rf"(?: of {_YEAR})?)(?:,? | \()$"
)
_MENTION = re.compile(
    rf"(?P<own>(?i:\b(?:this|these) (?:[a-z]+ )??(?:{_OWN}|act|law|section|rule)\b)|\bthe (?:{_ERA}) rules\b)"
    rf"|(?<![\w'-])(?!The |This )(?P<work>(?:[A-Z][\w'-]*\.? ){{0,5}}(?:{'|'.join(_NAME_ENDINGS)})\b(?: of {_YEAR})?)"
    rf"|(?P<other>(?i:\b(?:the|said|that|an?|such) (?:{_OTHER})\b|\btitle \d+|U\.? ?S\.? ?C\b))"
)
# "CAA section 189". Before "rule", initials are more often those of the document's own issuer.
_INITIALS_BEFORE = re.compile(r"(?<![\w.-])(?![IVXL]+ |NOTE )(?P<work>[A-Z][A-Z&]{1,6}) $")
_SECTION = re.compile(r"sec(?:tion)?s?\b|§|Sections? \d")
_OWNER = re.compile(r"(?:compan|carrier|employer|operator|manufacturer|state)\w*(?:'s|s')", re.IGNORECASE)
_THIS = re.compile(r"\b[Tt]h(?:is|e) $")
_WORD_BEFORE = re.compile(r"(?<![\w'])(?:(?P<second>[\w']+) )?(?P<first>[\w']+) $")


@dataclass(frozen=True, slots=True)
class CitationContext:
    """What the words from `start` to `end`, around a citation, say of it."""

    start: int
    end: int
    era: Era = Era.OWN
    year: int | None = None
    outside: bool = False
    work: str | None = None


def setting_of(text: str, start: int, end: int) -> CitationContext:
    before = text[max(start - LOOK_BACK, 0) : start]
    era, year, owned = Era.OWN, None, False
    if words := _WORD_BEFORE.search(before[-LOOK_BACK // 2 :]):
        first = words["first"].lower()
        owned = _is_anothers(words["second"] or "", words["first"])
        if first in ERA_WORDS and first != "first":
            era, start = ERA_WORDS[first], start - len(first) - 1
        elif re.fullmatch(_YEAR, first) and (words["second"] or "").lower() == "the":
            year, start = int(first), start - len(first) - 1
    named = _NAMED_AFTER.match(text, end)
    if other := _OTHER_AFTER.match(text, end):
        longest = named if named and named.end() >= other.end() else other
        return CitationContext(start, longest.end(), outside=True, work=longest["work"] or other["title"])
    if own := _OWN_AFTER.match(text, end):
        era = Era.PRESENT if own["in_force"] else ERA_WORDS.get((own["era"] or "").lower(), era)
        stated = own["year"] or own["later_year"]
        return CitationContext(start, own.end(), era, int(stated) if stated else year)
    if named and not _DIVISION.match(named["work"]):
        return CitationContext(start, named.end(), outside=True, work=named["work"])
    if (named := _NAMED_BEFORE.search(before)) and not _is_own(named, before):
        return CitationContext(start - len(named[0]), end, outside=True, work=named["work"])
    initials = _INITIALS_BEFORE.search(before)
    if initials and _SECTION.match(text, start) and (text[start].islower() or not before.isupper()):
        return CitationContext(start - len(initials[0]), end, outside=True, work=initials["work"])
    return CitationContext(start, end, era, year, outside=owned)


def last_work(text: str, start: int, end: int) -> CitationContext | None:
    """The last body of law that these words mention, whether the document's own or another."""
    mentions = list(_MENTION.finditer(text, start, end))
    if not mentions:
        return None
    last = mentions[-1]
    # "The Code" may be the document's name for itself.
    outside = not last["own"] and last["work"] not in ("Code", "Ordinance")
    return CitationContext(*last.span(), outside=outside, work=last["work"])


def _is_anothers(second: str, first: str) -> bool:
    """Whether the two words before a citation give it to another body: "the carrier's rule", "their safety rule"."""
    if first.lower() in _OTHER_OWNERS or (second.lower() in ("its", "their") and first in _KINDS_OF_RULE):
        return True
    return bool(_OWNER.fullmatch(first))


def _is_own(named: re.Match[str], before: str) -> bool:
    """As in "Under this Act, section 4 applies"."""
    return named["work"].startswith("This ") or (
        " " not in named["work"] and bool(_THIS.search(before, 0, named.start()))
    )
