"""Finds rules and editions by what people type, and lists the candidates where that is unclear."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, partial

from corpus.errors import QueryError
from corpus.text.honorifics import COURTESY
from extract.model.vocabulary import Status
from kb.knowledge import Knowledge, grouped
from kb.records import Edition, Rule

MOST_CANDIDATES = 20  # more than a screenful helps nobody choose
NOT_OF_A_NAME = COURTESY | {"the"}

_SIGN = re.compile(r"§+|\b(?:rules?|sections?|secs?|articles?|art|paragraphs?|regulations?|no)\b\.?(?=\s*\S+$)", re.I)
_CLAUSE = re.compile(r"(?<=[\w ])(?:\(\w{1,5}\)){1,9}$")


@dataclass(frozen=True, slots=True)
class TypedRule:
    """`"Code 1974 § 7.2(a)"` is the qualifier "code 1974", the number "7.2" and the clause "(a)"."""

    qualifier: str
    number: str
    clause: str | None

    @classmethod
    def parse(cls, typed: str) -> TypedRule:
        typed = " ".join(typed.encode(errors="replace").decode().split())
        clause = _CLAUSE.search(typed)
        *qualifier, number = _SIGN.sub(" ", typed[: clause.start()] if clause else typed).split() or [""]
        return cls(" ".join(qualifier).casefold(), number.rstrip(".").casefold(), clause[0] if clause else None)


def squashed(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


def words_of(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"\w+", name.casefold()))


def listing(lines: Iterable[str]) -> str:
    lines = list(dict.fromkeys(lines))
    more = [f"and {len(lines) - MOST_CANDIDATES} more"] if len(lines) > MOST_CANDIDATES else []
    return "".join(f"\n  {line}" for line in [*lines[:MOST_CANDIDATES], *more])


def editions_named(knowledge: Knowledge, typed: str) -> list[Edition]:
    """Every edition that the words may mean, best first within a rule set: adopted, then proposed; then the latest."""
    words = re.findall(r"\w+", typed.casefold())
    letters = [word for word in words if word.isalpha() and len(word) > 1 and word != "no"]
    initials = "".join(word[0] if word in letters else word for word in words if word != "no")
    wanted = {squashed(typed), initials} - {""}

    def names(edition: Edition) -> Iterable[str]:
        rule_set = knowledge.rule_set[edition.rule_set]
        for own in (edition.name, str(edition.year or edition.name)):
            yield from (own, rule_set.name + own, rule_set.key + own)
        yield from (edition.key, rule_set.name, rule_set.key)

    def preference(edition: Edition) -> tuple[bool, bool, int]:
        exact = squashed(edition.name) in wanted and not edition.name.isdecimal()
        return not exact, edition.status is not Status.ADOPTED, -knowledge.rank[edition.key]

    found = [edition for edition in knowledge.editions if wanted.intersection(map(squashed, names(edition)))]
    return sorted(found, key=preference)


def unknown_edition(knowledge: Knowledge, typed: str, others: Iterable[str] = ()) -> QueryError:
    if not knowledge.editions:
        return QueryError(f'No edition is called "{typed}": no rules were found in this corpus.')
    known = [*(_edition_line(knowledge, edition) for edition in knowledge.editions), *others]
    return QueryError(f'No edition is called "{typed}". Use one of these:{listing(known)}')


def find_edition(knowledge: Knowledge, typed: str, near: str | None = None) -> Edition:
    """`near` is the rule set to prefer where several have such an edition."""
    found = editions_named(knowledge, typed)
    best = {rule_set: editions[0] for rule_set, editions in grouped(found, lambda e: e.rule_set).items()}
    if not best:
        raise unknown_edition(knowledge, typed)
    if near in best:
        return best[near]
    if len(best) > 1:
        if offered := [edition for edition in found if _is_offered(knowledge.edition_label(edition.key), typed)]:
            return offered[0]
        lines = (_edition_line(knowledge, edition) for edition in best.values())
        raise QueryError(f'"{typed}" fits several editions. Use one of these:{listing(lines)}')
    return found[0]


def find_rule(knowledge: Knowledge, typed: str, within: Sequence[Sequence[Edition]] = ()) -> Rule:
    """Looks in each group of editions in turn, then elsewhere in their rule sets, then anywhere."""
    places = _places(knowledge, TypedRule.parse(typed))
    searches = [[place for place in places if _in(knowledge, place, editions)] for editions in within]
    for editions in within:
        rule_sets = {edition.rule_set for edition in editions}
        searches.append([place for place in places if knowledge.rule[place.rule].rule_set in rule_sets])
    found = next(filter(None, [*searches, places]), None)
    if not found:
        raise unknown_rule(knowledge, typed)
    held = [place for place in found if knowledge.versions_of(place.rule)]
    offered = [place for place in held or found if _is_offered(_rule_name(knowledge, place), typed)]
    choices = {place.rule: place for place in offered or held or found}
    if len(choices) > 1:
        lines = (_rule_line(knowledge, place) for place in choices.values())
        raise QueryError(f'"{typed}" fits several rules. Use one of these:{listing(lines)}')
    return knowledge.rule[next(iter(choices))]


def _is_offered(name: str, typed: str) -> bool:
    """A name that an error offers must do, though without its punctuation it fits others. A bare year names no set."""
    return name == typed and not name[:1].isdecimal()


def editions_numbering(knowledge: Knowledge, rule: Rule, typed: str) -> list[Edition]:
    """The editions in which the rule goes by what was typed, in order of time."""
    keys = {place.edition for place in _places(knowledge, TypedRule.parse(typed)) if place.rule == rule.key}
    return [edition for edition in knowledge.editions if edition.key in keys]


@dataclass(frozen=True, slots=True)
class _Place:
    rule: str
    edition: str
    number: str


def _places(knowledge: Knowledge, typed: TypedRule) -> list[_Place]:
    """The rules and editions that have the typed number, in full or in its short form ("4" for "40.4")."""
    every = [
        *(_Place(version.rule, version.edition, version.number) for version in knowledge.versions),
        *(_Place(rule.key, rule.edition, rule.number) for rule in knowledge.rules),
    ]
    named = cache(partial(editions_named, knowledge))
    found = []
    for place in every:
        *division, last = place.number.casefold().split() or [""]
        if last != typed.number and not last.endswith(f".{typed.number}"):
            continue
        qualifier, heading = squashed(typed.qualifier), squashed("".join(division))
        if qualifier in ("", heading) or _qualifies(knowledge, typed.qualifier, heading, place, named):
            found.append(place)
    exact = [place for place in found if squashed(place.number) == squashed(typed.qualifier + typed.number)]
    if typed.qualifier:
        return exact or [place for place in found if place.number.casefold() == typed.number] or found
    return found


def _qualifies(
    knowledge: Knowledge, qualifier: str, heading: str, place: _Place, named: Callable[[str], list[Edition]]
) -> bool:
    words = qualifier.split()
    cuts = (cut for cut in range(1, len(words) + 1) if squashed("".join(words[cut:])) in ("", heading))
    if any(_in(knowledge, place, named(" ".join(words[:cut]))) for cut in cuts):
        return True
    rule_set = knowledge.rule_set[knowledge.rule[place.rule].rule_set]
    return words_of(qualifier) <= words_of(f"{rule_set.name} {rule_set.key}")


def _in(knowledge: Knowledge, place: _Place, editions: Sequence[Edition]) -> bool:
    """Whether one of the editions has the rule under that number, counting an amending edition that leaves it alone."""
    standing = (knowledge.standing(place.rule, edition.key) for edition in editions if edition.amends)
    return any(edition.key == place.edition for edition in editions) or any(
        version and version.number == place.number for version in standing
    )


def unknown_rule(knowledge: Knowledge, typed: str) -> QueryError:
    by_number = grouped(knowledge.rules, lambda rule: rule.number.casefold())
    near = get_close_matches(TypedRule.parse(typed).number, by_number, n=5)
    places = (_Place(rule.key, rule.edition, rule.number) for number in near for rule in by_number[number])
    nearest = f" The nearest are:{listing(_rule_line(knowledge, place) for place in places)}\n" if near else " "
    return UnknownRuleError(
        f'No rule is numbered "{typed}".{nearest}To find a rule by its words, use `ruletrace search`.'
    )


class UnknownRuleError(QueryError):
    """No rule of the knowledge that was searched has the number."""


def _edition_line(knowledge: Knowledge, edition: Edition) -> str:
    return f'"{knowledge.edition_label(edition.key)}"  {knowledge.rule_set[edition.rule_set].name}, {edition.status}'


def _rule_line(knowledge: Knowledge, place: _Place) -> str:
    rule = knowledge.rule[place.rule]
    about = rule.heading or knowledge.rule_set[rule.rule_set].name
    return f'"{_rule_name(knowledge, place)}"  {about}'


def _rule_name(knowledge: Knowledge, place: _Place) -> str:
    return f"{knowledge.edition_label(place.edition)} {place.number}"
