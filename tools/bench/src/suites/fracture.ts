import { formatNumber } from "@np/core/options";
import type { PointSet } from "@np/core/points";
import { block, shuffled, SPEED, STEP, stepSeconds, pulled } from "../fracture/block.js";
import { PAIRS, pulledInLammps } from "../fracture/lammps.js";
import {
  best,
  bestInTurn,
  milliseconds,
  runScript,
  seconds,
  type Benchmark,
  type Figure,
} from "../measure.js";

const STEPS = 100;
const CLASSICAL = { corrections: { surface: "none" } } as const;

function againstLammps(name: string, domain: PointSet, speed: number, min: number): Figure {
  const solid = pulled(domain, CLASSICAL, speed);
  let peerEnergy = 0;
  const [ours, peer] = bestInTurn(
    3,
    () => stepSeconds(solid, STEPS),
    () => {
      const { secondsPerStep, thermo } = pulledInLammps(domain, PAIRS.bondBased, STEPS, speed);
      [peerEnergy] = thermo;
      return secondsPerStep;
    },
  );
  for (let step = 0; step < STEPS; step++) solid.step(STEP);
  const { bonds, brokenBonds, kineticEnergy } = solid.diagnostics();
  const detail =
    `${milliseconds(ours)} against ${milliseconds(peer)} a step, LAMMPS with its contact search; ` +
    `${brokenBonds} of ${bonds} bonds broke; kinetic energy ${formatNumber(kineticEnergy)} against ${formatNumber(peerEnergy)}`;
  return { name, value: peer / ours, unit: "×", target: { min }, detail };
}

function threading(domain: PointSet): Figure {
  const solids = [1, 2].map((threads) => pulled(domain, { ...CLASSICAL, threads }));
  const [one, two] = bestInTurn(10, ...solids.map((solid) => () => stepSeconds(solid, STEPS)));
  const detail = `${milliseconds(two)} against ${milliseconds(one)} a step`;
  return {
    name: "two threads against one",
    value: one / two,
    unit: "×",
    target: { min: 1.6 },
    detail,
  };
}

/** Cost per point of a block eight times as large, over that of the small one: 1 is linear growth. */
function growth(form: string, domainOf: (cells: number[]) => PointSet): Figure[] {
  const [small, large] = [
    [40, 40, 20],
    [80, 80, 40],
  ].map((cells) => {
    const domain = domainOf(cells);
    const start = performance.now();
    const solid = pulled(domain);
    return {
      setUp: (performance.now() - start) / 1000,
      step: best(5, () => stepSeconds(solid, 10)),
    };
  });
  return (["setUp", "step"] as const).map((part) => ({
    name: `${form}: ${part === "step" ? "step" : "set-up"} time per point, 256,000 against 32,000`,
    value: large[part] / small[part] / 8,
    unit: "×",
    target: { max: 1.5 },
    detail: `${milliseconds(large[part])} against ${milliseconds(small[part])}, with the default corrections`,
  }));
}

function peakMemory(): Figure {
  let bytes = 0;
  const taken = seconds(() => (bytes = Number(runScript("fracture/peak-memory.ts"))));
  const detail = `the whole process: set-up, five steps and a snapshot of two fields, in ${formatNumber(taken, 2)} s`;
  return {
    name: "a million lattice points, peak memory",
    value: bytes / 1e6,
    unit: "MB",
    target: { max: 1000 },
    detail,
  };
}

/** A 40×40×20 block with a horizon of three spacings is pulled apart, here and in LAMMPS's peri/pmb. */
export const benchmark: Benchmark = () => {
  const domain = block([40, 40, 20]);
  return [
    againstLammps("ringing lattice, one thread, against LAMMPS", domain, SPEED.ringing, 10),
    againstLammps("tearing lattice", domain, SPEED.tearing, 10),
    againstLammps("tearing cloud, shuffled and jittered", shuffled(domain, 0.1), SPEED.tearing, 5),
    threading(domain),
    peakMemory(),
    ...growth("lattice", block),
    ...growth("cloud", (cells) => shuffled(block(cells), 0.1)),
  ];
};
