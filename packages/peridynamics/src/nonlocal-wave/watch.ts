import type { Varying } from "@np/core";
import { maxNorm } from "@np/core/dense";
import { realFft } from "@np/core/fft";
import { formatNumber, valueAt } from "@np/core/options";
import { sampler } from "../bar/data.js";
import type { Parts } from "./discretise.js";

/** Share of the largest displacement by which an end must move for the wave to have reached it. */
const ARRIVAL = 1e-3;
/** Strain at which the terms that linearisation drops are no longer small. */
const LARGE_STRAIN = 0.05;

/** Warns of data that Fourier modes cannot represent. */
function checkSpectral(name: string, data: Varying | undefined, { nodes, warnings }: Parts): void {
  if (typeof data !== "function") return;
  const values = sampler(data, nodes.positions, name.split("."))(0);
  const gap = Math.abs(valueAt(data, [nodes.interval.end], 0) - values[0]);
  if (gap > 1e-6 * maxNorm(values)) {
    const mend = 'lengthen the bar, or use the space "midpoint"';
    warnings.add(
      name,
      `${name} is not periodic: it differs by ${formatNumber(gap, 2)} between the ends; ${mend}`,
    );
    return;
  }
  const fft = realFft(nodes.size);
  const modes = new Float64Array(fft.spectrumLength);
  fft.forward(modes, values);
  const tail = maxNorm(modes.subarray(2 * Math.floor(0.45 * modes.length))) / maxNorm(modes);
  if (!(tail > 1e-4)) return;
  warnings.add(
    name,
    `${name} is not resolved: its highest modes are ${formatNumber(tail, 2)} of its largest; use more cells`,
  );
}

/** Watches a bar for signs that it has left what its model or its domain can describe. */
export class Watch {
  private readonly endsAtStart: readonly [number, number];
  private readonly watchEnds: boolean;
  private readonly watchStrain: boolean;
  private readonly forbidsCrossing: boolean;

  constructor(
    private readonly parts: Parts,
    start: Float64Array,
  ) {
    const { options, method, warnings } = parts;
    const { force, initial } = options;
    this.endsAtStart = [start[0], start[start.length - 1]];
    this.watchEnds = options.boundary === undefined && options.domain.periodic === undefined;
    this.forbidsCrossing = typeof force === "object" && force.name === "bond-stretch";
    this.watchStrain = method.form === "linear" && !this.forbidsCrossing;
    if (method.shift > 0) {
      warnings.add(
        "shift",
        `the shift ${formatNumber(method.shift)} raises every frequency and is never needed; remove it`,
      );
    }
    if (method.space === "spectral") {
      const data = {
        "initial.displacement": initial?.displacement,
        "initial.velocity": initial?.velocity,
        load: options.load,
      };
      for (const [name, value] of Object.entries(data)) checkSpectral(name, value, parts);
    }
    this.observe(start, 0);
  }

  /** Says where two neighbours have passed each other, if the force cannot describe that. */
  crossing(u: Float64Array): string | undefined {
    if (!this.forbidsCrossing) return undefined;
    const { positions: x, size, clamps, periodic, interval } = this.parts.nodes;
    const { start, end } = interval;
    const [left, right] = clamps;
    let before = periodic ? x[size - 1] + u[size - 1] - (end - start) : start + (left ?? -Infinity);
    for (let i = 0; i <= size; i++) {
      const here = i < size ? x[i] + u[i] : end + (right ?? Infinity);
      if (here <= before) {
        const place = formatNumber(i < size ? x[i] : end);
        return `points have crossed at x = ${place}, where bond stretch has no meaning`;
      }
      before = here;
    }
    return undefined;
  }

  /** Adds the warnings that a displacement calls for, each once. */
  observe(u: Float64Array, time: number): void {
    const { nodes, warnings } = this.parts;
    const { positions: x, size } = nodes;
    const moved = Math.max(
      Math.abs(u[0] - this.endsAtStart[0]),
      Math.abs(u[size - 1] - this.endsAtStart[1]),
    );
    if (this.watchEnds && moved > ARRIVAL * maxNorm(u)) {
      const meant = nodes.periodic ? "domain.periodic to true" : 'boundary to "free"';
      warnings.add(
        "ends",
        () =>
          `the motion reached an end by t = ${formatNumber(time)}; lengthen the bar if it stands ` +
          `for an infinite one, or set ${meant}`,
      );
    }
    for (let i = 1; this.watchStrain && i < size; i++) {
      const strain = Math.abs(u[i] - u[i - 1]) / (x[i] - x[i - 1]);
      if (strain <= LARGE_STRAIN) continue;
      warnings.add(
        "strain",
        () =>
          `the strain exceeds ${LARGE_STRAIN} at x = ${formatNumber(x[i])}, t = ${formatNumber(time)}, ` +
          'which is large for a linearised force; use the form "direct"',
      );
      return;
    }
  }
}
