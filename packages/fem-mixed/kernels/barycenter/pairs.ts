// Arithmetic on pairs of doubles, with names short enough for formulas.

// @inline
export function pair(x: f64): v128 {
  return f64x2.splat(x);
}

// @inline
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a + b c. */
// @inline
export function addProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

// @inline
export function clamp(x: v128, low: v128, high: v128): v128 {
  return f64x2.pmin(f64x2.pmax(x, low), high);
}

// @inline
export function total(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

// @inline
export function integerAt(array: usize, index: i32): i32 {
  return load<i32>(array + 4 * <usize>index);
}

// @inline
export function doubleAt(array: usize, index: i32): f64 {
  return load<f64>(array + 8 * <usize>index);
}

// @inline
export function addTo(address: usize, amount: f64): void {
  store<f64>(address, load<f64>(address) + amount);
}

/** ln x for positive normal x: with x = 2ᵉ m and m near 1, ln m = 2 artanh((m − 1)/(m + 1)). */
// @inline
export function logarithm(x: v128): v128 {
  const one = pair(1);
  // Adding the bits of 1 less those of √½ carries into the exponent just when m would exceed √2.
  const biased = i64x2.shr_u(i64x2.add(x, i64x2.splat(0x00095f619980c433)), 52);
  const m = i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), one);
  // Set into the last bits of 2⁵², an integer can be read as a double.
  const exponent = sub(v128.or(biased, pair(4503599627370496.0)), pair(4503599627371519.0));
  const s = f64x2.div(sub(m, one), add(m, one));
  const s2 = mul(s, s);
  const s4 = mul(s2, s2);
  let even = addProduct(pair(2.0 / 13), s4, pair(2.0 / 17));
  let odd = addProduct(pair(2.0 / 11), s4, pair(2.0 / 15));
  even = addProduct(
    pair(2),
    s4,
    addProduct(pair(2.0 / 5), s4, addProduct(pair(2.0 / 9), s4, even)),
  );
  odd = addProduct(pair(2.0 / 3), s4, addProduct(pair(2.0 / 7), s4, odd));
  return addProduct(mul(exponent, pair(Math.LN2)), s, addProduct(even, s2, odd));
}
