"""After linking: shows what came of a corrected fact as corrected, and corrects what only linking makes.

Those are reconstructed texts, and the words that a position takes from its arguments.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from corpus.text.emending import rewritten
from corpus.text.quoting import cited
from corpus.text.reading import MarkKind, Reading
from extract.model.speech import StatedArgument
from extract.model.vocabulary import Basis, Part
from extract.rules.outline.clauses import clauses_of
from kb.corrections.matching import agrees, is_named, same_number
from kb.corrections.model import FactCorrection, FactKind, evidence, idle, unmatched
from kb.knowledge import Knowledge
from kb.records import Argument, Finding, Position, Revision, Term, Version

Noted = TypeVar("Noted", Version, Revision, Argument, Position)


class Touched(NamedTuple):
    """A fact that an entry changed. `old` is None if it was added, and `new` if it was removed."""

    correction: FactCorrection
    document: str
    old: Any
    new: Any
    words: Mapping[str, Reading | None]  # for a position: its quote, ground or ruling, as the document has them


def with_corrections(knowledge: Knowledge, touched: Sequence[Touched], later: Sequence[FactCorrection]) -> Knowledge:
    """`later` are the entries for versions that matched no extracted text."""
    for each in touched:
        knowledge = _shown(knowledge, each)
    for correction in later:
        knowledge = _reconstructions(knowledge, correction)
    return knowledge


def _shown(knowledge: Knowledge, touched: Touched) -> Knowledge:
    kind, note, fact = touched.correction.kind, touched.correction.note, touched.new
    if kind in (FactKind.ARGUMENT, FactKind.POSITION):
        return _said(knowledge, touched)
    if fact is None:
        return knowledge

    def here(record: Any) -> bool:
        return bool(record.source.overlaps(fact.source))

    if kind is FactKind.REFERENCE:
        own = (
            replace(r, corrected=True) if here(r) and r.text == fact.citation.text else r for r in knowledge.references
        )
        return replace(knowledge, references=tuple(own))
    if kind is FactKind.TERM:
        own_terms = (_defined(t, touched) if here(t) and t.term == fact.term else t for t in knowledge.terms)
        return replace(knowledge, terms=tuple(own_terms))
    if kind is FactKind.VERSION:
        versions = [v for v in knowledge.versions if here(v) and (v.number, v.status) == (fact.number, fact.status)]
        return replace(knowledge, versions=_with_note(knowledge.versions, versions, note))
    revisions = [r for r in knowledge.revisions if here(r) and (r.old, r.new) == (fact.old, fact.new)]
    rules = {revision.rule for revision in revisions}
    versions = [v for v in knowledge.versions if v.basis is Basis.RECONSTRUCTED and v.rule in rules and here(v)]
    return replace(
        knowledge,
        revisions=_with_note(knowledge.revisions, revisions, note),
        versions=_with_note(knowledge.versions, versions, note),
    )


def _noted(record: Noted, note: str | None) -> Noted:
    earlier = record.correction or ""
    notes = earlier if not note or note in earlier else f"{earlier}; {note}".removeprefix("; ")
    return replace(record, corrected=True, correction=notes or None)


def _with_note(records: Iterable[Noted], chosen: Sequence[Noted], note: str | None) -> tuple[Noted, ...]:
    return tuple(_noted(record, note) if record in chosen else record for record in records)


def _defined(term: Term, touched: Touched) -> Term:
    """A definition that a person gave is marked where it differs from the document's."""
    old = Reading(touched.old.text if touched.old else "")
    marks = rewritten(old, term.definition, MarkKind.CORRECTED, evidence(touched.correction.note)).marks
    return replace(term, marks=marks or term.marks)


