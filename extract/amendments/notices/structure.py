"""Splits an amending notice, act or order into its preamble, its instructions, and the text set out after each."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

from corpus.document import ParagraphKind
from corpus.text.reading import Reading
from extract.amendments.notices.divisions import part_headed
from extract.amendments.provisions.parts import numbered
from extract.description.dates import parse_date
from extract.model.speech import Remark

# What may stand before an instruction: its own number or marker, and the words of enactment.
_TOP = r"(?:(?i:section|sec\.|§|par\.|article|item) ?)?\d{1,3}[a-z]?\.(?!\d)|[IVX]{1,5}\."
_SUB = r"\(\w{1,4}\)|[a-zA-Z]\.|[ivx]{2,4}\."
_BE_IT = r"be it (?:further )?(?:enacted|ordained|resolved)[^:\n]{0,160}?[:,]"
_ORDERED = r"it is (?:further |hereby |therefore ){0,2}ordered,?|(?:further )?(?:ordered|resolved),"
_DAY = r"[A-Z][a-z]{2,8}\.? \d{1,2}, \d{4}"
_OPENING = re.compile(
    rf"[■•]? ?(?:(?P<top>{_TOP})[ —-]*|(?P<sub>{_SUB}) ?)?(?i:(?:and )?(?:{_BE_IT}|{_ORDERED}) ?)?(?:[Tt]hat,? )?"
    rf"(?:[Ee]ffective (?:on |as of )?(?P<day>{_DAY}), )?"
)

_UNIT = (
    r"(?:§|(?:sub)?(?:sections?|secs?\.|paragraphs?|parts?|divisions?)"
    r"|rules?|regulations?|articles?|clauses?|by-?laws?|appendix|code|act|ordinance)"
)
_DONE = (
    r"(?:amended|revised|added|inserted|removed|deleted|repealed|revoked|rescinded|redesignated|renumbered"
    r"|stricken|struck|substituted|replaced|corrected|(?:enacted|created)(?= to read))"
)
_DO = (
    r"(?:amend|revis|add|remov|delet|repeal|revok|(?:re)?designat|renumber|strik|insert|substitut|replac|correct|omit)"
    r"(?:e|t?ing)?"
)
_CAPTION = r"(?:[^.:\n]{1,60}\.[— ]+)?"
_WHERE = r"(?:(?:in|after|before|at the end) [^:\n]{0,120}?,? )?"
_OBJECT = rf"(?:{_UNIT}|[\"“]|words?|sentence|following|definition|period|end\b)"
_FORMS = (
    # "Section 9 of the act is hereby amended"
    rf"{_CAPTION}(?:in {_UNIT} ?[^:,\n]{{1,40}}, )?(?:(?:the|an?|new|said) [^:;\n]{{0,80}}?)?{_UNIT}[^:\n]{{0,300}}?"
    rf"\b(?:is|are|be|hereby)\b[^:\n]{{0,40}}?\b{_DONE}\b",
    # "In § 9, remove the word"
    rf"{_WHERE}(?:by )?{_DO}(?: out| and reserv\w+)?,? (?:\w+ ){{0,4}}{_OBJECT}",
    # "The Board amends § 9"
    rf"(?:the [^:;\n]{{1,60}}?|we|this \w+) (?:hereby )?(?:amends?|proposes? to amend) {_UNIT} ?\d",
    # "In § 9:"
    rf"in {_UNIT}[^:\n]{{0,60}}[:—]\Z",
    # 'In regulation 9, for "tin" substitute'
    rf"{_WHERE}for (?:[\"“]|{_UNIT})[^\n]{{0,200}} substitute",
)
_INSTRUCTS = re.compile("|".join(_FORMS), re.IGNORECASE)
_OPERATIVE = re.compile(r"\b(?:hereby|amended by|to read|repealed|revoked|rescinded|as follows)\b")
_DRAFTED = re.compile(
    rf"§|\b(?:is|are) (?:hereby |further )?amended\b|\A{_UNIT} \S+ (?:is|are) {_DONE}(?:\.?\Z| to read)", re.IGNORECASE
)
_CITES_ITS_UNIT = re.compile(rf"(?:in |the \w+ \w+ of )?{_UNIT} ?[\d(]", re.IGNORECASE)
_ANNOUNCES_TEXT = re.compile(r"\b(?:read|following)\b[^:]{0,40}[:—]\Z")

# These are drafted as instructions, and change the words of no rule.
NO_CHANGE = re.compile(
    r"\bauthority (?:citations?|for)\b|\btable of (?:contents|sections)\b|\bcontinues? to read\b|\bis republished\b"
    r"|^the (?:revisions?|additions?|amendments?)\b[^.:]{0,60}\breads? as follows"
    r"|\b(?:(?:sub)?part(?: \w+)?|center) heading|\bheading (?:of|for|to) (?:sub)?part\b"
    r"|\b(?:inconsistent|in conflict|conflicting|repugnant)\b",
    re.IGNORECASE,
)
WHOLE_PART = re.compile(
    r"\b(?:(?P<adds>add(?:s|ing)?)|revis(?:es?|ing))(?: an?)?(?: new)?(?: \d+ CFR)? (?:sub)?parts? \w+\b(?! by)"
    r"|\b(?:sub)?part \w+(?:, [^:]{1,120},)?(?: of [^:]{1,80}?)? is (?:(?P<added>added)|revised)\b",
    re.IGNORECASE,
)

# What ends a text that is set out, where no markup does.
_DIVISION = r"(?:PART|Part|Subpart|SUBPART|CHAPTER|Appendix|APPENDIX|Title) \w+ ?(?:—|-|to Part)|Authority:"
_DATED = r"(?:Dated|Signed|Issued|Approved|Adopted|Passed|Done)(?::|,| (?:at|in|on|this|by the|[A-Z][a-z]+\.? \d))"
_SIGNED = r"By (?:order of )?the [A-Z]|\[FR Doc|BILLING CODE"
_TAKES_EFFECT = r"(?i:it is further ordered|this (?:act|order|ordinance|amendment) (?:shall )?(?:takes?|be|become|is))"
_ENDS_TEXT = re.compile("|".join((_DIVISION, _DATED, _SIGNED, _TAKES_EFFECT)))

# The last heading before the instructions of a Federal Register rule.
_LIST_OF_SUBJECTS = re.compile("list of subjects", re.IGNORECASE)
_EDGE = 40  # characters; room for the few words with which a paragraph opens or closes
_LONGEST_OPENING = 600  # characters in which an instruction shows itself


@dataclass(slots=True)
class Instruction:
    remark: Remark
    words: Reading  # without its own number
    level: str  # "" at the top; otherwise the kind of its marker: "a", "1", "A" or "ii"
    effective: date | None = None
    part: str | None = None  # of the code, by the last heading above it
    text: list[Remark] = field(default_factory=list)  # what follows it, up to the next instruction

    def blocks(self) -> list[list[Remark]]:
        """The text, cut where a rule begins. The first block is what stands before any rule, and may be empty."""
        blocks: list[list[Remark]] = [[]]
        is_open = True
        for remark in self.text:
            words = remark.reading.text
            if remark.kind is ParagraphKind.SECTION or (numbered(words) and not self._is_marked):
                blocks.append([])
                is_open = True
            elif remark.kind is ParagraphKind.HEADING and self._is_marked:
                is_open = False
            elif _ENDS_TEXT.match(words) or _ENDS_TEXT.match(words, _opening(words).end()):
                is_open = is_open and self._is_marked
            if is_open and remark.kind is not ParagraphKind.CREDIT:
                blocks[-1].append(remark)
        return blocks

    @property
    def _is_marked(self) -> bool:
        return self.remark.kind is ParagraphKind.INSTRUCTION


def instructions_of(remarks: Sequence[Remark]) -> tuple[list[Instruction], Sequence[Remark]]:
    """The instructions, and the preamble before them."""
    marked = any(remark.kind is ParagraphKind.INSTRUCTION for remark in remarks)
    listed = [at for at, remark in enumerate(remarks) if _LIST_OF_SUBJECTS.match(remark.reading.text)]
    first = listed[0] if listed and not marked else 0
    instructions: list[Instruction] = []
    preamble, part = len(remarks), None
    for at, remark in enumerate(remarks[first:], first):
        opening = _opening(remark.reading.text)
        words = remark.reading.text[opening.end() : opening.end() + _LONGEST_OPENING]
        last = instructions[-1] if instructions else None
        if _is_marked(remark, words) if marked else _instructs(words, opening, last):
            level, day = _level(opening["sub"]), parse_date(opening["day"]) if opening["day"] else None
            inherited = last.effective if last and level else None
            instructions.append(Instruction(remark, remark.reading.cut(opening.end()), level, day or inherited, part))
            preamble = min(preamble, at)
            continue
        if remark.kind is ParagraphKind.HEADING:
            part = part_headed(remark.reading.text) or part
        if last:
            last.text.append(remark)
    return instructions, remarks[:preamble]


def is_instruction(text: str) -> bool:
    """Whether a sentence by itself is drafted as an instruction: it cites its rule, in the present tense."""
    words = text[_opening(text).end() :][:_LONGEST_OPENING]
    return bool(_INSTRUCTS.match(words) and _DRAFTED.search(words))


def _opening(text: str) -> re.Match[str]:
    opening = _OPENING.match(text)
    assert opening is not None  # every part of it is optional
    return opening


def _level(marker: str | None) -> str:
    label = (marker or "").strip("(). ")
    return label and ("1" if label.isdecimal() else "A" if label.isupper() else "ii" if len(label) > 1 else "a")


def _is_marked(remark: Remark, words: str) -> bool:
    return remark.kind is ParagraphKind.INSTRUCTION or _adds_a_part(words)


def _adds_a_part(words: str) -> bool:
    """The words of issuance may do that by themselves."""
    return words.endswith("as follows:") and bool(WHOLE_PART.search(words))


def _instructs(words: str, opening: re.Match[str], last: Instruction | None) -> bool:
    is_bare = last is not None and not last.text
    if _adds_a_part(words):
        return True
    if (
        last
        and is_bare
        and _ANNOUNCES_TEXT.search(last.words.text[-2 * _EDGE :])
        and not NO_CHANGE.search(last.words.text)
    ):
        return bool(opening["sub"] and _INSTRUCTS.match(words))
    if opening["sub"]:
        if last and is_bare:
            return bool(last.level or _INSTRUCTS.match(words) or last.words.text.endswith((":", "—")))
        return bool(_INSTRUCTS.match(words) and (_OPERATIVE.search(words) or (last and last.level)))
    if _INSTRUCTS.match(words):
        return bool(opening[0] or _OPERATIVE.search(words) or is_bare)
    if opening["top"] and last:
        return bool(_CITES_ITS_UNIT.match(words) or NO_CHANGE.search(words[:_EDGE]))
    return is_bare and bool(NO_CHANGE.match(words))
