// A rule's page: the pickers of the comparison, links into folded texts, and the button that copies a citation.
"use strict";

(() => {
  const { element } = ruletrace;
  const changes = document.getElementById("changes");
  const [from, to] = changes?.querySelectorAll("select") ?? [];
  const option = (anchor) => [...to.options].find((choice) => choice.value === anchor);
  const marked = (older, newer) => document.getElementById(`${older}..${newer}`);

  /** Two texts that the build did not compare, clause beside clause, with nothing marked. */
  function unmarked(older, newer, verdict) {
    const lines = (anchor) =>
      [...document.getElementById(anchor).querySelectorAll(".wording p, .wording tr")].map((line) => ({
        path: line.id.slice(anchor.length),
        text: line.cells ? [...line.cells].map((cell) => cell.textContent).join("\t") : line.textContent,
      }));
    const [left, right] = [lines(older), lines(newer)];
    const rows = [];
    while (left.length || right.length) {
      const waits = (one, other) => one[0]?.path && other.findIndex((line) => line.path === one[0].path) > 0;
      const leftWaits = waits(left, right);
      const rightWaits = !leftWaits && waits(right, left);
      const cells = [leftWaits ? null : left.shift(), rightWaits ? null : right.shift()];
      rows.push(element("tr", {}, ...cells.map((line) => element("td", {}, line?.text))));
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

  /** Shows two texts, the earlier first, and returns the comparison's anchor. */
  function compare(one, other) {
    const [older, newer] = option(one).index <= option(other).index ? [one, other] : [other, one];
    changes.querySelector(".made")?.remove();
    const redline = marked(older, newer) ?? changes.appendChild(made(older, newer));
    if (!redline.id) redline.classList.add("made");
    for (const each of changes.querySelectorAll(".redline")) each.classList.toggle("chosen", each === redline);
    [from.value, to.value] = [older, newer];
    return `${older}..${newer}`;
  }

  function follow() {
    const anchor = decodeURIComponent(location.hash.slice(1));
    const pair = anchor.split("..");
    if (changes && pair.length === 2 && pair.every(option) && pair.some((side) => option(side).dataset.alike)) {
      compare(...pair);
      changes.scrollIntoView();
      return;
    }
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
    const first = changes.querySelector(".redline.first");
    const last = document.getElementById(to.options[Math.min(from.length, to.length - 1)].value);
    if (first) compare(...first.id.split(".."));
    else compare(option(last.dataset.with) ? last.dataset.with : from.value, last.id);
    for (const picker of [from, to]) {
      picker.addEventListener("change", () => history.replaceState(null, "", `#${compare(from.value, to.value)}`));
    }
    for (const words of document.querySelectorAll("[data-with]")) {
      const own = option(words.dataset.with) ? words.dataset.with : from.value;
      words.closest(".counterpart").querySelector(".meta").append(" · ", element("a", { href: `#${own}..${words.id}` }, "Compare"));
    }
  }

  function offerCopy(citation) {
    const [words, link] = [citation.querySelector("span"), citation.querySelector("a")];
    const button = element("button", { type: "button" }, "Copy");
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(`${words.textContent} ${link.dataset.url ?? link.href}`);
        button.textContent = "Copied";
      } catch {
        // Browsers give the clipboard only to secure pages.
        getSelection().selectAllChildren(words);
        button.textContent = "Selected: now copy";
      }
    });
    citation.append(" ", button);
  }

  if (changes) startComparing();
  document.querySelectorAll(".citation").forEach(offerCopy);
  addEventListener("hashchange", follow);
  follow();
})();
