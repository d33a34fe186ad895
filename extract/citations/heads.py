"""Reads the word that opens a citation, as "§", "rules" or "paragraph", with the numbers that it governs."""

from __future__ import annotations

import re
from dataclasses import replace

from corpus.text.numerals import roman_value
from extract.citations.items import Item, read_items
from extract.citations.numbering import Numbering

# Each spelling, and the word that it stands for.
RULE_WORDS = {
    **dict.fromkeys(("§", "section", "sec.", "sect.", "sec"), "section"),
    **dict.fromkeys(("regulation", "reg."), "regulation"),
    **dict.fromkeys(("article", "art."), "article"),
    **dict.fromkeys(("by-law", "bylaw"), "by-law"),
    "rule": "rule",
    "requisite": "requisite",
}
CLAUSE_WORDS = {
    **dict.fromkeys(("paragraph", "para.", "par.", "¶"), "paragraph"),
    **dict.fromkeys(("subsection", "sub-section", "subsec."), "subsection"),
    **dict.fromkeys(("subparagraph", "sub-paragraph"), "subparagraph"),
    **dict.fromkeys(("subdivision", "sub-division", "subd."), "subdivision"),
    **dict.fromkeys(("subrule", "sub-rule"), "subrule"),
    "clause": "clause",
    "item": "item",
    "part": "part",
}
_WORDS = RULE_WORDS | CLAUSE_WORDS
_STEMS = "|".join(
    sorted({re.escape(word.rstrip(".")) for word in _WORDS if word not in "§¶"}, key=lambda s: (-len(s), s))
)
HEAD = re.compile(
    rf"(?:(?P<sign>[§¶])(?P<signs> ?[§¶])?|(?<![\w-])(?=[abciprs])(?P<stem>{_STEMS})(?P<s>s)?\b(?P<dot>\.)?)"
    r"(?: ?(?:Nos?\.|numbers?|numbered))? ?",
    re.IGNORECASE,
)
# "As a rule 40 men" and "under this rule two inspectors" cite nothing.
_ARTICLE_BEFORE = re.compile(r"\b(?:an?|each|every|any|one|cross|general) $", re.IGNORECASE)
_DETERMINER_BEFORE = re.compile(r"\b(?:the|this|that|these|such|same|last|next|[a-z]+ed|present|new|old) $", re.I)
_YEAR_OR_PAGE = re.compile(r"\d{4,}")  # as in the running head "Rules and Regulations 40112"
LOOK_BACK = 60  # holds the longest ordinal in words


def _word(head: re.Match[str]) -> tuple[str | None, bool]:
    """The word that the head stands for, and whether it is plural."""
    spelling = head["sign"] or head["stem"].lower() + (head["dot"] or "")
    return _WORDS.get(spelling), bool(head["signs"] or head["s"])


def read_head(text: str, head: re.Match[str] | None, numbering: Numbering) -> tuple[str, list[Item]]:
    """The word that a match of HEAD stands for, and the items after it, unless they cite nothing."""
    word, plural = _word(head) if head else (None, False)
    if head is None or word is None:
        return "", []
    of_clause = word in CLAUSE_WORDS
    items = read_items(text, head.end(), numbering, plural=plural, letters=of_clause and word != "part")
    if not items or (word == "part" and items[0].number):
        return word, []
    first = items[0].number or ""
    if first.isalpha():
        # "The rule I proposed" has a pronoun.
        return word, [] if first == "I" and head[0][0].islower() else _from_roman(items, word, numbering)
    if plural and len(items) == 1 and _YEAR_OR_PAGE.fullmatch(first) and first not in numbering.numbers:
        return word, []
    before = text[max(head.start() - LOOK_BACK, 0) : head.start()]
    doubtful = head[0][0].islower() and first.isdecimal()
    if doubtful and (_ARTICLE_BEFORE.search(before) or (items[0].in_words and _counts(before))):
        return word, []
    return word, items


def _from_roman(items: list[Item], word: str, numbering: Numbering) -> list[Item]:
    """Where rules have Arabic numbers, "Article II" and "Section IV" are divisions, but "Rule XII" is still a rule."""
    if any(item.number in numbering.numbers for item in items):
        return items
    values = [roman_value(item.number or "") for item in items]
    if word in ("section", "article") or not all(values):
        return []
    return [replace(item, number=str(value)) for item, value in zip(items, values, strict=True)]


def _counts(before: str) -> bool:
    """Whether a number in words after this is more likely to count something."""
    return bool(_DETERMINER_BEFORE.search(before)) and not before.endswith((" said ", " amended ", " provided "))
