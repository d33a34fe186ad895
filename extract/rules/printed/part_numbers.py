"""Restores the part in a number such as "77.14", where the scanner clipped or misread it."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from corpus.document import Paragraph, ParagraphKind
from extract.rules.printed.sequence import as_figures
from extract.rules.printed.starts import Footing, Form, Start

_OWN_PART_SHARE = 0.6  # with fewer, the document has several parts, and a stray may be right
# "77,14", "77 14" and ".14" at the head of a paragraph.
_BROKEN = re.compile(r"(?:§ ?)?(?:(?P<part>\d{2,4})(?:[,:·] ?|\.? )|\.)(?P<rest>\d{1,4})\.? (?=[A-Z])")


def restore_parts(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> list[Start]:
    """A number is restored if it then falls between its neighbours, or if the document cites it in full."""
    starts = [_in_figures(start) for start in starts]
    parts = Counter(start.number.partition(".")[0] for start in starts if "." in start.number)
    own, count = parts.most_common(1)[0] if parts else ("", 0)
    if not own or count < _OWN_PART_SHARE * len(starts):
        return starts
    whole = [start for start in starts if start.number.startswith(f"{own}.")]
    cited = {number for p in paragraphs for number in re.findall(rf"(?<![\d.]){re.escape(own)}\.\d+", p.text)}
    broken = {start.place: start for start in _broken(paragraphs, own)}
    restored: list[Start] = []
    for place, start in sorted((broken | {start.place: start for start in starts}).items()):
        part, dot, rest = start.number.partition(".")
        damaged = place in broken or (part != own and (own.endswith(part) or Levenshtein.distance(part, own) == 1))
        number = f"{own}.{rest}"
        # A neighbouring part differs by one figure too, so only a clipped number can go by a citation.
        if dot and damaged and (_fits(whole, start, rest) or (number in cited and own.endswith(part))):
            restored.append(replace(start, number=number, inferred=True))
        elif start is not broken.get(place):
            restored.append(start)
    return restored


def _in_figures(start: Start) -> Start:
    stem = start.number.rstrip("abcdefghijkmnopqrstuvwxyz")
    if "-" in stem or ":" in stem or as_figures(stem) == stem:
        return start
    return replace(start, number=as_figures(stem) + start.number[len(stem) :], inferred=True)


def _broken(paragraphs: Sequence[Paragraph], own: str) -> Iterator[Start]:
    for index, paragraph in enumerate(paragraphs):
        match = _BROKEN.match(paragraph.text) if paragraph.kind is not ParagraphKind.TABLE else None
        if match and match["part"] in (own, None):
            yield Start(index, 0, match.end(), Form.COMPOUND, Footing.FIRM, f".{match['rest']}", None)


def _fits(whole: list[Start], start: Start, rest: str) -> bool:
    at = bisect_left(whole, start.place, key=lambda other: other.place)
    before, after = (
        _order(whole[index].number.partition(".")[2]) if 0 <= index < len(whole) else None for index in (at - 1, at)
    )
    place = _order(rest)
    return before <= place <= after if before and after else place in (before, after)


def _order(rest: str) -> tuple[int, ...]:
    return tuple(int(piece) for piece in re.findall(r"[0-9]+", rest))
