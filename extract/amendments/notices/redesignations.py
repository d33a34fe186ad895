"""Reads the table of old and new numbers that an instruction to redesignate may give in place of a list."""

from __future__ import annotations

import re

from corpus.document import ParagraphKind
from extract.amendments.notices.structure import Instruction
from extract.model.amendments import Change, Target
from extract.model.vocabulary import Action

_CELL = re.compile(r"(?:§ ?|(?i:section|paragraph) )?(?P<number>\d+\.\d[\w.-]*?)?(?P<path>(?:\(\w{1,5}\))*)\.?")
_COLUMNS = 2


def tabled_moves(instruction: Instruction, number: str | None) -> list[Change]:
    """Nothing, unless every row is understood. `number` is the rule whose clauses move, if the table does not say."""
    tables = [paragraph.text for paragraph in instruction.text[:_COLUMNS] if paragraph.kind is ParagraphKind.TABLE]
    if not tables or "redesignat" not in instruction.words.text.lower():
        return []
    cells = [_CELL.fullmatch(cell.strip()) for cell in re.split(r"[\t\n]", tables[0])[_COLUMNS:]]
    places = [Target(cell["number"] or number, clause=cell["path"] or None) for cell in cells if cell and cell[0]]
    if len(places) != len(cells) or len(places) % _COLUMNS:
        return []
    pairs = list(zip(places[::2], places[1::2], strict=True))
    if all(old.is_whole_rule and new.is_whole_rule for old, new in pairs):
        return [
            Change(Action.REDESIGNATE, old, old.number, moves=((old.number or "", new.number or ""),))
            for old, new in pairs
        ]
    if len({place.number for place in places}) > 1 or not all(place.clause for place in places):
        return []
    moves = tuple((old.clause or "", new.clause or "") for old, new in pairs)
    return [Change(Action.REDESIGNATE, Target(places[0].number), ", ".join(old for old, _ in moves), moves=moves)]
