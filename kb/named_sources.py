"""Names the sources within a version's steps and caveat as readers see them: by short title, not by file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from corpus.layout.joining import Binding
from corpus.text.reading import Source
from extract.model.facts import Facts
from kb.knowledge import Knowledge
from kb.queries.citation import Citations


def with_named_sources(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    if not any(version.steps or version.caveat for version in knowledge.versions):
        return knowledge
    citations = Citations(knowledge)
    spans = {own.document.file: own.document.spans for own in facts}
    files = "|".join(map(re.escape, sorted(spans, key=len, reverse=True)))
    printed = re.compile(rf"({files}):(\d+)(?:-(\d+))?(?: \(page (\d+)\))?")

    def named(match: re.Match[str]) -> str:
        file, first, last, page = match.groups()
        source = Source(file, int(first), int(last or first), int(page) if page else None)
        return citations.short(Binding(spans[file]).source_of(source) if len(spans[file]) > 1 else source)

    versions = (
        replace(
            version,
            steps=tuple(printed.sub(named, step) for step in version.steps),
            caveat=version.caveat and printed.sub(named, version.caveat),
        )
        if version.steps or version.caveat
        else version
        for version in knowledge.versions
    )
    return replace(knowledge, versions=tuple(versions))
