"""Reads plain text and Markdown."""

from corpus.document import Contents, Document, SourceFile
from corpus.layout.paragraphs import lay_out
from corpus.layout.plain import lines_of
from corpus.readers.input_file import FormatReader, GivenFile


def _read(file: GivenFile) -> Contents:
    document = Document(file.name, lay_out(file.name, lines_of(file.text)))
    return Contents(SourceFile(file.name, "text", file.lines), (document,), file.doubts)


TEXT = FormatReader(lambda file: True, _read)
