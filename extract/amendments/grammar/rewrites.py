"""Small rewrites that leave the bare spine of a sentence, on which the wordings are matched."""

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
_LONGEST_SUBSTITUTION = 8  # pieces
_OWN_NUMBER = 8  # characters; an instruction may open with a number of its own


def spine_of(pieces: list[Token], earlier: Antecedent | None) -> tuple[list[Token], list[Token]]:
    """The spine, and the places that were lifted out of it. `earlier` is the last quotation before the sentence."""
    pieces = with_quoted_sentences(with_idioms(with_antecedents(pieces, earlier)))
    pieces = without_asides(_with_joined_places(pieces))
    spine = _with_repeated_units(_with_repeated_verbs(_without_fillers(pieces)))
    spine = _with_parted_changes(_without_first_choices(spine))
    kept = {piece.start for piece in spine}
    return spine, [piece for piece in pieces if piece.symbol == "PLACE" and piece.start not in kept]


def _with_joined_places(pieces: list[Token]) -> list[Token]:
    """Reads "in the first sentence and in the last sentence" as one list, unless the second opens a clause."""
    result: list[Token] = []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=False):
        symbols = [earlier.symbol for earlier in (*result[-2:], piece)]
        goes_on = following is None or following.symbol in ("to", "with", "by", "and", ".", ";", "BE", "AUXILIARY")
        if symbols == ["PLACE", "and", "PLACE"] and goes_on and result[-2].text[:3] == piece.text[:3]:
            result[-2:] = [replace(result[-2], end=piece.end, targets=result[-2].targets + piece.targets)]
        else:
            result.append(piece)
    return result


def _without_fillers(pieces: list[Token]) -> list[Token]:
    spine: list[Token] = []
    for at, piece in enumerate(pieces):
        following = pieces[at + 1].symbol if at + 1 < len(pieces) else ""
        if piece.symbol == "PLACE" and _is_operand(piece, spine, following):
            piece = piece.renamed("UNIT")
        if following in ("WORDS", "UNIT") and not (spine and spine[-1].symbol == "BE"):
            piece = piece.renamed(stem_of(piece.symbol))  # with an object, it is a past tense
        repeats = piece.symbol == "BE" and spine and spine[-1].symbol == "BE"
        is_infinitive = piece.symbol == "to" and following in ("BE", "SHOULD-READ", "SHOULD-BE")
        opens_a_noun = piece.symbol == "THE" and is_verb(following)
        if not (piece.symbol in _FILLERS or repeats or is_infinitive or opens_a_noun):
            spine.append(piece)
    return spine


def _is_operand(place: Token, spine: list[Token], following: str) -> bool:
    """In "deletion of rule 4" and "In rule 4, paragraph (b) is removed", the unit is what is acted on."""
    if place.text.startswith("of "):
        return bool(spine) and is_verb(spine[-1].symbol)
    if place.text.startswith("to "):
        return len(spine) > 1 and spine[-2].symbol == "REDESIGNATE"
    opens = all(
        piece.symbol in ("WORDS", "PATH", ".") and not piece.named and piece.end < _OWN_NUMBER for piece in spine
    )
    return opens and place.text.startswith("in ") and following in ("BE", "AUXILIARY")


def _without_first_choices(spine: list[Token]) -> list[Token]:
    """One who asks that words be struck, or else changed, makes one request. The change is what has words to show."""
    dropped: set[int] = set()
    for at, piece in enumerate(spine):
        ahead = spine[at + 1 : at + 2] if piece.symbol == "or" else []
        if ahead and stem_of(ahead[0].symbol) in _REWORDS:
            behind = [stem_of(earlier.symbol) for earlier in spine[max(at - 2, 0) : at]]
            size = 1 if behind[-1:] == ["STRIKE"] else 2 if behind == ["STRIKE", "WORDS"] else None
            dropped.update(range(at - size, at + 1) if size else ())
    return [piece for at, piece in enumerate(spine) if at not in dropped]


def _with_parted_changes(spine: list[Token]) -> list[Token]:
    """'Strike "a" and substitute "b" for "c"' is two changes, though it opens as 'strike "a" and substitute "b"'."""
    result = list(spine)
    for at, piece in enumerate(spine):
        if piece.symbol == "and":
            ahead = " ".join(other.symbol for other in spine[at + 1 : at + _LONGEST_SUBSTITUTION])
            result[at] = piece.renamed("AND-THEN") if _SUBSTITUTION.match(ahead) else piece
    return result


def _with_repeated_units(spine: list[Token]) -> list[Token]:
    """In "paragraph (b) is redesignated as (c) and revised", it is the new (c) that is revised."""
    result: list[Token] = []
    for at, piece in enumerate(spine):
        symbols = [earlier.symbol.replace("PATH", "UNIT") for earlier in result[-4:]]
        is_passive = symbols == ["REDESIGNATE-ED", "as", "UNIT", "and"] and piece.symbol in ("REVISE-ED", "AMEND-ED")
        if is_passive:
            unit = replace(spine[at - 2], symbol="UNIT", start=piece.start, end=piece.start)
            result += [unit, Token("BE", piece.start, piece.start), piece]
        elif piece.text == "it" and symbols[:3] == ["as", "UNIT", "and"] and symbols[3:] in (["REVISE"], ["AMEND"]):
            result.append(replace(spine[at - 3], symbol="UNIT", start=piece.start, end=piece.end))
        else:
            result.append(piece)
    return result


def _with_repeated_verbs(spine: list[Token]) -> list[Token]:
    """Reads 'change "a" to "b" and "c" to "d"', and its passive, as if the verb stood twice."""
    result: list[Token] = []
    for at, piece in enumerate(spine):
        ahead = [following.symbol for following in spine[at : at + 3]]
        behind = result[-6:-1] if result and result[-1].symbol in ("and", ";") else result[-5:]
        symbols = [earlier.symbol for earlier in behind]
        is_pair = len(ahead) == 3 and ahead[1] in ("to", "for", "with", "by", "as") and len(behind) >= 4
        if is_pair and is_verb(symbols[-4]) and symbols[-3:] == ahead:
            result += [replace(behind[-4], start=piece.start, end=piece.start), piece]
        elif is_pair and symbols[-3].endswith(PARTICIPLE) and [symbols[0], *symbols[-2:]] == ahead:
            result += [piece, *(replace(verb, start=piece.end, end=piece.end) for verb in behind[-4:-2])]
        else:
            result.append(piece)
    return result
