"""ruletrace."""
