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
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def normalize(text: str) -> str:
    """Keeps line ends, tabs and form feeds, so lines count as before."""
    if "``" in text:
        text = _TYPED_QUOTES.sub(r'"\1"', text)
    text = _VARIANT.sub(lambda found: _PLAIN_FORMS[found[0]], _LINE_END_HYPHEN.sub("-", text))
    return unicodedata.normalize("NFC", _TYPED_DASH.sub("—", text))


def raised(text: str) -> str:
    """Digits as superscripts, so that a footnote's number cannot run into the figure before it."""
    return text.translate(_SUPERSCRIPTS)
