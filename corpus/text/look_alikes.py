"""The letters and digits that OCR mistakes for each other. This is about shapes in print, and names no word."""

from __future__ import annotations

from enum import Enum, auto
from itertools import permutations


class Likeness(Enum):
    FAINT = auto()  # can explain a difference between two scans, but is too weak to suggest a repair
    AMBIGUOUS = auto()  # may as well be another real word ("rail", "fail"), so it needs context
    FAIR = auto()  # confused in worn or blurred type
    CLOSE = auto()  # confused even in a good scan


# Any member of a group may be read as any other.
_GROUPS = {
    Likeness.FAINT: "c a, r v, v w, m n, p f, e s, g y, d a, o d, d li ti tl",
    Likeness.AMBIGUOUS: "r f, u v, d cl ol el, ll u, ll 11 ii, m rn in ni iii nn rr, h li ii lr, u ii ti li",
    Likeness.FAIR: "i l 1 ! | j, r i, c e o, a o e, a s, s 5 8, h k, h n, a n u",
    Likeness.CLOSE: "l i 1 j t f, t r, c e, n u ii ri, h b li ii, m rn in ni iu nn rr, d cl ci, w vv, v y, o 0, s 5, "
    "b 8 6, z 2, g 9 q, u ti li, n ti, k lc",
}
# Each pair in both orders, in lower case. A pair that is in two groups has the closer likeness.
LOOK_ALIKES = {
    (one, other): likeness
    for likeness, groups in _GROUPS.items()
    for group in groups.split(",")
    for one, other in permutations(group.split(), 2)
}

# A ligature is one unknown shape to OCR, which puts almost anything narrow in its place.
LIGATURES = ("ff", "fi", "fl", "ffi", "ffl")
READ_FOR_LIGATURES = "d h e b m n u r di dl hi fii ffii ii iii ili il ll".split()

_DIGITS = dict(zip("lIi!|OoSsBbzg", "1111100558829", strict=True))
_SHAPES = str.maketrans("co0l1!u", "eeeiiin")  # not "b" and "h", which would make a "hearing" of a "bearing"


def as_digits(letters: str) -> dict[int, str]:
    """A table for `str.translate` that reads each of these letters as the digit that it looks like."""
    return {ord(letter): _DIGITS[letter] for letter in letters}


def shape_of(word: str) -> str:
    """A key of the word's own length, which it shares with its commonest misreadings, such as "adoptcd"."""
    return word.lower().translate(_SHAPES)
