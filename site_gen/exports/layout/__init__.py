"""Lays out the tables as grids of styled text, which the writer of each file format then prints."""
