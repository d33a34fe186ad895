"""What repair may not do, however likely: guess a figure, a negation, a modal or a name, or undo an amendment."""

from __future__ import annotations

from collections import Counter

from rapidfuzz.distance import Levenshtein

from corpus.repair.evidence.confusions import looks_alike, slips_between
from corpus.repair.evidence.tokens import Proposal, is_figure
from corpus.repair.scoring.scorer import Scorer
from corpus.repair.scoring.support import is_standard
from corpus.text.honorifics import ABBREVIATED, HONORIFICS
from corpus.text.operative_words import NUMBER_WORDS, OPERATIVE
from corpus.text.reading import Damage

_NEGATING_PREFIXES = ("un", "non", "in", "im", "il", "ir", "dis")
_ENDINGS = ("s", "es", "d", "ed", "ly")
_TURN_MARKS = ("q", "a")
_MARGINS = (Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN)
_FIGURE_SUPPORT = 8  # words around that a parallel text must share before digits are taken for letters


def is_operative(word: str) -> bool:
    """Whether readers rely on the word letter for letter: a figure, a negation or a modal."""
    return word in OPERATIVE or is_figure(word) or word.endswith("n't")


def is_name(scorer: Scorer, at: int) -> bool:
    """Whether the word has a capital that its place in the sentence does not explain."""
    passage = scorer.passage
    if not passage.printed(at)[0].isupper():
        return False
    followed = at + 1 < len(passage.words) and passage.printed(at + 1)[0].isupper()
    return followed or not passage.opens_sentence(at) or _follows_title(scorer, at)


def is_allowed(scorer: Scorer, proposal: Proposal) -> bool:
    scanned = scorer.passage.words[proposal.first : proposal.last]
    seen, true = " ".join(scanned), " ".join(proposal.words)
    taken, given = Counter(scanned) - Counter(proposal.words), Counter(proposal.words) - Counter(scanned)
    sound = scorer.is_sound(proposal.first, proposal.last)
    if scanned and all(map(scorer.vocabulary.is_plausible, scanned)) and _is_rewording(seen, true, proposal):
        return False
    if not scanned and not proposal.parallel and scorer.passage.opens_sentence(proposal.first):
        return False  # what a sentence has lost at its start may be a "No"
    if _copies_a_misreading(scorer, proposal) or _may_lose_a_negation(scorer, seen, proposal):
        return False
    keeps_nothing = (
        sound and seen.isalpha() and proposal.cause in _MARGINS and seen[0] != true[0] and seen[-1] != true[-1]
    )
    # One other printing is then too little, since it may be of another edition.
    is_agreed = proposal.parallel is not None and proposal.parallel.lead > 1
    if keeps_nothing and not (is_agreed and is_standard(scorer, proposal.first, true)):
        return False
    if any(map(is_operative, taken)) and (any(map(is_operative, given)) or not _may_take(seen, true, sound, proposal)):
        return not sound and seen.replace(" ", "") == true
    if not all(_may_give(word, scorer, proposal) for word in given if is_operative(word)):
        return False
    names = (at for at in range(proposal.first, proposal.last) if is_name(scorer, at) or _follows_title(scorer, at))
    return all(_may_rename(scorer, at, proposal) for at in names)


