"""Reduces a sentence to its core, the verbs and their operands, on which the wordings are matched."""

from __future__ import annotations

import re
from dataclasses import replace

from extract.amendments.grammar.antecedents import Antecedent, with_antecedents
from extract.amendments.grammar.asides import without_asides
from extract.amendments.grammar.idioms import with_idioms, with_quoted_sentences
from extract.amendments.grammar.lexicon import PARTICIPLE, is_verb, stem_of
from extract.amendments.grammar.tokens import Token

_FILLERS = frozenset({",", "AUXILIARY", "ADVERB", "PLACE", "[", "]", "(", ")"})
_SUBSTITUTION = re.compile(
    r"(?:THIS |by )?(?:(?:SUBSTITUTE|INSERT|USE) (?:of )?WORDS|WORDS (?:BE )?(?:SUBSTITUTE|INSERT|USE)-ED) "
    r"(?:for|INSTEAD-OF) WORDS"
)
_REWORDS = ("AMEND", "REVISE", "REPLACE")
_LONGEST_SUBSTITUTION = 8  # tokens
_OWN_NUMBER = 8  # characters; an instruction may open with a number of its own


def core_of(tokens: list[Token], earlier: Antecedent | None) -> tuple[list[Token], list[Token]]:
    """The core, and the places that were lifted out of it. `earlier` is the last quotation before the sentence."""
    tokens = with_quoted_sentences(with_idioms(with_antecedents(tokens, earlier)))
    tokens = without_asides(_with_joined_places(tokens))
    core = _with_repeated_units(_with_repeated_verbs(_without_fillers(tokens)))
    core = _with_parted_changes(_without_first_choices(core))
    kept = {token.start for token in core}
    return core, [token for token in tokens if token.symbol == "PLACE" and token.start not in kept]


def _with_joined_places(tokens: list[Token]) -> list[Token]:
    """Reads "in the first sentence and in the last sentence" as one list, unless the second opens a clause."""
    result: list[Token] = []
    for token, following in zip(tokens, [*tokens[1:], None], strict=False):
        symbols = [earlier.symbol for earlier in (*result[-2:], token)]
        goes_on = following is None or following.symbol in ("to", "with", "by", "and", ".", ";", "BE", "AUXILIARY")
        if symbols == ["PLACE", "and", "PLACE"] and goes_on and result[-2].text[:3] == token.text[:3]:
            result[-2:] = [replace(result[-2], end=token.end, targets=result[-2].targets + token.targets)]
        else:
            result.append(token)
    return result


def _without_fillers(tokens: list[Token]) -> list[Token]:
    core: list[Token] = []
    for at, token in enumerate(tokens):
        following = tokens[at + 1].symbol if at + 1 < len(tokens) else ""
        verb = next((other.symbol for other in tokens[at + 1 : at + 5] if other.symbol not in (",", "ADVERB")), "")
        if token.symbol == "PLACE" and _is_operand(token, core, verb):
            token = token.renamed("UNIT")
        if following in ("WORDS", "UNIT") and not (core and core[-1].symbol == "BE"):
            token = token.renamed(stem_of(token.symbol))  # with an object, it is a past tense
        repeats = token.symbol == "BE" and core and core[-1].symbol == "BE"
        is_infinitive = token.symbol == "to" and following in ("BE", "SHOULD-READ", "SHOULD-BE")
        opens_a_noun = token.symbol == "THE" and is_verb(following)
        if not (token.symbol in _FILLERS or repeats or is_infinitive or opens_a_noun):
            core.append(token)
    return core


def _is_operand(place: Token, core: list[Token], following: str) -> bool:
    """In "deletion of rule 4" and "In rule 4, paragraph (b) is removed", the unit is what is acted on."""
    if place.text.startswith("of "):
        return bool(core) and is_verb(core[-1].symbol)
    if place.text.startswith("to "):
        return len(core) > 1 and core[-2].symbol == "REDESIGNATE"
    opens = all(
        token.symbol in ("WORDS", "PATH", ".") and not token.named and token.end < _OWN_NUMBER for token in core
    )
    return opens and place.text.startswith("in ") and following in ("BE", "AUXILIARY")


def _without_first_choices(core: list[Token]) -> list[Token]:
    """One who asks that words be struck, or else changed, makes one request. The change is what has words to show."""
    dropped: set[int] = set()
    for at, token in enumerate(core):
        ahead = core[at + 1 : at + 2] if token.symbol == "or" else []
        if ahead and stem_of(ahead[0].symbol) in _REWORDS:
            behind = [stem_of(earlier.symbol) for earlier in core[max(at - 2, 0) : at]]
            size = 1 if behind[-1:] == ["STRIKE"] else 2 if behind == ["STRIKE", "WORDS"] else None
            dropped.update(range(at - size, at + 1) if size else ())
    return [token for at, token in enumerate(core) if at not in dropped]


def _with_parted_changes(core: list[Token]) -> list[Token]:
    """'Strike "a" and substitute "b" for "c"' is two changes, though it opens as 'strike "a" and substitute "b"'."""
    result = list(core)
    for at, token in enumerate(core):
        if token.symbol == "and":
            ahead = " ".join(other.symbol for other in core[at + 1 : at + _LONGEST_SUBSTITUTION])
            result[at] = token.renamed("AND-THEN") if _SUBSTITUTION.match(ahead) else token
    return result


def _with_repeated_units(core: list[Token]) -> list[Token]:
    """In "paragraph (b) is redesignated as (c) and revised", it is the new (c) that is revised."""
    result: list[Token] = []
    for at, token in enumerate(core):
        symbols = [earlier.symbol.replace("PATH", "UNIT") for earlier in result[-4:]]
        is_passive = symbols == ["REDESIGNATE-ED", "as", "UNIT", "and"] and token.symbol in ("REVISE-ED", "AMEND-ED")
        if is_passive:
            unit = replace(core[at - 2], symbol="UNIT", start=token.start, end=token.start)
            result += [unit, Token("BE", token.start, token.start), token]
        elif token.text == "it" and symbols[:3] == ["as", "UNIT", "and"] and symbols[3:] in (["REVISE"], ["AMEND"]):
            result.append(replace(core[at - 3], symbol="UNIT", start=token.start, end=token.end))
        else:
            result.append(token)
    return result


def _with_repeated_verbs(core: list[Token]) -> list[Token]:
    """Reads 'change "a" to "b" and "c" to "d"', and its passive, as if the verb stood twice."""
    result: list[Token] = []
    for at, token in enumerate(core):
        ahead = [following.symbol for following in core[at : at + 3]]
        behind = result[-6:-1] if result and result[-1].symbol in ("and", ";") else result[-5:]
        symbols = [earlier.symbol for earlier in behind]
        is_pair = len(ahead) == 3 and ahead[1] in ("to", "for", "with", "by", "as") and len(behind) >= 4
        if is_pair and is_verb(symbols[-4]) and symbols[-3:] == ahead:
            result += [replace(behind[-4], start=token.start, end=token.start), token]
        elif is_pair and symbols[-3].endswith(PARTICIPLE) and [symbols[0], *symbols[-2:]] == ahead:
            result += [token, *(replace(verb, start=token.end, end=token.end) for verb in behind[-4:-2])]
        else:
            result.append(token)
    return result
