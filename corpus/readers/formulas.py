"""Writes an equation of Word (OMML) or of a web page (MathML) on one line."""

from __future__ import annotations

import re

from corpus.readers.xml_tree import Node
from corpus.text.characters import lowered, raised

_UNSEEN = ("annotation", "annotation-xml", "mphantom", "del", "moveFrom", "instrText")
_INVISIBLE_SIGNS = dict.fromkeys(range(0x2061, 0x2065), " ")  # as "times" between two letters
_ONE_TERM = re.compile(r"[\w.,]*|\([^()]*\)")
# The scripts that follow the base of each MathML element.
_SCRIPTS = {
    **dict.fromkeys(("msup", "mover"), (raised,)),
    **dict.fromkeys(("msub", "munder"), (lowered,)),
    **dict.fromkeys(("msubsup", "munderover"), (lowered, raised)),
}
_SEPARATORS = {"mtable": "; ", "mtr": " ", "m": "; ", "mr": " ", "eqArr": "; ", "oMathPara": "; ", "func": " "}


def written(node: Node) -> str:
    if node.tag in _UNSEEN or node.tag.endswith("Pr"):
        return ""
    if node.tag == "t":
        return node.text
    if not node.children:
        return " ".join(node.text.split()).translate(_INVISIBLE_SIGNS)
    parts = [written(part) for part in node.children if not part.tag.endswith("Pr")]
    return _from_mathml(node, parts) or _from_omml(node, parts) or _SEPARATORS.get(node.tag, "").join(parts)


def _from_mathml(node: Node, parts: list[str]) -> str | None:
    match node.tag, parts:
        case "mfrac", [above, below]:
            return _fraction(above, below)
        case "msqrt", _:
            return _root("".join(parts), "")
        case "mroot", [base, degree]:
            return _root(base, degree)
        case "mfenced", _:
            return node.attributes.get("open", "(") + ", ".join(parts) + node.attributes.get("close", ")")
        case tag, [base, *scripts] if tag in _SCRIPTS:
            return _term(base) + "".join(form(script) for form, script in zip(_SCRIPTS[tag], scripts, strict=False))
    return None


def _from_omml(node: Node, parts: list[str]) -> str | None:
    named = dict(zip((part.tag for part in node.children if not part.tag.endswith("Pr")), parts, strict=True))
    base, scripts = named.get("e", ""), lowered(named.get("sub", "")) + raised(named.get("sup", ""))
    match node.tag:
        case "f":
            return _fraction(named.get("num", ""), named.get("den", ""))
        case "rad":
            return _root(base, named.get("deg", ""))
        case "sSup" | "sSub" | "sSubSup":
            return _term(base) + scripts
        case "sPre":
            return scripts + base
        case "limLow" | "limUpp":
            return base + (lowered if node.tag == "limLow" else raised)(named.get("lim", ""))
        case "nary":
            return f"{_sign(node, 'chr', '∫')}{scripts} {base}"
        case "d":
            return _sign(node, "begChr", "(") + _sign(node, "sepChr", "|").join(parts) + _sign(node, "endChr", ")")
        case "acc" | "bar":
            return base + _sign(node, "chr", "\u0302" if node.tag == "acc" else "\u0305")
    return None


def _sign(node: Node, name: str, default: str) -> str:
    stated = (sign for part in node.children if part.tag == f"{node.tag}Pr" for sign in part.find_all(name))
    return next((sign.get("val") for sign in stated), default)


def _term(text: str) -> str:
    text = text.strip()
    return text if len(text) == 1 or _ONE_TERM.fullmatch(text) else f"({text})"


def _fraction(above: str, below: str) -> str:
    """The space keeps it from a whole number before it. Brackets keep it from a factor after it."""
    fraction = f"{_term(above)}/{_term(below)}"
    return f" {fraction}" if above.isdecimal() and below.isdecimal() else f"({fraction})"


def _root(base: str, degree: str) -> str:
    return f"{raised(degree)}√({base.strip()})"
