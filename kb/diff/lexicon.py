"""The words whose meaning a comparison has to know."""

from __future__ import annotations

MODALS = frozenset(
    "shall must may might should can cannot could will would ought can't won't shan't mustn't shouldn't".split()
)
NEGATIONS = frozenset(
    "not no non never none nor neither nothing nobody nowhere without cannot unless except can't won't shan't mustn't "
    "shouldn't isn't aren't don't doesn't".split()
)
NEGATIVE_PREFIXES = ("non", "un", "in", "im", "il", "ir", "dis", "de")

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
