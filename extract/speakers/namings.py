"""Reads the words that stand for parties: names, descriptions such as "two commenters", and "it" or "they"."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from extract.speakers.party_lists import NAME, PARTIES
from extract.speakers.phrases import one_of


@dataclass(frozen=True, slots=True)
class Naming:
    """Who a sentence says is speaking. A list may have both names and descriptions."""

    names: tuple[str, ...] = ()  # each may be a list of names
    descriptions: tuple[str, ...] = ()
    refers_back: bool = False  # to the parties last heard; a description then serves only if there are none
    plural: bool | None = None
    introduced: bool = False  # the words themselves say that these took part, as "commenter" does
    after: str = ""  # what is said of the last name, as in ", of the Alder Creamery,"
    end: int = 0  # of the words read


# These nouns say by themselves that somebody took part in the proceeding.
COMMENTER = one_of(
    r"""comment[eo]rs? commentators? comment_(?:letter|submission|writer)s? comments?(?!_period) reviewers?
    objectors?"""
)
# These stand for a party only where comments are being discussed.
_PARTICIPANT = one_of(
    r"""respondents? petitioners? protestants? opponents? supporters? proponents? critics? individuals? persons? people
    citizens? residents? members? organi[sz]ations? associations? groups? coalitions? compan(?:y|ies) corporations?
    manufacturers? operators? carriers? railroads? airlines? utilit(?:y|ies) agenc(?:y|ies) [Ss]tates [Ss]tate(?!_of)
    [Tt]ribes? governments? count(?:y|ies) cit(?:y|ies) stakeholders? part(?:y|ies) entit(?:y|ies) unions? leagues?
    advocates? firms? business(?:es)? providers? producers? suppliers? employers? owners? banks? institutions?
    universit(?:y|ies) representatives? officials? legislators? senators? attorneys? practitioners? professionals?
    speakers? participants? attendees? witness(?:es)? submitters? writers? submissions? letters? petitions? NGOs?
    regulators? attorneys_general
    societ(?:y|ies) councils? nonprofits? non-profits? consultants? experts? consumers? authorit(?:y|ies)"""
)
_NUMBER = one_of(
    r"""one two three four five six seven eight nine ten eleven twelve \w+teen
    (?:twen|thir|for|fif|six|seven|eigh|nine)ty \d[\d,]*"""
)
_SOME = one_of("several some many most multiple numerous various others? another both all certain few")
_COUNT = rf"(?i:{_NUMBER}(?:-\w+)?|{_SOME}|an?)\b"
_NO_MODIFIER = one_of(
    """that which who whom whose when where while if unless whether because since although though as than but and or
    no not none neither nor any each every in on at to by for from with without about under regarding concerning we our
    it its they their is are was were be been has have had do does did will would may must should shall can could
    including considering reviewing following after before based given despite like unlike such per see submit how
    what why"""
)
_MODIFIER = (
    rf"(?!(?i:{_NO_MODIFIER})\b|(?<=\w )(?<!of )(?<!all )the\b)"
    rf"(?:\d[\d,]*\d|[\w.'/-]+(?<![^su'A-Z]s))(?:,? (?:and|or) (?!{_COUNT}|the )[\w-]+)?"
)
_HEAD = rf"(?:(?P<commenter>(?i:{COMMENTER}))|{_PARTICIPANT}|(?<![\w ])(?i:{_PARTICIPANT})(?! [A-Z]|,? of [A-Z]))"
_LABELS = r"(?: (?:No\. |#)?[A-Z]{0,2}\d[\w-]*(?:(?:,? and|,) \d[\w-]*)*(?= |,|\Z))?"
_DESCRIPTION = re.compile(
    rf"(?![Oo]f )(?i:at least |about |more than |that )?(?:{_MODIFIER} ){{0,7}}?{_HEAD}\b(?!['-])"
    rf"(?:(?:(?<!s) (?!of ){_MODIFIER}(?<!ed)(?<!ing)(?<!s))?"
    rf" (?:(?P<last>{COMMENTER})|{_PARTICIPANT}(?<!states))\b)*(?: of (?:the public|Congress))?{_LABELS}"
)
# "Others suggested", "Two of these asked".
_BARE_COUNT = re.compile(
    rf"(?!\d)(?i:(?:an? |still |yet )?(?:{_NUMBER}|{_SOME}|majority|third)(?: others?)?"
    r"(?: of (?:them|these|those))?|those)\b"
)
# Any counted noun will do before a verb that only a party can be the subject of.
_COUNTED = re.compile(rf"{_COUNT}(?: {_MODIFIER}){{0,3}} [a-z-]+(?=,| \(|\Z)")
_PRONOUN = re.compile(r"(?i:(?P<plural>they|their)|its?|he|his|she|her)\b")
_DEFINITE = re.compile(r"(?i:(?:the|this|that|these|those)(?: same)?|both|all of these) \S+(?: letters?)?")
_DETERMINED = re.compile(rf"{_COUNT}|(?i:the|this|that|at least) ")
_NAMES = re.compile(PARTIES)
_NAMES_FIRST = re.compile(rf"(?:[Tt]he )?(?!{_COUNT} [a-z]|(?i:{COMMENTER})\b)(?:[A-Z]|\d[A-Z])")
_BOTH = re.compile(r"(?i:both|only) (?=(?:the )?[A-Z])")
_SPOKESMAN = re.compile(
    r"(?i:counsel|(?:an?|the) (?:witness|representative|spokesman|officer)|representatives|witnesses) (?:for|of|from) "
    r"(?=(?:the )?[A-Z])"
)
_OWN_WORDS = re.compile(
    rf"(?:'s?)?(?: [a-z]+al)? (?:{COMMENTER}|letter|petition|submission|witness(?:es)?|counsel|brief)\b|,? et al\."
)
_JOINT = re.compile(r"[,;]? (?:and|as well as|along with|together with|joined by|supported by) (?:from |by )?|[,;] ")
# What leads from a description to the names that it stands for. After "including" there are others too.
_TO_NAMES = re.compile(
    r"(?:,? | ?[(—] ?)(?P<some>including|among them|such as|e\.g\.,|for example,|like) (?:those (?:of|from) |from )?"
    r"|(?:,| ?[(—]|:) ?(?:namely,? |i\.e\.,? )?"
    r"|(?<=ommenter) (?=[A-Z][a-z.]+ [A-Z])"
    r"|,? (?:(?:writing |submitted |filed )?on behalf of|representing) "
)
_FROM = re.compile(r" (?:(?:received|submitted|filed|provided) )?(?:from|by) ")
_HEREINAFTER = re.compile(
    rf',? \(?(?:here(?:in)?after|herein) (?:\w+ly )?(?:referred to as |called |termed )?(?:the )?"?(?P<alias>{NAME})'
)
_APPOSITION = re.compile(r", (?:an?|the|which|who|whose|of|for|in|on|as|through|while|although|like|\w+(?:ing|ed))\b")
_RELATIVE = re.compile(
    r" (?:who|that|which|with|from|of|on|to|in|at|for|such as|like|about|regarding|concerning|received"
    r"|opposed|supportive|critical|\w+ing|general|\w+ed (?:by|in|on|to))\b| ?[(—]|,"
)


def read_subject(words: str, *, any_noun: bool) -> Naming | None:
    """The parties, if `words` are the whole subject of a verb."""
    if pronoun := _PRONOUN.fullmatch(words):
        return Naming(refers_back=True, plural=bool(pronoun["plural"]))
    naming = read_naming(words, any_noun=any_noun)
    if naming is None:
        count = _BARE_COUNT.match(words)
        naming = count and Naming(
            descriptions=(count[0],), plural=not count[0].lower().endswith("one"), end=count.end()
        )
    if not naming:
        return None
    rest = words[naming.end :]
    if not rest.strip(",)— "):
        return naming
    # Words set off by a comma must be closed by one, or the verb belongs to something within them.
    if rest.startswith(",") and not rest.endswith(","):
        return None
    if naming.descriptions:
        return naming if _RELATIVE.match(rest) and not _has_verb(rest) else None
    is_aside = (
        _APPOSITION.match(rest)
        or _HEREINAFTER.match(rest)
        or re.fullmatch(r" ?\(.*\),?|—.*—| in (?:its|their) .*", rest)
    )
    return replace(naming, after=rest) if is_aside else None


def read_naming(words: str, *, any_noun: bool = False) -> Naming | None:
    """The parties with which `words` begin."""
    if _PRONOUN.match(words):
        return None
    items: list[Naming] = []
    at = lead.end() if (lead := _BOTH.match(words) or _SPOKESMAN.match(words)) else 0
    end, joint = at, ""
    while item := _item(words, at, any_noun and joint != ", "):
        # In "Alder Farms, a dairy company," the description is of the name.
        is_apposition = joint == ", " and not item.names and not _is_listed(words, item)
        if is_apposition or (items and item.refers_back):
            break
        items.append(item)
        end = item.end
        if not (following := _JOINT.match(words, end)):
            break
        at, joint = following.end(), following[0]
    if not items:
        return None
    names = [name for item in items for name in item.names]
    if names and (short := _HEREINAFTER.match(words, end)):
        names[-1] += f" ({short['alias']})"
    return Naming(
        tuple(names),
        tuple(description for item in items for description in item.descriptions),
        refers_back=len(items) == 1 and items[0].refers_back,
        plural=len(items) > 1 or items[0].plural,
        introduced=any(item.introduced for item in items),
        end=end,
    )


def is_plural(description: str) -> bool:
    return bool(re.search(r"(?:[^s]s|people|some|several|many|both)\b(?: of .*| [\d#].*)?\Z", description))


def _item(words: str, at: int, any_noun: bool) -> Naming | None:
    description = _DESCRIPTION.match(words[at:])
    names = _NAMES.match(words, at) if _NAMES_FIRST.match(words, at) else None
    if names and not (description and _is_description(description, names[0])):
        own = _OWN_WORDS.match(words, names.end())
        return Naming((names[0],), end=own.end() if own else names.end())
    is_commenter = bool(description and (description["commenter"] or description["last"]))
    # A singular noun with no article is part of some longer phrase, as in "business reasons".
    if description and (is_commenter or _DETERMINED.match(description[0]) or is_plural(description[0])):
        return _described(words, at, at + description.end(), is_commenter)
    counted = _COUNTED.match(words, at) if any_noun else None
    return _described(words, at, counted.end(), False) if counted else None


def _is_description(description: re.Match[str], name: str) -> bool:
    """ "Industry groups" and "The Federal agency commenter" open with a capital, and name nobody."""
    if re.match(rf"{_COUNT} (?:States|Tribes)\b", name):
        return True
    if description.end() < len(name) or (description.end() == len(name) and " " in name.removeprefix("The ")):
        return False
    return not re.fullmatch(
        r"(?:'s?)?(?: [a-z]+al)? (?:comment letter|comment|letter|petition|witness)s?", description[0][len(name) :]
    ) or (" " not in name and not name.isupper() and "'" not in description[0])


def _described(words: str, start: int, end: int, is_commenter: bool) -> Naming:
    description = words[start:end]
    plural = is_plural(description)
    is_paper = re.search(r"(?i:comment|letter|submission|petition)s?\Z", description)
    lead = (is_paper and _FROM.match(words, end)) or _TO_NAMES.match(words, end)
    inner = read_naming(words[lead.end() :]) if lead else None
    if lead and inner and (inner.names or lead.re is _FROM):
        stop = lead.end() + inner.end
        has_more = bool(lead.groupdict().get("some"))
        # A comma before a name may as well end an opening phrase, as in "In their comments, Alder Farms said".
        if lead[0] != ", " or words[stop : stop + 1] in (",", ".", ""):
            others = (description,) if has_more else inner.descriptions
            return Naming(inner.names, others, plural=plural or inner.plural, introduced=is_commenter, end=stop)
    refers_back = bool(_DEFINITE.fullmatch(description))
    return Naming((), (description,), refers_back, plural, is_commenter, end=end)


def _is_listed(words: str, item: Naming) -> bool:
    is_counted = item.plural or item.introduced or "individual" in item.descriptions[0]
    return bool(is_counted and re.match(r",? and |, (?:the )?[A-Z]", words[item.end :]))


def _has_verb(words: str) -> bool:
    """Whether words after a noun hold a clause of their own, other than a relative one."""
    main = re.split(r"\b(?:who|that|which|while|although)\b|[(—]", words)[0]
    return bool(re.search(r"\b(?:is|are|was|were|will|would|should|must|may|can|did|do|does)\b", main))
