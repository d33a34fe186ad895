"""Groups lines that follow each other on the page into blocks: paragraphs, or the pieces of one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corpus.layout.cues import (
    A_WORD,
    LONGEST_TITLE,
    MINOR_WORDS,
    Ending,
    ending_of,
    has_verb,
    is_capitals,
    is_title_case,
    starts_a_sentence,
    starts_in_lower_case,
)
from corpus.layout.lines import Line, Role
from corpus.layout.openings import Opening, is_bare_division, is_label, is_rule_title, opening_of
from corpus.layout.typesetting import Typesetting
from corpus.layout.wrapping import is_run_in
from corpus.text.honorifics import ABBREVIATED, any_title

_FINISHED = (Ending.CLOSED, Ending.PAUSED)
_SERIAL_NUMBER = re.compile(r"\b(?:NO|No)\. ?\w*\d|^(?:BEFORE THE|IN THE MATTER)")
_LETTERHEAD = re.compile(
    r"(?:STATE|CITY|COUNTY|BOARD|DEPARTMENT|BUREAU) OF(?: [A-Z]+){1,4}|(?:[A-Z]+ ){1,4}(?:COMMISSION|BOARD|DEPARTMENT)"
)
_SPELLED_NUMBER = re.compile(
    r"(?i:\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|\w{3,5}ty|hundred|thousand))$"
)
_SECTION_AND_SENTENCE = re.compile(r"§ ?\d+\. [A-Z]")
_LOW_NUMBER = re.compile(r"1?\d(?!\d)")
_CLAUSE_END = re.compile(r"(?:^|[ .])[a-z]+,$")
_ENDS_IN_HONORIFIC = re.compile(rf"\b(?=[A-Z][a-z]){any_title(ABBREVIATED)}\.$")
_DATE = re.compile(r"\d, \d{4}\b")  # a citation may have more capitals than small letters, but is no heading
_INITIAL = re.compile(r"(?:^| )[B-PR-Z]\.$|[.,] A\.$")


@dataclass(frozen=True, slots=True)
class LineBlock:
    lines: tuple[Line, ...]
    text: str
    opening: Opening | None
    ending: Ending

    @classmethod
    def of(cls, lines: Sequence[Line]) -> LineBlock:
        text = " ".join(line.text for line in lines)
        return cls(tuple(lines), text, opening_of(text), ending_of(text))

    @property
    def role(self) -> Role:
        return self.lines[0].role

    @property
    def is_prose(self) -> bool:
        return self.role in (Role.PLAIN, Role.ITEM, Role.RUN_ON)

    @property
    def is_title(self) -> bool:
        return len(self.text) <= LONGEST_TITLE and (is_capitals(self.text) or is_title_case(self.text))

    @property
    def resumes(self) -> bool:
        """Whether it begins in the middle of a sentence."""
        return self.is_prose and self.opening is None and starts_in_lower_case(self.text)

    @property
    def breaks_off(self) -> bool:
        """Whether it ends in the middle of a sentence."""
        if not self.is_prose or self.ending in _FINISHED:
            return False
        return self.ending is not Ending.OPEN or not self.is_title or self.text.rpartition(" ")[2].islower()


def blocks_of(lines: Sequence[Line], setting: Typesetting) -> Iterator[LineBlock]:
    run: list[Line] = []
    for at, line in enumerate(lines):
        if run and _begins_block(run, line, setting) and not _only_wraps(lines, at, setting):
            yield LineBlock.of(run)
            run = []
        run.append(line)
    if run:
        yield LineBlock.of(run)


def cites(before: str, opening: Opening) -> bool:
    """Whether what looks like an opening only goes on with the sentence, as after "as provided in"."""
    ending = ending_of(before)
    if opening is Opening.TURN:
        return ending is Ending.DANGLING and bool(_ENDS_IN_HONORIFIC.search(before[-A_WORD:]))
    leads_on = ending is Ending.DANGLING and not before.endswith((",", " and", " or")) and before[-1].isalpha()
    if opening is Opening.ITEM:
        return leads_on or ending is Ending.BROKEN or bool(_SPELLED_NUMBER.search(before[-A_WORD:]))
    return leads_on or before in ("§", "SEC.", "Sec.")


def _only_wraps(lines: Sequence[Line], at: int, setting: Typesetting) -> bool:
    before, line = lines[at - 1], lines[at]
    is_flush = line.indent == before.indent or not setting.is_indented(line)
    return is_run_in(lines, at) and before.role is Role.PLAIN and is_flush and setting.is_full(before, line)


def _begins_block(run: Sequence[Line], line: Line, setting: Typesetting) -> bool:
    first, before = run[0], run[-1]
    if line.role is Role.RUN_ON:
        return False
    if Role.ROW in (line.role, first.role):
        return line.role is not first.role or line.gap > 1
    if line.gap > setting.spacing and not _runs_over_page(before, line, setting):
        return True
    if Role.ASIDE in (line.role, first.role):
        return line.role is not first.role
    if first.role is Role.HEADING:
        return line.role is not Role.PLAIN or not _goes_on_with_heading(before, line, setting)
    if line.role is Role.HEADING:
        return True
    if line.role is Role.ITEM:
        # A dash that wrapping, or a speck that OCR, has put at the start of a line is no bullet.
        return first.role is Role.ITEM or ending_of(before.text) in _FINISHED or not setting.is_full(before, line)
    if setting.capitals and setting.width and setting.is_full(before, line) and _runs_into(before, line):
        return False
    if opening := opening_of(line.text):
        return _opens(before, line, opening, setting)
    if len(run) == 1 and first.text[0].isupper() and is_bare_division(first.text) and not setting.fragmented:
        return not is_label(line.text) and not setting.is_full(before, line)
    if starts_in_lower_case(line.text):
        return setting.width is None and before.text[-1] in ":;"
    return _begins_unmarked(run, line, setting)


def _runs_into(before: Line, line: Line) -> bool:
    """In capitals, any word at the start of a line looks like an opening, so only a section's own mark counts."""
    ending = ending_of(before.text)
    if ending in _FINISHED or before.text.endswith((", AND", ", OR", "; AND", "; OR")):
        return False
    return ending is not Ending.OPEN or not line.text.startswith(("§", "SEC."))


