"""Reads a notice that was saved as text from its page on federalregister.gov.

Such a file has a line for each run of the page's text, so a link, a phrase in italics, a subscript or a footnote's
number breaks its paragraph. A table has a line for each cell, and nothing shows where a row ends.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from corpus.document import Contents, Document, Page, SourceFile
from corpus.layout.cues import has_verb, is_title_case
from corpus.readers.federal_page_kinds import (
    CITATION,
    INSTRUCTION_NUMBER,
    OUTLINED,
    SECTION_NUMBER,
    SIGNER,
    STANDS_ALONE,
    Block,
    paragraphs_of,
)
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.text.characters import normalize, raised
from corpus.text.reading import Anchor, Reading

_SIGNS = re.compile(r"\ADocument Headings\n|^\(\nprinted page \d+\)$|^\[\nFR Doc\. ", re.MULTILINE)
_LEGEND = re.compile(r"\s*Document Headings\n.{0,1000}?\nfor more details\.\n", re.DOTALL)  # the site's own help
_PAGE = re.compile(r"(?:printed page|Start Printed Page) (\d{1,6})\)?")
_FURNITURE = re.compile(
    r"BILLING CODE.*|Expand Table|(?:Start|End) (?:Preamble|Supplemental Information|Further Info|List of Subjects"
    r"|(?:Amendment )?Part|Authority|Signature|Appendix)"
)
_MARKER = r"\(\w{1,5}\)"
_MARKERS_ALONE = re.compile(rf"(?:\A|—)(?:{_MARKER} ?)+\Z")
_OPENS_CLAUSE = re.compile(rf"(?:{_MARKER})+(?: |\(|\Z)|\(\Z|[a-z]{{1,4}}\. [A-Z]")
_ENDS_SENTENCE = re.compile(r"""(?:[.?!:]["”’)\]]*|\[Reserved\]|\* \*|—|;(?: and| or)?)[⁰¹²³⁴-⁹]*\Z""")
_LEADS_ON = re.compile(
    r"(?:[,;]”?|\b(?:the|an?|of|in|to|and|or|at|by|for|from|under|with|on|see|also|In|Under|See|The)"
    r"|(?<= )(?:With|Of|To|And|For|By|From|On)"
    r"|\b(?:v|e\.g|i\.e|[Cc]f)\.)\Z"
)
_SIGNAL = re.compile(r"(?:See(?: also| generally)?,?|Id\.,?|Cf\.)\Z")
_AMENDS = re.compile(r"(?:Amend|Revise|Remove|Add)\Z|In §")
_SYMBOL = re.compile(r"\b[A-Z]{1,3}\Z")  # which a subscript may follow
_CLOSERS = ",.;:)]”’?—"
_TAIL = 20  # characters in which a run shows how it ends
_LONGEST_HEADING = 250  # characters
_LONGEST_CAPTION = 7  # words before a colon, as in "Note 1 to paragraph (c):"
_LONGEST_PLAIN_HEADING = 10  # words, where neither a number nor capitals show a heading
_SHORTEST_PROSE = 60  # characters; a caption runs into prose, and a cell of a table does not
_LONGEST_SUBSCRIPT = 4  # characters


@dataclass(frozen=True, slots=True)
class _Run:
    text: str  # as typed, since a curly quotation mark shows whether it opens or closes
    line: int
    page: int | None
    is_call: bool = False  # a footnote's number, or a power


def _read(file: GivenFile) -> Contents:
    runs = list(_runs(file))
    blocks = [Block(_joined(file.name, own), own[0].text, len(own)) for own in _grouped(runs)]
    starts = {run.page: run.line for run in reversed(runs) if run.page}
    edges = [*sorted(starts.items()), (0, len(file.lines) + 1)]
    pages = tuple(Page(number, line, following - 1) for (number, line), (_, following) in pairwise(edges))
    document = Document(file.name, tuple(paragraphs_of(blocks)), born_digital=True)
    return Contents(SourceFile(file.name, "text", file.lines, pages), (document,), file.doubts)


def _runs(file: GivenFile) -> Iterator[_Run]:
    legend = _LEGEND.match(file.text)
    skipped = legend[0].count("\n") if legend else 0
    lines = [(number, line) for number, line in enumerate(file.lines, 1) if number > skipped and line.strip()]
    texts = [" ".join(line.split()) for _, line in lines]
    at, page = 0, None
    while at < len(lines):
        number, text, ahead = lines[at][0], texts[at], texts[at + 1 : at + 3]
        size = 1
        if turn := _PAGE.fullmatch(ahead[0] if text == "(" and ahead else text):
            page, size = int(turn[1]), 1 + (text == "(")
        elif text == "[" and ahead[1:] == ["]"] and len(ahead[0]) <= _LONGEST_SUBSCRIPT:
            size = 3
            yield _Run(raised(ahead[0]), number, page, is_call=True)
        elif not _FURNITURE.fullmatch(text):
            # The page's source may wrap one run over indented lines. Stars come one to a line.
            while at + size < len(lines) and (lines[at + size][1][0] == " " or texts[at] == texts[at + size] == "*"):
                text, size = text + _gap(text, texts[at + size]) + texts[at + size], size + 1
            yield _Run(text, number, page)
        at += size


def _grouped(runs: Sequence[_Run]) -> Iterator[list[_Run]]:
    own: list[_Run] = []
    text = ""
    for at, run in enumerate(runs):
        ahead = [following.text for following in runs[at + 1 : at + 3]]
        if own and not (run.is_call or _continues(own, text, run.text, ahead)):
            yield own
            own, text = [], ""
        text += run.text if run.is_call else _gap(text, run.text) + run.text
        own.append(run)
    yield from [own] if own else ()


def _continues(own: list[_Run], text: str, run: str, ahead: list[str]) -> bool:
    """Whether a run belongs to the paragraph `text`, which is made of the runs `own`."""
    tail = text[-_TAIL:]
    if STANDS_ALONE.fullmatch(run) or STANDS_ALONE.fullmatch(text) or run == "[":
        return False
    if text[-1] in "([“§" or run[0] in _CLOSERS or run.startswith(("* * *", "Filed ")):
        return True
    if len(own) == 1 and (INSTRUCTION_NUMBER.fullmatch(text) or SIGNER.fullmatch(text)):
        return not INSTRUCTION_NUMBER.fullmatch(run)
    if _MARKERS_ALONE.search(text[-_TAIL:] if "—" in tail else text):
        return not _OPENS_CLAUSE.match(run)
    if SECTION_NUMBER.fullmatch(text):
        return run[0] == "[" or (run[0].isupper() and (text[0] == "§" or run.endswith((".", "?"))))
    is_finished = bool(_ENDS_SENTENCE.search(tail))
    if INSTRUCTION_NUMBER.fullmatch(run) and (run != "v." or text.startswith(("iv. ", "u. "))):
        return not (is_finished or (ahead and (ahead[0][0].isupper() or ahead[0][0] == "§")))
    if run == "(" or _OPENS_CLAUSE.match(run):
        return not is_finished and bool(CITATION.match(own[-1].text)) and tail[-1] != ","
    if _SIGNAL.match(run) or run[0].islower():
        return True
    if SECTION_NUMBER.fullmatch(run) and (run[0] == "§" or is_finished):
        return False
    if INSTRUCTION_NUMBER.fullmatch(own[0].text) and not is_finished and _AMENDS.match(own[1].text if own[1:] else ""):
        return not INSTRUCTION_NUMBER.fullmatch(run)
    if _is_caption(own, text, run, ahead) or (_LEADS_ON.search(tail) and not OUTLINED.match(run)):
        return True
    if is_finished:
        return False
    is_subscript = (
        len(run) <= _LONGEST_SUBSCRIPT and " " in text and bool(_SYMBOL.search(tail)) and not run[1:].islower()
    )
    is_cited = bool(CITATION.match(run) and ahead and (ahead[0][0].islower() or ahead[0][0] in f"{_CLOSERS}("))
    is_cited = is_cited and not OUTLINED.match(text) and not (" " in text and is_title_case(text))
    return is_subscript or is_cited or run[0] == "(" or not _may_be_heading(text)


def _is_caption(own: list[_Run], text: str, run: str, ahead: list[str]) -> bool:
    """As "DATES:", "Response:" and "(a) Scope.", which are printed on the line of the text that follows."""
    last = own[-1].text
    if len(text) > _LONGEST_HEADING or not last.endswith((".", ":", "?")) or OUTLINED.match(run):
        return False
    if SECTION_NUMBER.fullmatch(own[0].text) or INSTRUCTION_NUMBER.fullmatch(own[0].text):
        return False
    if text[0] == "(":
        return len(own) > 1 and last[0].isupper() and bool(_MARKERS_ALONE.search(text[: -len(last)]))
    if text.endswith(":"):
        return len(text.split()) <= _LONGEST_CAPTION and not text.endswith("follows:")
    is_prose = len(run) >= _SHORTEST_PROSE or bool(ahead and ahead[0][0].islower())
    is_short = len(own) == 1 and len(text.split()) <= _LONGEST_CAPTION
    return is_short and is_prose and text.endswith(".") and not has_verb(text) and not OUTLINED.match(text)


def _may_be_heading(text: str) -> bool:
    """Or a cell of a table. Neither ends in a stop, and so neither is carried on by what follows."""
    if len(text) > _LONGEST_HEADING:
        return False
    is_short = len(text.split()) <= _LONGEST_PLAIN_HEADING and not has_verb(text)
    return is_short or bool(OUTLINED.match(text)) or is_title_case(text) or text.isupper()


def _gap(before: str, run: str) -> str:
    return "" if not before or run[0] in _CLOSERS or before.endswith(("(", "[", "“", "—")) else " "


def _joined(file: str, runs: Sequence[_Run]) -> Reading:
    text, anchors = "", list[Anchor]()
    for run in runs:
        text += "" if run.is_call else _gap(runs[len(anchors) - 1].text if anchors else "", run.text)
        anchors.append(Anchor(len(text), run.line, run.page))
        text += normalize(run.text)
    return Reading(text, file, tuple(anchors))


SAVED_PAGE = FormatReader(lambda file: bool(_SIGNS.search(file.text)), _read)
