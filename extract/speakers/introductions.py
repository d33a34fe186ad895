"""Reads the headings and formulas that put a witness on the stand."""

from __future__ import annotations

import re
from dataclasses import dataclass

from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.model.speech import Speaker
from extract.speakers.affiliations import ROLE_WORDS, part_affiliation, represented, speaks_for
from extract.speakers.names import (
    JOINING_WORDS,
    SUFFIX,
    has_honorific,
    in_title_case,
    is_abstract,
    looks_like_organization,
    looks_like_person,
    same_word,
    without_honorifics,
)

# A heading is these words in some order, with at least one of the kinds of evidence, and then a name.
_EVIDENCE = frozenset(
    "testimony statement statements evidence deposition affidavit declaration examination cross-examination remarks "
    "argument witness".split()
)
_QUALIFIERS = frozenset(
    "abstract summary digest excerpts excerpt extracts extract synopsis prepared written oral verified sworn direct "
    "cross redirect rebuttal further supplemental additional opening continued joint submitted for record of "
    "from by the".split()
)
# A margin may leave little of the first word, and repair may make another word of that.
_CLIPPED_START = re.compile(r"[a-z]{2,8} of (?:Testimony|Evidence)[,:]")
_OPENING_WORD = re.compile(r"([^\W_]+(?:-[^\W\d_]+)?)([ ,:.—–-]*)")
_CALLED = r"(?:a witness\b|(?:was |being |having been )?(?:re)?called\b)"
_OATH = r"(?:(?:was|being|having been) )?(?:first )?(?:duly )?(?:sworn|affirmed)\b|testified as follows"
_SWORN = re.compile(rf"(?<!to be),? (?:{_CALLED}(?=.{{0,150}}(?:sworn|testified))|{_OATH})")
_WHEREUPON = re.compile(r"(?:Whereupon|Thereupon),? ", re.IGNORECASE)
_CALLED_BY = re.compile(
    r"(?:on behalf of|called (?:as a witness )?by|a witness for) (?P<party>the [A-Z][^,]{1,80}|[A-Z][^,]{1,80}),"
)
_SEAT = r"(?:representative|delegate) in congress|senator from|u\.? ?s\.? (?:senator|representative)|member of congress"
_SEATED = r"(?:u\.? ?s\.? )?(?:senator|representative|congress(?:wo)?man|sen\.|rep\.)"
_LEGISLATOR = re.compile(rf"(?i)\b(?:{_SEAT})\b|^(?P<title>{_SEATED}) ")
_OF_THE_COMMITTEE = re.compile(
    r"(?i)\b(?:chair\w*|ranking (?:\w+ )?member),? (?:of the )?(?:house |senate )?(?:sub)?committee on"
    r"|^(?:chair\w*|ranking member) "
)
_REPLIES = re.compile(
    r"(?i)(?:written )?(?:responses?|answers?) (?:for the record (?:of|by|from) |(?:of|by|from) (?=.*\bquestions?\b))"
)
# What follows the name and post: "…, on H.R. 12", "… to Questions From Senator Hale".
_OCCASION = re.compile(
    r"(?i),? (?:(?:on |regarding |concerning )?(?:H\.? ?[RJ]\.? ?(?:\d|Res)|S\. ?[\dJ])"
    r"|to (?:\w+ ){0,2}questions?\b|before the ).*"
)
_NO_AUTHOR = re.compile(r"(?i)(?:appendi|exhibit|attachment|material|additional|questions?|statements?|.*\d{3})")
_NICKNAME = re.compile(r' (?:"[\w ]+"|\(\w+\))(?= [A-Z])')
_NAME_END = re.compile(r",|;|:| ?[—(]| - | (?=(?:of|for|on behalf of|representing) )", re.IGNORECASE)
_ANOTHER = re.compile(r"[;,]? (?:and )?accompanied by |; (?:and )?", re.IGNORECASE)
_CONTINUED = re.compile(r"[ ,—(-]+(?:resumed|continued|recalled)\W*$", re.IGNORECASE)
_PROSE = re.compile(r"\b(?:I|[Ww]e|is|are|was|were|has|have|had|that|shall|should|would|will|it|showed|shows|said)\b")
_PAGE_NUMBER = re.compile(r"\.\.\.\. ?\d+$")  # as in a table of contents
_ASIDE = re.compile(r"\([^()]*(?:\)|$)")
# Room for a panel of several witnesses with their titles.
LONGEST_HEADING = 700


@dataclass(frozen=True, slots=True)
class Introduction:
    speakers: tuple[Speaker, ...]  # empty if it introduces a member of the committee
    end: int  # testimony may run on from here
    legislators: tuple[str, ...] = ()  # the names of those who may be witnesses, or may sit on the committee
    letter: bool = False


def read_introduction(reading: Reading, issuer: str | None, in_hearing: bool = False) -> Introduction | None:
    """Only in a hearing does "Statement of the Milk Council" introduce a party: a report has such headings too."""
    text = reading.text[:LONGEST_HEADING]
    if _PAGE_NUMBER.search(text):
        return None
    replies = _REPLIES.match(text) if in_hearing else None
    if opening := replies.end() if replies else _opening(text):
        return _headed(reading, text, opening, issuer, in_hearing)
    if sworn := _SWORN.search(text):
        start = lead.end() if (lead := _WHEREUPON.match(text)) else 0
        who = in_title_case(text[start : sworn.start()])
        if party := _CALLED_BY.search(text, sworn.start()):
            who += f", on behalf of {party['party']}"
        if not _PROSE.search(who) and (speaker := _speaker(who, reading, issuer, certain=True)):
            colon = text.find(":", sworn.end())
            return Introduction((speaker,), colon + 1 if colon > 0 else len(reading.text))
    return None


