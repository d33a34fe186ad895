"""A report's footnotes. A document is cited in full the first time, and by its short title after that."""

from __future__ import annotations

from collections.abc import Iterator

from corpus.text.reading import Source
from kb.knowledge import Knowledge
from kb.records import DocumentEntry, Version
from site_gen.exports.layout.runs import Run, TextStyle
from site_gen.tables.sources import Sources


class Footnotes(Sources):
    def __init__(self, knowledge: Knowledge) -> None:
        super().__init__(knowledge)
        self._cited: dict[DocumentEntry, dict[str, None]] = {}  # with the files of each that are cited
        self._versions: set[str] = set()

    def citing(self, *cited: Source | Version, clause: str | None = None) -> Run:
        """One footnote, or an empty run if nothing is cited."""
        words = "; ".join(self._citation(each, clause) for each in dict.fromkeys(cited))
        return Run(" ".join(words.split()) + "." * bool(words), TextStyle.FOOTNOTE)

    def bibliography(self) -> Iterator[str]:
        """Each document that was cited, with the files whose lines the footnotes count."""
        for document, files in self._cited.items():
            short, full = self.short_title(document), self.of_document(document)
            yield f"{full}{f', cited as {short}' * (short not in full)}. Lines are those of {', '.join(files)}."

    def _citation(self, cited: Source | Version, clause: str | None) -> str:
        source = cited.source if isinstance(cited, Version) else cited
        document = self.document_at(source)
        first = document not in self._cited
        if document:
            self._cited.setdefault(document, {})[source.file] = None
        if isinstance(cited, Version) and cited.key not in self._versions:
            self._versions.add(cited.key)
            title = self.short_title(document) if document else ""
            return f"{self.of_version(cited, clause)}, {self.short(source).removeprefix(f'{title}, ')}"
        return self.of_source(source) if first else self.short(source)
