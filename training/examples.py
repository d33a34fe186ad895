"""The labelled passages: real ones, read in place from the public documents, and invented ones."""

from __future__ import annotations

import csv
import re
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from extract.arguments.classifier import Kind, Passage
from extract.model.vocabulary import PositionOutcome, Stance

HERE = Path(__file__).parent
Label = Stance | PositionOutcome | Kind  # the stance of what argues, the outcome of what rules, or Kind.NEITHER
LABELS: dict[str, Label] = {each.value: each for each in (*Stance, *PositionOutcome, Kind.NEITHER)}

_PAGE_OR_FOOTNOTE_MARK = re.compile(r"\(\nprinted page \d+\)|\[\n?\d+\n?\]")


@dataclass(frozen=True, slots=True)
class Example:
    passage: Passage
    label: Label
    file: str = ""  # within the folder of documents; empty for an invented one

    @property
    def kind(self) -> Kind:
        if isinstance(self.label, Kind):
            return self.label
        return Kind.ARGUES if isinstance(self.label, Stance) else Kind.RULES


def real_examples(documents: Path, table: str = "labels.csv") -> list[Example]:
    """The passages that `table` labels. Its offsets count the characters of a file read as UTF-8."""
    text_of = cache(lambda file: (documents / file).read_text(encoding="utf-8"))
    examples = []
    with (HERE / table).open(encoding="utf-8", newline="") as rows:
        for row in csv.DictReader(rows):
            text = _PAGE_OR_FOOTNOTE_MARK.sub(" ", text_of(row["file"])[int(row["start"]) : int(row["end"])])
            examples.append(Example(Passage(" ".join(text.split())), LABELS[row["label"]], row["file"]))
    return examples


def invented_examples() -> list[Example]:
    examples = []
    for file in sorted((HERE / "invented").glob("*.toml")):
        for label, lines in tomllib.loads(file.read_text(encoding="utf-8")).items():
            for line in lines.splitlines():
                question, _, text = line.rpartition(" | ")
                examples.append(Example(Passage(text, question), LABELS[label]))
    return examples
