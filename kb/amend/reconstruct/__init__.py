"""Rebuilds the texts that a proceeding gives only as changes."""
