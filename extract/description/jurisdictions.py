"""Finds the state, territory or city that a text or a file name speaks of."""

from __future__ import annotations

import re
from pathlib import PurePosixPath
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

_POSTAL = (
    "AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware, "
    "DC District of Columbia, DT Dakota, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, "
    "IA Iowa, KS Kansas, KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, "
    "MN Minnesota, MS Mississippi, MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, "
    "NM New Mexico, NY New York, NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, "
    "PA Pennsylvania, PR Puerto Rico, RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, "
    "UT Utah, VT Vermont, VA Virginia, WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming"
)
STATES = {entry[:2]: entry[3:] for entry in _POSTAL.split(", ")}
_STATE = re.compile(rf"\b(?:{'|'.join(sorted(STATES.values(), key=lambda name: (-len(name), name)))})\b", re.I)
_FIRST_OF_TWO = "new|north|south|east|west|port|fort|san|santa|los|las|saint|st\\.|mount|lake|rhode|puerto|british|nova"
_SECOND_OF_TWO = "falls|rapids|springs|beach|heights|hills|grove|creek|park(?! (?:board|commission|department))"
_JURISDICTION = re.compile(
    r"\b(?P<kind>(?i:state|territory|commonwealth|province|city|county|town|village|borough))\.? (?i:of) "
    rf"(?P<name>(?:(?i:{_FIRST_OF_TWO}) )?[A-Z][A-Za-z']{{2,20}}(?: (?=[A-Z])(?i:{_SECOND_OF_TWO})\b)?)"
)
_NO_NAMES = frozenset("the this that said any and such which".split())
_MOST_MISREAD = 2  # letters; no two states' names are as near as that to one misreading, short ones aside


class Jurisdiction(NamedTuple):
    name: str
    kind: str = ""  # "State", "Territory", "City"
    start: int = 0
    end: int = 0

    def __str__(self) -> str:
        return f"{self.kind} of {self.name}" if self.kind else self.name


def find_jurisdictions(text: str) -> list[Jurisdiction]:
    return [
        Jurisdiction(match["name"].title(), match["kind"].title(), *match.span())
        for match in _JURISDICTION.finditer(text)
        if match["name"].casefold() not in _NO_NAMES
    ]


def jurisdiction_of(issuer: str) -> Jurisdiction | None:
    """As an issuer's name gives it: "Harbor Board, City of Alder", or "Ohio Bureau of Mines"."""
    if found := find_jurisdictions(issuer):
        return found[-1]
    state = _STATE.search(issuer)
    return Jurisdiction(state[0].title().replace(" Of ", " of "), "", *state.span()) if state else None


def nearest_state(name: str) -> str | None:
    """The state whose name this is, or is a misreading of."""
    distance, state = min((Levenshtein.distance(name, state), state) for state in STATES.values())
    return state if distance <= min(_MOST_MISREAD, len(state) // 3) else None


def state_in_file_name(file: str) -> str | None:
    """As in "OR1862.txt" or "oregon-code.pdf"."""
    stem = PurePosixPath(file).stem
    if code := re.match(r"([A-Za-z]{2})[-_ ]?\d{4}(?!\d)|([A-Z]{2})[-_ ]", stem):
        return STATES.get((code[1] or code[2]).upper())
    named = jurisdiction_of(re.sub(r"[\W_\d]+", " ", stem))
    return named.name if named else None
