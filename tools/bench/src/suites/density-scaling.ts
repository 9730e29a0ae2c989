// The processor time of one step on 128² and on 1024² cells, on one core, for the same data and the same step.
// Growth as n log n would make the ratio 64 × 20/14.
import type { Simulation } from "@np/core";
import type { GridDomain } from "@np/core/points";
import { fokkerPlanck, kellerSegel, quantumDiffusion } from "@np/finite-volume";
import { best, bestInTurn, milliseconds, type Benchmark } from "../measure.js";

const { cos, exp, PI } = Math;
const [SMALL, LARGE] = [128, 1024];

const square = (half: number, cells: number, periodic = false): GridDomain => ({
  box: [
    [-half, -half],
    [half, half],
  ],
  cells: [cells, cells],
  periodic,
});

const MODELS: Record<string, { step: number; make(cells: number): Simulation }> = {
  "Fokker-Planck": {
    step: 0.01,
    make: (cells) =>
      fokkerPlanck({
        domain: square(3, cells),
        potential: ([x, y]) => (x * x + y * y) / 2,
        initial: { density: ([x, y]) => exp(-((x - 0.5) ** 2 + y * y)) },
        threads: 1,
      }),
  },
  "Keller-Segel": {
    step: 0.01,
    make: (cells) =>
      kellerSegel({
        domain: square(2, cells),
        initial: { density: ([x, y]) => 60 / (1 + 40 * (x * x + y * y)) },
        method: { order: 4 },
        threads: 1,
      }),
  },
  "quantum diffusion": {
    step: 4e-7,
    make: (cells) =>
      quantumDiffusion({
        domain: square(0.5, cells, true),
        initial: { density: ([x, y]) => (0.1 + (1 + cos(2 * PI * x) * cos(2 * PI * y)) / 2) ** 2 },
        threads: 1,
      }),
  },
};

export const benchmark: Benchmark = () =>
  Object.entries(MODELS).map(([name, { step, make }]) => {
    const [small, large] = [SMALL, LARGE].map((cells) => {
      const simulation = make(cells);
      simulation.step(step);
      const second = simulation.save();
      const once = (): number => {
        simulation.restore(second);
        const start = process.cpuUsage();
        simulation.step(step);
        const { user, system } = process.cpuUsage(start);
        return (user + system) / 1e6;
      };
      // The small grid repeats until its code is compiled and warm.
      return () => best(LARGE / cells, once);
    });
    const [smallTime, largeTime] = bestInTurn(2, small, large);
    return {
      name: `${name}, a step on 1024² over one on 128²`,
      value: largeTime / smallTime,
      unit: "×",
      target: { max: Math.round((64 * 20) / 14) },
      detail: `${milliseconds(largeTime)} against ${milliseconds(smallTime)}`,
    };
  });
