"""Names of people and organizations: what looks like one, and when two spellings are the same."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from rapidfuzz.distance import Levenshtein

from corpus.text.honorifics import ABBREVIATED, COURTESY, any_title

HONORIFIC = (
    rf"(?i:{any_title(ABBREVIATED)}\.?"
    r"|(?:Miss|Sir|Professor|Captain|Colonel|Admiral|Honou?rable|Reverend|Doctor)\b)"
)
_HONORIFICS = re.compile(rf"(?:(?i:the )?{HONORIFIC} ?)+")
SUFFIX = re.compile(r"(?i:Jr|Sr|Esq|II|III|IV|Ph\.? ?D|M\.? ?D|P\.? ?E|R\.? ?N|J\.? ?D|C\.?P\.?A)\.?")
PARTICLES = frozenset(("de", "van", "von", "der", "den", "la", "le", "du", "di", "da", "del"))
JOINING_WORDS = frozenset(("of", "and", "the", "for", "on", "in", "to", "at", "a", "an", "de"))

# Words for the form of a company, which a short name leaves out.
FORMS = frozenset(
    "company co companies corporation corp incorporated inc limited ltd llc plc railroad railway rr ry system lines "
    "line".split()
)
# Any of these marks a name as an organization's.
ORGANIZATION_WORDS = FORMS | frozenset(
    "academy administration agency alliance assn associates association authority bank board brotherhood brothers "
    "bureau campaign caucus center centre chamber city club coalition college commission committee community "
    "conference congress conservancy consortium cooperative council county department district division exchange "
    "federation forum foundation fund gazette group guild hospital industries institute institution journal "
    "laboratories laboratory league legion local lodge mills ministry nation network office organization partners "
    "project pueblo school service services society sons state tribe tribes trust union university veterans "
    "works".split()
)
# Capitalized words, with the small ones that join them.
ORGANIZATION_NAME = (
    r"(?:(?:[A-Z]\.){1,3}|[A-Z][\w'&-]*)"
    r"(?:,? (?:Inc|Co|Corp|Ltd)\b\.?| (?:(?:of|and|for|on|in|&|de) )?(?:the )?(?:(?:[A-Z]\.){1,3}|[A-Z][\w'&-]*)){0,11}"
)
_SHORT_FORMS = {
    "assn": "association",
    "assoc": "association",
    "natl": "national",
    "intl": "international",
    "dept": "department",
    "bros": "brothers",
    "mfg": "manufacturing",
    "mfrs": "manufacturers",
    "st": "saint",
    "amer": "american",
    "univ": "university",
}
# Capitalized words that are no part of a person's name, as in "Statement of Energy Effects".
_NOT_NAMES = frozenset(
    "account accounts act affairs agency amendment assets authority basis business case cash changes claim concern "
    "cost costs counsel earnings effects energy environmental exceptions expenses fact facts federal financial "
    "findings general grounds impact income intent interest issues law legal national need objectives policy "
    "principles problem public purpose purposes questions reasons record records regulatory results rights rule "
    "rules safety scope section staff the this views witness witnesses work of and".split()
)
_ABSTRACT_ENDINGS = ("tion", "tions", "ment", "ments", "ity", "ities", "ness", "ical", "ysis")
_NAME_WORD = re.compile(r"[^\W\d_][^\W\d_]*(?:['-][^\W\d_]+)*\.?")
_WORD = re.compile(r"[^\W_]+")
# Below this many letters a changed letter makes another name: Hall and Hale.
_SHORTEST_MISREAD = 6
_SHORTEST_CLIPPED = 5  # letters that a margin must leave of a word for it to be known again
_REMEMBERED = 2**14  # names whose parts are kept, since each is compared with many
# Letters that scanners take for each other, each folded to one form.
_CONFUSIONS = (("rn", "m"), ("cl", "d"), ("li", "h"), ("1", "l"), ("i", "l"), ("0", "o"), ("c", "e"), ("v", "y"))


@dataclass(frozen=True, slots=True)
class PersonName:
    given: tuple[str, ...]  # in lower case; an initial is one letter
    surname: str
    generation: str = ""  # "jr", "sr", "iii"


def without_honorifics(name: str) -> str:
    match = _HONORIFICS.match(name)
    return name[match.end() :] if match else name


def has_honorific(name: str) -> bool:
    return bool(_HONORIFICS.match(name))


def looks_like_person(name: str) -> bool:
    words = [word for word in without_honorifics(name).replace(".", ". ").replace(",", " ").split() if word]
    words = [word for place, word in enumerate(words) if not (place and SUFFIX.fullmatch(word))]
    if not 1 <= len(words) <= 5 or not all(_NAME_WORD.fullmatch(word) for word in words):
        return False
    if not all(word[0].isupper() or word in PARTICLES for word in words) or len(words[-1].rstrip(".")) < 2:
        return False
    if any(word.endswith(".") and len(word) > len("Thos.") for word in words[:-1]):
        return False
    plain = [word.lower().rstrip(".") for word in words]
    if has_honorific(name):
        return plain[-1] not in ("chairman", "president", "speaker")
    if any(word in ORGANIZATION_WORDS for word in plain):
        return False
    if any(len(word) == 1 for word in plain):
        return True
    return len(words) > 1 and not any(word in _NOT_NAMES or word.endswith(_ABSTRACT_ENDINGS) for word in plain)


def looks_like_organization(name: str) -> bool:
    return bool(re.match(ORGANIZATION_NAME, name)) and not ORGANIZATION_WORDS.isdisjoint(_WORD.findall(name.lower()))


def is_abstract(name: str) -> bool:
    """Whether it ends as the subject of a heading does, and no name: "Statement of Administration Policy"."""
    last = name.lower().rstrip(".").rpartition(" ")[2]
    return ORGANIZATION_WORDS.isdisjoint((last, last[:-1])) and (last in _NOT_NAMES or last.endswith(_ABSTRACT_ENDINGS))


@lru_cache(maxsize=_REMEMBERED)
def person_name(name: str) -> PersonName:
    words = re.findall(r"[^\W_]+(?:['-][^\W_]+)*", without_honorifics(name).casefold()) or [""]
    generation = words.pop() if len(words) > 1 and words[-1] in ("jr", "sr", "ii", "iii", "iv") else ""
    return PersonName(tuple(words[:-1]), words[-1], generation)


def same_person(one: PersonName, other: PersonName) -> bool:
    """Whether nothing in the two names tells them apart. A bare surname fits everybody who has it."""
    if one.generation and other.generation and one.generation != other.generation:
        return False
    if not all(map(_same_given, one.given, other.given)):
        return False
    if _folded(one.surname) == _folded(other.surname):
        return True
    return bool(one.given and other.given) and same_word(one.surname, other.surname)


def _same_given(one: str, other: str) -> bool:
    short, long = sorted((one, other), key=len)
    if len(short) == 1:
        return long.startswith(short)
    # "Wm" and "Chas" keep the first and last letters, "Geo" the first few.
    contracted = len(short) <= 4 and short[0] == long[0] and short[-1] == long[-1] and len(long) > len(short) + 1
    return (
        (contracted and set(short) <= set(long))
        or (len(short) <= 4 and long.startswith(short))
        or same_word(one, other)
    )


def _folded(word: str) -> str:
    for letters, form in _CONFUSIONS:
        word = word.replace(letters, form)
    return word


def same_word(one: str, other: str) -> bool:
    """Whether one can be a misreading of the other, or the other cut short by a margin."""
    if one == other or (len(one) > 3 and _folded(one) == _folded(other)):
        return True
    short, long = sorted((one, other), key=len)
    if len(long) < _SHORTEST_MISREAD or any(character.isdigit() for character in short):
        return False
    clipped = (
        len(long) - len(short) <= 2
        and len(short) >= _SHORTEST_CLIPPED
        and (long.startswith(short) or long.endswith(short))
    )
    return clipped or Levenshtein.distance(one, other, score_cutoff=1) <= 1


def spelling_keys(word: str) -> set[str]:
    """Any two words that `same_word` takes for one share a key, so an index of these finds a word's misreadings."""
    keys = {word, _folded(word)}
    if len(word) >= _SHORTEST_MISREAD and not word.isdecimal():
        keys |= {word[:at] + word[at + 1 :] for at in range(len(word))}
        keys |= {clipped for clipped in (word[2:], word[:-2]) if len(clipped) >= _SHORTEST_CLIPPED}
    return keys


