"""The shape of a party's name in running text, and how a list of such names is parted."""

from __future__ import annotations

import re
from collections.abc import Collection

from extract.speakers.names import FORMS, HONORIFIC, ORGANIZATION_WORDS, has_honorific

_ABBREVIATION = r"(?:Co|Cos|Inc|Corp|Ltd|Bros|Assn|Mfg|St|Ft|Mt|No|Jr|Sr|Ry|Dept|Wm|[A-Z](?:\.[A-Z])*)\."
_CITING = r"(?!(?:Rules?|Sections?|Paragraphs?|Articles?|Regulations?|Sec\.) (?:No\. )?[\d(])"
_NO_NAME = r"(?!Comment[eo]rs?\b|(?:January|February|March|April|May|June|July|August|[A-Z][a-z]+ber) \d)"
_CAPITALIZED = r"\d{0,2}[A-Z](?:[\w&/-]|'(?!s?(?: [^A-Z]|\Z)))*+"  # without a possessive that ends the name
_WORD = rf"{_CITING}{_NO_NAME}(?:(?=[A-Z][a-z]){HONORIFIC}|{_ABBREVIATION}|{_CAPITALIZED})"
_LINK = r"(?:of|for|&|de|van|von|(?<=ion |tee |cil |ter |ute |nce )(?:on|in|to)|(?<=s )in)"
NAME = rf"{_WORD}(?: (?:{_LINK} (?:the )?)?{_WORD}| \d{{1,4}}\b){{0,11}}"
_ONE = rf"(?:[Tt]he )?{NAME}(?: \([^()]{{2,80}}\))?"
_JOINTS = r"[,;]? and |,? as well as |[,;] "
# One party or a list of them. It takes all that it can, so that it is tried once at each place.
PARTIES = rf"(?>{_ONE}(?:(?:{_JOINTS})(?:by |from )?{_ONE}){{0,40}})"

_JOINT = re.compile(rf"({_JOINTS})(?![^()]*\))(?:by |from )?")
_BRACKETS = re.compile(r" \(([^()]+)\)")
_ALIAS = re.compile(rf'(?:collectively,? |hereinafter,? |hereafter,? )?(?:the )?"?(?:the )?({NAME})[,.]?"?')
_THE = re.compile(r"[Tt]he ")
_SUFFIXES = frozenset(("jr", "sr", "llp", "lp", "l", "s", "na", "n", "pc", "pllc", "gmbh", "ag", "sa"))
_LONGEST_WHOLE = 9  # pieces of a list, joints included, that one name may take up


def names_in(words: str, *, single: bool, several: bool, whole: Collection[str] = ()) -> list[str]:
    """`single` and `several` say what the verb shows. `whole` holds names that are known to be one party's."""
    pieces = _JOINT.split(words)
    if single:
        return ["".join(pieces)]
    names: list[str] = []
    at = 0
    while at < len(pieces):
        ends = range(min(len(pieces), at + _LONGEST_WHOLE), at + 1, -2)
        end = next((end for end in ends if bare_name("".join(pieces[at:end])) in whole), at + 1)
        while end < len(pieces) and _is_one_name("".join(pieces[at:end]), pieces, end, several or bool(names), whole):
            end += 2
        names.append("".join(pieces[at:end]))
        at = end + 1
    return names


def bare_name(words: str) -> str:
    """Without its article, and without what follows it in brackets."""
    words = _BRACKETS.sub("", words)
    return words[len("the ") :] if _THE.match(words) else words


def in_brackets(words: str) -> list[str]:
    return _BRACKETS.findall(words)


def aliases_in(words: str) -> tuple[str, ...]:
    """The short names in brackets after a name, as in '(NCC or "the Council")'."""
    parts = (part for inside in in_brackets(words) for part in inside.split(" or "))
    return tuple(alias[1] for part in parts if (alias := _ALIAS.fullmatch(part)) and not _is_reference(alias[1]))


def _is_reference(words: str) -> bool:
    return bool(re.search(r" \d|\d{3}", words))


def _is_one_name(left: str, pieces: list[str], at: int, listed: bool, whole: Collection[str]) -> bool:
    """Whether the joint at `at` lies inside a name."""
    joint, right = pieces[at : at + 2]
    left_words, right_words = (re.findall(r"[\w&']+", bare_name(side).lower()) for side in (left, right))
    if not left_words or not right_words or left.endswith(")"):
        return False
    if joint == ", " and all(word in FORMS or word in _SUFFIXES or len(word) == 1 for word in right_words):
        return True
    if bare_name(left) in whole or bare_name(right) in whole:
        return False
    # Initials that start as the left side does, and not as the right, stand for both.
    if any(
        alias.isupper() and left_words[0][0] == alias[0].lower() != right_words[0][0] for alias in aliases_in(right)
    ):
        return True
    if _THE.match(right) or has_honorific(right) or has_honorific(left) or joint not in (", ", " and "):
        return False
    if bare_name(left).isupper() or bare_name(right).isupper():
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
