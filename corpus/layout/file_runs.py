"""Finds the files that are pieces of one document: its numbered pages, or its sections."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import PurePosixPath

from corpus.document import Contents, Metadata, Paragraph, ParagraphKind
from corpus.layout.cues import Ending, ending_of, starts_in_lower_case
from corpus.layout.openings import Opening, opening_of

_RULE_NUMBER = re.compile(r"\d+[A-Za-z]?(?:[.:-]\d+[A-Za-z]?)*")
_SERIAL = re.compile(r"(?P<before>.*?)(?P<number>\d{1,9})(?P<after>[^\d/]*)", re.DOTALL)
_PAGE_WORD = re.compile(r"(?:(?<![a-z])(?:pg|p|seq)|page|leaf|folio)[-_. ]*\Z", re.IGNORECASE)
_DAY = re.compile(r"\d, \d{4}\b")
_LATER_CLAUSE = re.compile(r"\((?:[b-hj-z]|[2-9]|\d\d)\) ")

_LONGEST_PAGE = 20_000  # characters; two pages of three columns have about that many
_MOST_LOST = 2  # pages in a row; blank ones are often left out
_PROSE = 60  # characters; a running head or a page number is shorter
_HEAD_LINES = 2  # paragraphs that may stand above the text of a page
_RUNNING_SHARE = 0.5  # of the page turns, at which the text must plainly go on where the names do not say "page"


@dataclass(frozen=True, slots=True)
class Piece:
    """How a file begins and ends."""

    name: str
    metadata: Metadata
    page_sized: bool
    section: str | None  # the number of the one rule that is all it holds
    first_rule: str | None  # if the text opens with a rule
    last_rule: str | None
    resumes: bool
    breaks_off: bool  # in the middle of a sentence; a letter's signature has no stop either


@dataclass(frozen=True, slots=True)
class Run:
    names: tuple[str, ...]  # in reading order
    of_sections: bool = False


def piece_of(contents: Contents) -> Piece | None:
    """None for a notice in XML, or a file of several documents."""
    document, *others = contents.documents
    paragraphs = [each for each in document.paragraphs if each.kind is not ParagraphKind.ASIDE]
    if others or not paragraphs or document.metadata.amending:
        return None
    numbers = [_rule_number(paragraph) for paragraph in paragraphs]
    rules = list(dict.fromkeys(filter(None, numbers)))
    prose = [at for at, paragraph in enumerate(paragraphs) if numbers[at] or _is_prose(paragraph)] or [0]
    first, last = paragraphs[prose[0]], paragraphs[prose[-1]]
    number, above = numbers[prose[0]], paragraphs[: prose[0]]
    dated = any(_DAY.search(paragraph.text) for paragraph in above)  # as an order of one rule is
    headed = all(paragraph.kind is ParagraphKind.HEADING for paragraph in above)
    # A figure at the start of a paragraph can pass for a second rule.
    alone = len(rules) == 1 or (number is not None and "." in number and number in document.file)
    return Piece(
        name=document.file,
        metadata=document.metadata,
        page_sized=len(contents.file.pages) <= 2 and sum(len(each.text) for each in paragraphs) <= _LONGEST_PAGE,
        section=number if alone and headed and not dated else None,
        first_rule=number if len(above) <= _HEAD_LINES and not dated else None,
        last_rule=rules[-1] if rules else None,
        resumes=starts_in_lower_case(first.text) or _LATER_CLAUSE.match(first.text) is not None,
        breaks_off=_is_prose(last)
        and ending_of(last.text) in (Ending.BROKEN, Ending.DANGLING)
        and last.text[-1] != ",",
    )


def _rule_number(paragraph: Paragraph) -> str | None:
    opens = paragraph.kind is ParagraphKind.SECTION or opening_of(paragraph.text) is Opening.RULE
    found = _RULE_NUMBER.search(paragraph.text[:_PROSE]) if opens else None
    return found[0] if found else None


def _is_prose(paragraph: Paragraph) -> bool:
    return paragraph.kind is ParagraphKind.TEXT and len(paragraph.text) >= _PROSE


def find_runs(pieces: Sequence[Piece]) -> Iterator[Run]:
    """A run has two files or more, and no file is in two."""
    taken: set[str] = set()
    for run in _section_runs(pieces):
        taken.update(run.names)
        yield run
    yield from _page_runs([piece for piece in pieces if piece.name not in taken])


def _section_runs(pieces: Sequence[Piece]) -> Iterator[Run]:
    families: defaultdict[Hashable, list[Piece]] = defaultdict(list)
    for piece in pieces:
        if piece.section and (naming := _naming(piece.name, piece.section)) is not None:
            part = piece.section.rpartition(".")[0].partition(".")[0]
            families[naming, part, piece.metadata.code, piece.metadata.dated].append(piece)
    for family in families.values():
        # A number that comes twice shows two editions, which only the user can tell apart.
        if 1 < len(family) == len({piece.section for piece in family}):
            ordered = sorted(family, key=lambda piece: natural_order(piece.section or ""))
            yield Run(tuple(piece.name for piece in ordered), of_sections=True)


def _naming(name: str, number: str) -> str | None:
    """What precedes the rule's number in the path. A file that is named otherwise needs a folder of its own kind."""
    path = PurePosixPath(name)
    spelled = r"\D{0,3}".join(f"0*{figures}" for figures in re.findall(r"\d+", number))
    if found := list(re.finditer(rf"(?<!\d){spelled}(?!\d)", path.stem)):
        stem = path.stem[: found[-1].start()]
        return None if _PAGE_WORD.search(stem) else f"{path.parent}/{stem}"
    return f"{path.parent}/" if len(path.parts) > 1 and not _PAGE_WORD.search(path.stem.rstrip("0123456789")) else None


def _page_runs(pieces: Sequence[Piece]) -> Iterator[Run]:
    families: defaultdict[tuple[str, str, str], list[tuple[int, Piece]]] = defaultdict(list)
    for piece in pieces:
        path = PurePosixPath(piece.name)
        if piece.page_sized and not piece.metadata.code and (serial := _SERIAL.fullmatch(str(path.with_suffix("")))):
            families[serial["before"], serial["after"], path.suffix].append((int(serial["number"]), piece))
    for (before, _, _), family in families.items():
        family.sort(key=lambda page: page[0])
        gaps = [at for at, (a, b) in enumerate(pairwise(family), 1) if not 0 < b[0] - a[0] <= _MOST_LOST + 1]
        for start, end in pairwise([0, *gaps, len(family)]):
            pages = [piece for _, piece in family[start:end]]
            running = sum(_goes_on(*turn) for turn in pairwise(pages))
            if len(pages) > 1 and (_PAGE_WORD.search(before) or running >= _RUNNING_SHARE * (len(pages) - 1)):
                yield Run(tuple(page.name for page in pages))


def _goes_on(page: Piece, following: Piece) -> bool:
    if following.resumes or (page.breaks_off and not following.first_rule):
        return True
    if not (page.last_rule and following.first_rule):
        return False
    last, first = ([*map(int, re.findall(r"\d+", number))] for number in (page.last_rule, following.first_rule))
    return first == [*last[:-1], last[-1] + 1]


def natural_order(name: str) -> list[tuple[int, str]]:
    """Sorts "page-9" before "page-10"."""
    return [(int(run), "") if run.isdecimal() else (-1, run) for run in re.findall(r"\d{1,18}|\D+", name)]
