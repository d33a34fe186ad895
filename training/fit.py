"""Fits the three questions (kind, side, outcome) by logistic regression, and calibrates them out of fold."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize_scalar
from scipy.sparse import csr_matrix
from sklearn.linear_model import LogisticRegression

from extract.arguments.classifier import Kind
from extract.arguments.classifier.judgment import OUTCOMES, SIDES
from extract.arguments.classifier.network import chances, feature_value
from training.examples import Example

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Rows: TypeAlias = csr_matrix | NDArray[np.float32]
NO_ANSWER = -1  # the question does not arise, as the side of a ruling does not

_LEAST_USES = 2  # a feature of a single passage could only memorise it
_INVERSE_PENALTY = 8.0
# A larger value is penalised less. The more general a feature, the likelier it holds for another agency.
_OF_SYNONYMS = re.compile(r"(?:opens |with |but |if |not |> |[A-Z]+ ?)+")
_SYNONYM_VALUE, _WORD_VALUE, _PAIR_VALUE, _PHRASE_VALUE = 3.0, 1.7, 1.5, 1.0


def answers(examples: Sequence[Example]) -> Integers:
    """For each example, the index of its kind, of its side and of its outcome."""
    return np.array(
        [[_index(e.kind, tuple(Kind)), _index(e.label, SIDES), _index(e.label, OUTCOMES)] for e in examples]
    )


def _index(label: str, choices: Sequence[str]) -> int:
    return choices.index(label) if label in choices else NO_ANSWER


def vocabulary(passages: Sequence[Sequence[str]]) -> list[str]:
    uses = Counter(feature for features in passages for feature in features)
    return sorted(feature for feature, count in uses.items() if count >= _LEAST_USES)


def prior_values(names: Sequence[str]) -> Floats:
    def value(name: str) -> float:
        if _OF_SYNONYMS.fullmatch(name):
            return _PAIR_VALUE if ">" in name else _SYNONYM_VALUE
        return _PHRASE_VALUE if "+" in name or "_" in name else _WORD_VALUE

    return np.array([value(name) for name in names])


def design(passages: Sequence[Sequence[str]], names: Sequence[str]) -> csr_matrix:
    """A row for each passage and a column for each name."""
    column, priors = {name: at for at, name in enumerate(names)}, prior_values(names)
    cells = [
        (feature_value(len(features)) * priors[column[feature]], row, column[feature])
        for row, features in enumerate(passages)
        for feature in features
        if feature in column
    ]
    values, rows, columns = zip(*cells, strict=True)
    return csr_matrix((values, (rows, columns)), shape=(len(passages), len(names)))


@dataclass(frozen=True, slots=True)
class Linear:
    weights: Floats  # by column of the design, question and choice
    bias: Floats  # by question and choice

    def scores(self, rows: Rows) -> Floats:
        return np.asarray(rows @ self.weights.reshape(len(self.weights), -1)).reshape(-1, *self.bias.shape) + self.bias


def fit(rows: Rows, wanted: Integers) -> Linear:
    """Each choice of a question carries the same weight, however rare it is."""
    fitted = [
        LogisticRegression(C=_INVERSE_PENALTY, class_weight="balanced", max_iter=500).fit(
            rows[column != NO_ANSWER], column[column != NO_ANSWER]
        )
        for column in wanted.T
    ]
    return Linear(np.stack([each.coef_.T for each in fitted], axis=1), np.stack([each.intercept_ for each in fitted]))


def held_out(rows: Rows, wanted: Integers, folds: Integers) -> tuple[list[Linear], Floats]:
    """For each fold a model fitted on the others, and for each row the scores of the model that has not seen it."""
    models = [fit(rows[folds != fold], wanted[folds != fold]) for fold in range(folds.max() + 1)]
    scores = np.zeros((len(folds), *models[0].bias.shape))
    for fold, model in enumerate(models):
        scores[folds == fold] = model.scores(rows[folds == fold])
    return models, scores


def sharpness(scores: Floats, wanted: Integers) -> Floats:
    """Temperature scaling: for each question, the factor that makes the chances of held-out scores truest."""

    def loss(factor: float, question: int) -> float:
        asked = wanted[:, question] != NO_ANSWER
        given = chances(scores[asked, question] * factor)
        return float(-np.log(given[np.arange(len(given)), wanted[asked, question]]).mean())

    best = [minimize_scalar(loss, bounds=(0.1, 5), args=(at,), method="bounded").x for at in range(wanted.shape[1])]
    return np.round(best, 2)
