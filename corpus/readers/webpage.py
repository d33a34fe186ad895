"""Reads HTML, whether set as paragraphs or as typed lines in a `pre` element."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from html.parser import HTMLParser

from corpus.document import Contents, Document, Metadata, SourceFile
from corpus.layout.lines import Role
from corpus.layout.paragraphs import lay_out
from corpus.layout.plain import lines_of
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.lists import count_in, numeral
from corpus.readers.text_runs import LONGEST_CELL, ParagraphWriter
from corpus.text.characters import normalize, raised

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_BLOCKS = frozenset(
    {"address", "article", "aside", "blockquote", "body", "caption", "center", "dd", "div", "dl", "dt", "figcaption"}
    | {"figure", "footer", "form", "header", "hr", "li", "main", "ol", "p", "pre", "section", "table", "ul", *_HEADINGS}
)
_UNSEEN = ("script", "style", "nav", "noscript", "template", "svg", "select", "button", "iframe", "title")
_EMPHATIC = ("i", "b", "em", "strong", "u", "ins")
_STRUCK = ("del", "s", "strike")
_LIST_STYLES = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}
_TEXT_OUTSIDE_TAGS = re.compile(r"\n\n(?:#|\*\*)")
_LINE_END_ENTITY = re.compile(r"&(?:#0*10(?!\d);?|#[xX]0*[aA](?![0-9a-fA-F]);?|NewLine;)")
_STRAY_BRACKET = re.compile(r"<(?![A-Za-z/!?][^<>]*>)|<(?=!\[)")


def _accepts(file: GivenFile) -> bool:
    if file.head[:14].lower() == "<!doctype html" or file.root.lower() in ("html", "head", "body", "title", "meta"):
        return True
    # Markdown from OCR may open with a tag too, but its paragraphs stand outside tags.
    return (
        file.root.lower() in _BLOCKS and file.text.rstrip().endswith(">") and not _TEXT_OUTSIDE_TAGS.search(file.text)
    )


def _read(file: GivenFile) -> Contents:
    page = _Page()
    page.feed(tidied(file.text))
    page.close()
    page.finish()
    title = " ".join(normalize("".join(page.title)).split()).strip("-— ")
    document = Document(file.name, lay_out(file.name, page.writer.lines), metadata=Metadata(title=title or None))
    return Contents(SourceFile(file.name, "HTML", file.lines), (document,), file.doubts)


def tidied(markup: str) -> str:
    """Without comments and unclosed tags, on which the parser would take quadratic time. Lines count as before."""
    first, *commented = markup.split("<!--")
    kept = [first]
    for part in commented:
        comment, _, rest = part.partition("-->")
        kept += ("\n" * comment.count("\n"), rest)
    return _STRAY_BRACKET.sub("&lt;", _LINE_END_ENTITY.sub(" ", "".join(kept)))


@dataclass(slots=True)
class _List:
    style: str | None  # None for bullets
    count: int = 0


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.writer = ParagraphWriter()
        self.title: list[str] = []
        self._open: Counter[str] = Counter()
        self._lists: list[_List] = []
        self._marker: str | None = None  # waits for the item's first words; "" for a bullet
        self._typed: list[str] = []
        self._typed_from = self._typed_to = 0
        self._row: list[list[tuple[str, int, bool] | None]] = []  # the cells' runs of text; None ends a paragraph

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._open[tag] += 1
        attributes = {name: value or "" for name, value in attrs}
        if tag in ("tr", "table"):
            self._end_row()
        if tag in ("td", "th"):
            self._row.append([])
        elif tag == "br":
            self._break_line()
        elif tag in _STRUCK:
            self.handle_data("[")
        elif tag in _BLOCKS:
            self._end_block()
            self._begin_block(tag, attributes)

    def handle_endtag(self, tag: str) -> None:
        if tag in _STRUCK:
            self.handle_data("]")
        if tag in ("tr", "table"):
            self._end_row()
        if tag in _BLOCKS:
            self._end_block()
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        self._open[tag] = max(self._open[tag] - 1, 0)

    def handle_data(self, data: str) -> None:
        line = self.getpos()[0]
        if self._open["title"] and not self._open["svg"]:
            self.title.append(data)
        if self._inside(_UNSEEN):
            return
        data = raised(data) if self._open["sup"] else data
        if self._open["pre"]:
            self._type(data, line)
            return
        emphatic = self._inside(_EMPHATIC)
        for offset, text in enumerate(data.replace("\t", " ").split("\n")):
            run = (" " * bool(offset) + text, line + offset, emphatic)
            if self._row:
                self._row[-1].append(run)
            else:
                self._write(*run)

    def finish(self) -> None:
        self._end_row()
        self._end_block()

    def _inside(self, tags: tuple[str, ...]) -> bool:
        return any(self._open[tag] for tag in tags)

    def _write(self, text: str, line: int, emphatic: bool) -> None:
        if self.writer.is_blank and text.strip():
            if self._open["figcaption"] or self._open["aside"]:
                self.writer.role = Role.ASIDE
            elif self._marker == "":
                self.writer.role = Role.ITEM
            elif self._marker:
                self.writer.write(self._marker + " ", line)
            self._marker = None
        self.writer.write(text, line, emphatic)

    def _type(self, data: str, line: int) -> None:
        if not self._typed:
            self._typed_from = self._typed_to = line
        # Line ends inside tags are not in the data.
        self._typed += ("\n" * max(line - self._typed_to, 0), data)
        self._typed_to = max(line, self._typed_to) + data.count("\n")

    def _begin_block(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _HEADINGS and not self._row:
            self.writer.role, self.writer.level = Role.HEADING, _HEADINGS[tag]
        elif tag == "ul":
            self._lists.append(_List(None))
        elif tag == "ol":
            styled = [style for name, style in _LIST_STYLES.items() if name in attributes.get("style", "")]
            style = styled[0] if styled else attributes.get("type") or "1"
            hidden = re.search(r"list-style(?:-type)?: ?none", attributes.get("style", ""))
            self._lists.append(_List(None if hidden else style[0], count_in(attributes.get("start"), 1) - 1))
        elif tag == "li" and self._lists:
            current = self._lists[-1]
            current.count = count_in(attributes.get("value"), current.count + 1)
            self._marker = f"{numeral(current.count, current.style)}." if current.style else ""
            if self._row and self._marker:
                self._row[-1].append((self._marker + " ", self.getpos()[0], False))
                self._marker = None

    def _break_line(self) -> None:
        if self._row:
            self._row[-1].append(None)
        elif self.writer.role is Role.HEADING:
            self.writer.write(" ", self.getpos()[0])
        else:
            self.writer.end_line()

    def _end_block(self) -> None:
        if self._row:
            self._row[-1].append(None)
        else:
            self.writer.end_paragraph()
        if self._typed:
            lines = lines_of("".join(self._typed), self._typed_from)
            self.writer.lines += [line._replace(gap=2) for line in lines[:1]] + lines[1:]
            self._typed = []

    def _end_row(self) -> None:
        cells, self._row = self._row, []
        sizes = [sum(len(run[0].strip()) for run in cell if run) for cell in cells]
        if not any(sizes):
            return
        if len(cells) > 1 and max(sizes) <= LONGEST_CELL:
            line = next(run[1] for cell in cells for run in cell if run and run[0].strip())
            texts = ("".join(run[0] if run else " " for run in cell).replace("\t", " ") for cell in cells)
            self.writer.role = Role.ROW
            self.writer.write("\t".join(texts), line)
            self.writer.end_line()
            return
        for cell in cells:
            self.writer.end_paragraph()
            for run in cell:
                if run:
                    self._write(*run)
                else:
                    self.writer.end_paragraph()
        self.writer.end_paragraph()


HTML = FormatReader(_accepts, _read)
