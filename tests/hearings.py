"""An invented hearing of Congress on two bills, set as the Government Publishing Office sets one."""

from corpus.readers.read import read_file
from extract.description.describe import describe
from extract.document_facts import extract_facts

HEARING = r"""<html>
<title> - H.R. 12 AND H.R. 34</title>
<body><pre>
[House Hearing, 101 Congress]

                         H.R. 12 AND H.R. 34

                         COMMITTEE ON DAIRIES
                       HOUSE OF REPRESENTATIVES

                             MAY 4, 1990

                            C O N T E N T S

Statement of Ada Finch, President, Valley Creamery
  League.........................................................     2

    The Committee met, pursuant to call, at 10 a.m., Hon. Ira
Hale presiding.

          OPENING STATEMENT OF CHAIRMAN IRA HALE

    Mr. Hale. The Committee will come to order. I oppose H.R. 12.

   STATEMENT OF ADA FINCH, PRESIDENT, VALLEY CREAMERY LEAGUE,
                         DUNMORE, OHIO

    Ms. Finch. Thank you. The League strongly supports H.R. 12,
the Clean Milk Act, because it would end the sale of warm milk.
    We oppose H.R. 34. The Carters Union supports that bill.
    [The prepared statement of Ms. Finch follows:]
  Prepared Statement of Ada B. Finch, President, Valley Creamery League
    Our members have cooled their milk since the flood.\1\ They ship to
nine towns.
---------------------------------------------------------------------------
    \1\ See the county report.
---------------------------------------------------------------------------
                                H.R. 12
    Section 3 would require a thermometer on every cart. We support
this provision.
    We also support Sections 5 (Washing of Cans) and 6 (Lids).
    We object to section 106 of the Pure Food Act, and the Section 106
process is slow, as is the Section 8 program and the Section 8 office.
                                H.R. 34
    We oppose section 3 of the bill, which would double the fee.
                                 ______

    Mr. Hale. Thank you. Is the fee so high?
    Ms. Finch. It is a week's milk.
    Mr. Hale. Nobody else pays it?
    [Whereupon, at noon, the Committee was adjourned.]
                                 ______

                 Prepared Statement of the Wexford Tribe
    The Tribe opposes H.R. 34, because it would tax our herds.
                                 <F-dash>
                      NATIONAL GUILD OF COOPERS
    The Guild takes no position on H.R. 12.
                                 ______

                                               Alder Farms Company,
                                          Dunmore, OH, May 5, 1990.
Hon. Ira Hale,
Chairman, Committee on Dairies, Washington, DC.
    Dear Mr. Chairman: I urge the Committee to pass H.R. 34, since it
would pay for the inspectors.
            Sincerely,
                                                   Tom Orr,
                                                         President.
                                 ______

                  Responses to Questions From Mr. Hale
    Question 1. Is the fee fair?
    Answer. We strongly support H.R. 34.
</pre></body></html>
"""


def document_of(text):
    (document,) = read_file("record.txt", text.encode()).documents
    return document


def facts_of(text):
    document = document_of(text)
    return extract_facts(document, describe(document))
