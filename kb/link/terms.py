"""Enters the defined terms, each with the rules that use it."""

from __future__ import annotations

import re
from bisect import bisect_right, insort
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from corpus.text.reading import Mark
from extract.citations.definitions import definitions_in_rule
from extract.citations.numbering import part_of
from extract.model.citations import Definition
from extract.model.facts import Facts
from extract.model.vocabulary import Part
from kb.knowledge import Knowledge, grouped
from kb.link.resolver import edition_of, versions_by_place
from kb.records import Term, Version

_WORD = re.compile(r"[^\W_]+")
_FOR_ONE_RULE = re.compile(r"(?:used in|purposes? of|\bIn) this (?:section|rule|paragraph|subsection)\b")
_PLURALS = re.compile(r"(?<=..)(?:(?P<y>ies)|(?<=m)(?P<an>en)|s*e?s?)$")

Words = tuple[str, ...]


def link_terms(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    # Where a proceeding words a definition twice, the later stands.
    defined = {(term.edition, term.rule, _words(term.term)): term for term in _terms(knowledge, facts)}
    in_rules = {(edition, words) for edition, rule, words in defined if rule}
    kept = [term for (edition, rule, words), term in defined.items() if rule or (edition, words) not in in_rules]
    in_order = [term for own in grouped(kept, lambda term: term.edition).values() for term in own]
    terms = (
        replace(term, used_by=tuple(dict.fromkeys(version.rule for version in versions)))
        for term, versions in texts_using(knowledge, in_order)
    )
    return replace(knowledge, terms=tuple(terms))


def texts_using(knowledge: Knowledge, terms: Sequence[Term]) -> Iterator[tuple[Term, list[Version]]]:
    """A text counts for the definitions in force with it, or else for the first that its rule set has."""

    def rule_set(record: Term | Version) -> str:
        return knowledge.edition[record.edition].rule_set

    by_rule_set, texts = grouped(terms, rule_set), grouped(knowledge.versions, rule_set)
    users = {key: _users(own, texts.get(key, [])) for key, own in by_rule_set.items()}
    ranks: dict[tuple[str, Words], list[int]] = {}
    for term in terms:
        insort(ranks.setdefault((rule_set(term), _words(term.term)), []), knowledge.rank[term.edition])
    for term in terms:
        key, words, rank = rule_set(term), _words(term.term), knowledge.rank[term.edition]
        defining = ranks[key, words]
        own = [
            version
            for version in users[key].get(words, ())
            if defining[max(bisect_right(defining, knowledge.rank[version.edition]) - 1, 0)] == rank
            or knowledge.standing(version.rule, term.edition) is version
        ]
        yield term, _within_reach(knowledge, term, own)


def _terms(knowledge: Knowledge, facts: Sequence[Facts]) -> Iterator[Term]:
    versions = versions_by_place(knowledge)
    read: set[str] = set()
    for own in facts:
        texts = [versions.get((rule.source, rule.number)) for rule in own.rules]
        read.update(version.key for version in texts if version)
        for found in own.definitions:
            version = None if found.rule is None else texts[found.rule]
            edition = version.edition if version else edition_of(knowledge, own)
            # What a notice sets out is read from the compiled rule, where the corpus holds that.
            if edition and (version or not own.description.amending):
                rule = version.rule if version else None
                term = Term(term=found.term, definition=found.text, edition=edition, rule=rule, source=found.source)
                yield replace(term, marks=_marks(found, own))
    for version in knowledge.versions:
        if version.key not in read:
            for name, start, end in definitions_in_rule(version.heading, version.text, version.division):
                text = version.readings(Part.TEXT)[0].cut(start, end)
                term = Term(term=name, definition=text.text, edition=version.edition, source=version.source)
                yield replace(term, rule=version.rule, marks=text.marks)


def _marks(definition: Definition, facts: Facts) -> tuple[Mark, ...]:
    """Those of the rule or the paragraph that the definition was cut from."""
    if definition.rule is None:
        marked = (remark.reading for remark in facts.remarks if remark.reading.marks)
        readings = [reading for reading in marked if reading.source.overlaps(definition.source)]
    else:
        readings = [facts.rules[definition.rule].body]
    for reading in readings:
        if (start := reading.text.find(definition.text)) >= 0:
            return reading.cut(start, start + len(definition.text)).marks
    return ()


def _words(text: str) -> Words:
    return tuple(map(_singular, _WORD.findall(text.casefold())))


@lru_cache(maxsize=1 << 16)
def _singular(word: str) -> str:
    """A form that the singular and the plural share."""
    return _PLURALS.sub(lambda ending: ending.lastgroup or "", word, count=1)


def _forms(term: Term) -> Iterator[Words]:
    """As it is defined; in the usual order, if it is filed as "Door, fire"; and by a short form in parentheses."""
    yield _words(term.term)
    head, comma, rest = term.term.partition(", ")
    if comma:
        yield _words(f"{rest} {head}")
    if (short := _short_form(term)) and not short.isupper():
        yield _words(short)


def _short_form(term: Term) -> str | None:
    given = re.search(rf'{re.escape(term.term)}"? \((?:or )?"?([^\W\d_][^()"]{{1,30}})"?\)', term.definition, re.I)
    return given[1] if given else None


def _users(terms: Sequence[Term], versions: Sequence[Version]) -> dict[Words, list[Version]]:
    """By the words of the term. Initials must stand in capitals, since many spell a common word."""
    meanings = {form: _words(term.term) for term in terms for form in _forms(term) if form}
    initials = {short: _words(term.term) for term in terms if (short := _short_form(term)) and short.isupper()}
    starting = grouped(sorted(meanings, key=lambda words: (-len(words), words)), lambda words: words[0])
    users: dict[Words, list[Version]] = {}
    for version in versions:
        text = "\n".join((version.heading or "", version.text, *version.notes))
        used = [
            own for short, own in initials.items() if short in text and re.search(rf"\b{re.escape(short)}s?\b", text)
        ]
        words, done = _words(text), 0
        for at, word in enumerate(words):
            # The longest term wins: "fire door" is no use of "door".
            if word in starting and at >= done:
                form = next((form for form in starting[word] if words[at : at + len(form)] == form), None)
                if form:
                    used.append(meanings[form])
                    done = at + len(form)
        for term in dict.fromkeys(used):
            users.setdefault(term, []).append(version)
    return users


def _within_reach(knowledge: Knowledge, term: Term, users: list[Version]) -> list[Version]:
    """A definition holds within its own part of a code, unless it is given for one rule alone."""
    texts = knowledge.versions_of(term.rule) if term.rule else []
    defining = next((version for version in reversed(texts) if version.edition == term.edition), None)
    if defining is None:
        return users
    if _FOR_ONE_RULE.search(term.definition) or _FOR_ONE_RULE.search(defining.text.partition("\n")[0]):
        return []
    part = part_of(defining.number)
    others = (user for user in users if user.rule != term.rule)
    return [user for user in others if any(part_of(own.number) == part for own in knowledge.versions_of(user.rule))]
