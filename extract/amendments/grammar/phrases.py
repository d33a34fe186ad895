"""Joins tokens into the three things that a wording speaks of: WORDS, a UNIT of a rule, and a PLACE within one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from corpus.text.numerals import ORDINALS, value_of
from corpus.text.reading import Reading
from extract.amendments.grammar.joining import listed, nested, with_unquoted_words
from extract.amendments.grammar.lexicon import MARKS, PARTICIPLE
from extract.amendments.grammar.tokens import Rewrites, Token, spanning
from extract.model.amendments import EVERY, LAST, UNSTATED, Edge, Target, UnitRange
from extract.model.vocabulary import Part

_PLACES = {**ORDINALS, "opening": 1, "penultimate": -2}
_ONLY_IN_TEXTS = ("clause", "proviso", "footnote")  # whereas a note or a sentence may be of any kind
_LONGEST_COUNT = 30  # characters


def phrases_of(tokens: list[Token]) -> list[Token]:
    tokens = [_by_position(tokens, at) for at in range(len(tokens)) if not _is_newly(tokens, at)]
    return _PLACE.apply(listed(nested(_SIMPLE.apply(with_unquoted_words(tokens)))))


def _by_position(tokens: list[Token], at: int) -> Token:
    """Neighbours show what an unlisted word is, as in "was finally struck out" and "the saving clause"."""
    token = tokens[at]
    if at + 1 == len(tokens) or not token.symbol.islower():
        return token
    if token.symbol.endswith("ly") and tokens[at + 1].symbol.endswith(PARTICIPLE):
        return token.renamed("ADVERB")
    is_epithet = at > 0 and tokens[at - 1].symbol == "THE" and tokens[at + 1].text in _ONLY_IN_TEXTS
    return token.renamed("QUALITY") if is_epithet and token.symbol != "following" else token


def _is_newly(tokens: list[Token], at: int) -> bool:
    """ "Newly redesignated paragraph (c)" is paragraph (c), and redesignates nothing."""
    before = tokens[at - 1] if at else tokens[at]
    is_epithet = tokens[at].text == "redesignated" and before.symbol in ("REVISE", "AMEND", "STRIKE", "in", "THE")
    return is_epithet or "newly" in (tokens[at].text, before.text if tokens[at].text.endswith("ed") else "")


def _all(parts: Sequence[Token], symbol: str) -> list[Token]:
    return [part for part in parts if part.symbol == symbol]


def _unit(parts: Sequence[Token], *targets: Target, loose: bool = False) -> Token:
    return replace(spanning(parts, "UNIT"), targets=targets, loose=loose, named=any(part.named for part in parts))


def _words(parts: Sequence[Token]) -> Token | None:
    last = parts[-1]
    named = len(parts) > 1 and any(part.symbol not in ("THE", "THIS", "QUOTE", "FIGURE") for part in parts)
    if last.symbol == "FIGURE" and any(part.text in ("number", "date", "amount", "sum", "address") for part in parts):
        named = False
    targets = (Target(times=EVERY),) if _all(parts, "EVERY") else ()
    loose = last.symbol == "FIGURE" and not named
    return replace(spanning(parts, "WORDS"), phrases=last.phrases, targets=targets, named=named, loose=loose)


def _unfinished(parts: Sequence[Token]) -> Token:
    return replace(spanning(parts, "WORDS"), phrases=(Reading.join([parts[0].phrases[0], Reading("...")]),))


def _reference(parts: Sequence[Token]) -> Token | None:
    """In "the reference to rule 4 is deleted", what goes is the citation and not the rule."""
    if not parts[-2].text.startswith(("reference", "cross-reference", "citation")):
        return None
    return replace(spanning(parts, "WORDS"), phrases=parts[-1].phrases, named=True, outside=False)


def _mark(parts: Sequence[Token]) -> Token:
    return replace(spanning(parts, "WORDS"), phrases=(Reading(MARKS[parts[-1].text]),), loose=True)


def _count(figure: Token) -> int:
    return max(value_of(figure.text[:_LONGEST_COUNT]), 1)


def _runs(parts: Sequence[Token]) -> list[UnitRange]:
    """Reads "the first and third", "the last two" and "a"."""
    places = [_PLACES.get(part.text, LAST) for part in _all(parts, "ORDINAL")]
    counts = [_count(part) for part in _all(parts, "FIGURE")]
    if counts and not places and parts[-1].symbol == "FIGURE":
        return [UnitRange(counts[0])]
    if counts and places:
        return [UnitRange(-counts[0] if places[0] == LAST else places[0], counts[0])]
    return [UnitRange(place) for place in places] or [UnitRange(UNSTATED)]


def _sentences(parts: Sequence[Token]) -> Token:
    runs = _runs(parts)
    return _unit(
        parts, *(Target(sentence=run) for run in runs), loose=runs[0].first == UNSTATED and parts[0].text == "the"
    )


def _counted_words(parts: Sequence[Token]) -> Token | None:
    if parts[-1].text in ("word", "words"):
        return _unit(parts, *(Target(words=run) for run in _runs(parts)))
    return _vague(parts) if parts[-1].text == "phrase" else None


def _paragraphs(parts: Sequence[Token]) -> Token:
    if _all(parts, "ORDINAL") and parts[-1].text.startswith("paragraph"):
        return _unit(parts, *(Target(paragraph=run) for run in _runs(parts)))
    return _vague(parts)


def _vague(parts: Sequence[Token]) -> Token:
    words = " ".join(part.text for part in parts if part.symbol not in ("THE", "THIS"))
    if "parenthetical" in words:
        return _unit(parts, Target(part=Part.NOTE, vague=words))
    loose = not any(part.text in ("proviso", "clause", "paragraph", "subsection") for part in parts)
    return _unit(parts, Target(vague=words), loose=loose)


def _note(parts: Sequence[Token]) -> Token:
    runs = _runs(parts)
    loose = runs[0].first == UNSTATED and parts[-1].text.startswith("note")
    return _unit(parts, *(Target(part=Part.NOTE, note=run.first or None) for run in runs), loose=loose)


def _heading(parts: Sequence[Token]) -> Token:
    return _unit(parts, Target(part=Part.HEADING), loose=parts[-1].text == "title")


def _definition(parts: Sequence[Token]) -> Token:
    terms = [part.phrases[0].text.rstrip(",.") for part in _all(parts, "QUOTE")]
    return _unit(parts, *(Target(definition=term) for term in terms))


def _to_be_called(parts: Sequence[Token]) -> Token:
    return replace(_unit(parts, *parts[-1].targets or [Target(parts[-1].text)]), named=True)


def _this_rule(parts: Sequence[Token]) -> Token:
    return _unit(parts, Target(), loose=parts[-1].text in ("section", "article") and parts[0].symbol != "THIS")


def _cited(parts: Sequence[Token]) -> Token:
    return replace(_unit(parts, *parts[-1].targets), named=True)


_ONE_OF = "THE|THIS|its|their"
_SOME = "ORDINAL ,? ORDINAL? ,? and? THE? ORDINAL?"
_SIMPLE = Rewrites(
    ("QUOTE|FIGURE", _words),
    ("QUOTE ,? ETC", _unfinished),
    ("THE following :|—? QUOTE", _words),
    ("EVERY THE? TERM? QUOTE", _words),
    (f"{_ONE_OF}? QUALITY? following? TERM ADVERB? ,|:|of|reading? QUOTE", _words),
    (f"{_ONE_OF} QUALITY? following? SENTENCE|CLAUSE|PORTION|HEADING ,|:|reading? QUOTE", _words),
    (f"{_ONE_OF} RULE|CLAUSE|regulatory|statutory TERM QUOTE", _words),
    (f"{_ONE_OF} TERM of? FIGURE", _words),
    (f"{_ONE_OF} MARK", _mark),
    (f"{_ONE_OF}? QUALITY? ORDINAL FIGURE? TERM", _counted_words),
    (f"{_ONE_OF}? QUALITY? {_SOME} FIGURE? SENTENCE", _sentences),
    (f"{_ONE_OF} QUALITY? FIGURE? SENTENCE", _sentences),
    ("SENTENCE FIGURE", _sentences),
    ("FIGURE QUALITY|more? SENTENCE", _sentences),
    (f"{_ONE_OF}? QUALITY? {_SOME} FIGURE? undesignated|unnumbered? CLAUSE|PORTION", _paragraphs),
    (f"{_ONE_OF} QUALITY? exception|undesignated? CLAUSE|PORTION TERM?", _vague),
    (f"{_ONE_OF} QUALITY? ORDINAL? NOTE", _note),
    (f"{_ONE_OF}? QUALITY? NOTE FIGURE", _note),
    (f"{_ONE_OF}? QUALITY? RULE|CLAUSE|subject? HEADING", _heading),
    (f"{_ONE_OF}? INTRODUCTION", lambda parts: _unit(parts, Target(introductory=True))),
    (f"{_ONE_OF}? QUALITY? DEFINITION ,? ADVERB? ,? of|for? THE? TERM? QUOTE", _definition),
    (f"{_ONE_OF} QUALITY|REVISE-ED|AMEND-ED? QUALITY? RULE", _this_rule),
    (f"{_ONE_OF}? QUALITY? QUALITY? CLAUSE PATH", _cited),
    (f"{_ONE_OF}? QUALITY? QUALITY? designated? UNIT", _cited),
    ("THE following QUALITY? TERM|SENTENCE|CLAUSE|PORTION|NOTE|RULE|DEFINITION?", lambda p: spanning(p, "FOLLOWING")),
    ("THE following QUALITY? UNIT", _cited),
    ("ALL-AFTER THE? TERM? QUOTE", lambda parts: _unit(parts, Target(rest=True, after=parts[-1].phrases[0].text))),
    ("THE QUALITY? RULE|CLAUSE ,? TO-BE-CALLED UNIT|PATH|FIGURE", _to_be_called),
    (f"{_ONE_OF}? TERM UNIT", _reference),
    ("THE? FIGURE TERM ,|:|—? QUOTE", _words),
    ("THIS|THE QUALITY? TERM", lambda parts: spanning(parts, "THOSE")),
)


def _in(parts: Sequence[Token]) -> Token:
    unit = parts[-1]
    return replace(spanning(parts, "PLACE"), targets=unit.targets, named=unit.named, loose=unit.loose)


def _place(parts: Sequence[Token], *targets: Target) -> Token:
    return replace(spanning(parts, "PLACE"), targets=targets)


def _anchor(parts: Sequence[Token]) -> Token | None:
    words = [phrase.text for phrase in parts[-1].phrases]
    if parts[-1].loose and words[0] not in MARKS.values():
        return None
    if parts[0].text == "between":
        return _place(parts, Target(after=words[0], before=words[1])) if len(words) == 2 else None
    after = parts[0].text.startswith(("after", "follow"))
    return _place(parts, *(Target(after=word) if after else Target(before=word) for word in words))


def _rest(parts: Sequence[Token]) -> Token:
    after = parts[-1].phrases[0].text
    return _unit(parts, *(replace(target, rest=True, after=after) for target in parts[2].targets))


def _beside(parts: Sequence[Token]) -> Token:
    edge = Edge.END if parts[0].text in ("after", "following") else Edge.BEGINNING
    return replace(_in(parts), targets=tuple(replace(target, edge=edge) for target in parts[-1].targets))


def _edge(parts: Sequence[Token]) -> Token:
    edge = Edge.END if any(part.text in ("end", "close") for part in parts) else Edge.BEGINNING
    return replace(_in(parts), targets=tuple(replace(t, edge=edge) for t in parts[-1].targets or (Target(),)))


def _times(parts: Sequence[Token]) -> Token:
    figures = _all(parts, "WORDS")
    both = any(part.text in ("both", "twice") for part in parts)
    return _place(parts, Target(times=_count(figures[0]) if figures else 2 if both else EVERY))


_APPEARS = "appear|appears|occur|occurs|appearing|occurring|USE-ED|found"
_PLACE = Rewrites(
    ("in|into|from|to|of|within|under|on UNIT", _in),
    ("throughout UNIT", lambda p: _place(p, *(replace(target, times=EVERY) for target in p[-1].targets))),
    ("after|following|before|preceding|between WORDS", _anchor),
    ("follow|follows|followed|precede|precedes|preceded WORDS", _anchor),
    ("all|everything of|in UNIT after|following WORDS", _rest),
    ("ahead of WORDS", _anchor),
    ("in front of WORDS", _anchor),
    ("out of UNIT", _in),
    ("after|following|before|preceding UNIT", _beside),
    ("at|to|from THE end|close|beginning|start", _edge),
    ("at|to|from THE? end|close|beginning|start of UNIT|RULE|SENTENCE|CLAUSE|it", _edge),
    ("under WORDS", lambda p: _place(p, Target(caption=p[-1].phrases[0].text)) if "heading" in p[-1].text else None),
    ("thereafter", lambda parts: _place(parts)),
    (f"wherever|whenever|everywhere it|they|THOSE? AUXILIARY? BE? {_APPEARS}", _times),
    ("wherever|everywhere|throughout|twice", _times),
    (
        f"in|at? each|every|all|both PUT|places|time|instance|instances where|THIS? it|they|THOSE? BE? {_APPEARS}?",
        _times,
    ),
    (f"in THE? WORDS places|instances where|THIS? it|they|THOSE? BE? {_APPEARS}?", _times),
    (
        f"in? THE ORDINAL time|PUT|instance where|THIS? it|they|THOSE BE? {_APPEARS}",
        lambda parts: _place(parts, Target(occurrence=_runs(parts)[0].first)),
    ),
    (f"where it|they {_APPEARS}", lambda parts: _place(parts)),
    (f"where it|they? ORDINAL {_APPEARS}", lambda parts: _place(parts, Target(occurrence=_runs(parts)[0].first))),
    ("on|at|in? page|PORTION WORDS", lambda parts: _place(parts, Target(vague=" ".join(p.text for p in parts[-2:])))),
)
