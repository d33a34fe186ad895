// Shows search results as the reader types. Text from documents only ever becomes text nodes.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const SNIPPET_WORDS = 38;
  const LEAD_WORDS = 8;
  const PAGE_OF_RESULTS = 10;
  const SUGGESTIONS = 5;
  const PAUSE_MILLISECONDS = 90; // long enough to skip the searches between two quick keys
  const TESTIMONY_ALIASES = ["position", "discussion"]; // values of `kind` that a saved address may have
  const root = new URL("../", document.currentScript.src);
  const { element } = ruletrace;

  /** For each word of the text, which term it matches, if any. A term is a set of spellings for each of its words. */
  function matched(places, terms) {
    const found = [];
    terms.forEach((term, number) => {
      for (let at = 0; at + term.length <= places.length; at++) {
        if (term.every((spellings, step) => spellings.has(places[at + step].word))) {
          term.forEach((_, step) => (found[at + step] = number));
        }
      }
    });
    return found;
  }

  /** The stretch of the text that has the most terms, with them marked. */
  function snippet(text, terms) {
    const places = ruletrace.words.placesOf(text);
    const found = matched(places, terms);
    let [first, most] = [0, 0];
    found.forEach((_, at) => {
      const start = Math.max(Math.min(at - LEAD_WORDS, places.length - SNIPPET_WORDS), 0);
      const count = new Set(found.slice(start, start + SNIPPET_WORDS).filter(Number.isInteger)).size;
      if (count > most) [first, most] = [start, count];
    });
    const last = Math.min(first + SNIPPET_WORDS, places.length);
    const nodes = first ? ["… "] : [];
    let done = first ? places[first].start : 0;
    for (let at = first; at < last; at++) {
      if (found[at] === undefined || places[at].start < done) continue;
      nodes.push(text.slice(done, places[at].start), element("mark", {}, text.slice(places[at].start, places[at].end)));
      done = places[at].end;
    }
    return [...nodes, last < places.length ? `${text.slice(done, places[last - 1].end)} …` : text.slice(done)];
  }

  function address(entry, clause) {
    const markers = clause.match(/\(\w+\)/g) || [];
    const held = entry.kind === "rule" && entry.href.includes("#") && markers.every((marker) => entry.text.includes(marker));
    return new URL(entry.href + (held ? clause : ""), root);
  }

  function provenance(entry) {
    const source = entry.sourceHref && element("a", { href: new URL(entry.sourceHref, root) }, entry.sourceText);
    return element("p", { className: "meta" }, entry.label, source && " · ", source);
  }

  /** The other places of the same rule, loaded when they are asked for. */
  function others(index, numbers, answer) {
    const list = element("ul");
    const summary = element("summary", {}, `${numbers.length} more ${numbers.length === 1 ? "match" : "matches"} for this rule`);
    const details = element("details", {}, summary, list);
    const fill = (page) =>
      Promise.all(page.map(async (number) => {
        const entry = await index.entry(number);
        const words = element("a", { href: address(entry, answer.clause) }, ...snippet(entry.text || entry.label, answer.highlights));
        return element("li", {}, provenance(entry), element("p", { className: "snippet" }, words));
      }));
    details.addEventListener("toggle", async () => details.append(await paged(list, numbers, fill)), { once: true });
    return details;
  }

  async function result(index, numbers, answer, brief) {
    const entry = await index.entry(numbers[0]);
    const number = entry.number && element("span", { className: "number" }, entry.number);
    const title = element("a", { className: "title", href: address(entry, answer.clause) }, number, " ", ...snippet(entry.heading, answer.highlights));
    const words = element("p", { className: "snippet" }, ...snippet(entry.text, answer.highlights));
    return element("li", {}, title, provenance(entry), words, !brief && numbers.length > 1 && others(index, numbers.slice(1), answer));
  }

  /** Fills the list with the first items, and returns the button that adds the next. */
  async function paged(list, items, fill) {
    const button = element("button", { type: "button", className: "more" }, "Show more");
    let shown = 0;
    const extend = async () => {
      const page = items.slice(shown, (shown += PAGE_OF_RESULTS));
      button.hidden = shown >= items.length;
      list.append(...(await fill(page)));
    };
    button.addEventListener("click", extend);
    await extend();
    return button;
  }

  function tally({ groups, partial }, query) {
    if (!groups.length) return query ? `Nothing found for “${query}”.` : "";
    const count = `${groups.length.toLocaleString("en")} ${groups.length === 1 ? "result" : "results"}`;
    return partial ? `Nothing has all of these words. ${count} with some of them.` : count;
  }

  /** The search page's own form shows every result, and keeps the query in the address. */
  ruletrace.attachSearch = (form) => {
    const [status, output] = [form.querySelector("[role=status]"), form.querySelector(".found")];
    const brief = !form.classList.contains("full");
    let latest = 0;
    let timer;

    async function run() {
      const turn = ++latest;
      const { q: query, ...filters } = Object.fromEntries(new FormData(form));
      const parameters = new URLSearchParams([...new FormData(form)].filter(([, value]) => value)).toString();
      if (!brief) history.replaceState(null, "", parameters ? `?${parameters}` : location.pathname);
      const list = element("ol", { className: "results" });
      let message, after;
      try {
        const index = await ruletrace.openIndex();
        const answer = await ruletrace.search(index, query, filters);
        const fill = (page) => Promise.all(page.map((numbers) => result(index, numbers, answer, brief)));
        after = await paged(list, brief ? answer.groups.slice(0, SUGGESTIONS) : answer.groups, fill);
        if (brief && answer.groups.length) after = element("a", { className: "more", href: `${form.action}?${parameters}` }, "All results, with filters");
        message = tally(answer, query.trim());
      } catch (error) {
        message = `The search failed: ${error.message}.`;
      }
      if (turn !== latest) return;
      status.textContent = message;
      output.replaceChildren(list, after ?? "");
      form.classList.toggle("answered", Boolean(message));
      form.removeAttribute("aria-busy");
    }

    function schedule() {
      latest++;
      form.setAttribute("aria-busy", "true");
      clearTimeout(timer);
      timer = setTimeout(run, PAUSE_MILLISECONDS);
    }

    form.addEventListener("input", schedule);
    form.addEventListener("keydown", (event) => {
      const stops = [form.elements.q, ...form.querySelectorAll(".found a.title, .found a.more")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && stops.includes(event.target)) {
        event.preventDefault();
        stops[stops.indexOf(event.target) + step]?.focus();
      }
      if (event.key === "Escape" && brief) form.classList.remove("answered");
    });
    if (brief) {
      document.addEventListener("click", (event) => {
        if (!form.contains(event.target) || event.target.closest("a")) form.classList.remove("answered");
      });
    } else {
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        schedule();
      });
      for (const [name, value] of new URLSearchParams(location.search)) {
        const field = form.elements.namedItem(name);
        if (field) field.value = name === "kind" && TESTIMONY_ALIASES.includes(value) ? "testimony" : value;
      }
    }
    if (!brief || form.elements.q.value) schedule();
  };
})();
