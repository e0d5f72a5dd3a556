// This file shows a rule, links the names in the trees to their definitions, and moves in them by keys.
// It knows nothing of the program. A judgment gets the event "judgmentchosen" when its phrase should be
// marked, and "sourcewanted" when the focus should go there.

const dialog = () => document.querySelector("dialog");
const announce = (judgment, name) => judgment.dispatchEvent(new Event(name, { bubbles: true }));

function focusJudgment(judgment) {
  reveal(judgment);
  judgment.scrollIntoView({ block: "nearest", inline: "nearest" });
  judgment.focus({ preventScroll: true });
  announce(judgment, "judgmentchosen");
}

function showRule(article) {
  const rule = article.cloneNode(true);
  rule.removeAttribute("id");
  // Its heading links to itself, which would move the page behind the dialog.
  for (const link of rule.querySelectorAll("a")) link.removeAttribute("href");
  dialog().firstElementChild.replaceChildren(rule);
  dialog().showModal();
  dialog().firstElementChild.focus(); // so that it opens at its top, and the keys scroll it
}

// The dialog is also the target of a click on its own margin, and of a selection that is dragged out
// of it. Only a click that both starts and ends outside closes it, and not the second of a double click.
function isOutsideDialog(event) {
  const box = dialog().getBoundingClientRect();
  return event.clientX < box.left || event.clientX > box.right || event.clientY < box.top || event.clientY > box.bottom;
}
let startedOutside = false;
document.addEventListener("pointerdown", (event) => (startedOutside = event.target === dialog() && isOutsideDialog(event)));
document.addEventListener("click", (event) => {
  if (event.target === dialog() && startedOutside && isOutsideDialog(event) && event.detail < 2) dialog().close();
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

const hasModifier = (event) => event.ctrlKey || event.metaKey || event.altKey;
const leadsBack = (event) => !hasModifier(event) && (event.key.toLowerCase() === "s" || event.key === "Escape");

document.addEventListener("keydown", (event) => {
  const element = event.target.closest(".step");
  const judgment = element?.querySelector("a.judgment");
  if (!judgment || hasModifier(event) || dialog().open) return;
  if (leadsBack(event)) {
    announce(judgment, "sourcewanted");
  } else if (event.key.startsWith("Arrow")) {
    const tree = treeOf(element);
    const next = neighbour(tree, tree.stepOf.get(element), event.key);
    if (next) focusJudgment(next);
  } else {
    return;
  }
  event.preventDefault();
});

document.addEventListener("focusin", (event) => {
  if (event.target.dataset.from) announce(event.target, "judgmentchosen");
});

// A name is defined once, perhaps under another declaration, so pointing at it shows its definition.
document.addEventListener("pointerover", (event) => {
  const name = event.target.closest("#derivation .meta");
  if (!name) return;
  const definitions = Array.from(document.querySelectorAll("#derivation .definition"));
  const definition = definitions.findLast((each) => each.firstElementChild.textContent === name.textContent);
  if (definition) name.title = definition.textContent;
});
