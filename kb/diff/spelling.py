"""Decides whether two phrases are the same words, written differently."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from rapidfuzz.distance import Postfix, Prefix

from kb.diff.figures import NUMBER_WORDS, UNITS, is_figure, spelled_alike

_SHORT_FORMS = {
    "&": "and",
    "an": "a",
    "§": "section",
    "sec": "section",
    "secs": "sections",
    "art": "article",
    "ch": "chapter",
    "chap": "chapter",
    "par": "paragraph",
    "para": "paragraph",
    "co": "company",
    "corp": "corporation",
    "dept": "department",
    "inc": "incorporated",
    "max": "maximum",
    "sq": "square",
    "can't": "cannot",
}
_PHRASES = {
    "per cent": "percent",
    "per centum": "percent",
    "mile per hour": "mph",
    "m p h": "mph",
    "pound per square inch": "psi",
    "p s i": "psi",
    "section section": "sections",
    "of a inch": "inch",
}
_PHRASE = re.compile(rf"(?<!\S)(?:{'|'.join(_PHRASES)})(?!\S)")
# Words that may be the same as others that look quite unlike them.
RESPELLED = NUMBER_WORDS.union(UNITS, _SHORT_FORMS, _SHORT_FORMS.values(), ["per", "p", "sections"])
_SPACE_BETWEEN_WORDS = re.compile(r"(?<!\d) | (?!\d)")  # but "1 5" is not "15"
_AFTER_FIGURE = re.compile(r"(?<=\d) (?:(?P<inch>in)|(?P<number>section|second))\Z")

# British, American and older spellings. Each row gives the pattern, what it is folded to, and an example.
VARIANTS = (
    (r"(?<=\w{3})our(?=s?\b|ed|ing|abl|hood|er|ite|less)", "or", ("harbour", "harbor")),
    (r"(?<=\w{3})([iy])s(?=e[sdr]?\b|ing|ation)", r"\1z", ("authorised", "authorized")),
    (r"(?<=\w[a-z][tb])re(?=s?\b)", "er", ("centre", "center")),
    (r"(?<=\w{3})ence(?=[sd]?\b)", "ense", ("licence", "license")),
    (r"(?<=\w{3}[aeio])ll(?=ed|ing|er|or|ment|ful|s?\b)", "l", ("signalled", "signaled")),
    (r"(?<=\w[ik])ll(?=ful)", "l", ("willful", "wilful")),
    (r"(?<=dg)e(?=ment)", "", ("judgement", "judgment")),
    (r"\ben(?=clos|dors|quir|cumb|trust|graft|join)", "in", ("enclosure", "inclosure")),
    (r"(?<=\w{3})ogue(?=s?\b)", "og", ("catalogue", "catalog")),
    (r"(?<=gra)mme(?=s?\b)", "m", ("programme", "program")),
    (r"(?<=\w{2})oe(?=[a-z]{2})", "e", ("subpoena", "subpena")),
    (r"(?<=\w)ae(?=[a-z]{3})", "e", ("anaesthetic", "anesthetic")),
    (r"(?<=\w{3})xion", "ction", ("connexion", "connection")),
    (r"\bgaug", "gag", ("gauge", "gage")),
    (r"\balign(?=ment|s?\b)", "aline", ("alignment", "alinement")),
    (r"\balign(?=ed|ing)", "alin", ("aligned", "alined")),
    (r"\bemployee", "employe", ("employees", "employes")),
    (r"\bdespatch", "dispatch", ("despatcher", "dispatcher")),
    (r"\bdraught", "draft", ("draught", "draft")),
    (r"\bmould", "mold", ("moulding", "molding")),
    (r"\bsulph", "sulf", ("sulphur", "sulfur")),
    (r"\bshew", "show", ("shewn", "shown")),
    (r"\bpracti[sz]", "practic", ("practise", "practice")),
    (r"\bcheque", "check", ("cheque", "check")),
    (r"\bgrey", "gray", ("grey", "gray")),
    (r"\baluminium", "aluminum", ("aluminium", "aluminum")),
    (r"(?<=\w{2}ward)s\b", "", ("towards", "toward")),
)
_VARIANTS = [(re.compile(pattern), folded) for pattern, folded, _ in VARIANTS]


def _difference(one: str, other: str) -> frozenset[str]:
    head = Prefix.similarity(one, other)
    tail = Postfix.similarity(one[head:], other[head:])
    return frozenset((one[head : len(one) - tail], other[head : len(other) - tail]))


# The patterns are slow, so they are tried only on words that differ in the letters that some example does.
_DIFFERENCES = {_difference(*example) for _, _, example in VARIANTS}


def same_words(old: Sequence[str], new: Sequence[str]) -> bool:
    """Whether they differ only in spelling, abbreviation, compounding or the way a figure is written."""
    ours, theirs = "".join(old), "".join(new)
    if len(ours) > 2 and (f"{ours}s" == theirs or ours == f"{theirs}s") and len(old) == len(new) == 1:
        return ours.endswith(("ward", "wards"))  # a plural is no spelling, even of a unit
    plain = (ours + theirs).isalpha() and (ours + theirs).isascii() and RESPELLED.isdisjoint([*old, *new])
    if plain and (ours == theirs or _difference(ours, theirs) not in _DIFFERENCES):
        return ours == theirs
    ours, theirs = _folded(tuple(old), variants=False), _folded(tuple(new), variants=False)
    if ours != theirs and _difference(ours, theirs) in _DIFFERENCES:
        ours, theirs = _folded(tuple(old), variants=True), _folded(tuple(new), variants=True)
    return ours == theirs


def figures_of(keys: Sequence[str]) -> list[str]:
    """The values stated, once where a figure is repeated in digits, as in "thirty (30)"."""
    return [word for word in _once(keys) if is_figure(word)]


def _once(keys: Sequence[str]) -> list[str]:
    words = spelled_alike(keys)
    if any(key.isalpha() and is_figure(key) for key in keys):
        return [word for same, run in groupby(words) for word in ([same] if is_figure(same) else run)]
    return words


@lru_cache(maxsize=4096)
def _folded(keys: tuple[str, ...], variants: bool) -> str:
    text = " ".join([_SHORT_FORMS.get(word, word) for word in _once(keys)])
    if len(keys) > 1:
        text = _PHRASE.sub(lambda phrase: _PHRASES[phrase[0]], text)
        text = _AFTER_FIGURE.sub(lambda unit: " inch" if unit["inch"] else " seconds", text)
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.replace("æ", "ae").replace("œ", "oe").replace("’", "'"))
        text = "".join(character for character in text if not unicodedata.combining(character))
    if variants:
        for pattern, folded in _VARIANTS:
            text = pattern.sub(folded, text)
    return _SPACE_BETWEEN_WORDS.sub("", text) if " " in text else text
