"""What a page's own styles do to its words: strike them, hide them, raise them, or set them in a font of signs.

Selectors of tags, classes, ids and attributes are followed, alone or within one another. Any other is passed over.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

_PROPERTIES = {
    **{name: name for name in ("display", "visibility", "vertical-align", "font-family", "font-style", "font-weight")},
    **dict.fromkeys(("text-decoration", "text-decoration-line"), "text-decoration"),
    **dict.fromkeys(("list-style", "list-style-type"), "list-style"),
}
_SHEET = re.compile(r"<style\b([^<>]*)>((?:[^<]|<(?!/?style))*+)", re.IGNORECASE)
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.DOTALL)
_ON_SCREEN = re.compile(r"[\w\s,]*\b(?:screen|all)\b[\w\s,]*", re.IGNORECASE)
_MEDIA = re.compile(r"""\bmedia=["']?([^"'>]*)""", re.IGNORECASE)
_PART = r"""[.#]?[\w-]++|\*|\[[\w-]+(?:=["']?[^\]"']*["']?)?\]"""
_SELECTOR = re.compile(rf"(?:{_PART}|[\s>])++")
_COUNTER = re.compile(r"\bcounter\([\w\s-]+(?:,\s*([\w-]+)\s*)?\)")
_MARKER = re.compile(r"::?(?:before|marker)\b")
_LONGEST_SELECTOR = 8  # steps


class Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    names: frozenset[str]  # the simple selectors that it answers to

    @staticmethod
    def of(tag: str, attributes: dict[str, str]) -> Element:
        names = {"*", tag, f"#{attributes.get('id', '')}"}
        names.update(f".{name}" for name in attributes.get("class", "").split())
        names.update(name for key, value in attributes.items() for name in (f"[{key}]", f"[{key}={value}]"))
        return Element(tag, attributes, frozenset(name.lower() for name in names))


class _Rule(NamedTuple):
    rank: tuple[int, ...]  # its specificity, and then its place in the page
    steps: tuple[frozenset[str] | None, ...]  # outermost first; None stands for ">"
    declarations: dict[str, str]


class StyleSheet:
    def __init__(self, markup: str) -> None:
        self._rules: dict[str, list[_Rule]] = {}  # by one name that the styled element must have
        sheets = (
            sheet[2]
            for sheet in _SHEET.finditer(markup)
            if not (media := _MEDIA.search(sheet[1])) or _ON_SCREEN.fullmatch(media[1])
        )
        for place, (selectors, block) in enumerate(_blocks(_COMMENT.sub(" ", "\n".join(sheets)))):
            declarations, counter = _declarations(block), _COUNTER.search(block)
            for selector in selectors.lower().split(","):
                if counter:  # a list that the sheet numbers itself
                    self._add(_MARKER.sub("", selector), place, {"list-style": counter[1] or "decimal"})
                elif declarations:
                    self._add(selector, place, declarations)

    def style_of(self, path: Sequence[Element]) -> dict[str, str]:
        """What is declared for the last element of the path."""
        candidates = (rule for name in path[-1].names for rule in self._rules.get(name, ()))
        rules = sorted((rule for rule in candidates if _matches(rule.steps, path)), key=lambda rule: rule.rank)
        style: dict[str, str] = {}
        for declarations in (
            *(rule.declarations for rule in rules),
            _declarations(path[-1].attributes.get("style", "")),
        ):
            for name, value in declarations.items():
                if "!" in value or "!" not in style.get(name, ""):
                    style[name] = value
        return {name: value.partition("!")[0].strip() for name, value in style.items()}

    def _add(self, selector: str, place: int, declarations: dict[str, str]) -> None:
        words = selector.replace(">", " > ").split() if _SELECTOR.fullmatch(selector) else []
        steps = [
            None if word == ">" else frozenset(re.sub("[\"']", "", part) for part in re.findall(_PART, word))
            for word in words
        ]
        if steps and steps[-1] and len(steps) <= _LONGEST_SELECTOR:
            kinds = [name[0] for step in steps for name in step or ()]
            rank = kinds.count("#"), kinds.count(".") + kinds.count("["), sum(map(str.isalpha, kinds)), place
            self._rules.setdefault(min(steps[-1]), []).append(_Rule(rank, tuple(steps), declarations))


def _blocks(css: str) -> Iterator[tuple[str, str]]:
    """The selectors and declarations of each rule that holds on any screen."""
    heads: list[str] = []
    for piece in re.finditer(r"([^{}]*+)([{}]|\Z)", css):
        if piece[2] == "{":
            heads.append(piece[1].rpartition(";")[2].strip())
        elif heads:
            head = heads.pop()
            if not heads or (len(heads) == 1 and _ON_SCREEN.fullmatch(heads[0].removeprefix("@media"))):
                yield head, piece[1]


def _declarations(block: str) -> dict[str, str]:
    pairs = (declaration.partition(":") for declaration in block.lower().split(";"))
    return {_PROPERTIES[name.strip()]: value.strip() for name, _, value in pairs if name.strip() in _PROPERTIES}


def _matches(steps: Sequence[frozenset[str] | None], path: Sequence[Element]) -> bool:
    places, adjoining = {len(path)}, True  # where the step to the right may have matched
    for step in reversed(steps):
        if step is None:
            adjoining = True
            continue
        outer = {place - 1 for place in places if place} if adjoining else range(max(places, default=0))
        places, adjoining = {place for place in outer if step <= path[place].names}, False
    return bool(places)
