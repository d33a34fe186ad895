"""Proposes other readings for confused letters, clipped margins and run-in marginal notes."""
