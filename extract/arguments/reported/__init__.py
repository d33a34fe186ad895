"""Arguments that an order, a final rule or a report of a meeting ascribes to parties, and the rulings on them."""
