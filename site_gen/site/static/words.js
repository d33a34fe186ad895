// Cuts text into terms exactly as kb/words.py does, and says which words are a slip of the finger apart.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const LETTERS = String.raw`[\p{L}\p{N}]+`;
  const WORD = String.raw`${LETTERS}(?:(?<=\p{Nd})(?:\.(?=\p{Nd})|,(?=\p{Nd}{3}(?!\p{Nd})))${LETTERS})*`;
  const LONGEST_TERM = 48;

  // The Porter2 stemmer, with the quirks of Whoosh's, since the index holds Whoosh's stems.
  const table = (pairs) => pairs.split(" ").map((pair) => pair.split(":"));
  const IRREGULAR = new Map(table(
    "skis:ski skies:sky dying:die lying:lie tying:tie idly:idl gently:gentl ugly:ugli early:earli only:onli singly:singl " +
    "sky:sky news:news howe:howe atlas:atlas cosmos:cosmos bias:bias andes:andes",
  ));
  const NOT_INFLECTED = "inning outing canning herring earring proceed exceed succeed".split(" ");
  // An ending, what replaces it, and the letters of which one must come before it.
  const DERIVATIONS = table(
    "ization:ize ational:ate fulness:ful ousness:ous iveness:ive tional:tion biliti:ble lessli:less entli:ent ation:ate " +
    "alism:al aliti:al ousli:ous iviti:ive fulli:ful enci:ence anci:ance abli:able izer:ize ator:ate alli:al bli:ble " +
    "ogi:og:l li::cdeghkmnrt",
  );
  const FURTHER = table("ational:ate tional:tion alize:al icate:ic iciti:ic ative: ical:ic ness: ful:");
  const SUFFIXES = table("al: ance: ence: er: ic: able: ible: ant: ement: ment: ent: ism: ate: iti: ous: ive: ize: ion::st");

  /** Where the region after the next vowel and consonant starts. */
  function region(word, from) {
    const match = word.slice(from).match(/^[^aeiouy]*[aeiouy]+[^aeiouy]/);
    return match ? from + match[0].length : word.length;
  }

  const firstRegion = (word) => word.match(/^(?:gener|arsen|commun)/)?.[0].length ?? region(word, 0);
  const endsShort = (word) => /^[aeiouy][^aeiouy]$|[^aeiouy][aeiouy][^aeiouywxY]$/.test(word);

  function singular(word) {
    if (word.endsWith("sses")) return word.slice(0, -2);
    if (/ie[ds]$/.test(word)) return word.slice(0, word.length > 4 ? -2 : -1);
    return /[^us]s$/.test(word) && /[aeiouy]./.test(word.slice(0, -1)) ? word.slice(0, -1) : word;
  }

  function uninflected(word, first) {
    const long = word.match(/eed(?:ly)?$/);
    if (long) return long.index >= first ? word.slice(0, long.index + 2) : word;
    const bare = word.replace(/(?:ed|ing)(?:ly)?$/, "");
    if (bare === word || !/[aeiouy]/.test(bare)) return word;
    if (/([bdfgmnprt])\1$/.test(bare)) return bare.slice(0, -1);
    return /(?:at|bl|iz)$/.test(bare) || (endsShort(bare) && firstRegion(bare) === bare.length) ? `${bare}e` : bare;
  }

  /** Replaces the first of the endings that the word has, if that starts no earlier than `from` allows. */
  function shortened(word, endings, from) {
    const [ending, instead, before] = endings.find(([end]) => word.endsWith(end)) ?? [];
    if (!ending) return word;
    const bare = word.slice(0, -ending.length);
    return bare.length >= from(ending) && (!before || before.includes(bare.at(-1))) ? bare + instead : word;
  }

  function stem(word) {
    if (word.length <= 2 || IRREGULAR.has(word)) return IRREGULAR.get(word) ?? word;
    word = word.replace(/^y/, "Y").replace(/([aeiouy])y/g, "$1Y");
    const first = firstRegion(word);
    const second = region(word, first);
    word = singular(word);
    if (NOT_INFLECTED.includes(word)) return word;
    word = uninflected(word, first).replace(/(?<=.[^aeiouy])[yY]$/, "i");
    word = shortened(word, DERIVATIONS, () => first);
    word = shortened(word, FURTHER, (ending) => (ending === "ative" ? second : first));
    word = shortened(word, SUFFIXES, () => second);
    const bare = word.slice(0, -1);
    const silent = word.endsWith("e") && (bare.length >= second || (bare.length >= first && !endsShort(bare)));
    return (silent || (word.endsWith("ll") && bare.length >= second) ? bare : word).replaceAll("Y", "y");
  }

  /** Without case, accents or the commas of a figure. */
  function folded(word) {
    const lower = word.slice(0, LONGEST_TERM).toUpperCase().toLowerCase().replaceAll("ς", "σ").replaceAll(",", "");
    return /^[ -~]*$/.test(lower) ? lower : lower.normalize("NFKD").replace(/[^\p{L}\p{N}]/gu, "") || lower;
  }

  const isAlphabetic = (word) => /^\p{L}+$/u.test(word);
  const term = (word) => (isAlphabetic((word = folded(word))) ? stem(word) : word);
  const wordsIn = (text) => [...text.matchAll(new RegExp(WORD, "gu"))];
  const terms = (text) => wordsIn(text).map(([word]) => term(word));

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

  ruletrace.words = { WORD, folded, isAlphabetic, term, terms, wordsIn, distance };
})();
