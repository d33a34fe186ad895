"""What text shows in the fonts that put other signs in the places of letters: "m" in Symbol is "µ"."""

from __future__ import annotations

import re

LOST = "\ufffd"
_PRIVATE_USE = 0xF000  # Windows keeps the signs of such a font here, each at its own place above this
_SYMBOL = {
    **dict(enumerate(" !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_", 0x20)),
    **dict(enumerate("‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼", 0x60)),
    **dict(enumerate(" ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑", 0xA0)),
    0xF1: "⟩",
    0xF2: "∫",
}
_SYMBOL_FONT = re.compile(r"(?:[A-Z]{6}\+)?Symbol(?: ?(?:MT|PS|Std))?(?:[-,].*)?", re.IGNORECASE)
_PICTURE_FONT = re.compile(r"(?:[A-Z]{6}\+)?(?:(?:Wing|Web)dings|(?:ITC )?Zapf ?Dingbats|MT Extra).*", re.IGNORECASE)


def in_font(text: str, font: str) -> str:
    """A sign of a picture font shows as lost, since it may bear on a figure."""
    if _SYMBOL_FONT.fullmatch(font):
        return "".join(_sign(letter, _SYMBOL) for letter in text)
    return "".join(_sign(letter, {0x20: " "}) for letter in text) if _PICTURE_FONT.fullmatch(font) else text


def is_private(letter: str) -> bool:
    """It has a meaning only in its font."""
    return "\ue000" <= letter <= "\uf8ff"


def _sign(letter: str, signs: dict[int, str]) -> str:
    place = ord(letter) - _PRIVATE_USE * is_private(letter)
    return signs.get(place, LOST) if 0 <= place <= 0xFF and not letter.isspace() else letter
