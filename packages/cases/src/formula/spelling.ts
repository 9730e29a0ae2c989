// Formulas as people type and paste them.

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/** Signs that can mean only one thing. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/\p{Cf}/gu, ""],
  [/[\u2010-\u2013\u2212]/g, "-"],
  [/\*\*/g, "^"],
  [/[×·⋅∗]/g, "*"],
  [/≤/g, "<="],
  [/≥/g, ">="],
  [/≠/g, "!="],
  [/(?<![\p{L}_])π(?![\p{L}\p{N}_])/gu, "pi"],
];

/** Habits from paper and from other languages, and what to write instead. */
const MENDS: readonly (readonly [RegExp, string])[] = [
  [/\w\.(csv|tsv|txt|dat|npy|png|vt[uk])$/i, "this key takes no file; give a number or a formula"],
  [
    /\w\.(jpe?g|tiff?|bmp|gif|xlsx?|ods|mat|h5|npz)$/i,
    "such a file cannot be read; save it as CSV, NPY, PNG or VTU",
  ],
  [/\b(np|numpy|math)\./i, "name a function or pi without its library"],
  [/[“”„‘’]/, "use straight quotes"],
  [/\|[^|]+\|/, "write |x| as abs(x), and or as a word"],
  [/&|\||!(?!=)|\b(AND|OR|NOT)\b/, "write and, or, not as words in lower case"],
  [/(?<![<>=!])=(?!=)/, "compare with <, <=, >, >=, == or !="],
  [/\?/, "choose with if(condition, yes, no)"],
  [/%/, "write a share as a fraction, and a remainder as mod(a, b)"],
  [/[[\]{}]/, "group with ( and )"],
  [/^[^(]*\d,\d/, "write decimals with a point, and no separator of thousands"],
  [/(?<![\w.])\d+[ _']\d{3}(?!\d)/, "write numbers without a separator of thousands"],
  [/(?<![\w.])[\d.]+d[+-]?\d/i, "write an exponent with e, and multiply with *"],
  [
    /(?<![\w.])[\d.]+(e[+-]?\d+)? *(?!e[+-]?\d|and\b|or\b)[\p{L}(°]/iu,
    "multiply with *, and leave units out",
  ],
];

/** A formula with typographic signs, superscripts and `**` in the parser's spelling. */
export function plainSpelling(text: string): string {
  const powers = text.replace(/[⁰¹²³⁴-⁹⁻]+/g, (run) => {
    const digits = [...run].map((sign) => "0123456789-"[SUPERSCRIPTS.indexOf(sign)]);
    return `^(${digits.join("")})`;
  });
  return SIGNS.reduce((plain, [sign, usual]) => plain.replace(sign, usual), powers);
}

/** What to do about a formula that cannot be read, if it shows a known habit. */
export function mendFor(text: string): string | undefined {
  const unclosed = text.split("(").length - text.split(")").length;
  // YAML ends a value in [ ] or { } at a comma, even one between a function's arguments.
  if (unclosed > 0)
    return "a ( is not closed; if the formula has a comma, put it in straight quotes";
  if (unclosed < 0) return "a ) is not opened; add the (, or remove it";
  return MENDS.find(([habit]) => habit.test(text))?.[1];
}
