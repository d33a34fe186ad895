"""Reads a query as typed: words, phrases, rule numbers, AND, OR, NOT and parentheses."""

from __future__ import annotations

import re
from dataclasses import dataclass

from kb.words import WORD

# Deeper than anyone types, and far from the interpreter's recursion limit.
DEEPEST_NESTING = 20


@dataclass(frozen=True, slots=True)
class QueryWord:
    text: str


@dataclass(frozen=True, slots=True)
class Prefix:
    text: str


@dataclass(frozen=True, slots=True)
class Phrase:
    words: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Cited:
    """A number that may be a rule's. It surely is if `label` ("rule", "§") or a clause goes with it."""

    number: str
    label: str = ""
    sure: bool = False


@dataclass(frozen=True, slots=True)
class Not:
    operand: Node


@dataclass(frozen=True, slots=True)
class All:
    operands: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Either:
    operands: tuple[Node, ...]


Node = QueryWord | Prefix | Phrase | Cited | Not | All | Either

_LABEL = r"(?P<label>§{1,2}|\b(?i:rule|section|sec\b\.?|article|art\b\.?|regulation|reg\b\.?))\s*(?i:no\.\s*)?"
_ARABIC = r"\d{1,9}(?:\.\d{1,9}){0,4}[A-Za-z]?"
_ROMAN = r"[IVXLC]{1,8}|[ivx]{1,5}"
_CLAUSES = r"(?:\(\w{1,5}\))"
_END = r"(?![\w*-]|[.,]\d)"
_TOKEN = re.compile(
    rf"""(?P<minus>(?<![^\s(])-(?=[^\s\d-]))
    | "(?P<phrase>[^"]*)"
    | (?P<operator>[()"]|\b(?:AND|OR|NOT)(?![\w-]))
    | {_LABEL}(?P<cited>{_ARABIC}(?:-\d{{1,9}}){{0,3}}|(?<!\w)(?:{_ROMAN})){_END}(?:\ ?{_CLAUSES}{{1,6}})?
    | (?P<number>{_ARABIC}(?:-\d{{1,9}}){{0,3}}){_END}(?P<clauses>{_CLAUSES}{{1,6}})?
    | (?P<words>{WORD.pattern}(?:[-'’/]{WORD.pattern})*)(?P<star>\*)?""",
    re.VERBOSE,
)
_CURLY_QUOTES = str.maketrans("“”„", '"""')


class MalformedError(ValueError):
    """The operators, quotation marks or parentheses of a query do not fit together."""


def parse(query: str) -> Node:
    """A query with no word in it is an `All` of nothing."""
    tokens = _tokens(query)[::-1]
    if not tokens:
        return All(())
    node = _either(tokens, 0)
    if tokens:
        raise MalformedError("a parenthesis is never opened")
    return node


def plain_words(query: str) -> Node:
    """The query without its operators, quotation marks and parentheses."""
    return _joined([token for token in _tokens(re.sub('["“”„]', " ", query)) if not isinstance(token, str)])


def _tokens(query: str) -> list[Node | str]:
    tokens: list[Node | str] = []
    for match in _TOKEN.finditer(query.translate(_CURLY_QUOTES)):
        if match["minus"] or match["operator"]:
            tokens.append(match["operator"] or "NOT")
        elif match["cited"]:
            tokens.append(Cited(match["cited"], match["label"], sure=True))
        elif match["number"]:
            tokens.append(Cited(match["number"], sure=bool(match["clauses"])))
        elif match["words"]:
            *first, last = WORD.findall(match["words"])
            tokens.append(_joined([*map(QueryWord, first), Prefix(last) if match["star"] else QueryWord(last)]))
        elif words := WORD.findall(match["phrase"]):
            tokens.append(Phrase(tuple(words)))
    return tokens


def _either(tokens: list[Node | str], depth: int) -> Node:
    operands = [_all(tokens, depth)]
    while tokens and tokens[-1] == "OR":
        tokens.pop()
        operands.append(_all(tokens, depth))
    return operands[0] if len(operands) == 1 else Either(tuple(operands))


def _all(tokens: list[Node | str], depth: int) -> Node:
    operands = [_operand(tokens, depth)]
    while tokens and tokens[-1] not in ("OR", ")"):
        if tokens[-1] == "AND":
            tokens.pop()
        operands.append(_operand(tokens, depth))
    return _joined(operands)


def _operand(tokens: list[Node | str], depth: int) -> Node:
    if depth > DEEPEST_NESTING:
        raise MalformedError("it is nested too deeply")
    if not tokens:
        raise MalformedError("it ends where a word should follow")
    token = tokens.pop()
    if token == "NOT":
        operand = _operand(tokens, depth + 1)
        return operand.operand if isinstance(operand, Not) else Not(operand)
    if token == "(":
        node = _either(tokens, depth + 1)
        if not tokens:
            raise MalformedError("a parenthesis is never closed")
        tokens.pop()
        return node
    if isinstance(token, str):
        raise MalformedError("a quotation mark is never closed" if token == '"' else f"{token} follows no word")
    return token


def _joined(operands: list[Node]) -> Node:
    flat = tuple(inner for node in operands for inner in (node.operands if isinstance(node, All) else (node,)))
    return flat[0] if len(flat) == 1 else All(flat)
