"""The least that any such tool must do: tokenise each paragraph with blank spaCy, and index it in plain Whoosh."""

import json
import sys
from pathlib import Path

import spacy
from whoosh.fields import TEXT, Schema
from whoosh.index import create_in


def main(paragraphs_file: str, index_folder: str) -> None:
    paragraphs = json.loads(Path(paragraphs_file).read_text("utf-8"))
    language = spacy.blank("en")
    language.max_length = max(map(len, paragraphs)) + 1
    writer = create_in(index_folder, Schema(text=TEXT)).writer()
    for document in language.pipe(paragraphs):
        writer.add_document(text=document.text)
    writer.commit()


if __name__ == "__main__":
    main(*sys.argv[1:])
