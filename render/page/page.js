// This file links the trees to the program, to the rules and to the definitions of their names.

const source = document.getElementById("source");
const dialog = document.querySelector("dialog");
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

function focusJudgment(judgment) {
  reveal(judgment);
  judgment.scrollIntoView({ block: "nearest", inline: "nearest" });
  judgment.focus({ preventScroll: true });
  light(judgment);
}

let shownHash = "";

function showTarget(hash) {
  shownHash = hash;
  const target = document.getElementById(hash.slice(1));
  if (target?.dataset.from) focusJudgment(target);
}

function showRule(name) {
  const rule = document.getElementById(name).cloneNode(true);
  rule.removeAttribute("id");
  // Its heading links to itself, which would move the page behind the dialog.
  for (const link of rule.querySelectorAll("a")) link.removeAttribute("href");
  dialog.firstElementChild.replaceChildren(rule);
  dialog.showModal();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link) return;
  if (link.classList.contains("rule")) {
    event.preventDefault();
    showRule(link.hash.slice(1));
  } else if (link.closest("#source, #derivation, #findings") && !link.hash.startsWith("#line")) {
    // The browser would also scroll a judgment that is in view already.
    event.preventDefault();
    const position = [scrollX, scrollY];
    location.hash = link.hash;
    scrollTo(...position);
    showTarget(link.hash);
  }
});

// The dialog is also the target of a click on its own margin, and of a selection that is dragged out
// of it. Only a click that both starts and ends outside closes it, and not the second of a double click.
function isOutsideDialog(event) {
  const box = dialog.getBoundingClientRect();
  return event.clientX < box.left || event.clientX > box.right || event.clientY < box.top || event.clientY > box.bottom;
}
let startedOutside = false;
dialog.addEventListener("pointerdown", (event) => (startedOutside = isOutsideDialog(event)));
dialog.addEventListener("click", (event) => {
  if (event.target === dialog && startedOutside && isOutsideDialog(event) && event.detail < 2) dialog.close();
});

// neighbour returns the judgment that an arrow key leads to. In bars the premises are above their
// conclusion, and in an outline the steps follow each other.
function neighbour(tree, step, key) {
  const hasLink = (each) => each.element.firstElementChild.matches("a");
  const linksAbove = (each) => each.premises.concat(each.notes).flatMap((above) => (hasLink(above) ? [above] : linksAbove(above)));
  let below = step.below;
  while (below && !hasLink(below)) below = below.below;
  const beside = (steps, by) => steps[steps.indexOf(step) + by];
  const order = tree.hasBars ? (below ? linksAbove(below) : []) : tree.inView().filter(hasLink);
  const moves = tree.hasBars
    ? { ArrowUp: linksAbove(step)[0], ArrowDown: below, ArrowLeft: beside(order, -1), ArrowRight: beside(order, 1) }
    : { ArrowUp: beside(order, -1), ArrowDown: beside(order, 1), ArrowLeft: below, ArrowRight: linksAbove(step)[0] };
  return moves[key]?.element.firstElementChild;
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || dialog.open) return;
  const element = event.target.closest(".step");
  const judgment = element?.querySelector("a.judgment");
  const leadsBack = event.key.toLowerCase() === "s" || event.key === "Escape";
  if (leadsBack && judgment) {
    light(judgment);
    (source.querySelector("a.lit") ?? source).focus();
  } else if (leadsBack && litJudgment && source.contains(event.target)) {
    focusJudgment(litJudgment);
  } else if (event.key.startsWith("Arrow") && judgment) {
    const tree = treeOf(element);
    const next = neighbour(tree, tree.stepOf.get(element), event.key);
    if (next) focusJudgment(next);
  } else {
    return;
  }
  event.preventDefault();
});

derivation.addEventListener("focusin", (event) => {
  if (event.target.dataset.from) light(event.target);
});

// A name is defined once, perhaps under another declaration, so pointing at it shows its definition.
const definitions = new Map(Array.from(derivation.querySelectorAll(".definition"), (each) => [each.firstElementChild.textContent, each]));
derivation.addEventListener("pointerover", (event) => {
  const name = event.target.closest(".meta");
  if (name && definitions.has(name.textContent)) name.title = definitions.get(name.textContent).textContent;
});

addEventListener("hashchange", () => {
  // After a click this comes late, and would take the focus back from wherever it has gone since.
  if (location.hash !== shownHash) showTarget(location.hash);
});
showTarget(location.hash);
