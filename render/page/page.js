"use strict";
// The page is complete without this. It adds folding, highlighting and the rule on demand.
const derivation = document.getElementById("derivation");
const source = document.getElementById("source");
const dialog = document.querySelector("dialog");
const pieces = Array.from(source.querySelectorAll("[data-at]"));
const sections = Array.from(derivation.querySelectorAll("details"));
const figures = Array.from(derivation.querySelectorAll("figure"));

// A figure shows only while the place that cites it does. Each comes after that place.
const citers = new Map();
for (const citation of derivation.querySelectorAll(".citation a")) {
  const figure = document.getElementById(citation.hash.slice(1));
  if (figure.closest("details") === citation.closest("details")) citers.set(figure, citation);
}

function hideUncited() {
  for (const figure of figures.filter((f) => citers.has(f))) {
    const citation = citers.get(figure);
    figure.hidden = citation.closest(".folded") !== null || citation.closest("figure").hidden;
  }
}

function setFolded(step, isFolded) {
  const button = step.querySelector(":scope > .label button");
  step.classList.toggle("folded", isFolded);
  button.setAttribute("aria-expanded", String(!isFolded));
  button.textContent = isFolded ? "+" : "−";
}

function unfoldAll() {
  for (const step of derivation.querySelectorAll(".folded")) setFolded(step, false);
  for (const section of sections) section.open = true;
  hideUncited();
}

function unfoldTo(element) {
  for (let at = element; at; at = citers.get(at.closest("figure"))) {
    for (let step = at.closest(".above"); step; step = step.parentElement.closest(".above")) {
      if (step.parentElement.classList.contains("folded")) setFolded(step.parentElement, false);
    }
  }
  element.closest("details").open = true;
  hideUncited();
}

function light(judgment) {
  const from = Number(judgment.dataset.from);
  const to = Number(judgment.dataset.to);
  let first = null;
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
  if (!target || !target.closest("details")) return;
  unfoldTo(target);
  target.scrollIntoView({ block: "nearest", inline: "nearest" });
  if (target.dataset.from) {
    target.focus({ preventScroll: true });
    light(target);
  }
}

for (const label of derivation.querySelectorAll(".folds")) {
  const button = label.appendChild(document.createElement("button"));
  button.setAttribute("aria-label", derivation.dataset.fold);
  setFolded(label.parentElement, false);
  button.addEventListener("click", () => {
    setFolded(label.parentElement, !label.parentElement.classList.contains("folded"));
    hideUncited();
  });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link) return;
  if (link.classList.contains("rule")) {
    event.preventDefault();
    const rule = document.getElementById(link.hash.slice(1)).cloneNode(true);
    rule.removeAttribute("id");
    dialog.firstElementChild.replaceChildren(rule);
    dialog.showModal();
  } else if (link.closest("#source, #derivation, #findings")) {
    // The browser would also scroll a judgment that is in view already.
    event.preventDefault();
    const position = [scrollX, scrollY];
    location.hash = link.hash;
    scrollTo(...position);
    showTarget(link.hash);
  }
});

derivation.addEventListener("focusin", (event) => {
  if (event.target.dataset.from) light(event.target);
});
dialog.addEventListener("click", (event) => {
  if (event.target === dialog) dialog.close();
});
document.getElementById("unfold-all").addEventListener("click", unfoldAll);
document.getElementById("fold-all").addEventListener("click", () => {
  for (const label of derivation.querySelectorAll(".folds")) setFolded(label.parentElement, true);
  hideUncited();
});
addEventListener("hashchange", () => {
  // After a click this comes late, and would take the focus back from wherever it has gone since.
  if (location.hash !== shownHash) showTarget(location.hash);
});
addEventListener("beforeprint", () => {
  for (const section of sections) section.open = true;
});
document.getElementById("tools").hidden = false;
document.body.classList.add("scripted");
showTarget(location.hash);
