"""Reads what follows "sections" or "paragraphs": a number or a clause path, or a list or range of them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from string import ascii_uppercase

from corpus.text.numerals import CARDINAL, letter, letter_value, roman, roman_value, value_of
from extract.citations.numbering import CODE_NUMBER, Numbering, part_of

# A wider range is more likely a misread number than a citation of so many rules, so only its ends are kept.
WIDEST_RANGE = 120
# Keeps the work for one citation bounded on any input.
LONGEST_LIST = 60

_MARKER = r"\((?:\d{1,3}(?:[A-Za-z]|\.\d)?|[a-z]{1,2}(?:[-.]\d{1,2})?|[ivxl]{1,6}|[A-Z]|[IVX]{1,4}|" + (
    "|".join(2 * capital for capital in ascii_uppercase) + r")\)"
)
_PATH = rf"{_MARKER}(?: ?{_MARKER}){{0,7}}"
_SEGMENT = r"\d{1,6}(?:[a-z]{1,2}(?<!st|nd|rd|th)|[A-Z])?"
_FIGURES = rf"{_SEGMENT}(?:\.{_SEGMENT}){{0,4}}"
_HYPHENATED = rf"{_FIGURES}(?:[-–](?:{_FIGURES}|[A-Za-z])){{0,3}}?"
_END = r"(?!\w|[.,/–-]\d|[-–][A-Za-z]\b)"
_ITEM = re.compile(
    rf"(?:(?P<figures>{CODE_NUMBER}|{_HYPHENATED}){_END}|(?P<words>{CARDINAL})|(?P<roman>[IVXLC]{{1,9}})\b(?![.']\w))"
    rf"(?: ?(?P<path>{_PATH}))?|(?P<lone>{_PATH})"
)
_LETTER = re.compile(r"[b-zB-HJ-Z](?![\w'.]\w|\w)|[aA](?=,| and | or | of )")
_JOINT = re.compile(
    r"(?P<range>,? (?:to|through|thru)(?: and including)? | ?[-–—] ?)|,? (?:and/or|and|or|&) |, ?", re.IGNORECASE
)
_INCLUSIVE = re.compile(r",? (?:both )?inclusive\b")
_UNITS = r"""feet foot ft inch inches yards? miles? mi mph m\.p\.h met(?:er|re)s? km acres? pounds? lbs? tons? gallons?
psi volts? watts? degrees? per\s?cent seconds? minutes? hours? days? weeks? months? years? dollars? cents? times
million billion o'clock half thirds? fourths? or\s(?:more|less)""".split()
_MEASURE = re.compile(rf"[- ](?:{'|'.join(_UNITS)})\b(?! of (?:service|labou?r|work))| ?[%°]", re.IGNORECASE)
_REPORTER = re.compile(r" (?:FR|F\. ?R\.|Fed\. Reg\.|C\.? ?F\.? ?R|U\.? ?S\.? ?C|U\. ?S\. \d|Stat\.)(?![a-z])")
_PAGE = re.compile(r"\d{5,}")  # longer than a rule's number within its part
_LAST_FIGURES = re.compile(r"(.*?)(\d+)")
_MARKERS = re.compile(_MARKER)


@dataclass(frozen=True, slots=True)
class Item:
    start: int
    end: int
    number: str | None  # as printed, in figures
    path: str = ""
    implied: bool = False
    in_words: bool = False


def read_items(text: str, at: int, numbering: Numbering, *, plural: bool, letters: bool = False) -> list[Item]:
    """The items that start at `at`. With `letters`, a clause may be named without brackets: "paragraphs f and g"."""
    items: list[Item] = []
    is_range = closed = False
    for _ in range(LONGEST_LIST):
        item = _read_item(text, at, letters)
        if item is None or _is_volume(text, item) or (items and not _continues(items[-1], item, plural)):
            break
        # After "4 and 5", a further ", 30" is no part of the list.
        if closed and item.number and "." not in item.number:
            break
        ends_list = bool(items) and not is_range and text[items[-1].end : at].strip() != ","
        joint = _JOINT.match(text, item.end)
        if items and item.number is None:
            item = replace(item, number=items[-1].number, path=_sibling(items[-1].path, item.path))
        if is_range:
            items += _between(items[-1], item)
        whole = not plural or is_range or bool(joint and joint["range"])
        items += _unhyphenated(item, numbering, whole)
        if inclusive := _INCLUSIVE.match(text, item.end):
            items[-1] = replace(items[-1], end=inclusive.end())
            joint = _JOINT.match(text, inclusive.end())
        if joint is None:
            break
        at, is_range, closed = joint.end(), bool(joint["range"]), ends_list and joint[0].strip() == ","
    return items


