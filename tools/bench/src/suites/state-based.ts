import { block, GLASS, stepSeconds, pulled } from "../fracture/block.js";
import { PAIRS, pulledInLammps } from "../fracture/lammps.js";
import { bestInTurn, milliseconds, type Benchmark } from "../measure.js";

const POISSON_RATIO = 0.22;
const STEPS = 60;

/** The tearing 40×40×20 block as a state-based solid, here and in LAMMPS's peri/lps. */
export const benchmark: Benchmark = () => {
  const domain = block([40, 40, 20]);
  const solid = pulled(domain, {
    material: { ...GLASS, type: "state-based", poissonRatio: POISSON_RATIO },
  });
  const [ours, peer] = bestInTurn(
    3,
    () => stepSeconds(solid, STEPS),
    () => pulledInLammps(domain, PAIRS.stateBased(POISSON_RATIO), STEPS).secondsPerStep,
  );
  const detail = `${milliseconds(ours)} against ${milliseconds(peer)} a step, LAMMPS with its contact search`;
  return [
    {
      name: "one thread against LAMMPS",
      value: peer / ours,
      unit: "×",
      target: { min: 4 },
      detail,
    },
  ];
};
