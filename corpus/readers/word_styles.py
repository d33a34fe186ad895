"""What Word works out from a paragraph's style: its heading level, its number and its type."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from corpus.readers.lists import count_in, numeral
from corpus.readers.xml_tree import Node

_LEVELS = 9
_MAX_INHERITANCE = 20  # styles that are based on each other in a ring must not loop
_LONGEST_HEADING = 200  # characters; drafters number whole clauses with the heading styles too
_NUMERAL_STYLES = {
    "lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I", "decimalZero": "01", "ordinal": "1st",
}  # fmt: skip
_TOGGLES = ("strike", "vanish", "b", "i")  # set in both a character style and a paragraph style, they cancel out
_PLACEHOLDER = re.compile(r"%([1-9])")
_CONTENTS_STYLE = re.compile(r"toc [1-9]", re.IGNORECASE)
_HEADING_STYLE = re.compile(r"heading ([1-9])|title", re.IGNORECASE)


def child(node: Node | None, tag: str) -> Node | None:
    return next((found for found in node.children if found.tag == tag), None) if node else None


def value(node: Node | None, tag: str) -> str:
    found = child(node, tag)
    return found.get("val") if found else ""


def is_on(node: Node | None, tag: str) -> bool:
    return child(node, tag) is not None and value(node, tag) not in ("0", "false", "off", "none")


class RunStyle(NamedTuple):
    """The properties that bear on a run. Each list goes from a style to those that it is based on."""

    own: Node | None
    of_character: list[Node]
    of_paragraph: list[Node]
    default: Node | None

    def get(self, tag: str, attribute: str) -> str:
        stated = (child(holder, tag) for holder in (self.own, *self.of_character, *self.of_paragraph, self.default))
        return next((node.get(attribute) for node in stated if node and node.get(attribute)), "")

    def is_on(self, tag: str) -> bool:
        character, paragraph = (
            next((holder for holder in holders if child(holder, tag)), None)
            for holders in (self.of_character, self.of_paragraph)
        )
        if character and paragraph and tag in _TOGGLES and not child(self.own, tag):
            return is_on(character, tag) != is_on(paragraph, tag)
        return is_on(self.own if child(self.own, tag) else character or paragraph or self.default, tag)


class Styles:
    def __init__(self, styles: Node | None, numbering: Node | None) -> None:
        self._styles = {node.get("styleId"): node for node in (styles.find_all("style") if styles else ())}
        self._default_type = styles.find("rPrDefault", "rPr") if styles else None
        defaults = (name for name, style in self._styles.items() if style.get("default") in ("1", "true", "on"))
        self._default_style = next((name for name in defaults if self._styles[name].get("type") == "paragraph"), "")
        self._types: dict[str, list[Node]] = {}
        definitions = numbering.children if numbering else []
        self._schemes = {node.get("abstractNumId"): node for node in definitions if node.tag == "abstractNum"}
        self._lists = {node.get("numId"): node for node in definitions if node.tag == "num"}
        self._counts: dict[str, dict[int, int]] = {}  # lists of one scheme go on from each other
        self._begun: set[tuple[str, int]] = set()

    def of_run(self, paragraph: Node, own: Node | None) -> RunStyle:
        named = value(child(paragraph, "pPr"), "pStyle") or self._default_style
        return RunStyle(own, self._type_of(value(own, "rStyle")), self._type_of(named), self._default_type)

    def lists_contents(self, paragraph: Node) -> bool:
        return any(_CONTENTS_STYLE.fullmatch(value(holder, "name")) for holder in self._holders(paragraph))

    def heading_level(self, paragraph: Node) -> int:
        for holder in self._holders(paragraph):
            if named := _HEADING_STYLE.fullmatch(value(holder, "name")):
                is_clause = sum(len(text.text) for text in paragraph.find_all("t")) > _LONGEST_HEADING
                return 0 if is_clause else int(named[1] or 1)
        return 0

    def next_marker(self, paragraph: Node) -> str | None:
        """Counts the paragraph, and gives its marker: "" for a bullet, None if it is in no list."""
        list_id, depth = self._place(paragraph)
        if list_id not in self._lists or (level := self._level(list_id, depth)) is None:
            return None
        counts = self._counts.setdefault(self._scheme_id(list_id), {})
        restart = value(self._override(list_id, depth), "startOverride")
        if restart and (list_id, depth) not in self._begun:
            counts[depth] = count_in(restart, 1)
        else:
            counts[depth] = counts[depth] + 1 if depth in counts else self._start(list_id, depth)
        self._begun.add((list_id, depth))
        for deeper in range(depth + 1, _LEVELS):
            # A level may name the deepest one that restarts it, counting from 1.
            if depth < count_in(value(self._level(list_id, deeper), "lvlRestart"), deeper):
                counts.pop(deeper, None)
        if value(level, "numFmt") == "bullet":
            return ""

        def spelled(placeholder: re.Match[str]) -> str:
            shown = int(placeholder[1]) - 1
            style = "" if is_on(level, "isLgl") else value(self._level(list_id, shown), "numFmt")
            count = counts.setdefault(shown, self._start(list_id, shown))
            return "" if style == "none" else numeral(count, _NUMERAL_STYLES.get(style, "1"))

        return _PLACEHOLDER.sub(spelled, value(level, "lvlText")[:100]) or None

    def _holders(self, paragraph: Node) -> Iterator[Node]:
        """The paragraph, its style, and the styles that this is based on."""
        yield paragraph
        yield from self._based_on(value(child(paragraph, "pPr"), "pStyle"))

    def _type_of(self, name: str) -> list[Node]:
        if name not in self._types:
            self._types[name] = [found for style in self._based_on(name) if (found := child(style, "rPr"))]
        return self._types[name]

    def _based_on(self, name: str) -> Iterator[Node]:
        for _ in range(_MAX_INHERITANCE):
            if name not in self._styles:
                return
            yield self._styles[name]
            name = value(self._styles[name], "basedOn")

    def _place(self, paragraph: Node) -> tuple[str, int]:
        list_id = depth = ""
        for holder in self._holders(paragraph):
            numbering = child(child(holder, "pPr"), "numPr")
            list_id, depth = list_id or value(numbering, "numId"), depth or value(numbering, "ilvl")
        if not depth and list_id in self._lists:
            style = value(child(paragraph, "pPr"), "pStyle")
            tied = [n for n in range(_LEVELS) if style and value(self._level(list_id, n), "pStyle") == style]
            return list_id, tied[0] if tied else 0
        return list_id, count_in(depth, 0)

    def _scheme_id(self, list_id: str) -> str:
        scheme_id = value(self._lists[list_id], "abstractNumId")
        linked = self._styles.get(value(self._schemes.get(scheme_id), "numStyleLink"))
        linked_list = self._lists.get(value(child(child(linked, "pPr"), "numPr"), "numId"))
        return value(linked_list, "abstractNumId") if linked_list else scheme_id

    def _override(self, list_id: str, depth: int) -> Node | None:
        return _at_depth(self._lists[list_id], "lvlOverride", depth)

    def _level(self, list_id: str, depth: int) -> Node | None:
        scheme = self._schemes.get(self._scheme_id(list_id))
        return child(self._override(list_id, depth), "lvl") or _at_depth(scheme, "lvl", depth)

    def _start(self, list_id: str, depth: int) -> int:
        stated = value(self._override(list_id, depth), "startOverride") or value(self._level(list_id, depth), "start")
        return count_in(stated, 1)


def _at_depth(node: Node | None, tag: str, depth: int) -> Node | None:
    return next((n for n in (node.children if node else ()) if n.tag == tag and n.get("ilvl") == str(depth)), None)
