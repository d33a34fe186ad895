"""Shares out what a notice says among the parts of a code that it amends."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from extract.citations.numbering import part_of
from extract.model.amendments import StatedRevision
from extract.model.description import CodePart
from extract.model.facts import Facts


def parts_borne_on(facts: Facts) -> list[CodePart]:
    """The parts that it amends or hears argument on, the most amended first; or else the first that it names."""
    named = facts.description.parts
    amended = Counter(part for revision in facts.revisions if (part := _amended(facts, revision)))
    argued = (part for argument in facts.arguments if (part := _named(facts, argument.number)))
    return list(dict.fromkeys((*(part for part, _ in amended.most_common()), *argued))) or list(named[:1])


def share_of(facts: Facts, own: Collection[CodePart], every: Collection[CodePart], main: bool) -> Facts:
    """What concerns the parts `own`. The main share also has whatever concerns none of the parts in `every`."""
    by_number = {part.number: part for part in reversed(list(every))}

    def is_own(part: CodePart | None) -> bool:
        return part in own if part in every else main

    def concerns(number: str | None) -> bool:
        return is_own(by_number.get(part_of(number or "") or ""))

    description = facts.description if main else replace(facts.description, rule_set=None, edition=None)
    return replace(
        facts,
        description=description,
        rules=facts.rules if main else (),
        definitions=facts.definitions if main else (),
        renumberings=tuple(each for each in facts.renumberings if concerns(each.new_number)),
        revisions=tuple(each for each in facts.revisions if is_own(_amended(facts, each))),
        remarks=tuple(each for each in facts.remarks if concerns(each.subject)),
        arguments=tuple(each for each in facts.arguments if concerns(each.number)),
        exhibits=tuple(each for each in facts.exhibits if concerns(each.number)),
        citations=tuple(each for each in facts.citations if (concerns(each.subject) if each.rule is None else main)),
        events=tuple(each for each in facts.events if each.number is None or concerns(each.number)),
    )


def _amended(facts: Facts, revision: StatedRevision) -> CodePart | None:
    """The captions outrank a slip in an instruction's markup. What the preamble only discusses is in no other part."""
    number, code = revision.part or part_of(revision.number), revision.code or facts.description.code
    stated = CodePart(code, number) if code and number else None
    if named := [part for part in facts.description.parts if part.number == number]:
        return stated if stated in named else named[0]
    return stated if revision.part or revision.code or not facts.description.parts else None


def _named(facts: Facts, number: str | None) -> CodePart | None:
    return next((part for part in facts.description.parts if part.number == part_of(number or "")), None)
