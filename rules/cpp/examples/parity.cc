// Each function calls the other, which the first pass makes possible.
bool even(int n) {
  if (n == 0) return true;
  else return odd(n - 1);
}

bool odd(int n) {
  return n != 0 && even(n - 1);
}
