"""spaCy's bag-of-words text classifier over the features of a passage, and the file that holds its weights."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from extract.arguments.classifier.judgment import OUTCOMES, SIDES, Judgment, Kind

if TYPE_CHECKING:
    from spacy.tokens import Doc

WEIGHTS = Path(__file__).with_name("weights.npz")
_OUTPUTS = len(Kind) + len(SIDES) + len(OUTCOMES)
# Features are hashed into this many slots: enough that few share one, in 19 MB of memory.
_SLOTS = 1 << 19


def feature_value(count: int) -> float:
    """What each of a passage's `count` features counts for, so that length alone does not make the model surer."""
    return float(max(count, 1) ** -0.5)


def chances(scores: NDArray[np.float64]) -> NDArray[np.float64]:
    """Softmax along the last axis."""
    powers = np.exp(scores - scores.max(axis=-1, keepdims=True))
    return np.asarray(powers / powers.sum(axis=-1, keepdims=True))


class Network:
    """Its outputs are the scores of the three kinds, then of the three sides, then of the three outcomes."""

    def __init__(self) -> None:
        from spacy.util import registry  # spaCy takes over a second to import

        bag_of_words = registry.get("architectures", "spacy.TextCatBOW.v3")
        self._model = bag_of_words(
            exclusive_classes=False, ngram_size=1, no_output_layer=True, length=_SLOTS, nO=_OUTPUTS
        ).initialize()
        self._layer = self._model.get_ref("output_layer")
        self._bias = np.zeros(_OUTPUTS)

    @classmethod
    def of(cls, features: Sequence[str], weights: NDArray[np.float64], bias: NDArray[np.float64]) -> Network:
        """`weights` has a row for each feature."""
        network = cls()
        # The gradient puts each row in the two slots that spaCy hashes its feature to, and scoring adds the two.
        _, backpropagate = network._model.begin_update(_docs([[feature] for feature in features]))
        backpropagate(np.ascontiguousarray(weights / 2, dtype=np.float32))
        network._layer.set_param("W", network._layer.get_grad("W").astype(np.float16).astype(np.float32))
        network._bias = bias
        return network

    @classmethod
    def load(cls, file: Path = WEIGHTS) -> Network:
        network = cls()
        with np.load(file, allow_pickle=False) as stored:
            network._layer.set_param("W", stored["weights"].astype(np.float32))
            network._bias = stored["bias"]
        return network

    def save(self, file: Path = WEIGHTS) -> None:
        np.savez_compressed(file, weights=self._layer.get_param("W").astype(np.float16), bias=self._bias)

    def judge(self, passages: Sequence[Sequence[str]]) -> list[Judgment]:
        """Each passage is given as its features."""
        values = np.array([[feature_value(len(features))] for features in passages])
        scores = self._model.predict(_docs(passages)) * values + self._bias
        return [Judgment.of(*row) for row in chances(scores.reshape(len(passages), 3, -1)).tolist()]


def _docs(passages: Sequence[Sequence[str]]) -> list[Doc]:
    from spacy.tokens import Doc
    from spacy.vocab import Vocab

    vocab = Vocab()  # a shared one would keep every feature of every document
    return [Doc(vocab, words=list(features)) for features in passages]
