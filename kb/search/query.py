"""Answers a search from the index alone: matches, ranks, groups and quotes."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from whoosh import query as whoosh
from whoosh.analysis import STOP_WORDS

from corpus.errors import QueryError
from extract.model.vocabulary import PositionOutcome, Stance
from kb.search.entry import SearchEntry
from kb.search.folder import ENTRY, OpenIndex, opened
from kb.search.matching import Translation, filter_queries
from kb.search.model import Filters, Hit, Kind, Place
from kb.search.scoring import scores
from kb.search.snippets import Snippet, snippet
from kb.search.syntax import All, Cited, Either, MalformedError, Node, QueryWord, parse, plain_words
from kb.words import WORD

# Someone who types a rule's words wants the rule before the talk about it.
KIND_WEIGHTS = {Kind.RULE: 1.3, Kind.REVISION: 1.0, Kind.TESTIMONY: 1.0, Kind.OTHER: 0.7}
# For a text that has the words of the query together and in order.
PHRASE_WEIGHT = 1.5
# Each further hit on one rule counts for this much of the one before, so that other rules get a place.
REPEAT_WEIGHT = 0.6
# Grouping and the weights above reorder only the best matches: this many for each hit asked for.
CANDIDATES_PER_HIT = 4
FEWEST_CANDIDATES = 100
# Longer than a pasted paragraph.
MOST_WORDS = 200

NO_FILTERS = Filters()


class _Attempt(NamedTuple):
    node: Node
    lenient: bool = False
    remark: str | None = None


class _Match(NamedTuple):
    entry: SearchEntry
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
        required = filter_queries(index, filters)
        if not index.searcher.doc_count_all():
            return []
        for attempt in _attempts(node):
            translation = Translation(index, attempt.lenient)
            wanted = [] if node == All(()) else [translation.query(attempt.node)]
            if groups := _groups(index, whoosh.And([*wanted, *required]), translation.phrases, limit):
                break
    remark = " ".join(filter(None, (*remarks, *translation.remarks, attempt.remark))) or None
    return [_hit(score, group, translation.phrases, remark) for score, group in _ranked(groups)[: max(limit, 0)]]


def _attempts(node: Node) -> Iterator[_Attempt]:
    """The query as typed, and then, if it is several plain words, ever more loosely."""
    yield _Attempt(node)
    operands = node.operands if isinstance(node, All) else ()
    if operands and all(isinstance(operand, QueryWord | Cited) for operand in operands):
        yield _Attempt(node, lenient=True)
        # Stop words are dropped, or any text with "the" would match.
        telling = tuple(o for o in operands if not (isinstance(o, QueryWord) and o.text.casefold() in STOP_WORDS))
        yield _Attempt(Either(telling), remark="Nothing has all of the words. These hits have some of them.")


def _groups(
    index: OpenIndex, query: whoosh.Query, phrases: Collection[tuple[str, ...]], limit: int
) -> list[list[_Match]]:
    found = scores(index.searcher, query, max(sorted(phrases), key=len, default=()), PHRASE_WEIGHT)
    enough = max(limit * CANDIDATES_PER_HIT, FEWEST_CANDIDATES)
    groups: dict[object, list[_Match]] = {}
    for seen, document in enumerate(sorted(found, key=lambda document: (-found[document], document))):
        if seen >= enough and len(groups) >= limit:
            break
        entry = SearchEntry(*json.loads(index.searcher.stored_fields(document)[ENTRY]))
        speaker = None if entry.kind == Kind.RULE else (entry.edition, entry.witness)
        group = groups.setdefault((entry.kind, entry.rule, speaker) if entry.rule else document, [])
        group.append(_Match(entry, found[document] * KIND_WEIGHTS[Kind(entry.kind)]))
    return _under_arguments(list(groups.values()))


def _under_arguments(groups: list[list[_Match]]) -> list[list[_Match]]:
    """A paragraph that reports an argument is folded into that argument's hit, if both match."""

    def start(match: _Match) -> tuple[str, int]:
        return match.entry.place[0], match.entry.place[1]

    argued = {start(match): group for group in reversed(groups) for match in group if match.entry.is_argument}
    kept = []
    for group in groups:
        if group[0].entry.kind == Kind.TESTIMONY and not any(match.entry.is_argument for match in group):
            for match in group:
                argued.get(start(match), []).append(match)
            group = [match for match in group if start(match) not in argued]
        kept += [group] * bool(group)
    return kept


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
    foremost = max(group, key=lambda match: (match.entry.precedence, match.score)).entry
    best = max(group, key=lambda match: match.score).entry
    entry = foremost if foremost.kind == Kind.RULE or foremost.is_argument else best
    quoted, ruling = _quoted(entry, phrases)
    if not quoted.highlights and entry.kind == Kind.RULE:
        lead = f"{entry.heading}{' — ' * bool(entry.text)}" if entry.heading else ""
        moved = [(start + len(lead), end + len(lead), cited) for start, end, cited in entry.brackets]
        headed = snippet(lead + entry.text, phrases, moved)
        quoted = headed if headed.highlights or not quoted.text else quoted
    elif not quoted.highlights:
        # Only a name or a number matched, and then the best score is merely the shortest answer.
        entry, (quoted, ruling) = foremost, _quoted(foremost, phrases)
    others = sorted((m.entry for m in group if m.entry is not entry), key=lambda e: (e.year or 0, e.place[:2]))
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
        confidence=entry.confidence if entry.stance else None,
        outcome=PositionOutcome(entry.outcome) if entry.outcome else None,
        ruling=ruling.text if ruling else None,
        ruling_highlights=ruling.highlights if ruling else (),
    )


def _quoted(entry: SearchEntry, phrases: Collection[tuple[str, ...]]) -> tuple[Snippet, Snippet | None]:
    """From its own words, and from its ruling if it has one."""
    if (cut := entry.ruling_start) is None:
        return snippet(entry.text, phrases, entry.brackets), None
    return snippet(entry.text, phrases, entry.brackets, end=cut - 1), snippet(entry.text, phrases, entry.brackets, cut)
