"""The words whose meaning a comparison has to know."""

from __future__ import annotations

import re

from corpus.text.operative_words import MODAL_VERBS, NEGATIVES

_NEGATED_MODALS = "cannot can't won't shan't mustn't shouldn't".split()
MODALS = MODAL_VERBS.union(_NEGATED_MODALS)
NEGATIONS = NEGATIVES.union(_NEGATED_MODALS, "non nobody nowhere isn't aren't don't doesn't".split())
ARTICLES = frozenset(("a", "an", "the"))
NEGATIVE_PREFIXES = ("non", "un", "in", "im", "il", "ir", "dis", "de")
# "In-" negates an adjective or its noun, and "de-" a verb made with an ending; elsewhere they are part of the word.
_NEGATED = re.compile(
    r"(?:non|un|dis)(?P<any>\w{3,})"
    r"|i[nmlr](?P<quality>\w+(?:ble|bly|ive|ate|[ae]nt|[ae]nc[ey]|al|ect|ete|ure|ar|id|ite|per|ity|ous)(?:ly)?)"
    r"|de(?P<process>\w{3,}(?:i[sz]|at|if)(?:e|ed|es|ing|ied|y|ion))"
)
_FALSE_OPPOSITES = ("inflamm", "invalu", "disclos", "dispos", "display", "dissol", "discover", "distend", "union")

# Words that say nothing of a rule's subject.
FUNCTION_WORDS = frozenset(
    """a about above after again against all along also among an and another any are as at be because been before being
    below between both but by did do does done down during each either else ever every few for from further had has
    have having he her here hereafter hereby herein hereof hers him his how if in into is it its least less many me
    more most much my now of off on only onto or other our out over own per said same she since so some such than that
    the their them then there thereafter thereby therefor therefore therefrom therein thereof thereon thereto these they
    this those though through to too toward under until up upon us very was we were what when whenever where whereby
    wherein wherever whether which while who whom whose why with within yet you your""".split()
).union(MODALS, NEGATIONS)

# Words that are surely meant as they stand, unless the page around them is damaged.
COMMON = FUNCTION_WORDS.union(
    "case day days due end last law made make man men near new next old once paid part pay say set time use used way "
    "year".split()
)


def opposite_of(word: str) -> str | None:
    """The word that this one negates by a prefix, as "unlawful" does "lawful"."""
    negated = word.startswith(NEGATIVE_PREFIXES) and not word.startswith(_FALSE_OPPOSITES) and _NEGATED.fullmatch(word)
    return negated["any"] or negated["quality"] or negated["process"] if negated else None
