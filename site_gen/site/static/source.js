// Highlights a range of lines, as "?through=18#L12", in the text and on the scans. Without scripts, the first line is.
"use strict";

(() => {
  const { element } = ruletrace;
  const THOUSANDTHS = 10; // in one per cent

  /** Outlines the cited lines on a sheet's image, and scrolls the image's frame to the first. */
  function outline(sheet) {
    const [frame, boxes] = [sheet.querySelector(".scan"), sheet.dataset.boxes.split(" ")];
    const outlines = [...sheet.querySelectorAll(".cited")].flatMap((line) => {
      const box = boxes[line.id.slice(1) - sheet.dataset.firstLine];
      if (!box) return [];
      const [left, top, right, bottom] = box.split(",").map((edge) => edge / THOUSANDTHS);
      const made = element("span", { className: "box" });
      Object.assign(made.style, { left: `${left}%`, top: `${top}%`, width: `${right - left}%`, height: `${bottom - top}%` });
      return made;
    });
    if (!outlines.length) return;
    frame.querySelector("a").append(...outlines);
    const reveal = () => frame.scrollTo(outlines[0].offsetLeft - frame.clientWidth / 20, outlines[0].offsetTop - frame.clientHeight / 4);
    frame.querySelector("img").addEventListener("load", reveal);
    reveal();
  }

  function highlight() {
    document.querySelectorAll(".cited").forEach((line) => line.classList.remove("cited"));
    document.querySelectorAll(".scan .box, .continues").forEach((made) => made.remove());
    const first = Number(location.hash.slice(2));
    const last = Math.max(Number(new URLSearchParams(location.search).get("through")), first);
    let number = first;
    for (; number <= last && document.getElementById(`L${number}`); number++) document.getElementById(`L${number}`).classList.add("cited");
    document.querySelectorAll(".sheet[data-boxes]").forEach(outline);
    const next = document.querySelector(".onward [rel=next]");
    if (next && number > first && number <= last) {
      const link = element("a", { href: `${next.href}?through=${last}#L${number}` }, `The cited lines go on to line ${last}`);
      next.parentElement.before(element("p", { className: "caution continues" }, link));
    }
  }

  addEventListener("hashchange", () => {
    history.replaceState(null, "", location.pathname + location.hash);
    highlight();
  });
  highlight();
})();
