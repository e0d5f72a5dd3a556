// This file links the trees to the program and the rules that the page lists, and to the page's address.

const source = document.getElementById("source");
const pieces = Array.from(source.querySelectorAll("[data-at]"));
let litJudgment = null;

function light(judgment) {
  const from = Number(judgment.dataset.from);
  const to = Number(judgment.dataset.to);
  let first = null;
  litJudgment = judgment;
  for (const piece of pieces) {
    const at = Number(piece.dataset.at);
    if (piece.classList.toggle("lit", from <= at && at < to)) first ??= piece;
  }
  if (!first) return;
  const offset = first.getBoundingClientRect().top - source.getBoundingClientRect().top;
  if (offset < 0 || offset > source.clientHeight - first.offsetHeight) source.scrollTop += offset - source.clientHeight / 3;
}

let shownHash = "";

function showTarget(hash) {
  shownHash = hash;
  const target = document.getElementById(hash.slice(1));
  if (target?.dataset.from) focusJudgment(target);
}

document.addEventListener("judgmentchosen", (event) => light(event.target));
document.addEventListener("sourcewanted", (event) => {
  light(event.target);
  (source.querySelector("a.lit") ?? source).focus();
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link) return;
  if (link.classList.contains("rule")) {
    event.preventDefault();
    showRule(document.getElementById(link.hash.slice(1)));
  } else if (link.closest("#source, #derivation, #findings") && !link.hash.startsWith("#line")) {
    // The browser would also scroll a judgment that is in view already.
    event.preventDefault();
    const position = [scrollX, scrollY];
    location.hash = link.hash;
    scrollTo(...position);
    showTarget(link.hash);
  }
});

source.addEventListener("keydown", (event) => {
  if (!leadsBack(event) || !litJudgment) return;
  event.preventDefault();
  focusJudgment(litJudgment);
});

addEventListener("hashchange", () => {
  // After a click this comes late, and would take the focus back from wherever it has gone since.
  if (location.hash !== shownHash) showTarget(location.hash);
});
findTrees();
showTarget(location.hash);
