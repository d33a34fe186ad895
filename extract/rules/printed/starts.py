"""Finds every place where a rule may start. Which of them do is decided later, over the whole sequence."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from corpus.document import Paragraph, ParagraphKind
from corpus.text.numerals import CARDINAL, ORDINAL, letter_value, roman_value, value_of
from extract.citations.numbering import CODE_NUMBER
from extract.diction import is_finished


class Form(Enum):
    COMPOUND = auto()  # "77.14", with or without a mark before it
    SECTION = auto()  # "§ 15." and "Sec. 15."
    RULE = auto()  # "Rule IV."
    ARTICLE = auto()
    BARE = auto()  # "15."
    NUMERAL = auto()  # "IV."
    ORDINAL = auto()  # "Fourth."
    LETTER = auto()  # "D."
    BRACKETED = auto()  # "(15)"
    NAMED = auto()  # a heading alone, as "Definitions"


class Footing(IntEnum):
    FAINT = 1  # only a number, after a lost or unreadable mark
    RUN_IN = 2  # after the end of a sentence, inside a paragraph
    FIRM = 3  # at the head of a paragraph


@dataclass(frozen=True, slots=True)
class Start:
    """The mark and the number stand at `offset:end` of a paragraph."""

    paragraph: int
    offset: int
    end: int
    form: Form
    footing: Footing
    number: str
    value: int | None  # its place in a plain sequence, if the number is legible
    through: str | None = None  # the last number of a reserved range
    inferred: bool = False
    run: int = 0  # counts the times that the numbering has started again

    @property
    def place(self) -> tuple[int, int]:
        return self.paragraph, self.offset


_MARKS = {
    Form.SECTION: r"§(?: ?§)?|[Ss] ?(?:EC|Ec|ec|EO|Eo|eo)[Ss]?(?=[\W\d])|SECTIONS?|Sections?|SECT|Sect",
    Form.RULE: (
        r"RULES?|Rules?|REGULATION|Regulation|REG|Reg|STANDARD|Standard|BY-?LAW|By-?law|PAR|Par|Paragraph|Requisite"
        r"|Requirement|Recommendation|(?:ORDER|Order)(?= \d+\. [A-Z])"
    ),
    Form.ARTICLE: r"ARTICLE|Article|ART|Art",
}
_MARK = "|".join(f"(?P<{form.name}>{mark})" for form, mark in _MARKS.items())
_DIGIT = r"[\dlIOS]"  # with the letters that a scanner takes for figures
_COMPOUND = rf"{_DIGIT}{{1,4}}(?:\.(?=[lIOS]*\d){_DIGIT}{{1,5}}){{1,3}}[a-z]{{0,2}}(?:-\d{{1,3}}[a-z]?(?![\d.]\d))?"
_HYPHENATED = r"\d{1,3}[A-Z]?(?:-\d{1,4}){1,3}"
_PLAIN = r"\d{1,5}(?:-?[A-Za-z]|½|-(?=\.))?"
_BARE = r"\d{1,4}[a-z]?|[lI]\d{1,2}|\d{1,2}[lIOS]"
_ROMAN = r"[IVXLC]{1,9}"
_GARBLED = r"\d{1,3} \d{1,2}(?=\.)|[^\s.,;:§]{1,5}(?=\.)"
_RESERVED = r"\.? ?[\[(]?(?i:reserved)"
# "7.20-7.24" and "20-24 [Reserved]" are ranges.
_CODE_NUMBER = rf"(?!(?P<part>\d+\.)\d+-(?P=part)|[\d.]+-\d+{_RESERVED}){CODE_NUMBER}"
_RANGE = rf"(?: ?(?:[-–—]|to|through) ?(?P<through>{_COMPOUND}|\d{{1,5}})(?={_RESERVED}))?"
_STOP = r"(?P<stop> ?[.,;:]{1,2}(?!\d)(?: ?[-–—]+)?| ?[-–—]+(?!\d)|(?= |\Z|\[))"
_MARKED = re.compile(
    rf"(?=[§SsRBPAO])(?<![A-Za-z])(?:{_MARK})[.,;:]{{0,2}} ?(?:No\. ?)?['‘]?"
    rf"(?P<number>(?P<compound>{_CODE_NUMBER}|{_COMPOUND}|{_HYPHENATED}(?!\d|{_RESERVED}))"
    rf"|{_PLAIN}|{_ROMAN}|{_GARBLED})"
    rf"{_RANGE}{_STOP} ?"
)
_UNMARKED = re.compile(
    rf"(?=[\dlIOS])(?<![^ ])(?P<number>(?P<compound>(?=\d+\.){_CODE_NUMBER}|{_COMPOUND})|{_BARE}){_RANGE}{_STOP} ?"
)
_NAMED = re.compile(
    rf"\s*(?:(?:{_MARK})\.?\s*)?(?P<number>[^\s\[]{{1,40}}?)"
    r"(?: ?[-–—] ?(?P<through>\d+\.[^\s\[]{1,20}?)(?=\.?\s*[\[(]?(?i:reserved)))?\.?(?:\s+|\Z|(?=\[))"
)
_APPENDIX = re.compile(
    r"(?P<number>(?i:appendix|appendices|supplement|schedule|table|figure|exhibit|annex|form)\w*\b[^—\[]{0,80}?)"
    r"(?:\s*—\s*|\s*(?=\[)|\.?\Z)"
)
_NUMERAL = re.compile(r"([IVXL]{1,8})\.(?:—| )(?=[A-Z][a-z ])")
_IN_WORDS = re.compile(
    rf"(?:(?:{_MARK})\.? (?i:the )?(?P<number>{ORDINAL}|{CARDINAL})|(?P<ordinal>{ORDINAL})(?i:ly)?)"
    r"(?:[.:] ?[-–—]*| ?[–—]|\Z) ?"
)
_LETTERED = re.compile(rf"(?:(?:{_MARK})\.? )?(?P<letter>[A-Z])(?:\.?—|[.:] |\.?\Z)(?![A-Z]\.)")
_BRACKETED = re.compile(r"\(?([0-9]{1,3})\)\.? ")
_OPENS_TEXT = re.compile(r"""["'“‘]{0,2} ?[A-Z\[(]|\Z""")
_GOES_ON = re.compile(r"(?:IS|ARE|WAS|HAS|SHALL|MAY|DOES|OF|AND|READS|PROVIDES|REQUIRES|APPLIES) ")  # in capitals
_SPECKS = re.compile(r"""[^\w"“(\[§$]{0,4}""")  # what a scanner leaves before the first word
_LOST_MARK = re.compile(r"""(?:\A|(?<=[.;:] ))\W{0,3}(?:\S{1,8}[.,;:]|[^\sa-z]{1,4}) \Z""")
_CITING_WORD = re.compile(
    r"\b(?:in|of|by|under|to|and|or|see|with|from|said|this|that|rules?|sections?|secs?\.|page|chapter"
    r"|(?<![.:?,] )(?-i:No|NO)\.)[ ,]*\Z",  # a witness's "No." leads to no number
    re.IGNORECASE,
)
_LOOK_BACK = 16  # characters; enough for a citing word or the wreck of a mark
_TEXT_KINDS = (ParagraphKind.TEXT, ParagraphKind.HEADING, ParagraphKind.SECTION)


