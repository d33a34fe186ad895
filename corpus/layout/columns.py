"""Puts back in order the columns that OCR has read out of turn, where the numbering of their paragraphs proves it."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, combinations, islice
from typing import NamedTuple

from corpus.layout.blocks import LineBlock
from corpus.layout.flow import FlowBlock

_SHORTEST_COLUMN = 200  # characters
_LONGEST_SPREAD = 12_000  # characters on two facing pages; columns are not confused across more
_MAX_PIECES = 80  # paragraphs in such a spread
_MAX_SEAMS = 5  # breaks in mid-sentence that one exchange may span
_CONTEXT = 25  # paragraphs on either side, in which the numbering is followed
_MIN_GAIN = 2  # one misread number can be mended by chance; two at once cannot

_SERIES = (
    re.compile(r"(\d{1,3})\.[ —]"),
    re.compile(r"\((\d{1,2})\) "),
    re.compile(r"\(([a-z])\) "),
    re.compile(r"(?i:§|sec(?:tion)?\.?|rule) ?(\d{1,4})\. "),
    re.compile(r"(?:§ ?)?\d{1,4}\.(\d{1,4}) [A-Z]"),
)


class _Unit(NamedTuple):
    piece: FlowBlock
    marker: tuple[int, int] | None  # its series, and its place in that series
    resumes: bool
    breaks_off: bool


_Cuts = tuple[int, int, int]  # the stretches between them change places


def in_reading_order(pieces: Sequence[FlowBlock]) -> list[FlowBlock]:
    """Exchanges two neighbouring stretches if that mends the numbering and leaves no more half sentences."""
    units = [_Unit(piece, _marker(piece.block), piece.block.resumes, piece.block.breaks_off) for piece in pieces]
    faults = _faults(units)
    for start in range(1, len(units)):
        if not _is_seam(units, start):
            continue
        reach = range(start + 1, min(start + _MAX_PIECES, len(units)))
        seams = list(islice((index for index in reach if _is_seam(units, index)), _MAX_SEAMS - 1))
        # Columns out of turn break the numbering within them, or just after.
        if not seams or bisect_left(faults, seams[-1] + _CONTEXT) == bisect_left(faults, start):
            continue
        if cuts := _best(units, ((start, *pair) for pair in combinations(seams, 2)), _MIN_GAIN):
            _exchange(units, cuts)
            # On a page that is known to be scrambled, a stretch that ends between paragraphs may be out of place too.
            for seam in (start + cuts[2] - cuts[1], cuts[2]):
                if not _is_seam(units, seam) and (more := _best(units, _cuts_around(units, seam), 1)):
                    _exchange(units, more)
    return [unit.piece for unit in units]


def _marker(block: LineBlock) -> tuple[int, int] | None:
    for series, pattern in enumerate(_SERIES):
        if found := pattern.match(block.text):
            return series, int(found[1]) if found[1].isdigit() else ord(found[1]) - ord("a") + 1
    return None


def _is_seam(units: Sequence[_Unit], index: int) -> bool:
    return units[index].resumes or units[index - 1].breaks_off


def _faults(units: Sequence[_Unit]) -> list[int]:
    """The places at which a marker neither begins its series nor follows the last one."""
    last: dict[int, int] = {}
    faults = []
    for index, unit in enumerate(units):
        if unit.marker:
            series, value = unit.marker
            if value not in (1, last.get(series, value - 1) + 1):
                faults.append(index)
            last[series] = value
    return faults


def _cuts_around(units: Sequence[_Unit], seam: int) -> Iterator[_Cuts]:
    """Exchanges at `seam` that bring a stray item to the end of the list that it goes on with."""
    low, high = max(seam - _CONTEXT, 1), min(seam + _CONTEXT, len(units) - 1)
    for stray in (low + fault for fault in _faults(units[low:high])):
        series, value = units[stray].marker or (0, 0)
        for end in range(low, high):
            if units[end].marker == (series, value - 1) and len({stray, seam, end + 1}) == 3:
                first, second, third = sorted((stray, seam, end + 1))
                yield first, second, third


def _best(units: Sequence[_Unit], candidates: Iterable[_Cuts], least_gain: int) -> _Cuts | None:
    """The exchange that mends most, unless another does as well."""
    gains = sorted(((_gain(units, cuts), cuts) for cuts in candidates), reverse=True)
    if not gains or gains[0][0] < least_gain or (len(gains) > 1 and gains[1][0] == gains[0][0]):
        return None
    return gains[0][1]


def _gain(units: Sequence[_Unit], cuts: _Cuts) -> int:
    start, middle, end = cuts
    old_joints = ((start - 1, start), (middle - 1, middle), (end - 1, end))
    new_joints = ((start - 1, middle), (end - 1, start), (middle - 1, end))
    old_halves, new_halves = (
        sum(units[a].breaks_off != units[b].resumes for a, b in joints) for joints in (old_joints, new_joints)
    )
    if new_halves > old_halves or new_halves > 1:
        return 0
    if not all(any(unit.marker for unit in units[a:b]) for a, b in ((start, middle), (middle, end))):
        return 0
    sizes = [0, *accumulate(len(unit.piece.block.text) for unit in units[start:end])]
    if sizes[-1] > _LONGEST_SPREAD or min(sizes[middle - start], sizes[-1] - sizes[middle - start]) < _SHORTEST_COLUMN:
        return 0
    before, after = units[max(start - _CONTEXT, 0) : start], units[end : end + _CONTEXT]
    exchanged = [*before, *units[middle:end], *units[start:middle], *after]
    mended = len(_faults([*before, *units[start:end], *after])) - len(_faults(exchanged))
    return mended + old_halves - new_halves if mended > 0 else 0


def _exchange(units: list[_Unit], cuts: _Cuts) -> None:
    start, middle, end = cuts
    units[start:end] = units[middle:end] + units[start:middle]
