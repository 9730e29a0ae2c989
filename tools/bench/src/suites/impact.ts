import { formatNumber } from "@np/core/options";
import { lattice } from "@np/core/points";
import { peridynamics, type Solid } from "@np/peridynamics";
import { readFileSync } from "node:fs";
import { stepSeconds } from "../fracture/block.js";
import { runLammps, type LammpsRun } from "../fracture/lammps.js";
import { bestInTurn, milliseconds, type Benchmark, type Figure } from "../measure.js";

const EXAMPLE = process.env.LAMMPS_IMPACT ?? "/usr/share/lammps/examples/peri/in.peri.pmb";

// The example's figures: a cylinder of points on multiples of the spacing, hit along y.
const [SPACING, RADIUS, HORIZON, BOND_CONSTANT] = [5e-4, 0.005, 0.0015001, 1.6863e22];
const [STEP, STEPS] = [1e-7, 1000];
const [SPHERE, MODULUS] = [0.0015, (BOND_CONSTANT * Math.PI * HORIZON ** 4) / 12];

function target(stiffness: number): Solid {
  const edge = RADIUS + SPACING / 2;
  return peridynamics({
    domain: lattice({
      box: [
        [-edge, -edge, -edge],
        [edge, SPACING / 2, edge],
      ],
      spacing: SPACING,
      where: ([x, , z]) => Math.hypot(x, z) <= RADIUS * (1 + 1e-9),
    }),
    horizon: HORIZON,
    material: { youngsModulus: MODULUS, density: 2200, criticalStretch: 5e-4 },
    corrections: { surface: "none" },
    // LAMMPS's sphere acts on the centres of the points, and ours on the edges of their cells.
    obstacles: [
      {
        type: "ball",
        centre: [0, (t) => 0.00155 - 100 * t, 0],
        radius: SPHERE - SPACING / 2,
        stiffness,
      },
    ],
    threads: 1,
  });
}

/** Runs the example, after an edit. The thermo line has mean damage and y velocity. */
function example(edit: (script: string) => string): LammpsRun {
  const means = "compute means all reduce ave c_1 vy\nthermo_style custom c_means[1] c_means[2]\n";
  return runLammps(edit(readFileSync(EXAMPLE, "utf8")).replace(/^run\b/m, `${means}run`));
}

function mean(values: Float64Array, first: number, stride: number): number {
  return (
    (stride * values.reduce((sum, value, k) => (k % stride === first ? sum + value : sum), 0)) /
    values.length
  );
}

/** Both codes with a sphere whose force in LAMMPS is `hardness` · depth² per volume. */
function compare(name: string, hardness: number, goal?: Figure["target"]): Figure[] {
  // Our spring is linear. Over the volume of the sphere, depth² averages 0.4 R times the depth.
  const spring = hardness * SPACING ** 3 * 0.4 * SPHERE;
  const solid = target(Math.min(1, spring / (0.5 * MODULUS * SPACING)));
  const hardened = (script: string): string => script.replace("indent 1e17", `indent ${hardness}`);
  let thermo: number[] = [];
  const [ours, peer] = bestInTurn(
    2,
    () => stepSeconds(solid, STEPS, STEP),
    () => {
      const run = example(hardened);
      thermo = run.thermo;
      return run.secondsPerStep;
    },
  );
  for (let step = 0; step < STEPS; step++) solid.step(STEP);
  const { fields } = solid.snapshot(["damage", "velocity"]);
  const outcome = [mean(fields.damage.values, 0, 1), mean(fields.velocity.values, 1, 3)];

  const constant = example((script) => hardened(script).replace(/ 0\.25$/m, " 0"));
  const detail = `${milliseconds(ours)} against ${milliseconds(peer)} a step`;
  return [
    {
      name: `${name}: one thread against LAMMPS`,
      value: peer / ours,
      unit: "×",
      target: goal,
      detail,
    },
    ...["mean damage", "mean velocity"].map((quantity, k) => ({
      name: `${name}: ${quantity}`,
      value: outcome[k],
      unit: k ? "m/s" : "",
      detail: `LAMMPS has ${formatNumber(thermo[k], 3)}, and ${formatNumber(constant.thermo[k], 3)} with a constant critical stretch like ours`,
    })),
  ];
}

/** LAMMPS's own impact example, with contact on in both codes. */
export const benchmark: Benchmark = () => [
  ...compare("as shipped", 1e17, { min: 5 }),
  ...compare("hard sphere", 1e20),
];
