"""Files to documents: readers, page layout and OCR repair. Internal."""
