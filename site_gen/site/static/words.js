// Words: how text is cut into them, which share a stem, and which are a slip of the finger apart.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const WORD = /[0-9]+(?:\.[0-9]+)*|[\p{L}\p{Nl}\p{No}]+/gu;
  const WORD_AS_PRINTED = /[0-9]+(?:,[0-9]{3}(?![0-9]))*(?:\.[0-9]+)*|[\p{L}\p{M}\p{Nl}\p{No}]+/gu;
  const THOUSANDS = /(?<=[0-9]),(?=[0-9]{3}(?![0-9]))/g;
  const SHORTEST_STEM = 3;
  // Each round takes off the first ending that fits: plurals, verb endings, then derivations.
  const ENDINGS = [
    [[/ies$/, "y"], [/(ss|x|ch|sh)es$/, "$1"], [/([^su])s$/, "$1"]],
    [[/ied$/, "y"], [/eed$/, "eed"], [/([aeiouy].*?)(?:ing|ed)$/, "$1"], [/(.{4})ly$/, "$1"]],
    [[/(.{4})(?:ation|ate|at|ment|ance|ence|ness)$/, "$1"], [/(.{3}[st])ion$/, "$1"]],
    [[/e$/, ""], [/([b-df-hj-np-tv-z])\1$/, "$1"]],
  ];

  /** `words_of` in search/index.py must agree with this. */
  function wordsOf(text) {
    return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(THOUSANDS, "").match(WORD) || [];
  }

  /** Each word of a text, with where it stands. */
  function placesOf(text) {
    return [...text.matchAll(WORD_AS_PRINTED)].flatMap((match) =>
      wordsOf(match[0]).map((word) => ({ word, start: match.index, end: match.index + match[0].length })),
    );
  }

  function stem(word) {
    for (const round of ENDINGS) {
      const ending = round.find(([pattern]) => pattern.test(word));
      const shorter = ending ? word.replace(...ending) : word;
      if (shorter.length >= SHORTEST_STEM) word = shorter;
    }
    return word;
  }

  /** Letters inserted, dropped, changed or swapped; anything over `limit` comes out as `limit + 1`. */
  function distance(a, b, limit) {
    if (Math.abs(a.length - b.length) > limit) return limit + 1;
    let older = [];
    let above = Array.from({ length: b.length + 1 }, (_, j) => j);
    for (let i = 1; i <= a.length; i++) {
      const row = [i];
      for (let j = 1; j <= b.length; j++) {
        row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
        if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
      }
      if (Math.min(...row) > limit) return limit + 1;
      [older, above] = [above, row];
    }
    return Math.min(above[b.length], limit + 1);
  }

  ruletrace.words = { wordsOf, placesOf, stem, distance };
})();
