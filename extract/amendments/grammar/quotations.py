"""Finds the quoted words of amendment language, also where the scan lost a mark or the printer used italics."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from corpus.text.sentences import sentence_spans


class QuotedWords(NamedTuple):
    """`start:end` takes in the marks, and `first:last` is the words between them."""

    start: int
    first: int
    last: int
    end: int


A_WORD = 12  # characters; room for the word beside a quotation
_REACH = 240  # characters searched for the other end of a quotation that lacks one mark
_EMPHASIS_REACH = 5000  # characters from one emphasised phrase to the next; longer than a paragraph
_NAMING = r"(?:words?|terms?|phrase|figures?|language|wording|expression)"
_VERB = (
    r"(?:(?:strik|substitut|delet|remov|replac|chang|eliminat)(?:e|ing)(?: out)?|(?:insert|add|omit|read)(?:t?ing)?)"
)
_LINK = (
    r"(?:,? and (?:by )?(?:insert|add|substitut)\w*(?: in \w+ (?:place|thereof|stead)| therefor)?"
    r"| (?:for|with|by|to|before|after|instead of|in (?:place|lieu) of))"
)
_LINK_AT_END = re.compile(rf"{_LINK}(?: the {_NAMING})? ?\Z", re.IGNORECASE)
_PREDICATE = re.compile(
    r" (?:(?:should|shall|will|has|have) )?(?:be|is|are|was|were|been) (?:hereby )?"
    r"(?:deleted|struck|stricken|omitted|removed|eliminated|inserted|added)\b|(?<=\w\w)\.(?= [A-Z]|\s*\Z)|\n"
)
_OPENING_SINGLE = re.compile(r"(?<=\s)['‘](?=\w)")
_CLOSING_SINGLE = re.compile(r"(?<=[\w.,])['’](?!\w)")
_OPENS_A_TEXT = re.compile(r"(?:\bto read|\bas follows|\bwould read):?\s|:\s")
_OPENINGS = (
    _OPENING_SINGLE,
    _OPENS_A_TEXT,
    re.compile(rf"\b{_NAMING},? ", re.IGNORECASE),
    re.compile(rf"\b{_VERB} |^{_LINK} ", re.IGNORECASE),
)
_SETS_OUT = re.compile(r"(?::|—|\bread|\bfollows|\A|\n)\s*\Z")
_TEXT = r"words|sentences?|(?:sub)?(?:paragraph|section|division|clause)s?|proviso|language|text|wording|note|rule"
_CARRIES_ON = r"new|additional|be|is|to|for|in|after|before|at|substituted|added|inserted|definitions?"
_UNQUOTED_TEXT = re.compile(
    r"(?:\bread(?: as follows)?|\b(?:reworded|rewritten|restated) as follows"
    rf"|\bthe following(?: (?:{_TEXT}|{_CARRIES_ON})\b[^:\n\"]{{0,60}})?)(?::|:?—)\s*+(?=[\w(§])"
)
_MARK = re.compile(r"""["“”]""")
_SINGLE = re.compile(r"""(?<![^\s(\[:—])['‘`](?=[\w$§(,.;])|(?P<closes>(?<=\S)['’](?!\w))""")
_DOUBLED = re.compile(r"(?P<opens>``|(?<!\S)(?:''|‘‘)(?=\w))|''(?!')|’’")
_BLANK = "x"


def find_quotations(text: str, emphasis: Iterable[str] = ()) -> list[QuotedWords]:
    """In order, outermost only."""
    typed, text = text, _DOUBLED.sub(lambda mark: ' "' if mark["opens"] else '" ', text)
    found = [_with_doubled_marks(quotation, typed, text) for quotation in _doubles(text)]
    found = sorted([*found, *_singles(masked(text, found))])
    if (block := _UNQUOTED_TEXT.search(masked(text, found))) and all(q.start != block.end() for q in found):
        found = [q for q in found if q.end <= block.end()] + [
            QuotedWords(block.end(), block.end(), len(text), len(text))
        ]
    return sorted([*found, *_emphasized(masked(text, found), emphasis)]) if emphasis else found


def masked(text: str, quotations: Iterable[QuotedWords]) -> str:
    """The text with each quotation blanked out, so that no cue is taken from quoted words."""
    pieces, done = [], 0
    for quotation in quotations:
        size = quotation.end - quotation.start
        pieces += [text[done : quotation.start], f"<{_BLANK * (size - 2)}>"[:size]]
        done = quotation.end
    return "".join([*pieces, text[done:]])


def sentences_around(text: str, quotations: list[QuotedWords]) -> list[tuple[int, int]]:
    """The sentences of a passage. A quotation stays with the sentence that introduces it, even across paragraphs."""
    blanked = list(masked(text, quotations))
    for quotation in quotations:
        if text[quotation.first : quotation.last].rstrip().endswith((".", "?")):
            blanked[quotation.end - 1] = "."
    return sentence_spans("".join(blanked).replace("\n", " "))


