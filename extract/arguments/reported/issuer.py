"""What a document calls its own author, who answers arguments and never makes one."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from extract.bodies import BODIES, OFFICERS
from extract.speakers.affiliations import speaks_for
from extract.speakers.names import is_acronym
from extract.speakers.party_lists import NAME

_OFFICES = (*BODIES, *OFFICERS, "service", "services", "agencies", "departments", "office", "government", "examiner")
_CAPTION = re.compile(r"^AGENC(?:Y|IES): (.{1,400})", re.MULTILINE)
# Only the author does these things.
_OWN_DEEDS = re.compile(
    r" (?:(?:also |has )?received (?:[\w,-]+ ){0,4}(?:comments?|letters)|(?:is|are) (?:not )?(?:adopting|finalizing)"
    r"|(?:(?:dis)?agrees with|appreciates|thanks|acknowledges) (?:the|this|these) comment|declines to"
    r"|(?:has|have) (?:not )?(?:revised|changed|amended) (?:this|§|the final)|did not (?:change|receive)|[Rr]esponse:)"
)
_ASKS = re.compile(r"\b(?:request|recommend|suggest|urg|ask|encourag|advis)(?:ed|e?s)(?: that)? ")
_LAST_NAME = re.compile(rf"(?:\b[Tt]he )?({NAME})(?:'s)?\Z")
_LONGEST_NAME = 80  # characters


@dataclass(frozen=True, slots=True)
class Issuer:
    name: str | None
    names: frozenset[str]  # every form that the document uses
    pattern: re.Pattern[str]  # those, and "we", "the Board" and the like

    @classmethod
    def of(cls, name: str | None, text: str, full_names: Mapping[str, str]) -> Issuer:
        """`full_names` gives what each abbreviation in `text` stands for."""
        names = {name} if name else set()
        for caption in _CAPTION.findall(text)[:1]:
            names.update(each.removeprefix("The ") for each in re.findall(NAME, caption))
        for deed in _OWN_DEEDS.finditer(text):
            doer = _LAST_NAME.search(text, max(deed.start() - _LONGEST_NAME, 0), deed.start())
            if doer and doer[1] not in ("We", "It", "Our", "The", "They"):
                names.add(doer[1].removeprefix("The ").removesuffix("'s"))
        names |= {short for short, full in full_names.items() if full in names}
        names |= {full_names[short] for short in names if short in full_names}
        offices = "|".join(word.title() for word in _OFFICES if word != "council")
        forms = [*map(re.escape, sorted(names, key=lambda each: (-len(each), each))), f"(?<=he )(?:{offices})"]
        pattern = rf"\b(?:[Ww]e|[Tt]he agency|(?:[Tt]he )?(?:{'|'.join(forms)})(?! (?:of |for )?[A-Z]))\b"
        return cls(name, frozenset(names), re.compile(pattern))

    def is_addressed(self, sentence: str) -> bool:
        """Whether somebody asks it to act, as only a party does."""
        return any(self.pattern.match(sentence, asks.end()) for asks in _ASKS.finditer(sentence))

    def is_called(self, name: str) -> bool:
        if name in self.names or any(is_acronym(name, own) for own in self.names):
            return True
        return speaks_for(self.name, None, name) and len(name.split()) <= len((self.name or "").split()) + 1

    @staticmethod
    def may_be_called(name: str) -> bool:
        """Whether it is a word such as "Board", which means the author unless a party has a better claim to it."""
        return name.lower() in _OFFICES
