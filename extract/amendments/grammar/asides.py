"""Drops the words that only stand between the parts of a wording. The places among them are kept."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from extract.amendments.grammar.lexicon import PARTICIPLE, is_verb, stem_of
from extract.amendments.grammar.tokens import Token

_PREDICATES = ("BE", "AUXILIARY")
_PREPOSITIONS = frozenset("from to in into at for of with by as on within".split())
_OPENS_CLAUSE = frozenset({"", ",", ";", ":", "and", "THIS", "ADVERB", "PLACE"})
_ENDS_CLAUSE = frozenset("WORDS ; : . but because since if when while unless although so THIS".split())
_STANDS = frozenset("appear appears appeared stand stands stood come comes came occurred".split())
_QUALIFIES = ("in", "which", "as", "ADVERB", "PLACE", "USE-ED")
_LEADS_ON = ("TO-READ", "AS-FOLLOWS", "to", "for", "from", "by")
_LONGEST_AGENT = 9  # pieces
_LONGEST = 16  # pieces; a longer stretch has more likely turned to something else


def without_asides(pieces: list[Token]) -> list[Token]:
    dropped = {at for finder in _FINDERS for aside in finder(pieces) for at in aside}
    return [piece for at, piece in enumerate(pieces) if at not in dropped or piece.symbol == "PLACE"]


def _symbol(pieces: list[Token], at: int) -> str:
    return pieces[at].symbol if 0 <= at < len(pieces) else ""


def _clause_end(pieces: list[Token], start: int) -> int:
    """The first verb of amendment, quotation or break from `start` on."""
    reach = min(start + _LONGEST, len(pieces))
    ends = (at for at in range(start, reach) if pieces[at].symbol in _ENDS_CLAUSE or _is_operative(pieces[at]))
    return next(ends, reach)


def _is_operative(piece: Token) -> bool:
    return is_verb(piece.symbol) and stem_of(piece.symbol) != "USE"


def _between_commas(pieces: list[Token]) -> Iterator[range]:
    """As in 'the word "tin" was, after some debate, deleted' and 'the deletion, for brevity, of "tin"'."""
    commas = [at for at, piece in enumerate(pieces) if piece.symbol == ","]
    for first, last in pairwise(commas):
        before, after = _symbol(pieces, first - 1), _symbol(pieces, last + 1)
        parts_a_verb = before in _PREDICATES and (after.endswith(PARTICIPLE) or after == "BE")
        parts_a_subject = before in ("WORDS", "UNIT", "PLACE") and after in _PREDICATES
        parts_an_object = is_verb(before) and after in ("of", "WORDS", "UNIT")
        parts_a_link = before == "PLACE" and after in ("to", "with", "by") and _symbol(pieces, first + 1) == "and"
        is_wordy = all(piece.symbol not in ("WORDS", "UNIT", "INSTEAD") for piece in pieces[first:last])
        if (parts_a_verb or parts_a_subject or parts_an_object or parts_a_link) and is_wordy:
            yield range(first, last)


def _after_a_subject(pieces: list[Token]) -> Iterator[range]:
    """As in 'the word "tin" serves no purpose and is deleted' and 'the word "tin" in the old form is deleted'."""
    for at, piece in enumerate(pieces):
        is_text = piece.symbol in ("WORDS", "UNIT") and not piece.loose
        opening = at - 3 if [_symbol(pieces, at - 3), _symbol(pieces, at - 1)] == ["THE", "of"] else at
        if not is_text or _symbol(pieces, opening - 1) not in _OPENS_CLAUSE:
            continue
        end = verb = _clause_end(pieces, at + 1)
        while _symbol(pieces, end - 1) in (*_PREDICATES, "ADVERB"):
            end -= 1
        if not _symbol(pieces, verb).endswith(PARTICIPLE) or end <= at + 1:
            continue
        symbols = [other.symbol for other in pieces[at + 1 : end]]
        qualifies = (symbols[0] in _QUALIFIES or symbols[0].endswith("ed")) and not {"and", ","} & set(symbols)
        if piece.symbol == "UNIT" and stem_of(pieces[verb].symbol) not in ("STRIKE", "REPEAL", "REVISE", "AMEND"):
            continue
        is_second_predicate = symbols[-1] == "and" and (end < verb or "UNIT" not in symbols)
        if is_second_predicate or (qualifies and piece.symbol == "WORDS" and end < verb and "UNIT" not in symbols):
            yield range(at + 1, end)


def _before_an_object(pieces: list[Token]) -> Iterator[range]:
    """As in 'add to the list the words "or tin"' and 'the omission from the draft of the word "tin"'."""
    for at, piece in enumerate(pieces):
        if stem_of(piece.symbol) not in ("STRIKE", "INSERT") or _symbol(pieces, at + 1) not in _PREPOSITIONS - {"of"}:
            continue
        end = _clause_end(pieces, at + 1)
        if _symbol(pieces, end) != "WORDS" or not pieces[end].named:
            continue
        end -= pieces[end - 1].symbol == "of" and piece.text.endswith(("ion", "al"))
        last = pieces[end - 1]
        governs = last.symbol in _PREPOSITIONS or last.text.endswith(("ing", "ed"))
        if not governs and not any(other.symbol in ("and", "INSTEAD", *_PREDICATES) for other in pieces[at:end]):
            yield range(at + 1, end)


def _naming_the_agent(pieces: list[Token]) -> Iterator[range]:
    """As in "rule 4 was revised by the committee to read"."""
    for at, piece in enumerate(pieces):
        if piece.symbol in ("AMEND-ED", "REVISE-ED", "SUBSTITUTE-ED") and _symbol(pieces, at + 1) in ("by", "at"):
            links = (end for end in range(at + 3, at + _LONGEST_AGENT) if _symbol(pieces, end) in _LEADS_ON)
            end = next(links, at)
            if not any(other.symbol in ("WORDS", "UNIT") or is_verb(other.symbol) for other in pieces[at + 1 : end]):
                yield range(at + 1, end)


def _telling_a_place(pieces: list[Token]) -> Iterator[range]:
    """As in 'the word "tin", which in the present rule stands before "can"'."""
    for at, piece in enumerate(pieces):
        if piece.text in ("which", "that") and "WORDS" in (_symbol(pieces, at - 1), _symbol(pieces, at - 2)):
            end = at + 1
            while _symbol(pieces, end) in ("PLACE", "ADVERB", *_STANDS):
                end += 1
            if end > at + 1 and pieces[end - 1].symbol == "PLACE" and _symbol(pieces, end) != "WORDS":
                yield range(at, end)


_FINDERS = (_between_commas, _after_a_subject, _before_an_object, _naming_the_agent, _telling_a_place)
