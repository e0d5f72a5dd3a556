// This file looks after all the trees of the page: when they are drawn, their tools, and printing.
// Most of its listeners are on the document, since the playground puts a new derivation in the body after each key.

let trees = new Map();
const isOpen = (tree) => tree.element.closest("details").open;
let beforePrinting = null; // what to go back to, while the page is being printed

const treeOf = (element) => trees.get(element.closest(".tree"));

// drawOpenTrees draws those that have come into view. A closed one has no size to measure.
function drawOpenTrees() {
  if (beforePrinting) return;
  const fresh = Array.from(trees.values()).filter((tree) => isOpen(tree) && !tree.isMeasured);
  measureTrees(fresh, !phone.matches);
  for (const tree of fresh) {
    if (!tree.hasOpened) tree.foldToFit();
    tree.hasOpened = true;
  }
  for (const tree of fresh) tree.draw();
  for (const tree of fresh) tree.showFailure();
}

function drawAgain() {
  for (const tree of trees.values()) tree.isMeasured = false;
  drawOpenTrees();
}

// reveal unfolds whatever hides an element of a tree.
function reveal(element) {
  element.closest("details").open = true;
  drawOpenTrees();
  const tree = treeOf(element);
  const step = tree.stepOf.get(element.closest(".step"));
  if (!step.isOut && !step.element.matches(".tucked")) return;
  tree.unfoldTo(step);
  tree.draw();
}

function foldAll(isFolded) {
  for (const tree of trees.values()) {
    if (!isFolded) tree.element.closest("details").open = true;
    tree.foldAll(isFolded);
    tree.hasOpened = true;
  }
  document.body.style.minHeight = "";
  drawAgain();
}

// zoomAll zooms around the middle of each tree, and keeps the page where it is.
function zoomAll(factor) {
  const top = scrollY;
  for (const tree of Array.from(trees.values()).filter(isOpen)) {
    const box = tree.element.getBoundingClientRect();
    tree.zoom(tree.scale * factor, { x: box.x + box.width / 2, y: tree.layer.getBoundingClientRect().y });
    if (tree.hasBars && tree.width <= tree.room) tree.draw();
  }
  scrollTo(scrollX, top);
}

const zoomStep = 1.25;
const tools = {
  "unfold-all": () => foldAll(false),
  "fold-all": () => foldAll(true),
  "zoom-in": () => zoomAll(zoomStep),
  "zoom-out": () => zoomAll(1 / zoomStep),
  "zoom-to-fit": () => Array.from(trees.values()).filter(isOpen).forEach((tree) => tree.zoomToFit()),
};

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  const element = button?.closest(".step");
  if (element) treeOf(element).toggle(treeOf(element).stepOf.get(element));
  else if (button?.closest("#tools")) tools[button.id]();
});
document.addEventListener("toggle", drawOpenTrees, true);

// A pinch on a touch pad arrives as the wheel with Ctrl.
function zoomByWheel(event) {
  const tree = treeOf(event.target);
  if (!event.ctrlKey || !tree?.hasBars) return;
  event.preventDefault();
  tree.zoom(tree.scale * Math.exp(-Math.min(Math.max(event.deltaY, -50), 50) / 200), { x: event.clientX, y: event.clientY });
}

// Dragging the space between the steps scrolls, since a tall tree's scroll bar may be out of sight.
document.addEventListener("pointerdown", (event) => {
  const box = event.target.closest(".pans");
  if (event.pointerType !== "mouse" || event.button !== 0 || !box || !event.target.matches(".canvas, .step")) return;
  event.preventDefault();
  box.setPointerCapture(event.pointerId);
  const drag = (move) => {
    box.scrollLeft -= move.movementX;
    scrollBy(0, -move.movementY);
  };
  box.addEventListener("pointermove", drag);
  box.addEventListener("lostpointercapture", () => box.removeEventListener("pointermove", drag), { once: true });
});

// On paper nothing is folded. A tree keeps its bars if it fits a page at a size that can be read.
function startPrinting() {
  const paper = { width: 660, height: 860 };
  const leastScale = 0.55;
  if (beforePrinting) return;
  const all = Array.from(trees.values());
  beforePrinting = all.map((tree) => ({ tree, isOpen: isOpen(tree), scale: tree.scale, folds: tree.steps.map((step) => [step.isFolded, step.isTucked]) }));
  document.body.style.minHeight = "";
  for (const tree of all) {
    tree.element.closest("details").open = true;
    tree.element.classList.add("printed");
    tree.foldAll(false);
  }
  measureTrees(all, true);
  for (const tree of all) {
    const size = tree.size();
    tree.room = paper.width;
    tree.scale = Math.min(0.85, paper.width / size.width, paper.height / size.height);
    if (tree.scale < leastScale) {
      tree.startMeasuring(false);
      tree.finishMeasuring();
    }
    tree.draw();
  }
}

function finishPrinting() {
  if (!beforePrinting) return;
  for (const { tree, isOpen, scale, folds } of beforePrinting) {
    tree.element.closest("details").open = isOpen;
    tree.element.classList.remove("printed");
    tree.scale = scale;
    tree.steps.forEach((step, i) => ([step.isFolded, step.isTucked] = folds[i]));
  }
  beforePrinting = null;
  drawAgain();
}

addEventListener("beforeprint", startPrinting);
addEventListener("afterprint", finishPrinting);
matchMedia("print").addEventListener("change", (event) => (event.matches ? startPrinting() : finishPrinting()));

// A phone's height changes whenever its address bar hides, and that is no reason to draw again.
let drawnWidth = innerWidth;
addEventListener("resize", () => {
  if (innerWidth === drawnWidth || beforePrinting) return;
  drawnWidth = innerWidth;
  drawAgain();
});

// findTrees takes charge of the trees that the body now has, and draws them.
function findTrees() {
  const derivation = document.getElementById("derivation");
  trees = new Map(Array.from(derivation.querySelectorAll(".tree"), (element) => [element, new Tree(element, derivation.dataset.fold)]));
  // Scrolling must wait for this listener, so it is kept off the rest of the page.
  derivation.addEventListener("wheel", zoomByWheel, { passive: false });
  document.getElementById("tools").hidden = false;
  document.body.classList.add("scripted");
  document.body.style.minHeight = "";
  drawOpenTrees();
}
