"""Gives a typescript in capitals its usual case, so that the patterns for names can read it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from corpus.document import ParagraphKind
from corpus.layout.hyphens import is_common_word
from corpus.text.honorifics import ABBREVIATED
from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.model.speech import Remark, StatedArgument
from extract.speakers.names import ORGANIZATION_WORDS

_WORD = re.compile(r"[A-Za-z]+(?:'[A-Za-z]+)?")
# No name runs back past one of these.
_SMALL_WORDS = frozenset(
    "a all an and any are as at be but by each every for from in is it its no of on or our said that the their this to "
    "was were which who with".split()
)
_LONGEST_NAME = 5  # words before "Company"


def recased(text: str) -> str:
    """Of the same length. A capital opens a sentence, a rare word, a name after a title, and the name of a body."""
    lower = "".join(letter.lower() if letter.isascii() else letter for letter in text)
    words = list(_WORD.finditer(lower))
    sentences = [_WORD.search(lower, start) for start, _ in sentence_spans(text)]
    capitals = {word.start() for word in sentences if word} | {words[at].start() for at in _names(words, lower)}
    return "".join(letter.upper() if at in capitals else letter for at, letter in enumerate(lower))


def _names(words: Sequence[re.Match[str]], text: str) -> Iterator[int]:
    titled = False
    for at, word in enumerate(words):
        is_initial = len(word[0]) == 1 and text.startswith(".", word.end())
        is_title = word[0] in ABBREVIATED and text.startswith(".", word.end())
        is_rare = len(word[0]) > 1 and not is_common_word(word[0].removesuffix("'s"))
        if titled or is_title or is_initial or is_rare or word[0] == "i":
            yield at
        titled = is_title or is_initial
        if word[0] in ORGANIZATION_WORDS:
            yield from _body(words, text, at)


def _body(words: Sequence[re.Match[str]], text: str, last: int) -> range:
    """The words from "the" up to "Company", "Line" or the like."""
    first = last
    while first > max(last - _LONGEST_NAME, 0) and words[first - 1][0] not in _SMALL_WORDS:
        if text[words[first - 1].end() : words[first].start()] not in (" ", " & ", "-"):
            break
        first -= 1
    if not first or words[first - 1][0] != "the":
        return range(0)
    return range(first, last + 1)


def in_usual_case(remarks: Sequence[Remark]) -> Sequence[Remark]:
    """The same sequence, unless most of its prose is in capitals."""
    prose = [remark.reading.text for remark in remarks if remark.kind is ParagraphKind.TEXT]
    if 2 * sum(map(len, filter(str.isupper, prose))) <= sum(map(len, prose)):
        return remarks
    return [replace(each, reading=replace(each.reading, text=recased(each.reading.text))) for each in remarks]


def as_typed(arguments: Iterable[StatedArgument]) -> Iterator[StatedArgument]:
    """The arguments that were found in recased remarks, with their quotations in capitals again."""
    for argument in arguments:
        yield replace(argument, quote=_upper(argument.quote), ruling=argument.ruling and _upper(argument.ruling))


def _upper(reading: Reading) -> Reading:
    return replace(reading, text="".join(letter.upper() if letter.isascii() else letter for letter in reading.text))
