"""Small rewrites that leave the bare spine of a sentence, on which the wordings are matched."""

from __future__ import annotations

from dataclasses import replace

from corpus.reading import Reading
from extract.amendments.lexicon import PARTICIPLE, is_verb
from extract.amendments.pieces import Piece

_FILLERS = frozenset({",", "AUXILIARY", "ADVERB", "[", "]", "(", ")"})
_ASKING = ("mov", "ask", "suggest", "propos", "urg", "recommend", "request")
_OWN_NUMBER = 8  # characters; an instruction may open with a number of its own


def spine_of(pieces: list[Piece], earlier: Reading | None) -> tuple[list[Piece], list[Piece]]:
    """The spine, and the places that were lifted out of it. `earlier` is the last quotation before the sentence."""
    pieces = _with_wishes(_resolved(pieces, earlier))
    spine = _with_repeated_verbs(_without_fillers(pieces))
    kept = {piece.start for piece in spine}
    return spine, [piece for piece in pieces if piece.symbol == "PLACE" and piece.start not in kept]


def _resolved(pieces: list[Piece], earlier: Reading | None) -> list[Piece]:
    """Gives "the following" the quotation after it, and "these words" the one before it."""
    result: list[Piece] = []
    waiting: int | None = None
    for at, piece in enumerate(pieces):
        if piece.symbol == "FOLLOWING":
            waiting = len(result)
            piece = replace(piece, symbol="WORDS", named=True)
        elif piece.symbol == "WORDS" and waiting is not None and result[-1].symbol in (":", "—", "-", "."):
            result[waiting] = replace(result[waiting], phrases=piece.phrases)
            result[-1], waiting = replace(result[-1], symbol=".", end=piece.end), None
            continue
        elif earlier and _refers_back(piece, pieces[at + 1 : at + 4]):
            piece = replace(piece, symbol="WORDS", phrases=(earlier,), named=True)
        elif piece.symbol == "WORDS" and not piece.loose:
            earlier = piece.phrases[-1]
        elif (
            piece.symbol == "PLACE"
            and piece.targets
            and (anchor := piece.targets[-1].before or piece.targets[-1].after)
        ):
            earlier = Reading(anchor)
        result.append(piece)
    return result


def _with_wishes(pieces: list[Piece]) -> list[Piece]:
    """ "Should read" and "moved that rule 4 read" ask for a text. "Will read" and "reads" only show one."""
    result = list(pieces)
    for at, piece in enumerate(pieces):
        words = [earlier.text for earlier in pieces[max(at - 4, 0) : at]]
        if piece.symbol == "read":
            asks = any(word.startswith(_ASKING) for word in words) and "that" in " ".join(words[-2:])
            if words[-1:] == ["should"] or words[-2:] == ["ought", "to"] or (asks and pieces[at - 1].symbol == "UNIT"):
                result[at] = piece.renamed("SHOULD-READ")
        elif (
            piece.text == "be" and words[-1:] == ["should"] and [p.symbol for p in pieces[at + 1 : at + 2]] == ["WORDS"]
        ):
            result[at] = piece.renamed("SHOULD-BE")
    return result


def _refers_back(piece: Piece, following: list[Piece]) -> bool:
    if piece.symbol == "THOSE":
        return not piece.text.startswith("the ") and piece.text.endswith(("word", "words", "term", "phrase", "figure"))
    return piece.text in ("it", "they") and [p.symbol for p in following] == ["BE", "AMEND-ED", "to"]


def _without_fillers(pieces: list[Piece]) -> list[Piece]:
    spine: list[Piece] = []
    for at, piece in enumerate(pieces):
        following = pieces[at + 1].symbol if at + 1 < len(pieces) else ""
        if piece.symbol == "PLACE" and _is_operand(piece, spine, following):
            piece = piece.renamed("UNIT")
        if following in ("WORDS", "UNIT") and not (spine and spine[-1].symbol == "BE"):
            piece = piece.renamed(piece.symbol.removesuffix(PARTICIPLE))  # with an object, it is a past tense
        repeats = piece.symbol == "BE" and spine and spine[-1].symbol == "BE"
        is_filler = (piece.symbol == "to" and following in ("BE", "SHOULD-READ")) or (
            piece.symbol == "THE" and is_verb(following)
        )
        if not (piece.symbol in _FILLERS or piece.symbol == "PLACE" or repeats or is_filler):
            spine.append(piece)
    return spine


def _is_operand(place: Piece, spine: list[Piece], following: str) -> bool:
    """In "deletion of rule 4" and "In rule 4, paragraph (b) is removed", the unit is what is acted on."""
    if place.text.startswith("of "):
        return bool(spine) and is_verb(spine[-1].symbol)
    if place.text.startswith("to "):
        return len(spine) > 1 and spine[-2].symbol == "REDESIGNATE"
    opens = all(
        piece.symbol in ("WORDS", "PATH", ".") and not piece.named and piece.end < _OWN_NUMBER for piece in spine
    )
    return opens and place.text.startswith("in ") and following in ("BE", "AUXILIARY")


def _with_repeated_verbs(spine: list[Piece]) -> list[Piece]:
    """Reads 'change "a" to "b" and "c" to "d"' as if the verb stood twice."""
    result: list[Piece] = []
    for at, piece in enumerate(spine):
        ahead = [following.symbol for following in spine[at : at + 3]]
        behind = result[-5:-1] if result and result[-1].symbol in ("and", ";") else result[-4:]
        symbols = [earlier.symbol for earlier in behind]
        if (
            len(symbols) == 4
            and is_verb(symbols[0])
            and symbols[1:] == ahead
            and ahead[1] in ("to", "for", "with", "as")
        ):
            result.append(replace(behind[0], start=piece.start, end=piece.start))
        result.append(piece)
    return result
