// Reads a query exactly as kb/search/syntax.py does.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const { WORD, wordsIn } = ruletrace.words;
  const DEEPEST_NESTING = 20;
  const anyCase = (pattern) => pattern.replace(/(?<!\\)[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  const NAMES = anyCase(String.raw`rule|section|sec\b\.?|article|art\b\.?|regulation|reg\b\.?`);
  const LABEL = String.raw`(?<label>§{1,2}|\b(?:${NAMES}))\s*(?:[Nn][Oo]\.\s*)?`;
  const ARABIC = String.raw`\d{1,9}(?:\.\d{1,9}){0,4}[A-Za-z]?(?:-\d{1,9}){0,3}`;
  const CLAUSES = String.raw`(?:\(\w{1,5}\)){1,6}`;
  const END = String.raw`(?![\p{L}\p{N}_*\-]|[.,]\d)`;
  const TOKEN = new RegExp(
    [
      String.raw`(?<minus>(?<![^\s(])-(?=[^\s\d\-]))`,
      String.raw`"(?<phrase>[^"]*)"`,
      String.raw`(?<operator>[()"]|\b(?:AND|OR|NOT)(?![\w\-]))`,
      String.raw`${LABEL}(?<cited>${ARABIC}|(?<!\w)(?:[IVXLC]{1,8}|[ivx]{1,5}))${END}(?: ?(?<path>${CLAUSES}))?`,
      String.raw`(?<number>${ARABIC})${END}(?<clauses>${CLAUSES})?`,
      String.raw`(?<words>${WORD}(?:[\-'’\/]${WORD})*)(?<star>\*)?`,
    ].join("|"),
    "gu",
  );

  class MalformedError extends Error {}

  function joined(operands) {
    const flat = operands.flatMap((node) => node.all ?? [node]);
    return flat.length === 1 ? flat[0] : { all: flat };
  }

  /** Operators as strings, and the rest as nodes: { word }, { prefix }, { phrase } or { number }. */
  function tokensOf(query) {
    return [...query.replace(/[“”„]/g, '"').matchAll(TOKEN)].flatMap(({ groups: found }) => {
      if (found.minus || found.operator) return found.operator ?? "NOT";
      if (found.cited) return { number: found.cited, label: found.label, sure: true, clause: found.path };
      if (found.number) return { number: found.number, label: "", sure: Boolean(found.clauses), clause: found.clauses };
      const words = wordsIn(found.words ?? found.phrase).map(([word]) => word);
      if (!found.words) return words.length ? { phrase: words } : [];
      return joined(words.map((word, at) => (found.star && at === words.length - 1 ? { prefix: word } : { word })));
    });
  }

  function either(tokens, depth) {
    const operands = [all(tokens, depth)];
    while (tokens[0] === "OR" && tokens.shift()) operands.push(all(tokens, depth));
    return operands.length === 1 ? operands[0] : { either: operands };
  }

  function all(tokens, depth) {
    const operands = [operand(tokens, depth)];
    while (tokens.length && !["OR", ")"].includes(tokens[0])) {
      if (tokens[0] === "AND") tokens.shift();
      operands.push(operand(tokens, depth));
    }
    return joined(operands);
  }

  function operand(tokens, depth) {
    if (depth > DEEPEST_NESTING) throw new MalformedError("it is nested too deeply");
    if (!tokens.length) throw new MalformedError("it ends where a word should follow");
    const token = tokens.shift();
    if (token === "NOT") {
      const node = operand(tokens, depth + 1);
      return node.not ?? { not: node };
    }
    if (token === "(") {
      const node = either(tokens, depth + 1);
      if (!tokens.shift()) throw new MalformedError("a parenthesis is never closed");
      return node;
    }
    if (typeof token !== "string") return token;
    throw new MalformedError(token === '"' ? "a quotation mark is never closed" : `${token} follows no word`);
  }

  /** The query's tree, and a remark if its operators do not fit together. A query with no word is { all: [] }. */
  ruletrace.parse = (query) => {
    const tokens = tokensOf(query);
    try {
      const node = tokens.length ? either(tokens, 0) : { all: [] };
      if (tokens.length) throw new MalformedError("a parenthesis is never opened");
      return { node };
    } catch (error) {
      if (!(error instanceof MalformedError)) throw error;
      const plain = tokensOf(query.replace(/["“”„]/g, " ")).filter((token) => typeof token !== "string");
      return { node: joined(plain), remark: `Searched as plain words, since ${error.message}.` };
    }
  };
})();
