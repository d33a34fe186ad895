"""Follows which elements of a web page are open, and how a browser would show the words within them."""

from __future__ import annotations

import re
from typing import NamedTuple

from corpus.limits import MAX_NESTING
from corpus.readers.css import Element, StyleSheet
from corpus.readers.text_runs import Script

HEADINGS = {f"h{level}": level for level in range(1, 7)}
BLOCKS = frozenset(
    {"address", "article", "aside", "blockquote", "body", "caption", "center", "dd", "div", "dl", "dt", "figcaption"}
    | {"figure", "footer", "form", "header", "hr", "li", "main", "ol", "p", "pre", "section", "table", "ul", *HEADINGS}
)
_EMPTY = frozenset({"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"})
_FORMATTING = frozenset({"b", "em", "font", "i", "s", "strike", "strong", "u"})  # these outlast their paragraph
# The open elements that a start tag ends, and the one beyond which it does not look.
_ENDED_BY = {
    **dict.fromkeys(BLOCKS, (("p",), ("td", "th"))),
    "li": (("li", "p"), ("ol", "ul")),
    **dict.fromkeys(("dd", "dt"), (("dd", "dt", "p"), ("dl",))),
    **dict.fromkeys(("td", "th"), (("td", "th"), ("table",))),
    "tr": (("tr", "td", "th"), ("table",)),
}
_MEANINGS = {
    **{tag: {"display": "block", "visibility": "visible"} for tag in ("html", "body")},  # hidden until a script runs
    **{tag: {"text-decoration": "line-through"} for tag in ("del", "s", "strike")},
    **{tag: {"font-style": "italic"} for tag in ("i", "b", "em", "strong", "u", "ins")},
    "sup": {"vertical-align": "super"},
    "sub": {"vertical-align": "sub"},
}
_CONTAINERS = ("html", "body", "main", "article", "section", "div")  # their classes may name a subject: "tag-strike"
_SCRIPTS = {"super": Script.RAISED, "sub": Script.LOWERED}
# A page is often saved without its style sheet, and then only a class's name tells.
_STRUCK_CLASS = re.compile(
    r"(?<![^\s_-])(?<!no-)(?:strike(?:-?(?:through|out))?|stricken|struck|line-?through|deleted)\b"
)


class Look(NamedTuple):
    emphatic: bool = False
    struck: bool = False
    script: Script = Script.LEVEL
    font: str = ""
    removed: bool = False  # with all that it holds
    invisible: bool = False  # though what it holds may be visible again
    list_style: str = ""


class OpenElements:
    def __init__(self, sheet: StyleSheet) -> None:
        self._sheet = sheet
        self._path: list[Element] = []
        self._looks = [Look()]

    @property
    def look(self) -> Look:
        return self._looks[-1]

    def open(self, tag: str, attributes: dict[str, str]) -> Look:
        """The look of the new element."""
        ended, bounds = _ENDED_BY.get(tag, ((), ()))
        outermost = None
        for depth in reversed(range(len(self._path) if ended else 0)):
            if self._path[depth].tag in bounds:
                break
            outermost = depth if self._path[depth].tag in ended else outermost
        if outermost is not None:
            self._close_from(outermost)
        self._push(Element.of(tag, attributes))
        look = self.look
        if tag in _EMPTY or len(self._path) > MAX_NESTING:
            del self._path[-1], self._looks[-1]
        return look

    def close(self, tag: str) -> None:
        depths = [depth for depth, element in enumerate(self._path) if element.tag == tag]
        if depths:
            self._close_from(depths[-1])

    def _close_from(self, depth: int) -> None:
        closed, *inner = self._path[depth:]
        del self._path[depth:], self._looks[depth + 1 :]
        for element in inner:
            if element.tag in _FORMATTING and closed.tag not in ("td", "th", "tr", "table"):
                self._push(element)

    def _push(self, element: Element) -> None:
        self._path.append(element)
        outer = self.look
        # A tag's own meaning comes last, since sheets reset `sup` and `del` only to draw them another way.
        style = _implied(element) | self._sheet.style_of(self._path) | _MEANINGS.get(element.tag, {})
        emphatic = "italic" in style.get("font-style", "") or style.get("font-weight") in ("bold", "700")
        visibility = style.get("visibility")
        self._looks.append(
            Look(
                emphatic=outer.emphatic or emphatic,
                struck=outer.struck or "line-through" in style.get("text-decoration", ""),
                script=_SCRIPTS.get(style.get("vertical-align", ""), outer.script),
                font=style.get("font-family", outer.font).partition(",")[0].strip("\"' "),
                removed=outer.removed or style.get("display") == "none",
                invisible=visibility in ("hidden", "collapse") if visibility else outer.invisible,
                list_style=style.get("list-style", ""),
            )
        )


def _implied(element: Element) -> dict[str, str]:
    attributes = element.attributes
    style = {"font-family": attributes["face"]} if "face" in attributes else {}
    if attributes.get("hidden", "until-found") != "until-found":
        style["display"] = "none"
    named = element.tag not in _CONTAINERS and _STRUCK_CLASS.search(attributes.get("class", "").lower())
    if named or attributes.get("role") == "deletion":
        style["text-decoration"] = "line-through"
    return style
