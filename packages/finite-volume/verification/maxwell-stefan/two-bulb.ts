// J. B. Duncan and H. L. Toor's experiment, AIChE J. 8 (1962) 38-41, in centimetres and seconds.
import { maxwellStefan } from "@np/finite-volume";
import { memo, pick, type Measure } from "@np/verify";

const SPECIES = ["H2", "N2", "CO2"];
const [LENGTH, CELLS, STEP] = [8.59, 20, 10];
// prettier-ignore
const CHARGES = {
  textbook: { area: Math.PI * 0.104 ** 2, bulbs: [[0, 0.501, 0.499], [0.501, 0.499, 0]] },
  measured: { area: LENGTH / 258.1, bulbs: [[0.539, 0.461, 0], [0, 0.522, 0.478]] },
};

/** After each step of twelve hours, the fractions of each species in the two bulbs. */
const history = memo((charge: string) => {
  const { area, bulbs } = pick(CHARGES, charge);
  const half = (i: number) => (x: readonly number[]) => {
    const share = (1 + Math.sign(x[0] - LENGTH / 2)) / 2;
    return (1 - share) * bulbs[0][i] + share * bulbs[1][i];
  };
  const simulation = maxwellStefan({
    species: SPECIES,
    diffusivities: [
      ["H2", "N2", 0.833],
      ["H2", "CO2", 0.68],
      ["N2", "CO2", 0.168],
    ],
    domain: { box: [[0], [LENGTH]], cells: [CELLS] },
    area,
    initial: Object.fromEntries(SPECIES.map((name, i) => [name, half(i)])),
    boundary: [
      { region: "xMin", reservoir: 77.99 },
      { region: "xMax", reservoir: 78.63 },
    ],
    threads: 1,
  });
  return Array.from({ length: (12 * 3600) / STEP }, () => {
    simulation.step(STEP);
    const { fields } = simulation.snapshot(SPECIES);
    return SPECIES.map((name) => [fields[name].values[0], fields[name].values[CELLS]]);
  });
});

export const measure: Measure<{ charge: string; hours: number; bulb: number; species: string }> = (
  row,
) => {
  const { charge, hours, bulb, species } = row.params;
  const states = history(charge);
  const gaps = states.map(([, [first, second]]) => Math.abs(second - first));
  const widest = Math.max(...gaps);
  const quantities = {
    moleFraction: () => states[(hours * 3600) / STEP - 1][SPECIES.indexOf(species)][bulb - 1],
    maxNitrogenGap: () => widest,
    hoursAtMaxGap: () => ((gaps.indexOf(widest) + 1) * STEP) / 3600,
  };
  return pick(quantities, row.quantity)();
};
