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

# Words that are surely meant as they stand, unless the page around them is damaged.
COMMON = frozenset(
    """a about above after again against all along also among an and another any are as at be because been before being
    below between both but by case day days did do does done down due during each either else end ever every few for
    from further had has have having he her here hereafter hereby herein hereof hers him his how i if in into is it its
    last law least less made make man many me men more most much my near new next now of off old on once only onto or
    other our out over own paid part pay per said same say set she since so some such than that the their them then
    there thereafter thereby therefor therefore therefrom therein thereof thereon thereto these they this those though
    through time to too toward under until up upon us use used very was way we were what when whenever where whereby
    wherein wherever whether which while who whom whose why with within year yet you your""".split()
).union(MODALS, NEGATIONS)
