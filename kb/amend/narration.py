"""Tells a change in words, for the steps of a reconstruction and for findings."""

from __future__ import annotations

import textwrap

from corpus.text.reading import Source
from extract.model.amendments import Change
from extract.model.vocabulary import Action, Part

_LONGEST_QUOTATION = 90  # characters; the revision itself has the whole


def told(change: Change) -> str:
    """As 'put "bronze" in place of "brass" in (b), second sentence'."""
    target = change.target
    is_implied = target.part is Part.TEXT or target.note or (target.vague and target.part is Part.NOTE)
    part = "" if is_implied else f"the {target.part}"
    place = ", ".join(filter(None, (target.clause, part, target.place)))
    old, new = (f'"{quoted(words)}"' if words else "" for words in (change.old, change.new))
    at = f" ({place})" if place and not target.clause else f" in {place}" if place else ""
    unit = f"clause {place}" if target.clause else place or "the rule"
    if change.action is Action.REDESIGNATE and not change.moves:
        return f"move the rule to {change.new}" if change.transfers else f"designate {unit} as {change.new}"
    if change.action is Action.REDESIGNATE:
        return "redesignate " + ", ".join(f"{was} as {now}" for was, now in change.moves)
    if change.action is Action.SUBSTITUTE:
        return f"put {new or 'other words'} in place of {old}{at}"
    if change.action is Action.INSERT:
        return f"insert {new or 'words'}{at}"
    if old:
        return f"delete {old}" + (f' through "{change.through}"' if change.through else "") + at
    return f"{change.action} {unit}"


def step(change: Change, source: Source) -> str:
    words = told(change)
    return f"{words[0].upper()}{words[1:]} ({source})."


def quoted(words: str) -> str:
    short = textwrap.shorten(words[: 2 * _LONGEST_QUOTATION], _LONGEST_QUOTATION, placeholder=" …")
    return short if short != "…" else words[:_LONGEST_QUOTATION]
