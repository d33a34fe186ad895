"""The marks with which a paragraph opens: a rule's number, a clause's marker, a speaker's name."""

from __future__ import annotations

import re
from enum import Enum, auto

from corpus.text.honorifics import any_title


class Opening(Enum):
    DIVISION = auto()  # "CHAPTER IV."
    RULE = auto()  # "§ 12. The", "7.3 Scope."
    TURN = auto()  # "Q.", "THE COURT:"
    ITEM = auto()  # "(a)", "2d.", "A.", "Mr. Vance. I", and whatever else may as well stand inside a sentence


_SPECKS = r"(?:[^\w\s§(\[] ?){0,3}"
_NUMBER = r"\d{1,4}[A-Z]?(?:[.\-:]\d{1,5}){0,4}[A-Za-z]?(?:(?:\([a-z\d]{1,3}\)){0,3}-\d{1,3}[A-Z]?)?"
_ROMAN = r"[IVXLC]{1,8}\b"
_CAPITAL = r"[A-Z\"(\[]"
_AFTER_NUMBER = rf"(?: ?[.:,]? ?[—–-]? ?{_CAPITAL}| ?[.:]?$)"
_RULE_WORD = r"(?:Sec(?:tion|t)?|Rule|Reg(?:ulation)?|Art(?:icle)?|Par(?:agraph)?|SECTION|RULE|REGULATION|ART|PAR)"
_DIVISION_WORD = (
    r"(?:CHAPTER|CHAP\.|TITLE|SUBTITLE|PART|SUBPART|SUBCHAPTER|SUBDIVISION|ARTICLE|DIVISION|BOOK|APPENDIX|SCHEDULE)"
)
_COUNT = rf"(?:\d{{1,4}}[A-Z]?\b|{_ROMAN}|[A-Z]\b|(?i:one|two|three|four|five|six|seven|eight|nine|ten)\b)"
_ORDINAL = r"(?:First|Second|Third|Fourth|Fifth|Sixth|Seventh|Eighth|Ninth|Tenth)(?:ly)?"
_IN_BRACKETS = r"\((?:\d{1,3}|[a-z]{1,2}|[ivxl]{1,6}|[A-Z]|[IVX]{1,5})\.?\)"
_HONORIFIC = rf"(?=[A-Z][a-z]){any_title()}\.?"
_CITED = r"(?![,;.)]| (?:of (?:this|the|such|said|section|rule|§)|and \(|or \(|through|to \(|above|below|hereof))"

_FORMS = {
    Opening.DIVISION: (
        rf"{_DIVISION_WORD}\.?$",
        rf"{_DIVISION_WORD} (?:{_COUNT}|\w{{1,5}}\.)(?! [a-z]|,)",
        rf"(?=[A-Z][a-z])(?i:{_DIVISION_WORD}) {_COUNT}(?:\.?$| ?[.:]?[—–:] ?[A-Z]| - [A-Z])",
    ),
    Opening.RULE: (
        rf"§§? ?{_NUMBER}(?: ?[-–] ?{_NUMBER})?{_AFTER_NUMBER}",
        r"§ ?\S{1,4}(?: \S{1,2})? ?[.,] ?[^\d\s]",
        rf"(?:Secs\.|Sections|Rules) {_NUMBER}(?: ?[-–] ?| to ){_NUMBER}\.? [\[(]",
        r"(?:§|S[Ee][Cc]\.)$",
        r"S(?:E[CcOo]|eo)(?![A-Z]*[AEOU][A-Z]*\b|TION[S,]? [A-Z]{2})[.,;:]? ?\S",
        rf"{_RULE_WORD}[.,]? ?(?:No\. )?(?:{_NUMBER}|{_ROMAN}){_AFTER_NUMBER}",
        r"\d{1,4}[.\-]\d{1,4}(?:[.\-]\d{1,4}){0,2}[a-z]?\.? (?:[A-Z][a-z]|[A-Z]{3}|A |\[)",
    ),
    Opening.TURN: (
        r"Q ?[.:](?! [A-Z]\. )|Q [A-Z]|(?:Question|Answer|QUESTION|ANSWER)[.:]",
        r"(?:[A-Z][A-Z'\-]+\.? ){1,3}[A-Z][A-Za-z'\-]*[A-Z]:(?: |$)|(?!NOTE)[A-Z]{4,}: [A-Z]",
        r"(?:(?:Abstract|Summary) of )?(?:Testimony|Statement|TESTIMONY|STATEMENT)(?:,| of| OF) [A-Z]",
    ),
    Opening.ITEM: (
        rf"(?:{_IN_BRACKETS}){{1,6}}(?!{_IN_BRACKETS}){_CITED}",
        r"(?:\d{1,3}|[a-z]|[ivx]{2,4}|[A-Z](?!\. [A-Z]\.)|[IVX]{2,5})[.)](?:$| (?![a-z]\.)|—)",
        r"\d{1,3}\.[A-Z][a-z ]",
        r"(?:\d{1,2}(?:st|nd|rd|th|d)|lst)[.,:] ",
        rf"{_ORDINAL} ?[.,:—]",
        r"(?:Editor'?s'? )?(?:NOTE|Note)S?(?: \d{1,2})? ?[.:—]",
        r"(?:WHEREAS|Whereas|RESOLVED|Resolved|ORDERED|NOW,? THEREFORE|(?i:it is (?:hereby |further )*ordered))\b",
        rf"(?:{_HONORIFIC}|The) (?:[A-Z][\w'\-]+ )?[A-Z][\w'\-]+[.:] {_CAPITAL}",
        r"A (?:Yes|No|I|It|The|That|We|They)\b",
        r"\* \* \*",
        # A section whose mark the scanner has misread, as in "8ec. 14. The" or "f 14. The".
        r"(?![Nn]o\.|\d{4}\b|[$(]|[a-z]{4})\S{1,8} ?\d{1,3} ?[.,] [A-Z](?:[a-z]| [a-z])",
    ),
}
_OPENING = re.compile(_SPECKS + "(?:" + "|".join(f"(?P<{k.name}>{'|'.join(v)})" for k, v in _FORMS.items()) + ")")
_LABEL = re.compile(
    rf"(?:§§? ?|{_RULE_WORD}\.? ?)?(?:{_NUMBER}|{_ROMAN}|[A-Za-z]|[ivx]+)[.):]?|{_IN_BRACKETS}|[A-Z][A-Za-z. ]{{1,30}}:"
)
_BARE_DIVISION = re.compile(rf"{_SPECKS}(?i:{_DIVISION_WORD})(?:[ \-]+\w{{1,8}}(?: [IVXLvl1]){{0,5}})?\W{{0,6}}")


def opening_of(text: str) -> Opening | None:
    found = _OPENING.match(text)
    return Opening[found.lastgroup] if found and found.lastgroup else None


def is_label(text: str) -> bool:
    """Whether this is only the number, marker or name that a paragraph hangs from."""
    return bool(_LABEL.fullmatch(text))


def is_rule_title(text: str) -> bool:
    """Whether this is a label such as "Rule 9", which heads what follows and does not run into it."""
    return text[0].isalpha() and text[-1] not in ".:)" and opening_of(text) is Opening.RULE and is_label(text)


def is_bare_division(text: str) -> bool:
    """Whether this is a division's number without its title, as "CHAPTER IV." is."""
    return bool(_BARE_DIVISION.fullmatch(text))
