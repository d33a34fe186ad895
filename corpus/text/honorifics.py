"""The titles that stand before a person's name, in lower case and without their stops."""

from __future__ import annotations

from collections.abc import Iterable

# These close with a stop, which ends no sentence.
ABBREVIATED = frozenset("adm capt col dr gen hon lt maj messrs mr mrs ms prof rev".split())
# These say nothing of a person's office, so they are no part of a name that is looked up.
COURTESY = frozenset("dr messrs miss mr mrs ms".split())
OFFICES = frozenset("captain chairman chairwoman commissioner examiner judge representative senator".split())
HONORIFICS = ABBREVIATED | COURTESY | OFFICES


def any_title(titles: Iterable[str] = HONORIFICS) -> str:
    """A pattern for one of the titles in any case, without its stop."""
    return rf"(?i:{'|'.join(sorted(titles, key=lambda title: (-len(title), title)))})\b"
