// Table 5: a clamped-free unit bar released from 10% strain, against the classical bar. The nodes
// are cell centres, the one at −h/2 is held, and the horizon is one cell.
import type { SpaceTimeFunction } from "@np/core";
import { nonlocalWave } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import { largestGap, METHODS, type PulseParams } from "./pulse.js";

const STRAIN = 0.1;
const triangle = (y: number): number => Math.abs(((((y - 1) % 4) + 4) % 4) - 2) - 1;
const classical: SpaceTimeFunction = ([x], t) =>
  x < 0 ? 0 : (STRAIN * (triangle(x + t) + triangle(x - t))) / 2;

const error = memo((method: string, h: number, tau: number, steps: number) => {
  const bar = nonlocalWave({
    domain: { box: [[-h / 2], [1 - h / 2]], spacing: h },
    density: 1,
    horizon: h,
    force: { name: "bond-stretch", coefficient: 2 / h ** 2 },
    corrections: { volume: "linear" },
    boundary: [{ region: "xMin" }],
    initial: { displacement: ([x]) => STRAIN * x },
    method: pick(METHODS, method),
  });
  return largestGap(bar, classical, tau, steps);
});

export const measure: Measure<PulseParams> = async ({
  params: { method, h, tau, steps },
  quantity,
}) => {
  const fine = await error(method, h, tau, steps);
  return quantity === "order"
    ? Math.log2((await error(method, 2 * h, 2 * tau, steps / 2)) / fine)
    : fine;
};
