// How time and memory grow when an example of each model gets about ten times the points.
import { formatBytes, formatNumber } from "@np/core/options";
import type { Cost } from "../growth/short-run.js";
import { milliseconds, runScript, type Benchmark, type Figure } from "../measure.js";

/** The assignments that enlarge each example. Horizons keep their size in cells. */
const LARGER: Record<string, readonly string[]> = {
  "kalthoff-winkler": ["parameters.h=5e-4/3.2"],
  "shattered-disc": ["domain.shape.radius=0.02*sqrt(10)"],
  "dispersive-pulse": ["domain.box=[[-200], [200]]", "domain.cells=[4000]"],
  "loaded-bar": ["domain.cells=[81920]"],
  "nonlocal-cubic": ["domain.spacing=0.05/3.25", "horizon=0.2/3.25"],
  "heated-plate": ["domain.refine=2", "parameters.delta=1"],
  "gray-scott": ["domain.cells=[256, 256]"],
  "uphill-diffusion": ["domain.cells=[128, 128]"],
  "double-well": ["domain.cells=[456, 304]"],
  "aggregating-cells": ["domain.cells=[400, 400]"],
  "quantum-barrier": ["domain.cells=[4000]"],
  "waiting-time": ["domain.cells=[8000]"],
  horseshoe: ["domain.cells=[143, 143]"],
  "spreading-ball": ["domain.cells=[26, 26, 26]", "time.step=4e-4"],
  seepage: ["domain.spacing=0.05/3.2"],
  aggregation: ["domain.cells=[2000]"],
  "four-bumps": ["domain.cells=[128, 128]"],
  "annular-shear": ["domain.cells=[64, 25]"],
  "split-bottom-cell": ["domain.spacing=d/3"],
  "gaussian-barycenter": ["domain.cells=[25, 25]"],
};

/** A sparse factorisation in the plane grows with this power of the points, and nothing else as fast. */
const STEEPEST = 1.5;

function growth(example: string, set: readonly string[]): Figure {
  const [small, large] = [[], set].map(
    (changes) => JSON.parse(runScript("growth/short-run.ts", [example, ...changes])) as Cost,
  );
  const parts = ["setup", "step", "output"] as const;
  const steepest = Math.max(...[...parts, "bytes" as const].map((key) => large[key] / small[key]));
  const times = parts.map(
    (key) => `${key} ${milliseconds(small[key])} to ${milliseconds(large[key])}`,
  );
  return {
    name: `${example}, ${formatNumber(large.points / small.points, 2)} times the points`,
    value: Math.log(steepest) / Math.log(large.points / small.points),
    unit: "power",
    target: { max: STEEPEST },
    detail: [...times, `${formatBytes(small.bytes)} to ${formatBytes(large.bytes)}`].join(", "),
  };
}

export const benchmark: Benchmark = () =>
  Object.entries(LARGER).map(([name, set]) => growth(name, set));
