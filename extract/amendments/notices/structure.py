"""Splits an amending notice, act or order into its preamble, its instructions, and the text set out after each."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading
from extract.amendments.grammar.drafting import PERIOD
from extract.amendments.notices.divisions import parts_removed
from extract.amendments.notices.periods import period_in
from extract.amendments.notices.titles import Titles
from extract.amendments.provisions.names import appendix_headed
from extract.amendments.provisions.parts import numbered
from extract.amendments.provisions.units import FINITE_VERB
from extract.model.amendments import Period

# What may stand before an instruction: its own number or marker, and the words of enactment.
_BULLETS = ("■", "•", "0")  # GPO's plain text has a nought for the square
_TOP = r"(?:(?i:section|sec\.|§|par\.|paragraph|article|item) ?)?\d{1,3}[a-z]?\.(?!\d)|[IVX]{1,5}\."
_SUB = r"\(\w{1,4}\)|[a-zA-Z]\.|[ivx]{2,5}\.|(?:aa|bb|cc|dd|ee|ff|gg|hh|jj|kk|ll|mm)\."
_BE_IT = r"be it (?:further )?(?:enacted|ordained|resolved)[^:\n]{0,160}?[:,]"
_ORDERED = r"it is (?:further |hereby |therefore ){0,2}ordered,?|(?:further )?(?:ordered|resolved),"
_OPENING = re.compile(
    rf"(?:[■•] ?|0 )?(?:(?P<top>{_TOP})[ —-]*|(?P<sub>{_SUB}) ?)?"
    rf"(?i:(?:and )?(?:{_BE_IT}|{_ORDERED}) ?)?(?:[Tt]hat,? )?"
    rf"(?:(?P<period>(?i:{PERIOD.pattern})), )?"
)

_UNIT = (
    r"(?:§|(?:sub)?(?:sections?|secs?\.|paragraphs?|parts?|divisions?)"
    r"|rules?|regulations?|articles?|clauses?|by-?laws?|appendix|supplement|table|code|act|ordinance)"
)
_DONE = (
    r"(?:amended|revised|added|inserted|removed|deleted|repealed|revoked|rescinded|redesignated|renumbered"
    r"|stricken|struck|substituted|replaced|corrected|stayed|suspended|lifted|transferred|reserved|(?:enacted"
    r"|created)(?= to read))"
)
_DO = (
    r"(?:amend|revis|add|remov|delet|repeal|revok|(?:re)?designat|renumber|strik|insert|substitut|replac|correct|omit"
    r"|stay|suspend|lift|transfer|reserv|republish)(?:e|[tr]?ing)?"
)
_CAPTION = r"(?:[^.:\n]{1,60}\.[— ]+)?"
_WHERE = r"(?:(?:in|after|before|at the end) [^:\n]{0,120}?,? )?"
_OBJECT = rf"(?:{_UNIT}|[\"“]|words?|sentence|following|definition|entr[yi]|period|end\b)"
_FORMS = (
    # "Section 9 of the act is hereby amended"
    rf"{_CAPTION}(?:in {_UNIT} ?[^:,\n]{{1,40}}, )?(?:(?:the|an?|new|said) [^:;\n]{{0,80}}?)?{_UNIT}[^:\n]{{0,300}}?"
    rf"\b(?:is|are|be|hereby)\b[^:\n]{{0,40}}?\b{_DONE}\b",
    # "In § 9, remove the word"
    rf"{_WHERE}(?:by )?(?:temporarily )?{_DO}(?: out| and re\w+)?,? (?:\w+ ){{0,4}}{_OBJECT}",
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

# These are drafted as instructions, and change nothing.
NO_CHANGE = re.compile(
    r"\bcontinues? to read\b|\b(?:inconsistent|in conflict|conflicting|repugnant)\b"
    r"|\Athe (?:revisions?|additions?|amendments?|republi\w+)\b[^.:]{0,80}\b(?:reads?|are|is) as follows",
    re.IGNORECASE,
)
WHOLE_PART = re.compile(
    r"\b(?:(?P<adds>add(?:s|ing)?)|revis(?:es?|ing))(?: and republish\w*)?"
    r"(?: an?)?(?: new)?(?: \d+ CFR)? (?:sub)?parts? \w+\b(?! by)"
    r"|\b(?:sub)?part \w+(?:, [^:]{1,120},)?(?: of [^:]{1,80}?)? is (?:(?P<added>added)|revised)\b",
    re.IGNORECASE,
)

# What ends a text that is set out, where no markup does.
_DIVISION = r"(?:PART|Part|Subpart|SUBPART|CHAPTER|Appendix|APPENDIX|Title) \w+ ?(?:—|-|to Part)|Authority:"
_DATED = r"(?:Dated|Signed|Issued|Approved|Adopted|Passed|Done)(?::|,| (?:at|in|on|this|by the|[A-Z][a-z]+\.? \d))"
_SIGNED = r"By (?:order of )?the [A-Z]|\[FR Doc|BILLING CODE"
_SIGNER = re.compile(r"(?:[A-Z][\w.'-]* ){1,3}[A-Z][\w'-]+, [A-Z]")
_TAKES_EFFECT = r"(?i:it is further ordered|this (?:act|order|ordinance|amendment) (?:shall )?(?:takes?|be|become|is))"
_ENDS_TEXT = re.compile("|".join((_DIVISION, _DATED, _SIGNED, _TAKES_EFFECT)))

_OPENS_DIVISION = re.compile(_DIVISION)
_CITES_A_SECTION = re.compile(r"(?:§|[Ss]ections?) ?\d+\.\d")
_COMMANDS = re.compile(r"\b(?:shall|must|may|means)\b|\A[* ]+\Z|\* \* \*")

# The last heading before the instructions of a Federal Register rule.
_LIST_OF_SUBJECTS = re.compile("list of subjects", re.IGNORECASE)
_EDGE = 40  # characters; room for the few words with which a paragraph opens or closes
_LONGEST_OPENING = 600  # characters in which an instruction shows itself


@dataclass(slots=True)
class Instruction:
    paragraph: Paragraph
    words: Reading  # without its own number
    level: str  # "" at the top; otherwise the kind of its marker: "a", "1", "A" or "i"
    item: str  # its number and letter, as "2.b"
    period: Period
    code: str | None  # the title and the part of the code under which it stands
    part: str | None
    is_marked: bool  # the document's markup shows where its rules begin
    text: list[Paragraph] = field(default_factory=list)  # what follows it, up to the next instruction

    def blocks(self) -> list[list[Paragraph]]:
        """The text, cut where a rule begins. The first block is what stands before any rule, and may be empty."""
        blocks: list[list[Paragraph]] = [[]]
        is_open = True
        for paragraph, following in zip(self.text, [*self.text[1:], None], strict=False):
            if self._opens_rule(paragraph):
                blocks.append([])
                is_open = True
            elif self._ends_rule(paragraph, following):
                is_open = False
            if is_open and paragraph.kind is not ParagraphKind.CREDIT:
                blocks[-1].append(paragraph)
        return blocks

    def _opens_rule(self, paragraph: Paragraph) -> bool:
        if paragraph.kind is ParagraphKind.SECTION or appendix_headed(paragraph.text):
            return True
        return not self.is_marked and numbered(paragraph.text) is not None

    def _ends_rule(self, paragraph: Paragraph, following: Paragraph | None) -> bool:
        words = paragraph.text
        if not self.is_marked:
            is_last = following is None or following.text.startswith(("[FR Doc", "BILLING CODE"))
            is_signature = is_last and _SIGNER.match(words) and not FINITE_VERB.search(words)
            return bool(is_signature or _ENDS_TEXT.match(words) or _ENDS_TEXT.match(words, _opening(words).end()))
        if paragraph.kind is ParagraphKind.HEADING:
            return bool(_OPENS_DIVISION.match(words)) or following is None or following.kind is ParagraphKind.SECTION
        is_signed = paragraph.kind is ParagraphKind.CREDIT and not words.startswith(("Authority", "(", "["))
        return is_signed or (following is not None and following.text.startswith("PART ") and words.endswith(":"))


def instructions_of(paragraphs: Sequence[Paragraph], titles: Titles) -> list[Instruction]:
    """Markup may leave an instruction untagged, or tag a rule's text as one, so the words count too."""
    tagged = [at for at, own in enumerate(paragraphs) if own.kind is ParagraphKind.INSTRUCTION or own.part]
    listed = [at for at, own in enumerate(paragraphs) if _LIST_OF_SUBJECTS.match(own.text)]
    first = min([*tagged[:1], *listed[:1]], default=0)
    is_marked = any(own.kind in (ParagraphKind.INSTRUCTION, ParagraphKind.SECTION) for own in paragraphs[first:])
    instructions: list[Instruction] = []
    above: list[Instruction] = []  # the last instruction of each level
    for at, paragraph in enumerate(paragraphs):
        if paragraph.kind is ParagraphKind.ASIDE or paragraph.text in _BULLETS:
            continue
        titles.follow(paragraph)
        opening = _opening(paragraph.text)
        words = paragraph.text[opening.end() : opening.end() + _LONGEST_OPENING]
        last = instructions[-1] if instructions else None
        if at < first and not (is_marked and _adds_a_part(words)):
            continue
        instructs = _is_marked(paragraph, words, opening, last) if is_marked else _instructs(words, opening, last)
        if not (instructs or (parts_removed(words) and (listed or tagged))):
            if last:
                last.text.append(paragraph)
            continue
        label, level = _label(opening, above[0] if above else None, last)
        levels = [own.level for own in above]
        del above[levels.index(level) if level in levels else len(above) if level else 0 :]
        period = period_in(opening["period"]) if opening["period"] else above[-1].period if above else Period()
        item = f"{above[-1].item}.{label}" if above else label
        own = paragraph.reading.cut(opening.end())
        above.append(Instruction(paragraph, own, level, item, period, titles.code, titles.part, is_marked))
        instructions.append(above[-1])
    return instructions


