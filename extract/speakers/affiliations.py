"""Splits what follows a witness's name into a role and an organization."""

from __future__ import annotations

import re

from extract.description.issuers import body_of
from extract.description.jurisdictions import STATES
from extract.speakers.names import (
    ORGANIZATION_NAME,
    ORGANIZATION_WORDS,
    SUFFIX,
    has_honorific,
    is_acronym,
    organization_words,
    same_word,
)

ROLE_WORDS = frozenset(
    "accountant administrator adviser advisor agent analyst architect assistant attorney captain ceo chair chairman "
    "chairwoman chemist chief clerk commissioner consultant coordinator counsel dean delegate deputy director "
    "economist editor electrician engineer examiner executive fellow foreman founder governor head inspector "
    "manager master "
    "mayor mechanic member nurse officer operator organizer owner partner pharmacist physician pilot president "
    "professor proprietor representative scientist secretary senator specialist superintendent supervisor "
    "surgeon surveyor "
    "treasurer warden".split()
)
# A part of an organization, which belongs with the role if the organization itself follows.
_UNITS = frozenset("section sect bureau division div department dept office branch unit committee directorate".split())
_FUNCTIONS = frozenset(
    "affairs engineering facilities maintenance operations planning policy programs relations research "
    "safety sales".split()
)
_ABBREVIATED_STATES = """Ala Ariz Ark Calif Cal Colo Conn Del Fla Ga Ill Ind Kans Ky La Md Mass Mich Minn
    Miss Mo Mont Nebr Nev Okla Oreg Pa Tenn Tex Va Vt Wash Wis Wyo""".split()
_POSTAL_CODES = """A[KLRZ] C[AOT] D[CE] FL GA HI I[ADLN] K[SY] LA M[ADEINOST] N[CDEHJMVY] O[HKR] P[AR] RI S[CD] T[NX]
    UT V[AT] W[AIVY]"""
_PLACES = "|".join([*STATES.values(), *_ABBREVIATED_STATES, *_POSTAL_CODES.split(), r"[NDSR]\.? ?[CDHIJMY]"])
# "Acme, Co." is a company, and "Aspen, CO" a town.
_ADDRESS = re.compile(
    rf"(?:^|, )(?:of )?(?P<town>[A-Z][\w.]+(?: [A-Z]\w+){{0,2}}), (?!(?-i:Co\.))(?:{_PLACES})\.?$", re.IGNORECASE
)
# Those who hold these posts speak for their body. Anybody else only works for it.
_SPOKESMEN = frozenset(
    "administrator attorney ceo chair chairman chairwoman commissioner counsel director executive governor mayor "
    "president representative secretary".split()
)
# Bodies whose officers appear as experts, in their own name.
_LEARNED = frozenset("college court hospital laboratory school university".split())
_FOR_A_CLIENT = re.compile(
    r"\b(?:[OoIi]n behalf of|(?:I|[Ww]e) (?:represent|(?:speak|appear) for)|(?:I am"
    r"|[Ww]e are)(?: \w+){{0,2}} representing)"
    rf" (?:the [\w ,-]{{0,40}}?members of )?(?:the )?(?P<client>{ORGANIZATION_NAME})"
)
_TRADE = re.compile(r"(?:man|ist|arian|ician|maker|keeper|worker|smith)$")
_ASIDE = re.compile(r" ?\([^()]*(?:\)|$)")
_ON_BEHALF = re.compile(
    r"(?:^|,? )(?:(?:appearing|testifying|speaking) (?:for|on behalf of)|[oi]n behalf of|representing) |(?:^|, )for ",
    re.IGNORECASE,
)
_OF = re.compile(r" (?:of|for|with|at) ")
_AND = re.compile(r" (?:&|and) ")
_ARTICLE = re.compile(r"^(?:of |with )?(?:the |an? )?")  # "The" is part of a name, and so of its page's address
_ABBREVIATED = re.compile(r"\b(?:Co|Inc|Corp|Ltd|Bros|Assn|[A-Z])\.$")


def part_affiliation(text: str, issuer: str | None = None) -> tuple[str | None, str | None]:
    """The role and the organization."""
    text = _ASIDE.sub("", text).strip(" ,;:—-")
    if (address := _ADDRESS.search(text)) and not _has(address["town"], ORGANIZATION_WORDS - {"city", "county"}):
        text = text[: address.start()]
    if behalf := _ON_BEHALF.search(text):
        return _tidy(text[: behalf.start()]), _tidy(text[behalf.end() :])
    pieces = [piece for piece in re.split(r"[,;] ?| ?— ?| - ", text) if piece and not SUFFIX.fullmatch(piece)]
    # Whatever stands before a unit is no part of the organization's name.
    roles = max(
        (place for place in range(1, len(pieces) - 1) if _has(pieces[place].partition(" of ")[0], _UNITS)), default=0
    )
    while roles < len(pieces) - 1 and _belongs_to_role(pieces, roles):
        roles += 1
    role, organization = pieces[:roles], ", ".join(pieces[roles:])
    if issuer and (at := organization.lower().find(body_of(issuer).lower())) > 0 and _has(organization[:at], _UNITS):
        role, organization = [*role, organization[:at]], organization[at:]
    elif organization and (of := _role_of(organization)):
        role, organization = [*role, organization[: of.start()]], organization[of.end() :]
    elif roles >= len(pieces) - 1 and _is_role(organization):
        role, organization = [*role, organization], ""
    return _tidy(", ".join(role)), _tidy(organization)


