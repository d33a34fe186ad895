"""Tells the real sections of the government's XML from entries in a list of contents, and from quoted ones."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from corpus.readers.federal_words import Item
from corpus.readers.xml_tree import Node, TextNode

_SECTIONS = ("SECTION", "DIV8")
_APPENDICES = ("APPENDIX", "DIV9")
_SECTION_HEADS = ("SECTNO", "SUBJECT", "RESERVED", "HEAD")
HEADINGS = ("HD", "HEAD", "HD1", "HD2", "HD3", "SUBJECT", "RESERVED", "AGENCY", "SUBAGY")
DIVISIONS = ("CHAPTER", "SUBCHAP", "PART", "SUBPART", "SUBJGRP", *_APPENDICES, *(f"DIV{n}" for n in "234567"))
_NUMBER = re.compile(r"\d[\w()-]*(?:\.[\w()-]+)+")
_NAMES_APPENDIX = re.compile(r"(?i:appendi|supplement|schedule|table|figure|exhibit|annex|form)")
_SETS_OUT_DIVISION = re.compile(r"\b(?:[Ss]ubpart|[Pp]art|[Aa]ppendix) \w+[^.]{0,80} (?:was|were) (?:added|revised)")


def tidy(node: Node) -> None:
    """Drops the entries of a list of sections that has no tag of its own, and puts each price on its item's line."""
    children = node.children
    for child in children:
        tidy(child)
    bodied = {_number(child) for child in children if child.tag in _SECTIONS and _has_body(child)}
    dropped: set[Node] = set()
    for before, child in zip([None, *children], children, strict=False):
        is_listed = before and before.tag == "SECTNO" and node.tag not in _SECTIONS and child.tag in _SECTION_HEADS
        is_repeated = child.tag in _SECTIONS and not _has_body(child) and _number(child) in bodied
        if before and child.tag == "LDRFIG":
            before.content += [TextNode(" ", child.line), *child.content]
        if is_listed or (is_repeated and "[" not in child.text) or (before and child.tag == "LDRFIG"):
            dropped.add(child)
    if dropped:
        node.content = [item for item in node.content if not (isinstance(item, Node) and item in dropped)]


def heads_of(node: Node) -> list[Node]:
    """The elements that give a section or an appendix its number and heading."""
    if node.tag in _SECTIONS:
        return [child for child in node.children if child.tag in _SECTION_HEADS][: len(_SECTION_HEADS)]
    heads = [child for child in node.children if child.tag in HEADINGS][:1] if node.tag in _APPENDICES else []
    return heads if heads and _NAMES_APPENDIX.match(heads[0].text.strip()) else []


def _number(section: Node) -> str:
    head = "".join(head.text for head in heads_of(section)[:1])
    found = _NUMBER.search(head) if section.tag in _SECTIONS else None
    return found[0] if found else " ".join(head.partition("—")[0].casefold().split())


def _has_body(section: Node) -> bool:
    return any(child.tag not in (*_SECTION_HEADS, "PRTPAGE") for child in section.children)


def without_strays(note: Node, section: Node | None) -> tuple[Node, list[Item]]:
    """The note, and the rest of the code where a missing end tag has left that inside it.

    A note may set out the coming text of its own section, or of what it speaks of. That stays in it.
    """
    said = " ".join(child.text for child in note.children if child.tag in ("P", "PSPACE"))
    named = {*_NUMBER.findall(said), _number(section) if section else ""}
    of_division = section is None and bool(_SETS_OUT_DIVISION.search(said))

    def is_stray(node: Node) -> bool:
        if node.tag in _SECTIONS or node.tag in _APPENDICES:
            return not of_division and _number(node) not in named
        heading = next(node.find_all("HD", "HEAD"), None) if node.tag in DIVISIONS else None
        return heading is not None and heading.text.partition("—")[0].strip().casefold() not in said.casefold()

    return _parted(note, is_stray)


def _parted(node: Node, is_stray: Callable[[Node], bool]) -> tuple[Node, list[Item]]:
    """The element up to the first stray within it, and all that follows."""
    for at, item in enumerate(node.content):
        if isinstance(item, Node):
            own, rest = (None, [item]) if is_stray(item) else _parted(item, is_stray)
            if rest:
                kept = [*node.content[:at], *([own] if own else [])]
                return replace(node, content=kept), [*rest, *node.content[at + 1 :]]
    return node, []
