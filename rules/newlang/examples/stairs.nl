|* Draws five steps, each wider than the last. |
start: def main() : void {
  integer rise;
  rise <-- "Bricks to a step: ";
  for step << 1 to 5 loop {
    (row(step * rise)) -->!;
  }
}

def row(integer width) : string {
  var line << "";
  while width > 0 loop {
    line, width << line & brick, width - 1;
  }
  return line;
}

var brick << '#'; || visible in the whole program
