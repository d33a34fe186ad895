"""Turns a parsed query and the filters into a Whoosh query, allowing for typos and for other ways to write a word."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice, pairwise

from whoosh import query as whoosh

from corpus.errors import QueryError
from corpus.text.honorifics import COURTESY
from kb.search.entry import Tag
from kb.search.folder import TAGS, TEXT, OpenIndex
from kb.search.model import Filters
from kb.search.scoring import scores
from kb.search.syntax import All, Cited, Either, Node, Not, Phrase, Prefix, QueryWord
from kb.words import WORD, folded, term, terms

# A word's BM25 score is seldom above 15. A cited rule comes before the testimony on it, and that before mentions.
CITED_WEIGHTS = {Tag.NUMBERED: 100.0, Tag.SHORT_NUMBERED: 60.0, Tag.ABOUT: 25.0}
# Among other words, a bare whole number is more often a figure or a year than a rule.
FIGURE_WEIGHTS = {Tag.NUMBERED: 3.0, Tag.SHORT_NUMBERED: 2.0}
# In a shorter word, one wrong letter too often makes another word.
SHORTEST_WITH_ONE_TYPO = 4
SHORTEST_WITH_TWO_TYPOS = 8
# Each typo multiplies a spelling's odds by TYPO_ODDS. A spelling with less than LEAST_ODDS of the best one's odds is
# dropped: it is usually a scanner's misreading, and BM25 would rank so rare a word first.
TYPO_ODDS, LEAST_ODDS = 0.05, 0.1
# A word that no more entries than this have may be a scanner's misreading, so a lenient search respells it too.
FEW_TEXTS = 3
MOST_SPELLINGS = 3
MOST_COMPLETIONS = 30
SHORTEST_HALF = 3


class Translation:
    """Translates one query, and gathers what to highlight and what to tell the reader.

    A word that no text has is taken for a typo. So, if `lenient`, is one that few have, since scanners make typos too.
    """

    def __init__(self, index: OpenIndex, lenient: bool = False) -> None:
        self._index = index
        self._lenient = lenient
        self.phrases: set[tuple[str, ...]] = set()
        self.remarks: list[str] = []

    def query(self, node: Node) -> whoosh.Query:
        match node:
            case QueryWord(text):
                return self._word(text)
            case Prefix(text):
                return self._prefix(text)
            case Phrase(words):
                return self._phrase(tuple(map(term, words)))
            case Cited():
                return self._cited(node, alone=True)
            case Either(operands):
                return whoosh.Or([self.query(operand) for operand in operands])
            case All(operands):
                return self._all(operands)
            case Not():
                return self._all((node,))

    def _all(self, operands: tuple[Node, ...]) -> whoosh.Query:
        wanted = [node for node in operands if not isinstance(node, Not)]
        if not wanted:
            raise QueryError('NOT needs something to leave words out of, as in "valve NOT brass".')
        parts = [self._cited(node, alone=False) if isinstance(node, Cited) else self.query(node) for node in wanted]
        for at, (left, right) in enumerate(pairwise(wanted)):
            if (
                isinstance(left, QueryWord)
                and isinstance(right, QueryWord)
                and self._has(fused := term(left.text + right.text))
            ):
                for half in (at, at + 1):
                    parts[half] = whoosh.Or([parts[half], self._phrase((fused,))])
        query = whoosh.And(parts)
        # What is left out is taken exactly as typed, and is not highlighted.
        unwanted = [_Exact(self._index).query(node.operand) for node in operands if isinstance(node, Not)]
        if run := _run_of_terms(wanted):
            self.phrases.add(run)
        return whoosh.AndNot(query, whoosh.Or(unwanted)) if unwanted else query

    def _word(self, word: str) -> whoosh.Query:
        texts = self._index.searcher.doc_frequency(TEXT, term(word))
        if texts > FEW_TEXTS * self._lenient or not word.isalpha():
            return self._phrase((term(word),))
        readings = self._halves(folded(word)) or self._spellings(folded(word))
        if texts:
            readings = list(dict.fromkeys((folded(word), *readings)))
        elif not readings and len(word) >= SHORTEST_WITH_ONE_TYPO:
            readings = self._completions(folded(word), MOST_SPELLINGS)
        if readings and readings != [folded(word)]:
            self.remarks.append(f'Read "{word}" as ' + " or ".join(f'"{reading}"' for reading in readings) + ".")
        return whoosh.Or([self._phrase(tuple(terms(reading))) for reading in readings])

    def _halves(self, word: str) -> list[str]:
        """The word as two that stand together somewhere: "time lock" for "timelock"."""
        for cut in range(SHORTEST_HALF, len(word) - SHORTEST_HALF + 1):
            halves = [term(word[:cut]), term(word[cut:])]
            if all(map(self._has, halves)) and scores(self._index.searcher, whoosh.Phrase(TEXT, halves)):
                return [f"{word[:cut]} {word[cut:]}"]
        return []

    def _spellings(self, word: str) -> list[str]:
        """The likeliest of the words that differ by a typo or two, one for each stem."""
        if len(word) < SHORTEST_WITH_ONE_TYPO:
            return []
        # Only a query with a typo pays for this import.
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extract

        typos = 2 if len(word) >= SHORTEST_WITH_TWO_TYPOS else 1
        near = extract(word, self._index.words, scorer=OSA.distance, score_cutoff=typos, limit=None)
        odds: dict[str, float] = {}
        stems = {term(word)}
        for spelling, distance, _ in sorted(near, key=lambda match: match[1:])[:MOST_COMPLETIONS]:
            if (stem := term(spelling)) not in stems:
                stems.add(stem)
                odds[spelling] = self._index.searcher.doc_frequency(TEXT, stem) * TYPO_ODDS**distance
        likeliest = sorted(odds, key=lambda spelling: -odds[spelling])[:MOST_SPELLINGS]
        return [spelling for spelling in likeliest if odds[spelling] >= LEAST_ODDS * odds[likeliest[0]]]

    def _prefix(self, start: str) -> whoosh.Query:
        start = folded(start)
        if len(completions := self._completions(start, MOST_COMPLETIONS + 1)) > MOST_COMPLETIONS:
            self.remarks.append(f'Searched for the {MOST_COMPLETIONS} commonest words that begin with "{start}".')
        stems = dict.fromkeys(map(term, (start, *completions[:MOST_COMPLETIONS])))
        return whoosh.Or([self._phrase((stem,)) for stem in stems])

    def _completions(self, start: str, most: int) -> list[str]:
        return list(islice((word for word in self._index.words if word.startswith(start)), most))

    def _cited(self, cited: Cited, alone: bool) -> whoosh.Query:
        distinctive = not cited.number.isalnum()
        weights = CITED_WEIGHTS if cited.sure or alone or distinctive else FIGURE_WEIGHTS
        mention = cited.number if distinctive else f"{cited.label} {cited.number}"
        tagged = [whoosh.Term(TAGS, tag.of(cited.number), boost=weight) for tag, weight in weights.items()]
        if cited.label.startswith("§") and not distinctive:
            mention = f"section {cited.number}"
        return whoosh.Or([*tagged, self._phrase(tuple(terms(mention)))])

    def _phrase(self, run: tuple[str, ...]) -> whoosh.Query:
        self.phrases.add(run)
        return whoosh.Phrase(TEXT, list(run)) if len(run) > 1 else whoosh.Term(TEXT, run[0])

    def _has(self, stem: str) -> bool:
        return (TEXT, stem) in self._index.searcher.reader()


class _Exact(Translation):
    def _word(self, word: str) -> whoosh.Query:
        return self._phrase((term(word),))


def _run_of_terms(nodes: Sequence[Node]) -> tuple[str, ...]:
    """The query as a phrase, if it is only words."""
    typed = [
        node.text if isinstance(node, QueryWord) else node.number
        for node in nodes
        if isinstance(node, QueryWord | Cited)
    ]
    return tuple(terms(" ".join(typed))) if len(typed) == len(nodes) else ()


def filter_queries(index: OpenIndex, filters: Filters) -> list[whoosh.Query]:
    given = {Tag.EDITION: filters.edition, Tag.YEAR: filters.year, Tag.KIND: filters.kind, Tag.STANCE: filters.stance}
    choices = [[tag.of(value)] for tag, value in given.items() if value is not None]
    if filters.witness is not None:
        parties, stance = _parties(index, filters.witness), filters.stance
        choices.append([Tag.PARTY_STANCE.of(party, stance) if stance else Tag.PARTY.of(party) for party in parties])
    return [whoosh.Or([whoosh.Term(TAGS, tag) for tag in tags]) for tags in choices]


def _parties(index: OpenIndex, typed: str) -> list[str]:
    def words(name: str) -> set[str]:
        return set(map(folded, WORD.findall(name))) - COURTESY - {"the", "and"}

    wanted = words(typed)
    found = [key for key, names in index.parties.items() if wanted and any(wanted <= words(name) for name in names)]
    if not found:
        known = "; ".join(sorted(names[0] for names in index.parties.values())[:MOST_COMPLETIONS])
        raise QueryError(f'No witness is named "{typed}". ' + (f"Witnesses: {known}." if known else "There are none."))
    return found
