"""The words within one paragraph of the government's XML: its typefaces, accents, fractions and graphics."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence

from corpus.readers.xml_tree import Node, TextNode
from corpus.text.characters import lowered, normalize, raised

INLINE = frozenset({"E", "I", "B", "SU", "FR", "AC", "PRTPAGE", "FTREF", "sup", "sub", "em", "strong", "span", "a"})
GRAPHICS = ("GPH", "MATH", "img", "IMG")
_STARS = "* * * * *"  # text that an amendment leaves as it is

# GPO's typeface codes. The longer ones are the same faces in headings and tables.
_EMPHATIC = ("02", "03", "04")  # bold, italics and small capitals
_RAISED = ("51", "53", "0731", "0733", "7501")
_LOWERED = ("52", "54", "0732", "0734", "0735", "8142", "8145")
_OVERLINED = "7503"
# The mark that each code of <AC> puts on the letter before it.
_ACCENTS = dict(zip("12346789bg", "\u0301\u0300\u0302\u0308\u0303\u030a\u0304\u0327\u0307\u0331", strict=True))
_OVERLINE = "\u0305"
_WORD_AFTER_EMPHASIS = re.compile(r"(?!s\b)\w")
_LINK_TO_GRAPHIC = re.compile(r"/graphics/")

Item = Node | TextNode


def words_of(content: Sequence[Item], emphasis: list[str], turn_page: Callable[[Node], None]) -> Iterator[TextNode]:
    """The texts in order. Each phrase in italics or bold is also added to `emphasis`."""
    before: Item | None = None
    for item in _with_fractions(content):
        if isinstance(item, TextNode):
            # Some files have lost the spaces on either side of a phrase in italics.
            fused = before and _is_phrase(before) and _WORD_AFTER_EMPHASIS.match(item.text)
            yield TextNode(" " + item.text, item.line) if fused else item
        elif item.tag == "PRTPAGE":
            turn_page(item)
            continue
        else:
            last = before.text[-1:] if isinstance(before, TextNode) else ""
            follows_word = last.isalnum() or last in (",", ";", ")")
            apart = item.tag not in INLINE
            if apart or (follows_word and (item.tag == "FR" or _is_phrase(item))):
                yield TextNode(" ", item.line)
            yield from _inner_words(item, emphasis, turn_page)
            if apart:
                yield TextNode(" ", item.line)
        before = item


def hugs(text: str) -> bool:
    """Whether it is an accent or a subscript, which a line break in the file does not part from its letter."""
    return bool(unicodedata.combining(text[0])) or text.startswith("_(") or "SUBSCRIPT" in unicodedata.name(text[0], "")


def _inner_words(node: Node, emphasis: list[str], turn_page: Callable[[Node], None]) -> Iterator[TextNode]:
    if _is_phrase(node):
        emphasis.append(" ".join(normalize(node.text).split()))
    if (text := _special_text(node)) is None:
        yield from words_of(node.content, emphasis, turn_page)
    else:
        yield TextNode(text, node.line)


def _special_text(node: Node) -> str | None:
    if node.tag == "STARS":
        return _STARS
    if node.tag in GRAPHICS:
        return _graphic(node)
    if node.tag == "AC":
        return _ACCENTS.get(node.get("T"), "")
    if node.tag == "a" and _LINK_TO_GRAPHIC.search(node.get("href")):
        return ""  # only offers the graphic above it in another format
    if _is_raised(node):
        return raised(node.text)
    if _is_lowered(node):
        return lowered(node.text)
    return re.sub(r"\S", rf"\g<0>{_OVERLINE}", node.text) if node.get("T") == _OVERLINED else None


def _graphic(node: Node) -> str:
    """The file does not hold a formula or a figure, only its name."""
    sources = [image.get("src") for image in (node, *node.find_all("img", "IMG")) if image.get("src")]
    names = [source.rpartition("/")[2] for source in sources] or node.text.split()
    return f"[{' '.join(['Graphic', *names])}]"


def _is_raised(item: Item) -> bool:
    return isinstance(item, Node) and (item.tag in ("SU", "sup") or (item.tag == "E" and item.get("T") in _RAISED))


def _is_lowered(item: Item) -> bool:
    return isinstance(item, Node) and (item.tag == "sub" or (item.tag == "E" and item.get("T") in _LOWERED))


def _with_fractions(content: Sequence[Item]) -> Iterator[Item]:
    """A raised figure, a stroke and a lowered figure are a fraction."""
    at = 0
    while at < len(content):
        three = content[at : at + 3]
        is_set = len(three) == 3 and _is_raised(three[0]) and _is_lowered(three[2])
        if is_set and (found := re.fullmatch(r"(\d+)[/⁄](\d+)", "".join(item.text.strip() for item in three))):
            yield Node("FR", {}, three[0].line, [TextNode(f"{found[1]}/{found[2]}", three[0].line)])
            at += 3
        else:
            yield content[at]
            at += 1


def _is_phrase(item: Item) -> bool:
    """Whether it is a word or more in italics or bold."""
    if isinstance(item, TextNode) or not (item.tag in ("I", "B", "em", "strong") or item.get("T") in _EMPHATIC):
        return False
    text = item.text.strip()
    return len(text) > 1 and not text.endswith(("-", "—", "(", "“"))
