"""Defined terms, on an invented order."""

from corpus.readers.read import read_file
from corpus.text.quoting import cited
from extract.description.describe import describe
from extract.document_facts import extract_facts
from kb.corrections.model import ReadingCorrection
from kb.corrections.readings import correct_readings
from kb.editions.placing import place_documents
from kb.lineage.trace import trace_lineage
from kb.link.terms import link_terms

ORDER = b"""Rules for Dairies

Adopted May 2, 1931.

Sec. 1. Definitions. "Tank" means any closed vcssel.

Sec. 2. Cooling. Milk in tanks shall be cooled at once.

Sec. 3. Washing. Tanks shall be washed daily.
"""


def test_a_definition_keeps_its_marks():
    entry = ReadingCorrection("entry", "order.txt", None, "vcssel", "vessel")
    (document,), _ = correct_readings(read_file("order.txt", ORDER).documents, [entry])
    facts = [extract_facts(document, describe(document))]
    (term,) = link_terms(trace_lineage(place_documents(facts).knowledge, facts, ()), facts).terms
    assert cited(term.definition, term.marks).endswith("any closed [ve]ssel.")
