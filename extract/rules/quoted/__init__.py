"""The rules that a document quotes in its prose."""
