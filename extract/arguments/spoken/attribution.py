"""Tells whether the subject of a verb is the speaker ("we", "the Department", "the NCC") or somebody else."""

from __future__ import annotations

import re

from extract.model.speech import Speaker
from extract.speakers.names import ORGANIZATION_WORDS, organization_words, person_name

ADVERBS = r"(?:(?:\w+ly(?: and)?|also|again|still|too|further|therefore|thus|however|now|very|most|all|both),? )*"
_NEGATIVE = (
    r"(?:do(?:es)? not|do(?:es)?n't|can ?not|can't|could not|would not|will not|(?:is|are|am) (?:not|unable to))"
)
_AUXILIARY = (
    r"(?:(?:do|does|would|will|can|must|has|have|continues? to|(?:would like|wants?|wish(?:es)?) to|is|are|am|remains?"
    r"|stands?|(?:is|are|am) (?:\w+ )?(?:pleased|proud|happy|glad|here(?: today)?|writing(?: today)?) to"
    r"|(?:writes?|comes?|appears?)(?: before you)?(?: today)? to) )"
)
_BEFORE_VERB = re.compile(rf"(?:,? however,| )? ?{ADVERBS}(?P<no>{_NEGATIVE} )?{ADVERBS}{_AUXILIARY}*{ADVERBS}$")
_FIRST_PERSON = re.compile(r"\b(?:I|[Ww]e|[Oo]ur \w+(?: \w+)?|[Mm]y \w+)(?:'re|'m|'d)?(?:,[^,]{1,80},)?$")
_THIRD_PERSON = re.compile(
    r"(?P<name>(?:[A-Z][\w.&'-]*|(?<=[Tt]he )[a-z]+)(?: (?:(?:of|for|and|the) ){0,2}[A-Z][\w.&'-]*){0,8})"
    r"(?: \([^()]{2,30}\))?(?: and (?:its|our) \w+(?: \w+)?)?(?:,[^,]{1,120},)?$"
)
_OTHERS = re.compile(r"(?i)(?:^|, )(?:some|many|others|those|they|he|she|critics|opponents|proponents)\b[^,]*$")
_SAID = r"(?: (?:said|stated|testified)(?: that s?he)?)?"
_JOINED = re.compile(r"\b(?:and|but|yet)$")
_GOVERNMENT = frozenset(("department", "administration", "agency", "service", "bureau", "office"))
_ADDRESSED = frozenset(("board", "commission", "committee", "congress", "state"))
_TAKES_A_SIDE = re.compile(
    r"\b(?:support|oppos|object|endors|urg|recommend|argu|claim|contend|sa(?:y|id)|testif)(?:e?s|ed|e|ied)?\b"
)


def before_verb(text: str, verb: int) -> tuple[str, bool]:
    """The words up to the verb's adverbs and auxiliaries, and whether those negate it."""
    lead = _BEFORE_VERB.search(text, 0, verb)
    return (text[: lead.start()], bool(lead["no"])) if lead else (text[:verb], False)


def reports_another(text: str, speaker: Speaker) -> bool:
    """Whether the sentence tells what side somebody else takes, as "The Dairy League opposes it"."""
    verb = _TAKES_A_SIDE.search(text)
    before = before_verb(text, verb.start())[0] if verb else ""
    name = _THIRD_PERSON.search(before)
    is_name = bool(name and name["name"][0].isupper() and (" " in name["name"] or name["name"].isupper()))
    return (
        bool(is_name or _OTHERS.search(before))
        and not is_speaker(before, speaker)
        and not re.search(r"\b(?:I|[Ww]e)\b", text)
    )


def is_speaker(before: str, speaker: Speaker) -> bool:
    """Whether the words end in a subject that means the speaker, or the body that the speaker is named with."""
    if _FIRST_PERSON.search(before):
        return True
    if speaker.person and re.search(
        rf"(?i)(?:\b{re.escape(person_name(speaker.name).surname)}|the witness){_SAID}$", before
    ):
        return True  # an abstract reports the witness in the third person
    if joined := _JOINED.search(before):
        # The second verb of "We support rule 4 but oppose rule 5" has the subject of the first.
        opening = before[: joined.start()].split(" ")
        return any(is_speaker(" ".join(opening[:length]), speaker) for length in range(1, min(len(opening), 8)))
    subject = _THIRD_PERSON.search(before)
    if not subject:
        return False
    own = organization_words(" ".join(filter(None, (speaker.role, speaker.organization, speaker.represents))))
    words = organization_words(subject["name"])
    last = subject["name"].rpartition(" ")[2]
    if last.isupper() and len(last) > 1:
        initials = iter(word[0] for word in own)
        return last.lower() in own or all(letter in initials for letter in last.lower() if letter.isalpha())
    if len(words) == 1 and words[0] in _GOVERNMENT:
        return not _GOVERNMENT.isdisjoint(own)
    if len(words) == 1 and words[0] in ORGANIZATION_WORDS - _ADDRESSED and not subject["name"].islower():
        return bool(speaker.organization)  # "the Tribe", "the Chamber"
    stems = {word.removesuffix("s") for word in own}
    return (
        bool(words)
        and all(word.removesuffix("s") in stems for word in words[-2:])
        and (last[0].isupper() or last in ORGANIZATION_WORDS)
    )
