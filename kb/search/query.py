"""Answers a search from the index alone: matches, ranks, groups and quotes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from whoosh import query as whoosh

from corpus.errors import QueryError
from extract.vocabulary import Stance
from kb.search.entry import Entry
from kb.search.folder import ENTRY, OpenIndex, opened
from kb.search.matching import Translation, filter_queries
from kb.search.model import Filters, Hit, Kind, Place
from kb.search.snippets import snippet
from kb.search.syntax import All, Either, MalformedError, Node, Word, parse, plain_words
from kb.search.words import WORD, terms

# Someone who types a rule's words wants the rule before the talk about it.
KIND_WEIGHTS = {Kind.RULE: 1.3, Kind.REVISION: 1.0, Kind.TESTIMONY: 1.0, Kind.OTHER: 0.7}
# For a text that has the words of the query together and in order.
PHRASE_WEIGHT = 1.5
# Each further hit on one rule counts for this much of the one before, so that other rules get a place.
REPEAT_WEIGHT = 0.6
# Grouping and the weights above reorder only the best matches: this many for each hit asked for.
CANDIDATES_PER_HIT = 4
FEWEST_CANDIDATES = 60
# Longer than a pasted paragraph.
MOST_WORDS = 200

NO_FILTERS = Filters()


@dataclass(frozen=True, slots=True)
class _Match:
    entry: Entry
    score: float


def search(folder: Path, query: str, filters: Filters = NO_FILTERS, limit: int = 10) -> list[Hit]:
    """The best hits first. With filters, an empty query finds all that they let through."""
    if len(WORD.findall(query)) > MOST_WORDS:
        raise QueryError(f"The query is too long. Search for at most {MOST_WORDS} words.")
    try:
        node, remarks = parse(query), []
    except MalformedError as error:
        node, remarks = plain_words(query), [f"Searched as plain words, since {error}."]
    if node == All(()) and filters == NO_FILTERS:
        raise QueryError("The query has no words. Search for words, a phrase in quotation marks or a rule's number.")
    with opened(folder) as index:
        translation = Translation(index)
        required = filter_queries(index, filters)
        if not index.searcher.doc_count_all():
            return []
        wanted = [] if node == All(()) else [translation.query(node)]
        groups = _groups(index, whoosh.And([*wanted, *required]), translation.phrases, limit)
        remarks += translation.remarks
        if not groups and (looser := _any_word(node)):
            groups = _groups(index, whoosh.And([translation.query(looser), *required]), translation.phrases, limit)
            remarks.append("Nothing has all of the words. These hits have some of them.")
    remark = " ".join(remarks) or None
    return [_hit(score, group, translation.phrases, remark) for score, group in _ranked(groups)[: max(limit, 0)]]


def _any_word(node: Node) -> Node | None:
    if isinstance(node, All) and node.operands and all(isinstance(operand, Word) for operand in node.operands):
        return Either(node.operands)
    return None


def _groups(
    index: OpenIndex, query: whoosh.Query, phrases: Collection[tuple[str, ...]], limit: int
) -> list[list[_Match]]:
    longest = max(sorted(phrases), key=len, default=())
    enough = max(limit * CANDIDATES_PER_HIT, FEWEST_CANDIDATES)
    groups: dict[object, list[_Match]] = {}
    for seen, result in enumerate(index.searcher.search(query, limit=None)):
        if seen >= enough and len(groups) >= limit:
            break
        entry = Entry(*result[ENTRY])
        score = result.score * KIND_WEIGHTS[Kind(entry.kind)]
        if len(longest) > 1 and f" {' '.join(longest)} " in f" {' '.join(terms(_whole(entry)))} ":
            score *= PHRASE_WEIGHT
        speaker = None if entry.kind == Kind.RULE else (entry.edition, entry.witness)
        groups.setdefault((entry.kind, entry.rule, speaker) if entry.rule else seen, []).append(_Match(entry, score))
    return list(groups.values())


def _ranked(groups: Iterable[list[_Match]]) -> list[tuple[float, list[_Match]]]:
    scored = sorted(((max(match.score for match in group), group) for group in groups), key=lambda pair: -pair[0])
    repeats: Counter[str | None] = Counter()
    ranked = []
    for score, group in scored:
        rule = group[0].entry.rule
        ranked.append((score * REPEAT_WEIGHT ** repeats[rule], group))
        repeats[rule] += rule is not None
    return sorted(ranked, key=lambda pair: -pair[0])


def _hit(score: float, group: list[_Match], phrases: Collection[tuple[str, ...]], remark: str | None) -> Hit:
    entry = max(group, key=lambda match: (match.entry.precedence, match.score)).entry
    quoted = snippet(entry.text, phrases)
    if not quoted.highlights and entry.kind == Kind.RULE:
        headed = snippet(_whole(entry), phrases)
        quoted = headed if headed.highlights or not quoted.text else quoted
    others = sorted((m.entry for m in group if m.entry is not entry), key=lambda e: (e.precedence, e.place[:2]))
    return Hit(
        rule=entry.rule,
        number=entry.number,
        heading=entry.heading,
        kind=Kind(entry.kind),
        edition=entry.edition,
        label=entry.label,
        year=entry.year,
        witness=entry.witness,
        stance=Stance(entry.stance) if entry.stance else None,
        snippet=quoted.text,
        highlights=quoted.highlights,
        source=entry.source,
        score=round(score, 3),
        others=tuple(Place(other.label, other.number, other.source) for other in others),
        remark=remark,
    )


def _whole(entry: Entry) -> str:
    return " — ".join(filter(None, (entry.heading, entry.text))) if entry.kind == Kind.RULE else entry.text
