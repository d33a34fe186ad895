"""Judges a stance from words: a sentence, or a question and its answer together."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from extract.sentences import quotation_spans
from extract.testimony.cues import CUES, PREMISES, QUESTION_CUES, Cue, Strength
from extract.testimony.names import HONORIFIC
from extract.testimony.phrases import FAVOR, OPPOSE, STATUS_QUO, one_of, whole_words
from extract.testimony.subjects import Mention, Weight
from extract.vocabulary import Stance

_NEW_SIDE = one_of("oppos support object favou?r ask urge request suggest recommend ha[vs]e?_no")
_CLAUSE_BREAK = re.compile(
    r"; |, (?=(?:we|I) )|,? (?:but|although|though|whereas|yet) |, (?:while|however,) "
    rf"|,? and (?=(?:we |I |it |they )?(?:\w+ly |also |do not )?{_NEW_SIDE})"
)
_NEGATIVES = r"""not(?!_only) no(?!_doubt|_question|,) never cannot neither nor hardly nobody none nothing unable
far_from without(?=_\w*$)"""
_NEGATION = re.compile(rf"\b{one_of(_NEGATIVES)}\b")
_NEGATION_REACH = 6  # words; enough for "do not believe that the rule is"
_NEGATION_ENDS = re.compile(r".*(?:,|\b(?:and|because|since|so|which|therefore)\b)")
_SUPPOSING = re.compile(r"\b(?:if|whether|unless|suppose|supposing|assuming|in case)\b[^,]*$")
_CONTRARY_TO_FACT = re.compile(r"(?:we|i) (?:would|might) (?:\w+ )?(?:oppos|object|support|favou?r|have to)")

_OTHERS = one_of(
    r"""some others those many several opponents proponents critics supporters who somebody someone people you
    (?:mr|mrs|ms|dr)\.?_\w+ (?:the|a)_(?:previous|last|other|earlier)_\w+"""
)
_CLAIMS = one_of("says? said claims? claimed argues? argued contends? contended thinks? believes? testified told")
# Somebody else's view, or one that the speaker no longer holds.
_REPORTED = re.compile(
    rf"\b(?:{_OTHERS}|they|nobody|no one)(?: \w+){{0,3}} {_CLAIMS}\b"
    rf"|\bit (?:has been|was|is) {_CLAIMS}\b|\bcannot say\b"
    r"|\b(?:formerly|originally|at first|used to)\b[^,]*$|\b(?:testimony|statement|evidence|letters?|in order to) $"
)
_OTHERS_AS_SUBJECT = re.compile(
    rf"(?:^|, |\b(?:that|know|and|while|although) ){_OTHERS}(?: (?!(?:we|i|our|us)\b)[\w']+){{0,3}} $|\bwho (?:\w+ )?$"
)
_SPEAKERS = one_of(r"i we he she they (?:our|my)_\w+ association union league industry company \w{3,}(?:ers|ors|men)")
_OWN = re.compile(rf"(?:^|\b{_SPEAKERS}(?: [\w']+){{0,4}} )$")
_THIRD_PERSON = re.compile(r"(?:although |while |though )?the(?: (?!we\b|i\b|our\b)\w+){1,5} ")
_ATTITUDE = re.compile(rf"{FAVOR}|{OPPOSE}")
_UNDER_OLD_RULE = re.compile(rf"(?:^|under |with ){STATUS_QUO}|\b(?:at present|today|in the past|last year)\b")
_ON_PROPOSAL = re.compile(
    r"\b(?:would|could|will|might|means|propos\w+|revis\w+|change|amendment|(?:new|this|the) rule)\b"
)
_NEITHER = re.compile(
    r"\bneither\b.{0,40}\bnor (?:oppos|support|object|against|for\b)|\bno (?:position|opinion|view)\b"
    r"|\b(?:support|favou?r|for) or (?:oppos|against)"
)

_SHORT_ANSWER = r"(?:i|we|it|they|there) (?:\w+ly )?(?:do|does|am|is|are|would|will|have|has|should|can)"
_SO = r"(?:think|believe) (?:so|(?:that )?it (?:is|would|will|should)\W*$)"
_YES = re.compile(
    one_of(
        r"""[yv]es certainly absolutely definitely of_course indeed surely by_all_means very_much very\W*$ correct
        decidedly emphatically unquestionably undoubtedly that_is_(?:right|correct)"""
    )
    + rf"|{_SHORT_ANSWER}(?: indeed| be)?\W*(?:$|,)|(?:i|we) {_SO}"
)
_NO = re.compile(
    one_of(
        r"""no(?:\W*$|[,.;:]|_sir|_ma|_indeed) none\b not_(?:at_all|in|as|a_bit|to_my|that|for|from) never\b
        by_no_means hardly (?:\w+ly|of_course),?_(?:not|no\b) on_the_contrary quite_the_contrary far_from_it"""
    )
    + rf"|{_SHORT_ANSWER} ?not(?: be)?\W*(?:$|,)|(?:i|we) (?:do not {_SO}|(?:think|believe) not)"
)
_FILLER = re.compile(r"[\W\d]*(?:(?:well|oh|frankly|most|in my (?:opinion|judgment|view)),? )*")
_NOT_YES_OR_NO = re.compile(
    r"(?:^|, )(?:what|why|how|which|who|when|where)\b|\b(?:heard|read|aware|familiar|know (?:of|whether|who))\b"
)
_HEDGE = re.compile(r"yes and no|(?:do not|cannot|could not) (?:know|say)|no opinion")


@cache
def _compiled(cues: tuple[Cue, ...]) -> tuple[tuple[re.Pattern[str], Cue], ...]:
    """On first use, because the tables are slow to compile and most documents have no testimony."""
    return tuple((whole_words(cue.patterns), cue) for cue in cues)


@dataclass(frozen=True, slots=True)
class Sign:
    """One piece of evidence for a stance."""

    stance: Stance
    strength: Strength
    numbers: tuple[str, ...] = ()  # the rules that its own clause names; otherwise it is about the subject


@dataclass(frozen=True, slots=True)
class Sentence:
    """`text[start:end]`, with the mentions of rules that lie in it."""

    text: str
    start: int
    end: int
    mentions: tuple[Mention, ...] = ()
    surname: str = ""  # of the witness, whom an abstract reports in the third person

    @property
    def words(self) -> str:
        return self.text[self.start : self.end]

    def plain(self, start: int | None = None, end: int | None = None) -> str:
        """The form that cues are written for."""
        at = self.start if start is None else start
        end = self.end if end is None else end
        pieces: list[str] = []
        for mention in self.mentions:
            if at <= mention.start and mention.end <= end:
                between = self.text[at : mention.start]
                old = self.text[mention.start : mention.end].lower().startswith(("present", "existing", "current"))
                if not (pieces and between.strip(" ,-") in ("", "and", "or", "to", "through")):
                    pieces += [re.sub(r"\b[Tt]he $", "", between), "the present rule" if old else "the rule"]
                at = mention.end
        words = "".join([*pieces, self.text[at:end]])
        for first, last in reversed(quotation_spans(words)):
            words = f'{words[:first]}""{words[last:]}'
        if self.surname:
            words = re.sub(rf"(?i)\b(?:{HONORIFIC} {re.escape(self.surname)}|the witness)\b", "he", words)
        words = words.lower().replace("can't", "cannot").replace("won't", "will not").replace("n't", " not")
        return re.sub(r"[\[\]]|(?:\. ){2,}", "", words.replace("'re ", " are ").replace("i'm ", "i am "))

    def named(self, start: int | None = None, end: int | None = None) -> tuple[str, ...]:
        """The rules that it cites other than in passing."""
        start, end = self.start if start is None else start, self.end if end is None else end
        numbers = (m.number for m in self.mentions if start <= m.start < end and m.weight > Weight.PASSING)
        return tuple(dict.fromkeys(numbers))

    def clauses(self) -> Iterator[tuple[int, int]]:
        at, end = self.start, self.end
        quotations = quotation_spans(self.text[at:end])
        for joint in _CLAUSE_BREAK.finditer(self.text, at, end):
            if not any(first <= joint.start() - self.start < last for first, last in quotations):
                yield at, joint.start()
                at = joint.end()
        yield at, end


def signs_in(sentence: Sentence) -> list[Sign]:
    if sentence.words.endswith("?") or _NEITHER.search(sentence.plain()):
        return []
    signs, numbers = [], tuple[str, ...]()
    for start, end in sentence.clauses():
        numbers = sentence.named(start, end) or numbers
        clause = sentence.plain(start, end)
        # In "If it went further, we would object" the speaker does not object yet.
        if not (_CONTRARY_TO_FACT.match(clause) and sentence.words.startswith(("If ", "Had "))):
            signs += [Sign(stance, strength, numbers) for stance, strength in _in_clause(clause)]
    return signs


def _in_clause(clause: str) -> Iterator[tuple[Stance, Strength]]:
    claimed: list[tuple[int, int]] = []
    for pattern, cue in _compiled(CUES):
        for match in pattern.finditer(clause):
            if any(start < match.end() and match.start() < end for start, end in claimed):
                continue
            claimed.append(match.span())
            before = clause[: match.start()]
            if _REPORTED.search(before) or _SUPPOSING.search(before) or (cue.personal and not _OWN.search(before)):
                continue
            is_attitude = cue.strength is Strength.DECLARATION or cue.personal
            if _OTHERS_AS_SUBJECT.search(before) if is_attitude else _is_of_the_old_rule(clause, match):
                continue
            stance = cue.negated if _is_negated(before, match[0], cue) else cue.stance
            if stance and (cue.strength > Strength.HINT or _ON_PROPOSAL.search(clause) or _NEGATION.search(match[0])):
                # "The dealers support it" may be the witness's own side or the other, so "we oppose it" outranks it.
                unsure = stance is not Stance.AMEND and _THIRD_PERSON.fullmatch(before) and _ATTITUDE.match(match[0])
                yield stance, min(cue.strength, Strength.JUDGMENT) if unsure else cue.strength


def _is_of_the_old_rule(clause: str, match: re.Match[str]) -> bool:
    """What the present rule prevents or causes says nothing of the proposal."""
    before = clause[: match.start()]
    old = _UNDER_OLD_RULE.search(before)
    return old is not None and not re.search(r"propos|revis|\bnew\b|change", before[old.end() :] + match[0])


def _is_negated(before: str, words: str, cue: Cue) -> bool:
    if ends := _NEGATION_ENDS.match(before):
        before = before[ends.end() :]
    count = len(_NEGATION.findall(" ".join(before.split()[-_NEGATION_REACH:])))
    # A cue such as "no need" has its own negative, which is part of its sense.
    if not _NEGATION.search(cue.example.lower()):
        count += len(_NEGATION.findall(words))
    return count % 2 == 1


def sign_of_exchange(question: Sentence, answer: Sentence) -> Sign | None:
    """What the first sentence of an answer shows, given the question."""
    asked, reply = question.plain(), answer.plain()
    filler = _FILLER.match(reply)
    reply = reply[filler.end() :] if filler else reply
    if _HEDGE.search(reply) or _NEITHER.search(asked):
        return None
    yes, no = _YES.match(reply), _NO.match(reply)
    for pattern, cue in _compiled(PREMISES):
        if pattern.search(asked):
            return None if no else Sign(cue.stance, cue.strength, question.named())
    if _NOT_YES_OR_NO.search(asked) or not (yes or no):
        return None
    for pattern, cue in _compiled(QUESTION_CUES):
        if (match := pattern.search(asked)) and not _SUPPOSING.search(asked[: match.start()]):
            stance = cue.negated if no else cue.stance
            return Sign(stance, cue.strength, question.named()) if stance else None
    return None


def weigh(signs: Sequence[Sign]) -> Stance:
    """The strongest kind of evidence decides, if one side has twice as much of it as the other."""
    if any(sign.stance is Stance.AMEND for sign in signs):
        return Stance.AMEND
    for least in reversed(Strength):
        support, oppose = (
            sum(sign.strength for sign in signs if sign.stance is side and sign.strength >= least)
            for side in (Stance.SUPPORT, Stance.OPPOSE)
        )
        if max(support, oppose) >= max(2 * min(support, oppose), Strength.JUDGMENT):
            return Stance.SUPPORT if support > oppose else Stance.OPPOSE
    return Stance.UNCLEAR
