"""Lists what a person should look at in the linked records, and orders all findings by their consequence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice, pairwise
from operator import attrgetter
from textwrap import shorten

from corpus.text.reading import Mark, MarkKind, Reading
from extract.model.vocabulary import Basis, Part, is_unsure
from extract.rules.outline.clauses import outline_gaps
from kb.corrections.entries import reading_entry, stance_entry
from kb.diff.figures import NUMBER_WORDS
from kb.diff.lexicon import ARTICLES, MODALS, NEGATIONS
from kb.diff.misreading import guarded_word
from kb.diff.words import words_in
from kb.knowledge import Knowledge, grouped
from kb.records import Concern, Finding, Priority, Version

UNSURE = 0.8  # a repair that is less sure than this is worth a look at the page
MOST_WORDS = 6  # doubtful words named in one finding; the source page shows them all
QUOTED = 100  # characters of an argument, enough to know it again
CONTEXT = 30  # characters on each side of a lost figure, enough to find it on the page
LONGEST_GAP = 3  # where more numbers than this are missing, a code has usually left room on purpose
UNBROKEN = 0.9  # numbering that runs on this regularly is meant to have no gaps at all


_PRIORITIES = {
    Concern.INFERRED_NUMBER: Priority.WORTH_A_LOOK,
    Concern.NUMBERING_GAP: Priority.WORTH_A_LOOK,
    Concern.NOT_HELD: Priority.MINOR,
    Concern.DUPLICATE_FILE: Priority.MINOR,
}


def review(knowledge: Knowledge) -> Knowledge:
    findings = [*knowledge.findings, *_number_gaps(knowledge), *_not_held(knowledge), *_unsure_stances(knowledge)]
    for version in knowledge.versions:
        if version.basis is not Basis.RECONSTRUCTED:
            findings += _in_version(knowledge, version)
    return replace(knowledge, findings=ranked(_placed(knowledge, finding) for finding in findings))


def ranked(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Each once, with its priority, gravest first."""
    rated = (replace(f, priority=_PRIORITIES[f.concern]) if f.concern in _PRIORITIES else f for f in findings)
    return tuple(sorted(dict.fromkeys(rated), key=attrgetter("rank")))


def _placed(knowledge: Knowledge, finding: Finding) -> Finding:
    rule = knowledge.rule.get(finding.rule or "")
    return replace(finding, rule_set=rule.rule_set) if rule else finding


def _unsure_stances(knowledge: Knowledge) -> Iterator[Finding]:
    for argument in knowledge.arguments:
        if is_unsure(argument.stance, argument.confidence):
            edition = knowledge.edition.get(argument.edition or "")
            name = (
                f"§ {argument.number} ({knowledge.edition_label(edition.key)}): " if argument.number and edition else ""
            )
            opening = shorten(argument.cited, QUOTED, placeholder=" …")
            yield Finding(
                concern=Concern.UNSURE_STANCE,
                message=f"{name}{argument.witness} is taken to {argument.stance}, in “{opening}”",
                rule=argument.rule,
                rule_set=edition.rule_set if edition else None,
                source=argument.source,
                toml=stance_entry(argument),
            )


def _in_version(knowledge: Knowledge, version: Version) -> Iterator[Finding]:
    def finding(concern: Concern, message: str) -> Finding:
        name = f"§ {version.number} ({knowledge.version_label(version)})"
        return Finding(concern=concern, message=f"{name}: {message}", rule=version.rule, source=version.source)

    marks = [(reading, mark) for part in Part for reading in version.readings(part) for mark in reading.marks]
    for reading, mark in marks:
        if mark.kind is MarkKind.ILLEGIBLE:
            lost = finding(Concern.ILLEGIBLE_FIGURE, f"the scan lost a figure in “{_around(reading, mark)}”.")
            yield replace(lost, toml=reading_entry(reading.text, reading.marks, mark, version.source))
    if version.number_inferred:
        yield finding(Concern.INFERRED_NUMBER, "the number is damaged, and was inferred from its sequence or context.")
    if not version.partial and (gaps := outline_gaps(version.clauses)):
        yield finding(Concern.NUMBERING_GAP, f"the outline has no {', '.join(gaps)}.")
    doubts = grouped(((r, m) for r, m in marks if _doubtful(m)), lambda doubt: _consequence(*doubt))
    for priority, own in doubts.items():
        named = list(dict.fromkeys(_doubt(reading, mark) for reading, mark in own))
        more = f", and {len(named) - MOST_WORDS} more" if len(named) > MOST_WORDS else ""
        entries = (reading_entry(reading.text, reading.marks, mark, version.source) for reading, mark in own)
        yield replace(
            finding(Concern.DOUBTFUL_READING, f"{'; '.join(named[:MOST_WORDS])}{more}."),
            priority=Priority(priority),
            toml="\n".join(islice(entries, MOST_WORDS)),
        )


