"""Gives one form to the characters that differ only by how a file was typed or saved."""

import re
import unicodedata

_PLAIN_FORMS = {
    **dict.fromkeys("“”„‟″", '"'),
    **dict.fromkeys("‘’‚‛′ʼ", "'"),
    **dict.fromkeys("\u2010\u2011", "-"),
    **dict.fromkeys("\xa0\u1680\u202f\u205f\u3000\u2028\u2029\x85\x0b", " "),
    **dict.fromkeys(map(chr, range(0x2000, 0x200B)), " "),
    **dict.fromkeys("\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufffe\uffff", ""),
    **dict.fromkeys(map(chr, (*range(0x09), *range(0x0D, 0x20), *range(0x7F, 0x85), *range(0x86, 0xA0))), ""),
    **{ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄﬅﬆſ…"},
    "\u2015": "—",
    "\u2044": "/",
}
_VARIANT = re.compile(f"[{re.escape(''.join(_PLAIN_FORMS))}]")
_LINE_END_HYPHEN = re.compile(r"[\xad¬⸗](?= {0,3}$)", re.MULTILINE)
_TYPED_DASH = re.compile(r"-(?<![-|:!]-)-(?![-|:>])|—(?<!——)[—-](?=[^\W\d])")  # OCR often doubles a dash
_TYPED_QUOTES = re.compile(r"(?<!`)``(?!`)([^`]{1,2000}?)''(?!')")
_SUPERSCRIPTS = dict(
    zip("0123456789+-−–=()abcdefghijklmnoprstuvwxyz", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ", strict=True)
)
_SUBSCRIPTS = dict(zip("0123456789+-−–=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))
# Raised only by custom, as in "4th", or only a mark such as "†".
_MEANS_THE_SAME = re.compile(r"(?i:st|nd|rd|th|d)\.?|TM|SM|[^\w+−-]*")
_STROKES = re.compile("[\u0335\u0336]")  # each strikes the letter before it
_OVERSTRUCK = re.compile("(?:.[\u0335\u0336])+(?: (?:.[\u0335\u0336])+)*")
_BLANK_LINE = re.compile(r"(\n *\n)")
_STRUCK_WORDS = re.compile(r"\S(?:.*\S)?", re.DOTALL)
_WORDS_OF_SCRIPT = re.compile(r"[^\s,](?:\S*[^\s,])?")


def normalize(text: str) -> str:
    """Keeps line ends, tabs and form feeds, so lines count as before."""
    if "``" in text:
        text = _TYPED_QUOTES.sub(r'"\1"', text)
    if _STROKES.search(text):
        text = _OVERSTRUCK.sub(lambda found: struck(_STROKES.sub("", found[0])), text)
    text = _VARIANT.sub(lambda found: _PLAIN_FORMS[found[0]], _LINE_END_HYPHEN.sub("-", text))
    return unicodedata.normalize("NFC", _TYPED_DASH.sub("—", text))


def raised(text: str) -> str:
    """As a superscript, so that a power or a footnote's mark cannot run into the figure before it: "2ⁿ", "2^(1.5)"."""
    return text if _MEANS_THE_SAME.fullmatch(text.strip()) else _set(text, _SUPERSCRIPTS, "^")


def lowered(text: str) -> str:
    """As a subscript: "log₁₀", or "V_(ref)" where Unicode lacks one of the letters."""
    return _set(text, _SUBSCRIPTS, "_") if any(map(str.isalnum, text)) else text


def struck(text: str) -> str:
    """In brackets, as a bill prints the matter that it omits. Each paragraph has its own pair, inside its spaces."""
    return "".join(_STRUCK_WORDS.sub(r"[\g<0>]", part) for part in _BLANK_LINE.split(text))


def _set(text: str, forms: dict[str, str], sign: str) -> str:
    def word(found: re.Match[str]) -> str:
        has_forms = all(letter in forms or not (letter.isalnum() or letter in "./") for letter in found[0].rstrip("."))
        return "".join(forms.get(letter, letter) for letter in found[0]) if has_forms else f"{sign}({found[0]})"

    return _WORDS_OF_SCRIPT.sub(word, text)
