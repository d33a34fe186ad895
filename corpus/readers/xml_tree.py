"""XML as a small tree in which every piece of text knows its line. No entity is expanded and nothing is fetched."""

from __future__ import annotations

import html
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat

from corpus.errors import InputError
from corpus.limits import MAX_NESTING, check_limit

_CUT_SHORT = (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)


class TextNode(NamedTuple):
    text: str
    line: int


@dataclass(slots=True, eq=False)
class Node:
    """An element. Names have no namespace prefix."""

    tag: str
    attributes: dict[str, str]
    line: int
    content: list[Node | TextNode] = field(default_factory=list)

    @property
    def children(self) -> list[Node]:
        return [item for item in self.content if isinstance(item, Node)]

    @property
    def text(self) -> str:
        return "".join(item.text for item in self.content)

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "")

    def find_all(self, *tags: str) -> Iterator[Node]:
        """The outermost elements below this one that have one of the names, in order."""
        pending = self.children[::-1]
        while pending:
            node = pending.pop()
            if node.tag in tags:
                yield node
            else:
                pending += node.children[::-1]

    def find(self, *path: str) -> Node | None:
        """The first element with the first name, then the first within it with the next name, and so on."""
        found = next(self.find_all(path[0]), None)
        return found.find(*path[1:]) if found and path[1:] else found


def parse_xml(text: str) -> Node:
    parser = expat.ParserCreate("utf-8")
    top = Node("", {}, 0)
    path = [top]
    # The declaration must come first, but editors leave blank lines above it.
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))

    def start(tag: str, attributes: dict[str, str]) -> None:
        check_limit(len(path), MAX_NESTING, "levels of nested elements", "it is not a document that can be read")
        names = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        node = Node(tag.rpartition(":")[2], names, parser.CurrentLineNumber + skipped)
        path[-1].content.append(node)
        path.append(node)

    def characters(data: str) -> None:
        path[-1].content.append(TextNode(data, parser.CurrentLineNumber + skipped))

    def refuse_entity(name: str, *_: object) -> None:
        raise InputError(f'it declares the XML entity "{name}", and entities are not expanded; save it without them')

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: path.pop()
    parser.CharacterDataHandler = characters
    parser.EntityDeclHandler = refuse_entity
    parser.SkippedEntityHandler = lambda name, is_parameter: characters(html.unescape(f"&{name};"))
    parser.UseForeignDTD(True)  # so that "&sect;" is passed to the handler above, and is not an error
    try:
        parser.Parse(body.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        cause, line = expat.ErrorString(error.code), error.lineno + skipped
        if cause in _CUT_SHORT:
            raise InputError(f"it is truncated: the XML breaks off at line {line}; get the file again") from error
        raise InputError(f"its XML is damaged at line {line} ({cause})") from error
    return top.children[0]
