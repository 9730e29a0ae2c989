/** A wall is a mirror, so an axis between two repeats after twice its length. */
const periodOf = ({ nodes, periodic }) => (periodic ? nodes : 2 * nodes);
/** Weights whose sum is below this change nothing in single precision, even beside the floor. */
const NEGLIGIBLE = 1e-20;
/**
 * The input `weights` of {@link diffusionKernel}: per species, the last offset that counts and then
 * the weight of each. Those that reach round the grid are folded back, so none is longer than it.
 */
export function foldWeights(axis, weights) {
  const period = periodOf(axis);
  const folded = new Float64Array(weights.length * (axis.nodes + 1));
  weights.forEach((given, species) => {
    const own = folded.subarray(species * (axis.nodes + 1));
    for (let k = 1; k < given.length; k++) {
      const offset = Math.min(k % period, period - (k % period));
      if (offset === 0 || given[k] < NEGLIGIBLE) continue;
      own[offset] += given[k];
      own[0] = Math.max(own[0], offset);
    }
  });
  return new Float32Array(folded);
}
/**
 * Convolves `state` along an axis; row `index` of the table `places` says where each node stands on it.
 * Neighbours exchange their differences, so rounded weights can neither make nor lose mass.
 */
export function diffusionKernel(axis, index) {
  const { nodes, stride, periodic } = axis;
  const [above, below] = periodic
    ? [`up - ${nodes}`, `down + ${nodes}`]
    : [`${2 * nodes - 1} - up`, "-1 - down"];
  return `
    const place = places[${index}][i];
    const first = i - place * ${stride};
    const own = state[row][i];
    const list = row * ${nodes + 1};
    let offset = weights[list];
    let gain = 0;
    for (let k = 0; k < ${nodes}; k++) {
      if (offset < 1) break;
      let up = place + offset;
      let down = place - offset;
      if (up >= ${nodes}) up = ${above};
      if (down < 0) down = ${below};
      const ahead = state[row][first + up * ${stride}] - own;
      const behind = state[row][first + down * ${stride}] - own;
      gain += weights[list + offset] * (ahead + behind);
      offset -= 1;
    }
    return own + gain;`;
}
