"""Finds the damage that needs no candidates: stray capitals, specks and lost figures."""