def is_instruction(text: str) -> bool:
    """Whether a sentence by itself is drafted as an instruction: it cites its rule, in the present tense."""
    words = text[_opening(text).end() :][:_LONGEST_OPENING]
    return bool(_INSTRUCTS.match(words) and _DRAFTED.search(words))


def _opening(text: str) -> re.Match[str]:
    opening = _OPENING.match(text)
    assert opening is not None  # every part of it is optional
    return opening


def _label(opening: re.Match[str], top: Instruction | None, last: Instruction | None) -> tuple[str, str]:
    """An instruction's own number or letter, and its level."""
    if opening["top"]:
        # The Treasury heads an instruction "Par. 2.", and numbers its items.
        is_item = top and top.paragraph.text.startswith("Par") and opening["top"][0].isdecimal()
        return re.findall(r"\w+", opening["top"])[-1], "1" if is_item else ""
    label = (opening["sub"] or "").strip("(). ")
    if not label:
        is_item = (
            top and last and not last.text and re.match(r"(?:By )?[A-Za-z]+ing\b", opening.string[opening.end() :])
        )
        return "", "a" if is_item else ""
    before = last.item.rpartition(".")[2] if last else ""
    is_roman = set(label) <= set("ivx") and not (last and last.level == "a" and before == chr(ord(label[0]) - 1))
    return label, "1" if label.isdecimal() else "A" if label.isupper() else "i" if is_roman else "a"


def _is_marked(paragraph: Paragraph, words: str, opening: re.Match[str], last: Instruction | None) -> bool:
    if paragraph.kind is ParagraphKind.INSTRUCTION:
        is_rule_text = last and last.text and not opening["top"] and _COMMANDS.search(words.partition('"')[0])
        return not is_rule_text or bool(_INSTRUCTS.match(words))
    if paragraph.kind is not ParagraphKind.TEXT:
        return False
    if last and not last.text and opening["sub"] and not _ANNOUNCES_TEXT.search(last.words.text[-2 * _EDGE :]):
        return bool(_INSTRUCTS.match(words))
    is_drafted = _INSTRUCTS.match(words) and _CITES_A_SECTION.search(words[: 2 * _EDGE]) and not opening["sub"]
    return _adds_a_part(words) or bool(is_drafted and not _COMMANDS.search(words.partition('"')[0]))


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
        return bool(
            _CITES_ITS_UNIT.match(words) or "authority citation" in words[:_EDGE] or NO_CHANGE.search(words[:_EDGE])
        )
    return is_bare and bool(NO_CHANGE.match(words))
