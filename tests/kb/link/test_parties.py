"""One party under its several names. All names are invented."""

from itertools import permutations, product

import pytest

from corpus.text.reading import Source
from extract.model.speech import Speaker
from kb.link import parties as linking
from kb.link.parties import Appearance, Parties

SOURCE = Source("hearing.txt", 1, 1)


def person(name, organization=None, document="hearing"):
    return Appearance(Speaker(name, None, organization, SOURCE), document, "dairies")


def company(name, *aliases, document="hearing", scope="dairies"):
    return Appearance(Speaker(name, None, name, SOURCE, person=False, aliases=aliases), document, scope)


def names(*appearances):
    parties = Parties(appearances)
    return [parties.party(appearance.speaker, appearance.document).name for appearance in appearances]


@pytest.mark.parametrize(
    "appearances",
    [
        (person("Thomas B. Orr"), person("T. B. Orr"), person("Thos. Orr"), person("Orr")),
        (person("Ada Cornwall"), person("Ada Comwall"), person("Ada Cornwal")),
        (person("Ada Finch", "Alder Farms"), person("Ada Finch", "Cream Council", "order")),
        (company("Brotherhood of Coopers"), company("Brother-hood of Coopers"), company("Brotherood of Coopers")),
        (company("National Cream Council"), company("NCC"), company("N. C. C."), company("Natl. Cream Council")),
        (company("Avon, Lea and Western"), company("Avon, Lea & Western"), company("Lea", document="order")),
        (company("Alder Creamery Company"), company("Alder Creamery Co."), company("Alder")),
        (company("United Milk Haulers", "Carters"), company("Carters")),
    ],
)
def test_one_party_has_its_fullest_name_in_any_order(appearances):
    for order in permutations(appearances):
        assert set(names(*order)) == {appearances[0].speaker.name}


@pytest.mark.parametrize(
    "appearances",
    [
        (person("Jane Orr"), person("Thomas Orr"), person("Orr")),
        (person("John Orr", "Alder Farms"), person("J. Orr", "Cream Council")),
        (person("John Orr, Jr."), person("John Orr, Sr.")),
        (person("Ada Hall"), person("Ada Hale")),
        (person("Jane Orr"), person("Orr", document="minutes")),
        (company("Lea Northern"), company("Lea Southern"), company("Lea")),
        (company("Northern Dairy Company"), company("Southern Dairy Company")),
        (company("Eastern Dairies"), company("Western Dairies")),
        (company("Alder Employees Union"), company("Alder")),
        (company("Carters Local 12"), company("Carters Local 13")),
        (company("National Cream Council"), company("NCC", document="order", scope="theatres")),
    ],
)
def test_different_parties_are_kept_apart(appearances):
    assert len(set(names(*appearances))) == len(appearances)


def test_the_other_names_are_kept_as_aliases():
    (party,) = Parties([company("National Cream Council"), company("NCC")]).records
    assert (party.key, party.person, party.aliases) == ("national-cream-council", False, ("NCC",))


def test_a_misread_role_takes_the_commoner_spelling_and_another_role_stays():
    roles = ["Chief Inspector of Dairies", "Chief Inspector of Dairies", "Chief Inspect of Dairies", "Deputy Inspector"]
    speakers = [Speaker("Ada Finch", role, None, SOURCE) for role in roles]
    parties = Parties([Appearance(speaker, "hearing", "dairies") for speaker in speakers])
    assert [parties.role(speaker, "hearing") for speaker in speakers] == [roles[0]] * 3 + [roles[3]]


def test_a_name_is_compared_only_with_those_that_share_a_word_with_it(monkeypatch):
    compared = []
    for name in ("same_person", "same_organization"):
        test = getattr(linking, name)
        monkeypatch.setattr(linking, name, lambda *pair, test=test: compared.append(pair) or test(*pair))
    words = ["".join(letters).title() + "ton" for letters in product(("ba", "do", "fu", "ki", "mel", "ros"), repeat=3)]
    Parties([person(f"Ada {word}", f"{word} Creamery League") for word in words])
    assert len(compared) < 10 * len(words)


def test_a_client_goes_by_the_partys_own_name():
    spellings = ["Brotherhood of Coopers", "Brotherhood of Coopers", "Brotherood of Coopers"]
    speakers = [Speaker("Tom Orr", "President", name, SOURCE, represents=name) for name in spellings]
    parties = Parties([Appearance(speaker, "hearing", "dairies") for speaker in speakers])
    assert parties.client(speakers[-1], "hearing") == "Brotherhood of Coopers"
