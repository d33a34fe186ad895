"""Repair of scanner damage, from parallel printings, the corpus's own language and general English."""
