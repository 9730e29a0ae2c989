// The 500² plate with a running crack, on one thread: fourth order with two substeps near the crack,
// against the same order with the fine step everywhere.
import { formatNumber } from "@np/core/options";
import { lattice } from "@np/core/points";
import { peridynamics, type Solid, type SolidMethod } from "@np/peridynamics";
import { milliseconds, seconds, type Benchmark, type Figure } from "../measure.js";

const HALF = 0.025;
const SPACING = 1e-4;
const STEP = 2.5e-8;
/** The plate starts so far stretched that the crack soon runs. */
const STRAIN = 0.015;
const GRIP_SPEED = 20;
const START_UP_STEPS = 24;
const STRETCHES = 12;
/** A stretch holds one look for the crack. Only the total over all holds the moves of the region. */
const STRETCH_STEPS = 4;

function plate(method: SolidMethod): Solid {
  const top = HALF + 3 * SPACING;
  return peridynamics({
    domain: lattice({
      box: [
        [-HALF, -top],
        [HALF, top],
      ],
      spacing: SPACING,
    }),
    horizon: 3 * SPACING,
    material: { youngsModulus: 1.92e11, density: 8000, criticalStretch: 0.04472 },
    corrections: { volume: "none", surface: "none" },
    cracks: [{ from: [-0.005, 0], to: [0.005, 0] }],
    initial: {
      displacement: [([x]) => (-STRAIN * x) / 3, ([, y]) => STRAIN * y],
      velocity: { y: ([, y]) => (GRIP_SPEED * y) / HALF },
    },
    boundary: [
      { region: ([, y]) => y > HALF, velocity: { y: GRIP_SPEED } },
      { region: ([, y]) => y < -HALF, velocity: { y: -GRIP_SPEED } },
    ],
    method,
    threads: 1,
  });
}

function advance(solid: Solid, steps: number, dt: number): void {
  for (let k = 0; k < steps; k++) solid.step(dt);
}

function band(halfWidth: number): SolidMethod {
  return { name: "multi-time-step", fine: ([, y]) => Math.abs(y) < halfWidth };
}

export const benchmark: Benchmark = () => {
  const runs = [
    { name: "single rate", method: { name: "runge-kutta" } as const, parts: 2 },
    { name: "fine within 8 mm of the crack", method: band(0.008), parts: 1 },
    { name: "fine within 5 mm of the crack", method: band(0.005), parts: 1 },
    { name: "following the crack", method: { name: "multi-time-step" } as const, parts: 1 },
  ].map((run) => ({ ...run, solid: plate(run.method), times: [] as number[] }));
  for (const { solid, parts } of runs) advance(solid, START_UP_STEPS * parts, STEP / parts);
  // The methods take turns, so that a slow spell of the machine falls on all of them.
  for (let stretch = 0; stretch < STRETCHES; stretch++) {
    for (const { solid, parts, times } of runs)
      times.push(seconds(() => advance(solid, STRETCH_STEPS * parts, STEP / parts)));
  }
  const [single, ...multiple] = runs;
  const perStep = (times: number[]): number => Math.min(...times) / STRETCH_STEPS;
  const sum = (times: number[]): number => times.reduce((a, b) => a + b);
  return multiple.map(({ name, solid, times }): Figure => {
    const { fineShare, brokenBonds } = solid.diagnostics();
    return {
      name: `gain over RK4 at the fine step, ${name}`,
      value: perStep(single.times) / perStep(times),
      unit: "×",
      target: { min: 1.4 },
      detail:
        `${milliseconds(perStep(times))} against ${milliseconds(perStep(single.times))} a coarse ` +
        `step, best of ${STRETCHES}; ${formatNumber(sum(single.times) / sum(times), 3)}× over all; ` +
        `${formatNumber(100 * fineShare, 2)}% fine, ${brokenBonds} bonds broken`,
    };
  });
};
