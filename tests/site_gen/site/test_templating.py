"""The settings that the templates rely on."""

import pytest
from jinja2 import UndefinedError

from site_gen.site.templating import templates


def test_a_misspelt_attribute_is_an_error():
    with pytest.raises(UndefinedError, match="nmae"):
        templates().from_string("{% if lamp.nmae %}{% endif %}").render(lamp=object())
