import { stepsIn } from "@np/core/stepping";
import { maxwellStefan } from "@np/finite-volume";
import { memo, pick, type Measure } from "@np/verify";
import { follow, heatError, PAIRS, SPECIES, ternary } from "./ternary.js";

interface Params {
  t: number;
  h?: number;
  species?: number;
  mobility?: "predicted";
  rho: number[];
  entry: number;
}

const findings = memo(() => follow(ternary(1, 200), 72));

/** Entry (i, j) of the mobility: the flux of species i under a slight slope of ln ρⱼ alone. */
function mobility(rho: number[], i: number, j: number): number {
  const slope = 1e-6;
  const density = (k: number) => (x: readonly number[]) =>
    rho[k] * (k === j ? Math.exp(slope * (x[0] - 0.5)) : 1);
  const { fields } = maxwellStefan({
    species: SPECIES,
    diffusivities: PAIRS,
    domain: { box: [[0], [2]], cells: [2] },
    initial: Object.fromEntries(SPECIES.map((name, k) => [name, density(k)])),
    totalDensity: "given",
    method: { mobility: "lagged" },
  }).snapshot();
  return -fields[`flux.${SPECIES[i]}`].values[0] / slope;
}

export const measure: Measure<Params> = ({ params, quantity }) => {
  const { t, h = 0.01, species, rho, entry } = params;
  if (quantity === "dHat") return mobility(rho, Math.floor(entry / 10) - 1, (entry % 10) - 1);
  if (quantity !== "species1MaxError")
    return pick(findings()(t), species ? `${quantity}.${species}` : quantity);
  const simulation = ternary(1, Math.round(2 / h), params.mobility);
  for (let k = stepsIn(t, 0.001); k > 0; k--) simulation.step(0.001);
  return heatError(simulation);
};
