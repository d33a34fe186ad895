"""Reads Word's DOCX, with tracked changes accepted and automatic numbers written out."""

from __future__ import annotations

import io
import re
import zipfile
import zlib

from corpus.decoding import decode
from corpus.document import Contents, Document, SourceFile
from corpus.errors import InputError
from corpus.layout.lines import Role
from corpus.layout.openings import Opening, opening_of
from corpus.layout.paragraphs import lay_out
from corpus.limits import MAX_TEXT_BYTES, check_limit
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.text_runs import LONGEST_CELL, ParagraphWriter
from corpus.readers.word_runs import Notes, WordRun, boxes_in, runs_of, words_of
from corpus.readers.word_styles import Styles, child
from corpus.readers.xml_tree import Node, parse_xml
from corpus.text.characters import raised

_MAIN_PART = re.compile(r"word/document\d*\.xml")
_OTHER_PARTS = ("styles", "numbering", "footnotes", "endnotes")


def _read(file: GivenFile) -> Contents:
    body, styles, numbering, *notes = _parts(file.data)
    text = _Text(Styles(styles, numbering))
    text.add(body)
    for part in filter(None, notes):
        text.add_notes(part)
    lines = [line._replace(number=number) for number, line in enumerate(text.writer.lines, 1)]
    source = SourceFile(file.name, "DOCX", tuple(line.text for line in lines))
    return Contents(source, (Document(file.name, lay_out(file.name, lines)),))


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

    def add(self, container: Node) -> None:
        for node in container.find_all("p", "tr"):
            if node.tag == "p":
                self._add_paragraph(node)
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
            holds_rule = any(opening_of(words_of(p, self._notes).strip()) is Opening.RULE for p in box.find_all("p"))
            if has_words and not holds_rule:
                self._add_aside(self._all_words(box))
            else:
                self.add(box)

    def _add_paragraph(self, paragraph: Node) -> None:
        runs = list(runs_of(paragraph, self._notes))
        has_words = any(run.text.strip() for run in runs)
        if has_words or not child(child(child(paragraph, "pPr"), "rPr"), "del"):
            self._write(paragraph, runs)
        self._add_boxes(paragraph, has_words)

    def _write(self, paragraph: Node, runs: list[WordRun]) -> None:
        marker = self._styles.next_marker(paragraph)
        self.writer.end_paragraph()
        if level := self._styles.heading_level(paragraph):
            self.writer.role, self.writer.level = Role.HEADING, level
        elif marker == "":
            self.writer.role = Role.ITEM
        if marker:
            self.writer.write(f"{marker} ", 0)
        for text, emphatic in runs:
            if text == "\n" and not level:
                self.writer.end_line()
            else:
                self.writer.write(text, 0, emphatic)
        self.writer.end_paragraph()

    def _add_row(self, row: Node) -> None:
        cells = list(row.find_all("tc"))
        sizes = [sum(len(text.text) for text in cell.find_all("t")) for cell in cells]
        if len(cells) < 2 or max(sizes) > LONGEST_CELL:
            self.add(row)
            return
        texts = [self._all_words(cell) for cell in cells]
        self.writer.role = Role.ROW
        self.writer.write("\t".join(texts), 0)
        self.writer.end_line()

    def _all_words(self, container: Node) -> str:
        """Its paragraphs on one line, with their numbers and their boxes."""
        pieces: list[str] = []
        for paragraph in container.find_all("p"):
            pieces += (self._styles.next_marker(paragraph) or "", words_of(paragraph, self._notes))
            pieces += map(self._all_words, boxes_in(paragraph))
        return " ".join(" ".join(pieces).split())


DOCX = FormatReader(lambda file: file.data.startswith((b"PK\x03\x04", b"PK\x05\x06")), _read)
