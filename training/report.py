"""The tables that training prints, in Markdown."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from statistics import mean

from extract.arguments.classifier import Judgment, Kind
from extract.arguments.classifier.judgment import LEAST_CONFIDENCE, OUTCOMES, SIDES
from extract.model.vocabulary import SURE_STANCE
from training.examples import Example

_BANDS = (0.0, LEAST_CONFIDENCE, 0.6, SURE_STANCE, 0.9, 1.01)


def _table(rows: Iterable[Sequence[str]]) -> str:
    head, *body = rows
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *body))


def _balanced(pairs: Sequence[tuple[str, str]]) -> str:
    """The mean, over the wanted answers, of the share given right."""
    wanted = sorted({label for label, _ in pairs})
    return f"{mean(mean(given == each for label, given in pairs if label == each) for each in wanted):.1%}"


def _likeliest(example: Example, judgment: Judgment) -> str:
    """The side of what is known to argue, or the outcome of what is known to rule."""
    if example.kind is Kind.ARGUES:
        return max(SIDES, key=judgment.stances.__getitem__)
    return max(OUTCOMES, key=judgment.outcomes.__getitem__)


def comparison(examples: Sequence[Example], models: Mapping[str, Sequence[Judgment]], cues: Sequence[Example]) -> str:
    """Balanced accuracy. `cues` holds the answers of the cue tables, which judge no kind."""
    columns = {
        "Stance": [e.label in SIDES for e in examples],
        "Stance, rules": [e.label in SIDES and e.file.startswith("register") for e in examples],
        "Stance, hearings": [e.label in SIDES and not e.file.startswith("register") for e in examples],
        "Outcome": [e.label in OUTCOMES for e in examples],
    }

    def cells(given: Sequence[str]) -> list[str]:
        return [
            _balanced([(e.label, answer) for e, answer, asked in zip(examples, given, column, strict=True) if asked])
            for column in columns.values()
        ]

    cued = {each.passage: each.label for each in cues}
    rows = [
        ["Model", "Kind", *columns],
        ["Sentences", str(len(examples)), *(str(sum(column)) for column in columns.values())],
        ["Cue tables", "", *cells([cued.get(each.passage, Kind.NEITHER) for each in examples])],
    ]
    for name, judgments in models.items():
        pairs = list(zip(examples, judgments, strict=True))
        kind = _balanced([(example.kind, judgment.kind) for example, judgment in pairs])
        rows.append([name, kind, *cells([_likeliest(*pair) for pair in pairs])])
    return _table(rows)


def calibration(sets: Mapping[str, Sequence[tuple[Example, Judgment]]]) -> str:
    """How often the likeliest side is right, by the confidence given."""
    bands = list(pairwise(_BANDS))
    rows = [["Right, by confidence", *(f"{low:.2f} to {min(high, 1):.2f}" for low, high in bands), "Balanced"]]
    for name, pairs in sets.items():
        sided = [(e.label, _likeliest(e, judgment), judgment.confidence) for e, judgment in pairs if e.label in SIDES]
        within = [[label == side for label, side, sure in sided if low <= sure < high] for low, high in bands]
        shares = [f"{mean(right):.0%} of {len(right)}" if right else "" for right in within]
        rows.append([name, *shares, _balanced([(label, side) for label, side, _ in sided])])
    return _table(rows)
