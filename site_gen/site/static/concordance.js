// The concordance's filters, which are kept in the address so that a filtered table can be linked to, and its download.
"use strict";

(() => {
  const form = document.querySelector("form.filters");
  if (!form) return;
  const { element, asCited } = ruletrace;
  const { terms } = ruletrace.words;
  const table = document.querySelector("table.concordance");
  const columns = [...form.querySelectorAll("[name=column]")];
  const CITED = /(?:§+|\b(?:rules?|sec(?:tion)?s?|art(?:icle)?)\b\.?)\s*(?:no\.\s*)?(\d[\w.-]*|[IVXLC]+\b)(?:\(\w{1,5}\))*/gi;
  const NOT_READ_AS_TEXT = /^\s*[=+\-@]/; // by a spreadsheet

  const rows = [...table.tBodies[0].rows].map((row) => {
    // Inline changes run old and new words together, so each reading is searched by itself.
    const readings = ["del, .gone", "ins"].map((left) => {
      const copy = row.cloneNode(true);
      copy.querySelectorAll(`${left}, .source, .state`).forEach((part) => part.remove());
      copy.querySelectorAll("p, td").forEach((part) => part.append(" "));
      return copy.textContent;
    });
    const numbers = row.dataset.numbers.toLowerCase().split("|").flatMap((number) => [number, number.split(".").at(-1)]);
    return { row, numbers, states: row.dataset.states.split("|"), words: readings.join(" ").toLowerCase() };
  });

  /** A cited number must be the rule's own, a phrase must stand together, and any other word may be unfinished. */
  function filterFor(query) {
    const [phrases, numbers] = [[], []];
    const words = query
      .replace(/["“”]([^"“”]*)["“”]?/g, (_, phrase) => phrases.push(terms(phrase).join(" ")) && " ")
      .replace(CITED, (_, number) => numbers.push(number.toLowerCase().replace(/\.$/, "")) && " ");
    const loose = ruletrace.words.wordsIn(words).map(([word]) => word.toLowerCase());
    return (own) => {
      const has = (run) => (own.terms ??= ` ${terms(own.words).join(" ")} `).includes(` ${run} `);
      const hasWord = (word) => own.numbers.includes(word) || (!/^\d/.test(word) && own.words.includes(word)) || has(terms(word)[0]);
      return numbers.every((number) => own.numbers.includes(number)) && phrases.filter(Boolean).every(has) && loose.every(hasWord);
    };
  }

  function apply() {
    const { words, state } = form.elements;
    const passes = filterFor(words.value);
    for (const own of rows) own.row.hidden = !passes(own) || (state.value !== "" && !own.states.includes(state.value));
    for (const row of [...table.tHead.rows, ...table.tBodies[0].rows]) columns.forEach((box, at) => (row.cells[at + 1].hidden = !box.checked));
    const output = form.querySelector("output");
    output.value = `${rows.filter(({ row }) => !row.hidden).length} of ${rows.length} rules${output.dataset.scope}`;
    const hidden = columns.filter((box) => !box.checked).map((box) => ["hide", box.value]);
    const chosen = [["words", words.value], ["state", state.value], ...hidden].filter(([, value]) => value);
    const query = chosen.length ? `?${new URLSearchParams(chosen)}` : "";
    history.replaceState(null, "", location.pathname + query);
    // The filters stay on from one page of a long table to the next.
    for (const link of document.querySelectorAll("[aria-label=Pages] a, .onward a")) link.search = query;
  }

  /** The rows and columns on the screen, with their words as they are cited. */
  function shownTable() {
    const copy = table.cloneNode(true);
    copy.querySelectorAll("[hidden]").forEach((part) => part.remove());
    copy.querySelectorAll("a").forEach((link) => link.setAttribute("href", link.href));
    return asCited([...copy.querySelectorAll("[data-cited]")], () => copy.cloneNode(true));
  }

  /** Changes are written as in the exports: [-struck-] and {+inserted+}. */
  function asCsv(copy) {
    for (const [tag, opens, closes] of [["del", "[-", "-]"], ["ins", "{+", "+}"], ["p, td tr", "", "\n"], ["td td", "", " | "]]) {
      copy.querySelectorAll(tag).forEach((part) => (part.prepend(opens), part.append(closes)));
    }
    for (const { cells } of copy.tBodies[0].rows) cells[0].prepend("§ "); // or a spreadsheet would turn rule 7.10 into 7.1
    const field = (cell) => {
      const text = cell.textContent.replace(/\s*\n\s*/g, "\n").trim();
      return `"${NOT_READ_AS_TEXT.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
    };
    return `\ufeff${[...copy.rows].map((row) => [...row.cells].map(field).join(",")).join("\r\n")}\r\n`;
  }

  function asPage(copy) {
    const page = document.implementation.createHTMLDocument(document.title);
    const style = "table { border-collapse: collapse } th, td { padding: 0.4em; border: 1px solid #999; text-align: left; vertical-align: top }";
    page.head.prepend(document.querySelector("meta[charset]").cloneNode(), document.querySelector("meta[name=generator]").cloneNode());
    page.head.append(element("style", {}, style));
    page.body.append(element("h1", {}, document.title), copy);
    return `<!doctype html>\n${page.documentElement.outerHTML}`;
  }

  for (const button of form.querySelectorAll("[data-format]")) {
    button.addEventListener("click", () => {
      const { format } = button.dataset;
      const file = new Blob([(format === "csv" ? asCsv : asPage)(shownTable())], { type: `text/${format}` });
      element("a", { href: URL.createObjectURL(file), download: `concordance.${format}` }).click();
    });
  }

  const given = new URLSearchParams(location.search);
  form.elements.words.value = given.get("words") ?? "";
  form.elements.state.value = given.get("state") ?? "";
  if (form.elements.state.selectedIndex < 0) form.elements.state.add(new Option(given.get("state"), undefined, true, true));
  for (const box of columns) box.checked = !given.getAll("hide").includes(box.value);
  form.hidden = false;
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  apply();
})();