def _consequence(reading: Reading, mark: Mark) -> Priority:
    """A figure, a negation or a modal changes what a rule requires; an article does not."""
    shown = words_in(reading.text[mark.start : mark.end])
    meant = [guarded_word(word, reading.damage) for word in shown] if mark.kind is MarkKind.DOUBTFUL else shown
    if any(word in MODALS or word in NEGATIONS or _is_quantity(word) for word in meant):
        return Priority.ANSWER
    return Priority.MINOR if meant and ARTICLES.issuperset(meant) else Priority.WORTH_A_LOOK


def _is_quantity(word: str) -> bool:
    """A long word with a stray digit in it is a misread word, not a figure."""
    return word in NUMBER_WORDS or 2 * sum(map(str.isnumeric, word)) >= len(word)


def _doubtful(mark: Mark) -> bool:
    return mark.kind is MarkKind.DOUBTFUL or (mark.kind is MarkKind.REPAIRED and mark.confidence < UNSURE)


def _doubt(reading: Reading, mark: Mark) -> str:
    words = reading.text[mark.start : mark.end].strip()
    if mark.kind is MarkKind.REPAIRED:
        return f"“{mark.raw.strip()}” was read as “{words}”"
    return f"“{words}” looks misread" if words else f"words seem lost in “{_around(reading, mark)}”"


def _around(reading: Reading, mark: Mark) -> str:
    start, end = max(mark.start - CONTEXT, 0), mark.end + CONTEXT
    words = reading.text[start:end].split()
    return " ".join(words[start > 0 : len(words) - (end < len(reading.text))] or words)


def _number_gaps(knowledge: Knowledge) -> Iterator[Finding]:
    """Only in an edition that is printed whole: an abstract skips rules by nature."""
    printed = (v for v in knowledge.versions if v.basis is Basis.PRINTED and knowledge.edition[v.edition].complete)
    for edition, versions in grouped(printed, lambda version: version.edition).items():
        numbered = {(m[1], int(m[2])): v for v in versions if (m := re.fullmatch(r"(.*\D|)(\d{1,9})", v.number))}
        steps = [(a, b) for a, b in pairwise(sorted(numbered)) if a[0] == b[0]]
        unbroken = sum(b[1] - a[1] == 1 for a, b in steps) >= UNBROKEN * len(steps)
        for (prefix, low), (_, high) in steps:
            if high - low > 1 and (unbroken or high - low - 1 <= LONGEST_GAP):
                missing = f"{prefix}{low + 1}" + (f" to {prefix}{high - 1}" if high - low > 2 else "")
                before = numbered[prefix, low]
                message = f"{knowledge.edition_label(edition)} has no § {missing} after § {before.number}."
                yield Finding(concern=Concern.NUMBERING_GAP, message=message, rule=before.rule, source=before.source)


def _not_held(knowledge: Knowledge) -> Iterator[Finding]:
    for edition in knowledge.editions:
        if not edition.held:
            known = len({version.rule for version in knowledge.versions if version.edition == edition.key})
            quoted = f" It has the text of {known} of its rules from other documents." if known else ""
            name = f"{knowledge.edition_label(edition.key)} edition of {knowledge.rule_set[edition.rule_set].name}"
            yield Finding(
                concern=Concern.NOT_HELD,
                message=f"The corpus lacks the {name}.{quoted}",
                source=edition.source,
                rule_set=edition.rule_set,
            )
    for rule in knowledge.rules:
        if not knowledge.versions_of(rule.key):
            sources = [
                *(each.source for each in knowledge.cited_by(rule.key)),
                *(each.source for each in knowledge.revisions_of(rule.key)),
                *(each.source for each in knowledge.positions_of(rule.key)),
                *(each.source for each in knowledge.cites(rule.key)),
            ]
            message = f"§ {rule.number} ({knowledge.edition_label(rule.edition)}) is cited, but its text is not held."
            yield Finding(concern=Concern.NOT_HELD, message=message, rule=rule.key, source=next(iter(sources), None))
