"""Applies corrections.toml. An entry that matches nothing becomes a finding."""
