"""Ready entries for corrections.toml, which a reader pastes and edits. Queries import this, so it imports little."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from corpus.text.reading import Mark, Reading, Source

if TYPE_CHECKING:
    from kb.records import Argument, Position, Rule, Succession, Version

_OPENING_WORDS = 8  # of a quotation: enough to tell it from another on the same line
_MOST_NEIGHBOURS = 6  # words on each side of a mark; a text that repeats more than this repeats the fault too
_WORD = re.compile(r"\S+")


def reading_entry(text: str, marks: Sequence[Mark], mark: Mark, source: Source) -> str:
    """For `mark`, one of the `marks` of `text`. As it stands, the entry confirms the words that are shown."""
    reading = Reading(text, marks=tuple(marks))
    for neighbours in range(1, _MOST_NEIGHBOURS + 1):
        around = _around(reading, mark, neighbours)
        if reading.raw.count(around.raw) <= 1:
            break
    lines = {"line": source.first_line, "last_line": source.last_line}
    if source.last_line == source.first_line:
        del lines["last_line"]
    return _entry("reading", {"file": source.file, **lines, "scan": around.raw.strip(), "read": around.text.strip()})


def stance_entry(argument: Argument) -> str:
    """As it stands, the entry confirms the stance."""
    where = {**_whose(argument), "quote": " ".join(argument.quote.split()[:_OPENING_WORDS])}
    return _entry("argument", {**_place(argument.source), "where": where, "set": {"stance": argument.stance}})


def position_entry(position: Position) -> str:
    """Sets the stance of all of the party's arguments on the rule."""
    values = {"where": _whose(position), "set": {"stance": position.stance}}
    return _entry("position", {**_place(position.source), **values})


def counterpart_entry(rule: Rule | Version, other: Rule | Version, keep: bool = True) -> str:
    """Confirms the counterpart or, without `keep`, rejects it."""
    first, second = (f"{each.edition} {each.number}" for each in (rule, other))
    return _entry("counterpart", {"rule": first, "other": second, "keep": keep})


def pairing_entry(succession: Succession, same: bool = True) -> str:
    """Confirms that the two numbers are one rule or, without `same`, parts them."""
    old, new = f"{succession.old_edition} {succession.old_number}", f"{succession.new_edition} {succession.new_number}"
    return _entry("pairing", {"old": old, "new": new, "same": same})


def _around(reading: Reading, mark: Mark, neighbours: int) -> Reading:
    """The mark with so many words on each side. It stays in its line or cell, and so in one paragraph."""
    text = reading.text
    first = max(text.rfind(edge, 0, mark.start) for edge in "\n\t") + 1
    last = min((at for edge in "\n\t" if (at := text.find(edge, mark.end)) >= 0), default=len(text))
    before = [word.start() for word in _WORD.finditer(text, first, mark.start)][-neighbours:]
    after = [word.end() for word in _WORD.finditer(text, mark.end, last)][:neighbours]
    start, end = min([mark.start, *before]), max([mark.end, *after])
    for other in reading.marks:
        if other.start < end and other.end > start:
            start, end = min(start, other.start), max(end, other.end)
    return reading.cut(start, end)


def _place(source: Source) -> dict[str, object]:
    return {"file": source.file, "line": source.first_line}


def _whose(said: Argument | Position) -> dict[str, object]:
    return {"witness": said.witness, **({"number": said.number} if said.number else {})}


def _entry(kind: str, values: Mapping[str, object]) -> str:
    return f"[[{kind}]]\n" + "".join(f"{key} = {_value(value)}\n" for key, value in values.items())


def _value(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{key} = {_value(inner)}" for key, inner in value.items()) + " }"
    # TOML writes strings, numbers and truth values as JSON does, except that it allows no bare DEL.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
