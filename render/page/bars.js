// This file works out where the steps of a tree lie as inference bars, in pixels. It takes the steps
// that are in view, each before its premises, and uses no recursion, since a tree may be very deep.

const premiseGap = 14;
const foldedHeight = 22; // of the dots that stand for folded premises
const tuckedWidth = 24; // of the dots that stand for a conclusion which there is no room for
const labelOverhang = 24; // the most that a label and its button rise above their bar

// stackAbove returns the room that the premises and the notes of a step take. Their conclusions run
// from start to end, which is what the bar spans.
function stackAbove(step) {
  const room = { width: 0, height: step.isFolded ? foldedHeight : 0, start: 0, end: 0 };
  if (step.isFolded) return room;
  for (const premise of step.premises) {
    premise.x = room.width && room.width + premiseGap;
    if (premise === step.premises[0]) room.start = premise.textX;
    room.end = premise.x + premise.textX + premise.textWidth;
    room.width = premise.x + premise.width;
    room.height = Math.max(room.height, premise.height);
  }
  const notesWidth = step.notes.reduce((widest, note) => Math.max(widest, note.width), 0);
  const notesX = (room.start + room.end - notesWidth) / 2;
  let notesHeight = 0;
  for (const note of step.notes.toReversed()) {
    note.x = notesX;
    note.y = notesHeight;
    notesHeight += note.height;
  }
  for (const premise of step.premises) premise.y = notesHeight;
  if (notesWidth > room.end - room.start) [room.start, room.end] = [notesX, notesX + notesWidth];
  room.height += notesHeight;
  return room;
}

// arrange returns the size of a tree. It gives each step its own, and its place within the step below.
function arrange(steps) {
  for (const step of steps.toReversed()) {
    const above = stackAbove(step);
    step.textWidth = step.isFolded && step.isTucked ? tuckedWidth : step.fullWidth;
    step.barWidth = Math.max(above.end - above.start, step.textWidth);
    const barX = (above.start + above.end - step.barWidth) / 2;
    step.aboveX = Math.max(0, -barX);
    step.barX = barX + step.aboveX;
    step.textX = step.barX + (step.barWidth - step.textWidth) / 2;
    step.width = Math.max(step.aboveX + above.width, step.barX + step.barWidth + step.labelWidth);
    step.height = above.height + step.textHeight;
  }
  return { width: steps[0].width, height: steps[0].height + labelOverhang };
}

// place moves the elements of arranged steps to where they belong.
function place(steps, size) {
  for (const step of steps) {
    const below = step.below;
    step.left = below ? below.left + below.aboveX + step.x : 0;
    step.top = (below ? below.top - step.y : size.height) - step.textHeight;
    step.element.style.left = step.left + step.barX + "px";
    step.element.style.top = step.top + "px";
    step.element.style.width = step.barWidth + "px";
  }
}
