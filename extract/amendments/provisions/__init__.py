"""The text that an amendment sets out, and its parts."""
