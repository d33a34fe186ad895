"""From the lines of a page to whole paragraphs, in reading order."""
