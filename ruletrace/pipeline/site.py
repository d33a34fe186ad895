"""Prepares the site within a knowledge base, to take the old one's place when its build is current."""

from __future__ import annotations

from pathlib import Path

from corpus.runner import Runner
from kb.parts.divided import Divided
from kb.parts.stored import load_divided
from kb.storage.folder import KnowledgeFolder
from ruletrace.outputs import refuse_to_overwrite
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.workers import start_workers
from site_gen.site.folder import keep_others
from site_gen.site.write import write_site


def write_stored_site(home: KnowledgeFolder, output: Path | None) -> Path:
    """Writes the site of the last build, by default within the knowledge base, and returns its home page."""
    with start_workers(None, None, Cache(None)) as workers:
        if output is not None and output.resolve() != home.path.resolve() / home.site.name:
            refuse_to_overwrite(home, output)
            with home.database.reading() as reader:
                write_site(load_divided(reader), output, workers)
            return output / "index.html"
        with home.locked(), home.database.reading() as reader:
            prepare_site(home, reader.stamp().fingerprint, load_divided(reader), workers)
            home.tidy()
    return home.site / "index.html"


def prepare_site(home: KnowledgeFolder, fingerprint: str, corpus: Divided | None, runner: Runner) -> None:
    """With no corpus there are no pages, since the old ones would be out of step. A user's own files stay."""

    def write(draft: Path) -> None:
        if corpus:
            write_site(corpus, draft, runner, home.site)
        keep_others(home.site, draft)

    home.write_whole(home.waiting_site(fingerprint), write)
