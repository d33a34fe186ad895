"""Enters the defined terms, each with the rules that use it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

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

Words = tuple[str, ...]


def link_terms(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    defined: dict[tuple[str, str | None, Words], tuple[Term, Version | None]] = {}
    for term, version in _terms(knowledge, facts):
        # Where a proceeding words a definition twice, the later stands.
        defined[term.edition, term.rule, _words(term.term)] = term, version
    in_rules = {(edition, words) for edition, rule, words in defined if rule}
    kept = [pair for (edition, rule, words), pair in defined.items() if rule or (edition, words) not in in_rules]
    held = grouped(knowledge.versions, lambda version: version.edition)
    terms: list[Term] = []
    for edition, pairs in grouped(kept, lambda pair: pair[0].edition).items():
        users = _users({_words(term.term) for term, _ in pairs}, _in_force(knowledge, held, edition))
        for term, version in pairs:
            rules = (user.rule for user in users.get(_words(term.term), ()) if _reaches(term, version, user))
            terms.append(replace(term, used_by=tuple(dict.fromkeys(rules))))
    return replace(knowledge, terms=tuple(terms))


def _terms(knowledge: Knowledge, facts: Sequence[Facts]) -> Iterator[tuple[Term, Version | None]]:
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
                yield replace(term, marks=_marks(found, own)), version
    for version in knowledge.versions:
        if version.key not in read:
            for name, start, end in definitions_in_rule(version.heading, version.text, version.division):
                text = version.readings(Part.TEXT)[0].cut(start, end)
                term = Term(term=name, definition=text.text, edition=version.edition, source=version.source)
                yield replace(term, rule=version.rule, marks=text.marks), version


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
    """Singular and plural read alike."""
    return tuple(word.removesuffix("s").removesuffix("e") for word in _WORD.findall(text.casefold()))


def _in_force(knowledge: Knowledge, held: dict[str, list[Version]], edition: str | None) -> list[Version]:
    versions: list[Version] = []
    while edition:
        replaced = {version.rule for version in versions}
        versions += [version for version in held.get(edition, ()) if version.rule not in replaced]
        edition = knowledge.edition[edition].amends
    return versions


def _users(terms: set[Words], versions: list[Version]) -> dict[Words, list[Version]]:
    starting = grouped(sorted(terms, key=lambda words: (-len(words), words)), lambda words: words[0] if words else None)
    users: dict[Words, list[Version]] = {}
    for version in versions:
        text = "\n".join((version.heading or "", version.text, *version.notes)).casefold()
        if not any(first in text for first in starting):
            continue
        words, done = _words(text), 0
        for at, word in enumerate(words):
            # The longest term wins: "fire door" is no use of "door".
            if word in starting and at >= done:
                term = next((term for term in starting[word] if words[at : at + len(term)] == term), None)
                if term:
                    users.setdefault(term, []).append(version)
                    done = at + len(term)
    return users


def _reaches(term: Term, defining: Version | None, user: Version) -> bool:
    """A definition holds within its own part of a code, unless it is given for one rule alone."""
    if defining is None:
        return True
    if _FOR_ONE_RULE.search(term.definition) or _FOR_ONE_RULE.search(defining.text.partition("\n")[0]):
        return False
    return user.rule != defining.rule and part_of(user.number) == part_of(defining.number)
