// When some words entered or left the rules. It mirrors kb/search/changed.py, from the steps in search/histories.py.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const { terms } = ruletrace.words;
  const MOST_RULES = 400; // each has its texts loaded
  const holds = (text, phrase) => ` ${terms(text).join(" ")} `.includes(` ${phrase.join(" ")} `);

  /** A text is set against the one in force, and a counterproposal against the proposal that it answers. */
  async function momentsOf(index, first, steps, phrase) {
    const moments = [];
    let inForce, proposal;
    for (const [place, [offset, rank, status, partial, label, year, heading]] of steps.entries()) {
      const entry = offset === null ? null : await index.entry(first + offset);
      const text = entry && [...(heading ? [`${heading} — `] : []), ...entry.text];
      const has = Boolean(entry) && holds(text.map((piece) => (Array.isArray(piece) ? piece[0] : piece)).join(""), phrase);
      if (partial && !has) continue; // they may be in the part that is not held
      const answered = status === "counterproposal" && proposal?.rank === rank ? proposal : null;
      const moment = { place, entry, text, has, rank, label, year, before: answered ?? inForce };
      moments.push(moment);
      if (["adopted", "recommended"].includes(status)) inForce = moment;
      else if (status === "proposed") proposal = moment;
    }
    return moments;
  }

  async function changesOf(index, first, phrase) {
    const [steps, noise] = (await index.entry(first)).history ?? [[], {}];
    const moments = await momentsOf(index, first, steps, phrase);
    for (const moment of [...[...moments].reverse(), ...moments]) {
      const { before } = moment;
      const denoised = before && before.has !== moment.has && noise[`${before.place} ${moment.place}`];
      if (denoised && holds(denoised[Number(before.has)], phrase)) moment.has = before.has = true;
    }
    return moments.flatMap(({ entry, text, has, rank, label, year, before }) => {
      if (has === Boolean(before?.has)) return [];
      const movement = !has ? "left" : before ? "entered" : "first held";
      const holder = has ? { entry, text } : before;
      return { movement, rank, label, year, since: before?.label, entry: entry ?? holder.entry, holder };
    });
  }

  /** In order of time. The words must stand together and in order, with any endings. */
  ruletrace.changed = async (index, words) => {
    const phrase = terms(words);
    const found = phrase.length ? [...(await ruletrace.having(index, phrase)).keys()] : [];
    const groups = new Set(found.filter((entry) => index.catalog[entry].facets.kind === "rule").map((entry) => index.catalog[entry].group));
    const firsts = index.catalog.flatMap(({ group }, entry) => (groups.delete(group) ? entry : []));
    const changes = (await Promise.all(firsts.slice(0, MOST_RULES).map((first) => changesOf(index, first, phrase)))).flat();
    changes.sort((a, b) => (a.year ?? Number.MAX_VALUE) - (b.year ?? Number.MAX_VALUE) || a.rank - b.rank);
    const remark = firsts.length > MOST_RULES ? `Only the first ${MOST_RULES} of the ${firsts.length} rules with these words are followed.` : "";
    return { changes, phrases: [phrase], remark };
  };
})();
