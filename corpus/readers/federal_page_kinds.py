"""Tells the kind of each paragraph of a notice saved from federalregister.gov, as the Register's XML would tag it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from corpus.document import Paragraph, ParagraphKind
from corpus.layout.cues import has_verb, is_title_case
from corpus.text.reading import Reading

_NUMBER = r"\d{1,4}[a-z]?(?:-\d{1,3})?\.[\w.()–-]{1,24}"
SECTION_NUMBER = re.compile(rf"(?:§§? ?)?{_NUMBER}(?:(?:,|,? and| through| to) (?:§ ?)?{_NUMBER})*")
INSTRUCTION_NUMBER = re.compile(r"(?:Par(?:\.|agraph) )?(?P<top>\d{1,3})[a-z]?\.|(?:[a-z]{1,2}|[ivx]{3,5}|[A-Z])\.")
CITATION = re.compile(r"\d+ (?:FR|CFR|U\.S\.C\.)|(?:Executive Order|E\.O\.|Pub\. L\.|Public Law) \d|https?:|www\.")
OUTLINED = re.compile(r"(?:[IVX]{1,5}|[A-Za-z]|\d{1,2}|[ivx]{2,4})\. [A-Z\"“§]")
SIGNER = re.compile(r"(?:[A-Z][\w.'’-]*,? ){1,4}[A-Z][\w.'’-]+,")
_DIVISION = r"(?:(?:PART|CHAPTER|SUBCHAPTER|TITLE|Title|Subpart|Chapter|Subchapter) [\w.-]+ ?(?:—|\[)|Subparts \w.*\[)"
_APPENDIX = r"(?:Appendix|Supplement|Schedule)(?: No\.)?(?: [\w-]+)? to (?:Subpart \w+ of )?Part \d"
STANDS_ALONE = re.compile(
    rf"\*(?: \*){{3,}}|(?:Foot|End)notes|Back to Citation|SUPPLEMENTARY INFORMATION:|(?:{_DIVISION}|{_APPENDIX}).*"
)
_OPENS_DIVISION = re.compile(rf"{_DIVISION}|{_APPENDIX}")
_ISSUANCE = re.compile(r"\b(?:amend|add|revis|remov|correct)\w*\b[^:]{0,200}(?:follows|below|corrections?):\Z")
_AMENDATORY = re.compile(
    r"\S+(?: \d+\.)? (?:In |.{0,200}?\b(?i:amend|revis|add(?:s|ed|ing)?\b|remov|redesignat|designat|republish|reserv"
    r"|transfer|stay|lift|suspend|correct|authority citation))"
)
_CREDIT = re.compile(r"Authority:|\[FR Doc")
_DATELINE = re.compile(r"(?:Dated|Issued|Signed|Approved|Done|By (?:order|direction|authority|the))\b")
_NOTE = re.compile(r"Note(?: \d+)?(?: to [^:]{1,60})?:")
_NOTES = ("Footnotes", "Endnotes")
_STOP = re.compile(r"""(?:[.?;,]"?|; (?:and|or))[⁰¹²³⁴-⁹]*\Z""")
_WORDS_ALONE = re.compile(r"[A-Z][a-z]+(?: [A-Za-z]+)+")
_WORDS_IN_A_CELL = 8  # that ends in a stop; a longer one cannot be told from prose
_LONGEST_CAPTION = 90  # characters before a colon
_LONGEST_HEADING = 250  # characters
_FEWEST_CELLS = 4  # fewer short lines in a row are headings, one above the other


class Block(NamedTuple):
    reading: Reading
    opening: str  # its first run
    runs: int


def paragraphs_of(blocks: Sequence[Block]) -> Iterator[Paragraph]:
    kinds = _kinds(blocks)
    for kind, pairs in groupby(zip(kinds, blocks, strict=True), lambda pair: pair[0]):
        readings = [block.reading for _, block in pairs if block.opening != "Back to Citation"]
        yield from _of_cells(readings) if kind is ParagraphKind.TABLE else (Paragraph(one, kind) for one in readings)


def _of_cells(readings: Sequence[Reading]) -> Iterator[Paragraph]:
    """A table from the first to the last that has words, if they are enough."""
    worded = [at for at, reading in enumerate(readings) if reading.text.strip("* ")]
    if worded and _WORDS_ALONE.fullmatch(last := readings[worded[-1]].text) and is_title_case(last):
        worded.pop()  # the heading of what follows
    first, end = (worded[0], worded[-1] + 1) if len(worded) >= _FEWEST_CELLS else (0, 0)
    yield from (Paragraph(reading) for reading in readings[:first])
    if end:
        yield Paragraph(Reading.join(readings[first:end], "\n"), ParagraphKind.TABLE)
    yield from (Paragraph(reading, _plain_kind(reading.text)) for reading in readings[end:])


