// The inner `size` hides the parameter until its block ends.
string label(int size) {
  string text = "size ";
  {
    string size = "large";
    text = text + size;
  }
  size++;
  return text;
}
