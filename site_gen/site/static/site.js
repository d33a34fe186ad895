// What every page has: the search box, which loads the search when it is first used; the "/" key; square brackets in
// whatever is copied; and "Correct this".
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const SEARCH_SCRIPTS = ["words.js", "syntax.js", "index.js", "query.js", "changed.js", "results.js"];
  const here = document.currentScript.src;
  const form = document.querySelector("form.search");

  function loadSearch() {
    const scripts = SEARCH_SCRIPTS.map((name) =>
      Object.assign(document.createElement("script"), { src: new URL(name, here), async: false }),
    );
    scripts.at(-1).onload = () => ruletrace.attachSearch(form);
    document.head.append(...scripts);
  }

  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children.filter(Boolean));
    return made;
  };

  /** What `read` gives while the marked words stand as they are cited. */
  function asCited(marked, read) {
    const shown = marked.map((words) => [...words.childNodes]);
    marked.forEach((words) => words.replaceChildren(words.dataset.cited));
    const result = read();
    marked.forEach((words, at) => words.replaceChildren(...shown[at]));
    return result;
  }

  /** Copies `text()`. Browsers give the clipboard only to secure pages, and elsewhere the text is shown selected. */
  function copyButton(label, text, done = "Copied") {
    const button = element("button", { type: "button", className: "copy", ariaLive: "polite" }, label);
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(text());
        button.textContent = done;
      } catch {
        if (!button.nextElementSibling?.matches("samp")) button.after(element("samp", {}, text()));
        getSelection().selectAllChildren(button.nextElementSibling);
        button.textContent = "Selected: now copy";
      }
    });
    return button;
  }

  const correctThis = (holder) => copyButton("Correct this", () => holder.dataset.fix, "Copied: paste it into the TOML file, and edit it");

  /** A doubtful word shows its explanation and "Correct this" beside it while it is pointed at or has the focus. */
  function explain({ target }) {
    const word = target.closest?.("span[data-fix]");
    if (target.closest?.(".bubble") || (!word && !document.querySelector(".bubble"))) return;
    document.querySelector(".bubble")?.remove();
    if (!word) return;
    const bubble = element("span", { className: "bubble" }, word.title, " ", correctThis(word));
    (word.closest("a") ?? word).after(bubble);
    const { left, bottom } = [...word.getClientRects()].at(-1);
    const origin = bubble.getBoundingClientRect();
    const start = Math.max(Math.min(left, document.documentElement.clientWidth - origin.width), 0);
    bubble.style.translate = `${start - origin.left}px ${bottom - origin.top}px`;
  }

  document.addEventListener("copy", (event) => {
    const selection = getSelection();
    const range = selection.isCollapsed ? null : selection.getRangeAt(0);
    const marked = range ? [...document.querySelectorAll("[data-cited]")].filter((words) => range.intersectsNode(words)) : [];
    if (!marked.length) return;
    if (marked[0].contains(range.startContainer)) range.setStartBefore(marked[0]);
    if (marked.at(-1).contains(range.endContainer)) range.setEndAfter(marked.at(-1));
    event.clipboardData.setData("text/plain", asCited(marked, () => selection.toString()));
    event.preventDefault();
  });

  for (const holder of document.querySelectorAll("[data-fix]")) {
    if (holder.matches("span")) holder.tabIndex = 0;
    else holder.append(" ", correctThis(holder));
  }
  for (const type of ["mouseover", "focusin"]) document.addEventListener(type, explain);

  Object.assign(ruletrace, { element, asCited, copyButton });

  if (form.classList.contains("full") || form.contains(document.activeElement) || history.state?.search) loadSearch();
  else form.addEventListener("focusin", loadSearch, { once: true });

  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") document.querySelector(".bubble")?.remove();
    const typing = event.target.matches("input:not([type=checkbox]), select, textarea");
    if (event.key !== "/" || typing || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    form.elements.q.focus();
    form.elements.q.select();
  });
})();
