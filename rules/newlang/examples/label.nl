start: def label(integer page) : string {
  return "next: " & page + 1;
}
