// A rule's page: the pickers of the comparison, links into folded texts, and the button that copies a citation.
"use strict";

(() => {
  const { element, copyButton } = ruletrace;
  const switches = [...document.querySelectorAll("#changes .switches input")];
  const changes = document.getElementById("changes");
  const [from, to] = changes?.querySelectorAll("select") ?? [];
  const option = (anchor) => [...to.options].find((choice) => choice.value === anchor);
  const marked = (older, newer) => document.getElementById(`${older}..${newer}`);

  /** Two texts that the build did not compare, clause beside clause, with nothing marked. */
  function unmarked(older, newer, verdict) {
    const lines = (anchor) =>
      [...document.getElementById(anchor).querySelectorAll(".wording p, .wording tr")].map((line) => ({
        path: line.id.slice(anchor.length),
        words: [...(line.cells ?? [line])].flatMap((cell, at) => [at && "\t", ...cell.cloneNode(true).childNodes]),
      }));
    const [left, right] = [lines(older), lines(newer)];
    const rows = [];
    while (left.length || right.length) {
      const waits = (one, other) => one[0]?.path && other.findIndex((line) => line.path === one[0].path) > 0;
      const leftWaits = waits(left, right);
      const rightWaits = !leftWaits && waits(right, left);
      const cells = [leftWaits ? null : left.shift(), rightWaits ? null : right.shift()];
      rows.push(element("tr", {}, ...cells.map((line) => element("td", {}, ...(line?.words ?? [])))));
    }
    const heads = [older, newer].map((anchor) =>
      element("th", { scope: "col" }, element("a", { href: `#${anchor}` }, option(anchor).text)),
    );
    const link = element("a", { href: `#${older}..${newer}` }, "Link to this comparison");
    const table = element("table", {}, element("thead", {}, element("tr", {}, ...heads)), element("tbody", {}, ...rows));
    return element("div", { className: "redline unmarked" }, element("p", { className: "verdict" }, verdict, " ", link), table);
  }

  /** The comparison of two earlier texts that have the very same words as these two. */
  function borrowed(older, newer, original) {
    const copy = original.cloneNode(true);
    copy.removeAttribute("id");
    const notes = [older, newer]
      .filter((anchor) => option(anchor).dataset.alike !== anchor)
      .map((anchor) => `${option(anchor).text} has the same words as ${option(option(anchor).dataset.alike).text}. `);
    copy.querySelectorAll(".reason").forEach((reason) => reason.remove());
    copy.querySelector(".verdict").prepend(...notes);
    copy.querySelector(".verdict a").href = `#${older}..${newer}`;
    return copy;
  }

  function made(older, newer) {
    const [oldAlike, newAlike] = [older, newer].map((anchor) => option(anchor).dataset.alike);
    if (oldAlike === newAlike) return unmarked(older, newer, "These have the very same words.");
    if (marked(oldAlike, newAlike)) return borrowed(older, newer, marked(oldAlike, newAlike));
    return unmarked(older, newer, "Side by side, with differences not marked. The command “ruletrace diff” marks them.");
  }

  /** Shows the two texts that are chosen, the earlier on the left, and leaves the pickers as they were chosen. */
  function compare(one, other) {
    const [older, newer] = option(one).index <= option(other).index ? [one, other] : [other, one];
    changes.querySelector(".made")?.remove();
    const redline = marked(older, newer) ?? changes.appendChild(made(older, newer));
    if (!redline.id) redline.classList.add("made");
    for (const each of changes.querySelectorAll(".redline")) each.classList.toggle("chosen", each === redline);
    [from.value, to.value] = option(one).dataset.alike ? [one, other] : [other, one];
    changes.querySelector(".reversed").hidden = older === from.value;
  }

  function compareFirst() {
    const first = changes.querySelector(".redline.first");
    const last = document.getElementById(to.options[Math.min(from.length, to.length - 1)].value);
    if (first) compare(...first.id.split(".."));
    else compare(option(last.dataset.with) ? last.dataset.with : from.options[0].value, last.id);
  }

  /** Each choice is a step in the browser's history, with the switches that differ from the usual in the address. */
  function record() {
    const turned = switches.filter((box) => box.checked !== box.defaultChecked).map((box) => [box.name, box.checked ? "on" : "off"]);
    history.pushState(null, "", `${location.pathname}${turned.length ? "?" : ""}${new URLSearchParams(turned)}#${from.value}..${to.value}`);
  }

  function follow({ type } = {}) {
    const anchor = decodeURIComponent(location.hash.slice(1));
    const given = new URLSearchParams(location.search);
    for (const box of switches) box.checked = given.has(box.name) ? given.get(box.name) === "on" : box.defaultChecked;
    const pair = anchor.split("..");
    if (changes && pair.length === 2 && pair.every(option) && pair.some((side) => option(side).dataset.alike)) {
      compare(...pair);
      if (type !== "popstate") changes.scrollIntoView();
      return;
    }
    if (changes && !anchor) compareFirst();
    const target = document.getElementById(anchor) ?? document.getElementById(anchor.split("(")[0]);
    const fold = target?.closest("details");
    if (fold) {
      fold.open = true;
      (target.parentElement === fold ? fold : target).scrollIntoView();
    }
  }

  function startComparing() {
    changes.classList.add("scripted");
    changes.querySelector(".pickers").hidden = false;
    compareFirst();
    changes.addEventListener("change", () => {
      compare(from.value, to.value);
      record();
    });
    for (const words of document.querySelectorAll("[data-with]")) {
      const own = option(words.dataset.with) ? words.dataset.with : from.value;
      words.closest(".counterpart").querySelector(".source").after(" · ", element("a", { href: `#${own}..${words.id}` }, "Compare"));
    }
  }

  function offerCopy(citation) {
    const [words, link] = [citation.querySelector("span"), citation.querySelector("a")];
    citation.append(" ", copyButton("Copy", () => `${words.textContent} ${link.dataset.url ?? link.href}`));
  }

  if (changes) startComparing();
  document.querySelectorAll(".citation").forEach(offerCopy);
  for (const type of ["hashchange", "popstate"]) addEventListener(type, follow);
  follow();
})();
