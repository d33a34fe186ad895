"""Names in addresses."""

import re

from hypothesis import given
from hypothesis import strategies as st

from site_gen.site.names import distinct_slug


@given(
    st.lists(st.text(max_size=70) | st.sampled_from(["con", "CON", "aux.txt", "a.", "..", "a b", "a-b"]), unique=True)
)
def test_names_are_distinct_and_safe_on_any_disk(texts):
    names = [distinct_slug(text) for text in texts]
    assert len(set(names)) == len(names)
    for name in names:
        assert re.fullmatch(r"[a-z0-9_]([a-z0-9._-]{0,58}[a-z0-9_])?", name)
        assert name.split(".")[0] not in ("con", "aux", "nul")
