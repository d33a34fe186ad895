"""Reads the instructions of an amending notice, act or order, and gives each the text that is set out for it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading
from extract.amendments.grammar.changes import CHANGES_NO_WORDS
from extract.amendments.grammar.drafting import PERIOD
from extract.amendments.grammar.parse import Statement, parse
from extract.amendments.grammar.quotations import find_quotations, masked
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.grammar.wordings import Effect
from extract.amendments.notices.divisions import change_of_matter, division_named, division_replaced, parts_removed
from extract.amendments.notices.periods import period_in
from extract.amendments.notices.redesignations import tabled_moves
from extract.amendments.notices.structure import NO_CHANGE, WHOLE_PART, Instruction
from extract.amendments.notices.titles import Titles, code_cited, part_holding
from extract.amendments.passages import sentences_of
from extract.amendments.provisions.names import APPENDIX, appendices_named, appendix_headed
from extract.amendments.provisions.parts import numbered, provision_of, unlabelled
from extract.amendments.provisions.set_out import needs_text, supply
from extract.amendments.provisions.units import STARS
from extract.citations.find import find_citations
from extract.citations.numbering import part_of
from extract.model.amendments import Change, Division, Period, Provision, StatedRevision, Stay, Target
from extract.model.description import Description
from extract.model.vocabulary import Action, RevisionOutcome, Stage, Status

_PLACEHOLDER = re.compile(
    r"\[(?:Amended|Removed|Redesignated|Corrected|Revised|Stayed|Suspended|Transferred)\b[^\]]*\]"
)
_LONGEST_HEAD = 100  # characters of a rule's number and heading
_WORDS_OF_ISSUANCE = re.compile(r"\b(?:amend(?:s|ed)?|ordered)\b[^:]{0,200}(?:follows|below)\W*\Z")
_CLOSING = re.compile(r"(?<=[.;]) The (?:revision|addition)s?\b[^.:\"]{0,60}as follows:\Z")
_CLOSES = re.compile(r",?(?: to read as follows)?[.:;]?\Z")
_STAYS = re.compile(r"\b(?:stay|suspen)", re.IGNORECASE)
_LEADS_TO = re.compile(r"\bto (?:new(?:ly \w+)? )?((?i:subpart|part|subchapter) \w+)")
_GIVES_TEXT = re.compile(r"\b(?:read|follows|following)\b[^:]{0,40}(?::|—)")


@dataclass(frozen=True, slots=True)
class _Read:
    instruction: Instruction
    number: str
    change: Change | None
    division: Division | None = None
    stay: Stay | None = None
    set_out: Provision | None = None


@dataclass(frozen=True, slots=True)
class _Parsed:
    changes: list[tuple[Effect, Change]]
    context: Target  # the unit that the instruction names
    is_whole: bool  # all of it was read


def revisions_instructed(
    instructions: Sequence[Instruction], titles: Titles, style: HouseStyle, about: Description
) -> list[StatedRevision]:
    is_proposed = about.status in (Status.PROPOSED, Status.RECOMMENDED)
    stage, outcome = (Stage.NOTICE, RevisionOutcome.PROPOSED) if is_proposed else (Stage.ORDER, RevisionOutcome.ADOPTED)
    revisions = []
    for read in _read_all(instructions, style):
        instruction, reading = read.instruction, read.instruction.paragraph.reading
        source, words = reading.source, _unquoted(instruction.words.text)
        if read.change and read.change.supplied and read.change.supplied.body.anchors:
            source = source.through(read.change.supplied.body.source)
        part = part_holding(read.number) or instruction.part
        code = code_cited(words[:_LONGEST_HEAD]) or instruction.paragraph.code or titles.code_of(part, instruction.code)
        stated = StatedRevision(read.number, read.change, about.issuer, stage, outcome, reading.text, source)
        revisions.append(
            replace(
                stated,
                complete=True,
                period=_period(instruction, words, read.stay),
                division=read.division,
                code=code,
                part=part if code or instruction.part else None,
                item=instruction.item,
                stay=read.stay,
                set_out=read.set_out,
                quote_marks=reading.marks,
            )
        )
    return revisions


def _period(instruction: Instruction, words: str, stay: Stay | None) -> Period:
    """A day that stands within an instruction may be that of something else, such as an order that it cites."""
    found = [own for own in PERIOD.finditer(words) if stay or _CLOSES.match(words, own.end())]
    own = period_in(("stay " if stay else "") + " ".join(period[0] for period in found))
    opening = instruction.period
    return Period(own.first or opening.first, own.last or opening.last, (own.pending or opening.pending) and not stay)


def _read_all(instructions: Sequence[Instruction], style: HouseStyle) -> Iterator[_Read]:
    """Each instruction stands under the lead-ins above it, and takes its text from the first that is set out."""
    lead_ins: list[tuple[str, Target, Division | None]] = []
    waiting: list[_Read] = []
    for instruction, following in zip(instructions, [*instructions[1:], None], strict=False):
        levels = [level for level, _, _ in lead_ins]
        del lead_ins[levels.index(instruction.level) if instruction.level in levels else len(lead_ins) :]
        _, outer, around = lead_ins[-1] if lead_ins else ("", Target(), None)
        unlabelled_text, *blocks = instruction.blocks()
        texts = dict(filter(None, (_text_of(block, instruction.part) for block in blocks)))
        has_items = following is not None and following.level not in ("", instruction.level, *levels)
        parsed = _parsed(instruction, unlabelled_text, outer, style)
        words = _unquoted(instruction.words.text)
        division = division_named(words, instruction.part) or around
        changes = [change for _, change in parsed.changes]
        if (
            has_items
            and not texts
            and all(change.action is Action.RESTATE and needs_text(change) for change in changes)
        ):
            lead_ins.append((instruction.level, changes[0].target if changes else parsed.context, division))
        elif not NO_CHANGE.search(words) or any(change.target.number for change in changes):
            waiting += _reads(instruction, parsed, division, texts, style)
        if texts or following is None or (instruction.text and not following.level):
            if not texts and len(numbers := {read.number for read in waiting}) == 1:
                texts = _unheaded(numbers.pop(), unlabelled_text)
            yield from _supplied(waiting, texts)
            waiting = []


def _unquoted(text: str) -> str:
    return masked(text, find_quotations(text))


def _parsed(instruction: Instruction, text: list[Paragraph], outer: Target, style: HouseStyle) -> _Parsed:
    words = _without_closing(instruction.words)
    gives_text = bool(text and _GIVES_TEXT.search(words.text))
    if gives_text:
        words = Reading.join([words, *(paragraph.reading for paragraph in text)], "\n")
    statements: list[Statement] = []
    is_whole = True
    for sentence in sentences_of(words):
        parsed = parse(sentence.reading, sentence.quotations, style, outer=outer)
        # What is removed only to be put elsewhere must not be lost because its new place is not understood.
        is_half = any(verb.startswith(("add", "insert")) for verb in parsed.unread)
        statements += [one for one in parsed.statements if not (is_half and one.wording.effect is Effect.REMOVE)]
        outer = parsed.context or outer
        is_whole = is_whole and not (parsed.unread or (parsed.stray and parsed.statements))
    changes = [(one.wording.effect, _in_part(change, instruction)) for one in statements for change in one.changes]
    if moves := tabled_moves(instruction, outer.number):
        return _Parsed([(Effect.REDESIGNATE, change) for change in moves], outer, True)
    if gives_text and not changes and outer.vague:
        supplied = Provision(Reading.join((paragraph.reading for paragraph in text), "\n"))
        return _Parsed([(Effect.RESTATE, Change(Action.RESTATE, outer, supplied=supplied))], outer, True)
    return _Parsed(changes, _in_part(Change(Action.RESTATE, outer), instruction).target, is_whole)


def _without_closing(words: Reading) -> Reading:
    """ "The revisions read as follows:" may be printed on the line of the last item."""
    closing = _CLOSING.search(words.text)
    return words.cut(0, closing.start()) if closing else words


def _in_part(change: Change, instruction: Instruction) -> Change:
    """Gives an appendix that is named alone the part under which its instruction stands."""
    number = change.target.number
    if number is None or not APPENDIX.fullmatch(number):
        return change
    return replace(change, target=replace(change.target, number=appendices_named(number, instruction.part)[0]))


def _reads(
    instruction: Instruction, parsed: _Parsed, division: Division | None, texts: dict[str, Provision], style: HouseStyle
) -> list[_Read]:
    words = _unquoted(instruction.words.text)
    if removed := parts_removed(words):
        return [_Read(instruction, str(part), Change(Action.REPEAL), part) for part in removed]
    changes, context = parsed.changes, parsed.context
    if "authority citation" in words and not any("." in (change.target.number or "") for _, change in changes):
        changes, context = [], context if "." in (context.number or "") else Target()
    if all(change.target.is_whole_rule or not change.target.number for _, change in changes):
        if (texts or not changes or not parsed.is_whole) and (reads := _of_division(instruction, words, texts)):
            return reads + _of_matter(instruction, words, division)
        if not any(change.target.number for _, change in changes) and (
            reads := _of_matter(instruction, words, division)
        ):
            return [replace(one, number=context.number or one.number) for one in reads]
    if not changes and parsed.is_whole and context.number in texts:
        changes = [(Effect.RESTATE, Change(Action.RESTATE, context))]
    if division and not (texts or changes) and (stay := _STAYS.search(words)):
        return [_Read(instruction, str(division), None, division, Stay(lifts="lift" in stay.string.lower()))]
    read: list[_Read | None] = []
    number = next(iter(texts)) if len(texts) == 1 else None
    for effect, change in changes:  # one that names no rule is of the last that was named
        placed = replace(change.target, number=change.target.number or number)
        read.append(_read(instruction, effect, replace(change, target=placed), division))
        number = change.moves[0][1] if change.renumbers else placed.number
    reads = [one for one, (effect, _) in zip(read, changes, strict=True) if one and effect is not Effect.REPUBLISH]
    if read and all(read) and (parsed.is_whole or _of_matter(instruction, words, division)):
        return reads
    if not (changes or context.number) and _WORDS_OF_ISSUANCE.search(words):
        return []
    cited = [citation.number for citation in find_citations(words, style.numbering) if citation.number]
    numbers = (context.number, *(one.number for one in reads), *cited, str(division or ""), *texts)
    return [*reads, _Read(instruction, next(filter(None, numbers), ""), None)]


def _read(instruction: Instruction, effect: Effect, change: Change, division: Division | None) -> _Read | None:
    number = change.target.number
    if number is None and division and effect in (Effect.STAY, Effect.LIFT):
        return _Read(instruction, str(division), None, division, Stay(lifts=effect is Effect.LIFT))
    if number is None:
        change = replace(change, target=replace(change.target, vague=None))
        is_throughout = division and change.old and not change.moves
        return _Read(instruction, str(division), change, division) if is_throughout else None
    if effect is Effect.TRANSFER:
        leads_to = _LEADS_TO.search(instruction.words.text)
        return leads_to and _Read(instruction, number, replace(change, supplied=Provision(Reading(leads_to[1]))))
    if effect in CHANGES_NO_WORDS:
        return _Read(instruction, number, None, stay=Stay(change.target.clause, effect is Effect.LIFT))
    return _Read(instruction, number, change)


def _of_division(instruction: Instruction, words: str, texts: dict[str, Provision]) -> list[_Read]:
    """For an instruction that adds, revises or removes a whole part or subpart."""
    reads, words = [], APPENDIX.sub("", words)
    if whole := WHOLE_PART.search(words):
        action = Action.ADD if whole["adds"] or whole["added"] else Action.RESTATE
        reads = [_Read(instruction, number, Change(action, Target(number))) for number in texts]
    if replaced := division_replaced(words, part_of(reads[0].number) if reads else instruction.part):
        division, is_removed = replaced
        if is_removed or reads:
            reads.append(
                _Read(instruction, str(division), Change(Action.REPEAL if is_removed else Action.RESTATE), division)
            )
    return reads


def _of_matter(instruction: Instruction, words: str, division: Division | None) -> list[_Read]:
    change, division = change_of_matter(words), division or Division(instruction.part)
    is_known = change and not (change.reserves and division_replaced(words, None))
    return [_Read(instruction, str(division), change, division)] if is_known else []


def _text_of(block: list[Paragraph], part: str | None) -> tuple[str, Provision] | None:
    if not block:
        return None
    head, is_headed = block[0].reading, block[0].kind is ParagraphKind.SECTION
    lines = [paragraph.reading for paragraph in block if paragraph.kind is not ParagraphKind.NOTE]
    if appendix := appendix_headed(head.text, part):
        number = appendix[0]
        text = replace(
            provision_of(lines[1:], None), heading=head.cut(appendix[1]) if head.text[appendix[1] :] else None
        )
    elif number := numbered(head.text, is_headed) or "":
        text = provision_of(lines, number, headed=is_headed)
    else:
        return None
    notes = [unlabelled(paragraph.reading) for paragraph in block if paragraph.kind is ParagraphKind.NOTE]
    text = replace(text, notes=(*text.notes, *notes))
    if _PLACEHOLDER.search(head.text[:_LONGEST_HEAD]):
        return (number, replace(text, heading=None)) if len(block) > 1 else None
    return number, text


def _unheaded(number: str, text: list[Paragraph]) -> dict[str, Provision]:
    """The printer may leave out the heading of a rule. Its stars still show that it is set out."""
    lines = [paragraph.reading for paragraph in text]
    first = next((at for at, line in enumerate(lines) if STARS.fullmatch(line.text)), None)
    return {} if first is None else {number: provision_of(lines[first:], None)}


def _supplied(reads: list[_Read], texts: dict[str, Provision]) -> list[_Read]:
    places: dict[str, list[int]] = {}
    for at, read in enumerate(reads):
        if read.change and needs_text(read.change) and read.number in texts and not read.division:
            places.setdefault(read.number, []).append(at)
    result = list(reads)
    for number, own in places.items():
        changes = [change for at in own if (change := reads[at].change)]
        for at, change in zip(own, supply(changes, texts[number]), strict=True):
            result[at] = replace(reads[at], change=change, set_out=texts[number])
    return result
