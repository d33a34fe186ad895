"""Makes the weights of the argument classifier, and measures it. Not part of the wheel."""
