"""Resolves the Markdown, LaTeX and HTML that OCR engines leave inside lines of text."""

from __future__ import annotations

import html
import re
import unicodedata
from collections import defaultdict

from corpus.text.characters import lowered, normalize, raised, struck

_INLINE_TAGS = "a|big|code|font|mark|math|small|span|sub|sup|u|ins|i|b|em|strong"
_BLOCK_TAGS = "blockquote|br|center|div|figcaption|figure|hr|img|li|ol|p|ul|tbody|thead|caption"
_SPAN = r"(?:[^{0}\n]|\n(?! *\n)){{1,{1}}}"  # up to so many characters of one paragraph, none of them in the first set

_COMMENT = re.compile(r"<!--[^<>]{0,2000}-->")
_PAGE_TAG = re.compile(r"<(page_number|page_header|page_footer|watermark)>[^<]{0,300}</\1>")
_SCRIPT_TAG = re.compile(r"<(sup|sub)>([^<]{1,40})</\1>", re.IGNORECASE)
_TYPED_FRACTION = re.compile(r"<(?:(?<=(\d)<)|)sup>(\d+)</sup>/<sub>(\d+)</sub>", re.IGNORECASE)
_STRUCK = re.compile(
    r"<(?:(?P<tag>del|s|strike)(?: [^<>]{0,300})?|(?P<styled>\w{1,6}) [^<>]{0,300}line-through[^<>]{0,300})>"
    r"(?P<tagged>.{1,2000}?)</(?:(?P=tag)|(?P=styled))>"
    r"""|~(?<!~~)~(?P<typed>[\w(\[$§"*,.;][^~]{0,2000})(?<!\s)~~|\\(?:sout|st|cancel)\{(?P<latex>[^{}]{1,2000})\}""",
    re.IGNORECASE | re.DOTALL,
)
_HEADING_TAG = re.compile(r"^ *<h([1-6])\b[^<>\n]*>([^\n]{0,500}?)</h\1>", re.IGNORECASE | re.MULTILINE)
_INLINE_TAG = re.compile(rf"</?(?:{_INLINE_TAGS})(?: [^<>\n=]+=[^<>\n]*)?>", re.IGNORECASE)
_BLOCK_TAG = re.compile(rf"</?(?:{_BLOCK_TAGS})(?: [^<>\n=]+=[^<>\n]*| ?/)?>", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:[A-Za-z][A-Za-z0-9]{1,9}|#\d{2,6}|#x[0-9A-Fa-f]{2,5});")
_IMAGE = re.compile(r"!\[[^\[\]\n]{0,500}\]\([^()\n]{0,2000}\)")
_LINK = re.compile(r"\[([^\[\]\n]{1,500})\]\((?:https?:|mailto:|#|\.{0,2}/)[^()\s]{0,2000}\)")
_FOOTNOTE = re.compile(r"\[\^(\d{1,3})\]:?")
_ESCAPE = re.compile(r"\\([$*_#%&\[\]().+\-!>~|])")
_EMPHASES = (
    re.compile(rf"<(i|b|em|strong|u|ins)>(?P<phrase>{_SPAN.format('<', 2000)})</\1>", re.IGNORECASE),
    re.compile(rf"\*(?<![*\\]\*)\*(?=\*?[^\s*])(?P<phrase>\*?{_SPAN.format('*', 2000)}\*?)(?<![\s\\])\*\*"),
    re.compile(rf"\*(?<![\w*\\]\*)(?=[\w\"'(\[§])(?P<phrase>{_SPAN.format('*', 2000)})(?<![\s\\])\*(?!\*)"),
    re.compile(rf"_(?<![\w\\]_)(_?)(?=[^\W_]{{2}})(?P<phrase>{_SPAN.format('_', 200)})(?<![\s\\])_\1(?!\w)"),
)

# A dollar sign opens a formula only if what it encloses looks like one, and not like the words between two prices.
_FORMULA = re.compile(r"(?<!\\)\$\$?(?=[^$\n]{0,200}[\\^_{])((?:[^$\\\n]|\\.){1,200})\$\$?(?!\d)|\\\((.{1,200}?)\\\)")
_PADDED_FORMULA = re.compile(r"\( (\$[^$\n]{1,200}\$) \)")
_FRACTION = re.compile(r"(\d ?)?\\[dt]?frac *(?:\{([^{}]*)\}|(\d)) *(?:\{([^{}]*)\}|(\d))")
_SCRIPT = re.compile(r"([\^_])(\{(?:[^{}]|\{[^{}]*\})*\}|\d+|[^\s_])")
_COMMAND = re.compile(r"\\([A-Za-z]+|[,;:! ])")
_SYMBOLS = {
    "circ": "°", "degree": "°", "prime": "'", "times": "×", "pm": "±", "cdot": "·", "div": "÷", "S": "§", "P": "¶",
    "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "approx": "≈", "mu": "µ", "sqrt": "√", "ldots": "...",
    "neq": "≠", "ne": "≠", "lt": "<", "gt": ">", "sum": "∑", "infty": "∞", "sim": "∼",
    "dots": "...", ",": " ", ";": " ", ":": " ", " ": " ", "!": "", "quad": " ", "qquad": " ",
    **dict.fromkeys(("text", "textbf", "textit", "textrm", "mathrm", "mathbf", "mathit", "underline", "rm"), ""),
    **dict.fromkeys(("left", "right", "displaystyle"), ""),
}  # fmt: skip


def resolve(text: str) -> tuple[str, dict[int, list[str]]]:
    """The text without inline markup, line for line, and the emphasised phrases by the index of their first line."""
    phrases: dict[int, list[str]] = defaultdict(list)
    text = _COMMENT.sub(_line_ends, text)
    text = _PAGE_TAG.sub(_line_ends, text)
    text = _STRUCK.sub(lambda found: struck(found["tagged"] or found["typed"] or found["latex"]), text)
    if "$" in text or "\\(" in text:
        text = _FORMULA.sub(_formula, _PADDED_FORMULA.sub(r"(\1)", text))
    text = _TYPED_FRACTION.sub(lambda found: f"{' ' if found[1] else ''}{found[2]}/{found[3]}", text)
    text = _SCRIPT_TAG.sub(lambda found: (raised if found[1].lower() == "sup" else lowered)(found[2]), text)
    text = _FOOTNOTE.sub(lambda found: raised(found[1]), text)
    text = _HEADING_TAG.sub(lambda found: f"{'#' * int(found[1])} {found[2]}", text)
    text = _LINK.sub(r"\1", _IMAGE.sub("", text))
    for pattern in _EMPHASES:
        text = _without_emphasis(text, pattern, phrases)
    text = _BLOCK_TAG.sub(" ", _INLINE_TAG.sub("", text))
    text = _ENTITY.sub(lambda found: normalize(html.unescape(found[0])).replace("\n", " "), text)
    return _ESCAPE.sub(r"\1", text), phrases


def _line_ends(found: re.Match[str]) -> str:
    return "\n" * found[0].count("\n")


def _without_emphasis(text: str, pattern: re.Pattern[str], phrases: dict[int, list[str]]) -> str:
    line = counted = 0

    def keep(found: re.Match[str]) -> str:
        nonlocal line, counted
        line, counted = line + text.count("\n", counted, found.start()), found.start()
        phrase = " ".join(_ESCAPE.sub(r"\1", found["phrase"]).strip("*").split())
        if len(phrase) > 1 and phrase not in phrases[line][-2:]:  # a single letter is a drop capital
            phrases[line].append(phrase)
        return found["phrase"]

    return pattern.sub(keep, text)


def _formula(found: re.Match[str]) -> str:
    if found[2] and not re.search(r"[\\^_{]", found[2]):
        return found[0]  # a clause marker whose brackets are escaped
    formula = _FRACTION.sub(_fraction, found[1] or found[2])
    formula = _COMMAND.sub(lambda command: _SYMBOLS.get(command[1]) or _greek(command[1]), formula)
    formula = _SCRIPT.sub(lambda part: (raised if part[1] == "^" else lowered)(re.sub("[{}]", "", part[2])), formula)
    return re.sub(r"[{}]", "", formula).replace("~", " ").strip()


def _greek(name: str) -> str:
    """The letter that a command such as "Delta" names. Any other command stands as its name, unless it has no print."""
    if name in _SYMBOLS:
        return ""
    case, spelling = "CAPITAL" if name[0].isupper() else "SMALL", name.upper().replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {spelling}")
    except KeyError:
        return name


def _fraction(found: re.Match[str]) -> str:
    whole = f"{found[1].strip()} " if found[1] else ""
    return f"{whole}{found[2] or found[3] or ''}/{found[4] or found[5] or ''}"
