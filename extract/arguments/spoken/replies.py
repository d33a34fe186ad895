"""Reads a "Yes" or a "No" with the question that it answers."""

from __future__ import annotations

import re
from dataclasses import replace

from extract.arguments.spoken.attribution import is_speaker
from extract.arguments.spoken.formulas import OPPOSITE, Declaration, Target, declarations
from extract.model.speech import Speaker

_FILLER = r"(?:(?:well|oh|frankly|most|in my (?:opinion|judgment|view)),? )*"
_SHORT = r"(?:I|we|it|they) (?:\w+ly )?(?:do|does|did|am|is|are|would|will|have|has|should)"
# "Ves" is how a scanner often reads "Yes".
_YES = re.compile(rf"(?i){_FILLER}(?:[yv]es\b(?! and no)|(?:certainly|absolutely|of course|{_SHORT})(?:[.,!]|$))")
_NO = re.compile(rf"(?i){_FILLER}(?:no(?:[.,;!]|$| sir)|none\b|not at all|(?:\w+ly|of course|{_SHORT}) not(?:[.,!]|$))")
_ASKS_A_SIDE = re.compile(
    r"(?:^|, |And )(?:[Ww]hy )?(?i:do|does|would|have|(?P<be>are|is)) (?P<who>you|your \w+|the \w+)"
    r"(?P<rest> .*?)\W*$"
)
_ASKS_A_VERDICT = re.compile(r"Should (?P<thing>.+?) (?P<rest>be \w+)\W*$")
_ANY_OBJECTION = re.compile(r"^ (?:have )?any objections? to")
_A_RULE = re.compile(r"(?i)\b(?:proposed )?(?:rule|section|§) \d[\w.]*")
_ASKS_A_VIEW = re.compile(
    r"\b(?:think|believe|consider|opinion|judgment|feel|see|agree|satisfied|recommend|take it)\b"
    r"|(?:^|, )(?i:is|are|would|will|should|can)\b"
)
_ASKS_A_FACT = re.compile(r"\b(?:heard|read|aware|familiar|know|appl(?:y|ies)|or oppose|necessary to)\b")


def declared_by_reply(question: str, answer: str, speaker: Speaker) -> Declaration | None:
    """Reads "Do you favor it? No." as "We do not favor it", and "Why do you oppose it?" as "We oppose it"."""
    yes, no = bool(_YES.match(answer)), bool(_NO.match(answer))
    is_granted = not no if question.startswith("Why") else yes or no
    for declaration in declarations(_as_statement(question, speaker), (), speaker) if is_granted else ():
        target = Target.PROPOSAL if declaration.target is Target.IT else declaration.target
        stance = OPPOSITE.get(declaration.stance) if no else declaration.stance
        return replace(declaration, stance=stance, target=target) if stance else None
    return None


def _as_statement(question: str, speaker: Speaker) -> str:
    """What a "Yes" would affirm, or nothing if the question is not on the speaker's own side."""
    if _ASKS_A_FACT.search(question):
        return ""
    question = _A_RULE.sub("this rule", question)
    if verdict := _ASKS_A_VERDICT.match(question):
        return f"{verdict['thing']} should {verdict['rest']}."
    asked = _ASKS_A_SIDE.search(question)
    if not asked or not (asked["who"].startswith("you") or is_speaker(asked["who"], speaker)):
        return ""
    return f"We{' are' if asked['be'] else ''}{_ANY_OBJECTION.sub(' object to', asked['rest'])}."


def is_idle_reply(question: str, answer: str) -> bool:
    """Whether it is a bare "Yes" or "No" on a matter of fact, which shows no view."""
    is_bare = (_YES.match(answer) or _NO.match(answer) or answer.startswith("Yes")) and len(answer.split()) <= 4
    return bool(is_bare and (_ASKS_A_FACT.search(question) or not _ASKS_A_VIEW.search(question)))
