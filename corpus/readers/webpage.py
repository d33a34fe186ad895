"""Reads HTML, whether set as paragraphs or as typed lines in a `pre` element."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from html.parser import HTMLParser

from corpus.document import Contents, Document, Doubt, Metadata, SourceFile
from corpus.layout.grid import Grid
from corpus.layout.lines import Role
from corpus.layout.paragraphs import lay_out
from corpus.layout.plain import lines_of
from corpus.limits import MAX_NESTING
from corpus.readers.css import StyleSheet
from corpus.readers.formulas import written
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.lists import count_in, numeral
from corpus.readers.symbol_fonts import in_font
from corpus.readers.text_runs import GRAPHIC, LONGEST_CELL, ParagraphWriter, Run, in_plain_type, unread_signs, words_of
from corpus.readers.webpage_looks import BLOCKS, HEADINGS, Look, OpenElements
from corpus.readers.xml_tree import Node, TextNode
from corpus.text.characters import normalize
from corpus.text.reading import Source

_UNSEEN = ("script", "style", "nav", "noscript", "template", "svg", "select", "button", "iframe", "title", "rt", "rp")
_LIST_STYLES = {
    "lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "upper-latin": "A", "lower-roman": "i",
    "upper-roman": "I", "decimal-leading-zero": "01", "decimal": "1", "none": "", "disc": "",
}  # fmt: skip
_ALL_ROWS = 65534  # what a span of 0 means
_BINDING = re.compile(r"\b(?:shall|must)\b")
_HIDDEN = "The page hides words that sound like a rule, and they are not read. If they belong, save it with them shown."
_CONDITION = re.compile(r"<!\[(?:if [^\]<>\n]{1,60}|endif)\]>")  # Word puts these around a list's numbers
_TEXT_OUTSIDE_TAGS = re.compile(r"\n\n(?:#|\*\*)")
_LINE_END_ENTITY = re.compile(r"&(?:#0*10(?!\d);?|#[xX]0*[aA](?![0-9a-fA-F]);?|NewLine;)")
_STRAY_BRACKET = re.compile(r"<(?![A-Za-z/!?][^<>]*>)|<(?=!\[)")


def _accepts(file: GivenFile) -> bool:
    if file.head[:14].lower() == "<!doctype html" or file.root.lower() in ("html", "head", "body", "title", "meta"):
        return True
    # Markdown from OCR may open with a tag too, but its paragraphs stand outside tags.
    return file.root.lower() in BLOCKS and file.text.rstrip().endswith(">") and not _TEXT_OUTSIDE_TAGS.search(file.text)


def _read(file: GivenFile) -> Contents:
    page = _Page(StyleSheet(file.text))
    page.feed(tidied(file.text))
    page.close()
    page.finish()
    title = " ".join(normalize("".join(page.title)).split()).strip("-— ")
    document = Document(file.name, lay_out(file.name, page.writer.lines), metadata=Metadata(title=title or None))
    hidden = [Doubt(Source(file.name, line, line), _HIDDEN, unread=True) for line in page.hidden_rules[:1]]
    doubts = (*file.doubts, *hidden, *unread_signs(file.name, page.writer.lines))
    return Contents(SourceFile(file.name, "HTML", file.lines), (document,), doubts)


def tidied(markup: str) -> str:
    """Without comments and unclosed tags, on which the parser would take quadratic time. Lines count as before."""
    first, *commented = markup.split("<!--")
    kept = [first]
    for part in commented:
        comment, _, rest = part.partition("-->")
        kept += ("\n" * comment.count("\n"), rest)
    return _STRAY_BRACKET.sub("&lt;", _LINE_END_ENTITY.sub(" ", _CONDITION.sub("", "".join(kept))))


@dataclass(slots=True)
class _List:
    style: str | None  # None for bullets, and "" where the numbers are not shown
    count: int = 0


@dataclass(slots=True)
class _Cell:
    across: int
    down: int
    paragraphs: list[list[Run]] = field(default_factory=list)


class _Page(HTMLParser):
    def __init__(self, sheet: StyleSheet) -> None:
        super().__init__()
        self.writer = ParagraphWriter()
        self.title: list[str] = []
        self.hidden_rules: list[int] = []  # their lines
        self._elements = OpenElements(sheet)
        self._open: Counter[str] = Counter()
        self._lists: list[_List] = []
        self._marker: str | None = None  # waits for the item's first words; "" for a bullet
        self._runs: list[Run] = []  # since the last break
        self._typed: list[Run] = []
        self._formula: list[Node] = []  # the open elements of one
        self._row: list[_Cell] = []
        self._grids = [Grid()]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag in BLOCKS:
            self._end_formula()
        if self._formula or tag == "math":
            self._open_in_formula(tag.rpartition(":")[2], attributes)
            return
        look = self._elements.open(tag, attributes)
        if tag in ("tr", "table"):
            self._end_row()
        if tag == "table":
            self._grids.append(Grid())
        if tag in ("td", "th") and not look.removed:
            self._end_line()
            across, down = (count_in(attributes.get(name), 1) for name in ("colspan", "rowspan"))
            self._row.append(_Cell(across, down or _ALL_ROWS))
        elif tag == "br" and not look.removed:
            self._break_line()
        elif tag == "img" and not look.removed:
            self._add_picture(attributes)
        elif tag in BLOCKS:
            self._end_block()
            self._begin_block(tag, attributes, look)
        self._open[tag] += 1

    def handle_endtag(self, tag: str) -> None:
        if self._formula and tag != "math" and tag not in BLOCKS:
            if len(self._formula) > 1 and self._formula[-1].tag == tag.rpartition(":")[2]:
                self._formula.pop()
            return
        self._end_formula()
        self._elements.close(tag)
        if tag in ("tr", "table"):
            self._end_row()
        if tag == "table" and len(self._grids) > 1:
            self._grids.pop()
        if tag in BLOCKS:
            self._end_block()
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        self._open[tag] = max(self._open[tag] - 1, 0)

    def handle_data(self, data: str) -> None:
        line, look = self.getpos()[0], self._elements.look
        if self._open["title"] and not self._open["svg"]:
            self.title.append(data)
        if any(self._open[tag] for tag in _UNSEEN):
            return
        run = Run(in_font(data, look.font), line, look.emphatic, look.struck, look.script)
        if self._formula:
            self._formula[-1].content.append(TextNode(data, line))
        elif look.removed or look.invisible:
            self.hidden_rules += [line] if _BINDING.search(data) else []
        elif self._open["pre"]:
            self._typed.append(run)
        else:
            for offset, text in enumerate(run.text.replace("\t", " ").split("\n")):
                self._runs.append(run._replace(text=" " * bool(offset) + text, line=line + offset))

    def finish(self) -> None:
        self._end_formula()
        self._end_row()
        self._end_block()

    def _open_in_formula(self, tag: str, attributes: dict[str, str]) -> None:
        node = Node(tag, attributes, self.getpos()[0])
        if self._formula:
            self._formula[-1].content.append(node)
        if len(self._formula) < MAX_NESTING:
            self._formula.append(node)

    def _end_formula(self) -> None:
        if self._formula:
            formula, self._formula = self._formula[0], []
            self.handle_data(written(formula))

    def _add_picture(self, attributes: dict[str, str]) -> None:
        is_spacer = attributes.get("alt") == "" or "1" in (attributes.get("width"), attributes.get("height"))
        if not is_spacer and not self._open["a"] and self.writer.shows_picture(self._runs):
            self.handle_data(GRAPHIC)

    def _write(self, runs: list[Run]) -> None:
        for run in in_plain_type(runs):
            if self.writer.is_blank and run.text.strip():
                if self._open["figcaption"] or self._open["aside"]:
                    self.writer.role = Role.ASIDE
                elif self._marker == "":
                    self.writer.role = Role.ITEM
                elif self._marker:
                    self.writer.write(self._marker + " ", run.line)
                self._marker = None
            self.writer.write(run.text, run.line, run.emphatic)

    def _begin_block(self, tag: str, attributes: dict[str, str], look: Look) -> None:
        stated = (_LIST_STYLES[word] for word in look.list_style.split() if word in _LIST_STYLES)
        style = next(stated, attributes.get("type", "")[:1] or None)
        if tag in HEADINGS and not self._row:
            self.writer.role, self.writer.level = Role.HEADING, HEADINGS[tag]
        elif tag == "ul":
            self._lists.append(_List(None))
        elif tag == "ol":
            self._lists.append(_List("1" if style is None else style, count_in(attributes.get("start"), 1) - 1))
        elif tag == "li" and self._lists and not look.removed:
            current = self._lists[-1]
            current.count = count_in(attributes.get("value"), current.count + 1)
            style = current.style if style is None or current.style is None else style
            self._marker = f"{numeral(current.count, style)}." if style else ""
            if self._row and self._marker:
                self._runs.append(Run(self._marker + " ", self.getpos()[0]))
                self._marker = None

    def _break_line(self) -> None:
        if self.writer.role is Role.HEADING and not self._row:
            self._runs.append(Run(" ", self.getpos()[0]))
            return
        self._end_line()
        if not self._row:
            self.writer.end_line()

    def _end_line(self) -> None:
        runs, self._runs = self._runs, []
        if self._row:
            self._row[-1].paragraphs.append(runs)
        else:
            self._write(runs)

    def _end_block(self) -> None:
        self._end_line()
        if not self._row:
            self.writer.end_paragraph()
        if self._typed:
            lines = lines_of(_as_typed(self._typed), self._typed[0].line)
            self.writer.lines += [line._replace(gap=2) for line in lines[:1]] + lines[1:]
            self._typed = []

    def _end_row(self) -> None:
        self._end_line()
        cells, self._row = self._row, []
        if not cells:
            return
        texts = [" ".join(filter(None, map(words_of, cell.paragraphs))) for cell in cells]
        row = self._grids[-1].row((text, cell.across, cell.down) for text, cell in zip(texts, cells, strict=True))
        paragraphs = [runs for cell in cells for runs in cell.paragraphs if words_of(runs)]
        if not any(texts):
            return
        if "\t" in row and max(map(len, texts)) <= LONGEST_CELL:
            self.writer.role = Role.ROW
            self.writer.write(row, next(run.line for runs in paragraphs for run in runs if run.text.strip()))
            self.writer.end_line()
            return
        if texts[0].isdecimal() and len(paragraphs) > 1:  # alone on a line, it would pass for a page number
            paragraphs[:2] = [[Run(f"{texts[0]}. ", paragraphs[1][0].line), *paragraphs[1]]]
        for runs in paragraphs:
            self.writer.end_paragraph()
            self._write(runs)
        self.writer.end_paragraph()


def _as_typed(runs: list[Run]) -> str:
    """The text of a `pre` element, line for line. Line ends inside tags are in no run."""
    pieces: list[str] = []
    line = runs[0].line
    for run in in_plain_type(runs):
        pieces += ("\n" * max(run.line - line, 0), run.text)
        line = max(run.line, line) + run.text.count("\n")
    return "".join(pieces)


HTML = FormatReader(_accepts, _read)
