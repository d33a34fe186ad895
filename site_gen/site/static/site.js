// What every page has: the search box, which loads the search when it is first used, and the "/" key.
"use strict";
var ruletrace = window.ruletrace || {};

(() => {
  const SEARCH_SCRIPTS = ["words.js", "index.js", "query.js", "results.js"];
  const here = document.currentScript.src;
  const form = document.querySelector("form.search");

  function loadSearch() {
    const scripts = SEARCH_SCRIPTS.map((name) =>
      Object.assign(document.createElement("script"), { src: new URL(name, here), async: false }),
    );
    scripts.at(-1).onload = () => ruletrace.attachSearch(form);
    document.head.append(...scripts);
  }

  ruletrace.element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children.filter(Boolean));
    return made;
  };

  if (form.classList.contains("full") || form.contains(document.activeElement)) loadSearch();
  else form.addEventListener("focusin", loadSearch, { once: true });

  document.addEventListener("keydown", (event) => {
    const typing = event.target.matches("input:not([type=checkbox]), select, textarea");
    if (event.key !== "/" || typing || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    form.elements.q.focus();
    form.elements.q.select();
  });
})();
