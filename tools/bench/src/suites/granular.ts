// The annulus with gravity on 60 × 45 cells, from the mesh to the steady torque and band width. The
// transient solver chooses its own steps, and is stopped as soon as it agrees with the steady one.
import { meshBox } from "@np/core/generators";
import { formatNumber } from "@np/core/options";
import { granularFlow, steadyGranularFlow, type GranularOptions } from "@np/fem-mixed";
import { best, milliseconds, seconds, type Benchmark } from "../measure.js";

const [d, G] = [1e-3, 9.81];
const speed = 1e-3 * Math.sqrt(G * d);
const AGREEMENT = 0.005;

const annulus: GranularOptions = {
  domain: meshBox({
    box: [
      [60 * d, 0],
      [80 * d, 15 * d],
    ],
    cells: [60, 45],
  }),
  geometry: "axisymmetric",
  material: {
    staticFriction: 0.3819,
    rateSensitivity: 0.9377,
    nonlocalAmplitude: 0.48,
    grainDiameter: d,
    grainDensity: 2450,
    packingFraction: 0.62,
    shearModulus: 1e6,
    bulkModulus: 1e7,
  },
  gravity: [0, -G],
  boundary: [
    { region: "xMin", velocity: { x: 0, z: speed } },
    { region: "xMax", velocity: { x: 0, z: 0 } },
    { region: "yMin", velocity: { y: 0 } },
  ],
};

export const benchmark: Benchmark = () => {
  const solve = (): Readonly<Record<string, number>> => steadyGranularFlow(annulus).diagnostics;
  const steady = solve();
  const before = best(4, () => seconds(solve));
  let reached: Record<string, number> = {};
  const transient = seconds(() => {
    const bed = granularFlow(annulus);
    const agrees = (name: string): boolean =>
      Math.abs(reached[name] / steady[name] - 1) < AGREEMENT;
    while (!["torque", "bandWidth"].every(agrees)) {
      if (bed.time > d / speed) throw new Error("the transient flow does not reach the steady one");
      bed.step(bed.suggestedStep());
      reached = bed.diagnostics();
    }
  });
  const direct = Math.min(
    before,
    best(3, () => seconds(solve)),
  );
  return [
    {
      name: "granular annulus with gravity, 60×45: steady solver against transient",
      value: transient / direct,
      unit: "×",
      target: { min: 20 },
      detail:
        `steady ${milliseconds(direct)} in ${steady.iterations} iterations; transient ` +
        `${formatNumber(transient, 3)} s to within ${100 * AGREEMENT}%, in ${reached.increments} increments ` +
        `with ${reached.factorisations} factorisations`,
    },
  ];
};
