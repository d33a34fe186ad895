// The concordance's filters, which are kept in the address so that a filtered table can be linked to.
"use strict";

(() => {
  const form = document.querySelector("form.filters");
  if (!form) return;
  const table = document.querySelector("table.concordance");
  const columns = [...form.querySelectorAll("[name=column]")];
  const folded = (text) => text.toLowerCase().replace(/[\s-]+/g, " ");
  const rows = [...table.tBodies[0].rows].map((row) => {
    // Inline changes run old and new words together, so each reading is searched by itself.
    const readings = ["del", "ins"].map((tag) => {
      const copy = row.cloneNode(true);
      copy.querySelectorAll(`${tag}, .source, .state`).forEach((part) => part.remove());
      return copy.textContent;
    });
    return { row, text: folded(readings.join(" ")), states: row.dataset.states.split("|") };
  });

  function apply() {
    const { words, state } = form.elements;
    const wanted = folded(words.value).split(" ");
    for (const { row, text, states } of rows) {
      row.hidden = !wanted.every((word) => text.includes(word)) || (state.value !== "" && !states.includes(state.value));
    }
    for (const row of table.rows) columns.forEach((box, at) => (row.cells[at + 1].hidden = !box.checked));
    const output = form.querySelector("output");
    output.value = `${rows.filter(({ row }) => !row.hidden).length} of ${rows.length} rules${output.dataset.scope}`;
    const hidden = columns.filter((box) => !box.checked).map((box) => ["hide", box.value]);
    const chosen = [["words", words.value], ["state", state.value], ...hidden].filter(([, value]) => value);
    const query = chosen.length ? `?${new URLSearchParams(chosen)}` : "";
    history.replaceState(null, "", location.pathname + query);
    // The filters stay on from one page of a long table to the next.
    for (const link of document.querySelectorAll("[aria-label=Pages] a, .onward a")) link.search = query;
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
