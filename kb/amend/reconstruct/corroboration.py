"""Checks whether a printed text shows a stated change as made."""

from __future__ import annotations

import re
from dataclasses import replace
from enum import Enum, auto

from rapidfuzz import fuzz

from corpus.text.reading import Reading
from extract.model.amendments import Change, Provision, Target
from extract.model.vocabulary import Action, Part
from kb.amend.edit.apply import readings_at
from kb.amend.edit.locate import Location, NotApplicableError, anchored, occurrences, unit_of
from kb.amend.narration import quoted
from kb.amend.texts import provision_of
from kb.diff.model import ChangeKind
from kb.diff.versions import diff_versions
from kb.records import Version


class Showing(Enum):
    MADE = auto()
    NOT_MADE = auto()
    UNCLEAR = auto()


# A phrase this like another is the same one misread. Shorter words than this are too easily alike by chance.
_ALIKE = 86
_SHORTEST_PHRASE = 12  # characters
_ALIKE_IN_DAMAGE = 75  # for any words, in a passage that the scan is known to have damaged
_DISTINCTIVE = 3  # words; fewer may well stand elsewhere in a rule too
_LONGEST_COMPARED = 20_000  # characters; the comparison is quadratic
_FIGURE = re.compile(r"\d+")


def showing(text: Provision, change: Change, scanned: bool) -> Showing:
    target = change.target
    if change.action is Action.DELETE and change.old:
        return Showing.NOT_MADE if _count(text, change.old, target) else Showing.MADE
    if change.new is None or change.moves:
        return Showing.UNCLEAR
    news = _count(text, change.new, target)
    olds = _count(text, change.old, target) if change.old else 0
    if not news and not (scanned and _resembles(text, change.new, target) and not (olds and _resembles_old(change))):
        return Showing.NOT_MADE
    if news and change.old and _holds(change.old, change.new):
        return Showing.NOT_MADE if olds == news else Showing.UNCLEAR if olds else Showing.MADE
    return Showing.UNCLEAR if olds and not _holds(change.new, change.old) else Showing.MADE


def contradiction(version: Version, change: Change) -> str | None:
    """How a text that should show the change fails to, as a clause that follows "but"."""
    if change.target.part is Part.NOTE and not version.notes:
        return None
    if change.target.part is Part.HEADING and not version.heading:
        return None
    text = provision_of(version)
    if change.action is Action.RESTATE and change.supplied and change.target.part is Part.TEXT:
        return _difference(version, change.supplied.body)
    if showing(text, change, not version.born_digital) is not Showing.NOT_MADE:
        return None
    if change.new:
        return f'does not have "{quoted(change.new)}"' + (" there" if _count(text, change.new, Target()) else "")
    is_certain = change.target.after or change.target.before or len((change.old or "").split()) >= _DISTINCTIVE
    return f'still has "{quoted(change.old or "")}"' if is_certain else None


def lacks(version: Version, change: Change) -> bool:
    """Whether the text that the change was made in does not have the words that it takes out."""
    text, anywhere = provision_of(version), Target()
    if not change.old or change.moves or change.target.part is not Part.TEXT or _count(text, change.old, anywhere):
        return False
    return version.born_digital or not _resembles(text, change.old, anywhere)


def _holds(words: str, part: str | None) -> bool:
    return bool(part and occurrences(words, part))


def _resembles_old(change: Change) -> bool:
    """A change of one letter cannot be told from a misreading, so the words that stand there decide."""
    return fuzz.ratio(_plain(change.old or ""), _plain(change.new or "")) >= _ALIKE_IN_DAMAGE


def _scopes(text: Provision, target: Target) -> list[tuple[Reading, Location]]:
    """Damage may have hidden the unit named, and then the whole part is searched."""
    try:
        readings = readings_at(text, target)[: None if target.part is Part.NOTE else 1]
        return [(reading, unit_of(reading.text, target)) for reading in readings]
    except NotApplicableError:
        return [] if target == Target(part=target.part) else _scopes(text, Target(part=target.part))


def _count(text: Provision, words: str, target: Target) -> int:
    return sum(
        len(anchored(reading.text, occurrences(reading.text, words.rstrip(",;.") or words, span), target))
        for reading, span in _scopes(text, replace(target, words=None))
    )


def _resembles(text: Provision, words: str, target: Target) -> bool:
    wanted = _plain(" ".join(filter(None, (target.after, words, target.before))))
    for reading, span in _scopes(text, replace(target, words=None)):
        printed = _plain(reading.text[span.start : span.end])[:_LONGEST_COMPARED]
        least = _ALIKE_IN_DAMAGE if reading.damage else _ALIKE
        if (reading.damage or len(wanted) >= _SHORTEST_PHRASE) and len(wanted) <= len(printed) * 100 / least:
            found = fuzz.partial_ratio_alignment(wanted, printed, score_cutoff=least)
            if found and set(_FIGURE.findall(wanted)) <= set(_FIGURE.findall(printed)):
                return True
    return False


def _plain(words: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", words.casefold()))


def _difference(version: Version, words: Reading) -> str | None:
    stated = replace(version.reworded(None, words, (), ()), partial=True)
    for change in diff_versions(stated, version).changes:
        if change.kind is ChangeKind.SUBSTANTIVE and change.part is Part.TEXT:
            has, wanted = f'has "{quoted(change.new)}"', f'"{quoted(change.old)}"'
            if change.old and change.new:
                return f"{has} for {wanted}"
            return f"also {has}" if change.new else f"lacks {wanted}"
    is_there = _resembles(provision_of(version), words.text, Target()) or occurrences(version.text, words.text)
    return None if is_there else "does not have those words"
