"""What the first and last words of a line say about where sentences and titles begin and end."""

from __future__ import annotations

import re
from enum import Enum, auto

from corpus.text.honorifics import ABBREVIATED


def _words(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


class Ending(Enum):
    CLOSED = auto()  # a full stop, question mark or exclamation mark
    PAUSED = auto()  # a colon, a semicolon or a dash, after which a list may go on
    OPEN = auto()  # no punctuation that settles it
    DANGLING = auto()  # a word that cannot end a sentence, or a comma
    BROKEN = auto()  # a hyphen


MINOR_WORDS = _words(
    "a an the and or nor but of in on at to for from by with without into upon under over between within through "
    "as than per via against after before during its their his her be is are not v vs"
)
_LEADING_WORDS = _words(
    "a an the and or nor but of in on at to for from by with without into upon under between within than as per "
    "against its their such said any each every that which whose if when where unless whether shall must may will "
    "would should be is are was were been has have had not see this these"
)
# Words that lead to a number, so that the number after them cites a rule and does not begin one.
_DESIGNATORS = _words(
    "§ §§ section sections subsection subsections sub-section rule rules paragraph paragraphs subparagraph clause "
    "subdivision article chapter part item exhibit table cfr"
)
_ABBREVIATIONS = ABBREVIATED | _words("sec secs nos art par vs v viz cf u.s.c c.f.r")
_SENTENCE_STARTERS = _words(
    "The This That These Those There It Its In If When Where Whenever While Whereas We You They He She I A An All Any "
    "Each Every No Such Since As At On Upon Under For From However Accordingly After Before Although But Yes Now"
)
_CLIPPED_STARTERS = frozenset(word[cut:] for word in _SENTENCE_STARTERS for cut in (1, 2))
_VERBS = _words("shall must may will should is are was were has have had does do did cannot")

A_WORD = 12  # characters; room for the last word of a line
LONGEST_TITLE = 160  # characters
SHORTEST_PROSE = 20  # characters in a line that is surely running text
_FEWEST_CAPITALS = 4  # fewer may be initials
_CAPITALS_TO_A_SLIP = 6  # letters in capitals, for each that may be misread as small
_WORDS_TO_A_SLIP = 8  # words of a title, for each that may lack its capital
_TAIL = 48  # characters: the last two or three words
_SPECKS_AT_END = re.compile(r"(?<=[.:;?!])[\"')\]]{0,2}(?: ?[^\w\s§]{1,2}| [A-Za-z1](?= |$)){1,5}$")
_LIST_GOES_ON = re.compile(r"; (?:and|or|nor|and/or),?$")
_LAST_WORD = re.compile(r"[\w§][\w§.\-']*$")
_FIRST_WORD = re.compile(r"[^\w(§]{0,4}(\w+|[(§])")
_WORD = re.compile(r"[^\W\d_][\w']*(?:-\w+)*")


def ending_of(text: str) -> Ending:
    tail = text[-_TAIL:]
    if not tail[-2:].isalpha():
        if tail[-1] == "-" and tail[-2:-1].isalnum():
            return Ending.BROKEN
        if not tail.endswith((".,", ".;", ".:", '",', " A", " a", " I")):
            tail = _SPECKS_AT_END.sub("", tail)
        tail = tail.rstrip("\"')]⁰¹²³⁴⁵⁶⁷⁸⁹*† ") or tail
    if tail[-1] in ".?!":
        word = _LAST_WORD.search(tail[:-1])
        leads_on = tail[-1] == "." and word and (word[0].lower() in _ABBREVIATIONS or tail.endswith(" No."))
        return Ending.DANGLING if leads_on and not tail.endswith(("A. No.", ": No.")) else Ending.CLOSED
    if tail[-1] in ":;—" or _LIST_GOES_ON.search(tail):
        return Ending.PAUSED
    if tail[-1] == ",":
        return Ending.DANGLING
    last = tail.rpartition(" ")[2].lstrip("(")
    if last == "A" and " " in tail:
        return Ending.OPEN
    if last.lower() in _DESIGNATORS:
        is_title = len(text) <= LONGEST_TITLE and last[0].isupper() and " " in text and is_title_case(text)
        return Ending.OPEN if is_title else Ending.DANGLING  # as in "New Harbor Rules"
    return Ending.DANGLING if last.lower() in _LEADING_WORDS else Ending.OPEN


def first_word(text: str) -> str:
    found = _FIRST_WORD.match(text)
    return found[1] if found else ""


def starts_in_lower_case(text: str) -> bool:
    return text[0].islower() if text[0].isalpha() else first_word(text)[:1].islower()


def starts_a_sentence(text: str) -> bool:
    """Whether the first word is one that has a capital only at the start of a sentence."""
    return first_word(text).capitalize() in _SENTENCE_STARTERS and not starts_in_lower_case(text)


def starts_clipped(text: str) -> bool:
    """Whether the first word may be the start of a sentence that has lost a letter or two to the margin."""
    return first_word(text) in _CLIPPED_STARTERS


def is_capitals(text: str) -> bool:
    """Allows for the odd small letter that OCR makes of small capitals."""
    capitals = sum(map(str.isupper, text))
    return capitals >= _FEWEST_CAPITALS and capitals >= _CAPITALS_TO_A_SLIP * sum(map(str.islower, text))


def is_title_case(text: str) -> bool:
    words = [word for word in _WORD.findall(text) if word not in MINOR_WORDS]
    lower = sum(word[0].islower() for word in words)
    return bool(words) and not starts_in_lower_case(text) and lower <= len(words) // _WORDS_TO_A_SLIP


def has_verb(text: str) -> bool:
    return not _VERBS.isdisjoint(text.lower().split())
