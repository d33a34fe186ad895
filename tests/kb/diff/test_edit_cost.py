from kb.diff.edit_cost import CLOSE, LOOSE, looks_like


def test_a_closer_likeness_costs_less():
    assert looks_like("larnp", "lamp", CLOSE)
    assert looks_like("lsmp", "lamp", LOOSE)
    assert not looks_like("lsmp", "lamp", CLOSE)


def test_a_likeness_that_needs_context_explains_no_difference():
    assert not looks_like("rails", "fails", LOOSE)
