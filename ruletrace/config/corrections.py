"""corrections.toml: the user's corrections to a reading, a pairing or an extracted fact."""

from __future__ import annotations

from pathlib import Path

from kb.corrections.model import FIELDS, Corrections, FactCorrection, FactKind, PairCorrection, ReadingCorrection
from ruletrace.config.tables import TomlTable, read_toml

NAME = "corrections.toml"
FORMAT = 1

_PLACE: dict[str, type] = {"file": str, "line": int, "note": str}
_NEEDED_TO_ADD = {
    FactKind.VERSION: ("number", "text"),
    FactKind.REVISION: ("number", "action"),
    FactKind.ARGUMENT: ("witness", "stance"),
    FactKind.POSITION: ("number", "witness", "stance"),
    FactKind.REFERENCE: ("number",),
    FactKind.TERM: ("term", "definition"),
}


def read_corrections(folder: Path) -> Corrections:
    top = read_toml(folder, NAME, FORMAT)
    top.checked(dict.fromkeys(("reading", "pairing", "counterpart", *FactKind), object))
    return Corrections(
        readings=tuple(map(_reading, top.entries("reading"))),
        pairings=tuple(_pair(table, "old", "new", "same") for table in top.entries("pairing")),
        counterparts=tuple(_pair(table, "rule", "other", "keep") for table in top.entries("counterpart")),
        facts=tuple(_fact(table, kind) for kind in FactKind for table in top.entries(kind)),
    )


def _name(table: TomlTable) -> str:
    """Without the folder, which must not reach the knowledge base."""
    return f"{NAME}, {table.place.rpartition(', ')[2]}"


def _file(typed: str) -> str:
    return typed.replace("\\", "/").removeprefix("./")


def _reading(table: TomlTable) -> ReadingCorrection:
    values = table.checked(_PLACE | {"last_line": int, "scan": str, "read": str}, required=("file", "scan", "read"))
    if not values["scan"].strip():
        raise table.error("`scan` is empty. Give the words as the scan has them.")
    line, last_line = values.get("line"), values.get("last_line")
    if last_line is not None and (line is None or last_line < line):
        raise table.error("`last_line` needs a `line` that does not come after it.")
    return ReadingCorrection(
        _name(table), _file(values["file"]), line, values["scan"], values["read"], values.get("note"), last_line
    )


def _pair(table: TomlTable, first: str, second: str, verdict: str) -> PairCorrection:
    values = table.checked({first: str, second: str, verdict: bool, "note": str}, required=(first, second))
    return PairCorrection(_name(table), values[first], values[second], values.get(verdict, True))


def _fact(table: TomlTable, kind: FactKind) -> FactCorrection:
    values = table.checked(_PLACE | {"where": dict, "set": dict, "add": dict, "remove": bool}, ("file", "line"))
    if sum(bool(values.get(key)) for key in ("set", "add", "remove")) != 1:
        raise table.error("give exactly one of `set`, `add` and `remove = true`.")
    adds = bool(values.get("add"))
    new = (
        table.table("add").checked(FIELDS[kind], _NEEDED_TO_ADD[kind])
        if adds
        else table.table("set").checked(FIELDS[kind])
    )
    where = table.table("where").checked(FIELDS[kind])
    return FactCorrection(
        _name(table), kind, _file(values["file"]), values["line"], where, new, adds, values.get("note")
    )
