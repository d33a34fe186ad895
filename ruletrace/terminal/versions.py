"""One version, with all that a person must know before citing it."""

from __future__ import annotations

from collections import Counter
from math import inf

from corpus.text.quoting import cited
from corpus.text.reading import MarkKind
from extract.model.vocabulary import Basis, Part
from kb.records import Version
from ruletrace.terminal.screen import Label, Piece, Style, correction_of, say, source_of

_MARKS = {
    MarkKind.REPAIRED: "repaired",
    MarkKind.DOUBTFUL: "doubtful",
    MarkKind.ILLEGIBLE: "illegible",
    MarkKind.CORRECTED: "corrected by hand",
}
_KEY = "What is not in the scan stands in [brackets], and [?] follows a doubtful word."


def title(version: Version) -> str:
    return f"§ {version.number}" + (f" {cited(version.heading, version.heading_marks)}" if version.heading else "")


def part_name(part: Part, text: str) -> Piece:
    """What to put before a heading or a note, unless it names itself."""
    named = part is Part.TEXT or text.lstrip().casefold().startswith(part)
    return "" if named else f"{part.capitalize()}: ", Style.FAINT


def qualities(version: Version) -> str:
    flags = {
        "in part": version.partial,
        "number inferred": version.number_inferred,
        "reserved": version.reserved,
        correction_of(version): version.corrected,
    }
    return ", ".join([version.basis.value, *(name for name, present in flags.items() if present)])


def provenance(version: Version, label: Label) -> list[Piece]:
    style = Style.WARNING if version.basis is Basis.RECONSTRUCTED or version.partial else Style.PLAIN
    return [(label(version), Style.BOLD), " ", (f"({qualities(version)})", style), "  ", source_of(version, label)]


def show_version(version: Version, label: Label) -> None:
    say((title(version), Style.BOLD))
    say(*provenance(version, label))
    say()
    show_text(version)
    marks = Counter(mark.kind for part in Part for reading in version.readings(part) for mark in reading.marks)
    if marks:
        counts = ", ".join(f"{marks[kind]} {word}" for kind, word in _MARKS.items() if marks[kind])
        say()
        say((f"Readings of the scan: {counts}. {_KEY} --raw shows the scan's own words.", Style.FAINT))


def show_text(version: Version, indent: int = 0) -> None:
    depths = {clause.start: clause.path.count("(") - 1 for clause in version.clauses}
    (body,) = version.readings(Part.TEXT)
    places = version.note_offsets or (len(version.text) + 1,) * len(version.notes)
    notes = list(zip(places, version.readings(Part.NOTE), strict=True))

    def notes_up_to(offset: float) -> None:
        while notes and notes[0][0] <= offset:
            note = notes.pop(0)[1]
            say(part_name(Part.NOTE, note.text), cited(note.text, note.marks), indent=indent)

    offset = depth = 0
    for line in version.text.split("\n") if version.text else ():
        notes_up_to(offset)
        depth = depths.get(offset, depth)
        say(cited(line, body.cut(offset, offset + len(line)).marks), indent=indent + 2 * depth)
        offset += len(line) + 1
    if version.repealed or version.reserved:
        say("[Reserved]" if version.reserved else "[Repealed]", indent=indent)
    elif version.partial and not version.text:
        say("[The corpus does not print the body of this version.]", indent=indent)
    notes_up_to(inf)
    marks = (mark for part in Part for reading in version.readings(part) for mark in reading.marks)
    for evidence, raw in {m.evidence: m.raw for m in marks if m.kind is MarkKind.CORRECTED}.items():
        say((f"Corrected from “{raw}” ({evidence}).", Style.WARNING), indent=indent)
    for number, step in enumerate(version.steps, 1):
        say((f"Reconstruction, step {number}: {step}", Style.WARNING), indent=indent, hang=2)
    if version.caveat:
        say((version.caveat, Style.WARNING), indent=indent)
