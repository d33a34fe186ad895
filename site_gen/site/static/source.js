// Highlights a whole range of lines: "?through=18#L12". Without scripts, the first line is highlighted.
"use strict";

(() => {
  const first = Number(location.hash.slice(2));
  const last = Number(new URLSearchParams(location.search).get("through"));
  const cited = [];
  for (let number = first; number <= last && document.getElementById(`L${number}`); number++) {
    cited.push(document.getElementById(`L${number}`));
  }
  cited.forEach((line) => line.classList.add("cited"));
  addEventListener("hashchange", () => {
    cited.forEach((line) => line.classList.remove("cited"));
    history.replaceState(null, "", location.pathname + location.hash);
  });
})();
