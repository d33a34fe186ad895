"""Texts cut into lines, links and marks. All text is invented."""

from hypothesis import given
from hypothesis import strategies as st

from corpus.text.reading import Mark, MarkKind
from extract.rules.outline.clauses import clauses_of
from site_gen.site.paging import Link
from site_gen.site.wording import LinkedPhrase, text_blocks


@given(
    st.text(alphabet="ab(1) .\n\t", max_size=60), st.lists(st.integers(0, 60), max_size=6), st.text("ab (", max_size=3)
)
def test_setting_a_text_loses_no_word(text, cuts, phrase):
    cuts = sorted(min(cut, len(text)) for cut in cuts)
    marks = [Mark(start, end, MarkKind.DOUBTFUL, "", "", 0) for start, end in zip(cuts[::2], cuts[1::2], strict=False)]
    blocks = text_blocks(text, marks, [LinkedPhrase(Link(phrase, "/x"))], clauses_of(text), "v")
    shown = "".join(line.marker + "".join(r.text for c in line.cells for r in c) for b in blocks for line in b.lines)
    assert "".join(shown.split()) == "".join(text.split())


def test_a_citation_is_not_linked_inside_a_longer_number():
    (block,) = text_blocks("See section 7.2 and section 7.", phrases=[LinkedPhrase(Link("section 7", "/x"))])
    assert [(run.text, bool(run.phrase)) for run in block.lines[0].cells[0]] == [
        ("See section 7.2 and ", False),
        ("section 7", True),
        (".", False),
    ]
