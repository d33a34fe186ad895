"""Renders an export, and writes it without ever leaving half a file."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from shutil import copymode

from corpus.errors import QueryError, StorageError
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.queries.comparison import Differ
from site_gen.exports.archive import zipped
from site_gen.exports.delimited import as_csv
from site_gen.exports.json_records import as_json
from site_gen.exports.layout.document import Document
from site_gen.exports.layout.export import Export
from site_gen.exports.layout.grid import Medium
from site_gen.exports.layout.report import report_document
from site_gen.exports.markdown import as_markdown
from site_gen.tables.model import Format, Selection, Table
from site_gen.tables.report.rule import rule_report
from site_gen.tables.selection import narrowed

REPORT_FORMATS = {".docx": Format.DOCX, ".html": Format.HTML, ".htm": Format.HTML, ".md": Format.MD}


def render(
    knowledge: Knowledge, format: Format, selection: Selection, table: Table | None = None, diff: Differ = diff_versions
) -> bytes:
    """Every table unless one is named; CSV holds only one, by default the concordance. Akoma Ntoso comes zipped."""
    _check(format, table)
    export = Export(knowledge, selection, table or (Table.CONCORDANCE if format is Format.CSV else None), diff)
    # Each format's library is imported only when it is wanted.
    match format:
        case Format.JSON:
            return as_json(export.chosen, export.fates)
        case Format.CSV:
            return as_csv(export.grids(Medium.DATA))
        case Format.XLSX:
            from site_gen.exports.workbook import as_workbook

            return as_workbook(export.title, export.scope, export.grids(Medium.SHEET))
        case Format.AKN:
            return zipped(_edition_files(knowledge, selection, diff).items())
    return _printed(export.document(), format)


def render_report(knowledge: Knowledge, rules: Sequence[str], format: Format, diff: Differ = diff_versions) -> bytes:
    """The legislative history of the rules with these keys."""
    if format not in REPORT_FORMATS.values():
        raise QueryError(f"A report cannot be {format}. Use docx, html or md.")
    reports = [rule_report(knowledge, rule, diff) for rule in dict.fromkeys(rules)]
    return _printed(report_document(knowledge, reports), format)


def report_format(path: Path) -> Format:
    if format := REPORT_FORMATS.get(path.suffix.casefold()):
        return format
    raise QueryError(f"Cannot tell the format of {path} from its ending. End the name in .docx, .html or .md.")


def write_export(
    knowledge: Knowledge,
    format: Format,
    selection: Selection,
    path: Path,
    table: Table | None = None,
    check: Callable[[Path], None] | None = None,
) -> None:
    """For Akoma Ntoso `path` is a folder, whose other files are left alone.

    `check` is given each file before any is written, and raises if that file must not be replaced.
    """
    _check(format, table)
    if format is not Format.AKN:
        if check:
            check(path)
        write_file(path, render(knowledge, format, selection, table))
        return
    files = _edition_files(knowledge, selection, diff_versions)
    with _explained(path):
        for name in files:
            if check:
                check(path / name)
        _write_folder(path, files)


def write_file(path: Path, data: bytes) -> None:
    with _explained(path):
        if path.is_dir():
            raise StorageError(f"Cannot write {path}: it is a folder. Give the name of a file.")
        if not path.parent.is_dir():
            raise StorageError(f"Cannot write {path}: there is no folder {path.parent}.")
        if path.exists() and not path.is_file():
            # A pipe or a device must be written to, not replaced.
            path.write_bytes(data)
        else:
            _replace({path.resolve(): data})


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise StorageError(f"Cannot write {path}: {error.strerror or error}.") from error


def _printed(document: Document, format: Format) -> bytes:
    if format is Format.DOCX:
        from site_gen.exports.word import as_word

        return as_word(document)
    if format is Format.HTML:
        from site_gen.exports.page import as_html

        return as_html(document)
    return as_markdown(document)


def _check(format: Format, table: Table | None) -> None:
    if table and format in (Format.JSON, Format.AKN):
        raise QueryError(
            f"The {format} export has no tables. Leave out the table, or export csv, md, html, xlsx or docx."
        )


def _edition_files(knowledge: Knowledge, selection: Selection, diff: Differ) -> dict[str, bytes]:
    from site_gen.exports.akoma_ntoso import as_akoma_ntoso

    editions = [
        edition for edition in knowledge.editions if not selection.editions or edition.key in selection.editions
    ]
    return dict(as_akoma_ntoso(narrowed(knowledge, selection, diff), editions))


def _write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    if not files:
        raise QueryError("The corpus holds no text of the chosen rules and editions, so there is no file to write.")
    if folder.exists() and not folder.is_dir():
        raise StorageError(f"Cannot write {folder}: it is a file. Give a folder, for a file for each edition.")
    existed = folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        _replace({folder / name: data for name, data in files.items()})
    except BaseException:
        if not existed:
            with suppress(OSError):
                folder.rmdir()
        raise


def _replace(files: Mapping[Path, bytes]) -> None:
    """No file is replaced until all are safely on disk."""
    drafts = {path: path.with_name(f".ruletrace-{os.getpid()}-{at}.part") for at, path in enumerate(files)}
    try:
        for path, draft in drafts.items():
            draft.unlink(missing_ok=True)  # a link of that name would lead out of the folder
            with draft.open("xb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
            if path.is_file():
                copymode(path, draft)
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