def _copies_a_misreading(scorer: Scorer, proposal: Proposal) -> bool:
    """A form that recurs passes for a term of art. It may replace a word only if no English word is as likely."""
    english, counts = scorer.vocabulary.english, scorer.vocabulary.counts
    if proposal.cause is not Damage.LETTERS or len(proposal.words) != 1 or english.is_word(form := proposal.words[0]):
        return False
    candidates = scorer.findings.candidates.get(scorer.passage.words[proposal.first], ())
    words = (word for candidate in candidates for word in candidate.words if english.is_word(word))
    return any(counts[word] >= counts[form] and Levenshtein.distance(word, form) <= len(form) // 3 for word in words)


def _may_lose_a_negation(scorer: Scorer, seen: str, proposal: Proposal) -> bool:
    """Letters before a word, as in "msecure", may be a misread prefix that reverses it."""
    true = " ".join(proposal.words)
    if proposal.parallel or len(true) <= 3 or not seen.removesuffix(true).isalpha() or not seen.endswith(true):
        return False
    return any(scorer.vocabulary.english.is_word(prefix + true) for prefix in _NEGATING_PREFIXES)


def _is_rewording(seen: str, true: str, proposal: Proposal) -> bool:
    """A word and its opposite; or its plural or its past, where no margin can have cut the ending off."""
    shorter, longer = sorted((seen, true), key=len)
    if len(shorter) > 3 and any(longer == prefix + shorter for prefix in _NEGATING_PREFIXES):
        return True
    inflected = len(shorter) > 2 and any(longer == shorter + ending for ending in _ENDINGS)
    return inflected and (proposal.cause is not Damage.RIGHT_MARGIN or longer == seen)


def _may_take(seen: str, true: str, sound: bool, proposal: Proposal) -> bool:
    """Whether what reads as an operative word may be a misreading of an ordinary one."""
    if not proposal.words or not proposal.parallel:
        return not sound and " " in seen and len(proposal.words) == 1 and seen.replace(" ", "").isalpha()
    if any(map(is_figure, seen.split())):
        is_no_number = seen.startswith("0") or all(map(looks_alike, slips_between(true, seen))) or not sound
        return is_no_number and proposal.parallel.support >= _FIGURE_SUPPORT
    return not sound or (proposal.cause in _MARGINS and seen in true)


def _may_give(word: str, scorer: Scorer, proposal: Proposal) -> bool:
    """An operative word is read only from its own letters, and only if they fit no other such word as well."""
    seen, true = " ".join(scorer.passage.words[proposal.first : proposal.last]), " ".join(proposal.words)
    sound = scorer.is_sound(proposal.first, proposal.last)
    if is_figure(word):
        return False
    if word != true and word in seen:
        return not sound  # it was only run together with its neighbour
    if "".join(filter(str.isalnum, seen)) == word:
        return not sound or proposal.parallel is not None
    if word != true:
        return False
    slips, confusions = slips_between(true, seen), scorer.findings.confusions
    by_shape = all(looks_alike(slip) or (slip[1] and confusions.is_habit(slip, seen)) for slip in slips)
    distance = Levenshtein.distance(word, seen)
    if word.startswith(seen) or word.endswith(seen):
        fits = str.startswith if word.startswith(seen) else str.endswith
        is_ambiguous = any(fits(other, seen) for other in OPERATIVE - {word})
    else:
        is_ambiguous = any(Levenshtein.distance(other, seen) <= distance for other in OPERATIVE - {word})
    if is_ambiguous and not (by_shape and len(slips) == 1):
        return False
    if proposal.parallel:
        return by_shape or 2 * distance <= len(word)
    return not sound and (by_shape or (distance == 1 and len(word) > 3 and (word not in NUMBER_WORDS or len(word) > 6)))


def _may_rename(scorer: Scorer, at: int, proposal: Proposal) -> bool:
    """A name changes only to match a parallel text, or into a word of the corpus that its letters leave no doubt of."""
    seen = " ".join(scorer.passage.words[proposal.first : proposal.last])
    true = " ".join(proposal.words)
    confusions = scorer.findings.confusions
    slips = slips_between(true, seen)
    habitual = all(confusions.is_habit(slip, seen) or slip == ("", " ") for slip in slips)
    mechanical = all(looks_alike(slip) or confusions.is_habit(slip, seen) for slip in slips)
    sound = scorer.is_sound(proposal.first, proposal.last)
    if proposal.parallel and (proposal.cause in _MARGINS or (mechanical and not sound)):
        return True
    if _follows_title(scorer, at) or not proposal.words:
        return False
    if sound and (proposal.cause not in _MARGINS or not scorer.vocabulary.is_questionable(seen)):
        return False
    phrase, _ = scorer.slot(proposal.first, proposal.last).attested(proposal.words)
    is_common = all(word in scorer.findings.uncapitalised for word in proposal.words)
    is_cut = proposal.cause in _MARGINS and not sound and seen in true and len(true) - len(seen) <= len(seen) // 3
    is_plain = habitual or (is_cut and true in scorer.vocabulary.english.common)
    return (is_common and (len(phrase) > 1 or mechanical)) or (is_plain and len(phrase) > 0)


def _follows_title(scorer: Scorer, at: int) -> bool:
    if at == 0:
        return False
    before = scorer.passage.words[at - 1]
    is_initial = len(before) == 1 and scorer.passage.printed(at - 1).isupper() and before not in _TURN_MARKS
    introduces = before in ABBREVIATED or (
        (before in HONORIFICS or is_initial) and scorer.passage.printed(at).istitle()
    )
    return introduces and scorer.passage.gap(at) in (" ", ". ")
