"""Reads Word's DOCX, with tracked changes accepted and automatic numbers written out."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from corpus.decoding import decode
from corpus.document import Contents, Document, Doubt, SourceFile
from corpus.errors import InputError
from corpus.layout.grid import Grid
from corpus.layout.lines import Role
from corpus.layout.openings import Opening, opening_of
from corpus.layout.paragraphs import lay_out
from corpus.limits import MAX_TEXT_BYTES, check_limit
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.lists import count_in
from corpus.readers.text_runs import GRAPHIC, LONGEST_CELL, ParagraphWriter, Run, in_plain_type, unread_signs, words_of
from corpus.readers.word_runs import GONE, Notes, boxes_in, runs_of
from corpus.readers.word_styles import Styles, child, value
from corpus.readers.xml_tree import Node, parse_xml
from corpus.text.characters import raised
from corpus.text.reading import Source

_MAIN_PART = re.compile(r"word/document\d*\.xml")
_EMBEDDED = "Another file is embedded in it, and is not read. Open it in Word and save it again."
_OTHER_PARTS = ("styles", "numbering", "footnotes", "endnotes")


def _read(file: GivenFile) -> Contents:
    body, styles, numbering, *notes = _parts(file.data)
    text = _Text(Styles(styles, numbering))
    text.add(body)
    for part in filter(None, notes):
        text.add_notes(part)
    lines = [line._replace(number=number) for number, line in enumerate(text.writer.lines, 1)]
    source = SourceFile(file.name, "DOCX", tuple(line.text for line in lines))
    doubts = unread_signs(file.name, lines)
    if body.find("altChunk"):
        doubts += (Doubt(Source(file.name, 1, 1), _EMBEDDED, unread=True),)
    return Contents(source, (Document(file.name, lay_out(file.name, lines)),), doubts)


def _parts(data: bytes) -> tuple[Node, Node | None, Node | None, Node | None, Node | None]:
    """The body, and then each of the other parts."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            main = next((name for name in names if _MAIN_PART.fullmatch(name)), None)
            if main is None:
                raise InputError(_other_archive(names))
            wanted = (main, *(f"word/{part}.xml" for part in _OTHER_PARTS))
            entries = [archive.getinfo(name) for name in wanted if name in names]
            if any(entry.flag_bits & 1 for entry in entries):
                raise InputError("it is encrypted; save a copy without the password")
            check_limit(sum(entry.file_size for entry in entries), MAX_TEXT_BYTES, "bytes once unpacked")
            parts = {entry.filename: parse_xml(decode(archive.open(entry).read(entry.file_size))) for entry in entries}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError) as error:
        raise InputError("it is a truncated or damaged DOCX or ZIP file; get the file again") from error
    styles, numbering, footnotes, endnotes = map(parts.get, wanted[1:])
    return parts[main], styles, numbering, footnotes, endnotes


def _other_archive(names: list[str]) -> str:
    if "mimetype" in names:
        return "it is an OpenDocument or EPUB file; save it as DOCX or PDF"
    if "[Content_Types].xml" in names:
        return "it is a spreadsheet or a presentation; save it as PDF"
    return "it is a ZIP archive; unpack it into the folder"