@lru_cache(maxsize=_REMEMBERED)
def organization_words(name: str) -> tuple[str, ...]:
    """The words that tell an organization from others."""
    name = re.sub(r"\b([A-Z])\. ?(?=[A-Z]\.)", r"\1", name.replace("'", ""))
    words = [_SHORT_FORMS.get(word, word) for word in _WORD.findall(name.casefold())]
    words = [word for word in words if word not in JOINING_WORDS]
    while len(words) > 1 and words[-1] in FORMS:
        words.pop()
    return tuple(words)


def same_organization(one: str, other: str) -> bool:
    """Whether the two are spellings of one full name."""
    first, second = organization_words(one), organization_words(other)
    if "".join(first) == "".join(second):
        return bool(first)
    if len(first) != len(second) or not all(map(same_word, first, second)):
        return False
    # With no other word to go by, one letter may be all that parts two companies.
    return len(first) > 1 or _folded(first[0]) == _folded(second[0])


def is_acronym(short: str, full: str) -> bool:
    letters = re.sub(r"[\W_]", "", re.sub(r"^[Tt]he ", "", short))
    if len(letters) < 2 or not letters.isupper() or len(full) <= len(short):
        return False
    return letters.casefold() in initials_of(full)


def initials_of(name: str) -> set[str]:
    """With and without the small words, and the words for its form."""
    words = _WORD.findall(name.replace("'", "").casefold())
    choices = (organization_words(name), [word for word in words if word not in JOINING_WORDS], words)
    return {"".join(word[0] for word in choice) for choice in choices}