def find_starts(paragraphs: Sequence[Paragraph]) -> list[Start]:
    """In order. Where the markup names the sections, no other place counts."""
    if any(paragraph.kind is ParagraphKind.SECTION for paragraph in paragraphs):
        return [_named_start(at, p.text) for at, p in enumerate(paragraphs) if p.kind is ParagraphKind.SECTION]
    starts: list[Start] = []
    before = ""
    for index, paragraph in enumerate(paragraphs):
        if paragraph.kind in _TEXT_KINDS:
            marked = list(_marked_starts(index, paragraph, before))
            taken = {start.end for start in marked}
            unmarked = [start for start in _unmarked_starts(index, paragraph.text, before) if start.end not in taken]
            rare = list(_rare_starts(index, paragraph.text, before))
            if rare and rare[0].form in _MARKS:  # a short word is no misread number
                marked = [start for start in marked if start.offset]
            starts += sorted([*marked, *unmarked, *rare], key=lambda start: start.offset)
        before = paragraph.text[-_LOOK_BACK:] if paragraph.kind is ParagraphKind.TEXT else ""
    return starts


def opens_with_section(text: str) -> bool:
    """As "Sec. 4. The…" does, whether or not that is one of the document's own sections."""
    match = _MARKED.match(text)
    return bool(match and match[Form.SECTION.name] and "." in match["stop"] and text[match.end() :][:1].isupper())


def plain_value(number: str) -> int | None:
    if figures := re.fullmatch(r"([0-9]{1,5})(?:-?[A-Ha-h]|½)?", number):
        return int(figures[1])
    return roman_value(number) if number.isupper() else None


