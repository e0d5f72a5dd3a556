// This file is one tree on the page: what is folded, and whether it is shown as bars or as an outline.

const phone = matchMedia("screen and (max-width: 40rem)");

class Tree {
  constructor(element, foldLabel) {
    this.element = element;
    this.canvas = element.firstElementChild;
    this.layer = this.canvas.firstElementChild;
    this.steps = [];
    this.stepOf = new Map();
    this.scale = 1;
    this.isMeasured = false;
    this.hasOpened = false;
    const path = []; // the latest step of each depth
    for (const child of this.layer.children) {
      const depth = Number(child.style.getPropertyValue("--depth"));
      const step = { element: child, below: path[depth - 1], premises: [], notes: [], count: 1, isFolded: false, isTucked: false, isOut: false };
      step.isNote = child.classList.contains("beneath");
      step.below?.[step.isNote ? "notes" : "premises"].push(step);
      path[depth] = step;
      this.steps.push(step);
      this.stepOf.set(child, step);
    }
    for (const step of this.steps.slice(1).reverse()) step.below.count += step.count;
    for (const step of this.steps.filter(isFoldable)) {
      step.button = step.element.lastElementChild.appendChild(document.createElement("button"));
      step.button.setAttribute("aria-label", foldLabel);
    }
  }

  get hasBars() {
    return this.element.classList.contains("bars");
  }

  // Measuring has three stages, so that the browser can lay many trees out at once between them.
  startMeasuring(hasBars) {
    this.element.classList.toggle("bars", hasBars);
    this.element.classList.add("measuring");
    for (const { style } of [this.canvas, this.layer].concat(this.steps.map((step) => step.element))) {
      style.left = style.top = style.width = style.height = style.transform = "";
    }
    for (const step of this.steps) step.element.classList.remove("tucked");
  }

  measure() {
    this.room = this.element.clientWidth;
    for (const step of this.steps) {
      const side = step.element.children[1];
      step.fullWidth = step.element.offsetWidth + 1;
      step.textHeight = step.element.offsetHeight;
      step.labelWidth = side && !step.isNote ? side.offsetWidth : 0;
    }
  }

  finishMeasuring() {
    this.element.classList.remove("measuring");
    this.isMeasured = true;
  }

  // inView returns the steps that no fold hides, each before its premises.
  inView() {
    const steps = [];
    for (const pending = [this.steps[0]]; pending.length > 0; ) {
      const step = pending.pop();
      steps.push(step);
      if (step.isFolded) continue;
      for (const above of step.premises.concat(step.notes).reverse()) pending.push(above);
    }
    return steps;
  }

  size() {
    const steps = this.inView();
    if (this.hasBars) return arrange(steps);
    return { width: 0, height: steps.reduce((height, step) => height + step.textHeight, 0) };
  }

  // foldToFit unfolds the way to each failure, and then whatever there is room for, the largest
  // subtrees first. What stays folded shows its conclusion if room is left, and else only its rule.
  foldToFit() {
    const mostTries = 150;
    const leadsToFailure = (step) => step.element.matches(".failed, .impeded");
    for (const step of this.steps) {
      step.isFolded = step.below !== undefined && isFoldable(step) && !leadsToFailure(step);
      // What a failing rule found is a part of the explanation.
      step.isTucked = step.isFolded && this.hasBars && !step.below.element.matches(".failed");
    }
    const least = this.size();
    const width = Math.max(least.width, this.room / this.scale);
    const height = Math.max(least.height, (this.hasBars ? 0.8 : 1.5) * innerHeight);
    const isTooLarge = () => {
      const size = this.size();
      return size.width > width || size.height > height;
    };
    const waiting = this.inView().filter((step) => step.isFolded);
    for (let tries = 0; tries < mostTries && waiting.length > 0; tries++) {
      const step = waiting.sort((a, b) => a.count - b.count).pop();
      step.isFolded = false;
      step.isFolded = isTooLarge();
      if (!step.isFolded) for (const premise of step.premises) if (premise.isFolded) waiting.push(premise);
    }
    for (const step of this.inView().filter((each) => each.isFolded && each.isTucked).slice(0, mostTries)) {
      step.isTucked = false;
      step.isTucked = isTooLarge();
    }
  }

