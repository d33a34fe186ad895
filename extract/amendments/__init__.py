"""Amendments stated in words: their grammar, and how one is applied to a text."""
