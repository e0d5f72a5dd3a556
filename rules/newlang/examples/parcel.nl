start: def main() : void {
  float weight;
  char zone;
  boolean fragile;
  weight, zone, fragile << 3, "B", true;
}
