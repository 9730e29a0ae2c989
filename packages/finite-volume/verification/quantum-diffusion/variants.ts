// The four energies of remark 4.2 on the steep bump, and the time schemes of section 2 on a small wave.
import { quantumDiffusion, type QuantumEnergy } from "@np/finite-volume";
import { memo, pick, type Measure } from "@np/verify";
import { bump, densityAfter, STEP } from "./bump.js";

interface WaveParams {
  scheme: "main" | "explicit" | "linear";
  N: number;
  steps: number;
  dt?: number;
  dtOverH4?: number;
}

const AMPLITUDE = 1e-4;

const steepBump = memo((energy: QuantumEnergy) => {
  const simulation = bump([100], 8, energy);
  const u = Array.from(densityAfter(simulation, 80, STEP));
  return {
    uMin: Math.min(...u),
    energy: simulation.diagnostics().energy,
    "uAt0.1": u[10],
    asymmetry: Math.max(...u.map((value, i) => Math.abs(value - u[100 - i]))),
  };
});

function smallWave({ scheme, N, steps, dt, dtOverH4 = 0 }: WaveParams): Record<string, number> {
  const simulation = quantumDiffusion({
    domain: { box: [[0], [1]], cells: [N], periodic: true },
    initial: { density: ([x]) => 1 + AMPLITUDE * Math.cos(2 * Math.PI * x) },
    method: { name: scheme === "main" ? "implicit" : scheme, energy: "forward" },
  });
  const u = densityAfter(simulation, steps, dt ?? dtOverH4 / N ** 4);
  const wave = Array.from({ length: N }, (_, i) => (u[i] - 1) / AMPLITUDE);
  return {
    modeAmplitude: wave.reduce(
      (sum, w, i) => sum + (2 / N) * w * Math.cos((2 * Math.PI * i) / N),
      0,
    ),
    peakAmplitude: Math.max(...wave.map(Math.abs)),
  };
}

export const measure: Measure<WaveParams | { energy: QuantumEnergy }> = ({ params, quantity }) =>
  pick("energy" in params ? steepBump(params.energy) : smallWave(params), quantity);
