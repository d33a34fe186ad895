"""Whether the changes that one text makes to another still stand in a third."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from corpus.text.quoting import cited
from corpus.text.reading import ILLEGIBLE, MarkKind
from extract.model.vocabulary import Part
from kb.diff.lexicon import ARTICLES, FUNCTION_WORDS
from kb.diff.misreading import GUARDED
from kb.diff.model import ChangeKind, Diff, Relation, Span
from kb.diff.versions import diff_versions
from kb.diff.words import words_in
from kb.records import Version

_SMALL_WORDS = FUNCTION_WORDS - GUARDED
_REMNANT = 1 / 3  # of the words that were put forward; fewer are what any text on the subject would have
_SENTENCE_END = re.compile(r"""[.;:]["”]?\s*$""")
_WHOLE_SENTENCE = re.compile(r"""\W*[A-Z(].*[.;:]["”]?\s*""", re.S)


class Survival(StrEnum):
    STANDS = "stands"
    ALTERED = "stands in part"
    GONE = "does not stand"
    UNKNOWN = "cannot be compared"


@dataclass(frozen=True, slots=True)
class Proposed:
    """One change that a proposal makes. In all three texts, what is not in the scan stands in square brackets."""

    part: Part
    old: str  # the words that it would replace; empty for an insertion, or where they are not held
    new: str  # its own words; empty for a deletion
    survival: Survival
    later: tuple[str, ...] = ()  # what the later text has in their place, where it differs

    def told(self, quoted: Callable[[str], str] = "“{}”".format) -> str:
        """As a sentence. `quoted` puts words in quotation marks, and may shorten them."""
        old, new = self.old and quoted(self.old), self.new and quoted(self.new)
        later = ", ".join(map(quoted, self.later))
        if not (old or new):
            return f"The later text adds {later}."
        change = f"{new} for {old}" if old and new else new or f"The deletion of {old}"
        place = "" if self.part is Part.TEXT else f", in the {self.part},"
        return f"{change}{place} {self.survival}" + (f"; the later text has {later}." if later else ".")


class _Placed(NamedTuple):
    """A span of a diff, at its place among the words of the proposal, which is the diff's new side."""

    part: Part
    first: int
    last: int
    span: Span
    compared: bool
    sentence: bool  # it is a whole sentence or paragraph

    @property
    def differs(self) -> bool:
        span, change = self.span, self.span.change
        if not change or change.kind is not ChangeKind.SUBSTANTIVE or ILLEGIBLE in span.old + span.new:
            return False
        return not ARTICLES.issuperset(words_in(f"{span.old} {span.new}"))

    @property
    def doubted(self) -> bool:
        return any(mark.kind is MarkKind.DOUBTFUL for mark in (*self.span.old_marks, *self.span.new_marks))


def survival(base: Version | None, proposal: Version, later: Version) -> tuple[list[Proposed], bool]:
    """Also says whether these are changes to `base`. Where it is not held, the whole wording is judged."""
    afterwards = list(_placed(diff_versions(later, proposal)))
    changes = [each for each in _placed(diff_versions(base, proposal)) if each.differs] if base else []
    changes = [each for each in changes if each.part is Part.TEXT] or changes
    # A difference that may be the scanner's is no change that the proposal made.
    if changes := [each for each in changes if not each.doubted] or changes:
        return [_of_change(change, afterwards) for change in changes], True
    return list(_of_wording(afterwards, Part.TEXT if proposal.text else Part.NOTE)), False


def _placed(diff: Diff) -> Iterator[_Placed]:
    counts = dict.fromkeys(Part, 0)
    for row in diff.rows:
        before = "."
        for span in row.spans:
            first = counts[row.part]
            counts[row.part] += len(words_in(span.new))
            words = span.old or span.new
            opens = bool(_SENTENCE_END.search(before)) or words.lstrip().startswith(".")
            closes = bool(_WHOLE_SENTENCE.fullmatch(words) or _WHOLE_SENTENCE.fullmatch(f"{words}."))
            compared = row.relation is not Relation.NOT_COMPARED
            yield _Placed(row.part, first, counts[row.part], span, compared, opens and closes)
            before = span.new or before


def _of_change(change: _Placed, afterwards: Sequence[_Placed]) -> Proposed:
    span = change.span
    here = [each for each in afterwards if each.part is change.part and _meets(each, change)]
    differing = [each for each in here if each.differs]
    added, removed = _weighty(span.new), _weighty(span.old)
    later = {word for each in differing for word in words_in(each.span.old)}
    if any(not each.compared for each in here) or any(each.doubted for each in differing):
        state = Survival.UNKNOWN
    elif added:
        lost = {at for each in differing for at in range(each.first, each.last)}
        kept = [word for at, word in enumerate(words_in(span.new), change.first) if word in added and at not in lost]
        state = _by_share(len(kept) / len(added), any(not _only_adds_sentence(each) for each in differing))
    else:
        restored = sum(word in later for word in removed) / max(len(removed), 1)
        state = _by_share(1 - restored, any(not _only_adds_sentence(each) for each in differing))
    shown = (cited(each.span.old, each.span.old_marks).strip() for each in differing if state is not Survival.STANDS)
    old, new = cited(span.old, span.old_marks).strip(), cited(span.new, span.new_marks).strip()
    return Proposed(change.part, old, new, state, tuple(filter(None, shown)))


def _meets(other: _Placed, change: _Placed) -> bool:
    """Words that one side lacks have a place but no extent, and meet whatever they touch."""
    if other.first == other.last or change.first == change.last:
        return other.first <= change.last and change.first <= other.last
    return other.first < change.last and change.first < other.last


def _of_wording(afterwards: Sequence[_Placed], part: Part) -> Iterator[Proposed]:
    """The wording as a whole, and then each place at which the later text departs from it."""
    own = [each for each in afterwards if each.part is part]
    differing = [each for each in own if each.differs and not _only_adds_sentence(each)]
    sure = [each for each in differing if not each.doubted]
    whole = "".join(cited(each.span.new, each.span.new_marks) for each in own)
    total, lost = len(_weighty(whole)), sum(len(_weighty(each.span.new)) for each in sure)
    if any(not each.compared and each.span.new for each in own) or not total or (differing and not sure):
        yield Proposed(part, "", whole, Survival.UNKNOWN)
    elif (state := _by_share(1 - lost / total, bool(sure))) is not Survival.ALTERED:
        yield Proposed(part, "", whole, state)
    else:
        yield Proposed(part, "", whole, state)
        for span in (each.span for each in sure):
            later = cited(span.old, span.old_marks).strip()
            own_words = cited(span.new, span.new_marks).strip()
            yield Proposed(part, "", own_words, Survival.GONE if own_words else state, (later,) if later else ())


def _only_adds_sentence(placed: _Placed) -> bool:
    """A sentence that the later text adds beside the words leaves them standing."""
    return placed.sentence and placed.first == placed.last


def _by_share(kept: float, touched: bool) -> Survival:
    if kept < _REMNANT:
        return Survival.GONE
    return Survival.ALTERED if kept < 1 or touched else Survival.STANDS


def _weighty(text: str) -> list[str]:
    words = words_in(text)
    return [word for word in words if word not in _SMALL_WORDS] or words
