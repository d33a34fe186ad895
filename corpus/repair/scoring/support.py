"""What a reading rests on, besides fitting its sentence. Fluency alone never supplies a word."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from enum import Enum, auto

from rapidfuzz.distance import LCSseq, Levenshtein

from corpus.repair.evidence.confusions import slips_between
from corpus.repair.evidence.tokens import Phrase, Proposal
from corpus.repair.scoring.scorer import Scorer
from corpus.text.operative_words import OPERATIVE
from corpus.text.reading import Damage

_PHRASE = 3  # words; two go together by chance, as "by rule" does in any hearing on rules
_SHORT = 4  # letters; with one of so few misread, a word could be many others
_OUTSIDER = 0.001  # of the best reading's odds; one with less makes no sense in the sentence
_SAME_STEM = 0.7  # the share of the shorter of two words with which both begin
_STROKES = frozenset("ijl")  # what a scanner makes of the edge of a page; any other letter may be left of "nor" or "by"
_PRINTINGS = 2  # times as often as the scan's phrase; one other printing may be the text before an amendment


class Support(Enum):
    PRINTING = auto()  # a parallel text has the words
    PHRASE = auto()  # the corpus has them with two of their neighbours
    LETTERS = auto()  # only what the scan has left of them


def support_of(scorer: Scorer, proposal: Proposal) -> Support:
    if proposal.parallel:
        return Support.PRINTING
    return Support.PHRASE if _attested(scorer, proposal) >= _PHRASE else Support.LETTERS


def rests_on_fluency(scorer: Scorer, proposal: Proposal, others: Iterable[Proposal]) -> bool:
    """Whether nothing but the run of the sentence picks this reading out. `others` are those for the same place."""
    seen = "".join(scorer.passage.words[proposal.first : proposal.last])
    true = "".join(proposal.words)
    if proposal.parallel or seen == true:
        return False
    if not true:
        return not _STROKES.issuperset(seen)
    if any(_fits_between(scorer, proposal, word) for word in _operative_readings(seen, true, proposal.cause)):
        return True
    if not seen:
        return not printings(scorer, proposal.first, proposal.last, proposal.words)
    kept = LCSseq.similarity(seen, true)
    is_scrap = 2 * kept <= len(true)
    scanned = tuple(scorer.passage.words[proposal.first : proposal.last])
    is_cut = proposal.cause in (Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN)
    if is_cut and kept < len(seen) > _SHORT and _attested(scorer, proposal._replace(words=scanned)) > 1:
        return True  # the corpus has the scan's own word in such a place too
    if support_of(scorer, proposal) is Support.PHRASE:
        # A common word that keeps next to nothing of the reading may stand for anything.
        return is_scrap and kept < len(seen) and scorer.vocabulary.english.is_function_word(seen)
    if not is_cut:
        if is_mechanical(scorer, proposal):
            return False
        if scorer.is_attached(proposal.first, proposal.last):
            return True
    if is_cut and kept < len(seen) and not _attested(scorer, proposal):
        return True  # a letter is misread, others are lost, and the corpus does not even use the word
    if kept < len(seen) <= _SHORT or (is_scrap and not (kept == len(seen) > 1 and _is_a_term(scorer, proposal))):
        return True
    return any(_is_a_rival(scorer, other, proposal) for other in others)


def is_mechanical(scorer: Scorer, proposal: Proposal) -> bool:
    """Whether the shapes of the letters, or this scanner's habits, account for every difference."""
    scanned = " ".join(scorer.passage.words[proposal.first : proposal.last])
    return scorer.findings.confusions.are_mechanical(slips_between(" ".join(proposal.words), scanned))


def printings(scorer: Scorer, first: int, last: int, words: Phrase) -> int:
    """How often the corpus has one word between the neighbours that the words `first:last` have here."""
    context = scorer.context
    if len(words) != 1 or first == 0 or last >= len(context):
        return 0
    return scorer.language.count((context[first - 1], words[0], context[last]))


def is_standard(scorer: Scorer, at: int, word: str) -> bool:
    """Whether the corpus prints the phrase with this word several times for each time that it has the scan's."""
    as_scanned = printings(scorer, at, at + 1, (scorer.passage.words[at],))
    return printings(scorer, at, at + 1, (word,)) >= _PRINTINGS * max(as_scanned, 1)


def _attested(scorer: Scorer, proposal: Proposal) -> int:
    return len(scorer.slot(proposal.first, proposal.last).attested(proposal.words)[0])


def _is_a_term(scorer: Scorer, proposal: Proposal) -> bool:
    """Whether the corpus has the reading beside a neighbour, and both are words of substance, as in "oil lamp"."""
    phrase, _ = scorer.slot(proposal.first, proposal.last).attested(proposal.words)
    return len(phrase) > 1 and not any(map(scorer.vocabulary.english.is_common, phrase))


def _operative_readings(seen: str, true: str, cause: Damage) -> Iterator[str]:
    """The other negations, modals and numbers that the scan's letters fit as well."""
    if cause is Damage.LEFT_MARGIN:
        fitting = (word for word in OPERATIVE if word.endswith(seen))
    elif cause is Damage.RIGHT_MARGIN:
        fitting = (word for word in OPERATIVE if word.startswith(seen))
    else:
        most = min(Levenshtein.distance(seen, true), len(seen) // 2)
        fitting = (word for word in OPERATIVE if Levenshtein.distance(seen, word, score_cutoff=most) <= most)
    return (word for word in fitting if word != true)


def _fits_between(scorer: Scorer, proposal: Proposal, word: str) -> bool:
    """Whether the word is known beside each neighbour. Only a short one can be lost whole at a margin."""
    first, last, context = proposal.first, proposal.last, scorer.context
    if first == last and len(word) > _SHORT - 1:
        return False
    before = context[first - 1] if first and not scorer.passage.pauses(first) else ""
    after = context[last] if last < len(context) and not scorer.passage.pauses(last) else ""
    return all(scorer.language.has_pair(pair) for pair in ((before, word), (word, after)) if all(pair))


def _is_a_rival(scorer: Scorer, other: Proposal, best: Proposal) -> bool:
    """Whether another word has as good a claim, by the letters that it keeps and adds, and by its phrase."""
    ours, theirs = " ".join(best.words), " ".join(other.words)
    if other.odds < max(_OUTSIDER * best.odds, 1) or not theirs or _have_one_stem(ours, theirs):
        return False
    closer = _misread(scorer, best) - _misread(scorer, other)
    is_as_close = closer > 0 or (closer == 0 and len(theirs) <= len(ours))
    return is_as_close and _attested(scorer, other) + closer >= _attested(scorer, best)


def _misread(scorer: Scorer, proposal: Proposal) -> int:
    """How many of the scan's letters the reading does not keep."""
    seen = "".join(scorer.passage.words[proposal.first : proposal.last])
    return len(seen) - LCSseq.similarity(seen, "".join(proposal.words))


def _have_one_stem(one: str, other: str) -> bool:
    stem = max(round(_SAME_STEM * min(len(one), len(other))), _SHORT)
    return one[:stem] == other[:stem]
