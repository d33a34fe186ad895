"""Citations and definitions as one document gives them."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.text.reading import Source
from extract.model.vocabulary import Era


@dataclass(frozen=True, slots=True)
class Citation:
    """One rule cited at `start:end` of a text. A list or a range gives one for each rule.

    The words of a list are shared out: the first has those before it, and the last those after it.
    """

    text: str
    start: int
    end: int
    number: str | None  # completed; None in a relative citation whose own rule is not known
    clause: str | None = None  # a path, as "(b)(2)"
    era: Era = Era.OWN
    year: int | None = None
    outside: bool = False  # a statute, a law report or another body's rule book
    printed: str | None = None  # the number before it was completed, which an earlier edition may use as it is
    word: str = ""  # what the thing cited is called, in the singular: "rule", "section", "paragraph"
    work: str | None = None  # the act or code that it is said to be in, which the corpus may hold after all
    step: int = 0  # -1 in "the preceding section", 1 in "the next section"
    listed: bool = False  # follows another in one list
    implied: bool = False  # lies inside a range, and is not printed

    @property
    def is_plain(self) -> bool:
        """Whether nothing says where the rule is to be found."""
        return self.era is Era.OWN and " of " not in self.text and not self.text.lower().startswith("proposed")


@dataclass(frozen=True, slots=True)
class CitedAt:
    citation: Citation
    source: Source
    rule: int | None = None  # the place in `Facts.rules` of the rule in whose text it stands
    subject: str | None = None  # otherwise, the number of the rule under discussion


@dataclass(frozen=True, slots=True)
class Definition:
    term: str
    text: str
    number: str | None  # the rule that gives it, if a rule does
    source: Source
    rule: int | None = None  # that rule's place in `Facts.rules`
