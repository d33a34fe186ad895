"""Reads the changes that one sentence states."""
