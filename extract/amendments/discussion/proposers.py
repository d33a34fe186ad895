"""Finds the name of whoever asks for a change, in a text whose quotations are blanked out."""

from __future__ import annotations

import re

from corpus.text.honorifics import ABBREVIATED, any_title
from extract.bodies import PUBLIC_BODIES

_WORD = rf"(?:(?:(?=[A-Z]){any_title(ABBREVIATED)}|St|Co|Inc|Bros|[A-Z])\.|[A-Z][\w'’-]*+)"
_NAME = rf"(?P<name>{_WORD}(?:(?: (?:of the|of|and|&|for|de|van|von))? {_WORD}){{0,8}})"
_ASKS = (
    r"(?:move[ds]?|propose[ds]?|urge[ds]?|(?:suggest|request|ask|recommend|offer|want|prefer|object|contend)(?:s|ed)?"
    r"|petition(?:s|ed)|desire[ds]?|seeks?|sought|would|favou?rs?|believes?|thinks?)"
)
_ADVERBS = r"(?:, [^,]{1,60},|, (?:which|who))?(?: (?:has|have|had|then|also|now|further|therefore|later|\w+ly)){0,2}"
_PLEA = r"(?:motion|suggestion|request|proposal|recommendation|instance|amendment|petition)"
_BODY = r"committee|union|industry|staff|compan(?:y|ies)|association|commenter|petitioner|applicant|respondent|objector"
_TRADE = r"(?!(?:order|paper|letter|answer|chapter|matter|number|factor|error|other)s)[a-z]{3,}(?:[eo]rs|ists|men)"
_UNNAMED = rf"(?P<name>(?:[Tt]he|[Oo]ne|[Aa]n?|[Aa]nother|[Ss]everal|[Tt]wo|[Ss]ome) (?:(?:{_BODY})s?|{_TRADE}))"
_PROPOSERS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"\b{_PLEA} (?:of|by|from) (?:the )?{_NAME}",
        rf"\b(?:moved|proposed|suggested|requested|urged|recommended|offered) by (?:the )?{_NAME}",
        rf"\b{_NAME}(?<=['’]s) {_PLEA}",
        rf"\b{_NAME}{_ADVERBS} {_ASKS}\b",
        rf"\b{_UNNAMED}{_ADVERBS} {_ASKS}\b",
    )
)
_OPENING_WORDS = re.compile(
    r"(?:(?:The|An?|Counsel for(?: the)?|And|But|Then|Yes|Accordingly|Therefore|Finally|However|Also|Thereupon) )+"
)
_NOT_A_NAME = re.compile(
    r"It|We|I|He|She|They|This|That|These|There|The|An?|As|In|Our|My|Its|Their|Such|Under|On|One|Each|Both|Some|Any"
    r"|Rule|Section|Paragraph|Another|Several|Two|His|Her|Notice\b.*|Proposed\b.*|.*\bRule ?[Mm]aking"
)
_THIRD_PERSON = re.compile(
    rf"\b(?:(?:[Hh]e|[Ss]he|[Tt]hey){_ADVERBS} {_ASKS}|[Ii]t{_ADVERBS} (?=\w+s\b|asked|requested|urged|would){_ASKS})\b"
)
_ANY_NAME = re.compile(rf"\b[Tt]he {_NAME}")
_SUBJECTS = (
    re.compile(rf"\bobject\w+ [^.]{{0,60}}?\b(?:is|by) (?:the )?{_NAME}"),
    re.compile(rf"\A(?:The )?{_NAME}(?:, [^,]{{1,60}},)? [a-z]"),
)
# Any word has a capital at the head of a sentence: "Experience suggests that …".
_SAID_OF_THINGS = ("would", "suggests", "favors", "favours")
_ISSUERS = frozenset([*PUBLIC_BODIES, "staff"])


def proposer_in(text: str) -> str | None:
    """The last who is said to move, ask or suggest."""
    found = [(match.end(), name) for form in _PROPOSERS for match in form.finditer(text) if (name := _name(match))]
    return max(found)[1] if found else None


def antecedent_in(sentence: str, before: str) -> str | None:
    """Who the "he" or "it" that asks is: the last to have asked or objected, or else whoever opens the passage."""
    if not _THIRD_PERSON.search(sentence):
        return None
    subjects = (_name(match) for form in _SUBJECTS if (match := form.search(before)))
    return proposer_in(before) or next(filter(None, subjects), None)


def in_full(name: str, before: str) -> str:
    """ "The Guild" is the "Cheese Guild" that the passage has named."""
    names = (_name(found) for found in _ANY_NAME.finditer(before)) if " " not in name else ()
    return [name, *(full for full in names if full and full.endswith(f" {name}"))][-1]


def is_issuer(name: str, issuer: str | None) -> bool:
    words = name.casefold().removeprefix("the ").split()
    initials = "".join(word[0] for word in (issuer or "").split() if word[0].isupper())
    is_short_name = len(words) > 1 and (issuer or "").casefold().startswith(" ".join(words))
    return name == initials or is_short_name or (len(words) == 1 and words[0] in _ISSUERS)


def _name(found: re.Match[str]) -> str | None:
    name = found["name"]
    if name.split()[-1].islower():
        return name[0].lower() + name[1:]
    if found.start() == 0 and " " not in name and found[0].endswith(_SAID_OF_THINGS):
        return None
    name = name[opening.end() :] if (opening := _OPENING_WORDS.match(name)) else name
    return None if _NOT_A_NAME.fullmatch(name) else re.sub(r"['’]s\Z", "", name)
