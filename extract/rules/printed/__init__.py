"""The rules that a document prints as its own text."""
