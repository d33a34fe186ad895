"""The benchmark: `make bench`. Not part of the installed package."""