def _runs_over_page(before: Line, line: Line, setting: Typesetting) -> bool:
    """Where paragraphs are indented, a line at the margin goes on with the last, whatever space is above it."""
    at_margin = line.turns_page and setting.indents and not setting.is_indented(line)
    return at_margin and setting.is_full(before, line) and not is_title_case(line.text[:LONGEST_TITLE])


def _goes_on_with_heading(before: Line, line: Line, setting: Typesetting) -> bool:
    return setting.is_full(before, line) and ending_of(before.text) not in _FINISHED and line.text[0].islower()


def _opens(before: Line, line: Line, opening: Opening, setting: Typesetting) -> bool:
    full = setting.is_full(before, line)
    if _SECTION_AND_SENTENCE.match(line.text) and (
        setting.fragmented or _CLAUSE_END.search(before.text[-2 * A_WORD :])
    ):
        return True  # OCR often reads the last full stop of a section as a comma
    if cites(before.text, opening) and (full or setting.width is None or is_label(before.text)):
        # A question may be cut short, but a line that begins "A." after a preposition is seldom an answer.
        return line.text.startswith(("SEC", "A. Yes", "A. No")) and not before.text.isupper()
    ending = ending_of(before.text)
    if opening is not Opening.ITEM:
        is_number = line.text[0].isdigit() or (line.text[0] == "§" and ending is Ending.DANGLING)
        return not (is_number and full and ending not in _FINISHED and not setting.is_indented(line))
    if not full or (setting.indents and setting.is_indented(line)):
        return True
    if setting.indents and not setting.is_indented(line) and line.text[0].isalpha() and line.text[1:2] != ".":
        return False
    if _INITIAL.search(before.text[-4:]):
        return False
    if before.text.endswith((", and", ", or")):
        return True
    listed = before.text[-1] == "," and _LOW_NUMBER.match(line.text) and not (setting.fragmented or setting.indents)
    return ending in _FINISHED or bool(listed)


def _ends_letterhead(before: Line, line: Line) -> bool:
    """A title may be centred over several short lines, but the name of a body or a state is none of them."""
    return bool(_LETTERHEAD.fullmatch(before.text)) and line.text.partition(" ")[0].lower() not in MINOR_WORDS


def _begins_unmarked(run: Sequence[Line], line: Line, setting: Typesetting) -> bool:
    """Whether a line that begins with a capital or a figure, and has no marker, opens a paragraph."""
    before = run[-1]
    ending, full = ending_of(before.text), setting.is_full(before, line)
    if len(run) == 1 and is_label(before.text):
        return is_rule_title(before.text) and not full
    if ending is Ending.BROKEN or (ending is Ending.DANGLING and (full or not starts_a_sentence(line.text))):
        return False
    if len(run) == 1 and is_bare_division(before.text) and setting.fragmented:
        return not is_label(line.text)
    in_capitals = is_capitals(before.text[:LONGEST_TITLE]), is_capitals(line.text[:LONGEST_TITLE])
    if all(in_capitals):
        ends = ending is Ending.CLOSED or (setting.capitals and setting.width) or _ends_letterhead(before, line)
        return bool(_SERIAL_NUMBER.search(line.text) and not (setting.capitals and full)) or bool(ends and not full)
    if ending in _FINISHED:
        hangs = len(run) == 1 and line.indent > before.indent + 1 and opening_of(before.text) is not None
        shifts = setting.is_indented(line) and not hangs and (abs(line.indent - before.indent) > 1 or len(run) == 1)
        heads = any(in_capitals) and line.text[-1] != "," and (len(run) == 1 or in_capitals[1])
        return (
            not full
            or (setting.indents and shifts)
            or (heads and not has_verb(line.text) and not _DATE.search(line.text))
        )
    if in_capitals[0] and is_capitals(run[0].text[:LONGEST_TITLE]):
        return not (full and (has_verb(before.text) or ": " in before.text))
    if full:
        return False
    if setting.width is None and len(before.text) <= LONGEST_TITLE and has_verb(before.text):
        return starts_a_sentence(line.text)
    return True
