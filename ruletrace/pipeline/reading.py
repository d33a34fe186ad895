"""Reads the files of a corpus on the workers: scanned pages first, each by itself, then each file."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.document import Contents, Document, Doubt, SourceFile
from corpus.errors import InputError
from corpus.folder import read_bytes
from corpus.packing import Packed
from corpus.readers.read import RecognizedPage, ScannedPage, read_file, recognize, scanned_pages
from corpus.text.reading import Source
from kb.records import Concern, Finding
from ruletrace.pipeline.cache import Cache, digest, program_digest
from ruletrace.pipeline.gathering import Sketch, sketch
from ruletrace.pipeline.inputs import InputFile, skipped
from ruletrace.pipeline.workers import Refusal, Workers


@dataclass(frozen=True, slots=True)
class _Job:
    name: str
    data: bytes
    pages: tuple[RecognizedPage, ...]


@dataclass(frozen=True, slots=True)
class Read:
    name: str
    size: int  # in characters
    file: Packed[SourceFile]
    documents: list[Packed[Document]]
    doubts: tuple[Doubt, ...]
    sketch: Sketch


def read_files(files: Sequence[InputFile], workers: Workers, scans: Cache) -> tuple[list[Read], list[Finding]]:
    """`scans` keeps recognised pages by their content, so that renaming or extending a file costs no OCR."""
    keys = {file.name: digest(f"{program_digest()} {file.name} {file.digest}".encode()) for file in files}
    results: dict[str, Read | Refusal] = {name: hit for name, key in keys.items() for hit in workers.cached(key)}
    pages = _recognized([file for file in files if file.name not in results], workers.using(scans), results)
    names: deque[str] = deque()

    def jobs() -> Iterator[tuple[str, _Job]]:
        for file in [file for file in files if file.name not in results]:
            try:
                job = _Job(file.name, read_bytes(file.path), tuple(pages.pop(file.name, ())))
            except InputError as error:
                results[file.name] = Refusal(str(error))
            else:
                names.append(file.name)
                yield keys[file.name], job

    for result in workers.map_keyed(_read, jobs()):
        results[names.popleft()] = result
    ordered = [(file.name, results[file.name]) for file in files]
    contents = [result for _, result in ordered if isinstance(result, Read)]
    findings = [skipped(name, result.cause) for name, result in ordered if isinstance(result, Refusal)]
    for doubt in (doubt for each in contents for doubt in each.doubts):
        concern = Concern.UNREAD_TEXT if doubt.unread else Concern.DOUBTFUL_READING
        findings.append(Finding(concern=concern, message=doubt.message, source=doubt.source))
    return contents, findings


def _recognized(
    files: Sequence[InputFile], workers: Workers, refused: dict[str, Read | Refusal]
) -> dict[str, list[RecognizedPage]]:
    names: deque[str] = deque()

    def jobs() -> Iterator[tuple[str, ScannedPage]]:
        for file in files:
            try:
                for page in scanned_pages(file.name, read_bytes(file.path)):
                    if file.name in refused:
                        break
                    names.append(file.name)
                    yield digest(page.digest.encode()), page
            except InputError as error:
                refused[file.name] = Refusal(str(error))

    pages: dict[str, list[RecognizedPage]] = defaultdict(list)
    for result in workers.map_keyed(_recognize, jobs()):
        name = names.popleft()
        if isinstance(result, Refusal):
            refused.setdefault(name, result)
        else:
            pages[name].append(result)
    return pages


def _recognize(page: ScannedPage) -> RecognizedPage | Refusal:
    try:
        return recognize(page)
    except Exception as error:
        return Refusal.of(error)


def _read(job: _Job) -> Read | Refusal:
    try:
        contents = _without_nul(read_file(job.name, job.data, job.pages))
        size, documents = sum(map(len, contents.file.lines)), list(map(Packed, contents.documents))
        return Read(job.name, size, Packed(contents.file), documents, contents.doubts, sketch(contents))
    except Exception as error:
        return Refusal.of(error)


def _without_nul(contents: Contents) -> Contents:
    """A NUL amid text is a sign of a damaged file, so the user is told where it is."""
    file = contents.file
    first = next((number for number, line in enumerate(file.lines, 1) if "\0" in line), None)
    if first is None:
        return contents
    doubt = Doubt(
        message=f"{file.name} holds NUL bytes, so text may be lost there. Get the file again.",
        source=Source(file.name, first, first),
    )
    lines = tuple(line.replace("\0", "\ufffd") for line in file.lines)
    return replace(contents, file=replace(file, lines=lines), doubts=(*contents.doubts, doubt))
