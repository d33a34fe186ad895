"""One version, with all that a person must know before citing it."""

from __future__ import annotations

from collections import Counter

from corpus.text.reading import MarkKind
from extract.model.vocabulary import Basis, Part
from kb.records import Version
from ruletrace.terminal.screen import Piece, Style, say

_MARKS = {
    MarkKind.REPAIRED: "repaired",
    MarkKind.DOUBTFUL: "doubtful",
    MarkKind.ILLEGIBLE: "illegible",
    MarkKind.CORRECTED: "corrected by hand",
}


def title(version: Version) -> str:
    return f"§ {version.number}" + (f" {version.heading}" if version.heading else "")


def part_name(part: Part, text: str) -> Piece:
    """What to put before a heading or a note, unless it names itself."""
    named = part is Part.TEXT or text.lstrip().casefold().startswith(part)
    return "" if named else f"{part.capitalize()}: ", Style.FAINT


def qualities(version: Version) -> str:
    flags = {
        "in part": version.partial,
        "number inferred": version.number_inferred,
        "reserved": version.reserved,
        "corrected": version.corrected,
    }
    return ", ".join([version.basis.value, *(name for name, present in flags.items() if present)])


def provenance(version: Version, label: str) -> list[Piece]:
    style = Style.WARNING if version.basis is Basis.RECONSTRUCTED or version.partial else Style.PLAIN
    return [(label, Style.BOLD), " ", (f"({qualities(version)})", style), "  ", (str(version.source), Style.FAINT)]


def show_version(version: Version, label: str) -> None:
    say((title(version), Style.BOLD))
    say(*provenance(version, label))
    say()
    show_text(version)
    marks = Counter(mark.kind for part in Part for reading in version.readings(part) for mark in reading.marks)
    if marks:
        counts = ", ".join(f"{marks[kind]} {word}" for kind, word in _MARKS.items() if marks[kind])
        say()
        say((f"Readings of the scan: {counts}. --raw shows the scan's own words.", Style.FAINT))


def show_text(version: Version, indent: int = 0) -> None:
    depths = {clause.start: clause.path.count("(") - 1 for clause in version.clauses}
    offset = depth = 0
    for line in version.text.split("\n") if version.text else ():
        depth = depths.get(offset, depth)
        say(line, indent=indent + 2 * depth)
        offset += len(line) + 1
    if version.repealed or version.reserved:
        say("[Reserved]" if version.reserved else "[Repealed]", indent=indent)
    elif version.partial and not version.text:
        say("[The corpus does not print the body of this version.]", indent=indent)
    for note in version.notes:
        say(part_name(Part.NOTE, note), note, indent=indent)
    marks = (mark for part in Part for reading in version.readings(part) for mark in reading.marks)
    if doubts := [f"“{mark.raw}”" if mark.raw else "a lost word" for mark in marks if mark.kind is MarkKind.DOUBTFUL]:
        say((f"Doubtful in the scan: {', '.join(dict.fromkeys(doubts))}.", Style.WARNING), indent=indent)
    for number, step in enumerate(version.steps, 1):
        say((f"Reconstruction, step {number}: {step}", Style.WARNING), indent=indent, hang=2)
    if version.caveat:
        say((version.caveat, Style.WARNING), indent=indent)
