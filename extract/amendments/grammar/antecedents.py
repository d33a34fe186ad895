"""Gives a phrase that only points at words ("the following", "these words", "it") the quotation that it means."""

from __future__ import annotations

from dataclasses import dataclass, replace

from corpus.text.reading import Reading
from extract.amendments.grammar.idioms import TAKES
from extract.amendments.grammar.lexicon import PARTICIPLE, stem_of
from extract.amendments.grammar.tokens import Token
from extract.model.amendments import Target


@dataclass(frozen=True, slots=True)
class Antecedent:
    words: Reading
    in_view: bool = False  # they were just spoken of as words, so that a bare pronoun may mean them
    place: Target | None = None  # where they were said to stand


_NOUNS = ("word", "words", "term", "phrase", "figure", "expression")
_PRONOUNS = ("it", "they", "them", "this")
_ACTS_ON_WORDS = ("STRIKE", "REPLACE", "INSERT", "RESTORE")
_PUTS = ("SUBSTITUTE", "INSERT", "USE", "PUT")
_AFTER_AN_OBJECT = ("", ".", ",", ";", "and", "as", "to", "with", "by", "PLACE", "ADVERB")
_REACH = 6  # pieces; room for "should therefore be changed to"


def with_antecedents(pieces: list[Token], earlier: Antecedent | None) -> list[Token]:
    """`earlier` is the last quotation before the sentence."""
    result: list[Token] = []
    before_last = None
    pieces = _with_following(pieces)
    for at, piece in enumerate(pieces):
        ahead = pieces[at + 1 : at + 1 + _REACH]
        if earlier and _refers_back(piece, result[-1:], ahead, earlier):
            piece = _standing_for(earlier, piece.start, piece.end)
        elif piece.text == "it" and _is_struck(ahead) and (unit := _unit_at_issue(result)):
            piece = replace(unit, start=piece.start, end=piece.end)
        elif piece.symbol == "INSTEAD" and earlier and earlier.in_view and _is_put_instead(result, ahead):
            result.append(piece.renamed("for" if result[-1].symbol == "SUBSTITUTE" else "INSTEAD-OF"))
            piece = _standing_for(earlier, piece.end, piece.end)
        elif piece.symbol == "INSTEAD" and before_last and _was_put_instead(result):
            result.append(piece.renamed("INSTEAD-OF"))
            piece = _standing_for(before_last, piece.end, piece.end)
        elif piece.symbol == "WORDS" and piece.phrases and not piece.loose:
            before_last, earlier = earlier, Antecedent(piece.phrases[-1], piece.named)
        elif piece.symbol == "UNIT" and earlier:
            earlier = replace(earlier, in_view=False)
        elif piece.targets and (anchor := piece.targets[-1].before or piece.targets[-1].after):
            earlier = Antecedent(Reading(anchor))
        result.append(piece)
        if earlier and earlier.in_view and piece.symbol == "STRIKE" and at and pieces[at - 1].text in ("its", "their"):
            result[-2:] = [piece, _standing_for(earlier, piece.end, piece.end)]
        elif before_last and before_last.in_view and _lacks_old_words(result, ahead):
            result += [Token("for", piece.end, piece.end, "for"), _standing_for(before_last, piece.end, piece.end)]
    return result


def _standing_for(earlier: Antecedent, start: int, end: int) -> Token:
    targets = (earlier.place,) if earlier.place else ()
    return Token("WORDS", start, end, phrases=(earlier.words,), targets=targets, named=True)


def _with_following(pieces: list[Token]) -> list[Token]:
    result: list[Token] = []
    waiting: int | None = None
    for piece in pieces:
        if piece.symbol == "FOLLOWING":
            waiting = len(result)
            result.append(replace(piece, symbol="WORDS", named=True))
        elif piece.symbol == "WORDS" and waiting is not None and result[-1].symbol in (":", "—", "-", "."):
            result[waiting] = replace(result[waiting], phrases=piece.phrases)
            result[-1], waiting = replace(result[-1], symbol=".", end=piece.end), None
        else:
            result.append(piece)
    return result


