"""Reads a document's front matter: its title and its designation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from corpus.document import Paragraph, ParagraphKind
from extract.description.dates import find_dates
from extract.diction import first_sentence, is_caption, is_division, is_normative, is_proceedings

_MOST_PARAGRAPHS = 40  # a caption with its list of counsel can be this long
_PREAMBLE = 120  # paragraphs; an opinion may stand before the order that it brings in
_LONGEST = 420  # characters; a longer paragraph is the text itself
_LONGEST_TITLE = 200
_LABEL = 20  # characters that hold a "CHAPTER XII." or a "designated as"
_DATE_LEAD = 30  # characters of a place or a verb before the date of a date line
_FIRST_RULE = re.compile(r"\W{0,3}(?:(?:§|(?i:sec(?:tion)?|rule)\.?) ?[\dI]|\d+\.\d|\d+\. )")
_ACT = re.compile(r"(?i:\b[al]n act\b|\ba bill\b|\ban ordinance\b)")
_SHORT_TITLE = re.compile(
    r"\b(?:this|these) (?:act|code|rules|regulations|ordinance|chapter) \w+ be (?:known|cited|called) "
    r"(?:and \w+ )?as,? "
    r"\"?(?:the )?\"?(?P<title>(?:(?!,? and (?:is|shall|may)\b)[^.;\"]){5,120})",
    re.IGNORECASE,
)
_SUBJECT_WORD = re.compile(
    r"\b(?:rules?|regulations?|code|act|standards?|requisites|requirements|specifications?|instructions|by-?laws"
    r"|changes|amendments?|revision|report|ordinance|orders)\b",
    re.IGNORECASE,
)
_PART_TITLE = re.compile(r"part \d+ ?[—:-] ?\w", re.IGNORECASE)
_NO_TITLE = re.compile(
    r"(?:before the|(?:case|docket|decision|file|page|vol|volume)\b|(?:state|territory|city|county) of \w+( \w+)?\W*\Z"
    r"|(?-i:\d*\W*[a-z])|\d{1,3} [A-Z][a-z]|\W*chap\b"
    r"|original\W*\Z|(?:table of )?contents|by the|be it enacted|the people of)",
    re.IGNORECASE,
)
_MINOR_WORDS = frozenset("a an and as at by for from in of on or the to with".split())

_KIND = (
    r"(?:(?:general|special|standing|administrative|executive|safety|service|departmental|technical) )?"
    r"(?:order|circular|bulletin|specification|directive|ordinance)"
)
_DESIGNATION = re.compile(
    rf"\b(?P<kind>{_KIND}) (?:No\.? ?|Number )?(?P<number>\d{{1,6}})(?:[- ]?(?P<issue>(?-i:[A-Z])))?\b(?![.,]\d)",
    re.IGNORECASE,
)
_NUMBERED_ORDER = re.compile(r"(?i:order) \d+\. [A-Z]")  # some codes call each of their rules an order
_DESIGNATED = re.compile(r"\b(?:designated|known) as\W+\Z", re.IGNORECASE)
_EXCERPT_OPENING = 30  # paragraphs
_EXCERPT = re.compile(
    r"\b(?:(?:following|these|this) (?:abstract|extract|excerpt)|\A(?:abstract|extract|excerpt))s?\b", re.I
)


@dataclass(frozen=True, slots=True)
class Designation:
    """The name that an issuer gives an order, as "Safety Order No. 7-C"."""

    family: str  # "SO 7"
    name: str  # "SO 7-C"
    start: int
    end: int


def find_designations(text: str) -> list[Designation]:
    found = []
    for match in _DESIGNATION.finditer(text):
        words = match["kind"].title().split()
        family = f"{''.join(word[0] for word in words) if len(words) > 1 else words[0]} {match['number']}"
        found.append(Designation(family, f"{family}-{match['issue']}" if match["issue"] else family, *match.span()))
    return found


def own_designation(paragraphs: Sequence[Paragraph]) -> tuple[Designation, str] | None:
    """The designation that stands as a line of its own, or that the order gives itself, with its words."""
    for paragraph in paragraphs[:_PREAMBLE]:
        text = paragraph.text[: 2 * _LONGEST]
        for found in find_designations(text):
            after = text[found.end :].lstrip(" .,:—-(")
            alone = found.start == 0 and not (after[:1].islower() or is_normative(text) or _NUMBERED_ORDER.match(text))
            if alone or _DESIGNATED.search(text[max(found.start - _LABEL, 0) : found.start]):
                return found, _in_title_case(text[found.start : found.end], frozenset())
    return None


def front_matter(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """The short paragraphs before the first rule, question or stretch of text."""
    front: list[Paragraph] = []
    for paragraph in paragraphs[:_MOST_PARAGRAPHS]:
        text = paragraph.text
        if len(text) > _LONGEST or paragraph.kind is ParagraphKind.SECTION or _FIRST_RULE.match(text):
            break
        if not (text.startswith("[") and text.endswith("]")) or any(find_dates(text)):
            front.append(paragraph)
    return front


def find_title(paragraphs: Sequence[Paragraph], front: Sequence[Paragraph], issuer: str | None) -> str | None:
    acronyms = frozenset(
        word
        for paragraph in paragraphs[:_PREAMBLE]
        if not paragraph.text.isupper()
        for word in re.findall(r"(?<=[a-z,] )[A-Z]{2,4}\b", paragraph.text[:_LONGEST])
    )
    title = _act_title(front) or _short_title(paragraphs[: len(front) + 2])
    if not title and (designation := own_designation(paragraphs)):
        return designation[1]
    if not title:
        named = (issuer or "").casefold()
        captions = [
            text
            for paragraph in front
            if is_caption(text := paragraph.text)
            or (paragraph.kind is ParagraphKind.HEADING and not is_normative(text))
            if " " in text and text.casefold().strip(".") not in named
            if not (_NO_TITLE.match(text) or is_proceedings(text) or _is_date_line(text))
            if not is_division(text) or _PART_TITLE.match(text)
        ]
        title = next((text for text in captions if _SUBJECT_WORD.search(text)), captions[0] if captions else None)
    return _shortened(_in_title_case(title.strip(" .,"), acronyms)) if title else None


def _act_title(front: Sequence[Paragraph]) -> str | None:
    for at, paragraph in enumerate(front):
        if (act := _ACT.search(paragraph.text)) and act.start() < _LABEL:
            title = paragraph.text[act.start() :]
            for following in front[at + 1 : at + 3]:
                if not title.rstrip().endswith(".") and not _is_date_line(following.text):
                    title += f" {following.text}"
            return first_sentence(title)
    return None


def _short_title(paragraphs: Sequence[Paragraph]) -> str | None:
    named = next((found for paragraph in paragraphs if (found := _SHORT_TITLE.search(paragraph.text[:_LONGEST]))), None)
    return named["title"][0].upper() + named["title"][1:] if named else None


def _is_date_line(text: str) -> bool:
    return any(found.start < _DATE_LEAD for found in find_dates(text))


def _in_title_case(text: str, acronyms: frozenset[str]) -> str:
    """Only words in capitals are changed, and only if the line opens with them."""
    if not "".join(text.split()[:2]).isupper():
        return text
    return re.sub(r"(?<![\w'-])[A-Z]{2,}(?:['-][A-Z]+)*\b", lambda word: _cased(word, acronyms), text)


def _cased(word: re.Match[str], acronyms: frozenset[str]) -> str:
    if word[0] in acronyms or not re.search("[AEIOUY]", word[0]) or re.fullmatch("[IVX]+", word[0]):
        return word[0]
    return word[0].lower() if word.start() and word[0].lower() in _MINOR_WORDS else word[0].capitalize()


def in_title_case(name: str) -> str:
    return _in_title_case(name, frozenset()) if " " in name else name


def _shortened(title: str) -> str:
    return title if len(title) <= _LONGEST_TITLE else title[:_LONGEST_TITLE].rpartition(" ")[0] + " …"


def is_excerpt(paragraphs: Sequence[Paragraph]) -> bool:
    return any(_EXCERPT.search(paragraph.text) for paragraph in paragraphs[:_EXCERPT_OPENING])
