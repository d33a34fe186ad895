"""Reads Word's DOCX, with tracked changes accepted and automatic numbers written out."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from corpus.decoding import decode
from corpus.document import Contents, Document, SourceFile
from corpus.errors import InputError
from corpus.layout.characters import raised
from corpus.layout.lines import Role
from corpus.layout.paragraphs import lay_out
from corpus.limits import MAX_TEXT_BYTES, check_limit
from corpus.readers.flowing import ParagraphWriter
from corpus.readers.given import GivenFile, Reader
from corpus.readers.tree import Node, parse_xml
from corpus.readers.word_styles import Styles, child, is_on, value

_MAIN_PART = re.compile(r"word/document\d*\.xml")
_GONE = ("del", "moveFrom", "pPr", "drawing", "pict", "AlternateContent")
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-", "br": "\n", "cr": "\n"}
_LONGEST_CELL = 400  # characters; a table with more in one cell only lays out the page


def _read(file: GivenFile) -> Contents:
    body, styles, numbering, footnotes = _parts(file.data)
    text = _Text(Styles(styles, numbering))
    text.add(body)
    for note in footnotes.find_all("footnote") if footnotes else ():
        if (number := text.footnotes.get(note.get("id"))) is not None:
            text.add_footnote(number, note)
    lines = [line._replace(number=number) for number, line in enumerate(text.writer.lines, 1)]
    source = SourceFile(file.name, "DOCX", tuple(line.text for line in lines))
    return Contents(source, (Document(file.name, lay_out(file.name, lines)),))


def _parts(data: bytes) -> tuple[Node, Node | None, Node | None, Node | None]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            main = next((name for name in names if _MAIN_PART.fullmatch(name)), None)
            if main is None:
                raise InputError(_other_archive(names))
            wanted = (main, "word/styles.xml", "word/numbering.xml", "word/footnotes.xml")
            entries = [archive.getinfo(name) for name in wanted if name in names]
            if any(entry.flag_bits & 1 for entry in entries):
                raise InputError("it is encrypted; save a copy without the password")
            check_limit(sum(entry.file_size for entry in entries), MAX_TEXT_BYTES, "bytes once unpacked")
            parts = {entry.filename: parse_xml(decode(archive.open(entry).read(entry.file_size))) for entry in entries}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError) as error:
        raise InputError("it is a truncated or damaged DOCX or ZIP file; get the file again") from error
    return parts[main], parts.get(wanted[1]), parts.get(wanted[2]), parts.get(wanted[3])


def _other_archive(names: list[str]) -> str:
    if "mimetype" in names:
        return "it is an OpenDocument or EPUB file; save it as DOCX or PDF"
    if "[Content_Types].xml" in names:
        return "it is a spreadsheet or a presentation; save it as PDF"
    return "it is a ZIP archive; unpack it into the folder"


class _Text:
    def __init__(self, styles: Styles) -> None:
        self.writer = ParagraphWriter()
        self.footnotes: dict[str, int] = {}
        self._styles = styles

    def add(self, container: Node) -> None:
        for node in container.find_all("p", "tr"):
            if node.tag == "p":
                self._add_paragraph(node)
            elif not child(child(node, "trPr"), "del"):
                self._add_row(node)

    def add_footnote(self, number: int, note: Node) -> None:
        words = " ".join("".join(text for text, _ in self._runs(paragraph)) for paragraph in note.find_all("p"))
        self.writer.end_paragraph()
        self.writer.role = Role.ASIDE
        self.writer.write(f"{raised(str(number))} {words}", 0)
        self.writer.end_paragraph()

    def _add_paragraph(self, paragraph: Node) -> None:
        runs = list(self._runs(paragraph))
        if not any(text.strip() for text, _ in runs) and child(child(child(paragraph, "pPr"), "rPr"), "del"):
            return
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
        if len(cells) < 2 or max(sizes) > _LONGEST_CELL:
            self.add(row)
            return
        texts = [" ".join(" ".join(self._words(p) for p in cell.find_all("p")).split()) for cell in cells]
        self.writer.role = Role.ROW
        self.writer.write("\t".join(texts), 0)
        self.writer.end_line()

    def _words(self, paragraph: Node) -> str:
        return f"{self._styles.next_marker(paragraph) or ''} {''.join(text for text, _ in self._runs(paragraph))}"

    def _runs(self, paragraph: Node) -> Iterator[tuple[str, bool]]:
        striking = False
        for run in paragraph.find_all("r", *_GONE):
            look = child(run, "rPr")
            if run.tag != "r" or is_on(look, "vanish"):
                continue
            # Struck words go in brackets, as a bill prints the matter that it omits.
            if striking != (is_on(look, "strike") or is_on(look, "dstrike")):
                striking = not striking
                yield "[" if striking else "]", False
            emphatic = any(is_on(look, name) for name in ("i", "b", "u")) or value(look, "rStyle") in (
                "Emphasis",
                "Strong",
            )
            for part in run.children:
                if part.tag == "t":
                    yield raised(part.text) if value(look, "vertAlign") == "superscript" else part.text, emphatic
                elif part.tag == "footnoteReference":
                    yield raised(str(self.footnotes.setdefault(part.get("id"), len(self.footnotes) + 1))), False
                elif part.tag in _CHARACTERS:
                    yield _CHARACTERS[part.tag], emphatic
        if striking:
            yield "]", False


DOCX = Reader(lambda file: file.data.startswith((b"PK\x03\x04", b"PK\x05\x06")), _read)
