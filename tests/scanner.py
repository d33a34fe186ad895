"""A simulated scanner, which damages clean text in the ways that OCR does."""

import random
import re
import textwrap

CONFUSIONS = [
    ("h", "b"), ("e", "c"), ("c", "e"), ("n", "u"), ("u", "n"), ("m", "rn"), ("rn", "m"), ("l", "1"), ("i", "l"),
    ("fi", "fl"), ("ff", "fl"), ("t", "l"), ("o", "e"), ("s", "a"), ("y", "v"), ("d", "cl"), ("h", "li"), ("r", "t"),
]  # fmt: skip
SPECKS = ["'", "‘", "_", "~", "•"]
WORD = re.compile(r"[A-Za-z]+")


def scan(text, seed, *, letters=0.03, spacing=0.01, specks=0.0, margin=None, width=56, wrapped=False, spare=()):
    """Damage `text`, whose paragraphs are separated by blank lines. The same arguments give the same result.

    `letters`, `spacing` and `specks` are the shares of words that get a confused letter, a split or fusion, and a
    speck beside them. `margin` is "left" or "right": up to three characters of each line of `width` are cut off there.
    Lines are rejoined unless `wrapped`. Words that hold a digit, and those in `spare`, are never damaged.
    """
    chance = random.Random(seed)

    def safe(word):
        return any(character.isdigit() for character in word) or word.strip('.,;:()"').lower() in spare

    def misread(word):
        if safe(word) or not WORD.search(word):
            return word
        if chance.random() < letters and (possible := [pair for pair in CONFUSIONS if pair[0] in word]):
            true, seen = chance.choice(possible)
            at = chance.choice([match.start() for match in re.finditer(true, word)])
            return word[:at] + seen + word[at + len(true) :]
        if chance.random() < spacing / 2 and len(word) > 5 and word.isalpha():
            at = chance.randrange(2, len(word) - 1)
            return f"{word[:at]} {word[at:]}"
        return f"{word} {chance.choice(SPECKS)}" if chance.random() < specks else word

    def clip(line, is_first, is_last):
        words, lost = line.split(" "), chance.choice([1, 2, 2, 3])
        if margin == "left" and not is_first and not safe(words[0]):
            words[0] = words[0][lost:]
        if margin == "right" and not is_last and not safe(words[-1]):
            words[-1] = words[-1][:-lost]
        return [word for word in words if word]

    def read(words):
        line = ""
        for before, word in zip(["0", *words], words, strict=False):
            fusible = before.isalpha() and word.isalpha() and not safe(before) and not safe(word)
            line += ("" if fusible and chance.random() < spacing / 2 else " ") + misread(word)
        return line.strip()

    paragraphs = []
    for paragraph in text.split("\n\n"):
        lines = textwrap.wrap(paragraph, width, break_long_words=False, break_on_hyphens=False)
        scanned = [read(clip(line, at == 0, at == len(lines) - 1)) for at, line in enumerate(lines)]
        paragraphs.append(("\n" if wrapped else " ").join(filter(None, scanned)))
    return "\n\n".join(paragraphs)
