"""Cuts a sentence into tokens: quotations, citations, figures, and words under their symbols."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from corpus.text.numerals import CARDINAL
from corpus.text.reading import MarkKind, Reading
from extract.amendments.grammar.drafting import drafted_phrases
from extract.amendments.grammar.lexicon import DRAFTED_SYMBOLS, MEASURES, PHRASES, SYMBOLS
from extract.amendments.grammar.quotations import A_WORD, QuotedWords, masked
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.language import Patterns
from extract.model.amendments import Target
from extract.model.citations import Citation
from extract.rules.outline.markers import places_of


@dataclass(frozen=True, slots=True)
class HouseStyle:
    """How the document around a sentence writes."""

    numbering: Numbering
    formal: bool = False  # drafted instructions, in which every mark inside a quotation is meant
    about_changes: bool = False  # the sentence answers a question about what is changed
    paragraphs_are_rules: bool = True  # "paragraph 9" is rule 9, and not clause (9) of the rule at hand


@dataclass(frozen=True, slots=True)
class Token:
    """A stretch of a sentence. WORDS have `phrases`; a UNIT and a PLACE have `targets`."""

    symbol: str
    start: int
    end: int
    text: str = ""
    phrases: tuple[Reading, ...] = ()
    targets: tuple[Target, ...] = ()
    named: bool = False  # said to be words ("the figure 5"), or cited by number
    loose: bool = False  # may as well be a thing as a text: "30 days", "the period", "the section"
    outside: bool = False  # cites another body's law

    def renamed(self, symbol: str) -> Token:
        return replace(self, symbol=symbol)


Builder = Callable[[Sequence[Token]], Token | None]


class Rewrites:
    """Rows of a pattern and a builder. One token takes the place of each match, unless the builder declines."""

    def __init__(self, *rows: tuple[str, Builder]) -> None:
        self._patterns = Patterns(pattern for pattern, _ in rows)
        self._builders = [builder for _, builder in rows]

    def apply(self, tokens: list[Token]) -> list[Token]:
        result: list[Token] = []
        done = 0
        for found in self._patterns.find([token.symbol for token in tokens]):
            if built := self._builders[found.row](tokens[found.start : found.end]):
                result += [*tokens[done : found.start], built]
                done = found.end
        return result + tokens[done:]


def spanning(parts: Sequence[Token], symbol: str) -> Token:
    text = " ".join(part.text for part in parts)
    return Token(symbol, parts[0].start, parts[-1].end, text, outside=any(part.outside for part in parts))


_PATH = r"(?:\((?:\d{1,3}|[a-zA-Z]{1,2}|[ivxl]{1,6})\)){1,8}"
_FRACTION = r"(?:half|halves|thirds?|quarters?|(?:four|fif|six|eigh|ten|twelf|sixteen)ths?|thirty-seconds?)"
_MIXED = r"(?: \d{1,2}/\d{1,2}| ?[¼-¾⅛-⅞])"
_FIGURE = rf"(?:\$?\d++(?:[.,/-]\d++){{0,6}}{_MIXED}?%?(?!\w)|{CARDINAL}(?:-{_FRACTION})?(?![\w-]))"
_TOKENS = (
    r"(?P<subpart>[Ss]ubpart \w{1,4},? \(?consisting of|(?:in|of|to|from) [Ss]ubpart (?:[A-Z]{1,3}|\d+\.\d+)\b)",
    r"§ ?(?P<section>\d[\w.-]{0,30}\w)",
    rf"(?P<path>{_PATH})",
    r"\A(?P<counts_off>(?:First|Second|Third|Fourth|Fifth|Last)(?:ly)?(?=, (?!second|third|fourth)))",
    r"(?:\A|(?<=\b[Ii]n )|(?<=\bto )|(?<=\bof )|(?<=\bthat ))No\. ?(?P<numbered>\d{1,3})\b",
    rf"(?P<figure>{_FIGURE}(?: (?:{'|'.join(sorted(MEASURES))})\b)?)",
    r"\w++(?:['’-]\w++)*+|\S",
)
_TOKEN = re.compile("|".join(_TOKENS))
_PHRASES = Rewrites(*((pattern, partial(spanning, symbol=symbol)) for pattern, symbol in PHRASES))
_SPELLINGS = [word for word in SYMBOLS if len(word) > 3]  # shorter words are all alike
_LETTERS_TO_A_SLIP = 8
_GOVERNS = re.compile(r"\b(?:texts?|headings?|sentences?|paragraphs?|notes?) (?:of|to|in|for) \Z")
_ABBREVIATED = re.compile(r"\b\w\.\w\.\Z")
_SHORTEST_SENTENCE = 4  # words; a shorter quotation does not own the stop that a printer tucks inside it


def tokens_of(sentence: Reading, quotations: list[QuotedWords], style: HouseStyle) -> list[Token]:
    text = masked(sentence.text, quotations)
    cited = [replace(unit, phrases=(sentence.cut(unit.start, unit.end),)) for unit in _cited(text, style)]
    atoms = [
        Token(symbol, start, end, text[start:end].lower(), targets=targets, named=True)
        for symbol, start, end, targets in (drafted_phrases(sentence, text, style.numbering) if style.formal else ())
        if symbol != "PATH" or not any(unit.start <= start < unit.end for unit in cited)
    ]
    atoms += [_quote(sentence, quotation, style) for quotation in quotations]
    tokens: list[Token] = []
    done = 0
    for atom in sorted([*atoms, *cited], key=lambda token: token.start):
        if atom.start >= done:
            tokens += [*_tokens(sentence, text, done, atom.start, style), atom]
            done = atom.end
    tokens += _tokens(sentence, text, done, len(text), style)
    symbols = DRAFTED_SYMBOLS if style.formal else SYMBOLS
    return [token.renamed(symbols.get(token.symbol, token.symbol)) for token in _PHRASES.apply(tokens)]


def _tokens(sentence: Reading, text: str, start: int, end: int, style: HouseStyle) -> Iterator[Token]:
    for match in _TOKEN.finditer(text, start, end):
        word = match[0].lower()
        token = Token(word, *match.span(), word, (sentence.cut(*match.span()),))
        if number := match["section"] or (match["numbered"] and style.numbering.complete(match["numbered"])):
            yield replace(token, symbol="UNIT", targets=(Target(number),), named=True)
        elif match["subpart"] or match["counts_off"]:
            yield token.renamed("ADVERB")  # the rules that follow are what is changed
        elif match["path"]:
            yield replace(token, symbol="PATH", targets=(Target(clause=match["path"]),))
        else:
            yield token.renamed("FIGURE") if match["figure"] else _as_meant(token)


def _as_meant(word: Token) -> Token:
    """A word that the repair could only doubt is taken for the one word of the lexicon that it nearly is."""
    if word.text in SYMBOLS or not any(mark.kind is MarkKind.DOUBTFUL for mark in word.phrases[0].marks):
        return word
    slips = 1 + len(word.text) // _LETTERS_TO_A_SLIP
    near = process.extract(word.text, _SPELLINGS, scorer=Levenshtein.distance, score_cutoff=slips, limit=None)
    closest = [spelling for spelling, distance, _ in near if distance == near[0][1]]
    return replace(word, symbol=closest[0], text=closest[0]) if len({SYMBOLS[one] for one in closest}) == 1 else word


def _cited(text: str, style: HouseStyle) -> Iterator[Token]:
    """A UNIT for each citation or range, and for a list that one preposition governs: "of paragraphs (a) and (b)"."""
    unit: Token | None = None
    citations = [citation for citation in find_citations(text, style.numbering) if citation.number or citation.clause]
    alone = all(citation.word in ("paragraph", "clause") for citation in citations)
    for citation in citations:
        target = _target(citation, style.paragraphs_are_rules and alone)
        is_governed = unit is not None and citation.listed and bool(_GOVERNS.search(text[: unit.start][-A_WORD * 2 :]))
        if unit and (citation.start < unit.end or is_governed or _ends_short_range(text, unit, citation, target)):
            unit = replace(unit, end=max(unit.end, citation.end), targets=(*unit.targets, target))
            continue
        if unit:
            yield unit
        words = citation.text.lower()
        unit = Token("UNIT", citation.start, citation.end, words, (), (target,), named=True, outside=citation.outside)
    if unit:
        yield unit


def _ends_short_range(text: str, unit: Token, citation: Citation, target: Target) -> bool:
    """As "(3) through (4)" does, which has nothing between its ends."""
    if text[unit.end : citation.start].strip() != "through":
        return False
    low, high = (re.findall(r"\w+", own.clause or own.number or "")[-1] for own in (unit.targets[-1], target))
    following = {(place.series, place.value + 1) for place in places_of(low, True)}
    return any((place.series, place.value) in following for place in places_of(high, True))


def _target(citation: Citation, paragraphs_are_rules: bool) -> Target:
    number = citation.printed or ""
    if citation.word in ("paragraph", "clause") and number.isdecimal() and not paragraphs_are_rules:
        return Target(clause=f"({number}){citation.clause or ''}")
    return Target(citation.number, clause=citation.clause)


def _quote(sentence: Reading, quotation: QuotedWords, style: HouseStyle) -> Token:
    words = _unwrapped(sentence.cut(quotation.first, quotation.last).strip())
    before = sentence.text[max(quotation.start - A_WORD, 0) : quotation.start].rstrip()
    after = sentence.text[quotation.end : quotation.end + A_WORD].lstrip()
    if len(words.text) > 1 and _is_printers(words.text, before, after, style):
        words = words.cut(0, len(words.text) - 1)
    if before.rstrip(",").endswith(("entitled", "titled")):
        return Token("ADVERB", quotation.start, quotation.end)  # names an act or a rule, and is not changed
    return Token("QUOTE", quotation.start, quotation.end, phrases=(words,))


def _is_printers(words: str, before: str, after: str, style: HouseStyle) -> bool:
    """Whether the last mark of a quotation belongs to the sentence around it."""
    if words.endswith((",", ";")):
        if style.formal:  # only the mark that closes an item of a list
            return after in ("", "and") and not before.endswith((":", "—"))
        return not after.startswith(("before", "after", ".", ",", "at the"))
    if not words.endswith(".") or words.endswith("..") or after or _ABBREVIATED.search(words[-A_WORD:]):
        return False
    if before.endswith((":", "—", "follows")):
        return False
    return len(words.split()) < _SHORTEST_SENTENCE or (words[0].islower() and not before.endswith("read"))


def _unwrapped(words: Reading) -> Reading:
    """Drops the mark with which each further paragraph opens a quotation again."""
    if '\n"' not in words.text and "\n“" not in words.text:
        return words
    lines = [words.cut(*line.span(1)) for line in re.finditer(r'["“]? ?([^\n]+)', words.text)]
    return Reading.join(lines, "\n")
