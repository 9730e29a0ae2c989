export const unitBox = (...cells) => ({ box: [cells.map(() => 0), cells.map(() => 1)], cells });

export const waves = [
  ([x]) => 1 + 0.5 * Math.cos(Math.PI * x),
  ([x]) => 1 - 0.8 * Math.cos(2 * Math.PI * x),
  ([x]) => 0.5 + x,
  ([x]) => 1.2 + Math.sin(5 * x),
];

export const bell = (centre, deviation) => (x) =>
  Math.exp(-centre.reduce((sum, c, a) => sum + (x[a] - c) ** 2, 0) / (2 * deviation ** 2));

export const integrate = ({ gauss }, values) =>
  values.reduce((sum, value, q) => sum + value * gauss.weights[q], 0);

export const final = ({ gauss, time }) => gauss.density(0, time);

export const gap = (a, b) =>
  a.reduce((most, value, q) => Math.max(most, Math.abs(value - b[q])), 0);

/** The mean of f under the barycenter. */
export function moment(solution, f) {
  const { positions, weights } = solution.gauss;
  const d = positions.length / weights.length;
  const weighted = final(solution).map(
    (value, q) => value * f(positions.subarray(d * q, d * q + d)),
  );
  return integrate(solution, weighted) / solution.diagnostics.mass;
}
