// Reads the index that search/index.py writes, a piece at a time. Script tags work from disk, where fetch does not.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";
  const BASE = DIGITS.length / 2;
  const VALUES = new Map([...DIGITS].map((digit, value) => [digit, value]));
  const CATALOG_COLUMNS = 3;
  const WHOLE_VOCABULARY = 500_000; // characters; past this, a typo in a word's first letter is not looked for
  const folder = new URL("../search/", document.currentScript.src);
  const pieces = new Map();
  const received = new Map();

  ruletrace.receive = (name, data) => received.set(name, data);

  /** `stamp` keeps a browser's cache from mixing the pieces of two builds. */
  function load(name, stamp, read) {
    if (!pieces.has(name)) {
      const script = document.createElement("script");
      const arrival = new Promise((resolve, reject) => {
        script.onload = () => resolve(received.get(name));
        script.onerror = () => {
          pieces.delete(name);
          reject(new Error(`search/${name}.js could not be loaded`));
        };
      });
      pieces.set(name, arrival.then(read));
      script.src = new URL(`${name}.js?${stamp}`, folder);
      document.head.append(script);
    }
    return pieces.get(name);
  }

  function unpack(text) {
    const numbers = [];
    let number = 0;
    let scale = 1;
    for (const digit of text) {
      const value = VALUES.get(digit);
      number += (value % BASE) * scale;
      scale *= BASE;
      if (value < BASE) {
        numbers.push(number);
        [number, scale] = [0, 1];
      }
    }
    return numbers;
  }

  /** The place of the last of the sorted `firsts` that is not after `wanted`. */
  function pieceOf(firsts, wanted) {
    const after = firsts.findIndex((first) => first > wanted);
    return after < 0 ? firsts.length - 1 : Math.max(after - 1, 0);
  }

  class Index {
    constructor(contents) {
      this.contents = contents;
      this.facets = contents.facets.map((pairs) => ({
        kind: pairs.find(([name]) => name === "kind")[1],
        has: (filter, wanted) => pairs.some(([name, value]) => name === filter && value === wanted),
      }));
      const numbers = unpack(contents.catalog);
      let words = 0;
      this.catalog = Array.from({ length: numbers.length / CATALOG_COLUMNS }, (_, entry) => {
        const [group, facets, length] = numbers.slice(entry * CATALOG_COLUMNS, (entry + 1) * CATALOG_COLUMNS);
        words += length;
        return { group, facets: this.facets[facets], length, end: words };
      });
      this.meanLength = words / this.catalog.length;
    }

    /** A map from each entry that has the word to the word's places in it. */
    async postings(word) {
      const name = `words-${pieceOf(this.contents.firstWords, word)}`;
      const piece = await load(name, this.contents.stamp, (pairs) => new Map(pairs));
      const found = new Map();
      let [entry, place] = [0, 0];
      for (const step of unpack(piece.get(word) || "")) {
        place += step;
        while (this.catalog[entry].end <= place) entry++;
        const { end, length } = this.catalog[entry];
        if (!found.has(entry)) found.set(entry, new Set());
        found.get(entry).add(place - (end - length));
      }
      return found;
    }

    /** The words that start with the same letter as this one, commonest first. */
    neighbours(word) {
      return this.shelf(word[0] <= "z" ? word[0] : "other");
    }

    /** Every word; or, if there are too many to load, this one's neighbours. */
    async vocabulary(word) {
      const sizes = this.contents.vocabulary;
      if (Object.values(sizes).reduce((sum, size) => sum + size, 0) > WHOLE_VOCABULARY) return this.neighbours(word);
      return (await Promise.all(Object.keys(sizes).map((shelf) => this.shelf(shelf)))).flat();
    }

    async shelf(name) {
      if (!(name in this.contents.vocabulary)) return [];
      return load(`vocabulary-${name}`, this.contents.stamp, (words) => words.split(" "));
    }

    /** For each party, the address of its page and then its names. */
    parties() {
      return load("parties", this.contents.stamp, (parties) => parties);
    }

    async entry(number) {
      const place = pieceOf(this.contents.firstEntries, number);
      const piece = await load(this.contents.entryPieces[place], this.contents.stamp, (entries) => entries);
      const [href, rule, heading, label, text, sourceText, sourceHref, ruling, history] = piece[number - this.contents.firstEntries[place]];
      return { href, number: rule, heading, label, text, sourceText, sourceHref, ruling, history, kind: this.catalog[number].facets.kind };
    }
  }

  // A stamp that turns over every few minutes: the list of pieces is cached while one reads, but not for days.
  const CACHE_MILLISECONDS = 300_000;
  ruletrace.openIndex = () =>
    load("contents", Math.floor(Date.now() / CACHE_MILLISECONDS), (contents) => new Index(contents));
})();
