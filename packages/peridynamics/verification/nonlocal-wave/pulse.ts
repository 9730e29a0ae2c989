// What the experiments of Coclite et al. 2020 share: the pulse exp(−x²) in a bar of unit density.
import { run, type Simulation, type SpaceTimeFunction } from "@np/core";
import {
  nonlocalWave,
  type NonlocalWave,
  type NonlocalWaveOptions,
  type WaveMethod,
} from "@np/peridynamics";
import { pick } from "@np/verify";

/** A run under the paper's names. */
export interface PulseParams {
  /** Midpoint nodes with Verlet, implicit midpoint or trigonometric steps, or Gauss nodes with those. */
  method: "MSV" | "MMI" | "MT" | "GT";
  h: number;
  tau: number;
  steps: number;
  /** 0, or a power of the spacing such as "h^2.4". */
  shift?: 0 | string;
  /** Half the length of the bar. */
  D?: number;
}

export const METHODS: Record<string, WaveMethod> = {
  MSV: { name: "verlet", allowUnstable: true },
  MMI: { name: "implicit-midpoint" },
  MT: { name: "trigonometric" },
  GT: { name: "trigonometric", space: "gauss" },
};

export const pulse: SpaceTimeFunction = ([x]) => Math.exp(-x * x);

/** The free bar with a Gaussian micromodulus, unless `changes` says otherwise. */
export function pulseBar(
  { method = "MSV", h, shift, D = 10 }: Partial<PulseParams> & { h: number },
  changes: Partial<NonlocalWaveOptions> = {},
): NonlocalWave {
  return nonlocalWave({
    domain: { box: [[-D], [D]], spacing: h },
    density: 1,
    micromodulus: { youngsModulus: 1, length: 1 },
    initial: { displacement: pulse },
    method: { ...pick(METHODS, method), shift: shift ? h ** Number(shift.slice("h^".length)) : 0 },
    ...changes,
  });
}

/** The largest gap to `exact` over all nodes and steps. */
export async function largestGap(
  bar: Simulation,
  exact: SpaceTimeFunction,
  step: number,
  steps: number,
): Promise<number> {
  let gap = 0;
  const compare = ({ time }: { time: number }): void => {
    const { mesh, fields } = bar.snapshot(["displacement"]);
    fields.displacement.values.forEach((u, i) => {
      gap = Math.max(gap, Math.abs(u - exact([mesh.coordinates[i]], time)));
    });
  };
  await run(bar, { end: step * steps, step, observers: [compare] });
  return gap;
}
