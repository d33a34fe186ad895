"""Drops the words that only stand between the parts of a wording. The places among them are kept."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from extract.amendments.grammar.lexicon import PARTICIPLE, is_verb, stem_of
from extract.amendments.grammar.tokens import Token
from extract.model.vocabulary import Part

_PREDICATES = ("BE", "AUXILIARY")
_PREPOSITIONS = frozenset("from to in into at for of with by as on within".split())
_OPENS_CLAUSE = frozenset({"", ",", ";", ":", "and", "THIS", "ADVERB", "PLACE"})
_ENDS_CLAUSE = frozenset("WORDS ; : . but because since if when while unless although so THIS".split())
_STANDS = frozenset("appear appears appeared stand stands stood come comes came occurred".split())
_QUALIFIES = ("in", "which", "as", "ADVERB", "PLACE", "USE-ED")
_LEADS_ON = ("TO-READ", "AS-FOLLOWS", "to", "for", "from", "by")
_LONGEST_AGENT = 9  # tokens
_LONGEST = 16  # tokens; a longer stretch has more likely turned to something else


def without_asides(tokens: list[Token]) -> list[Token]:
    dropped = {at for finder in _FINDERS for aside in finder(tokens) for at in aside}
    return [token for at, token in enumerate(tokens) if at not in dropped or token.symbol == "PLACE"]


def _symbol(tokens: list[Token], at: int) -> str:
    return tokens[at].symbol if 0 <= at < len(tokens) else ""


def _clause_end(tokens: list[Token], start: int) -> int:
    """The first verb of amendment, quotation or break from `start` on."""
    reach = min(start + _LONGEST, len(tokens))
    ends = (at for at in range(start, reach) if tokens[at].symbol in _ENDS_CLAUSE or _is_operative(tokens[at]))
    return next(ends, reach)


def _is_operative(token: Token) -> bool:
    return is_verb(token.symbol) and stem_of(token.symbol) != "USE"


def _between_commas(tokens: list[Token]) -> Iterator[range]:
    """As in 'the word "tin" was, after some debate, deleted' and 'the deletion, for brevity, of "tin"'."""
    commas = [at for at, token in enumerate(tokens) if token.symbol == ","]
    for first, last in pairwise(commas):
        before, after = _symbol(tokens, first - 1), _symbol(tokens, last + 1)
        parts_a_verb = before in _PREDICATES and (after.endswith(PARTICIPLE) or after == "BE")
        parts_a_subject = before in ("WORDS", "UNIT", "PLACE") and after in _PREDICATES
        parts_an_object = is_verb(before) and after in ("of", "WORDS", "UNIT")
        parts_a_link = before == "PLACE" and after in ("to", "with", "by") and _symbol(tokens, first + 1) == "and"
        is_wordy = all(token.symbol not in ("WORDS", "UNIT", "INSTEAD") for token in tokens[first:last])
        if (parts_a_verb or parts_a_subject or parts_an_object or parts_a_link) and is_wordy:
            yield range(first, last)


def _after_a_subject(tokens: list[Token]) -> Iterator[range]:
    """As in 'the word "tin" serves no purpose and is deleted' and 'the word "tin" in the old form is deleted'."""
    for at, token in enumerate(tokens):
        is_text = token.symbol in ("WORDS", "UNIT") and not token.loose
        opening = at - 3 if [_symbol(tokens, at - 3), _symbol(tokens, at - 1)] == ["THE", "of"] else at
        if not is_text or _symbol(tokens, opening - 1) not in _OPENS_CLAUSE:
            continue
        end = verb = _clause_end(tokens, at + 1)
        while _symbol(tokens, end - 1) in (*_PREDICATES, "ADVERB"):
            end -= 1
        if not _symbol(tokens, verb).endswith(PARTICIPLE) or end <= at + 1:
            continue
        symbols = [other.symbol for other in tokens[at + 1 : end]]
        qualifies = (symbols[0] in _QUALIFIES or symbols[0].endswith("ed")) and not {"and", ","} & set(symbols)
        if token.symbol == "UNIT" and stem_of(tokens[verb].symbol) not in ("STRIKE", "REPEAL", "REVISE", "AMEND"):
            continue
        is_second_predicate = symbols[-1] == "and" and (end < verb or "UNIT" not in symbols)
        if is_second_predicate or (qualifies and token.symbol == "WORDS" and end < verb and "UNIT" not in symbols):
            yield range(at + 1, end)


def _describing_a_note(tokens: list[Token]) -> Iterator[range]:
    """As in "a footnote allowing relief and setting a time for it, has been added"."""
    for at, token in enumerate(tokens):
        is_note = token.symbol == "UNIT" and not token.loose and token.targets[0].part is Part.NOTE
        if is_note and _symbol(tokens, at + 1).endswith("ing") and _symbol(tokens, at - 1) in _OPENS_CLAUSE:
            ahead = range(at + 2, min(at + 2 * _LONGEST, len(tokens)))
            end = next((end for end in ahead if tokens[end].symbol in (*_PREDICATES, ";", "WORDS")), at)
            if _symbol(tokens, end) in _PREDICATES:
                yield range(at + 1, end)


def _before_an_object(tokens: list[Token]) -> Iterator[range]:
    """As in 'add to the list the words "or tin"' and 'the omission from the draft of the word "tin"'."""
    for at, token in enumerate(tokens):
        if stem_of(token.symbol) not in ("STRIKE", "INSERT") or _symbol(tokens, at + 1) not in _PREPOSITIONS - {"of"}:
            continue
        end = _clause_end(tokens, at + 1)
        if _symbol(tokens, end) != "WORDS" or not tokens[end].named:
            continue
        end -= tokens[end - 1].symbol == "of" and token.text.endswith(("ion", "al"))
        last = tokens[end - 1]
        governs = last.symbol in _PREPOSITIONS or last.text.endswith(("ing", "ed"))
        if not governs and not any(other.symbol in ("and", "INSTEAD", *_PREDICATES) for other in tokens[at:end]):
            yield range(at + 1, end)


def _naming_the_agent(tokens: list[Token]) -> Iterator[range]:
    """As in "rule 4 was revised by the committee to read"."""
    for at, token in enumerate(tokens):
        if token.symbol in ("AMEND-ED", "REVISE-ED", "SUBSTITUTE-ED") and _symbol(tokens, at + 1) in ("by", "at"):
            links = (end for end in range(at + 3, at + _LONGEST_AGENT) if _symbol(tokens, end) in _LEADS_ON)
            end = next(links, at)
            if not any(other.symbol in ("WORDS", "UNIT") or is_verb(other.symbol) for other in tokens[at + 1 : end]):
                yield range(at + 1, end)


def _telling_a_place(tokens: list[Token]) -> Iterator[range]:
    """As in 'the word "tin", which in the present rule stands before "can"'."""
    for at, token in enumerate(tokens):
        if token.text in ("which", "that") and "WORDS" in (_symbol(tokens, at - 1), _symbol(tokens, at - 2)):
            end = at + 1
            while _symbol(tokens, end) in ("PLACE", "ADVERB", *_STANDS):
                end += 1
            if end > at + 1 and tokens[end - 1].symbol == "PLACE" and _symbol(tokens, end) != "WORDS":
                yield range(at, end)


_FINDERS = (
    _between_commas,
    _after_a_subject,
    _describing_a_note,
    _before_an_object,
    _naming_the_agent,
    _telling_a_place,
)
