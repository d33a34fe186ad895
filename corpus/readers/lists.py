"""The markers that a browser or a word processor puts before the items of a numbered list."""

from corpus.text.numerals import letter, roman

_LARGEST_SPELLED = 3999  # beyond this there are no Roman numerals, and no list uses letters
_MAX_DIGITS = 6  # a longer count is damage


def count_in(attribute: str | None, default: int) -> int:
    return int(attribute) if attribute and attribute.isdecimal() and len(attribute) <= _MAX_DIGITS else default


def numeral(value: int, style: str) -> str:
    """`style` is the first marker of such a list: "1", "01", "1st", "a", "A", "i" or "I"."""
    if style.isalpha() and 0 < value <= _LARGEST_SPELLED:
        spelled = roman(value) if style in "iI" else letter(value)
        return spelled.upper() if style.isupper() else spelled
    if style == "1st":
        return f"{value}{'th' if 10 < value % 100 < 14 else {1: 'st', 2: 'nd', 3: 'rd'}.get(value % 10, 'th')}"
    return f"{value:02}" if style == "01" else str(value)
