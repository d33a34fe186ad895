"""What a reader should know of a text before citing it."""

from __future__ import annotations

from corpus.text.reading import MarkKind
from kb.records import Version


def basis_of(version: Version) -> str:
    """As "printed" or "quoted in part"."""
    return f"{version.basis}{' in part' * version.partial}"


def cautions(version: Version) -> list[str]:
    """Sentences on how the text was reached and on what is unsure in it."""
    sentences = (
        *version.steps,
        version.caveat,
        "The number is inferred" * version.number_inferred,
        "Corrected by the editor" * version.corrected,
        doubts(version),
    )
    return [sentence_of(sentence) for sentence in sentences if sentence]


def doubts(version: Version) -> str:
    marks = (*version.heading_marks, *version.marks, *(mark for note in version.note_marks for mark in note))
    count = sum(mark.kind is MarkKind.DOUBTFUL for mark in marks)
    return f"{count} doubtful reading{'s' * (count > 1)} in the scan" if count else ""


def sentence_of(words: str) -> str:
    return words[0].upper() + words[1:] + "." * (not words.endswith((".", '."')))
