// The three gases of Section 5 of the paper, on a period of 2.
import type { Simulation } from "@np/core";
import type { Point } from "@np/core/mesh";
import { maxwellStefan, type PairDiffusivities } from "@np/finite-volume";

export const SPECIES = ["A", "B", "C"];
export const PAIRS: PairDiffusivities = [
  ["A", "B", 0.833],
  ["A", "C", 0.833],
  ["B", "C", 0.168],
];

/** The problem on `nodes` nodes along each axis. */
export function ternary(
  dimension: number,
  nodes: number,
  mobility: "lagged" | "predicted" = "lagged",
): Simulation {
  const each = (value: number): number[] => new Array<number>(dimension).fill(value);
  const ramp = (x: Point): number =>
    Math.min(Math.max(1.6 * (Math.max(...x.map((c) => Math.abs(c - 1))) - 0.25), 0), 0.8);
  return maxwellStefan({
    species: SPECIES,
    diffusivities: PAIRS,
    domain: { box: [each(0), each(2)], cells: each(nodes), periodic: true },
    initial: { A: ramp, B: 0.2, C: (x) => 0.8 - ramp(x) },
    method: { mobility },
    threads: 1,
  });
}

/** The largest error of the first gas in 1D, which obeys the heat equation. */
export function heatError(simulation: Simulation): number {
  const { mesh, fields, time } = simulation.snapshot(["A"]);
  const errors = mesh.coordinates.map((x, i) => {
    let exact = 0.4;
    for (let k = Math.PI; 0.833 * k * k * time < 40; k += Math.PI) {
      const amplitude = (3.2 * (Math.cos(k / 4) - Math.cos((3 * k) / 4))) / k ** 2;
      exact += amplitude * Math.cos(k * x) * Math.exp(-0.833 * k * k * time);
    }
    return Math.abs(fields.A.values[i] - exact);
  });
  return Math.max(...errors);
}

/** What a run has shown up to some time, with the quantities of one species as `NAME.1` and so on. */
export type Findings = Record<string, number>;

/** Follows a run in steps of 0.001, and gives its findings at a time. `probe` is a point of its mesh. */
export function follow(simulation: Simulation, probe: number): (t: number) => Findings {
  const log: Findings[] = [];
  const note = (): void => {
    const flat = simulation.snapshot([]).mesh.dimension === 1;
    const { fields } = simulation.snapshot(flat ? [...SPECIES, "uphill.B"] : SPECIES);
    const now = simulation.diagnostics();
    const last: Partial<Findings> = log.at(-1) ?? {};
    const findings: Findings = {
      energy: now.energy,
      maxEnergyChange: Math.max(
        last.maxEnergyChange ?? -Infinity,
        now.energy - (last.energy ?? Infinity),
      ),
      minOverRun: now.minLowest,
      sumDrift: now.sumDrift,
      massDrift: Math.max(...SPECIES.map((name) => now[`mass.${name}Drift`] * now[`mass.${name}`])),
      lastUphillTime:
        flat && fields["uphill.B"].values[probe] ? simulation.time : (last.lastUphillTime ?? 0),
    };
    SPECIES.forEach((name, i) => {
      const [value, least] = [fields[name].values[probe], `minAtProbeOverRun.${i + 1}`];
      findings[`rhoAtProbe.${i + 1}`] = value;
      findings[`mass.${i + 1}`] = now[`mass.${name}`];
      findings[least] = Math.min(last[least] ?? Infinity, value);
    });
    log.push(findings);
  };
  note();
  return (t) => {
    while (log.length <= Math.round(t / 0.001)) {
      simulation.step(0.001);
      note();
    }
    return log[Math.round(t / 0.001)];
  };
}
