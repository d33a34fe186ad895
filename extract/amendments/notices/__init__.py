"""The instructions of an amending notice, act or order."""
