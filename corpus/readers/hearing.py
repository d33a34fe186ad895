"""Reads a hearing of Congress as the Government Publishing Office sets it in typed lines, with or without HTML around.

The layout is fixed, so nothing is left to the guesses that a scan needs: a paragraph opens with an indent, a heading is
centred, and a footnote opens with its number between backslashes.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime
from itertools import pairwise

from corpus.document import Contents, Document, Metadata, Paragraph, ParagraphKind, SourceFile
from corpus.layout.hyphens import Hyphenation
from corpus.layout.lines import Line
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.text.characters import normalize, raised
from corpus.text.reading import Anchor, Reading

_BANNER = re.compile(r"^\[(?P<chamber>House|Senate|Joint House and Senate) Hearing\b[^\]\n]*\]\s*$", re.MULTILINE)
_TITLE = re.compile(r"<title>([^<]*)</title>", re.IGNORECASE)
# Tags, the typesetter's codes (a bullet's is followed by a stray "L"), and what stands for a picture.
_CODES = re.compile(
    r"</?(?:html|body|pre|all|DOC)>|<[a-z-]{3,20}> (?:L(?=[A-Z]))?|(?:\[|<)GRAPHICS?\b.*|\[\[Page \w+\]\]|\*ERR\d+\*"
)
_FOOTNOTE = re.compile(r"\\(\d{1,3})\\ ?")
_FOOTNOTE_CALL = re.compile(r" ?\\\d{1,3}\\")
_RULED = re.compile(r"[-=]{8,}")
_SEPARATOR = "___"  # stands between two statements
_SEPARATOR_CODE = "<F-dash>"
_COLUMN_GAP = re.compile(r" ?\.{4,} *(?=\S)|(?<=\S) {3,}(?=\S)")
_CONTENTS = re.compile(r"C ?O ?N ?T ?E ?N ?T ?S|STATEMENTS|Page$")
_PAGE_ENTRY = re.compile(r".*\t[\d, ]+")
_CONVENED = re.compile(r"\b(?:met|convened),? (?:pursuant to|at \d)")
_COMMITTEE = re.compile(r"\b(?:(?:SELECT|SPECIAL|JOINT) )?COMMITTEE ON ")
_NOT_ITS_NAME = re.compile(r"\b(?:U\.? ?S\.? |UNITED STATES |HOUSE OF |ONE HUNDRED|CONGRESS)|COMMITTEE|^AND(?: THE)?$")
_DAY = re.compile(r"(?i)(?:\w+day, )?([a-z]{3,9}) (\d{1,2})(?:,? (?:and )?\d{1,2})*, (\d{4})\b")
_STATEMENT = re.compile(
    r"(?:(?:Prepared|Opening|Joint|Written) )?(?:Statements?|Testimony|Responses?) (?:of|by|[Ss]ubmitted|for the) "
)
_ENDS_SENTENCE = re.compile(r"""[.?!:;—]['")\]]*$""")
_LOWER_CASE_WORD = re.compile(r"(?<![\w'-])(?!(?:from|with|behalf|submitted|record)\b)[a-z]{4,}")

_MEASURES = (63, 71)  # characters in a line of speech, and of matter that was handed in
_OFF_CENTRE = 3  # characters by which the two margins of a centred line may differ
_INDENT = 4  # of a paragraph's first line; a deeper one is of a quotation, a list or a heading
_SHORTEST_WRAPPED = 38  # characters; a shorter line that reaches the margin is set flush right
_SHRINKAGE = 8  # characters that a line may have lost: quotation marks and dashes were typed double
_HEAD = 1500  # characters before the banner, for the longest of titles


def _accepts(file: GivenFile) -> bool:
    return bool(_BANNER.search(file.head[:_HEAD]))


def _read(file: GivenFile) -> Contents:
    lines = list(_lines(file.lines))
    hyphenation = Hyphenation(lines)
    paragraphs = _with_contents_aside([_paragraph(file.name, block, hyphenation) for block in _blocks(lines)])
    title = _TITLE.search(file.head)
    metadata = Metadata(
        title=" ".join(normalize(html.unescape(title[1])).split()).strip("-— ") or None if title else None,
        issuer=_committee(lines, file.head),
        dated=_day(lines),
        proposed=True,
    )
    document = Document(file.name, tuple(paragraphs), born_digital=True, metadata=metadata)
    return Contents(SourceFile(file.name, "GPO hearing", file.lines), (document,), file.doubts)


def _lines(written: Sequence[str]) -> Iterator[Line]:
    first = next((at for at, line in enumerate(written) if _BANNER.match(line.strip())), 0)
    gap = 0
    for number, line in enumerate(written[first:], first + 1):
        line = normalize(
            html.unescape(_CODES.sub("", line.replace(_SEPARATOR_CODE, 2 * _SEPARATOR)))
            .replace("``", '"')
            .replace("''", '"')
        ).rstrip()
        text = line.lstrip()
        indent = len(line) - len(text)
        note = _FOOTNOTE.match(text)
        text = f"{raised(note[1])} {text[note.end() :]}" if note and indent else text
        text = _FOOTNOTE_CALL.sub("", text).strip()
        if not text or _RULED.fullmatch(text):
            gap += 1
        else:
            yield Line(re.sub(" {2,}", " ", _COLUMN_GAP.sub("\t", text)), number, gap=gap, indent=indent)
            gap = 0


def _blocks(lines: Sequence[Line]) -> Iterator[list[Line]]:
    block: list[Line] = []
    for line, following in zip(lines, (*lines[1:], None), strict=True):
        if block and not _continues(block, line, following):
            yield block
            block = []
        block.append(line)
    if block:
        yield block


def _continues(block: Sequence[Line], line: Line, following: Line | None) -> bool:
    last = block[-1]
    if line.gap or _names_a_statement(line) or _SEPARATOR in (line.text[:3], last.text[:3]):
        return False
    if "\t" in line.text or "\t" in last.text:
        return "\t" in line.text and "\t" in last.text
    if _names_a_statement(block[0]):
        if last.text.isupper():
            return not re.search("[a-z]{3}", line.text)
        opens_paragraph = line.indent == _INDENT and following and not (following.indent or following.gap)
        return _is_wrapped(last, line) and _is_centred(line) and _is_title(line.text) and not opens_paragraph
    if not _is_wrapped(last, line):
        return False
    closed = bool(_ENDS_SENTENCE.search(last.text))
    if not line.indent:
        stands_alone = following is None or following.gap or following.indent
        return not (closed and stands_alone and line.text[0].isupper() and not _ENDS_SENTENCE.search(line.text))
    if line.indent <= _INDENT:
        return not closed and (line.text[0].islower() or (line.text.isupper() and last.text.isupper()))
    return not closed or line.indent <= last.indent


def _names_a_statement(line: Line) -> bool:
    opening = _STATEMENT.match(line.text.title().replace(" Of ", " of ") if line.text.isupper() else line.text)
    return bool(opening) and "\t" not in line.text and (line.text.isupper() or _is_title(line.text))


def _is_title(text: str) -> bool:
    return not _LOWER_CASE_WORD.search(text) and not text.endswith(":")


def _is_wrapped(last: Line, line: Line) -> bool:
    """Whether the first word of `line` would not have fitted on the line before."""
    needed = last.indent + len(last.text) + 1 + len(line.text.partition(" ")[0])
    reaches_margin = len(last.text) >= _SHORTEST_WRAPPED and needed >= _MEASURES[0] - _SHRINKAGE
    return reaches_margin or (line.text[0].islower() and not line.indent)


def _is_centred(line: Line) -> bool:
    return any(abs(2 * line.indent + len(line.text) - measure) <= _OFF_CENTRE for measure in _MEASURES)


def _paragraph(file: str, block: Sequence[Line], hyphenation: Hyphenation) -> Paragraph:
    kind = _kind(block)
    text, anchors = block[0].text, [Anchor(0, block[0].number)]
    for last, line in pairwise(block):
        dropped, joint = (0, "\n") if kind is ParagraphKind.TABLE else hyphenation.joint(last.text, line.text)
        text = text[: len(text) - dropped] + joint
        anchors.append(Anchor(len(text), line.number))
        text += line.text
    return Paragraph(Reading(text, file, tuple(anchors)), kind)


def _kind(block: Sequence[Line]) -> ParagraphKind:
    first, last = block[0], block[-1]
    if "\t" in first.text:
        return ParagraphKind.TABLE
    if first.text[0] in raised("0123456789"):
        return ParagraphKind.ASIDE
    if _names_a_statement(first) or first.text.startswith(_SEPARATOR):
        return ParagraphKind.HEADING
    if (_ENDS_SENTENCE.search(last.text) and not last.text.isupper()) or last.text.endswith(",") or len(block) > 3:
        return ParagraphKind.TEXT
    set_apart = not first.indent or (first.indent != _INDENT and all(map(_is_centred, block)))
    return ParagraphKind.HEADING if set_apart else ParagraphKind.TEXT


def _with_contents_aside(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """The table of contents names every statement, in the words of its heading."""
    opening = next((at for at, each in enumerate(paragraphs) if _CONVENED.search(each.text)), 0)
    first = next((at for at in range(opening) if _CONTENTS.match(paragraphs[at].text)), opening)
    last = max((at for at in range(first, opening) if _PAGE_ENTRY.match(paragraphs[at].text)), default=-1)
    return [_as_aside(each) if first <= at <= last else each for at, each in enumerate(paragraphs)]


def _as_aside(paragraph: Paragraph) -> Paragraph:
    """Only a table has tabs and line ends."""
    return Paragraph(replace(paragraph.reading, text=re.sub("[\t\n]", " ", paragraph.text)), ParagraphKind.ASIDE)


def _committee(lines: Sequence[Line], head: str) -> str | None:
    """The first that the title page names, with its chamber."""
    banner = _BANNER.search(head)
    for at, line in enumerate(lines[: _HEAD // 20]):
        if banner and _COMMITTEE.match(line.text):
            name = line.text
            for more in lines[at + 1 : at + 3]:
                if _NOT_ITS_NAME.search(more.text) or not more.text.isupper():
                    break
                name += f" {more.text}"
            return f"{banner['chamber'].upper()} {name}" if " " not in banner["chamber"] else name
    return None


def _day(lines: Sequence[Line]) -> date | None:
    """The first date that opens a line, which is that of the title page. A hearing of two days has the first."""
    for line in lines:
        if day := _DAY.match(line.text):
            with suppress(ValueError):
                return datetime.strptime(" ".join(day.groups()), "%B %d %Y").date()
    return None


HEARING = FormatReader(_accepts, _read)
