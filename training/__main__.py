"""python -m training: remakes the weights, and prints how well they do on agencies that they have not seen."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

from corpus.text.sentences import sentence_spans
from extract.arguments.classifier import Judgment, Passage, overall
from extract.arguments.classifier.features import features
from extract.arguments.classifier.network import WEIGHTS, Network, chances
from training import encoder, report
from training.examples import HERE, Example, invented_examples, real_examples
from training.fit import Floats, Integers, Linear, answers, design, fit, held_out, prior_values, sharpness, vocabulary
from training.folds import FOLDS, folds_of_files


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument(
        "--documents",
        type=Path,
        default=HERE.parent.parent / "shared" / "outside",
        help="the folder that holds register/ and more-hearings/",
    )
    parser.add_argument("--cache", type=Path, default=HERE.parent / "build", help="where embeddings are kept")
    parser.add_argument("--no-encoder", action="store_true", help="skip the encoder, which needs a download")
    options = parser.parse_args()
    try:
        with threadpool_limits(1):  # sums on several threads round differently, and so would the weights
            train(options.documents, None if options.no_encoder else options.cache / "embeddings.npz")
    except OSError as error:
        parser.exit(1, f"Cannot train: {error}\n")


def train(documents: Path, embeddings: Path | None) -> None:
    real, invented = real_examples(documents), invented_examples()
    examples = real + invented
    fold_of = folds_of_files(real, documents)
    folds = np.array([fold_of[each.file] for each in real] + [at % FOLDS for at in range(len(invented))])
    passages = [features(each.passage) for each in examples]
    names, wanted = vocabulary(passages), answers(examples)
    rows = design(passages, names)

    models, scores = held_out(rows, wanted, folds)
    factors = sharpness(scores[: len(real)], wanted[: len(real)])
    _network(fit(rows, wanted), names, factors).save()

    # Measured through the network as it ships, with its hashing and rounding.
    networks = [_network(model, names, factors) for model in models]
    judged = [networks[fold].judge([passage])[0] for fold, passage in zip(folds, passages, strict=True)]
    paragraphs = [
        (each, _judge_whole(networks[fold_of[each.file]], each.passage.text))
        for each in real_examples(documents, "paragraphs.csv")
    ]
    compared = {"This classifier": judged[: len(real)]}
    if embeddings:
        compared[encoder.ENCODER] = _judge_by_encoder(examples, wanted, folds, embeddings)[: len(real)]
    pairs = list(zip(examples, judged, strict=True))
    sets = {"Sentences": pairs[: len(real)], "Paragraphs": paragraphs, "Invented sentences": pairs[len(real) :]}

    print(f"Wrote {WEIGHTS.name} ({WEIGHTS.stat().st_size / 1e6:.1f} MB)", end=" ")
    print(f"from {len(real)} real and {len(invented)} invented sentences.", end="\n\n")
    print(report.comparison(real, compared, real_examples(documents, "cue_answers.csv")), end="\n\n")
    print(report.calibration(sets))


def _network(model: Linear, names: Sequence[str], factors: Floats) -> Network:
    weights = model.weights * prior_values(names)[:, None, None] * factors[:, None]
    return Network.of(names, weights.reshape(len(names), -1), (model.bias * factors[:, None]).ravel())


def _judge_whole(network: Network, text: str) -> Judgment:
    return overall(network.judge([features(Passage(text[start:end])) for start, end in sentence_spans(text)]))


def _judge_by_encoder(examples: Sequence[Example], wanted: Integers, folds: Integers, cache: Path) -> list[Judgment]:
    """The same regression and folds, on the frozen encoder's embeddings."""
    texts = [f"{each.passage.question} {each.passage.text}".strip() for each in examples]
    _, scores = held_out(encoder.embeddings(texts, cache), wanted, folds)
    return [Judgment.of(*row) for row in chances(scores).tolist()]


if __name__ == "__main__":
    main()