def _refers_back(piece: Token, behind: list[Token], ahead: list[Token], earlier: Antecedent) -> bool:
    is_noun = piece.symbol == "THOSE" and piece.text.endswith(_NOUNS)
    if is_noun and not piece.text.startswith("the "):
        return True
    if not (is_noun or piece.text in _PRONOUNS):
        return False
    if behind and ahead and behind[0].text in TAKES and ahead[0].text.partition(" ")[0] == "out":
        return earlier.in_view
    if behind and (verb := stem_of(behind[0].symbol)) in (*_ACTS_ON_WORDS, "AMEND", "ADJUST"):
        following = ahead[0].symbol if ahead else ""
        if verb in _ACTS_ON_WORDS:
            return earlier.in_view and following in _AFTER_AN_OBJECT
        return following == "to" or (following == "TO-READ" and earlier.in_view)
    symbols = [other.symbol for other in ahead if other.symbol not in ("AUXILIARY", "ADVERB")]
    if symbols[:3] == ["BE", "AMEND-ED", "to"]:
        return True
    if is_noun and symbols[:1] == ["BE"]:
        return earlier.in_view
    is_subject = symbols[:1] == ["BE"] and any(symbols[1:2] == [verb + PARTICIPLE] for verb in _ACTS_ON_WORDS)
    return earlier.in_view and is_subject and symbols[2:3] != ["THIS"]


def _is_struck(ahead: list[Token]) -> bool:
    symbols = [piece.symbol for piece in ahead if piece.symbol not in ("AUXILIARY", "ADVERB")]
    return symbols[:2] in (["BE", "STRIKE-ED"], ["BE", "REPEAL-ED"]) and symbols[2:3] in ([], ["."], ["as"], [","])


def _unit_at_issue(pieces: list[Token]) -> Token | None:
    """The last unit, if the sentence says what it is ("rule 4 is obsolete") or that somebody objects to it."""
    at = next((at for at in reversed(range(len(pieces))) if pieces[at].symbol in ("UNIT", "PLACE", "WORDS")), None)
    if at is None and any(piece.text.startswith("move") for piece in pieces):
        return Token("UNIT", 0, 0, targets=(Target(),))  # a motion acts on the rule before the house
    if at is None or pieces[at].symbol == "WORDS" or pieces[at].loose:
        return None
    is_subject = pieces[at].symbol == "UNIT" and [piece.symbol for piece in pieces[at + 1 : at + 2]] == ["BE"]
    is_opposed = at > 0 and pieces[at - 1].text.startswith(("object", "oppos"))
    return pieces[at].renamed("UNIT") if is_subject or is_opposed else None


def _is_put_instead(pieces: list[Token], ahead: list[Token]) -> bool:
    """As in '… and we substitute for it "steel"'."""
    return _ends_in_putting(pieces) and [piece.symbol for piece in ahead[:1]] == ["WORDS"]


def _ends_in_putting(pieces: list[Token]) -> bool:
    stems = [stem_of(piece.symbol) for piece in pieces]
    return bool(stems) and stems[-1] in _PUTS and "STRIKE" not in stems and "REPEAL" not in stems


def _was_put_instead(pieces: list[Token]) -> bool:
    """As in '… and "steel" will be used instead'."""
    return _ends_in_putting(pieces) and pieces[-1].symbol in ("USE-ED", "INSERT-ED", "PUT-ED")


def _lacks_old_words(pieces: list[Token], ahead: list[Token]) -> bool:
    """Whether the pieces end in a substitution that does not say for what, as '… and "steel" is substituted.'"""
    if any(piece.symbol not in (".", "INSTEAD") for piece in ahead):
        return False
    symbols = [stem_of(piece.symbol) for piece in pieces if piece.symbol not in ("AUXILIARY", "ADVERB", "BE")]
    is_last = symbols[-2:] in (["WORDS", "SUBSTITUTE"], ["SUBSTITUTE", "WORDS"])
    return is_last and "STRIKE" not in symbols and symbols[-4:-2] != ["for", "WORDS"]