def _kinds(blocks: Sequence[Block]) -> list[ParagraphKind]:
    texts = [block.reading.text for block in blocks]
    front = next((at for at, text in enumerate(texts) if text.startswith("AGENCY:")), 0)
    notes = next((at for at in reversed(range(len(texts))) if texts[at] in _NOTES), len(texts))
    kinds = [ParagraphKind.HEADING] * front
    listed = next((at for at, text in enumerate(texts) if text.startswith("List of Subjects")), None)
    issued = (at for at, text in enumerate(texts) if text.startswith("PART ") or _ISSUANCE.search(text))
    regulatory, number = next(issued, notes) if listed is None else listed, 0
    for at in range(front, len(blocks)):
        block, text, is_regulatory = blocks[at], texts[at], at > regulatory
        numbered = INSTRUCTION_NUMBER.fullmatch(block.opening) if block.runs > 1 else None
        follows = bool(numbered and numbered["top"] and number and int(numbered["top"]) == number + 1)
        if _CREDIT.match(text):
            kinds.append(ParagraphKind.CREDIT)
        elif at >= notes and not notes < regulatory <= at:
            kinds.append(ParagraphKind.ASIDE)
        elif numbered and is_regulatory and (_AMENDATORY.match(text) or (follows and "§" in text)):
            kinds.append(ParagraphKind.INSTRUCTION)
            number = int(numbered["top"] or number)
        elif is_regulatory and block.runs > 1 and SECTION_NUMBER.fullmatch(block.opening):
            kinds.append(ParagraphKind.SECTION)
        elif block.runs > 1 and SIGNER.fullmatch(block.opening) and not has_verb(text) and text.endswith("."):
            kinds.append(ParagraphKind.CREDIT)
        else:
            kinds.append(_unmarked_kind(text, is_regulatory))
    return _with_contents_aside(blocks, _with_datelines(texts, kinds))


def _unmarked_kind(text: str, is_regulatory: bool) -> ParagraphKind:
    """TABLE stands for whatever may be a cell. Only a run of them is a table."""
    if _OPENS_DIVISION.match(text) or text.startswith(("List of Subjects", "SUPPLEMENTARY INFORMATION")):
        return ParagraphKind.HEADING
    if is_regulatory and _NOTE.match(text):
        return ParagraphKind.NOTE
    if len(text) > _LONGEST_HEADING or text[0] == "(" or text.endswith(":") or ": " in text[:_LONGEST_CAPTION]:
        return _plain_kind(text) if OUTLINED.match(text) and not is_regulatory else ParagraphKind.TEXT
    if OUTLINED.match(text):
        return ParagraphKind.TEXT if is_regulatory else _plain_kind(text)
    is_prose = _STOP.search(text) and (len(text.split()) > _WORDS_IN_A_CELL or has_verb(text))
    return ParagraphKind.TEXT if is_prose else ParagraphKind.TABLE


def _plain_kind(text: str) -> ParagraphKind:
    is_open = len(text) <= _LONGEST_HEADING and (text[-1] == "?" or not (_STOP.search(text) or text[-1] in ":*"))
    is_titled = OUTLINED.match(text) or is_title_case(text) or not has_verb(text)
    return ParagraphKind.HEADING if is_open and is_titled and re.search("[A-Za-z]{3}", text) else ParagraphKind.TEXT


def _with_datelines(texts: Sequence[str], kinds: list[ParagraphKind]) -> list[ParagraphKind]:
    """The lines above a signature, which give its place, its day and its agency, belong to it."""
    for at in reversed(range(len(texts) - 1)):
        is_agency = kinds[at] is ParagraphKind.TABLE and is_title_case(texts[at]) and texts[at].endswith(".")
        is_signed = kinds[at + 1] is ParagraphKind.CREDIT and not texts[at + 1].startswith("Authority:")
        if is_signed and (is_agency or _DATELINE.match(texts[at])):
            kinds[at] = ParagraphKind.CREDIT
    return kinds


def _with_contents_aside(blocks: Sequence[Block], kinds: list[ParagraphKind]) -> list[ParagraphKind]:
    """A new part opens with a list of its sections, each of which is printed again before the next instruction."""
    later: set[str] = set()
    for at in reversed(range(len(blocks))):
        if kinds[at] is ParagraphKind.INSTRUCTION:
            later.clear()
        elif kinds[at] is ParagraphKind.SECTION:
            number = blocks[at].opening.lstrip("§ ")
            if number in later and not blocks[at].opening.startswith("§"):
                kinds[at] = ParagraphKind.ASIDE
            later.add(number)
    return kinds
