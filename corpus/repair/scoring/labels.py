"""Tells the words that are not spelt as prose is: markers, initials, acronyms, units and parts of an address."""

from __future__ import annotations

import re

from corpus.repair.evidence.tokens import Tokenized, is_figure
from corpus.repair.evidence.vocabulary import Vocabulary

_LONGEST_MARKER, _LONGEST_UNIT = 4, 2
_ACRONYM = re.compile(r"[A-Z][A-Z&\d]{0,4}|[A-Z][A-Z&]{1,5}s|[A-Z]+&[A-Z]+")
_TAKES_A_LETTER = re.compile(
    r"(?:sub)?(?:paragraph|section|clause|item|part|division|rule|class|letter|column|appendix|exhibit|schedule)s?"
)
_DIVISIONS = frozenset({"article", "book", "chapter", "part", "title", "section", "rule", "schedule", "appendix"})
_SCANNED_NUMERAL = re.compile(r"[IVXLl1]{2,7}")  # an upright stroke is read as any of three
_ADDRESS = re.compile(r"@|://|www\.|\w\.[a-z]{3}/")
_ADDRESS_REACH = 120  # characters


def is_label(passage: Tokenized, at: int, vocabulary: Vocabulary) -> bool:
    """Such a word is never repaired. The marks that open a rule or a turn are read later, from their sequence."""
    word, before, after = passage.words[at], passage.gap(at), passage.gap(at + 1)
    if "§" in before or (at == 0 and len(passage.words) > 1 and is_figure(passage.words[1]) and "." in after):
        return True
    is_marked_off = after[:1] == ")" if before[-1:] == "(" else at == 0 and after[:1] in (".", ")")
    if (len(word) <= _LONGEST_MARKER and is_marked_off) or _ACRONYM.fullmatch(passage.printed(at)):
        return True
    if at and passage.words[at - 1] in _DIVISIONS and before == " " and _SCANNED_NUMERAL.fullmatch(passage.printed(at)):
        return True
    if (before[-1:].strip() or after.partition(" ")[0].strip(",;")) and _is_in_an_address(passage, at):
        return True
    if before == "]" or (after == "]" and len(word) == 1):  # a quotation's changed capital, as in "[t]he"
        return True
    is_short = len(word) <= _LONGEST_UNIT and vocabulary.is_questionable(word)
    if is_short and at and passage.words[at - 1][0].isdigit() and before in (" ", "-"):
        return len(word) == 1 or word in vocabulary.trusted
    return len(word) == 1 and (
        after[:1] in (".", ")", "-", "/")
        or before[-1:] in ("-", "/", ")")
        or any(map(_TAKES_A_LETTER.fullmatch, passage.words[max(at - 3, 0) : at]))
    )


def _is_in_an_address(passage: Tokenized, at: int) -> bool:
    start, end = passage.spans[at]
    head = passage.text[max(start - _ADDRESS_REACH, 0) : end].rpartition(" ")[2]
    return _ADDRESS.search(head + passage.text[end : end + _ADDRESS_REACH].partition(" ")[0]) is not None