def _read_item(text: str, at: int, letters: bool) -> Item | None:
    match = _ITEM.match(text, at)
    if match and not (letters and match["roman"]):
        if _MEASURE.match(text, match.end()) and not (match["path"] or match["lone"]):
            return None
        number = str(value_of(match["words"])) if match["words"] else match["figures"] or match["roman"]
        path = (match["path"] or match["lone"] or "").replace(" ", "")
        # A number in words may be repeated in figures.
        path = path.removeprefix(f"({number})") if match["words"] else path
        return Item(at, match.end(), number and number.replace("–", "-"), path, in_words=bool(match["words"]))
    if letters and (match := _LETTER.match(text, at)):
        return Item(at, match.end(), None, f"({match[0]})")
    return None


def _continues(last: Item, item: Item, plural: bool) -> bool:
    if item.number is None:
        return bool(last.path) and (plural or _style(_MARKERS.findall(item.path)[0]) in map(_style, _split(last.path)))
    if last.number is None or (last.in_words, last.number.isalpha()) != (item.in_words, item.number.isalpha()):
        return False
    if "." in last.number and _PAGE.fullmatch(item.number):
        return False
    # After a singular, "and 12" usually starts something else, but "and 7.12" is unmistakable.
    return plural or (part_of(last.number) is not None and part_of(last.number) == part_of(item.number))


def _is_volume(text: str, item: Item) -> bool:
    """A list of rules may run into a report: "§§ 7.1, 7.2, 12 FR 3456"."""
    return (item.number or "").isdecimal() and not item.path and _REPORTER.match(text, item.end) is not None


def _split(path: str) -> list[str]:
    return _MARKERS.findall(path)


def _style(marker: str) -> tuple[bool, bool]:
    return marker[1].isdigit(), marker[1].isupper()


def _sibling(last: str, path: str) -> str:
    """In "(b)(1) and (2)" the second path is "(b)(2)"."""
    markers, first = _split(last), _split(path)[0]
    depths = [depth for depth, marker in enumerate(markers) if _style(marker) == _style(first)]
    if not depths:
        return path
    is_roman = not first.strip("()ivx")
    return "".join(markers[: depths[-1] if is_roman or first[1].isdigit() else depths[0]]) + path


def _unhyphenated(item: Item, numbering: Numbering, whole: bool) -> list[Item]:
    """ "7.3-7.6" is a range anywhere, "3-6" only after a plural, and "7.12a-4" never."""
    if item.number is None or item.number.count("-") != 1 or numbering.complete(item.number) in numbering.numbers:
        return [item]
    low, high = item.number.split("-")
    stem = low[: low.rfind(".") + 1]
    if not (stem and high.startswith(stem)):
        if whole or "." in high or any("-" in number for number in numbering.numbers):
            return [item]
        high = stem + high
    if not (low[len(stem) :].isdecimal() and high[len(stem) :].isdecimal()):
        return [item]
    if int(low[len(stem) :]) >= int(high[len(stem) :]):
        return [item]
    hyphen = item.start + len(low)
    first, last = Item(item.start, hyphen, low), Item(hyphen + 1, item.end, high, item.path)
    return [first, *_between(first, last), last]


def _between(first: Item, last: Item) -> list[Item]:
    if first.number == last.number:
        return [Item(first.start, last.end, first.number, path, True) for path in _paths_between(first.path, last.path)]
    low, high = (_LAST_FIGURES.fullmatch(item.number or "") for item in (first, last))
    if not (low and high and low[1] == high[1] and int(high[2]) - int(low[2]) <= WIDEST_RANGE):
        return []
    numbers = (low[1] + str(value).zfill(len(low[2])) for value in range(int(low[2]) + 1, int(high[2])))
    return [Item(first.start, last.end, number, implied=True) for number in numbers]


def _paths_between(first: str, last: str) -> list[str]:
    stem, _, low = first[:-1].rpartition("(")
    other_stem, _, high = last[:-1].rpartition("(")
    if stem != other_stem:
        return []
    if low.isdecimal() and high.isdecimal() and int(high) - int(low) <= WIDEST_RANGE:
        return [f"{stem}({value})" for value in range(int(low) + 1, int(high))]
    is_roman = low.islower() and not (low + high).strip("ivx")
    value, label = (roman_value, roman) if is_roman else (letter_value, letter)
    start, end = value(low), value(high)
    if not (start and end and low.islower() == high.islower()):
        return []
    return [f"{stem}({label(at) if low.islower() else label(at).upper()})" for at in range(start + 1, end)]
