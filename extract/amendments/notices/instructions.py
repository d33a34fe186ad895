"""Reads the instructions of an amending notice, act or order, and gives each the text that is set out for it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.document import ParagraphKind
from corpus.text.reading import Reading
from extract.amendments.grammar.parse import parse
from extract.amendments.grammar.quotations import find_quotations, masked
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.notices.divisions import division_replaced
from extract.amendments.notices.structure import NO_CHANGE, WHOLE_PART, Instruction
from extract.amendments.passages import sentences_of
from extract.amendments.provisions.parts import numbered, provision_of, unlabelled
from extract.amendments.provisions.set_out import needs_text, supply
from extract.citations.find import find_citations
from extract.citations.numbering import part_of
from extract.model.amendments import Change, Division, Provision, StatedRevision, Target
from extract.model.description import Description
from extract.model.speech import Remark
from extract.model.vocabulary import Action, RevisionOutcome, Stage, Status

_OTHER_UNIT = re.compile(
    r"\b(?:(?:appendix|table|schedule|subpart|supplement) \w+(?: (?:to|of) part \d+)?|part \d+)", re.I
)
_PLACEHOLDER = re.compile(r"\[(?:Amended|Removed|Redesignated|Corrected|Revised)\b[^\]]*\]")
_LONGEST_HEAD = 100  # characters of a rule's number and heading
_WORDS_OF_ISSUANCE = re.compile(r"\b(?:amend(?:s|ed)?|ordered)\b[^:]{0,200}(?:follows|below)\W*\Z")
_GIVES_TEXT = re.compile(r"\b(?:read|follows|following)\b[^:]{0,40}(?::|—)")


@dataclass(frozen=True, slots=True)
class _Read:
    instruction: Instruction
    number: str
    change: Change | None
    clears: Division | None = None


def revisions_instructed(
    instructions: Sequence[Instruction], style: HouseStyle, about: Description
) -> list[StatedRevision]:
    is_proposed = about.status in (Status.PROPOSED, Status.RECOMMENDED)
    stage, outcome = (Stage.NOTICE, RevisionOutcome.PROPOSED) if is_proposed else (Stage.ORDER, RevisionOutcome.ADOPTED)
    revisions = []
    for read in _read_all(instructions, style):
        reading = read.instruction.remark.reading
        source = reading.source
        if read.change and read.change.supplied and read.change.supplied.body.anchors:
            source = source.through(read.change.supplied.body.source)
        stated = StatedRevision(read.number, read.change, about.issuer, stage, outcome, reading.text, source)
        revisions.append(replace(stated, complete=True, effective=read.instruction.effective, clears=read.clears))
    return revisions


def _read_all(instructions: Sequence[Instruction], style: HouseStyle) -> Iterator[_Read]:
    """Each instruction stands under the lead-ins above it, and takes its text from the first that is set out."""
    lead_ins: list[tuple[str, Target]] = []
    waiting: list[_Read] = []
    for instruction, following in zip(instructions, [*instructions[1:], None], strict=False):
        levels = [level for level, _ in lead_ins]
        del lead_ins[levels.index(instruction.level) if instruction.level in levels else len(lead_ins) :]
        outer = lead_ins[-1][1] if lead_ins else Target()
        unlabelled_text, *blocks = instruction.blocks()
        texts = dict(filter(None, (_text_of(block) for block in blocks)))
        has_items = following is not None and following.level not in ("", instruction.level, *levels)
        leads = has_items and not instruction.text
        changes, context, is_whole = _changes(instruction, unlabelled_text, outer, style)
        if leads and all(change.action is Action.RESTATE and needs_text(change) for change in changes):
            lead_ins.append((instruction.level, changes[0].target if changes else context))
        elif not NO_CHANGE.search(_unquoted(instruction.words.text)) or any(c.target.number for c in changes):
            waiting += _reads(instruction, changes, context, is_whole, texts, style)
        if instruction.text or following is None:
            yield from _supplied(waiting, texts)
            waiting = []


def _unquoted(text: str) -> str:
    return masked(text, find_quotations(text))


def _changes(
    instruction: Instruction, text: list[Remark], outer: Target, style: HouseStyle
) -> tuple[list[Change], Target, bool]:
    """The changes, the unit that the instruction names, and whether all of it was read."""
    words = instruction.words
    if text and _GIVES_TEXT.search(words.text):
        words = Reading.join([words, *(remark.reading for remark in text)], "\n")
    changes: list[Change] = []
    is_whole = True
    for sentence in sentences_of(words):
        parsed = parse(sentence.reading, sentence.quotations, style, outer=outer)
        changes += [change for statement in parsed.statements for change in statement.changes]
        outer = parsed.context or outer
        is_whole = is_whole and not (parsed.unread or (parsed.stray and parsed.statements))
    return changes, outer, is_whole


def _reads(
    instruction: Instruction,
    changes: list[Change],
    context: Target,
    is_whole: bool,
    texts: dict[str, Provision],
    style: HouseStyle,
) -> list[_Read]:
    words = _unquoted(instruction.words.text)
    is_of_rules = all(change.target.is_whole_rule for change in changes)
    if is_of_rules and (texts or not changes) and (reads := _of_division(instruction, words, texts)):
        return reads
    if not changes and is_whole and context.number in texts:
        changes = [Change(Action.RESTATE, context)]
    if len(texts) == 1 and not _OTHER_UNIT.search(words):
        changes = [replace(change, target=change.target.within(Target(next(iter(texts))))) for change in changes]
    reads = [_Read(instruction, change.target.number, change) for change in changes if change.target.number]
    if reads and len(reads) == len(changes) and is_whole:
        return reads
    cited = [citation.number for citation in find_citations(words, style.numbering) if citation.number]
    if not (changes or context.number) and _WORDS_OF_ISSUANCE.search(words):
        return []
    other = _OTHER_UNIT.search(words)
    number = context.number or next(iter([*(read.number for read in reads), *cited]), None)
    return [*reads, _Read(instruction, number or (other[0] if other else next(iter(texts), "")), None)]


def _of_division(instruction: Instruction, words: str, texts: dict[str, Provision]) -> list[_Read]:
    """For an instruction that adds, revises or removes a whole part or subpart."""
    reads = []
    if whole := WHOLE_PART.search(words):
        action = Action.ADD if whole["adds"] or whole["added"] else Action.RESTATE
        reads = [_Read(instruction, number, Change(action, Target(number))) for number in texts]
    if replaced := division_replaced(words, part_of(reads[0].number) if reads else instruction.part):
        division, is_removed = replaced
        if is_removed or reads:
            reads.append(_Read(instruction, str(division), Change(Action.REPEAL), division))
    return reads


def _text_of(block: list[Remark]) -> tuple[str, Provision] | None:
    number = numbered(block[0].reading.text) if block else None
    if number is None:
        return None
    lines = [remark.reading for remark in block if remark.kind is not ParagraphKind.NOTE]
    text = provision_of(lines, number, headed=block[0].kind is ParagraphKind.SECTION)
    notes = [unlabelled(remark.reading) for remark in block if remark.kind is ParagraphKind.NOTE]
    text = replace(text, notes=(*text.notes, *notes))
    if _PLACEHOLDER.search(block[0].reading.text[:_LONGEST_HEAD]):
        return (number, replace(text, heading=None)) if len(block) > 1 else None
    return number, text


def _supplied(reads: list[_Read], texts: dict[str, Provision]) -> list[_Read]:
    places: dict[str, list[int]] = {}
    for at, read in enumerate(reads):
        if read.change and needs_text(read.change) and read.number in texts:
            places.setdefault(read.number, []).append(at)
    result = list(reads)
    for number, own in places.items():
        changes = [change for at in own if (change := reads[at].change)]
        for at, change in zip(own, supply(changes, texts[number]), strict=True):
            result[at] = replace(reads[at], change=change)
    return result
