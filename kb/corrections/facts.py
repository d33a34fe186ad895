"""Corrects extracted facts before they are linked, so that all that follows from them is corrected too."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

from corpus.document import Paragraph
from corpus.text.reading import Edit, MarkKind, Reading
from extract.model.amendments import Change, Provision, StatedRevision, Target
from extract.model.citations import Citation, CitedAt, Definition
from extract.model.facts import Facts
from extract.model.rules import RuleText
from extract.model.speech import Speaker, StatedArgument
from extract.model.vocabulary import Action, Basis, RevisionOutcome, Stage, Stance, Status
from kb.corrections.model import FactCorrection, FactKind, stale
from kb.knowledge import Knowledge
from kb.records import Finding


@dataclass(frozen=True, slots=True)
class _Shape:
    """How the fields that a user names lie within one kind of fact."""

    attribute: str  # of `Facts`
    inner: str | None  # the attribute that holds the fields which the fact itself lacks
    renamed: Mapping[str, str]
    blank: Callable[[Paragraph, Facts], Any]


_SHAPES = {
    FactKind.VERSION: _Shape(
        "rules",
        None,
        {"text": "body"},
        lambda at, facts: RuleText(
            "", None, at.reading, (), at.source, facts.description.status or Status.ADOPTED, Basis.QUOTED
        ),
    ),
    FactKind.REVISION: _Shape(
        "revisions",
        "change",
        {"new": "supplied"},
        lambda at, _: StatedRevision("", None, None, Stage.PROCEEDING, RevisionOutcome.PROPOSED, at.text, at.source),
    ),
    FactKind.POSITION: _Shape(
        "arguments",
        "speaker",
        {"witness": "name"},
        lambda at, _: StatedArgument("", Speaker("", None, None, at.source), Stance.UNCLEAR, at.reading, at.source),
    ),
    FactKind.ARGUMENT: _Shape(
        "arguments",
        "speaker",
        {"witness": "name"},
        lambda at, _: StatedArgument(None, Speaker("", None, None, at.source), Stance.UNCLEAR, at.reading, at.source),
    ),
    FactKind.REFERENCE: _Shape("citations", "citation", {}, lambda at, _: CitedAt(Citation("", 0, 0, None), at.source)),
    FactKind.TERM: _Shape(
        "definitions", None, {"definition": "text"}, lambda at, _: Definition("", "", None, at.source)
    ),
}


@dataclass(frozen=True, slots=True)
class Corrected:
    facts: list[Facts]
    findings: list[Finding]
    touched: list[tuple[FactKind, Any]]  # the facts as corrected

    def flagged(self, knowledge: Knowledge) -> Knowledge:
        """Shows the records that came of corrected facts as corrections."""

        def flag(records: tuple[Any, ...], kind: FactKind, same: Callable[[Any, Any], bool]) -> tuple[Any, ...]:
            own = [fact for each, fact in self.touched if each is kind]
            return tuple(
                replace(record, corrected=True)
                if any(record.source.overlaps(fact.source) and same(record, fact) for fact in own)
                else record
                for record in records
            )

        def same_witness(position: Any, fact: StatedArgument) -> bool:
            party = next(party for party in knowledge.parties if party.key == position.party)
            return position.number == fact.number and fact.speaker.name in (party.name, *party.aliases)

        return replace(
            knowledge,
            versions=flag(
                knowledge.versions, FactKind.VERSION, lambda v, f: (v.number, v.status) == (f.number, f.status)
            ),
            revisions=flag(knowledge.revisions, FactKind.REVISION, lambda r, f: (r.old, r.new) == (f.old, f.new)),
            positions=flag(knowledge.positions, FactKind.POSITION, same_witness),
            references=flag(knowledge.references, FactKind.REFERENCE, lambda r, f: r.text == f.citation.text),
        )


def correct_facts(facts: Sequence[Facts], corrections: Sequence[FactCorrection]) -> Corrected:
    result = Corrected(list(facts), [], [])
    for correction in corrections:
        matched = False
        for place, own in enumerate(result.facts):
            if own.document.file == correction.file:
                result.facts[place], made = _corrected(own, correction)
                result.touched.extend((correction.kind, fact) for fact in made)
                matched |= result.facts[place] is not own
        if not matched:
            what = "text" if correction.adds else f"{'such ' * bool(correction.where)}{correction.kind}"
            result.findings.append(
                stale(correction.name, f"{correction.file} has no {what} at line {correction.line}.")
            )
    return result


def _corrected(facts: Facts, correction: FactCorrection) -> tuple[Facts, list[Any]]:
    """The facts with the correction made, and those that it made or changed."""
    shape = _SHAPES[correction.kind]
    old: tuple[Any, ...] = getattr(facts, shape.attribute)
    if correction.adds:
        lines = [p for p in facts.document.paragraphs if p.source.first_line <= correction.line <= p.source.last_line]
        values = {"text": correction.new["number"]} if correction.kind is FactKind.REFERENCE else {}
        made = [_set(shape.blank(line, facts), shape, values | dict(correction.new)) for line in lines[:1]]
        return (_with(facts, shape, (*old, *made)) if made else facts), made
    chosen = [place for place, fact in enumerate(old) if _matches(fact, shape, correction)]
    if not chosen:
        return facts, []
    if not correction.new:
        kept = [place for place in range(len(old)) if place not in chosen]
        facts = _without_rules(facts, kept) if correction.kind is FactKind.VERSION else facts
        return _with(facts, shape, tuple(old[place] for place in kept)), []
    new = tuple(_set(fact, shape, correction.new) if place in chosen else fact for place, fact in enumerate(old))
    return _with(facts, shape, new), [new[place] for place in chosen]


def _with(facts: Facts, shape: _Shape, new: tuple[Any, ...]) -> Facts:
    changes: dict[str, Any] = {shape.attribute: new}
    return replace(facts, **changes)


def _without_rules(facts: Facts, kept: list[int]) -> Facts:
    """Citations and definitions name the rule that they stand in by its place."""
    moved: dict[int | None, int | None] = {None: None, **{old: new for new, old in enumerate(kept)}}
    return replace(
        facts,
        citations=tuple(replace(each, rule=moved.get(each.rule)) for each in facts.citations),
        definitions=tuple(replace(each, rule=moved.get(each.rule)) for each in facts.definitions),
    )


def _has(fact: Any, name: str) -> bool:
    return any(field.name == name for field in fields(fact))


def _matches(fact: Any, shape: _Shape, correction: FactCorrection) -> bool:
    def shown(name: str) -> str:
        name = shape.renamed.get(name, name)
        value = getattr(fact if _has(fact, name) else getattr(fact, shape.inner or ""), name, None)
        value = value.body if isinstance(value, Provision) else value
        return (value.text if isinstance(value, Reading) else str(value)).casefold()

    def agrees(name: str, wanted: object) -> bool:
        words = str(wanted).casefold()
        return words == shown(name) or (type(wanted) is str and name != "number" and words in shown(name))

    at_line = fact.source.first_line <= correction.line <= fact.source.last_line
    return at_line and all(agrees(name, wanted) for name, wanted in correction.where.items())


def _set(fact: Any, shape: _Shape, values: Mapping[str, Any]) -> Any:
    for name, value in values.items():
        name = shape.renamed.get(name, name)
        if isinstance(fact, RuleText) and name in ("heading", "body"):
            before: Reading = getattr(fact, name) or fact.body.cut(0, 0)
            value = before.edited([Edit(0, len(before.text), value, MarkKind.CORRECTED, "corrections.toml")])
        elif isinstance(fact, StatedArgument) and name == "quote":
            value = Reading(value)
        elif name == "supplied":
            value = Provision(Reading(value))
        if _has(fact, name):
            fact = replace(fact, **{name: value})
        elif shape.inner:
            inner = getattr(fact, shape.inner) or Change(Action.SUBSTITUTE, Target(fact.number))
            fact = replace(fact, **{shape.inner: replace(inner, **{name: value})})
    if "number" in values:
        fact = _renumbered(fact)
    return fact


def _renumbered(fact: Any) -> Any:
    """Clears whatever else held or qualified the old number."""
    if isinstance(fact, RuleText):
        return replace(fact, number_inferred=False)
    if isinstance(fact, CitedAt):
        return replace(fact, citation=replace(fact.citation, printed=None, step=0))
    if isinstance(fact, StatedRevision) and fact.change:
        return replace(fact, change=replace(fact.change, target=replace(fact.change.target, number=fact.number)))
    return fact
