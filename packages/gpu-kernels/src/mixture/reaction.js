import { each, sum } from "../device/source.js";
import { EMPTY, FLOOR, newton } from "./newton.js";
/** Marks a node without a solution. Diffusion cannot hide it, and every later stage hands it on. */
const FAILED = -1e30;
/** The corrector needs no more than a rough predictor. */
const [TOLERANCE, ROUGH] = [1e-4, 1e-3];
const ATTEMPTS = 60;
/** A rise of the free energy below this share of its terms is rounding. */
const ROUNDING = 2e-6;
/**
 * The kernel of one stage, from `state`, `rates` (per side, its constant times the duration) and
 * `damping`. A thread gives one number, so each species of a node solves the node's equations anew.
 * Where the corrector fails its predictor stands, and where that fails the stage is taken in pieces.
 */
export function reactionKernel(stage) {
  const { species, sides, variational, order, energies, profileOf } = stage;
  const set = (name, value) => each(species, (i) => `${name}${i} = ${value(i)};`);
  const settle = set("a", (i) => `a${i} < ${EMPTY} ? ${FLOOR} : a${i}`);
  const predict = (isVariational, tolerance) => `
    ${set("c", (i) => `a${i}`)}
    ${set("m", (i) => `a${i}`)}
    ${each(sides.length / 2, (l) => `R${l} = 0;`)}
    ${newton(stage, { variational: isVariational, corrector: false, tolerance })}`;
  const correct = `
    if (solved > 0) {
      ${set("const q", (i) => `c${i}`)}
      ${set("m", (i) => `0.5 * (a${i} + c${i})`)}
      ${newton(stage, { variational, corrector: true, tolerance: TOLERANCE })}
      if (solved < 1) {
        ${set("c", (i) => `q${i}`)}
      }
      solved = 1;
    }`;
  const gain = (i) => {
    const offset = (energies?.[i] ?? 0) - 1;
    const size = `a${i} * (Math.abs(ln${i}) + ${Math.abs(offset) + 1})`;
    return `(c${i} * (Math.log(c${i}) + (${offset})) - a${i} * (ln${i} + (${offset})) - ${ROUNDING} * ${size})`;
  };
  const guard = `
    ${set("const ln", (i) => `Math.log(a${i})`)}
    if (solved > 0 && ${sum(species, gain)} > 0) {
      ${predict(true, TOLERANCE)}
    }`;
  const constant = (side) =>
    `const k${side} = share * rates[${side}]${profileOf[side] < 0 ? "" : ` * profiles[${profileOf[side]}][i]`};`;
  return `
    ${set("let a", (i) => `state[${i}][i]`)}
    if (${each(species, (i) => `a${i} < 0`, " || ")}) return ${FAILED};
    ${each(species, (i) => `let c${i} = 0; let m${i} = 0;`)}
    ${each(sides.length / 2, (l) => `let R${l} = 0;`)}
    let solved = 0;
    let enough = 0;
    let left = 1;
    let share = 1;
    for (let attempt = 0; attempt < ${ATTEMPTS}; attempt++) {
      share = Math.min(share, left);
      const theta = share * damping;
      ${settle}
      ${each(sides.length, constant)}
      ${predict(variational, order === 1 ? TOLERANCE : ROUGH)}
      ${order === 2 ? correct : ""}
      ${energies ? guard : ""}
      if (solved > 0) {
        ${set("a", (i) => `c${i}`)}
        left -= share;
        share *= 2;
      } else share *= 0.125;
      if (left <= 0) break;
    }
    if (left > 0) return ${FAILED};
    ${settle}
    let own = 0;
    ${each(species, (i) => `if (row === ${i}) own = a${i};`)}
    return own;`;
}
