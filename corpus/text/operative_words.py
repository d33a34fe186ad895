"""The words on which a rule's meaning turns: numbers, modals and negations. Repair and the diff both guard them."""

_SMALL = """one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
    eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety""".split()
_PLACES = """first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
    fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth sixtieth seventieth
    eightieth ninetieth""".split()
_VALUES = (*range(1, 20), *range(20, 100, 10))

# The numbers below a hundred that are written as one word, in order.
CARDINAL_WORDS = dict(zip(_SMALL, _VALUES, strict=True))
ORDINAL_WORDS = dict(zip(_PLACES, _VALUES, strict=True))
SCALES = {"dozen": 12, "hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}

MODAL_VERBS = frozenset("shall may must should will can might could would ought".split())
NEGATIVES = frozenset("no not nor never neither none nothing cannot unless except without".split())

_FRACTIONS = "half thirds fourths fifths eighths tenths sixteenths".split()
NUMBER_WORDS = frozenset(["zero", "twice", *CARDINAL_WORDS, *ORDINAL_WORDS, *SCALES, *_FRACTIONS])
OPERATIVE = NUMBER_WORDS | NEGATIVES | MODAL_VERBS