  foldAll(isFolded) {
    for (const step of this.steps) [step.isFolded, step.isTucked] = [isFolded && isFoldable(step), false];
  }

  unfoldTo(step) {
    step.isTucked = false;
    for (let below = step.below; below; below = below.below) below.isFolded = false;
  }

  // draw shows the tree as it is folded, in the middle of its box if there is room to spare.
  draw() {
    const steps = this.inView();
    const shown = new Set(steps);
    for (const step of this.steps) {
      if (step.isOut === shown.has(step)) step.isOut = step.element.classList.toggle("out");
      if (!step.button || step.isOut) continue;
      step.element.classList.toggle("folded", step.isFolded);
      step.element.classList.toggle("tucked", this.hasBars && step.isFolded && step.isTucked);
      step.button.setAttribute("aria-expanded", String(!step.isFolded));
    }
    this.canvas.style.marginTop = "";
    if (!this.hasBars) return;
    const size = arrange(steps);
    place(steps, size);
    this.width = size.width * this.scale;
    this.layer.style.transform = "scale(" + this.scale + ")";
    this.canvas.style.height = Math.ceil(size.height * this.scale) + "px";
    this.pan(Math.max(0, (this.room - this.width) / 2));
  }

  // pan puts the tree's left edge at x in its box, by scrolling or else by leaving room beside the tree.
  pan(x) {
    const margin = Math.max(0, x);
    this.layer.style.left = margin + "px";
    this.canvas.style.width = Math.ceil(Math.max(margin + this.width, x < 0 ? this.room - x : 0)) + "px";
    this.element.classList.toggle("pans", margin + this.width > this.room || x < 0);
    this.element.scrollLeft = margin - x;
  }

  // redraw makes a change, and draws the tree so that something stays where it is on the screen.
  redraw(placeOf, change) {
    const before = placeOf();
    change();
    document.body.style.minHeight = document.documentElement.scrollHeight + "px"; // so the page does not jump meanwhile
    this.draw();
    const after = placeOf();
    if (this.hasBars) this.pan(parseFloat(this.layer.style.left) - this.element.scrollLeft + before.x - after.x);
    const top = scrollY + after.y - before.y;
    if (top < 0) this.canvas.style.marginTop = -top + "px";
    document.body.style.minHeight = Math.max(0, top) + innerHeight + "px";
    scrollTo(scrollX, top);
  }

  toggle(step) {
    this.redraw(
      () => step.button.getBoundingClientRect(),
      () => ([step.isFolded, step.isTucked] = [!step.isFolded, false]),
    );
  }

  // zoom changes the scale around a point of the screen.
  zoom(scale, point) {
    const least = 0.05;
    const most = 3;
    if (!this.hasBars) return;
    const origin = this.layer.getBoundingClientRect();
    const x = (point.x - origin.x) / this.scale;
    const y = (point.y - origin.y) / this.scale;
    const placeOf = () => {
      const { left, top } = this.layer.getBoundingClientRect();
      return { x: left + x * this.scale, y: top + y * this.scale };
    };
    this.redraw(placeOf, () => (this.scale = Math.min(Math.max(scale, least), most)));
  }

  zoomToFit() {
    if (!this.hasBars) return;
    this.scale = Math.min(1, Math.floor((1000 * this.room) / this.size().width) / 1000);
    this.draw();
  }

  // showFailure scrolls sideways to the first step that fails, or else to the conclusion.
  showFailure() {
    if (!this.hasBars || this.width <= this.room) return;
    const step = this.inView().find((each) => each.element.matches(".failed")) ?? this.steps[0];
    this.element.scrollLeft = (step.left + step.barX + step.barWidth / 2) * this.scale - this.room / 2;
  }
}

// isFoldable leaves out an axiom, which has at most its side conditions above it.
function isFoldable(step) {
  const isDerived = (above) => above.element.children.length > 1;
  return step.premises.some(isDerived) || step.notes.some(isDerived);
}

// measureTrees measures some trees as bars or as outlines.
function measureTrees(trees, hasBars) {
  for (const tree of trees) tree.startMeasuring(hasBars);
  for (const tree of trees) tree.measure();
  for (const tree of trees) tree.finishMeasuring();
}
