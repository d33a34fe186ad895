"""corpus.toml: what the user says of the site and of each document, which wins over what is inferred."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, lru_cache
from itertools import takewhile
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
_READING: dict[str, type] = {"file": str, "part": str, "skip": bool, "born_digital": bool, "join": bool}
_WILDCARDS = {"*": "[^/]*", "?": "[^/]"}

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
    skip: bool | None = None
    born_digital: bool | None = None
    join: bool | None = None  # the files that its pattern matches are one document, or never are

    def under(self, other: ManifestEntry) -> ManifestEntry:
        """With what `other` says in place of what this says."""
        said = {key: value for key in ("skip", "born_digital", "join") if (value := getattr(other, key)) is not None}
        return replace(self, stated={**self.stated, **other.stated}, **said)


@dataclass(frozen=True)
class Manifest:
    settings: Settings
    entries: Mapping[tuple[str, str], ManifestEntry]  # by file or pattern, and part

    def entry(self, file: str, part: str = "") -> ManifestEntry:
        """A later pattern wins over an earlier one, and the document's own entry over all."""
        entry = ManifestEntry(file, {}, part)
        for name in (*self.patterns_of(file), file):
            if other := self.entries.get((name, part)) or self.entries.get((name, "")):
                entry = entry.under(other)
        return entry

    def patterns_of(self, file: str) -> tuple[str, ...]:
        return tuple(pattern for pattern in self._patterns if pattern != file and _matches(pattern, file))

    def describes(self, file: str) -> bool:
        """Whether an entry names this very file, and says what document it is."""
        entry = self.entries.get((file, ""))
        return entry is not None and bool(entry.stated)

    def joining(self, file: str) -> str | None:
        """The pattern whose files, with this one, are one document."""
        patterns = reversed(self.patterns_of(file)) if self.entry(file).join else ()
        return next((each for each in patterns if (entry := self.entries.get((each, ""))) and entry.join), None)

    def has_entry(self, document: Document) -> bool:
        names = (document.file, *self.patterns_of(document.file))
        return any((name, part) in self.entries for name in names for part in (document.part, ""))

    def unmatched(self, files: Collection[str]) -> list[str]:
        """The names and patterns that match none of `files`."""
        absent = dict.fromkeys(name for name, _ in self.entries if name not in files)
        return [name for name in absent if name not in self._patterns or not any(_matches(name, f) for f in files)]

    @cached_property
    def _patterns(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for name, _ in self.entries if "*" in name or "?" in name))

    def prepared(self, document: Document) -> Document:
        born_digital = self.entry(document.file, document.part).born_digital
        return document if born_digital is None else replace(document, born_digital=born_digital)


def _matches(pattern: str, file: str) -> bool:
    return _compiled(pattern).fullmatch(file) is not None


@lru_cache(maxsize=1024)
def _compiled(pattern: str) -> re.Pattern[str]:
    """Square brackets are common in the names of files, and stand for themselves."""
    pieces = re.findall(r"\*{2,}/?|.", pattern, re.DOTALL)
    wild = (("(?:.*/)?" if each[-1] == "/" else ".*") if len(each) > 1 else _WILDCARDS.get(each) for each in pieces)
    return re.compile("".join(found or re.escape(each) for each, found in zip(pieces, wild, strict=True)), re.DOTALL)


def _pattern_for(document: Document, files: Sequence[str]) -> str | None:
    """One that matches the files of a joined document and no others. Its first file names the document just as well."""
    own = [span.file for span in document.spans]
    if len(own) < 2 or document.part:
        return None
    start = _common_start(own).rstrip("0123456789")
    end = _common_start([name[len(start) :][::-1] for name in own])[::-1].lstrip("0123456789")
    pattern = f"{start}*{end}"
    return pattern if {file for file in files if _matches(pattern, file)} == set(own) else None


def _common_start(names: Sequence[str]) -> str:
    alike = takewhile(lambda letters: len(set(letters)) == 1, zip(*names, strict=False))
    return "".join(letters[0] for letters in alike)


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


def manifest_text(described: Iterable[tuple[Document, Description]], files: Sequence[str], whole_file: bool) -> str:
    """`files` are all those of the corpus."""
    lines = [_PREAMBLE.rstrip()] if whole_file else []
    for document, description in described:
        lines += ["", *entry_head(document, _pattern_for(document, files))]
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
