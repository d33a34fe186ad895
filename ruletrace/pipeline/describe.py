"""Writes what is inferred about each document to corpus.toml."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from corpus.decoding import decode
from corpus.errors import StorageError
from ruletrace.config import manifest
from ruletrace.config.tables import find_file
from ruletrace.location import knowledge_folder
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.inputs import take_stock
from ruletrace.pipeline.report import OnProgress, Progress


def init(
    folder: str | PathLike[str], kb: str | PathLike[str] | None = None, *, progress: OnProgress | None = None
) -> tuple[str, ...]:
    """Add an entry to `folder`'s corpus.toml for each document that has none, and return those documents' keys.

    What the file already says is kept. Scanned pages are recognised once: they are kept in `kb` for the build.
    """
    from ruletrace.pipeline.linking import descriptions_of
    from ruletrace.pipeline.workers import start_workers

    inputs, steps = take_stock(Path(folder)), Progress(progress)
    home = knowledge_folder(kb, None)
    with home.locked(), start_workers(None, None, Cache(home.cache / "jobs"), steps.advance) as workers:
        described = descriptions_of(inputs, workers, Cache(home.cache / "scans"), steps.begin)
    new = [(document, about) for document, about in described if not inputs.manifest.has_entry(document)]
    path = find_file(inputs.folder, manifest.NAME)
    if new:
        before = decode(path.read_bytes()).rstrip() + "\n" if path else ""
        text = manifest.manifest_text(new, [file.name for file in inputs.files], whole_file=not path)
        _write(path or inputs.folder / manifest.NAME, before + text)
    return tuple(document.key for document, _ in new)


def _write(path: Path, text: str) -> None:
    draft = path.with_name(f".{path.name}.part")
    try:
        draft.write_text(text, "utf-8")
        draft.replace(path)
    except OSError as error:
        draft.unlink(missing_ok=True)
        raise StorageError(f"Cannot write {path}: {error.strerror}.") from None
