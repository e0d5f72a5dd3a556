double circumference(double radius) {
  return 2 * 3.14159 * radius;
}
