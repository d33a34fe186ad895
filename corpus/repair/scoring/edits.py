"""Turns a decision into an edit: the words with their capitals, and the evidence in a phrase."""

from __future__ import annotations

import re
from collections.abc import Callable

from corpus.repair.evidence.confusions import slips_between
from corpus.repair.evidence.tokens import Proposal
from corpus.repair.scoring.calibration import confidence_of
from corpus.repair.scoring.decisions import Decision
from corpus.repair.scoring.scorer import Scorer
from corpus.repair.scoring.support import support_of
from corpus.text.reading import Damage, Edit, MarkKind, Source

Locate = Callable[[int], Source | None]

_OPENER = re.compile(r""" ["“‘'(\[]""")  # it belongs to the next line, so a word lost from this one goes before it
_UNCLOSED = re.compile(r"(?<!\S)['‘](?!.*\S['’](?!\w))")  # an apostrophe before a word that opens no quotation
_CAUSES = {
    Damage.LEFT_MARGIN: "cut off at the left margin",
    Damage.RIGHT_MARGIN: "cut off at the right margin",
    Damage.LETTERS: "misread",
    Damage.SPACING: "split or fused",
}


def edit_for(scorer: Scorer, decision: Decision, locate: Locate) -> Edit:
    passage, proposal = scorer.passage, decision.proposal
    first, last = decision.first, decision.last
    start = passage.spans[first][0] if first < len(passage.spans) else passage.spans[-1][1]
    end = passage.spans[last - 1][1] if last > first else start
    if proposal is None or decision.kind is MarkKind.DOUBTFUL:
        return Edit(start, end, passage.text[start:end], MarkKind.DOUBTFUL, _doubt(proposal), round(decision.chance, 1))
    confidence = confidence_of(support_of(scorer, proposal), decision.chance)
    evidence = f"{_cause(scorer, proposal)}; {_support(scorer, proposal, locate)}"
    text = _cased(scorer, proposal)
    if first == last:
        if first == len(passage.spans) or (proposal.cause is Damage.RIGHT_MARGIN and _OPENER.match(passage.gap(first))):
            start = end = passage.spans[first - 1][1]
            text = " " + text
        else:
            text += " "
    elif not text:
        spaced = passage.text[start - 1 : start] == " "
        start, end = (start - 1, end) if spaced else (start, end + (passage.text[end : end + 1] == " "))
    elif proposal.cause is Damage.RIGHT_MARGIN and _lost_its_stop(scorer, last):
        text += "."
    elif proposal.cause is Damage.LEFT_MARGIN and start and _UNCLOSED.match(passage.text, start - 1):
        start -= 1  # it is what the cut left of a letter
    return Edit(start, end, text, MarkKind.REPAIRED, evidence, confidence)


def _doubt(proposal: Proposal | None) -> str:
    if proposal is None:
        return "not a known word or figure"
    if proposal.first == proposal.last:
        return f"a word seems to be {_CAUSES[proposal.cause]}"
    guess = f'perhaps "{" ".join(proposal.words)}"' if proposal.words else "perhaps a speck"
    return f"seems {_CAUSES[proposal.cause]}; {guess}"


def _cause(scorer: Scorer, proposal: Proposal) -> str:
    if not proposal.words:
        return "a speck"
    if proposal.cause is Damage.LETTERS:
        seen = " ".join(scorer.passage.words[proposal.first : proposal.last])
        (true, read), *others = slips_between(" ".join(proposal.words), seen)
        if not others and true and scorer.findings.confusions.is_habit((true, read)):
            return f'this scan often reads "{true}" as "{read}"' if read else f'this scan often drops "{true}"'
    return _CAUSES[proposal.cause]


def _support(scorer: Scorer, proposal: Proposal, locate: Locate) -> str:
    if proposal.parallel and (source := locate(proposal.parallel.position)):
        return f"parallel text at {source}"
    # No count is given, so that a mark stays the same when another document changes.
    phrase, _ = scorer.slot(proposal.first, proposal.last).attested(proposal.words)
    return f'the corpus has "{" ".join(phrase)}"' if phrase else "general English"


def _cased(scorer: Scorer, proposal: Proposal) -> str:
    passage, first = scorer.passage, proposal.first
    text = " ".join("I" if word == "i" else word for word in proposal.words)
    if not text or first == len(passage.words):
        return text
    printed = passage.printed(first)
    opens = passage.opens_sentence(first)
    if first == proposal.last:
        return text.capitalize() if opens and printed.islower() else text
    if _is_in_capitals("".join(map(passage.printed, range(first, proposal.last)))):
        return text.upper()
    if printed[0].lower() == text[0]:
        is_capital = printed[0].isupper()
    else:
        is_clipped = proposal.cause is Damage.LEFT_MARGIN
        opens_item = opens or passage.gap(first).endswith("—")
        # A capital I in place of another letter is only an upright stroke.
        has_capital = (printed.istitle() and printed[0] != "I") or (opens_item and not printed[0].islower())
        is_capital = opens if is_clipped else has_capital
        is_capital = is_capital or _is_in_a_title(scorer, proposal)
    if len(proposal.words) > 1 and printed.lower() == "".join(proposal.words):
        cut = len(proposal.words[0])
        text = " ".join((proposal.words[0], printed[cut] + text[cut + 2 :]))
    return text[0].upper() + text[1:] if is_capital else text


def _is_in_capitals(printed: str) -> bool:
    """A misread letter may be a small one."""
    capitals = sum(map(str.isupper, printed))
    return len(printed) > 1 and capitals > 0 and 3 * capitals >= 2 * sum(map(str.isalpha, printed))


def _is_in_a_title(scorer: Scorer, proposal: Proposal) -> bool:
    passage = scorer.passage
    neighbours = [at for at in (proposal.first - 1, proposal.last) if 0 <= at < len(passage.words)]
    return (
        len(neighbours) == 2 and len(proposal.words[0]) > 3 and all(passage.printed(at).istitle() for at in neighbours)
    )


def _lost_its_stop(scorer: Scorer, following: int) -> bool:
    passage = scorer.passage
    return (
        following < len(passage.words)
        and passage.gap(following) == " "
        and passage.printed(following).istitle()
        and len(passage.words[following]) > 1
        and scorer.vocabulary.english.is_function_word(passage.words[following])
    )
