"""Finds when some words entered or left the rules."""

from __future__ import annotations

from collections.abc import Iterator

from corpus.errors import QueryError
from kb.knowledge import Knowledge
from kb.records import Rule
from kb.search.model import Movement, WordChange
from kb.search.snippets import snippet
from kb.search.words import terms


def changed_words(knowledge: Knowledge, words: str) -> list[WordChange]:
    phrase = tuple(terms(words))
    if not phrase:
        raise QueryError("The query has no words. Give the words whose history you want.")
    return [change for rule in knowledge.rules for change in _changes(knowledge, rule, phrase)]


def _changes(knowledge: Knowledge, rule: Rule, phrase: tuple[str, ...]) -> Iterator[WordChange]:
    before = None
    had = False
    for version in knowledge.versions_of(rule.key):
        has = f" {' '.join(phrase)} " in f" {' '.join(terms(version.text))} "
        if has != had:
            holder = version if has or before is None else before
            quoted = snippet(holder.text, [phrase])
            yield WordChange(
                rule=rule.key,
                number=version.number,
                heading=version.heading,
                movement=Movement.LEFT if had else Movement.ENTERED if before else Movement.FIRST_HELD,
                edition=version.edition,
                label=knowledge.version_label(version),
                status=version.status,
                year=version.year,
                since=knowledge.version_label(before) if before else None,
                snippet=quoted.text,
                highlights=quoted.highlights,
                source=holder.source,
            )
        before, had = version, has
