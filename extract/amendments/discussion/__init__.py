"""The revisions that testimony and reasons speak of, with who asked and what came of it."""
