"""Each file line by line, beside the text that was read from it and the image of its page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

from corpus.document import Page as Leaf
from corpus.document import ParagraphKind, SourceFile
from corpus.runner import File
from corpus.text.reading import Mark, MarkKind, Source
from kb.knowledge import Knowledge, grouped
from kb.records import Argument, DocumentEntry, Position
from site_gen.site.addresses import Addresses, source_folder, source_part
from site_gen.site.debate import exchanges
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.paging import Link, pager, span, split
from site_gen.site.wording import TextBlock, text_blocks

FILE_HTML_BYTES = 500
DOCUMENTS_NAMED = 6  # an issue of a gazette holds hundreds


@dataclass(frozen=True, slots=True)
class FileCard:
    link: Link
    format: str
    lines: int
    pages: int
    documents: Sequence[tuple[DocumentEntry, Link | None]]  # the first few, with their editions
    more_documents: int
    born_digital: bool
    scanned: bool  # there are images of its pages
    repairs: int
    doubts: int

    @property
    def title(self) -> str:
        only = self.documents[0][0] if len(self.documents) == 1 else None
        return only.title + f", {self.link.text.rpartition('/')[2]}" * (len(only.spans) > 1) if only else self.link.text


class SourceParagraph(NamedTuple):
    kind: ParagraphKind
    text: str
    marks: tuple[Mark, ...]
    source: Source

    @property
    def blocks(self) -> list[TextBlock]:
        return text_blocks(self.text, self.marks, source=self.source)


class SourceLines(NamedTuple):
    """The lines from where one paragraph starts to where the next does."""

    first_line: int
    lines: Sequence[str]
    passages: Sequence[SourceParagraph]
    facts: Sequence[Link]  # the rules, revisions and positions read from these lines

    @property
    def numbered(self) -> Iterator[tuple[str, str]]:
        return zip(map(str, count(self.first_line)), self.lines, strict=False)

    @property
    def marks(self) -> list[tuple[Mark, str]]:
        return [(mark, own.text[mark.start : mark.end]) for own in self.passages for mark in own.marks]


class SourcePage(NamedTuple):
    """A page of the file, or all of it if it has none."""

    number: int | None
    image: str
    stretches: Sequence[SourceLines]
    first_line: int
    boxes: str  # of its lines on the image, as `Page.boxes` gives them


@dataclass(frozen=True, slots=True)
class SourceView:
    card: FileCard
    sheets: Sequence[SourcePage]
    two_columns: bool
    onward: Sequence[SourcePage]  # from the next web page, as far as a cited range that starts on this one runs


def page_images(knowledge: Knowledge) -> Iterator[File]:
    for file in knowledge.files:
        yield from (File(_image(file, leaf)[1:], leaf.image) for leaf in file.pages if leaf.image)


def source_index(cards: Sequence[FileCard]) -> Iterator[WebPage]:
    first = WebPage(Section.SOURCES.link.href, "sources.html", "Sources", None, Section.SOURCES)
    runs = split(cards, lambda card: FILE_HTML_BYTES * (1 + len(card.documents)))
    return paginate(first, runs, lambda card: card.link.text, list)


class SourcePages:
    def __init__(self, knowledge: Knowledge, addresses: Addresses) -> None:
        self._addresses = addresses
        self._passages = grouped(knowledge.passages, lambda passage: passage.source.file)
        self._cited = grouped(_cited(knowledge), lambda source: source.file)
        self._facts = grouped(_facts(knowledge, addresses), lambda fact: fact[0].file)
        self._cards = {file.name: self._card(file) for file in knowledge.files}

    @property
    def cards(self) -> list[FileCard]:
        return list(self._cards.values())

    def of(self, file: SourceFile) -> Iterator[WebPage]:
        card, cuts = self._cards[file.name], self._addresses.source_cuts(file.name)
        bounds = list(pairwise([*cuts, len(file.lines) + 1]))
        parts = [Link(span(f"{start:,}", f"{end - 1:,}"), source_part(file.name, start)) for start, end in bounds]
        two_columns = not card.born_digital or any(passage.marks for passage in self._passages.get(file.name, []))
        sheets = self._sheets(file, cuts, two_columns)
        for index, (start, end) in enumerate(bounds):
            reach = max((s.last_line for s in self._cited.get(file.name, ()) if start <= s.first_line < end), default=0)
            onward = [
                sheet._replace(stretches=own)
                for sheet in sheets.get(end, [])
                if (own := [stretch for stretch in sheet.stretches if stretch.first_line <= reach])
            ]
            view = SourceView(card, sheets.get(start, []), two_columns, onward)
            yield WebPage(
                parts[index].href, "source.html", card.title, view, Section.SOURCES, pager=pager(parts, index)
            )

    def _sheets(self, file: SourceFile, cuts: list[int], two_columns: bool) -> dict[int, list[SourcePage]]:
        """Keyed by the first line of the web page that shows their source."""
        passages: dict[int, list[SourceParagraph]] = {}
        facts: dict[int, dict[Link, None]] = {}
        for passage in self._passages.get(file.name, []):
            passages.setdefault(passage.source.first_line, []).append(
                SourceParagraph(passage.kind, passage.text, passage.marks, passage.source)
            )
        for source, link in self._facts.get(file.name, []):
            facts.setdefault(source.first_line, {})[link] = None
        leaves = {leaf.first_line: leaf for leaf in file.pages if leaf.last_line >= leaf.first_line}
        parts: dict[int, list[SourcePage]] = {cut: [] for cut in cuts}
        starts = sorted(line for line in {*parts, *leaves, *passages} if 1 <= line <= len(file.lines))
        part, leaf = 1, None
        stretches: list[SourceLines] = []
        for start, end in pairwise([*starts, len(file.lines) + 1]):
            if start in parts or start in leaves:
                part, leaf, stretches = start if start in parts else part, leaves.get(start, leaf), []
                image = _image(file, leaf) if leaf and leaf.image else ""
                parts[part].append(
                    SourcePage(
                        leaf.number if leaf else None,
                        image,
                        stretches,
                        leaf.first_line if leaf else 1,
                        leaf.boxes if leaf else "",
                    )
                )
            own = [link for line in range(start, end) for link in facts.get(line, ())]
            read = passages.get(start, []) if two_columns else []
            stretches.append(SourceLines(start, file.lines[start - 1 : end - 1], read, own))
        return parts

    def _card(self, file: SourceFile) -> FileCard:
        documents = self._addresses.files[file.name].documents
        kinds = [mark.kind for passage in self._passages.get(file.name, []) for mark in passage.marks]
        repairs = sum(kind in (MarkKind.REPAIRED, MarkKind.CORRECTED) for kind in kinds)
        return FileCard(
            Link(file.name, source_part(file.name, 1)),
            file.format,
            len(file.lines),
            len(file.pages),
            [(d, self._addresses.edition(d.edition) if d.edition else None) for d in documents[:DOCUMENTS_NAMED]],
            max(len(documents) - DOCUMENTS_NAMED, 0),
            bool(documents) and all(document.born_digital for document in documents),
            any(leaf.image for leaf in file.pages),
            repairs,
            len(kinds) - repairs,
        )


def _facts(knowledge: Knowledge, addresses: Addresses) -> Iterator[tuple[Source, Link]]:
    for version in knowledge.versions:
        name = f"{version.number}, {knowledge.version_label(version)}"
        yield version.source, Link(name, addresses.version_href(version))
    for r in knowledge.revisions:
        if r.rule:
            yield r.source, Link(f"Revision of {r.number}", addresses.rule(r.rule, anchor="revisions").href)
    said: list[Argument | Position] = [*knowledge.arguments, *knowledge.positions]
    for each in said:
        href = addresses.rule(each.rule, anchor="debate").href if each.rule else addresses.proceeding_of(each).href
        yield each.source, Link(f"{each.witness} on {each.number or 'the proposal'}", href)
    for exhibit in knowledge.exhibits:
        yield exhibit.source, Link("An exhibit", addresses.proceeding_of(exhibit).href)


def _cited(knowledge: Knowledge) -> Iterator[Source]:
    """The ranges that other pages link to."""
    yield from (source for source, _ in exchanges(knowledge.turns))
    yield from (argument.ruling_source for argument in knowledge.arguments if argument.ruling_source)
    for records in (knowledge.passages, knowledge.versions, knowledge.revisions, knowledge.positions):
        yield from (record.source for record in records)
    for others in (knowledge.arguments, knowledge.exhibits, knowledge.terms):
        yield from (other.source for other in others)


def _image(file: SourceFile, leaf: Leaf) -> str:
    return f"{source_folder(file.name)}/page-{leaf.number}.jpg"
