import { InputError } from "@np/core";
import jsep from "jsep";

/** A parsed formula. Operators are calls too, under names such as `+` and `negate`. */
export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] };

/** Far above any real formula, and low enough that nesting cannot overflow the stack. */
const MAX_LENGTH = 4000;
const MAX_DEPTH = 200;

/** Habits from paper and from other languages, and what to write instead. */
const MENDS: readonly (readonly [RegExp, string])[] = [
  [/&|\||!(?!=)/, "write and, or, not as words"],
  [/(?<![<>=!])=(?!=)/, "compare with <, <=, >, >=, == or !="],
  [/\?/, "choose with if(condition, yes, no)"],
  [/^[^(]*\d,\d/, "write decimals with a point"],
  [
    /(?<![\w.])[\d.]+(e[+-]?\d+)? *(?!e[+-]?\d|and\b|or\b)[a-z(]/i,
    "multiply with *, and leave units out",
  ],
];

const ORDERINGS = ["<", "<=", ">", ">="];
const PRECEDENCE = [["or"], ["and"], ["not"], [...ORDERINGS, "==", "!="], ["+", "-"], ["*", "/"]];

// The parser has no prefix operator that binds loosely, so `not` is binary with this on its left.
const NOTHING: jsep.Expression = { type: "Nothing" };

/** Takes `^ exponent` after an operand, so that it binds tighter than a sign and groups to the right. */
function withPower(parser: jsep.HookScope, base: jsep.Expression): jsep.Expression {
  parser.gobbleSpaces();
  if (parser.char !== "^") return base;
  parser.index++;
  const exponent = parser.gobbleToken() || parser.throwError("Expected a value after ^");
  return { type: "BinaryExpression", operator: "^", left: base, right: exponent };
}

jsep.removeAllBinaryOps();
jsep.removeAllUnaryOps();
jsep.removeAllLiterals();
PRECEDENCE.forEach((level, k) =>
  level.forEach((name) => jsep.addBinaryOp(name, k + 1, name === "not")),
);
for (const sign of ["-", "+"]) jsep.addUnaryOp(sign);
jsep.hooks.add("gobble-token", function (token) {
  // This takes no text, so the parser would never end unless it then reads `not` as an operator.
  if (/^not[ (+\-.]/.test(this.expr.slice(this.index, this.index + 4))) token.node = NOTHING;
  else if (/[\d.]/.test(this.char))
    token.node = withPower(this, this.gobbleNumericLiteral() ?? NOTHING);
});
jsep.hooks.add("after-token", function (token) {
  if (token.node) token.node = withPower(this, token.node);
});

const call = (name: string, ...args: Expression[]): Expression => ({ kind: "call", name, args });

function convert(tree: jsep.Expression, depth: number): Expression {
  if (depth > MAX_DEPTH)
    throw new Error(`it nests deeper than ${MAX_DEPTH}; name parts as parameters`);
  const inner = (child: jsep.Expression): Expression => convert(child, depth + 1);
  const node = tree as jsep.CoreExpression;
  if (node.type === "Literal" && typeof node.value === "number")
    return { kind: "number", value: node.value };
  if (node.type === "Identifier") return { kind: "name", name: node.name };
  if (node.type === "UnaryExpression") {
    return node.operator === "-" ? call("negate", inner(node.argument)) : inner(node.argument);
  }
  if (node.type === "CallExpression" && node.callee.type === "Identifier") {
    return call(String(node.callee.name), ...node.arguments.map(inner));
  }
  if (node.type === "BinaryExpression") {
    const { operator, right } = node;
    const left = node.left as jsep.BinaryExpression;
    if (operator === "not" && node.left.type === NOTHING.type) return call("not", inner(right));
    // a < b < c means both, as on paper.
    if (ORDERINGS.includes(operator) && ORDERINGS.includes(left.operator)) {
      // The middle is used twice, so chains within chains would double the work at each level.
      if (JSON.stringify(left.right).match(/"[<>]=?"/))
        throw new Error("join comparisons with and");
      return call("and", inner(left), call(operator, inner(left.right), inner(right)));
    }
    if (operator !== "not") return call(operator, inner(left), inner(right));
  }
  throw new Error("join values with + - * / ^, comparisons, and, or, not");
}

function mendFor(text: string, complaint: string): string {
  const unclosed = text.split("(").length - text.split(")").length;
  // YAML ends a value in [ ] or { } at a comma, even one between a function's arguments.
  if (unclosed > 0) return "a ( is not closed; if the formula has a comma, put it in quotes";
  if (unclosed < 0) return "a ) is not opened; add the (, or remove it";
  return MENDS.find(([habit]) => habit.test(text))?.[1] ?? complaint;
}

/** Whether a formula is a test, or else a name that may stand for one. */
export function isCondition(expression: Expression): boolean {
  if (expression.kind !== "call") return expression.kind === "name";
  return ["if", ...PRECEDENCE.slice(0, 4).flat()].includes(expression.name);
}

/** Parses a formula. Nothing in it is ever run as JavaScript. */
export function parseFormula(text: string): Expression {
  if (text.length > MAX_LENGTH) {
    throw new InputError(`the formula has ${text.length} characters; keep it under ${MAX_LENGTH}`);
  }
  try {
    return convert(jsep(text.replaceAll("**", "^").replaceAll("−", "-").replace(/\s/g, " ")), 0);
  } catch (error) {
    throw new InputError(
      `cannot read the formula "${text}": ${mendFor(text, (error as Error).message)}`,
    );
  }
}
