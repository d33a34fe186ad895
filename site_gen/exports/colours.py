"""The colours and the typefaces of the Office files. The HTML file's style sheet has the same."""

from site_gen.exports.layout.runs import Tracked

TYPEFACE, PROSE_TYPEFACE = "Arial", "Times New Roman"
INK = "1F3A5F"
GREY = "595959"
BORDER = "BFC5CC"
PALE = "E8ECF1"
WHITE = "FFFFFF"
EDIT_COLOURS = {Tracked.INSERTED: "0A6630", Tracked.DELETED: "B3261E"}
