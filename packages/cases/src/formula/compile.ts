import { InputError } from "@np/core";
import { suggest } from "@np/core/options";
import { erf, erfc } from "./error-function.js";
import type { Expression } from "./parse.js";

/** A compiled formula: of a place (or other arguments), a time and a point's number. */
export type Evaluator = (x: readonly number[], t: number, point: number) => number;

/** A formula that turned out constant is just its value. */
export type Compiled = number | Evaluator;

type Operation = (...values: number[]) => number;

/** Up to rounding, so that a node on a threshold falls to the same side of it in any units. */
const equal = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) < 1e-12 * Math.max(Math.abs(a), Math.abs(b));

const OPERATORS: Record<string, Operation> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  // Most powers are squares, and the general one is slow.
  "^": (a, b) => (b === 2 ? a * a : a ** b),
  "<": (a, b) => +(a < b && !equal(a, b)),
  "<=": (a, b) => +(a < b || equal(a, b)),
  ">": (a, b) => +(a > b && !equal(a, b)),
  ">=": (a, b) => +(a > b || equal(a, b)),
  "==": (a, b) => +equal(a, b),
  "!=": (a, b) => +!equal(a, b),
  and: (a, b) => +(a !== 0 && b !== 0),
  or: (a, b) => +(a !== 0 || b !== 0),
  not: (a) => +(a === 0),
  negate: (a) => -a,
};

// prettier-ignore
const FROM_MATH = [
  "abs", "sign", "sqrt", "cbrt", "exp", "expm1", "log", "log1p", "log2", "log10", "pow", "sin", "cos",
  "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "floor",
  "ceil", "round", "min", "max", "hypot",
] as const;

const FUNCTIONS: Record<string, Operation> = {
  ...Object.fromEntries(FROM_MATH.map((name) => [name, Math[name]])),
  ln: Math.log,
  erf,
  erfc,
  mod: (a, b) => a - b * Math.floor(a / b),
  if: (condition, yes, no) => (condition !== 0 ? yes : no),
};

/** These take any number of values, two at a time. */
const FOLDED = ["+", "and", "or", "min", "max", "hypot"];

/** Treats a constant like any other formula. */
export function evaluator(compiled: Compiled): Evaluator {
  return typeof compiled === "number" ? () => compiled : compiled;
}

function apply(operation: Operation, args: readonly Compiled[]): Compiled {
  if (args.every((arg) => typeof arg === "number")) return operation(...args);
  const [a, b, c] = args.map(evaluator);
  if (args.length === 1) return (x, t, point) => operation(a(x, t, point));
  if (args.length === 2) return (x, t, point) => operation(a(x, t, point), b(x, t, point));
  return (x, t, point) => operation(a(x, t, point), b(x, t, point), c(x, t, point));
}

function fold(operation: Operation, args: readonly Compiled[]): Compiled {
  if (args.every((arg) => typeof arg === "number")) return args.reduce((a, b) => operation(a, b));
  const terms = args.map(evaluator);
  return (x, t, point) => {
    let result = terms[0](x, t, point);
    for (let k = 1; k < terms.length; k++) result = operation(result, terms[k](x, t, point));
    return result;
  };
}

/** Turns a formula into closures, with its constant parts worked out. `lookUp` gives each name's meaning. */
export function compileFormula(
  expression: Expression,
  lookUp: (name: string) => Compiled,
): Compiled {
  if (expression.kind === "number") return expression.value;
  if (expression.kind === "name") return lookUp(expression.name);
  const { name } = expression;
  const operation = [OPERATORS, FUNCTIONS].find((table) => Object.hasOwn(table, name))?.[name];
  if (!operation) {
    const near = suggest(name, Object.keys(FUNCTIONS));
    throw new InputError(`no function is called "${name}" (for a product write *); ${near}`);
  }
  // A plain loop takes a third of the stack that map would, where regions nest within regions.
  const args: Compiled[] = [];
  for (const arg of expression.args) args.push(compileFormula(arg, lookUp));
  if (FOLDED.includes(name) && args.length > 2) return fold(operation, args);
  if (args.length === operation.length) return apply(operation, args);
  throw new InputError(
    `${name} takes ${operation.length} ${operation.length > 1 ? "values" : "value"}, not ${args.length}`,
  );
}
