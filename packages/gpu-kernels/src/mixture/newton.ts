// Newton's method for the extents R of a node's reactions, written out for one network:
//   R = forward − backward,  c = a + σR.
// Variables end in the number of their species or reaction: a is the start, c the iterate, m the state
// at which explicit powers are taken, q the predictor and k a side's constant times the duration.
import { range } from "@np/core/dense";
import { each, sum } from "../device/source.js";

/** Coefficients of the species on each side: the reactants of a reaction, then its products. */
export interface Network {
  readonly species: number;
  readonly sides: readonly (readonly number[])[];
}

/** One solve of a reaction stage. */
export interface Solve {
  readonly variational: boolean;
  readonly corrector: boolean;
  /** It stops after an update of this relative size, which leaves an error of about its square. */
  readonly tolerance: number;
}

/** In units of the scale: an absent species, and the most that counts as one. */
export const [FLOOR, EMPTY] = [1e-32, 1e-28];
/** The share of its value that a species may lose in one iteration. */
const MOST_LOSS = 0.95;

function raised(base: string, power: number): string {
  if (!Number.isInteger(power) || Math.abs(power) > 6) return `Math.pow(${base}, ${power})`;
  const product = `(${each(Math.abs(power), () => base, " * ")})`;
  return power > 0 ? product : `(1 / ${product})`;
}

/** Σ factor × term, without the terms whose factor is zero. */
function weighted(terms: readonly (readonly [number, string])[]): string {
  const kept = terms.filter(([factor]) => factor !== 0);
  return kept.map(([factor, term]) => `(${factor}) * ${term}`).join(" + ") || "0";
}

/**
 * The activity x that the scheme puts for a concentration that it takes implicitly, and d = d ln x/dc.
 * The variational corrector has x = a exp(g + θ ln(c/a)), with g = c ln(c/a)/(c − a) − 1. In terms of
 * z = (c − a)/(c + a) and w = (atanh(z)/z − 1)/z, which has a series, nothing cancels.
 */
function activity(i: number, { variational, corrector }: Solve): string {
  if (!corrector) return `const x${i} = c${i}; const d${i} = 1 / c${i};`;
  if (!variational) return `const x${i} = (c${i} / q${i}) * m${i}; const d${i} = 1 / c${i};`;
  const series = range(6).reduceRight(
    (rest, n) => `${1 / (2 * n + 3)} + z${i} * z${i} * (${rest})`,
    "0",
  );
  return `
    const z${i} = (c${i} - a${i}) / (c${i} + a${i});
    const up${i} = 2 * c${i} / (c${i} + a${i});
    let w${i} = z${i} * (${series});
    if (Math.abs(z${i}) > 0.25) w${i} = (Math.log(c${i} / a${i}) / (2 * z${i}) - 1) / z${i};
    const x${i} = a${i} * Math.exp(z${i} * (1 + up${i} * w${i} + 2 * theta * (1 + z${i} * w${i})));
    const d${i} = (0.5 * up${i} * (1 - w${i} * (1 - z${i})) + theta) / c${i};`;
}

/** Gaussian elimination on the variables A and r. Entries that are known to be zero are skipped. */
function eliminate(filled: boolean[][]): string {
  const order = range(filled.length);
  const after = (k: number, has: (other: number) => boolean): number[] =>
    order.filter((other) => other > k && has(other));
  const lines: string[] = [];
  for (const k of order) {
    for (const l of after(k, (row) => filled[row][k])) {
      lines.push(`A${l}x${k} /= A${k}x${k};`, `r${l} -= A${l}x${k} * r${k};`);
      for (const n of after(k, (column) => filled[k][column])) {
        if (!filled[l][n]) lines.push(`let A${l}x${n} = 0;`);
        filled[l][n] = true;
        lines.push(`A${l}x${n} -= A${l}x${k} * A${k}x${n};`);
      }
    }
  }
  for (const k of order.toReversed()) {
    const known = after(k, (column) => filled[k][column]).map((n) => ` - A${k}x${n} * r${n}`);
    lines.push(`r${k} = (r${k}${known.join("")}) / A${k}x${k};`);
  }
  return lines.join("\n");
}

/** Statements that improve c and R, and set `solved` to 1 or 0. */
export function newton({ species, sides }: Network, solve: Solve): string {
  const { variational, corrector, tolerance } = solve;
  const reactions = sides.length / 2;
  const sigma = (l: number, i: number): number => sides[2 * l + 1][i] - sides[2 * l][i];
  // The variational scheme puts the whole affinity into the forward rate; Patankar's takes what each direction consumes.
  const power = (side: number, i: number): number => {
    const [own, other] = [sides[side][i], sides[side ^ 1][i]];
    if (variational) return side & 1 ? 0 : own - other;
    return own > other ? own : 0;
  };
  // Ratios keep the powers of a scarce species within range.
  const rate = (side: number): string => {
    const factors = sides[side].flatMap((own, i) => {
      const explicit = own ? [raised(`m${i}`, own)] : [];
      if (!power(side, i)) return explicit;
      return variational
        ? [...explicit, raised(`(x${i} / m${i})`, power(side, i))]
        : [raised(`x${i}`, own)];
    });
    return `const f${side} = ${[`k${side}`, ...factors].join(" * ")};`;
  };
  // The matrix is I − Gσ, with G = ∂(net rates)/∂c.
  const entries = range(reactions).map((l) =>
    range(reactions).map((k) =>
      weighted([
        [Number(l === k), "1"],
        ...[2 * l, 2 * l + 1].flatMap((side) =>
          range(species).map(
            (i) =>
              [(side & 1 ? 1 : -1) * power(side, i) * sigma(k, i), `(f${side} * d${i})`] as const,
          ),
        ),
      ]),
    ),
  );
  const matrix = entries.flatMap((row, l) =>
    row.flatMap((entry, k) => (entry === "0" ? [] : [`let A${l}x${k} = ${entry};`])),
  );
  const change = (i: number): string =>
    weighted(range(reactions).map((l) => [sigma(l, i), `r${l}`]));
  // A predictor's first update is its whole change, and a species that rises from the floor may only double in each.
  return `
    solved = 0;
    enough = ${corrector ? tolerance : 0.1 * tolerance};
    for (let n = 0; n < ${corrector ? 30 : 150}; n++) {
      ${each(species, (i) => activity(i, solve))}
      ${each(sides.length, rate)}
      ${each(reactions, (l) => `let r${l} = f${2 * l} - f${2 * l + 1} - R${l};`)}
      ${matrix.join("\n")}
      ${eliminate(entries.map((row) => row.map((entry) => entry !== "0")))}
      ${each(species, (i) => `const e${i} = ${change(i)};`)}
      const size = ${sum(species, (i) => `Math.abs(e${i}) / (c${i} + ${EMPTY})`)};
      let loss = ${MOST_LOSS};
      ${each(species, (i) => `if (c${i} > ${FLOOR}) loss = Math.max(loss, -e${i} / c${i});`)}
      const taken = ${MOST_LOSS} / loss;
      ${each(species, (i) => `c${i} = Math.max(c${i} + taken * e${i}, ${0.01 * FLOOR});`)}
      ${each(reactions, (l) => `R${l} += taken * r${l};`)}
      if (size <= enough) {
        solved = 1;
        break;
      }
      enough = ${tolerance};
    }`;
}
