"""Turns a passage into the features that the model weighs.

A few thousand labels cannot teach every word, so names, numbers and quotations are masked, words are stemmed, and
near synonyms also count under a shared name. What any feature means for a stance is left to training.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from extract.arguments.classifier.judgment import Passage
from extract.arguments.classifier.synonyms import DIMINISHING, PLEASANT, SYNONYMS, UNPLEASANT

_TAG = re.compile(r"^(?:\(\d+\) )?(?:\w+ )?(?:Comment|Response)s?(?: \d+)?: *")
_QUOTATION = re.compile(r"(?:“|``|\")[^“”\"]{1,60}?(?:”|''|\")")
_APOSTROPHE = re.compile("[’\ufffd]")  # the second is one lost in decoding
_CONTRACTIONS = {"can't": "can not", "cannot": "can not", "won't": "will not", "n't": " not", "'d": " would"}
_CONTRACTION = re.compile("|".join(_CONTRACTIONS), re.IGNORECASE)
_TOKEN = re.compile(r"(?:[A-Z]\.){2,}|[A-Za-z]+|\d(?:[\w.,()-]*\w)?|[,;:?]")
_ENDING = re.compile(r"(?<=\w{3})(?:i?ed|ies|ing|ations?|ions?|es|(?<!s)s|e|ly|y)$")
_NEGATIONS = frozenset("not no never nor neither nothing none nobody without unable hardly unless".split())
_CONDITIONS = frozenset("if unless whether while although though".split())
_BREAKS = frozenset(", ; : but because however which since".split())
_NEGATION_REACH = 7  # words: enough for "do not believe that the change is wise"
_OPENING = 3  # the first words with synonyms hold the main verb, as in "commenters ASK that ... CHANGE"
_OBJECT_REACH = 4  # words from a verb to its object, as in "reduce the number of accidents"
_PAIR_REACH = 3  # each word with synonyms is paired with this many that follow it

_YES = re.compile(
    r"(?:yes|sure|certainly|absolutely|definitely|by all means|that is (?:right|correct))\b(?! not)"
    r"|(?:in my \w+,? )?(?:i|we|it|they) (?:\w+ly )?(?:do|does|am|are|is|have|would|will)\W*(?:sir\W*)?$",
    re.IGNORECASE,
)
_NO = re.compile(
    r"(?:no\b(?! \w)|none|never|not (?:at all|in the least)|\w+ly not)\b"
    r"|(?:in my \w+,? )?(?:i|we|it|they) (?:\w+ly )?\w+(?: not|n't)\W*(?:sir\W*)?$",
    re.IGNORECASE,
)


def features(passage: Passage) -> list[str]:
    """Each feature once, in a fixed order."""
    text = " ".join(_APOSTROPHE.sub("'", passage.text).split())
    words = _words(text)
    found = list(_of_words(words))
    if text.endswith("?"):
        found += ["QUESTION", *(f"QUESTION > {_GROUPS[stem]}" for stem in map(_stem, words) if stem in _GROUPS)]
    if passage.question:
        asked = [word for word in _words(passage.question) if word != "?"]
        # "Do you favor it?" "No." counts as "not do you favor it".
        if _NO.match(text):
            found = list(_of_words(["not", *asked, ";", *words[2:]], reach=len(asked)))
        elif _YES.match(text):
            found = list(_of_words([*asked, ";", *words[1:]]))
        else:
            found += [f"asked {_GROUPS[stem]}" for stem in map(_stem, asked) if stem in _GROUPS]
    return list(dict.fromkeys(found))


def _words(text: str) -> list[str]:
    text = _QUOTATION.sub(" 0 ", _TAG.sub("", text))
    text = _CONTRACTION.sub(lambda match: _CONTRACTIONS[match[0].lower()], text.lower() if text.isupper() else text)
    words: list[str] = []
    for token in _TOKEN.findall(text):
        if token[0].isdigit():
            word = "0"
        elif len(token) > 1 and token[0].isupper() and (words or token.isupper()):
            word = "NAME"
        else:
            word = token.lower()
        if not words or word != words[-1]:
            words.append(word)
    return words


@lru_cache(maxsize=1 << 15)
def _stem(word: str) -> str:
    return _ENDING.sub("", word)


_GROUPS = {_stem(word): name for name, words in SYNONYMS.items() for word in words.split()}


class _Term(NamedTuple):
    """A word that has synonyms, and what governs it."""

    group: str
    at: int
    clause: int
    negated: bool
    supposed: bool

    def __str__(self) -> str:
        return "if " * self.supposed + "not " * self.negated + self.group


def _of_words(words: list[str], reach: int = _NEGATION_REACH) -> Iterator[str]:
    stems, general, terms = ["^"], ["^"], list[_Term]()
    negated_until, supposed, clause = -1, False, 0
    for at, word in enumerate(words):
        stem = _stem(word)
        group = _GROUPS.get(stem)
        if word in _BREAKS or (word == "only" and general[-1] == "not"):
            negated_until, supposed, clause = -1, False, clause + 1
        scope = "not " if at <= negated_until else ""
        yield scope + stem
        if group:
            terms.append(_Term(group, at, clause, bool(scope), supposed))
            if len(terms) <= _OPENING:
                yield f"opens {scope}{word}"
        stems.append(word if group is None else stem)
        general.append(group or word)
        if word in _NEGATIONS:
            negated_until = at + reach
        supposed = supposed or word in _CONDITIONS
    yield from map("_".join, pairwise(stems))
    yield from map("+".join, pairwise(general))
    yield from map("+".join, zip(general, general[1:], general[2:], strict=False))
    yield from _of_terms(terms)
    yield from _of_valence(terms)


def _of_terms(terms: list[_Term]) -> Iterator[str]:
    names = [str(term) for term in terms]
    contrast = names.index("BUT") if "BUT" in names else len(names)
    for at, name in enumerate(names):
        yield name
        yield from (f"{name} > {later}" for later in names[at + 1 : at + 1 + _PAIR_REACH])
        if at < _OPENING:
            yield f"opens {name}"
            yield "opens with " + " ".join(names[: at + 1])
        if at > contrast:
            yield f"but {name}"
            yield f"{names[0]} > but {name}"


def _of_valence(terms: list[_Term]) -> Iterator[str]:
    """Whether good or ill is spoken of, once "not" and "reduce" have turned it, and what it is said of."""
    # In "if it is not adopted" and "without this bill", the rest of the sentence tells of the present rule.
    forgone = any(
        term.group in ("ADOPT", "PROPOSAL") and term.negated and (term.supposed or term.at < _OPENING) for term in terms
    )
    of_present, counts = False, Counter[str]()
    for before, term, after in zip([None, *terms], terms, [*terms[1:], None], strict=False):
        if term.group == "PRESENT" or (term.group == "PROPOSAL" and not _governs(before, term, ("PRESENT",))):
            of_present = term.group == "PRESENT"
        if term.group not in PLEASANT + UNPLEASANT or term.supposed or _governs(term, after, DIMINISHING):
            continue
        good = (term.group in PLEASANT) ^ term.negated ^ _governs(before, term, DIMINISHING)
        name = ("FORGONE " if forgone else "PRESENT " if of_present else "") + ("PLUS" if good else "MINUS")
        counts[name] += 1
        yield name + " MORE" * min(counts[name] - 1, 2)
        yield f"{terms[0]} > {name}"


def _governs(first: _Term | None, second: _Term | None, groups: tuple[str, ...]) -> bool:
    if first is None or second is None:
        return False
    return first.group in groups and first.clause == second.clause and second.at - first.at <= _OBJECT_REACH
