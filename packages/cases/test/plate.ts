import { loadCase, runCase } from "../src/index.js";

/** A 2 × 1 plate of 200 points, a key to a line. */
export const plate = `model: peridynamics
parameters: { h: 0.1 }
domain: { box: [[0, 0], [2, 1]], spacing: h }
horizon: 1.5*h
material: { youngsModulus: 1, density: 1 }
regions:
  grip: x < 2*h
boundary:
  - { region: grip, displacement: [0, 0] }
  - { region: xMax, velocity: { x: 0.01 } }
time: { end: 0.1 }
`;

/** Loads a case from text, with files from an object. */
export function load(text, set = [], files = {}) {
  const read = (name) => (name in files ? new TextEncoder().encode(files[name]) : undefined);
  return loadCase(text, {
    name: "plate.yaml",
    set,
    threads: 1,
    files: { read, list: () => Object.keys(files) },
  });
}

/** Runs the plate with some overrides. */
export async function runPlate(set, options = {}) {
  return runCase(await load(plate, set), options);
}
