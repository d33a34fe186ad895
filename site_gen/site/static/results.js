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
  const NOT_OF_A_NAME = ["mr", "mrs", "ms", "miss", "dr", "the", "and"];
  const root = new URL("../", document.currentScript.src);
  const { element } = ruletrace;
  const { folded, term, wordsIn } = ruletrace.words;
  const counted = (count, one, many = `${one}s`) => `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

  /** Each word of a text and each stretch between words. A bracketed piece, [as read, as cited], stays whole. */
  function tokensOf(pieces) {
    return pieces.flatMap((piece) => {
      const [read, cited] = Array.isArray(piece) ? piece : [piece];
      const words = wordsIn(read);
      if (cited !== undefined) return { shown: cited, terms: words.map(([word]) => term(word)) };
      let done = 0;
      const tokens = words.flatMap(({ 0: word, index }) => {
        const between = read.slice(done, index);
        done = index + word.length;
        return [{ shown: between, terms: [] }, { shown: word, terms: [term(word)] }];
      });
      return [...tokens, { shown: read.slice(done), terms: [] }];
    });
  }

  /** The stretch of the text that has the most of the phrases, with them marked. */
  function snippet(pieces, phrases) {
    const tokens = tokensOf(pieces);
    const words = tokens.flatMap((token, place) => token.terms.map((own) => ({ term: own, place })));
    const found = [];
    phrases.forEach((phrase, number) => {
      for (let at = 0; at + phrase.length <= words.length; at++) {
        if (phrase.every((own, step) => own === words[at + step].term)) phrase.forEach((_, step) => (found[at + step] = number));
      }
    });
    let [first, most] = [0, 0];
    found.forEach((_, at) => {
      const start = Math.max(Math.min(at - LEAD_WORDS, words.length - SNIPPET_WORDS), 0);
      const count = new Set(found.slice(start, start + SNIPPET_WORDS).filter(Number.isInteger)).size;
      if (count > most) [first, most] = [start, count];
    });
    const marked = new Set(found.flatMap((_, at) => words[at].place));
    const cut = first + SNIPPET_WORDS < words.length;
    const [from, to] = [first && words[first].place, cut ? words[first + SNIPPET_WORDS - 1].place + 1 : tokens.length];
    const nodes = tokens.slice(from, to).map(({ shown }, at) => (marked.has(from + at) ? element("mark", {}, shown) : shown));
    return [first && "… ", ...nodes, cut && " …"];
  }

  function address(entry, clause = "") {
    const markers = clause.match(/\(\w+\)/g) || [];
    const held = entry.kind === "rule" && entry.href.includes("#") && markers.every((marker) => entry.text.join().includes(marker));
    return new URL(entry.href + (held ? clause : ""), root);
  }

  function provenance(label, entry) {
    const source = entry.sourceHref && element("a", { href: new URL(entry.sourceHref, root) }, entry.sourceText);
    return element("p", { className: "meta" }, ...label, source && " · ", source);
  }

  function title(entry, { phrases, clause }) {
    const number = entry.number && element("span", { className: "number" }, entry.number);
    return element("a", { className: "title", href: address(entry, clause) }, number, " ", ...snippet([entry.heading], phrases));
  }

  function ruling(entry, phrases) {
    return entry.ruling && element("p", { className: "snippet ruling" }, element("b", {}, "Ruling. "), ...snippet(entry.ruling, phrases));
  }

  /** The other places of the same rule, loaded when they are asked for. */
  function others(index, numbers, answer) {
    const list = element("ul");
    const details = element("details", {}, element("summary", {}, `${counted(numbers.length, "more match", "more matches")} for this rule`), list);
    const item = async (number) => {
      const entry = await index.entry(number);
      const words = element("a", { href: address(entry, answer.clause) }, ...snippet(entry.text.length ? entry.text : [entry.label], answer.phrases));
      return element("li", {}, provenance([entry.label], entry), element("p", { className: "snippet" }, words), ruling(entry, answer.phrases));
    };
    let filled;
    details.fill = (count) => (filled ??= paged(list, numbers, item, count).then((button) => details.append(button)));
    details.addEventListener("toggle", () => details.fill());
    return details;
  }

  async function result(index, numbers, answer, brief) {
    const entry = await index.entry(numbers[0]);
    const words = element("p", { className: "snippet" }, ...snippet(entry.text, answer.phrases));
    const more = !brief && numbers.length > 1 && others(index, numbers.slice(1), answer);
    return element("li", {}, title(entry, answer), provenance([entry.label], entry), words, ruling(entry, answer.phrases), more);
  }

  function movement({ movement: name, label, since, entry, holder }, answer) {
    const badge = element("span", { className: `badge ${name.replace(" ", "-")}` }, name);
    const words = element("p", { className: "snippet" }, ...snippet(holder.text, answer.phrases));
    return element("li", {}, title(entry, answer), provenance([badge, ` in ${label}`, since && `, against ${since}`], holder.entry), words);
  }

  /** Fills the list with the first items, and returns the button that adds the next. */
  async function paged(list, items, item, count = PAGE_OF_RESULTS) {
    const button = element("button", { type: "button", className: "more" }, "Show more");
    let shown = 0;
    const extend = async (by) => {
      const page = items.slice(shown, (shown += by));
      button.hidden = shown >= items.length;
      list.append(...(await Promise.all(page.map(item))));
    };
    button.addEventListener("click", () => extend(PAGE_OF_RESULTS));
    await extend(count);
    return button;
  }

  /** Links to the parties that have all the words of the query in one of their names. */
  async function witnesses(index, query) {
    const wordsOf = (name) => wordsIn(name).map(([word]) => folded(word));
    const wanted = wordsOf(query).filter((word) => !NOT_OF_A_NAME.includes(word));
    const fits = (name) => wanted.length && wanted.every((word) => wordsOf(name).includes(word));
    const found = (await index.parties()).filter(([, ...names]) => names.some(fits)).slice(0, SUGGESTIONS);
    const links = found.flatMap(([href, name]) => [" ", element("a", { className: "title", href: new URL(href, root) }, name)]);
    return found.length ? element("p", { className: "offered" }, element("span", { className: "meta" }, "Go to the page of"), ...links) : "";
  }

  /** The words for the status line, and the nodes below it. */
  async function answered(form, shown) {
    const { q: query, changed, ...filters } = Object.fromEntries(new FormData(form));
    const [index, list] = [await ruletrace.openIndex(), element("ol", { className: "results" })];
    const nothing = query.trim() && `Nothing found for “${query.trim()}”.`;
    if (changed) {
      const answer = await ruletrace.changed(index, query);
      const more = await paged(list, answer.changes, (change) => movement(change, answer), shown);
      return [answer.changes.length ? `${counted(answer.changes.length, "change")}, in order of time. ${answer.remark}` : nothing, list, more];
    }
    const brief = !form.classList.contains("full");
    const answer = await ruletrace.search(index, query, filters);
    const more = await paged(list, answer.groups, (numbers) => result(index, numbers, answer, brief), brief ? SUGGESTIONS : shown);
    const onward = (words, extra) => element("a", { className: "more", href: `${form.action}?${new URLSearchParams({ q: query, ...extra })}` }, words);
    const after = brief && answer.groups.length ? [onward("All results, with filters"), " ", onward("When these words entered or left", { changed: "on" })] : [more];
    const message = answer.groups.length ? `${counted(answer.groups.length, "result")}. ${answer.remark}` : nothing;
    return [message, await witnesses(index, query), list, ...after];
  }

  /** The search page's own form shows every result, and keeps the query in the address. */
  ruletrace.attachSearch = (form) => {
    const [status, output] = [form.querySelector("[role=status]"), form.querySelector(".found")];
    const brief = !form.classList.contains("full");
    const folds = () => [...output.querySelectorAll("details")];
    let latest = 0;
    let timer;

    /** `place` is what `remember` kept, if the reader has come back. */
    async function run(place) {
      const turn = ++latest;
      if (!brief) {
        for (const filter of form.querySelectorAll("select")) filter.disabled = form.elements.changed.checked;
        const parameters = new URLSearchParams([...new FormData(form)].filter(([, value]) => value)).toString();
        history.replaceState(place ? { search: place } : null, "", parameters ? `?${parameters}` : location.pathname);
      }
      const [message, ...nodes] = await answered(form, place?.shown || undefined).catch((error) => [
        error instanceof ruletrace.QueryError ? error.message : `The search failed: ${error.message}.`,
      ]);
      if (turn !== latest) return;
      status.textContent = message.trim();
      output.replaceChildren(...nodes);
      form.classList.toggle("answered", Boolean(message));
      if (place) {
        await Promise.all(folds().map((fold, at) => place.open[at] && Object.assign(fold, { open: true }).fill(place.open[at])));
        output.querySelectorAll("a")[place.link]?.focus({ preventScroll: true });
        scrollTo(0, place.scroll);
      }
      form.removeAttribute("aria-busy");
    }

    function schedule(place) {
      latest++;
      form.setAttribute("aria-busy", "true");
      clearTimeout(timer);
      timer = setTimeout(run, PAUSE_MILLISECONDS, place);
    }

    function remember(link) {
      const search = {
        query: form.elements.q.value,
        shown: output.querySelectorAll(".results > li").length,
        open: folds().map((fold) => (fold.open ? fold.querySelectorAll("li").length : 0)),
        link: [...output.querySelectorAll("a")].indexOf(link),
        scroll: scrollY,
      };
      history.replaceState({ search }, "");
    }

    form.addEventListener("input", () => schedule());
    output.addEventListener("click", (event) => event.target.closest("a") && remember(event.target.closest("a")));
    form.addEventListener("keydown", (event) => {
      const stops = [form.elements.q, ...form.querySelectorAll(".found a.title, .found a.more")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && stops.includes(event.target)) {
        event.preventDefault();
        stops[stops.indexOf(event.target) + step]?.focus();
      }
      if (event.key === "Escape" && brief) form.classList.remove("answered");
    });
    const place = history.state?.search;
    if (brief) {
      document.addEventListener("click", (event) => {
        if (!form.contains(event.target) || event.target.closest("a")?.pathname === location.pathname) form.classList.remove("answered");
      });
      if (place) form.elements.q.value ||= place.query;
    } else {
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        schedule();
      });
      for (const [name, value] of new URLSearchParams(location.search)) {
        const field = form.elements.namedItem(name);
        if (field?.type === "checkbox") field.checked = true;
        else if (field) field.value = name === "kind" && TESTIMONY_ALIASES.includes(value) ? "testimony" : value;
      }
    }
    if (!brief || form.elements.q.value) schedule(place);
  };
})();
