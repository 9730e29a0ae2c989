// Kernels are text in the dialect of gpu.js, so that no bundler or minifier can change them.
//
// A body computes the entry in `row` and column `i` of its result, and reads an array as
// `name[row][column]`. Every variable is a float, so columns are exact only up to 2²⁴. A loop's
// counter is an integer: use it as an index and never in arithmetic.
import { range } from "@np/core/dense";

/** The most columns that an array may have. */
export const MOST_COLUMNS = 2 ** 24;

/** The text for each of 0, 1, …, count − 1, joined. */
export function each(count: number, text: (k: number) => string, joint: string = "\n"): string {
  return range(count).map(text).join(joint);
}

/** The sum of the terms for 0, 1, …, count − 1. */
export function sum(count: number, term: (k: number) => string): string {
  return `(${each(count, term, " + ")})`;
}

/**
 * A body as the function that gpu.js compiles. Its arrays have three axes, and a column index simply
 * runs on past the first, which holds `width` columns.
 */
export function kernelSource(
  body: string,
  width: number,
  parameters: readonly string[],
  constants: readonly string[],
): string {
  const indexed = body
    .replace(/\b(\w+\[[^[\]]+\])\[/g, "$1[0][")
    .replace(/\b\w+(?=\[)/g, (name) =>
      constants.includes(name) ? `this.constants.${name}` : name,
    );
  return `function (${parameters.join(", ")}) {
    const i = this.thread.y * ${width} + this.thread.x;
    const row = this.thread.z;
    ${indexed}
  }`;
}
