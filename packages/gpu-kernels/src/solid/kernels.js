import { each, sum } from "../device/source.js";
import { Role, Row } from "./tables.js";
/** A slot without a live bond holds this, less the energy that its bond released over ½ k L² s₀². */
export const GONE = -64;
/** No live bond is compressed so far. */
const LIVE = -32;
/** A float holds this many flags exactly. */
export const FLAGS = 24;
/** Less than this is rounded to zero: ahead of a wave, subnormal numbers would slow a processor down. */
const NEGLIGIBLE = 1e-18;
/** The most terms of a combination. */
const TERMS = 5;
/** Compiles the kernels for one body. */
export function solidKernels(
  program,
  { points, far, stiffness, limit },
  { dimension, bondLaw, dilatationCoefficients },
) {
  const { rows: slots, columns } = far;
  const vector = { rows: dimension, columns };
  const linear = bondLaw === "linear";
  const pressed = dilatationCoefficients ? "(p[0][i] + p[0][j])" : "0";
  const role = (point) => `points[${Row.role} + part][${point}]`;
  const dot = (a, b) => sum(dimension, (k) => `${a}${k} * ${b}${k}`);
  const startingBond = `
    ${each(dimension, (k) => `const xi${k} = points[${k}][j] - points[${k}][i];`)}
    const square = ${dot("xi", "xi")};`;
  const load = `
    const at = points[${Row.load} + row][i];
    let force = 0;
    if (at >= 0) force = loads[0][at];`;
  // s = (2 ξ·η + η·η) / (|ξ| (|ξ + η| + |ξ|)) has no difference of nearly equal lengths.
  const stretch = `
    const old = before[row][i];
    if (old < ${LIVE} || ${role("i")} < ${Role.bonded}) return old;
    const j = far[row][i];
    ${startingBond}
    ${each(dimension, (k) => `const eta${k} = u[${k}][j] - u[${k}][i];`)}
    const growth = (2 * ${dot("xi", "eta")} ${linear ? "" : `+ ${dot("eta", "eta")}`}) / square;
    const s = growth / ${linear ? "2" : "(Math.sqrt(Math.max(1 + growth, 0)) + 1)"};
    if (breaking > 0 && s >= limit[row][i]) {
      if (Math.max(${role("i")}, ${role("j")}) >= ${Role.own})
        return ${GONE - 1} - Math.max(2 * ${pressed} / s, ${GONE - LIVE});
    }
    return s;`;
  const dilatation = `
    let total = 0;
    for (let k = 0; k < ${slots}; k++) {
      const s = stretches[k][i];
      const j = far[k][i];
      ${startingBond}
      total += s < ${LIVE} ? 0 : stiffness[k][i] * square * s;
    }
    return points[${Row.coefficient}][i] * total;`;
  const acceleration = `
    if (${role("i")} < ${Role.own}) return 0;
    ${load}
    const place = points[row][i];
    const moved = u[row][i];
    for (let k = 0; k < ${slots}; k++) {
      const s = stretches[k][i];
      const j = far[k][i];
      const along = (points[row][j] - place) ${linear ? "" : "+ (u[row][j] - moved)"};
      const pull = (s + ${pressed}) ${linear ? "" : "/ Math.max(1 + s, 1e-6)"};
      force += s < ${LIVE} ? 0 : stiffness[k][i] * pull * along;
    }
    return force / points[${Row.mass}][i];`;
  const tally = `
    let total = 0;
    if (row < 2) {
      for (let k = 0; k < ${slots}; k++) {
        const s = stretches[k][i];
        const j = far[k][i];
        ${startingBond}
        let share = 0;
        if (row < 1 && s >= ${LIVE}) share = s * s;
        if (row > 0 && s < ${LIVE} && s !== ${GONE}) share = (${GONE} - s) * limit[k][i] * limit[k][i];
        total += 0.25 * stiffness[k][i] * square * share;
      }
    } else {
      let slot = (row - 2) * ${FLAGS};
      let flag = 1;
      for (let k = 0; k < ${FLAGS}; k++) {
        if (slot >= ${slots}) break;
        if (stretches[slot][i] < ${LIVE}) total += flag;
        slot += 1;
        flag *= 2;
      }
    }
    return total;`;
  const hold = `
    const at = points[${Row.held} + row][i];
    if (at >= 0) return motion[at];
    return u[row][i];`;
  const external = `
    ${load}
    if (points[${Row.held} + row][i] >= 0) force -= a[row][i] * points[${Row.mass}][i];
    return force;`;
  const select = `return ${role("i")} < ${Role.own} ? outside[row][i] : inside[row][i];`;
  const work = "return work[row][i] + 0.5 * (f0[row][i] + f1[row][i]) * (u1[row][i] - u0[row][i]);";
  const combine = (terms) => `
    const total = ${sum(terms, (k) => `c${k} * x${k}[row][i]`)};
    return Math.abs(total) < ${NEGLIGIBLE} ? 0 : total;`;
  const bonds = { points, far, stiffness };
  const tallies = { rows: 2 + Math.ceil(slots / FLAGS), columns };
  return {
    stretch: program.kernel(far, stretch, { points, far, limit }),
    dilatation: program.kernel({ rows: 1, columns }, dilatation, bonds),
    acceleration: program.kernel(vector, acceleration, bonds),
    tally: program.kernel(tallies, tally, { ...bonds, limit }),
    hold: program.kernel(vector, hold, { points }),
    select: program.kernel(vector, select, { points }),
    external: program.kernel(vector, external, { points }),
    work: program.kernel(vector, work),
    combine: Array.from({ length: TERMS + 1 }, (_, n) => program.kernel(vector, combine(n))),
  };
}