def _said(knowledge: Knowledge, touched: Touched) -> Knowledge:
    """A position is corrected whenever one of its arguments is changed, added, removed or moved elsewhere."""
    correction, fact = touched.correction, touched.new

    def of(stated: StatedArgument | None) -> list[Argument]:
        if stated is None:
            return []
        own = [
            a for a in knowledge.arguments if a.document == touched.document and same_number(a.number, stated.number)
        ]
        exact = [argument for argument in own if argument.witness == stated.speaker.name]
        return exact or [argument for argument in own if is_named(argument.witness, stated)]

    now = of(fact)
    sums = {(argument.party, argument.rule, argument.edition) for argument in (*of(touched.old), *now)}
    changed = [a for a in now if a.source == fact.source and a.quote == fact.quote.text and fact != touched.old]
    arguments, positions = list(_with_note(knowledge.arguments, changed, correction.note)), []
    for position in knowledge.positions:
        if (key := (position.party, position.rule, position.edition)) in sums:
            for place, argument in enumerate(arguments):
                if (argument.party, argument.rule, argument.edition) == key:
                    arguments[place] = _following(argument, position, touched)
            position = _noted(replace(position, **_worded(touched.words)), correction.note)
        positions.append(position)
    return replace(knowledge, arguments=tuple(arguments), positions=tuple(positions))


def _following(argument: Argument, position: Position, touched: Touched) -> Argument:
    """The argument from which a position has its quote, its ground or its ruling gets the corrected words too."""
    changes: dict[str, Any] = {}
    for name, reading in touched.words.items():
        own = "ruling" if name == "ruling" else "quote"
        if getattr(argument, own) == getattr(position, name) and (reading or own == "ruling"):
            changes |= _worded({own: reading})
            if own == "ruling":
                changes["ruling_source"] = reading.source if reading else None
            elif reading and not argument.source.overlaps(reading.source):
                changes["source"] = reading.source
    new = replace(argument, **changes)
    return argument if new == argument else _noted(new, touched.correction.note)


def _worded(words: Mapping[str, Reading | None]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name, reading in words.items():
        fields |= {name: reading.text if reading else None, f"{name}_marks": reading.marks if reading else ()}
        if name == "quote" and reading:
            fields["cited"] = cited(reading.text, reading.marks)
    return fields


def _reconstructions(knowledge: Knowledge, correction: FactCorrection) -> Knowledge:
    chosen = {
        version.key: _reconstruction(version, correction) if correction.new else None
        for version in knowledge.versions
        if version.basis is Basis.RECONSTRUCTED
        and correction.reaches(version.source)
        and all(agrees(name, wanted, getattr(version, name)) for name, wanted in correction.where.items())
    }
    if not chosen:
        return _with_finding(knowledge, unmatched(correction))
    if all(version == knowledge.version[key] for key, version in chosen.items()):
        return _with_finding(knowledge, idle(correction.name, "the version already has those values."))
    noted = {key: version and _noted(version, correction.note) for key, version in chosen.items()}
    versions = (noted.get(version.key, version) for version in knowledge.versions)
    references = (each for each in knowledge.references if noted.get(each.citing_version or "", True))
    return replace(knowledge, versions=tuple(filter(None, versions)), references=tuple(references))


def _reconstruction(version: Version, correction: FactCorrection) -> Version:
    values = dict(correction.new)

    def corrected(part: Part) -> Reading:
        (old,) = version.readings(part) or (Reading(""),)
        return rewritten(old, values.pop(part, old.text), MarkKind.CORRECTED, evidence(correction.note))

    heading, body = corrected(Part.HEADING), corrected(Part.TEXT)
    if (heading.text, body.text) != (version.heading or "", version.text):
        notes = version.readings(Part.NOTE)
        version = version.reworded(heading if heading.text else None, body, notes, clauses_of(body.text))
    if values.get("partial") is False:
        values["caveat"] = None
    return replace(version, **values)


def _with_finding(knowledge: Knowledge, finding: Finding) -> Knowledge:
    return replace(knowledge, findings=(*knowledge.findings, finding))
