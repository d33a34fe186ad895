"""A version's paragraphs as they are quoted: in their printed order, with brackets for what is not in the scan."""

from __future__ import annotations

from corpus.text.quoting import cited
from corpus.text.reading import Reading
from extract.model.vocabulary import Part
from kb.records import Version


def heading_of(version: Version) -> str:
    return cited(version.heading or "", version.heading_marks)


def body_of(version: Version, clause: str | None = None) -> str:
    """The text with each note where it is printed, or one clause with its subclauses. A line for each paragraph."""
    (body,) = version.readings(Part.TEXT)
    if clauses := [own for own in version.clauses if clause and own.path.startswith(clause)]:
        return excerpt(body, clauses[0].start, clauses[-1].end)
    pieces, done = [], 0
    for offset, note in placed_notes(version):
        pieces += [excerpt(body, done, offset), cited(note.text, note.marks)]
        done = offset
    return "\n".join(filter(None, (*pieces, excerpt(body, done, len(body.text)))))


def placed_notes(version: Version) -> list[tuple[int, Reading]]:
    """Each note, after the offset in the text at which it is printed."""
    offsets = version.note_offsets or (len(version.text),) * len(version.notes)
    return list(zip(offsets, version.readings(Part.NOTE), strict=True))


def excerpt(body: Reading, start: int, end: int) -> str:
    piece = body.cut(start, end).strip() if start < end else Reading("")
    return cited(piece.text, piece.marks)
