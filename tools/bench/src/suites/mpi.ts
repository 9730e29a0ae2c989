import { formatBytes, formatNumber } from "@np/core/options";
import { fileURLToPath } from "node:url";
import { block, SPEED } from "../fracture/block.js";
import { PAIRS, pulledInLammps, type LammpsRun } from "../fracture/lammps.js";
import { milliseconds, runPeer, type Benchmark, type Figure } from "../measure.js";
import { pulledByCommand, type CommandRun } from "../mpi/command.js";
import type { HaloCost } from "../mpi/halo.js";

/** LAMMPS would take minutes over the larger blocks. */
const LARGE = [100, 100, 100];
const HUGE = [160, 160, 160];
const SMALL = [40, 40, 80];
const STEPS = 40;

/** The quickest of some runs on one process and on two, taken in turn. */
function oneAndTwo<Run extends { secondsPerStep: number }>(
  rounds: number,
  run: (ranks: number) => Run,
): Run[] {
  const all = Array.from({ length: rounds }, () => [run(1), run(2)]);
  return [0, 1].map((k) =>
    all.map((round) => round[k]).reduce((a, b) => (b.secondsPerStep < a.secondsPerStep ? b : a)),
  );
}

function speedUp(
  name: string,
  [one, two]: (CommandRun | LammpsRun)[],
  target?: Figure["target"],
): Figure {
  const detail = `${milliseconds(two.secondsPerStep)} against ${milliseconds(one.secondsPerStep)} a step`;
  return { name, value: one.secondsPerStep / two.secondsPerStep, unit: "×", target, detail };
}

function memory(size: string, [one, two]: CommandRun[], target?: Figure["target"]): Figure {
  return {
    name: `${size}, peak memory of the larger rank`,
    value: (100 * two.bytes) / one.bytes,
    unit: "%",
    target,
    detail: `${formatBytes(two.bytes)} against ${formatBytes(one.bytes)} on one process`,
  };
}

/** Every process has Node itself and rank 0 the pictures, which weigh less beside a body worth splitting. */
function fourMillionPoints(): Figure {
  const runs = oneAndTwo(1, (ranks) => pulledByCommand(HUGE, 2, ranks));
  return memory("four million points", runs, { max: 65 });
}

function millionPoints(): Figure[] {
  const [one, two] = oneAndTwo(2, (ranks) => pulledByCommand(LARGE, STEPS, ranks));
  const broken = [one, two].map(({ summary }) => summary.diagnostics.brokenBonds);
  if (broken[0] !== broken[1])
    throw new Error(`the runs differ: ${broken.join(" and ")} bonds broke`);
  return [
    speedUp("a million points, two ranks against one process", [one, two], { min: 1.6 }),
    {
      name: "the whole command, with set-up and files",
      value: one.seconds / two.seconds,
      unit: "×",
      detail: `${formatNumber(two.seconds, 3)} s against ${formatNumber(one.seconds, 3)} s; ${broken[0]} bonds broke in each`,
    },
    memory("a million points", [one, two]),
  ];
}

function halo(): Figure {
  const script = fileURLToPath(new URL("../mpi/halo.ts", import.meta.url));
  const args = [...process.execArgv, script, ...LARGE.map(String)];
  const cost = JSON.parse(runPeer(process.execPath, args, "openmpi-bin", undefined, 2)) as HaloCost;
  // A ghost is sent as its displacement.
  const ghosts = cost.bytes / 24;
  return {
    name: "ghosts of a rank, of its own points",
    value: (100 * ghosts) / cost.points,
    unit: "%",
    detail: `${ghosts} beside ${cost.points}; a step sends ${formatBytes(cost.bytes)} in ${milliseconds(cost.seconds)}`,
  };
}

function besideLammps(): Figure[] {
  const domain = block(SMALL);
  const ours = oneAndTwo(3, (ranks) =>
    pulledByCommand(SMALL, STEPS, ranks, { corrections: { surface: "none" } }),
  );
  const peer = oneAndTwo(2, (ranks) =>
    pulledInLammps(domain, PAIRS.bondBased, STEPS, SPEED.tearing, ranks),
  );
  return [
    speedUp("128,000 points, two ranks against one process", ours),
    speedUp("the same in LAMMPS", peer),
    {
      name: "two ranks against LAMMPS on two",
      value: peer[1].secondsPerStep / ours[1].secondsPerStep,
      unit: "×",
      detail: `LAMMPS with its contact search; kinetic energy ${formatNumber(ours[1].summary.diagnostics.kineticEnergy)} against ${formatNumber(peer[1].thermo[0])}`,
    },
  ];
}

/** The pulled block of the fracture suite on two ranks of Open MPI, which Debian's LAMMPS is built for. */
export const benchmark: Benchmark = () => [
  ...millionPoints(),
  fourMillionPoints(),
  halo(),
  ...besideLammps(),
];
