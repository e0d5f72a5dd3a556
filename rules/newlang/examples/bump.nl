def bump(out integer score) : void {
  score << score + 1;
}

start: def main() : void {
  var points << 10;
  bump(points * 2);
}
