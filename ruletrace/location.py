"""Where the knowledge base is: as given, or as the environment says, or in the default place."""

from __future__ import annotations

import os
from pathlib import Path

from corpus.own_files import KNOWLEDGE_BASE_MARKER
from kb.storage.folder import SQLITE_FILE, KnowledgeFolder


def knowledge_folder(kb: str | os.PathLike[str] | None, database: str | None) -> KnowledgeFolder:
    path = Path(kb or os.environ.get("RULETRACE_KB") or "ruletrace-kb")
    if path.name == SQLITE_FILE and path.with_name(KNOWLEDGE_BASE_MARKER).is_file():
        path = path.parent
    return KnowledgeFolder(path, database or os.environ.get("RULETRACE_DATABASE"))
