"""Applies stated revisions: compiles amended editions and reconstructs missing texts."""
