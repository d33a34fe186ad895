"""Facts to answers: linking, storage, diff and search. Internal."""
