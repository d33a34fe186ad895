"""Titles, paragraphs and tables in reading order, which Word, HTML and Markdown each print in their own way."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from site_gen.exports.layout.grid import Grid, styled
from site_gen.exports.layout.runs import Run, Runs, printable

NOTHING = "There is nothing to list for this selection."


class Kind(StrEnum):
    BODY = "body"
    REMARK = "remark"  # what is said about a text
    QUOTATION = "quotation"
    ITEM = "item"  # of a list


@dataclass(frozen=True, slots=True)
class Title:
    level: int  # from 1
    text: str
    new_page: bool = False


@dataclass(frozen=True, slots=True)
class Prose:
    runs: Runs
    kind: Kind = Kind.BODY
    leads: bool = False  # it introduces what follows, and stays on the same page


@dataclass(frozen=True, slots=True)
class Redline:
    """Printed as tracked changes, where the format has them."""

    runs: Runs
    author: str


Block = Title | Prose | Redline | Grid


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    subtitle: str
    blocks: tuple[Block, ...]
    landscape: bool
    has_contents: bool

    @property
    def contents(self) -> dict[int, Title]:
        """The titles to list at the top, by their places among the blocks."""
        titles = {at: block for at, block in enumerate(self.blocks) if isinstance(block, Title) and block.level == 1}
        return titles if self.has_contents else {}


def title(level: int, text: str, new_page: bool = False) -> Title:
    return Title(level, printable(text).replace("\n", " "), new_page)


def prose(*pieces: str | Run, kind: Kind = Kind.BODY, leads: bool = False) -> Prose:
    return Prose(styled(piece if isinstance(piece, Run) else Run(piece) for piece in pieces).runs, kind, leads)


def remark(*pieces: str | Run, leads: bool = False) -> Prose:
    return prose(*pieces, kind=Kind.REMARK, leads=leads)
