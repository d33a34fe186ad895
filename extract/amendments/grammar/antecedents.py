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
_REACH = 6  # tokens; room for "should therefore be changed to"


def with_antecedents(tokens: list[Token], earlier: Antecedent | None) -> list[Token]:
    """`earlier` is the last quotation before the sentence."""
    result: list[Token] = []
    before_last = None
    tokens = _with_following(tokens)
    for at, token in enumerate(tokens):
        ahead = tokens[at + 1 : at + 1 + _REACH]
        if earlier and _refers_back(token, result[-1:], ahead, earlier):
            token = _standing_for(earlier, token.start, token.end)
        elif token.text == "it" and _is_struck(ahead) and (unit := _unit_at_issue(result)):
            token = replace(unit, start=token.start, end=token.end)
        elif token.symbol == "INSTEAD" and earlier and earlier.in_view and _is_put_instead(result, ahead):
            result.append(token.renamed("for" if result[-1].symbol == "SUBSTITUTE" else "INSTEAD-OF"))
            token = _standing_for(earlier, token.end, token.end)
        elif token.symbol == "INSTEAD" and before_last and _was_put_instead(result):
            result.append(token.renamed("INSTEAD-OF"))
            token = _standing_for(before_last, token.end, token.end)
        elif token.symbol == "WORDS" and token.phrases and not token.loose:
            before_last, earlier = earlier, Antecedent(token.phrases[-1], token.named)
        elif token.symbol == "UNIT" and earlier:
            earlier = replace(earlier, in_view=False)
        elif token.targets and (anchor := token.targets[-1].before or token.targets[-1].after):
            earlier = Antecedent(Reading(anchor))
        result.append(token)
        if earlier and earlier.in_view and token.symbol == "STRIKE" and at and tokens[at - 1].text in ("its", "their"):
            result[-2:] = [token, _standing_for(earlier, token.end, token.end)]
        elif before_last and before_last.in_view and _lacks_old_words(result, ahead):
            result += [Token("for", token.end, token.end, "for"), _standing_for(before_last, token.end, token.end)]
    return result


def _standing_for(earlier: Antecedent, start: int, end: int) -> Token:
    targets = (earlier.place,) if earlier.place else ()
    return Token("WORDS", start, end, phrases=(earlier.words,), targets=targets, named=True)


def _with_following(tokens: list[Token]) -> list[Token]:
    result: list[Token] = []
    waiting: int | None = None
    for token in tokens:
        if token.symbol == "FOLLOWING":
            waiting = len(result)
            result.append(replace(token, symbol="WORDS", named=True))
        elif token.symbol == "WORDS" and waiting is not None and result[-1].symbol in (":", "—", "-", "."):
            result[waiting] = replace(result[waiting], phrases=token.phrases)
            result[-1], waiting = replace(result[-1], symbol=".", end=token.end), None
        else:
            result.append(token)
    return result


def _refers_back(token: Token, behind: list[Token], ahead: list[Token], earlier: Antecedent) -> bool:
    is_noun = token.symbol == "THOSE" and token.text.endswith(_NOUNS)
    if is_noun and not token.text.startswith("the "):
        return True
    if not (is_noun or token.text in _PRONOUNS):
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
    symbols = [token.symbol for token in ahead if token.symbol not in ("AUXILIARY", "ADVERB")]
    return symbols[:2] in (["BE", "STRIKE-ED"], ["BE", "REPEAL-ED"]) and symbols[2:3] in ([], ["."], ["as"], [","])


def _unit_at_issue(tokens: list[Token]) -> Token | None:
    """The last unit, if the sentence says what it is ("rule 4 is obsolete") or that somebody objects to it."""
    at = next((at for at in reversed(range(len(tokens))) if tokens[at].symbol in ("UNIT", "PLACE", "WORDS")), None)
    if at is None and any(token.text.startswith("move") for token in tokens):
        return Token("UNIT", 0, 0, targets=(Target(),))  # a motion acts on the rule before the house
    if at is None or tokens[at].symbol == "WORDS" or tokens[at].loose:
        return None
    is_subject = tokens[at].symbol == "UNIT" and [token.symbol for token in tokens[at + 1 : at + 2]] == ["BE"]
    is_opposed = at > 0 and tokens[at - 1].text.startswith(("object", "oppos"))
    return tokens[at].renamed("UNIT") if is_subject or is_opposed else None


def _is_put_instead(tokens: list[Token], ahead: list[Token]) -> bool:
    """As in '… and we substitute for it "steel"'."""
    return _ends_in_putting(tokens) and [token.symbol for token in ahead[:1]] == ["WORDS"]


def _ends_in_putting(tokens: list[Token]) -> bool:
    stems = [stem_of(token.symbol) for token in tokens]
    return bool(stems) and stems[-1] in _PUTS and "STRIKE" not in stems and "REPEAL" not in stems


def _was_put_instead(tokens: list[Token]) -> bool:
    """As in '… and "steel" will be used instead'."""
    return _ends_in_putting(tokens) and tokens[-1].symbol in ("USE-ED", "INSERT-ED", "PUT-ED")


def _lacks_old_words(tokens: list[Token], ahead: list[Token]) -> bool:
    """Whether the tokens end in a substitution that does not say for what, as '… and "steel" is substituted.'"""
    if any(token.symbol not in (".", "INSTEAD") for token in ahead):
        return False
    symbols = [stem_of(token.symbol) for token in tokens if token.symbol not in ("AUXILIARY", "ADVERB", "BE")]
    is_last = symbols[-2:] in (["WORDS", "SUBSTITUTE"], ["SUBSTITUTE", "WORDS"])
    return is_last and "STRIKE" not in symbols and symbols[-4:-2] != ["for", "WORDS"]
