"""Tells headings from text where no markup does."""

from __future__ import annotations

import re

from corpus.layout.blocks import LineBlock
from corpus.layout.cues import LONGEST_TITLE, Ending, has_verb, is_capitals, is_title_case
from corpus.layout.openings import Opening, is_bare_division, is_rule_title

_MAX_TITLE_WORDS = 14
_MAX_STOPPED_WORDS = 9  # in a heading that ends in a full stop, where capitals do not set it apart
_MAX_PLAIN_WORDS = 6  # in a heading that is in neither capitals nor title case

_SPACED_OUT = re.compile(r"(?:[A-Z] ){3,}[A-Z]\.?")
_PERSON_OR_DATE = re.compile(
    r"(?:By |/s/ ?)?(?:[A-Z]\. ?){1,3}[A-Z][\w'\-]+(?:,|$)|[A-Z][a-z]+ [A-Z]\. [A-Z]|.*\d, \d{4}\b"
)
_DATED = re.compile(r"\d, \d{4}\b")
_NUMBERED = re.compile(r"(?:\d{1,3}|[IVX]{1,5}|[B-P])\. ")
_ONLY_WORDS = re.compile(r"[A-Z][a-z]+(?:[ \-][A-Za-z]+)*")
_ANNOUNCES_WORDS = re.compile(r"\b(?:read|words?|legend|inscri\w+|marked|letters|sign|notice|label|placard)\b[^.]*:$")
_REAL_WORD = re.compile(r"[A-Za-z]{4}")


def is_heading(block: LineBlock, before: LineBlock | None, after: LineBlock | None, capitals: bool) -> bool:
    """`capitals` tells that the whole document is in capitals."""
    text = block.text
    if len(text) > 2 * LONGEST_TITLE or (capitals and _is_sentence(block)):
        return False
    if block.opening is Opening.DIVISION:
        return is_capitals(text) or not has_verb(text)
    if before and block.opening is None and is_bare_division(before.text) and not has_verb(text):
        return True
    if _SPACED_OUT.fullmatch(text) or is_rule_title(text):
        return True
    if block.ending in (Ending.PAUSED, Ending.BROKEN) or text[-1] == "," or not _REAL_WORD.search(text):
        return False
    if is_capitals(text):
        return _is_heading_in_capitals(block, before)
    if block.opening or len(text) > LONGEST_TITLE or not text[0].isalnum() or _PERSON_OR_DATE.match(text):
        return False
    # What follows a colon is a list item and no heading, even in capitals.
    is_listed = before is not None and before.text[-1] == ":" and not before.text.isupper()
    if after is None or is_listed or block.ending is Ending.CLOSED:
        return False
    words = text.count(" ") + 1
    if is_title_case(text) or text in block.lines[0].emphasis:
        return words <= _MAX_TITLE_WORDS
    stands_alone = (before is None or before.ending is Ending.CLOSED) and after.ending is not Ending.OPEN
    plain = words <= _MAX_PLAIN_WORDS and block.ending is Ending.OPEN and bool(_ONLY_WORDS.fullmatch(text))
    return plain and stands_alone and not has_verb(text) and not after.resumes


def _is_sentence(block: LineBlock) -> bool:
    long = block.text.count(" ") >= _MAX_STOPPED_WORDS and block.opening is not Opening.DIVISION
    return block.ending is Ending.CLOSED and (long or bool(_DATED.search(block.text)))


def _is_heading_in_capitals(block: LineBlock, before: LineBlock | None) -> bool:
    if block.opening is Opening.TURN:
        return ":" not in block.text and not block.text.startswith("Q")
    if block.opening and not _NUMBERED.match(block.text):
        return False
    # A rule may print the words of a notice, or a warning, in capitals.
    announced = before is not None and bool(_ANNOUNCES_WORDS.search(before.text[-60:]))
    is_sentence = block.ending is Ending.CLOSED and has_verb(block.text)
    return block.text[0] != '"' and not is_sentence and not announced


def closed_up(text: str) -> str:
    """A heading without the spaces that a typist put between its letters."""
    return text.replace(" ", "") if _SPACED_OUT.fullmatch(text) else text
