"""Parts a document's narrative at its headings, and marks the paragraphs that are labelled as comment or response."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

from corpus.document import ParagraphKind
from corpus.text.reading import Reading
from extract.model.speech import Remark
from extract.model.vocabulary import Voice


class Side(Enum):
    """Whose words a label says that a paragraph reports."""

    COMMENT = auto()
    RESPONSE = auto()


@dataclass(frozen=True, slots=True)
class Block:
    """A paragraph without its label."""

    remark: Remark
    reading: Reading
    side: Side | None = None
    label: str | None = None  # on the first paragraph of a comment or a response
    owner: str = ""  # the words of the label that may name a party, as in "Alder Farms comment 2:"
    runs_on: bool = False  # it is the later part of a paragraph in which the subject changed


@dataclass(frozen=True, slots=True)
class Section:
    headings: tuple[Remark, ...]  # the outermost first
    blocks: tuple[Block, ...]


_NUMBER = r"(?: (?:topic|summary))?(?: (?:No\. ?|#)?\(?(?:[A-Z]{0,3}[-.]?\d[\w.-]{0,8}?|[A-Z])\)?(?:(?:,| and) \d+)*)?"
_OWNER = r"(?P<owner>(?:[A-Z][\w&.'-]* )(?:[\w&.'-]+ ){0,5}?)??"
_WORD = (
    r"(?:(?P<comment>(?i:(?:summary of )?comments?|objections?|issue|concern))"
    r"|(?i:responses?(?: to comments?)?|reply|ruling|discussion|changes))"
)
_MARKER = r"(?:\(?\d{1,3}[.)] |[a-z]\. )?"
_LABEL = re.compile(
    rf"{_MARKER}(?:\({_WORD}{_NUMBER}\)".replace("?P<comment>", "?P<bracketed>")
    + rf"|{_OWNER}{_WORD}(?P<number>{_NUMBER})(?: \([^()]{{1,80}}\))?(?P<stop>:|\.(?!\d)| ?—|\Z)) ?"
)
_ENUMERATOR = r"(?:\(?\w{1,4}[.)] )?"
_RESPONSE = re.compile(rf"{_ENUMERATOR}(?:(?!and )[\w.'-]+ ){{0,3}}(?:responses?|reply|rulings?)\W*", re.IGNORECASE)
_RESPONSE_TO = re.compile(rf"{_ENUMERATOR}(?:(?!and )[\w.'-]+ ){{0,3}}responses? to ", re.IGNORECASE)
_DECISION = re.compile(
    rf"{_ENUMERATOR}(?:[\w.'-]+ ){{0,2}}(?:final (?:rule|action|amendment)s?|determination|decision|analysis)\W*", re.I
)
_COMMENTS_ONLY = re.compile(
    rf"{_ENUMERATOR}(?:summary of |public |the )*comments?(?: received)?(?: in \w+)?\W*", re.IGNORECASE
)
_STAGE = re.compile(
    r"(?:[\w.'-]+ ){0,3}(?:comments?(?: received)?|responses?|objections?|rulings?|discussion"
    r"|(?:proposed|final) rules?)\W*",
    re.IGNORECASE,
)
_ENUMERATORS = (r"[IVX]+\. ", r"[A-Z]\. ", r"\d+\. ", r"[ivx]+\. ", r"[a-z]\. ", r"\(\d+\) ", r"\([a-z]+\) ")
_HEADINGS = (ParagraphKind.HEADING, ParagraphKind.SECTION)
# A label reaches this many paragraphs where nothing shows its end.
_LONGEST_LABELLED = 12


def sections_of(remarks: Sequence[Remark]) -> Iterator[Section]:
    open_headings: list[tuple[str, Remark]] = []
    blocks: list[Block] = []
    answering = False  # under the heading of a response, which may repeat the comments that it answers
    for remark in _preamble(remarks):
        block = _block(remark, blocks[-1] if blocks else None)
        if remark.kind in _HEADINGS and blocks and _answers(remark, open_headings):
            blocks.append(Block(remark, Reading(""), Side.RESPONSE, remark.reading.text))
            answering = _heads_only_comments(open_headings)
        elif remark.kind is ParagraphKind.TEXT or (remark.kind in _HEADINGS and block.label and _is_labelled(remark)):
            answering &= block.side is not Side.COMMENT
            blocks.append(replace(block, side=Side.RESPONSE) if answering else block)
        elif remark.kind in _HEADINGS:
            if blocks:
                yield Section(tuple(heading for _, heading in open_headings), _spread(blocks))
            open_headings, blocks, answering = _under(open_headings, remark), [], False
    if blocks:
        yield Section(tuple(heading for _, heading in open_headings), _spread(blocks))


def _preamble(remarks: Sequence[Remark]) -> Iterator[Remark]:
    """After its first instruction, a notice only sets out the text of rules."""
    for remark in remarks:
        if remark.kind is ParagraphKind.INSTRUCTION:
            return
        if remark.voice is Voice.NARRATIVE and remark.reading.anchors:
            yield remark


def _answers(heading: Remark, open_headings: list[tuple[str, Remark]]) -> bool:
    """Whether it heads the answer to the comments above it, as "2. Final Rule" does after "1. Comments"."""
    text = heading.reading.text
    is_next_stage = _heads_only_comments(open_headings) and (_RESPONSE_TO.match(text) or _DECISION.fullmatch(text))
    return bool(_RESPONSE.fullmatch(text) or is_next_stage)


def _heads_only_comments(open_headings: list[tuple[str, Remark]]) -> bool:
    """Whether the last heading is a lesser one that promises comments, and no answers to them."""
    if len(open_headings) < 2:
        return False
    style, heading = open_headings[-1]
    return style != _ENUMERATORS[0] and bool(_COMMENTS_ONLY.fullmatch(heading.reading.text))


def _is_labelled(heading: Remark) -> bool:
    """ "Comment 3" is a label, and "Public Comments" a heading."""
    label = _LABEL.match(heading.reading.text)
    return bool(label and (label["stop"] == ":" or label["number"]))


def _block(remark: Remark, before: Block | None) -> Block:
    reading = remark.reading
    label = _LABEL.match(reading.text)
    # Before a full stop, other words make a sentence or a caption: "We received two comments."
    if not label or (label["owner"] and label["stop"] != ":" and not re.search("Respons|RESPONS", label[0])):
        return Block(remark, reading, runs_on=before is not None and _runs_on(before.remark, remark))
    side = Side.COMMENT if label["comment"] or label["bracketed"] else Side.RESPONSE
    return Block(remark, reading.cut(label.end()), side, label[0].strip(" :.—()"), (label["owner"] or "").strip())


def _runs_on(before: Remark, remark: Remark) -> bool:
    return before.subject != remark.subject and before.reading.source.last_line >= remark.reading.source.first_line


def _spread(blocks: list[Block]) -> tuple[Block, ...]:
    """A comment runs to its response, and that to the next comment. One with no response is as if unlabelled."""
    labelled = [at for at, block in enumerate(blocks) if block.label]
    sides = [None, *(blocks[at].side for at in labelled), None]
    last_response = max((at for at in labelled if blocks[at].side is Side.RESPONSE), default=-1)
    for place, (start, end) in enumerate(zip(labelled, [*labelled[1:], len(blocks)], strict=False), 1):
        before, side, after = sides[place - 1 : place + 2]
        # "Discussion." answers only a labelled comment. Elsewhere it is a caption like any other.
        is_caption = side is Side.RESPONSE and not before and blocks[start].label in ("Discussion", "Changes")
        if is_caption or (side is Side.COMMENT and start > last_response):
            blocks[start] = replace(blocks[start], side=None)
        elif side is Side.COMMENT or (before is Side.COMMENT and after is not Side.RESPONSE):
            for at in range(start + 1, end if after else min(end, start + _LONGEST_LABELLED)):
                blocks[at] = replace(blocks[at], side=side)
    return tuple(blocks)


def _under(open_headings: list[tuple[str, Remark]], heading: Remark) -> list[tuple[str, Remark]]:
    """A heading closes the last one of its own level or style, and all below that.

    A style is an enumerator's pattern, "stage" for a heading such as "Comments" that divides any topic, or "plain".
    """
    style = _style(heading, open_headings)
    styles = [each for each, _ in open_headings]
    if heading.level:
        kept = [
            each
            for each in open_headings
            if each[1].level < heading.level
            or (each[1].level == heading.level and style == "stage" and each[0] != style)
        ]
    elif style in styles:
        kept = open_headings[: styles.index(style)]
    else:
        kept = [each for each in open_headings if each[0] != "stage" and (each[0] != "plain" or style == "stage")]
    return [*kept, (style, heading)]


def _style(heading: Remark, open_headings: list[tuple[str, Remark]]) -> str:
    text = heading.reading.text
    fitting = [style for style in _ENUMERATORS if re.match(style, text)]
    if len(fitting) > 1:
        # "I." is a letter after "H.", and otherwise a numeral.
        follows = any(
            style == fitting[1] and ord(each.reading.text[0]) + 1 == ord(text[0]) for style, each in open_headings
        )
        return fitting[follows]
    return fitting[0] if fitting else "stage" if _STAGE.fullmatch(text) else "plain"
