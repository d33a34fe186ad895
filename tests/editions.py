"""Builders of versions and editions for the tests of diffs, lineage and counterparts."""

import re
from itertools import count

from corpus.text.reading import Mark, MarkKind, Source
from extract.model.vocabulary import Basis, Status
from extract.rules.outline.clauses import clauses_of
from kb.knowledge import Knowledge
from kb.records import Edition, RuleSet, Version

_LINES = count(1)
_MARKED = re.compile(r"\{([^{}<]*)(?:<([^{}]*))?\}")


def version(text, *, edition="code/1901", number="1", **fields):
    """In `text`, {word} is doubtful and {word<raw} was repaired from the raw letters."""
    marks, plain, done = [], "", 0
    for found in _MARKED.finditer(text):
        plain += text[done : found.start()]
        kind = MarkKind.DOUBTFUL if found[2] is None else MarkKind.REPAIRED
        kind = MarkKind.ILLEGIBLE if found[1] == "[illegible]" else kind
        raw = found[1] if found[2] is None else found[2]
        marks.append(Mark(len(plain), len(plain) + len(found[1]), kind, raw, "a test", 0.5))
        plain, done = plain + found[1], found.end()
    plain += text[done:]
    line = next(_LINES)
    defaults = {
        "key": f"{edition}/{number}#{line}",
        "rule": "",
        "year": int(edition[-4:]),
        "status": Status.ADOPTED,
        "basis": Basis.PRINTED,
        "clauses": clauses_of(plain),
        "marks": tuple(marks),
        "source": Source(f"{edition[-4:]}.txt", line, line),
    }
    return Version(edition=edition, number=number, text=plain, **defaults | fields)


def edition(key, rules, **fields):
    """`key` is as "code/1901". `rules` maps each number to its text, or to its heading and its text."""
    status = fields.pop("status", Status.ADOPTED)
    rule_set, name = key.split("/")
    own = Edition(key=key, rule_set=rule_set, name=name, status=status, year=int(name), **fields)
    versions = []
    for number, rule in rules.items():
        heading, text = rule if isinstance(rule, tuple) else (None, rule)
        versions.append(
            version(text, edition=key, number=str(number), heading=heading, status=status, partial=not text)
        )
    return own, versions


def knowledge(*editions):
    return Knowledge(
        rule_sets=tuple(RuleSet(key=key, name=key) for key in dict.fromkeys(own.rule_set for own, _ in editions)),
        editions=tuple(own for own, _ in editions),
        versions=tuple(each for _, versions in editions for each in versions),
    )
