"""The layout from end to end: lines in, whole paragraphs out."""

from __future__ import annotations

from collections.abc import Sequence

from corpus.document import Paragraph, ParagraphKind
from corpus.layout.articles import with_neighbours_aside
from corpus.layout.blocks import LineBlock, blocks_of
from corpus.layout.columns import in_reading_order
from corpus.layout.flow import JoinedBlocks, is_caption, pieces_of, rejoin
from corpus.layout.headings import closed_up, is_heading
from corpus.layout.hyphens import Hyphenation
from corpus.layout.lines import Line, Role
from corpus.layout.running_heads import without_furniture
from corpus.layout.typesetting import Typesetting
from corpus.layout.wrapping import with_stubs_full
from corpus.text.reading import Anchor, Mark, Reading


def lay_out(file: str, lines: Sequence[Line]) -> tuple[Paragraph, ...]:
    lines = with_stubs_full(without_furniture(lines))
    setting, hyphenation = Typesetting.of(lines), Hyphenation(lines)
    pieces = in_reading_order(pieces_of(list(blocks_of(lines, setting)), setting))
    passages = list(rejoin(pieces, setting))
    blocks: list[LineBlock | None] = [None, *(passage.block for passage in passages), None]
    paragraphs = [
        _paragraph(file, passage.block, _kind(passage, before, after, setting), hyphenation)
        for before, passage, after in zip(blocks, passages, blocks[2:], strict=False)
    ]
    return tuple(with_neighbours_aside(paragraphs))


def _kind(
    passage: JoinedBlocks, before: LineBlock | None, after: LineBlock | None, setting: Typesetting
) -> ParagraphKind:
    block = passage.block
    if block.role is Role.ROW:
        return ParagraphKind.TABLE
    if passage.inserted or block.role is Role.ASIDE or is_caption(block):
        return ParagraphKind.ASIDE
    if block.role is Role.HEADING or (block.role is Role.PLAIN and is_heading(block, before, after, setting.capitals)):
        return ParagraphKind.HEADING
    return ParagraphKind.TEXT


def _paragraph(file: str, block: LineBlock, kind: ParagraphKind, hyphenation: Hyphenation) -> Paragraph:
    pieces: list[str] = []
    anchors: list[Anchor] = []
    marks: list[Mark] = []
    offset = 0
    for line, following in zip(block.lines, (*block.lines[1:], None), strict=True):
        if following is None:
            dropped, joint = 0, ""
        else:
            dropped, joint = (0, "\n") if kind is ParagraphKind.TABLE else hyphenation.joint(line.text, following.text)
        text = line.text[: len(line.text) - dropped]
        if not anchors or anchors[-1].line != line.number:
            anchors.append(Anchor(offset, line.number, line.page))
        marks += [_within(mark, text).moved(offset) for mark in line.marks]
        pieces += (text, joint)
        offset += len(text) + len(joint)
    text = "".join(pieces)
    if kind is ParagraphKind.HEADING and len(anchors) == 1 and not marks:
        text = closed_up(text)
    emphasis = tuple(phrase for line in block.lines for phrase in line.emphasis)
    level = block.lines[0].level if kind is ParagraphKind.HEADING else 0
    return Paragraph(Reading(text, file, tuple(anchors), tuple(marks)), kind, level, emphasis)


def _within(mark: Mark, text: str) -> Mark:
    """The mark on a word, less the hyphen that the word may have lost."""
    end = min(mark.end, len(text))
    return Mark(mark.start, end, mark.kind, text[mark.start : end], mark.evidence, mark.confidence)
