"""Ties what documents state to rules and parties: positions, references, terms and quotations."""