def is_short_name(short: str, full: str) -> bool:
    """Whether `short` is a run of the words of `full`, as "the Wexford" is of "Dunmore, Wexford & Eastern"."""
    part, whole = organization_words(short), organization_words(full)
    if not part or len(part) >= len(whole) or all(word in ORGANIZATION_WORDS for word in part):
        return False
    # "Acme Employees Union" is no longer name for the Acme company.
    if not ORGANIZATION_WORDS.isdisjoint(set(whole) - set(part) - FORMS - {"works", "mills", "industries", "sons"}):
        return False
    return any(all(map(same_word, part, whole[at:])) for at in range(len(whole) - len(part) + 1))


def in_title_case(text: str) -> str:
    """Gives words that were set in capitals their usual case, and keeps acronyms."""
    if not re.sub(r"\b(?:Ma?c|De|La|Di)(?=[A-Z])", "", text).isupper():
        return text

    def recased(match: re.Match[str]) -> str:
        word = match[0].lower()
        if word in JOINING_WORDS and match.start() and len(word) > 1:
            return word
        vowels = sum(letter in "aeiouy" for letter in word)
        if word in ("ceo", "cfo", "coo", "afl", "cio", "usa", "ii", "iii", "iv") or (
            not vowels and word not in COURTESY and word not in ("jr", "sr", "st", "ltd", "wm")
        ):
            return match[0]
        return re.sub(r"^(Mc|O')(\w)", lambda name: name[1] + name[2].upper(), word.capitalize())

    return re.sub(r"[^\W\d_]+(?:'[^\W\d_]+)?", recased, text)
