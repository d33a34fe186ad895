"""Sources as a reader sees them: by a document's title and its lines, never by a file's name."""

from __future__ import annotations

import re
from functools import cached_property

from corpus.text.reading import Source
from kb.knowledge import Knowledge
from kb.queries.citation import Citations

_LINES = re.compile(r":(\d+)(?:-(\d+))?(?: \(page (\d+)\))?")  # as `Source` prints them after a file's name


class Sources(Citations):
    def __init__(self, knowledge: Knowledge) -> None:
        super().__init__(knowledge)
        self._documents = knowledge.documents

    def retold(self, sentence: str) -> str:
        """With a short title in place of each file that it cites."""
        for lines in reversed(list(_LINES.finditer(sentence))):
            before = sentence[: lines.start()]
            starts = (at for at in range(len(before)) if not at or before[at - 1] in " (")
            if file := next((before[at:] for at in starts if before[at:] in self._files), None):
                source = Source(file, int(lines[1]), int(lines[2] or lines[1]), int(lines[3]) if lines[3] else None)
                sentence = before.removesuffix(file) + self.short(source) + sentence[lines.end() :]
        return sentence

    @cached_property
    def _files(self) -> set[str]:
        return {file for each in self._documents for file in (each.file, *(span.file for span in each.spans))}
