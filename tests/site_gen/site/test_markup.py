"""The site's templates give what plain Jinja gives. All text is invented."""

from types import SimpleNamespace

import markupsafe
import pytest
from hypothesis import given
from hypothesis import strategies as st
from jinja2 import Environment

from site_gen.site.markup import escape, templates

LAMP = SimpleNamespace(name="<Lamp> & 'wick'", size=3, parts=["a<", "b>"])


@given(st.text() | st.text("<>&'\"a") | st.integers() | st.none() | st.text().map(markupsafe.Markup))
def test_escapes_as_markupsafe_does(value):
    assert escape(value) == markupsafe.escape(value)


@pytest.mark.parametrize(
    "source",
    [
        "{{ lamp.name }} {{ lamp.size }} {{ lamp.name.upper() }} {{ (lamp.name + '<').split(sep=' ')[0] }}",
        "{% macro b(x) %}<b>{{ x }}</b>{% endmacro %}{{ b(b(lamp.name)) }}",
        "{% macro b(x, y='<') %}<b>{{ x }}{{ y }}</b>{% endmacro %}{{ b(lamp.name) }}{{ b(1, y=lamp.name) }}",
        "{% macro b() %}<b>{{ caller() }}</b>{% endmacro %}{% call b() %}<i>{{ lamp.name }}</i>{% endcall %}",
        "{% set own %}<i>{{ lamp.name }}</i>{% endset %}{{ own }} {{ own ~ lamp.name }}",
        "{{ lamp.parts|join('&') }} {{ lamp.name|safe }} {{ lamp.name|e }}",
        "{% for part in lamp.parts %}{{ loop.index }}{{ part }}{% endfor %}",
    ],
)
def test_renders_as_plain_jinja_does(source):
    expected = Environment(autoescape=True).from_string(source).render(lamp=LAMP)
    assert templates().from_string(source).render(lamp=LAMP) == expected


def test_a_misspelt_attribute_is_an_error():
    with pytest.raises(AttributeError, match="nmae"):
        templates().from_string("{% if lamp.nmae %}{% endif %}").render(lamp=LAMP)
