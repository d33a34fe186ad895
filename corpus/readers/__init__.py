"""One small reader for each file format, behind `read.read_file`."""
