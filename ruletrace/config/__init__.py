"""The two files that a user may put in a corpus folder: corpus.toml and corrections.toml."""
