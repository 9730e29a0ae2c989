// A 50 mm square plate with a 10 mm centre crack, pulled apart by three rows of grips on either side.
import { lattice } from "@np/core/points";
import { peridynamics, type Solid } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import { displacementY, method, UNCORRECTED } from "./stepping.js";

/** n² cells, critical stretch s0, the grips' speed, and K substeps of dt where |y| < band. */
export interface Fracture {
  n: number;
  s0: number;
  speed: number;
  dt: number;
  K: number;
  band?: number;
}

export const GRIP_ROWS = 3;
const HALF = 0.025;
/** The damage from which a point counts as cracked. */
const CRACKED = 0.35;
/** By now every case has long begun to break. */
const LATEST_BREAK = 2e-5;

/** The plate at rest. */
export function crackedPlate({ n, s0, speed, K, band = 0 }: Fracture): Solid {
  const spacing = (2 * HALF) / n;
  const top = HALF + GRIP_ROWS * spacing;
  return peridynamics({
    domain: lattice({
      box: [
        [-HALF, -top],
        [HALF, top],
      ],
      spacing,
    }),
    horizon: 3 * spacing,
    material: { youngsModulus: 1.92e11, density: 8000, criticalStretch: s0 },
    corrections: UNCORRECTED,
    cracks: [{ from: [-0.005, 0], to: [0.005, 0] }],
    boundary: [
      { region: ([, y]) => y > HALF, velocity: { y: speed } },
      { region: ([, y]) => y < -HALF, velocity: { y: -speed } },
    ],
    method: method(4, K, ([, y]) => Math.abs(y) < band),
  });
}

function crackShape(solid: Solid, n: number): Record<string, number> {
  const { mesh, fields } = solid.snapshot(["damage"]);
  const extent = [0, 0];
  fields.damage.values.forEach((damage, point) => {
    if (damage <= CRACKED) return;
    for (const axis of [0, 1])
      extent[axis] = Math.max(extent[axis], Math.abs(mesh.coordinates[2 * point + axis]));
  });
  const uy = displacementY(solid);
  const above = (n / 2 + GRIP_ROWS) * n + n / 2;
  return { tipX: extent[0], spreadY: extent[1], opening: uy[above] - uy[above - n] };
}

/** Each case runs once, only as far as its rows ask, and notes the crack at each of `times`. */
export function crackHistory(times: readonly number[]): Measure<Fracture & { t?: number }> {
  const start = memo((fracture: Fracture) => ({
    solid: crackedPlate(fracture),
    shapes: {} as Record<string, Record<string, number>>,
    firstBreak: NaN,
  }));
  return ({ params: { t, ...fracture }, quantity }) => {
    const run = start(fracture);
    const { solid, shapes } = run;
    const { dt, n } = fracture;
    const unbroken = (): boolean => Number.isNaN(run.firstBreak);
    while (solid.time < (t ?? (unbroken() ? LATEST_BREAK : 0)) - dt / 2) {
      solid.step(dt);
      if (unbroken() && solid.diagnostics().brokenBonds > 0) run.firstBreak = solid.time;
      const due = times.find((time) => Math.abs(time - solid.time) < dt / 2);
      if (due !== undefined) shapes[due] = crackShape(solid, n);
    }
    return t === undefined ? run.firstBreak : pick(pick(shapes, String(t)), quantity);
  };
}
