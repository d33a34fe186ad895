"""Drops what belongs to the page and not to the text: scan stamps, running heads and page numbers."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from corpus.layout.cues import (
    A_WORD,
    MINOR_WORDS,
    SHORTEST_PROSE,
    Ending,
    ending_of,
    has_verb,
    is_capitals,
    is_title_case,
    starts_in_lower_case,
)
from corpus.layout.lines import Line, Role
from corpus.layout.openings import Opening, opening_of

_STAMPS = (
    r"(?:Digiti[sz]ed|Hosted|Scanned|Microfilmed) (?:by|for|with)\b[^.]{0,70}\.?",  # Digitized by Example Library
    r"(?-i:Original from(?: [A-Z][\w ,.\-]{0,60})?|Google)",
    r"Generated (?:on|for|at|through) .{0,160}(?:GMT|https?://\S+)",
    r"Public Domain(?: in the United States)?(?:, Google-digitized| ?/ ?http).{0,100}",
    r"(?:This content )?downloaded from .{0,30}(?:\d+\.\d+\.\d+|https?:|www\.).{0,100}",
    r"All use subject to \S+",
    r"HeinOnline ?[—-].{0,100}",
    r"VerDate .{0,200}",
    r"BILLING CODE [\w–\-]+",
    r"\[(?-i:GRAPHIC)(?:\(S\))?[^\]]{0,40}\](?: ?\[TIFF OMITTED\])?.{0,20}",
    r"[(\[]?(?:Continued|Concluded) (?:on|from) (?:next |preceding |following )?page ?\d{0,5}\.?[)\]]?",
    r"[\[(<=\-— ]{0,8}Page (?:No\. )?\d{1,5}(?: of \d{1,5})?[\])>=\-— ]{0,8}",  # [[Page 12]], Page 3 of 9
    r"[-—–] ?\d{1,4} ?[-—–]",
    r"\[?This page (?:is )?intentionally (?:left )?blank\.?\]?",
)
_STAMP = re.compile("|".join(_STAMPS), re.IGNORECASE)
_STAMPS_BEFORE_A_NAME = ("Original from", "Digitized by")
_LONGEST_STAMP = 220
_LONGEST_HEAD = 110
_SHORTEST_HEAD = 9  # characters, where no page number shows that it is one
_MAX_HEAD_SHARE = 0.8  # of the length of the line above
_EDGE_LINES = 3  # how far from the top or the foot of a page a running head may stand
_CENTRED = 8  # characters of indent, which no paragraph begins with
_MIN_REPEATS = 3
_MAX_PAGE_STEP = 4  # between the numbers of two heads: alternate pages, and one that the OCR missed
_MIN_PAGE_LINES = 8
_TITLE_LINES = 8
_YEARS = range(1700, 2100)
_PERIODICALS = frozenset({"gazette", "journal", "magazine", "bulletin", "weekly", "monthly", "quarterly"})

_FOLIO = re.compile(r"\[?(\d{1,5})\]?")
_NUMBERED_HEAD = re.compile(r"\[?(\d{1,5})\]? (\D.*)|(.*[^\d\s]) \[?(\d{1,5})\]?")
_NAMES_A_NUMBER = re.compile(
    r"(?i:\b(?:no|number|order|rule|section|sec|chapter|part|title|article|exhibit|table|figure|fig|form|class|"
    r"docket|case|appendix|schedule|division|category|item|type|of|and|to)s?\.?|,|§)$"
)
_ISSUE_DATE = re.compile(r"\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?,? \d{4}\b", re.IGNORECASE)
_CITATION_RUNS_ON = re.compile(r"\d[,;]$")  # a line of initials and figures is in capitals too
_JOINERS = (" of", " and", " to", ",")
_UNIT = re.compile(r"(?:(?:day|week|month|year|hour|minute|second|inche|mile|pound|dollar|cent|degree)s|feet|per)\b")
_NUMBER_AT_END = re.compile(r"(?:\d|\b(?:two|three|four|five|six|seven|eight|nine|ten|twelve|\w+teen|\w+ty))\)?$")
_NOT_LETTERS = re.compile(r"[\W\d_]+")
_STRAY_MARKS = re.compile(r"[^\w§*]+|_+")


def without_furniture(lines: Sequence[Line]) -> list[Line]:
    lines = _without(lines, set(_stamps(lines)))
    lines = _without(lines, {*_page_edges(lines), *_folios(lines)})
    return _without(lines, set(_running_heads(lines)))


def _without(lines: Sequence[Line], dropped: set[int]) -> list[Line]:
    kept: list[Line] = []
    gap, turns_page = 0, False
    for index, line in enumerate(lines):
        if index in dropped:
            gap, turns_page = max(gap, line.gap), turns_page or line.turns_page
        elif gap or turns_page:
            kept.append(line._replace(gap=max(gap, line.gap), turns_page=turns_page or line.turns_page))
            gap, turns_page = 0, False
        else:
            kept.append(line)
    return kept


def _stamps(lines: Sequence[Line]) -> Iterator[int]:
    for index, line in enumerate(lines):
        if _is_stamp(line) or (
            index and lines[index - 1].text in _STAMPS_BEFORE_A_NAME and _is_name(line.text[:_LONGEST_STAMP])
        ):
            yield index


def _is_stamp(line: Line) -> bool:
    if len(line.text) > _LONGEST_STAMP or line.role in (Role.ROW, Role.RUN_ON):
        return False
    if _STRAY_MARKS.fullmatch(line.text):
        return line.gap > 0 and line.text.count(".") < 3
    return bool(_STAMP.fullmatch(line.text)) and (line.gap > 0 or not line.text[0].islower())


def _key(text: str) -> str:
    """A key that is the same for the heads of left and right pages, which print their parts in opposite orders."""
    return "".join(sorted(_NOT_LETTERS.sub(" ", text).lower().split()))


def _may_be_head(line: Line) -> bool:
    return len(line.text) <= _LONGEST_HEAD and line.role in (Role.PLAIN, Role.HEADING)


def _page_edges(lines: Sequence[Line]) -> Iterator[int]:
    """Where page breaks are known: numbers, and lines that recur, at the top and the foot of pages."""
    turns = [index for index, line in enumerate(lines) if line.turns_page or not index]
    if len(turns) < 2 and not (lines and lines[0].turns_page):
        return
    places: dict[tuple[bool, str], list[int]] = defaultdict(list)
    for start, end in pairwise([*turns, len(lines)]):
        body = [index for index in range(start, end) if lines[index].role is not Role.ASIDE]
        yield from _above_running_text(lines, body)
        for index in sorted({*body[:_EDGE_LINES], *body[-_EDGE_LINES:]}):
            line = lines[index]
            if _FOLIO.fullmatch(line.text) and line.role is Role.PLAIN:
                yield index
            elif (_may_be_head(line) or index in (body[0], body[-1])) and (
                _is_name(line.text) or _is_imprint(lines, index, body)
            ):
                places[index - start < _EDGE_LINES, _key(line.text)].append(index)
    for found in places.values():
        if len(found) >= max(2, len(turns) / 4) or len(found) > 2 * _MIN_REPEATS:
            # On the first page, the words of the running head are the document's title.
            yield from (index for index in found if index >= _EDGE_LINES or not _is_title(lines[index].text))


def _above_running_text(lines: Sequence[Line], page: Sequence[int]) -> Sequence[int]:
    """The titles at the top of a page whose text begins in the middle of a sentence."""
    for count, index in enumerate(page[: _EDGE_LINES + 1]):
        line = lines[index]
        if line.text[0].islower() and len(line.text) >= SHORTEST_PROSE and line.gap and not opening_of(line.text):
            return page[:count] if lines[page[0]].turns_page else ()
        numbered = line.text[0].isdigit() or line.text[-1].isdigit()
        stands_out = numbered or line.indent >= _CENTRED or is_capitals(line.text)
        if not (_may_be_head(line) and stands_out) or has_verb(line.text) or opening_of(line.text):
            break
    return ()


def _is_imprint(lines: Sequence[Line], index: int, page: Sequence[int]) -> bool:
    """Whether this is a line with a figure in it, set off above or below the text, as a browser prints an address."""
    apart = lines[index].gap if index == page[-1] else index == page[0] and lines[page[1]].gap
    text = lines[index].text
    return bool(apart) and any(map(str.isdigit, text)) and text[-1] not in ".;:" and opening_of(text) is None


def _is_title(text: str) -> bool:
    return _is_name(text) and not text[0].isdigit() and _split_head(text) is None


def _is_name(text: str) -> bool:
    return not has_verb(text) and opening_of(text) is None and (is_title_case(text) or is_capitals(text))


def _folios(lines: Sequence[Line]) -> Iterator[int]:
    """Bare numbers that stand apart between lines of prose, or that count up a page at a time."""
    bare = [
        (index, int(found[1]))
        for index, line in enumerate(lines[:-1])
        if index and line.role is Role.PLAIN and (found := _FOLIO.fullmatch(line.text))
    ]
    counting = {
        index
        for (first, low), (second, high) in pairwise(bare)
        if high == low + 1 and second - first >= _MIN_PAGE_LINES
        for index in (first, second)
    }
    for index, _ in bare:
        before, line, after = lines[index - 1 : index + 2]
        among_prose = (
            min(len(before.text), len(after.text)) >= SHORTEST_PROSE or ending_of(before.text) is Ending.BROKEN
        )
        apart = line.gap and after.gap
        is_figure = _UNIT.match(after.text) and not _NUMBER_AT_END.search(before.text[-A_WORD:])
        is_figure = is_figure or (_NAMES_A_NUMBER.search(before.text[-A_WORD:]) and not before.text.endswith(_JOINERS))
        if (apart and among_prose and not is_figure) or (index in counting and (apart or among_prose)):
            yield index


def _split_head(text: str) -> tuple[int, str] | None:
    """The page number and the words of a line such as "58 THE MILLER'S REVIEW"."""
    found = _NUMBERED_HEAD.fullmatch(text) if text[0] in "[0123456789" or text[-1] in "]0123456789" else None
    if not found or (found[3] and _NAMES_A_NUMBER.search(found[3])):
        return None
    words = found[2] or found[3]
    return (int(found[1] or found[4]), words) if len(_key(words)) > 3 and _is_name(words) else None


def _running_heads(lines: Sequence[Line]) -> Iterator[int]:
    """Where page breaks are not known: titles that break into sentences, or recur with a rising page number."""
    numbered: dict[str, list[tuple[int, int]]] = defaultdict(list)
    unnumbered: dict[str, list[int]] = defaultdict(list)
    for index, line in enumerate(lines):
        if not _may_be_head(line) or line.text[0].islower():
            continue
        apart = line.gap > 0 and (index + 1 == len(lines) or lines[index + 1].gap > 0)
        if not (apart or (line.text.isupper() and not _CITATION_RUNS_ON.search(line.text)) or not index):
            continue
        if (head := _split_head(line.text)) and opening_of(line.text) in (None, Opening.ITEM):
            numbered[_key(head[1])].append((index, head[0]))
        elif len(line.text) >= _SHORTEST_HEAD and _is_name(line.text):
            unnumbered[_key(line.text)].append(index)
    title = {word for line in lines[:_TITLE_LINES] if _is_name(line.text[:_LONGEST_HEAD]) for word in _words(line.text)}
    for key, heads in numbered.items():
        if len(numbered) < _MIN_REPEATS and _names_the_document(lines, *heads[0], title):
            yield from (index for index, _ in heads)
        steps = sum(0 < high - low <= _MAX_PAGE_STEP for (_, low), (_, high) in pairwise(heads))
        facing = steps > 0 and len({lines[index].text[0].isdigit() for index, _ in heads}) > 1
        if (
            facing
            or steps >= max(_MIN_REPEATS - 1, len(heads) / 2)
            or any(_interrupts(lines, index) for index, _ in heads)
        ):
            yield from (index for index, _ in heads)
            yield from (index for index in unnumbered.get(key, ()) if _interrupts(lines, index))
    for found in unnumbered.values():
        breaks = sum(_interrupts(lines, index) for index in found) if len(found) > 1 else 0
        if breaks >= max(2, len(found) / 3):
            yield from (index for index in found if index != found[0] or _interrupts(lines, index))


def _names_the_document(lines: Sequence[Line], index: int, number: int, title: set[str]) -> bool:
    """Whether a head that is seen only once or twice repeats words of the title, or names a periodical."""
    words = _words(lines[index].text)
    if len(words) < 2 or number in _YEARS or not lines[index].gap:
        return False
    is_periodical = not _PERIODICALS.isdisjoint(words) or bool(_ISSUE_DATE.search(lines[index].text))
    return is_periodical or (index >= _TITLE_LINES and words <= title)


def _words(text: str) -> set[str]:
    return {
        word.removesuffix("s") for word in _NOT_LETTERS.sub(" ", text[:_LONGEST_HEAD]).lower().split()
    } - MINOR_WORDS


def _interrupts(lines: Sequence[Line], index: int) -> bool:
    if not 0 < index < len(lines) - 1:
        return False
    before, line, after = (near.text for near in lines[index - 1 : index + 2])
    ending = ending_of(before)
    if opening_of(after) or not (starts_in_lower_case(after) or (ending is Ending.DANGLING and before[-1].islower())):
        return False
    # A line as long as its neighbours, and not in capitals, may be a name within the sentence.
    stands_out = is_capitals(line) or len(line) < _MAX_HEAD_SHARE * len(before)
    unfinished = ending in (Ending.OPEN, Ending.DANGLING) and len(before) >= SHORTEST_PROSE and stands_out
    return ending is Ending.BROKEN or unfinished
