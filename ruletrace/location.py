"""Where the knowledge base is: as given, or as the environment says, or in the default place."""

from __future__ import annotations

import os
from pathlib import Path

from kb.storage.folder import KnowledgeFolder


def knowledge_folder(kb: str | os.PathLike[str] | None, database: str | None) -> KnowledgeFolder:
    path = Path(kb or os.environ.get("RULETRACE_KB") or "ruletrace-kb")
    return KnowledgeFolder(path, database or os.environ.get("RULETRACE_DATABASE"))
