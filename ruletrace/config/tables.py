"""Reads a TOML file as people save it, and checks each table's keys and values with a message that says where."""

from __future__ import annotations

import tomllib
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from difflib import get_close_matches
from enum import StrEnum
from pathlib import Path
from typing import Any

from corpus.decoding import decode
from corpus.errors import InputError, RuletraceError
from corpus.folder import read_bytes
from corpus.text.characters import normalize
from extract.description.dates import parse_date

# What a word processor puts in place of the characters that were typed.
_AS_TYPED = str.maketrans({"“": '"', "”": '"', "‘": "'", "’": "'", "\xa0": " ", "\xad": "", "\f": "\n"})
_VERBATIM = ("file", "part", "base_url")
_WANTED = {str: "text in quotation marks", int: "a whole number", bool: "true or false", dict: "a table"}


@dataclass(frozen=True, slots=True)
class TomlTable:
    place: str  # for messages, as "corpus.toml, [[document]] 2"
    values: Mapping[str, Any]

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.place}: {cause}")

    def checked(self, kinds: Mapping[str, type], required: tuple[str, ...] = ()) -> dict[str, Any]:
        """The values, each as its kind. An unknown key is an error, since a typing slip must not pass unseen."""
        for key in self.values:
            if key not in kinds:
                near = get_close_matches(key, kinds, n=1)
                hint = f"Did you mean `{near[0]}`?" if near else f"The keys are: {', '.join(kinds)}."
                raise self.error(f"unknown key `{key}`. {hint}")
        for key in required:
            if key not in self.values:
                raise self.error(f"`{key}` is missing. Add it.")
        return {key: self._converted(key, value, kinds[key]) for key, value in self.values.items()}

    def table(self, key: str) -> TomlTable:
        return TomlTable(f"{self.place}, {key}", self._converted(key, self.values.get(key, {}), dict))

    def entries(self, key: str) -> Iterator[TomlTable]:
        entries = self.values.get(key, [])
        if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
            raise self.error(f"start each {key} with [[{key}]], in double brackets.")
        for number, entry in enumerate(entries, 1):
            yield TomlTable(f"{self.place}, [[{key}]] {number}", entry)

    def _converted(self, key: str, value: Any, kind: type) -> Any:
        if kind is date:
            return self._date(key, value)
        if issubclass(kind, StrEnum):
            if (word := str(value).strip().casefold()) not in list(kind):
                raise self.error(f'`{key}` is "{value}". Use one of: {", ".join(kind)}.')
            return kind(word)
        if kind is str and type(value) in (str, int, date):
            # Words are given the same plain characters as the documents' words; names of things are kept as they are.
            return unicodedata.normalize("NFC", str(value)) if key in _VERBATIM else normalize(str(value))
        if kind is int and isinstance(value, str) and value.strip().isdecimal():
            return int(value)
        if kind is not object and type(value) is not kind:
            raise self.error(f"`{key}` must be {_WANTED[kind]}.")
        return value

    def _date(self, key: str, value: object) -> date:
        if isinstance(value, date):
            return value.date() if isinstance(value, datetime) else value
        try:
            day = parse_date(str(value))
        except RuletraceError as error:
            raise self.error(f"`{key}`: {error}") from None
        if day is None:
            raise self.error(f'`{key}` is "{value}", which is not a date. Write it as 1974-03-31.')
        return day


def find_file(folder: Path, name: str) -> Path | None:
    return min((path for path in folder.iterdir() if path.name.casefold() == name), default=None)


def read_toml(folder: Path, name: str, latest_format: int) -> TomlTable:
    """The file's top table, without its `format`. A missing file is an empty table."""
    path = find_file(folder, name)
    if path is None:
        return TomlTable(name, {})
    try:
        text = decode(read_bytes(path))
    except InputError as error:
        raise InputError(f"{path} cannot be read: {error}.") from None
    try:
        values = _parsed(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path} is not valid TOML: {error}. Correct that line and run the command again.") from None
    stated = values.pop("format", latest_format)
    if str(stated) not in map(str, range(1, latest_format + 1)):
        raise InputError(
            f"{path} has format {stated}, and this ruletrace reads formats up to {latest_format}. Upgrade ruletrace."
        )
    return TomlTable(str(path), values)


def _parsed(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return tomllib.loads(text.translate(_AS_TYPED))