def _named_start(index: int, text: str) -> Start:
    if appendix := _APPENDIX.match(text):
        return Start(index, 0, appendix.end(), Form.COMPOUND, Footing.FIRM, appendix["number"], None)
    match = _NAMED.match(text)
    number, through, end = (match["number"], match["through"], match.end()) if match else (text[:40], None, 0)
    return Start(index, 0, end, Form.COMPOUND, Footing.FIRM, number, None, through)


def _marked_starts(index: int, paragraph: Paragraph, before: str) -> Iterator[Start]:
    text = paragraph.text
    head = _head_of(text)
    line_starts = {anchor.offset for anchor in paragraph.reading.anchors}
    for match in _MARKED.finditer(text):
        first = match.start() <= head
        lead = before if first else text[max(match.start() - _LOOK_BACK, 0) : match.start()]
        form = next(form for form in _MARKS if match[form.name])
        stopped, opens = match["stop"].strip(), _OPENS_TEXT.match(text, match.end())
        # Only a sign or an abbreviation can be trusted where the scanner lost the text's first capital.
        trusted = len(match[form.name]) <= len("Sec") and not match["compound"]
        specked = first and not text[match.end() : match.end() + 1].isalpha()
        if not opens and not (trusted and ("." in stopped or specked)):
            continue
        if match[form.name].endswith(("s", "S")) and "-" in match["number"] and not match["through"]:
            continue  # "Rules 8-11" is a range
        if not stopped and _GOES_ON.match(text, match.end()):
            continue
        cited = _CITING_WORD.search(lead) is not None
        if not first and (cited or lead.endswith(('"', "“", "(", "["))):
            continue
        if first:
            footing = Footing.RUN_IN if cited else Footing.FIRM
        elif (stopped or match["compound"]) and (is_finished(lead) or match.start() in line_starts):
            footing = Footing.RUN_IN
        elif stopped:
            footing = Footing.FAINT
        else:
            continue
        yield _start(index, 0 if first else match.start(), match, form, footing)


def _unmarked_starts(index: int, text: str, before: str) -> Iterator[Start]:
    head = _head_of(text)
    if numeral := _NUMERAL.match(text):
        yield Start(index, 0, numeral.end(), Form.NUMERAL, Footing.FIRM, numeral[1], roman_value(numeral[1]))
    for match in _UNMARKED.finditer(text):
        if not _OPENS_TEXT.match(text, match.end()) or not any(map(str.isdigit, match["number"])):
            continue
        if not match["compound"] and not match["stop"].startswith((".", ",")) and not match["through"]:
            continue
        if match.start() <= head:
            if not _CITING_WORD.search(before):
                yield _start(index, 0, match, Form.BARE, Footing.FIRM)
            continue
        reach = max(match.start() - _LOOK_BACK, 0)
        lead = text[reach : match.start()]
        if _CITING_WORD.search(lead):
            continue
        if not match["compound"] and (lost := _LOST_MARK.search(text, reach, match.start())):
            yield _start(index, lost.start(), match, Form.BARE, Footing.FAINT)
        elif is_finished(lead):
            yield _start(index, match.start(), match, Form.BARE, Footing.RUN_IN)


def _rare_starts(index: int, text: str, before: str) -> Iterator[Start]:
    """A number in words or in brackets, or a letter, counts only at the head of a paragraph."""
    if match := _IN_WORDS.match(text):
        form = next((form for form in _MARKS if match[form.name]), Form.ORDINAL)
        value = value_of(match["number"] or match["ordinal"])
        number = str(value)
    elif match := _LETTERED.match(text):
        form, number, value = Form.LETTER, match["letter"], letter_value(match["letter"]) or 0
    elif match := _BRACKETED.match(text):
        form, number, value = Form.BRACKETED, match[1], int(match[1])
    if match and _OPENS_TEXT.match(text, match.end()) and not _CITING_WORD.search(before):
        yield Start(index, 0, match.end(), form, Footing.FIRM, number, value)


def _head_of(text: str) -> int:
    specks = _SPECKS.match(text)
    return specks.end() if specks else 0


def _start(index: int, offset: int, match: re.Match[str], form: Form, footing: Footing) -> Start:
    number = match["number"]
    if match["compound"] and any(map(str.isdigit, number)):
        return Start(index, offset, match.end(), Form.COMPOUND, footing, number, None, match["through"])
    return Start(index, offset, match.end(), form, footing, number, plain_value(number), match["through"])
