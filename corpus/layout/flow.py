"""Rejoins the blocks of a paragraph that a blank line, a page break, a caption or a table has parted."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corpus.layout.blocks import LineBlock, cites
from corpus.layout.cues import (
    A_WORD,
    LONGEST_TITLE,
    SHORTEST_PROSE,
    Ending,
    first_word,
    has_verb,
    is_capitals,
    starts_a_sentence,
    starts_clipped,
)
from corpus.layout.hyphens import is_common_word
from corpus.layout.lines import Role
from corpus.layout.openings import Opening, is_label, is_rule_title
from corpus.layout.typesetting import Typesetting

_MAX_INSERTS = 5  # a figure's title, its labels and its table
_LONG_PARAGRAPH = 200  # characters; an item of a list is seldom longer
_CAPTION = re.compile(r"(?:(?:Fig(?:ure)?|FIG(?:URE)?|Plate|PLATE)\.? ?\d{1,3}[a-z]?(?:[.:]? ?[—–-]|[.:] )|Photo\b)")
_NAME = re.compile(r"[A-Z]\. [A-Z][a-z]+")  # under a portrait
_FOOTNOTE = re.compile(r"[*†‡] ?[A-Z]|[⁰¹²³⁴-⁹]")
_MEASURE = re.compile(r"\b(?:ft|in|lbs?|mi|hrs?|min|deg|etc|mph|Co|Inc|(?:[a-z]\.)+[a-z])\.$")


@dataclass(frozen=True, slots=True)
class FlowBlock:
    """A block of the running text, and what was printed just above it that may have broken into its sentence."""

    block: LineBlock
    inserts: tuple[LineBlock, ...] = ()


@dataclass(frozen=True, slots=True)
class JoinedBlocks:
    """A whole paragraph, or something that was found inside one."""

    block: LineBlock
    inserted: bool = False


def pieces_of(blocks: Sequence[LineBlock], setting: Typesetting) -> list[FlowBlock]:
    pieces: list[FlowBlock] = []
    for block in blocks:
        count = _count_inserts(pieces, block, setting) if pieces and block.is_prose else 0
        inserts = tuple(piece.block for piece in pieces[len(pieces) - count :])
        pieces[len(pieces) - count :] = [FlowBlock(block, inserts)]
    return pieces


def _count_inserts(pieces: Sequence[FlowBlock], block: LineBlock, setting: Typesetting) -> int:
    count = 0
    while count < min(_MAX_INSERTS, len(pieces) - 1):
        piece = pieces[-1 - count]
        titles_table = count and pieces[-count].block.role is Role.ROW and _is_table_title(piece.block)
        certain = piece.block.role is Role.ASIDE or titles_table
        if piece.inserts or not (certain or (block.resumes and _may_be_insert(piece.block, setting))):
            break
        count += 1
    if not count:
        return 0
    before, between = pieces[-1 - count].block, [piece.block.role for piece in pieces[-count:]]
    in_sentence = before.breaks_off and (len(before.text) >= SHORTEST_PROSE or before.ending is Ending.BROKEN)
    return count if in_sentence or Role.ROW in between or Role.ASIDE in between else 0


def _may_be_insert(block: LineBlock, setting: Typesetting) -> bool:
    if block.role is Role.ROW or is_caption(block) or _FOOTNOTE.match(block.text) or _NAME.fullmatch(block.text):
        return True
    if setting.fragmented or block.opening or block.resumes or len(block.text) > LONGEST_TITLE:
        return False
    if block.ending in (Ending.DANGLING, Ending.BROKEN, Ending.PAUSED) or has_verb(block.text):
        return False
    fills_a_line = any(setting.is_full(line, line) for line in block.lines) and not is_capitals(block.text)
    return not fills_a_line and block.text[0].isupper() and (block.is_title or block.ending is Ending.OPEN)


def _is_table_title(block: LineBlock) -> bool:
    is_phrase = block.ending is Ending.OPEN and block.opening is None and not has_verb(block.text)
    return is_phrase and len(block.lines) == 1 and len(block.text) <= LONGEST_TITLE / 2 and block.text[0].isupper()


def is_caption(block: LineBlock) -> bool:
    return len(block.text) <= 2 * LONGEST_TITLE and bool(_CAPTION.match(block.text)) and "shall" not in block.text


def rejoin(pieces: Sequence[FlowBlock], setting: Typesetting) -> Iterator[JoinedBlocks]:
    """Whole paragraphs. What broke into a paragraph comes after it."""
    run: list[LineBlock] = []
    inserts: list[LineBlock] = []
    for piece in pieces:
        if run and _continues(run, piece.block, setting):
            run.append(piece.block)
            inserts += piece.inserts
            continue
        yield from _finished(run, inserts)
        yield from map(JoinedBlocks, piece.inserts)
        run, inserts = [piece.block], []
    yield from _finished(run, inserts)


def _finished(run: Sequence[LineBlock], inserts: Sequence[LineBlock]) -> Iterator[JoinedBlocks]:
    if run:
        yield JoinedBlocks(run[0] if len(run) == 1 else LineBlock.of([line for block in run for line in block.lines]))
    yield from (JoinedBlocks(block, inserted=True) for block in inserts)


def _continues(run: Sequence[LineBlock], block: LineBlock, setting: Typesetting) -> bool:
    first, before = run[0], run[-1]
    if not (before.is_prose and block.role is Role.PLAIN):
        return False
    if before.opening is Opening.DIVISION and before.ending is Ending.CLOSED:
        return False
    if len(run) == 1 and is_label(before.text) and before.text[-1] != ":" and not is_rule_title(before.text):
        return before.opening is not None and (block.opening is None or cites(before.text, block.opening))
    if block.opening:
        is_number = block.opening is Opening.ITEM and block.text[0] in "(0123456789" and not block.text[1:2].isalpha()
        return is_number and cites(before.text, block.opening) and not _has_capital_after_marker(block.text)
    if block.text[0] == "—" and first.opening is Opening.RULE:
        return before.ending is Ending.CLOSED and len(run) == 1 and not has_verb(before.text)
    full = setting.is_full(before.lines[-1], block.lines[0])
    if setting.capitals:  # only a page turn can have parted a sentence
        return before.ending in (Ending.BROKEN, Ending.DANGLING) and before.text[-1] != ","
    if block.resumes:
        return before.breaks_off or setting.fragmented or _resumes_after_stop(first, before, block, full)
    if not before.breaks_off or is_capitals(block.text[:LONGEST_TITLE]):
        return before.ending is Ending.BROKEN or (setting.fragmented and len(block.text) < 4)
    if before.ending is Ending.BROKEN:
        return True
    if starts_a_sentence(block.text) or (block.is_title and block.ending is Ending.OPEN and not setting.fragmented):
        return False
    if before.ending is Ending.DANGLING:
        return before.text[-1] != "," or full or len(before.text) > _LONG_PARAGRAPH
    return full and not block.is_title and not (setting.indents and setting.is_indented(block.lines[0]))


def _has_capital_after_marker(text: str) -> bool:
    return text.partition(" ")[2][:1].isupper()


def _resumes_after_stop(first: LineBlock, before: LineBlock, block: LineBlock, full: bool) -> bool:
    """A small letter after a stop may be a misread stop, a list without markers, or a capital lost to the margin."""
    if before.ending is Ending.OPEN:
        return full or first is not before
    if before.ending is Ending.PAUSED:
        if before.text[-1] == ":" and block.text[0] == '"':
            return False
        return full or (before.text[-1] != ":" and len(before.text) > _LONG_PARAGRAPH)
    if first.text.startswith("Q") and first.opening is Opening.TURN and before.text[-1] != "?":
        return True
    if starts_clipped(block.text):
        return False
    return bool(_MEASURE.search(before.text[-A_WORD:])) or (full and is_common_word(first_word(block.text)))
