def divide(integer a, b | out integer quotient, rest) : void {
  quotient, rest << a / b, a - a / b * b;
}

start: def main() : void {
  integer hours, minutes;
  divide(135, 60, hours, minutes);
  (hours & " h " & minutes) -->!;
}
