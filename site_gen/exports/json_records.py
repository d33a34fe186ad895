"""Writes the records of a knowledge base as JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import fields

from kb.knowledge import Knowledge
from kb.lineage.fates import Fate
from kb.plain import plain

JSON_FORMAT = 1


def as_json(knowledge: Knowledge, fates: Sequence[Fate]) -> bytes:
    """A record on each line, so that the file can be read by eye and compared line by line."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    members = [f'"format": {JSON_FORMAT}', f'"settings": {encode(plain(knowledge.settings))}']
    stored = (field.name for field in fields(knowledge) if field.name not in ("settings", "files", "labels"))
    for name, own in (*((name, getattr(knowledge, name)) for name in stored), ("fates", fates)):
        records = ",".join(f"\n  {encode(plain(record))}" for record in own)
        members.append(f'"{name}": [{records}\n]' if records else f'"{name}": []')
    # A file's name may hold a byte that is not Unicode. Its backslash escape is also JSON's.
    return ("{\n" + ",\n".join(members) + "\n}\n").encode(errors="backslashreplace")
