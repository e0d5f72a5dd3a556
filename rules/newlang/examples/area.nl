start: def area(integer base | float height) : float {
  return base * height / 2;
}