def _opening(text: str) -> int:
    """Where the name starts after "Summary of Evidence:", or 0."""
    at, evidence = 0, False
    while (match := _OPENING_WORD.match(text, at)) and len(match[1]) > 1:
        word = match[1].lower()
        if _among(word, _EVIDENCE):
            evidence = True
        elif not (_among(word, _QUALIFIERS) or (at == 0 and _CLIPPED_START.match(text))):
            break
        at = match.end()
        if evidence and (word in ("of", "by") or match[2].strip()):
            return at
    return 0


def _among(word: str, words: frozenset[str]) -> bool:
    """Allows for a misread letter, or for letters lost at the margin."""
    if word in words or len(word) < 6:
        return word in words
    longer = (known for known in words if len(known) > 7 and not word.startswith(known))
    return any(same_word(word, known) or known.endswith(word) for known in longer)


def _headed(reading: Reading, text: str, start: int, issuer: str | None, in_hearing: bool) -> Introduction | None:
    end = start
    for first, last in sentence_spans(text):
        if _PROSE.search(_ASIDE.sub("", text[start:last])) or (end > start and not _continues(text[first:last])):
            break
        end = max(last, end)
    heading = in_title_case(_CONTINUED.sub("", text[start:end]))
    # "Examination of Boiler Plates" has the form of a heading too, so plain names need the word for testimony.
    opening = text[:start].lower()
    is_statement = ("statement" in opening and text[:end].isupper()) or (in_hearing and "examination" not in opening)
    certain = "testi" in opening or "witness" in opening or is_statement
    introduction = _named(heading, reading.cut(0, end), issuer, certain, in_hearing)
    if introduction and opening.startswith("opening") and (has_honorific(heading) or introduction.legislators):
        return Introduction((), end)
    return introduction


def read_bare_heading(reading: Reading) -> Introduction | None:
    """Under the rule that parts two statements for the record, the author's name may stand alone."""
    name = in_title_case(reading.text.upper()) if sum(map(str.isupper, reading.text)) > len(reading.text) / 2 else ""
    return _named(name, reading, None, certain=True, bodies=True) if name and not _NO_AUTHOR.match(name) else None


def _named(heading: str, words: Reading, issuer: str | None, certain: bool, bodies: bool) -> Introduction | None:
    heading, end = _NICKNAME.sub("", _OCCASION.sub("", heading)), len(words.text)
    speakers: list[Speaker] = []
    legislators: list[str] = []
    for place, piece in enumerate(_ANOTHER.split(heading)):
        if _OF_THE_COMMITTEE.search(piece) and not place:
            return Introduction((), end)
        seat = _LEGISLATOR.search(piece)
        title = seat["title"] if seat else None
        speaker = _speaker(f"Hon. {piece[len(title) :].strip()}" if title else piece, words, issuer, certain)
        if speaker is None and not place:
            body = _body(heading, words) if bodies and certain else None
            return Introduction((body,), end) if body else None
        if speaker and seat:
            role = title or re.sub(r"^(?:an? |A )", "", piece.partition(", ")[2])
            speaker = Speaker(speaker.name, role or None, None, speaker.source)
            legislators.append(speaker.name)
        speakers += [speaker] if speaker else []
    return Introduction(tuple(speakers), end, tuple(legislators))


def _body(heading: str, reading: Reading) -> Speaker | None:
    """An organization that hands in a statement in its own name."""
    name = re.sub(r"^[Tt]he ", "", re.split(r",(?! (?:Inc|LLC|Ltd)\b)| \(", heading)[0]).rstrip(".")
    is_name = looks_like_organization(name) or (name[:1].isupper() and (" " in name or name.isupper()))
    return Speaker(name, None, name, reading.source, person=False) if is_name and not is_abstract(name) else None


def _continues(sentence: str) -> bool:
    """A stop may be a misread comma, with more of the witness's title after it."""
    return sentence.startswith("(") or all(not word.islower() or word in JOINING_WORDS for word in sentence.split())


def _speaker(text: str, reading: Reading, issuer: str | None, certain: bool) -> Speaker | None:
    cut = _NAME_END.search(text)
    name, rest = (text[: cut.start()], text[cut.start() :].lstrip(" ,;:—-")) if cut else (text, "")
    name = in_title_case(name.strip().removesuffix("."))
    if not looks_like_person(name):
        return None
    if (
        (suffix := SUFFIX.match(rest))
        and suffix[0][:2].lower() in ("jr", "sr", "ii", "iv")
        and rest[suffix.end() :][:1] in ", "
    ):
        name, rest = f"{name}, {suffix[0]}", rest[suffix.end() :]
    while (degree := SUFFIX.match(rest)) and rest[degree.end() :][:1] in ", ":
        rest = rest[degree.end() :].lstrip(" ,")
    role, organization = part_affiliation(in_title_case(re.sub(r"^\((.*)\)\.?$", r"\1", rest)), issuer)
    titled = not ROLE_WORDS.isdisjoint(re.findall(r"[a-z]+", rest.lower()))
    if not (certain or titled or organization or "." in name or has_honorific(name)):
        return None
    name = without_honorifics(name)
    for_issuer = speaks_for(issuer, role, organization)
    client = organization if for_issuer else represented(role, organization, rest)
    return Speaker(name, role, organization, reading.source, for_issuer, represents=client)
