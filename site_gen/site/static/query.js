// Reads a query, and ranks the entries of the index against it.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const { wordsOf, stem, distance } = ruletrace.words;

  const SIGN = String.raw`§+\s*|(?:[Rr]ules?|RULES?|[Ss]ec(?:tion)?s?|SEC(?:TION)?S?|[Aa]rt(?:icle)?)\.?\s*`;
  const NUMBER = String.raw`\d(?:[\w.-]*\w)?`;
  const CLAUSES = String.raw`(?:\s?\(\w{1,5}\))*`;
  const PIECE = new RegExp(
    String.raw`(?<minus>(?<!\S)-)?(?:"(?<phrase>[^"]*)"?|(?<sign>${SIGN})?(?<number>${NUMBER})(?<clause>${CLAUSES})(?![^\s,;.)?])|(?<other>[^\s"]+))`,
    "g",
  );
  const MOST_TERMS = 24; // keeps a pasted page from loading the whole index
  const MOST_COMPLETIONS = 100; // of an unfinished word; they sit together in the index, so they are cheap to load
  const MOST_GUESSES = 12; // at a mistyped word
  const SHORTEST_PREFIX = 2;
  const TYPOS_BY_LENGTH = [[7, 2], [4, 1]]; // a word of at least so many letters may be out by so many
  // How much each way of matching counts, beside 1 for the very word.
  const WEIGHT = { stem: 0.85, typo: 0.7, prefix: 0.5, emphasis: 2.5, adjacent: 0.6, cited: 40, short: 0.6, figure: 1 };
  const KIND_WEIGHT = { rule: 1.35, testimony: 1, revision: 0.9, other: 0.7 };
  const GROUP_BONUS = 0.12; // a rule that matches in many places is a little likelier to be the one meant
  const NEARLY = 0.85; // the share of a result's best score at which the text in force is shown first
  const BM25 = { saturation: 1.2, length: 0.6 };

  /** Terms that must all match, each a list of alternatives, and terms that must not. */
  function parse(query) {
    const [wanted, unwanted] = [[], []];
    let operator = "";
    for (const match of query.replace(/[“”„]/g, '"').matchAll(PIECE)) {
      const { minus, phrase, sign, number, clause, other } = match.groups;
      if (["AND", "OR", "NOT"].includes(other)) {
        operator = other;
        continue;
      }
      const words = wordsOf(phrase ?? other ?? number);
      const excluded = minus || operator === "NOT";
      let terms = words.map((word) => ({ words: [word] }));
      if (phrase !== undefined || excluded) terms = words.length ? [{ words, exact: phrase !== undefined }] : [];
      if (number && !excluded) {
        const cited = Boolean(sign || clause) || number.includes(".") || match[0] === query.trim();
        // "8-inch" is two words, as "8 inch" is.
        if (cited || !/[a-z]{3}/i.test(number)) {
          terms = [{ words, number: number.toLowerCase(), cited, clause: clause.replace(/\s/g, ""), sign: wordsOf(sign || "") }];
        }
      }
      if (terms.length && other && match.index + match[0].length === query.length) terms.at(-1).unfinished = true;
      if (excluded) unwanted.push(...terms);
      else if (operator === "OR" && wanted.length && terms.length) wanted.at(-1).push(terms.shift());
      if (!excluded) wanted.push(...terms.map((term) => [term]));
      operator = "";
    }
    return { wanted: wanted.slice(0, MOST_TERMS), unwanted: unwanted.slice(0, MOST_TERMS) };
  }

  /** The words of the index that may be meant, each with its weight. A figure is never guessed at. */
  async function spellings(index, word, unfinished, loose) {
    const found = new Map([[word, 1]]);
    if (/\d/.test(word)) return found;
    const add = (words, weight) => words.forEach((other) => found.has(other) || found.set(other, weight));
    const neighbours = await index.neighbours(word);
    const root = stem(word);
    const kin = neighbours.filter((other) => other.startsWith(root.slice(0, -1)) && stem(other) === root);
    add(kin, WEIGHT.stem);
    const longer = unfinished && word.length >= SHORTEST_PREFIX && (loose || !kin.length);
    const completions = longer ? neighbours.filter((other) => other.startsWith(word)) : [];
    add(completions.sort((a, b) => a.length - b.length).slice(0, MOST_COMPLETIONS), WEIGHT.prefix);
    const limit = TYPOS_BY_LENGTH.find(([length]) => word.length >= length)?.[1];
    if (limit && (loose || !(kin.length || completions.length))) {
      let near = nearest(word, neighbours, limit);
      if (!near.length) near = nearest(word, await index.vocabulary(), limit);
      add(near, WEIGHT.typo);
      const roots = new Set(near.map(stem));
      add(neighbours.filter((other) => roots.has(stem(other))), WEIGHT.typo * WEIGHT.stem);
    }
    return found;
  }

  function nearest(word, words, limit) {
    for (let slips = 1; slips <= limit; slips++) {
      const near = words.filter((other) => other !== word && distance(word, other, slips) <= slips);
      if (near.length) return near.slice(0, MOST_GUESSES);
    }
    return [];
  }

  /** A map from each entry to the places of any spelling of the word, and the best weight among them. */
  async function occurrences(index, weights) {
    const found = new Map();
    const lists = await Promise.all([...weights.keys()].map((word) => index.postings(word)));
    [...weights.values()].forEach((weight, at) => {
      for (const [entry, places] of lists[at]) {
        const earlier = found.get(entry);
        found.set(entry, { weight: Math.max(weight, earlier?.weight ?? 0), places: places.concat(earlier?.places ?? []) });
      }
    });
    return found;
  }

  function following(places, laterPlaces) {
    const before = new Set(places);
    return laterPlaces.filter((place) => before.has(place - 1));
  }

  /** Where the words stand one after another, and the spellings that were tried for each. */
  async function sequence(index, term, loose) {
    const weights = await Promise.all(
      term.words.map((word) => (term.exact || term.number ? new Map([[word, 1]]) : spellings(index, word, term.unfinished, loose))),
    );
    const lists = await Promise.all(weights.map((own) => occurrences(index, own)));
    const found = lists.reduce((sofar, next) => {
      const joined = new Map();
      for (const [entry, { weight, places }] of sofar) {
        const ends = next.has(entry) ? following(places, next.get(entry).places) : [];
        if (ends.length) joined.set(entry, { weight, places: ends });
      }
      return joined;
    });
    return { found, weights };
  }

  /** A map from each entry that matches the term to its score and the places where the match ends. */
  async function matches(index, term, loose, highlights) {
    // "rule 5" is not any 5: in the text it needs its "rule", unless the number is one that only a rule would have.
    const words = term.sign?.length && !term.number.includes(".") ? [...term.sign, ...term.words] : term.words;
    const { found, weights } = await sequence(index, { ...term, words }, loose);
    highlights.push(weights.map((own) => new Set(own.keys())));
    const rarity = Math.log(1 + (index.catalog.length - found.size + 0.5) / (found.size + 0.5)) * Math.sqrt(words.length);
    const scored = new Map();
    for (const [entry, { weight, places }] of found) {
      const { length, emphasis } = index.catalog[entry];
      const count = places.reduce((sum, place) => sum + (place < emphasis ? WEIGHT.emphasis : 1), 0);
      const damping = BM25.saturation * (1 - BM25.length + (BM25.length * length) / index.meanLength);
      scored.set(entry, { score: (weight * rarity * count * (BM25.saturation + 1)) / (count + damping), places });
    }
    if (term.number) {
      const worth = term.cited ? WEIGHT.cited : WEIGHT.figure;
      for (const [mark, weight] of [["~", WEIGHT.short], ["#", 1]]) {
        for (const entry of (await index.postings(mark + term.number)).keys()) {
          const isRule = index.catalog[entry].facets.kind === "rule";
          if (term.cited || (isRule && !found.has(entry))) scored.set(entry, { score: worth * weight, places: [] });
        }
      }
    }
    return scored;
  }

  async function anyOf(index, terms, loose, highlights) {
    const lists = await Promise.all(terms.map((term) => matches(index, term, loose, highlights)));
    return new Map(lists.flatMap((list) => [...list]).sort((a, b) => a[1].score - b[1].score));
  }

  async function rank(index, { wanted, unwanted }, admits, loose) {
    const highlights = [];
    const lists = await Promise.all(wanted.map((terms) => anyOf(index, terms, loose, highlights)));
    const excluded = await anyOf(index, unwanted, false, []);
    const candidates = new Set(lists.length ? lists.flatMap((list) => [...list.keys()]) : index.catalog.keys());
    const hits = [];
    for (const entry of candidates) {
      const { facets } = index.catalog[entry];
      if (excluded.has(entry) || !admits(facets)) continue;
      const own = lists.map((list) => list.get(entry));
      let score = 0;
      own.forEach((match, at) => {
        if (!match) return;
        const adjacent = own[at - 1] && following(own[at - 1].places, match.places).length;
        score += match.score + (adjacent ? WEIGHT.adjacent * (match.score + own[at - 1].score) : 0);
      });
      const matched = own.filter(Boolean).length;
      hits.push({ entry, score: score * matched * KIND_WEIGHT[facets.kind], whole: matched === lists.length });
    }
    return { hits, highlights };
  }

  /** One result for each rule, best first, each with its entries best first. */
  function grouped(index, hits) {
    const groups = new Map();
    for (const hit of hits.sort((a, b) => b.score - a.score || a.entry - b.entry)) {
      const { group } = index.catalog[hit.entry];
      if (!groups.has(group)) groups.set(group, { score: hit.score, entries: [] });
      const { score, entries } = groups.get(group);
      // A rule's texts are indexed with the one in force first, and it leads if it matches nearly as well.
      const leads = hit.entry < entries[0] && index.catalog[hit.entry].facets.kind === "rule" && hit.score >= NEARLY * score;
      entries[leads ? "unshift" : "push"](hit.entry);
    }
    const worth = (group) => group.score * (1 + GROUP_BONUS * Math.log(group.entries.length));
    return [...groups.values()].sort((a, b) => worth(b) - worth(a)).map((group) => group.entries);
  }

  /** Tries all the words as typed, then with typos allowed, and last of all any of them. */
  ruletrace.search = async (index, query, filters) => {
    const parsed = parse(query);
    const chosen = Object.entries(filters).filter(([, value]) => value);
    if (!parsed.wanted.length && !chosen.length) return { groups: [], highlights: [], partial: false, clause: "" };
    if (filters.witness && filters.stance) chosen.push(["witnessStance", `${filters.witness}:${filters.stance}`]);
    const admits = (facets) => chosen.every(([name, value]) => facets.has(name, value));
    let { hits, highlights } = await rank(index, parsed, admits, false);
    if (!hits.some((hit) => hit.whole)) ({ hits, highlights } = await rank(index, parsed, admits, true));
    const whole = hits.filter((hit) => hit.whole);
    const partial = !whole.length && !/\bAND\b/.test(query);
    const clause = parsed.wanted.flat().find((term) => term.clause)?.clause ?? "";
    return { groups: grouped(index, partial ? hits : whole), highlights, partial, clause };
  };
})();
