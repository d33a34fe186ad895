"""The colours and the typeface of the Office files. The HTML file's style sheet has the same."""

from site_gen.exports.layout.runs import Tracked

TYPEFACE = "Arial"
INK = "1F3A5F"
GREY = "595959"
BORDER = "BFC5CC"
WHITE = "FFFFFF"
EDIT_COLOURS = {Tracked.INSERTED: "0A6630", Tracked.DELETED: "B3261E"}
