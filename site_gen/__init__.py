"""Answers to pages and exported tables. Internal."""
