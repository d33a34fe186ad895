"""Joins neighbouring tokens: a unit to the unit that holds it, the items of a list, and words left unquoted."""

from __future__ import annotations

import re
from dataclasses import replace
from enum import IntEnum, auto
from itertools import product, takewhile

from corpus.text.reading import Reading
from extract.amendments.grammar.lexicon import MARKS, PARTICIPLE, is_verb
from extract.amendments.grammar.tokens import Token
from extract.model.amendments import Target
from extract.model.vocabulary import Part

# After "the word" these carry the sentence on, and are not the word meant.
_NOT_MEANT = frozenset(
    "is are was were be has have in to of that which as should for before after by with and where following preceding "
    "reading".split()
)
_ENDS_UNQUOTED = ("before", "after", "for", "BE", "AUXILIARY")
_MOST_UNQUOTED = 4  # words; without marks, more than this is a description and not a quotation
_LINKS = ("for", "to", "with", "by", "before", "after", "following", "as", "in", "INSTEAD-OF", "TO-READ")
_PREDICATES = ("BE", "AUXILIARY")
_PLURAL = re.compile(r"(?:paragraph|section|clause)s ")
_LONGEST_LIST = 400  # items; a longer product of lists is not meant


class _Depth(IntEnum):
    """A unit may lie within one of less depth."""

    RULE = auto()
    CLAUSE = auto()
    TABLE = auto()
    HEADING_OR_NOTE = auto()
    PASSAGE = auto()


def with_unquoted_words(tokens: list[Token]) -> list[Token]:
    """Reads "the word valve", "the words safety valve before …" and "under the heading Boilers" as if quoted."""
    result: list[Token] = []
    at = 0
    while at < len(tokens):
        size = _unquoted_size([token.text for token in result[-5:]], tokens[at : at + _MOST_UNQUOTED + 1])
        if run := tokens[at : at + size]:
            words = Reading.join(token.phrases[0] for token in run)
            result.append(Token("QUOTE", run[0].start, run[-1].end, phrases=(words,)))
        else:
            result.append(tokens[at])
        at += size or 1
    return result


def _unquoted_size(before: list[str], ahead: list[Token]) -> int:
    """How many of the tokens ahead are the words meant."""
    plain = list(takewhile(_is_plain, ahead))
    following = ahead[len(plain)].symbol if len(plain) < len(ahead) else ""
    if not plain or (following == "QUOTE" and len(plain) == 1):
        return 0
    if before[-2:] == ["the", "word"] or "between the words" in (" ".join(before[-3:]), " ".join(before[-5:-2])):
        return int(before[-1] in ("word", "words", "and"))
    if before[-2:] in (["the", "heading"], ["definition", "of"], ["definition", "for"]):
        plain = list(takewhile(lambda token: token.text not in ("the", "a", "an"), plain))
        is_named = plain and plain[0].phrases[0].text[0].isupper() and following != ""
        return len(plain) if is_named and (before[-1] == "heading" or following != "(") else 0
    return len(plain) if before[-2:] == ["the", "words"] and len(plain) > 1 and following in _ENDS_UNQUOTED else 0


def _is_plain(token: Token) -> bool:
    is_word = token.text[:1].isalpha() and token.text not in _NOT_MEANT and token.symbol != "UNIT"
    return bool(token.phrases) and is_word and not is_verb(token.symbol)


def nested(tokens: list[Token]) -> list[Token]:
    """Reads "the first sentence of paragraph (b) of rule 9", and "paragraph (b) introductory text"."""
    result: list[Token] = []
    for token in tokens:
        symbols = [earlier.symbol for earlier in result[-3:]]
        if token.symbol == "PATH" and _continues_units(symbols):
            token = replace(token.renamed("UNIT"), named=True)
        result.append(token)
        if token.symbol != "UNIT":
            continue
        if symbols[-2:] == ["THOSE", "of"] and result[-3].text.endswith(("wording", "language")):
            result[-3:] = [replace(token, start=result[-3].start)]
        elif [earlier.text for earlier in result[-4:-1]] == ["the", "whole", "of"]:
            result[-4:] = [replace(token, start=result[-4].start)]
        elif symbols[-2:-1] == ["UNIT"] and _lies_in(result[-3], symbols[-1], token):
            result[-3:] = [_inside(result[-3], token)]
        elif symbols[-1:] == ["UNIT"] and _is_finer(token, result[-2]) and token.targets[0].entry is None:
            result[-2:] = [_inside(token, result[-2], last_only=not (token.named or token.text.endswith("s")))]
        elif symbols[-2:] == ["UNIT", ","] and _is_apposed(token, result[-3], symbols[0] == "in"):
            result[-3:] = [_inside(token, result[-3])]
    return result


def _continues_units(symbols: list[str]) -> bool:
    return any(symbols[-len(tail) - 1 :] == ["UNIT", *tail] for tail in ([","], ["and"], [",", "and"], ["as"]))


def _depth(target: Target) -> _Depth:
    if target.sentence or target.words or target.vague or target.introductory or target.paragraph:
        return _Depth.PASSAGE
    if target.entry is not None:
        return _Depth.PASSAGE
    if target.table and target.part is Part.TEXT:
        return _Depth.TABLE
    if target.part is not Part.TEXT:
        return _Depth.HEADING_OR_NOTE
    return _Depth.CLAUSE if target.clause or target.definition else _Depth.RULE


