"""Reads the parties that a sentence of an order names, and splits a list of them."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, replace

from corpus.text.reading import Source
from extract.bodies import BODIES, OFFICERS
from extract.model.speech import Speaker
from extract.speakers.affiliations import part_affiliation, speaks_for
from extract.speakers.names import (
    FORMS,
    HONORIFIC,
    ORGANIZATION_WORDS,
    has_honorific,
    looks_like_person,
    without_honorifics,
)

_ABBREVIATION = r"(?:Co|Cos|Inc|Corp|Ltd|Bros|Assn|Mfg|St|Ft|Mt|No|Jr|Sr|Ry|Dept|Wm|[A-Z](?:\.[A-Z])*)\."
_CITING = r"(?!(?:Rules?|Sections?|Paragraphs?|Articles?|Regulations?|Sec\.) (?:No\. )?[\d(])"
_WORD = rf"{_CITING}(?:(?=[A-Z][a-z]){HONORIFIC}|{_ABBREVIATION}|[A-Z][\w'&-]*+)"
_NAME = rf"{_WORD}(?: (?:(?:of|for|&|de|van|von) (?:the )?)?{_WORD}| \d{{1,4}}\b){{0,9}}"
_SHORT = r"(?: \([^()]{2,60}\))?"
_ONE = rf"(?:[Tt]he )?{_NAME}{_SHORT}"
# One party or a list of them. It takes all that it can, so that it is tried once at each place.
PARTIES = rf"(?>{_ONE}(?:(?:,? and |,? as well as |[,;] )(?:by |from )?{_ONE}){{0,24}})"

_JOINT = re.compile(r"(,? and |,? as well as |[,;] )(?![^()]*\))(?:by |from )?")
_ALIAS = re.compile(r' \((?:hereinafter )?(?:the )?"?([^()"]+)"?\)')
_THE = re.compile(r"[Tt]he ")
_HEREINAFTER = re.compile(
    rf',? \(?(?:here(?:in)?after|herein) (?:\w+ly )?(?:referred to as |called |termed )?(?:the )?"?(?P<alias>{_NAME})'
)
# Words that open a sentence with a capital, or stand for parties without naming them.
_NOT_PARTIES = frozenset(
    "the a all also although an another applicant applicants as at both but carriers commenter commenters comments "
    "complainant counsel each either employees employers evidence experience few finally further he here however i if "
    "in industry it its labor management many members most neither no nobody none nothing "
    "objection objections objector "
    "objectors on one only operators opponents others our owners parties petitioner petitioners proponents protestant "
    "protestants respondent respondents several she since some staff such supporters testimony that their there "
    "therefore these they this those three two four five six we when which while who witness witnesses you accordingly "
    "similarly likewise moreover thus congress act order rule section notice table exhibit appendix".split()
)
# What an order calls its own author.
_ISSUERS = frozenset([*BODIES, *OFFICERS, *"chair chairman court division examiner government office service".split()])


@dataclass(frozen=True, slots=True)
class Naming:
    """Words that name parties, with the grammar around them."""

    words: str
    after: str = ""  # what follows them in the sentence
    single: bool = False  # the verb is singular
    several: bool = False  # the verb is plural


def read_parties(naming: Naming, source: Source, issuer: str | None, known: Collection[str] = ()) -> list[Speaker]:
    """`known` holds names that the document elsewhere shows to be whole."""
    pieces = _JOINT.split(naming.words)
    while len(pieces) > 2 and pieces[0].lower() in _NOT_PARTIES:
        pieces = pieces[2:]
    names = ["".join(pieces)] if naming.single else _parted(pieces, naming.several, known)
    parties = [party for name in names if (party := _party(name, source, issuer))]
    if parties and (short := _HEREINAFTER.match(naming.after)):
        parties[-1] = replace(parties[-1], aliases=(*parties[-1].aliases, short["alias"]))
    return parties


def bare_name(words: str) -> str:
    words = _ALIAS.sub("", words)
    return words[len("the ") :] if _THE.match(words) else words


def _parted(pieces: list[str], several: bool, known: Collection[str]) -> list[str]:
    names: list[str] = []
    at = 0
    while at < len(pieces):
        ends = range(min(len(pieces), at + 9), at + 1, -2) if len(pieces) - at > 1 else ()
        end = next((end for end in ends if end > at + 1 and bare_name("".join(pieces[at:end])) in known), at + 1)
        while end < len(pieces) and _is_one_name("".join(pieces[at:end]), pieces, end, several or bool(names)):
            end += 2
        names.append("".join(pieces[at:end]))
        at = end + 1
    return names


def _is_one_name(left: str, pieces: list[str], at: int, listed: bool) -> bool:
    """Whether the joint at `at` lies inside a name."""
    joint, right = pieces[at : at + 2]
    left_words, right_words = (re.findall(r"[\w&']+", bare_name(side).lower()) for side in (left, right))
    if right_words[0] in FORMS | {"jr", "sr"} and len(right_words) == 1:
        return True
    # Initials that start as the left side does, and not as the right, stand for both.
    if any(
        alias.isupper() and left_words[0][0] == alias[0].lower() != right_words[0][0] for alias in _ALIAS.findall(right)
    ):
        return True
    if _THE.match(right) or has_honorific(right) or left.endswith(")") or joint not in (", ", " and "):
        return False
    if has_honorific(left) or bare_name(left).isupper() or right.isupper():
        return False
    finished = left_words[-1] in ORGANIZATION_WORDS
    if joint == ", ":
        # As in "Avon, Lea & Western".
        return not finished and "&" in right_words[1:3] and "&" not in left_words and len(left_words) <= 2
    if finished or (listed and at + 2 == len(pieces) and not _THE.match(left)):
        return False
    if "of" in left_words or "for" in left_words:
        return ORGANIZATION_WORDS.isdisjoint(right_words)
    return not (listed and at + 2 == len(pieces) == 3) and right_words[-1] in ORGANIZATION_WORDS


def _party(words: str, source: Source, issuer: str | None) -> Speaker | None:
    aliases = tuple(_ALIAS.findall(words))
    name = bare_name(words).removesuffix("'s")
    first, _, rest = name.partition(" ")
    if first.lower() in ("only", "both", "but", "also", "although", "while") and rest:
        name, first = bare_name(rest), rest.partition(" ")[0]
    if (first.lower() in _NOT_PARTIES and not _is_organization(name)) or name.lower() in _ISSUERS:
        return None
    who, _, affiliation = name.partition(" of ") if " of " in name else name.partition(", ")
    if (
        not _THE.match(words)
        and looks_like_person(who)
        and (has_honorific(who) or "." in who or _is_organization(affiliation))
    ):
        role, organization = part_affiliation(affiliation or "".join(aliases))
        return Speaker(without_honorifics(who), role, organization, source)
    if speaks_for(issuer, None, name):
        return None
    return Speaker(name, None, name, source, person=False, aliases=tuple(a for a in aliases if a[0].isupper()))


def _is_organization(name: str) -> bool:
    return " " in name and not ORGANIZATION_WORDS.isdisjoint(re.findall(r"\w+", name.lower()))