def represented(role: str | None, organization: str | None, stated: str = "") -> str | None:
    """The organization, if the words that name it say that the witness appears for it, or the post is a spokesman's."""
    if not organization or _ON_BEHALF.search(stated):
        return organization
    return organization if _has(role or "", _SPOKESMEN) and not _has(organization, _LEARNED) else None


def on_behalf_of(words: str) -> str | None:
    """The body for which speakers say that they speak."""
    found = _FOR_A_CLIENT.search(words)
    client = found["client"].removesuffix("'s") if found else ""
    is_name = " " in client or (client.isupper() and len(client) > 2)
    return client if is_name and not has_honorific(client) and not _has(client.split()[0], ROLE_WORDS) else None


def is_address(text: str) -> bool:
    return bool(_ADDRESS.fullmatch(text))


def speaks_for(issuer: str | None, role: str | None, organization: str | None) -> bool:
    """Whether a witness with this role and organization is on the issuer's staff."""
    if not issuer or not organization:
        return False
    if is_acronym(organization, issuer) or _is_clipped(organization_words(organization), organization_words(issuer)):
        return True
    issuer, organization = body_of(issuer), body_of(organization) or organization
    own, theirs = organization_words(issuer), organization_words(organization)
    if is_acronym(organization, issuer) or is_acronym(issuer, organization):
        return True
    if len(theirs) >= len(own) > 0 and all(map(same_word, own, theirs[-len(own) :])):
        return True
    # "Counsel for the Board", "Commission staff"; but "Chairman of the Board" runs a company.
    named = [word for word in theirs if word != "staff"]
    return (
        bool(named)
        and set(named) <= set(own)
        and named[-1] in ORGANIZATION_WORDS
        and "chair" not in (role or "").lower()
    )


def _is_clipped(words: tuple[str, ...], whole: tuple[str, ...]) -> bool:
    """Whether the names differ only in one word, part of which a margin took."""
    differing = [(word, other) for word, other in zip(words, whole, strict=False) if word != other]
    if len(words) != len(whole) or len(words) < 3 or len(differing) != 1:
        return False
    word, other = differing[0]
    return other.startswith(word) or other.endswith(word)


def _has(text: str, words: frozenset[str]) -> bool:
    return not words.isdisjoint(re.findall(r"[a-z]+", text.lower()))


def _is_role(text: str) -> bool:
    last = [word for word in re.findall(r"[a-z]+", text.lower())[-1:] if word not in ORGANIZATION_WORDS]
    known = any(same_word(word, role) and word != role + "s" for word in last for role in ROLE_WORDS)
    return known or (text.isalpha() and bool(_TRADE.search(text)))


def _belongs_to_role(pieces: list[str], place: int) -> bool:
    piece = pieces[place]
    if place and piece.startswith("and ") and not _has(piece, ORGANIZATION_WORDS):
        return True  # the end of a list of duties
    if _role_of(piece) and _has(piece, ORGANIZATION_WORDS - _UNITS) and not _has(pieces[-1], ORGANIZATION_WORDS):
        return False
    if _is_role(piece) or (_has(piece, ROLE_WORDS) and (place == 0 or not _has(piece, ORGANIZATION_WORDS))):
        return True
    if place == 0:
        # A trade that the table lacks still stands first, unless it starts a name such as "Avon, Lea & Western".
        starts_name = (
            " " not in piece
            and len(pieces) == 2
            and _AND.search(pieces[1])
            and not re.search(r"(?:er|or|man|ist|ian)$", piece)
        )
        return not (
            starts_name or piece.lower().startswith(("of ", "the ")) or _has(piece, ORGANIZATION_WORDS - _UNITS)
        )
    # A name such as "Avon, Lea & Western" has its "and" last, so "Sales & Credit, Avon" starts with a department.
    if (_has(piece, _FUNCTIONS) or _AND.search(piece)) and not _has(piece, ORGANIZATION_WORDS - _UNITS):
        return True
    return _has(piece, _UNITS) and not _has(pieces[place + 1], frozenset(("inc", "ltd")))


def _role_of(text: str) -> re.Match[str] | None:
    """The "of" in "President of the Millers' League"."""
    joints = [joint for joint in _OF.finditer(text) if _has(text[: joint.start()], ROLE_WORDS)]
    if not joints or not _is_role(text[: joints[0].start()]):
        return None
    rest = text[joints[0].end() :]
    if (
        len(joints) > 1
        and not rest.startswith("the ")
        and not _has(text[joints[0].end() : joints[1].start()], ORGANIZATION_WORDS)
    ):
        return joints[1]
    return joints[0] if rest.startswith("the ") or " " in rest or rest.isupper() else None


def _tidy(text: str) -> str | None:
    text = _ARTICLE.sub("", text.strip(" ,;:"))
    return (text if _ABBREVIATED.search(text) else text.rstrip(". ")) or None
