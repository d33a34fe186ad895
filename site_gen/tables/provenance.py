"""What a reader should know of a text before citing it."""

from __future__ import annotations

from typing import NamedTuple

from corpus.text.reading import Mark, MarkKind
from extract.model.vocabulary import Basis, Status
from kb.knowledge import Knowledge
from kb.records import Argument, Inference, Position, Revision, Version


class Label(NamedTuple):
    text: str
    meaning: str


STATUS_LABELS = {
    Status.ADOPTED: Label("adopted", "Adopted by its issuer."),
    Status.PROPOSED: Label("proposed", "Proposed. The documents do not show this text adopted."),
    Status.COUNTERPROPOSAL: Label("counterproposal", "Offered by a party in place of the proposal."),
    Status.RECOMMENDED: Label("recommended", "Recommended, and not binding."),
}
QUOTED = Label("quoted", "Known from a quotation, not from a printing of the rule.")
RECONSTRUCTED = Label("reconstructed", "No document prints this text. It was worked out from stated amendments.")
PARTIAL = Label("partial", "Only part of the text is held.")
NO_TEXT = Label("not held", "The body of this text is not held.")
INFERRED = Label("number inferred", "The number could not be read, and was inferred from its context.")
CORRECTED = Label("corrected", "Corrected by the editor.")
REPEALED = Label("repealed", "This edition removed the rule.")
RESERVED = Label("reserved", "The number is reserved, and has no text.")
BORN_DIGITAL = Label("born digital", "Never scanned, and never repaired.")


def cautions(version: Version) -> tuple[Label, ...]:
    """The ways in which the text differs from a whole, printed one."""
    conditions = (
        (REPEALED, version.repealed),
        (RESERVED, version.reserved),
        (QUOTED, version.basis is Basis.QUOTED),
        (RECONSTRUCTED, version.basis is Basis.RECONSTRUCTED and not version.repealed),
        (PARTIAL if version.text else NO_TEXT, version.partial),
        (INFERRED, version.number_inferred),
        (CORRECTED, version.corrected),
    )
    return tuple(label for label, holds in conditions if holds)


def caution_words(version: Version) -> str:
    return ", ".join(label.text for label in cautions(version))


def labels(version: Version) -> list[Label]:
    return [STATUS_LABELS[version.status], *cautions(version), *[BORN_DIGITAL] * version.born_digital]


def basis_of(version: Version) -> str:
    """As "printed" or "quoted in part"."""
    return f"{version.basis}{' in part' * version.partial}"


def caution_sentences(version: Version) -> list[str]:
    """What `basis_of` leaves unsaid: how the text was reconstructed, and what is uncertain in it."""
    sentences = (
        NO_TEXT.meaning * (NO_TEXT in cautions(version) and not version.caveat),
        *version.steps,
        version.caveat,
        INFERRED.meaning * version.number_inferred,
        correction_of(version),
        doubts(version),
    )
    return [sentence_of(sentence) for sentence in sentences if sentence]


def correction_of(record: Argument | Position | Revision | Version) -> str:
    """That the record, or a word of it, was corrected, with the editor's notes. Empty if it was not."""
    notes = [record.correction] if record.correction else []
    notes += (
        f"“{mark.raw}” in the scan ({mark.evidence})" for mark in _marks(record) if mark.kind is MarkKind.CORRECTED
    )
    if notes:
        return sentence_of(f"{CORRECTED.meaning.removesuffix('.')}: {'; '.join(dict.fromkeys(notes))}")
    return CORRECTED.meaning * record.corrected


def _marks(record: Argument | Position | Revision | Version) -> tuple[Mark, ...]:
    if isinstance(record, Version):
        return *record.heading_marks, *record.marks, *(mark for note in record.note_marks for mark in note)
    if isinstance(record, Revision):
        return record.quote_marks
    return *record.quote_marks, *record.ruling_marks


def guessed_year(knowledge: Knowledge, edition: str) -> Inference | None:
    """The weak inference that the edition's year rests on, if it does."""
    weak = (each for each in knowledge.inferences if each.weak and each.field == "year")
    own = (each for each in weak if (of := knowledge.document.get(each.document)) and of.edition == edition)
    return next(own, None) if knowledge.edition[edition].year else None


def doubts(version: Version) -> str:
    count = sum(mark.kind is MarkKind.DOUBTFUL for mark in _marks(version))
    return f"{count} doubtful reading{'s' * (count > 1)} in the scan" if count else ""


def sentence_of(words: str) -> str:
    return words[0].upper() + words[1:] + "." * (not words.endswith((".", '."', ".”")))
