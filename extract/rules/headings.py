"""Separates a rule's heading from its first words."""

from __future__ import annotations

import re
from typing import NamedTuple

from extract.diction import first_sentence, is_caption, is_normative, is_title_case

_DASHED = re.compile(r"[.:] ?(?:—|–|--?(?=[ A-Z(]))[-—]* ?")
_LONGEST = 300  # characters
_SHORT = 10  # words; a line this short with a body under it is a heading, verb or no verb


class Split(NamedTuple):
    heading_end: int
    body_start: int


def split_heading(text: str, emphasis: tuple[str, ...] = (), body_follows: bool = False) -> Split | None:
    """Where the heading of `text`, the words after a rule's number, would end if the document's rules have headings."""
    opening = text[:_LONGEST]
    sentence = first_sentence(opening)
    if not sentence or sentence[0] in '(["':
        return None
    if (dash := _DASHED.search(opening)) and dash.start() < len(sentence):
        return Split(dash.start(), dash.end())
    for phrase in emphasis:
        if (stem := phrase.strip(" .:—")) and (set_off := re.match(rf"{re.escape(stem)}(?: ?[.:—]+ ?|\Z)", opening)):
            return Split(len(stem), set_off.end())
    if (clause := re.search(r"\.? (?=\([aA1]\) [A-Z])", sentence)) and is_caption(sentence[: clause.start()]):
        return Split(clause.start(), clause.end())
    alone = body_follows and len(sentence) == len(text) and len(text.split()) <= _SHORT and text.endswith(".")
    if len(sentence) == len(text) and not body_follows and not is_title_case(text):
        return _before_colon(sentence)
    if is_caption(sentence) or (alone and (text.isupper() or not is_normative(sentence))):
        return Split(len(sentence.rstrip(" .")), len(sentence))
    return _before_colon(sentence)


def _before_colon(sentence: str) -> Split | None:
    colon = re.search(r"(?::|—|–|--| -) ?(?=[A-Z]|\([aA1]\) )", sentence)
    if colon and is_caption(sentence[: colon.start()]) and sentence.count(" ", 0, colon.start()) < _SHORT:
        return Split(colon.start(), colon.end())
    return None
