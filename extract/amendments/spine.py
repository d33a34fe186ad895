"""Small rewrites that leave the bare spine of a sentence, on which the wordings are matched."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from corpus.reading import Reading
from extract.amendments.lexicon import PARTICIPLE, is_verb
from extract.amendments.pieces import Piece

_FILLERS = frozenset({",", "AUXILIARY", "ADVERB", "[", "]", "(", ")"})
_ASKING = ("mov", "ask", "suggest", "propos", "urg", "recommend", "request")
_OWN_NUMBER = 8  # characters; an instruction may open with a number of its own


def spine_of(pieces: list[Piece], earlier: Reading | None) -> tuple[list[Piece], list[Piece]]:
    """The spine, and the places that were lifted out of it. `earlier` is the last quotation before the sentence."""
    pieces = _without_asides(_with_joined_places(_with_wishes(_resolved(pieces, earlier))))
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
        elif earlier and _refers_back(piece, pieces[at + 1 : at + 5]):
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
    symbols = [other.symbol for other in following if other.symbol != "AUXILIARY"]
    return piece.text in ("it", "they", "this") and symbols[:3] == ["BE", "AMEND-ED", "to"]


def _with_joined_places(pieces: list[Piece]) -> list[Piece]:
    """Reads "in the first sentence and in the last sentence" as one list, unless the second opens a clause."""
    result: list[Piece] = []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=False):
        symbols = [earlier.symbol for earlier in (*result[-2:], piece)]
        goes_on = following is None or following.symbol in ("to", "with", "by", "and", ".", ";", "BE", "AUXILIARY")
        if symbols == ["PLACE", "and", "PLACE"] and goes_on and result[-2].text[:3] == piece.text[:3]:
            result[-2:] = [replace(result[-2], end=piece.end, targets=result[-2].targets + piece.targets)]
        else:
            result.append(piece)
    return result


def _without_asides(pieces: list[Piece]) -> list[Piece]:
    """Drops the words between commas in 'the word "tin" was, after some debate, deleted'."""
    commas = [at for at, piece in enumerate(pieces) if piece.symbol == ","]
    dropped: set[int] = set()
    for first, last in pairwise(commas):
        before, after = pieces[first - 1].symbol, pieces[last + 1].symbol if last + 1 < len(pieces) else ""
        parts_a_verb = before in ("BE", "AUXILIARY") and (after.endswith(PARTICIPLE) or after == "BE")
        parts_a_subject = before == "WORDS" and after in ("BE", "AUXILIARY")
        inside = range(first, last)
        if first and (parts_a_verb or parts_a_subject) and all(pieces[at].symbol != "WORDS" for at in inside):
            dropped.update(at for at in inside if pieces[at].symbol != "PLACE")
    return [piece for at, piece in enumerate(pieces) if at not in dropped]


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
    """Reads 'change "a" to "b" and "c" to "d"', and its passive, as if the verb stood twice."""
    result: list[Piece] = []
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
