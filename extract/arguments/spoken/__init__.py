"""The arguments that people make in their own words: statements, answers and letters."""
