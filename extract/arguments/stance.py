"""Finds the signs of a stance in a sentence, and sets aside what is denied, supposed or said by others."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from extract.arguments.cues import CUES
from extract.arguments.signs import Cue, Sign, Strength
from extract.arguments.tone import Frame, frame_of, tone_signs
from extract.model.vocabulary import Stance
from extract.speakers.phrases import (
    FAVOR,
    NEGATION,
    NO_SIDE,
    OPPOSE,
    STATUS_QUO,
    SUPPOSING,
    negations_before,
    one_of,
    readings,
)
from extract.speakers.sentence import Sentence

_CONTRARY_TO_FACT = re.compile(r"(?:we|i) (?:would|might) (?:\w+ )?(?:oppos|object|support|favou?r|have to)")

_OTHERS = one_of(
    r"""some others those many several opponents proponents critics supporters who somebody someone people you
    (?:mr|mrs|ms|dr)\.?_\w+ (?:the|a)_(?:previous|last|other|earlier)_\w+"""
)
_CLAIMS = one_of("says? said claims? claimed argues? argued contends? contended thinks? believes? testified told")
# Somebody else's view, or one that the speaker no longer holds.
_REPORTED = re.compile(
    rf"\b(?:{_OTHERS}|they|nobody|no one)(?: \w+){{0,3}} {_CLAIMS}\b"
    rf"|\bit (?:has been|was|is) {_CLAIMS}\b|\bcannot say\b"
    r"|\b(?:formerly|originally|at first|used to)\b[^,]*$|\b(?:testimony|statement|evidence|letters?|in order to) $"
)
_OTHERS_AS_SUBJECT = re.compile(
    rf"(?:^|, |\b(?:that|know|and|while|although) ){_OTHERS}(?: (?!(?:we|i|our|us)\b)[\w']+){{0,3}} $|\bwho (?:\w+ )?$"
)
_SPEAKERS = one_of(r"i we he she they (?:our|my)_\w+ association union league industry company \w{3,}(?:ers|ors|men)")
_OWN = re.compile(rf"(?:^|\b{_SPEAKERS}(?: [\w']+){{0,4}} )$")
_THIRD_PERSON = re.compile(r"(?:although |while |though )?the(?: (?!we\b|i\b|our\b)\w+){1,5} ")
_ATTITUDE = re.compile(rf"{FAVOR}|{OPPOSE}")
_DOUBTING = re.compile(r"\b(?:whether|know if)\b")
_UNDER_OLD_RULE = re.compile(rf"(?:^|under |with ){STATUS_QUO}|\b(?:at present|today|in the past|last year)\b")


def signs_in(sentence: Sentence, frame: Frame = Frame.NONE) -> list[Sign]:
    """`frame` is what the words before the sentence were speaking of."""
    if sentence.words.endswith("?") or NO_SIDE.search(sentence.plain()):
        return []
    signs, numbers = [], tuple[str, ...]()
    for start, end in sentence.clauses():
        numbers = sentence.named(start, end) or numbers
        clause = sentence.plain(start, end)
        frame = frame_of(clause, frame)
        # In "If it went further, we would object" the speaker does not object yet.
        if not (_CONTRARY_TO_FACT.match(clause) and sentence.words.startswith(("If ", "Had "))):
            signs += [replace(sign, numbers=numbers) for sign in _in_clause(clause, frame)]
    return signs


def _in_clause(clause: str, frame: Frame) -> Iterator[Sign]:
    found = list(readings(CUES, clause))
    if not found and not _REPORTED.search(clause) and not _DOUBTING.search(clause):
        yield from tone_signs(clause, frame)
    for cue, match in found:
        before = clause[: match.start()]
        if _REPORTED.search(before) or SUPPOSING.search(before) or (cue.personal and not _OWN.search(before)):
            continue
        is_attitude = cue.strength is Strength.DECLARATION or cue.personal
        if is_attitude and _OTHERS_AS_SUBJECT.search(before):
            continue
        if not is_attitude and _is_of_the_old_rule(clause, match):
            yield from tone_signs(match[0], Frame.PRESENT_RULE) if frame is Frame.PRESENT_RULE else ()
        elif stance := cue.negated if _is_negated(before, match[0], cue) else cue.stance:
            # "The dealers support it" may be the witness's own side or the other, so "we oppose it" outranks it.
            unsure = stance is not Stance.AMEND and _THIRD_PERSON.fullmatch(before) and _ATTITUDE.match(match[0])
            yield Sign(stance, min(cue.strength, Strength.JUDGMENT) if unsure else cue.strength)


def _is_of_the_old_rule(clause: str, match: re.Match[str]) -> bool:
    """What the present rule prevents or causes says nothing of the proposal."""
    before = clause[: match.start()]
    old = _UNDER_OLD_RULE.search(before)
    return old is not None and not re.search(r"propos|revis|\bnew\b|change", before[old.end() :] + match[0])


def _is_negated(before: str, words: str, cue: Cue) -> bool:
    count = negations_before(before)
    # A cue such as "no need" has its own negative, which is part of its sense.
    if not NEGATION.search(cue.example.lower()):
        count += len(NEGATION.findall(words))
    return count % 2 == 1
