"""Builds documents from invented text, a paragraph to each line, so that tests do not depend on the readers."""

from dataclasses import replace

from corpus.document import Document, Metadata, Paragraph, ParagraphKind
from corpus.text.reading import Anchor, Reading
from extract.description.describe import describe
from extract.document_facts import extract_facts
from extract.model.description import Description
from extract.model.vocabulary import Status
from extract.rules.printed.find import find_printed

_PREFIXES = {
    "# ": ParagraphKind.HEADING,
    "@section ": ParagraphKind.SECTION,
    "@note ": ParagraphKind.NOTE,
    "@table ": ParagraphKind.TABLE,
    "@aside ": ParagraphKind.ASIDE,
    "@credit ": ParagraphKind.CREDIT,
    "@instruction ": ParagraphKind.INSTRUCTION,
}


def document(text, file="order.txt", **metadata):
    paragraphs = []
    for number, line in enumerate(text.strip().split("\n"), 1):
        line = line.strip()
        prefix = next((prefix for prefix in _PREFIXES if line.startswith(prefix)), "")
        if line:
            reading = Reading(line.removeprefix(prefix), file, (Anchor(0, number),))
            paragraphs.append(Paragraph(reading, _PREFIXES.get(prefix, ParagraphKind.TEXT)))
    return Document(file, tuple(paragraphs), metadata=Metadata(**metadata))


def printing(text, status=Status.ADOPTED):
    return find_printed(document(text), Description("Test", issuer="Harbor Board", status=status))


def facts(source, **given):
    """`given` stands for what a user puts in corpus.toml."""
    source = document(source) if isinstance(source, str) else source
    return extract_facts(source, replace(describe(source), **given))