def _is_finer(token: Token, other: Token) -> bool:
    own, others = _depth(token.targets[0]), _depth(other.targets[-1])
    is_beside = (own, others) == (_Depth.HEADING_OR_NOTE, _Depth.CLAUSE) and other.targets[-1].definition
    return own > others and not is_beside


def _lies_in(token: Token, link: str, holder: Token) -> bool:
    """As in "paragraph (b) of rule 9", and also "table 1 to paragraph (b)" and "the heading for paragraph (b)"."""
    if link in ("to", "for"):
        return _depth(token.targets[-1]) in (_Depth.TABLE, _Depth.HEADING_OR_NOTE) and _is_finer(token, holder)
    return link in ("of", "in") and not _is_finer(holder, token)


def _is_apposed(token: Token, other: Token, in_place: bool) -> bool:
    """As in "rule 9, second sentence". With an article it would begin a new item or a new clause."""
    if token.targets[0].table or token.targets[0].entry is not None:
        return in_place and _is_finer(token, other)
    return _is_finer(token, other) and not re.match(r"(?:the|an?|this|that|its) ", token.text) and not token.named


def _inside(inner: Token, outer: Token, last_only: bool = False) -> Token:
    kept, holders = (outer.targets[:-1], outer.targets[-1:]) if last_only else ((), outer.targets)
    pairs = list(product(holders[:_LONGEST_LIST], inner.targets[: max(_LONGEST_LIST // len(holders), 1)]))
    return replace(
        inner,
        start=min(inner.start, outer.start),
        end=max(inner.end, outer.end),
        targets=(*kept, *(target.within(holder) for holder, target in pairs)),
        named=inner.named or outer.named,
        loose=inner.loose and outer.loose,
        outside=inner.outside or outer.outside,
    )


def listed(tokens: list[Token]) -> list[Token]:
    """Joins the items of a list, but not the last words of one clause to the first words of the next."""
    result: list[Token] = []
    for at, token in enumerate(tokens):
        symbols = [earlier.symbol for earlier in result[-3:]]
        if token.symbol == "WORDS" and not (token.named or token.loose) and _continues_definitions(result[-3:]):
            while result[-1].symbol != "UNIT":
                result.pop()
            term = Target(definition=token.phrases[0].text.rstrip(",."))
            result[-1] = replace(result[-1], end=token.end, targets=(*result[-1].targets, term))
            continue
        tails = ([",", "and"], [","], ["and"])
        tail = next((tail for tail in tails if symbols[-len(tail) - 1 :] == [token.symbol, *tail]), None)
        first = len(result) - len(tail) - 1 if tail else 0
        if tail and token.symbol in ("WORDS", "UNIT") and _is_item(result, first, tail, tokens[at : at + 2]):
            result[first:] = [_and(result[first], token)]
        else:
            result.append(token)
    return result


def _continues_definitions(before: list[Token]) -> bool:
    unit = next((token for token in reversed(before) if token.symbol not in (",", ";", "and")), None)
    return unit is not None and unit.symbol == "UNIT" and "definitions" in unit.text


def _is_item(result: list[Token], first: int, joint: list[str], ahead: list[Token]) -> bool:
    token, *following = ahead
    if len(result[first].targets) + len(result[first].phrases) >= _LONGEST_LIST:
        return False
    before = result[first - 1].symbol if first else ""
    after = following[0].symbol if following else ""
    if before == "between":
        return len(result[first].phrases) == 1
    if before in ("after", "before", "following") and joint == [","] and token.symbol == "WORDS" and token.text.strip():
        return False  # 'insert after "can", the word "lid"'
    has_predicate = after in _PREDICATES or after.endswith(PARTICIPLE)
    if after in ("REPLACE", "BECOME") and following[0].text.split()[0].endswith("s") and is_verb(before):
        return False
    if has_predicate and ("and" not in joint or following[0].text in ("is", "was", "has")):
        return False
    if result[first].symbol == "UNIT":
        if before == "in" and joint == [","] and not token.targets[0].number and _is_finer(token, result[first]):
            return False  # "in rule 9, the heading and paragraph (b) are revised"
        if _PLURAL.search(result[first].text) and token.text.startswith("("):
            return not before == after == "as"
        return not (before in _LINKS and (has_predicate or (before == after == "as")))
    return not (before in _LINKS and (has_predicate or after in set(_LINKS) - {"as", "in"}))


def _and(first: Token, second: Token) -> Token:
    """In "the heading and paragraph (a) of rule 9", the rule's number serves both."""
    if first.loose and first.phrases and first.phrases[-1].text in MARKS.values() and not second.loose:
        words = Reading.join([first.phrases[-1], second.phrases[0]])  # "a comma and the words …" are one insertion
        return replace(second, start=first.start, phrases=(words, *second.phrases[1:]))
    number = second.targets[-1].number if second.targets else None
    targets = tuple(replace(target, number=target.number or number) for target in first.targets)
    return replace(
        first,
        end=second.end,
        phrases=first.phrases + second.phrases,
        targets=targets + second.targets,
        outside=first.outside or second.outside,
    )
