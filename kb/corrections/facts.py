"""Corrects extracted facts before they are linked, so that all that follows from them is corrected too."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

from corpus.document import Paragraph
from corpus.text.emending import rewritten
from corpus.text.reading import MarkKind, Reading, Source
from extract.model.amendments import Change, Provision, StatedRevision, Target
from extract.model.citations import Citation, CitedAt, Definition
from extract.model.facts import Facts
from extract.model.rules import RuleText
from extract.model.speech import Speaker, StatedArgument
from extract.model.vocabulary import Action, Basis, RevisionOutcome, Stage, Stance, Status, is_unsure
from kb.corrections.linked import Touched, with_corrections
from kb.corrections.matching import agrees, argument_agrees, positions_meant, quotation
from kb.corrections.model import FactCorrection, FactKind, evidence, idle, stale, unmatched
from kb.knowledge import Knowledge
from kb.records import Finding

_QUOTED = ("quote", "ground", "ruling")  # the fields that must be the document's own words


@dataclass(frozen=True, slots=True)
class _Shape:
    """How the fields that a user names lie within one kind of fact."""

    attribute: str  # of `Facts`
    inner: str | None  # the attribute that holds the fields which the fact itself lacks
    renamed: Mapping[str, str]
    blank: Callable[[Paragraph, Facts], Any]


_ARGUMENT = _Shape(
    "arguments",
    "speaker",
    {"witness": "name"},
    lambda at, _: StatedArgument(None, Speaker("", None, None, at.source), Stance.UNCLEAR, at.reading, at.source),
)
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
    FactKind.ARGUMENT: _ARGUMENT,
    FactKind.POSITION: _ARGUMENT,
    FactKind.REFERENCE: _Shape("citations", "citation", {}, lambda at, _: CitedAt(Citation("", 0, 0, None), at.source)),
    FactKind.TERM: _Shape(
        "definitions", None, {"definition": "text"}, lambda at, _: Definition("", "", None, at.source)
    ),
}


@dataclass(frozen=True, slots=True)
class Corrected:
    facts: list[Facts]
    findings: list[Finding]
    touched: list[Touched]
    later: list[FactCorrection]  # for versions that were not extracted, but may yet be reconstructed

    def flagged(self, knowledge: Knowledge) -> Knowledge:
        """Finishes the corrections on the linked records, and adds a finding for each that it cannot make."""
        return with_corrections(knowledge, self.touched, self.later)


class _NotQuotedError(Exception):
    """An entry quotes words that its source lines do not have."""


def correct_facts(facts: Sequence[Facts], corrections: Sequence[FactCorrection]) -> Corrected:
    result = Corrected(list(facts), [], [], [])
    for correction in corrections:
        places = [place for place, own in enumerate(result.facts) if own.document.file == correction.file]
        try:
            outcomes = {place: _corrected(result.facts[place], correction) for place in places}
        except _NotQuotedError as error:
            result.findings.append(stale(correction.name, str(error)))
            continue
        touched = [each for _, own in outcomes.values() for each in own]
        for place, (own, _) in outcomes.items():
            result.facts[place] = own
        result.touched.extend(touched)
        if not touched and places and correction.kind is FactKind.VERSION and not correction.adds:
            result.later.append(correction)
        elif not touched:
            result.findings.append(unmatched(correction))
        elif not any(map(_is_a_change, touched)):
            result.findings.append(idle(correction.name, f"the {correction.kind} already has those values."))
    return result


def _corrected(facts: Facts, correction: FactCorrection) -> tuple[Facts, list[Touched]]:
    """The facts with the correction made, and each one that it names."""
    shape = _SHAPES[correction.kind]
    old: tuple[Any, ...] = getattr(facts, shape.attribute)
    if correction.adds:
        paragraph = next((each for each in facts.document.paragraphs if correction.reaches(each.source)), None)
        if paragraph is None:
            return facts, []
        added = _touched(shape.blank(paragraph, facts), paragraph.source, facts, correction)._replace(old=None)
        return _with(facts, shape, (*old, added.new)), [added]
    chosen = {
        place: _touched(old[place], lines, facts, correction) for place, lines in _meant(facts, correction).items()
    }
    if not chosen:
        return facts, []
    if not correction.new and correction.kind is FactKind.VERSION:
        facts = _without_rules(facts, [place for place in range(len(old)) if place not in chosen])
    new = (chosen[place].new if place in chosen else fact for place, fact in enumerate(old))
    return _with(facts, shape, tuple(fact for fact in new if fact is not None)), list(chosen.values())


def _meant(facts: Facts, correction: FactCorrection) -> dict[int, Source]:
    """The places of the facts that the entry names, each with the lines in which its quotations must stand."""
    if correction.kind is FactKind.POSITION:
        return positions_meant(facts, correction)
    shape = _SHAPES[correction.kind]
    return {
        place: fact.source
        for place, fact in enumerate(getattr(facts, shape.attribute))
        if correction.reaches(fact.source) and _matches(fact, shape, correction.where)
    }


def _touched(fact: Any, lines: Source, facts: Facts, correction: FactCorrection) -> Touched:
    if not correction.new:
        return Touched(correction, facts.document.key, fact, None, {})
    values = dict(correction.new)
    if correction.adds and correction.kind is FactKind.REFERENCE:
        values.setdefault("text", values["number"])
    words = {name: _quoted(name, values.pop(name), facts, lines) for name in _QUOTED if name in values}
    # Which argument gives a position its words is known only after linking.
    if correction.kind is FactKind.ARGUMENT or correction.adds:
        values |= {name: words.pop(name) for name in list(words) if name != "ground"}
    new = _set(fact, _SHAPES[correction.kind], values, correction.note)
    return Touched(correction, facts.document.key, fact, new, words)


def _quoted(name: str, words: str, facts: Facts, lines: Source) -> Reading | None:
    """A ruling may stand far from the argument that it answers."""
    if not words.strip() and name != "quote":
        return None
    if found := quotation(words, facts, lines, anywhere=name == "ruling"):
        return found
    raise _NotQuotedError(
        f"its `{name}` is not in {lines.file if name == 'ruling' else lines}. "
        "Copy the words from there. To mend a misread word, use [[reading]]."
    )


def _is_a_change(touched: Touched) -> bool:
    """To confirm a stance that was unsure is a change too."""
    old, new = touched.old, touched.new
    if not (isinstance(old, StatedArgument) and isinstance(new, StatedArgument)):
        return bool(old != new)
    if "stance" in touched.correction.new and is_unsure(old.stance, old.confidence):
        return True
    return bool(touched.words) or _gist(old) != _gist(new)


def _gist(argument: StatedArgument) -> tuple[object, ...]:
    rest = replace(argument, confidence=None, quote=Reading(""), ruling=None)
    return rest, argument.quote.text, argument.ruling and argument.ruling.text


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


def _matches(fact: Any, shape: _Shape, where: Mapping[str, Any]) -> bool:
    if isinstance(fact, StatedArgument):
        return argument_agrees(fact, where)

    def value(name: str) -> object:
        name = shape.renamed.get(name, name)
        return getattr(fact if _has(fact, name) else getattr(fact, shape.inner or ""), name, None)

    return all(agrees(name, wanted, value(name)) for name, wanted in where.items())


def _set(fact: Any, shape: _Shape, values: Mapping[str, Any], note: str | None) -> Any:
    for name, value in values.items():
        name = shape.renamed.get(name, name)
        if isinstance(fact, RuleText) and name in ("heading", "body"):
            value = rewritten(getattr(fact, name) or fact.body.cut(0, 0), value, MarkKind.CORRECTED, evidence(note))
        elif isinstance(fact, StatedArgument) and name == "number":
            value = value or None
        elif name == "supplied":
            before = fact.change.supplied if fact.change else None
            value = Provision(
                rewritten(before.body if before else Reading(""), value, MarkKind.CORRECTED, evidence(note))
            )
        if _has(fact, name):
            fact = replace(fact, **{name: value})
        elif shape.inner:
            inner = getattr(fact, shape.inner) or Change(Action.SUBSTITUTE, Target(fact.number))
            fact = replace(fact, **{shape.inner: replace(inner, **{name: value})})
    if "stance" in values:
        fact = replace(fact, confidence=1.0)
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
