"""Builds a knowledge base, unless it is up to date, and makes the result current in one step."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from corpus.errors import InputError, StorageError
from kb.storage.database import DamagedError
from kb.storage.folder import KnowledgeFolder
from kb.storage.load import Stamp
from ruletrace.location import knowledge_folder
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.inputs import Inputs, take_stock
from ruletrace.pipeline.report import CAUTIONS, WARNINGS, BuildReport, OnProgress, Progress, refuse_skipped
from site_gen.site.folder import is_whole

SAMPLE = Path(__file__).resolve().parent.parent / "sample"


def build(
    folder: str | PathLike[str] | None = None,
    kb: str | PathLike[str] | None = None,
    *,
    site: bool = True,
    strict: bool = False,
    workers: int | None = None,
    scheduler: str | None = None,
    database: str | None = None,
    progress: OnProgress | None = None,
) -> BuildReport:
    """Build the documents in `folder`, or the built-in sample, into the knowledge base `kb`.

    `progress` is called with the name of the step and the number of its pieces that are done.
    """
    inputs = take_stock(SAMPLE if folder is None else Path(folder))
    home = knowledge_folder(kb, database)
    if home.path.resolve() == inputs.folder.resolve() or home.path.resolve() in inputs.folder.resolve().parents:
        raise InputError(f"The knowledge base {home.path} would hold the documents. Give --kb a folder of its own.")
    stamp = Stamp(inputs.fingerprint, sample=folder is None)
    with home.locked():
        last = _last_build(home, stamp)
        home.tidy()
        up_to_date = last == stamp and home.is_intact() and home.index(stamp.fingerprint).is_dir()
        up_to_date &= not site or is_whole(home.site)
        if not up_to_date:
            try:
                _rebuild(inputs, home, stamp, site, strict, workers, scheduler, Progress(progress))
            finally:
                home.tidy()
        home.remember(inputs.folder, (file.path for file in inputs.files))
        return _report(home, up_to_date, strict, inputs.own_files)


def _last_build(home: KnowledgeFolder, new: Stamp) -> Stamp | None:
    try:
        last = home.database.stamp()
    except DamagedError:
        if new.sample:
            raise
        return None
    if new.sample and last and not last.sample:
        raise StorageError(
            f"{home.path} was built from your documents, and the sample would replace it. "
            "Name the folder to build, or give the sample another --kb."
        )
    return last


def _rebuild(
    inputs: Inputs,
    home: KnowledgeFolder,
    stamp: Stamp,
    site: bool,
    strict: bool,
    count: int | None,
    scheduler: str | None,
    progress: Progress,
) -> None:
    # Imported here, so that a build with nothing to do does not wait for them.
    from ruletrace.pipeline.workers import start_workers

    cache = Cache(home.cache / "jobs")
    with start_workers(count, scheduler, cache, progress.advance) as workers:
        from ruletrace.pipeline.rebuild import rebuild

        rebuild(inputs, home, stamp, workers, progress, site=site, strict=strict)
    cache.prune()


def _report(home: KnowledgeFolder, up_to_date: bool, strict: bool, own_files: tuple[str, ...]) -> BuildReport:
    with home.database.reading() as reader:
        warnings, cautions = reader.findings(WARNINGS), reader.findings(CAUTIONS)
        counted = ("documents", "editions", "rules", "versions", "revisions", "positions", "arguments", "findings")
        counts = {name: reader.count(name) for name in counted} | {"urgent": reader.count_urgent()}
    if strict:
        refuse_skipped(warnings)
    page = home.site / "index.html"
    site = page if page.is_file() else None
    return BuildReport(
        kb=home.path,
        site=site,
        up_to_date=up_to_date,
        warnings=warnings,
        cautions=cautions,
        own_files=own_files,
        **counts,
    )
