"""Finds the sentences of legal prose, which is thick with abbreviations, initials, numbers and quotations."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator

from corpus.text.honorifics import ABBREVIATED

# These lead to a name or a number, and never close a sentence.
_LEADING = ABBREVIATED.union(
    "approx arts asst cf ch chap chas e.g edw esq ex figs geo gov i.e jas jno jos mt nos para pp pres pub rep robt "
    "sec secs sect sen st stat subd subsec supp supt thos v viz vol vs wm".split()
)
# These are also plain words, or often stand last: they close a sentence unless a figure follows.
_BEFORE_FIGURE = frozenset(
    "apr art aug cir dec doc feb fed fig jan jul jun mar no nov oct par pt ref refs reg sep sept".split(),
)
# These close a sentence only if a word that usually opens one follows.
_TRAILING = frozenset(
    "al ass'n assn bros co corp dept deg etc ft gal hr inc jr lb lbs ltd min oz ry sq sr yd".split(),
)
_OPENERS = frozenset(
    "a accordingly after all also an and any as at before but each every for he her his however i if in it its no "
    "on our she since so such that the their there therefore these they this those under we what when where which "
    "while you".split()
)

_FOOTNOTE = r"(?:\ ?[⁰¹²³⁴-⁹]++)?"  # its mark belongs to the sentence before it
_STOP = re.compile(rf"""[.?!\n](?:(?<=\n)|(?<![.?!].)[.?!]*+["'”’)\]]*+{_FOOTNOTE}(?=\s|\Z))""")
_NEXT = re.compile(r"""\s*+["'“‘(\[]*+(?P<word>\w{1,20}\.?|\S)""")
_INITIALS = re.compile(r"(?:[^\W\d_]\.)*[^\W\d_]")
_MARKER = re.compile(r"(?:§+ ?|(?:Sec\.|Section|Rule) )?(?:\d[\d.]*(?:st|nd|rd|d|th)?|[IVX]+|[A-Za-z])", re.IGNORECASE)
_QUOTE_MARK = re.compile(r"""[“”"\n]""")
_REACH = 24  # characters; longer than any abbreviation or marker
_LONGEST_QUOTATION = 1500  # characters; beyond this a closing mark was more likely lost than meant


def sentence_spans(text: str) -> list[tuple[int, int]]:
    """The start and end of each sentence. A line end closes one; a stop inside a quotation does not."""
    return list(each_sentence(text))


def each_sentence(text: str) -> Iterator[tuple[int, int]]:
    """As `sentence_spans`, for a caller that needs only the first."""
    quotations = quotation_spans(text)
    start = 0
    for stop in _STOP.finditer(text):
        if stop[0] == "\n" or (not _is_quoted(quotations, stop.end()) and _closes(text, start, stop)):
            yield from _trimmed(text, start, stop.end())
            start = stop.end()
    yield from _trimmed(text, start, len(text))


def quotation_spans(text: str) -> list[tuple[int, int]]:
    """The outermost double quotations that close on their own line, marks included."""
    spans: list[tuple[int, int]] = []
    opened: list[int] = []
    for mark in _QUOTE_MARK.finditer(text):
        at = mark.start()
        if mark[0] == "\n":
            opened.clear()
        elif _opens(text, at):
            opened.append(at)
        elif opened and not _is_inch_mark(text, opened[-1], at):
            start = opened.pop()
            if at - start <= _LONGEST_QUOTATION:
                while spans and spans[-1][0] > start:
                    spans.pop()
                spans.append((start, at + 1))
    return spans


def _opens(text: str, at: int) -> bool:
    if text[at] != '"':
        return text[at] == "“"
    return (at == 0 or text[at - 1].isspace() or text[at - 1] in "([—:") and bool(text[at + 1 : at + 2].strip())


def _is_inch_mark(text: str, opened: int, at: int) -> bool:
    """A mark after a figure is a unit if the quotation can still close later."""
    if not text[at - 1].isnumeric():
        return False
    following = _QUOTE_MARK.search(text, at + 1, opened + _LONGEST_QUOTATION)
    return following is not None and following[0] != "\n" and not _opens(text, following.start())


def _is_quoted(quotations: list[tuple[int, int]], offset: int) -> bool:
    index = bisect_left(quotations, (offset, 0)) - 1
    return index >= 0 and offset < quotations[index][1]


def _closes(text: str, start: int, stop: re.Match[str]) -> bool:
    following = _NEXT.match(text, stop.end())
    if not following:
        return True
    after = following["word"]
    if (after[0].islower() and not following[0].lstrip().startswith("(")) or after[0] in ",;:.":
        return False
    if stop[0] != ".":
        return True
    if stop.start() - start <= _REACH and _MARKER.fullmatch(text[start : stop.start()].strip()):
        return False
    word = text[max(stop.start() - _REACH, start) : stop.start()].rpartition(" ")[2].lstrip('(["“‘').casefold()
    if word in _LEADING:
        return False
    if word in _TRAILING or _INITIALS.fullmatch(word):
        return after.casefold() in _OPENERS
    return word not in _BEFORE_FIGURE or not after[0].isdigit()


def _trimmed(text: str, start: int, end: int) -> list[tuple[int, int]]:
    piece = text[start:end]
    kept = len(piece.strip())
    start += len(piece) - len(piece.lstrip())
    return [(start, start + kept)] if kept else []
