import { InputError } from "@np/core";
import { mendFor, plainSpelling } from "./spelling.js";

/**
 * A parsed formula. Operators are calls too, under names such as `+` and `negate`. A run of `+`,
 * `and` or `or` is one call, so that a long series does not nest.
 */
export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] };

/** Far above any real formula, and low enough that nesting cannot overflow the stack. */
const MAX_LENGTH = 20_000;
const MAX_DEPTH = 200;
/** Of a formula that a message repeats. */
const SHOWN_LENGTH = 100;

/** The pattern of a name in a formula. */
export const NAME: RegExp = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;
const TOKEN = new RegExp(`(${NUMBER.source})|(${NAME.source})|[<>=!]=|\\S`, "gu");

const LOGIC = ["and", "or", "not"];
const ORDERINGS = ["<", "<=", ">", ">="];
const COMPARISONS = [...ORDERINGS, "==", "!="];

/** Recursive descent, with a method for each precedence from the loosest to the tightest. */
class Parser {
  private readonly tokens: RegExpMatchArray[];
  private readonly heights = new Map<Expression, number>();
  private at = 0;
  private depth = 0;
  private comparisons = 0;

  constructor(private readonly text: string) {
    this.tokens = [...text.matchAll(TOKEN)];
  }

  whole(): Expression {
    const formula = this.either();
    if (this.at < this.tokens.length) this.unexpected("an operator");
    return formula;
  }

  private either(): Expression {
    return this.run("or", () => this.run("and", () => this.negation()));
  }

  private negation(): Expression {
    if (!this.take("not")) return this.comparison();
    return this.call("not", [this.nested(() => this.negation())]);
  }

  /** a < b < c means both, as on paper. */
  private comparison(): Expression {
    const [signs, tests]: [string[], Expression[]] = [[], []];
    let [left, compares] = [this.sum(), false];
    for (let sign; (sign = this.take(...COMPARISONS));) {
      const isChain = signs.push(sign) > 1;
      // The middle is used twice, so chains within chains would double the work at each level.
      if (isChain && (compares || ![signs[0], sign].every((one) => ORDERINGS.includes(one))))
        throw new InputError("join comparisons with and");
      const before = ++this.comparisons;
      const right = this.sum();
      tests.push(this.call(sign, [left, right]));
      [left, compares] = [right, this.comparisons > before];
    }
    return tests.length > 1 ? this.call("and", tests) : (tests[0] ?? left);
  }

  private sum(): Expression {
    const [signs, terms]: [string[], Expression[]] = [["+"], [this.product()]];
    for (let sign; (sign = this.take("+", "-")); terms.push(this.product())) signs.push(sign);
    if (terms.length <= 2) return terms.length === 1 ? terms[0] : this.call(signs[1], terms);
    const signed = terms.map((term, k) => (signs[k] === "-" ? this.call("negate", [term]) : term));
    return this.call("+", signed);
  }

  private product(): Expression {
    let left = this.power();
    for (let sign; (sign = this.take("*", "/"));) left = this.call(sign, [left, this.power()]);
    return left;
  }

  /** `^` binds tighter than a sign, and groups to the right. */
  private power(): Expression {
    const inner = (): Expression => this.nested(() => this.power());
    if (this.take("+")) return inner();
    if (this.take("-")) return this.call("negate", [inner()]);
    const base = this.value();
    return this.take("^") ? this.call("^", [base, inner()]) : base;
  }

  private value(): Expression {
    const inner = (): Expression => this.nested(() => this.either());
    const closed = <Inside>(inside: Inside): Inside =>
      this.take(")") ? inside : this.unexpected("an operator or a )");
    if (this.take("(")) return closed(inner());
    const [, digits, name] = this.tokens[this.at] ?? [];
    if (!digits && (!name || LOGIC.includes(name))) this.unexpected("a value");
    this.at++;
    if (digits) return { kind: "number", value: Number(digits) };
    if (!this.take("(")) return { kind: "name", name };
    const args = [inner()];
    while (this.take(",")) args.push(inner());
    return this.call(name, closed(args));
  }

  private run(operator: string, operand: () => Expression): Expression {
    const args = [operand()];
    while (this.take(operator)) args.push(operand());
    return args.length > 1 ? this.call(operator, args) : args[0];
  }

  /** Passes the next token if it is one of these. */
  private take(...wanted: string[]): string | undefined {
    return wanted.includes(this.tokens[this.at]?.[0]) ? this.tokens[this.at++][0] : undefined;
  }

  private nested(read: () => Expression): Expression {
    requireShallow(++this.depth);
    const inside = read();
    this.depth--;
    return inside;
  }

  private call(name: string, args: Expression[]): Expression {
    const call: Expression = { kind: "call", name, args };
    const height = 1 + args.reduce((most, arg) => Math.max(most, this.heights.get(arg) ?? 0), 0);
    this.heights.set(call, requireShallow(height));
    return call;
  }

  private unexpected(wanted: string): never {
    const found = this.tokens[this.at]?.[0];
    const complaint = found ? `"${found}" stands` : "it ends";
    throw new InputError(mendFor(this.text) ?? `${complaint} where ${wanted} should be`);
  }
}

function requireShallow(depth: number): number {
  if (depth <= MAX_DEPTH) return depth;
  throw new InputError(`it nests deeper than ${MAX_DEPTH}; name parts as parameters`);
}

/** Whether a formula is a test, or else a name that may stand for one. */
export function isCondition(expression: Expression): boolean {
  if (expression.kind !== "call") return expression.kind === "name";
  return ["if", ...LOGIC, ...COMPARISONS].includes(expression.name);
}

/** Parses a formula. Nothing in it is ever run as JavaScript. */
export function parseFormula(text: string): Expression {
  if (text.length > MAX_LENGTH) {
    throw new InputError(
      `the formula has ${text.length} characters, and the limit is ${MAX_LENGTH}; give the values as a data file`,
    );
  }
  try {
    return new Parser(plainSpelling(text)).whole();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const shown = text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
    throw new InputError(`cannot read the formula "${shown}": ${error.reason}`);
  }
}
