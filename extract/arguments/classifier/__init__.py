"""Judges whether a sentence argues, rules or does neither, and with which stance or outcome."""

from extract.arguments.classifier.judge import classify
from extract.arguments.classifier.judgment import Judgment, Kind, Passage, overall

__all__ = ["Judgment", "Kind", "Passage", "classify", "overall"]
