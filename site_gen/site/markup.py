"""The templates, compiled to plainer Python than Jinja's own, which spends most of its time in look-ups and calls.

In these templates `a.b` is always an attribute and never an item, and a function that a template calls is not handed
the context. Filters still are.
"""

from __future__ import annotations

from collections.abc import Callable, MutableMapping
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined, nodes
from jinja2.compiler import CodeGenerator, Frame, MacroRef

from site_gen.site.phrasing import counted, long_date


class Html(str):
    """Markup, which is not escaped again. It is far cheaper to make than MarkupSafe's."""

    __slots__ = ()

    def __html__(self) -> str:
        return self


def escape(value: object) -> str:
    """As MarkupSafe escapes, for text that goes straight into a page."""
    if type(value) is str:
        text = value
    elif type(value) is Html:
        return value
    elif hasattr(value, "__html__"):
        return str(value.__html__())
    else:
        text = str(value)
    if "&" in text or "<" in text or ">" in text or '"' in text or "'" in text:
        text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        return text.replace('"', "&#34;").replace("'", "&#39;")
    return text


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        # Our `escape` takes the place of the one that the generated module has imported from Jinja.
        self.writeline(f"from {__name__} import Html, escape")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        self.write("(")
        self.visit(node.node, frame)
        self.write(f").{node.attr}")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        if forward_caller or node.kwargs or node.dyn_args or node.dyn_kwargs:
            super().visit_Call(node, frame, forward_caller=forward_caller)
            return
        self.visit(node.node, frame)
        self.write("(")
        for argument in node.args:
            self.visit(argument, frame)
            self.write(", ")
        self.write(")")

    def macro_def(self, macro_ref: MacroRef, frame: Frame) -> None:
        """A macro whose arguments are all required is called by position, with none of Jinja's matching."""
        if (
            macro_ref.node.defaults
            or macro_ref.accesses_caller
            or macro_ref.accesses_kwargs
            or macro_ref.accesses_varargs
        ):
            super().macro_def(macro_ref, frame)
        else:
            self.write("lambda *arguments, body=macro: Html(body(*arguments))")


class _Templates(Environment):
    code_generator_class = _Generator

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        # Jinja's chain of maps would be walked for each import of each page.
        return {**self.globals, **(d or {})}


@cache
def templates() -> Environment:
    environment = _Templates(
        loader=PackageLoader("site_gen.site"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters.update(counted=counted, long_date=long_date, safe=Html, css=lambda name: name.replace(" ", "-"))
    return environment


@cache
def macro(template: str, name: str) -> Callable[[object], str]:
    """A macro of one argument. It gives a plain string, which pickles cheaply and which `|safe` takes into a page."""
    found = getattr(templates().get_template(template).module, name)
    return lambda argument: str(found(argument))
