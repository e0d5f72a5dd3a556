start: def postage(float grams) : float {
  if grams <= 20 then {
    return 1.25;
  } else {
    if grams <= 100 then {
      return 2.9;
    }
  }
}
