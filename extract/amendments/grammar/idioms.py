"""Finds the verb of amendment in turns of speech that spread it over several places, or only imply it."""

from __future__ import annotations

from dataclasses import replace

from corpus.text.reading import Reading
from extract.amendments.grammar.lexicon import stem_of
from extract.amendments.grammar.tokens import Token

# The verb that a particle after the object makes of a plain one: 'take the word "tin" out'.
TAKES = frozenset("take takes taking took taken cut cuts cutting leave leaves leaving left cross crossed".split())
_PUTS = frozenset("put puts putting write writes writing wrote written".split())
_PARTICLES = {"out": (TAKES, "STRIKE"), "back": (_PUTS, "RESTORE"), "in": (_PUTS, "INSERT"), "into": (_PUTS, "INSERT")}
_ASKING = ("mov", "ask", "suggest", "propos", "urg", "recommend", "request", "prefer", "agreed", "voted")
_READS = (",", ":", "which", "reading", "read", "reads", "TO-READ", "AS-FOLLOWS", "ADVERB", "says", "provides")
_HELPERS = (",", "BE", "AUXILIARY", "ADVERB")
_RELATES = frozenset(
    "applied attached compared confined connected equated joined limited linked opposed preferred referred related "
    "restricted tied".split()
)
_ENDS_PREDICATE = (".", ",", ";", "and")
_REACH = 6  # tokens


def with_idioms(tokens: list[Token]) -> list[Token]:
    result: list[Token] = []
    for at, token in enumerate(tokens):
        behind = [earlier for earlier in result[-_REACH:] if earlier.symbol not in ("PLACE", "ADVERB", ",")]
        following = tokens[at + 1].symbol if at + 1 < len(tokens) else "."
        if verb := _parted_verb(result[-2:], token):
            result[-2] = result[-2].renamed(verb)
            result += [token] if token.symbol == "PLACE" else []
        elif token.symbol == "read" and _is_wished(behind):
            result.append(token.renamed("SHOULD-READ"))
        elif token.text == "be" and following == "WORDS" and _is_wished(behind):
            result.append(token.renamed("SHOULD-BE"))
        elif token.text == "new" and behind and behind[-1].text in ("is", "are") and following in _ENDS_PREDICATE:
            result.append(token.renamed("INSERT-ED"))
        elif _turns_words(behind, token, tokens[at + 1 : at + 3]):
            result.append(token.renamed("AMEND-ED"))
        elif token.text == "in" and result and result[-1].symbol == "PUT-ED" and following in _ENDS_PREDICATE:
            result[-1] = result[-1].renamed("INSERT-ED")
        elif token.text == "proposed" and following == "WORDS":
            result.append(token.renamed("proposed"))
        elif token.symbol == "PLACE" and token.text.startswith(("follow ", "precede ")) and _is_wished(behind):
            result += [Token("INSERT-ED", token.start - 1, token.start, "inserted"), token]
        else:
            result.append(token)
    return result


def with_quoted_sentences(tokens: list[Token]) -> list[Token]:
    """In 'delete the last sentence, which reads "…"', the words and their place are both given."""
    result: list[Token] = []
    for at, token in enumerate(tokens):
        unit = len(result) - 1
        while token.symbol == "WORDS" and unit > max(len(result) - _REACH, 0) and result[unit].symbol in _READS:
            unit -= 1
        if token.symbol != "WORDS" or token.loose or not token.phrases or unit < 0 or not _is_sentence(result[unit]):
            result.append(token)
            continue
        ahead = [other.symbol for other in tokens[at + 1 : at + _REACH] if other.symbol not in _HELPERS]
        is_object = unit > 0 and stem_of(result[unit - 1].symbol) == "STRIKE"
        is_operand = result[unit].symbol == "UNIT" or result[unit].text.startswith("of ")
        if is_operand and (is_object or ahead[:1] == ["STRIKE-ED"]) and token.phrases[0].text[:1].isupper():
            words = Reading.join([token.phrases[0].strip(" ,.;"), Reading(".")], "")
            start, targets = result[unit].start, result[unit].targets
            result[unit:] = [replace(token, start=start, phrases=(words,), targets=targets, named=True)]
        else:
            result.append(token)
    return result


def _is_sentence(token: Token) -> bool:
    return token.symbol in ("UNIT", "PLACE") and len(token.targets) == 1 and token.targets[0].sentence is not None


def _parted_verb(behind: list[Token], particle: Token) -> str | None:
    if len(behind) < 2 or behind[1].symbol not in ("WORDS", "UNIT") or behind[1].loose:
        return None
    plain, verb = _PARTICLES.get(particle.text.partition(" ")[0], (frozenset(), None))
    return verb if behind[0].text in plain and (verb == "STRIKE" or behind[1].named) else None


def _turns_words(behind: list[Token], verb: Token, ahead: list[Token]) -> bool:
    """Whatever the verb, 'the word "shall" is softened to "may"' changes one word to the other."""
    if not verb.symbol.endswith("ed") or verb.symbol in _RELATES or [p.symbol for p in ahead] != ["to", "WORDS"]:
        return False
    subject = [token for token in behind if token.symbol not in _HELPERS][-1:]
    return bool(subject and subject[0].symbol == "WORDS" and subject[0].named and behind[-1].symbol == "BE")


def _is_wished(behind: list[Token]) -> bool:
    """ "Should read" and "moved that rule 4 read" ask for a text. "Will read" and "reads" only show one."""
    words = [token.text for token in behind]
    if words[-1:] == ["should"] or words[-2:] in (["ought", "to"], ["if", "it"]):
        return True
    if words[-3:-1] == ["would", "have"] and behind[-1].symbol == "UNIT":
        return True
    is_clause = "that" in " ".join(words[-2:]) or words[-2:-1] == ["if"]
    asks = words[-2:-1] == ["if"] or any(word.startswith(_ASKING) for word in words)
    return asks and is_clause and behind[-1].symbol in ("UNIT", "WORDS")
