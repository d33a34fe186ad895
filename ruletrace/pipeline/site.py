"""Prepares the site within a knowledge base, to take the old one's place when its build is current."""

from __future__ import annotations

from pathlib import Path

from corpus.runner import Runner
from kb.knowledge import Knowledge
from kb.storage.folder import KnowledgeFolder
from site_gen.site.folder import keep_others
from site_gen.site.write import write_site


def prepare_site(home: KnowledgeFolder, fingerprint: str, knowledge: Knowledge | None, runner: Runner) -> None:
    """With no knowledge there are no pages, since the old ones would be out of step. A user's own files stay."""

    def write(draft: Path) -> None:
        if knowledge:
            write_site(knowledge, draft, runner, home.site)
        keep_others(home.site, draft)

    home.write_whole(home.waiting_site(fingerprint), write)
