int gcd(int a, int b) {
  while (b != 0) {
    int rest = a - a / b * b;
    a = b;
    b = rest;
  }
  return rest;
}
