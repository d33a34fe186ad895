"""Finds the units of a rule's body that have no path: its definitions, its captions, and a clause's own words."""

from __future__ import annotations

import re

from corpus.text.reading import Reading
from extract.rules.outline.markers import MARKER

LINE = re.compile(r"[^\n]+")
STARS = re.compile(r"\*(?: ?\*){2,}+")
_CAPTION = re.compile(r"(?P<words>[^.:;\n*]{2,80})(?:\.—|\.|—)(?: ++|\Z|(?=\n)|(?<=—))")
FINITE_VERB = re.compile(
    r"\b(?:shall|must|may|will|is|are|was|were|be|means?|has|have|appl(?:y|ies)|should|can|do|does)\b"
)
_LABEL = re.compile(r"^(?:Section )?([A-Z]?\d+(?:\.\d+)+|[A-Z]\d+|\d+(?=\.))\.?\s", re.MULTILINE)
_LONGEST_CAPTION = 7  # words
_DEFINING = r"(?:shall )?(?:means?|includes?|is|has|refers|for (?:the )?purposes|as used)"
_ENDS_TERM = rf"""[.,]?["”]|\.(?=\s|[A-Z])|—|:| \*|,? {_DEFINING}\b"""
_DEFINES = re.compile(rf"""["“]?(?:The term ["“]?)?(?P<term>[^\n"”]{{1,90}}?)(?:{_ENDS_TERM})""")


def lines_of(text: Reading) -> list[Reading]:
    return [text.cut(*line.span()) for line in LINE.finditer(text.text)]


def own_words(body: str, start: int) -> int:
    """Where the words of the clause at `start` begin, after its marker."""
    marker = MARKER.match(body, start)
    return marker.end() + body.startswith(" ", marker.end()) if marker else start


def caption_end(body: str, start: int) -> int | None:
    """The end of a caption such as "Scope." at `start`: a few words with no verb."""
    found = _CAPTION.match(body, start)
    if found and len(found["words"].split()) <= _LONGEST_CAPTION and not FINITE_VERB.search(found["words"]):
        return found.end()
    return None


def labelled_lines(body: str) -> list[tuple[str, int]]:
    """Each label such as "S4.2" or "3.1" that opens a line, and where."""
    return [(found[1], found.start()) for found in _LABEL.finditer(body)]


def labelled_span(body: str, label: str) -> tuple[int, int] | None:
    """The line that a label opens, with all that stands beneath it."""
    labels = labelled_lines(body)
    starts = [start for own, start in labels if own == label]
    if len(starts) != 1:
        return None
    beneath = f"{label.removesuffix('.0')}."
    ends = (start - 1 for own, start in labels if start > starts[0] and not own.startswith(beneath))
    return starts[0], next(ends, len(body))


def defined_terms(body: str) -> list[tuple[str, int]]:
    """Each line that reads as a definition: its term in lower case, and where it starts."""
    lines = ((line.start(), own_words(body, line.start())) for line in LINE.finditer(body))
    found = ((start, _DEFINES.match(body, words)) for start, words in lines)
    return [(term["term"].casefold(), start) for start, term in found if term and not FINITE_VERB.search(term["term"])]


def definition_span(body: str, term: str) -> tuple[int, int] | None:
    """The line that defines a term, with the lettered or numbered lines beneath it."""
    wanted = term.casefold().strip(" .")
    terms = defined_terms(body)
    starts = [start for own, start in terms if own == wanted]
    starts = starts or [start for own, start in terms if own.startswith((f"{wanted} (", f"{wanted} or "))]
    starts = [start for start in starts if not MARKER.match(body, start)] or starts
    if len(starts) != 1:
        return None
    start = starts[0]
    own = MARKER.match(body, start)
    for line in re.compile(r"\n").finditer(body, start):
        marker = MARKER.match(body, line.end())
        if marker is None or (own and marker[0][1].isdecimal() == own[0][1].isdecimal()):
            return start, line.start()
    return start, len(body)
