"""How a document numbers its rules, so that a shortened number can be completed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

# A document's own part may have a few strays beside it, such as a quoted rule of another part.
_OWN_PART_SHARE = 0.8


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
        if self.prefix and number[:1].isdecimal() and "." not in number and number not in self.numbers:
            return f"{self.prefix}.{number}"
        return number


def part_of(number: str) -> str | None:
    part, dot, _ = number.partition(".")
    return part if dot and part.isdecimal() else None
