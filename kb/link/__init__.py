"""The steps that need the whole corpus. Each takes `Knowledge` and returns more of it."""
