"""Weighs each candidate reading against the scan, and decides what is repaired and what stays doubtful."""
