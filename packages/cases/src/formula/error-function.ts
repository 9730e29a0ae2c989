/** Below this the series is summed, and above it the continued fraction; both reach rounding there. */
const SWITCH = 2;
const TERMS = 80;

/** The error function. */
export function erf(x: number): number {
  if (!(Math.abs(x) < SWITCH)) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  // e^(−x²) Σ 2ⁿ x^(2n+1)/(2n+1)!!, whose terms do not cancel.
  let sum = 1;
  for (let n = TERMS; n > 0; n--) sum = 1 + (2 * x * x * sum) / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * x * Math.exp(-x * x) * sum;
}

/** 1 − erf, which keeps its digits in the tail. */
export function erfc(x: number): number {
  if (x < SWITCH) return 1 - erf(x);
  let fraction = x;
  for (let n = TERMS; n > 0; n--) fraction = x + n / 2 / fraction;
  return Math.exp(-x * x) / (Math.sqrt(Math.PI) * fraction);
}
