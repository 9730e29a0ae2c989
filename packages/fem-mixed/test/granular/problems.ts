import { scalarField } from "@np/core";
import { meshBox } from "@np/core/generators";
import { selectPoints } from "@np/core/points";

export const d = 1e-3;
export const G = 9.81;
export const beads = {
  staticFriction: 0.3819,
  rateSensitivity: 0.9377,
  nonlocalAmplitude: 0.48,
  grainDiameter: d,
  grainDensity: 2450,
  packingFraction: 0.62,
  shearModulus: 1e6,
  bulkModulus: 1e7,
};
export const localBeads = { ...beads, type: "local", nonlocalAmplitude: undefined };
export const weight = 0.62 * 2450 * G;

/** A plate on a periodic column of bricks. */
export function column({ cells = 12, speed = 1e-3, top = {} } = {}) {
  const mesh = meshBox({
    box: [
      [0, 0, 0],
      [d, d, 4 * d],
    ],
    cells: [1, 1, cells],
  });
  return {
    domain: { ...mesh, periodic: ["x", "y"] },
    material: beads,
    gravity: [0, 0, -G],
    boundary: [
      { region: "zMin", velocity: [0, 0, 0] },
      { region: "zMax", pressure: 100, velocity: { x: speed, y: 0 }, ...top },
    ],
  };
}

/** An open annulus whose inner wall turns, in units of `metre` and `second`. */
export function annulus({ cells = [8, 2], metre = 1, second = 1 } = {}) {
  const [length, pascal] = [d * metre, 1 / (metre * second ** 2)];
  return {
    domain: meshBox({
      box: [
        [10 * length, 0],
        [14 * length, 2 * length],
      ],
      cells,
    }),
    geometry: "axisymmetric",
    material: {
      ...beads,
      grainDiameter: length,
      grainDensity: 2450 / metre ** 3,
      shearModulus: 1e6 * pascal,
      bulkModulus: 1e7 * pascal,
    },
    gravity: [0, (-G * metre) / second ** 2],
    boundary: [
      { region: "xMin", velocity: { x: 0 }, angularVelocity: 0.1 / second },
      { region: "xMax", velocity: { x: 0, z: 0 } },
      { region: "yMin", velocity: { y: 0 } },
      { region: "yMax", pressure: 20 * pascal },
    ],
  };
}

/** The sum of a point field over a region. */
export function sum(snapshot, field, region) {
  const { values } = scalarField(snapshot, field);
  return selectPoints(snapshot.mesh, region, []).reduce((total, point) => total + values[point], 0);
}

/** The largest difference of two arrays, over the largest entry of the second. */
export function gap(values, expected) {
  const size = Math.max(...Array.from(expected, Math.abs));
  return Math.max(...Array.from(values, (value, k) => Math.abs(value - expected[k]))) / size;
}
