"""Invented regulations for lighthouses and bakeries, and builders of documents from plain text."""

from corpus.document import Document, Paragraph
from corpus.repair.run import repair_documents
from corpus.text.reading import Anchor, MarkKind, Reading

LAMPS = (
    "The keeper of every lighthouse shall light the lamps punctually at sunset and shall keep them burning at their "
    "full brilliancy until sunrise. Each morning the keeper shall clean the lenses and the windows of the lantern "
    "with a soft cloth, trim the wicks, and fill the reservoirs with fresh oil from the store. The quantity of oil "
    "consumed during the night shall be measured and entered in the journal of the station before the keeper leaves "
    "the tower."
)
VISITORS = (
    "Visitors may be admitted to the tower between the hours of nine and four, provided that the keeper or an "
    "assistant remains with them throughout the visit. No visitor shall touch any part of the apparatus or enter the "
    "room in which the oil is stored. The keeper shall not accept any payment from a visitor, and shall report to the "
    "inspector of the district every injury done to the buildings or the apparatus of the station."
)
WRECKS = (
    "When a vessel is wrecked within sight of the station, the keeper shall give such assistance to the crew as can "
    "be given without neglecting the light. He shall afterwards send to the inspector a written statement showing the "
    "name of the vessel, the state of the weather, and whether the light was seen from the deck before the vessel "
    "struck. Property saved from the wreck must be kept in a place of safety until the owner or his agent claims it."
)
OVENS = (
    "Every room in which bread is baked for sale shall have a smooth floor that can be washed, and the walls and "
    "ceiling of the room shall be painted or whitewashed at least once in each year. Flour shall be stored in a dry "
    "place upon shelves or platforms raised above the floor. No person shall sleep in any room where flour or bread "
    "is kept, and the employer shall provide a separate room in which the workers may change their clothing."
)
REGULATIONS = "\n\n".join((LAMPS, VISITORS, WRECKS, OVENS))
NOISE = "Tbe inspcctor sliall examiue the bnildings of eacb statiou and tbe jonrnal of tbe keeper."


def document(text, name="scan.txt", **fields):
    """Blank lines part the paragraphs, and every line has its anchor."""
    paragraphs, line = [], 1
    for block in text.split("\n\n"):
        anchors, offset = [], 0
        for row in block.split("\n"):
            anchors.append(Anchor(offset, line))
            offset, line = offset + len(row) + 1, line + 1
        paragraphs.append(Paragraph(Reading(block.replace("\n", " "), name, tuple(anchors))))
        line += 1
    return Document(name, tuple(paragraphs), **fields)


def readings(text, parallel=None):
    """The repaired paragraphs of `text`, in a corpus that may also hold a parallel printing."""
    corpus = [document(text), *([document(parallel, "twin.txt")] if parallel else [])]
    return [paragraph.reading for paragraph in repair_documents(corpus)[0].paragraphs]


def repaired(text, parallel=None):
    return "\n\n".join(reading.text for reading in readings(text, parallel))


def in_noise(sentence, parallel=None):
    """The reading of a sentence that stands in a badly scanned paragraph."""
    reading = readings(f"{NOISE} {sentence}\n\n{REGULATIONS}", parallel)[0]
    return reading.cut(reading.text.index("keeper.") + len("keeper. "))


def marked(reading, kind=MarkKind.DOUBTFUL):
    return [mark.raw for mark in reading.marks if mark.kind is kind]