class _Text:
    def __init__(self, styles: Styles) -> None:
        self.writer = ParagraphWriter()
        self._notes: Notes = {}
        self._styles = styles
        self._row_number: str | None = None  # waits for its row's words; alone, it would pass for a page number

    def add(self, container: Node) -> None:
        for node, runs in self._blocks(container):
            if node.tag == "p":
                self._add_paragraph(node, runs)
            elif not child(child(node, "trPr"), "del"):
                self._add_row(node)

    def add_notes(self, part: Node) -> None:
        for note in part.children:
            if number := self._notes.get((note.tag, note.get("id"))):
                self._add_aside(f"{raised(str(number))} {self._all_words(note)}")

    def _add_aside(self, words: str) -> None:
        self.writer.end_paragraph()
        self.writer.role = Role.ASIDE
        self.writer.write(words, 0)
        self.writer.end_paragraph()

    def _add_boxes(self, anchor: Node, has_words: bool) -> None:
        """A box that floats beside a paragraph is a side note, unless it holds a rule."""
        for box in boxes_in(anchor):
            holds_rule = any(opening_of(words_of(runs)) is Opening.RULE for _, runs in self._blocks(box))
            if has_words and not holds_rule:
                self._add_aside(self._all_words(box))
            else:
                self.add(box)

    def _blocks(self, container: Node) -> Iterator[tuple[Node, list[Run]]]:
        """Its rows and paragraphs. A paragraph whose mark is deleted or hidden runs on into the next."""
        nodes = list(container.find_all("p", "tr"))
        runs: list[Run] = []
        head: Node | None = None  # a heading that a hidden mark runs into its text keeps its number
        for node, following in zip(nodes, [*nodes[1:], None], strict=False):
            if node.tag == "tr":
                yield node, []
                continue
            runs += runs_of(node, self._styles, self._notes)
            mark = child(child(node, "pPr"), "rPr")
            deleted = any(child(mark, tag) for tag in GONE)
            has_words = any(run.text.strip() for run in runs)
            if deleted or self._styles.of_run(node, mark).is_on("vanish"):
                head = head or (node if has_words and not deleted else None)
                if (not has_words or (following and following.tag == "p")) and not any(boxes_in(node)):
                    continue
            yield head or node, runs
            runs, head = [], None

    def _add_paragraph(self, paragraph: Node, runs: list[Run]) -> None:
        marker = self._styles.next_marker(paragraph)
        if self._row_number:
            marker, self._row_number = f"{self._row_number}. {marker or ''}".strip(), None
        self.writer.end_paragraph()
        if not (marker or self.writer.shows_picture(runs)):
            runs = [run for run in runs if run.text != GRAPHIC]
        if level := self._styles.heading_level(paragraph):
            self.writer.role, self.writer.level = Role.HEADING, level
        elif self._styles.lists_contents(paragraph):
            self.writer.role = Role.ASIDE
        elif marker == "":
            self.writer.role = Role.ITEM
        if marker:
            self.writer.write(f"{marker} ", 0)
        for run in in_plain_type(runs):
            if run.text == "\n" and not level:
                self.writer.end_line()
            else:
                self.writer.write(run.text, 0, run.emphatic)
        self.writer.end_paragraph()
        self._add_boxes(paragraph, any(run.text.strip() for run in runs))

    def _add_row(self, row: Node) -> None:
        cells = [cell for cell in row.find_all("tc") if not child(child(cell, "tcPr"), "cellDel")]
        sizes = [sum(len(text.text) for text in cell.find_all("t")) for cell in cells]
        if len(cells) < 2 or max(sizes) > LONGEST_CELL:
            numbered = len(cells) > 1 and cells[0].text.strip().isdecimal()
            self._row_number = cells[0].text.strip() if numbered else None
            for cell in cells[numbered:]:
                self.add(cell)
            return
        skipped = count_in(value(child(row, "trPr"), "gridBefore"), 0)
        spans = [("", skipped, 1)] if skipped else []
        for cell in cells:
            look = child(cell, "tcPr")
            # Word keeps a cell for each row of a merged one, and shows only the first.
            merged = any(child(look, tag) and value(look, tag) != "restart" for tag in ("vMerge", "hMerge"))
            spans.append(("" if merged else self._all_words(cell), count_in(value(look, "gridSpan"), 1), 1))
        self.writer.role = Role.ROW
        self.writer.write(Grid().row(spans), 0)
        self.writer.end_line()

    def _all_words(self, container: Node) -> str:
        """Its paragraphs on one line, with their numbers and their boxes."""
        pieces: list[str] = []
        for node, runs in self._blocks(container):
            if node.tag == "tr":
                pieces.append(self._all_words(node))
            else:
                pieces += (self._styles.next_marker(node) or "", words_of(runs), *map(self._all_words, boxes_in(node)))
        return " ".join(" ".join(pieces).split())


DOCX = FormatReader(lambda file: file.data.startswith((b"PK\x03\x04", b"PK\x05\x06")), _read)
