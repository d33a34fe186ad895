"""Finds when some words entered or left the rules. A difference that is only scanner noise does not count."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from corpus.errors import QueryError
from extract.model.vocabulary import Part, Status
from kb.diff.model import ChangeKind
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.queries.comparison import lacks
from kb.records import Edition, Rule, Version
from kb.search.brackets import searchable
from kb.search.model import Movement, WordChange
from kb.search.snippets import Snippet, snippet
from kb.words import spaced, terms

# A stem's last letters may differ from the word's, as "ferri" does from "ferry".
_UNSURE_ENDING = 2


@dataclass(slots=True)
class _Moment:
    """A rule's text at one time, or with no version its known absence."""

    edition: Edition
    version: Version | None
    before: _Moment | None  # the text that it would replace
    has_words: bool


def changed_words(knowledge: Knowledge, words: str) -> list[WordChange]:
    """In order of time. The words must stand together and in order, with any endings."""
    phrase = _phrase(words)
    holders = {version.key for version in knowledge.versions if _has(_wording(version), phrase)}
    rules = dict.fromkeys(version.rule for version in knowledge.versions if version.key in holders)
    found = [change for rule in rules for change in _changes(knowledge, knowledge.rule[rule], holders, phrase)]
    return sorted(found, key=lambda change: (change.year is None, change.year, knowledge.rank[change.edition]))


def rules_with(wordings: Iterable[tuple[str, str]], words: str) -> set[str]:
    """Of rules with their texts, those that `changed_words` needs."""
    phrase, found = _phrase(words), set[str]()
    found.update(rule for rule, text in wordings if rule not in found and _has(text, phrase))
    return found


def _phrase(words: str) -> tuple[str, ...]:
    if not (phrase := tuple(terms(words))):
        raise QueryError("The query has no words. Give the words whose history you want.")
    return phrase


def _changes(knowledge: Knowledge, rule: Rule, holders: set[str], phrase: tuple[str, ...]) -> Iterator[WordChange]:
    moments = list(_moments(knowledge, rule, holders))
    # Two passes, backwards and forwards, carry a match in one clean scan through every garbled scan next to it.
    for moment in (*reversed(moments), *moments):
        if moment.before and moment.before.has_words != moment.has_words and _only_noise(moment.before, moment, phrase):
            moment.has_words = moment.before.has_words = True
    for moment in moments:
        before = moment.before
        holder = moment.version if moment.has_words or before is None else before.version
        if holder and moment.has_words != bool(before and before.has_words):
            quoted = _quoted(holder, phrase)
            yield WordChange(
                rule=rule.key,
                number=(moment.version or holder).number,
                heading=(moment.version or holder).heading,
                movement=_movement(moment),
                edition=moment.edition.key,
                label=label_of(knowledge, moment.edition, moment.version),
                status=(moment.version or moment.edition).status,
                year=(moment.version or moment.edition).year,
                since=label_of(knowledge, before.edition, before.version) if before else None,
                snippet=quoted.text,
                highlights=quoted.highlights,
                source=holder.source,
            )


def steps_of(knowledge: Knowledge, rule: str, editions: Iterable[Edition]) -> Iterator[tuple[Edition, Version | None]]:
    """Each text of the rule in these editions, and None where an edition is known not to have it."""
    for edition in editions:
        standing = knowledge.standing(rule, edition.key)
        for version in knowledge.versions_of(rule):
            if version.edition == edition.key and (version is standing or version.status is not edition.status):
                yield edition, version
        if standing is None and lacks(knowledge, rule, edition.key):
            yield edition, None


def _moments(knowledge: Knowledge, rule: Rule, holders: set[str]) -> Iterator[_Moment]:
    """A text is set against the one in force, and a counterproposal against the proposal that it answers."""
    in_force: _Moment | None = None
    proposal: _Moment | None = None
    for edition, version in steps_of(knowledge, rule.key, knowledge.editions_of(rule.rule_set)):
        has_words = version is not None and version.key in holders
        if version and version.partial and not has_words:
            continue  # they may be in the part that is not held
        status = (version or edition).status
        answers = status is Status.COUNTERPROPOSAL and proposal and proposal.edition is edition
        yield (moment := _Moment(edition, version, proposal if answers else in_force, has_words))
        if status in (Status.ADOPTED, Status.RECOMMENDED):
            in_force = moment
        elif status is Status.PROPOSED:
            proposal = moment


def _only_noise(before: _Moment, after: _Moment, phrase: tuple[str, ...]) -> bool:
    """Whether the words are missing only through scanner noise: they appear once the other scan's reading is used."""
    sides = denoised(before.version, after.version) if before.version and after.version else None
    return sides is not None and _has(sides[before.has_words], phrase)


def denoised(old: Version, new: Version) -> tuple[str, str] | None:
    """The old text and the new, each with the other's reading wherever only their scans differ, if they do."""
    if (old.heading, old.text, old.notes) == (new.heading, new.text, new.notes):
        return None
    diff = diff_versions(old, new)

    def side(later: bool) -> str:
        return "\n".join(
            "".join(s.old if bool(s.change and s.change.kind is ChangeKind.OCR) == later else s.new for s in row.spans)
            for row in diff.rows
        )

    return (side(False), side(True)) if diff.noise else None


def _movement(moment: _Moment) -> Movement:
    if not moment.has_words:
        return Movement.LEFT
    return Movement.ENTERED if moment.before else Movement.FIRST_HELD


def label_of(knowledge: Knowledge, edition: Edition, version: Version | None) -> str:
    return knowledge.version_label(version) if version else knowledge.edition_label(edition.key)


def _wording(version: Version) -> str:
    return "\n".join(filter(None, (version.heading, version.text, *version.notes)))


def _quoted(version: Version, phrase: tuple[str, ...]) -> Snippet:
    heading = (replace(own, text=f"{own.text} —") for own in version.readings(Part.HEADING))
    text, brackets = searchable((*heading, *version.readings(Part.TEXT), *version.readings(Part.NOTE)))
    return snippet(text, [phrase], brackets)


def _has(text: str, phrase: tuple[str, ...]) -> bool:
    """Stemming is slow, so a text is first checked for the opening letters of every word."""
    bare = unicodedata.normalize("NFKD", text.casefold()).encode("ascii", "ignore").replace(b",", b"")
    return all(map(bare.__contains__, _starts(phrase))) and spaced(phrase) in spaced(terms(text))


@lru_cache(maxsize=1)
def _starts(phrase: tuple[str, ...]) -> list[bytes]:
    return [stem[: max(len(stem) - _UNSURE_ENDING, 1)].encode() for stem in phrase if stem.isascii()]
