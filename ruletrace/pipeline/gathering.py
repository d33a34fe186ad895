"""From files to documents: a near copy is dropped, pages and sections are joined, and several orders are parted."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import PurePosixPath

from corpus.document import Contents, Document, Metadata
from corpus.layout.copies import fingerprint
from corpus.layout.file_runs import Piece, Run, find_runs, natural_order, piece_of
from corpus.layout.joining import Binding, joined, whole
from corpus.text.reading import Source
from extract.citations.numbering import part_of
from extract.description.numbers import find_filing
from extract.description.parting import later_starts
from kb.corrections.model import Corrections, FactCorrection, ReadingCorrection
from kb.records import Concern, Finding
from ruletrace.config.manifest import Manifest


@dataclass(frozen=True, slots=True)
class Sketch:
    """The little that is needed of each file to tell which belong together."""

    name: str
    piece: Piece | None
    identity: str  # the same for copies
    fidelity: tuple[bool, bool]  # of copies, the greatest is read


@dataclass(frozen=True, slots=True)
class Gathered:
    documents: tuple[Document, ...]
    corrections: Corrections  # with the lines that the documents count
    findings: tuple[Finding, ...]


def sketch(contents: Contents) -> Sketch:
    """A document of the Federal Register is known by its number, whatever the format adds to it."""
    first = contents.documents[0]
    alone = len(contents.documents) == 1 and sum(each.text.startswith("AGENCY:") for each in first.paragraphs) == 1
    filing = find_filing(first.paragraphs) if alone else None
    identity = f"{filing.number} {filing.day}" if filing else " ".join(map(fingerprint, contents.documents))
    return Sketch(contents.file.name, piece_of(contents), identity, (first.metadata.amending, first.born_digital))


def related_files(sketches: Sequence[Sketch], manifest: Manifest) -> list[list[int]]:
    """The places of the files that `gather` must see together. Each file is in one list, and most are alone."""
    copies, runs = _plan(sketches, manifest)
    leaders = {name: run.names[0] for run in runs for name in run.names}
    groups: defaultdict[str, list[int]] = defaultdict(list)
    for at, own in enumerate(sketches):
        name = copies.get(own.name, own.name)
        groups[leaders.get(name, name)].append(at)
    return list(groups.values())


def gather(contents: Sequence[Contents], manifest: Manifest, corrections: Corrections) -> Gathered:
    """`contents` are one of the lists of `related_files`, or several."""
    files = {each.file.name: each for each in contents}
    copies, runs = _plan([sketch(each) for each in contents], manifest) if len(contents) > 1 else ({}, [])
    run_of = {name: run for run in runs for name in run.names}
    documents: list[Document] = []
    for name, each in files.items():
        if run := run_of.get(name):
            documents += _of_run(run, files, manifest) if name == run.names[0] else ()
        elif name not in copies:
            first, *others = each.documents
            documents += map(_with_span, each.documents) if others else _parted(first, files, manifest)
    kept = tuple(manifest.prepared(each) for each in documents if not manifest.entry(each.file, each.part).skip)
    findings = tuple(
        Finding(concern=Concern.DUPLICATE_FILE, message=f"{name} is a copy of {other}, and was read only once.")
        for name, other in copies.items()
    )
    return Gathered(kept, _in_joined_lines(corrections, kept), findings)


def _plan(sketches: Sequence[Sketch], manifest: Manifest) -> tuple[dict[str, str], list[Run]]:
    """Each copy with the file that is read in its place, and the runs.

    Two editions of a folder of sections have many files alike, so a piece of a run has copies only in its own folder.
    """
    copies = _copies(sketches, manifest, lambda name: name.rpartition("/")[0])
    runs = _runs([own for own in sketches if own.name not in copies], manifest)
    settled = {*copies, *(name for run in runs for name in run.names)}
    farther = _copies([own for own in sketches if own.name not in settled], manifest, lambda _: "")
    return {name: farther.get(original, original) for name, original in copies.items()} | farther, runs


def _copies(sketches: Sequence[Sketch], manifest: Manifest, place: Callable[[str], str]) -> dict[str, str]:
    """A file that the user describes is always read."""
    copies: dict[str, str] = {}
    originals: dict[Hashable, str] = {}
    by_name = sorted(sketches, key=lambda own: (len(own.name), own.name))
    for own in sorted(by_name, key=lambda own: (manifest.describes(own.name), own.fidelity), reverse=True):
        original = originals.setdefault((own.identity, place(own.name), manifest.patterns_of(own.name)), own.name)
        if original != own.name and not manifest.describes(own.name):
            copies[own.name] = original
    return copies


def _runs(sketches: Sequence[Sketch], manifest: Manifest) -> list[Run]:
    families: defaultdict[tuple[str, ...], list[Piece]] = defaultdict(list)
    stated: defaultdict[str, list[Piece]] = defaultdict(list)
    for own in sketches:
        if own.piece:
            if pattern := manifest.joining(own.name):
                stated[pattern].append(own.piece)
            elif manifest.entry(own.name).join is None:
                families[manifest.patterns_of(own.name)].append(own.piece)
    runs = [part for family in families.values() for run in find_runs(family) for part in _undescribed(run, manifest)]
    for pieces in stated.values():
        names = sorted((piece.name for piece in pieces), key=natural_order)
        runs.append(Run(tuple(names), of_sections=all(piece.section for piece in pieces)))
    return [run for run in runs if len(run.names) > 1]


def _undescribed(run: Run, manifest: Manifest) -> Iterator[Run]:
    """A page that the user describes begins a document. Such a section stands alone, unless it is the first."""
    if run.of_sections:
        yield replace(run, names=(run.names[0], *(name for name in run.names[1:] if not manifest.describes(name))))
        return
    starts = [at for at, name in enumerate(run.names) if not at or manifest.describes(name)]
    yield from (Run(run.names[start:end]) for start, end in pairwise([*starts, len(run.names)]))


def _of_run(run: Run, files: dict[str, Contents], manifest: Manifest) -> list[Document]:
    pieces = [files[name] for name in run.names]
    document = joined(pieces, [whole(each) for each in pieces], runs_on=not run.of_sections)
    if not run.of_sections:
        return _parted(document, files, manifest)
    first = piece_of(pieces[0])
    part = part_of(first.section or "") if first else None
    title = f"Part {part}" if part else PurePosixPath(document.file).parent.name or None
    metadata = Metadata(title, document.metadata.issuer, document.metadata.code, document.metadata.dated)
    return [replace(document, metadata=metadata)]


def _parted(document: Document, files: dict[str, Contents], manifest: Manifest) -> list[Document]:
    """A file that the user describes as a whole is one document."""
    is_whole = document.part or manifest.describes(document.file) or manifest.entry(document.file).join
    starts = [] if is_whole else later_starts(document)
    if not starts:
        return [document]
    spans = document.spans or (whole(files[document.file]),)
    binding = Binding(spans)
    lines = sorted({1, *(_first_line(document, at, binding) for at in starts)})
    ends = [*(line - 1 for line in lines[1:]), sum(span.last_line for span in spans)]
    cuts = map(binding.cut, lines, ends)
    return [
        replace(joined([files[span.file] for span in cut], cut), part=str(number), metadata=Metadata())
        for number, cut in enumerate(cuts, 1)
    ]


def _with_span(document: Document) -> Document:
    paragraphs = document.paragraphs
    return replace(document, spans=(paragraphs[0].source.through(paragraphs[-1].source),)) if paragraphs else document


def _first_line(document: Document, at: int, binding: Binding) -> int:
    """With the lines above it in its file, since a letterhead that comes twice may be dropped as a running head."""
    before, first = (paragraph.source for paragraph in document.paragraphs[at - 1 : at + 1])
    top = first.first_line - binding.source_of(first).first_line + 1
    return min(max(before.last_line + 1, top), first.first_line)


def _in_joined_lines(corrections: Corrections, documents: Sequence[Document]) -> Corrections:
    """A correction names a page's own file and line."""
    spans = [
        (span, binding)
        for own in documents
        if len(own.spans) > 1
        for binding in [Binding(own.spans)]
        for span in own.spans
    ]

    def home(file: str, line: int | None) -> tuple[Source, Binding] | None:
        holding = (
            (span, binding)
            for span, binding in spans
            if span.file == file and (line is None or span.first_line <= line <= span.last_line)
        )
        return next(holding, None)

    def reading(correction: ReadingCorrection) -> ReadingCorrection:
        if (found := home(correction.file, correction.line)) is None:
            return correction
        span, binding = found
        first, last = correction.line or span.first_line, correction.last_line or correction.line or span.last_line
        lines = binding.line_of(span.file, first), binding.line_of(span.file, last)
        return replace(correction, file=binding.file, line=lines[0], last_line=lines[1])

    def fact(correction: FactCorrection) -> FactCorrection:
        if (found := home(correction.file, correction.line)) is None:
            return correction
        return replace(correction, file=found[1].file, line=found[1].line_of(correction.file, correction.line))

    return replace(
        corrections, readings=tuple(map(reading, corrections.readings)), facts=tuple(map(fact, corrections.facts))
    )
