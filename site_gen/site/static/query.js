// Finds the entries that match a query. It mirrors kb/search/matching.py and query.py, which explain the constants.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const { folded, isAlphabetic, term, terms, wordsIn, distance } = ruletrace.words;

  const CITED_WEIGHTS = { n: 100, sn: 60, a: 25 };
  const FIGURE_WEIGHTS = { n: 3, sn: 2 };
  const [SHORTEST_WITH_ONE_TYPO, SHORTEST_WITH_TWO_TYPOS, SHORTEST_HALF] = [4, 8, 3];
  const [TYPO_ODDS, LEAST_ODDS] = [0.05, 0.1];
  const [FEW_TEXTS, MOST_SPELLINGS, MOST_COMPLETIONS, MOST_WORDS] = [3, 3, 30, 200];
  const KIND_WEIGHTS = { rule: 1.3, revision: 1, testimony: 1, other: 0.7 };
  const PHRASE_WEIGHT = 1.5;
  const BM25 = { saturation: 1.2, length: 0.75 };
  const STOP_WORDS = (
    "a an and are as at be by can for from have if in is it may not of on or tbd that the this to us we when will " +
    "with yet you your"
  ).split(" ");

  /** A query that cannot be searched. Its message is for the reader. */
  class QueryError extends Error {}

  // Scores are maps from an entry's number to its score.
  function union(lists) {
    const found = new Map();
    for (const list of lists) for (const [entry, score] of list) found.set(entry, score + (found.get(entry) ?? 0));
    return found;
  }

  const where = (scores, keeps) => new Map([...scores].filter(([entry]) => keeps(entry)));
  const intersection = (lists) => where(union(lists), (entry) => lists.every((list) => list.has(entry)));

  /** The entries that have these terms together and in order. */
  async function having(index, run) {
    const lists = await Promise.all(run.map((word) => index.postings(word)));
    const found = new Map();
    for (const [entry, places] of lists[0]) {
      if (![...places].some((place) => lists.every((list, step) => list.get(entry)?.has(place + step)))) continue;
      const damping = BM25.saturation * (1 - BM25.length + (BM25.length * index.catalog[entry].length) / index.meanLength);
      const scores = lists.map((list) => {
        const [count, rarity] = [list.get(entry).size, Math.log(index.catalog.length / (list.size + 1)) + 1];
        return (rarity * count * (BM25.saturation + 1)) / (count + damping);
      });
      found.set(entry, scores.reduce((sum, score) => sum + score));
    }
    return found;
  }

  /** One reading of a query, which gathers what to highlight and what to tell the reader. */
  class Translation {
    phrases = [];
    remarks = [];
    clause = "";

    constructor(index, { lenient = false, exact = false } = {}) {
      Object.assign(this, { index, lenient, exact });
    }

    async scores(node) {
      if (node.word) return this.word(node.word);
      if (node.prefix) return this.prefix(folded(node.prefix));
      if (node.phrase) return this.phrase(node.phrase.map(term));
      if (node.number) return this.cited(node, true);
      if (node.either) return union(await this.inTurn(node.either, (operand) => this.scores(operand)));
      return this.all(node.all ?? [node]);
    }

    /** One after another, so that the remarks come in the order of the words. */
    async inTurn(nodes, read) {
      const lists = [];
      for (const node of nodes) lists.push(await read(node));
      return lists;
    }

    async all(operands) {
      const wanted = operands.filter((node) => !node.not);
      if (!wanted.length) throw new QueryError('NOT needs something to leave words out of, as in "valve NOT brass".');
      const parts = await this.inTurn(wanted, (node) => (node.number ? this.cited(node, false) : this.scores(node)));
      for (let at = 0; at + 1 < wanted.length; at++) {
        const fused = wanted[at].word && wanted[at + 1].word && term(wanted[at].word + wanted[at + 1].word);
        if (!fused || !(await this.texts(fused))) continue;
        for (const half of [at, at + 1]) parts[half] = union([parts[half], await this.phrase([fused])]);
      }
      const exact = new Translation(this.index, { exact: true });
      const unwanted = union(await Promise.all(operands.filter((node) => node.not).map((node) => exact.scores(node.not))));
      const typed = wanted.map((node) => node.word ?? node.number);
      if (typed.every(Boolean)) this.phrases.push(terms(typed.join(" ")));
      return where(intersection(parts), (entry) => !unwanted.has(entry));
    }

    async word(typed) {
      const [word, texts] = [folded(typed), await this.texts(term(typed))];
      if (this.exact || texts > FEW_TEXTS * this.lenient || !isAlphabetic(typed)) return this.phrase([term(typed)]);
      let readings = (await this.halves(word)) ?? (await this.spellings(word));
      if (texts) readings = [...new Set([word, ...readings])];
      else if (!readings.length && word.length >= SHORTEST_WITH_ONE_TYPO) readings = await this.completions(word, MOST_SPELLINGS);
      if (readings.some((reading) => reading !== word)) {
        this.remarks.push(`Read "${typed}" as ${readings.map((reading) => `"${reading}"`).join(" or ")}.`);
      }
      return union(await Promise.all(readings.map((reading) => this.phrase(terms(reading)))));
    }

    async halves(word) {
      for (let cut = SHORTEST_HALF; cut <= word.length - SHORTEST_HALF; cut++) {
        const halves = [word.slice(0, cut), word.slice(cut)];
        if ((await this.texts(term(halves[0]))) && (await having(this.index, halves.map(term))).size) return [halves.join(" ")];
      }
    }

    async spellings(word) {
      if (word.length < SHORTEST_WITH_ONE_TYPO) return [];
      const typos = word.length >= SHORTEST_WITH_TWO_TYPOS ? 2 : 1;
      const near = (await this.index.vocabulary(word))
        .map((spelling) => ({ spelling, slips: distance(word, spelling, typos) }))
        .filter(({ slips }) => slips <= typos)
        .sort((a, b) => a.slips - b.slips);
      const stems = new Set([term(word)]);
      const rated = [];
      for (const { spelling, slips } of near.slice(0, MOST_COMPLETIONS)) {
        if (stems.has(term(spelling))) continue;
        stems.add(term(spelling));
        rated.push({ spelling, odds: (await this.texts(term(spelling))) * TYPO_ODDS ** slips });
      }
      const likeliest = rated.sort((a, b) => b.odds - a.odds).slice(0, MOST_SPELLINGS);
      return likeliest.filter(({ odds }) => odds >= LEAST_ODDS * likeliest[0].odds).map(({ spelling }) => spelling);
    }

    async prefix(start) {
      const completions = await this.completions(start, MOST_COMPLETIONS + 1);
      if (completions.length > MOST_COMPLETIONS) {
        this.remarks.push(`Searched for the ${MOST_COMPLETIONS} commonest words that begin with "${start}".`);
      }
      const stems = new Set([start, ...completions.slice(0, MOST_COMPLETIONS)].map(term));
      return union(await Promise.all([...stems].map((stem) => this.phrase([stem]))));
    }

    async completions(start, most) {
      return (await this.index.neighbours(start)).filter((word) => word.startsWith(start)).slice(0, most);
    }

    async cited({ number, label, sure, clause }, alone) {
      this.clause ||= clause ?? "";
      const distinctive = /[.-]/.test(number);
      const mention = distinctive ? number : `${label.startsWith("§") ? "section" : label} ${number}`;
      const lists = Object.entries(sure || alone || distinctive ? CITED_WEIGHTS : FIGURE_WEIGHTS).map(async ([tag, weight]) => {
        const tagged = await this.index.postings(`${tag}:${number.toLowerCase()}`);
        return [...tagged.keys()].map((entry) => [entry, weight]);
      });
      return union(await Promise.all([...lists, this.phrase(terms(mention))]));
    }

    phrase(run) {
      this.phrases.push(run);
      return having(this.index, run);
    }

    async texts(stem) {
      return (await this.index.postings(stem)).size;
    }
  }

  /** The query as typed, and then, if it is several plain words, ever more loosely. */
  function* attempts(node) {
    yield { node };
    if (!node.all?.length || !node.all.every((operand) => operand.word || operand.number)) return;
    yield { node, lenient: true };
    const either = node.all.filter((operand) => !STOP_WORDS.includes(operand.word?.toLowerCase()));
    yield { node: { either }, remark: "Nothing has all of the words. These hits have some of them." };
  }

  /** One result for each rule, best first. Each lists its entries: the one to show, and then the best first. */
  function grouped(index, scores) {
    const groups = new Map();
    for (const [entry] of [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0])) {
      const { group } = index.catalog[entry];
      if (!groups.has(group)) groups.set(group, []);
      groups.get(group).push(entry);
    }
    // A rule's texts are indexed with the one in force first, and its arguments before the testimony around them.
    return [...groups.values()].map((entries) => {
      const isRule = index.catalog[entries[0]].facets.kind === "rule";
      const leads = (entry) => (isRule ? index.catalog[entry].facets.kind === "rule" : index.catalog[entry].facets.has("argument", ""));
      const first = (isRule ? [...entries].sort((a, b) => a - b) : entries).find(leads) ?? entries[0];
      return [first, ...entries.filter((entry) => entry !== first)];
    });
  }

  async function search(index, query, filters) {
    if (wordsIn(query).length > MOST_WORDS) throw new QueryError(`The query is too long. Search for at most ${MOST_WORDS} words.`);
    const parsed = ruletrace.parse(query);
    const chosen = Object.entries(filters).filter(([, value]) => value);
    if (filters.witness && filters.stance) chosen.push(["witnessStance", `${filters.witness}:${filters.stance}`]);
    const admits = (entry) => chosen.every(([name, value]) => index.catalog[entry].facets.has(name, value));
    const everything = new Map(chosen.length && parsed.node.all?.length === 0 ? index.catalog.map((_, entry) => [entry, 1]) : []);
    let attempt, reading, scores;
    for (attempt of attempts(parsed.node)) {
      reading = new Translation(index, attempt);
      scores = where(attempt.node.all?.length === 0 ? everything : await reading.scores(attempt.node), admits);
      if (scores.size) break;
    }
    const longest = reading.phrases.reduce((best, run) => (run.length > best.length ? run : best), []);
    const together = longest.length > 1 ? await having(index, longest) : new Map();
    for (const [entry, score] of scores) {
      scores.set(entry, score * KIND_WEIGHTS[index.catalog[entry].facets.kind] * (together.has(entry) ? PHRASE_WEIGHT : 1));
    }
    const remark = scores.size ? [parsed.remark, ...reading.remarks, attempt.remark].filter(Boolean).join(" ") : "";
    return { groups: grouped(index, scores), phrases: reading.phrases, clause: reading.clause, remark };
  }

  Object.assign(ruletrace, { search, having, QueryError });
})();