def within(quotations: list[QuotedWords], start: int, end: int) -> list[QuotedWords]:
    """Those of `start:end`, counted from `start`."""
    inside = quotations[bisect_left(quotations, (start,)) : bisect_left(quotations, (end,))]
    return [QuotedWords(*(min(offset, end) - start for offset in quotation)) for quotation in inside]


def _with_doubled_marks(quotation: QuotedWords, typed: str, text: str) -> QuotedWords:
    """A typewriter's `` and '' are two characters wide."""
    start, _, _, end = quotation
    opens, closes = (typed[at : at + 1] != text[at : at + 1] == " " for at in (max(start - 1, 0), end))
    return quotation._replace(start=start - opens, end=end + closes)


def _doubles(text: str) -> Iterator[QuotedWords]:
    marks = _paired(text)
    done = 0
    for index, (start, end) in enumerate(marks):
        if start is not None and start < done:
            continue
        if start is None:
            quotation = _unopened(text, done, end) if end is not None and end >= done else None
        elif end is None:
            following = marks[index + 1][0] if index + 1 < len(marks) else None
            quotation = _unclosed(text, start, following)
        else:
            quotation = QuotedWords(start, start + 1, end, end + 1)
        if quotation:
            yield quotation
            done = quotation.end


def _paired(text: str) -> list[tuple[int | None, int | None]]:
    """The opening and closing mark of each quotation, in the order in which they begin. Either may be missing."""
    pairs: list[tuple[int | None, int | None]] = []
    opened: list[int] = []
    closed: int | None = None
    for mark in _MARK.finditer(text):
        at = mark.start()
        if _opens(text, at, bool(opened)):
            # Each paragraph of a long quotation opens it again.
            if not (opened and text[at - 1] == "\n"):
                opened.append(len(pairs))
                pairs.append((at, None))
        elif opened:
            closed = opened.pop()
            pairs[closed] = (pairs[closed][0], at)
        elif closed is not None and _follows_figure(text, pairs[closed][1]) and not _follows_figure(text, at):
            pairs[closed] = (pairs[closed][0], at)  # the earlier mark stood for inches
        elif not _follows_figure(text, at):
            pairs.append((None, at))
    return pairs


def _follows_figure(text: str, at: int | None) -> bool:
    return at is not None and text[at - 1 : at].isnumeric()


def _opens(text: str, at: int, inside: bool) -> bool:
    if text[at] != '"':
        return text[at] == "“"
    before, after = text[at - 1 : at] or " ", text[at + 1 : at + 2] or " "
    if before.isspace():
        return not (inside and after.isspace()) and at + 1 < len(text)
    return (before in "([—:" and not inside) or (before in "([" and after.isalnum())


def _unclosed(text: str, start: int, following: int | None) -> QuotedWords | None:
    """Text that is set out runs to the end. Other words stop where the sentence takes up again."""
    if _SETS_OUT.search(text[max(start - A_WORD, 0) : start]):
        return QuotedWords(start, start + 1, len(text), len(text))
    window = text[start : min(start + _REACH, following or len(text))]
    stop = _CLOSING_SINGLE.search(window) or _LINK_AT_END.search(window) or _PREDICATE.search(window)
    if stop is None:
        return None
    last = start + stop.start()
    return QuotedWords(start, start + 1, last, last + (stop[0] in "'’")) if stop.start() > 1 else None


def _unopened(text: str, done: int, end: int) -> QuotedWords | None:
    """The words begin after whatever announces them."""
    reach = max(done, end - _REACH)
    window = text[reach:end]
    for opening in _OPENINGS:
        if cues := list(opening.finditer(window)):
            first = reach + cues[-1].end()
            if first < end and (opening is _OPENS_A_TEXT or ". " not in text[first:end]):
                return QuotedWords(first - (opening is _OPENING_SINGLE), first, end, end + 1)
    return None


def _singles(text: str) -> Iterator[QuotedWords]:
    marks = list(_SINGLE.finditer(text))
    start: int | None = None
    for mark, following in zip(marks, [*marks[1:], None], strict=False):
        if not mark["closes"]:
            start = mark.start()
        elif start is not None:
            is_possessive = text[mark.start() - 1] == "s" and following and following["closes"]
            if not is_possessive:
                if "<" not in text[start : mark.start()]:
                    yield QuotedWords(start, start + 1, mark.start(), mark.end())
                start = None


def _emphasized(text: str, emphasis: Iterable[str]) -> Iterator[QuotedWords]:
    """The phrases are in the order of the text. One that occurs twice is taken where it is announced."""
    done = 0
    for phrase in filter(None, emphasis):
        words = rf"(?<!\w)(?P<words>{re.escape(phrase)})(?!\w)"
        announced = re.compile(rf"(?i:\b(?:{_NAMING}|{_VERB})|{_LINK}|\bfrom),? {words}")
        reach = done + _EMPHASIS_REACH
        if (found := announced.search(text, done, reach) or re.compile(words).search(text, done, reach)) is None:
            continue
        start, done = found.span("words")
        if not re.search(rf"[<>]|\b{_VERB}\b|^(?:Resolved|Ordered|That)\b", phrase, re.IGNORECASE):
            yield QuotedWords(start, start, done, done)
