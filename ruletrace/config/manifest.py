"""corpus.toml: what the user says of the site and of each document, which wins over what is inferred."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

from corpus.document import Document
from extract.model.description import Description, Evidence
from extract.model.vocabulary import Status
from kb.editions.entries import entry_head, toml_value
from kb.records import Settings
from ruletrace.config.tables import TomlTable, read_toml

NAME = "corpus.toml"
FORMAT = 1

_DESCRIBING: dict[str, type] = {
    "title": str,
    "issuer": str,
    "rule_set": str,
    "edition": str,
    "status": Status,
    "year": int,
    "adopted": date,
    "effective": date,
    "complete": bool,
    "amending": bool,
    "docket": str,
    "citation": str,
}
_READING: dict[str, type] = {"file": str, "part": str, "skip": bool, "born_digital": bool}

_PREAMBLE = f"""\
# What ruletrace inferred about each document. Correct what is wrong: a value here wins.
# A line that starts with # is a value that is unknown.
format = {FORMAT}

[site]
# title = ""
# description = ""
# base_url = "https://example.org/rules/"
"""


@dataclass(frozen=True, slots=True)
class ManifestEntry:
    file: str
    stated: Mapping[str, Any]  # fields of `Description`
    part: str = ""
    skip: bool = False
    born_digital: bool | None = None


@dataclass(frozen=True, slots=True)
class Manifest:
    settings: Settings
    entries: Mapping[tuple[str, str], ManifestEntry]  # by file and part

    def entry(self, file: str, part: str = "") -> ManifestEntry:
        return self.entries.get((file, part)) or self.entries.get((file, "")) or ManifestEntry(file, {})

    def prepared(self, document: Document) -> Document:
        born_digital = self.entry(document.file, document.part).born_digital
        return document if born_digital is None else replace(document, born_digital=born_digital)


def overlaid(inferred: Description, stated: Mapping[str, Any]) -> Description:
    """A corrected date carries the year with it, unless the year is stated too."""
    described = replace(inferred, **stated)
    day = described.adopted or described.effective
    if day and "year" not in stated and day != (inferred.adopted or inferred.effective):
        stated = {**stated, "year": day.year}
    evidence = tuple(
        Evidence(each.field, f"{NAME} says so")
        if each.field in stated and (each.weak or stated[each.field] != getattr(inferred, each.field))
        else each
        for each in inferred.evidence
    )
    return replace(inferred, **stated, evidence=evidence)


def read_manifest(folder: Path) -> Manifest:
    top = read_toml(folder, NAME, FORMAT)
    top.checked({"site": object, "document": object})
    site = top.table("site")
    settings = Settings(**site.checked({"title": str, "description": str, "base_url": str}))
    if settings.base_url and not settings.base_url.startswith(("http://", "https://")):
        raise site.error("`base_url` must start with https:// or http://.")
    entries: dict[tuple[str, str], ManifestEntry] = {}
    for table in top.entries("document"):
        entry = _entry(table)
        if entries.setdefault((entry.file, entry.part), entry) is not entry:
            raise table.error(f"{entry.file} already has an entry. Merge the two.")
    return Manifest(settings, entries)


def manifest_text(described: Iterable[tuple[Document, Description]], whole_file: bool) -> str:
    lines = [_PREAMBLE.rstrip()] if whole_file else []
    for document, description in described:
        lines += ["", *entry_head(document)]
        for key in _DESCRIBING:
            value = getattr(description, key)
            if key in description.guesses:
                lines.append(f"# {key} = {toml_value(value)}  # a guess: remove the first # to confirm it")
            else:
                lines.append(f"# {key} =" if value is None else f"{key} = {toml_value(value)}")
    return "\n".join([*lines, ""])


def _entry(table: TomlTable) -> ManifestEntry:
    values = table.checked(_READING | _DESCRIBING, required=("file",))
    if not date.min.year <= values.get("year", date.min.year) <= date.max.year:
        raise table.error(f"`year` is {values['year']}. Write it with four figures.")
    values["file"] = values["file"].replace("\\", "/").removeprefix("./")
    stated = {key: value for key in _DESCRIBING if (value := values.pop(key, "")) != ""}
    return ManifestEntry(stated=stated, **values)
