"""The file that marks a folder as a knowledge base, and what it remembers of the last build."""

from __future__ import annotations

import json
import os
from dataclasses import asdict, dataclass
from hashlib import blake2b
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Marker:
    database: str | None = None  # a PostgreSQL address, without its password
    confirmed: tuple[str, ...] = ()  # the address's seal, for each user who has given it
    checksum: int | None = None  # of the SQLite file
    documents: tuple[str, ...] = ()  # the `place` of the corpus folder, and of each linked document outside it

    @classmethod
    def read(cls, path: Path) -> Marker:
        """Empty if the file is missing or makes no sense."""
        try:
            said = {} if path.is_symlink() or not path.is_file() else json.loads(path.read_bytes())
            confirmed, documents = (tuple(map(str, said.get(key, ()))) for key in ("confirmed", "documents"))
            return cls(str(said.get("database") or "") or None, confirmed, said.get("checksum"), documents)
        except (OSError, ValueError, TypeError, AttributeError, RecursionError):
            return cls()

    def write(self, path: Path) -> None:
        draft = path.with_name(f"{path.name}.part")
        draft.unlink(missing_ok=True)
        draft.write_text(json.dumps(asdict(self)), "utf-8")
        draft.replace(path)


def place(path: Path) -> str:
    """Stands for a resolved path, without telling whoever is sent the knowledge base how one's folders are named."""
    return blake2b(os.fsencode(os.path.normcase(path)), digest_size=16).hexdigest()
