import type { Expression } from "./parse.js";

/** Derivatives of nested formulas grow fast. Beyond this many terms, differences are cheaper. */
const MAX_SIZE = 10_000;

const number = (value: number): Expression => ({ kind: "number", value });
const call = (name: string, ...args: Expression[]): Expression => ({ kind: "call", name, args });
const [ZERO, ONE] = [0, 1].map(number);
const is = (a: Expression, value: number): boolean => a.kind === "number" && a.value === value;

const negate = (a: Expression): Expression =>
  a.kind === "number" ? number(0 - a.value) : call("negate", a);

function plus(a: Expression, b: Expression): Expression {
  if (a.kind === "number" && b.kind === "number") return number(a.value + b.value);
  return is(a, 0) ? b : is(b, 0) ? a : call("+", a, b);
}

function sum(terms: readonly Expression[]): Expression {
  const kept = terms.filter((term) => !is(term, 0));
  return kept.length > 2 ? call("+", ...kept) : kept.reduce(plus, ZERO);
}

const minus = (a: Expression, b: Expression): Expression => plus(a, negate(b));

/** A factor 0 wins even over an infinite one, as that of a term which does not vary. */
function times(a: Expression, b: Expression): Expression {
  if (is(a, 0) || is(b, 0)) return ZERO;
  return is(a, 1) ? b : is(b, 1) ? a : call("*", a, b);
}

const over = (a: Expression, b: Expression): Expression => (is(a, 0) ? ZERO : call("/", a, b));
const square = (a: Expression): Expression => call("*", a, a);

function power(a: Expression, b: Expression): Expression {
  if (is(b, 2)) return square(a);
  return is(b, 0) ? ONE : is(b, 1) ? a : call("^", a, b);
}

const choose = (condition: Expression, yes: Expression, no: Expression): Expression =>
  is(yes, 0) && is(no, 0) ? ZERO : call("if", condition, yes, no);

/** The slope of each function of one value u, given the call f(u) itself. */
const SLOPES: Record<string, (u: Expression, f: Expression) => Expression> = {
  negate: () => number(-1),
  abs: (u) => call("sign", u),
  sqrt: (_, f) => over(number(0.5), f),
  cbrt: (_, f) => over(number(1 / 3), square(f)),
  exp: (_, f) => f,
  expm1: (u) => call("exp", u),
  ln: (u) => over(ONE, u),
  log: (u) => over(ONE, u),
  log1p: (u) => over(ONE, plus(ONE, u)),
  log2: (u) => over(number(Math.LOG2E), u),
  log10: (u) => over(number(Math.LOG10E), u),
  sin: (u) => call("cos", u),
  cos: (u) => negate(call("sin", u)),
  tan: (_, f) => plus(ONE, square(f)),
  asin: (u) => over(ONE, call("sqrt", minus(ONE, square(u)))),
  acos: (u) => over(number(-1), call("sqrt", minus(ONE, square(u)))),
  atan: (u) => over(ONE, plus(ONE, square(u))),
  sinh: (u) => call("cosh", u),
  cosh: (u) => call("sinh", u),
  erf: (u) => times(number(2 / Math.sqrt(Math.PI)), call("exp", negate(square(u)))),
  erfc: (u) => times(number(-2 / Math.sqrt(Math.PI)), call("exp", negate(square(u)))),
  tanh: (_, f) => minus(ONE, square(f)),
  asinh: (u) => over(ONE, call("hypot", u, ONE)),
  acosh: (u) => over(ONE, call("sqrt", minus(square(u), ONE))),
  atanh: (u) => over(ONE, minus(ONE, square(u))),
};

type Rule = (
  args: readonly Expression[],
  slopes: readonly Expression[],
  f: Expression,
) => Expression;

const ofPower: Rule = ([a, b], [da, db], f) =>
  plus(times(times(b, power(a, minus(b, ONE))), da), times(times(f, call("ln", a)), db));

/** The derivative of each operation on several values, given theirs. */
const RULES: Record<string, Rule> = {
  "+": (_, slopes) => sum(slopes),
  "-": (_, [da, db]) => minus(da, db),
  "*": ([a, b], [da, db]) => plus(times(da, b), times(a, db)),
  "/": ([, b], [da, db], f) => over(minus(da, times(f, db)), b),
  "^": ofPower,
  pow: ofPower,
  atan2: ([y, x], [dy, dx]) => over(minus(times(x, dy), times(y, dx)), plus(square(x), square(y))),
  mod: ([a, b], [da, db]) => minus(da, times(db, call("floor", call("/", a, b)))),
  hypot: (args, slopes, f) => over(sum(args.map((a, k) => times(a, slopes[k]))), f),
  min: (args, slopes, f) => slopes.reduce((rest, d, k) => choose(call("==", args[k], f), d, rest)),
  if: ([condition], [, yes, no]) => choose(condition, yes, no),
};
RULES.max = RULES.min;

function differentiate(f: Expression, variable: string): Expression {
  if (f.kind !== "call") return f.kind === "name" && f.name === variable ? ONE : ZERO;
  const slopes = f.args.map((arg) => differentiate(arg, variable));
  if (Object.hasOwn(SLOPES, f.name)) return times(SLOPES[f.name](f.args[0], f), slopes[0]);
  // What is left is constant between its jumps: comparisons, logic, sign and rounding.
  return Object.hasOwn(RULES, f.name) ? RULES[f.name](f.args, slopes, f) : ZERO;
}

/** What is left of a budget of terms after those of a formula; negative once it is spent. */
function spend(f: Expression, budget: number): number {
  if (f.kind !== "call" || budget < 0) return budget - 1;
  return f.args.reduce((left, arg) => spend(arg, left), budget - 1);
}

/**
 * The derivative of a formula that is known to compile; at a kink, a value between those of its
 * sides. Undefined if it would be too long to be worth evaluating.
 */
export function derivative(formula: Expression, variable: string): Expression | undefined {
  const result = differentiate(formula, variable);
  return spend(result, MAX_SIZE) < 0 ? undefined : result;
}
