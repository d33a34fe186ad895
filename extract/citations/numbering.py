"""How a document numbers its rules, so that a shortened number can be completed."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

# A document's own part may have a few strays beside it, such as a quoted rule of another part.
_OWN_PART_SHARE = 0.8

_SHORT = re.compile(r"\d{1,4}(?!\d)[^.:]*")  # it may have left out its part; a longer one is a page or a statute's
_STEP = r"\d{1,5}(?:[A-Za-z]{1,2}\d{0,2}(?=-)|[A-Za-z]{1,2}(?=[.:]\d))?"
# The numbers of codes that go beyond "77.14" and "3-101". Each has a hyphen or a colon, and so is never a quantity.
CODE_NUMBER = "(?:{})(?!\\w|[.:-]\\d)".format(
    "|".join(
        (
            r"\d{1,3}\.\d{1,5}[A-Z]{0,2}(?:\([a-z\d]{1,3}\)){1,3}-\d{1,3}[A-Z]?",  # 3.207(a)(2)-1T
            r"\d{1,3}\.T\d{2}-\d{1,4}",  # 9.T05-0012, a temporary rule
            rf"(?=[\w.]{{1,20}}[-:]\d){_STEP}(?:[.:-]{_STEP}){{1,5}}[A-Za-z]{{0,2}}",  # 18.2-31.7:1, 4B:11-3, 9.14c2-1
        )
    )
)


@dataclass(frozen=True, slots=True)
class Numbering:
    numbers: frozenset[str] = frozenset()  # of the rules that the document prints
    prefix: str | None = None  # the part that they belong to: "77" for 77.1 and 77.14

    @staticmethod
    def of(numbers: Iterable[str]) -> Numbering:
        held = frozenset(numbers)
        parts = Counter(part_of(number) for number in sorted(held) if number[:1].isdecimal())
        part, count = parts.most_common(1)[0] if parts else (None, 0)
        return Numbering(held, part if count >= _OWN_PART_SHARE * parts.total() else None)

    def complete(self, number: str) -> str:
        """Gives "77.14" for "14" where the document's rules are all 77.x."""
        if self.prefix and _SHORT.fullmatch(number) and number not in self.numbers:
            return f"{self.prefix}.{number}"
        return number


def part_of(number: str) -> str | None:
    part, dot, _ = number.partition(".")
    return part if dot and part.isdecimal() else None
